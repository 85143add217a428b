"""The preload, the load at which it lifts off, and what each nut half carries."""

from functools import partial

from ....core.message import Message
from ....core.model.case import Case, by_range
from ....core.model.checks import Settled
from ....core.model.steps import Method, inapplicable
from ....core.words.text import Text
from ...load.duty.equations import CubicMean, cubic_mean
from ...load.duty.symbols import F_max
from ...load.phases.symbols import F_i
from ...shared.sources import DERIVED, HIWIN, ISO, ROLLVIS
from . import messages as say
from .symbols import (
    F_1_i,
    F_2_i,
    F_free,
    F_half_max,
    F_lim,
    F_ma_1,
    F_ma_2,
    F_pr,
    backlash_free,
    preload_ratio,
    preload_rule,
    preload_split,
    preload_type,
    states_preload,
    topic,
)

SHARE_OF_RATING = topic.equation("preload-share", F_pr, "preload_ratio * C", ROLLVIS.whole)
FROM_EQUIVALENT_LOAD = topic.equation("iso-30", F_pr, "F_mean / 2**(3/2)", ISO.eq(30))
FREE_OF_BACKLASH = topic.equation("preload-backlash-free", F_pr, "F_max / 2**(3/2)", ROLLVIS.whole)
LIFT_OFF = topic.equation("iso-33", F_lim, "2**(3/2) * F_pr", ISO.eq(33))

_LOADED, _RELIEVED = ("0 <= F_i", "F_i < F_lim"), ("F_i < 0", "abs(F_i) < F_lim")
_ISO_SPLIT = HIWIN.at("giving ISO 3408-5", "nach ISO 3408-5")
LINEAR_LOADED = topic.equation(
    "half-linear", F_1_i, "F_pr + 0.65 * F_i", ROLLVIS.whole, valid=_LOADED, correction=say.EXCHANGED, empirical=True
)
LINEAR_RELIEVED = topic.equation(
    "half-linear-relieved", F_1_i, "F_pr - 0.35 * abs(F_i)", ROLLVIS.whole, valid=_RELIEVED, correction=say.EXCHANGED
)
ISO_LOADED = topic.equation("half-iso", F_1_i, "F_pr * (1 + F_i / F_lim)**(3/2)", _ISO_SPLIT, valid=_LOADED)
ISO_RELIEVED = topic.equation(
    "half-iso-relieved", F_1_i, "F_pr * (1 + abs(F_i) / F_lim)**(3/2) - abs(F_i)", _ISO_SPLIT, valid=_RELIEVED
)
LIFTED = topic.equation("half-lifted", F_1_i, "max(F_i, 0)", ROLLVIS.whole, valid=["abs(F_i) >= F_lim"])
OTHER_HALF = topic.define("half-equilibrium", F_2_i, "F_half_1_i - F_i", DERIVED)
HALF_MEANS = [
    cubic_mean(topic, f"mean-half-{half}", mean, f"F_half_{half}_i", (ROLLVIS.whole, ROLLVIS.whole))
    for half, mean in ((1, F_ma_1), (2, F_ma_2))
]
SPLITS = {"linear": (LINEAR_LOADED, LINEAR_RELIEVED), "iso": (ISO_LOADED, ISO_RELIEVED)}


def is_preloaded(case: Case) -> bool:
    if case.choice(preload_type, shown=False) == "none":
        return False
    return case.gap(F_pr) is not None or case.holds("F_pr > 0", shown=False)


def require_preload(case: Case) -> None:
    if not is_preloaded(case):
        raise inapplicable(say.NO_PRELOAD)


@topic.rule(F_pr)
def preload(case: Case) -> Method:
    if case.choice(preload_type, shown=False) == "none":
        raise inapplicable(say.NO_PRELOAD)
    if not case.given(preload_rule):
        return SHARE_OF_RATING
    if case.choice(preload_rule) == "equivalent-load":
        return FROM_EQUIVALENT_LOAD
    return FREE_OF_BACKLASH.applied({F_max: F_free}) if case.given(F_free) else FREE_OF_BACKLASH


@topic.rule(F_lim)
def lift_off(case: Case) -> Method:
    if states_preload(case) and case.choice(preload_type, shown=False) == "none":
        case.refuse(
            F_pr.key,
            Message(
                'contradicts {key} = "none"; remove one of the two',
                'widerspricht {key} = "none"; eines von beiden entfernen',
                key=preload_type.key,
            ),
        )
    require_preload(case)
    return LIFT_OFF


@topic.rule(F_1_i)
def first_half(case: Case) -> Method:
    require_preload(case)
    case.need(F_i, F_lim)
    if case.choice(preload_type, shown=False) == "four-point":
        case.assume(say.FOUR_POINT)
    return by_range(case, *SPLITS[case.choice(preload_split)], LIFTED)


def _half_mean(mean: CubicMean, case: Case) -> Method:
    require_preload(case)
    return mean(case)


for _mean in HALF_MEANS:
    topic.rule(_mean.by_share.symbol)(partial(_half_mean, _mean))


topic.apply(LINEAR_LOADED, {F_1_i: F_half_max, F_i: F_max})


@topic.rule(F_half_max)
def largest_half_load(case: Case) -> Method:
    equation = SPLITS[case.choice(preload_split)][0] if case.holds("F_max < F_lim") else LIFTED
    return equation.applied({F_1_i: F_half_max, F_i: F_max})


@topic.check(
    "backlash_free",
    Text("Free of backlash", "Spielfreiheit"),
    Text("Preload the nut more.", "Die Mutter stärker vorspannen."),
    stated_by=[backlash_free, F_free],
    levers=[F_pr, preload_ratio],
)
def stays_preloaded(case: Case) -> str | Settled:
    if not case.given(F_free):
        case.choice(backlash_free, shown=False)
    if not is_preloaded(case):
        return Settled(False, say.NO_PRELOAD)
    return "F_free <= F_lim" if case.given(F_free) else "F_max <= F_lim"


@topic.remark
def warn_of_lift_off(case: Case) -> None:
    """A design that names the force up to which it needs no backlash has allowed for the larger ones."""
    if case.holds("F_max > F_lim"):
        lifts_off = say.LIFTS_OFF(force=case.shown(F_max), limit=case.shown(F_lim))
        (case.assume if case.given(F_free) else case.warn)(lifts_off)


topic.headline(F_pr)
