"""audit: a dossier against its recomputation."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.message import Message
from ..report.publish import FORMATS, publish
from ..report.writers.pdf import ENGINE_VARIABLE, TYPST
from ..report.writers.saving import require_outputs, write_files
from .terminal import DONE, FAILED, say

if TYPE_CHECKING:
    from ..review.audit import Audit


def _written_anew(
    found: Audit, outputs: Sequence[Path], templates: Path | None, engine: str | None, beside: Mapping[Path, bytes]
) -> list[str]:
    again = found.recomputed
    if not outputs or again is None:
        write_files(beside)
        lacking = (
            [
                Message(
                    "no dossier is written, as it cannot be recomputed",
                    "es wird kein Nachweis geschrieben, da er sich nicht nachrechnen lässt",
                )
            ]
            if outputs
            else []
        )
        return [*lacking, *(f"wrote {file}" for file in beside)]
    if engine is None and not os.environ.get(ENGINE_VARIABLE) and again.wishes.engine == TYPST and templates is None:
        engine = TYPST
    wishes = replace(again.wishes, templates=templates, engine=engine)
    return publish(again.design, again.calculation, outputs, wishes, beside).lines


def audit(
    path: Path,
    folder: Path | None,
    templates: Path | None,
    outputs: Sequence[Path],
    strict: bool,
    engine: str | None,
    trust: Sequence[Path],
) -> int:
    from ..review import audit as auditing
    from ..review.embedded import open_dossier
    from ..review.extraction import extracted
    from ..review.findings import findings

    require_outputs(outputs, FORMATS, [path])
    dossier = open_dossier(path)
    found = auditing.audit(dossier, templates, trust)
    written = _written_anew(found, outputs, templates, engine, extracted(dossier, folder) if folder else {})
    say([*findings(dossier, found), *written])
    unconfirmed = found.why_not_pages or any(comment.paints for comment in found.comments)
    return FAILED if found.fails or (strict and unconfirmed) else DONE
