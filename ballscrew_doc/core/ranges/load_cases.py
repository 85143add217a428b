"""A calculation with those of its load cases."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..formulas.symbols import Choice, Symbol, Value
from ..model.inputs import Given
from ..runs.calculation import Calculation
from ..words.text import Text
from ..words.warnings import WarningText, warning

_IN_CASE = Text("In the load case “{name}”: {warning}", "Im Lastfall „{name}“: {warning}")
_NO_EFFECT = warning(
    "load-case-without-effect",
    "None of its checks rests on {keys}. Add the check that does to its list, or remove the key.",
    "Keiner seiner Nachweise beruht auf {keys}. Den betroffenen Nachweis aufnehmen oder den Schlüssel entfernen.",
    "A load case changes a value, but lists only checks on which that value has no effect.",
)


def bearing_on_its_checks(case: Calculation, of_the_reader: Sequence[WarningText], keys: Sequence[str]) -> Calculation:
    """A case that lists its checks is not warned of the others, such as the motor's in an emergency stop.

    `keys` are those that the case sets.
    """
    reasonings = [step.reasoning for symbol, step in case.steps.items() if symbol in case.behind_checks]
    said = (one for reasoning in (*reasonings, *(o.reasoning for o in case.outcomes)) for one in reasoning.warnings)
    ids = {"no-value-in-range", *(one.id for one in (*said, *of_the_reader))}
    kept = (one for one in case.raised if one.id in ids or one.is_open_question or one.is_contradiction)
    used = {item.key for item in case.behind_checks}
    idle = [key for key in keys if key not in used] if case.complete else []
    return replace(case, raised=(*kept, *([_NO_EFFECT(keys=", ".join(idle))] if idle else [])))


def _of_the_cases(main: Calculation, cases: Mapping[str, Calculation]) -> Iterator[WarningText]:
    said = {(one.id, flag) for one in main.raised for flag in (False, one.is_open_question)}
    for name, case in cases.items():
        new = (one for one in case.raised if (one.id, one.is_open_question) not in said)
        yield from (one.worded(_IN_CASE(name=name, warning=one)) for one in new)


def with_cases(main: Calculation, cases: Mapping[str, Calculation]) -> Calculation:
    return replace(main, cases=cases, raised=(*main.raised, *_of_the_cases(main, cases)))


def twin_in(main: Calculation, item: Symbol | Choice) -> Symbol | Choice | None:
    """A load case has own symbols of its own."""
    if isinstance(item, Choice):
        return next((one for one in main.model.choices if one.key == item.key), None)
    return main.model.symbols.get(item.name) if item.own else item


def are_alike(one: Value, other: Value) -> bool:
    if one is None or other is None or isinstance(one, str):
        return bool(one is other or (isinstance(one, str) and one == other))
    return np.shape(one) == np.shape(other) and bool(np.allclose(one, other, rtol=1e-12, atol=0, equal_nan=True))


def changed_inputs(main: Calculation, other: Calculation) -> list[Symbol | Choice]:
    def is_kept(item: Symbol | Choice, given: Given) -> bool:
        before = main.inputs.given.get(twin_in(main, item) or item)
        return bool(before and are_alike(before.value, given.value) and before.limits == given.limits)

    return [item for item, given in other.inputs.given.items() if not is_kept(item, given)]
