"""The first eigenvalue of each mounting, from the beam's differential equation."""

from functools import cache

import numpy as np

from ....core.differential.problem import Problem
from ....core.differential.solving import solution_of
from ....core.formulas.binding import Function
from ....core.formulas.parse import Extras, parse_condition
from ....core.formulas.symbols import POSITIVE, Domain, Symbol, Value
from ....core.formulas.tree import Comparison, Number, Variable
from ....core.model.derived import Solution
from ....core.units.unit import Unit, unit
from ....core.words.text import Text, verbatim
from ....proofs.prover import Line, Proof
from .symbols import ends

_WHIRLING, _BUCKLING = "EI * w''''(x) == mu * omega^2 * w(x)", "EI * w''''(x) + F * w''(x) == 0"
_HELD = {"fixed": ("w({0})", "w'({0})"), "supported": ("w({0})", "w''({0})"), "free": ("w''({0})", "w'''({0})")}
_FREE_UNDER_LOAD = ("w''({0})", "EI * w'''({0}) + F * w'({0})")  # the axial force has a share in the shear
_GENERAL = Text("general solution", "allgemeine Lösung")
_CONDITION = Text("a condition at an end", "eine Randbedingung")
_CHARACTERISTIC = Text("their determinant is 0", "ihre Determinante ist 0")
_ROOT = Text("its least root", "ihre kleinste Wurzel")


def _symbol(name: str, shown: str, its_unit: Unit, domain: Domain = POSITIVE) -> Symbol:
    return Symbol(name, its_unit, verbatim(""), shown, domain)


@cache
def _solved(mounting: str, buckling: bool) -> tuple[Solution, float]:
    x = Symbol("x", unit("m"), verbatim(""), "x", bound=True)
    given = [_symbol("l", "l", unit("m")), _symbol("EI", "EI", unit("N*m^2")), _symbol("mu", "μ", unit("kg/m"))]
    sought = _symbol("F", "F", unit("N")) if buckling else _symbol("omega", "ω", unit("1/s"))
    unknown = Function(_symbol("w", "w", Unit()), (x,), Number("1"))
    held = _HELD | ({"free": _FREE_UNDER_LOAD} if buckling else {})
    at_ends = [f"{one.format(at)} == 0" for at, end in zip("0l", mounting.split("-"), strict=True) for one in held[end]]
    scope = {symbol.name: symbol for symbol in (x, sought, *given)}
    parsed = [
        parse_condition(text, scope, Extras({"w": unknown}))
        for text in (_BUCKLING if buckling else _WHIRLING, *at_ends)
    ]
    equation, *conditions = (tree for tree in parsed if isinstance(tree, Comparison))
    sample: dict[Symbol, Value] = dict.fromkeys([sought, *given], np.float64(1))
    solution = solution_of(Problem(unknown, equation, conditions, [sample], _symbol, sought))
    assert solution.eigenvalue
    return solution, solution.eigenvalue.first_value


def first_eigenvalue(p: Proof, mounting: str, buckling: bool) -> float:
    solution, root = _solved(mounting, buckling)
    eigenvalue = solution.eigenvalue
    assert eigenvalue
    p.lines += [
        Line(solution.equation.operands, ends.options[mounting]),
        Line([Variable(_symbol("w", "w", Unit())), solution.general], _GENERAL),
        *(Line(one.operands, _CONDITION) for one in solution.conditions),
        Line(eigenvalue.characteristic.operands, _CHARACTERISTIC),
        Line([Variable(eigenvalue.root), eigenvalue.exact or Number(f"{root:.6g}")], _ROOT),
        Line([Variable(eigenvalue.formula.symbol), eigenvalue.formula.tree]),
    ]
    return root
