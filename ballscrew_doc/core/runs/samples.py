"""Symbols with no value are given some, to check a derived formula or a claim by its numbers."""

import random
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice

import numpy as np

from ..errors import FormulaError
from ..formulas.evaluate import evaluate
from ..formulas.symbols import Symbol
from ..formulas.tree import Comparison, Node, Variable, required_comparisons
from ..model.steps import Unavailable
from .run import Run

_NEAR, _FAR = [0.3] * 6 + [1.0] * 6, [1.0, 2.0, 3.0, 6.0] * 12  # decades to each side of 1, in the symbol's unit


def without_value(run: Run, among: Iterable[Symbol] | None = None) -> list[Symbol]:
    symbols = run.model.symbols.values() if among is None else among
    return [symbol for symbol in symbols if symbol.has_no_value and not run.given(symbol)]


def sample_runs(run: Run, conditions: Sequence[Node] = ()) -> Iterator[Run]:
    """Always the same ones, with values near 1 first. Just the run itself if all symbols have their values."""
    free, chance = without_value(run), random.Random(1)
    if not free:
        yield run
        return
    for number, decades in enumerate(_NEAR + _FAR):
        signs = [1 if symbol.domain.low >= 0 or number < 2 else chance.choice((1, -1)) for symbol in free]
        sizes = [float(f"{10 ** chance.uniform(-decades, decades):.3g}") * symbol.unit.scale for symbol in free]
        values = {symbol: sign * size for symbol, sign, size in zip(free, signs, sizes, strict=True)}
        for bound in required_comparisons(conditions) * 2:
            values |= _moved_inside(run, values, bound, chance.random() * 10.0 ** -(number % 4))
        yield run.trial(dict(values.items()))


def _moved_inside(run: Run, values: Mapping[Symbol, float], bound: Comparison, share: float) -> dict[Symbol, float]:
    """A symbol that stands alone on one side of a condition that it misses is moved across."""
    sample = run.trial(dict(values.items()))
    with suppress(Unavailable, FormulaError):
        for (bare, other), sign in ((bound.operands, 1), (bound.operands[::-1], -1)):
            if isinstance(bare, Variable) and bare.symbol in values and not np.all(sample.where(bound)):
                limit, scale = evaluate(other, sample.values), bare.symbol.unit.scale
                step = sign * {"<": -1, "=": 0}.get(bound.name[0], 1) * share * (np.max(np.abs(limit)) or scale)
                new = float(f"{(np.max(limit) + step) / scale:.{6 if step else 15}g}") * scale
                if bare.symbol.domain.contains(new):
                    return {bare.symbol: new}
    return {}


def runs_with_values(run: Run, needed: Iterable[Symbol], count: int) -> list[Run]:
    """The first samples in which all of these have a value."""
    symbols = list(needed)

    def has_all(sample: Run) -> bool:
        try:
            return not any(map(sample.gap, symbols))
        except FormulaError:
            return False

    return list(islice(filter(has_all, sample_runs(run)), count))
