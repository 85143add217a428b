"""sweep: a parameter study."""

import sys
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from ..core.model.checks import IN_PART
from ..opening import load_design
from ..report.writers.formats import PAGE_FORMATS, write_outputs
from ..report.writers.saving import require_outputs
from .check import warning_line
from .terminal import DONE, say

if TYPE_CHECKING:
    from ..report.document import Document


def sweep(path: Path, vary: Sequence[str], outputs: Sequence[Path], language: str | None, engine: str | None) -> int:
    from ..studies.sweep import grid as sweeping
    from ..studies.sweep.as_csv import csv_chunks

    design = load_design(path)
    design.require_no_parts("sweep")
    require_outputs(outputs, (".csv", *PAGE_FORMATS), [path, *(file.path for file in design.files.values())])
    study = sweeping.sweep(design, [sweeping.read_variation(design, typed) for typed in vary])
    if (study.batch.verdicts == "impossible").all():
        design.calculate()  # if the design itself is at fault, its own errors say more than a table of marks

    def document() -> "Document":
        from ..studies.sweep.as_report import sweep_document

        return sweep_document(study, language or design.language)

    output = write_outputs(outputs, document, {".csv": lambda: chain("\ufeff", csv_chunks(study))}, engine=engine)
    if not outputs:
        sys.stdout.writelines(csv_chunks(study))
    standings = Counter(study.batch.standings.tolist())
    counts = ", ".join(f"{count} {'passed in part' if word == IN_PART else word}" for word, count in standings.items())
    never = [check.id for check in design.model.checks if check.id not in study.batch.statuses]
    lines = [
        *output.lines,
        f"{study.batch.count} points: {counts}",
        *([f"not checked: {', '.join(never)}"] if never else []),
    ]
    say([*lines, *map(warning_line, (*design.warnings, *study.warnings))], to_errors=not outputs)
    return DONE
