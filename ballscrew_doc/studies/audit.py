"""Recomputing a dossier from its PDF alone, and comparing both its results and its pages."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any

from ..core.errors import BallscrewError
from ..core.text import LANGUAGES
from ..design.design import Design
from ..design.files import Attached, SourceFile
from ..opening import read_design
from ..report.dossier import FINGERPRINT_DIGITS
from ..report.files_out import write_files
from ..report.pdf import render_pdf, renderer
from ..report.publish import DESIGN_NAME, MANIFEST_FORMAT, MANIFEST_NAME, RESULT_NAME, document_for
from ..report.result import result_json
from ..version import __version__
from .embedded import Embedded, expecting_shape
from .pages import all_text, page_changes

_MOST_CHANGES = 40


@dataclass
class Audit:
    changes: list[str] = field(default_factory=list)  # any of these fails the audit
    remarks: list[str] = field(default_factory=list)
    pages_compared: bool = False
    incomplete: bool = False  # the pages could have been compared, with the right templates
    verdict: str = ""


def _differences(path: str, stored: Any, fresh: Any, whole: bool) -> Iterator[str]:
    """Unless `whole`, keys that only the fresh result has are no difference: a later version may add some."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in {**stored, **fresh} if whole else stored:
            yield from _differences(f"{path}.{key}".lstrip("."), stored.get(key), fresh.get(key), whole)
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        for number, pair in enumerate(zip(stored, fresh, strict=True)):
            yield from _differences(f"{path}[{number}]", *pair, whole)
    elif stored != fresh:
        numbers = all(isinstance(value, int | float) for value in (stored, fresh))
        if not (numbers and math.isclose(stored, fresh, rel_tol=1e-9)):
            yield f"{path}: the dossier has {str(stored)[:100]}, the recomputation gives {str(fresh)[:100]}"


def _design(dossier: Embedded, manifest: dict[str, Any]) -> Design:
    if DESIGN_NAME not in dossier.attachments:
        raise BallscrewError(f"the embedded {DESIGN_NAME} is missing")
    files = {key: dossier.attachments[name] for key, name in manifest["files"].items() if name in dossier.attachments}
    return read_design(SourceFile(f"the embedded {DESIGN_NAME}", dossier.attachments[DESIGN_NAME]), Attached(files))


def _outcomes(result: dict[str, Any]) -> dict[str, Any]:
    checks = {id: {key: check.get(key) for key in ("status", "utilisation")} for id, check in result["checks"].items()}
    return {
        "verdict": result["verdict"],
        "results": result["results"],
        "checks": checks,
        "inputs": result["hashes"]["inputs"],
    }


def audit(dossier: Embedded, templates: Path | None = None) -> Audit:
    found = Audit([f"{name} is embedded twice" for name in sorted(dossier.doubled)])
    this_renderer = renderer(
        "weasyprint"
    )  # a missing Pango is an error of this machine, not a finding about the dossier
    if templates is not None and not templates.is_dir():
        raise BallscrewError(
            f"{templates}: there is no such folder; name the folder that holds the dossier's templates"
        )
    try:
        with expecting_shape("the embedded record"):
            _compare(dossier, templates, this_renderer, found)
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


def _compare(dossier: Embedded, templates: Path | None, this_renderer: str, found: Audit) -> None:
    manifest, stored = dossier.json(MANIFEST_NAME), dossier.json(RESULT_NAME)
    if manifest["format"] > MANIFEST_FORMAT:
        raise _Newer
    design = _design(dossier, manifest)
    calculation = design.calculate()
    fresh, found.verdict = result_json(design, calculation), calculation.verdict
    ours = {DESIGN_NAME, RESULT_NAME, MANIFEST_NAME, *manifest["files"].values()}
    found.remarks += [
        f"{name} is attached too, and is no part of the dossier." for name in dossier.attachments if name not in ours
    ]
    if stored["hashes"]["inputs"] != design.fingerprint:
        found.changes.append("the embedded inputs are not those that the dossier was made from")
    same_version = manifest["version"] == __version__
    before, now = (stored, fresh) if same_version else (_outcomes(stored), _outcomes(fresh))
    found.changes += _differences("", {"results": None} | before, now, whole=same_version)  # results come first
    equations = design.model.equations
    digests = stored["hashes"]["each_equation"]
    if changed := [id for id, digest in digests.items() if id not in equations or equations[id].digest != digest]:
        found.remarks.append(f"These equations have changed since: {', '.join(changed)}.")

    if not same_version or (manifest["own_templates"] and templates is None):
        why = (
            "with its own templates; give them with --templates"
            if same_version
            else f"by version {manifest['version']}"
        )
        found.remarks.append(f"The pages were not compared: the dossier was made {why}. This is version {__version__}.")
        # Otherwise an edited record alone could switch the comparison of the pages off.
        text = all_text(dossier.data)
        stamps = (f"ballscrew-doc {manifest['version']} ", design.fingerprint[:FINGERPRINT_DIGITS])
        if not all(stamp in text for stamp in stamps):
            found.changes.append("the version or the fingerprint on the pages is not that of the embedded record")
        found.incomplete = same_version
        return
    if manifest["language"] not in LANGUAGES:
        raise ValueError("language")
    if manifest["comparison"]:
        found.remarks.append("The comparison of the catalogue is shown as recorded; it was not recomputed.")
    document = document_for(design, calculation, manifest["language"], manifest["comparison"])
    expected = render_pdf(document, templates if manifest["own_templates"] else None)
    changes = list(page_changes(dossier.data, expected))
    if changes and manifest["renderer"] != this_renderer:
        found.remarks.append(
            f"It was drawn by {manifest['renderer']} and is compared with {this_renderer}, "
            "which may explain changed pages."
        )
    found.changes += changes
    found.pages_compared = True


def extract(dossier: Embedded, folder: Path) -> list[Path]:
    """Write the attachments into the folder, each where the design looks for it if that lies inside."""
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
    write_files(files)
    return list(files)
