"""The symbols, choices and keys of this topic."""

from typing import Any

from ....core.formulas.symbols import NON_NEGATIVE, Symbol
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import DUTY
from ..motion import symbols as motion
from ..phases.symbols import SHARE, each_phase

topic = Topic(DUTY, builds_on=[motion.topic])

load_directions = topic.choice(
    "method.load_directions",
    Text("Two load directions", "Zwei Lastrichtungen"),
    {"larger": Text("the larger counts", "die größere zählt"), "combined": Text("combined", "kombiniert")},
    default="larger",
    aliases={"größere": "larger", "größer": "larger"},
)
u_i = each_phase("u_i", "", "Part of the phase on this side of zero", "Anteil auf dieser Seite der Null", SHARE)
F_peak_i = each_phase("F_peak_i", "N", "Peak force", "Spitzenkraft", NON_NEGATIVE, shown="F_pk,i")
t_total = topic.symbol("t_total", "s", "Duration of the cycle", "Dauer des Zyklus", shown="t_tot")
s_total = topic.symbol("s_total", "mm", "Travel of the cycle", "Weg des Zyklus", shown="s_tot")
share_total = topic.symbol("share_total", "%", "Sum of the shares", "Summe der Anteile", shown="p_tot")


def _load(name: str, en: str, de: str, shown: str = "", **more: Any) -> Symbol:
    return topic.result(name, "N", en, de, domain=NON_NEGATIVE, shown=shown, **more)


F_max = _load("F_max", "Largest axial force", "Größte Axialkraft", usual=(1, 2e7))
n_max = topic.result("n_max", "1/min", "Highest speed", "Höchste Drehzahl", domain=NON_NEGATIVE, usual=(0.1, 15000))
n_m = topic.result("n_m", "1/min", "Mean speed", "Mittlere Drehzahl", domain=NON_NEGATIVE)
F_mean = _load("F_mean", "Equivalent load, both directions alike", "Äquivalente Belastung, beide Richtungen gleich")
F_m_pos = _load("F_m_pos", "Equivalent load, positive direction", "Äquivalente Belastung, positive Richtung", "F_m,+")
F_m_neg = _load("F_m_neg", "Equivalent load, negative direction", "Äquivalente Belastung, negative Richtung", "F_m,−")
F_m = _load("F_m", "Equivalent load", "Äquivalente Belastung")
