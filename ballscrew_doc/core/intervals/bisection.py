"""The least value of a formula over a box, enclosed by cutting the box wherever the bound is lowest."""

import heapq
import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count

from mpmath import iv

from ..errors import FormulaError
from ..formulas.slopes import derivative_of
from ..formulas.symbols import Symbol
from ..formulas.tree import Node, Variable, required_comparisons, size, symbols_in
from .enclosure import Box, Enclosure, Ends, NoValue, ends

_ROUNDS = 3
_LARGEST_SLOPE = 3000  # parts


@dataclass
class Least:
    bound: float = -math.inf  # no value is below it
    value: float = math.inf  # the value at `point` is at most this
    point: Mapping[Symbol, float] = field(default_factory=dict)
    gap: Mapping[Symbol, float] = field(default_factory=dict)  # a point at which it has no value
    boxes: int = 0
    is_whole: bool = True  # whether it was shown to have a value everywhere


def box_from(conditions: Sequence[Node]) -> dict[Symbol, Ends]:
    """It holds all points that meet the conditions. Only those with a bare symbol on one side narrow it."""
    box = {symbol: (-math.inf, math.inf) for condition in conditions for symbol in symbols_in(condition)}
    for comparison in required_comparisons(conditions) * _ROUNDS:
        for (bare, other), below in ((comparison.operands, "<"), (comparison.operands[::-1], ">")):
            if isinstance(bare, Variable) and comparison.name != "!=":
                with suppress(NoValue, FormulaError):
                    (low, high), (least, most) = box[bare.symbol], ends(Enclosure(box).of(other))
                    is_equal, is_below = comparison.name == "==", comparison.name[0] == below
                    low = max(low, least) if is_equal or not is_below else low
                    high = min(high, most) if is_equal or is_below else high
                    box[bare.symbol] = (low, max(low, high))
    return box


def middle(low: float, high: float) -> float:
    """By size, where the ends lie decades apart."""
    if low == high or (math.isinf(low) and math.isinf(high)):
        return low if low == high else 0.0
    if high <= 0:
        return -middle(-high, -low)
    if math.isinf(low) or math.isinf(high):
        return 0.0 if low < 0 else min(max(4 * low, low * low, 1.0), max(low, 1e300))
    return math.sqrt(low) * math.sqrt(high) if 0 < 100 * low < high else low / 2 + high / 2


class _Search:
    def __init__(self, formula: Node, box: Box, conditions: Sequence[Node]) -> None:
        self.formula, self.conditions, self.whole, self.least = formula, conditions, box, Least()
        self.slopes: dict[Symbol, Node] = {}
        with suppress(FormulaError):
            slopes = {one: derivative_of(formula, one) for one in box if box[one][0] < box[one][1]}
            self.slopes = slopes if all(size(slope) <= _LARGEST_SLOPE for slope in slopes.values()) else {}

    def bounded(self, box: Box) -> tuple[float, bool, Box, Symbol | None] | None:
        """Its bound, whether it has a value throughout, the box, and where to cut. None if nothing in it counts."""
        self.least.boxes += 1
        try:
            held = [Enclosure(box).holds(condition) for condition in self.conditions]
            if False in held:
                return None
            over = Enclosure(box)
            bound = ends(over.of(self.formula))[0]
        except NoValue:
            self.least.is_whole = False
            self.least.gap = {one: middle(*box[one]) for one in box}
            return None
        is_whole, slopes = over.is_whole, self._slopes(over)
        # Where it only rises or only falls with a symbol, its least value lies on a face of the box.
        faces = {
            one: (end, end)
            for one, (low, high) in slopes.items()
            if all(held) and (low >= 0 or high <= 0) and math.isfinite(end := box[one][0 if low >= 0 else 1])
        }
        if faces:
            return self.bounded({**box, **faces})
        centre = {one: middle(*box[one]) for one in box}
        if (there := self._at(centre)) and slopes:
            steps = (iv.mpf(slope) * (iv.mpf(box[one]) - centre[one]) for one, slope in slopes.items())
            bound = max(bound, ends(iv.mpf(there) + sum(steps))[0])
        wide = [one for one in box if box[one][0] < centre[one] < box[one][1]]
        weights = {one: (box[one][1] - box[one][0]) * max(map(abs, slopes[one])) for one in wide if one in slopes}
        by_slope = all(held) and weights and all(map(math.isfinite, weights.values()))
        weights = weights if by_slope else {one: self._share(one, box) for one in wide}
        return bound, is_whole, box, max(weights, key=weights.__getitem__, default=None)

    def _share(self, symbol: Symbol, box: Box) -> float:
        (low, high), (least, most) = box[symbol], self.whole[symbol]
        return (high - low) / (most - least) if math.isfinite(most - least) else math.atan(high) - math.atan(low)

    def _slopes(self, over: Enclosure) -> dict[Symbol, Ends]:
        if not (over.is_whole and over.is_continuous):
            return {}
        try:
            found = {one: ends(over.of(slope)) for one, slope in self.slopes.items() if len(set(over.box[one])) > 1}
        except (NoValue, FormulaError):
            return {}
        return found if over.is_whole else {}

    def _at(self, point: Mapping[Symbol, float]) -> Ends | None:
        there = Enclosure({one: (value, value) for one, value in point.items()})
        try:
            found = ends(there.of(self.formula))
            if found[1] < self.least.value and all(map(there.holds, self.conditions)) and there.is_whole:
                self.least.value, self.least.point = found[1], point
        except NoValue:
            return None
        return found


def least_of(
    formula: Node,
    box: Box,
    conditions: Sequence[Node],
    is_enough: Callable[[Least], bool],
    most_boxes: int,
    everywhere: bool = False,
) -> Least:
    """Over the points of the box that meet the conditions. Each symbol of both must be in the box.

    With `everywhere` there is no bound until the formula is known to have a value at each point.
    """
    search, order = _Search(formula, box, conditions), count()
    least, pending = search.least, list[tuple[float, int, bool, Box, Symbol | None]]()
    parts: Sequence[Box] = [box]
    while True:
        for bound, is_whole, part, cut in filter(None, map(search.bounded, parts)):
            heapq.heappush(
                pending, (bound if is_whole or not everywhere else -math.inf, next(order), is_whole, part, cut)
            )
        least.bound = pending[0][0] if pending else math.inf
        if everywhere and not least.is_whole:
            return least
        if not pending or is_enough(least) or least.boxes >= most_boxes or (symbol := pending[0][4]) is None:
            least.is_whole &= all(entry[2] for entry in pending)
            return least
        part = heapq.heappop(pending)[3]
        (low, high), at = part[symbol], middle(*part[symbol])
        parts = [{**part, symbol: (low, at)}, {**part, symbol: (at, high)}]
