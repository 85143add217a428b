"""Fatigue life, and the load rating that a required life needs."""

from collections.abc import Iterator
from functools import partial

from ....core.formulas.symbols import Symbol
from ....core.message import Message
from ....core.model.case import Case
from ....core.model.checks import Settled
from ....core.model.equations import Equation
from ....core.model.points import decide
from ....core.model.steps import Method, Unavailable
from ....core.model.tables import BandTable
from ....core.words.readings import OtherReading
from ....core.words.text import Text
from ...geometry.equations import is_sliding
from ...load.duty.equations import require_duty, rolls_under_a_duty, weight
from ...load.duty.messages import LOAD_DIRECTIONS
from ...load.duty.symbols import F_m, F_max, load_directions
from ...load.phases.symbols import q_i, s_i, share_i
from ...shared.sources import DEFINITION, DERIVED, EICHENBERGER, ROLLVIS, TWO_DIRECTIONS, derived_from
from ..preload.equations import is_preloaded
from ..preload.symbols import C, F_ma_1, F_ma_2
from . import messages as say
from .symbols import (
    L_10,
    C_req,
    C_req_rev,
    C_rev,
    F_ma,
    L_cycle,
    L_h,
    L_half_1,
    L_half_2,
    L_hm,
    L_hN,
    L_km,
    L_m,
    L_req,
    L_req_cycles,
    L_req_h,
    L_req_km,
    L_req_strokes,
    L_req_years,
    f_N,
    f_r,
    rating_basis,
    reliability,
    share_of_year,
    t_machine,
    t_screw,
    topic,
)

REQUIRED_LIVES = (L_req_h, L_req_km, L_req, L_req_cycles, L_req_strokes, L_req_years)

UTILISATION = topic.equation("utilisation-factor", f_N, "t_screw / t_machine", ROLLVIS.whole)
RATING_PER_REVOLUTION = topic.define("rating-basis", C_rev, "C * cbrt('25.4 mm' / P_h)", DERIVED)
NOMINAL_LIFE = topic.equation(
    "life",
    L_10,
    "(C / (f_w * F_m))**3 * '1e6 rev' * N_screws**(-9/10)",
    EICHENBERGER.at("$f_w$ added here", "$f_w$ hier ergänzt"),
    empirical=True,
)
BOTH_HALVES = topic.equation(
    "life-of-halves",
    L_10,
    "(L_10_1**(-10/9) + L_10_2**(-10/9))**(-9/10) * N_screws**(-9/10)",
    ROLLVIS.whole,
    empirical=True,
)
HOURS = topic.equation("life-hours", L_h, "L_10 / n_m", EICHENBERGER.whole)
DISTANCE = topic.equation("life-distance", L_km, "L_10 * P_h", TWO_DIRECTIONS.whole)
MODIFIED = topic.equation("life-modified", L_m, "f_r * L_10", ROLLVIS.whole)
MODIFIED_HOURS = topic.equation("life-modified-hours", L_hm, "f_r * L_h", ROLLVIS.whole)
MACHINE_HOURS = topic.equation("life-machine-hours", L_hN, "L_hm / f_N", ROLLVIS.whole)
REQUIRED_BY_HOURS = topic.equation("required-by-hours", L_req, "L_req_h * f_N * n_m", DERIVED)
REQUIRED_BY_YEARS = topic.equation("required-by-years", L_req_h, "L_req_years / '1 year' * t_year", DEFINITION)
REQUIRED_BY_YEARS_SHARE = topic.equation("required-by-years-share", L_req_h, "L_req_years * share_of_year", DEFINITION)
REQUIRED_BY_DISTANCE = topic.equation("required-by-distance", L_req, "L_req_km / P_h", DERIVED)
REQUIRED_BY_CYCLES = topic.equation("required-by-cycles", L_req, "L_req_cycles * L_cycle", DERIVED)
CYCLE_BY_TIME = topic.equation("cycle-revolutions", L_cycle, "n_m * t_total", DERIVED)
CYCLE_BY_TRAVEL = topic.equation("cycle-revolutions-by-travel", L_cycle, "s_total / P_h", DERIVED)
LOAD_OF_HALVES = topic.define("load-of-halves", F_ma, "(F_ma_1**(10/3) + F_ma_2**(10/3))**(3/10)", DERIVED)
REQUIRED_RATING = topic.equation(
    "required-rating", C_req, "f_w * F_m * cbrt(L_req * N_screws**(9/10) / (f_r * '1e6 rev'))", derived_from(ROLLVIS)
)
REQUIRED_PER_INCH = topic.equation("required-rating-basis", C_req, "C_req_rev / cbrt('25.4 mm' / P_h)", DERIVED)
RELIABILITY_FACTORS = BandTable(
    ROLLVIS.at("fig. 14", "Bild 14"), [90, 95, 96, 97, 98, 99], [1, 0.62, 0.53, 0.44, 0.33, 0.21], "%"
)


def _per_inch(case: Case) -> bool:
    return case.choice(rating_basis, shown=False) == "1e6 in"


def _is_unlimited(case: Case, life: Symbol) -> bool:
    gap = case.gap(life)
    return gap is not None and gap.cause == "unlimited"


def _life_under(load: Symbol, life: Symbol, case: Case) -> Method:
    if case.gap(load) is None and decide(case.value(load) == 0):
        raise Unavailable("unlimited", say.UNLIMITED)
    of_one = NOMINAL_LIFE if life is L_10 else NOMINAL_LIFE.plain
    return of_one.applied({F_m: load, L_10: life, C: C_rev if _per_inch(case) else C})


for _load, _life in ((F_ma_1, L_half_1), (F_ma_2, L_half_2)):
    topic.apply(NOMINAL_LIFE.plain, {F_m: _load, L_10: _life})
    topic.rule(_life)(partial(_life_under, _load, _life))


@topic.rule(L_10)
def nominal_life(case: Case) -> Method:
    if not is_preloaded(case):
        return _life_under(F_m, L_10, case)
    for idle, working in ((F_ma_1, F_ma_2), (F_ma_2, F_ma_1)):
        if case.gap(idle) is None and case.holds(f"{idle.name} == 0", shown=False):
            case.holds(f"{idle.name} == 0")
            return _life_under(working, L_10, case)
    return BOTH_HALVES


def _unless_unlimited(equation: Equation, case: Case) -> Method:
    if _is_unlimited(case, L_10):
        case.need(L_10)
    return equation


for _equation in (HOURS, DISTANCE, MODIFIED, MODIFIED_HOURS, MACHINE_HOURS):
    topic.rule(_equation.symbol)(partial(_unless_unlimited, _equation))


@topic.rule(f_N)
def utilisation_factor(case: Case) -> Method | None:
    return UTILISATION if case.given(t_screw) or case.given(t_machine) else None


@topic.rule(f_r)
def reliability_factor(case: Case) -> Method:
    if not case.given(reliability):
        case.need(F_m)  # without a load there is no life for it to modify
    return RELIABILITY_FACTORS.look_up(case, reliability)


def in_hours(case: Case) -> bool:
    return case.given(L_req_h) or case.given(L_req_years)


@topic.instead(L_req_h, lambda case: case.given(L_req_years))
def required_hours(case: Case) -> Method:
    return REQUIRED_BY_YEARS_SHARE if case.given(share_of_year) else REQUIRED_BY_YEARS


@topic.rule(L_req)
def required_revolutions(case: Case) -> Method | None:
    for counted, meaning in ((L_req_cycles, say.ONE_CYCLE), (L_req_strokes, say.ONE_STROKE)):
        if case.given(counted):
            case.assume(meaning)
            return REQUIRED_BY_CYCLES.applied({L_req_cycles: counted})
    return REQUIRED_BY_HOURS if in_hours(case) else REQUIRED_BY_DISTANCE if case.given(L_req_km) else None


@topic.rule(L_cycle)
def revolutions_in_a_cycle(case: Case) -> Method:
    require_duty(case)
    if case.given(q_i) or case.given(share_i):
        raise Unavailable("undefined", say.SHARES_ALONE, [s_i.key])
    return CYCLE_BY_TRAVEL if weight(case) is s_i else CYCLE_BY_TIME


def _required_rating(rating: Symbol, case: Case) -> Method:
    return REQUIRED_RATING.applied({C_req: rating, F_m: F_ma if is_preloaded(case) else F_m})


topic.apply(REQUIRED_RATING, {C_req: C_req_rev})
topic.rule(C_req_rev)(partial(_required_rating, C_req_rev))
topic.rule(C_req)(lambda case: REQUIRED_PER_INCH if _per_inch(case) else _required_rating(C_req, case))


def _long_enough(case: Case) -> str:
    return "L_req_h <= L_hN" if in_hours(case) else "L_req <= L_m"


@topic.check(
    "life",
    Text("Life", "Lebensdauer"),
    Text("Choose a nut with a higher rating, or lower the loads.", "Höhere Tragzahl wählen oder die Lasten senken."),
    stated_by=REQUIRED_LIVES,
    essential=rolls_under_a_duty,
    levers=[C],
)
def lasts(case: Case) -> str | Settled:
    if _is_unlimited(case, L_10):
        case.need(next((life for life in REQUIRED_LIVES if case.given(life)), L_req))
        return Settled(True, say.UNLIMITED)
    return _long_enough(case)


@topic.remark
def state_limits_of_the_method(case: Case) -> None:
    if case.gap(L_10) is None or case.gap(C_req) is None:
        case.note(say.LIMITS_OF_THE_METHOD)
    for rating in (C, C_rev) if _per_inch(case) else (C,):
        if not is_sliding(case) and case.holds(f"F_max > {rating.name} / 2"):
            case.warn(say.HEAVY_LOAD(force=case.shown(F_max), rating=case.shown(rating)))
            break


@topic.reading(settled_by=[load_directions])
def both_load_directions(case: Case) -> Iterator[OtherReading]:
    if rolls_under_a_duty(case) and not is_preloaded(case):
        yield LOAD_DIRECTIONS({load_directions: "combined"})


@topic.reading(settled_by=[rating_basis])
def rating_for_inches(case: Case) -> Iterator[OtherReading]:
    typed_unit = case.typed(C).typed_unit if case.given(C) else None
    if typed_unit and typed_unit.label in ("lbf", "kip"):
        yield say.INCH_RATING({rating_basis: "1e6 in"})


@topic.remark
def warn_of_two_utilisations(case: Case) -> None:
    if case.given(f_N) and (times := [time.key for time in (t_screw, t_machine) if case.given(time)]):
        case.warn(say.TWO_UTILISATIONS(value=case.shown(f_N), keys=", ".join(times)))


topic.guard(
    t_screw,
    "t_screw <= t_machine",
    Message(
        "the screw cannot be in use for longer than the machine",
        "die Spindel kann nicht länger im Einsatz sein als die Maschine",
    ),
)
topic.headline(L_10, L_h)
topic.headline(L_hm, L_hN, unless="repeated")
topic.headline(L_km, C_req)
topic.study_sensitivity(L_h, L_10)
