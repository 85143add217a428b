"""The symbols, choices and keys of this topic."""

import math

from ....core.formulas.symbols import NON_NEGATIVE, REAL, Domain
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import DUTY
from ..phases import symbols as phases
from ..phases.symbols import each_phase

topic = Topic(DUTY, builds_on=[phases.topic])

KEY = "duty.motion."
m_load = topic.symbol(
    "m_load",
    "kg",
    "Moved mass",
    "Bewegte Masse",
    key=KEY + "mass",
    shown="m",
    domain=NON_NEGATIVE,
    usual=(0.02, 3e5),
    typical=50,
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
    "l_move",
    "mm",
    "Stroke of the motion",
    "Hub der Bewegung",
    key=KEY + "stroke",
    shown="l_mv",
    usual=(0.5, 20000),
    typical=500,
)
v_feed = topic.symbol(
    "v_feed",
    "m/s",
    "Travel speed",
    "Verfahrgeschwindigkeit",
    key=KEY + "speed",
    shown="v",
    usual=(1e-5, 6),
    typical=0.1,
)
n_feed = topic.symbol("n_feed", "1/min", "Speed of the run", "Drehzahl der Fahrt", key=KEY + "speed", shown="n_v")
t_acc = topic.symbol(
    "t_acc",
    "s",
    "Acceleration time",
    "Beschleunigungszeit",
    key=KEY + "acceleration_time",
    usual=(0.003, 60),
    typical=0.1,
)
t_dec = topic.symbol(
    "t_dec", "s", "Deceleration time", "Verzögerungszeit", key=KEY + "deceleration_time", usual=(0.003, 60)
)
t_cycle = topic.symbol(
    "t_cycle", "s", "Cycle time", "Zykluszeit", key=KEY + "cycle_time", shown="t_cyc", likely=(0.01, 1e5)
)
t_pause = topic.symbol(
    "t_pause", "s", "Pause at each end", "Pause an jedem Ende", key=KEY + "dwell", domain=NON_NEGATIVE, shown="t_p"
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
    Text("Part of the stroke under load", "Belasteter Teil des Hubs"),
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
a_acc = topic.symbol("a_acc", "m/s^2", "Acceleration", "Beschleunigung", key=KEY + "acceleration", usual=(0.001, 60))
a_dec = topic.symbol("a_dec", "m/s^2", "Deceleration", "Verzögerung", key=KEY + "deceleration", usual=(0.001, 60))
s_curve = topic.symbol(
    "s_curve",
    "%",
    "Share of each ramp under jerk",
    "Anteil jeder Rampe mit Ruck",
    key=KEY + "s_curve",
    shown="j",
    neutral=0,
    domain=Domain(0, 1),
)
m_counter = topic.symbol(
    "m_counter",
    "kg",
    "Counterweight",
    "Gegengewicht",
    key=KEY + "counterweight",
    shown="m_c",
    neutral=0,
    domain=NON_NEGATIVE,
)
F_counter = topic.symbol(
    "F_counter",
    "N",
    "Counterforce, as of a spring or cylinder",
    "Gegenkraft, etwa von Feder oder Zylinder",
    key=KEY + "counterforce",
    shown="F_c",
    neutral=0,
    domain=REAL,
)
v_peak = topic.symbol(
    "v_peak", "m/s", "Speed at which the ramps meet", "Geschwindigkeit, bei der sich die Rampen treffen", shown="v_Δ"
)
n_top_i = each_phase("n_top_i", "1/min", "Top speed of the phase", "Höchstdrehzahl der Phase", NON_NEGATIVE)
F_hold = topic.symbol(
    "F_hold", "N", "Largest weight to hold", "Größte zu haltende Gewichtskraft", domain=NON_NEGATIVE, shown="F_H"
)
MOVE = "k"
