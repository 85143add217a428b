"""A curve that a key gives as pairs of values, or as the name of a table file."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.errors import BallscrewError, InputError
from ...core.formulas.symbols import Symbol
from ...core.message import AND, Message, listed_with
from ...core.model.inputs import Given
from ...design.files.limits import TABLE_BYTES
from ...design.reading import Reading
from ...design.tables.layout import Layout
from ...design.tables.reader import read_table
from ...design.values.keys import Key


@dataclass(frozen=True)
class Pairs:
    columns: dict[str, Symbol]  # what it runs along, and then its value
    layout: Layout
    example: str
    other_name: str = ""  # a column that stands in for the value's

    @property
    def how(self) -> str:
        return Message(
            "write pairs of {columns}, as in {example}, or the name of a table file",
            "Paare aus {columns} schreiben, wie in {example}, oder den Namen einer Tabellendatei",
            columns=listed_with(AND, self.columns),
            example=self.example,
        )

    def read(self, typed: object, where: str, reading: Reading) -> tuple[Given, Given]:
        before = len(reading.problems)
        whole, source = reading.with_source(typed, where, is_text=True)
        along, values = (self._from_file if isinstance(whole.value, str) else self._typed)(whole.value, where, reading)
        if len(reading.problems) > before:
            raise InputError([])
        if len(along.value) < 2:
            raise BallscrewError(
                Message(
                    "a curve needs two points or more; {how}",
                    "eine Kurve braucht mindestens zwei Punkte; {how}",
                    how=self.how,
                )
            )
        return Given(along.value, source=source), values

    def _typed(self, pairs: Any, where: str, reading: Reading) -> list[Given]:
        is_a_list = isinstance(pairs, list) and len(pairs) <= self.layout.most_rows
        if not is_a_list or any(not isinstance(pair, list) or len(pair) != 2 for pair in pairs):
            raise BallscrewError(self.how)
        keys = {name: Key(symbol.key, "", (symbol,)) for name, symbol in self.columns.items()}
        points = [
            reading.row(dict(zip(keys, pair, strict=True)), f"{where}[{number}]", keys)[1]
            for number, pair in enumerate(pairs, 1)
        ]
        along, values = ([point[one] for point in points if one in point] for one in self.columns.values())
        if any(one.limits for one in along):
            raise BallscrewError(
                Message(
                    "a point's {} has no range; give the range to its {}",
                    "{} eines Punkts hat keinen Bereich; den Bereich bei {} angeben",
                ).format(*self.columns)
            )
        return [
            Given(
                np.array([one.value for one in column]),
                limits={at: one.limits[None] for at, one in enumerate(column) if one.limits},
            )
            for column in (along, values)
        ]

    def _from_file(self, path: Any, where: str, reading: Reading) -> list[Given]:
        table = read_table(reading.open(where, path, TABLE_BYTES), self.layout, reading.convention, reading.warnings)
        if (last := [*self.columns][-1]) not in table.columns:
            table.rename(self.other_name, last)
        headers = " and ".join(f"{name} [{symbol.unit.label}]" for name, symbol in self.columns.items())
        for name in (name for name in self.columns if name not in table.columns):
            table.refuse(
                None,
                "",
                Message(
                    "there is no column {name}; name the two {headers}{unknown}",
                    "die Spalte {name} fehlt; die beiden Spalten {headers} nennen{unknown}",
                    name=name,
                    headers=headers,
                    unknown=table.unknown(name),
                ),
            )
        table.raise_problems()
        columns = [Given(table.filled(name, symbol)) for name, symbol in self.columns.items()]
        table.raise_problems()
        reading.tables[where] = table.close()
        return columns
