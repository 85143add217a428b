"""Page one: the verdict and all that a reviewer must know in two minutes."""

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.formulas.symbols import Choice
from ...core.model.checks import IN_PART, Outcome
from ...core.runs.calculation import Calculation
from ...core.words.text import Amount, Text, joined
from ...design.design import Design
from ...typeset.formula import amount_math, sign_math
from ..document import (
    Banner,
    Bar,
    Block,
    Column,
    Heading,
    Items,
    Paragraph,
    Reference,
    Span,
    Spans,
    Strong,
    Table,
    say,
    two_columns,
)
from ..precision import utilisation_amount
from ..summary import (
    STATUS,
    accepted_warnings,
    claims_proved,
    deciding_sides,
    given_but_unused,
    main_results,
    not_asked_for,
    other_warnings,
    parts_not_checked,
    verdict_detail,
    wanted_but_skipped,
    why_not,
    with_questions,
)
from .load_cases import checks_against_cases

VERDICTS = {
    "pass": Text("PASS", "ERFÜLLT"),
    IN_PART: Text("PASSED IN PART", "TEILWEISE ERFÜLLT"),
    "fail": Text("FAIL", "NICHT ERFÜLLT"),
    "incomplete": Text("INCOMPLETE", "UNVOLLSTÄNDIG"),
    "unchecked": Text("NOTHING CHECKED", "NICHTS GEPRÜFT"),
}
COLUMNS = (
    Text("Check", "Nachweis"),
    Text("Demand", "Anforderung"),
    Text("Limit", "Grenze"),
    Text("Utilisation", "Ausnutzung"),
    Text("Status", "Ergebnis"),
)
RESULTS = Text("Main results", "Hauptergebnisse")
FIXES = Text("How to fix it", "Abhilfe")
WARNINGS = Text("Warnings", "Warnungen")
QUESTIONS = Text("Open questions", "Offene Fragen")
ACCEPTED = Text("Accepted warnings", "Akzeptierte Warnungen")
NOT_CHECKED = Text("Not checked", "Nicht geprüft")
REQUIRED = Text(" (required)", " (gefordert)")
_BARS = Text(
    "The table shows each check at its worst point. The thick part of a bar ends at the nominal utilisation.",
    "Die Tabelle zeigt jeden Nachweis an seinem ungünstigsten Punkt. Der dicke Teil eines Balkens endet bei der "
    "Ausnutzung mit Nennwerten.",
)
_NOMINAL_RESULTS = Text("The main results are nominal.", "Die Hauptergebnisse sind Nennwerte.")
_NOMINAL = Text("These are nominal values.", "Dies sind Nennwerte.")
_ASSUMED = Text("Assumptions", "Annahmen")
_MATTER = Text("Defaults that matter. {defaults}.", "Wesentliche Vorgabewerte. {defaults}.")
_DEFAULTS = Text(
    "Number of further defaults that hardly matter, such as constants of steel: {count}.",
    "Anzahl weiterer Vorgabewerte, die kaum zählen, etwa Werkstoffwerte von Stahl: {count}.",
)


def _check_row(calculation: Calculation, outcome: Outcome, anchor: str, language: str) -> list[Spans]:
    title, status = outcome.check.title.plain(language), STATUS[outcome.status].plain(language)
    sides = deciding_sides(outcome, calculation.values)
    cells: list[Spans] = [[amount_math(a, language)] for a in sides.demand_and_limit] if sides else [["–"], ["–"]]
    ratio: list[Spans] = [say(outcome.words, language) if outcome.words else [], []]
    if outcome.ratio is not None and sides:
        ratio = [
            [Bar(outcome.ratio, not outcome.passed, outcome.nominal_ratio)],
            [amount_math(utilisation_amount(outcome.ratio, bool(outcome.passed)), language)],
        ]
    governs = outcome is calculation.governing and not calculation.governing_case
    marked: list[Span] = [Reference(anchor, title), *([" ◂"] if governs else [])]
    return [marked, *cells, *ratio, [status if outcome.passed else Strong(status)]]


def _has_a_long_unit(calculation: Calculation, outcome: Outcome) -> bool:
    sides = deciding_sides(outcome, calculation.values)
    return bool(sides and len(sides.left.shown_in.label) > 8)


def _main_results(calculation: Calculation, language: str) -> list[Block]:
    entries: list[list[Spans]] = [
        [say(s.title, language), [sign_math(s.shown), " = ", amount_math(s.amount(calculation.values[s]), language)]]
        for s in main_results(calculation)
    ]
    return two_columns([Column(say(RESULTS, language), 0.31), Column([], 0.19)], entries)


def banner(calculation: Calculation, language: str, is_a_sheet: bool = False) -> list[Block]:
    """A sheet with no check needs none, but for its claims or an open question."""
    claims = [claims_proved(calculation)] if calculation.claims else []
    if is_a_sheet and not (calculation.outcomes or calculation.cases or calculation.open_questions):
        is_good = all(one.status == "proved" for one in calculation.claims)
        return [Banner(text.plain(language), [], is_good) for text in claims]
    headline = with_questions(VERDICTS[calculation.standing], calculation).plain(language)
    is_good = calculation.standing == "pass" and not calculation.open_questions
    return [Banner(headline, say(joined([verdict_detail(calculation), *claims], " "), language), is_good)]


def _defaults(design: Design, calculation: Calculation) -> list[Text]:
    """Those on which a check rests, by name. The others are only counted."""
    assumed = {item: given.value for item, given in calculation.used.items() if given.assumed}
    assumed |= {symbol: step.value for symbol, step in calculation.steps.items() if step.assumed}
    assumed = {item: value for item, value in assumed.items() if not np.ndim(value)}
    named = [
        joined(
            [item.title, item.options[value] if isinstance(item, Choice) else Amount(value, item.unit, exact=True)],
            ": ",
        )
        for item, value in assumed.items()
        if (item in calculation.behind_checks or not calculation.governing)
        and item.key not in design.subject.minor_defaults
    ]
    others = len(assumed) - len(named)
    return [*([_MATTER(defaults=joined(named, "; "))] if named else []), *([_DEFAULTS(count=others)] if others else [])]


def front_page(
    design: Design,
    calculation: Calculation,
    language: str,
    anchors: Mapping[str, str],
    fixes: Mapping[str, Text],
    in_cases: Sequence[Text] = (),
) -> list[Block]:
    blocks, notes = banner(calculation, language, not design.subject.tables), design.texts.get("project.notes", "")
    if described := design.subject.described(calculation, design.texts):
        nominal = [_NOMINAL] if calculation.ranges or calculation.cases else []
        blocks.insert(0, Paragraph(say(joined([*described, *nominal], " "), language)))
    if ran := [outcome for outcome in calculation.outcomes if outcome.passed is not None]:
        check, demand, limit, ratio, status = (say(text, language) for text in COLUMNS)
        wide = any(_has_a_long_unit(calculation, outcome) for outcome in ran)
        columns = [
            Column(check, 0.24 if wide else 0.26),
            Column(demand, 0.19 if wide else 0.135, "right"),
            Column(limit, 0.19 if wide else 0.135, "right"),
            Column(ratio, 0.15 if wide else 0.19),
            Column([], 0.08, "right"),
            Column(status, 0.15 if wide else 0.2),
        ]
        blocks.append(Table(columns, [_check_row(calculation, o, anchors[o.check.id], language) for o in ran]))
        if calculation.ranges:
            legend = [_BARS, _NOMINAL_RESULTS] if main_results(calculation) else [_BARS]
            blocks.append(Paragraph(say(joined(legend, " "), language), small=True))
    blocks += checks_against_cases(calculation, language)
    blocks += _main_results(calculation, language)
    blocks += [Paragraph([part]) for part in notes.split("\n\n") if part.strip()]

    def titled(outcome: Outcome, text: Text) -> Spans:
        title = outcome.check.title.plain(language)
        if outcome.passed is None and outcome.stated:
            return [Strong(title + REQUIRED.plain(language)), ": ", *say(text, language)]
        return [title, ": ", *say(text, language)]

    skipped = [titled(outcome, why_not(outcome.gap)) for outcome in wanted_but_skipped(calculation) if outcome.gap]
    skipped += [say(line, language) for line in not_asked_for(calculation)]
    scope = calculation.model.scope
    beyond = [*parts_not_checked(calculation), scope(calculation.inputs.given)] if scope else []
    assumed = [*calculation.assumptions, *_defaults(design, calculation)]
    for heading, items in (
        (
            FIXES,
            [titled(outcome, fixes[outcome.check.id]) for outcome in ran if not outcome.passed]
            + [say(one, language) for one in in_cases],
        ),
        (QUESTIONS, [say(question.with_id, language) for question in calculation.open_questions]),
        (WARNINGS, [say(warning.with_id, language) for warning in other_warnings(calculation)]),
        (ACCEPTED, [say(line, language) for line in accepted_warnings(calculation)]),
        (NOT_CHECKED, [*skipped, *([say(joined(beyond, " "), language)] if beyond else [])]),
        (_ASSUMED, [say(text, language) for text in (*assumed, *given_but_unused(calculation))]),
    ):
        if items:
            blocks += [
                Heading(heading.plain(language), level=2),
                Items(items, heading in (ACCEPTED, NOT_CHECKED, _ASSUMED)),
            ]
    return blocks
