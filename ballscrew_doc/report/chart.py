"""A pair of axes on a drawing. Curves differ by their dashes, so that a chart reads in black and white."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.formulas.symbols import Value
from ..core.units.systems import shown_unit
from ..core.units.unit import Unit
from ..core.words.text import Amount
from ..typeset.boxes import layout
from ..typeset.drawing import LABEL_SIZE, Drawing, Point, Shape
from ..typeset.formula import amount_math, unit_math
from ..typeset.nodes import Gap, Math, Upright, row

DASHES = ((), (5, 2.5), (1.2, 2), (6, 2, 1.2, 2), (9, 3), (3, 1.5), (6, 2, 1.2, 2, 1.2, 2))
_LEFT, _RIGHT, _TOP, _BOTTOM = 38.0, 12.0, 16.0, 26.0
_MOST_POINTS = 800


@dataclass(frozen=True)
class Axis:
    name: Math
    unit: Unit
    low: float  # in SI
    high: float
    whole: bool = False  # ticks at whole numbers only

    def __post_init__(self) -> None:
        object.__setattr__(self, "unit", shown_unit(self.unit))

    @property
    def span(self) -> float:
        return self.high - self.low

    @property
    def title(self) -> Math:
        return (
            row(self.name, Gap(0.3), Upright("["), unit_math(self.unit), Upright("]"))
            if self.unit.factors
            else self.name
        )

    def ticks(self, most: int) -> list[float]:
        rough = self.span / self.unit.scale / most
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        step = (max(step, 1) if self.whole else step) * self.unit.scale
        return [n * step for n in range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)]


def covering(name: Math, unit: Unit, values: Value, from_zero: bool = True, room: float = 0.08) -> Axis:
    finite = np.asarray(values, dtype=float)[np.isfinite(values)]
    low, high = (
        (min(finite, default=0.0), max(finite, default=0.0)) if len(finite) < 99 else (finite.min(), finite.max())
    )
    low, high = (min(low, 0.0), max(high, 0.0)) if from_zero else (low, high)
    if high - low <= 1e-9 * abs(high) or high - low < 1e-200:
        return Axis(name, unit, low, low + (abs(low) or unit.scale))
    pad = room * (high - low)
    return Axis(name, unit, low - (pad if low or not from_zero else 0), high + pad)


class Chart:
    def __init__(
        self,
        drawing: Drawing,
        x: Axis,
        y: Axis,
        language: str,
        part: tuple[float, float] = (0, 1),
        legend_rows: int = 0,
    ) -> None:
        self.drawing, self.x, self.y = drawing, x, y
        self.left, self.right = part[0] * drawing.width + _LEFT, part[1] * drawing.width - _RIGHT
        self.top, self.bottom = _TOP + 11 * legend_rows, drawing.height - _BOTTOM
        drawing.label(self.left - _LEFT + 1, self.top - 7, y.title)
        self.legend_start = self.left + 4 if legend_rows else self.left - _LEFT + 14 + layout(y.title, LABEL_SIZE).width
        self.legend = (self.legend_start, 9.0)
        for value in y.ticks(7):
            height = self.at(x.low, value)[1]
            drawing.line((self.left, height), (self.right, height), stroke=0.3, ink=0.6 if value == 0 else 0.18)
            drawing.label(self.left - 3, height + 2.5, _tick(value, y, language), "right")
        for value in x.ticks(int((self.right - self.left) / (13 if x.whole else 34))):
            across = self.at(value, y.low)[0]
            drawing.line((across, self.bottom), (across, self.bottom + 2.5), stroke=0.5)
            drawing.label(across, self.bottom + 11, _tick(value, x, language), "centre")
        drawing.line((self.left, self.top), (self.left, self.bottom), (self.right, self.bottom))
        drawing.label((self.left + self.right) / 2, drawing.height - 4, x.title, "centre")

    def at(self, x: float, y: float) -> Point:
        across, up = (x - self.x.low) / self.x.span, (y - self.y.low) / self.y.span
        return self.left + across * (self.right - self.left), self.bottom - up * (self.bottom - self.top)

    def _key(self, name: Math) -> Point:
        """Room for a sample in the legend, with its name beside it."""
        width = 20 + layout(name, LABEL_SIZE).width
        x, y = self.legend
        if x + width > self.right + _RIGHT and x > self.legend_start:
            x, y = self.legend_start, y + 11
        self.drawing.label(x + 19, y, name)
        self.legend = (x + width + 8, y)
        return x, y - 2.5

    def curve(
        self, xs: Value, ys: Value, name: Math | None = None, style: int = 0, stroke: float = 1.1, series: int = 0
    ) -> None:
        """What leaves the chart is cut off at its edge."""
        xs, ys = _thinned(np.asarray(xs, dtype=float), np.asarray(ys, dtype=float))
        dash = DASHES[style % len(DASHES)]
        inside = np.flatnonzero((ys >= self.y.low) & (ys <= self.y.high))
        for run in np.split(inside, np.flatnonzero(np.diff(inside) > 1) + 1) if len(inside) else ():
            points = [
                *self._edge(xs, ys, run[0], -1),
                *(self.at(xs[n], ys[n]) for n in run),
                *self._edge(xs, ys, run[-1], 1),
            ]
            self.drawing.items.append(Shape(points, stroke, dash, series=series))
        if name:
            x, y = self._key(name)
            self.drawing.line((x, y), (x + 16, y), stroke=stroke, dash=dash)

    def _edge(self, xs: Value, ys: Value, last: int, step: int) -> list[Point]:
        beyond = last + step
        if not 0 <= beyond < len(xs) or not np.isfinite(ys[beyond]):
            return []
        edge = float(np.clip(ys[beyond], self.y.low, self.y.high))
        return [self.at(xs[last] + (xs[beyond] - xs[last]) * (edge - ys[last]) / (ys[beyond] - ys[last]), edge)]

    def point(self, x: float, y: float, name: Math | None = None) -> None:
        self.drawing.dot(*self.at(x, y))
        if name:
            across, up = self._key(name)
            self.drawing.dot(across + 12, up)

    def area(self, corners: Sequence[Point], fill: float, name: Math | None = None, stroke: float = 0) -> None:
        if corners:
            self.drawing.area(*(self.at(*corner) for corner in corners), fill=fill, stroke=stroke)
        if name:
            x, y = self._key(name)
            self.drawing.box(x + 7, y - 3, x + 16, y + 3, fill, stroke)

    def bars(self, starts: Value, width: float, heights: Value, fill: float, name: Math | None = None) -> None:
        for x, height in zip(starts, heights, strict=True):
            self.area([(x, 0), (x, height), (x + width, height), (x + width, 0)], fill, stroke=0.4)
        self.area([], fill, name, stroke=0.4)


def _tick(value: float, axis: Axis, language: str) -> Math:
    return amount_math(Amount(value / axis.unit.scale, Unit(), exact=True), language)


def _thinned(xs: Value, ys: Value) -> tuple[Value, Value]:
    """Fewer points than a page can show apart, keeping every peak."""
    if len(xs) <= _MOST_POINTS:
        return xs, ys
    groups = np.array_split(np.arange(len(xs)), _MOST_POINTS // 2)
    kept = np.unique([group[pick(ys[group])] for group in groups for pick in (np.argmin, np.argmax)])
    return xs[kept], ys[kept]
