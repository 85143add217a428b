"""A sheet's steps: formulas, functions, and equations to solve."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...core.algebra.isolate import isolated
from ...core.errors import BallscrewError, FormulaError, quoted
from ...core.formulas.binding import Function, require_same_rows
from ...core.formulas.dimensions import dimension_of, exact_value
from ...core.formulas.parse import FUNCTION_NAMES, RESERVED, Extras, parse_condition
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import (
    Call,
    Comparison,
    Conditional,
    Node,
    Number,
    OverRows,
    System,
    Variable,
    has_free_rows,
    mentions,
    negated,
    row_symbols,
    substituted,
    symbols_in,
    walk,
)
from ...core.meaning.handy_units import with_handy_unit
from ...core.meaning.rotation import usual_unit
from ...core.meaning.temperatures import POINT
from ...core.meaning.zeros import zero_of
from ...core.message import AND, OR, Message, listed_with
from ...core.model.case import Case
from ...core.model.equations import Equation, own_source
from ...core.model.solving import MOST_UNKNOWNS, ways_to
from ...core.units.unit import DIMENSIONLESS, Unit, unit, unit_for
from ...core.words.text import verbatim
from .alternatives import Alternative, as_an_equation, one_of
from .empirical import in_stated_units, other_unit, with_its_unit
from .entries import Entry
from .scope import Scope, require_name

_OF_UNITS = ("conversion-factor", "two-pi")
_FORMS = {
    "formula": ("symbol", "formula", "unit", "arguments", "in_units", "when"),
    "conditions": ("symbol", "equation", "unit", "arguments", "conditions", "eigenvalue"),
    "equation": ("symbol", "equation", "unit", "between", "when"),
    "equations": ("symbols", "equations", "units", "between", "when"),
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
        raise BallscrewError(
            Message(
                "{lacking} is missing; add it", "{lacking} fehlt; bitte ergänzen", lacking=listed_with(AND, lacking)
            )
        )
    others = [name for names in _FORMS.values() for name in names if name in entry.fields and name not in _FORMS[form]]
    if others:
        raise BallscrewError(
            Message(
                "{others} does not go with {form}; use {forms}",
                "{others} passt nicht zu {form}; {forms} verwenden",
                others=others[0],
                form=form,
                forms=", ".join(_FORMS[form]),
            )
        )
    if len(entry.each("shown")) not in (0, len(entry.names), 1 if form == "conditions" else 0):
        raise BallscrewError(Message("give one shown for each symbol", "für jedes Symbol ein shown angeben"))


def in_order(scope: Scope, steps: Sequence[Entry]) -> list[Entry]:
    """The file's order, with each step moved ahead of the first that needs it. No recursion: chains may be long."""
    by_name: dict[str, list[Entry]] = {}
    for step in steps:
        for name in step.names:
            by_name.setdefault(name, []).append(step)

    def needs(step: Entry) -> Iterator[Entry]:
        # A value may be called sin or count, and be found with that function.
        used = [name for name in step.needs if name in by_name]
        calls = [name for name in used if name.lower() in FUNCTION_NAMES and name not in step.values_needed]
        return (one for name in used for one in by_name[name] if name not in calls or "arguments" in one.fields)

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
                    fix = Message(
                        "give one a value, or write them as equations to solve",
                        "einem einen Wert geben, oder sie als zu lösende Gleichungen schreiben",
                    )
                    raise FormulaError(
                        Message(
                            "these steps form a cycle: {cycle}; {fix}",
                            "diese Schritte bilden einen Kreis: {cycle}; {fix}",
                            cycle=" → ".join(cycle[:30]),
                            fix=fix,
                        )
                    )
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


def _formula(
    scope: Scope, entry: Entry, parameters: Mapping[str, Symbol], typed_unit: str | None
) -> tuple[Node, Unit] | None:
    name, is_empirical = entry.names[0], "in_units" in entry.fields
    tree = scope.parse(entry.text("formula"), local=parameters, changed=partial(in_stated_units, scope, entry))
    if tree is None:
        return None
    if typed_unit is not None:
        found = dimension_of(tree)
        own_unit = unit_for(typed_unit, lambda one: is_empirical or found in (None, one.dimension))
    else:
        own_unit = with_handy_unit(usual_unit(tree), tree)
    scope.reading.warnings += other_unit(entry, tree, own_unit)
    known = len(scope.reading.warnings)
    tree = scope.as_meant(name, with_its_unit(entry, tree, own_unit), own_unit, typed_unit is not None)
    if is_empirical:  # such a formula converts by itself
        scope.reading.warnings[known:] = [one for one in scope.reading.warnings[known:] if one.id not in _OF_UNITS]
    return tree, own_unit


def _cases(
    scope: Scope, group: Sequence[Entry], parameters: Mapping[str, Symbol]
) -> tuple[Node, Unit, list[Node]] | None:
    """One formula with a branch for each step, and their conditions."""
    stated = next((one.text("unit") for one in group if "unit" in one.fields), None)
    branches, conditions = list[tuple[Node, Unit]](), list[Node]()
    for one in group:
        with scope.at(one, one.where) if len(group) > 1 else nullcontext():
            found = _formula(scope, one, parameters, one.fields.get("unit", stated))
            when = scope.condition(one, ("when", one), parameters) if "when" in one.fields else None
            if found and (when or "when" not in one.fields):
                for earlier, _ in branches[:1]:
                    dimension_of(Call("max", (earlier, found[0])))
                branches.append(found)
                conditions += [when] if when else []
    if len(branches) < len(group):
        return None
    tree = branches[-1][0]
    for when, (branch, _) in reversed([*zip(conditions, branches[:-1], strict=False)]):
        tree = Conditional("if", (when, branch, tree))
    units = [its for branch, its in branches if stated is not None or dimension_of(branch) is not None]
    return scope.on_the_same_rows([tree])[0], (units or [Unit()])[0], conditions


def read_formula(scope: Scope, group: Sequence[Entry]) -> None:
    """The steps of a group share their symbol, and each has its `when`."""
    entry = replace(group[0], fields={name: typed for one in group[::-1] for name, typed in one.fields.items()})
    name, parameters = entry.names[0], {}
    for argument, typed in entry.fields.get("arguments", {}).items():
        require_name(argument)
        parameters[argument] = scope.symbol(argument, unit(typed), {}, bound=True)
    if parameters and name.lower() in RESERVED:
        raise BallscrewError(
            Message(
                "{name}() is built in; choose another name",
                "{name}() ist eingebaut; einen anderen Namen wählen",
                name=name,
            )
        )
    if any(one.fields.get("arguments") != entry.fields.get("arguments") for one in group):
        raise BallscrewError(
            Message(
                "the cases of {name} have different arguments; give all the same",
                "die Fälle von {name} haben verschiedene Argumente; allen dieselben geben",
                name=name,
            )
        )
    if (cases := _cases(scope, group, parameters)) is None:
        return
    tree, own_unit, conditions = cases
    if parameters and conditions and conditions[1:] != [negated(conditions[0])]:
        raise BallscrewError(
            Message(
                "a function takes two cases with opposite conditions, such as x <= a and x > a; for others, write one "
                "formula with: u if x < a else v if x < b else w",
                "eine Funktion hat zwei Fälle mit entgegengesetzten Bedingungen, etwa x <= a und x > a; sonst eine "
                "Formel schreiben wie: u if x < a else v if x < b else w",
            )
        )
    if parameters:
        function = Function(result_of(scope, entry, name, own_unit), tuple(parameters.values()), tree)
        equation = equation_of(entry, function.symbol, tree, parameters=function.parameters)
        scope.model.equations[equation.id] = scope.model.functions[name] = equation
        scope.functions[name] = function
        scope.broken.discard(name)
        return
    scope.count_work(tree)
    constant = exact_value(tree, given=True) if dimension_of(tree) == DIMENSIONLESS and not conditions else None
    constant = constant if constant and max(abs(constant.numerator), constant.denominator) < 10**12 else None
    symbol = result_of(scope, entry, name, own_unit, _index_of(tree, *conditions), constant=constant)
    scope.empirical |= {symbol} if "in_units" in entry.fields else set()
    scope.unnamed |= set() if "unit" in entry.fields else {symbol}
    declare_step(scope, equation_of(entry, symbol, tree), entry.text("kind"))
    if conditions:
        scope.model.rules[symbol] = one_of(symbol, [_alternative(scope, one, symbol) for one in group])


def _alternative(scope: Scope, entry: Entry, symbol: Symbol) -> Alternative:
    def equation(case: Case) -> Equation:
        return equation_of(entry, symbol, scope.model.equations[symbol.key].tree)

    return Alternative(lambda: scope.formulas["when", entry], equation, symbols_in(scope.formulas[symbol]))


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
    cases: dict[Symbol, dict[Entry, Alternative]]  # shared by the steps that define the same symbols

    def solve(self, scope: Scope) -> None:
        model = scope.model
        stated = (scope.formulas["equation", self.entry, one] for one in self.unknowns)
        equations = [tree for tree in stated if isinstance(tree, Comparison)]
        lowest = {one: -float(zero_of(one.unit)) for one in self.unknowns if model.kinds.get(one) == POINT}
        templates = [equation_of(self.entry, unknown, Number("0")) for unknown in self.unknowns]
        for ways in ways_to(equations, templates, self.bounds, lowest, model.kinds):
            if not isinstance(ways.numerical.tree, System) or ways.numerical.tree.position == 0:
                scope.count_work(ways.numerical.tree, times=0 if ways.formulas else 2)
            unknown = ways.numerical.symbol
            model.equations[ways.numerical.id], model.rules[unknown] = ways.numerical, ways.chosen
            if "when" in self.entry.fields:
                needs = [symbol for tree in equations for symbol in symbols_in(tree) if symbol not in self.unknowns]
                self.cases.setdefault(unknown, {})[self.entry] = Alternative(self._when(scope), ways.chosen, needs)
                model.rules[unknown] = one_of(unknown, [*self.cases[unknown].values()])

    def _when(self, scope: Scope) -> Callable[[], Node]:
        return lambda: scope.formulas["when", self.entry]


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


def read_cases_to_solve(scope: Scope, group: Sequence[Entry]) -> list[ToSolve]:
    """At least one of the group is an equation to solve."""
    found: list[ToSolve] = []
    stated = {name: one.fields[name] for one in group[::-1] for name in ("unit", "name") if name in one.fields}
    for one in group:
        with scope.at(one, one.where):
            entry = as_an_equation(replace(one, fields=stated | one.fields))
            when = scope.condition(entry, ("when", entry))
            if when and has_free_rows(when):
                raise FormulaError(
                    Message(
                        "an equation to solve applies in all rows or in none; take the list out of its when",
                        "eine zu lösende Gleichung gilt in allen Zeilen oder in keiner; die Liste aus ihrem when "
                        "entfernen",
                    )
                )
            if when and (step := read_equations(scope, entry, found[0] if found else None)):
                found.append(step)
                for unknown in step.unknowns:
                    scope.solved_from[unknown].update(symbols_in(when))
    return found


def read_equations(scope: Scope, entry: Entry, other_case: ToSolve | None = None) -> ToSolve | None:
    names, texts = entry.names, [*entry.each("equation"), *entry.each("equations")]
    typed_units = [*entry.each("unit"), *entry.each("units")]
    if len(texts) != len(names) or (len(typed_units) != len(names) and len(names) > 1) or len(typed_units) > len(names):
        raise BallscrewError(
            Message(
                "give one equation and one unit for each of the {count} symbol(s)",
                "für jedes der {count} Symbole eine Gleichung und eine Einheit angeben",
                count=len(names),
            )
        )
    if len(names) > MOST_UNKNOWNS:
        raise BallscrewError(
            Message(
                "a system has at most {most_unknowns} unknowns; split it",
                "ein System hat höchstens {most_unknowns} Unbekannte; bitte aufteilen",
                most_unknowns=MOST_UNKNOWNS,
            )
        )
    known = [scope.model.symbols[name] for name in names] if other_case else []
    units = (
        [one.unit for one in known] or [*map(unit, typed_units)] or [_unit_by_rearranging(scope, names[0], texts[0])]
    )
    single = {name: result_of(scope, entry, name, its) for name, its in zip(names, units, strict=True)}
    try:
        parsed = [tree for text in texts if (tree := scope.parse(text, condition=True, local=single))]
    except FormulaError as error:
        needs_unit = not typed_units and "dimensions differ" in str(error)
        hint = Message("; give the unit of {name}", "; die Einheit von {name} angeben", name=names[0])
        raise type(error)(str(error) + (hint if needs_unit else "")) from None
    if len(parsed) < len(texts):
        return None
    for text, tree in zip(texts, parsed, strict=True):
        if not isinstance(tree, Comparison) or tree.name != "==":
            raise FormulaError(
                Message(
                    "{text} is not one equation; write left == right",
                    "{text} ist nicht genau eine Gleichung; links == rechts schreiben",
                    text=quoted(text),
                )
            )
        if not mentions(tree, *single.values()):
            raise FormulaError(
                Message(
                    "{text} does not hold {names}; put the unknown in",
                    "in {text} kommt {names} nicht vor; die Unbekannte einsetzen",
                    text=quoted(text),
                    names=listed_with(OR, names),
                )
            )
    index = _index_of(*parsed)
    if index and any(isinstance(p, OverRows) and mentions(p, *single.values()) for tree in parsed for p in walk(tree)):
        raise FormulaError(
            Message(
                "the unknown has a value for each row, and stands in a sum over the rows; split the step",
                "die Unbekannte hat einen Wert je Zeile und steht in einer Summe über die Zeilen; den Schritt "
                "aufteilen",
            )
        )
    if known and known[0].index != index:
        raise FormulaError(
            Message(
                "one case of {names} is a list, and another is not; make them alike",
                "ein Fall von {names} ist eine Liste, ein anderer nicht; bitte angleichen",
                names=names[0],
            )
        )
    unknowns = known or [result_of(scope, entry, name, symbol.unit, index) for name, symbol in single.items()]
    bounds = _bounds(scope, entry, unknowns)
    if bounds is None:
        return None
    declared = dict(zip(single.values(), map(Variable, unknowns), strict=True))
    trees = [scope.as_meant(names[0], substituted(tree, declared)) for tree in parsed]
    for unknown, tree in zip(unknowns, trees, strict=True):
        scope.formulas["equation", entry, scope.declare(unknown, entry.text("kind"))] = tree
        scope.solved_from.setdefault(unknown, set()).update(symbol for one in trees for symbol in symbols_in(one))
    return ToSolve(entry, unknowns, bounds, other_case.cases if other_case else {})


def _bounds(scope: Scope, entry: Entry, unknowns: Sequence[Symbol]) -> dict[Symbol, list[Node]] | None:
    if "between" not in entry.fields:
        return {}
    typed = entry.each("between")
    pairs = typed if all(isinstance(pair, list) for pair in typed) else [typed]
    if len(pairs) != len(unknowns) or any(len(pair) != 2 for pair in pairs):
        each = Message(" for each symbol", " für jedes Symbol") * (len(unknowns) > 1)
        raise BallscrewError(
            Message(
                'between takes a pair{each}, such as ["1 mm", "50 mm"]',
                'between erwartet ein Paar{each}, etwa ["1 mm", "50 mm"]',
                each=each,
            )
        )
    found = {
        one: [end for value in pair if (end := scope.limit(value, one))]
        for one, pair in zip(unknowns, pairs, strict=True)
    }
    return found if all(len(ends) == 2 for ends in found.values()) else None
