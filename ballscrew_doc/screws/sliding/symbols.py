"""The symbols and keys of this topic."""

import math

from ...core.formulas.symbols import NON_NEGATIVE, Domain
from ...core.model.topic import Topic
from ..drive.efficiency import symbols as efficiency
from ..precision.accuracy import symbols as accuracy
from ..shared.chapters import DRIVE, GEOMETRY, SLIDING

topic = Topic(SLIDING, builds_on=[accuracy.topic, efficiency.topic])

P_thread = topic.within(GEOMETRY).symbol(
    "P_thread",
    "mm",
    "Pitch of the thread",
    "Teilung des Gewindes",
    key="screw.pitch",
    shown="P_t",
    typed_as="per inch",
    usual=(0.2, 50),
)
z_starts = topic.within(GEOMETRY).symbol(
    "z_starts",
    "",
    "Starts of the thread",
    "Gangzahl des Gewindes",
    key="screw.starts",
    shown="z_t",
    domain=Domain(1, 50, integer=True),
)
beta_flank = topic.within(GEOMETRY).symbol(
    "beta_flank",
    "deg",
    "Included angle of the flanks: 30° trapezoidal, 29° ACME, 0° square",
    "Flankenwinkel: 30° Trapez, 29° ACME, 0° Flachgewinde",
    key="screw.flank_angle",
    default=30,
    domain=Domain(0, math.radians(120)),
    shown="β",
)
d_flank = topic.within(GEOMETRY).symbol(
    "d_flank", "mm", "Flank diameter", "Flankendurchmesser", key="screw.flank_diameter", shown="d_m", usual=(1, 400)
)
mu_thread = topic.within(DRIVE).symbol(
    "mu_thread",
    "",
    "Friction coefficient of the thread",
    "Reibwert im Gewinde",
    key="screw.friction_coefficient",
    domain=Domain(0, 1),
    shown="μ_t",
    usual=(0.02, 0.5),
    typical=0.15,
)
p_perm = topic.symbol(
    "p_flank_perm",
    "N/mm^2",
    "Permissible flank pressure",
    "Zulässige Flächenpressung",
    key="nut.permissible_pressure",
    shown="p_perm",
    usual=(0.2, 100),
)
pv_perm = topic.symbol(
    "pv_perm",
    "N*m/(mm^2*min)",
    "Permissible pv value",
    "Zulässiger pv-Wert",
    key="nut.permissible_pv",
    shown="pv_perm",
    usual=(0.5, 600),
)

A_flank = topic.symbol("A_flank", "mm^2", "Bearing area of the flanks", "Tragende Fläche der Flanken", shown="A_fl")
p_flank = topic.result("p_flank", "N/mm^2", "Flank pressure", "Flächenpressung", domain=NON_NEGATIVE, shown="p_fl")
v_slide = topic.result("v_slide", "m/min", "Sliding speed", "Gleitgeschwindigkeit", domain=NON_NEGATIVE, shown="v_sl")
pv = topic.result("pv", "N*m/(mm^2*min)", "Largest pv value", "Größter pv-Wert", domain=NON_NEGATIVE)
