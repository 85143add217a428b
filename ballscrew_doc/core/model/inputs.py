"""What a calculation starts from."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..formulas.symbols import Choice, Symbol, Value
from ..units.unit import Unit
from .ranges import Limits


@dataclass(frozen=True)
class Given:
    value: Value  # in SI, with NaN for a row that has none; or the option of a choice
    typed: str = ""
    typed_unit: Unit | None = None
    source: str = ""
    assumed: bool = False
    limits: Mapping[int | None, Limits] = field(default_factory=dict)  # by row, or under None for a single value


@dataclass(frozen=True)
class Rows:
    """The rows that an index letter counts."""

    count: int
    labels: Sequence[str] = ()  # empty: 1, 2, 3 and so on
    names: Sequence[object] = ()
    recorded: bool = False  # a trace, which is never listed
    parents: Sequence[int] = ()  # of each row, the row of another index that it belongs to
    links: Mapping[str, Sequence[int]] = field(default_factory=dict)  # other ways in which it does, by name
    positions: Value = None  # where each row starts and ends, if they lie along a curve

    def taken_from(self, symbol: Symbol) -> Sequence[int]:
        """Of a symbol that is spread over these rows, the row of its own column that each repeats."""
        return self.links[symbol.spread_by] if symbol.spread_by else self.parents

    def number(self, at: int) -> int:
        """Counted from 1 as the user does: both parts of a split ramp have the number of their phase."""
        return int(self.label(at).rstrip("ab"))

    def label(self, row: int) -> str:
        return self.labels[row] if self.labels else str(row + 1)


@dataclass(frozen=True)
class Inputs:
    given: Mapping[Symbol | Choice, Given] = field(default_factory=dict)
    rows: Mapping[str, Rows] = field(default_factory=dict)
    # Keys that were there but unreadable. No default stands in for them, and no error follows from them.
    unreadable: frozenset[str] = frozenset()

    def with_values(self, values: Mapping[Symbol, Value]) -> Inputs:
        return replace(self, given={**self.given, **{symbol: Given(value) for symbol, value in values.items()}})
