"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import FRACTION, NON_NEGATIVE, REAL, Domain, Symbol
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...geometry.symbols import N_screws
from ...load.motion.symbols import MOVE
from ...load.phases.symbols import PHASE
from ...shared.chapters import DRIVE
from ..efficiency import symbols as efficiency

topic = Topic(DRIVE, builds_on=[efficiency.topic])

motor_torque = topic.choice(
    "method.motor_torque",
    Text("Motor torque", "Motormoment"),
    {
        "losses": Text("thread losses on the whole force", "Gewindeverluste auf die ganze Kraft"),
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
u_gear = topic.symbol(
    "u_gear",
    "",
    "Ratio: motor turns for one turn of the screw",
    "Übersetzung: Motorumdrehungen je Spindelumdrehung",
    key="drive.ratio",
    shown="u",
    neutral=1,
    typed_as="ratio",
    usual=(0.1, 200),
)
eta_gear = topic.symbol(
    "eta_gear",
    "",
    "Efficiency of the gear or belt",
    "Wirkungsgrad von Getriebe oder Riemen",
    key="drive.ratio_efficiency",
    shown="η_g",
    neutral=1,
    domain=FRACTION,
    usual=(0.3, 1),
)
J_input = topic.symbol(
    "J_input",
    "kg*m^2",
    "Other inertia on the motor's shaft",
    "Weiteres Trägheitsmoment auf der Motorwelle",
    key="drive.input_inertia",
    shown="J_in",
    neutral=0,
    domain=NON_NEGATIVE,
    usual=(1e-9, 5),
)
J_output = topic.symbol(
    "J_output",
    "kg*m^2",
    "Other inertia that turns with the screws",
    "Weiteres Trägheitsmoment an den Spindeln",
    key="drive.output_inertia",
    shown="J_out",
    neutral=0,
    domain=NON_NEGATIVE,
    usual=(1e-9, 50),
)
N_motors = topic.symbol(
    "N_motors",
    "",
    "Number of motors",
    "Anzahl der Motoren",
    key="drive.motor_count",
    shown="N_m",
    neutral=1,
    domain=Domain(1, 100, integer=True),
)
brake_at_rest = topic.choice(
    "drive.brake_at_rest",
    Text("At rest", "Im Stillstand"),
    {"true": Text("the brake holds the load", "die Bremse hält die Last")},
    aliases={"yes": "true", "ja": "true", "wahr": "true"},
)
N_driven = topic.symbol(
    "N_driven", "", "Screws that one motor drives", "Spindeln je Motor", shown="N_d", neutral=1, along_with=(N_screws,)
)
M_screw_i = topic.symbol(
    "M_screw_i", "N*m", "Torque at the screws", "Moment an den Spindeln", domain=REAL, index=PHASE, shown="M_s,i"
)
M_top_i = topic.symbol(
    "M_top_i",
    "N*m",
    "Largest motor torque of the phase",
    "Größtes Motormoment der Phase",
    domain=REAL,
    index=PHASE,
    shown="M_pk,i",
)
M_true_i = topic.symbol(
    "M_true_i",
    "N*m",
    "Motor torque with all losses",
    "Motormoment mit allen Verlusten",
    domain=REAL,
    index=PHASE,
    shown="M_v,i",
)
M_passed = topic.symbol(
    "M_passed",
    "N*m",
    "Largest torque of motor or brake",
    "Größtes Moment von Motor oder Bremse",
    domain=NON_NEGATIVE,
    shown="M_max",
)
J_load_k = topic.symbol(
    "J_load_k",
    "kg*m^2",
    "Inertia of load and shaft",
    "Trägheitsmoment von Last und Spindel",
    domain=NON_NEGATIVE,
    index=MOVE,
)
n_at_motor = _result("n_at_motor", "1/min", "Highest speed at the motor", "Höchste Drehzahl am Motor")
topic.text_key("drive.motor_designation", "The maker's name for the motor")
