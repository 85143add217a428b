"""Warnings for the cells of a workbook that show something else than what is read."""

import re
from collections.abc import Iterable

import numpy as np

from ...core.words.text import Text
from ...core.words.warnings import WarningText, warning
from ..values.keys import Key
from ..values.quantities import fitted_unit
from .headers import Heading
from .shapes import Sample
from .workbook import Cell, Footnoted, InHours, InThousands, Shown

_SAYS_HOURS = re.compile("(?i)h|std|stund")

CELL = Text("{file}, row {row}, column “{column}”", "{file}, Zeile {row}, Spalte „{column}“")
_IN_THOUSANDS = warning(
    "cell-format",
    "{cell}: its format shows the number in thousands. The stored number was read, in the header's unit.",
    "{cell}: Das Format zeigt die Zahl in Tausendern. Gelesen ist die gespeicherte Zahl, in der Einheit der Kopfzeile.",
    "A cell of a workbook shows something else than it stores, so that a reader of the screen may take it for another"
    " value.",
)
_FOOTNOTED = warning(
    "cell-format",
    "{cell}: the raised digit after {number} is taken as a footnote mark, and left out.",
    "{cell}: Die hochgestellte Ziffer nach {number} gilt als Fußnotenzeichen und entfällt.",
)
_IN_HOURS = warning(
    "cell-format",
    "{cell}: the cell holds hours and minutes, and was read so. For minutes and seconds, type it like 0:01:30; to "
    "confirm the hours, write [h:mm] in the header.",
    "{cell}: Die Zelle enthält Stunden und Minuten und ist so gelesen. Minuten und Sekunden wie 0:01:30 eingeben; zur "
    "Bestätigung der Stunden [h:mm] in die Kopfzeile schreiben.",
)
_OTHER_UNIT = warning(
    "unit-contradicts-column",
    "{cell}: the cell's format shows {shown}, but the header says {taken}. It was read in {taken}.",
    "{cell}: Das Zellformat zeigt {shown}, die Kopfzeile nennt {taken}. Gelesen wurde in {taken}.",
)


def doubts_of(file: str, heading: Heading, key: Key, cells: Iterable[Sample]) -> list[WarningText]:
    """One for each kind of cell in the column."""
    doubts: dict[type, WarningText] = {}
    for number, cell in cells:
        if isinstance(cell, Footnoted | InThousands | Shown) and type(cell) not in doubts:
            place = CELL(file=file, row=number, column=heading.typed)
            doubts |= {type(cell): doubt} if (doubt := _doubt(place, cell, heading, key)) else {}
    return list(doubts.values())


def _doubt(place: Text, cell: Cell, heading: Heading, key: Key) -> WarningText | None:
    if isinstance(cell, Footnoted):
        return _FOOTNOTED(cell=place, number=cell)
    if isinstance(cell, InHours):
        return None if _SAYS_HOURS.match(heading.unit_text) else _IN_HOURS(cell=place)
    if isinstance(cell, InThousands):
        return _IN_THOUSANDS(cell=place)
    if isinstance(cell, Shown) and not cell.is_si and heading.unit_text:
        shown, taken = (fitted_unit(key.symbols, one.unit_text) for one in (cell, heading))
        if not taken.accepts(shown) or not np.isclose(shown.si_factor_for(taken) / taken.scale, 1):
            return _OTHER_UNIT(cell=place, shown=shown.label, taken=taken.label)
    return None
