"""Recomputing a dossier from its PDF alone, and comparing both its results and its pages."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any

from ..core.errors import BallscrewError, quoted
from ..core.runs.calculation import Calculation
from ..core.units.systems import showing
from ..core.words.text import LANGUAGES
from ..design.design import Design
from ..design.files.sources import Attached, SourceFile
from ..opening import read_design
from ..progress import doing
from ..report.chapters.dossier import FINGERPRINT_DIGITS
from ..report.publish import DESIGN_NAME, MANIFEST_FORMAT, MANIFEST_NAME, RESULT_NAME, document_for, proved
from ..report.result import Json, result_json
from ..report.writers.pdf import TYPST, WEASYPRINT, is_installed, render_pdf, renderer
from ..version import __version__
from .differences import differences, since_release
from .embedded import Embedded, expecting_shape
from .page_one import PageOne, is_printed
from .pages import PrintedText, page_changes, page_texts
from .releases import RELEASED

_MOST_CHANGES = 40
_STATED_VERSION = re.compile(r"ballscrew-doc (\d[\w.+-]*\w)")


@dataclass(frozen=True)
class Recomputed:
    design: Design
    calculation: Calculation
    language: str
    engine: str  # that drew the dossier
    own_templates: bool


@dataclass
class Audit:
    changes: list[str] = field(default_factory=list)  # any of these fails the audit
    remarks: list[str] = field(default_factory=list)
    corrections: list[str] = field(default_factory=list)  # what later releases corrected, and what that moved
    overturned: bool = False  # by them: the verdict or the status of a check no longer holds
    why_not_pages: str = ""  # why the pages were not compared
    incomplete: bool = False  # they could have been, with the right templates or libraries
    recomputed: Recomputed | None = None


def _design(dossier: Embedded, manifest: dict[str, Any]) -> Design:
    if DESIGN_NAME not in dossier.attachments:
        raise BallscrewError(f"the embedded {DESIGN_NAME} is missing")
    files = {key: dossier.attachments[name] for key, name in manifest["files"].items() if name in dossier.attachments}
    return read_design(SourceFile(f"the embedded {DESIGN_NAME}", dossier.attachments[DESIGN_NAME]), Attached(files))


def audit(dossier: Embedded, templates: Path | None = None) -> Audit:
    found = Audit([f"{name} is embedded twice" for name in sorted(dossier.doubled)])
    if templates is not None and not templates.is_dir():
        raise BallscrewError(
            f"{templates}: there is no such folder; name the folder that holds the dossier's templates"
        )
    try:
        with expecting_shape("the embedded record"):
            _compare(dossier, templates, found)
    except _Newer:
        raise BallscrewError(
            f"{dossier.path}: the dossier's format is newer than this version reads; update ballscrew-doc"
        ) from None
    except BallscrewError as error:
        found.changes.append(f"it cannot be recomputed: {error}")
    del found.changes[_MOST_CHANGES:]
    return found


class _Newer(Exception):
    pass


def _compare(dossier: Embedded, templates: Path | None, found: Audit) -> None:
    manifest, stored = dossier.json(MANIFEST_NAME), dossier.json(RESULT_NAME)
    if manifest["format"] > MANIFEST_FORMAT:
        raise _Newer
    version, language, engine = manifest["version"], manifest["language"], manifest.get("engine", WEASYPRINT)
    if language not in LANGUAGES or engine not in (WEASYPRINT, TYPST):
        raise ValueError("language or engine")
    try:
        design = _design(dossier, manifest)
        calculation = proved(design.calculate())
    except BallscrewError:
        if version != __version__ and version in RELEASED:
            found.remarks.append(
                f"It was made by version {version}, which took some inputs that are refused now. If that is the cause, "
                "the file may be unchanged, but its results are in doubt: --extract the inputs and mend them."
            )
        raise
    found.recomputed = again = Recomputed(design, calculation, language, engine, bool(manifest["own_templates"]))
    fresh = result_json(design, again.calculation)
    ours = {DESIGN_NAME, RESULT_NAME, MANIFEST_NAME, *manifest["files"].values()}
    found.remarks += [
        f"{name} is attached too, and is no part of the dossier." for name in dossier.attachments if name not in ours
    ]
    if stored["hashes"]["inputs"] != design.fingerprint:
        found.changes.append("the embedded inputs are not those that the dossier was made from")
    # As this design uses them: without the factors and terms for keys that it does not give.
    equations = {**{id: one.plain for id, one in design.model.equations.items()}, **again.calculation.equations}
    digests = stored["hashes"]["each_equation"]
    if changed := [id for id, digest in digests.items() if id not in equations or equations[id].digest != digest]:
        found.remarks.append(f"These equations have changed since: {', '.join(changed)}.")
    if manifest["comparison"]:
        found.remarks.append("The comparison of the catalogue is shown as recorded; it was not recomputed.")

    if version == __version__:
        found.changes += differences("", {"results": None} | stored, fresh, whole=True)  # results come first
        _compare_pages(dossier, manifest, again, templates, found)
    elif version in RELEASED:
        with showing(design.units):
            _compare_with_release(dossier, version, stored, fresh, again, found)
    else:
        found.changes.append(
            f"it names the version {quoted(str(version))}, which is no release that version {__version__} knows; "
            "if it is a later one, update ballscrew-doc"
        )
        found.changes += _stamp_changes(page_texts(dossier.data), str(version), stored, again)
        found.changes += differences("results", stored["results"], fresh["results"])


def _compare_pages(dossier: Embedded, manifest: Json, again: Recomputed, templates: Path | None, found: Audit) -> None:
    if again.own_templates and templates is None:
        found.why_not_pages = "the dossier was made with its own templates; give them with --templates"
    elif not is_installed(again.engine):
        found.why_not_pages = (
            "WeasyPrint drew them, and needs the Pango library, which was not found; install it, or write the "
            "dossier anew with -o and read that one"
        )
    if found.why_not_pages:
        found.incomplete = True
        found.changes += _stamp_changes(page_texts(dossier.data), __version__, dossier.json(RESULT_NAME), again)
        return
    doing("drawing the pages anew")
    document = document_for(again.design, again.calculation, again.language, manifest["comparison"])
    expected = render_pdf(document, templates if again.own_templates else None, again.engine)
    changes = list(page_changes(dossier.data, expected))
    if changes and manifest["renderer"] != renderer(again.engine):
        found.remarks.append(
            f"It was drawn by {manifest['renderer']} and is compared with {renderer(again.engine)}, "
            "which may explain changed pages."
        )
    found.changes += changes


def _stamp_changes(pages: list[str], version: str, stored: Json, again: Recomputed) -> Iterator[str]:
    """Otherwise an edited record alone could switch the comparison of the pages off."""
    if stored["version"] != version:
        yield f"{MANIFEST_NAME} names the version {quoted(version)}, but {RESULT_NAME} {quoted(str(stored['version']))}"
    fingerprint = again.design.fingerprint[:FINGERPRINT_DIGITS]
    stamped = [version in _STATED_VERSION.findall(page) and fingerprint in page for page in pages]
    typed = again.design.source.data.decode(errors="replace")
    others = set(_STATED_VERSION.findall(" ".join(pages))) - {version, *_STATED_VERSION.findall(typed)}
    if others or not any(stamped) or not (again.own_templates or all(stamped)):
        yield "the version or the fingerprint on the pages is not that of the embedded record"


def _compare_with_release(
    dossier: Embedded, version: str, stored: Json, fresh: Json, again: Recomputed, found: Audit
) -> None:
    found.why_not_pages = (
        f"the dossier was made by version {version}, and this is {__version__}. Only the verdict, the checks and the "
        "main results on page one were read; -o writes the dossier anew"
    )
    pages = page_texts(dossier.data)
    since = since_release(version, again.design, again.calculation, stored, fresh)
    found.corrections, found.overturned = since.explained, since.overturned
    found.changes += [*_stamp_changes(pages, version, stored, again), *since.unexplained]
    # Many checks, or a title block of one's own, push the rest of page one on to the next.
    front = PrintedText(dossier.data, pages=2 + len(stored["checks"]) // 20)
    on_page_one = list(PageOne(front, stored, fresh, again.calculation, again.language).changes())
    found.changes += on_page_one
    if on_page_one and again.own_templates:
        found.remarks.append("It was made with its own templates, which may be why page one reads otherwise.")
    # What a correction moved cannot be recomputed, but the record and the pages must at least agree on it.
    text = " ".join(pages)
    found.changes += [
        f"results.{name}.value: the dossier has {stored['results'][name]['value']}, which its pages do not show"
        for name in since.moved_results
        if not is_printed(text, stored["results"][name], again.design.model.symbols.get(name))
    ]


def extracted(dossier: Embedded, folder: Path) -> dict[Path, bytes]:
    """The attachments by their places in the folder, each where the design looks for it if that lies inside."""
    places = {
        name: re.sub(r"[^\w.-]", "_", PureWindowsPath(name).name).lstrip(".")[:120] or "attachment"
        for name in dossier.attachments
    }
    try:
        with expecting_shape(""):
            manifest = dossier.json(MANIFEST_NAME)
            for key, file in _design(dossier, manifest).files.items():
                written = PureWindowsPath(file.written)
                if (
                    not written.anchor
                    and ".." not in written.parts
                    and ":" not in file.written
                    and written.as_posix() not in places.values()
                ):
                    places[manifest["files"][key]] = written.as_posix()
    except BallscrewError:
        pass  # a changed dossier is still extracted, under plain names
    files: dict[Path, bytes] = {}
    for name, place in places.items():
        path, data = folder / place, dossier.attachments[name]
        if not path.resolve().is_relative_to(folder.resolve()):
            raise BallscrewError(f"{path}: this leads out of the folder; extract into an empty one")
        if files.get(path, data) != data or (path.exists() and (not path.is_file() or path.read_bytes() != data)):
            raise BallscrewError(f"{path}: another file has this name; extract into an empty folder")
        files[path] = data
    return files
