"""The temperatures of a design's own formulas: settled once all are read, and said in the dossier."""

from itertools import islice

import numpy as np

from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import Node, as_text, symbols_in
from ...core.meaning.scales import Leaf
from ...core.meaning.temperature_doubts import temperature_doubts
from ...core.meaning.temperatures import COLDEST_POINT, DIFFERENCE, POINT, Temperatures
from ...core.meaning.zeros import zero_of
from ...core.model.case import Case
from ...core.model.model import Model
from ...core.units.unit import unit
from ...core.words.readings import Flip, OtherReading, TwoReadings
from ...core.words.text import Amount, Sign, Text, joined, verbatim
from ...core.words.warnings import warning

_MOST_DOUBTS = 20
_IMPROBABLE = 100.0  # in K
_COLD = warning(
    "temperature-too-cold",
    "{value} is far colder than any given temperature, as its formula is taken to count from absolute zero. If it "
    "gives the value on the scale, add '0 °C' to it, or '0 °F'.",
    "{value} ist weit kälter als jede gegebene Temperatur, da die Formel ab dem absoluten Nullpunkt zählt. Ergibt sie "
    "den Wert auf der Skala, '0 °C' oder '0 °F' addieren.",
    "A result lies near absolute zero, which mostly means that its formula gives a reading in °C or °F and lacks the "
    "zero of that scale.",
)
_POINTS = Text("Taken as points on their scale: {points}.", "Als Punkte ihrer Skala gelesen: {points}.")
_AS_TYPED = Text(
    "Taken as the scale shows them, in a formula that is fitted to it or has a zero of its own: {names}.",
    "Wie auf der Skala abgelesen, in einer Formel, die an sie angepasst ist oder einen eigenen Nullpunkt hat: {names}.",
)
_STEPS = Text(
    "Inside a formula, °C and °F count as steps from the zero of their scale, with 1 °C = 1.8 °F. The 32 °F between "
    "both zeros is a term of its own.",
    "In einer Formel zählen °C und °F als Schritte vom Nullpunkt ihrer Skala, mit 1 °C = 1,8 °F. Die 32 °F zwischen "
    "beiden Nullpunkten stehen als eigener Summand.",
)
_MAY_BE_A_POINT = TwoReadings(
    "temperature-kind",
    taken=Text("{what} is taken as a difference of temperatures.", "{what} gilt als Temperaturdifferenz."),
    other=Text("If it is a point on its scale", "Ist es ein Punkt der Skala"),
    fix=Text("{fix}", "{fix}"),
    explanation="A value in °C or °F may be a point on its scale, which counts from absolute zero, or a difference. "
    "The formulas do not tell which; `kind` does.",
)
_MAY_BE_A_DIFFERENCE = TwoReadings(
    "temperature-kind",
    taken=Text(
        "{what} divides, so it is taken from absolute zero.", "{what} teilt und zählt daher ab dem Nullpunkt 0 K."
    ),
    other=Text("If it is a difference", "Ist es eine Differenz"),
    fix=Text("{fix}", "{fix}"),
    is_default=True,
)
_SAY_KIND = Text(
    'Settle it with kind = "temperature" or "difference" in {key}.',
    'Mit kind = "temperature" oder "difference" in {key} festlegen.',
)
_GIVE_IT = Text(
    'Settle it by moving it to [given], with kind = "temperature" or "difference".',
    'Zum Festlegen nach [given] verschieben, mit kind = "temperature" oder "difference".',
)
_IN_KELVIN = Text(
    "Settle it by giving points in K, and differences a name such as Delta_T.",
    "Zum Festlegen Punkte in K angeben und Differenzen etwa Delta_T nennen.",
)


def with_scales(
    model: Model, temperatures: Temperatures, flip: Flip | None = None
) -> tuple[dict[object, Node], list[OtherReading]]:
    """The formulas as they are calculated, and their other readings. The model learns each symbol's kind."""
    known = temperatures.settled()
    others = dict.fromkeys(islice(temperatures.possible_points(known), _MOST_DOUBTS), _MAY_BE_A_POINT)
    others |= dict.fromkeys(islice(temperatures.possible_differences(known), _MOST_DOUBTS), _MAY_BE_A_DIFFERENCE)
    flips = {Flip("temperature", number): leaf for number, leaf in enumerate(others)}
    if flip in flips:
        temperatures.stated[flips[flip]] = others[flips[flip]] is _MAY_BE_A_POINT
        known = temperatures.settled()
    trees = temperatures.converted(known)
    model.kinds |= {leaf: POINT if point else DIFFERENCE for leaf, point in known.items() if isinstance(leaf, Symbol)}
    model.kinds |= dict.fromkeys(temperatures.likely_points(known), POINT)
    changed = {s for key, tree in trees.items() if tree != temperatures.formulas[key] for s in symbols_in(tree)}
    points = [s for s in temperatures.values if s in changed and known.get(s) and zero_of(s.unit)]

    def say(case: Case) -> None:
        if points:
            case.assume(_POINTS(points=joined([_conversion(case, symbol) for symbol in points], "; ")))
        if as_typed := dict.fromkeys(one for rule in temperatures.rules for one in rule.temperatures):
            case.assume(_AS_TYPED(names=joined(Sign(symbol.shown) for symbol in as_typed)))
        if changed and len({zero_of(one) for one in temperatures.units.values()} - {0}) > 1:
            case.assume(_STEPS)
        for doubt in islice(temperature_doubts(temperatures, known), _MOST_DOUBTS):
            case.warn(doubt)
        if cold := _improbably_cold(case, model, temperatures):
            case.warn(_COLD(value=case.shown(cold)))

    model.remarks.append(("", say))
    kinds = {_MAY_BE_A_POINT: (DIFFERENCE, POINT), _MAY_BE_A_DIFFERENCE: (POINT, DIFFERENCE)}  # taken, and other
    return trees, [
        others[leaf](its_flip, kinds=kinds[others[leaf]], **_about(leaf, temperatures))
        for its_flip, leaf in flips.items()
    ]


def _improbably_cold(case: Case, model: Model, temperatures: Temperatures) -> Symbol | None:
    """A result that has lost 273 K, in a sheet whose given points are all ordinary."""

    def kelvin(symbol: Symbol) -> float:
        return np.inf if case.gap(symbol) else float(np.min(case.value(symbol))) + float(zero_of(symbol.unit))

    points = [symbol for symbol, kind in model.kinds.items() if kind == POINT and not symbol.bound]
    if any(kelvin(symbol) < COLDEST_POINT for symbol in points if symbol in temperatures.values):
        return None
    return next((one for one in points if one.result and zero_of(one.unit) and kelvin(one) < _IMPROBABLE), None)


def _conversion(case: Case, symbol: Symbol) -> Text:
    if symbol.index:
        return verbatim(Sign(symbol.shown))
    kelvin = Amount(case.value(symbol) + float(zero_of(symbol.unit)), unit("K"), 7, exact=True)
    return joined([case.shown(symbol), kelvin], " = ")


def _about(leaf: Leaf, temperatures: Temperatures) -> dict[str, object]:
    if not isinstance(leaf, Symbol):
        return {"what": as_text(temperatures.constants[leaf]), "fix": _GIVE_IT}
    fix = _SAY_KIND(key=leaf.key) if leaf.key.startswith(("given", "step")) else _IN_KELVIN
    return {"what": Sign(leaf.shown), "fix": fix, "key": leaf.key}
