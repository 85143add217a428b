"""Signature fields, and the audit of a dossier that pyHanko has signed."""

import io
import subprocess
import sys

import pypdf
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from support.sheets import sheet, step
from support.signing import signed, signer

import ballscrew_doc

DESIGN = sheet({"a": 2}, step("b", "3*a"), check=[{"condition": "b <= 9"}], project={"fields": {"Order": "4711"}})


DESIGNER, CHECKER = signer("Test designer"), signer("Test checker")


@pytest.fixture(scope="module")
def unsigned(engine, tmp_path_factory):
    path = tmp_path_factory.mktemp("signed") / "a.pdf"
    ballscrew_doc.from_dict(DESIGN).calculate().write(path, engine=engine)
    return path.read_bytes()


@pytest.fixture(scope="module")
def twice(unsigned):
    return signed(signed(unsigned, "prepared", DESIGNER), "checked", CHECKER)


@pytest.fixture
def audit(cli, tmp_path):
    def audited(data, *options):
        (tmp_path / "a.pdf").write_bytes(data)
        return cli("audit", "a.pdf", *options)

    return audited


def test_the_fields_are_there_and_empty(unsigned, audit):
    found = pypdf.PdfReader(io.BytesIO(unsigned)).get_fields()
    assert {name: one["/FT"] for name, one in found.items()} == dict.fromkeys(
        ("prepared", "checked", "approved"), "/Sig"
    )
    assert audit(unsigned, "--strict").status == 0


def test_two_signatures_are_named_and_pass(twice, audit, tmp_path):
    ended = audit(twice, "--strict")
    assert ended.status == 0
    assert all(words in ended.out for words in ("prepared: signed by", "Test designer", "Test checker", "not checked"))
    assert ended.out.count("nothing but signatures") == 2
    for name, one in (("d.der", DESIGNER), ("c.der", CHECKER)):
        (tmp_path / name).write_bytes(one.signing_cert.dump())
    assert audit(twice, "--trust", "d.der", "--trust", "c.der").status == 0
    ended = audit(twice, "--trust", "d.der")
    assert (ended.status, ended.out.count("NOT TRUSTED")) == (1, 1)
    assert "this is no certificate" in audit(twice, "--trust", "a.pdf").err


@pytest.mark.parametrize("where", ["comment", "signature"])
def test_a_broken_signature_is_a_change(where, twice, audit):
    at = 11 if where == "comment" else twice.rindex(b"/Contents <") + 13
    ended = audit(twice[:at] + bytes([twice[at] ^ 1]) + twice[at + 1 :])
    assert (ended.status, ended.out.split(":")[0], "is broken" in ended.out) == (1, "CHANGED", True)


def test_a_page_that_was_changed_after_signing_is_a_change(twice, audit):
    writer = IncrementalPdfFileWriter(io.BytesIO(twice))
    patch = writer.add_object(generic.StreamObject(stream_data=b"0 g 60 500 300 200 re f"))
    writer.add_stream_to_page(0, patch)
    writer.write(buffer := io.BytesIO())
    ended = audit(buffer.getvalue())
    assert ended.out.startswith("CHANGED")
    assert "after the signature prepared, page 1 was changed" in ended.out


def test_a_signature_outside_its_cell_can_cover_something(unsigned, audit):
    elsewhere = signed(unsigned, "other", CHECKER, box=(60, 400, 400, 620))
    assert (audit(elsewhere).status, audit(elsewhere, "--strict").status) == (0, 1)


def test_added_pages_are_named_and_ours_are_still_compared(unsigned, audit):
    def with_covers(paint):
        writer = pypdf.PdfWriter(clone_from=io.BytesIO(unsigned))
        if paint:
            content = writer.pages[0].get_contents()
            content.set_data(content.get_data() + b"\n0 g 60 500 300 200 re f")
            writer.pages[0].replace_contents(content)
        writer.insert_blank_page(300, 300, 0)
        writer.add_blank_page()
        writer.write(buffer := io.BytesIO())
        return audit(buffer.getvalue())

    ended = with_covers(paint=False)
    assert (ended.status, ended.out.split(":")[0], "not ours (1, " in ended.out) == (1, "PAGES ADDED", True)
    assert with_covers(paint=True).out.startswith("CHANGED")


@pytest.mark.slow
def test_the_audit_of_a_signed_dossier_prints_no_warning_of_a_library(twice, tmp_path):
    (tmp_path / "a.pdf").write_bytes(twice)
    ended = subprocess.run([sys.executable, "-m", "ballscrew_doc", "audit", tmp_path / "a.pdf"], capture_output=True)
    assert (ended.returncode, ended.stderr) == (0, b"")
