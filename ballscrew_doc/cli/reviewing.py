"""audit and diff."""

from collections.abc import Sequence
from pathlib import Path

from ..report.files_out import require_outputs
from ..report.output import PAGE_FORMATS, write_outputs
from ..report.result import dumps
from .terminal import DONE, FAILED, columns, say


def audit(path: Path, folder: Path | None, templates: Path | None) -> int:
    from ..studies import audit as auditing
    from ..studies.embedded import open_dossier

    dossier = open_dossier(path)
    found = auditing.audit(dossier, templates)
    extracted = auditing.extract(dossier, folder) if folder else []
    if found.changes:
        lines = [
            f"CHANGED: {path} does not agree with its recomputation.",
            *(f"  {change}" for change in found.changes),
        ]
    else:
        word, what = ("AGREES", "results and pages") if found.pages_compared else ("RESULTS AGREE", "results")
        lines = [f"{word}: the {what} of {path} follow from its embedded inputs. Its verdict: {found.verdict}."]
    comments = [f"{len(dossier.comments)} comment(s), which are no change:"] if dossier.comments else []
    say(
        [
            *lines,
            *found.remarks,
            *comments,
            *(f"  {comment}" for comment in dossier.comments),
            *(f"wrote {file}" for file in extracted),
        ]
    )
    return FAILED if found.changes or found.incomplete else DONE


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
