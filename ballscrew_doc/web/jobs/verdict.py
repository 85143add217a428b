"""The verdict beside the form: page one of the dossier, with ways to the fields."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import InputError, Problem
from ...core.formulas.symbols import Symbol
from ...core.model.checks import Outcome
from ...core.runs.calculation import Calculation
from ...core.units.systems import showing
from ...core.words.text import Amount, Sign, Text, verbatim
from ...design.design import Design
from ...design.files.sources import is_markdown
from ...report.chapters.front import VERDICTS
from ...report.chapters.load_cases import LOAD_CASE
from ...report.document import Bar
from ...report.lines.checks import mend
from ...report.precision import utilisation_amount
from ...report.publish import proved
from ...report.summary import (
    STATUS,
    accepted_warnings,
    deciding_sides,
    given_but_unused,
    main_results,
    verdict_detail,
    wanted_but_skipped,
    with_questions,
)
from ..draft import Draft
from ..editing.changes import MOST_ROWS, Change, form_state, keeping_the_mark
from ..editing.fields import in_field
from ..form import title_of
from ..markup import plainly, render
from ..messages import Answer, Json
from ..words import WORDS

_MOST_PROBLEMS = 50


@dataclass(frozen=True)
class CheckRow:
    outcome: Outcome
    sides: Sequence[Amount]
    bar: Bar | None = None
    ratio: Amount | None = None
    advice: Text | None = None
    button: Text | None = None
    changes: Sequence[Change] = ()


def _row(design: Design, calculation: Calculation, outcome: Outcome, mends: bool) -> CheckRow:
    sides, passed = deciding_sides(outcome, calculation.values), bool(outcome.passed)
    ratio = outcome.ratio if sides else None
    row = CheckRow(outcome, sides.demand_and_limit if sides else ())
    if ratio is not None:
        row = replace(row, bar=Bar(ratio, not passed, outcome.nominal_ratio), ratio=utilisation_amount(ratio, passed))
    if passed:
        return row
    if not mends:
        return replace(row, advice=outcome.check.mend or verbatim("…"))
    advice, change = mend(calculation, outcome)
    if change is None or not change[0].key or is_markdown(design.source.written):
        return replace(row, advice=advice)
    lever, new = change
    # The change has no source: the one that the old value named does not vouch for this one.
    typed = Change(lever.key, in_field(new.value, lever, design.convention))
    button = WORDS["set"](symbol=Sign(lever.shown), value=new)
    return replace(row, advice=advice, button=button, changes=[*keeping_the_mark(design.convention), typed])


def _problem(draft: Draft, problem: Problem, files: dict[str, str]) -> Json:
    """One inside a table stands at the field that names the table."""
    if problem.file != draft.name:
        key = next((key for key, written in files.items() if written.endswith(problem.file)), "")
        return {"key": key, "title": title_of(key), "message": str(problem)}
    return {"key": problem.key, "title": title_of(problem.key), "message": problem.message}


def _refused(draft: Draft, error: InputError) -> Answer:
    typed = {key: value for key, (value, _) in form_state(draft.text, draft.name)["values"].items()}
    problems = [_problem(draft, problem, typed) for problem in error.problems[:_MOST_PROBLEMS]]
    html = render("problems.html", draft.language, problems=problems)
    return Answer({"standing": "refused", "html": html, "problems": [[p["key"], p["message"]] for p in problems]})


def _assumed(calculation: Calculation, language: str) -> dict[str, str]:
    """The defaults that follow from other inputs, as they are now."""
    steps = [step for step in calculation.steps.values() if step.assumed and not np.ndim(step.value)]
    return {step.symbol.key: plainly(step.symbol.amount(step.value), language) for step in steps}


def _given_numbers(design: Design) -> Iterator[tuple[str, Symbol, float]]:
    for item, given in design.given.items():
        if isinstance(item, Symbol) and item.key and not np.ndim(given.value):
            yield item.key, item, float(given.value)
    for symbol, given in design.listed.columns.items() if design.listed and not design.listed.recorded else ():
        for row in np.flatnonzero(~np.isnan(given.value[:MOST_ROWS])):
            yield re.sub(r"\.(?=\w+$)", f"[{row + 1}].", symbol.key), symbol, float(given.value[row])


def _choices(design: Design, calculation: Calculation, language: str) -> Json:
    """What the studies offer: fields with a range around their value, and results."""

    def label(path: str, symbol: Symbol) -> str:
        return f"{(symbol.title if symbol.own else title_of(path)).plain(language)} ({symbol.name})"

    def around(symbol: Symbol, value: float) -> list[str]:
        ends = [end if symbol.domain.contains(end) else value for end in (value / 2, value * 1.5)]
        return [in_field(end, symbol, design.convention, 3) for end in ends]

    given = {path: [label(path, symbol), *around(symbol, value)] for path, symbol, value in _given_numbers(design)}
    keys = {path: key.symbols[0] for path, key in design.subject.keys.items() if key.symbols and path not in given}
    others = {path: [label(path, symbol), "", ""] for path, symbol in keys.items() if not symbol.index}
    main, results = main_results(calculation), [symbol for symbol in calculation.results if symbol.result]
    named = {
        s.name: [f"{s.title.plain(language)} ({s.name})", str(s.amount(calculation.values[s]))]
        for s in (*main, *results)
        if s in calculation.steps
    }
    return {"given": given, "others": others, "results": named}


def verdict(draft: Draft, mends: bool = False) -> Answer:
    """The search for the values that mend takes longer than all else, so the page asks for it afterwards."""
    try:
        design = draft.design()
        calculation = proved(design.calculate())
    except InputError as error:
        return _refused(draft, error)
    with showing(design.units):
        return _judged(draft, design, calculation, mends)


def _judged(draft: Draft, design: Design, calculation: Calculation, mends: bool) -> Answer:
    wanted = wanted_but_skipped(calculation)
    skipped = [outcome for outcome in calculation.outcomes if outcome.gap and outcome not in wanted]
    html = render(
        "verdict.html",
        draft.language,
        calculation=calculation,
        headline=with_questions(VERDICTS[calculation.standing], calculation),
        accepted=accepted_warnings(calculation),
        detail=verdict_detail(calculation),
        rows=[
            _row(design, calculation, outcome, mends) for outcome in calculation.outcomes if outcome.passed is not None
        ],
        cases=[
            (LOAD_CASE(name=name), [_row(design, case, outcome, False) for outcome in case.outcomes if not outcome.gap])
            for name, case in calculation.cases.items()
        ]
        + [
            (verbatim(name), [_row(design, part, outcome, False) for outcome in part.outcomes if not outcome.gap])
            for name, part in calculation.parts.items()
        ],
        statuses=STATUS,
        unused=given_but_unused(calculation),
        wanted=wanted if calculation.verdict != "unchecked" else [*wanted, *skipped],
        not_asked=skipped if calculation.verdict != "unchecked" else [],
        title_of=title_of,
    )
    return Answer(
        {
            "standing": calculation.standing,
            "html": html,
            "problems": [],
            "assumed": _assumed(calculation, draft.language),
            "choices": _choices(design, calculation, draft.language),
        }
    )
