"""audit and diff."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.checks import IN_PART
from ..report.files_out import require_outputs, write_files
from ..report.output import PAGE_FORMATS, write_outputs
from ..report.result import dumps
from .terminal import DONE, FAILED, columns, say

if TYPE_CHECKING:
    from ..studies.audit import Audit


def _headline(path: Path, found: Audit) -> list[str]:
    if found.changes or found.recomputed is None:
        return [f"CHANGED: {path} does not agree with its recomputation.", *(f"  {line}" for line in found.changes)]
    calculation = found.recomputed.calculation
    verdict = "passed in part" if calculation.standing == IN_PART else calculation.verdict
    if found.corrections:
        word = "OUTDATED" if found.overturned else "CORRECTED SINCE"
        return [
            f"{word}: the results of {path} follow from its embedded inputs, except those below, whose old values "
            f"cannot be confirmed. The verdict is now: {verdict}."
        ]
    word, what = ("RESULTS AGREE", "results") if found.why_not_pages else ("AGREES", "results and pages")
    return [f"{word}: the {what} of {path} follow from its embedded inputs. Its verdict: {verdict}."]


def audit(path: Path, folder: Path | None, templates: Path | None, strict: bool) -> int:
    from ..studies import audit as auditing
    from ..studies.embedded import open_dossier

    dossier = open_dossier(path)
    found = auditing.audit(dossier, templates)
    write_files(files := auditing.extracted(dossier, folder) if folder else {})
    written = [f"wrote {file}" for file in files]
    say(
        [
            *([f"The pages were not compared: {found.why_not_pages}."] if found.why_not_pages else []),
            *_headline(path, found),
            *found.corrections,
            *found.remarks,
            *([f"{len(dossier.comments)} comment(s), which are no change:"] if dossier.comments else []),
            *(f"  {comment}" for comment in dossier.comments),
            *written,
        ]
    )
    unconfirmed = found.why_not_pages
    return FAILED if found.changes or found.incomplete or found.overturned or (strict and unconfirmed) else DONE


def diff(old: Path, new: Path, outputs: Sequence[Path], language: str | None, engine: str | None) -> int:
    from ..studies.diff import NOTHING_CHANGED, compare, diff_document, diff_json, read_result

    require_outputs(outputs, (*PAGE_FORMATS, ".json"), [old, new])
    found = compare((old.name, new.name), read_result(old), read_result(new))
    output = write_outputs(
        outputs,
        lambda: diff_document(found, language or "en"),
        {".json": lambda: dumps(diff_json(found))},
        engine=engine,
    )
    lines: list[object] = [f"verdict: {found.verdicts[0]} → {found.verdicts[1]}"]
    lines += [f"no longer checked: {', '.join(found.dropped)}"] if found.dropped else []
    for name, changes in found.sections.items():
        lines += (
            ["", name.capitalize(), *columns([[c.name, c.old, "→", c.new, c.relative] for c in changes])]
            if changes
            else []
        )
    say([*lines, *([] if any(found.sections.values()) else [NOTHING_CHANGED]), *output.lines])
    return DONE
