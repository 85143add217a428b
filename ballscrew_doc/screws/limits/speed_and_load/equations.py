"""The speeds and loads that the screw must stay below."""

from collections.abc import Callable
from dataclasses import replace

from ....core.formulas.symbols import Choice, Symbol
from ....core.formulas.tree import Number, substituted
from ....core.model.case import Case
from ....core.model.equations import Equation
from ....core.model.steps import Method, missing
from ....core.model.tables import ChoiceTable
from ....core.words.text import Amount, Text
from ...geometry.equations import is_roller
from ...geometry.symbols import d_2
from ...load.duty.equations import has_duty, has_speeds, rolls_under_a_duty
from ...shared.sources import ASSUMPTION, EICHENBERGER, THK, derived_from
from ..preload.equations import is_preloaded
from . import messages as say
from .symbols import (
    C_0,
    ENDS,
    K_D,
    K_K,
    S_K,
    F_perm_buckling,
    F_perm_static,
    F_perm_tension,
    F_pretension,
    S_n,
    ball_return,
    buckling_ends,
    dn_perm,
    dT_pretension,
    ends,
    f_s,
    l_buckling,
    l_s,
    moving_supports,
    n_perm_critical,
    n_perm_return,
    sigma_screw,
    topic,
)

SPEED_FACTORS = ChoiceTable(EICHENBERGER.whole, {"single-thread": 60000, "tube": 80000, "end-cap": 80000}, "mm/min")
SPEED_CONSTANTS = ChoiceTable(EICHENBERGER.whole, dict(zip(ENDS, [276, 190, 122, 43], strict=True)))
BUCKLING_CONSTANTS = ChoiceTable(EICHENBERGER.whole, dict(zip(ENDS, [400, 200, 100, 25], strict=True)))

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

topic.rule(K_D)(lambda case: SPEED_CONSTANTS.look_up(case, ends))
topic.rule(K_K)(lambda case: BUCKLING_CONSTANTS.look_up(case, buckling_ends))


@topic.rule(dn_perm)
def speed_factor(case: Case) -> Method:
    if is_roller(case) or not case.given(ball_return):
        raise missing(dn_perm.key)
    return SPEED_FACTORS.look_up(case, ball_return)


def is_unsafe(case: Case, factor: Symbol, unsafe: str = "") -> bool:
    """Whether a factor would raise a limit. A warning then says that it does not count."""
    if not case.holds(unsafe or UNSAFE[factor.name], shown=False):
        return False
    case.warn(
        say.UNSAFE_FACTOR(key=factor.key, value=case.shown(factor), inverse=Amount(1 / case.value(factor), factor.unit))
    )
    return True


def on_the_safe_side(case: Case, equation: Equation, factor: Symbol, unsafe: str = "") -> Equation:
    """A factor may lower a limit, but never raise it."""
    if not is_unsafe(case, factor, unsafe):
        return equation
    return replace(equation, tree=substituted(equation.tree, {factor: Number("1")}))


@topic.rule(n_perm_critical)
def critical_speed(case: Case) -> Method:
    if case.given(moving_supports):
        case.choice(moving_supports)
    solid_steel = case.holds("d_bo == 0 and E == '210 GPa' and rho_shaft == '7850 kg/m^3'", shown=False)
    return on_the_safe_side(case, CRITICAL_SPEED if solid_steel else CRITICAL_SPEED_GENERAL, S_n)


@topic.rule(F_perm_buckling)
def buckling_load(case: Case) -> Method:
    solid_steel = case.holds("d_bo == 0 and E == '210 GPa'", shown=False)
    return on_the_safe_side(case, BUCKLING if solid_steel else BUCKLING_GENERAL, S_K)


topic.rule(F_perm_static)(lambda case: on_the_safe_side(case, STATIC_LOAD, f_s))


def is_pretensioned(case: Case) -> bool:
    return case.given(F_pretension) or case.given(dT_pretension)


def _asked_by(*items: Symbol | Choice, turning: bool = False) -> Callable[[Case], bool]:
    """Once there is a duty, a key that belongs to a safety check asks for that check."""
    return lambda case: has_duty(case) and (not turning or has_speeds(case)) and any(map(case.given, items))


_MOUNTING = (ends, l_s, buckling_ends, l_buckling)
topic.check(
    "return_speed",
    Text("Speed of the nut", "Drehzahl der Mutter"),
    Text("Choose a larger lead, or a nut for higher speeds.", "Größere Steigung oder eine schnellere Mutter wählen."),
    stated_by=_asked_by(ball_return, dn_perm, turning=True),
    essential=rolls_under_a_duty,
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
    essential=rolls_under_a_duty,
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
)(lambda case: "F_max + F_squeeze <= F_perm_buckling" if is_pretensioned(case) else "F_max <= F_perm_buckling")
topic.check(
    "tension",
    Text("Tension and compression", "Zug und Druck"),
    Text("Choose a thicker shaft.", "Eine dickere Spindel wählen."),
    essential=has_duty,
    levers=[d_2, sigma_screw],
)(lambda case: "F_max + F_locked <= F_perm_tension" if is_pretensioned(case) else "F_max <= F_perm_tension")
topic.headline(n_perm_return, n_perm_critical, F_perm_static, F_perm_buckling, F_perm_tension, unless="checked")
