"""Variables that live inside one formula: the parameters of a function, and what calculus runs over."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from ..errors import FormulaError, quoted
from ..message import Message
from ..units.unit import DIMENSIONLESS, Unit
from ..words.text import verbatim
from .dimensions import dimension_of
from .symbols import Symbol, shown_from_name
from .tree import (
    Applied,
    Calculus,
    Extreme,
    Item,
    Lookup,
    Node,
    Number,
    Operation,
    OverRows,
    RowByRow,
    RunningSum,
    Variable,
    as_text,
    as_written,
    in_row,
    mentions,
    rewritten,
    row_symbols,
    size,
    substituted,
    variable_of,
    walk,
)

LARGEST_TREE = 20_000
DEEPEST_TREE = 120
_HIGHEST_DERIVATIVE = 6
_DIFFERENCES = {"°C": "K", "°F": "°R"}


@dataclass(frozen=True)
class Function:
    symbol: Symbol
    parameters: tuple[Symbol, ...]
    body: Node
    derivatives: tuple[Node, ...] = ()  # the first ones, where they are known in a short form

    def primed(self, order: int) -> "Function":
        """w″, of a function of one argument."""
        if len(self.parameters) != 1:
            raise FormulaError(
                Message(
                    "{symbol} has several arguments, so a prime is not clear; use derivative()",
                    "{symbol} hat mehrere Argumente, ein Strich ist daher nicht eindeutig; derivative() verwenden",
                    symbol=self.symbol.name,
                )
            )
        if order > _HIGHEST_DERIVATIVE:
            raise FormulaError(
                Message(
                    "{symbol} has more than {highest_derivative} primes; use fewer",
                    "{symbol} hat mehr als {highest_derivative} Striche; weniger verwenden",
                    symbol=self.symbol.name,
                    highest_derivative=_HIGHEST_DERIVATIVE,
                )
            )
        return _primed(self, order) if order else self

    def applied(self, arguments: Sequence[Node]) -> Node:
        if len(arguments) != len(self.parameters):
            names = ", ".join(parameter.name for parameter in self.parameters)
            raise FormulaError(
                Message(
                    "{symbol}({names}) takes {count} argument(s), not {other_count}",
                    "{symbol}({names}) erwartet {count} Argument(e), nicht {other_count}",
                    symbol=self.symbol.name,
                    names=names,
                    count=len(self.parameters),
                    other_count=len(arguments),
                )
            )
        for parameter, argument in zip(self.parameters, arguments, strict=True):
            if (found := dimension_of(argument)) not in (None, parameter.unit.dimension):
                raise FormulaError(
                    Message(
                        "{symbol}() takes {dimension} for {parameter}, but {formula} is {found}",
                        "{symbol}() erwartet für {parameter} {dimension}, aber {formula} ist {found}",
                        symbol=self.symbol.name,
                        dimension=parameter.unit.dimension,
                        parameter=parameter.name,
                        formula=quoted(as_text(argument)),
                        found=found,
                    )
                )
        pairs = zip(self.parameters, arguments, strict=True)
        lists = [s for parameter, argument in pairs if _is_summed(parameter, self.body) for s in row_symbols(argument)]
        if lists:
            require_same_rows([*arguments, self.body])
            return _row_by_row(lists[0], lambda at: in_row(self._call([in_row(one, at) for one in arguments]), at))
        return self._call(arguments)

    def _call(self, arguments: Sequence[Node]) -> Node:
        # A bare 0 has no dimension of its own, and the formula needs the parameter's.
        typed = [
            Number("0", parameter.unit) if isinstance(argument, Number) and not argument.value else argument
            for parameter, argument in zip(self.parameters, arguments, strict=True)
        ]
        body = substituted(_afresh(self.body), dict(zip(self.parameters, typed, strict=True)))
        return within_limits(Applied(self.symbol.name, (body, *arguments), self.symbol))


@lru_cache(maxsize=256)
def _primed(function: Function, order: int) -> Function:
    (x,), symbol = function.parameters, function.symbol
    if order <= len(function.derivatives):
        body = function.derivatives[order - 1]
    else:
        inner = Variable(replace(x))
        body = Calculus("derivative", (inner, substituted(function.primed(order - 1).body, {x: inner}), Variable(x)))
    powers = dict(symbol.unit.factors)
    for name, power in x.unit.factors:
        powers[name] = powers.get(name, Fraction(0)) - order * power
    # A degree less is no point on a scale, and a radian is a pure number to calculus.
    renamed = {_DIFFERENCES.get(name, name): power for name, power in powers.items() if power}
    its_unit = Unit(tuple((name, power) for name, power in renamed.items() if name not in ("°", "rad") or power > 0))
    base, mark, subscript = symbol.shown.partition("_")
    shown = base + "″" * (order // 2) + "′" * (order % 2) + mark + subscript
    return Function(replace(symbol, name=symbol.name + "'" * order, shown=shown, unit=its_unit), (x,), body)


def _afresh(node: Node) -> Node:
    """With variables of its own for each integral, so that a call inside a call shares none."""

    def renamed(part: Node) -> Node | None:
        if not isinstance(part, Calculus | Extreme):
            return None
        inner = replace(part, operands=tuple(map(_afresh, part.operands)))
        return substituted(inner, {variable_of(part): Variable(replace(variable_of(part)))})

    return rewritten(node, renamed)


def _is_summed(symbol: Symbol, node: Node) -> bool:
    """Whether it stands where a list's rows are used up. A list in its place would mix with those rows."""
    inner = (
        operand
        for part in walk(node)
        if isinstance(part, OverRows | RunningSum | Lookup | Item)
        for operand in part.operands[isinstance(part, Lookup) :]
    )
    return any(mentions(operand, symbol) for operand in inner)


def _row_by_row(listed: Symbol, formula: Callable[[int], Node]) -> Node:
    if not has_own_rows(listed):
        raise FormulaError(
            Message(
                "{listed} has a value for each phase, which cannot go into a sum; pass a single value",
                "{listed} hat einen Wert je Phase und kann nicht in eine Summe eingehen; einen einzelnen Wert "
                "übergeben",
                listed=listed.name,
            )
        )
    count = rows_in(listed.index)
    if count * size(formula(0)) > LARGEST_TREE:
        raise FormulaError(
            Message(
                "the formula is too large to take each of the {count} rows of {listed}; shorten the list",
                "die Formel ist zu groß für alle {count} Zeilen von {listed}; die Liste kürzen",
                count=count,
                listed=listed.name,
            )
        )
    return RowByRow("rows", (Variable(listed), *map(formula, range(count))))


def index_for(letter: str, rows: int) -> str:
    """A design's own lists go together if they are equally long."""
    return f"{letter}{rows}"


def has_own_rows(symbol: Symbol) -> bool:
    """Those of a sheet's list, and not the phases or moves of an axis."""
    return bool(symbol.index[1:])


def rows_in(index: str) -> int:
    """Of an own list. The library's rows are not known until a design is run, and count as a few."""
    return int(index[1:] or 10)


def require_same_rows(nodes: Sequence[Node]) -> None:
    lists = {symbol.index: symbol for node in nodes for symbol in row_symbols(node)}
    if len(lists) > 1:
        a, b = (
            Message("{name} has {count} rows", "{name} hat {count} Zeilen", name=s.name, count=rows_in(s.index))
            if has_own_rows(s)
            else Message("{name} has rows of its own", "{name} hat eigene Zeilen", name=s.name)
            for s in [*lists.values()][:2]
        )
        raise FormulaError(
            Message(
                "{a}, but {b}; lists that meet row by row need the same rows",
                "{a}, aber {b}; Listen, die zeilenweise zusammentreffen, brauchen dieselben Zeilen",
                a=a,
                b=b,
            )
        )


def within_limits(node: Node) -> Node:
    level, count = [node], 0
    for _ in range(DEEPEST_TREE):
        level = [operand for part in level if isinstance(part, Operation) for operand in part.operands]
        count += len(level)
        if not level or count > LARGEST_TREE:
            break
    if level:
        raise FormulaError(
            Message(
                "with its functions written out, the formula has more than {largest_tree} parts or {deepest_tree} "
                "levels; split it into steps",
                "mit ausgeschriebenen Funktionen hat die Formel mehr als {largest_tree} Teile oder {deepest_tree} "
                "Ebenen; in Schritte aufteilen",
                largest_tree=LARGEST_TREE,
                deepest_tree=DEEPEST_TREE,
            )
        )
    return node


def unit_like(node: Node) -> Unit:
    """That of the first value in it which has its dimension."""
    dimension = dimension_of(node) or DIMENSIONLESS
    units = (
        p.unit if isinstance(p, Number) else p.symbol.unit for p in as_written(node) if isinstance(p, Number | Variable)
    )
    return next((one for one in units if one.factors and one.dimension == dimension), dimension.usual_unit)


def running_variable(name: str, places: Sequence[Node], shadowed: Symbol | None, parameter: Symbol | None) -> Symbol:
    telling = next((place for place in places[::-1] if dimension_of(place) is not None), None)
    own_unit = unit_like(telling) if telling else Unit()
    if parameter and not own_unit.factors and (telling is None or parameter.unit.dimension == DIMENSIONLESS):
        own_unit, telling = parameter.unit, Variable(parameter)
    if shadowed and (telling is None or shadowed.unit.dimension == own_unit.dimension):
        shown = shown_from_name(name) if shadowed.index else shadowed.shown
        return Symbol(name, shadowed.unit, verbatim(""), shown, own=True, bound=True)
    return Symbol(name, own_unit, verbatim(""), shown_from_name(name), own=True, bound=True)


def calculus(name: str, variable: Symbol, term: Node, places: Sequence[Node]) -> Node:
    node = (Extreme if name in ("maximum", "minimum") else Calculus)(name, (Variable(variable), term, *places))
    lists = [symbol for place in places for symbol in row_symbols(place)]
    if lists and _is_summed(variable, term):
        require_same_rows([node])
        return _row_by_row(lists[0], lambda at: in_row(node, at))
    return node
