"""What a design says about one of its tables: which column is which, and which rows are data."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.errors import BallscrewError, did_you_mean, quoted
from ...core.message import Message
from ...core.words.readings import Flip
from ..values.spelling import folded
from .layout import Layout

MOST_ROWS_TO_READ_AGAIN = 2000  # of a longer table, the other reading is named but not calculated
RowName = str | int
_COLUMN_FIELDS = ("column", "unit", "scale")
_HOW = Message(
    'write its header, as in force = "AI 3", or { column = "AI 3", unit = "kN" }',
    'die Überschrift angeben, wie in force = "AI 3" oder { column = "AI 3", unit = "kN" }',
)


@dataclass(frozen=True)
class Mapped:
    name: str
    column: str | int  # a header as it stands, or a number from 1
    unit_text: str = ""
    scale: float = 1.0


@dataclass(frozen=True)
class TableOptions:
    key: str = ""  # under which the design holds the file
    columns: Sequence[Mapped] = ()
    skip_rows: Collection[RowName] = ()
    keep_rows: Collection[RowName] = ()
    flip: Flip | None = None
    # The lines with which a user says which column is which. {name} and {header} are filled in.
    how_to_map: str = field(default="", kw_only=True)

    def flip_for(self, what: object) -> Flip | None:
        return Flip(self.key, what) if self.key else None

    def is_flipped(self, what: object) -> bool:
        return self.flip == (self.key, what)


def plain_words(text: str) -> str:
    return " ".join(text.split())


def column_name(typed: str, layout: Layout) -> str:
    if typed in layout.exact:
        return typed
    if (name := layout.names.get(folded(typed))) is None:
        known = [name for name in layout.english if name != layout.label or not layout.exact]
        hint = did_you_mean(typed, known) or Message(
            "; use one of: {known}", "; möglich sind: {known}", known=", ".join(known[:30])
        )
        raise BallscrewError(
            Message(
                "{typed} is no name of a column that is read here{hint}",
                "{typed} ist kein Name einer Spalte, die hier gelesen wird{hint}",
                typed=quoted(typed),
                hint=hint,
            )
        )
    return name


def read_column(name: str, typed: Any) -> Mapped:
    fields = {folded(key): value for key, value in typed.items()} if isinstance(typed, Mapping) else {"column": typed}
    if unknown := [key for key in fields if key not in _COLUMN_FIELDS]:
        raise BallscrewError(
            Message(
                "{unknown} is not known here; use {column_fields}",
                "{unknown} ist hier unbekannt; möglich sind {column_fields}",
                unknown=quoted(unknown[0]),
                column_fields=", ".join(_COLUMN_FIELDS),
            )
        )
    column, unit_text, scale = fields.get("column"), fields.get("unit", ""), fields.get("scale", 1)
    if not (isinstance(column, str) and column.strip()) and not (type(column) is int and column > 0):
        raise BallscrewError(
            Message(
                "the column is missing, or is no header and no number from 1; {how}",
                "column fehlt, oder ist weder eine Überschrift noch eine Nummer ab 1; {how}",
                how=_HOW,
            )
        )
    if not isinstance(unit_text, str):
        raise BallscrewError(
            Message(
                'unit is a text, such as "kN"; a factor goes into scale',
                'unit ist ein Text wie "kN"; ein Faktor gehört in scale',
            )
        )
    if isinstance(scale, bool) or not isinstance(scale, int | float) or not 0 < abs(scale) < 1e100:
        raise BallscrewError(
            Message(
                "scale is a plain number other than 0, such as -1 or 0.001",
                "scale ist eine bloße Zahl ungleich 0, etwa -1 oder 0.001",
            )
        )
    return Mapped(name, plain_words(column) if isinstance(column, str) else column, unit_text.strip(), float(scale))


def read_rows(typed: Any) -> frozenset[RowName]:
    listed = typed if isinstance(typed, list) else [typed]
    if not all((isinstance(one, str) and one.strip()) or (type(one) is int and one > 0) for one in listed):
        raise BallscrewError(
            Message(
                'name each row by its text or by its number in the file, as in ["Warm-up", 12]',
                'jede Zeile mit ihrem Text oder ihrer Nummer in der Datei nennen, wie in ["Warmlauf", 12]',
            )
        )
    return frozenset(plain_words(one) if isinstance(one, str) else one for one in listed)
