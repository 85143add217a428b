"""A formula that holds only for numbers in stated units, as many in codes do: f_ctm = 0.30·f_ck^(2/3), in MPa."""

from collections.abc import Iterator, Mapping

import numpy as np

from ...core.errors import BallscrewError, DimensionError, did_you_mean, quoted
from ...core.formulas.dimensions import dimension_of
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import Applied, Call, Item, Node, Number, Pi, Variable, as_written, binary, rewritten
from ...core.meaning.rotation import reconciled, usual_unit
from ...core.meaning.temperatures import DIFFERENCE, Temperatures, names_a_difference
from ...core.meaning.zeros import is_temperature, zero_of
from ...core.message import Message
from ...core.units.unit import DIMENSIONLESS, Unit, unit, unit_for
from ...core.words.warnings import WarningText, warning
from .entries import Entry
from .scope import Scope

_OTHER_UNIT = warning(
    "empirical-unit",
    "The number that the formula of {name} gives is taken in {unit}, but its values go in as {units}, which make a "
    "unit {factor} times as large. If it gives that one, state it, and convert the result in a further step.",
    "Die Zahl aus der Formel für {name} gilt in {unit}, doch ihre Werte gehen in {units} ein, was eine {factor}-mal so "
    "große Einheit ergibt. Ergibt sie diese, sie angeben und das Ergebnis in einem weiteren Schritt umrechnen.",
    "The unit of an empirical formula says what its number means, and converts nothing. MPa and mm make N, so a result "
    "in kN is likely a thousand times too large.",
)


def _step_of(scale: Unit) -> Unit:
    return unit({"°C": "K", "°F": "°R"}.get(scale.label, scale.label))


def _is_difference(name: str, kind: str) -> bool:
    return kind.lower().startswith(DIFFERENCE[:7]) if kind else names_a_difference(name)


def _as_number(scope: Scope, term: Node, symbol: Symbol, stated: Unit) -> Node:
    if not is_temperature(stated):
        return binary("/", reconciled(symbol.name, term, stated)[0], Number("1", stated))
    if not _is_difference(symbol.name, scope.model.kinds.get(symbol, "")) and zero_of(symbol.unit) + zero_of(stated):
        term = binary("-", term, Number("0", stated)) if zero_of(stated) else term
    return binary("/", term, Number("1", _step_of(stated)))


def in_stated_units(scope: Scope, entry: Entry, tree: Node) -> Node:
    """Each value that `in_units` names is divided by its unit."""
    parts = list(as_written(tree))
    present = {one.symbol.name: one.symbol for one in parts if isinstance(one, Variable)}
    present |= {one.name: one.function for one in parts if isinstance(one, Applied)}
    stated: dict[Symbol, Unit] = {}
    for name, typed in entry.fields.get("in_units", {}).items():
        if name not in present:
            hint = did_you_mean(name, present) or Message("; remove it", "; bitte entfernen")
            raise BallscrewError(
                Message(
                    "a unit is stated for {name}, which is not in the formula{hint}",
                    "für {name} ist eine Einheit angegeben, der Name kommt aber in der Formel nicht vor{hint}",
                    name=quoted(name),
                    hint=hint,
                )
            )
        stated[present[name]] = its = unit_for(typed, present[name].unit.accepts)
        if its.dimension != present[name].unit.dimension:
            raise DimensionError(
                Message(
                    "{name} is {kind}, so it cannot go in as {unit}; correct that",
                    "{name} ist {kind} und kann daher nicht in {unit} eingesetzt werden; bitte berichtigen",
                    name=name,
                    kind=present[name].unit.kind,
                    unit=its.label,
                )
            )
    return _divided(scope, tree, stated) if stated else tree


def _divided(scope: Scope, tree: Node, stated: Mapping[Symbol, Unit]) -> Node:
    def divided(part: Node) -> Node | None:
        inner = part.operands[0] if isinstance(part, Item) else part
        symbol = inner.symbol if isinstance(inner, Variable) else inner.function if isinstance(inner, Applied) else None
        if symbol and symbol in stated:
            return _as_number(scope, part, symbol, stated[symbol])
        if isinstance(part, Call) and part.function.takes == "angle" and Pi() not in as_written(part):
            # The sine of 30, in degrees, is that of the angle.
            others = {one: its for one, its in stated.items() if its.dimension != DIMENSIONLESS or not its.rotation[1]}
            return Call(part.name, (_divided(scope, part.operands[0], others),))
        return part if isinstance(part, Applied) else None

    return rewritten(tree, divided)


def other_unit(entry: Entry, tree: Node, result: Unit) -> Iterator[WarningText]:
    """The stated units multiply to the result's, but for a prefix, and no number of the formula makes up for that."""
    units = [*dict.fromkeys(unit_for(one, bool) for one in entry.fields.get("in_units", {}).values())]
    numbers = [one.value for one in as_written(tree) if isinstance(one, Number) and not one.unit.factors]
    if len(units) < 2 or dimension_of(tree) != DIMENSIONLESS or any(not 0.01 < one < 100 for one in numbers if one):
        return
    dimensions = np.array([one.dimension.exponents for one in (*units, result)], dtype=float).T
    powers, _, rank, _ = np.linalg.lstsq(dimensions[:, :-1], dimensions[:, -1], rcond=None)
    thousands = (powers @ np.log10([one.scale for one in units]) - np.log10(result.scale)) / 3
    is_their_product = rank == len(units) and np.allclose(dimensions[:, :-1] @ powers, dimensions[:, -1])
    if is_their_product and np.count_nonzero(powers.round(6)) > 1 and 0 != round(thousands) == round(thousands, 6):
        labels = ", ".join(one.label for one in units)
        yield _OTHER_UNIT(
            name=entry.names[0], unit=result.label, units=labels, factor=f"{1000.0 ** round(thousands):g}"
        )


def require_no_sum_of_points(scope: Scope, temperatures: Temperatures) -> None:
    """A result in °C is taken as a reading on that scale. Added to another, it must have been meant as a rise."""
    known = temperatures.settled() if scope.empirical else {}
    for use in temperatures.uses if known else ():
        for symbol in (one for one in scope.empirical if use.form.weights.get(one) == 1 and zero_of(one.unit)):
            if use.level(known) >= 2 and known.get(symbol):
                advice = Message(
                    "{symbol} is added to another temperature; if it is a rise, give its unit as K",
                    "{symbol} wird zu einer anderen Temperatur addiert; ist es eine Erwärmung, die Einheit K angeben",
                    symbol=symbol.name,
                )
                scope.reading.refuse(symbol.key, advice)


def with_its_unit(entry: Entry, tree: Node, result: Unit) -> Node:
    """A pure number that comes out is in the result's unit."""
    is_an_angle = bool(result.rotation[1] and usual_unit(tree).rotation[1])
    if "in_units" not in entry.fields or not result.factors or dimension_of(tree) != DIMENSIONLESS or is_an_angle:
        return tree
    if not is_temperature(result):
        return binary("*", tree, Number("1", result))
    steps = binary("*", tree, Number("1", _step_of(result)))
    is_point = zero_of(result) and not _is_difference(entry.names[0], entry.text("kind"))
    return binary("+", Number("0", result), steps) if is_point else steps
