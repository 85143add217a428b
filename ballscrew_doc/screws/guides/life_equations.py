"""The life and the static safety of the worst block."""

from functools import partial

from ...core.formulas.symbols import Symbol
from ...core.model.case import Case
from ...core.model.checks import Settled
from ...core.model.equations import Equation
from ...core.model.steps import Method, Unavailable
from ...core.model.tables import ChoiceTable
from ...core.words.text import Text
from ..limits.life.equations import REQUIRED_LIVES, in_hours
from ..limits.life.symbols import L_req, L_req_km
from ..limits.speed_and_load.equations import is_unsafe
from ..limits.speed_and_load.symbols import f_s
from ..press.equations import has_curves
from ..shared.sources import ASSUMPTION, DEFINITION, DERIVED, ROLLVIS, THK_GUIDES, derived_from
from . import messages as say
from .load_equations import has_one_rail, require_a_motion
from .symbols import (
    AT_THE_START,
    CORNERS,
    FORCE_AT,
    LOADS,
    MASS_AT,
    C_0_guide,
    C_guide,
    L_basis,
    L_guide,
    L_h_guide,
    P_guide_m,
    P_guide_max,
    P_mean,
    P_ramp_i,
    f_s_guide,
    f_w_guide,
    guide_basis,
    l_blocks,
    l_rails,
    l_travel,
    l_travel_i,
    rolling_element,
    topic,
)

_THK = THK_GUIDES.whole
_POWERS = {"ball": ("3", "1/3"), "roller": ("10/3", "3/10")}

topic.stand_in("guide-load-default", f_w_guide, "f_w", ASSUMPTION)
TRAVEL = topic.equation("travel-of-phase", l_travel_i, "n_i * P_h * t_i", DERIVED)
WHOLE_TRAVEL = topic.define("travel-of-cycle", l_travel, "sum(l_travel_i)", DEFINITION)
RAMP = topic.equation(
    "block-load-ramp",
    P_ramp_i[1],
    "(min(P_1_from_i, P_1_i) + 2 * max(P_1_from_i, P_1_i)) / 3",
    derived_from(ROLLVIS),
    empirical=True,
)
MEANS = {
    kind: topic.equation(
        f"block-mean-{kind}",
        P_mean[1],
        f"(sum(P_1_i**({power}) * l_travel_i) / l_travel)**({root})",
        _THK,
        empirical=True,
    )
    for kind, (power, root) in _POWERS.items()
}
LIVES = {
    kind: topic.equation(
        f"guide-life-{kind}", L_guide, f"(C_guide / (f_w_guide * P_guide_m))**({power}) * L_basis", _THK, empirical=True
    )
    for kind, (power, _) in _POWERS.items()
}
BASES = ChoiceTable(DEFINITION, {"50 km": 50, "100 km": 100}, "km")
HOURS = topic.equation("guide-life-hours", L_h_guide, "L_guide / l_travel * t_total", DERIVED)
SAFETY = topic.equation("guide-safety", f_s_guide, "C_0_guide / P_guide_max", _THK)


def _largest(id: str, symbol: Symbol, formula: str, *terms: str) -> dict[int, Equation]:
    """By the number of outer blocks."""
    listed = {count: ", ".join(term.format(j) for j in [*CORNERS][:count] for term in terms) for count in (2, 4)}
    return {n: topic.equation(f"{id}-{n}", symbol, formula.format(one), DEFINITION) for n, one in listed.items()}


WORST_MEAN = _largest("worst-block", P_guide_m, "max({})", "P_mean_{}")
LARGEST = _largest("largest-block-load", P_guide_max, "largest(max({}))", "P_{}_i")
LARGEST_OF_ENDS = _largest("largest-block-load-of-ramps", P_guide_max, "largest(max({}))", "P_{}_from_i", "P_{}_i")


def _loads_ramp(case: Case) -> bool:
    """A force on the screw's axis does not reach the blocks."""
    return has_curves(case) and any(map(case.given, FORCE_AT))


def _outer_blocks(case: Case) -> int:
    return 2 if has_one_rail(case) else 4


def _mean_load(j: int, case: Case) -> Method:
    load = P_ramp_i[j] if _loads_ramp(case) else LOADS.equivalent[j]
    return MEANS[case.choice(rolling_element)].applied({P_mean[1]: P_mean[j], LOADS.equivalent[1]: load})


for _j in CORNERS:
    topic.apply(RAMP, {one[1]: one[_j] for one in (P_ramp_i, LOADS.equivalent, AT_THE_START.equivalent)})
    topic.rule(P_mean[_j])(partial(_mean_load, _j))


@topic.rule(l_travel_i)
def travels(case: Case) -> Method:
    require_a_motion(case)
    return TRAVEL


topic.rule(P_guide_m)(lambda case: WORST_MEAN[_outer_blocks(case)])
topic.rule(L_basis)(lambda case: BASES.look_up(case, guide_basis))


@topic.rule(P_guide_max)
def largest_load(case: Case) -> Method:
    if case.holds("N_per_rail > 2", shown=False):
        case.note(say.OUTER_BLOCKS)
    return (LARGEST_OF_ENDS if _loads_ramp(case) else LARGEST)[_outer_blocks(case)]


def _is_unloaded(case: Case, load: Symbol) -> bool:
    return case.gap(load) is None and case.holds(f"{load.name} == 0", shown=False)


def _unless_unloaded(load: Symbol, equation: Equation, case: Case) -> Method:
    if _is_unloaded(case, load):
        raise Unavailable("unlimited", say.UNLOADED)
    return equation


topic.rule(L_guide)(lambda case: _unless_unloaded(P_guide_m, LIVES[case.choice(rolling_element, shown=False)], case))
topic.rule(L_h_guide)(partial(_unless_unloaded, P_guide_m, HOURS))
topic.rule(f_s_guide)(partial(_unless_unloaded, P_guide_max, SAFETY))


@topic.remark
def warn_of_a_heavy_block_load(case: Case) -> None:
    if case.given(C_guide) and case.holds("P_guide_max > C_guide / 2"):
        case.warn(say.HEAVY_LOAD(force=case.shown(P_guide_max), rating=case.shown(C_guide)))


def is_rated(case: Case) -> bool:
    return case.given(C_guide) or case.given(C_0_guide)


@topic.check(
    "guide_life",
    Text("Life of the guides", "Lebensdauer der Führung"),
    say.LARGER_BLOCKS,
    stated_by=lambda case: is_rated(case) and any(map(case.given, REQUIRED_LIVES)),
    essential=is_rated,
    levers=[C_guide],
    optional=True,
)
def lasts(case: Case) -> str | Settled:
    if _is_unloaded(case, P_guide_m):
        case.need(next((one for one in REQUIRED_LIVES if case.given(one)), L_req))
        return Settled(True, say.UNLOADED)
    if in_hours(case):
        return "L_req_h <= f_r * L_h_guide / f_N"
    return "L_req_km <= f_r * L_guide" if case.given(L_req_km) else "L_req * P_h <= f_r * L_guide"


@topic.check(
    "guide_static",
    Text("Static safety of the guides", "Statische Sicherheit der Führung"),
    say.LARGER_BLOCKS,
    stated_by=is_rated,
    levers=[C_0_guide],
    optional=True,
)
def bears(case: Case) -> str | Settled:
    if _is_unloaded(case, P_guide_max):
        return Settled(True, say.UNLOADED)
    return "1 <= f_s_guide" if is_unsafe(case, f_s) else "f_s <= f_s_guide"


topic.only_if(
    lambda case: any(map(case.given, (C_guide, C_0_guide, l_blocks, l_rails, *MASS_AT))), P_guide_max, P_guide_m
)
topic.only_if(lambda case: case.given(C_guide), L_guide, L_h_guide)
topic.only_if(lambda case: case.given(C_0_guide), f_s_guide)
topic.headline(P_guide_max, L_guide)
topic.unchecked(say.NOT_CHECKED, unless=[C_guide, C_0_guide])
