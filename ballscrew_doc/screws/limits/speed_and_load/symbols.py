"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import LIMITS
from ..preload import symbols as preload

topic = Topic(LIMITS, builds_on=[preload.topic])

ENDS = {
    "fixed-fixed": Text("fixed–fixed", "fest–fest"),
    "fixed-supported": Text("fixed–supported", "fest–lose"),
    "supported-supported": Text("supported–supported", "lose–lose"),
    "fixed-free": Text("fixed–free", "fest–frei"),
}
_END_ALIASES = {
    **dict.fromkeys(["fest-los", "lose-fest", "los-fest", "supported-fixed", "fixed-simple"], "fixed-supported"),
    **dict.fromkeys(["festlager-loslager", "fest-/loslager", "loslager-festlager"], "fixed-supported"),
    "festlager-festlager": "fixed-fixed",
    **dict.fromkeys(["los-los", "loslager-loslager", "simple-simple"], "supported-supported"),
    **dict.fromkeys(["frei-fest", "free-fixed"], "fixed-free"),
}
ends = topic.choice("mounting.ends", Text("Ends of the shaft", "Lagerfall"), ENDS, aliases=_END_ALIASES)
buckling_ends = topic.choice(
    "mounting.buckling_ends",
    Text("Ends for buckling", "Lagerung für Knickung"),
    ENDS,
    default=lambda case: case.choice(ends),
    aliases=_END_ALIASES,
)
moving_supports = topic.choice(
    "mounting.moving_supports",
    Text("Supports between the bearings", "Stützen zwischen den Lagern"),
    {"true": Text("they travel with the nut", "sie fahren mit der Mutter")},
    aliases={"yes": "true", "ja": "true", "wahr": "true"},
)
ball_return = topic.choice(
    "nut.ball_return",
    Text("Ball return", "Kugelrückführung"),
    {
        "single-thread": Text("single thread", "Einzelgang"),
        "tube": Text("tube", "Rohr"),
        "end-cap": Text("end cap", "Endkappe"),
    },
    aliases={
        "einzelgang-kugelrückführung": "single-thread",
        "rohr-kugelrückführung": "tube",
        "endkappen": "end-cap",
        "endkappen-kugelrückführung": "end-cap",
    },
)
l_s = topic.symbol(
    "l_s",
    "mm",
    "Unsupported length",
    "Ungestützte Länge",
    key="mounting.unsupported_length",
    usual=(15, 20000),
    typical=800,
)
l_buckling = topic.symbol(
    "l_buckling",
    "mm",
    "Buckling length",
    "Knicklänge",
    key="mounting.buckling_length",
    shown="l_K",
    usual=(15, 20000),
)
dn_perm = topic.symbol(
    "dn_perm",
    "mm/min",
    "Speed factor",
    "Drehzahlkennwert",
    key="nut.speed_factor",
    shown="K_dn",
    implied_turns=1,
    usual=(10000, 300000),
    typed_as="bare",
)
C_0 = topic.symbol(
    "C_0",
    "N",
    "Static load rating",
    "Statische Tragzahl",
    key="nut.static_load_rating",
    usual=(100, 5e7),
    typical=40000,
)
sigma_screw = topic.symbol(
    "sigma_screw",
    "N/mm^2",
    "Permissible stress",
    "Zulässige Spannung",
    key="screw.permissible_stress",
    default=147,
    shown="σ_perm",
    usual=(20, 2000),
)
S_n = topic.symbol(
    "S_n", "", "Factor on the critical speed", "Sicherheitsfaktor Drehzahl", key="factors.critical_speed", default=0.8
)
S_K = topic.symbol("S_K", "", "Safety against buckling", "Sicherheit gegen Knicken", key="factors.buckling", default=2)
f_s = topic.symbol("f_s", "", "Static safety factor", "Betriebsbeiwert, statisch", key="factors.static", default=2)

K_D = topic.symbol("K_D", "", "Constant of the mounting for speed", "Konstante des Lagerfalls")
K_K = topic.symbol("K_K", "", "Constant of the mounting for buckling", "Konstante des Lastfalls")
n_perm_return = topic.result(
    "n_perm_return", "1/min", "Speed that the nut allows", "Zulässige Drehzahl der Mutter", shown="n_perm,ret"
)
n_perm_critical = topic.result(
    "n_perm_critical", "1/min", "Speed that the shaft allows", "Zulässige Drehzahl der Spindel", shown="n_perm,cr"
)
F_perm_static = topic.result(
    "F_perm_static", "N", "Permissible static load", "Zulässige Maximalbelastung", shown="F_perm,0"
)
F_perm_buckling = topic.result(
    "F_perm_buckling", "N", "Permissible buckling load", "Zulässige Knickkraft", shown="F_perm,K"
)
F_perm_tension = topic.result(
    "F_perm_tension", "N", "Permissible tension or compression", "Zulässige Zug- oder Druckkraft", shown="F_perm,t"
)
_PRETENSION = "mounting.pretension"
F_pretension = topic.result(
    "F_pretension",
    "N",
    "Pretension of the shaft",
    "Reckkraft der Spindel",
    key=_PRETENSION,
    domain=NON_NEGATIVE,
    shown="F_t",
)
dT_pretension = topic.symbol(
    "dT_pretension",
    "K",
    "Warming that the pretension makes up for",
    "Durch die Reckung ausgeglichene Erwärmung",
    key=_PRETENSION,
    domain=NON_NEGATIVE,
    shown="ΔT_t",
)
