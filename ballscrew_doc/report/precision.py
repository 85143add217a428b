"""How many figures each substituted value needs, so that a printed line gives its printed result."""

import math
from collections.abc import Callable, Collection, Mapping
from fractions import Fraction

from ..core.errors import FormulaError
from ..core.formulas.dimensions import dimension_of, exact_value
from ..core.formulas.evaluate import Values, evaluate
from ..core.formulas.symbols import Symbol, Value
from ..core.formulas.tree import (
    Applied,
    Calculus,
    Call,
    Extreme,
    Item,
    Node,
    Operation,
    Variable,
    binary,
    is_operation,
    symbols_in,
)
from ..core.meaning.handy_units import with_handy_unit
from ..core.meaning.rotation import converts_itself, usual_unit
from ..core.meaning.zeros import from_absolute_zero, has_zero_point
from ..core.units.unit import DIMENSIONLESS, Unit, unit
from ..core.words.digits import FIGURES, MOST_FIGURES
from ..core.words.text import Amount

Amounts = dict[Symbol, Amount]


def agrees(value: float, printed: Amount) -> bool:
    """Within one unit in the last place. Dropped trailing zeros count as printed."""
    digits = printed.digits
    place = digits.last_place
    if digits.value:
        place = min(place, 10.0 ** (math.floor(math.log10(abs(digits.value))) - printed.figures + 1))
    return abs(value / printed.shown_in.scale - digits.value) <= (0.95 * place if digits.value else 1e-9)


def settle(
    tree: Node, values: Values, exact: Collection[Symbol], good: Callable[[Value], bool], fixed: Amounts | None = None
) -> Amounts:
    """The fewest figures with which the tree, evaluated from the printed digits, still gives something `good`."""
    operands = symbols_in(tree)

    def with_figures(figures: int) -> Amounts:
        def amount(s: Symbol) -> Amount:
            chosen = s.figures + figures - FIGURES if s.figures and figures < MOST_FIGURES else figures
            return Amount(float(values[s]), s.unit, min(chosen, MOST_FIGURES), s in exact and not s.figures)

        return {symbol: amount(symbol) for symbol in operands} | (fixed or {})

    def works(amounts: Mapping[Symbol, Amount]) -> bool:
        try:
            return bool(good(evaluate(tree, {symbol: amount.printed_value for symbol, amount in amounts.items()})))
        except FormulaError:
            return False

    fewest = amounts = with_figures(FIGURES)
    for figures in range(FIGURES + 1, MOST_FIGURES + 1):
        if works(amounts):
            break
        amounts = with_figures(figures)
    if amounts is not fewest and len(operands) <= 12:  # mostly one value alone needs the added figures
        for symbol in operands:
            if amounts[symbol].digits != fewest[symbol].digits and works(trial := amounts | {symbol: fewest[symbol]}):
                amounts = trial
    return amounts


def fewest_figures(good: Callable[[int], bool], least: int = FIGURES) -> int:
    return next((figures for figures in range(least, MOST_FIGURES) if good(figures)), MOST_FIGURES)


def utilisation_amount(ratio: float, passed: bool) -> Amount:
    """A failed check never shows 100 %."""
    percent = unit("%")
    figures = fewest_figures(lambda n: passed or ratio <= 1 or Amount(ratio, percent, n).digits.value > 100, least=3)
    return Amount(ratio, percent, figures)


def _typed_factors(node: Node) -> dict[str, Fraction]:
    """Coarser than `unit_product`. The result JSON has the sides of a check in these units, so they must stay."""
    if isinstance(node, Variable):
        return dict((node.symbol.unit.on_pages or node.symbol.unit).factors)
    if isinstance(node, Applied):
        return dict(node.function.unit.factors)
    if isinstance(node, Extreme):
        return _typed_factors(node.operands[1])
    if isinstance(node, Calculus):
        variable, term = node.operands[:2]
        return _typed_factors(binary("*" if node.name == "integral" else "/", term, variable))
    if not isinstance(node, Operation) or (isinstance(node, Call) and node.function.shape not in ("mirrored", "picks")):
        return {}
    first = _typed_factors(node.operands[0])
    if is_operation(node, "^"):
        return {name: power * (exact_value(node.operands[1], given=True) or 0) for name, power in first.items()}
    if is_operation(node, "*", "/"):
        for name, power in _typed_factors(node.operands[1]).items():
            first[name] = first.get(name, Fraction(0)) + (power if node.name == "*" else -power)
    return first


def natural_unit(node: Node) -> Unit:
    """The unit that a hand calculation of this term would end with."""
    if isinstance(node, Item):
        return natural_unit(node.operands[0])
    if isinstance(node, Variable):
        return node.symbol.unit
    found = Unit(tuple((name, power) for name, power in _typed_factors(node).items() if power and name != "%"))
    # With its 2π, a speed is no longer in the unit of its symbol.
    if found.dimension != (dimension_of(node) or DIMENSIONLESS) or (any(found.rotation) and converts_itself(node)):
        usual = usual_unit(node)
        return usual if usual.dimension.has_name else with_handy_unit(usual, node)
    return from_absolute_zero(found) if has_zero_point(node) else found


def handy_unit(node: Node) -> Unit:
    """For a value on the way that has no symbol of its own."""
    return (
        with_handy_unit(usual_unit(node), node)
        if is_operation(node, "*", "/") or isinstance(node, Calculus)
        else natural_unit(node)
    )
