"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import NON_NEGATIVE, Domain
from ....core.model.case import Case
from ....core.model.points import decide
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...load.moves import symbols as moves
from ...load.phases.symbols import PHASE
from ...shared.chapters import PRELOAD

topic = Topic(PRELOAD, builds_on=[moves.topic])

C = topic.symbol(
    "C",
    "N",
    "Dynamic load rating",
    "Dynamische Tragzahl",
    key="nut.dynamic_load_rating",
    usual=(100, 2e7),
    typical=20000,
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


def states_preload(case: Case) -> bool:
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
    default=lambda case: "double-nut" if states_preload(case) else "none",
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
