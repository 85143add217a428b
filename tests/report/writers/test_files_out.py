"""Outputs are replaced all or none, and only where the user allows it."""

import itertools
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import REPORTS

STARTER = REPORTS / "starter.toml"
NAMES = ["a.json", "b.tex", "c.html"]


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def options(*names):
    return [word for name in names for word in ("-o", name)]


@pytest.fixture
def before(tmp_path):
    for name in NAMES:
        (tmp_path / name).write_text(f"old {name}")
    return contents(tmp_path)


@pytest.mark.parametrize("locked", NAMES)
def test_if_one_output_is_locked_none_is_replaced(cli, tmp_path, monkeypatch, before, locked):
    replace = os.replace

    def as_on_windows(source, target):
        if locked in (Path(source).name, Path(target).name):
            raise PermissionError(13, "The file is used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    ended = cli("report", STARTER, *options("new/folder/d.json", *NAMES))
    assert (ended.status, contents(tmp_path)) == (2, before)
    assert f"{locked}: cannot be written" in ended.err


def test_all_are_replaced_with_their_permissions_and_nothing_is_left_beside_them(cli, tmp_path, before):
    (tmp_path / "a.json").chmod(0o600)
    mode = (tmp_path / "a.json").stat().st_mode
    assert cli("report", STARTER, *options(*NAMES)).status == 0
    assert {name: data != before[name] for name, data in contents(tmp_path).items()} == dict.fromkeys(NAMES, True)
    assert (tmp_path / "a.json").stat().st_mode == mode


def test_a_read_only_output_is_refused(cli, tmp_path, before):
    (tmp_path / "b.tex").chmod(0o444)
    ended = cli("report", STARTER, *options(*NAMES))
    assert (ended.status, contents(tmp_path)) == (2, before)
    assert "b.tex: the file is read-only" in ended.err


@pytest.mark.parametrize("target", ["a.json", "not-yet.json"])
def test_a_link_is_written_through(cli, tmp_path, before, target):
    (tmp_path / "link.json").symlink_to(target)
    assert cli("report", STARTER, "-o", "link.json").status == 0
    assert (tmp_path / "link.json").is_symlink()
    assert '"verdict"' in (tmp_path / target).read_text("utf-8")


@pytest.mark.parametrize(("target", "words"), [("c.html", "the same file"), ("link.json", "in a circle")])
def test_a_link_that_would_lose_an_output_is_refused(cli, tmp_path, before, target, words):
    (tmp_path / "link.json").symlink_to(target)
    ended = cli("report", STARTER, *options("c.html", "link.json"))
    assert (ended.status, words in ended.err, contents(tmp_path)["c.html"]) == (2, True, before["c.html"])


# Sends the signal to itself after the file operation with the given number, and checks each name before every one.
INTERRUPTED = """
import os, signal, sys
from pathlib import Path
from ballscrew_doc.report.writers.saving import write_files

signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job ignores it
number, when, *names = sys.argv[1:]
done = 0
def watched(operation):
    def run(*arguments, **options):
        global done
        result = operation(*arguments, **options)
        assert all(Path(name).read_text()[4:] == name for name in names)
        if (done := done + 1) == int(when):
            signal.raise_signal(int(number))
        return result
    return run
os.replace, os.link, os.chmod, os.unlink = map(watched, (os.replace, os.link, os.chmod, os.unlink))
write_files({Path(name): f"new {name}".encode() for name in names})
"""


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_at_any_moment_leaves_all_old_files_or_all_new_ones(tmp_path, number):
    ages = set()
    for when in itertools.count(1):
        for name in NAMES:
            (tmp_path / name).write_text(f"old {name}")
        command = [sys.executable, "-c", INTERRUPTED, str(int(number)), str(when), *NAMES]
        ended = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert "AssertionError" not in ended.stderr
        if ended.returncode == 0:
            break
        age = (tmp_path / NAMES[0]).read_text()[:3]
        assert contents(tmp_path) == {name: f"{age} {name}".encode() for name in NAMES}
        ages.add(age)
    assert ages == {"old", "new"}


def test_a_drive_without_links_keeps_the_old_files_too(cli, tmp_path, monkeypatch, before):
    def refuse(*arguments):
        raise PermissionError(1, "Not supported")

    replace = os.replace
    monkeypatch.setattr(os, "link", refuse)
    monkeypatch.setattr(os, "replace", lambda old, new: refuse() if Path(new).name == "c.html" else replace(old, new))
    assert (cli("report", STARTER, *options(*NAMES)).status, contents(tmp_path)) == (2, before)
