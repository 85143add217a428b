"""The seven phases of a move out and back."""

import math

import numpy as np

from ...core.case import Case
from ...core.inputs import Rows
from ...core.steps import ByRow, Found, Method
from ...core.symbols import NON_NEGATIVE, REAL, Domain
from ...core.tables import ChoiceTable
from ...core.text import Amount, Text
from ...core.units import unit
from ..library import DUTY as topic
from ..phases.equations import PHASE, F_i, each_phase, n_i, t_i
from ..sources import ASSUMPTION, DEFINITION, DERIVED

ROWS = Rows(
    7,
    names=(
        Text("out, accelerate", "hin, beschleunigen"),
        Text("out, run", "hin, fahren"),
        Text("out, decelerate", "hin, verzögern"),
        Text("back, accelerate", "zurück, beschleunigen"),
        Text("back, run", "zurück, fahren"),
        Text("back, decelerate", "zurück, verzögern"),
        Text("dwell", "Pause"),
    ),
)
ACCELERATE, RUN, DECELERATE, DWELL, RUN_OUT, OUT = (
    np.isin(np.arange(1, 8), phases) for phases in ([1, 4], [2, 5], [3, 6], [7], [2], [1, 2, 3])
)

KEY = "duty.motion."
m_load = topic.symbol(
    "m_load", "kg", "Moved mass", "Bewegte Masse", key=KEY + "mass", shown="m", domain=NON_NEGATIVE, usual=(0.02, 3e5)
)
orientation = topic.choice(
    KEY + "orientation",
    Text("Orientation", "Einbaulage"),
    {"horizontal": Text("horizontal", "horizontal"), "vertical": Text("vertical", "vertikal")},
    default="horizontal",
    aliases={"waagerecht": "horizontal", "waagrecht": "horizontal", "senkrecht": "vertical"},
)
theta_axis = topic.symbol(
    "theta_axis",
    "deg",
    "Slope of the axis",
    "Neigung der Achse",
    key=KEY + "orientation",
    shown="θ",
    domain=Domain(-math.pi / 2, math.pi / 2),
)
l_move = topic.symbol(
    "l_move", "mm", "Stroke of the motion", "Hub der Bewegung", key=KEY + "stroke", shown="l_mv", usual=(0.5, 20000)
)
v_feed = topic.symbol(
    "v_feed", "m/s", "Travel speed", "Verfahrgeschwindigkeit", key=KEY + "speed", shown="v", usual=(1e-5, 6)
)
n_feed = topic.symbol("n_feed", "1/min", "Speed of the run", "Drehzahl der Fahrt", key=KEY + "speed", shown="n_v")
t_acc = topic.symbol(
    "t_acc", "s", "Acceleration time", "Beschleunigungszeit", key=KEY + "acceleration_time", usual=(0.003, 60)
)
t_dec = topic.symbol(
    "t_dec", "s", "Deceleration time", "Verzögerungszeit", key=KEY + "deceleration_time", usual=(0.003, 60)
)
t_cycle = topic.symbol(
    "t_cycle", "s", "Cycle time", "Zykluszeit", key=KEY + "cycle_time", shown="t_cyc", likely=(0.01, 1e5)
)
mu_guide = topic.symbol(
    "mu_guide",
    "",
    "Friction coefficient of the guide",
    "Reibwert der Führung",
    key=KEY + "friction_coefficient",
    default=0,
    domain=NON_NEGATIVE,
    shown="μ",
    usual=(1e-4, 0.5),
)
F_guide = topic.symbol(
    "F_guide",
    "N",
    "Resistance of the guide",
    "Verschiebewiderstand der Führung",
    key=KEY + "guide_resistance",
    default=0,
    domain=NON_NEGATIVE,
    shown="F_gd",
)
F_process = topic.symbol(
    "F_process", "N", "Process force", "Prozesskraft", key=KEY + "process_force", default=0, domain=REAL, shown="F_P"
)

process_force_on = topic.choice(
    KEY + "process_force_on",
    Text("The process force acts", "Die Prozesskraft wirkt"),
    {
        "run": Text("process force at full speed", "Prozesskraft bei voller Geschwindigkeit"),
        "stroke": Text("process force on the whole stroke out", "Prozesskraft auf dem ganzen Hinweg"),
    },
    default="run",
    aliases={"fahrt": "run", "hub": "stroke"},
)

F_weight = topic.symbol("F_weight", "N", "Weight along the axis", "Gewichtskraft längs", domain=REAL, shown="F_G")
F_resist = topic.symbol("F_resist", "N", "Friction force", "Reibungskraft", domain=NON_NEGATIVE, shown="F_R")
t_run = topic.symbol("t_run", "s", "Time at full speed", "Zeit bei voller Geschwindigkeit", domain=NON_NEGATIVE)
t_dwell = topic.symbol("t_dwell", "s", "Dwell time", "Pausenzeit", domain=NON_NEGATIVE, shown="t_dw")
v_reach = topic.symbol("v_reach", "m/s", "Speed that the stroke allows", "Im Hub erreichbare Geschwindigkeit")
direction_i = each_phase("direction_i", "", "Direction of travel", "Fahrtrichtung", REAL, shown="σ_i")
a_i = each_phase("a_i", "m/s^2", "Acceleration", "Beschleunigung", REAL)

topic.stand_in("deceleration-default", t_dec, "t_acc", ASSUMPTION)
NO_DWELL = topic.stand_in("cycle-time-default", t_cycle, "2 * (t_acc + t_run + t_dec)", ASSUMPTION)
FEED_RATE = topic.equation("feed-rate", v_feed, "n_feed * P_h", DERIVED)
WEIGHT = topic.define("weight", F_weight, "m_load * '9.80665 m/s^2' * sin(theta_axis)", DERIVED)
RESISTANCE = topic.define(
    "resistance", F_resist, "mu_guide * m_load * '9.80665 m/s^2' * cos(theta_axis) + F_guide", DERIVED
)
REACHABLE_SPEED = topic.define("reachable-speed", v_reach, "2 * l_move / (t_acc + t_dec)", DERIVED)
RUN_TIME = topic.define("run-time", t_run, "l_move / v_feed - (t_acc + t_dec) / 2", DERIVED)
DWELL_TIME = topic.define("dwell-time", t_dwell, "t_cycle - 2 * (t_acc + t_run + t_dec)", DERIVED)

SPEEDING_UP = topic.equation("acceleration", a_i, "direction_i * v_feed / t_acc", DERIVED)
SLOWING_DOWN = topic.equation("deceleration", a_i, "-direction_i * v_feed / t_dec", DERIVED)
STEADY = topic.equation("no-acceleration", a_i, "0", DEFINITION)
FORCE = topic.equation("motion-force", F_i, "F_weight + direction_i * F_resist + m_load * a_i", DERIVED)
WORKING_FORCE = topic.equation("motion-force-working", F_i, "F_weight + F_resist + F_process", DERIVED)
FORCE_ON_THE_STROKE = topic.equation(
    "motion-force-on-stroke", F_i, "F_weight + F_resist + F_process + m_load * a_i", DERIVED
)
RUN_SPEED = topic.equation("run-speed", n_i, "v_feed / P_h", DERIVED)
RAMP_SPEED = topic.equation("ramp-speed", n_i, "v_feed / (2 * P_h)", DERIVED)
STANDSTILL = topic.equation("standstill", n_i, "0", DEFINITION)
_DURATION = topic.equation("phase-duration", t_i, "t_run", DEFINITION)

DIRECTIONS = np.array([1.0, 1, 1, -1, -1, -1, 0])
ACCELERATIONS = ByRow([(SPEEDING_UP, ACCELERATE), (SLOWING_DOWN, DECELERATE), (STEADY, RUN | DWELL)])
FORCES = ByRow([(FORCE, ~RUN_OUT), (WORKING_FORCE, RUN_OUT)])
SPEEDS = ByRow([(RAMP_SPEED, ACCELERATE | DECELERATE), (RUN_SPEED, RUN), (STANDSTILL, DWELL)])
DURATIONS = ByRow(
    [
        (_DURATION.applied({t_run: time}), rows)
        for time, rows in ((t_acc, ACCELERATE), (t_run, RUN), (t_dec, DECELERATE), (t_dwell, DWELL))
    ]
)
_SLOPES = ChoiceTable(DEFINITION, {"horizontal": 0, "vertical": 90}, "deg")
_DIRECTIONS = Text(
    "+1 out (up a slope), −1 back, 0 in the dwell", "+1 hin (bei Neigung aufwärts), −1 zurück, 0 in der Pause"
)


def is_motion(case: Case) -> bool:
    return case.rows(PHASE) is ROWS


@topic.rule(theta_axis)
def slope(case: Case) -> Method:
    return Found(_SLOPES.value(case.choice(orientation)), DEFINITION)


@topic.rule(v_feed)
def feed_rate(case: Case) -> Method | None:
    return FEED_RATE if case.given(n_feed) else None


topic.rule(direction_i)(lambda case: Found(DIRECTIONS, DEFINITION, _DIRECTIONS))
topic.rule(a_i)(lambda case: ACCELERATIONS)

_NOT_ON_THE_RAMPS = Text(
    "The process force is taken to act only at full speed, on {share} of the stroke, and not on the ramps. "
    'Confirm that with process_force_on = "run", or write "stroke".',
    "Die Prozesskraft wirkt hier nur bei voller Geschwindigkeit, auf {share} des Hubs, und nicht auf den Rampen. "
    'Das mit process_force_on = "run" bestätigen oder "stroke" angeben.',
)


def forces(case: Case) -> ByRow:
    on_the_ramps = case.holds("F_process != 0", shown=False) and case.choice(process_force_on) == "stroke"
    return ByRow([(FORCE, ~OUT), (FORCE_ON_THE_STROKE, OUT)]) if on_the_ramps else FORCES


@topic.remark
def warn_of_ramps_without_the_process_force(case: Case) -> None:
    if not case.given(process_force_on) and case.holds("F_process != 0 and v_feed * t_run < 0.95 * l_move"):
        share = case.value(v_feed) * case.value(t_run) / case.value(l_move)
        case.warn(_NOT_ON_THE_RAMPS(share=Amount(share, unit("%"), 3)))


topic.guard(
    v_feed,
    "v_feed <= v_reach",
    "the stroke is too short to reach this speed; lower it to v_reach, shorten the ramps or lengthen the stroke",
)
topic.guard(t_cycle, "t_dwell >= 0", "the move out and back takes longer than the cycle; lengthen it by the shortfall")
