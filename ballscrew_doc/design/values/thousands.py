"""Whether a number with two readings, such as 2.950, may have been meant in the way that was not taken."""

from ...core.formulas.symbols import Symbol
from ...core.units.unit import DIMENSIONLESS, Unit, unit
from ...core.words.readings import Flip, OtherReading, TwoReadings
from ...core.words.text import Amount, Text, joined
from .numbers import Spelled, spell

Range = tuple[float, float]

_BY_KIND = {"N": (1, 2e7), "1/min": (0.1, 20000), "m/s": (1e-5, 6), "N*m": (0.001, 2e4), "kg": (0.02, 3e5)}
# Axes beyond these sizes exist, but are rarer than three decimals in a file that shows its decimal mark.
_RARE_FROM = {"N": 1e6, "m": 6, "s": 1000, "N*m": 1000, "kg*m^2": 0.1}
_THOUSANDS = TwoReadings(
    "thousands-mark",
    taken=Text(
        "{key}: “{typed}” was read as {value}, not as {other}.",
        "{key}: „{typed}“ wurde als {value} gelesen, nicht als {other}.",
    ),
    other=Text("If the latter is meant", "Ist Letzteres gemeint"),
    fix=Text("Set project.decimal to settle it.", "Mit project.decimal wird es eindeutig."),
    explanation="In 1.500 the point may be a decimal mark or a thousands mark, and both values would fit the key.",
)


def _usual(symbol: Symbol | None, shown_in: Unit) -> Range | None:
    """In SI."""
    if symbol:
        if bounds := symbol.usual or symbol.likely:
            return bounds[0] * shown_in.scale, bounds[1] * shown_in.scale
        if shown_in.dimension == DIMENSIONLESS and not shown_in.rotation[0]:
            return 0, min(symbol.domain.high, 100)
    for name, (low, high) in _BY_KIND.items():
        if unit(name).dimension == shown_in.dimension:
            return low * unit(name).scale, high * unit(name).scale
    return None


def _rare_from(shown_in: Unit) -> float:
    sizes = (size for name, size in _RARE_FROM.items() if unit(name).dimension == shown_in.dimension)
    return float("inf") if shown_in.label in ("h", "km") else next(sizes, float("inf"))


def is_doubtful(spelled: Spelled, taken: float, typed_unit: Unit, symbol: Symbol | None, mark_shown: bool) -> bool:
    """`mark_shown` says that other numbers of the file speak for the reading that was taken."""
    small, large = sorted(map(abs, spelled.readings.values()))
    shown_in = symbol.unit if symbol else typed_unit
    usual = _usual(symbol, shown_in)
    if usual is None:  # with nothing to judge by, a round number is more likely thousands
        return (abs(taken) == large) != (large % 100 == 0)
    factor = typed_unit.si_factor_for(shown_in) if typed_unit.factors else shown_in.scale
    beyond = min(usual[1], _rare_from(shown_in)) if mark_shown else usual[1]
    if abs(taken) == large:
        return large * factor >= beyond * (1 - 1e-9)
    return large * factor < beyond * (1 - 1e-9) or (small * factor < usual[0] and large * factor <= usual[1])


def likely_marks(spelled: Spelled, typed_unit: Unit, symbol: Symbol | None) -> list[str]:
    """The decimal marks with which the value is a usual one: 3.175 mm is a ball, and 3175 mm is none."""
    shown_in = symbol.unit if symbol else typed_unit
    low, high = _usual(symbol, shown_in) or (0, 0)
    factor = typed_unit.si_factor_for(shown_in) if typed_unit.factors else shown_in.scale
    usual = [mark for mark, value in spelled.readings.items() if low <= abs(value) * factor <= high]
    return usual or list(spelled.readings)


def _other_number(typed: str, taken: float) -> float:
    return next(value for value in spell(typed).readings.values() if value != taken)


def respelled(typed: str, taken: float) -> str:
    """The other reading, in a form that has no mark at all."""
    return f"{round(_other_number(typed, taken) * 1000)}e-3 {spell(typed).rest}"


def two_readings(where: object, typed: str, taken: float, flip: Flip | None) -> OtherReading:
    value, other = (
        joined(filter(None, [Amount(number, Unit(), 9, exact=True), spell(typed).rest]), " ")
        for number in (taken, _other_number(typed, taken))
    )
    return _THOUSANDS(flip, key=where, typed=typed.strip(), value=value, other=other)
