"""explain: equations with their sources, or the chain behind a result."""

from pathlib import Path

from ..core.units.systems import showing
from ..opening import load_design
from ..studies import explain as explaining
from .terminal import DONE, say


def explain(name: str | None, path: Path | None) -> int:
    from ..screws.library import SCREW

    if name and name.lower().endswith((".toml", ".md")):  # the other commands take the design first
        path, name = Path(name), str(path) if path else None
    design = load_design(path) if path else None
    if design:
        design.require_no_parts("explain")
    model = design.model if design else SCREW
    if name is None:
        say(explaining.list_equations(model, design.calculate().equations if design else model.equations))
        return DONE
    symbol, equations = explaining.find(model, name)
    if design is None:
        say(explaining.describe(model, symbol, equations))
        return DONE
    calculation = design.calculate()
    used = [part.equation for part in calculation.steps[symbol].parts] if symbol in calculation.steps else []
    used = [equation for equation in equations if equation.parameters] or used
    with showing(design.units):
        say([*explaining.describe(model, symbol, used), "", *explaining.chain(calculation, symbol)])
    return DONE
