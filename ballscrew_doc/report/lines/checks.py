"""A check as it is printed: both sides, the utilisation, and what would fix it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.errors import InputError
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Comparison, Item, Node, Number, Shown, Variable, negated
from ...core.meaning.zeros import is_temperature
from ...core.model.checks import Outcome, comparisons_in
from ...core.model.steps import Reasoning
from ...core.runs.batch import vary
from ...core.runs.calculation import Calculation, calculate
from ...core.runs.crossings import find_crossings, scan_points
from ...core.units.systems import shown_unit
from ...core.words.readings import OtherReading
from ...core.words.text import Amount, Sign, Text, joined
from ...core.words.warnings import WarningText
from ...typeset.formula import amount_math, relation_math
from ...typeset.nodes import Chain, Gap, Math, Words, row
from ..document import Block, Spans, Worked, separated
from ..precision import utilisation_amount
from ..summary import STATUS, Sides, sides_of
from .row_tables import term_tables
from .steps import StepPrinter

_CHECK = Text("Check: {title}", "Nachweis: {title}")
_UTILISATION = Text("utilisation {ratio}", "Ausnutzung {ratio}")
_AT_WORST = Text(
    "These are the nominal values. At its worst point in the ranges, the utilisation is {ratio}.",
    "Gerechnet ist hier mit Nennwerten. Am ungünstigsten Punkt der Bereiche ist die Ausnutzung {ratio}.",
)
_HOLDS_AT_WORST = Text(
    "These are the nominal values. It also holds at its worst point in the ranges.",
    "Gerechnet ist hier mit Nennwerten. Der Nachweis ist auch am ungünstigsten Punkt der Bereiche erfüllt.",
)
_FAILS_AT_WORST = Text(
    "These are the nominal values. It fails at its worst point in the ranges.",
    "Gerechnet ist hier mit Nennwerten. Am ungünstigsten Punkt der Bereiche ist der Nachweis nicht erfüllt.",
)
_REQUIRED = Text("required", "gefordert")
_PASSES_WITH = Text(
    "It passes with {symbol} = {new} in place of {old}.", "Der Nachweis wäre erfüllt mit {symbol} = {new} statt {old}."
)
_BREAKS = Text("These checks then fail: {titles}.", "Dann sind nicht erfüllt: {titles}.")
_CHANGE_INPUTS = Text("Change the values behind {condition}.", "Die Werte hinter {condition} ändern.")
_FIX = Text("How to fix it: ", "Abhilfe: ")
_MOST_ROWS_FOR_A_SEARCH = 2000
_MOST_DEEPER_LEVERS, _MOST_STEPS_FOR_THOSE = 6, 40


def _passing_value(calculation: Calculation, outcome: Outcome, lever: Symbol) -> Amount | None:
    id, present = outcome.check.id, float(calculation.values[lever])

    def attempt(values: Value) -> tuple[Mapping[str, Value], Mapping[str, Value]]:
        if calculation.varied:
            return calculation.varied.statuses_with(lever, values)
        batch = vary(calculation.model, calculation.inputs, lever, values, wanted=[])
        return batch.statuses, batch.utilisations

    def utilisation(values: Value) -> Value:
        return attempt(values)[1].get(id, np.full(len(values), np.nan))

    near = scan_points(lever.domain, present, decades=2)
    roots = find_crossings(utilisation, 1.0, near[near * present > 0][::8], explore=False).roots
    if not roots:
        return None
    root = min(roots, key=lambda value: abs(value - present))
    scale = shown_unit(lever.unit).scale
    step = 10.0 ** (np.floor(np.log10(abs(root) / scale)) - 2) * scale  # three figures
    rounded = np.array([np.round(root / step), (np.ceil if root > present else np.floor)(root / step)]) * step
    passing = rounded[np.array(attempt(rounded)[0].get(id, "")) == "pass"].ravel()
    return Amount(passing[0], lever.unit, exact=True) if len(passing) else None


def _if_it_can_be_built(calculation: Calculation, lever: Symbol, value: float) -> Calculation | None:
    """The design with this value, unless that contradicts its other inputs, as a span shorter than the stroke does."""
    try:
        if calculation.varied:
            fixed = calculation.varied.calculated_with(lever, value)
        else:
            fixed = calculate(calculation.model, calculation.inputs.with_values({lever: value}))
    except InputError:  # in a load case
        return None
    known = {_about(one) for one in calculation.raised}
    return None if any(one.is_contradiction and _about(one) not in known for one in fixed.raised) else fixed


def _about(warning: WarningText) -> str:
    return (warning.taken if isinstance(warning, OtherReading) else warning).plain()


def _with_status(calculation: Calculation, status: str) -> dict[tuple[str, str], Text]:
    """The titles of those checks, by load case and id."""
    return {
        (name, one.check.id): joined([name, one.check.title], ": ") if name else one.check.title
        for name, case in {"": calculation, **calculation.cases}.items()
        for one in case.outcomes
        if one.status == status
    }


class Fix(NamedTuple):
    advice: Text
    change: tuple[Symbol, Amount] | None  # the input and its new value


def _candidates(calculation: Calculation, outcome: Outcome) -> Iterator[tuple[Symbol, Amount]]:
    """Inputs with a value at which the check passes. A thicker pin comes before a higher permissible stress."""

    def passing(levers: Sequence[Symbol], most: int) -> Iterator[tuple[Symbol, Amount]]:
        given = [one for one in levers if one in calculation.inputs.given and one in calculation.values]
        return ((one, new) for one in given[:most] if (new := _passing_value(calculation, outcome, one)))

    def change(found: tuple[Symbol, Amount]) -> float:
        return abs(np.log(found[1].value / calculation.values[found[0]]))

    if outcome.condition and all(rows.count <= _MOST_ROWS_FOR_A_SEARCH for rows in calculation.inputs.rows.values()):
        deeper = outcome.check.deeper_levers
        if len(deeper) <= _MOST_DEEPER_LEVERS and len(calculation.steps) <= _MOST_STEPS_FOR_THOSE:
            yield from sorted(passing([one for one in deeper if not is_temperature(one.unit)], len(deeper)), key=change)
        yield from passing(outcome.check.levers, 3)


def suggested_fix(calculation: Calculation, outcome: Outcome) -> Fix:
    """The check's advice, and the value of an input with which the whole calculation was tried and passes it."""
    advice = [outcome.check.fix] if outcome.check.fix else []
    for lever, new in _candidates(calculation, outcome):
        if fixed := _if_it_can_be_built(calculation, lever, new.value):
            old = Amount(calculation.values[lever], lever.unit, exact=True)
            advice.append(_PASSES_WITH(symbol=Sign(lever.shown), new=new, old=old))
            passed = _with_status(calculation, "pass")
            if broken := [title for key, title in _with_status(fixed, "fail").items() if key in passed]:
                advice.append(_BREAKS(titles=joined(broken)))
            return Fix(joined(advice, " "), (lever, new))
    if not advice and outcome.condition:
        advice.append(_CHANGE_INPUTS(condition=Shown(outcome.condition)))
    return Fix(joined(advice, " "), None)


def check_blocks(printer: StepPrinter, outcome: Outcome, number: str, anchor: str, advice: Text | None) -> list[Block]:
    """With ranges, it is worked at the nominal values, and has the status of its worst point."""
    if not (worst := outcome.worst):
        return _as_worked(printer, outcome, number, anchor, advice)
    nominal = worst.nominal or replace(outcome, condition=None, words=None, reasoning=Reasoning())
    worked, *tables = _as_worked(printer, nominal, number, anchor, advice)
    assert isinstance(worked, Worked)
    if outcome.ratio is not None:
        said = _AT_WORST(ratio=utilisation_amount(outcome.ratio, bool(outcome.passed)))
    else:
        said = _HOLDS_AT_WORST if outcome.passed else _FAILS_AT_WORST
    status = STATUS[outcome.status].plain(printer.language)
    return [
        replace(worked, status=status, failed=not outcome.passed, notes=[printer.say(said), *worked.notes]),
        *tables,
    ]


def _as_worked(printer: StepPrinter, outcome: Outcome, number: str, anchor: str, advice: Text | None) -> list[Block]:
    remarks, tables, chains = printer.reasons(outcome.reasoning), [], []
    for comparison in comparisons_in(outcome.condition) if outcome.condition else ():
        sides = sides_of(comparison, printer.values)
        for side, amount in zip(comparison.operands, (sides.left, sides.right), strict=True):
            if not isinstance(side, Variable | Number | Item):
                chain, more = _side(printer, side, amount, remarks)
                chains += chain
                tables += more
        chains += _comparison(printer, sides)
    if outcome.ratio is not None and outcome.condition:
        remarks.append(printer.say(_UTILISATION(ratio=utilisation_amount(outcome.ratio, bool(outcome.passed)))))
    notes: list[Spans] = [printer.say(text) for text in (outcome.words, *outcome.reasoning.assumptions) if text]
    worked = Worked(
        title=[*printer.change_bar(f"check {outcome.check.id}"), *printer.say(_CHECK(title=outcome.check.title))],
        source=printer.say(outcome.check.source) if outcome.check.source else [],
        number=number,
        anchor=anchor,
        chains=chains,
        remarks=separated(remarks),
        notes=[*notes, *([[*printer.say(_FIX), *printer.say(advice)]] if advice else [])],
        status=STATUS[outcome.status].plain(printer.language),
        failed=not outcome.passed,
    )
    return [worked, *tables]


def _side(printer: StepPrinter, side: Node, amount: Amount, remarks: list[Spans]) -> tuple[list[Chain], list[Block]]:
    tree = printer.written_out(side, remarks)
    amounts = printer.amounts_for(tree, amount)
    parts = printer.worked_parts(tree, amount, amounts)
    return [Chain(row(), (row(Gap(0.01), printer.formula(side)), *printer.on_the_way(side), *parts))], term_tables(
        printer, amounts
    )


def _comparison(printer: StepPrinter, sides: Sides) -> list[Chain]:
    """What is required, then the numbers with the relation that they really have."""

    def number(side: Node, amount: Amount) -> Math:
        side = printer.written_out(side, []) if isinstance(side, Item) else side
        if isinstance(side, Variable):
            return printer.substituted(side, {side.symbol: amount})
        return amount_math(amount, printer.language)

    true = sides.comparison if sides.holds else negated(sides.comparison)
    assert isinstance(true, Comparison)
    left, right = sides.comparison.operands
    required = row(Words(_REQUIRED.plain(printer.language) + ":"), Gap(0.5), printer.formula(sides.comparison))
    found = row(Gap(2.5), number(left, sides.left), relation_math(true.name), number(right, sides.right))
    return [Chain(row(), (required, found))]


def last_line(printer: StepPrinter, outcome: Outcome) -> Spans:
    """What is required and what is found, at the check's worst point."""
    if outcome.condition is None:
        return printer.say(outcome.words) if outcome.words else []
    values, parts = outcome.worst.values if outcome.worst else printer.values, list[Spans]()
    for comparison in comparisons_in(outcome.condition):
        sides = sides_of(comparison, values)
        true = comparison if sides.holds else negated(comparison)
        assert isinstance(true, Comparison)
        left, right = (amount_math(amount, printer.language) for amount in (sides.left, sides.right))
        parts.append([printer.formula(comparison), ":\u2003", row(left, relation_math(true.name), right)])
    return separated(parts)
