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
from ..core.formulas.tree import Arithmetic, Call, Comparison, Conditional, Logic, Node, Number, Pi, Variable, walk
from ..core.runs.precise import OPERATORS, RELATIONS
from ..core.units.exact import exact_factor
from .goal import OPEN, SHOWN, Answer, Goal

Term = Any
WORK = 3_000_000  # z3's rlimit, which counts steps and not time
_HIGHEST_POWER, _HIGHEST_ROOT, _HIGHEST_DEGREE = 24, 6, 48
_MOST_WITH_FUNCTIONS = 7  # unknowns
_MOST_LEAN = 4  # calls
_AROUND_PI = ("3.14159265358979", "3.14159265358980")


class _Translation:
    def __init__(self, is_lean: bool) -> None:
        self.is_lean = is_lean  # then the facts that tie a function to another one are left out
        self.context = z3.Context()  # what an earlier claim left in a shared one would change the counts
        self.true = z3.BoolVal(True, self.context)
        self.symbols: dict[Symbol, Term] = {}
        self.facts: list[Term] = []
        self.unknowns = self.functions = 0
        self._found: dict[Node, tuple[Term, Term]] = {}
        self._calls: list[Call] = []

    def number(self, value: Fraction | str) -> Term:
        return z3.RealVal(str(value), self.context)

    def unknown(self) -> Term:
        self.unknowns += 1
        return z3.FreshReal("x", self.context)

    def of(self, node: Node) -> tuple[Term, Term]:
        """Its value, and the condition for it to have one."""
        if node not in self._found:
            self._found[node] = self._translated(node)
        return self._found[node]

    def _translated(self, node: Node) -> tuple[Term, Term]:
        if isinstance(node, Variable):
            self.symbols[node.symbol] = self.unknown()
            return self.symbols[node.symbol], self.true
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
        inside = [
            self.of(one)[0] if self._is_wanted(function.domain) else z3.FreshBool(ctx=self.context) for one in domain
        ]
        defined = z3.And(*(self.of(one)[1] for one in node.operands), *inside)
        self.functions += function.is_transcendental
        found = self._found[node] = (self.unknown(), defined)
        facts = [self.of(filled_in(fact, y=node, **parts))[0] for fact in function.facts if self._is_wanted(fact)]
        self.facts.append(z3.Implies(defined, z3.And(self.true, *facts)))
        self._calls += [node] if function.is_transcendental and not rest else []
        return found

    def _is_wanted(self, rule: str) -> bool:
        return not (self.is_lean and _has_functions(filled_in(rule, a=Pi(), b=Pi(), y=Pi())))

    def between_calls(self) -> list[Term]:
        """A function gives the same for the same argument, and keeps to its trend."""
        facts = []
        for one, other in (pair for pair in combinations(self._calls, 2) if pair[0].name == pair[1].name):
            function, (y, has_y), (z, has_z) = one.function, self.of(one), self.of(other)
            a, b = (self.of(call.operands[0])[0] for call in (one, other))
            facts.append(z3.Implies(z3.And(has_y, has_z, a == b), y == z))
            if function.trend:
                where = [filled_in(function.trend_where, a=c.operands[0]) for c in (one, other) if function.trend_where]
                y, z = (y, z) if function.trend == "rises" else (z, y)
                inside = z3.And(has_y, has_z, *(self.of(condition)[0] for condition in where))
                facts.append(z3.Implies(inside, z3.And((a < b) == (y < z), (a > b) == (y > z))))
        return facts


def _has_functions(tree: Node) -> bool:
    return any(isinstance(part, Call) and part.function.is_transcendental for part in walk(tree))


def _degree(node: Node) -> float:
    """Roughly, once the denominators are cleared. z3 multiplies out before it counts any step."""
    if isinstance(node, Variable | Number | Pi):
        return isinstance(node, Variable)
    degrees = [*map(_degree, node.operands)]
    power = exact_value(node.operands[1]) if node.name == "^" else None
    if power is not None and abs(power.numerator) <= _HIGHEST_POWER:
        return max(degrees[0] * abs(float(power)), degrees[0])
    return sum(degrees) if node.name in ("*", "/") else max(degrees)


def _solver(into: _Translation, work: int) -> Any:
    """Not z3's default, which shares its work out by the clock.

    nlsat decides any algebraic claim, but with many related unknowns it stalls inside one step, where no count stops
    it. Those go to the solver that works by linear bounds, which is enough for the signs of functions.
    """
    is_large = into.functions > _MOST_LEAN if into.is_lean else into.functions and into.unknowns > _MOST_WITH_FUNCTIONS
    tactic = z3.Tactic("smt" if is_large else "qfnra-nlsat", into.context)
    solver = (z3.With(tactic, **{"arith.nl.nra": False}) if is_large else tactic).solver()
    solver.set("rlimit", work // 10 if is_large else work)
    return solver


def point_with(true: Sequence[Node], false: Sequence[Node] = (), work: int = WORK, is_lean: bool = False) -> Answer:
    """ "shown" if there is no point at which these are true and those false; else "false", with one."""
    if any(_degree(tree) > _HIGHEST_DEGREE for tree in (*true, *false)):
        return OPEN
    into = _Translation(is_lean)
    wanted = [z3.And(*into.of(one)) for one in true]
    wanted += [z3.And(z3.Not(value), defined) for value, defined in map(into.of, false)]
    wanted += into.between_calls()
    solver = _solver(into, work)
    solver.add(*wanted, *into.facts)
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
    if _has_functions(goal.statement) and point_with(goal.hypotheses, [goal.statement], work // 10, True) == SHOWN:
        return SHOWN
    return point_with(goal.hypotheses, [goal.statement], work)
