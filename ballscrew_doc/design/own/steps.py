"""A sheet's steps: formulas, functions, and equations to solve."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.algebra.isolate import isolated
from ...core.errors import BallscrewError, FormulaError, quoted
from ...core.formulas.binding import Function, require_same_rows
from ...core.formulas.dimensions import dimension_of, exact_value
from ...core.formulas.parse import FUNCTION_NAMES, RESERVED, Extras, parse_condition
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import (
    Comparison,
    Node,
    Number,
    OverRows,
    System,
    Variable,
    mentions,
    row_symbols,
    substituted,
    symbols_in,
    walk,
)
from ...core.meaning.handy_units import with_handy_unit
from ...core.meaning.rotation import usual_unit
from ...core.meaning.temperatures import POINT
from ...core.meaning.zeros import zero_of
from ...core.model.equations import Equation, own_source
from ...core.model.solving import MOST_UNKNOWNS, ways_to
from ...core.units.unit import DIMENSIONLESS, Unit, unit, unit_for
from ...core.words.text import verbatim
from .entries import Entry
from .scope import Scope, require_name

_FORMS = {
    "formula": ("symbol", "formula", "unit", "arguments"),
    "conditions": ("symbol", "equation", "unit", "arguments", "conditions", "eigenvalue"),
    "equation": ("symbol", "equation", "unit", "between"),
    "equations": ("symbols", "equations", "units", "between"),
}


def is_differential(entry: Entry) -> bool:
    return "equation" in entry.fields and bool(entry.fields.keys() & {"arguments", "conditions", "eigenvalue"})


def require_form(entry: Entry) -> None:
    """A step is a formula, an equation or a system, and has the keys of that one alone."""
    form = next(
        (name for name in _FORMS if entry.fields.get(name)), "equations" if "symbols" in entry.fields else "formula"
    )
    form = "conditions" if is_differential(entry) else form
    if lacking := [name for name in _FORMS[form][:2] if not entry.fields.get(name)]:
        raise BallscrewError(f"{' and '.join(lacking)} is missing; add it")
    others = [name for names in _FORMS.values() for name in names if name in entry.fields and name not in _FORMS[form]]
    if others:
        raise BallscrewError(f"{others[0]} does not go with {form}; use {', '.join(_FORMS[form])}")
    if len(entry.each("shown")) not in (0, len(entry.names), 1 if form == "conditions" else 0):
        raise BallscrewError("give one shown for each symbol")


def in_order(scope: Scope, steps: Sequence[Entry]) -> list[Entry]:
    """The file's order, with each step moved ahead of the first that needs it. No recursion: chains may be long."""
    by_name = {name: step for step in steps for name in step.names}

    def needs(step: Entry) -> Iterator[Entry]:
        # A value may be called sin or count, and be found with that function.
        used = [name for name in step.needs if name in by_name]
        calls = [name for name in used if name.lower() in FUNCTION_NAMES and name not in step.values_needed]
        return (by_name[name] for name in used if name not in calls or "arguments" in by_name[name].fields)

    done: dict[Entry, None] = {}
    for start in steps:
        path = {} if start in done else {start: needs(start)}
        while path:
            used = next(path[next(reversed(path))], None)
            if used is None:
                done[path.popitem()[0]] = None
            elif used in path:
                cycle = [step.names[0] for step in (*list(path)[list(path).index(used) :], used)]
                with scope.at(used, f"step.{cycle[0]}"):
                    mend = "give one a value, or write them as equations to solve"
                    raise FormulaError(f"these steps form a cycle: {' → '.join(cycle[:30])}; {mend}")
                scope.broken.update(cycle)
            elif used not in done:
                path[used] = needs(used)
    return list(done)


def equation_of(entry: Entry, symbol: Symbol, tree: Node, **more: Any) -> Equation:
    note = verbatim(entry.text("note")) if entry.text("note") else None
    return Equation(symbol.key, symbol, tree, own_source(entry.text("source") or entry.part.path), note=note, **more)


def result_of(scope: Scope, entry: Entry, name: str, own_unit: Unit, index: str = "", **more: Any) -> Symbol:
    shown = dict(zip(entry.names, entry.each("shown"), strict=False)).get(name, "")
    topic = scope.topic(entry.text("section"))
    fields = {**entry.fields, "shown": shown}
    return scope.symbol(name, own_unit, fields, index, key=f"step.{name}", topic=topic, result=True, **more)


def _index_of(*trees: Node) -> str:
    require_same_rows(trees)
    return next((symbol.index for tree in trees for symbol in row_symbols(tree)), "")


def read_formula(scope: Scope, entry: Entry) -> None:
    name, parameters = entry.names[0], {}
    for argument, typed in entry.fields.get("arguments", {}).items():
        require_name(argument)
        parameters[argument] = scope.symbol(argument, unit(typed), {}, bound=True)
    if parameters and name.lower() in RESERVED:
        raise BallscrewError(f"{name}() is built in; choose another name")
    tree = scope.parse(entry.text("formula"), local=parameters)
    if tree is None:
        return
    found = dimension_of(tree)
    if "unit" in entry.fields:
        own_unit = unit_for(entry.text("unit"), lambda one: found in (None, one.dimension))
    else:
        own_unit = with_handy_unit(usual_unit(tree), tree)
    tree = scope.as_meant(name, tree, own_unit, "unit" in entry.fields)
    if parameters:
        function = Function(result_of(scope, entry, name, own_unit), tuple(parameters.values()), tree)
        equation = equation_of(entry, function.symbol, tree, parameters=function.parameters)
        scope.model.equations[equation.id] = scope.model.functions[name] = equation
        scope.functions[name] = function
        scope.broken.discard(name)
        return
    scope.count_work(tree)
    constant = exact_value(tree, given=True) if found == DIMENSIONLESS else None
    constant = constant if constant and max(abs(constant.numerator), constant.denominator) < 10**12 else None
    symbol = result_of(scope, entry, name, own_unit, _index_of(tree), constant=constant)
    scope.unnamed |= set() if "unit" in entry.fields else {symbol}
    declare_step(scope, equation_of(entry, symbol, tree), entry.text("kind"))


def declare_step(scope: Scope, equation: Equation, kind: str = "") -> None:
    """Its rule reads the equation anew each time, since the temperatures may still change it."""
    symbol, tree, equations = scope.declare(equation.symbol, kind), equation.tree, scope.model.equations
    equations[symbol.key] = equation
    scope.model.rules[symbol] = lambda case: equations[symbol.key]
    scope.formulas[symbol] = tree


@dataclass(frozen=True)
class ToSolve:
    """It is solved once the temperatures are settled, since their zeros go into the equations."""

    entry: Entry
    unknowns: Sequence[Symbol]
    bounds: Mapping[Symbol, Sequence[Node]]

    def solve(self, scope: Scope) -> None:
        model = scope.model
        equations = [tree for one in self.unknowns if isinstance(tree := scope.formulas["equation", one], Comparison)]
        lowest = {one: -float(zero_of(one.unit)) for one in self.unknowns if model.kinds.get(one) == POINT}
        templates = [equation_of(self.entry, unknown, Number("0")) for unknown in self.unknowns]
        for ways in ways_to(equations, templates, self.bounds, lowest, model.kinds):
            if not isinstance(ways.numerical.tree, System) or ways.numerical.tree.position == 0:
                scope.count_work(ways.numerical.tree, times=0 if ways.formulas else 2)
            model.equations[ways.numerical.id], model.rules[ways.numerical.symbol] = ways.numerical, ways.chosen


def _unit_by_rearranging(scope: Scope, name: str, text: str) -> Unit:
    """An unknown whose dimension its equation does not tell is a pure number, unless the equation then disagrees."""
    unknown = scope.symbol(name, Unit(), {})
    try:
        equation = parse_condition(text, {**scope.model.symbols, name: unknown}, Extras(scope.functions))
        branches = (
            isolated(equation.operands[0], equation.operands[1], unknown) if isinstance(equation, Comparison) else []
        )
        return with_handy_unit(usual_unit(branches[0][-1][1]), branches[0][-1][1]) if branches else Unit()
    except FormulaError:
        return Unit()


def read_equations(scope: Scope, entry: Entry) -> ToSolve | None:
    names, texts = entry.names, [*entry.each("equation"), *entry.each("equations")]
    typed_units = [*entry.each("unit"), *entry.each("units")]
    if len(texts) != len(names) or (len(typed_units) != len(names) and len(names) > 1) or len(typed_units) > len(names):
        raise BallscrewError(f"give one equation and one unit for each of the {len(names)} symbol(s)")
    if len(names) > MOST_UNKNOWNS:
        raise BallscrewError(f"a system has at most {MOST_UNKNOWNS} unknowns; split it")
    units = [*map(unit, typed_units)] or [_unit_by_rearranging(scope, names[0], texts[0])]
    single = {name: result_of(scope, entry, name, its) for name, its in zip(names, units, strict=True)}
    try:
        parsed = [tree for text in texts if (tree := scope.parse(text, condition=True, local=single))]
    except FormulaError as error:
        needs_unit = not typed_units and "dimensions differ" in str(error)
        raise type(error)(f"{error}{f'; give the unit of {names[0]}' * needs_unit}") from None
    if len(parsed) < len(texts):
        return None
    for text, tree in zip(texts, parsed, strict=True):
        if not isinstance(tree, Comparison) or tree.name != "==":
            raise FormulaError(f"{quoted(text)} is not one equation; write left == right")
        if not mentions(tree, *single.values()):
            raise FormulaError(f"{quoted(text)} does not hold {' or '.join(names)}; put the unknown in")
    index = _index_of(*parsed)
    if index and any(isinstance(p, OverRows) and mentions(p, *single.values()) for tree in parsed for p in walk(tree)):
        raise FormulaError("the unknown has a value for each row, and stands in a sum over the rows; split the step")
    unknowns = [result_of(scope, entry, name, symbol.unit, index) for name, symbol in single.items()]
    bounds = _bounds(scope, entry, unknowns)
    if bounds is None:
        return None
    declared = dict(zip(single.values(), map(Variable, unknowns), strict=True))
    trees = [scope.as_meant(names[0], substituted(tree, declared)) for tree in parsed]
    for unknown, tree in zip(unknowns, trees, strict=True):
        scope.formulas["equation", scope.declare(unknown, entry.text("kind"))] = tree
        scope.solved_from[unknown] = {symbol for one in trees for symbol in symbols_in(one)}
    return ToSolve(entry, unknowns, bounds)


def _bounds(scope: Scope, entry: Entry, unknowns: Sequence[Symbol]) -> dict[Symbol, list[Node]] | None:
    if "between" not in entry.fields:
        return {}
    typed = entry.each("between")
    pairs = typed if all(isinstance(pair, list) for pair in typed) else [typed]
    if len(pairs) != len(unknowns) or any(len(pair) != 2 for pair in pairs):
        each = " for each symbol" * (len(unknowns) > 1)
        raise BallscrewError(f'between takes a pair{each}, such as ["1 mm", "50 mm"]')
    found = {
        one: [end for value in pair if (end := scope.limit(value, one))]
        for one, pair in zip(unknowns, pairs, strict=True)
    }
    return found if all(len(ends) == 2 for ends in found.values()) else None
