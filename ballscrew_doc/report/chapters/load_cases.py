"""Load cases: a table of checks against cases for page one, and for each a chapter with what differs."""

from collections.abc import Callable, Iterator, Mapping

from ...core.formulas.symbols import Symbol
from ...core.model.checks import Outcome
from ...core.runs.calculation import Calculation
from ...core.words.text import Text, joined
from ...design.design import LoadCase
from ...typeset.formula import amount_math
from ..document import Block, Column, Paragraph, Spans, Strong, Table, say
from ..lines.checks import suggested_fix
from ..lines.steps import StepPrinter
from ..precision import utilisation_amount
from ..summary import STATUS, why_not
from .detail import shown_steps
from .inputs import input_blocks
from .ranges import method_of, worked_through, worst_points
from .variants import Variant

LOAD_CASE = Text("Load case: {name}", "Lastfall: {name}")
MAIN_CASE = Text("Main case", "Hauptfall")
_CHECK = Text("Check", "Nachweis")
_REPLACE = Text("These inputs replace those of the main case.", "Diese Eingaben ersetzen die des Hauptfalls.")
_DIFFERS = Text(
    "Only the steps and checks that then differ are printed.",
    "Gedruckt sind nur die Schritte und Nachweise, die dann abweichen.",
)
_SAME = Text("It changes no input.", "Er ändert keine Eingabe.")
_SIDE_BY_SIDE = 5


def outcomes_by_case(calculation: Calculation) -> dict[str, dict[str, Outcome]]:
    """By the id of each check that a load case runs or requires, and then by the case. The main one has no name."""
    found: dict[str, dict[str, Outcome]] = {}
    for name, case in calculation.cases.items():
        for outcome in (one for one in case.outcomes if one.passed is not None or one.stated):
            found.setdefault(outcome.check.id, {})[name] = outcome
    for outcome in (one for one in calculation.outcomes if one.check.id in found):
        found[outcome.check.id][""] = outcome
    return found


def _cell(outcome: Outcome | None, language: str) -> Spans:
    if outcome is None:
        return ["–"]
    status = STATUS[outcome.status].plain(language)
    ratio = (
        []
        if outcome.ratio is None
        else [amount_math(utilisation_amount(outcome.ratio, bool(outcome.passed)), language)]
    )
    return (ratio or [status]) if outcome.passed else [*ratio, " " * bool(ratio), Strong(status)]


def checks_against_cases(calculation: Calculation, language: str) -> Iterator[Block]:
    names, checks = ["", *calculation.cases], outcomes_by_case(calculation)
    for start in range(0, len(names) if checks else 0, _SIDE_BY_SIDE):
        some = names[start : start + _SIDE_BY_SIDE]
        share = min(0.76 / len(some), 0.25)
        columns = [Column([name or MAIN_CASE.plain(language)], share, "right") for name in some]
        rows = [
            [
                say(next(iter(by_case.values())).check.title, language),
                *(_cell(by_case.get(name), language) for name in some),
            ]
            for by_case in checks.values()
        ]
        yield Table([Column(say(_CHECK, language), 1 - share * len(some)), *columns], rows, small=True)


def advice_in_cases(calculation: Calculation) -> dict[tuple[str, str], Text]:
    """By case and check: what would fix it, or why it did not run."""
    return {
        (name, outcome.check.id): why_not(outcome.gap) if outcome.gap else suggested_fix(case, outcome).advice
        for name, case in calculation.cases.items()
        for outcome in case.outcomes
        if outcome.status == "fail" or (outcome.gap and outcome.stated)
    }


def titled_advice(calculation: Calculation, advice: Mapping[tuple[str, str], Text]) -> list[Text]:
    checks = outcomes_by_case(calculation)
    return [joined([joined([name, checks[id][name].check.title]), text], ": ") for (name, id), text in advice.items()]


def _inputs(variant: Variant, case: LoadCase, lead: Text) -> Iterator[Block]:
    calculation = variant.calculation
    indexes = {item.index for item in variant.changed if isinstance(item, Symbol)} - {""}
    shown = [*variant.changed, *(item for item in calculation.inputs.given if getattr(item, "index", "") in indexes)]
    variant.link_here([item for item in shown if item not in calculation.steps])
    yield Paragraph(variant.printer.say(lead if shown else _SAME), small=True, leads=bool(shown))
    yield from input_blocks(case.design, variant.printer, {}, only=shown)


def case_inputs(main: StepPrinter, case: LoadCase, anchor: str) -> Iterator[Block]:
    """All that a brief dossier prints of a case, beside its checks."""
    revised = main.looks.changed_in_cases.get(case.name, ())
    return _inputs(Variant(main, main.calculation.cases[case.name], anchor, (), revised), case, _REPLACE)


def case_blocks(
    main: StepPrinter, case: LoadCase, anchor: str, number: Callable[[], str], advice: Mapping[tuple[str, str], Text]
) -> Iterator[Block]:
    calculation = main.calculation.cases[case.name]
    wanted = calculation.behind_checks if case.lists_checks else shown_steps(calculation, main.looks.detail)
    variant = Variant(main, calculation, anchor, wanted, main.looks.changed_in_cases.get(case.name, ()))
    yield from _inputs(variant, case, joined([_REPLACE, _DIFFERS], " "))
    yield from variant.step_blocks(number)
    before = {outcome.check.id: outcome for outcome in main.calculation.outcomes}
    for outcome in (one for one in calculation.outcomes if not one.gap):
        known = before.get(outcome.check.id)
        if not known or (known.status, known.ratio) != (outcome.status, outcome.ratio) or case.lists_checks:
            yield from variant.check(outcome, number(), advice.get((case.name, outcome.check.id)))
    if calculation.ranges:
        yield method_of(variant.printer)
        yield from worst_points(variant.printer, calculation.outcomes)
        yield from worked_through(variant.printer, anchor, number)
