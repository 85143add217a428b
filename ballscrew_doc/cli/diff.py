"""diff: what changed between two revisions."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ..report.result import dumps
from ..report.writers.formats import PAGE_FORMATS, write_outputs
from ..report.writers.saving import require_outputs
from .terminal import DONE, columns, say


def diff(old: Path, new: Path, outputs: Sequence[Path], language: str | None, engine: str | None) -> int:
    from ..report.changes import NOTHING_CHANGED, compare, diff_json
    from ..review.diff import diff_document, read_result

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
