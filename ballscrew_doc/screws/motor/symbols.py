"""The symbols, choices and keys of this topic."""

from ...core.formulas.symbols import NON_NEGATIVE, REAL, Symbol
from ...core.words.text import Text
from ..library import DRIVE as topic
from ..phases.symbols import PHASE

motor_torque = topic.choice(
    "method.motor_torque",
    Text("Motor torque", "Motormoment"),
    {
        "losses": Text("all force through the thread's losses", "alle Kraft durch die Verluste des Gewindes"),
        "catalogue": Text("as in the makers' catalogues", "wie in den Katalogen der Hersteller"),
    },
    default="losses",
    aliases={"catalog": "catalogue", "katalog": "catalogue", "verluste": "losses"},
)
J_screw = topic.symbol(
    "J_screw",
    "kg*m^2",
    "Inertia of the shaft",
    "Trägheitsmoment der Spindel",
    key="drive.screw_inertia",
    domain=NON_NEGATIVE,
    usual=(1e-9, 50),
)
J_motor = topic.symbol(
    "J_motor",
    "kg*m^2",
    "Inertia of the motor",
    "Trägheitsmoment des Motors",
    key="drive.motor_inertia",
    default=0,
    domain=NON_NEGATIVE,
    usual=(1e-8, 5),
)
t_ramp = topic.symbol(
    "t_ramp", "s", "Time to reach the top speed", "Hochlaufzeit auf die Höchstdrehzahl", key="drive.acceleration_time"
)
M_motor_peak = topic.symbol(
    "M_motor_peak",
    "N*m",
    "Peak torque of the motor",
    "Spitzenmoment des Motors",
    key="drive.motor_peak_torque",
    shown="M_mot,pk",
)
M_motor_rated = topic.symbol(
    "M_motor_rated",
    "N*m",
    "Rated torque of the motor",
    "Nennmoment des Motors",
    key="drive.motor_rated_torque",
    shown="M_mot,N",
)
n_motor = topic.symbol(
    "n_motor", "1/min", "Top speed of the motor", "Höchstdrehzahl des Motors", key="drive.motor_max_speed"
)


def _result(name: str, unit: str, en: str, de: str) -> Symbol:
    return topic.result(name, unit, en, de, domain=NON_NEGATIVE)


J_load = _result("J_load", "kg*m^2", "Inertia of load and shaft", "Trägheitsmoment von Last und Spindel")
M_i = topic.symbol("M_i", "N*m", "Motor torque", "Motormoment", domain=REAL, index=PHASE)
M_peak = _result("M_peak", "N*m", "Peak torque", "Spitzenmoment")
M_rms = _result("M_rms", "N*m", "RMS torque", "Effektivmoment")
P_peak = _result("P_peak", "kW", "Peak power at the motor shaft", "Spitzenleistung an der Motorwelle")
