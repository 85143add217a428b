"""Polynomials, fractions, roots and cases, decided by z3's nonlinear real arithmetic.

z3 gives x/0 some value, so each term comes with the condition under which it has one. Each call of a function is an
unknown of which z3 knows the `facts` in its record. If those leave it open, "false" may be wrong; "shown" never is.
"""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from itertools import combinations
from typing import Any

import z3

from ..core.algebra.timelimit import stop_with
from ..core.formulas.dimensions import exact_value
from ..core.formulas.parse import filled_in
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import Arithmetic, Call, Comparison, Conditional, Logic, Node, Number, Pi, Variable
from ..core.runs.precise import OPERATORS, RELATIONS
from ..core.units.exact import exact_factor
from .goal import OPEN, SHOWN, Answer, Goal

Term = Any
WORK = 3_000_000  # z3's rlimit, which counts steps and not time
_HIGHEST_POWER, _HIGHEST_ROOT, _HIGHEST_DEGREE = 24, 6, 48
_AROUND_PI = ("3.14159265358979", "3.14159265358980")


class _Translation:
    def __init__(self) -> None:
        self.context = z3.Context()  # what an earlier claim left in a shared one would change the counts
        self.true = z3.BoolVal(True, self.context)
        self.symbols: dict[Symbol, Term] = {}
        self.facts: list[Term] = []
        self._found: dict[Node, tuple[Term, Term]] = {}
        self._calls: list[Call] = []

    def number(self, value: Fraction | str) -> Term:
        return z3.RealVal(str(value), self.context)

    def unknown(self) -> Term:
        return z3.FreshReal("x", self.context)

    def of(self, node: Node) -> tuple[Term, Term]:
        """Its value, and the condition for it to have one."""
        if node not in self._found:
            self._found[node] = self._translated(node)
        return self._found[node]

    def _translated(self, node: Node) -> tuple[Term, Term]:
        if isinstance(node, Variable):
            return self.symbols.setdefault(node.symbol, self.unknown()), self.true
        if isinstance(node, Pi):
            pi = self.unknown()
            self.facts += [pi > self.number(_AROUND_PI[0]), pi < self.number(_AROUND_PI[1])]
            return pi, self.true
        if isinstance(node, Number):
            return self._with_its_unit(node), self.true
        if isinstance(node, Call):
            return self._call(node)
        assert isinstance(node, Arithmetic | Comparison | Logic | Conditional)
        values, defined = zip(*map(self.of, node.operands), strict=True)
        if isinstance(node, Conditional):
            return z3.If(*values), z3.And(defined[0], z3.If(values[0], *defined[1:]))
        if isinstance(node, Logic):  # a later part counts only where the earlier ones leave it open
            going_on = values if node.name == "and" else [*map(z3.Not, values)]
            needed = [z3.Implies(z3.And(self.true, *going_on[:at]), one) for at, one in enumerate(defined)]
            return (z3.And if node.name == "and" else z3.Or)(*values), z3.And(*needed)
        if isinstance(node, Comparison):
            return RELATIONS[node.name](*values), z3.And(*defined)
        if node.name == "^":
            value, needs = self._power(values[0], exact_value(node.operands[1]), values[1])
            return value, z3.And(*defined, needs)
        return OPERATORS[node.name](*values), z3.And(*defined, values[1] != 0 if node.name == "/" else self.true)

    def _with_its_unit(self, node: Number) -> Term:
        value = self.number(Fraction(node.text) if node.value else "0")
        for name, power in node.unit.factors:
            scale, has_pi = exact_factor(name)
            factor = self.number(scale) * self.of(Pi())[0] if has_pi else self.number(scale)
            value *= self._power(factor, power, self.number(power))[0]
        return z3.simplify(value)

    def _power(self, base: Term, exact: Fraction | None, exponent: Term) -> tuple[Term, Term]:
        if exact is None or abs(exact.numerator) > _HIGHEST_POWER or exact.denominator > _HIGHEST_ROOT:
            value, side = self.unknown(), (base - 1) * exponent
            same_side = z3.And((value > 1) == (side > 0), (value < 1) == (side < 0))
            self.facts.append(z3.Implies(base > 0, z3.And(value > 0, same_side)))
            return value, self.true
        needs = [base != 0] if exact < 0 else []
        if exact.denominator > 1:
            root = self.unknown()
            self.facts.append(z3.Implies(base >= 0, z3.And(root >= 0, z3.Product([root] * exact.denominator) == base)))
            base, needs = root, [*needs, base >= 0]
        value = z3.Product([base] * abs(exact.numerator)) if exact else self.number("1")
        return 1 / value if exact < 0 else value, z3.And(self.true, *needs)

    def _call(self, node: Call) -> tuple[Term, Term]:
        function, (first, *rest) = node.function, node.operands
        if len(rest) > 1:  # those with many arguments may take them two at a time
            return self.of(reduce(lambda a, b: Call(node.name, (a, b)), node.operands))
        parts = {"a": first, "b": node.operands[-1]}
        domain = [filled_in(function.domain, **parts)] if function.domain else []
        defined = z3.And(*(self.of(one)[1] for one in node.operands), *(self.of(one)[0] for one in domain))
        found = self._found[node] = (self.unknown(), defined)
        facts = [self.of(filled_in(fact, y=node, **parts))[0] for fact in function.facts]
        self.facts.append(z3.Implies(defined, z3.And(self.true, *facts)))
        self._calls += [node] if function.shape == "smooth" and not function.power and not rest else []
        return found

    def between_calls(self) -> list[Term]:
        """A function gives the same for the same argument, and keeps to its trend."""
        facts = []
        for one, other in combinations(self._calls, 2):
            if one.name == other.name:
                (y, has_y), (z, has_z) = self.of(one), self.of(other)
                a, b = (self.of(call.operands[0])[0] for call in (one, other))
                trend = {
                    "rises": [(a < b) == (y < z), (a > b) == (y > z)],
                    "falls": [(a < b) == (y > z), (a > b) == (y < z)],
                }
                known = trend.get(one.function.trend, [z3.Implies(a == b, y == z)])
                facts.append(z3.Implies(z3.And(has_y, has_z), z3.And(*known)))
        return facts


def _degree(node: Node) -> float:
    """Roughly, once the denominators are cleared. z3 multiplies out before it counts any step."""
    if isinstance(node, Variable | Number | Pi):
        return isinstance(node, Variable)
    degrees = [*map(_degree, node.operands)]
    power = exact_value(node.operands[1]) if node.name == "^" else None
    if power is not None and abs(power.numerator) <= _HIGHEST_POWER:
        return max(degrees[0] * abs(float(power)), degrees[0])
    return sum(degrees) if node.name in ("*", "/") else max(degrees)


def point_with(true: Sequence[Node], false: Sequence[Node] = (), work: int = WORK) -> Answer:
    """ "shown" if there is no point at which these are true and those false; else "false", with one."""
    if any(_degree(tree) > _HIGHEST_DEGREE for tree in (*true, *false)):
        return OPEN
    into = _Translation()
    wanted = [z3.And(*into.of(one)) for one in true]
    wanted += [z3.And(z3.Not(value), defined) for value, defined in map(into.of, false)]
    # The default solver shares its work out by the clock.
    solver = z3.Tactic("qfnra-nlsat", into.context).solver()
    solver.set("rlimit", work)
    solver.add(*wanted, *into.facts, *into.between_calls())
    stop_with(into.context.interrupt)
    outcome = solver.check()
    if outcome != z3.sat:
        return SHOWN if outcome == z3.unsat else OPEN
    values = {symbol: solver.model().eval(term, model_completion=True) for symbol, term in into.symbols.items()}
    exact = {s: (v.approx(30) if z3.is_algebraic_value(v) else v).as_fraction() for s, v in values.items()}
    return (
        Answer("false", {s: float(v) for s, v in exact.items()})
        if all(abs(v) < 10**300 for v in exact.values())
        else OPEN
    )


def by_z3(goal: Goal, work: int = WORK) -> Answer:
    return point_with(goal.hypotheses, [goal.statement], work)
