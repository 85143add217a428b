"""solve: the input that gives a result."""

from pathlib import Path

from ..core.formulas.tree import as_text
from ..core.words.digits import denoised
from ..core.words.text import Amount
from ..opening import load_design
from ..report.result import dumps_ascii, quantity
from ..studies.solve import solution as solving
from .check import verdict_line, warning_line
from .terminal import DONE, FAILED, say


def solve(path: Path, key: str, target: str, as_json: bool) -> int:
    found = solving.solve(load_design(path), key, target)
    unknown, result, calculation = found.unknown, found.result, found.calculation
    formula = found.formula and f"{unknown.name} = {as_text(found.formula)}"
    if as_json:
        values = [denoised(value / unknown.unit.scale) for value in found.values]
        document = {
            "format": 1,
            "key": found.key,
            "value": values[0] if values else None,
            "unit": unknown.unit.json_label,
            "solutions": sorted(values),
            "method": found.method,
            "formula": formula,
            "target": {"symbol": found.result_name, **quantity(result.amount(found.target))},
            "achieved": calculation and quantity(result.amount(found.achieved)),
            "verdict": calculation and calculation.verdict,
            "complete": calculation and calculation.complete,
            "warnings": [warning.plain() for warning in calculation.warnings] if calculation else [],
            "warning_ids": [warning.id for warning in calculation.warnings] if calculation else [],
            "remark": found.remark,
        }
        print(dumps_ascii(document), end="")
    elif calculation:
        lines = [
            f"{found.key} = {Amount(found.values[0], unknown.unit, 6)}",
            found.remark,
            f"rearranged: {formula}" if formula else "no rearranged formula was found; the value was found numerically",
            f"substituted back: {found.result_name} = {Amount(found.achieved, result.unit, 6)}",
            f"with this value: {verdict_line(calculation)}",
            *map(warning_line, calculation.warnings),
        ]
        say(filter(None, lines))
    else:
        say([found.remark])
    return DONE if found.values else FAILED
