"""Formula text to a tree. Python's parser sees only operators and placeholders, and nothing is ever executed."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise

from ..errors import FormulaError, UnitError, did_you_mean, quoted
from ..message import Message
from ..units.unit import Unit, unit
from ..words.text import verbatim
from .binding import Function, calculus, has_own_rows, require_same_rows, rows_in, running_variable
from .functions import FUNCTIONS
from .symbols import Symbol
from .tree import (
    Call,
    Comparison,
    Conditional,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    OverRows,
    Pi,
    RunningSum,
    Variable,
    binary,
    has_free_rows,
    in_row,
    is_constant,
    negated,
    negative,
    row_symbols,
    substituted,
    symbols_in,
)

LONGEST_FORMULA = 2000
DEEPEST_FORMULA = 60

NAME = r"[^\W\d¹²³⁰⁴-⁹][^\W¹²³⁰⁴-⁹]*"
KEYWORDS = ("if", "else", "and", "or", "not")
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,4})?"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<number>{_NUMBER})|(?P<name>{NAME}(?:'+(?=\s*\())?)|(?P<quantity>'[^']*'|"[^"]*")"""
    r"|(?P<operator>\*\*|<=|>=|==|!=|[-+*/^(),;<>=\[\]]))"
)
_PLAIN = str.maketrans(
    {
        "·": "*",
        "×": "*",
        "⋅": "*",
        "−": "-",
        "–": "-",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "′": "'",
        "″": "''",
        "‴": "'''",
        "⁗": "''''",
    }
)
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")

_SYNONYMS = {synonym: record.name for record in FUNCTIONS.values() for synonym in record.synonyms}
_OVER_A_VARIABLE = ("derivative", "integral", "maximum", "minimum")
_OVER_ROWS = ("sum", "largest", "smallest", "count", "mean")
# The functions of version 1.0.0. Never add to them: any other gives way to a name that a design declares.
_FIRST_FUNCTIONS = """
sqrt cbrt sin cos tan asin acos atan atan2 sinh cosh tanh exp log log10 abs floor ceil min max ln lg arcsin arccos
arctan ceiling sum largest smallest where
"""
RESERVED = frozenset(_FIRST_FUNCTIONS.split())
_USAGE = {
    "derivative": Message("derivative(term, x, at)", "derivative(Term, x, Stelle)"),
    **{
        name: Message("{name}(term, x, from, to)", "{name}(Term, x, von, bis)", name=name)
        for name in ("integral", "maximum", "minimum")
    },
    "interp": "interp(x, X, Y)",
    "lookup": "lookup(x, X, Y)",
    "cumsum": Message("cumsum(list)", "cumsum(Liste)"),
    **{
        name: Message(
            "{name}(list) or {name}(list, condition)", "{name}(Liste) oder {name}(Liste, Bedingung)", name=name
        )
        for name in _OVER_ROWS
    },
}
FUNCTION_NAMES = frozenset([*RESERVED, *FUNCTIONS, *_SYNONYMS, *_USAGE])
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_SYNTAX_HELP = Message(
    "write each product with *, decimals with a point, and a constant with a unit in quotes: '5 mm'",
    "jedes Produkt mit * schreiben, Dezimalzahlen mit Punkt und eine Konstante mit Einheit in Hochkommas: '5 mm'",
)

_LETTERS = {name: Symbol(name, Unit(), verbatim(""), name) for name in "abcxy"}

Scope = Mapping[str, Symbol]


@dataclass(frozen=True)
class Extras:
    """What a design adds to the language."""

    functions: Mapping[str, Function] = field(default_factory=dict)
    fitted: Callable[[Node, Symbol], Node] = lambda argument, parameter: argument
    # A term that is to vary with a variable, where steps rest on the value of the same name.
    unfolded: Callable[[Node, Symbol, Symbol], Node] = lambda term, shadowed, variable: term
    on_the_same_rows: Callable[[Sequence[Node]], Sequence[Node]] = lambda trees: trees
    # From a list, and a name or a text in quotes: the number of the row that it names, if it names one.
    row_named: Callable[[Symbol, str], Number | None] = lambda listed, typed: None


def parse_formula(text: str, scope: Scope, extras: Extras | None = None) -> Node:
    return _Parser(text, scope, extras or Extras()).read(_Parser.value)


def parse_condition(text: str, scope: Scope, extras: Extras | None = None) -> Node:
    return _Parser(text, scope, extras or Extras()).read(_Parser.condition)


def filled_in(rule: str, **parts: Node) -> Node:
    """A formula or condition of our own, such as "1 / a", with trees in the place of its letters."""
    tree = _rule(rule)
    return tree if is_constant(tree) else substituted(tree, {_LETTERS[name]: part for name, part in parts.items()})


@cache
def _rule(text: str) -> Node:
    is_condition = "==" in text or (" if " not in text and any(sign in text for sign in ("<", ">", "!=")))
    return (parse_condition if is_condition else parse_formula)(text, _LETTERS)


def free_names(text: str) -> list[str]:
    """The values and functions that a formula needs: not what its calculus runs over."""
    calls: list[tuple[str, list[list[str]]]] = [("", [[]])]  # each open bracket, with the names of each argument
    before = ""
    for kind, word in _tokens(text):
        if word == "(":
            calls.append((before.lower(), [[]]))
        elif word == ")" and len(calls) > 1:
            function, arguments = calls.pop()
            if function in _OVER_A_VARIABLE and len(arguments) > 2:
                arguments[:2] = [[name for name in arguments[0] if name not in arguments[1]]]
            calls[-1][1][-1] += [name for argument in arguments for name in argument]
        elif word in (",", ";"):
            calls[-1][1].append([])
        elif kind == "name" and word not in KEYWORDS:
            calls[-1][1][-1].append(word.rstrip("'"))
        before = word
    return list(dict.fromkeys(name for _, arguments in calls for argument in arguments for name in argument))


def names_in(text: str) -> list[str]:
    """The names that a formula uses as values, before anything is known about them."""
    tokens = [*_tokens(text), ("end", "")]
    return [a[1] for a, b in pairwise(tokens) if a[0] == "name" and a[1] not in KEYWORDS and b[1] != "("]


def require_short(text: str) -> None:
    if len(text) > LONGEST_FORMULA:
        raise FormulaError(
            Message(
                "the formula is longer than {longest_formula} characters; split it into steps",
                "die Formel ist länger als {longest_formula} Zeichen; in Schritte aufteilen",
                longest_formula=LONGEST_FORMULA,
            )
        )


def _tokens(text: str) -> list[tuple[str, str]]:
    require_short(text)
    text = re.sub("⁻?[⁰¹²³⁴-⁹]+", lambda power: f"^({power[0].translate(_POWERS)})", text.translate(_PLAIN)).strip()
    tokens, position = [], 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match or not match.lastgroup:
            raise FormulaError(
                Message(
                    "{key} has no place in a formula; {syntax_help}",
                    "{key} gehört nicht in eine Formel; {syntax_help}",
                    key=quoted(text[position:].lstrip()[0]),
                    syntax_help=_SYNTAX_HELP,
                )
            )
        tokens.append((match.lastgroup, match[match.lastgroup]))
        position = match.end()
    return tokens


def _number(text: str, unit_text: str = "") -> Number:
    try:
        number = Number(text, unit(unit_text))
    except UnitError as error:
        raise FormulaError(str(error)) from None
    vanished = number.value == 0 and re.search("[1-9]", text.lower().partition("e")[0])
    if len(text) > 40 or not math.isfinite(number.value) or vanished:
        raise FormulaError(
            Message(
                "{text} is too large, too small or too long to calculate with",
                "{text} ist zu groß, zu klein oder zu lang zum Rechnen",
                text=quoted(text),
            )
        )
    return number


def _quantity(text: str) -> Node:
    match = re.fullmatch(rf"\s*(-?)({_NUMBER})\s*(.*)", text, re.DOTALL)
    if not match:
        raise FormulaError(
            Message(
                "{text} is not a number with a unit, such as '5 mm'",
                "{text} ist keine Zahl mit Einheit wie '5 mm'",
                text=quoted(text),
            )
        )
    number = _number(match[2], match[3])
    return negative(number) if match[1] else number


class _Parser:
    def __init__(self, text: str, scope: Scope, extras: Extras) -> None:
        self.text, self.scope, self.extras, self.tokens = text, scope, extras, _tokens(text)

    def read(self, start: Callable[["_Parser", ast.expr, int], Node]) -> Node:
        words = []
        for position, (kind, found) in enumerate(self.tokens):
            starts_operand = position == 0 or self.tokens[position - 1][1] in (
                *"+-*/^([,;<>=",
                "**",
                "<=",
                ">=",
                "else",
            )
            if kind == "operator":
                words.append({"^": "**", "=": "==", ";": ","}.get(found, found))
            elif found in KEYWORDS and not (found == "if" and starts_operand):
                words.append(found)
            else:
                words.append(f"t{position}")
        try:
            with warnings.catch_warnings(action="ignore"):
                body = ast.parse(" ".join(words), mode="eval").body
        except (SyntaxError, RecursionError, MemoryError):
            raise self.malformed() from None
        return self.aligned([start(self, body, 0)])[0]

    def malformed(self) -> FormulaError:
        return FormulaError(
            Message(
                "cannot read {text}; close every bracket, {syntax_help}",
                "{text} ist nicht lesbar; jede Klammer schließen, {syntax_help}",
                text=quoted(self.text),
                syntax_help=_SYNTAX_HELP,
            )
        )

    def token(self, node: ast.Name) -> tuple[str, str]:
        return self.tokens[int(node.id[1:])]

    def value(self, node: ast.expr, depth: int) -> Node:
        depth = _deeper(depth)
        match node:
            case ast.Name():
                return self.leaf(*self.token(node))
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return binary(_OPERATORS[type(op)], self.value(left, depth), self.value(right, depth))
            case ast.UnaryOp(ast.USub(), operand):
                return negative(self.value(operand, depth))
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.value(operand, depth)
            case ast.IfExp(test, then, otherwise):
                return self.conditional([test, then, otherwise], depth)
            case ast.Call(ast.Name() as function, arguments, []) if self.token(function)[0] == "name":
                return self.call(self.token(function)[1], arguments, depth)
            case ast.Subscript(listed, number):
                return self.item(self.value(listed, depth), number, depth)
            case ast.Compare() | ast.BoolOp():
                raise FormulaError(
                    Message(
                        "a comparison is no value; write the formula alone, or use: a if condition else b",
                        "ein Vergleich ist kein Wert; die Formel allein schreiben, oder: a if Bedingung else b",
                    )
                )
        raise self.malformed()

    def item(self, listed: Node, number: ast.expr, depth: int) -> Node:
        is_a_word = isinstance(number, ast.Name) and has_free_rows(listed)
        named = self.extras.row_named(row_symbols(listed)[0], self.token(number)[1]) if is_a_word else None  # type: ignore[arg-type]
        return _item(listed, named or self.value(number, depth))

    def leaf(self, kind: str, found: str) -> Node:
        if kind == "number":
            return _number(found)
        if kind == "quantity":
            return _quantity(found[1:-1])
        if found in self.scope:
            return Variable(self.scope[found])
        if found in ("pi", "π"):
            return Pi()
        if function := self.extras.functions.get(found):
            raise FormulaError(
                Message(
                    "{found} is a function; write {found}({parameters})",
                    "{found} ist eine Funktion; {found}({parameters}) schreiben",
                    found=found,
                    parameters=", ".join(p.name for p in function.parameters),
                )
            )
        hint = (
            Message("; for Euler's number write exp(1)", "; für die Eulersche Zahl exp(1) schreiben")
            if found == "e"
            else did_you_mean(found, [*self.scope, "pi"])
        )
        raise FormulaError(
            Message(
                "unknown name {found}{hint}",
                "unbekannter Name {found}{hint}",
                found=quoted(found),
                hint=hint or Message("; give it a value or a step", "; einen Wert oder einen Schritt dafür angeben"),
            )
        )

    def conditional(self, parts: list[ast.expr], depth: int) -> Node:
        test, then, otherwise = parts
        return Conditional("if", (self.condition(test, depth), self.value(then, depth), self.value(otherwise, depth)))

    def call(self, written: str, arguments: list[ast.expr], depth: int) -> Node:
        name = _SYNONYMS.get(written.lower(), written.lower())
        plain = written.rstrip("'")
        if plain != written and plain not in self.extras.functions:
            raise FormulaError(
                Message(
                    "{plain} is no function of yours, so it takes no prime; use derivative(term, x, at)",
                    "{plain} ist keine eigene Funktion und nimmt daher keinen Strich; derivative(Term, x, Stelle) "
                    "verwenden",
                    plain=plain,
                )
            )
        if function := self.extras.functions.get(plain):
            function = function.primed(len(written) - len(plain)) if plain != written else function
            values = [self.value(argument, depth) for argument in arguments]
            fitted = [*map(self.extras.fitted, values, function.parameters)]
            return function.applied([*fitted, *values[len(fitted) :]])
        if name in ("if", "where") and len(arguments) == 3:
            return self.conditional(arguments, depth)
        if written in self.scope and written.lower() not in RESERVED:
            raise FormulaError(
                Message(
                    "unknown function {written}; write a product with *",
                    "unbekannte Funktion {written}; ein Produkt mit * schreiben",
                    written=quoted(written),
                )
            )
        if name in _OVER_ROWS and len(arguments) in (1, 2):
            return self.over_rows(name, arguments, depth)
        if name == "cumsum" and len(arguments) == 1 and has_free_rows(term := self.value(arguments[0], depth)):
            return RunningSum(name, self.aligned([term]))
        if name == "cumsum":
            raise FormulaError(
                Message(
                    "cumsum() takes one list, or a term with one",
                    "cumsum() erwartet eine Liste oder einen Term mit einer Liste",
                )
            )
        if name in ("interp", "lookup") and len(arguments) == 3:
            x, *columns = (self.value(argument, depth) for argument in arguments)
            if not all(map(has_free_rows, columns)):
                raise FormulaError(
                    Message(
                        "{name}(x, X, Y) takes a value and two lists or columns",
                        "{name}(x, X, Y) erwartet einen Wert und zwei Listen oder Spalten",
                        name=name,
                    )
                )
            require_same_rows(columns)
            return Lookup(name, (x, *columns))
        if (name, len(arguments)) in (
            ("derivative", 2),
            ("derivative", 3),
            ("integral", 4),
            ("maximum", 4),
            ("minimum", 4),
        ):
            return self.calculus(name, arguments, depth)
        if name in _USAGE:
            raise FormulaError(
                Message(
                    "{written}() has {count} argument(s); write {usage}",
                    "{written}() hat {count} Argument(e); {usage} schreiben",
                    written=written,
                    count=len(arguments),
                    usage=_USAGE[name],
                )
            )
        if name not in FUNCTIONS:
            hint = did_you_mean(name, [*self.extras.functions, *FUNCTIONS, *_USAGE])
            if bessel := re.fullmatch(r"([jyik])_?(\d)", name):
                hint = Message(
                    "; for the Bessel function, write bessel{letter}({order}, x)",
                    "; für die Besselfunktion bessel{letter}({order}, x) schreiben",
                    letter=bessel[1],
                    order=bessel[2],
                )
            raise FormulaError(
                Message(
                    "unknown function {written}{hint}",
                    "unbekannte Funktion {written}{hint}",
                    written=quoted(written),
                    hint=hint,
                )
            )
        if name in ("min", "max") and len(arguments) == 1 and has_free_rows(self.value(arguments[0], depth)):
            return self.over_rows("largest" if name == "max" else "smallest", arguments, depth)
        least, most = FUNCTIONS[name].arguments
        if not least <= len(arguments) <= most:
            wanted = (
                least if least == most else Message("{least} to {most}", "{least} bis {most}", least=least, most=most)
            )
            raise FormulaError(
                Message(
                    "{written}() takes {wanted} argument(s), not {count}",
                    "{written}() erwartet {wanted} Argument(e), nicht {count}",
                    written=written,
                    wanted=wanted,
                    count=len(arguments),
                )
            )
        return Call(name, tuple(self.value(argument, depth) for argument in arguments))

    def over_rows(self, name: str, arguments: list[ast.expr], depth: int) -> Node:
        term: Node
        if name == "count" and len(arguments) == 1 and isinstance(arguments[0], ast.Compare | ast.BoolOp):
            picked = [self.condition(arguments[0], depth)]
            term = next(map(Variable, row_symbols(picked[0])), Number("1"))
        else:
            term, picked = self.value(arguments[0], depth), [self.condition(one, depth) for one in arguments[1:]]
        if not (has_free_rows(term) or any(symbol.index and not symbol.own for symbol in symbols_in(term))):
            raise FormulaError(
                Message(
                    "{name}() runs over rows; its term must use a list, or a value of each phase",
                    "{name}() läuft über Zeilen; der Term muss eine Liste oder einen Wert je Phase enthalten",
                    name=name,
                )
            )
        operands = self.aligned([term, *picked])
        if name == "mean":
            return binary("/", OverRows("sum", operands), OverRows("count", operands))
        return OverRows(name, operands)

    def aligned(self, trees: Sequence[Node]) -> tuple[Node, ...]:
        require_same_rows(found := self.extras.on_the_same_rows(trees))
        return tuple(found)

    def calculus(self, name: str, arguments: list[ast.expr], depth: int) -> Node:
        written, over, *limits = arguments
        if not isinstance(over, ast.Name) or self.token(over)[0] != "name":
            raise FormulaError(
                Message(
                    "the second argument of {name}() is the variable's name; write {usage}",
                    "das zweite Argument von {name}() ist der Name der Variablen; {usage} schreiben",
                    name=name,
                    usage=_USAGE[name],
                )
            )
        places, outer = [self.value(place, depth) for place in limits or [over]], self.scope
        shadowed = outer.get(self.token(over)[1])
        variable = running_variable(
            self.token(over)[1], places, shadowed, self.parameter_for(self.token(over)[1], written)
        )
        self.scope = {**outer, variable.name: variable}
        term = self.value(written, depth)
        self.scope = outer
        if shadowed and shadowed.unit.dimension == variable.unit.dimension:
            term = self.extras.unfolded(term, shadowed, variable)
        return calculus(name, variable, term, [self.extras.fitted(place, variable) for place in places])

    def parameter_for(self, name: str, term: ast.expr) -> Symbol | None:
        """The first parameter of an own function that takes this name as it stands."""
        for call in (part for part in ast.walk(term) if isinstance(part, ast.Call) and isinstance(part.func, ast.Name)):
            function = self.extras.functions.get(self.token(call.func)[1].rstrip("'"))  # type: ignore[arg-type]
            for argument, parameter in zip(call.args, function.parameters if function else (), strict=False):
                if isinstance(argument, ast.Name) and self.token(argument)[1] == name:
                    return parameter
        return None

    def condition(self, node: ast.expr, depth: int) -> Node:
        depth = _deeper(depth)
        match node:
            case ast.Compare(left, ops, rest) if all(type(op) in _RELATIONS for op in ops):
                sides = pairwise(self.value(side, depth) for side in (left, *rest))
                parts = tuple(Comparison(_RELATIONS[type(op)], pair) for op, pair in zip(ops, sides, strict=True))
                return parts[0] if len(parts) == 1 else Logic("and", parts)
            case ast.BoolOp(op, values):
                name = "and" if isinstance(op, ast.And) else "or"
                return Logic(name, tuple(self.condition(part, depth) for part in values))
            case ast.UnaryOp(ast.Not(), operand):
                return negated(self.condition(operand, depth))
        raise FormulaError(
            Message(
                "{text} needs a comparison, such as a <= b",
                "{text} braucht einen Vergleich, etwa a <= b",
                text=quoted(self.text),
            )
        )


def _item(listed: Node, number: Node) -> Node:
    if not has_free_rows(listed) or has_free_rows(number):
        raise FormulaError(
            Message(
                "square brackets pick one row of a list, as in F[1]; to group terms, use round ones",
                "eckige Klammern wählen eine Zeile einer Liste, wie in F[1]; zum Gruppieren runde Klammern verwenden",
            )
        )
    if isinstance(listed, Variable):
        return Item("item", (listed, number))
    if not (
        isinstance(number, Number)
        and number.text.isdigit()
        and has_own_rows(row_symbols(listed)[0])
        and 1 <= int(number.text) <= rows_in(row_symbols(listed)[0].index)
    ):
        raise FormulaError(
            Message(
                "only a list's name takes that row; make the term a step, and pick the row from it",
                "nur der Name einer Liste nimmt diese Zeile; den Term als Schritt schreiben und die Zeile daraus "
                "wählen",
            )
        )
    require_same_rows([listed])
    return in_row(listed, int(number.text) - 1)


def _deeper(depth: int) -> int:
    if depth >= DEEPEST_FORMULA:
        raise FormulaError(
            Message(
                "the formula chains more than {deepest_formula} operations; split it into steps",
                "die Formel verkettet mehr als {deepest_formula} Operationen; in Schritte aufteilen",
                deepest_formula=DEEPEST_FORMULA,
            )
        )
    return depth + 1
