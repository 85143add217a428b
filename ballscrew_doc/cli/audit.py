"""audit: a dossier against its recomputation."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.model.checks import IN_PART
from ..report.publish import FORMATS, publish
from ..report.writers.pdf import ENGINE_VARIABLE, TYPST
from ..report.writers.saving import require_outputs, write_files
from .terminal import DONE, FAILED, say

if TYPE_CHECKING:
    from ..review.audit import Audit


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


def _written_anew(
    found: Audit, outputs: Sequence[Path], templates: Path | None, engine: str | None, beside: Mapping[Path, bytes]
) -> list[str]:
    again = found.recomputed
    if not outputs or again is None:
        write_files(beside)
        lacking = ["no dossier is written, as it cannot be recomputed"] if outputs else []
        return [*lacking, *(f"wrote {file}" for file in beside)]
    if engine is None and not os.environ.get(ENGINE_VARIABLE) and again.engine == TYPST and templates is None:
        engine = TYPST
    return publish(
        again.design, again.calculation, outputs, again.language, templates, engine=engine, beside=beside
    ).lines


def audit(
    path: Path, folder: Path | None, templates: Path | None, outputs: Sequence[Path], strict: bool, engine: str | None
) -> int:
    from ..review import audit as auditing
    from ..review.embedded import open_dossier

    require_outputs(outputs, FORMATS, [path])
    dossier = open_dossier(path)
    found = auditing.audit(dossier, templates)
    written = _written_anew(found, outputs, templates, engine, auditing.extracted(dossier, folder) if folder else {})
    painting = sum(comment.paints for comment in dossier.comments)
    covering = f"; {painting} of them can cover what the page says" if painting else ""
    say(
        [
            *([f"The pages were not compared: {found.why_not_pages}."] if found.why_not_pages else []),
            *_headline(path, found),
            *found.corrections,
            *found.remarks,
            *([f"{len(dossier.comments)} comment(s), which are no change{covering}:"] if dossier.comments else []),
            *(f"  {comment}" for comment in dossier.comments),
            *written,
        ]
    )
    unconfirmed = found.why_not_pages or painting
    return FAILED if found.changes or found.incomplete or found.overturned or (strict and unconfirmed) else DONE
