"""Which temperatures of some formulas are points on a scale, and which are differences."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product

from ..errors import UnitError, quoted
from ..formulas.symbols import Symbol, Value
from ..formulas.tree import (
    Call,
    Node,
    Number,
    Operation,
    Variable,
    is_operation,
    mentions,
    symbols_in,
    walk,
)
from ..message import Message
from ..units.unit import Unit
from .scales import Form, Leaf, Scales
from .zeros import is_temperature, is_zero_point, zero_of

POINT, DIFFERENCE = "temperature", "difference"
KINDS = (POINT, DIFFERENCE)
COLDEST_POINT = 150.0  # in K: a smaller value is taken for a difference unless its use says otherwise
_MOST_OPEN = 8
_DIFFERENCE_NAME = re.compile(
    r"^(?:[dD]_?(?:[Tt](?![a-z])|theta|θ|ϑ)|Δ)|_lm$|(?i:delta|rise|drop|diff|margin|swing|increase|lmtd|anstieg|erw(?:ä|ae)rmung)"
)

Formulas = Mapping[object, Node]  # a step's under its symbol, a condition under anything else


def names_a_difference(name: str) -> bool:
    return bool(_DIFFERENCE_NAME.search(name))


def has_temperatures(formulas: Formulas) -> bool:
    units = (
        *(key.unit for key in formulas if isinstance(key, Symbol)),
        *(symbol.unit for tree in formulas.values() for symbol in symbols_in(tree)),
        *(part.unit for tree in formulas.values() for part in walk(tree) if isinstance(part, Number)),
    )
    return any(map(is_temperature, units))


def kind_of(typed: str, shown_in: Unit) -> str:
    german = {"temperatur": POINT, "differenz": DIFFERENCE}
    kind = german.get(typed.lower(), typed.lower())
    if kind not in KINDS:
        raise UnitError(
            Message(
                '{typed} is no kind; write kind = "{point}" or "{difference}"',
                '{typed} ist keine Art; kind = "{point}" oder "{difference}" schreiben',
                typed=quoted(typed),
                point=POINT,
                difference=DIFFERENCE,
            )
        )
    if not is_temperature(shown_in):
        raise UnitError(
            Message(
                "only a value in °C, °F or K has a kind, and this is {kind}; remove the kind",
                "nur ein Wert in °C, °F oder K hat ein kind, und dies ist {kind}; kind entfernen",
                kind=shown_in.kind,
            )
        )
    return kind


def on_scale_of(symbol: Symbol, value: Value, typed_unit: Unit) -> Value:
    """A point that was typed on one scale, as the symbol holds it on its own."""
    return value + float(zero_of(typed_unit) - zero_of(symbol.unit))


def _is_factor(symbol: Symbol, term: Node) -> bool:
    if is_operation(term, "*"):
        return any(_is_factor(symbol, factor) for factor in term.operands)
    return term == Variable(symbol)


@dataclass(frozen=True)
class Use:
    role: str
    form: Form
    result: Symbol | None = None

    def level(self, known: Mapping[Leaf, bool]) -> Fraction:
        """How many points it adds up: 1 for a temperature, 0 for a difference."""
        return sum((w for leaf, w in self.form.weights.items() if known.get(leaf)), Fraction(self.form.level))


@dataclass
class Temperatures:
    """`kinds` are those that were stated; `values` are in K as typed, for the symbols that have one."""

    formulas: Formulas
    kinds: Mapping[Symbol, str] = field(default_factory=dict)
    values: Mapping[Symbol, float] = field(default_factory=dict)
    unnamed: Collection[Symbol] = ()  # steps whose author named no unit, so that theirs tells nothing

    def __post_init__(self) -> None:
        scales = Scales((), self.values, self._is_stated_difference)
        results = []
        for key, tree in self.formulas.items():
            form = scales.of_formula(tree)
            if isinstance(key, Symbol) and is_temperature(key.unit):
                scales.units[key] = key.unit
                results += [] if self._back_by_hand(key, tree) else [Use("result", form, key)]
            elif form.weights:
                results.append(Use("factor", form))
        self.units, self.constants, self.rules = scales.units, scales.constants, scales.rules
        uses = [*(Use(role, form) for role, form in scales.uses), *results]
        self.uses = sorted(uses, key=lambda use: ("balance", "absolute", "result", "factor").index(use.role))
        # Steps that no temperature moves, such as T_1 - T_2 or P * R_th, are no points merely by their use.
        self._unmoved: set[Leaf] = {
            use.result for use in results if use.result and not (use.form.moves or use.form.level or use.form.scale)
        }
        self.stated = {leaf: kind for leaf in self.units if (kind := self._stated_kind(leaf)) is not None}
        self.stated |= dict.fromkeys(scales.origins, True)

    def _is_stated_difference(self, leaf: Leaf) -> bool:
        return (
            isinstance(leaf, Symbol) and self.kinds.get(leaf, DIFFERENCE * names_a_difference(leaf.name)) == DIFFERENCE
        )

    def _is_added_to_a_scale(self, leaf: Leaf) -> bool:
        """In 40 °C + 155 K, the size of the latter does not make it the point."""
        sums = (use.form.weights for use in self.uses if use.form.weights.get(leaf) == 1 and len(use.form.weights) == 2)
        others = (other for weights in sums for other, weight in weights.items() if weight == 1)
        return any(zero_of(self.units[other]) and not self._is_stated_difference(other) for other in others)

    def _back_by_hand(self, result: Symbol, tree: Node) -> bool:
        """T - '273.15 K' shown in °C, where the author converts."""
        subtracts = is_operation(tree, "-") and tree.operands[1]
        return bool(zero_of(result.unit) and subtracts and is_zero_point(subtracts, self.values))

    def _value(self, leaf: Leaf) -> float | None:
        return self.values.get(leaf) if isinstance(leaf, Symbol) else self.constants[leaf].value

    def _stated_kind(self, leaf: Leaf) -> bool | None:
        if isinstance(leaf, Symbol):
            if leaf in self.kinds:
                return self.kinds[leaf] == POINT
            if names_a_difference(leaf.name):
                return False
            tree = self.formulas.get(leaf)
            is_root = isinstance(tree, Operation) and (
                tree.name == "^" or (isinstance(tree, Call) and tree.function.root)
            )
            if tree and (is_root or self._back_by_hand(leaf, tree)):
                return True
        is_warm = not zero_of(self.units[leaf]) and (self._value(leaf) or 0) >= COLDEST_POINT
        return True if is_warm and not self._is_added_to_a_scale(leaf) else None

    def _leans_to_difference(self, leaf: Leaf) -> bool:
        return leaf in self._unmoved or (not zero_of(self.units[leaf]) and self._value(leaf) is not None)

    def settled(self, also: Leaf | None = None) -> dict[Leaf, bool]:
        """Whether each temperature is a point, as far as the formulas tell. `also` is taken to be one."""
        known = dict(self.stated) if also is None else {**self.stated, also: True}
        pending = list(self.uses)
        while True:
            pending = [use for use in pending if self._open(use, known)]
            found = next(filter(None, (self._concluded(use, known) for use in pending)), None)
            if found is None:
                return known
            known |= found

    def _open(self, use: Use, known: Mapping[Leaf, bool]) -> list[Leaf]:
        return [leaf for leaf in (*use.form.weights, *filter(None, [use.result])) if leaf not in known]

    def _concluded(self, use: Use, known: Mapping[Leaf, bool]) -> dict[Leaf, bool]:
        form, leaves, open_ = use.form, [*use.form.weights, *filter(None, [use.result])], self._open(use, known)
        telling = [leaf for leaf in leaves if known.get(leaf, not self._leans_to_difference(leaf))]
        has_point = form.level != 0 or any(known.get(leaf) for leaf in leaves)
        could_move = sum(w for leaf, w in form.weights.items() if known.get(leaf, leaf not in self._unmoved))
        is_share = use.role == "balance" and self._takes_a_share(form, telling)
        telling = [leaf for leaf in telling if leaf not in self.unnamed or not (is_share or leaf is use.result)]
        mixes_scales = len({zero_of(self.units[leaf]) for leaf in telling}) > 1
        if not (has_point or mixes_scales or (use.role == "absolute" and could_move)):
            return {}
        if use.role == "absolute":
            open_ = [leaf for leaf in open_ if leaf not in self._unmoved]
        fitting = [one for one in self._readings(open_) if self._fits(use, {**known, **one}, has_point)]
        if is_share and not any(any({**known, **one}[leaf] for leaf in leaves) for one in fitting):
            return {leaf: not self._leans_to_difference(leaf) for leaf in open_}
        if not fitting:
            return dict.fromkeys(open_, True) if use.role == "absolute" else {}

        def rank(reading: Mapping[Leaf, bool]) -> tuple[int, int]:
            points = [leaf for leaf in open_ if reading[leaf] and leaf is not use.result]
            unlikely = sum(map(self._leans_to_difference, points))
            return len(points) - unlikely, -unlikely

        best = [reading for reading in fitting if rank(reading) == max(map(rank, fitting))]
        return dict.fromkeys(open_, True) if len(best) > 1 and use.role == "absolute" else best[0]

    @staticmethod
    def _takes_a_share(form: Form, points: Sequence[Leaf]) -> bool:
        """T <= 0.8 * T_max: as points, the two sides do not move alike with the zero of the scale."""
        weights = [form.weights[leaf] for leaf in points]
        return bool(sum(weights) + form.level) and any(abs(weight) != 1 for weight in weights)

    def likely_points(self, known: Mapping[Leaf, bool]) -> list[Symbol]:
        """Open results such as T_j = T_a + P * R. Their number is the same either way, but pint must be told."""
        results = (use for use in self.uses if use.result not in known and self._adds_to_a_scale(use))
        return [use.result for use in results if use.result and re.match(r"T(?![a-z])|[θϑ]|theta", use.result.name)]

    def _adds_to_a_scale(self, use: Use) -> bool:
        same = [leaf for leaf in use.form.weights if self.units[leaf] == self.units.get(use.result)]
        return sum(use.form.weights[leaf] for leaf in same if not self._is_stated_difference(leaf)) == 1

    @staticmethod
    def _readings(leaves: Sequence[Leaf]) -> Iterator[dict[Leaf, bool]]:
        if len(leaves) > _MOST_OPEN:
            return iter([dict.fromkeys(leaves, True), {**dict.fromkeys(leaves, True), leaves[-1]: False}])
        return (dict(zip(leaves, kinds, strict=True)) for kinds in product((True, False), repeat=len(leaves)))

    def _fits(self, use: Use, known: Mapping[Leaf, bool], has_point: bool) -> bool:
        level = use.level(known)
        points = [weight for leaf, weight in use.form.weights.items() if known.get(leaf)]
        if use.role == "balance":
            return level == 0
        if use.result is None:
            return level in (0, 1) and bool(points)
        if level not in (0, 1):  # T_1 * r^0.4 is a point if T_1 is one, but makes T_1 none
            level = Fraction(use.form.level + sum(1 if weight > 0 else -1 for weight in points))
            return has_point and len(points) < 3 and level in (0, 1) and known[use.result] == (level == 1)
        return known[use.result] == (level == 1) and bool(points or use.form.level or not use.form.weights)

    def converted(self, known: Mapping[Leaf, bool]) -> dict[object, Node]:
        """The formulas with the zeros of the scales put in."""
        scales = Scales({leaf for leaf, is_point in known.items() if is_point}, self.values, self._is_stated_difference)
        trees: dict[object, Node] = {}
        for key, tree in self.formulas.items():
            form = scales.of_formula(tree)
            if isinstance(key, Symbol) and key in scales.points and not self._back_by_hand(key, tree):
                trees[key] = scales.on_scale(form, zero_of(key.unit))
            else:
                trees[key] = scales.absolute(form)
        return trees

    def possible_points(self, known: Mapping[Leaf, bool]) -> Iterator[Leaf]:
        """The temperatures that are left open, and would change a formula if they were points."""
        taken, covered = self.converted(known), set(known)
        for leaf in sorted(self.units, key=lambda leaf: (not isinstance(leaf, Symbol), leaf in self.formulas)):
            if leaf not in covered and self._could_be_point(leaf, known):
                other = self.settled(also=leaf)
                covered |= {one for one, is_point in other.items() if is_point}
                if self.converted(other) != taken:
                    yield leaf

    def possible_differences(self, known: Mapping[Leaf, bool]) -> Iterator[Symbol]:
        """Given values in °C or °F that are points only because they divide, and meet no other temperature."""
        for symbol in self.values:
            if known.get(symbol) and zero_of(symbol.unit) and symbol not in self.stated:
                trees = [tree for tree in self.formulas.values() if mentions(tree, symbol)]
                others = (one for tree in trees for one in symbols_in(tree) if one is not symbol)
                divisors = (part.operands[1] for tree in trees for part in walk(tree) if is_operation(part, "/"))
                if not any(known.get(one) for one in others) and any(_is_factor(symbol, one) for one in divisors):
                    yield symbol

    def _could_be_point(self, leaf: Leaf, known: Mapping[Leaf, bool]) -> bool:
        form = next((use.form for use in self.uses if use.result is leaf), None)
        if form is None:
            return not self._leans_to_difference(leaf)
        return not form.weights or (form.moves and not any(term in known for term in form.weights))
