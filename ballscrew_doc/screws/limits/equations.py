"""The speeds and loads that the screw must stay below."""

from collections.abc import Callable
from dataclasses import replace

from ...core.case import Case
from ...core.equations import Equation
from ...core.steps import Method, missing
from ...core.symbols import Choice, Symbol
from ...core.tables import ChoiceTable
from ...core.text import Amount, Text
from ...core.tree import Number, substituted
from ..duty.equations import has_duty, has_speeds
from ..geometry.equations import d_2, is_roller
from ..library import LIMITS as topic
from ..preload.equations import is_preloaded
from ..sources import ASSUMPTION, EICHENBERGER, THK, derived_from

_ENDS = {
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
ends = topic.choice("mounting.ends", Text("Ends of the shaft", "Lagerfall"), _ENDS, aliases=_END_ALIASES)
buckling_ends = topic.choice(
    "mounting.buckling_ends",
    Text("Ends for buckling", "Lastfall für Knickung"),
    _ENDS,
    default=lambda case: case.choice(ends),
    aliases=_END_ALIASES,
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
    "l_s", "mm", "Unsupported length", "Ungestützte Länge", key="mounting.unsupported_length", usual=(15, 20000)
)
l_buckling = topic.symbol(
    "l_buckling",
    "mm",
    "Buckling length",
    "Kraftübertragende Spindellänge",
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
    "C_0", "N", "Static load rating", "Statische Tragzahl", key="nut.static_load_rating", usual=(100, 5e7)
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

SPEED_FACTORS = ChoiceTable(EICHENBERGER.whole, {"single-thread": 60000, "tube": 80000, "end-cap": 80000}, "mm/min")
SPEED_CONSTANTS = ChoiceTable(EICHENBERGER.whole, dict(zip(_ENDS, [276, 190, 122, 43], strict=True)))
BUCKLING_CONSTANTS = ChoiceTable(EICHENBERGER.whole, dict(zip(_ENDS, [400, 200, 100, 25], strict=True)))

topic.stand_in("buckling-length-default", l_buckling, "l_s", ASSUMPTION)
RETURN_SPEED = topic.define("return-speed", n_perm_return, "dn_perm / d_1", EICHENBERGER.whole, empirical=True)
CRITICAL_SPEED = topic.equation(
    "critical-speed", n_perm_critical, "K_D * '1e6 mm/min' * (d_2 / l_s**2) * S_n", EICHENBERGER.whole
)
CRITICAL_SPEED_GENERAL = topic.equation(
    "critical-speed-general",
    n_perm_critical,
    "K_D * '1e6 mm/min' * (sqrt(d_2**2 + d_bo**2) / l_s**2)"
    " * sqrt(E / '210000 N/mm^2' * ('7850 kg/m^3' / rho_shaft)) * S_n",
    derived_from(EICHENBERGER),
)
STATIC_LOAD = topic.equation("static-load", F_perm_static, "C_0 / f_s", EICHENBERGER.whole)
BUCKLING = topic.equation(
    "buckling", F_perm_buckling, "K_K / S_K * (d_2**4 / l_buckling**2) * '1e3 N/mm^2'", EICHENBERGER.whole
)
BUCKLING_GENERAL = topic.equation(
    "buckling-general",
    F_perm_buckling,
    "K_K / S_K * ((d_2**4 - d_bo**4) / l_buckling**2) * (E / '210000 N/mm^2') * '1e3 N/mm^2'",
    derived_from(EICHENBERGER),
)
TENSION = topic.define(
    "tension",
    F_perm_tension,
    "sigma_screw * (pi / 4) * (d_2**2 - d_bo**2)",
    THK.whole,
    note=Text(
        "It also bounds a short shaft, to which Euler's buckling load does not apply.",
        "Sie begrenzt auch eine kurze Spindel, für die Eulers Knicklast nicht gilt.",
    ),
)

UNSAFE = {"S_n": "S_n > 1", "S_K": "S_K < 1", "f_s": "f_s < 1"}
_UNSAFE_FACTOR = Text(
    "{key}: {value} would let the screw pass beyond its limit, so 1 is taken, which leaves no margin. "
    "If its inverse is meant, write {inverse}.",
    "{key}: Mit {value} wäre der Nachweis jenseits der Grenze erfüllt; gerechnet ist mit 1, also ohne Reserve. "
    "Ist der Kehrwert gemeint, {inverse} angeben.",
)

topic.rule(K_D)(lambda case: SPEED_CONSTANTS.look_up(case, ends))
topic.rule(K_K)(lambda case: BUCKLING_CONSTANTS.look_up(case, buckling_ends))


@topic.rule(dn_perm)
def speed_factor(case: Case) -> Method:
    if is_roller(case) or not case.given(ball_return):
        raise missing(dn_perm.key)
    return SPEED_FACTORS.look_up(case, ball_return)


def _on_the_safe_side(case: Case, equation: Equation, factor: Symbol) -> Equation:
    """A factor may lower a limit, but never raise it."""
    if not case.holds(UNSAFE[factor.name], shown=False):
        return equation
    case.warn(
        _UNSAFE_FACTOR(key=factor.key, value=case.shown(factor), inverse=Amount(1 / case.value(factor), factor.unit))
    )
    return replace(equation, tree=substituted(equation.tree, {factor: Number("1")}))


@topic.rule(n_perm_critical)
def critical_speed(case: Case) -> Method:
    solid_steel = case.holds("d_bo == 0 and E == '210 GPa' and rho_shaft == '7850 kg/m^3'", shown=False)
    return _on_the_safe_side(case, CRITICAL_SPEED if solid_steel else CRITICAL_SPEED_GENERAL, S_n)


@topic.rule(F_perm_buckling)
def buckling_load(case: Case) -> Method:
    solid_steel = case.holds("d_bo == 0 and E == '210 GPa'", shown=False)
    return _on_the_safe_side(case, BUCKLING if solid_steel else BUCKLING_GENERAL, S_K)


topic.rule(F_perm_static)(lambda case: _on_the_safe_side(case, STATIC_LOAD, f_s))


def _asked_by(*items: Symbol | Choice, turning: bool = False) -> Callable[[Case], bool]:
    """Once there is a duty, a key that belongs to a safety check asks for that check."""
    return lambda case: has_duty(case) and (not turning or has_speeds(case)) and any(map(case.given, items))


_MOUNTING = (ends, l_s, buckling_ends, l_buckling)
topic.check(
    "return_speed",
    Text("Speed of the nut", "Drehzahl der Mutter"),
    Text("Choose a larger lead, or a nut for higher speeds.", "Größere Steigung oder eine schnellere Mutter wählen."),
    stated_by=_asked_by(ball_return, dn_perm, turning=True),
    essential=has_duty,
    levers=[dn_perm],
)(lambda case: "n_max <= n_perm_return")
topic.check(
    "critical_speed",
    Text("Critical speed", "Kritische Drehzahl"),
    Text(
        "Fixed ends, a shorter or thicker shaft and a larger lead all help; one alone may not be enough.",
        "Feste Enden, eine kürzere oder dickere Spindel und eine größere Steigung helfen; "
        "eines allein genügt nicht immer.",
    ),
    stated_by=_asked_by(*_MOUNTING, turning=True),
    essential=has_duty,
    levers=[l_s],
)(lambda case: "n_max <= n_perm_critical")
topic.check(
    "static_load",
    Text("Static load", "Statische Belastung"),
    Text("Choose a nut with a higher static rating.", "Eine Mutter mit höherer statischer Tragzahl wählen."),
    stated_by=_asked_by(C_0),
    essential=has_duty,
    levers=[C_0],
)(lambda case: "F_half_max <= F_perm_static" if is_preloaded(case) else "F_max <= F_perm_static")
topic.check(
    "buckling",
    Text("Buckling", "Knickung"),
    Text(
        "Fixed ends and a shorter or thicker shaft help; one alone may not be enough.",
        "Feste Enden und eine kürzere oder dickere Spindel helfen; eines allein genügt nicht immer.",
    ),
    stated_by=_asked_by(*_MOUNTING),
    essential=has_duty,
    levers=[l_buckling, l_s],
)(lambda case: "F_max <= F_perm_buckling")
topic.check(
    "tension",
    Text("Tension and compression", "Zug und Druck"),
    Text("Choose a thicker shaft.", "Eine dickere Spindel wählen."),
    essential=has_duty,
    levers=[d_2, sigma_screw],
)(lambda case: "F_max <= F_perm_tension")
topic.headline(n_perm_return, n_perm_critical, F_perm_static, F_perm_buckling, F_perm_tension, unless="checked")
