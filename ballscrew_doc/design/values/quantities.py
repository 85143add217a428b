"""A typed value becomes the SI value of one of the symbols that a key can stand for."""

import math
import re
from collections.abc import Mapping, Sequence

from ...core.errors import UnitError, quoted
from ...core.formulas.symbols import Symbol
from ...core.message import OR, Message, listed_with
from ...core.model.inputs import Given
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit, unit, unit_for
from .numbers import Convention, NotANumber

_FORCES = {"g": "gf", "kg": "kgf", "t": "tf", "lb": "lbf", "oz": "ozf"}
_MEANT = {"g": "gf", "kg": "kgf", "lbm": "lbf", "lbf": "lb", "kgf": "kg", "t": "tf", "N": "Nm", "C": "°C", "F": "°F"}
_PER_SECOND = re.compile(r"ms(\^?[-−⁻][12¹²])")  # as British texts write m/s, and not per millisecond
_AS_FORCE = {"lb": "lbf", "oz": "ozf"}
# Standard gravity, and a small angle as a spirit level shows it.
_OTHER_MEANINGS = {"g": [unit("kgf/kg")], "mm/m": [unit("mrad")], "µm/m": [unit("µrad")]}


def read_number(typed: object, convention: Convention) -> tuple[float, str]:
    if isinstance(typed, str):
        return convention.read(typed)
    if isinstance(typed, bool) or not isinstance(typed, int | float):
        raise UnitError(
            Message(
                '{typed} is not a value; write a number and its unit in quotes, such as "5 mm"',
                '{typed} ist kein Wert; eine Zahl mit Einheit in Anführungszeichen schreiben, etwa "5 mm"',
                typed=quoted(typed),
            )
        )
    if not abs(typed) < 1e308:
        raise UnitError(Message("this is not a finite number", "dies ist keine endliche Zahl"))
    return float(typed), ""


def _renamed(typed_unit: Unit, names: Mapping[str, str]) -> Unit:
    return Unit(tuple((names.get(name, name), power) for name, power in typed_unit.factors))


def as_force(typed_unit: Unit) -> Unit:
    """With the weight of each mass in its place."""
    return _renamed(typed_unit, _FORCES)


def _fits(symbols: Sequence[Symbol], typed_unit: Unit) -> bool:
    return any(symbol.unit.accepts(typed_unit) for symbol in symbols)


def _as_fits(symbols: Sequence[Symbol], typed_unit: Unit) -> Unit:
    """Pounds and ounces are forces where a mass makes no sense, as in oz-in. Kilograms never are."""
    if _fits(symbols, typed_unit):
        return typed_unit
    meant = (_renamed(typed_unit, _AS_FORCE), *_OTHER_MEANINGS.get(typed_unit.label, ()))
    return next((one for one in meant if _fits(symbols, one)), typed_unit)


def fitted_unit(symbols: Sequence[Symbol], text: str) -> Unit:
    """The unit that a text means for one of these symbols."""
    if (run_together := _PER_SECOND.fullmatch(text.strip())) and _fits(symbols, meant := unit(f"m s{run_together[1]}")):
        return meant
    return _as_fits(symbols, unit_for(text, lambda reading: _fits(symbols, _as_fits(symbols, reading))))


def fitting(symbols: Sequence[Symbol], typed_unit: Unit) -> tuple[Symbol, float]:
    """The symbol that the unit belongs to, and the factor to its SI value."""
    typed_unit = _as_fits(symbols, typed_unit)
    # Years of use are not years of running, though both are times.
    for symbol in sorted(symbols, key=lambda one: (one.unit.label == "years") != (typed_unit.label == "years")):
        if not typed_unit.factors and symbol.typed_as == "bare":
            return symbol, symbol.unit.scale
        if symbol.unit.accepts(typed_unit) and (typed_unit.factors or not symbol.unit.factors):
            return symbol, typed_unit.si_factor_for(symbol.unit)
    examples = listed_with(OR, dict.fromkeys(symbol.unit.label or "none" for symbol in symbols))
    if not typed_unit.factors:
        raise UnitError(
            Message(
                "a unit is needed, such as {examples}",
                "hier ist eine Einheit nötig, etwa {examples}",
                examples=examples,
            )
        )
    wanted = listed_with(OR, dict.fromkeys(symbol.unit.kind for symbol in symbols))
    meant = _renamed(typed_unit, _MEANT)
    fits = meant != typed_unit and any(symbol.unit.accepts(unit(meant.label)) for symbol in symbols)
    fix = (
        Message("{unit} was perhaps meant", "vielleicht ist {unit} gemeint", unit=meant.label)
        if fits
        else Message("use the unit {examples}", "die Einheit {examples} verwenden", examples=examples)
    )
    if examples == "none":
        fix = Message("write a bare number", "eine bloße Zahl schreiben")
    elif symbols[0].typed_as == "per inch":
        fix += Message(", or TPI for threads per inch", ", oder TPI für Gänge je Zoll")
    raise UnitError(
        Message(
            "{wanted} is needed, but {unit} is for {kind}; {fix}",
            "hier ist {wanted} nötig, aber {unit} steht für {kind}; {fix}",
            wanted=wanted,
            unit=typed_unit.label,
            kind=typed_unit.kind,
            fix=fix,
        )
    )


def example_of(symbol: Symbol) -> str:
    """A value that the symbol could have, in its own unit."""
    low, high = symbol.usual or (0, 0)
    usual = symbol.typical or (math.sqrt(low * high) if low > 0 else 0)
    candidates = (float(f"{usual:.1g}") * symbol.unit.scale, symbol.default, 20 * symbol.unit.scale, 1, 0.5)
    value = next((one for one in candidates if one and symbol.domain.contains(one)), 1)
    shown = shown_unit(symbol.unit)
    return f"{float(f'{value / shown.scale:.2g}'):.12g} {shown.label}".strip()


def read_quantity(typed: object, symbols: Sequence[Symbol], convention: Convention) -> tuple[Symbol, Given]:
    try:
        number, unit_text = read_number(typed, convention)
    except NotANumber:
        raise NotANumber(str(typed), example_of(symbols[0])) from None
    if symbols[0].key == "requirements.life" and re.match(r"(?:M|mil) +(?:cycles|strokes)", unit_text):
        raise UnitError(
            Message(
                "{typed}: write millions like 30e6 cycles",
                "{typed}: Millionen wie 30e6 Zyklen schreiben",
                typed=quoted(typed),
            )
        )
    typed_unit = fitted_unit(symbols, unit_text)
    if typed_unit.label == "TPI" and symbols[0].typed_as == "per inch" and number:
        return symbols[0], _given(typed, 1 / (number * typed_unit.scale), typed_unit)
    if not typed_unit.factors and len(symbols) == 1 and symbols[0].unit.label == "%" and abs(number) <= 1:
        symbol, factor = symbols[0], 1.0  # a fraction
    else:
        try:
            symbol, factor = fitting(symbols, typed_unit)
        except UnitError as error:
            raise UnitError(Message("{typed}: {error}", "{typed}: {error}", typed=quoted(typed), error=error)) from None
    return symbol, _given(typed, number * factor, typed_unit)


def read_free_quantity(typed: object, convention: Convention) -> Given:
    """A value of any dimension, as in [given]."""
    number, unit_text = read_number(typed, convention)
    return _given(typed, number * unit(unit_text).scale, unit(unit_text))


def _given(typed: object, value: float, typed_unit: Unit) -> Given:
    if not math.isfinite(value):
        raise UnitError(
            Message("{typed} is not a finite number", "{typed} ist keine endliche Zahl", typed=quoted(typed))
        )
    return Given(value, " ".join(str(typed).split()), typed_unit)
