"""The inputs that solve and sweep name on the command line."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..core.errors import BallscrewError, quoted
from ..core.formulas.symbols import Symbol, Value
from ..core.meaning.temperatures import POINT, on_scale_of
from ..core.meaning.zeros import zero_of
from ..core.message import Message
from ..core.model.ranges import Place
from ..core.units.unit import Unit
from ..design.design import Design
from ..design.values.keys import Key, unknown_key
from ..design.values.numbers import Convention
from ..design.values.spelling import folded


@dataclass(frozen=True)
class Address:
    name: str  # as it is printed
    key: Key
    row: int | None = None
    is_point: bool = False  # of a temperature

    def read(self, typed: str, convention: Convention) -> tuple[Place, Value]:
        item, given = self.key.read(typed, convention)
        if self.is_point and isinstance(item, Symbol) and given.typed_unit:
            return Place(item, self.row), on_scale_of(item, given.value, given.typed_unit)
        return Place(item, self.row), given.value

    def current(self, design: Design) -> Symbol:
        """Of the symbols that the key can stand for, the one that the design uses."""
        if not self.key.symbols:
            raise BallscrewError(
                Message(
                    "{name} is a choice, not a number; compare its options with sweep",
                    "{name} ist eine Auswahl und keine Zahl; die Möglichkeiten mit sweep vergleichen",
                    name=self.name,
                )
            )
        absolute = [symbol for symbol in self.key.symbols if symbol.unit.label != "%"] or self.key.symbols
        return next((symbol for symbol in absolute if symbol in design.given), absolute[0])


def is_point(design: Design, symbol: Symbol, typed_unit: Unit) -> bool:
    """Where the formulas leave an own temperature in °C or °F open, a value on another scale makes it a point."""
    meets_a_scale = symbol.own and zero_of(symbol.unit) and (zero_of(typed_unit) or symbol.name.startswith("T"))
    return design.model.kinds.get(symbol, POINT if meets_a_scale else "") == POINT


def row_of_list(design: Design, typed: str, among: Iterable[Symbol]) -> tuple[Symbol, int] | None:
    """Of a sheet's list, as in F[2]. The row that is returned counts from 0."""
    name, _, rest = typed.partition("[")
    symbol = next((one for one in among if one.own and one.index in design.rows and one.name == name.strip()), None)
    if symbol is None:
        return None
    number, count = re.fullmatch(r" *([0-9]{1,6}) *\]", rest), design.rows[symbol.index].count
    if not number or not 1 <= int(number[1]) <= count:
        raise BallscrewError(
            Message(
                "{symbol} is a list; name a row from 1 to {count}, as in {symbol}[1]",
                "{symbol} ist eine Liste; eine Zeile von 1 bis {count} nennen, wie in {symbol}[1]",
                symbol=symbol.name,
                count=count,
            )
        )
    return symbol, int(number[1]) - 1


def address_of(design: Design, typed: str) -> Address:
    """A key, a row such as duty.phase[2].force or F[2], or the name of an input's symbol."""
    typed = typed.strip()
    if (whole := design.subject.keys.get(re.sub(r"\[[0-9]+\]", "", typed))) and whole.parts:
        raise BallscrewError(
            Message(
                "{typed} has several values; name one, as in {typed}[{letter}]",
                "{typed} hat mehrere Werte; einen nennen, wie in {typed}[{letter}]",
                typed=typed,
                letter=whole.parts[-1].letter,
            )
        )
    keys = {one.path: one for key in design.subject.keys.values() for one in key.parts or [key] if not one.is_text}
    own = [symbol for symbol in design.model.symbols.values() if symbol.own and not symbol.result]
    keys |= {symbol.key: Key(symbol.key, "", (symbol,)) for symbol in own}
    if row := re.fullmatch(r"duty\.(phase|move)(?:\[([0-9]{1,6})\]|\.([0-9]{1,6}))?\.(.+)", typed, re.IGNORECASE):
        return _row_address(design, row[1].lower(), int(row[2] or row[3] or 0), keys, row[4])
    if in_list := row_of_list(design, typed.removeprefix("given."), [s for s in own if s in design.given]):
        listed, number = in_list
        key = Key(listed.key, "", (listed,))
        return Address(f"given.{listed.name}[{number + 1}]", key, number, design.model.kinds.get(listed) == POINT)
    keys = {path: key for path, key in keys.items() if not any(symbol.index for symbol in key.symbols)}
    symbol = design.model.symbols.get(typed)
    if symbol and symbol.key in keys:
        key = Key(symbol.key, "", (symbol,))
    else:
        # The letter case of a user's own names counts.
        built_in = [key for key in keys.values() if not any(symbol.own for symbol in key.symbols)]
        alike = [key for key in built_in if folded(key.path) == folded(typed)]
        if typed not in keys and not alike:
            raise BallscrewError(
                Message(
                    "{typed}: {advice}",
                    "{typed}: {advice}",
                    typed=quoted(typed),
                    advice=unknown_key(typed, keys),
                )
            )
        key = keys.get(typed) or alike[0]
    if design.model.pinned.intersection(key.symbols):
        raise BallscrewError(
            Message(
                "{key} is the exponent of a value with a unit, so it cannot vary; name another key",
                "{key} ist der Exponent eines Werts mit Einheit und kann sich daher nicht ändern; einen anderen "
                "Schlüssel nennen",
                key=key.path,
            )
        )
    if (
        key.path.startswith("duty.motion.")
        and "i" not in design.rows
        and not (design.listed and design.listed.index == "k")
    ):
        raise BallscrewError(
            Message(
                "{key}: the design has no [duty.motion]; add one, or name another key",
                "{key}: der Entwurf hat kein [duty.motion]; ergänzen oder einen anderen Schlüssel nennen",
                key=key.path,
            )
        )
    return Address(key.path, key, is_point=any(design.model.kinds.get(s) == POINT for s in key.symbols))


def _row_address(design: Design, kind: str, number: int, keys: dict[str, Key], column: str) -> Address:
    columns = design.listed.columns if design.listed else {}
    count = max((len(given.value) for given in columns.values()), default=0)
    number = number or int(count == 1)
    name = f"duty.{kind}[{number}].{column}"
    if not 1 <= number <= count:
        raise BallscrewError(
            Message(
                "name a {kind} from 1 to {count}, as in duty.{kind}[1].{column}",
                "eine Zeile von duty.{kind} von 1 bis {count} nennen, wie in duty.{kind}[1].{column}",
                kind=kind,
                count=count,
                column=column,
            )
        )
    key = next((key for path, key in keys.items() if folded(path) == folded(f"duty.{kind}.{column}")), Key(name, ""))
    symbols = tuple(
        symbol for symbol in key.symbols if symbol in columns and not np.isnan(columns[symbol].value[number - 1])
    )
    if not symbols:
        raise BallscrewError(
            Message(
                "{name}: the {kind} has no such value; name one that it gives",
                "{name}: duty.{kind} hat diesen Wert nicht; einen dort angegebenen nennen",
                name=name,
                kind=kind,
            )
        )
    return Address(name, Key(key.path, "", symbols), number - 1)
