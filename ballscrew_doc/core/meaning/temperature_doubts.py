"""Warnings for temperatures that are settled, but in a way that the formula speaks against."""

from collections.abc import Iterator, Mapping

from ..formulas.dimensions import dimension_of, exact_value
from ..formulas.symbols import Symbol
from ..formulas.tree import (
    Comparison,
    Node,
    Number,
    Operation,
    Variable,
    as_text,
    as_written,
    is_operation,
)
from ..units.unit import unit
from ..words.warnings import WarningText, warning
from .rules_of_thumb import may_name_a_temperature
from .scales import Form, Leaf
from .temperatures import COLDEST_POINT, Temperatures, Use
from .zeros import zero_of

_ADDED = warning(
    "temperatures-added",
    '{term} adds two points on a temperature scale. If one is a difference, give it kind = "difference"; if not, '
    'give both kind = "temperature".',
    '{term} addiert zwei Punkte einer Temperaturskala. Ist einer eine Differenz, kind = "difference" angeben; sonst '
    'bei beiden kind = "temperature".',
    "A formula adds or compares temperatures in a way that fits neither two points on a scale nor two differences. "
    "`kind` says which each one is.",
)
_SHARE = warning(
    "temperature-from-absolute-zero",
    'In {term}, the factor acts on {name} from absolute zero. If that is meant, give {name} kind = "temperature". For '
    "a share of its value in {scale}, write '0 {scale}' + factor*({name} - '0 {scale}').",
    "In {term} wirkt der Faktor auf {name} ab dem absoluten Nullpunkt. Ist das gemeint, bei {name} kind = "
    '"temperature" angeben. Für einen Anteil des Werts in {scale}: '
    "'0 {scale}' + Faktor*({name} - '0 {scale}').",
    "A factor acts on a value in °C or °F, which then counts from absolute zero. Subtract `'0 °C'` first if the "
    "reading of the scale is meant.",
)
_PER_DEGREE = warning(
    "temperature-from-absolute-zero",
    "In {term}, {name} counts from absolute zero, though its factor is per {scale}. For its value in {scale}, write "
    "({name} - '0 {scale}'); if not, give the factor per K.",
    "In {term} zählt {name} ab dem absoluten Nullpunkt, obwohl der Faktor je {scale} gilt. Für den Wert in {scale} "
    "({name} - '0 {scale}') schreiben, sonst den Faktor je K angeben.",
)
_ELSEWHERE = warning(
    "temperature-from-absolute-zero",
    "In {term}, {name} counts from absolute zero, as another formula needs that. If it is meant, give {name} kind = "
    "\"temperature\". For its value in {scale}, write ({name} - '0 {scale}').",
    "In {term} zählt {name} ab dem absoluten Nullpunkt, da eine andere Formel das braucht. Ist das gemeint, bei {name} "
    "kind = \"temperature\" angeben. Für den Wert in {scale} ({name} - '0 {scale}') schreiben.",
)
_OTHER_SCALE = warning(
    "temperature-on-another-scale",
    "{term} is made for temperatures in {scale}, and takes them as typed. {name} is on another scale; give it in "
    "{scale}.",
    "{term} gilt für Temperaturen in {scale} und nimmt sie wie angegeben. {name} steht auf einer anderen Skala; in "
    "{scale} angeben.",
    "A fitted formula takes its temperatures as they are typed, so all of them must be on the scale that it was made "
    "for.",
)
_UNLIKE = warning(
    "temperatures-added",
    '{term} sets a point on a temperature scale against a difference. Give each value its kind = "temperature" or '
    '"difference".',
    '{term} stellt einen Punkt einer Temperaturskala einer Differenz gegenüber. Bei jedem Wert kind = "temperature" '
    'oder "difference" angeben.',
)


def temperature_doubts(temperatures: Temperatures, known: Mapping[Leaf, bool]) -> Iterator[WarningText]:
    for rule in temperatures.rules:
        for symbol in rule.temperatures:
            is_kelvin = not zero_of(symbol.unit) and known.get(symbol, _is_added_kelvin(symbol, temperatures))
            if is_kelvin or zero_of(symbol.unit) not in (0, zero_of(rule.scale)):
                yield _OTHER_SCALE(term=as_text(rule.term)[:80], name=symbol.name, scale=rule.scale.label)
    for use in temperatures.uses:
        level, term = use.level(known), use.form.node
        points = [leaf for leaf in use.form.weights if known.get(leaf) and zero_of(temperatures.units[leaf])]
        inferred = [leaf for leaf in points if leaf not in temperatures.stated]

        def about(leaf: Leaf, term: Node = term) -> dict[str, str]:
            name = as_text(temperatures.constants.get(leaf) or Variable(leaf))  # type: ignore[arg-type]
            return {"term": as_text(term)[:80], "name": name, "scale": temperatures.units[leaf].label}

        if use.role == "absolute":
            if level == 2 and len([leaf for leaf in use.form.weights if leaf not in temperatures.stated]) > 1:
                yield _ADDED(term=as_text(term))
            elif level and inferred and _has_factor_per_degree(term):
                yield _PER_DEGREE(**about(inferred[0]))
        elif use.role == "factor":
            if level and points and _has_factor_per_degree(term):
                yield _PER_DEGREE(**about(points[0]))
            elif level and inferred and _has_a_term_without_it(use.form):
                yield _ELSEWHERE(**about(inferred[0]))
        elif shares := [leaf for leaf in inferred if abs(use.form.weights[leaf]) != 1 and level not in (0, 1)]:
            if _compares_temperatures(term) or _is_times_a_number(term):
                yield _SHARE(**about(shares[0]))
        elif points and _is_unlike(use, known):
            yield _UNLIKE(term=as_text(term) if use.result is None else f"{use.result.name} = {as_text(term)}")


def _is_added_kelvin(symbol: Symbol, temperatures: Temperatures) -> bool:
    return may_name_a_temperature(symbol.name) and temperatures.values.get(symbol, 0) >= COLDEST_POINT


def _has_a_term_without_it(form: Form) -> bool:
    """r + c*T, as an enthalpy or a straight line is written for °C."""
    if is_operation(form.node, "+", "-") and form.weights and not all(part.weights for part in form.parts):
        return dimension_of(form.node) != unit("K").dimension
    return any(map(_has_a_term_without_it, form.parts))


def _has_factor_per_degree(term: Node) -> bool:
    values = (part for part in as_written(term) if isinstance(part, Number | Variable))
    units = (part.unit if isinstance(part, Number) else part.symbol.unit for part in values)
    return any(name in ("°C", "°F") and power < 0 for one in units for name, power in one.factors)


def _compares_temperatures(term: Node) -> bool:
    return isinstance(term, Comparison) and unit("K").dimension in map(dimension_of, term.operands)


def _is_times_a_number(term: Node) -> bool:
    """0.8 * T_max. A factor that is calculated, as in T_1 * r^0.4, comes from physics, and needs absolute zero."""
    factors = term.operands if is_operation(term, "*", "/") else ()
    return any(exact_value(factor, given=True) for factor in factors)


def _is_unlike(use: Use, known: Mapping[Leaf, bool]) -> bool:
    term = use.form.node
    if use.result is not None:
        return use.level(known) == 1 and known.get(use.result) is False
    has_bare_zero = isinstance(term, Operation) and None in map(dimension_of, term.operands)
    return _compares_temperatures(term) and abs(use.level(known)) == 1 and not has_bare_zero
