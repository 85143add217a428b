"""The verdict beside the form: page one of the dossier, with ways to the fields."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import InputError
from ...core.model.checks import Outcome
from ...core.runs.acceptance import UNMATCHED
from ...core.runs.calculation import Calculation
from ...core.units.systems import showing
from ...core.words.readings import OtherReading
from ...core.words.text import Amount, Sign, Text, verbatim
from ...core.words.warnings import WarningText
from ...design.design import Design
from ...design.files.sources import is_markdown
from ...report.chapters.front import VERDICTS
from ...report.chapters.load_cases import LOAD_CASE
from ...report.document import Bar
from ...report.lines.checks import suggested_fix
from ...report.precision import utilisation_amount
from ...report.publish import proved
from ...report.summary import (
    STATUS,
    accepted_warnings,
    deciding_sides,
    given_but_unused,
    verdict_detail,
    wanted_but_skipped,
    with_questions,
)
from ..draft import Draft
from ..editing.changes import Change
from ..editing.fields import in_field
from ..form import title_of
from ..links import linked
from ..markup import plainly, render
from ..messages import Answer, Json
from ..words import WORDS
from .answers import buttons_for, line_of
from .choices import choices
from .problems import refused


@dataclass(frozen=True)
class CheckRow:
    outcome: Outcome
    sides: Sequence[Amount]
    bar: Bar | None = None
    ratio: Amount | None = None
    advice: Text | None = None
    button: Text | None = None
    changes: Sequence[Change] = ()


def _row(design: Design, calculation: Calculation, outcome: Outcome, fixes: bool) -> CheckRow:
    sides, passed = deciding_sides(outcome, calculation.values), bool(outcome.passed)
    ratio = outcome.ratio if sides else None
    row = CheckRow(outcome, sides.demand_and_limit if sides else ())
    if ratio is not None:
        row = replace(row, bar=Bar(ratio, not passed, outcome.nominal_ratio), ratio=utilisation_amount(ratio, passed))
    if passed:
        return row
    if not fixes:
        return replace(row, advice=outcome.check.fix or verbatim("…"))
    advice, change = suggested_fix(calculation, outcome)
    if change is None or not change[0].key or is_markdown(design.source.written):
        return replace(row, advice=advice)
    lever, new = change
    # The change has no source: the one that the old value named does not vouch for this one.
    typed = Change(lever.key, in_field(new.value, lever, design.convention))
    button = WORDS["set"](symbol=Sign(lever.shown), value=new)
    return replace(row, advice=advice, button=button, changes=[typed])


def _warning(design: Design, calculation: Calculation, warning: WarningText) -> Json:
    """A part has a file of its own, and a load case has its own values, so their questions get no buttons."""
    reading = warning if isinstance(warning, OtherReading) and not design.parts else None
    of_cases = (one for case in calculation.cases.values() for one in case.raised if isinstance(one, OtherReading))
    if reading and any(one.taken is reading.taken for one in of_cases):
        reading = None
    buttons = buttons_for(design, calculation, reading) if reading else []
    return {
        "text": warning,
        "buttons": buttons,
        "line": line_of(design, reading) if reading and not buttons else None,
        "is_acceptable": not design.parts and warning.id != UNMATCHED.id,
    }


def _assumed(calculation: Calculation, language: str) -> dict[str, str]:
    """The defaults that follow from other inputs, as they are now."""
    steps = [step for step in calculation.steps.values() if step.assumed and not np.ndim(step.value)]
    return {step.symbol.key: plainly(step.symbol.amount(step.value), language) for step in steps}


def verdict(draft: Draft, mends: bool = False) -> Answer:
    """The search for the suggested fixes takes longer than all else, so the page asks afterwards, with `mends`."""
    try:
        design = draft.design()
        calculation = proved(design.calculate())
    except InputError as error:
        return refused(draft, error)
    with showing(design.units):
        return _judged(draft, design, calculation, fixes=mends)


def _judged(draft: Draft, design: Design, calculation: Calculation, fixes: bool) -> Answer:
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
            _row(design, calculation, outcome, fixes) for outcome in calculation.outcomes if outcome.passed is not None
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
        warnings=[_warning(design, calculation, one) for one in calculation.warnings],
        linked=linked,
    )
    return Answer(
        {
            "standing": calculation.standing,
            "html": html,
            "problems": [],
            "checks": [one.check.id for one in calculation.outcomes if not one.gap],
            "assumed": _assumed(calculation, draft.language),
            "choices": choices(design, calculation, draft.language),
        }
    )
