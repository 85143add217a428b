"""The history of revisions, and what has changed since the previous one."""

import re
from collections.abc import Iterator, Sequence

from ...core.runs.calculation import Calculation
from ...core.words.text import Text
from ...design.title_block import Revision
from ...typeset.formula import sign_math
from ..changes import NOTHING_CHANGED, Diff, compare
from ..document import Block, Column, Heading, Paragraph, Spans, Table, say
from ..result import Json
from .front import VERDICTS

CHANGES = Text("Changes", "Änderungen")
_HISTORY = Text("Revisions", "Änderungsstände")
_HISTORY_COLUMNS = (
    (Text("Revision", "Stand"), 0.1),
    (Text("Date", "Datum"), 0.14),
    (Text("By", "Von"), 0.18),
    (Text("Change", "Änderung"), 0.58),
)
_SECTIONS = {
    "inputs": Text("Inputs", "Eingaben"),
    "equations": Text("Equations", "Gleichungen"),
    "checks": Text("Checks", "Nachweise"),
    "warnings": Text("Warnings", "Warnungen"),
    "results": Text("Results", "Ergebnisse"),
}
_COLUMNS = (Text("Name", "Größe"), Text("Old", "Alt"), Text("New", "Neu"), Text("Change", "Änderung"))
_AGAINST = Text(
    "The previous dossier{revision} had the inputs {fingerprint} and the verdict {verdict}. A bar in the margin marks "
    "each input, step and check that differs from it.",
    "Der vorige Nachweis{revision} hatte die Eingaben {fingerprint} und das Ergebnis {verdict}. Ein Balken am Rand "
    "markiert jede Eingabe, jeden Schritt und jeden Nachweis, der davon abweicht.",
)
_OF_REVISION = Text(", revision {revision},", ", Stand {revision},")
DROPPED = Text("No longer checked: {ids}.", "Nicht mehr geprüft: {ids}.")


def history(revisions: Sequence[Revision], language: str) -> Iterator[Block]:
    if revisions:
        yield Heading(_HISTORY.plain(language), level=2)
        columns = [Column(say(text, language), share) for text, share in _HISTORY_COLUMNS]
        yield Table(columns, [[[cell] for cell in one] for one in revisions], small=True)


def _as_printed(name: str, section: str, calculation: Calculation, language: str) -> Spans:
    """A result or a check as the steps show it. `name` is such as "part: load case: F_max (min)"."""
    for part, its_own in calculation.parts.items():
        if name.startswith(f"{part}: "):
            return [f"{part}: ", *_as_printed(name.removeprefix(f"{part}: "), section, its_own, language)]
    case, colon, rest = name.rpartition(": ")
    model = calculation.cases.get(case, calculation).model
    if section == "checks" and (check := next((one for one in model.checks if one.id == rest), None)):
        return [case + colon, *say(check.title, language)]
    found = re.fullmatch(r"(\w+)(?:\[(\d+)\])?(.*)", rest) if section in ("results", "equations") else None
    if not (found and (symbol := model.symbols.get(found[1]))):
        return [name]
    title = [] if symbol.title.plain() in ("", symbol.name) else [*say(symbol.title, language), " "]
    return [case + colon, *title, sign_math(symbol.shown, found[2] or ""), found[3]]


def change_tables(diff: Diff, language: str, calculation: Calculation | None = None) -> Iterator[Block]:
    """In the dossier of a `calculation`, they are small, and use its names."""
    for name, changes in ((name, diff.sections[name]) for name in _SECTIONS if diff.sections[name]):
        shares = (0.48, 0.2, 0.2, 0.12) if name == "results" else (0.32, 0.28, 0.28, 0.12)
        columns = [Column(say(text, language), share) for text, share in zip(_COLUMNS, shares, strict=True)]
        rows: list[list[Spans]] = [
            [
                _as_printed(one.name, name, calculation, language) if calculation else [one.name],
                *(say(text, language) for text in (one.old, one.new, one.relative)),
            ]
            for one in changes
        ]
        yield from (Heading(_SECTIONS[name].plain(language), level=2), Table(columns, rows, calculation is not None))
    if not any(diff.sections.values()):
        yield Paragraph(say(NOTHING_CHANGED, language))


def change_blocks(old: Json, new: Json, calculation: Calculation, language: str) -> Iterator[Block]:
    diff, revision = compare(("", ""), old, new), old.get("project", {}).get("revision")
    against = _AGAINST(
        revision=_OF_REVISION(revision=revision) if revision else "",
        fingerprint=str(old.get("hashes", {}).get("inputs", "?"))[:16],
        verdict=VERDICTS[old["verdict"]],
    )
    yield Paragraph(say(against, language), leads=True)
    yield from [Paragraph(say(DROPPED(ids=", ".join(diff.dropped)), language))] if diff.dropped else ()
    yield from change_tables(diff, language, calculation)
