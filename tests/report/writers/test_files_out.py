"""Outputs are replaced all or none, and only where the user allows it."""

import os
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
