"""A calculation in brief, for page one, the terminal and the JSON: verdict, main results, both sides of a check."""

from dataclasses import dataclass

import numpy as np

from ..core.formulas.evaluate import Values, evaluate
from ..core.formulas.rounding import compare
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import Comparison, Item, Number, Variable
from ..core.meaning.rotation import converts_itself
from ..core.meaning.zeros import from_absolute_zero, has_zero_point
from ..core.model.checks import IN_PART, Outcome, comparisons_in, demand_and_limit, lacking, utilisation_of
from ..core.model.ranges import Extent
from ..core.model.steps import Unavailable
from ..core.runs.calculation import Calculation
from ..core.units.unit import Unit
from ..core.words.text import Amount, Text, joined, verbatim
from ..core.words.warnings import WarningText
from .precision import fewest_figures, natural_unit

STATUS = {
    "pass": Text("pass", "erfüllt"),
    "fail": Text("FAIL", "NICHT ERFÜLLT"),
    "skipped": Text("not checked", "nicht geprüft"),
}
ASSUMPTION = Text("assumption", "Annahme")
_PARTS = Text("Parts that do not pass: {failing} of {count}.", "Nicht erfüllte Teile: {failing} von {count}.")
_CLAIMS = Text("Claims: {proved} of {count} proved.", "Aussagen: {proved} von {count} bewiesen.")
_COUNTS = Text(
    "Checks: {passed} passed, {failed} failed, {skipped} not checked.",
    "Nachweise: {passed} erfüllt, {failed} nicht erfüllt, {skipped} nicht geprüft.",
)
_SOME_APPLY = Text(
    "Checks: {passed} passed, {failed} failed, {skipped} not checked, {idle} not applicable.",
    "Nachweise: {passed} erfüllt, {failed} nicht erfüllt, {skipped} nicht geprüft, {idle} entfallen.",
)
_AT_THEIR_WORST = Text(
    "Each check is judged at its worst point in the ranges.",
    "Jeder Nachweis ist an seinem ungünstigsten Punkt innerhalb der Toleranzen geführt.",
)
_CASES_FAIL = Text("Load cases that do not pass: {names}.", "Nicht erfüllte Lastfälle: {names}.")
_CASES_PASS = Text(
    "The count includes the load cases, and none of them fails.",
    "Die Lastfälle sind mitgezählt, und keiner von ihnen ist verletzt.",
)
_GOVERNS = Text("Governing: {title}.", "Maßgebend: {title}.")
_GOVERNS_IN_CASE = Text("Governing: {title}, in “{name}”.", "Maßgebend: {title}, in „{name}“.")
_OPEN = Text("Required, but not checked: {titles}.", "Gefordert, aber nicht geprüft: {titles}.")
_LACKING = Text("Safety checks that did not run: {titles}.", "Nicht geführte Sicherheitsnachweise: {titles}.")
_NOT_ASKED = Text("The design does not ask for these checks: {titles}.", "Nicht gefordert sind: {titles}.")
_DOES_NOT_APPLY = Text("{title} does not apply: {why}.", "{title} entfällt: {why}.")
UNUSED = Text("Given, but not used: {keys}.", "Angegeben, aber nicht verwendet: {keys}.")
_ONE_QUESTION = Text("{verdict}, with 1 open question", "{verdict}, mit 1 offenen Frage")
_QUESTIONS = Text("{verdict}, with {count} open questions", "{verdict}, mit {count} offenen Fragen")
_BECAUSE = Text("{warning} Accepted because: {reason}", "{warning} Akzeptiert, weil: {reason}")
_NEEDS = Text("needs {keys}", "benötigt {keys}")


@dataclass(frozen=True)
class Sides:
    left: Amount
    right: Amount
    holds: bool
    comparison: Comparison

    @property
    def demand_and_limit(self) -> tuple[Amount, Amount]:
        swapped = demand_and_limit(self.comparison) != self.comparison.operands
        return (self.right, self.left) if swapped else (self.left, self.right)


def _unit_of_both(comparison: Comparison) -> Unit:
    limit_first = demand_and_limit(comparison)[::-1]
    named = next((natural_unit(side) for side in limit_first if isinstance(side, Variable | Item)), None)
    literal = next((side.unit for side in limit_first if isinstance(side, Number) and side.unit.factors), None)
    if found := named or literal:
        return found
    units = [natural_unit(side) for side in sorted(limit_first, key=lambda side: isinstance(side, Number))]
    found = units[1] if any(units[1].rotation) and converts_itself(limit_first[0]) else units[0]
    return from_absolute_zero(found) if has_zero_point(comparison) else found


def sides_of(comparison: Comparison, values: Values) -> Sides:
    """Both sides in one unit, with figures enough that the printed numbers compare as the true ones do."""
    left, right = (float(evaluate(side, values, np.False_)) for side in comparison.operands)
    unit, holds = _unit_of_both(comparison), bool(compare(comparison.name, left, right))

    def amounts(figures: int) -> list[Amount]:
        return [Amount(np.nan_to_num(value), unit, figures) for value in (left, right)]

    figures = fewest_figures(lambda n: bool(compare(comparison.name, *(a.digits.value for a in amounts(n)))) == holds)
    return Sides(amounts(figures)[0], amounts(figures)[1], holds, comparison)


def deciding_sides(outcome: Outcome, values: Values) -> Sides | None:
    """Of several comparisons, the one that sets the utilisation."""
    if outcome.condition is None:
        return None
    values = outcome.worst.values if outcome.worst else values
    all_sides = [sides_of(comparison, values) for comparison in comparisons_in(outcome.condition)]
    alike = [sides for sides in all_sides if sides.holds == bool(outcome.passed)] or all_sides
    ratios = [np.nan_to_num(utilisation_of(sides.comparison, values)) for sides in alike]
    return alike[int(np.argmin(np.abs(np.array(ratios) - (outcome.ratio or 0))))]


def why_not(gap: Unavailable) -> Text:
    needs = _NEEDS(keys=", ".join(gap.keys)) if gap.keys else None
    if gap.reason and needs:
        return joined([gap.reason, joined(["(", needs, ")"], "")], " ")
    return gap.reason or needs or verbatim("")


def with_questions(verdict: Text, calculation: Calculation) -> Text:
    count = len(calculation.open_questions)
    return (_ONE_QUESTION if count == 1 else _QUESTIONS)(verdict=verdict, count=count) if count else verdict


def other_warnings(calculation: Calculation) -> list[WarningText]:
    return [warning for warning in calculation.warnings if not warning.is_open_question]


def accepted_warnings(calculation: Calculation) -> list[Text]:
    return [_BECAUSE(warning=warning.with_id, reason=reason) for warning, reason in calculation.accepted]


def verdict_detail(calculation: Calculation) -> Text:
    designs = (calculation, *calculation.parts.values())
    outcomes = [outcome for one in designs for outcome in one.outcomes]
    in_cases = (outcome for one in designs for case in one.cases.values() for outcome in case.outcomes)
    outcomes += [outcome for outcome in in_cases if outcome.passed is not None or (outcome.stated and outcome.gap)]
    statuses = [outcome.status for outcome in outcomes]
    parts = [_COUNTS(passed=statuses.count("pass"), failed=statuses.count("fail"), skipped=statuses.count("skipped"))]
    if count := sum(outcome.does_not_apply for outcome in outcomes):
        counts = {name: statuses.count(name) for name in ("pass", "fail", "skipped")}
        parts = [
            _SOME_APPLY(passed=counts["pass"], failed=counts["fail"], skipped=counts["skipped"] - count, idle=count)
        ]
    if (name := calculation.governing_case) and (of_the_case := calculation.cases[name].governing):
        parts.append(_GOVERNS_IN_CASE(title=of_the_case.check.title, name=name))
    elif calculation.governing:
        parts.append(_GOVERNS(title=calculation.governing.check.title))
    if unmet := [o.check.title for o in calculation.outcomes if o.stated and o.passed is None]:
        parts.append(_OPEN(titles=joined(unmet)))
    if calculation.ranges:
        parts.append(_AT_THEIR_WORST)
    if calculation.cases:
        unmet_cases = [name for name, case in calculation.cases.items() if case.verdict in ("fail", "incomplete")]
        parts.append(_CASES_FAIL(names=joined(unmet_cases)) if unmet_cases else _CASES_PASS)
    if calculation.parts:
        failing = sum(one.verdict in ("fail", "incomplete") for one in calculation.parts.values())
        parts.append(_PARTS(count=len(calculation.parts), failing=failing))
    if calculation.standing == IN_PART and not calculation.parts:
        parts.insert(0, _LACKING(titles=joined(o.check.title for o in lacking(calculation.outcomes))))
    return joined(parts, " ")


def claims_proved(calculation: Calculation) -> Text:
    return _CLAIMS(proved=sum(one.status == "proved" for one in calculation.claims), count=len(calculation.claims))


def wanted_but_skipped(calculation: Calculation) -> list[Outcome]:
    """Those that are required first, then the other safety checks."""
    return [*(o for o in calculation.outcomes if o.stated and o.gap), *lacking(calculation.outcomes)]


def parts_not_checked(calculation: Calculation) -> list[Text]:
    given = calculation.inputs.given.keys()
    return [text for text, unless in calculation.model.unchecked if given.isdisjoint(unless)]


def not_asked_for(calculation: Calculation) -> list[Text]:
    """A line for each check that does not apply, and one for all that are not asked for."""
    skipped = [(o, o.gap) for o in calculation.outcomes if o.gap and not o.stated and not o.essential]
    titles = [o.check.title for o, _ in skipped if not o.does_not_apply]
    others = [_DOES_NOT_APPLY(title=o.check.title, why=gap.reason) for o, gap in skipped if o.does_not_apply]
    return [*others, *([_NOT_ASKED(titles=joined(titles))] if titles else [])]


def given_but_unused(calculation: Calculation) -> list[Text]:
    """One line, or none."""
    return [UNUSED(keys=", ".join(calculation.unused))] if calculation.unused else []


def defaults_behind_checks(calculation: Calculation) -> dict[str, object]:
    """By key, the value of each default on which a check that ran rests."""
    values = {item: given.value for item, given in calculation.used.items() if given.assumed}
    values |= {symbol: step.value for symbol, step in calculation.steps.items() if step.assumed}
    return {
        item.key: item.amount(value) if isinstance(item, Symbol) else value
        for item, value in values.items()
        if item in calculation.behind_checks and not np.ndim(value)
    }


def assumptions_behind_checks(calculation: Calculation) -> list[Text]:
    reasonings = [step.reasoning for symbol, step in calculation.steps.items() if symbol in calculation.behind_checks]
    reasonings += [outcome.reasoning for outcome in calculation.outcomes if not outcome.gap]
    elsewhere = {text.plain() for step in calculation.steps.values() for text in step.reasoning.assumptions}
    elsewhere -= {text.plain() for reasoning in reasonings for text in reasoning.assumptions}
    return [text for text in calculation.assumptions if text.plain() not in elsewhere]


def main_results(calculation: Calculation) -> list[Symbol]:
    headlines, results, topics = calculation.model.headlines, calculation.results, list(calculation.model.topics)
    found = sorted(
        (symbol for symbol in headlines if symbol in results),
        key=lambda symbol: (headlines[symbol] == "checked", topics.index(symbol.topic)),
    )
    return [
        symbol
        for before, symbol in zip([None, *found], found, strict=False)
        if not (headlines[symbol] == "repeated" and before and results[before] == results[symbol])
        and not (headlines[symbol] == "checked" and symbol in calculation.behind_checks)
    ]


def moving_results(calculation: Calculation) -> dict[Symbol, Extent]:
    """The main results and the design's own steps, but for those that no range moves."""
    checked = (symbol for symbol, unless in calculation.model.headlines.items() if unless == "checked")
    shown = [*main_results(calculation), *checked, *(s for s in calculation.steps if s.own)]
    extents = {symbol: calculation.extents[symbol] for symbol in shown if symbol in calculation.extents}
    return {s: one for s, one in extents.items() if one.largest - one.least > 1e-12 * abs(one.largest)}
