"""An audit points out each annotation that can paint."""

import pytest
from pypdf.generic import ArrayObject, BooleanObject, DictionaryObject, NameObject, NumberObject, TextStringObject
from support.pdf_edits import edited

import ballscrew_doc

NO_BORDER = {"Border": [0, 0, 0]}
APPEARANCE = {"AP": {"N": {}}}


def pdf_object(value):
    match value:
        case dict():
            return DictionaryObject({NameObject(f"/{key}"): pdf_object(item) for key, item in value.items()})
        case list():
            return ArrayObject(map(pdf_object, value))
        case bool():
            return BooleanObject(value)
        case int():
            return NumberObject(value)
    return NameObject(value) if value.startswith("/") else TextStringObject(value)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    path = tmp_path_factory.mktemp("dossier") / "d.pdf"
    design = {"given": {"a": 2}, "check": [{"name": "Small", "condition": "a < 1"}]}
    ballscrew_doc.from_dict(design).calculate().write(path, engine="typst")
    return path.read_bytes()


@pytest.fixture
def audited(cli, original, tmp_path):
    def run(kind, entries, *options):
        def annotated(writer):
            annotation = pdf_object({"Subtype": f"/{kind}", "Rect": [60, 600, 200, 640], **entries})
            writer.pages[0].annotations.append(writer._add_object(annotation))

        (tmp_path / "d.pdf").write_bytes(edited(original, annotated))
        return cli("audit", "d.pdf", *options)

    return run


@pytest.mark.slow(keep=6)
@pytest.mark.parametrize(
    ("kind", "entries"),
    [
        *((kind, {}) for kind in ("FreeText", "Highlight", "Square", "Ink", "Stamp", "Widget", "Popup", "Unheard")),
        ("Popup", {"Parent": {}, **APPEARANCE}),
        ("Popup", {"Parent": {}, "Open": True}),
        ("Text", APPEARANCE),
        ("Link", {**NO_BORDER, **APPEARANCE}),
        ("Link", {"Border": [0, 0, 40]}),
        ("Link", {**NO_BORDER, "BS": {"W": 40}}),
        ("Link", {"Border": [0, 0, 40], "BS": {"W": 0}}),
        ("Link", {}),
    ],
)
def test_what_can_paint_is_pointed_out_and_fails_a_strict_audit(audited, kind, entries):
    ended = audited(kind, entries)
    assert ended.status == 0
    assert f"page 1: {kind}; it draws on the page" in ended.out
    assert "1 of them can cover" in ended.out
    assert audited(kind, entries, "--strict").status == 1


def test_a_note_is_listed_with_its_author(audited):
    assert "page 1: Text by QA: Why so? (its icon draws" in audited("Text", {"T": "QA", "Contents": "Why so?"}).out


@pytest.mark.parametrize(("kind", "entries"), [("Link", NO_BORDER), ("Popup", {"Parent": {}, "Open": False})])
def test_what_cannot_paint_is_not_mentioned(audited, kind, entries):
    ended = audited(kind, entries, "--strict")
    assert (ended.status, "comment" in ended.out) == (0, False)


def test_a_link_out_of_the_file_is_listed(audited):
    ended = audited("Link", {**NO_BORDER, "A": {"S": "/URI", "URI": "notes.html"}}, "--strict")
    assert (ended.status, "leads out of the file" in ended.out) == (0, True)
