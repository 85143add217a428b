"""The value of one input that gives a target result, through the whole chain."""

from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ...core.errors import BallscrewError, FormulaError, UnitError, did_you_mean, quoted
from ...core.formulas.evaluate import evaluate
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Node, OverRows, Variable, size, symbols_in, walk
from ...core.meaning.temperatures import on_scale_of
from ...core.meaning.zeros import zero_of
from ...core.message import Message
from ...core.model.ranges import Place
from ...core.runs.batch import Batch
from ...core.runs.calculation import Calculation
from ...core.runs.crossings import Crossings, find_crossings, find_crossings_by_sketch, scan_points
from ...core.runs.run import Run
from ...core.words.text import Amount
from ...design.design import Design
from ...design.values.quantities import read_quantity
from ...report.summary import why_not
from ..places import address_of, is_point, row_of_list
from .thinning import thinned

_LARGEST_FORMULA = 150


@dataclass
class Solution:
    key: str
    unknown: Symbol
    result: Symbol
    target: float
    row: int | None = None  # of the result, if that is a list
    values: list[float] = field(default_factory=list)  # the one nearest to the design's own value comes first
    formula: Node | None = None
    calculation: Calculation | None = None  # with the first value put back in
    remark: str = ""

    @property
    def result_name(self) -> str:
        return self.result.name if self.row is None else f"{self.result.name}[{self.row + 1}]"

    @property
    def achieved(self) -> float:
        assert self.calculation
        value = self.calculation.values[self.result]
        return float(value if self.row is None else value[self.row])

    @property
    def method(self) -> str:
        return "rearranged formula" if self.formula else "bracketed root search"


def _read_target(design: Design, typed: str) -> tuple[Symbol, float, int | None]:
    name, equals, value = (part.strip() for part in typed.partition("="))
    name = name.rstrip("<> ")  # the limit of "L_h >= 20000 h" is where it is equal
    results = {n: s for n, s in design.model.symbols.items() if not s.index and s in design.model.rules}
    if not equals:
        raise BallscrewError(
            Message(
                '--target {typed}: write a result and its value, such as "L_h = 20000 h"',
                '--target {typed}: ein Ergebnis und seinen Wert schreiben, etwa "L_h = 20000 h"',
                typed=quoted(typed),
            )
        )
    result, row = row_of_list(design, name, design.model.rules) or (results.get(name), None)
    if result is None:
        main = [known for known, symbol in results.items() if symbol.result]
        raise BallscrewError(
            Message(
                "--target: {name} is not a result{hint}",
                "--target: {name} ist kein Ergebnis{hint}",
                name=quoted(name),
                hint=did_you_mean(name, main) or Message("; name one such as L_h", "; eines wie L_h nennen"),
            )
        )
    try:
        result, given = read_quantity(value, [result], design.convention)
    except UnitError as error:
        raise BallscrewError(
            Message("--target {name}: {error}", "--target {name}: {error}", name=name, error=error)
        ) from None
    if given.typed_unit and given.typed_unit.label == "years" and not result.own:
        raise BallscrewError(
            Message(
                "--target {name}: a year of use is not one of running; give the hours, as in 20000 h",
                "--target {name}: ein Nutzungsjahr ist kein Jahr Laufzeit; die Stunden angeben, wie in 20000 h",
                name=name,
            )
        )
    if given.typed_unit and is_point(design, result, given.typed_unit):
        return result, on_scale_of(result, given.value, given.typed_unit), row
    return result, given.value, row


def solve(design: Design, key: str, target: str) -> Solution:
    design.require_no_parts("solve")
    address = address_of(design, key)
    unknown, (result, wanted, row) = address.current(design), _read_target(design, target)
    place, solution = Place(unknown, address.row), Solution(address.name, unknown, result, wanted, row)
    if result is unknown:
        raise BallscrewError(
            Message(
                "--target: {result} is the input itself; name a result that depends on it",
                "--target: {result} ist die Eingabe selbst; ein Ergebnis nennen, das davon abhängt",
                result=result.name,
            )
        )
    known = design.calculate().values.get(unknown, unknown.default or 100 * unknown.unit.scale)
    present = float(known if address.row is None else design.column(unknown)[address.row])

    def curve(of: Design, values: Value) -> Value:
        batch = Batch(len(values), row)
        of.add_to(batch, np.arange(len(values)), {place: values}, [result], judged=False)
        return batch.of(result)

    points, whole_numbers = scan_points(unknown.domain, present), unknown.domain.integer
    if address.is_point:
        points = np.unique(np.maximum(points, -float(zero_of(unknown.unit))))
    if (short := thinned(design)) and address.row is None and not whole_numbers:
        crossings = find_crossings_by_sketch(partial(curve, design), partial(curve, short), wanted, points)
    else:
        crossings = find_crossings(partial(curve, design), wanted, points, whole_numbers)
    if np.isnan(crossings.values).all():
        gap = Run(design.model, design.inputs({place: present})).gap(result)
        raise BallscrewError(
            Message(
                "{source}: {result} cannot be calculated: {what}",
                "{source}: {result} lässt sich nicht berechnen: {what}",
                source=design.source.written,
                result=result.name,
                what=why_not(gap) if gap else "",
            )
        )
    solution.values = sorted(crossings.roots, key=lambda root: abs(root - present))
    if crossings.flat and not _is_constant(crossings):
        solution.values.insert(0, float(np.clip(present, *crossings.flat)))
    solution.remark = _remark(solution, crossings)
    if solution.values:
        warned = replace(design, raised=(*design.raised, *design.warnings_for([unknown])))
        solution.calculation = warned.calculate({place: solution.values[0]}, [result])
        solution.formula = None if crossings.flat else _formula(solution, solution.calculation)
    return solution


def _is_constant(crossings: Crossings) -> bool:
    return bool(
        np.nanmax(crossings.values) - np.nanmin(crossings.values) <= 1e-12 * np.nanmax(np.abs(crossings.values))
    )


def _remark(solution: Solution, crossings: Crossings) -> str:
    result, name, key = solution.result, solution.result_name, solution.key

    def at(value: float) -> Amount:
        return Amount(value, solution.unknown.unit, 6)

    if _is_constant(crossings):
        solution.values = []
        return Message(
            "{name} does not depend on {key}: it is always {amount}.",
            "{name} hängt nicht von {key} ab: der Wert ist immer {amount}.",
            name=name,
            key=key,
            amount=result.amount(np.nanmax(crossings.values)),
        )
    if crossings.flat:
        return Message(
            "There are several solutions: every value from about {start} to {end}.",
            "Es gibt mehrere Lösungen: jeden Wert von etwa {start} bis {end}.",
            start=at(crossings.flat[0]),
            end=at(crossings.flat[1]),
        )
    if len(solution.values) > 1:
        return Message(
            "There are several solutions: {values}.",
            "Es gibt mehrere Lösungen: {values}.",
            values=", ".join(str(at(value)) for value in sorted(solution.values)),
        )
    if solution.values:
        return ""
    if crossings.jumps:
        return Message(
            "The target cannot be reached: {name} jumps over it at {key} = {at}.",
            "Der Zielwert ist nicht erreichbar: {name} springt bei {key} = {at} über ihn hinweg.",
            name=name,
            key=key,
            at=at(crossings.jumps[0]),
        )
    low, high = (result.amount(extreme(crossings.values)) for extreme in (np.nanmin, np.nanmax))
    tried = crossings.points[~np.isnan(crossings.values)]
    return Message(
        "The target cannot be reached: for {key} from {start} to {end}, {name} lies between {low} and {high}.",
        "Der Zielwert ist nicht erreichbar: für {key} von {start} bis {end} liegt {name} zwischen {low} und {high}.",
        key=key,
        start=at(tried[0]),
        end=at(tried[-1]),
        name=name,
        low=low,
        high=high,
    )


def _passes_through_rows(result: Symbol, calculation: Calculation, moved: set[Symbol]) -> bool:
    chain = [result]
    for symbol in chain:
        parts = calculation.steps[symbol].parts if symbol in calculation.steps else ()
        chain += moved.intersection(operand for part in parts for operand in part.equation.operands).difference(chain)
    return any(symbol.index for symbol in chain)


def _formula(solution: Solution, calculation: Calculation) -> Node | None:
    """The chain of steps between the input and the result, rearranged. It counts only if it gives the root."""
    moved = {solution.unknown}
    for symbol in calculation.values:
        step = calculation.steps.get(symbol)
        if step and any(moved.intersection(part.equation.operands) for part in step.parts):
            moved.add(symbol)
    if _passes_through_rows(solution.result, calculation, moved):
        return None  # known without sympy, whose import takes half a second
    from ...core.algebra.rearranging import rearranged
    from ...core.runs.expansion import expanded

    try:
        tree = expanded(Variable(solution.result), calculation, moved.__contains__)
        if any(symbol.index for symbol in symbols_in(tree) if symbol in moved) or any(
            isinstance(n, OverRows) for n in walk(tree)
        ):
            return None
        candidates = rearranged(Variable(solution.result), tree, solution.unknown)
    except FormulaError:
        return None
    values = {**calculation.values, solution.result: solution.target}
    for candidate in (candidate for candidate in candidates if size(candidate) <= _LARGEST_FORMULA):
        if np.isclose(evaluate(candidate, values, np.False_), solution.values[0], rtol=1e-7, atol=0):
            return candidate
    return None
