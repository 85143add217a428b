"""The parts of a formula that are found by trying values: roots, systems and integrals.

What is tried runs along a new first axis, so rows and the points of a study keep theirs.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial

import numpy as np

from ..errors import FormulaError, quoted
from ..message import Message
from ..words.text import Text, joined
from .extremes import highest
from .quadrature import Integral, integrated
from .search import DECADES, Roots, grid_for, roots_on
from .slopes import derivative_of
from .symbols import Symbol, Value
from .systems import linear_solution, newton_solutions, starts_for
from .tree import (
    Calculus,
    Comparison,
    Extreme,
    Lookup,
    Node,
    Operation,
    OverRows,
    Search,
    System,
    Variable,
    as_text,
    binary,
    has_free_rows,
    jumps,
    mentions,
    symbols_in,
    variable_of,
    variables_in,
    walk,
)

Values = Mapping[Symbol, Value]
_SYSTEMS_KEPT = 4
_BESIDE_A_GAP = 1e-9  # of the range
_BEHIND_AN_INTEGRAL = 1e-11  # a root's further digits would be the noise of the quadrature


class Fault(FormulaError):
    """The formula has no value; `where` marks the elements that have none."""

    def __init__(self, message: str, where: Value = True) -> None:
        super().__init__(message)
        self.where = where


class Trial(dict[Symbol, Value]):
    """The values while others are tried for some variables. Parts that rest on none of those are worked out once."""

    def __init__(self, values: Values, tried: Values, constants: dict[Node, Value] | None = None) -> None:
        super().__init__({**values, **tried})
        self.varying: set[Symbol] = {*tried, *(values.varying if isinstance(values, Trial) else ())}
        self.constants: dict[Node, Value] = _constants_of(values) if constants is None else constants


def _constants_of(values: Values) -> dict[Node, Value]:
    return values.constants if isinstance(values, Trial) else {}


def _dimensions(node: Node, values: Values, active: Value = True) -> int:
    used = (values[symbol] for symbol in variables_in(node) if symbol in values)
    return max(map(np.ndim, (active, *used)))


def _as_its_shape(found: Value, node: Node) -> Value:
    """Lists inside a sum leave an axis of length 1 behind."""
    is_single = np.shape(found) == (1,) and any(s.index for s in symbols_in(node)) and not has_free_rows(node)
    return found[0] if is_single else found[()]


def _switches(node: Node) -> Iterator[Node]:
    """The conditions in a term that have one value at each place."""
    if isinstance(node, Comparison):
        yield node
    elif isinstance(node, Operation) and not isinstance(node, OverRows | Lookup | Calculus | Extreme | Search):
        for operand in node.operands:
            yield from _switches(operand)


@lru_cache(maxsize=256)
def _switches_of(term: Node, variable: Symbol) -> list[Node]:
    return list(dict.fromkeys(one for one in _switches(term) if mentions(one, variable)))


@lru_cache(maxsize=64)
def slopes_of(equations: tuple[Comparison, ...], unknowns: tuple[Symbol, ...]) -> list[list[Node]]:
    return [[derivative_of(binary("-", *one.operands), unknown) for unknown in unknowns] for one in equations]


def is_linear(equations: Sequence[Comparison], unknowns: Sequence[Symbol]) -> bool:
    return _is_linear(tuple(equations), tuple(unknowns))


@lru_cache(maxsize=64)
def _is_linear(equations: tuple[Comparison, ...], unknowns: tuple[Symbol, ...]) -> bool:
    parts = (part for one in equations for side in one.operands for part in walk(side) if isinstance(part, Operation))
    if any(jumps(part) and mentions(part, *unknowns) for part in parts):
        return False
    return not any(mentions(slope, *unknowns) for row in slopes_of(equations, unknowns) for slope in row)


@dataclass(frozen=True)
class Numerics:
    of: Callable[[Node, Values, Value], Value]
    size_of: Callable[[Node, Values], Value]
    _solved: dict[Hashable, Roots] = field(default_factory=dict)  # the last few systems

    def value(self, node: Calculus | Extreme | Search | System, values: Values, active: Value) -> Value:
        if isinstance(node, Extreme):
            return self.extreme(node, values, active)
        if isinstance(node, Calculus):
            found = self.integral(node, values, active).value
            if (faulty := np.isnan(found) & active).any():
                raise Fault(
                    Message(
                        "{formula} does not converge; look for a pole between its limits",
                        "{formula} konvergiert nicht; zwischen den Grenzen nach einer Polstelle suchen",
                        formula=quoted(as_text(node)),
                    ),
                    faulty,
                )
            return _as_its_shape(found, node)
        roots = self.solutions(node, values, active)
        if (faulty := (roots.count != 1) & active).any():
            raise Fault(no_single_solution(node, roots, faulty), faulty)
        position = node.position if isinstance(node, System) else 0
        return _as_its_shape(Roots(roots.values[..., position], roots.count).only, node)

    def extreme(self, node: Extreme, values: Values, active: Value) -> Value:
        variable, (_, term, *limits), constants = variable_of(node), node.operands, _constants_of(values)
        sign, (low, high) = 1 if "maximum" in node.name else -1, (self.of(limit, values, active) for limit in limits)

        def function(x: Value) -> Value:
            at = partial(Trial, values, constants=constants)
            return sign * self._but_for_gaps(term, at, variable, x, np.ones(x.shape, bool) & active, low, high, np.nan)

        peak = highest(function, low, high, _dimensions(node, values, active))
        if (faulty := np.isnan(peak.value) & active).any():
            raise Fault(
                Message(
                    "{formula} has no value; look for a pole between its limits",
                    "{formula} hat keinen Wert; zwischen den Grenzen nach einer Polstelle suchen",
                    formula=quoted(as_text(node)),
                ),
                faulty,
            )
        return _as_its_shape(np.asarray(peak.place if node.is_place else sign * peak.value), node)

    def _but_for_gaps(
        self,
        term: Node,
        at: Callable[[Values], Values],
        variable: Symbol,
        x: Value,
        active: Value,
        low: Value,
        high: Value,
        in_a_gap: float,
    ) -> Value:
        """A single place without a value, as 0 in sin(x)/x, is passed over. A stretch without one is a fault."""
        gaps: Value = np.False_
        try:
            while True:
                try:
                    found = self.of(term, at({variable: x}), active & ~gaps)
                    break
                except Fault as fault:
                    if np.ndim(fault.where) < np.ndim(x) or not np.any(fault.where & ~gaps):
                        raise
                    gaps = gaps | fault.where
            for step in (-_BESIDE_A_GAP, _BESIDE_A_GAP) if np.any(gaps) else ():
                beside = x + step * (high - low)
                self.of(term, at({variable: beside}), gaps & ((beside - low) * (high - beside) > 0))
        except Fault as fault:
            where = np.any(fault.where & active, axis=0)
            raise Fault(
                Message(
                    "{fault}, at a place between the limits of {variable}",
                    "{fault}, an einer Stelle zwischen den Grenzen von {variable}",
                    fault=fault,
                    variable=variable.name,
                ),
                where,
            ) from None
        return np.where(gaps, in_a_gap, found)

    def integral(self, node: Calculus, values: Values, active: Value) -> Integral:
        variable, (_, term, *limits) = variable_of(node), node.operands
        switches, constants = _switches_of(term, variable), _constants_of(values)

        def integrand(x: Value, is_inside: Value) -> tuple[Value, Value]:
            at = partial(Trial, values, constants=constants)
            found, known = (
                self._but_for_gaps(term, at, variable, x, is_inside & active, low, high, 0.0),
                at({variable: x}),
            )
            return found, sum(self.of(one, known, np.False_) * (n + 1) ** 0.5 for n, one in enumerate(switches))

        low, high = (self.of(limit, values, active) for limit in limits)
        return integrated(integrand, low, high, _dimensions(node, values, active))

    def solutions(self, node: Search | System, values: Values, active: Value) -> Roots:
        """All that are found, with the unknowns on a last axis."""
        dimensions = _dimensions(node, values)
        if isinstance(node, System):
            return self._once_for_all_unknowns(node, values, active, dimensions)
        unknown, (_, left, right, *bounds) = variable_of(node), node.operands
        constants = _constants_of(values)

        def difference(tried: Value) -> Value:
            known = Trial(values, {unknown: tried}, constants)
            return self.of(left, known, np.False_) - self.of(right, known, np.False_)

        ends = [self.of(bound, values, active) for bound in bounds]
        looked_up = (
            part.operands[1] for part in walk(node) if isinstance(part, Lookup) and mentions(part.operands[0], unknown)
        )
        tables = [values[xs.symbol] for xs in looked_up if isinstance(xs, Variable) and np.ndim(values[xs.symbol]) == 1]
        rows = [xs[:: len(xs) // 200 + 1] for xs in tables]
        has_integral = any(isinstance(part, Calculus) and part.name == "integral" for part in walk(node))
        roots = roots_on(difference, grid_for(unknown, ends, dimensions, rows), _BEHIND_AN_INTEGRAL * has_integral)
        return Roots(roots.values[..., None], roots.count)

    def _once_for_all_unknowns(self, node: System, values: Values, active: Value, dimensions: int) -> Roots:
        ends = [self.of(bound, values, active) for bound in node.bounds]
        used = (np.asarray(values[symbol]) for symbol in node.variables if symbol in values)
        question = (node.operands, *((value.shape, value.tobytes()) for value in used))
        if (roots := self._solved.get(question)) is None:
            if len(self._solved) >= _SYSTEMS_KEPT:
                self._solved.clear()
            roots = self._solved[question] = self._of_system(node, values, ends, dimensions)
        return roots

    def _of_system(self, node: System, values: Values, ends: list[Value], dimensions: int) -> Roots:
        unknowns, equations = node.unknowns, node.equations
        slopes = [slope for row in slopes_of(tuple(equations), tuple(unknowns)) for slope in row]
        differences = [binary("-", *one.operands) for one in equations]
        constants = _constants_of(values)

        def at(tried: Value) -> tuple[Value, Value, Value]:
            known = Trial(values, dict(zip(unknowns, np.moveaxis(tried, -1, 0), strict=True)), constants)
            found = [self.of(tree, known, np.False_) for tree in (*differences, *slopes)]
            sizes = [self.size_of(tree, known) for tree in differences]
            every = np.stack(np.broadcast_arrays(tried[..., 0], *sizes, *found)[1:], axis=-1)
            matrix = every[..., 2 * node.size :].reshape(*every.shape[:-1], node.size, node.size)
            # sin(x) == 0 has no terms to measure by, but x has its rounding error.
            sizes = every[..., : node.size] + np.abs(matrix * tried[..., None, :]).sum(axis=-1)
            return every[..., node.size : 2 * node.size], sizes, matrix

        def is_allowed(tried: Value) -> Value:
            allowed: Value = np.True_
            for place, (unknown, value) in enumerate(zip(unknowns, np.moveaxis(tried, -1, 0), strict=True)):
                allowed = allowed & unknown.domain.contains(value)
                if ends:
                    low, high = ends[2 * place : 2 * place + 2]
                    allowed = allowed & ((value - low) * (high - value) >= -1e-12 * (high - low) ** 2)
            return allowed

        if is_linear(equations, unknowns):
            found = linear_solution(at, node.size, dimensions).values
            return Roots(np.where(is_allowed(found)[..., None], found, np.nan), is_allowed(found).sum(axis=0))
        scales = np.array([unknown.unit.scale for unknown in unknowns])
        return newton_solutions(at, starts_for(unknowns, ends, dimensions), is_allowed, scales)


def listed_solutions(unknowns: Sequence[Symbol], roots: Roots, where: Value) -> list[Text]:
    """Those of the first element that `where` marks."""
    found = np.broadcast_to(roots.values, (len(roots.values), *np.shape(where), len(unknowns)))[:, where][:, 0]
    rows = sorted(map(tuple, found[np.isfinite(found).all(axis=-1)][:4]))
    return [joined(map(Symbol.amount, unknowns, row), " | ") for row in rows]


def no_single_solution(node: Search | System, roots: Roots, faulty: Value) -> str:
    unknowns = node.unknowns if isinstance(node, System) else [variable_of(node)]
    names = ", ".join(unknown.name for unknown in unknowns)
    listed = ("; " if len(unknowns) > 1 else ", ").join(map(str, listed_solutions(unknowns, roots, faulty)))
    if isinstance(node, System):
        what: str = Message("the system", "das System")
        where = Message(" between its bounds", " zwischen seinen Grenzen") if node.bounds else ""
        if is_linear(node.equations, unknowns):
            fix = Message(
                "see whether its equations repeat or contradict each other",
                "prüfen, ob sich die Gleichungen wiederholen oder widersprechen",
            )
            return Message(
                "the system has no single solution for {names}{where}; {fix}",
                "das System hat keine eindeutige Lösung für {names}{where}; {fix}",
                names=names,
                where=where,
                fix=fix,
            )
        where += Message(
            " that could be found; give between, or other bounds",
            ", die sich finden ließ; between oder andere Grenzen angeben",
        )
    else:
        _, left, right, *bounds = map(as_text, node.operands)
        what = quoted(f"{left} = {right}")
        where = (
            Message(
                " between {low} and {high}",
                " zwischen {low} und {high}",
                low=bounds[0],
                high=bounds[1],
            )
            if bounds
            else Message(
                " at sizes from 1e-{decades} to 1e{decades}",
                " bei Beträgen von 1e-{decades} bis 1e{decades}",
                decades=DECADES,
            )
        )
    if not listed:
        return Message(
            "{what} has no solution for {names}{where}",
            "{what} hat keine Lösung für {names}{where}",
            what=what,
            names=names,
            where=where,
        )
    return Message(
        "{what} has several solutions for {names} ({listed}); pick one with between",
        "{what} hat mehrere Lösungen für {names} ({listed}); mit between eine auswählen",
        what=what,
        names=names,
        listed=listed,
    )
