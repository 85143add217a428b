"""The preload, the load at which it lifts off, and what each nut half carries."""

from functools import partial

from ...core.case import Case, by_range
from ...core.checks import Settled
from ...core.points import decide
from ...core.steps import Method, inapplicable
from ...core.symbols import NON_NEGATIVE, Domain
from ...core.text import Text
from ..duty.equations import CubicMean, F_max, cubic_mean
from ..library import PRELOAD as topic
from ..phases.equations import PHASE, F_i
from ..sources import DERIVED, HIWIN, ISO, ROLLVIS

C = topic.symbol(
    "C", "N", "Dynamic load rating", "Dynamische Tragzahl", key="nut.dynamic_load_rating", usual=(100, 2e7)
)
F_pr = topic.result("F_pr", "N", "Preload", "Vorspannkraft", key="nut.preload", domain=NON_NEGATIVE)
preload_ratio = topic.symbol(
    "preload_ratio",
    "%",
    "Preload as a share of $C$",
    "Vorspannung als Anteil von $C$",
    key="nut.preload",
    default=5,
    domain=Domain(0, 1),
    shown="x_pr",
    usual=(0.5, 15),
)
preload_rule = topic.choice(
    "nut.preload",
    Text("Preload is set", "Vorspannung bemessen"),
    {
        "backlash-free": Text("for freedom from backlash", "auf Spielfreiheit"),
        "equivalent-load": Text("by the equivalent load", "nach der äquivalenten Belastung"),
    },
    aliases={"spielfrei": "backlash-free", "äquivalente belastung": "equivalent-load"},
)


def _states_preload(case: Case) -> bool:
    amounts = (item for item in (F_pr, preload_ratio) if case.given(item))
    return case.given(preload_rule) or any(decide(case.value(item) > 0) for item in amounts)


preload_type = topic.choice(
    "nut.preload_type",
    Text("Way of preloading", "Art der Vorspannung"),
    {
        "none": Text("none", "keine"),
        "four-point": Text("four-point contact", "4-Punkt-Kontakt"),
        "shifted-lead": Text("shifted lead", "versetztes Gewinde"),
        "two-start": Text("two-start thread", "zweigängiges Gewinde"),
        "double-nut": Text("double nut", "Doppelmutter"),
        "split-nut": Text("split nut", "geteilte Mutter"),
    },
    default=lambda case: "double-nut" if _states_preload(case) else "none",
    aliases={
        **dict.fromkeys(["ohne", "spielbehaftet", "spielbehaftete einzelmutter", "mit spiel"], "none"),
        **dict.fromkeys(["vierpunkt", "vierpunktkontakt", "4-punkt", "4-point", "4-punkt-kugelkontakt"], "four-point"),
        "steigungsversatz": "shifted-lead",
        "zweigängig": "two-start",
        "doppel-kugelgewindemutter": "double-nut",
    },
)
preload_split = topic.choice(
    "method.preload_split",
    Text("Load on the nut halves", "Belastung der Mutterhälften"),
    {"linear": Text("linear (Rollvis)", "linear (Rollvis)"), "iso": Text("ISO, after HIWIN", "ISO, nach HIWIN")},
    default="linear",
)
backlash_free = topic.choice(
    "requirements.backlash_free",
    Text("Free of backlash", "Spielfreiheit"),
    {"true": Text("up to the largest force", "bis zur größten Kraft")},
    aliases={"yes": "true", "ja": "true", "wahr": "true"},
)
F_free = topic.symbol(
    "F_free", "N", "Force up to which no backlash is allowed", "Spielfrei geforderte Kraft", key=backlash_free.key
)
F_lim = topic.result("F_lim", "N", "Lift-off load", "Grenzlast (Abhebekraft)", domain=NON_NEGATIVE)
F_1_i, F_2_i = (
    topic.symbol(
        f"F_half_{half}_i",
        "N",
        f"Load on nut half {half}",
        f"Belastung der Mutterhälfte {half}",
        domain=NON_NEGATIVE,
        shown=f"F_({half}),i",
        index=PHASE,
    )
    for half in (1, 2)
)
F_ma_1, F_ma_2 = (
    topic.result(
        f"F_ma_{half}",
        "N",
        f"Equivalent load of nut half {half}",
        f"Mittlere Belastung der Mutterhälfte {half}",
        domain=NON_NEGATIVE,
        shown=f"F_ma({half})",
    )
    for half in (1, 2)
)
F_half_max = topic.symbol(
    "F_half_max", "N", "Largest load on a nut half", "Größte Belastung einer Mutterhälfte", shown="F_h,max"
)

SHARE_OF_RATING = topic.equation("preload-share", F_pr, "preload_ratio * C", ROLLVIS.whole)
FROM_EQUIVALENT_LOAD = topic.equation("iso-30", F_pr, "F_mean / 2**(3/2)", ISO.eq(30))
FREE_OF_BACKLASH = topic.equation("preload-backlash-free", F_pr, "F_max / 2**(3/2)", ROLLVIS.whole)
LIFT_OFF = topic.equation("iso-33", F_lim, "2**(3/2) * F_pr", ISO.eq(33))

_LOADED, _RELIEVED = ("0 <= F_i", "F_i < F_lim"), ("F_i < 0", "abs(F_i) < F_lim")
_EXCHANGED = Text(
    "The consulted text exchanges the preload and the external force; as it reads, the halves are not in equilibrium.",
    "Der eingesehene Text vertauscht Vorspannkraft und äußere Kraft; so gelesen fehlt den Hälften das Gleichgewicht.",
)
_ISO_SPLIT = HIWIN.at("giving ISO 3408-5", "nach ISO 3408-5")
LINEAR_LOADED = topic.equation(
    "half-linear", F_1_i, "F_pr + 0.65 * F_i", ROLLVIS.whole, valid=_LOADED, correction=_EXCHANGED, empirical=True
)
LINEAR_RELIEVED = topic.equation(
    "half-linear-relieved", F_1_i, "F_pr - 0.35 * abs(F_i)", ROLLVIS.whole, valid=_RELIEVED, correction=_EXCHANGED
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

_NO_PRELOAD = Text("The nut is not preloaded.", "Die Mutter ist nicht vorgespannt.")
_FOUR_POINT = Text(
    "The four-point nut is treated as two preloaded halves; the sources give this model for two-point contact only.",
    "Die 4-Punkt-Mutter ist wie zwei vorgespannte Hälften behandelt; die Quellen nennen das nur für 2-Punkt-Kontakt.",
)
_LIFTS_OFF = Text(
    "{force} exceeds the lift-off load {limit}: one nut half is unloaded there, and the preload is lost.",
    "{force} übersteigt die Grenzlast {limit}: Eine Mutterhälfte ist dann entlastet, die Vorspannung aufgehoben.",
)


def is_preloaded(case: Case) -> bool:
    if case.choice(preload_type, shown=False) == "none":
        return False
    return case.gap(F_pr) is not None or case.holds("F_pr > 0", shown=False)


def require_preload(case: Case) -> None:
    if not is_preloaded(case):
        raise inapplicable(_NO_PRELOAD)


@topic.rule(F_pr)
def preload(case: Case) -> Method:
    if case.choice(preload_type, shown=False) == "none":
        raise inapplicable(_NO_PRELOAD)
    if not case.given(preload_rule):
        return SHARE_OF_RATING
    if case.choice(preload_rule) == "equivalent-load":
        return FROM_EQUIVALENT_LOAD
    return FREE_OF_BACKLASH.applied({F_max: F_free}) if case.given(F_free) else FREE_OF_BACKLASH


@topic.rule(F_lim)
def lift_off(case: Case) -> Method:
    if _states_preload(case) and case.choice(preload_type, shown=False) == "none":
        case.refuse(F_pr.key, f'contradicts {preload_type.key} = "none"; remove one of the two')
    require_preload(case)
    return LIFT_OFF


@topic.rule(F_1_i)
def first_half(case: Case) -> Method:
    require_preload(case)
    case.need(F_i, F_lim)
    if case.choice(preload_type, shown=False) == "four-point":
        case.assume(_FOUR_POINT)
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
        return Settled(False, _NO_PRELOAD)
    return "F_free <= F_lim" if case.given(F_free) else "F_max <= F_lim"


@topic.remark
def warn_of_lift_off(case: Case) -> None:
    if case.holds("F_max > F_lim"):
        case.warn(_LIFTS_OFF(force=case.shown(F_max), limit=case.shown(F_lim)))


topic.headline(F_pr)
