"""check: the verdict in the terminal."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from pathlib import Path

import numpy as np

from ..core.formulas.symbols import Symbol, Value
from ..core.formulas.tree import as_text
from ..core.model.checks import IN_PART, Outcome
from ..core.model.ranges import Extent
from ..core.ranges.worst_case import point_text
from ..core.runs.calculation import Calculation
from ..core.units.systems import showing
from ..core.words.text import Amount, verbatim
from ..core.words.warnings import WarningText
from ..design.tables.account import Account
from ..opening import load_design
from ..proofs.record import STATUS_WORDS
from ..report.precision import utilisation_amount
from ..report.result import dumps_ascii, formulas_as_text, result_json
from ..report.summary import (
    accepted_warnings,
    assumptions_behind_checks,
    deciding_sides,
    defaults_behind_checks,
    main_results,
    moving_results,
    not_asked_for,
    other_warnings,
    parts_not_checked,
    verdict_detail,
    wanted_but_skipped,
    why_not,
    with_questions,
)
from .terminal import DONE, FAILED, columns, say

_MOST_ROWS, _LONGEST_FORMULA = 6, 200


def status_of(calculation: Calculation, strict: bool = False, fail_on_warning: bool = False) -> int:
    falls_short = (strict and not calculation.complete) or (fail_on_warning and calculation.warnings)
    return FAILED if calculation.verdict in ("fail", "incomplete") or falls_short else DONE


def verdict_line(calculation: Calculation) -> str:
    word = "passed in part" if calculation.standing == IN_PART else calculation.verdict
    return f"{with_questions(verbatim(word.upper()), calculation)}. {verdict_detail(calculation)}"


def warning_line(warning: WarningText) -> str:
    return f"{'open question' if warning.is_open_question else 'warning'}: {warning.with_id}"


def _row(calculation: Calculation, outcome: Outcome) -> list[object]:
    sides = deciding_sides(outcome, calculation.values)
    ratio = "" if outcome.ratio is None or not sides else utilisation_amount(outcome.ratio, bool(outcome.passed))
    return [
        outcome.check.title,
        outcome.status if outcome.passed else "FAIL",
        ratio,
        *(sides.demand_and_limit if sides else (outcome.words, "")),
    ]


def check(path: Path, as_json: bool, strict: bool = False, fail_on_warning: bool = False) -> int:
    design = load_design(path)
    calculation = design.calculate()
    if as_json:
        print(dumps_ascii(result_json(design, calculation)), end="")
        return status_of(calculation, strict, fail_on_warning)
    with showing(design.units):
        title = filter(None, [design.texts.get("project.title")])
        say(
            [
                *title,
                verdict_line(calculation),
                *([] if design.parts else _sections(calculation, design.tables.values())),
            ]
        )
    for name, part in design.parts.items():
        with showing(part.units):
            found = calculation.parts[name]
            say(["", f"Part {name}", verdict_line(found), *_sections(found, part.tables.values())])
    return status_of(calculation, strict, fail_on_warning)


def _sections(calculation: Calculation, tables: Iterable[Account]) -> Iterator[object]:
    ran = [_row(calculation, outcome) for outcome in calculation.outcomes if not outcome.gap]
    wanted = wanted_but_skipped(calculation)
    skipped = [[f"{o.check.title}{' (required)' * o.stated}", why_not(o.gap)] for o in wanted if o.gap]
    own = [symbol for symbol in calculation.values if symbol.is_own_step]
    results = [[s.name, _amounts(s, calculation.values[s]), s.title] for s in (*main_results(calculation), *own)]
    extents = [_extent(symbol, extent) for symbol, extent in moving_results(calculation).items()]
    # With no check, the results are what the design is for.
    assumed = assumptions_behind_checks(calculation) if ran else calculation.assumptions
    defaults = [f"{key} = {value}" for key, value in defaults_behind_checks(calculation).items()]
    for heading, lines in (
        ("Checks", columns([["", "status", "utilisation", "demand", "limit"], *ran]) if ran else []),
        ("How to fix it", _indented(_fixes(calculation))),
        ("Worst points", columns(_worst_points(calculation))),
        *((f"Load case {name}: {case.verdict.upper()}", _of_a_case(case)) for name, case in calculation.cases.items()),
        (
            "Not checked",
            [*columns(skipped), *_indented([*not_asked_for(calculation), *parts_not_checked(calculation)])],
        ),
        (
            "Claims",
            columns(
                [
                    [one.claim.name, STATUS_WORDS[one.status], f"at line {one.failed_line}" * bool(one.failed_line)]
                    for one in calculation.claims
                ]
            ),
        ),
        ("Results", columns(results)),
        ("Over the ranges", columns([["", "smallest", "largest", "statistical", ""], *extents]) if extents else []),
        ("Formulas", _indented(_formulas(calculation))),
        *((f"Table {table.file}", _indented(table.sentences())) for table in tables),
        ("Given, but not used", _indented(calculation.unused)),
        (
            "Assumptions",
            [*_indented(assumed), *columns(list(zip_longest(defaults[::2], defaults[1::2], fillvalue="")))],
        ),
        ("Accepted warnings", _indented(accepted_warnings(calculation))),
        ("Warnings", _indented(warning.with_id for warning in other_warnings(calculation))),
        ("Open questions", _indented(question.with_id for question in calculation.open_questions)),
    ):
        yield from ["", heading, *lines] if lines else []


def _fixes(calculation: Calculation) -> Iterator[str]:
    for outcome in (one for one in calculation.outcomes if one.status == "fail"):
        from ..report.lines.checks import suggested_fix  # a design that passes need not wait for this import

        advice, change = suggested_fix(calculation, outcome)
        key = f" The key is {change[0].key}." if change and not change[0].own else ""
        yield f"{outcome.check.title}: {advice}{key}"


def _worst_points(calculation: Calculation) -> list[list[object]]:
    rows: list[list[object]] = []
    for outcome in calculation.outcomes:
        if outcome.worst and (point := point_text(outcome.worst.point)).plain():
            ratio, nominal = outcome.nominal_ratio, outcome.worst.nominal
            before = (
                "" if ratio is None or not nominal else f"nominal {utilisation_amount(ratio, bool(nominal.passed))}"
            )
            rows.append([outcome.check.title, before, point])
    return rows


def _of_a_case(case: Calculation) -> list[str]:
    skipped = [f"{o.check.title}: not checked, {why_not(o.gap)}" for o in case.outcomes if o.gap and o.stated]
    return [*columns([_row(case, outcome) for outcome in case.outcomes if not outcome.gap]), *_indented(skipped)]


def _extent(symbol: Symbol, extent: Extent) -> list[object]:
    least, largest, middle = (
        Amount(value, symbol.unit, extent.figures) for value in (extent.least, extent.largest, extent.middle)
    )
    statistical = f"{middle} ± {Amount(extent.rss, symbol.unit, 3)}" if np.isfinite(extent.rss) else ""
    how = ("guaranteed" if extent.is_guaranteed else "searched") + "; far from linear" * (not extent.is_linear)
    return [symbol.name, least, largest, statistical, how]


def _formulas(calculation: Calculation) -> Iterator[str]:
    cases = {symbol.name: [*one.conditions] for symbol, one in calculation.formulas.items()}
    for symbol, solution in calculation.model.solutions.items():
        cases[symbol.name] = [*cases.get(symbol.name, ()), *([] if solution.eigenvalue else solution.case)]
    for name, text in formulas_as_text(calculation).items():
        where = "".join(f", for {as_text(condition)}" for condition in cases[name])
        yield f"{name} = {text}{where}" if len(text) <= _LONGEST_FORMULA else f"{name} is long; the dossier shows it"


def _amounts(symbol: Symbol, value: Value) -> str:
    each = np.atleast_1d(value)
    more = f"; … ({len(each)} rows)" if len(each) > _MOST_ROWS else ""
    return "; ".join(str(symbol.amount(one)) for one in each[:_MOST_ROWS]) + more


def _indented(lines: Iterable[object]) -> list[str]:
    return columns([[line] for line in lines])
