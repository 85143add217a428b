"""Deciding one claim. Proved, bounded, refuted and undecided are never merged."""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import sympy

from ..core.algebra.row_sums import OverAll, Total, columns_in, index_of, normal_form, written_out
from ..core.algebra.symbolic import Bridge, Expr
from ..core.algebra.timelimit import OutOfTime, within
from ..core.errors import FormulaError
from ..core.formulas.evaluate import evaluate
from ..core.formulas.symbols import POSITIVE, REAL, Symbol, Value
from ..core.formulas.tree import Comparison, Node, Number, Variable, constant, symbols_in
from ..core.model.equations import Equation
from ..core.runs.claims import timed_name
from ..core.units.unit import Unit, unit
from ..core.words.text import Amount, Sign, Text, joined, verbatim
from .goal import SHOWN, goal_of
from .methods import SHOWN_BY, answers
from .scope import ANY_ROWS, Scope

Status = Literal["proved", "bounded", "refuted", "undecided"]
Point = Mapping[Expr, float]
SECONDS = 10.0
_SAMPLES = 6
_DIGITS = 30

_COUNTER_EXAMPLE = Text(
    "Counter-example: {left} against {right}{point}.", "Gegenbeispiel: {left} gegen {right}{point}."
)
_AT = Text(" (in SI units) at {values}", " (in SI-Einheiten) bei {values}")
_LARGEST_ERROR = Text("Largest error {error} for {range}.", "Größter Fehler {error} für {range}.")
_TOO_LARGE = Text(
    "Counter-example: the error reaches {error} for {range}; {limit} is claimed.",
    "Gegenbeispiel: Der Fehler erreicht {error} für {range}; behauptet sind {limit}.",
)
NO_PROOF = Text("Neither a proof nor a counter-example was found.", "Weder Beweis noch Gegenbeispiel gefunden.")
_TIME = Text("The time limit of {seconds} s ran out.", "Die Zeitgrenze von {seconds} s ist abgelaufen.")
_SET_ROWS = Text("It is shown for {rows} rows only.", "Sie ist nur für {rows} Zeilen gezeigt.")
_DIFFERENCE = Text("the difference simplifies to 0", "die Differenz vereinfacht sich zu 0")
_SAME = Text("both sides come to this", "beide Seiten ergeben dies")
_PUT = Text("by substitution", "eingesetzt")
_PUT_AS_CLAIMED = Text("by substitution, as claimed", "eingesetzt, wie behauptet")
_DIFFERS = Text("refuted", "widerlegt")


@dataclass(frozen=True)
class Line:
    """sides[0] = sides[1] = …, each a tree or a sympy expression."""

    sides: Sequence[Node | Expr]
    why: Text | None = None
    relation: str = "=="
    put: Mapping[Expr, Expr] = field(default_factory=dict)  # what was put in for each symbol


class Decided(Exception):
    def __init__(self, status: Status, detail: Text) -> None:
        self.status, self.detail = status, detail


def _in_sines_and_cosines(difference: Expr) -> Expr:
    """The numerator, with all angles taken apart and each cos² as 1 − sin². simplify often misses that it is 0."""
    if not difference.has(sympy.sin, sympy.cos, sympy.tan) or sympy.count_ops(difference) > 200:
        return difference
    apart = sympy.expand_trig(difference.replace(sympy.tan, lambda angle: sympy.sin(angle) / sympy.cos(angle)))
    above = sympy.expand(sympy.fraction(sympy.together(apart))[0])
    return sympy.expand(above.subs({one**2: 1 - sympy.sin(*one.args) ** 2 for one in above.atoms(sympy.cos)}))


def _simplifications(difference: Expr, left: Expr, right: Expr) -> Sequence[Callable[[], Expr]]:
    return (
        lambda: difference,
        lambda: sympy.expand(difference),
        lambda: sympy.factor(sympy.together(difference)),
        lambda: (
            sympy.powsimp(sympy.expand_power_base(sympy.factor(left) / sympy.factor(right))) - 1 if right != 0 else 1
        ),
        lambda: _in_sines_and_cosines(difference),
        lambda: sympy.simplify(difference),
        lambda: sympy.simplify(sympy.expand_trig(difference)),
        lambda: sympy.simplify(sympy.piecewise_fold(difference.rewrite(sympy.Piecewise))),
        lambda: sympy.simplify(difference.rewrite(sympy.exp)),
    )


def is_identity(left: Expr, right: Expr, ways: int | None = None) -> bool:
    """`ways` limits it to the first few, which are the cheap ones."""
    if left == right:
        return True
    left, right = normal_form(left), normal_form(right)
    return any(simplified() == 0 for simplified in _simplifications(left - right, left, right)[:ways])


def is_ordered(small: Expr, large: Expr, strictly: bool, quickly: bool = False) -> bool:
    """Whether the difference can be brought to a form whose sign is plain."""
    small, large = normal_form(small), normal_form(large)
    differences = [large - small, *([large**2 - small**2] if large.is_nonnegative else [])]
    forms = [lambda x: x] if quickly else [lambda x: x, sympy.factor, sympy.expand, sympy.simplify]
    shaped = (form(difference) for form in forms for difference in differences)
    return any(one.is_positive if strictly else one.is_nonnegative for one in shaped)


@dataclass
class Proof:
    """Collects the lines of one derivation. Library formulas enter through `of` and `numbers`, and in no other way."""

    bridge: Bridge = field(default_factory=lambda: Bridge(rows=None))
    lines: list[Line] = field(default_factory=list)
    equations: dict[str, Equation] = field(default_factory=dict)
    details: list[Text] = field(default_factory=list)
    limited: bool = False  # to numbers over a range, or to a set number of rows
    obligations: int = 0
    method: str = ""  # that decided a design's claim
    scope: Scope = field(default_factory=Scope)
    in_general: bool = False  # whether formulas keep the symbols that drop out of a plain design

    def __getitem__(self, symbol: Symbol) -> Expr:
        return self.bridge.to_sympy(Variable(symbol))

    def new(self, shown: str, signed: bool = False) -> Expr:
        """A quantity of the proof's own, positive unless `signed`."""
        return self[Symbol(f"{shown}'", Unit(), verbatim(""), shown, REAL if signed else POSITIVE)]

    def column(self, letter: str, index: str = "i") -> Expr:
        """A positive quantity with a value of its own in each of any number of rows."""
        self.bridge.count(index)
        return self[Symbol(f"{letter}_{index}'", Unit(), verbatim(""), f"{letter}_{index}", POSITIVE, index=index)]

    def total(self, term: Expr, index: str = "i") -> Expr:
        return Total(term, self.bridge.count(index))

    def _form_of(self, equation: Equation) -> Equation:
        return equation if self.in_general else equation.plain

    def cite(self, equation: Equation) -> None:
        equation = self._form_of(equation)
        if not any(
            line.sides[-1] == equation.tree and line.sides[0] == Variable(equation.symbol) for line in self.lines
        ):
            self.lines.append(Line([Variable(equation.symbol), equation.tree], equation.source.text))
        self.equations[equation.id] = equation

    def of(self, equation: Equation, put: Mapping[Symbol, object] | None = None) -> Expr:
        """An equation's right side with values put in.

        A list parts the rows into groups. One with a column in it has any number of rows, and any other has one.
        """
        self.cite(equation)
        values = {
            self[symbol]: sympy.Tuple(*value) if isinstance(value, list) else sympy.sympify(value, strict=True)
            for symbol, value in (put or {}).items()
        }
        general = self.bridge.to_sympy(self._form_of(equation).tree)
        special = self._put_in(general, values)
        if general.has(OverAll):
            self.details.append(ANY_ROWS)
        if used := {symbol: value for symbol, value in values.items() if symbol != value and general.has(symbol)}:
            self.lines.append(Line([self[equation.symbol], special], _PUT, put=used))
        return special

    def _put_in(self, expr: Expr, values: Mapping[Expr, Expr]) -> Expr:
        lists = {symbol: value for symbol, value in values.items() if isinstance(value, sympy.Tuple)}
        single = {symbol: value for symbol, value in values.items() if symbol not in lists}

        def over_groups(whole: Expr) -> Expr:
            term = whole.args[0]
            inner = {part: over_groups(part) for part in term.atoms(OverAll)}
            if columns_in(term) - values.keys():
                raise ValueError("each column of a sum needs a value for each group")
            groups: dict[str, list[Expr]] = {}
            for group in zip(*lists.values(), strict=True):
                (index,) = {index_of(column) for value in group for column in columns_in(value)} or {""}
                groups.setdefault(index, []).append(
                    term.xreplace(inner | single | dict(zip(lists, group, strict=True)))
                )
            if set(groups) == {""}:
                self.limited = True
                self.details.append(_SET_ROWS(rows=len(groups[""])))
            many = [whole.func(whole.join(*terms), self.bridge.count(i)) for i, terms in groups.items() if i]
            return whole.join(*many, *groups.get("", ()))

        return expr.xreplace(single | ({part: over_groups(part) for part in expr.atoms(OverAll)} if lists else {}))

    def numbers(self, equation: Equation, values: Mapping[Symbol, Value]) -> Value:
        self.cite(equation)
        return evaluate(self._form_of(equation).tree, values, np.False_)

    def let(self, shown: str, expr: Expr, en: str, de: str) -> Expr:
        """Print a step of the derivation, and hand it on."""
        self.lines.append(Line([self.new(shown), expr], Text(en, de)))
        return expr

    def equal(self, left: Expr, right: Expr, at: Sequence[Point] = (), why: Text | None = None) -> None:
        """Look for a counter-example, first `at` these points; then for a symbolic proof.

        `why` says what is compared where sympy makes both sides the same before they can be printed.
        """
        left, right = sympy.sympify(left, strict=True), sympy.sympify(right, strict=True)
        self.obligations += 1
        for rows in (3, 1, 4) if (left - right).has(OverAll) else (3,):
            sides = [written_out(side, rows, self._in_row) for side in (left, right)]
            free = sorted(sides[0].free_symbols | sides[1].free_symbols, key=str)
            for point in [*at, *_random_points(free)] if free else [{}]:
                self._try(sides[0], sides[1], {symbol: point[symbol] for symbol in free})
        if not is_identity(left, right):
            raise Decided("undecided", NO_PROOF)
        if left != right:
            self.lines.append(Line([left, right], why or _DIFFERENCE))
        elif not why and self.lines and self.lines[-1].put and self.lines[-1].sides[-1] == left:
            self.lines[-1] = replace(self.lines[-1], why=_PUT_AS_CLAIMED)  # "L = L" would add nothing
        else:
            self.lines.append(Line([left], joined([why, _SAME], ": ") if why else _SAME))

    def _in_row(self, column: Expr, row: int) -> Expr:
        return self.bridge.to_sympy(self.bridge.nodes[column], row)

    def _try(self, left: Expr, right: Expr, point: Point) -> None:
        exact = {symbol: sympy.Float(f"{value:.15g}", _DIGITS) for symbol, value in point.items()}
        try:
            a, b = (side.xreplace(exact) for side in (left, right))
            a, b = (sympy.N(side, _DIGITS) for side in (a, b))
        except (TypeError, ValueError, ZeroDivisionError):
            return  # one side has no value here
        if not all(side.is_Number and side.is_finite for side in (a, b)) or abs(a - b) <= 1e-18 * max(abs(a), abs(b)):
            return
        if not (a and b) or max(abs(a), abs(b)) < 1e-20:  # it may be a zero that rounding has left standing
            finer = {symbol: sympy.Float(f"{value:.15g}", 3 * _DIGITS) for symbol, value in point.items()}
            if abs(sympy.N(left.xreplace(finer) - right.xreplace(finer), 3 * _DIGITS) - (a - b)) > abs(a - b) / 1000:
                return
        self.lines.append(Line([left, right], _DIFFERS, relation="!="))
        self.refute_with(point, float(a), float(b))

    def refute_with(self, point: Point, left: float, right: float, shown_in: Unit = Unit()) -> None:  # noqa: B008
        def named(symbol: Expr, value: float) -> Text:
            node = self.bridge.nodes[symbol]
            assert isinstance(node, Variable)
            return joined([Sign(node.symbol.shown), Amount(value, node.symbol.unit, exact=True)], " = ")

        figures = next(
            (n for n in range(4, 17) if Amount(left, shown_in, n).digits != Amount(right, shown_in, n).digits), 17
        )
        where = _AT(values=joined((named(*pair) for pair in point.items()), "; ")) if point else ""
        sides = {name: Amount(value, shown_in, figures) for name, value in (("left", left), ("right", right))}
        raise Decided("refuted", _COUNTER_EXAMPLE(point=where, **sides))

    def matches(self, value: float, printed: float, last_place: float, shown_in: Unit) -> None:
        """A published figure, to one unit in its last place."""
        if not abs(value / shown_in.scale - printed) < last_place:
            self.refute_with({}, float(value), printed * shown_in.scale, shown_in)
        self.within(value / shown_in.scale / printed - 1, last_place / printed, Text("these values", "diese Werte"))

    def within(self, errors: Value, limit: float, range: Text, least: float = 0.0) -> None:
        """Relative errors over a range; the largest must lie between `least` and `limit`."""
        self.obligations += 1
        self.limited = True
        largest = float(np.max(np.nan_to_num(np.abs(np.asarray(errors, dtype=complex)), nan=1e99, posinf=1e99)))
        error, claimed = Amount(largest, unit("%"), 3), Amount(limit, unit("%"), 3)
        if not least <= largest <= limit:
            raise Decided("refuted", _TOO_LARGE(error=error, range=range, limit=claimed))
        self.details.append(_LARGEST_ERROR(error=error, range=range))

    def between(self, error: Expr, low: float, high: float, range: Text, least: float = 0.0) -> None:
        """For all values from 0 to 1 of the error's one symbol, if it has one. Its largest size is at least `least`."""
        self.obligations += 1
        tree, percent = self.bridge.from_sympy(sympy.sympify(error, strict=True)), unit("%")
        places = np.linspace(0, 1, 2001)[1:-1]
        errors = np.nan_to_num(evaluate(tree, dict.fromkeys(symbols_in(tree), places), np.False_), nan=1e99)
        largest = float(np.max(np.abs(errors)))
        if largest < least or np.min(errors) < low - 1e-12 or np.max(errors) > high:
            sizes = {"error": Amount(largest, percent, 3), "limit": Amount(high, percent, 3)}
            raise Decided("refuted", _TOO_LARGE(range=range, **sizes))
        below_one = [Comparison("<", (Variable(symbol), Number("1"))) for symbol in symbols_in(tree)]
        self.details.append(_LARGEST_ERROR(error=Amount(largest, percent, 3), range=range))
        for relation, limit in ((">=", low), ("<=", high)):
            statement = Comparison(relation, (tree, constant(limit, Unit())))
            goal = goal_of(statement, below_one)
            if not (method := next((name for name, answer in answers(goal) if answer == SHOWN), "")):
                raise Decided("undecided", NO_PROOF)
            self.lines.append(Line(statement.operands, SHOWN_BY[method], relation))

    def require(self, condition: bool, otherwise: Text) -> None:
        self.obligations += 1
        if not condition:
            raise Decided("refuted", otherwise)


def _random_points(symbols: Sequence[Expr]) -> list[Point]:
    chance = random.Random(1)
    return [
        {
            s: round(chance.uniform(0.1, 0.9 if n % 2 else 3), 2) * (1 if s.is_nonnegative else chance.choice((-1, 1)))
            for s in symbols
        }
        for n in range(_SAMPLES)
    ]


@dataclass(frozen=True)
class Claim:
    id: str
    statement: Text
    argue: Callable[[Proof], None]
    expected: Status = "proved"
    about: tuple[Equation, ...] = ()  # if named, only a dossier with one of these lists it
    # Searches that end after a set count, and so need no time limit. Each raises Decided if it settles the claim.
    search_before: Callable[[Proof], None] = lambda proof: None
    search_if_undecided: Callable[[Proof], None] = lambda proof: None


@dataclass(frozen=True)
class Decision:
    claim: Claim
    status: Status
    detail: Text
    proof: Proof
    out_of_time: bool = False
    failed_line: int | None = None

    @property
    def as_expected(self) -> bool:
        return self.status == self.claim.expected


def decide(claim: Claim, seconds: float = SECONDS) -> Decision:
    def argued(proof: Proof) -> None:
        claim.search_before(proof)
        within(seconds, timed_name(claim.id), lambda: claim.argue(proof))

    decision = _outcome_of(argued, claim, Proof(), seconds)
    if decision.status != "undecided":
        return decision
    searched = _outcome_of(claim.search_if_undecided, claim, decision.proof, seconds)
    return replace(searched, out_of_time=decision.out_of_time) if searched.status == "refuted" else decision


def _outcome_of(work: Callable[[Proof], None], claim: Claim, proof: Proof, seconds: float) -> Decision:
    try:
        work(proof)
    except Decided as decided:
        return Decision(claim, decided.status, decided.detail, proof)
    except OutOfTime:
        return Decision(claim, "undecided", _TIME(seconds=f"{seconds:g}"), proof, out_of_time=True)
    except (FormulaError, ArithmeticError, ValueError, TypeError, NotImplementedError, RecursionError) as error:
        return Decision(claim, "undecided", joined([NO_PROOF, f"({error})"[:200]], " "), proof)
    if not proof.obligations:
        return Decision(claim, "undecided", NO_PROOF, proof)
    for_set_rows = any(text.en == _SET_ROWS.en for text in proof.details)
    details = {text.plain(): text for text in proof.details if not (for_set_rows and text is ANY_ROWS)}.values()
    return Decision(claim, "bounded" if proof.limited else "proved", joined(details, " "), proof)
