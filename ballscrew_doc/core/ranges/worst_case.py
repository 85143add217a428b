"""From the calculation at the nominal values to one whose checks hold over all ranges."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..formulas.symbols import Symbol
from ..model.checks import Outcome, Worst
from ..model.ranges import Extent, Point
from ..model.steps import Unavailable
from ..runs.calculation import Calculation
from ..words.text import Amount, Text, joined, verbatim
from ..words.warnings import WarningText, warning
from .scores import NO_VALUE
from .search import Changes, Ranged, Search

_NUDGE = 1e-4  # of a range, for a slope
_NO_VALUE = warning(
    "no-value-in-range",
    "Some values within the ranges give no result: with {point}, there is no value. {why} No check that rests on it "
    "can pass.",
    "Manche Werte innerhalb der Bereiche ergeben kein Ergebnis: Mit {point} gibt es keinen Wert. {why} Kein Nachweis, "
    "der darauf beruht, kann erfüllt sein.",
    "At some point of the ranges, a step has no value or the design is impossible. Narrow the range, or change the "
    "design.",
)
_NO_VALUE_WITH = Text("it has no value with {point}", "hat keinen Wert mit {point}")
_WITH = Text("With {point}: {warning}", "Mit {point}: {warning}")


def point_text(point: Point) -> Text:
    """The inputs that are not at their nominal values."""
    moved = ((one, value) for one, value in point.items() if value != one.nominal)
    return joined(joined([one.key, Amount(value, one.symbol.unit, 10, exact=True)], " = ") for one, value in moved)


def _extents(search: Search, guaranteed: Sequence[Symbol]) -> Iterator[tuple[Symbol, Extent]]:
    ranges, (low, high) = search.ranged.ranges, (search.low[0], search.high[0])
    nudges = np.diag((high - low) * _NUDGE)
    around = (low + high) / 2 + np.concatenate([nudges[:1] * 0, nudges, -nudges])
    batch = search.batch_at(np.zeros(len(around), int), around)
    for symbol, (largest, least) in zip(search.results, search.best[0, len(search.ids) :].reshape(-1, 2), strict=True):
        middle, *nearby = batch.of(symbol)
        up, down = np.reshape(nearby, (2, -1))
        parts = np.where(np.abs(up - down) <= 1e-14 * abs(middle), 0, up - down) / (4 * _NUDGE)
        yield (
            symbol,
            Extent(-least, largest, symbol in guaranteed, middle, dict(zip(ranges, parts.tolist(), strict=True))),
        )


def _guaranteed(nominal: Calculation, search: Search) -> tuple[list[Symbol], list[str]]:
    """The results whose extremes are enclosed, and the checks that are sure to pass."""
    spans = search.best[0, len(search.ids) :].reshape(-1, 2).sum(axis=1)
    own = [(symbol, span) for symbol, span in zip(search.results, spans, strict=True) if symbol.own]
    checks = [one for one in nominal.outcomes if one.passed and one.check.topic.startswith("own")]
    if not own and not checks:
        return [], []
    from .guarantee import Enclosing  # an axis does without mpmath

    enclosing = Enclosing(nominal, search)
    sure = [outcome.check.id for outcome in checks if enclosing.is_sure_to_pass(outcome)]
    closed = [symbol for symbol, span in own if enclosing.has_closed(symbol, span)]
    enclosing.hand_over()
    return closed, sure


def _new_warnings(known: Sequence[WarningText], found: Mapping[str, tuple[Point, Calculation]]) -> list[WarningText]:
    """A warning that is known comes again only if it has become an open question."""
    said = {(one.id, flag) for one in known for flag in (False, one.is_open_question)}
    new = []
    for point, calculation in found.values():
        for one in (one for one in calculation.raised if (one.id, one.is_open_question) not in said):
            said |= {(one.id, False), (one.id, one.is_open_question)}
            new.append(one.worded(_WITH(point=point_text(point), warning=one)))
    return new


def _at_its_worst(nominal: Outcome | None, there: Outcome | None, worst: Worst) -> Outcome | None:
    """A check that does not run at the nominal values counts if it fails elsewhere."""
    has_run = nominal is not None and nominal.passed is not None
    if there is None or not (has_run or there.status == "fail"):
        return nominal
    if there.gap:
        gap = Unavailable("undefined", _NO_VALUE_WITH(point=point_text(worst.point)), there.gap.keys)
        there = replace(there, stated=True, gap=gap)
    return replace(there, worst=replace(worst, nominal=nominal if has_run else None))


def over_the_ranges(
    nominal: Calculation, ranged: Ranged, calculated_at: Callable[[Changes], Calculation]
) -> Calculation:
    """`calculated_at` also gives a calculation for a point at which some steps have no value."""
    results = [
        symbol
        for symbol in nominal.results
        if symbol in nominal.steps and (symbol.result or symbol in nominal.model.headlines)
    ]
    search = Search(ranged, {}, results=results)
    search.run()
    closed, sure = _guaranteed(nominal, search)
    search.tidy()
    known = {tuple(one.nominal for one in ranged.ranges): nominal}
    outcomes, found = {one.check.id: one for one in nominal.outcomes}, dict[str, tuple[Point, Calculation]]()
    for goal, id in enumerate(search.ids):
        if search.best[0, goal] <= NO_VALUE and (id not in outcomes or outcomes[id].gap):
            continue
        point = search.rounded_point(goal)
        if (key := tuple(point.values())) not in known:
            known[key] = calculated_at({one.place: value for one, value in point.items() if value != one.nominal})
        there = next((one for one in known[key].outcomes if one.check.id == id), None)
        is_sure = id in sure and there is not None and there.status == "pass"
        if outcome := _at_its_worst(outcomes.get(id), there, Worst(point, known[key].values, None, is_sure)):
            outcomes[id], found[id] = outcome, (point, known[key])
    raised = [*nominal.raised, *_new_warnings(nominal.raised, found)]
    if search.without_value:
        shares, why = search.without_value
        raised.insert(0, _NO_VALUE(point=point_text(search.point(shares)), why=verbatim(f"({why}.)")))
    return replace(
        nominal,
        outcomes=tuple(outcomes.values()),
        raised=tuple(raised),
        ranges=ranged.ranges,
        extents=dict(_extents(search, closed)),
        at_worst={id: calculation for id, (_, calculation) in found.items()},
        points_tried=search.tried,
    )
