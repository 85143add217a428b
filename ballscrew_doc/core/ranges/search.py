"""The search for worst points and extremes, for one design or for all points of a study at once.

A place in the ranges is a share from 0 to 1 for each input. First come the corners and a fixed sample inside. Beyond
a dozen ranges the corners are sampled too. Then each goal climbs from its best place: every input is moved alone, to
its ends and by a step, and all moves that helped are tried together. So the corner to which the slopes point is found.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ..formulas.symbols import Symbol, Value
from ..model.inputs import Inputs
from ..model.model import Model
from ..model.ranges import Place, Point, Range
from ..runs.batch import Batch, texts
from .scores import NO_VALUE, Scores, passes_with_no_ratio, ratios_of, statuses_of

Changes = Mapping[Place, Value]
_MOST_SAMPLES, _FEWEST_SAMPLES, _SAMPLES_IN_ALL = 512, 12, 60_000
_MOST_ROUNDS, _FIRST_STEP, _LAST_STEP = 90, 0.25, 2e-5
_LAST_STEP_WITH_NO_RATIO = 1e-14  # a check such as a != b fails at a single point
_BETTER = 1e-11
_FAR_FROM_FAILING = np.log(0.4)
_MOST_NUMBERS = 4_000_000
_NO_VALUE_SOMEWHERE = "it has no value at some point of the ranges"


@dataclass(frozen=True)
class Ranged:
    model: Model
    ranges: Sequence[Range]
    inputs_with: Callable[[Changes], Inputs]


def _evenly_spread(count: int, dimensions: int) -> Value:
    """Multiples of the roots of the primes, which fill a cube evenly and are the same everywhere."""
    primes = [n for n in range(2, 240) if all(n % divisor for divisor in range(2, n))][:dimensions]
    return np.outer(np.arange(1, count + 1), np.sqrt(primes)) % 1


class Search:
    """Its goals are the checks, and then the largest and the least value of each of `results`."""

    def __init__(self, ranged: Ranged, changes: Changes, count: int = 1, results: Sequence[Symbol] = ()) -> None:
        """A change is an option, or an array with a value for each of the `count` designs."""
        self.ranged, self.changes, self.results = ranged, changes, results
        self.ids = [check.id for check in ranged.model.checks]
        self.nominal = np.column_stack([changes.get(one.place, np.full(count, one.nominal)) for one in ranged.ranges])
        ends = [one.around(self.nominal[:, at]) for at, one in enumerate(ranged.ranges)]
        self.low, self.high = (np.column_stack(end) for end in zip(*ends, strict=True))
        self.home = self.shares_of(self.nominal)
        self.best = np.full((count, len(self.ids) + 2 * len(results)), -np.inf)
        self.places = np.repeat(self.home[:, None], self.best.shape[1], axis=1)
        self.tried = 0
        self.without_value: tuple[Value, str] | None = None  # the first such place, and why

    def shares_of(self, values: Value) -> Value:
        width = self.high - self.low
        return np.clip((values - self.low) / np.where(width > 0, width, 1), 0, 1)

    def values_at(self, designs: Value, shares: Value) -> Value:
        low, high = self.low[designs], self.high[designs]
        inside = np.clip(low + shares * (high - low), low, high)
        return np.select(
            [shares == self.home[designs], shares == 0, shares == 1], [self.nominal[designs], low, high], inside
        )

    def point(self, shares: Value) -> Point:
        exact = self.values_at(np.zeros(1, int), shares[None])[0]
        return dict(zip(self.ranged.ranges, exact.tolist(), strict=True))

    def rounded_point(self, goal: int) -> Point:
        """A check's worst point with few digits, to be worked by hand, unless that would hide how bad it is."""
        point, (low, high) = self.point(self.places[0, goal]), (self.low[0], self.high[0])
        exact, scales = np.array([*point.values()]), np.array([one.symbol.unit.scale for one in point])
        grid = 10 ** np.floor(np.log10(np.where(high > low, high - low, 1) / scales) - 5) * scales
        is_inside = (exact != low) & (exact != high) & (exact != self.nominal[0])
        if not is_inside.any():
            return point
        rounded = np.where(is_inside, np.clip(np.round(exact / grid) * grid, low, high), exact)
        score = self.batch_at(np.zeros(1, int), rounded[None]).by_check.get(self.ids[goal], [-np.inf])[0]
        is_as_bad = statuses_of(score) == statuses_of(self.best[0, goal]) and score > self.best[0, goal] - 1e-4
        return dict(zip(point, rounded.tolist(), strict=True)) if is_as_bad else point

    def batch_at(self, designs: Value, values: Value) -> Scores:
        def inputs_for(group: Value) -> Inputs:
            study = {p: v if isinstance(v, str) else v[designs[group], None] for p, v in self.changes.items()}
            return self.ranged.inputs_with(
                study | {r.place: values[group, at, None] for at, r in enumerate(self.ranged.ranges)}
            )

        batch = Scores(len(designs))
        batch.add(self.ranged.model, inputs_for, np.arange(len(designs)), self.results)
        self.tried += len(designs)
        return batch

    def scores_at(self, designs: Value, shares: Value) -> tuple[Value, Value]:
        """Those of the distinct places, and which of these each place is. Whatever is better for a goal is kept."""
        places = np.ascontiguousarray(np.column_stack([designs, shares]))
        _, first, which = np.unique(places.view(f"V{places[0].nbytes}").ravel(), return_index=True, return_inverse=True)
        order = np.argsort(first)  # the first of several equally bad places wins
        first, which = first[order], np.argsort(order)[which]
        designs, shares = designs[first], shares[first]
        batch = self.batch_at(designs, self.values_at(designs, shares))
        never = np.full(len(designs), -np.inf)
        extremes = [np.nan_to_num(sign * batch.of(one), nan=-np.inf) for one in self.results for sign in (1, -1)]
        scores = np.column_stack([*(batch.by_check.get(id, never) for id in self.ids), *extremes, never])[:, :-1]
        if self.without_value is None and len(faulty := np.flatnonzero(batch.problems != "")):
            self.without_value = shares[faulty[0]], batch.problems[faulty[0]]
        top = self.best.copy()
        np.maximum.at(top, designs, scores)
        rows, goals = (
            one[::-1] for one in np.nonzero((scores == top[designs]) & self._beats(scores, self.best[designs]))
        )
        self.best[designs[rows], goals], self.places[designs[rows], goals] = scores[rows, goals], shares[rows]
        return scores, which

    @staticmethod
    def _beats(new: Value, old: Value) -> Value:
        return new > np.where(np.isfinite(old), old + _BETTER * np.abs(np.nan_to_num(old, neginf=0)), old)

    def start(self, samples: int) -> None:
        count, dimensions = self.home.shape
        inside = _evenly_spread(samples, dimensions)
        has_few = 2**dimensions <= 8 * samples
        corners = np.array([*product((0.0, 1.0), repeat=dimensions)]) if has_few else inside.round()
        alone = self._moved(self.home, np.broadcast_to([0.0, 1.0], (count, dimensions, 2))).reshape(
            count, -1, dimensions
        )
        shared = np.broadcast_to(np.concatenate([corners, inside]), (count, len(corners) + samples, dimensions))
        places = np.concatenate([self.home[:, None], alone, shared], axis=1)
        self.scores_at(np.repeat(np.arange(count), places.shape[1]), places.reshape(-1, dimensions))

    @staticmethod
    def _moved(places: Value, moves: Value) -> Value:
        """For each place, input and move: the place with just that input moved."""
        return np.where(np.eye(places.shape[1], dtype=bool)[:, None], moves[..., None], places[:, None, None])

    def climb(self, is_worth_it: Callable[[Value, int], Value] = lambda scores, round: True) -> None:
        designs, goals = np.nonzero(np.isfinite(self.best) & (self.best != NO_VALUE))
        steps = np.full(len(goals), _FIRST_STEP)
        for number in range(_MOST_ROUNDS):
            best = self.best[designs, goals]
            last = np.where((goals < len(self.ids)) & passes_with_no_ratio(best), _LAST_STEP_WITH_NO_RATIO, _LAST_STEP)
            going = np.flatnonzero((steps >= last) & is_worth_it(best, number))
            if not len(going):
                return
            designs, goals, steps = designs[going], goals[going], steps[going]
            places, before = self.places[designs, goals], self.best[designs, goals]
            near = np.clip(places[..., None] + steps[:, None, None] * np.array([-1, 1]), 0, 1)
            moves = np.concatenate([np.broadcast_to([0.0, 1.0], near.shape), near], axis=-1)
            tried = self._moved(places, moves).reshape(-1, places.shape[1])
            scores, which = self.scores_at(np.repeat(designs, moves[0].size), tried)
            own = scores[which.reshape(moves.shape), goals[:, None, None]]
            best_moves = np.take_along_axis(moves, own.argmax(axis=-1)[..., None], -1)[..., 0]
            helps = self._beats(own.max(axis=-1), before[:, None])
            if (several := helps.sum(axis=1) > 1).any():
                self.scores_at(designs[several], np.where(helps, best_moves, places)[several])
            matters = self._beats(before[:, None], own[..., 2:].min(axis=-1))
            may_peak = (matters & (places > 0) & (places < 1)).any(axis=1)
            steps = np.where(self._beats(self.best[designs, goals], before), steps, steps / 4 * may_peak)

    def run(self) -> None:
        self.start(_MOST_SAMPLES)
        self.climb()

    def tidy(self) -> None:
        """At a check's worst point, the inputs that do not matter go back to their nominal values."""
        goals = np.arange(len(self.ids))
        if not len(goals):
            return
        places, best, home = self.places[0, goals], self.best[0, goals], self.home[0]
        tried = self._moved(places, np.broadcast_to(home[:, None], (*places.shape, 1))).reshape(-1, len(home))
        scores, which = self.scores_at(np.zeros(len(tried), int), tried)
        tidied = np.where(self._beats(best[:, None], scores[which.reshape(places.shape), goals[:, None]]), places, home)
        scores, which = self.scores_at(np.zeros(len(goals), int), tidied)
        as_bad = ~self._beats(self.best[0, goals], scores[which, goals])
        self.places[0, goals[as_bad]] = tidied[as_bad]


def judge_at_their_worst(batch: Batch, points: Value, ranged: Ranged, changes: Changes) -> None:
    """Some points of a study, which the batch holds at their nominal values."""
    samples = int(np.clip(_SAMPLES_IN_ALL // len(points), _FEWEST_SAMPLES, _MOST_SAMPLES))
    dimensions, checks = len(ranged.ranges), len(ranged.model.checks)
    at_once = max(_MOST_NUMBERS // (dimensions * (4 * dimensions * checks + 9 * samples)), 1)
    for start in range(0, len(points) if checks else 0, at_once):
        group = points[start : start + at_once]
        search = Search(ranged, {p: v if isinstance(v, str) else v[group] for p, v in changes.items()}, len(group))
        search.start(samples)
        search.climb(lambda scores, round: (round < 2) | ((scores > _FAR_FROM_FAILING) & (scores < NO_VALUE)))
        for id, scores in zip(search.ids, search.best.T, strict=True):
            statuses, ran = (
                statuses_of(scores),
                batch.statuses_of(id)[group] != "skipped",
            )
            if (counts := ran | (statuses == "fail")).any():
                why = texts(len(group), _NO_VALUE_SOMEWHERE)
                batch.worsen(group, id, np.where(counts, statuses, ""), ratios_of(scores), why)
