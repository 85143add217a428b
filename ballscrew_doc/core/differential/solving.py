"""From a problem to its solution, which is checked by putting it back before it is handed on."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import sympy

from ..algebra.closed_forms import ALGEBRA_ERRORS
from ..algebra.simplifying import in_time
from ..algebra.symbolic import Expr
from ..errors import FormulaError
from ..formulas.dimensions import dimension_of
from ..formulas.evaluate import evaluate, size_of
from ..formulas.symbols import Symbol
from ..formulas.tree import Applied, Comparison, Node, Number, Variable, binary, rewritten, size
from ..message import Message
from ..model.derived import Helper, Solution
from .constants import LinearSystem, constants_for, summed, times
from .eigenvalues import Eigenproblem
from .homogeneous import basis_of
from .particular import by_trial, integrated
from .problem import SOLVABLE, Problem, Work

_HIGHEST_ORDER, _LONGEST_CONSTANT = 4, 22
_INEXACT = Message(
    "its solution does not pass the check by putting it back, as its terms cancel too far; shorten the range, take a "
    "lower mode, or leave out a term that is tiny",
    "die Lösung besteht die Probe nicht, weil sich ihre Terme zu weit aufheben; den Bereich verkürzen, eine "
    "niedrigere Eigenform wählen oder einen sehr kleinen Term weglassen",
)


def solution_of(problem: Problem) -> Solution:
    def work() -> Solution:
        try:
            return _solved(Work(problem))
        except FormulaError:
            raise
        except ALGEBRA_ERRORS:
            raise FormulaError(
                Message(
                    "it could not be solved; {solvable}", "sie ließ sich nicht lösen; {solvable}", solvable=SOLVABLE
                )
            ) from None

    return in_time(
        Message(
            "solve the equation of {symbol}", "die Gleichung für {symbol} zu lösen", symbol=problem.unknown.symbol.name
        ),
        work,
    )


def _general(work: Work) -> tuple[list[Expr], Expr]:
    """The shapes that the constants multiply, and the part that has none."""
    if not any(work.coefficients[:-1]) and not work.problem.eigenvalue:
        return [work.x**power for power in range(work.order)], integrated(work)
    if work.order > _HIGHEST_ORDER or any(one.has(work.x) for one in work.coefficients):
        what = (
            Message("its order is above 4", "die Ordnung ist höher als 4")
            if work.order > _HIGHEST_ORDER
            else Message("its coefficients vary", "die Koeffizienten sind veränderlich")
        )
        raise FormulaError(Message("{what}; {solvable}", "{what}; {solvable}", what=what, solvable=SOLVABLE))
    return basis_of(work), by_trial(work)


def _terms(work: Work, particular: Expr) -> list[Node]:
    if particular.is_polynomial(work.x):
        return [work.short(particular)] if particular != 0 else []
    groups: dict[Expr, Expr] = {}
    for term in sympy.Add.make_args(particular):
        factor, shape = term.as_independent(work.x, as_Add=False)
        groups[shape] = groups.get(shape, 0) + factor
    return [_scaled(work, factor, shape) for shape, factor in groups.items()]


def _scaled(work: Work, factor: Expr, shape: Expr) -> Node:
    if shape.is_polynomial(work.x) or factor.is_number:
        return work.short(factor * shape)
    return times(work.short(factor), shape, work)


def _solved(work: Work) -> Solution:
    problem = work.problem
    if problem.eigenvalue and (work.load != 0 or any(one.rest != 0 for one in work.conditions)):
        raise FormulaError(
            Message(
                "with eigenvalue, the equation has no load and each condition equals 0; remove those terms",
                "mit eigenvalue hat die Gleichung keine Last, und jede Bedingung ist gleich 0; diese Terme entfernen",
            )
        )
    basis, particular = _general(work)
    constants = constants_for(work, basis)
    if problem.eigenvalue:
        return _with_eigenvalue(work, basis, constants)
    system = LinearSystem.of(work, basis, particular, constants)
    values = system.solved()
    trees, later = [work.short(value) for value in values], []
    is_polynomial = all(one.is_polynomial(work.x) for one in (*basis, particular))
    carries_the_case = bool(work.case) and not work.abbreviations
    for at, (constant, tree) in enumerate(zip(constants, trees, strict=True)):
        if carries_the_case or (size(tree) > _LONGEST_CONSTANT and not is_polynomial):
            later.append(Helper(constant, tree, tuple(work.case) if carries_the_case else ()))
            values[at] = work.into.of(Variable(constant))
            for sample in work.samples:
                sample[constant] = evaluate(tree, sample, np.False_)
    whole = particular + sum(value * shape for value, shape in zip(values, basis, strict=True))
    terms = [*_terms(work, particular), *(_scaled(work, v, s) for v, s in zip(values, basis, strict=True) if v != 0)]
    by_terms = summed(terms) if terms else Number("0")
    # A temperature's terms must stay apart, to show which of them count from the zero of its scale.
    at_once = work.short(whole) if is_polynomial or (len(basis) > 1 and size(by_terms) < 90) else by_terms
    body = at_once if is_polynomial or size(at_once) < 0.8 * size(by_terms) else by_terms
    general = [*(times(Variable(c), shape, work) for c, shape in zip(constants, basis, strict=True))]
    return _checked(work, [*general, *_terms(work, particular)], system, trees, later, body, whole)


def _with_eigenvalue(work: Work, basis: Sequence[Expr], constants: Sequence[Symbol]) -> Solution:
    problem = Eigenproblem(work, basis, constants)
    eigenvalue = problem.solved()
    body, whole, later = problem.shape(problem.ratios())
    if (shown_in := work.problem.unknown.symbol.unit).factors:
        body, whole = binary("*", body, Number("1", shown_in)), whole * work.into.of(Number("1", shown_in))
    general = [times(Variable(c), shape, work) for c, shape in zip(constants, problem.basis, strict=True)]
    solution = _checked(work, general, problem.system, [*map(work.short, problem.signed)], later, body, whole)
    return replace(solution, eigenvalue=eigenvalue)


def _checked(
    work: Work,
    general: Sequence[Node],
    system: LinearSystem,
    constants: Sequence[Node],
    later: Sequence[Helper],
    body: Node,
    whole: Expr,
) -> Solution:
    problem, wanted = work.problem, work.problem.unknown.symbol.unit.dimension
    if dimension_of(body) not in (None, wanted):
        raise FormulaError(
            Message(
                "its solution is not {wanted}; check the units of {symbol}",
                "die Lösung ist nicht {wanted}; die Einheiten von {symbol} prüfen",
                wanted=wanted,
                symbol=problem.unknown.symbol.name,
            )
        )
    slopes = [whole.diff(work.x, order) for order in range(1, max(work.order, _HIGHEST_ORDER) + 1)]
    derivatives = tuple(work.short(one) if one.is_polynomial(work.x) else work.into.back(one) for one in slopes)

    def put_in(part: Node) -> Node | None:
        order = problem.order_of(part)
        return (
            None
            if order is None or not isinstance(part, Applied)
            else work.at((body, *derivatives)[order], part.arguments[0])
        )

    put_back, *conditions = (
        rewritten(problem.with_primes(one), put_in) for one in (problem.equation, *problem.conditions)
    )
    assert isinstance(put_back, Comparison)
    _require_to_hold(work, [put_back, *conditions], [body, *derivatives])
    first, others = next(iter(work.abbreviations), None), work.abbreviations[1:]
    return Solution(
        problem.equation,
        problem.conditions,
        summed(general),
        [replace(first, valid=tuple(work.case)), *others] if first and not problem.eigenvalue else work.abbreviations,
        list(dict.fromkeys(work.case)),
        system.as_equations(),
        dict(zip(system.constants, constants, strict=True)),
        later,
        body,
        derivatives,
        put_back,
    )


def _require_to_hold(work: Work, stated: Sequence[Node], functions: Sequence[Node]) -> None:
    ends, checked = [work.into.back(place) for place in work.places], 0
    for sample in work.samples[:3]:
        places = [float(evaluate(end, sample, np.False_)) for end in ends]
        rates = [abs(float(sample[one.symbol])) for one in work.abbreviations]
        span = np.ptp(places) or (1 / max(rates) if any(rates) else 0.1 * work.variable.unit.scale)
        values = sample | {work.variable: min(places) + span * np.array([0.13, 0.47, 0.89, 0.99])}
        with np.errstate(all="ignore"):
            for tree in stated:
                assert isinstance(tree, Comparison)
                miss = binary("-", *tree.operands)
                residual, scale = np.abs(evaluate(miss, values, np.False_)), size_of(miss, values)
                # A factor that is 0 at a root, such as sin λ, has no terms to measure by.
                nearby = {symbol: value * (1 + 1e-9) for symbol, value in values.items() if symbol.unit.label == ""}
                noise = np.abs(evaluate(miss, values | nearby, np.False_))
                checked += bool(np.isfinite(residual).all())
                if np.any(residual > np.maximum(1e-8 * scale, noise / 100 * (noise > 50 * residual))):
                    raise FormulaError(_INEXACT)
            largest = np.abs(evaluate(functions[0], values, np.False_)).max()
            has_values = len(work.samples) == 1 or work.problem.eigenvalue
            if has_values and np.max(size_of(functions[0], values)) > 1e10 * largest > 0:
                raise FormulaError(_INEXACT)
    if not checked:
        raise FormulaError(
            Message(
                "its solution has no value for the given symbols; check their signs and sizes",
                "die Lösung hat für die gegebenen Symbole keinen Wert; Vorzeichen und Größen prüfen",
            )
        )
