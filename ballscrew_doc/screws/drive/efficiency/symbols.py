"""The symbols, choices and keys of this topic."""

import math

from ....core.formulas.symbols import FRACTION, NON_NEGATIVE, REAL, Domain, Symbol
from ....core.model.topic import Topic
from ...geometry.symbols import ACUTE
from ...limits.speed_and_load import symbols as speed_and_load
from ...shared.chapters import DRIVE

topic = Topic(DRIVE, builds_on=[speed_and_load.topic])

rho = topic.symbol(
    "rho",
    "deg",
    "Friction angle",
    "Reibungswinkel",
    key="drive.friction_angle",
    default=0.6,
    domain=Domain(0, math.pi / 4),
    shown="ρ",
)
power_margin = topic.symbol(
    "power_margin",
    "%",
    "Margin on the power",
    "Sicherheitszuschlag Leistung",
    key="drive.margin",
    default=20,
    domain=NON_NEGATIVE,
    shown="x_P",
)


def _result(name: str, unit: str, en: str, de: str) -> Symbol:
    return topic.result(name, unit, en, de, domain=NON_NEGATIVE)


phi_0 = topic.symbol(
    "phi_0",
    "deg",
    "Lead angle at the nominal diameter",
    "Steigungswinkel am Nenndurchmesser",
    domain=ACUTE,
    shown="φ_0",
)
eta = topic.result(
    "eta",
    "",
    "Efficiency, torque to force",
    "Wirkungsgrad, Moment zu Kraft",
    key="drive.efficiency",
    domain=FRACTION,
    shown="η",
    usual=(0.3, 1),
)
eta_back = topic.result(
    "eta_back",
    "",
    "Efficiency, force to torque",
    "Korrigierter Wirkungsgrad, Kraft zu Moment",
    domain=Domain(0, 1),
    shown="η′",
)
rho_eta = topic.symbol(
    "rho_eta",
    "deg",
    "Friction angle from the efficiency",
    "Reibungswinkel aus dem Wirkungsgrad",
    domain=NON_NEGATIVE,
    shown="ρ_η",
)
eta_b = topic.symbol(
    "eta_b",
    "",
    "Efficiency, force to torque, with its sign",
    "Wirkungsgrad, Kraft zu Moment, mit Vorzeichen",
    domain=REAL,
    shown="η_b",
)
M_a = _result("M_a", "N*m", "Drive torque", "Antriebsmoment")
M_e = _result("M_e", "N*m", "Back-driving torque", "Abtriebsmoment")
M_pr = _result("M_pr", "N*m", "Drag torque of the preload", "Leerlaufmoment aus der Vorspannung")
P = _result("P", "kW", "Drive power", "Antriebsleistung")
P_req = _result("P_req", "kW", "Power for the load, with margin", "Leistung für die Last, mit Zuschlag")
M_drag = topic.symbol(
    "M_drag",
    "N*m",
    "Drag torque of one screw's bearings and seals",
    "Reibmoment der Lager und Dichtungen einer Spindel",
    key="bearing.drag_torque",
    shown="M_b",
    neutral=0,
    domain=NON_NEGATIVE,
    usual=(1e-4, 200),
)
d_collar = topic.symbol(
    "d_collar",
    "mm",
    "Mean diameter of the collar",
    "Mittlerer Durchmesser des Bunds",
    key="bearing.collar_diameter",
    shown="d_col",
    usual=(1.5, 800),
)
mu_collar = topic.symbol(
    "mu_collar",
    "",
    "Friction coefficient of the collar",
    "Reibwert am Bund",
    key="bearing.collar_friction",
    shown="μ_col",
    domain=Domain(0, 1),
)
r_collar = topic.symbol(
    "r_collar",
    "mm",
    "Friction radius of the collar",
    "Reibradius des Bunds",
    shown="r_col",
    domain=NON_NEGATIVE,
    neutral=0,
    along_with=(d_collar, mu_collar),
)
F_lower = topic.symbol("F_lower", "N", "Largest force that is lowered", "Größte Kraft beim Senken", domain=NON_NEGATIVE)
M_lower = topic.result("M_lower", "N*m", "Torque to lower the load", "Moment zum Senken der Last", domain=REAL)
M_brake = topic.symbol(
    "M_brake", "N*m", "Holding torque of the brake", "Haltemoment der Bremse", key="drive.brake_torque", shown="M_br"
)
