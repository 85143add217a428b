"""The web page as its users meet it: a process, plain HTTP, and a browser."""

import base64
import http.client
import json
import os
import signal
import subprocess
import sys
import tomllib
from urllib.parse import quote, urlsplit

from playwright.sync_api import expect

from . import REPORTS, ROOT

STARTER = (REPORTS / "starter.toml").read_text("utf-8")


class Server:
    def __init__(self, folder, *arguments, port=0):
        # .ci/run names the command of an installed wheel here.
        installed = os.environ.get("BALLSCREW_DOC_COMMAND")
        command = [installed] if installed else [sys.executable, "-m", "ballscrew_doc"]
        self.folder = folder
        self.process = subprocess.Popen(
            [*command, "serve", "--port", str(port), "--no-browser", *arguments],
            cwd=folder,
            env=os.environ | ({} if installed else {"PYTHONPATH": str(ROOT)}),
            stdout=subprocess.PIPE,
            text=True,
        )
        self.address = self.process.stdout.readline().strip()
        self.port, self.prefix = urlsplit(self.address).port, urlsplit(self.address).path

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.send_signal(signal.SIGINT)
        self.process.communicate(timeout=60)

    def connection(self):
        return http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)

    def request(self, method, path, body=None, **headers):
        """A path that starts with a slash has no token put before it."""
        connection = self.connection()
        connection.request(method, path if path.startswith("/") else self.prefix + path, body, headers)
        response = connection.getresponse()
        response.data = response.read()
        connection.close()
        return response

    def ask(self, job, draft=None, **question):
        response = self.request("POST", job, json.dumps({"draft": draft, **question}))
        return {"status": response.status, **json.loads(response.data)}

    def upload(self, name, data):
        return {name: json.loads(self.request("POST", f"upload?name={quote(name)}", data).data)["id"]}

    def opened(self, kind, name, files=None):
        answer = self.ask("open", {"files": files or {}}, kind=kind, name=name)
        return answer["draft"] | {"files": answer.get("files", {})}

    def download(self, draft, suffix, **question):
        return self.request("GET", self.ask("download", draft, suffix=suffix, **question)["file"]).data


class Page:
    """Playwright's page, with the steps that many tests take."""

    def __init__(self, page, server):
        self.page, self.server, self.faults = page, server, []
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on(
            "console", lambda said: "Content Security" in said.text and self.faults.append((said.location, said.text))
        )
        page.on("request", lambda sent: self._is_ours(sent.url) or self.faults.append(sent.url))

    def __getattr__(self, name):
        return getattr(self.page, name)

    def _is_ours(self, url):
        return url.startswith((self.server.address, "data:"))

    def start(self, kind="new", name="", language="en"):
        self.goto(f"{self.server.address}?lang={language}")
        self.click(f'[data-open={kind}][value="{name}"]' if name else f"[data-open={kind}]")
        self.settled()

    def settled(self):
        self.wait_for_selector("#verdict[data-state]:not([data-state=outdated])")

    def shows(self, standing):
        expect(self.locator("#verdict")).to_have_attribute("data-state", standing)

    def dossier(self):
        self.wait_for_selector("#dossier[data-state=current]")
        return self.frame_locator("#dossier iframe").locator("body")

    def field(self, key):
        return self.locator(f'[data-key="{key}"]')

    def enter(self, values):
        for key, value in values.items():
            self.field(key).fill(value)
            self.field(key).press("Enter")
        self.settled()

    def text(self):
        self.settled()
        return self.evaluate("async () => (await import('./static/draft.js')).draft.text")

    def toml(self):
        return tomllib.loads(self.text())

    def write(self, *keys, pace=60):
        """As a person does: key by key. A number is a pause in seconds, and <Tab> is that key."""
        for one in keys:
            if not isinstance(one, str):
                self.wait_for_timeout(1000 * one)
            elif one.startswith("<") and one.endswith(">"):
                self.keyboard.press(one[1:-1])
            else:
                self.keyboard.type(one, delay=pace)

    def type_over(self, key, *keys, **more):
        self.field(key).click()
        self.write("<Control+A>", *keys, **more)

    def unfold(self, path):
        if self.locator(f'[data-fold="{path}"]').get_attribute("open") is None:
            self.click(f'[data-fold="{path}"] > summary')

    def editor(self):
        self.click("#tab-text")
        return self.locator("#text .cm-content")

    def replace_text(self, text):
        self.editor().click()
        self.write("<Control+A>")
        self.keyboard.insert_text(text)

    def result(self):
        return json.loads(self.download("JSON").path().read_text("utf-8"))

    def paste(self, key, text):
        self.context.grant_permissions(["clipboard-read", "clipboard-write"])
        (self.field(key) if isinstance(key, str) else key).click()
        self.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.keyboard.press("Control+V")

    def drop(self, selector, files):
        script = """files => {
            const transfer = new DataTransfer();
            for (const [name, data] of Object.entries(files))
                transfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name));
            return transfer;
        }"""
        encoded = {name: base64.b64encode(data).decode() for name, data in files.items()}
        self.dispatch_event(selector, "drop", {"dataTransfer": self.evaluate_handle(script, encoded)})

    def download(self, name):
        if name in ("HTML", "LaTeX", "JSON") and self.locator("#options").get_attribute("open") is None:
            self.click("#options summary")
        with self.expect_download() as started:
            self.get_by_role("button", name=name, exact=True).click()
        self.evaluate("() => (document.querySelector('#options').open = false)")
        return started.value

    def save(self):
        self.click("#save")
        expect(self.locator("#saved")).to_have_text("saved")
