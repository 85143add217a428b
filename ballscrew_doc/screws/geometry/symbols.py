"""The symbols, choices and keys of this topic."""

import math

from ...core.formulas.symbols import NON_NEGATIVE, Domain
from ...core.model.topic import Topic
from ...core.words.text import Text
from ..shared.chapters import GEOMETRY

topic = Topic(GEOMETRY)

ACUTE = Domain(0, math.pi / 2, low_included=False, high_included=False)

screw_type = topic.choice(
    "screw.type",
    Text("Kind of screw", "Bauart"),
    {
        "ball": Text("ball screw", "Kugelgewindetrieb"),
        "roller": Text("roller screw", "Gewinderollenschraubtrieb"),
        "sliding": Text("sliding screw", "Gleitgewindetrieb"),
    },
    default="ball",
    aliases={
        "kugel": "ball",
        "kgt": "ball",
        "rolle": "roller",
        "grt": "roller",
        "rollengewindetrieb": "roller",
        **dict.fromkeys(
            [
                "lead screw",
                "power screw",
                "trapezoidal",
                "gleit",
                "gleitgewinde",
                "trapez",
                "trapezgewinde",
                "trapezgewindetrieb",
            ],
            "sliding",
        ),
    },
)
d_0 = topic.symbol(
    "d_0", "mm", "Nominal diameter", "Nenndurchmesser", key="screw.nominal_diameter", usual=(1.5, 400), typical=25
)
d_1 = topic.symbol(
    "d_1",
    "mm",
    "Outer diameter of the shaft",
    "Spindel-Außendurchmesser",
    key="screw.outer_diameter",
    usual=(1.5, 400),
    typical=24,
)
D_pw = topic.symbol(
    "D_pw", "mm", "Pitch circle diameter", "Kugelmittendurchmesser", key="screw.pitch_diameter", usual=(1.5, 400)
)
d_2 = topic.symbol(
    "d_2", "mm", "Root diameter", "Kerndurchmesser", key="screw.root_diameter", usual=(1, 400), typical=21
)
d_bo = topic.symbol(
    "d_bo",
    "mm",
    "Bore diameter",
    "Bohrungsdurchmesser",
    key="screw.bore_diameter",
    default=0,
    domain=NON_NEGATIVE,
    likely=(0.5, 400),
)
P_h = topic.symbol(
    "P_h",
    "mm",
    "Lead",
    "Steigung",
    key="screw.lead",
    implied_turns=-1,
    usual=(0.2, 200),
    typed_as="per inch",
    typical=10,
)
l_shaft = topic.symbol(
    "l_shaft",
    "mm",
    "Length of the shaft",
    "Spindellänge",
    key="screw.length",
    shown="l_sp",
    usual=(15, 20000),
    typical=1000,
)
D_w = topic.symbol(
    "D_w", "mm", "Ball diameter", "Kugeldurchmesser", key="screw.ball_diameter", usual=(0.3, 30), typical=3.5
)
alpha = topic.symbol(
    "alpha",
    "deg",
    "Contact angle",
    "Kontaktwinkel",
    key="screw.contact_angle",
    default=45,
    domain=ACUTE,
    shown="α",
    usual=(25, 65),
)
E = topic.symbol(
    "E",
    "N/mm^2",
    "Elastic modulus",
    "Elastizitätsmodul",
    key="screw.elastic_modulus",
    default=210000,
    usual=(60000, 450000),
)
rho_shaft = topic.symbol(
    "rho_shaft", "kg/m^3", "Density", "Dichte", key="screw.density", default=7850, shown="ρ_sp", usual=(1500, 20000)
)
D_1 = topic.symbol(
    "D_1",
    "mm",
    "Outer diameter of the nut",
    "Außendurchmesser der Mutter",
    key="nut.outer_diameter",
    usual=(3, 800),
    typical=45,
)

d_c = topic.result("d_c", "mm", "Diameter at which the load acts on the shaft", "Kraftangriffsdurchmesser der Spindel")
D_c = topic.result("D_c", "mm", "Diameter at which the load acts on the nut", "Kraftangriffsdurchmesser der Mutter")
phi = topic.result("phi", "deg", "Lead angle", "Steigungswinkel", domain=ACUTE, shown="φ")
N_screws = topic.symbol(
    "N_screws",
    "",
    "Number of screws",
    "Anzahl der Spindeln",
    key="screw.count",
    shown="N",
    neutral=1,
    domain=Domain(1, 100, integer=True),
)
