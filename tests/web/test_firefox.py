"""The main path in Firefox. Playwright drives only its own build of that, so this speaks WebDriver to geckodriver."""

import http.client
import json
import shutil
import socket
import subprocess
import time

import pytest

FIREFOX, DRIVER = shutil.which("firefox-esr") or shutil.which("firefox"), shutil.which("geckodriver")
TAB, ENTER, END, CONTROL = "\ue004", "\ue007", "\ue010", "\ue009"
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not (FIREFOX and DRIVER), reason="needs Firefox and geckodriver")]


def eventually(found):
    for _ in range(300):
        if value := found():
            return value
        time.sleep(0.1)
    raise AssertionError("it did not happen within 30 s")


class Firefox:
    def __init__(self, port):
        self.port, self.session = port, ""

    def send(self, path, method="POST", **body):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=90)
        connection.request(method, f"/session{self.session}{path}", json.dumps(body))
        response = connection.getresponse()
        value = json.loads(response.read())["value"]
        assert response.status == 200, value
        return value

    def run(self, script):
        return self.send(
            "/execute/sync", script=f"const $ = (one) => document.querySelector(one); return {script}", args=[]
        )

    def click(self, selector):
        eventually(lambda: self.run(f"$({json.dumps(selector)})?.checkVisibility()"))
        [element] = self.send("/element", using="css selector", value=selector).values()
        self.send(f"/element/{element}/click")

    def write(self, text, holding=""):
        strokes = [{"type": way, "value": key} for key in text for way in ("keyDown", "keyUp")]
        actions = [
            *({"type": "keyDown", "value": key} for key in holding),
            *strokes,
            {"type": "pause", "duration": 500},
        ]
        self.send("/actions", actions=[{"type": "key", "id": "keys", "actions": actions}])
        self.send("/actions", "DELETE")

    def shows(self, standing):
        eventually(lambda: self.run("$('#verdict').dataset.state") == standing)


@pytest.fixture
def firefox(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with subprocess.Popen([DRIVER, "--port", str(port)], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as driver:
        driver.stdout.readline()
        prefs = {"browser.download.dir": str(tmp_path), "browser.download.folderList": 2, "pdfjs.disabled": True}
        browser, options = Firefox(port), {"args": ["-headless"], "prefs": prefs}
        try:
            browser.session = (
                "/" + browser.send("", capabilities={"alwaysMatch": {"moz:firefoxOptions": options}})["sessionId"]
            )
            yield browser
            browser.send("", "DELETE")
        finally:
            driver.terminate()


def test_an_axis_and_a_sheet_from_the_start_page_to_the_download(firefox, server, cli, tmp_path):
    firefox.send("/url", url=f"{server.address}?lang=en")
    firefox.click("[data-open=new]")
    firefox.shows("unchecked")
    for key, typed in {
        "screw.nominal_diameter": f"25{TAB}5",
        "nut.dynamic_load_rating": "15.9 kN",
        "requirements.life": "30000 h",
        "duty.phase[1].force": f"2000{TAB}300 rpm{TAB}",
    }.items():
        firefox.click(f'[data-key="{key}"]')
        firefox.write(typed)
    firefox.shows("fail")  # (15 900 / 2000)³ · 10⁶ revolutions at 300 rpm are 27 914 h
    firefox.click("[data-fix=life]")
    firefox.shows("partial")
    firefox.write("z", holding=CONTROL)
    firefox.shows("fail")
    eventually(
        lambda: firefox.run("$('#dossier').dataset.state == 'current' && $('#dossier iframe').clientHeight > 999")
    )
    firefox.click('[data-download=".pdf"]')
    eventually(lambda: (tmp_path / "axis.pdf").exists() and not [*tmp_path.glob("*.part")])
    assert "Its verdict: fail" in cli("audit", "axis.pdf").out
    firefox.click("#save")
    eventually(lambda: firefox.run("$('#saved').textContent") == "saved")

    firefox.click("#show-start")
    firefox.click("[data-open=sheet]")
    firefox.shows("pass")
    firefox.click("#statements button")
    firefox.write(f"{END}{ENTER}check sigma <= 50 MPa")
    firefox.shows("fail")
