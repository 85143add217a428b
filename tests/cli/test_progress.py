"""Progress shows on a terminal only, and leaves nothing behind."""

import os
import subprocess
import sys

import pytest
from support import REPORTS

pty = pytest.importorskip("pty")

COMMAND = """
from ballscrew_doc.cli import main, status_line
status_line.PATIENCE, status_line._TICK = {patience}, 0.002
main()
"""


def command(patience):
    report = ["report", REPORTS / "starter.toml", "-o", "d.pdf", "--engine", "typst"]
    return [sys.executable, "-c", COMMAND.format(patience=patience), *report]


def on_a_terminal(patience, folder):
    ours, theirs = pty.openpty()
    with subprocess.Popen(command(patience), cwd=folder, stdout=theirs, stderr=theirs), open(ours, "rb", 0) as screen:
        os.close(theirs)
        shown = b""
        try:
            while chunk := screen.read(4096):
                shown += chunk
        except OSError:  # how Linux ends it
            pass
    return shown.decode()


def left_on_screen(shown):
    lines = []
    for written in shown.split("\n"):
        line = ""
        for part in written.split("\r"):
            line = part + line[len(part) :]
        lines.append(line.rstrip())
    return "\n".join(lines)


@pytest.mark.slow
def test_long_work_shows_its_stage_on_a_terminal_and_wipes_it(tmp_path):
    piped = subprocess.run(command(0.05), cwd=tmp_path, capture_output=True, encoding="utf-8")
    shown = on_a_terminal(0.05, tmp_path)
    assert " s: drawing d.pdf" in shown
    assert (piped.stderr, left_on_screen(shown)) == ("", piped.stdout)


def test_short_work_shows_none(tmp_path):
    assert " s: " not in on_a_terminal(600, tmp_path)
