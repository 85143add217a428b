"""All the keys that a check lacks. A rule stops at the first that it needs, so the check is tried with examples."""

from dataclasses import replace

from ..formulas.symbols import Choice, Symbol, Value, whole_key
from ..model.checks import Outcome
from ..model.model import Model
from ..model.steps import Unavailable
from .run import Run

_MOST_TRIALS = 6


def _example_for(model: Model, key: str) -> dict[Symbol | Choice, Value]:
    """Nothing for a table, such as a duty."""
    symbols = [one for one in model.symbols.values() if whole_key(one.key) == key and not one.index and not one.own]
    if symbols:  # the first that the key can stand for, or all its parts
        return {one: one.example for one in symbols if one is symbols[0] or one.key != key}
    return {choice: next(iter(choice.options)) for choice in model.choices if choice.key == key}


def with_all_lacking_keys(run: Run, outcome: Outcome) -> Outcome:
    if not outcome.gap or not outcome.gap.keys:
        return outcome
    keys, new = list(outcome.gap.keys), list(outcome.gap.keys)
    for _ in range(_MOST_TRIALS):
        if not (examples := {item: value for key in new for item, value in _example_for(run.model, key).items()}):
            break
        run = run.trial(examples)
        tried = run.outcome(outcome.check)
        new = [key for key in tried.gap.keys if key not in keys] if tried and tried.gap else []
        keys += new
    return replace(outcome, gap=Unavailable(outcome.gap.cause, outcome.gap.reason, keys))
