"""Opening, saving and downloading."""

import io
import json
import shutil
import zipfile

import pypdf
import pytest
from PIL import Image
from support import EXAMPLES, REPORTS, ROOT

STARTER = (REPORTS / "starter.toml").read_bytes()


def edited(server, draft, *changes):
    return draft | {"text": server.ask("edit", draft, changes=changes)["text"]}


def saved(server, draft):
    return server.ask("save", draft, home=draft["home"])


@pytest.fixture
def draft(server):
    (server.folder / "axis.toml").write_bytes(STARTER)
    return server.opened("folder", "axis.toml")


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize(("suffix", "language"), [(".json", "en"), (".pdf", "en"), (".html", "de"), (".tex", "de")])
def test_a_download_is_what_report_gives_for_the_saved_file(server, cli, tmp_path, suffix, language):
    draft = edited(server, server.opened("example", "roller-press"), ["screw.lead", "4"])
    downloaded = server.download(draft, suffix, language=language)
    assert list(server.folder.iterdir()) == []
    saved(server, draft)
    cli("report", server.folder / "roller-press.toml", "-o", f"out{suffix}", "--lang", language)
    assert downloaded == (tmp_path / f"out{suffix}").read_bytes()


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_windows_file_keeps_its_bytes_until_it_is_changed_and_then_its_line_ends(server, cli, encoding):
    path = server.folder / "axis.toml"
    path.write_bytes(STARTER.decode().replace("Feed", "Größe").replace("\n", "\r\n").encode(encoding))
    draft = server.opened("folder", "axis.toml")
    assert json.loads(server.download(draft, ".json")) == json.loads(cli("check", path, "--json").out)
    saved(server, edited(server, draft, ["screw.lead", "10"]))
    text = path.read_bytes().decode("utf-8-sig")
    assert 'lead = "10 mm"\r\n' in text and "Größe" in text and text.count("\n") == text.count("\r\n")


def test_latex_comes_with_its_logo(server, draft):
    Image.new("RGB", (8, 8)).save(server.folder / "logo.png")
    archive = zipfile.ZipFile(io.BytesIO(server.download(edited(server, draft, ["project.logo", "logo.png"]), ".tex")))
    source, picture = archive.namelist()
    assert source == "axis.tex" and picture in archive.read(source).decode()


@pytest.mark.slow(keep=2)
@pytest.mark.parametrize("name", [*EXAMPLES][::2])
def test_an_example_has_the_verdict_of_check(server, cli, name):
    result = json.loads(cli("check", EXAMPLES[name], "--json").out)
    expected = "partial" if result["verdict"] == "pass" and not result["complete"] else result["verdict"]
    assert server.ask("verdict", server.opened("example", name), language="de")["standing"] == expected


def test_save_leaves_a_change_made_on_disk(server, draft):
    (server.folder / "axis.toml").write_bytes(theirs := STARTER + b"# theirs\n")
    answer = saved(server, edited(server, draft, ["screw.lead", "10"]))
    assert "changed on disk" in answer["conflict"] and answer["free"] == "axis-2.toml"
    assert [path.read_bytes() for path in server.folder.iterdir()] == [theirs]


def test_save_leaves_another_design_of_that_name(server, draft):
    (server.folder / "other.toml").write_text("# other")
    assert "exists already" in saved(server, draft | {"name": "other.toml"})["conflict"]
    assert (server.folder / "other.toml").read_text() == "# other"


def test_save_writes_nothing_if_a_table_would_be_replaced(server):
    (server.folder / "roller-press-duty.csv").write_text("mine")
    assert "another file has this name" in saved(server, server.opened("example", "roller-press"))["error"]
    assert [path.read_text() for path in server.folder.iterdir()] == ["mine"]


def test_a_dropped_design_takes_a_name_that_is_free(server, draft):
    dropped = server.opened("upload", "axis.toml", server.upload("axis.toml", b"format = 1\n"))
    assert (dropped["name"], dropped["home"]) == ("axis-2.toml", "")


def test_a_given_file_takes_a_name_that_is_free(server, draft):
    shutil.copy(REPORTS / "rexroth-ratings.csv", server.folder / "lead.csv")
    files = server.upload("lead.csv", (REPORTS / "machine-tool-lead.csv").read_bytes())
    answer = server.ask("attach", draft | {"files": files}, name="lead.csv", key="measurement.file")
    assert answer["changes"] == [["measurement.file", "lead-2.csv", ""]] and list(answer["files"]) == ["lead-2.csv"]


def test_a_lost_upload_is_not_replaced_by_a_file_of_its_name(server):
    shutil.copy(REPORTS / "roller-press-duty.csv", server.folder)
    draft = server.opened("example", "roller-press") | {"files": {"roller-press-duty.csv": "0" * 64}}
    [(key, message)] = server.ask("verdict", draft)["problems"]
    assert key == "duty.file" and "give it again" in message


def test_an_error_in_a_table_stands_at_the_field_that_names_it(server):
    (server.folder / "duty.csv").write_text("force [N],share [%]\n1,60\nx,40\n")
    [(key, message)] = server.ask("verdict", {"text": '[duty]\nfile = "duty.csv"\n'})["problems"]
    assert key == "duty.file" and "row 3" in message


def audited(server, data):
    return server.ask("audit", {"files": server.upload("old.pdf", data)}, name="old.pdf")


def test_a_released_dossier_opens_with_its_tables(server):
    answer = audited(server, (ROOT / "tests/released/1.0.0/machine-tool.pdf").read_bytes())
    assert answer["notice"]["tone"] != "bad"
    assert server.ask("verdict", answer["draft"] | {"files": answer["files"]})["problems"] == []


def test_a_changed_dossier_opens_under_a_notice(server):
    writer = pypdf.PdfWriter(clone_from=io.BytesIO(server.download(server.opened("new", ""), ".pdf")))
    writer.remove_page(1)
    writer.write(buffer := io.BytesIO())
    answer = audited(server, buffer.getvalue())
    assert answer["notice"]["tone"] == "bad" and "CHANGED" in answer["notice"]["lines"][0]


def test_what_is_no_dossier_is_refused(server):
    assert "not a readable PDF" in audited(server, b"words")["error"]
