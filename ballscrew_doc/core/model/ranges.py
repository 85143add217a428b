"""Inputs that may lie anywhere between two limits, and what follows for a result."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..formulas.symbols import Choice, Symbol, Value

MOST_RANGES = 50


@dataclass(frozen=True)
class Place:
    """An input that is changed: a value or choice, or one row of the phases or of a list."""

    item: Symbol | Choice
    row: int | None = None


@dataclass(frozen=True)
class Limits:
    low: float
    high: float
    is_relative: bool = False  # typed in % of the value


@dataclass(frozen=True)
class Range:
    key: str  # with its row, as in duty.phase[2].force
    symbol: Symbol
    row: int | None
    nominal: float
    limits: Limits

    @property
    def place(self) -> Place:
        return Place(self.symbol, self.row)

    def around(self, nominal: Value) -> tuple[Value, Value]:
        """Its limits, if a study moves its nominal value."""
        limits = (self.limits.low, self.limits.high)
        if self.limits.is_relative and self.nominal:
            low, high = (end * (nominal / self.nominal) for end in limits)
            return np.minimum(low, high), np.maximum(low, high)
        return limits[0] + (nominal - self.nominal), limits[1] + (nominal - self.nominal)

    def moved_to(self, nominal: float) -> "Range":
        low, high = map(float, self.around(nominal))
        return replace(self, nominal=float(nominal), limits=replace(self.limits, low=low, high=high))


Point = Mapping[Range, float]


@dataclass(frozen=True)
class Extent:
    """Of one result over all ranges."""

    least: float  # both are values that are reached
    largest: float
    is_guaranteed: bool  # to 0.1 %, by interval arithmetic; else they were searched
    middle: float  # with each input in the middle of its range; NaN if it has no value there
    parts: Point  # each input's slope times half the width of its range

    @property
    def rss(self) -> float:
        return float(np.sqrt(sum(part**2 for part in self.parts.values())))

    @property
    def figures(self) -> int:
        """Enough to tell its ends apart by two digits."""
        span = (self.largest - self.least) / max(abs(self.least), abs(self.largest))
        return int(np.clip(np.ceil(-np.log10(span)) + 2, 4, 9))

    @property
    def is_linear(self) -> bool:
        """Whether the slopes foretell its span to within a third. If not, the statistical tolerance misleads."""
        foretold, span = 2 * sum(map(abs, self.parts.values())), self.largest - self.least
        return abs(foretold - span) <= span / 3 + 1e-9 * abs(self.middle)
