"""The symbols and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import DRIVE, DYNAMICS
from ..dynamics import symbols as dynamics

topic = Topic(DRIVE, builds_on=[dynamics.topic])
topic.table("coupling", Text("Coupling", "Kupplung"))

M_coupling = topic.symbol(
    "M_coupling",
    "N*m",
    "Rated torque of the coupling",
    "Nennmoment der Kupplung",
    key="coupling.rated_torque",
    shown="M_KN",
    usual=(0.02, 50000),
)
c_coupling = topic.symbol(
    "c_coupling",
    "N*m/rad",
    "Torsional stiffness of the coupling",
    "Drehsteifigkeit der Kupplung",
    key="coupling.torsional_stiffness",
    shown="c_T",
    usual=(2, 2e7),
)
f_coupling = topic.symbol(
    "f_coupling",
    "",
    "Safety factor of the coupling",
    "Sicherheit der Kupplung",
    key="factors.coupling",
    default=1.5,
    shown="f_K",
)
M_coupling_req = topic.symbol(
    "M_coupling_req",
    "N*m",
    "Torque that the coupling must be rated for",
    "Nötiges Nennmoment der Kupplung",
    domain=NON_NEGATIVE,
    shown="M_K,req",
)

_dynamics = topic.within(DYNAMICS)
f_rigid = _dynamics.symbol(
    "f_rigid", "Hz", "Natural frequency with a rigid coupling", "Eigenfrequenz bei starrer Kupplung", shown="f_0"
)
J_coupled = _dynamics.symbol(
    "J_coupled", "kg*m^2", "Inertia behind the coupling", "Trägheitsmoment hinter der Kupplung", shown="J_K"
)
f_twist = _dynamics.result(
    "f_twist", "Hz", "Natural frequency on the coupling alone", "Eigenfrequenz auf der Kupplung allein", shown="f_c"
)
