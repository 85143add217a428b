"""The symbols, choices and keys of this topic."""

from ....core.formulas.symbols import FRACTION, NON_NEGATIVE, Domain
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import LIFE
from ..preload import symbols as preload

topic = Topic(LIFE, builds_on=[preload.topic])

rating_basis = topic.choice(
    "nut.rating_basis",
    Text("Basis of the rating", "Bezug der Tragzahl"),
    {"1e6 rev": Text("10⁶ revolutions", "10⁶ Umdrehungen"), "1e6 in": Text("10⁶ inches of travel", "10⁶ Zoll Weg")},
    default="1e6 rev",
    aliases={"1e6 U": "1e6 rev", "10^6 rev": "1e6 rev", "10^6 U": "1e6 rev", "10^6 in": "1e6 in", "1e6 inch": "1e6 in"},
)
f_w = topic.symbol("f_w", "", "Load factor", "Lastfaktor", key="factors.load", default=1)
f_N = topic.symbol("f_N", "", "Utilisation factor", "Nutzfaktor", key="factors.utilisation", default=1, domain=FRACTION)
t_screw = topic.symbol(
    "t_screw", "h", "Time in use of the screw", "Einsatzdauer des Triebs", key="factors.screw_time", likely=(1, 1e6)
)
t_machine = topic.symbol(
    "t_machine",
    "h",
    "Planned time in use of the machine",
    "Einsatzdauer der Maschine",
    key="factors.machine_time",
    likely=(1, 1e6),
)
reliability = topic.symbol(
    "reliability",
    "%",
    "Reliability",
    "Zuverlässigkeit",
    key="requirements.reliability",
    default=90,
    domain=Domain(0.9, 0.99),
    shown="S",
)
_REQUIRED = ("Required life", "Geforderte Lebensdauer")
L_req_h = topic.symbol("L_req_h", "h", *_REQUIRED, key="requirements.life", shown="L_h,req", usual=(20, 1e6))
L_req_km = topic.symbol("L_req_km", "km", *_REQUIRED, key="requirements.life", shown="L_km,req", likely=(1, 1e6))
L_req = topic.symbol(
    "L_req",
    "rev",
    "Required revolutions",
    "Geforderte Umdrehungen",
    key="requirements.life",
    domain=NON_NEGATIVE,
    usual=(1e4, 1e12),
)

L_req_cycles = topic.symbol("L_req_cycles", "cycles", *_REQUIRED, key="requirements.life", shown="z_req")
L_req_strokes = topic.symbol("L_req_strokes", "strokes", *_REQUIRED, key="requirements.life", shown="z_req")
L_req_years = topic.symbol(
    "L_req_years", "years", *_REQUIRED, key="requirements.life", shown="L_a,req", usual=(0.1, 60)
)
_YEARLY = ("Machine hours in a year", "Maschinenstunden im Jahr")
t_year = topic.symbol(
    "t_year",
    "h",
    *_YEARLY,
    key="requirements.hours_per_year",
    shown="t_a",
    typed_as="bare",
    usual=(200, 8784),  # above the hours of a week, which are typed here by mistake
    domain=Domain(0, 8784 * 3600, low_included=False),
)
share_of_year = topic.symbol(
    "share_of_year", "h/year", *_YEARLY, key=t_year.key, shown="t_a", domain=Domain(0, 1.003, low_included=False)
)
L_cycle = topic.symbol(
    "L_cycle", "rev", "Revolutions in one cycle", "Umdrehungen je Zyklus", domain=NON_NEGATIVE, shown="L_cyc"
)

C_rev = topic.symbol("C_rev", "N", "Rating for 10⁶ revolutions", "Tragzahl für 10⁶ Umdrehungen")
L_half_1, L_half_2 = (
    topic.symbol(
        f"L_10_{half}", "rev", f"Life of nut half {half}", f"Lebensdauer der Mutterhälfte {half}", shown=f"L_10({half})"
    )
    for half in (1, 2)
)
L_10 = topic.result("L_10", "rev", "Nominal life", "Nominelle Lebensdauer")
L_h = topic.result("L_h", "h", "Nominal life in hours", "Nominelle Lebensdauer in Stunden")
L_km = topic.result("L_km", "km", "Nominal life as a distance", "Nominelle Lebensdauer als Weg")
f_r = topic.result("f_r", "", "Reliability factor", "Zuverlässigkeitsfaktor")
L_m = topic.result("L_m", "rev", "Modified life", "Modifizierte Lebensdauer")
L_hm = topic.result("L_hm", "h", "Modified life in hours", "Modifizierte Lebensdauer in Stunden")
L_hN = topic.result("L_hN", "h", "Life in machine hours", "Lebensdauer in Maschinenstunden")
F_ma = topic.symbol(
    "F_ma", "N", "Equivalent load of both halves", "Äquivalente Belastung beider Hälften", domain=NON_NEGATIVE
)
C_req_rev = topic.symbol(
    "C_req_rev", "N", "Required rating for 10⁶ revolutions", "Nötige Tragzahl für 10⁶ Umdrehungen", domain=NON_NEGATIVE
)
C_req = topic.result("C_req", "N", "Required dynamic load rating", "Erforderliche Tragzahl", domain=NON_NEGATIVE)
