"""A batch that gives one number for each check at each point: the higher, the worse.

From the lowest up: a pass with no ratio, a pass, no value, a fail, and a fail with no ratio.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..formulas.symbols import Symbol, Value
from ..model.checks import Outcome, excess_of
from ..runs.batch import Batch
from ..runs.calculation import complete
from ..runs.run import Run

NO_VALUE = 200.0
_FAILS, _WITH_NO_RATIO = 1000.0, 2000.0


def _score(outcome: Outcome, run: Run) -> Value:
    if outcome.gap:
        return NO_VALUE if outcome.gap.cause in ("refused", "undefined", "missing") else -np.inf
    with np.errstate(all="ignore"):
        score = np.log(np.maximum(outcome.utilisation, 1e-300))
        if np.isnan(score).any():
            excess = np.nan_to_num(excess_of(outcome.condition, run.values)) if outcome.condition else 0.0
            excess = excess.max(axis=-1, keepdims=True) if np.ndim(excess) else excess  # type: ignore[union-attr]
            by_size = np.sign(excess) * np.log1p(np.minimum(np.abs(excess), 1e200) / 1e-30)
            score = np.where(np.isnan(score), by_size + np.where(outcome.passed, -1, 1) * _WITH_NO_RATIO, score)
    return np.where(outcome.passed, score, _FAILS + np.maximum(score, 0))


def statuses_of(scores: Value) -> Value:
    """Empty where the check does not apply."""
    return np.select([scores > NO_VALUE, scores == NO_VALUE, scores > -np.inf], ["fail", "skipped", "pass"], "")


def passes_with_no_ratio(scores: Value) -> Value:
    return scores < -_FAILS


def ratios_of(scores: Value) -> Value:
    own = np.where(scores > NO_VALUE, scores - _FAILS, scores)
    has_one = (np.abs(own) < 700) & (scores != NO_VALUE)
    return np.where(has_one, np.exp(np.where(has_one, own, 0)), np.nan)


@dataclass
class Scores(Batch):
    """A point at which one step has no value still has the checks that do not rest on that step."""

    by_check: dict[str, Value] = field(default_factory=dict)

    def _outcomes(self, run: Run) -> Sequence[Outcome]:
        return complete(run, strictly=False)

    def _store(self, group: Value, run: Run, outcomes: Sequence[Outcome], wanted: Sequence[Symbol] | None) -> None:
        if run.problems:
            self.problems[group] = str(run.problems[0])
        for symbol in (symbol for symbol in wanted or () if symbol in run.values):
            self.values.setdefault(symbol, np.full(self.count, np.nan))[group] = np.ravel(run.values[symbol])
        for outcome in outcomes:
            scores = self.by_check.setdefault(outcome.check.id, np.full(self.count, -np.inf))
            scores[group] = np.ravel(_score(outcome, run))
