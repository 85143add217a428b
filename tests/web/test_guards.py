"""Who may use the server, what it may touch, and what cannot stop it."""

import json
import queue
import select
import socket
import subprocess
import sys

import psutil
import pytest
from support import REPORTS, ROOT
from support.serving import Server

from ballscrew_doc.design.files.limits import DESIGN_BYTES, LOGO_BYTES, TABLE_BYTES
from ballscrew_doc.web.server.shelf import Shelf

STARTER = {"text": (REPORTS / "starter.toml").read_text("utf-8")}
SAVE = json.dumps({"draft": {"name": "a.toml", "text": "# a"}, "home": ""})


def test_it_listens_on_the_loopback_address_only(server):
    process = psutil.Process(server.process.pid)
    sockets = [one for each in (process, *process.children()) for one in each.net_connections()]
    assert [tuple(one.laddr) for one in sockets if one.status == "LISTEN"] == [("127.0.0.1", server.port)]


@pytest.mark.parametrize("path", ["/", "/save", "/static/page.js", "/{short}/save", "/{token}0/save", "/%C3%A4/save"])
def test_nothing_answers_without_the_token(server, path):
    token = server.prefix.strip("/")
    for method in ("GET", "POST"):
        response = server.request(method, path.format(token=token, short=token[:-1]), SAVE)
        assert response.status == 403 and token.encode() not in response.data
    assert list(server.folder.iterdir()) == []


@pytest.mark.parametrize(
    ("header", "value"),
    [
        ("Host", "other.example:{port}"),
        ("Host", "127.0.0.1.other.example:{port}"),
        ("Host", "127.0.0.1"),
        ("Origin", "http://other.example"),
        ("Origin", "http://127.0.0.1"),
        ("Origin", "https://127.0.0.1:{port}"),
        ("Origin", "null"),
    ],
)
def test_another_site_is_refused_even_with_the_token(server, header, value):
    headers = {header: value.format(port=server.port)}
    assert [server.request(*one, **headers).status for one in (("GET", ""), ("POST", "save", SAVE))] == [403, 403]
    assert list(server.folder.iterdir()) == []
    assert server.request("POST", "save", SAVE, Origin=f"http://127.0.0.1:{server.port}").status == 200


def test_each_answer_has_a_policy(server):
    frame = server.ask("dossier", STARTER)["frame"]
    for path in ("", "static/page.js", "no-such", "/", frame):
        headers = server.request("GET", path).headers
        assert "default-src 'none'" in headers["Content-Security-Policy"]
        assert headers["X-Content-Type-Options"] == "nosniff" and "Access-Control-Allow-Origin" not in headers
    assert "sandbox" in headers["Content-Security-Policy"] and "script" not in headers["Content-Security-Policy"]


@pytest.fixture
def outside(server):
    """A table and a design beside the folder, and links to them inside it."""
    beside = server.folder.parent
    (beside / "duty.csv").write_text("force [N]\n4711\n")
    (beside / "other.toml").write_text("# 4711\n")
    for name, target in (("link.csv", "duty.csv"), ("link.toml", "other.toml"), ("up", ".")):
        (server.folder / name).symlink_to(beside / target)
    yield beside
    assert sorted(path.name for path in beside.iterdir()) == ["designs", "duty.csv", "other.toml"]
    assert (beside / "other.toml").read_text() == "# 4711\n"


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("path", ["../duty.csv", "..\\duty.csv", "{outside}/duty.csv", "link.csv", "up/duty.csv"])
def test_nothing_outside_the_folder_is_read(server, outside, path):
    path = path.format(outside=outside)
    draft = {"text": f"[duty]\nfile = '{path}'\n"}
    for answer in (
        server.ask("verdict", draft),
        server.ask("download", draft, suffix=".json"),
        server.ask("select", STARTER, name=path),
        server.ask("paste", STARTER, rows="duty.phase", columns=[], name=path),
        server.ask("open", kind="named", name=path),
    ):
        assert "outside the design's folder" in str(answer.get("error") or answer["problems"][0][1])
    assert b"link." not in server.request("GET", "").data


@pytest.mark.parametrize("name", ["../new.toml", "..\\new.toml", "up/new.toml", "link.toml", "run.sh", ".a.toml", ""])
def test_only_a_design_in_the_folder_is_written(server, outside, name):
    draft = {"name": name, "text": "# mine", "original": "IyA0NzExCg=="}
    assert server.ask("save", draft, home=name)["status"] == 422
    assert len(list(server.folder.iterdir())) == 3


@pytest.mark.parametrize("name", ["../new.csv", "up/new.csv", ".git/new.csv", "conftest.py"])
def test_a_file_that_came_along_is_no_way_out(server, outside, name):
    draft = {"text": f"[duty]\nfile = '{name}'\n", "files": server.upload(name, b"force [N]\n1\n")}
    assert server.ask("save", draft, home="")["status"] == 422
    assert len(list(server.folder.iterdir())) == 3


@pytest.mark.parametrize("path", ["static/../words.py", "static/..%2Fwords.py", "static/words.py", "file/..%2Fa"])
def test_only_the_pages_own_files_are_served(server, path):
    assert server.request("GET", path).status in (404, 405)


@pytest.mark.parametrize(("name", "limit"), [("a.toml", DESIGN_BYTES), ("a.png", LOGO_BYTES), ("a.csv", TABLE_BYTES)])
def test_an_upload_has_the_limit_of_its_file(server, name, limit):
    response = server.request("POST", f"upload?name={name}", **{"Content-Length": str(limit + 1)})
    assert response.status == 413 and f"{limit // 10**6} MB" in response.data.decode()


def test_the_limit_holds_without_a_stated_length_and_under_another_name(server):
    assert server.request("POST", "upload?name=a.toml", iter([b"#" * DESIGN_BYTES, b"#"])).status == 413
    [id] = server.upload("a.csv", b"#" * (DESIGN_BYTES + 1)).values()
    assert "2 MB" in server.ask("open", {"files": {"a.toml": id}}, kind="upload", name="a.toml")["error"]
    assert "2 MB" in server.ask("verdict", {"text": "#" * (DESIGN_BYTES + 1)})["problems"][0][1]


def test_a_full_shelf_drops_what_was_used_longest_ago():
    shelf = Shelf(6, 10)
    ids = [shelf.put(data) for data in (b"aa", b"bb", b"cc")]
    shelf.get(ids[0])
    shelf.put(b"dd")
    assert list(map(shelf.get, ids)) == [b"aa", None, b"cc"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"\xff",
        b"[]",
        pytest.param(b"[" * 100_000, id="deep"),
        pytest.param(b'{"a": ' + b"[" * 700 + b"]" * 700 + b"}", id="too deep for a worker"),
        b'{"draft": 5}',
        b'{"draft": {"text": 5}}',
        b'{"draft": {"text": "\\ud800"}}',
        b'{"draft": {"files": {"a": []}}}',
        b'{"draft": {"original": "x"}}',
        b'{"language": "fr", "changes": []}',
        b'{"changes": [[1]]}',
        b'{"changes": "x"}',
    ],
)
def test_a_bad_request_is_refused_and_the_next_is_answered(server, body):
    assert server.request("POST", "edit", body).status in (400, 422)
    assert server.ask("edit", STARTER, changes=[])["status"] == 200


@pytest.mark.slow
def test_a_slow_study_and_a_stalled_upload_block_nothing_and_end_with_their_request(server):
    rows = "".join(f"{n},{n % 97},{n % 89 + 1}\n" for n in range(100_000))
    (server.folder / "trace.csv").write_text(f"time [s],force [N],speed [rpm]\n{rows}")
    draft = {"text": '[nut]\npreload = "1 kN"\ndynamic_load_rating = "9 kN"\n[duty]\nfile = "trace.csv"\n'}
    study = {"key": "nut.preload", "low": "1 N", "high": "90 N", "points": "1000000"}
    slow, stalled = server.connection(), server.connection()
    slow.request("POST", f"{server.prefix}sweep", json.dumps({"draft": draft, **study}))
    stalled.request("POST", f"{server.prefix}upload?name=a.csv", headers={"Content-Length": "9"})
    assert server.ask("verdict", STARTER)["standing"] == "pass" and server.download(STARTER, ".json")
    assert select.select([slow.sock], [], [], 1)[0] == []
    slow.close()
    stalled.close()
    assert "frame" in server.ask("sweep", STARTER, **study | {"points": "3"})


def test_a_worker_that_died_is_replaced(server):
    server.ask("verdict", STARTER)
    workers = [child for child in psutil.Process(server.process.pid).children() if "spawn_main" in str(child.cmdline())]
    assert workers
    for worker in workers:
        worker.kill()
    server.ask("verdict", STARTER)  # this one may meet it dying
    assert server.ask("verdict", STARTER)["standing"] == "pass"


@pytest.mark.slow
def test_ctrl_c_ends_the_workers_too_and_each_start_has_its_token(server, tmp_path):
    with Server(tmp_path) as second:
        second.ask("verdict", STARTER)
        children = psutil.Process(second.process.pid).children()
    assert second.process.returncode == 0 and second.prefix != server.prefix
    _, alive = psutil.wait_procs(children, timeout=3)
    assert [child for child in alive if child.status() != psutil.STATUS_ZOMBIE] == []


def test_the_browser_gets_the_address_unless_it_is_not_wanted(cli, monkeypatch):
    opened = queue.Queue()
    monkeypatch.setattr("webbrowser.open", opened.put)
    monkeypatch.setattr("uvicorn.Server.run", lambda server, sockets: None)
    cli("serve", "--port", 0, "--no-browser")
    address = cli("serve", "--port", 0).out.split()[0]
    assert opened.get(timeout=60) == address and opened.empty()


def test_a_port_in_use_and_a_missing_file_are_bad_input(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ended = cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert ended.status == 2 and "choose another" in ended.err
    assert cli("serve", "none.toml", "--no-browser", "--port", 0)[::2] == (
        2,
        "error: none.toml: there is no such file; check the path\n",
    )


def test_the_other_commands_import_nothing_of_the_page():
    command = [sys.executable, "-X", "importtime", "-m", "ballscrew_doc", "check", "reports/starter.toml"]
    imported = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stderr
    assert "ballscrew_doc.opening" in imported
    assert [name for name in ("ballscrew_doc.web", "starlette", "uvicorn", "tomlkit") if name in imported] == []
