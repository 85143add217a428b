"""What an axis is, for page one: its load, its screw and its motor."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ..core.formulas.symbols import Symbol
from ..core.runs.calculation import Calculation
from ..core.words.text import Amount, Text, joined
from .drive.motor.symbols import M_motor_peak, M_motor_rated
from .geometry.symbols import D_pw, P_h, d_0, screw_type
from .limits.speed_and_load.symbols import ends, l_s
from .load.duty.symbols import F_max, n_max
from .load.motion.symbols import m_load, theta_axis, v_feed
from .precision.accuracy.symbols import l_stroke

# Constants of steel and of the usual geometry, which differ little from one screw to the next.
MINOR_DEFAULTS = frozenset(
    f"{table}.{name}"
    for table, names in {
        "screw": "poisson_ratio ball_poisson_ratio elastic_modulus ball_elastic_modulus density expansion conformity "
        "contact_angle bore_diameter outer_diameter pitch_diameter type",
        "nut": "conformity unloaded_balls",
    }.items()
    for name in names.split()
)
_LIES = {0: Text("Horizontal axis", "Waagerechte Achse"), 90: Text("Vertical axis", "Senkrechte Achse")}
_SLOPES = Text("Axis at a slope of {angle}", "Achse mit einer Neigung von {angle}")
_AXIS = Text("Axis", "Achse")
_OF_THE_LOAD = {
    m_load: Text("mass {value}", "Masse {value}"),
    l_stroke: Text("stroke {value}", "Hub {value}"),
    F_max: Text("force up to {value}", "Kraft bis {value}"),
}
_SPEED = Text("speed up to {value}", "Geschwindigkeit bis {value}")
_SCREW = Text("Screw", "Spindel")
_OF_THE_SCREW = {
    d_0: Text("diameter {value}", "Durchmesser {value}"),
    P_h: Text("lead {value}", "Steigung {value}"),
    l_s: Text("unsupported length {value}", "ungestützte Länge {value}"),
}
_MOTOR = Text("Motor", "Motor")
_OF_THE_MOTOR = {
    M_motor_rated: Text("rated torque {value}", "Nennmoment {value}"),
    M_motor_peak: Text("peak torque {value}", "Spitzenmoment {value}"),
}


def described(calculation: Calculation, texts: Mapping[str, str]) -> list[Text]:
    given = {**calculation.inputs.given, **calculation.used}
    values = {item: entry.value for item, entry in given.items()} | dict(calculation.values)

    def facts(words: Mapping[Symbol, Text]) -> Iterator[Text]:
        known = ((symbol, text) for symbol, text in words.items() if symbol in values and not np.ndim(values[symbol]))
        return (text(value=Amount(values[symbol], symbol.unit, exact=symbol in given)) for symbol, text in known)

    def sentence(subject: Text, parts: list[object]) -> list[Text]:
        return [joined([subject, ": ", joined(parts), "."], "")] if parts else []

    lies = _AXIS
    if theta_axis in values:
        degrees = round(abs(math.degrees(values[theta_axis])), 6)
        lies = _LIES.get(degrees) or _SLOPES(angle=theta_axis.amount(values[theta_axis]))  # type: ignore[call-overload]
    load: list[object] = [*facts(_OF_THE_LOAD)]
    if values.get(n_max) and P_h in values:
        load.append(_SPEED(value=v_feed.amount(values[n_max] * values[P_h])))
    screw: list[object] = [*facts(_OF_THE_SCREW if d_0 in values else {D_pw: _OF_THE_SCREW[d_0], **_OF_THE_SCREW})]
    options = [choice.options[values[choice]] for choice in (screw_type, ends) if choice in values]
    motor: list[object] = [*filter(None, [texts.get("drive.motor_designation")]), *facts(_OF_THE_MOTOR)]
    named = filter(None, [texts.get("screw.designation")])
    return [
        *sentence(lies, load),
        *sentence(_SCREW, [*named, *options, *screw] * bool(screw)),
        *sentence(_MOTOR, motor),
    ]
