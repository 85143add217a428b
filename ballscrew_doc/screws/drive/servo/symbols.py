"""The symbols and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE
from ....core.model.model import Listing
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...load.phases.symbols import PHASE
from ...shared.chapters import DRIVE
from ..motor import symbols as motor

topic = Topic(DRIVE, builds_on=[motor.topic])

CURVE = "c"
CURVE_KEY = "drive.motor_curve"

topic.text_key(CURVE_KEY, "Pairs of speed and torque, or a table file with these columns")
topic.listing(CURVE, Listing(Text("Curve of the motor", "Kennlinie des Motors"), CURVE_KEY))
n_c = topic.symbol(
    "n_curve_c", "1/min", "Speed", "Drehzahl", key=CURVE_KEY, domain=NON_NEGATIVE, index=CURVE, shown="n_c"
)
M_c = topic.symbol("M_curve_c", "N*m", "Torque", "Moment", key=CURVE_KEY, domain=NON_NEGATIVE, index=CURVE, shown="M_c")
f_curve = topic.symbol(
    "f_curve",
    "",
    "Safety factor on the motor's curve",
    "Sicherheit gegen die Motorkennlinie",
    key="factors.motor_curve",
    default=1.3,
    shown="f_M",
)
J_ratio_max = topic.symbol(
    "J_ratio_max",
    "",
    "Largest inertia ratio allowed",
    "Zulässiges Trägheitsverhältnis",
    key="drive.max_inertia_ratio",
    shown="λ_perm",
    typed_as="ratio",
)
f_brake = topic.symbol(
    "f_brake", "", "Safety factor of the brake", "Sicherheit der Bremse", key="factors.brake", default=1.5, shown="f_br"
)
z_counts = topic.symbol(
    "z_counts",
    "",
    "Counts or steps in one turn of the motor",
    "Inkremente oder Schritte je Motorumdrehung",
    key="drive.counts_per_revolution",
    shown="z_enc",
    usual=(4, 1e8),
)
s_count_req = topic.symbol(
    "s_count_req",
    "µm",
    "Required resolution",
    "Geforderte Auflösung",
    key="requirements.resolution",
    shown="s_z,req",
    usual=(0.001, 2000),
)

n_curve_end = topic.symbol(
    "n_curve_end",
    "1/min",
    "Last speed of the curve",
    "Letzte Drehzahl der Kennlinie",
    domain=NON_NEGATIVE,
    shown="n_end",
)
n_motor_i = topic.symbol(
    "n_motor_i",
    "1/min",
    "Top speed at the motor",
    "Höchstdrehzahl am Motor",
    domain=NON_NEGATIVE,
    index=PHASE,
    shown="n_M,i",
)
M_offered_i = topic.symbol(
    "M_offered_i", "N*m", "Torque of the curve", "Moment der Kennlinie", domain=NON_NEGATIVE, index=PHASE, shown="M_K,i"
)
M_weakest = topic.symbol(
    "M_weakest",
    "N*m",
    "Least torque of the curve up to the top speed",
    "Kleinstes Moment der Kennlinie bis zur Höchstdrehzahl",
    domain=NON_NEGATIVE,
    shown="M_K,min",
)
use_i = topic.symbol(
    "use_i", "%", "Use of the curve", "Ausnutzung der Kennlinie", domain=NON_NEGATIVE, index=PHASE, shown="x_K,i"
)
use_curve = topic.symbol(
    "use_curve", "%", "Largest use of the curve", "Größte Ausnutzung der Kennlinie", domain=NON_NEGATIVE, shown="x_K"
)
J_ratio = topic.result("J_ratio", "", "Inertia ratio", "Trägheitsverhältnis", domain=NON_NEGATIVE, shown="λ_J")
M_brake_req = topic.result(
    "M_brake_req",
    "N*m",
    "Torque that the brake must hold",
    "Nötiges Haltemoment der Bremse",
    domain=NON_NEGATIVE,
    shown="M_br,req",
)
E_regen = topic.result(
    "E_regen", "J", "Energy fed back in one cycle", "Rückgespeiste Energie je Zyklus", domain=NON_NEGATIVE
)
s_count = topic.result("s_count", "µm", "Travel for one count", "Weg je Inkrement", shown="s_z")
