"""The comparison of a catalogue's screws, as an appendix of the winner's dossier."""

from collections.abc import Sequence
from typing import TypedDict

from ...core.words.text import Text
from ...typeset.formula import amount_math
from ..document import Block, Column, Paragraph, Spans, Strong, Table, say
from ..precision import utilisation_amount
from .front import VERDICTS


class Candidate(TypedDict):
    designation: str
    verdict: str
    utilisation: float | None
    reason: dict[str, str]  # by language


class Comparison(TypedDict):
    """Plain data, because it is embedded in the PDF for the audit to draw the same pages."""

    catalogue: str
    sha256: str
    rows: int
    passing: int
    candidates: list[Candidate]
    notices: list[dict[str, str]]  # each by language


_TITLE = Text("Selection from the catalogue", "Auswahl aus dem Katalog")
_LEAD = Text(
    "{passing} of the {rows} rows in {catalogue} (SHA-256 {sha256}) pass; {shown} are listed. "
    "This dossier is for the first.",
    "{passing} der {rows} Zeilen in {catalogue} (SHA-256 {sha256}) erfüllen die Nachweise; {shown} sind aufgeführt. "
    "Dieser Nachweis gilt für die erste.",
)
_COLUMNS = (
    (Text("Designation", "Bezeichnung"), 0.24),
    (Text("Verdict", "Ergebnis"), 0.18),
    (Text("Utilisation", "Ausnutzung"), 0.12),
    (Text("Governing check, or reason", "Maßgebender Nachweis oder Grund"), 0.46),
)
IMPOSSIBLE = Text("IMPOSSIBLE", "UNMÖGLICH")


def comparison_appendix(comparison: Comparison, language: str) -> tuple[Text, Sequence[Block]]:
    def line(number: int, candidate: Candidate) -> list[Spans]:
        ratio, verdict, name = candidate["utilisation"], candidate["verdict"], candidate["designation"]
        return [
            [name if number else Strong(name)],
            say(VERDICTS.get(verdict, IMPOSSIBLE), language),
            [] if ratio is None else [amount_math(utilisation_amount(ratio, verdict != "fail"), language)],
            [candidate["reason"][language]],
        ]

    lead = _LEAD(**comparison, shown=len(comparison["candidates"]))
    columns = [Column(say(text, language), share) for text, share in _COLUMNS]
    rows = [line(number, candidate) for number, candidate in enumerate(comparison["candidates"])]
    notices = [Paragraph([notice[language]], small=True) for notice in comparison["notices"]]
    return _TITLE, [Paragraph(say(lead, language), small=True, leads=True), *notices, Table(columns, rows, small=True)]
