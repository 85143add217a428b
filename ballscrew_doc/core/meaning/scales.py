"""Temperature scales in a formula: how its value moves with their zeros, and the formula with those zeros put in.

A value in °C or °F is held as typed, so 40 °C is held as 40 K. Where it is a point on its scale and that matters,
the formula gets its `+ 273.15 K`, which the dossier prints like any other term.
"""

import hashlib
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, assert_never

from ..formulas.dimensions import dimension_of, exact_value
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Compound,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    as_text,
    binary,
    is_operation,
    variable_of,
)
from ..units.unit import Unit, unit
from .rules_of_thumb import RuleOfThumb, may_name_a_temperature, rule_of_thumb, stands_apart
from .zeros import ZEROS, is_temperature, is_zero_point, zero_of

_ZERO_TERMS = {ZEROS["°C"]: ("273.15", "K"), ZEROS["°F"]: ("459.67", "°R"), ZEROS["°C"] - ZEROS["°F"]: ("32", "°F")}

Leaf = Hashable  # a symbol, or the id of one constant in a formula
Role = Literal["factor", "absolute", "balance"]


@dataclass(frozen=True)
class Form:
    """A term as a sum of temperatures times factors.

    Other values stand in as arbitrary fractions. So the weights of (m_1*T_1 + m_2*T_2)/(m_1 + m_2) add up to just 1.
    """

    node: Node
    weights: Mapping[Leaf, Fraction] = field(default_factory=dict)
    size: Fraction = Fraction(1)
    level: int = 0  # how many absolute temperatures it adds up that are no longer to be seen, as in sqrt(T_1*T_2)
    parts: tuple["Form", ...] = ()
    scale: Unit | None = None  # of a rule of thumb: a temperature that it gives stands on this

    @property
    def moves(self) -> bool:
        """Whether it would change with the zero of the scale, if all its temperatures were points."""
        return bool(sum(self.weights.values()))


def _arbitrary(node: Node) -> Fraction:
    return Fraction(int(hashlib.sha256(as_text(node).encode()).hexdigest()[:8], 16) + 1, 1_000_003)


def _summed(*scaled: tuple[Form, Fraction]) -> dict[Leaf, Fraction]:
    weights: dict[Leaf, Fraction] = {}
    for form, factor in scaled:
        for leaf, weight in form.weights.items():
            weights[leaf] = weights.get(leaf, Fraction(0)) + weight * factor
    return weights


def _without_factors(whole: Form) -> Form:
    """With the weights of the sum in R*(T + x), which tell how many points it has. A plain number may make a mean."""
    form = whole
    while is_operation(form.node, "*", "/") and form.parts and sum(form.weights.values()) + form.level not in (0, 1):
        inner, *others = sorted(form.parts, key=lambda part: not part.weights)
        if others[0].weights or others[0].level or exact_value(others[0].node) is not None:
            break
        form = inner
    return replace(form, node=whole.node)


def _shifted(node: Node, by: Fraction) -> Node:
    return binary("+" if by > 0 else "-", node, Number(_ZERO_TERMS[abs(by)][0], unit(_ZERO_TERMS[abs(by)][1])))


def absolute(point: Symbol) -> Node:
    """A point as it stands in a formula that needs it from absolute zero."""
    return _shifted(Variable(point), zero_of(point.unit)) if zero_of(point.unit) else Variable(point)


def from_absolute(point: Symbol) -> Node:
    """Its value on its scale, if the symbol counts from absolute zero."""
    return _shifted(Variable(point), -zero_of(point.unit)) if zero_of(point.unit) else Variable(point)


@dataclass
class Scales:
    """One pass over formulas. It notes how each sum of temperatures is used, and converts the `points`."""

    points: Collection[Leaf] = ()
    values: Mapping[Symbol, float] = field(default_factory=dict)
    is_difference: Callable[[Leaf], bool] = lambda leaf: False  # as far as that is stated
    uses: list[tuple[Role, Form]] = field(default_factory=list)
    units: dict[Leaf, Unit] = field(default_factory=dict)
    constants: dict[Leaf, Number] = field(default_factory=dict)
    origins: set[Leaf] = field(default_factory=set)  # each '0 °C' in a sum, where it would add nothing as a difference
    rules: list[RuleOfThumb] = field(default_factory=list)

    def of_formula(self, tree: Node) -> Form:
        """A fit in °C, or a rule of thumb with a zero of its own, is left as it is typed."""
        if rule := rule_of_thumb(tree, self.values, self.is_difference):
            self.rules.append(rule)
            return Form(tree, size=_arbitrary(tree), scale=rule.scale)
        return self.form(tree)

    def form(self, node: Node) -> Form:
        match node:
            case Number() | Variable() | Pi() | TableCell():
                return self._leaf(node)
            case Arithmetic() if self._is_converted_by_hand(node):
                return Form(node, size=_arbitrary(node), level=1)
            case Comparison() | Conditional():
                return self._choice(node)
            case Call() if node.function.shape == "picks":
                return self._choice(node)
            case Applied() | Item() | OverRows() | RunningSum():
                return self._passed_on(node)
            case Lookup() | Calculus() | Extreme() | RowByRow():
                return self._matched(node)
            case Arithmetic() | Call() | Logic() | Search() | System():
                forms = tuple(self._operand(node, place) for place in range(len(node.operands)))
            case _:
                assert_never(node)
        if isinstance(node, Arithmetic) and node.name != "^":
            return self._product(node, *forms) if node.name in "*/" else self._sum(node, forms)
        role: Role = "factor" if isinstance(node, Call) and not node.function.needs_absolute_zero else "absolute"
        return self._closed(node, forms, role, int(role == "absolute" and (forms[0].moves or forms[0].level > 0)))

    def _passed_on(self, node: Applied | Item | OverRows | RunningSum) -> Form:
        """It stands on the scale of its first operand. A sum counts that once for each row, so a mean does once."""
        first, *rest = node.operands
        rest = rest if isinstance(node, Applied) else [self.form(part).node for part in rest]
        adds_up = not isinstance(node, Applied) and node.name in ("sum", "count", "cumsum")
        rows = _arbitrary(Number("1")) if adds_up else Fraction(1)
        if isinstance(node, OverRows) and node.name == "count":
            return Form(replace(node, operands=(first, *rest)), size=rows)
        inner = self._operand(node, 0)
        whole = replace(node, operands=(inner.node, *rest))
        return Form(whole, _summed((inner, rows)), inner.size * rows, inner.level, scale=inner.scale)

    def _matched(self, node: Lookup | Calculus | Extreme | RowByRow) -> Form:
        """A value stands on the scale of its table's column, a limit on that of its variable, a row on the first's."""
        first, second, *rest = node.operands
        if isinstance(node, RowByRow):
            rows = self._choice(Call("max", (second, *rest)))
            assert isinstance(rows.node, Operation)
            return replace(rows, node=replace(node, operands=(first, *rows.node.operands)), parts=())
        alike = self._choice(Call("max", (first, second) if isinstance(node, Lookup) else (first, *rest))).node
        assert isinstance(alike, Operation)
        if isinstance(node, Lookup):
            values = self.form(rest[0])
            return replace(values, node=replace(node, operands=(*alike.operands, values.node)), parts=())
        term = self.form(second)
        if isinstance(node, Extreme):
            return replace(term, node=replace(node, operands=(first, term.node, *alike.operands[1:])), parts=())
        if node.name == "derivative" and sum(term.weights.values()) in (0, 1):  # a scale's zero has no slope
            return Form(replace(node, operands=(first, term.node, *alike.operands[1:])), size=_arbitrary(node))
        if node.name == "integral" and not is_temperature(variable_of(node).unit):  # so a mean keeps its scale
            low, high = (
                Fraction(0) if isinstance(end, Number) and not end.value else self.form(end).size for end in rest
            )
            whole = replace(node, operands=(first, term.node, *rest))
            return Form(whole, _summed((term, high - low)), term.size * (high - low), term.level)
        closed = self._close(term, "factor").node
        return Form(replace(node, operands=(first, closed, *alike.operands[1:])), size=_arbitrary(node))

    def _leaf(self, node: Node) -> Form:
        exact = exact_value(node)
        shown_in = node.symbol.unit if isinstance(node, Variable) else node.unit if isinstance(node, Number) else Unit()
        if not is_temperature(shown_in):
            return Form(node, size=_arbitrary(node) if exact is None else exact)
        leaf = node.symbol if isinstance(node, Variable) else id(node)
        self.units[leaf] = shown_in
        if isinstance(node, Number):
            self.constants[leaf] = node
        return Form(node, {leaf: Fraction(1)}, _arbitrary(node))

    def _is_converted_by_hand(self, node: Compound) -> bool:
        """T + '273.15 K'."""
        for offset, other in (node.operands, node.operands[::-1]) if is_operation(node, "+") else ():
            if is_zero_point(offset, self.values):
                inner = Scales(values=self.values)
                if any(zero_of(inner.units[leaf]) for leaf in inner.form(other).weights):
                    return True
        return False

    def _operand(self, node: Compound, place: int) -> Form:
        return (self.of_formula if stands_apart(node, place) else self.form)(node.operands[place])

    def _sum(self, node: Compound, forms: tuple[Form, ...]) -> Form:
        signed = list(zip(forms, map(Fraction, {"+": (1, 1), "-": (1, -1), "neg": (-1,)}[node.name]), strict=True))
        first = node.operands[0]
        if node.name == "neg" and isinstance(first, Number):  # '-20 °C' is one point, not the opposite of another
            return Form(node, forms[0].weights, -forms[0].size)
        zeros = (one for one in node.operands if isinstance(one, Number) and not one.value)
        self.origins |= {id(one) for one in zeros if zero_of(one.unit)}
        size = sum((form.size * sign for form, sign in signed), Fraction(0))
        level = sum(form.level * int(sign) for form, sign in signed)
        return Form(replace(node, operands=tuple(f.node for f in forms)), _summed(*signed), size, level, forms)

    def _product(self, node: Compound, left: Form, right: Form) -> Form:
        divides, divisor = node.name == "/", node.operands[1]
        if isinstance(divisor, Number) and is_temperature(divisor.unit) and self._is_step(divisor, left):
            return self._closed(node, (left, Form(divisor)), "factor", 0)
        if isinstance(divisor, Number) and divisor.text == "1" and zero_of(divisor.unit):  # T / '1 °C' is a reading
            scales = {zero_of(self.units[leaf]) for leaf in left.weights}
            if divides and scales - {0, zero_of(divisor.unit)}:
                self.uses.append(("absolute", left))
            first = self._reading(left, zero_of(divisor.unit)) if divides else self.absolute(left)
            return Form(replace(node, operands=(first, divisor)), size=_arbitrary(node))
        if divides and self._may_be_a_step(divisor, left):
            return self._closed(node, (left, right), "factor", 0)
        absolute = [form.moves or form.level != 0 for form in (left, right)]
        if (divides and right.moves) or all(absolute):
            return self._closed(node, (left, right), "absolute", int(not divides or not all(absolute)))
        if right.weights and (divides or (left.weights and not right.moves)):
            right = self._close(right, "factor")
        elif left.weights and right.weights:
            left = self._close(left, "factor")
        factor = (1 / right.size if right.size else Fraction(1)) if divides else right.size
        whole = replace(node, operands=(left.node, right.node))
        weights = _summed((left, factor), (right, left.size))
        return Form(whole, weights, left.size * factor, left.level + right.level, (left, right))

    def _reading(self, form: Form, zero: Fraction) -> Node:
        """Each point in it on the scale with this zero, also behind a factor. A difference needs no zero."""
        if not form.level and not any(leaf in self.points for leaf in form.weights):
            return form.node
        if sum(form.weights.values()) + form.level == 1:
            return self.on_scale(form, zero)
        if form.parts and isinstance(form.node, Operation):
            return replace(form.node, operands=tuple(self._reading(part, zero) for part in form.parts))
        return self.absolute(form)

    def _is_step(self, divisor: Number, dividend: Form) -> bool:
        """'1 K' makes a pure number, and the '10 °C' under a difference is one too."""
        is_difference = bool(dividend.weights) and (
            not dividend.moves or all(map(self.is_difference, dividend.weights))
        )
        return is_difference or (divisor.text == "1" and not dividend.moves)

    @staticmethod
    def _may_be_a_step(divisor: Node, dividend: Form) -> bool:
        """The h in 2^((T - T_0)/h). Under a difference, only its name would make it a point."""
        if not isinstance(divisor, Variable) or not zero_of(divisor.symbol.unit):
            return False
        is_apart = divisor.symbol not in dividend.weights and not may_name_a_temperature(divisor.symbol.name)
        return is_apart and bool(dividend.weights) and not dividend.moves

    def _close(self, form: Form, role: Role) -> Form:
        if form.weights:
            self.uses.append((role, _without_factors(form) if role == "absolute" else form))
        return Form(self.absolute(form), size=form.size, level=form.level)

    def _closed(self, node: Compound, forms: Iterable[Form], role: Role, level: int) -> Form:
        operands = tuple(self._close(form, role).node for form in forms)
        return Form(replace(node, operands=operands), size=_arbitrary(node), level=level)

    def _choice(self, node: Compound) -> Form:
        """Terms that are compared or chosen between stand on one scale: that of the first."""
        tests = [self.form(test).node for test in node.operands[: isinstance(node, Conditional)]]
        first, *others = map(self.form, node.operands[len(tests) :])
        for other in others:
            balance = Form(node, _summed((first, Fraction(1)), (other, Fraction(-1))), level=first.level - other.level)
            self.uses += [("balance", balance)] if balance.weights else []
        if all(self.offset(other) == self.offset(first) or self._stays(first, other) for other in others):
            terms = [form.node for form in (first, *others)]
        elif self.offset(first) in _ZERO_TERMS and not isinstance(node, Comparison):
            terms = [first.node, *(self.on_scale(other, self.offset(first)) for other in others)]
        elif isinstance(node, Comparison) or not self.offset(first):
            terms = [self.absolute(form) for form in (first, *others)]
        else:
            return self._closed(node, (*map(Form, tests), first, *others), "factor", 1)
        whole = replace(node, operands=(*tests, *terms))
        return (
            Form(whole) if isinstance(node, Comparison) else Form(whole, first.weights, _arbitrary(node), first.level)
        )

    def _stays(self, *forms: Form) -> bool:
        """Values that are all typed on one scale are compared as they stand, and a bare 0 is that scale's."""
        scales = {zero_of(self.units[leaf]) for form in forms for leaf in form.weights}
        plain = all(sum(form.weights.values()) in (0, 1) and not form.level for form in forms)
        return plain and len(scales) == 1 and all(form.weights or dimension_of(form.node) is None for form in forms)

    def offset(self, form: Form) -> Fraction:
        """By how much the term's true value lies above the held one."""
        shifts = (w * zero_of(self.units[leaf]) for leaf, w in form.weights.items() if leaf in self.points)
        return sum(shifts, Fraction(0))

    def absolute(self, form: Form) -> Node:
        offset = self.offset(form)
        if not offset:
            return form.node
        if dimension_of(form.node) == unit("K").dimension and abs(offset) in _ZERO_TERMS:
            return _shifted(form.node, offset)
        assert isinstance(form.node, Operation)
        return replace(form.node, operands=tuple(map(self.absolute, form.parts or self._forms(form.node))))

    def _forms(self, node: Compound) -> list[Form]:
        aside = replace(self, uses=[], constants={}, rules=[])
        return [aside._operand(node, place) for place in range(len(node.operands))]

    def on_scale(self, form: Form, zero: Fraction) -> Node:
        """The term as a value to be held on the scale with this zero."""
        shift = (zero_of(form.scale) if form.scale else self.offset(form)) - zero
        if not shift:
            return form.node
        if abs(shift) in _ZERO_TERMS:
            return _shifted(form.node, shift)
        return _shifted(self.absolute(form), -zero) if zero else self.absolute(form)
