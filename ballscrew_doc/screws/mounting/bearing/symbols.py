"""The symbols and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE, REAL
from ....core.model.topic import Topic
from ...drive.motor import symbols as motor
from ...limits.life import symbols as life
from ...load.phases.symbols import PHASE
from ...shared.chapters import BEARING
from ..pretension import symbols as pretension

topic = Topic(BEARING, builds_on=[pretension.topic, life.topic, motor.topic])

topic.text_key("bearing.designation", "The maker's name for the bearing")
C_bearing = topic.symbol(
    "C_bearing",
    "N",
    "Dynamic load rating of the bearing, one direction",
    "Dynamische Tragzahl des Lagers, eine Richtung",
    key="bearing.dynamic_load_rating",
    shown="C_b",
    usual=(100, 2e7),
)
C_0_bearing = topic.symbol(
    "C_0_bearing",
    "N",
    "Static load rating of the bearing, one direction",
    "Statische Tragzahl des Lagers, eine Richtung",
    key="bearing.static_load_rating",
    shown="C_0b",
    usual=(100, 5e7),
)
F_pr_bearing = topic.symbol(
    "F_pr_bearing",
    "N",
    "Preload of the bearing",
    "Vorspannkraft des Lagers",
    key="bearing.preload",
    default=0,
    domain=NON_NEGATIVE,
    shown="F_pr,b",
)
n_bearing = topic.symbol(
    "n_bearing",
    "1/min",
    "Top speed of the bearing",
    "Grenzdrehzahl des Lagers",
    key="bearing.max_speed",
    shown="n_b",
    usual=(50, 100000),
)

F_lim_bearing = topic.symbol(
    "F_lim_bearing", "N", "Lift-off load of the bearing", "Abhebekraft des Lagers", domain=NON_NEGATIVE, shown="F_lim,b"
)
side_locked = topic.symbol(
    "side_locked", "", "Sign of the locked force", "Vorzeichen der Kraft zwischen den Lagern", domain=REAL, shown="σ_0"
)
F_bearing_i = topic.symbol(
    "F_bearing_i", "N", "Force on the bearing", "Kraft am Lager", domain=REAL, index=PHASE, shown="F_b,i"
)
F_row_1_i, F_row_2_i = (
    topic.symbol(
        f"F_row_{row}_i",
        "N",
        f"Load on row {row}",
        f"Belastung der Reihe {row}",
        domain=NON_NEGATIVE,
        index=PHASE,
        shown=f"F_b{row},i",
    )
    for row in (1, 2)
)
F_row_1, F_row_2 = (
    topic.symbol(
        f"F_row_{row}",
        "N",
        f"Equivalent load of row {row}",
        f"Äquivalente Belastung der Reihe {row}",
        domain=NON_NEGATIVE,
        shown=f"F_mb{row}",
    )
    for row in (1, 2)
)
F_m_bearing = topic.symbol(
    "F_m_bearing",
    "N",
    "Equivalent load of both rows",
    "Äquivalente Belastung beider Reihen",
    domain=NON_NEGATIVE,
    shown="F_mb",
)
L_10_bearing = topic.result(
    "L_10_bearing", "rev", "Nominal life of the bearing", "Nominelle Lebensdauer des Lagers", shown="L_10b"
)
L_h_bearing = topic.result(
    "L_h_bearing", "h", "Nominal life of the bearing in hours", "Lebensdauer des Lagers in Stunden", shown="L_hb"
)
F_outer_max = topic.symbol(
    "F_outer_max", "N", "Largest force on the bearing", "Größte Kraft am Lager", domain=NON_NEGATIVE, shown="F_b"
)
F_bearing_max = topic.result(
    "F_bearing_max", "N", "Largest load on a row", "Größte Belastung einer Reihe", domain=NON_NEGATIVE, shown="F_b,max"
)
F_perm_bearing = topic.symbol(
    "F_perm_bearing",
    "N",
    "Permissible static load of the bearing",
    "Zulässige statische Belastung des Lagers",
    shown="F_perm,b",
)
