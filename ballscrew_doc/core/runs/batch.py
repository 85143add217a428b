"""Many variants of one calculation at once, on arrays.

The rules run exactly as for a single design. Where the points disagree on a decision, the run stops and starts
again for each of the two groups, so no case distinction exists a second time.
"""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field

import numpy as np

from ...progress import doing
from ..errors import InputError
from ..formulas.symbols import Symbol, Value
from ..model.checks import IN_PART, Outcome, is_complete, lacking, verdict_of, worst_verdict
from ..model.inputs import Inputs
from ..model.model import Model
from ..model.points import Split, TooMany
from .calculation import complete
from .claims import tried
from .run import Run

IMPOSSIBLE = "impossible"
_AT_ONCE = 50_000
_STATUSES = np.array(["fail", "pass"], dtype=object)


def texts(count: int, text: str = "") -> Value:
    """np.full would make a string of its own for each element."""
    return np.repeat(np.array([text], dtype=object), count)


@dataclass
class Batch:
    """Arrays with one element a point. NaN marks a value that a point does not have."""

    count: int
    row: int | None = None  # the one that is kept of a list
    verdicts: Value = field(init=False)
    problems: Value = field(init=False)
    complete: Value = field(init=False)
    lacking: Value = field(init=False)  # the ids of the essential checks that did not run, with commas
    values: dict[Symbol, Value] = field(default_factory=dict)
    statuses: dict[str, Value] = field(default_factory=dict)
    utilisations: dict[str, Value] = field(default_factory=dict)
    unmet: dict[str, Value] = field(default_factory=dict)  # why a stated requirement could not be checked
    failing_cases: dict[str, Value] = field(default_factory=dict)  # by name, the points at which each fails

    def __post_init__(self) -> None:
        self.verdicts = texts(self.count, IMPOSSIBLE)
        self.problems, self.lacking = texts(self.count), texts(self.count)
        self.complete = np.zeros(self.count, dtype=bool)

    @property
    def standings(self) -> Value:
        """The verdicts as they are shown, which tells a pass in part from a complete one."""
        return np.where((self.verdicts == "pass") & ~self.complete, texts(1, IN_PART), self.verdicts)

    def of(self, symbol: Symbol) -> Value:
        return self.values.get(symbol, np.full(self.count, np.nan))

    def statuses_of(self, id: str) -> Value:
        return self.statuses[id] if id in self.statuses else texts(self.count, "skipped")

    def ratios(self, id: str) -> Value:
        return self.utilisations.get(id, np.full(self.count, np.nan))

    def governing(self) -> tuple[Value, Value]:
        """The id and the utilisation of each point's worst check."""
        ids, ratios = texts(self.count), np.full(self.count, np.nan)
        worst = np.full(self.count, -1.0)
        for id, status in self.statuses.items():
            ratio = np.nan_to_num(self.utilisations[id])
            rank = np.where(status == "fail", 2 + ratio, np.where(status == "pass", ratio, -1.0))
            worse = rank > worst
            ids[worse], ratios[worse], worst[worse] = id, self.utilisations[id][worse], rank[worse]
        return ids, ratios

    def add(
        self,
        model: Model,
        inputs_for: Callable[[Value], Inputs],
        points: Value,
        wanted: Sequence[Symbol] | None = None,
    ) -> None:
        """Calculate the points with these numbers. `inputs_for` gives values of shape (points, 1)."""
        pending = [points[start : start + _AT_ONCE] for start in range(0, len(points), _AT_ONCE)]
        while pending:
            doing(f"calculating, {len(points) - sum(map(len, pending))} of {len(points)} points")
            group = pending.pop()
            try:
                with closing(Run(model, inputs_for(group))) as run:
                    self._store(group, run, self._outcomes(run), wanted)
            except TooMany as limit:
                pending += [group[start : start + limit.size] for start in range(0, len(group), limit.size)]
            except Split as split:
                pending += [group[split.mask], group[~split.mask]]
            except InputError as error:
                self.problems[group] = "; ".join(map(str, error.problems))

    def _outcomes(self, run: Run) -> Sequence[Outcome]:
        return (*complete(run), *filter(None, (tried(run, claim).outcome for claim in run.model.claims)))

    def worsen(self, points: Value, id: str, statuses: Value, ratios: Value, why_skipped: Value) -> None:
        """With what a check comes to elsewhere in the ranges or in a load case. An empty status changes nothing."""
        for table, empty in ((self.statuses, texts(self.count, "skipped")), (self.unmet, texts(self.count))):
            table.setdefault(id, empty)
        self.utilisations[id] = self.ratios(id)
        before, known = self.statuses[id][points], self.utilisations[id][points]
        fails, lacks = statuses == "fail", (statuses == "skipped") & (before != "fail")
        is_unmet = self.unmet[id][points] != ""
        passes = (statuses == "pass") & (before != "fail") & ~is_unmet
        self.statuses[id][points] = np.select([fails | lacks | passes], [statuses], before)
        worst = np.where((before == statuses) & ~np.isnan(ratios), np.fmax(known, ratios), ratios)
        self.utilisations[id][points] = np.where(fails | lacks | (passes & ~np.isnan(ratios)), worst, known)
        self.unmet[id][points[lacks]] = why_skipped[lacks]
        self.complete[points[lacks]] = False
        verdicts = np.select([fails, lacks, passes], ["fail", "incomplete", "pass"], "")
        is_possible = self.verdicts[points] != IMPOSSIBLE
        self.verdicts[points[is_possible]] = worst_verdict(self.verdicts[points], verdicts)[is_possible]

    def take_case(self, points: Value, name: str, case: "Batch") -> None:
        self.failing_cases.setdefault(name, np.zeros(self.count, dtype=bool))[points] = case.verdicts[points] == "fail"
        for id in {**case.statuses, **case.unmet}:
            statuses, ratios = case.statuses_of(id)[points], case.ratios(id)[points]
            why = (case.unmet[id] if id in case.unmet else texts(self.count))[points]
            self.worsen(points, id, np.where((statuses == "skipped") & (why == ""), "", statuses), ratios, why)
        impossible = points[(case.verdicts[points] == IMPOSSIBLE) & (self.verdicts[points] != IMPOSSIBLE)]
        self.verdicts[impossible], self.problems[impossible] = IMPOSSIBLE, f"{name}: " + case.problems[impossible]

    def _store(self, group: Value, run: Run, outcomes: Sequence[Outcome], wanted: Sequence[Symbol] | None) -> None:
        def put(table: dict, key: object, value: Value, empty: object) -> None:  # type: ignore[type-arg]
            if key not in table:
                table[key] = texts(self.count, empty) if isinstance(empty, str) else np.full(self.count, empty)
            table[key][group] = np.ravel(value)

        self.verdicts[group] = np.ravel(verdict_of(outcomes)).astype(object)
        self.complete[group] = is_complete(outcomes)
        self.lacking[group] = texts(1, ", ".join(outcome.check.id for outcome in lacking(outcomes)))
        for symbol in wanted if wanted is not None else run.results():
            if (not symbol.index or self.row is not None) and run.gap(symbol) is None:
                value = run.values[symbol]
                put(self.values, symbol, value[..., self.row] if symbol.index else value, np.nan)
        for outcome in outcomes:
            id = outcome.check.id
            if outcome.gap is None:
                put(self.statuses, id, _STATUSES[np.asarray(outcome.passed, dtype=int)], "skipped")
                put(self.utilisations, id, outcome.utilisation, np.nan)
            elif outcome.stated:
                put(self.unmet, id, str(outcome.gap.reason or "lacks " + ", ".join(outcome.gap.keys)), "")


def vary(model: Model, inputs: Inputs, symbol: Symbol, values: Value, wanted: Sequence[Symbol] | None = None) -> Batch:
    """The calculation for each of several values of one input."""
    batch = Batch(len(values))
    batch.add(model, lambda points: inputs.with_values({symbol: values[points, None]}), np.arange(len(values)), wanted)
    return batch
