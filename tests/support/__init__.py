"""What the tests share."""

import copy
import shutil
import tomllib
from pathlib import Path

import pypdfium2
import pytest
import tomli_w

import ballscrew_doc
from ballscrew_doc.design.files.sources import Attached, SourceFile
from ballscrew_doc.design.forms import parse
from ballscrew_doc.opening import read_design
from ballscrew_doc.report.publish import Wishes, document_for, proved

ROOT = Path(__file__).parents[2]
REPORTS = ROOT / "reports"
EXAMPLES = {path.stem: path for path in sorted(REPORTS.iterdir()) if path.suffix in (".toml", ".md")}
MACHINE = EXAMPLES.pop("machine")  # it has parts, and tests of its own


def example(name):
    text = EXAMPLES[name].read_text("utf-8")
    return tomllib.loads(text) if EXAMPLES[name].suffix == ".toml" else dict(parse(f"{name}.md", text, []).tables)


def changed(design, changes):
    """A copy with dotted keys set; None removes a key."""
    design = copy.deepcopy(design)
    for path, value in changes.items():
        *tables, key = path.split(".")
        place = design
        for table in tables:
            place = place.setdefault(table, {})
        if value is None:
            place.pop(key, None)
        else:
            place[key] = value
    return design


def result(design, folder=REPORTS):
    return ballscrew_doc.from_dict(design, folder).calculate().to_dict()


def values(design, folder=REPORTS):
    return {name: entry["value"] for name, entry in result(design, folder)["results"].items()}


def refusal(design, folder=REPORTS):
    with pytest.raises(ballscrew_doc.InputError) as caught:
        result(design, folder)
    return str(caught.value)


def warnings_of(design, folder=REPORTS):
    return " ".join(result(design, folder)["warnings"])


def inner_design(design, **files):
    """The design as the layers below the API see it. `files` are by key, with __ for the dot."""
    attached = {key.replace("__", "."): data for key, data in files.items()}
    for table in ("duty", "measurement"):
        if "file" in design.get(table, {}) and f"{table}.file" not in attached:
            attached[f"{table}.file"] = (REPORTS / design[table]["file"]).read_bytes()
    return read_design(SourceFile("design.toml", tomli_w.dumps(design).encode()), Attached(attached))


def document(design, language="en", detail="full", **files):
    read = inner_design(design, **files)
    return document_for(read, proved(read.calculate()), Wishes(language, detail=detail))


def write(path, design):
    path.write_text(tomli_w.dumps(design), "utf-8")
    for table in REPORTS.glob("*.csv"):
        shutil.copy(table, path.parent)
    return path


def pdf_pages(data):
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pypdfium2.PdfDocument(data)]


def phases(*rows):
    """Each row is a force in N, a speed in rpm and a share in %."""
    return [{"force": f"{f} N", "speed": f"{n} rpm", "share": f"{q} %"} for f, n, q in rows]
