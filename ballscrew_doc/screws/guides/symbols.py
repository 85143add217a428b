"""The symbols, choices and keys of this topic."""

from dataclasses import dataclass
from typing import Any

from ...core.formulas.symbols import NON_NEGATIVE, REAL, Domain, Symbol
from ...core.model.topic import Chapter, Topic
from ...core.words.text import Text
from ..limits.life import symbols as life
from ..load.motion.symbols import MOVE
from ..load.moves.symbols import m_dwell_k, m_pay_k
from ..load.phases.symbols import PHASE
from ..press import symbols as press

GUIDES = Chapter("guides", Text("Linear guides", "Linearführung"), 65)
topic = Topic(GUIDES, builds_on=[press.topic, life.topic])
topic.table("guide", GUIDES.title)
topic.text_key("guide.designation", "The maker's name for the guide")

# The outer blocks by their numbers, with the signs of their x and y. One rail has only the first two.
CORNERS = {1: (1, 1), 2: (-1, 1), 3: (-1, -1), 4: (1, -1)}

mounting = topic.choice(
    "guide.mounting",
    Text("Mounting of the rails", "Einbau der Schienen"),
    {
        "floor": Text("on the floor", "am Boden"),
        "ceiling": Text("on the ceiling", "an der Decke"),
        "wall": Text("on a wall", "an der Wand"),
    },
    default="floor",
    aliases={"boden": "floor", "decke": "ceiling", "wand": "wall"},
)
guide_basis = topic.choice(
    "guide.rating_basis",
    Text("Basis of the guide's rating", "Bezug der Tragzahl der Führung"),
    {"50 km": Text("rated for 50 km", "Tragzahl für 50 km"), "100 km": Text("rated for 100 km", "Tragzahl für 100 km")},
    aliases={"50": "50 km", "100": "100 km", "50000 m": "50 km", "100000 m": "100 km"},
)
rolling_element = topic.choice(
    "guide.rolling_element",
    Text("Rolling elements", "Wälzkörper"),
    {"ball": Text("balls", "Kugeln"), "roller": Text("rollers", "Rollen")},
    default="ball",
    aliases={"balls": "ball", "rollers": "roller", "kugel": "ball", "rolle": "roller"},
)


def _key(name: str, unit: str, en: str, de: str, key: str, shown: str, **more: Any) -> Symbol:
    return topic.symbol(name, unit, en, de, key=f"guide.{key}", shown=shown, **more)


N_rails = _key("N_rails", "", "Rails", "Schienen", "rails", "N_r", default=2, domain=Domain(1, 2, integer=True))
N_per_rail = _key(
    "N_per_rail",
    "",
    "Blocks on each rail",
    "Wagen je Schiene",
    "blocks_per_rail",
    "N_b",
    default=2,
    domain=Domain(2, 50, integer=True),
)
l_blocks = _key(
    "l_blocks", "mm", "Spacing of the outer blocks", "Abstand der äußeren Wagen", "block_spacing", "l_x", usual=(8, 2e4)
)
l_rails = _key("l_rails", "mm", "Spacing of the rails", "Abstand der Schienen", "rail_spacing", "l_y", usual=(8, 2e4))
C_guide = _key(
    "C_guide",
    "N",
    "Dynamic load rating of one block",
    "Dynamische Tragzahl eines Wagens",
    "dynamic_load_rating",
    "C_G",
    usual=(100, 3e6),
)
C_0_guide = _key(
    "C_0_guide",
    "N",
    "Static load rating of one block",
    "Statische Tragzahl eines Wagens",
    "static_load_rating",
    "C_0G",
    usual=(100, 6e6),
)
M_0_guide = _key(
    "M_0_guide",
    "N*m",
    "Static roll moment of one block",
    "Statisches Rollmoment eines Wagens",
    "static_roll_moment",
    "M_0G",
    usual=(0.2, 3e5),
)
F_pr_guide = _key(
    "F_pr_guide",
    "N",
    "Preload of one block",
    "Vorspannkraft eines Wagens",
    "preload",
    "F_pr,G",
    default=0,
    domain=NON_NEGATIVE,
)
_PLACE: dict[str, Any] = {"likely": (0.5, 2e4), "typical": 100}
x_mass, y_mass, z_mass = MASS_AT = topic.vector(
    "guide.centre_of_gravity", "{}_mass", "xyz", "mm", "Centre of gravity", "Schwerpunkt", shown="{}_S", **_PLACE
)
x_payload, y_payload, z_payload = PAYLOAD_AT = topic.vector(
    "guide.payload_position",
    "{}_payload",
    "xyz",
    "mm",
    "Position of the payload",
    "Lage der Zuladung",
    shown="{}_p",
    **_PLACE,
)
y_drive, z_drive = SCREW_AT = topic.vector(
    "guide.screw_position",
    "{}_drive",
    "yz",
    "mm",
    "Position of the screw",
    "Lage der Spindel",
    shown="{}_d",
    default=0,
    **_PLACE,
)
x_force, y_force, z_force = FORCE_AT = topic.vector(
    "guide.force_position",
    "{}_force",
    "xyz",
    "mm",
    "Position of the force",
    "Angriffspunkt der Kraft",
    shown="{}_F",
    **_PLACE,
)
Q_y_k, Q_z_k = topic.vector(
    "duty.move.cross_force", "Q_{}_k", "yz", "N", "Cross force", "Querkraft", shown="Q_{},k", index=MOVE, neutral=0
)
f_w_guide = topic.symbol(
    "f_w_guide", "", "Load factor of the guides", "Lastfaktor der Führung", key="factors.guide_load", shown="f_w,G"
)

N_blocks = topic.symbol("N_blocks", "", "Number of blocks", "Anzahl der Wagen", shown="N_G")
S_x, S_y = (
    topic.symbol(
        f"S_{axis}_blocks", "mm^2", f"Sum of {axis}² over the blocks", f"Summe von {axis}² der Wagen", shown=f"S_{axis}"
    )
    for axis in "xy"
)
g_y, g_z = (
    topic.symbol(
        f"g_{axis}_guide",
        "m/s^2",
        f"Gravity along {axis}",
        f"Fallbeschleunigung in {axis}",
        domain=REAL,
        shown=f"g_{axis}",
    )
    for axis in "yz"
)


def _each(name: str, unit: str, en: str, de: str, shown: str, domain: Domain = REAL, **more: Any) -> Symbol:
    return topic.symbol(name, unit, en, de, domain=domain, index=PHASE, shown=shown, **more)


g_x_i = _each("g_x_i", "m/s^2", "Gravity and inertia along x", "Schwere und Trägheit in x", "g_x,i")
m_pay_i = _each(
    "m_pay_i", "kg", "Payload", "Zuladung", "m_p,i", NON_NEGATIVE, neutral=0, along_with=(m_pay_k, m_dwell_k)
)
Q_y_i, Q_z_i = (
    _each(f"Q_{x}_i", "N", f"Cross force along {x}", f"Querkraft in {x}", f"Q_{x},i", neutral=0, along_with=(of_move,))
    for x, of_move in zip("yz", (Q_y_k, Q_z_k), strict=True)
)
F_y_i, F_z_i = (
    _each(f"F_{x}_guide_i", "N", f"Force on the table along {x}", f"Kraft am Tisch in {x}", f"F_{x},i") for x in "yz"
)
M_x_i = _each("M_x_guide_i", "N*m", "Roll moment", "Rollmoment", "M_x,i")
l_travel_i = _each("l_travel_i", "mm", "Travel", "Weg", "l_i", NON_NEGATIVE)
l_travel = topic.symbol("l_travel", "mm", "Travel of the cycle", "Weg des Zyklus", shown="l_cyc")


@dataclass(frozen=True)
class Loads:
    """All that depends on the working force. A piece of a force curve has a second set, for its start."""

    working: Symbol
    pitch: Symbol
    yaw: Symbol
    normal: dict[int, Symbol]  # by block
    lateral: dict[int, Symbol]  # by the sign of x
    equivalent: dict[int, Symbol]  # by block

    @property
    def symbols(self) -> list[Symbol]:
        of_blocks = (*self.normal.values(), *self.lateral.values(), *self.equivalent.values())
        return [self.working, self.pitch, self.yaw, *of_blocks]


def _loads(tag: str, letter: str, en: str, de: str) -> Loads:
    def each(name: str, unit: str, english: str, german: str, shown: str, **more: Any) -> Symbol:
        return _each(f"{name}{tag}_i", unit, english + en, german + de, f"{shown}{letter},i", **more)

    return Loads(
        each("Q_x", "N", "Working force along x", "Arbeitskraft in x", "Q_x", neutral=0, along_with=tuple(FORCE_AT)),
        each("M_y_guide", "N*m", "Pitch moment", "Nickmoment", "M_y"),
        each("M_z_guide", "N*m", "Yaw moment", "Giermoment", "M_z"),
        {j: each(f"Z_{j}", "N", f"Force along z on block {j}", f"Kraft in z am Wagen {j}", f"Z_{j}") for j in CORNERS},
        {
            sign: each(f"T_{j}", "N", f"Force along y on block {j}", f"Kraft in y am Wagen {j}", f"T_{j}")
            for j, sign in ((1, 1), (2, -1))
        },
        {
            j: each(f"P_{j}", "N", f"Load on block {j}", f"Belastung des Wagens {j}", f"P_{j}", domain=NON_NEGATIVE)
            for j in CORNERS
        },
    )


LOADS, AT_THE_START = _loads("", "", "", ""), _loads("_from", "A", ", at the start", ", am Anfang")
P_ramp_i = {
    j: _each(f"P_ramp_{j}_i", "N", f"Mean load on block {j}", f"Mittlere Belastung des Wagens {j}", f"P_{j}m,i")
    for j in CORNERS
}
P_mean = {
    j: topic.symbol(
        f"P_mean_{j}",
        "N",
        f"Mean load on block {j} over the cycle",
        f"Mittlere Belastung des Wagens {j} im Zyklus",
        domain=NON_NEGATIVE,
        shown=f"P_m{j}",
    )
    for j in CORNERS
}
P_guide_max = topic.result(
    "P_guide_max", "N", "Largest load on a block", "Größte Belastung eines Wagens", domain=NON_NEGATIVE, shown="P_max"
)
P_guide_m = topic.result(
    "P_guide_m",
    "N",
    "Mean load on the worst block",
    "Mittlere Belastung des ungünstigsten Wagens",
    domain=NON_NEGATIVE,
    shown="P_m",
)
L_basis = topic.symbol("L_basis", "km", "Travel that the rating holds for", "Bezugsweg der Tragzahl", shown="L_C")
L_guide = topic.result("L_guide", "km", "Nominal life of the guides", "Nominelle Lebensdauer der Führung", shown="L_G")
L_h_guide = topic.result(
    "L_h_guide", "h", "Nominal life of the guides in hours", "Lebensdauer der Führung in Stunden", shown="L_hG"
)
f_s_guide = topic.result(
    "f_s_guide", "", "Static safety of the guides", "Statische Sicherheit der Führung", shown="f_sG"
)
