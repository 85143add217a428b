"""The unit in which a page shows a result whose author names none."""

from dataclasses import replace

from ..formulas.tree import (
    Applied,
    Node,
    Number,
    Variable,
    as_written,
)
from ..units.unit import DIMENSIONLESS, Unit, unit
from .unit_products import unit_product
from .zeros import is_temperature

_NAMED = ("V", "A", "W", "ohm", "F", "H", "C", "T", "Wb", "S", "N")
_OF_MATERIALS = ("W/m^2", "W/K", "K/W", "W/(m*K)", "W/(m^2*K)", "m^2*K/W", "J/K", "J/kg", "J/(kg*K)", "Pa*s", "ohm*m")
_QUOTIENTS = {"plf", "klf", "kli", "pcf", "kcf", "pci", "gpm", "gph", "cfm", "cfs", "cfh"}
_ENERGY_FROM = {"J", "kJ", "MJ", "W", "kW", "MW", "kg", "t", "V", "A", "F", "H", "Wh", "kWh", "bar", "Pa", "kPa"}
_US = {"in", "ft", "lbf", "kip", "psi", "ksi", "lb", "psf", "klf", "plf"}


def _own_unit(node: Node) -> Unit | None:
    declared = (
        node.symbol.unit if isinstance(node, Variable) else node.function.unit if isinstance(node, Applied) else None
    )
    return node.unit if isinstance(node, Number) else declared and (declared.on_pages or declared)


def _is_tidy(product: Unit) -> bool:
    """kN·m and m³/s are; kN/mm², kN·m/mm and kg·m/s² are not."""
    dimensions = [unit(name).dimension for name, _ in product.factors]
    is_whole = all(power.denominator == 1 for _, power in product.factors)
    names = dict(product.factors).keys()
    hides_a_length = unit("Pa").dimension in dimensions or bool(names & _QUOTIENTS)
    is_odd = {"kN", "mm"} <= names or (hides_a_length and len(dimensions) > 1)
    return is_whole and not is_odd and len(set(dimensions)) == len(dimensions) <= 2


def with_handy_unit(declared: Unit, formula: Node) -> Unit:
    """An operand's unit where that fits, else a named one, else the operands' product. `declared` stays for JSON."""
    if declared.dimension == DIMENSIONLESS or is_temperature(declared) or any(declared.rotation):
        return declared
    operands = [one for one in map(_own_unit, as_written(formula)) if one]
    product = unit_product(formula, lambda one: one.on_pages or one)
    names = {name for one in operands for name, _ in one.factors}
    is_torque = names & {"N", "kN"} or (names & {"W", "kW", "MW"} and any(any(one.rotation) for one in operands))
    named = [*_NAMED, *(["J"] if names & _ENERGY_FROM and not is_torque else [])]
    tidy = [product] if _is_tidy(product) else []
    if names & _US:
        force, stress = ("kip", "ksi") if names & {"kip", "ksi", "klf", "ksf"} else ("lbf", "psi")
        length = "ft" if names & {"ft", "psf", "klf", "plf", "ksf"} else "in"
        usual = (force, stress, f"{force}*{length}", f"{force}/{length}", length, *(f"{length}^{n}" for n in (2, 3, 4)))
        candidates = [*operands, *tidy, *map(unit, usual), unit("ft/s")]
    else:
        is_plain = len(product.factors) == 1
        candidates = [*operands, *(tidy if is_plain else ()), *map(unit, named), *tidy]
        candidates += () if declared.dimension.has_name else map(unit, _OF_MATERIALS)
    fitting = (one for one in candidates if one.dimension == declared.dimension and not any(one.rotation))
    handy = next(fitting, declared)
    return declared if handy == declared else replace(declared, on_pages=handy)
