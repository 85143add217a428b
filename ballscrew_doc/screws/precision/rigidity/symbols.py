"""The symbols, choices and keys of this topic."""

import math
from typing import Any

from ....core.formulas.symbols import FRACTION, NON_NEGATIVE, Symbol
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import RIGIDITY
from ..contact import symbols as contact

topic = Topic(RIGIDITY, builds_on=[contact.topic])


def _rigidity(name: str, en: str, de: str, shown: str = "", **more: Any) -> Symbol:
    return topic.result(name, "N/µm", en, de, shown=shown, **more)


l_s2 = topic.symbol(
    "l_s2",
    "mm",
    "Nut from the fixed end",
    "Abstand der Mutter vom Festlager",
    key="mounting.nut_position",
    usual=(3, 20000),
)
load_state = topic.choice(
    "mounting.load_state",
    Text("Load state of shaft and nut", "Belastungszustand"),
    {
        "tension-tension": Text("tension–tension", "Zug–Zug"),
        "compression-compression": Text("compression–compression", "Druck–Druck"),
        "tension-compression": Text("tension–compression", "Zug–Druck"),
    },
    aliases={
        "t-t": "tension-tension",
        "c-c": "compression-compression",
        **dict.fromkeys(["t-c", "c-t", "compression-tension", "druck-zug"], "tension-compression"),
    },
)
R_bearing = topic.symbol(
    "R_bearing",
    "N/µm",
    "Rigidity of all bearings together",
    "Steifigkeit aller Lager zusammen",
    key="mounting.bearing_rigidity",
    usual=(5, 50000),
)
R_req = topic.symbol(
    "R_req", "N/µm", "Required rigidity", "Geforderte Steifigkeit", key="requirements.rigidity", usual=(1, 20000)
)

R_s = _rigidity("R_s", "Rigidity of the shaft", "Steifigkeit der Spindel")
F_e = topic.result("F_e", "N", "External load", "Äußere Belastung", key="method.rigidity_load", domain=NON_NEGATIVE)
R_ns_one = topic.symbol(
    "R_ns_one",
    "N/µm",
    "Rigidity of one nut body and shaft",
    "Steifigkeit eines Mutterkörpers mit Spindel",
    shown="R_n/s,1",
)
R_ns = _rigidity("R_ns", "Rigidity of nut body and shaft", "Steifigkeit von Mutterkörper und Spindel", "R_n/s")
dl_bt = topic.result(
    "dl_bt", "µm", "Deformation of balls and tracks", "Verformung im Kugel- und Laufbahnbereich", shown="Δl_b/t"
)
R_bt = _rigidity("R_bt", "Rigidity of balls and tracks", "Steifigkeit im Kugel- und Laufbahnbereich", "R_b/t")
R_nu = _rigidity("R_nu", "Rigidity of the nut", "Steifigkeit der Mutter")
f_al = topic.symbol("f_al", "", "Correction for the load state", "Korrekturfaktor für aufgebrachte Belastung")
f_ar_b = topic.symbol("f_ar_b", "", "Adjusted correction for accuracy", "Angepasster Korrekturfaktor", shown="f′_ar")
f_ar = topic.result(
    "f_ar", "", "Correction for accuracy", "Korrekturfaktor für Genauigkeit", key="factors.accuracy", domain=FRACTION
)
R_nu_ar = _rigidity(
    "R_nu_ar",
    "Corrected rigidity of the nut",
    "Korrigierte Steifigkeit der Mutter",
    key="nut.rigidity",
    usual=(5, 30000),
)
R_bs = _rigidity("R_bs", "Rigidity of the screw", "Steifigkeit des Gewindetriebs")
R_total = _rigidity("R_total", "Rigidity with the bearings", "Steifigkeit mit Lagerung", "R_tot")
R_bracket = topic.symbol(
    "R_bracket",
    "N/µm",
    "Rigidity of the brackets of nut and bearings",
    "Steifigkeit von Mutter- und Lagerböcken",
    key="mounting.bracket_rigidity",
    neutral=math.inf,
    usual=(5, 100000),
)
