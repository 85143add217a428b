"""The history of revisions, and what has changed since the previous one."""

from collections.abc import Iterator, Sequence

from ...core.words.text import Text
from ...design.title_block import Revision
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


def change_tables(diff: Diff, language: str, small: bool = False) -> Iterator[Block]:
    shares = (0.32, 0.28, 0.28, 0.12)
    columns = [Column(say(text, language), share) for text, share in zip(_COLUMNS, shares, strict=True)]
    for name, changes in ((name, diff.sections[name]) for name in _SECTIONS if diff.sections[name]):
        rows: list[list[Spans]] = [
            [[one.name], *(say(text, language) for text in (one.old, one.new, one.relative))] for one in changes
        ]
        yield from (Heading(_SECTIONS[name].plain(language), level=2), Table(columns, rows, small))
    if not any(diff.sections.values()):
        yield Paragraph(say(NOTHING_CHANGED, language))


def change_blocks(old: Json, new: Json, language: str) -> Iterator[Block]:
    diff, revision = compare(("", ""), old, new), old.get("project", {}).get("revision")
    against = _AGAINST(
        revision=_OF_REVISION(revision=revision) if revision else "",
        fingerprint=str(old.get("hashes", {}).get("inputs", "?"))[:16],
        verdict=VERDICTS[old["verdict"]],
    )
    yield Paragraph(say(against, language), leads=True)
    yield from [Paragraph(say(DROPPED(ids=", ".join(diff.dropped)), language))] if diff.dropped else ()
    yield from change_tables(diff, language, small=True)
