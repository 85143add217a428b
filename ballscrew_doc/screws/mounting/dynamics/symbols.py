"""The symbols and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE
from ....core.model.topic import Topic
from ...drive.motor import symbols as motor
from ...shared.chapters import DYNAMICS
from ..pretension import symbols as pretension

topic = Topic(DYNAMICS, builds_on=[pretension.topic, motor.topic])

F_reversing = topic.symbol(
    "F_reversing",
    "N",
    "Force for the lost motion",
    "Kraft für die Umkehrspanne",
    key="method.lost_motion_force",
    domain=NON_NEGATIVE,
    shown="F_U",
)
dl_lost_req = topic.symbol(
    "dl_lost_req",
    "µm",
    "Allowed lost motion",
    "Zulässige Umkehrspanne",
    key="requirements.lost_motion",
    shown="Δl_U,perm",
    usual=(0.1, 5000),
)
f_axial_req = topic.symbol(
    "f_axial_req",
    "Hz",
    "Required natural frequency",
    "Geforderte Eigenfrequenz",
    key="requirements.natural_frequency",
    shown="f_ax,req",
    usual=(2, 3000),
)
d_journal = topic.symbol(
    "d_journal",
    "mm",
    "Diameter of the drive journal",
    "Durchmesser des Antriebszapfens",
    key="screw.journal_diameter",
    shown="d_z",
    usual=(1, 400),
)
tau_journal_perm = topic.symbol(
    "tau_journal_perm",
    "N/mm^2",
    "Permissible shear stress",
    "Zulässige Schubspannung",
    key="screw.permissible_shear",
    shown="τ_z,perm",
    usual=(5, 1500),
)

dl_lost = topic.result("dl_lost", "µm", "Lost motion", "Umkehrspanne", domain=NON_NEGATIVE, shown="Δl_U")
R_twist = topic.symbol(
    "R_twist", "N/µm", "Rigidity by the shaft's twist", "Steifigkeit aus der Verdrillung", shown="R_tw"
)
R_axial = topic.symbol("R_axial", "N/µm", "Rigidity with the motor held", "Steifigkeit bei festem Motor", shown="R_ax")
f_axial = topic.result("f_axial", "Hz", "Axial natural frequency", "Axiale Eigenfrequenz", shown="f_ax")
tau_journal = topic.result(
    "tau_journal", "N/mm^2", "Shear stress in the journal", "Schubspannung im Zapfen", domain=NON_NEGATIVE, shown="τ_z"
)
sigma_root = topic.symbol(
    "sigma_root", "N/mm^2", "Normal stress in the root", "Normalspannung im Kern", domain=NON_NEGATIVE, shown="σ_K"
)
tau_root = topic.symbol(
    "tau_root", "N/mm^2", "Shear stress in the root", "Schubspannung im Kern", domain=NON_NEGATIVE, shown="τ_K"
)
sigma_equivalent = topic.result(
    "sigma_equivalent",
    "N/mm^2",
    "Equivalent stress in the root",
    "Vergleichsspannung im Kern",
    domain=NON_NEGATIVE,
    shown="σ_v",
)
K_sag = topic.symbol(
    "K_sag", "", "Divisor of the mounting for sag", "Teiler des Lagerfalls für den Durchhang", shown="K_f"
)
dl_sag = topic.result(
    "dl_sag", "µm", "Sag of a level shaft under its own weight", "Durchhang der waagerechten Spindel", shown="w"
)
