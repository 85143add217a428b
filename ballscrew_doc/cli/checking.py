"""check."""

from pathlib import Path

from ..core.calculation import Calculation
from ..core.checks import IN_PART, Outcome
from ..design.loading import load_design
from ..report.figures import utilisation_amount
from ..report.result import dumps, result_json
from ..report.summary import deciding_sides, main_results, not_asked_for, verdict_detail, wanted_but_skipped, why_not
from .terminal import DONE, FAILED, columns, say


def status_of(calculation: Calculation, strict: bool = False) -> int:
    return FAILED if calculation.verdict in ("fail", "incomplete") or (strict and not calculation.complete) else DONE


def verdict_line(calculation: Calculation) -> str:
    word = "passed in part" if calculation.standing == IN_PART else calculation.verdict
    return f"{word.upper()}. {verdict_detail(calculation)}"


def _row(calculation: Calculation, outcome: Outcome) -> list[object]:
    sides = deciding_sides(outcome, calculation.values)
    ratio = "" if outcome.ratio is None or not sides else utilisation_amount(outcome.ratio, bool(outcome.passed))
    return [
        outcome.check.title,
        outcome.status if outcome.passed else "FAIL",
        ratio,
        *(sides.demand_and_limit if sides else (outcome.words, "")),
    ]


def check(path: Path, as_json: bool, strict: bool = False) -> int:
    design = load_design(path)
    calculation = design.calculate()
    if as_json:
        print(dumps(result_json(design, calculation)), end="")
        return status_of(calculation, strict)
    ran = [_row(calculation, outcome) for outcome in calculation.outcomes if not outcome.gap]
    skipped = [
        [f"{o.check.title}{' (required)' * o.stated}", why_not(o.gap)] for o in wanted_but_skipped(calculation) if o.gap
    ]
    skipped += [[line, ""] for line in not_asked_for(calculation)]
    own = [symbol for symbol in calculation.results if symbol.key.startswith("step.")]
    results = [[s.name, s.amount(calculation.values[s]), s.title] for s in (*main_results(calculation), *own)]
    lines = [*filter(None, [design.texts.get("project.title")]), verdict_line(calculation)]
    for heading, rows in (
        ("Checks", ran and [["", "status", "utilisation", "demand", "limit"], *ran]),
        ("Not checked", skipped),
        ("Results", results),
        ("Warnings", [[warning] for warning in calculation.warnings]),
    ):
        lines += ["", heading, *columns(rows)] if rows else []  # type: ignore[arg-type]
    say(lines)
    return status_of(calculation, strict)
