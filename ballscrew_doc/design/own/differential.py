"""A step that is a differential equation becomes a function, with the steps that its solution brings along."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial

from ...core.algebra.isolate import searched
from ...core.differential.roots import MOST_MODES, bracket
from ...core.errors import BallscrewError, FormulaError, InputError, quoted
from ...core.formulas.binding import Function
from ...core.formulas.parse import RESERVED
from ...core.formulas.symbols import POSITIVE, Domain, Symbol, Value
from ...core.formulas.tree import Comparison, Number, symbols_in
from ...core.message import Message
from ...core.model.case import Case
from ...core.model.derived import Eigenvalue, Helper, Solution
from ...core.model.equations import Equation, Solved, own_source
from ...core.runs.run import Run
from ...core.runs.samples import runs_with_values
from ...core.units.unit import Unit, unit
from ...core.words.text import Text, verbatim
from .entries import Entry
from .scope import Scope, require_name
from .steps import declare_step, equation_of, result_of

_SAMPLES = 24
_ANOTHER_KIND = Message(
    "with these values the mode has another shape; give them in the design itself, to derive that one",
    "mit diesen Werten hat die Eigenform eine andere Gestalt; sie im Entwurf selbst angeben, um diese herzuleiten",
)
_ROOT = Text("Root of the characteristic equation", "Wurzel der charakteristischen Gleichung")
_TITLES = {
    "C": Text("Constant of the solution", "Konstante der Lösung"),
    "A": Text("Largest value of the shape", "Größter Wert der Form"),
    "lambda": _ROOT,
}
_ABBREVIATION = Text("Abbreviation", "Abkürzung")


def _stated(scope: Scope, name: str, text: str, local: dict[str, Symbol]) -> Comparison | None:
    try:
        tree = scope.parse(text, condition=True, local=local)
    except FormulaError as error:
        raise type(error)(Message("in {text}: {error}", "in {text}: {error}", text=quoted(text), error=error)) from None
    if tree and not (isinstance(tree, Comparison) and tree.name == "=="):
        raise FormulaError(
            Message(
                "{text} is not one equation; write left == right",
                "{text} ist nicht genau eine Gleichung; links == rechts schreiben",
                text=quoted(text),
            )
        )
    meant = tree and scope.as_meant(name, tree)
    assert meant is None or isinstance(meant, Comparison)
    return meant


def _samples(scope: Scope, needed: Sequence[Symbol], eigenvalue: Symbol | None) -> list[dict[Symbol, Value]]:
    """An eigenvalue is tried at all sizes, so that no form is taken that holds for some of them only."""
    run = Run(scope.model, scope.inputs())
    samples = [{symbol: one.values[symbol] for symbol in needed} for one in runs_with_values(run, needed, _SAMPLES)]
    if not samples:
        if run.problems:
            raise InputError(run.problems)
        lacking = ", ".join(symbol.name for symbol in needed if run.gap(symbol))
        raise FormulaError(
            Message(
                "it needs a value for {lacking}, to choose the form of its solution; give what that lacks",
                "für die Form der Lösung wird ein Wert für {lacking} gebraucht; angeben, was dafür fehlt",
                lacking=lacking,
            )
        )
    if not eigenvalue:
        return samples
    sizes = [10.0 ** (sign * power) * eigenvalue.unit.scale for power in range(_SAMPLES // 2) for sign in (1, -1)]
    return [{**samples[number % len(samples)], eigenvalue: size} for number, size in enumerate(sizes)]


def _new_symbol(
    scope: Scope, of: Symbol, taken: set[str], name: str, shown: str, its_unit: Unit, domain: Domain
) -> Symbol:
    """Its name gives way to any that the design has."""
    title = _TITLES.get(name.partition("_")[0], _ABBREVIATION)
    known = {*taken, *scope.model.symbols, *scope.functions}
    shown_now = {
        symbol.shown
        for symbol in scope.model.symbols.values()
        if symbol.own and symbol.title not in (*_TITLES.values(), _ABBREVIATION)
    }
    unique = next(one for n in range(99) if (one := name + f"_{of.name}" * min(n, 1) + f"_{n}" * (n > 1)) not in known)
    if unique != name and (shown in shown_now or name in scope.to_come or shown in scope.shown_for.get(of, ())):
        shown += ("," if "_" in shown else "_") + unique.removeprefix(f"{name}_").replace("_", ",")
    taken.add(unique)
    scope.shown_for.setdefault(of, []).append(shown)
    return Symbol(unique, its_unit, title, shown, domain, of.topic, f"step.{unique}", result=True, own=True)


def read_differential(scope: Scope, entry: Entry, taken: Collection[str]) -> None:
    """`taken` are all names that the design declares."""
    from ...core.differential.problem import Problem  # they need sympy
    from ...core.differential.solving import solution_of

    name, arguments, sought = entry.names[0], entry.fields.get("arguments", {}), entry.fields.get("eigenvalue")
    if len(arguments) != 1 or name.lower() in RESERVED:
        raise BallscrewError(
            Message(
                'a differential equation needs a name of its own and one variable: arguments = { x = "m" }',
                'eine Differentialgleichung braucht einen eigenen Namen und eine Variable: arguments = { x = "m" }',
            )
        )
    ((argument, typed),) = arguments.items()
    require_name(argument)
    x, symbol = (
        scope.symbol(argument, unit(typed), {}, bound=True),
        result_of(scope, entry, name, unit(entry.text("unit"))),
    )
    local, eigenvalue, mode = {argument: x}, None, sought.get("mode", "1") if sought else "1"
    if mode not in map(str, range(1, MOST_MODES + 1)):
        raise BallscrewError(
            Message(
                "mode counts the roots from the lowest; write a whole number from 1 to {most_modes}",
                "mode zählt die Wurzeln von der kleinsten an; eine ganze Zahl von 1 bis {most_modes} schreiben",
                most_modes=MOST_MODES,
            )
        )
    if sought:
        eigenvalue = result_of(scope, entry, entry.names[1], unit(sought.get("unit", "")), domain=POSITIVE)
        local[eigenvalue.name] = eigenvalue = replace(eigenvalue, title=verbatim(sought.get("name", "")))
    unknown = scope.functions[name] = Function(symbol, (x,), Number("1", symbol.unit))
    try:
        stated = [_stated(scope, name, text, local) for text in (entry.text("equation"), *entry.each("conditions"))]
    finally:
        del scope.functions[name]
    equation, *conditions = trees = [tree for tree in stated if tree]
    if len(trees) < len(stated):
        return
    needed = list(dict.fromkeys(one for tree in trees for one in symbols_in(tree) if one is not eigenvalue))
    new_symbol = partial(_new_symbol, scope, symbol, {*taken, argument})
    samples = _samples(scope, needed, eigenvalue)
    _declare(
        scope,
        entry,
        unknown,
        solution_of(Problem(unknown, equation, conditions, samples, new_symbol, eigenvalue, int(mode))),
    )


def _declare(scope: Scope, entry: Entry, unknown: Function, solution: Solution) -> None:
    model, symbol = scope.model, unknown.symbol

    def declare(helper: Helper) -> None:
        declare_step(scope, Equation(helper.symbol.key, helper.symbol, helper.tree, own_source(""), helper.valid))

    if eigenvalue := solution.eigenvalue:
        if eigenvalue.exact:
            declare(Helper(eigenvalue.root, eigenvalue.exact))
        else:
            _declare_root(scope, eigenvalue)
        declare(eigenvalue.formula)
        model.derived[eigenvalue.formula.symbol] = frozenset()
    for helper in (*solution.abbreviations, *solution.later_steps):
        declare(helper)
    scope.functions[symbol.name] = replace(unknown, body=solution.body, derivatives=solution.derivatives)
    equation = equation_of(entry, symbol, solution.body, parameters=unknown.parameters)
    model.equations[equation.id] = model.functions[symbol.name] = equation
    model.solutions[symbol] = solution
    model.derived[symbol] = frozenset(one.symbol for one in solution.later_steps if eigenvalue)
    scope.broken.discard(symbol.name)


def _declare_root(scope: Scope, eigenvalue: Eigenvalue) -> None:
    root, zero = scope.declare(eigenvalue.root), Number("0")
    solved = Solved((eigenvalue.characteristic,), (root,))
    needed = [one for factor in eigenvalue.factors for one in symbols_in(factor) if one is not root]
    general = Equation(root.key, root, searched(eigenvalue.factors[0], zero, root), own_source(""), solved=solved)

    def rule(case: Case) -> Equation:
        case.need(*needed)
        try:
            at, *bounds = bracket(eigenvalue.factors, root, eigenvalue.mode, {one: case.value(one) for one in needed})
        except FormulaError as error:
            case.refuse(eigenvalue.formula.symbol.key, str(error))
        if at != eigenvalue.factor:
            case.refuse(eigenvalue.formula.symbol.key, _ANOTHER_KIND)
        return replace(general, tree=searched(eigenvalue.factors[at], zero, root, bounds))

    scope.model.equations[root.key], scope.model.rules[root] = general, rule
    scope.solved_from[root] = set(needed)
