"""The symbols, choices and keys of this topic."""

from typing import Any

from ....core.formulas.symbols import NON_NEGATIVE, REAL, Domain, Symbol
from ....core.model.model import Listing
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...geometry import symbols as geometry
from ...shared.chapters import DUTY

topic = Topic(DUTY, builds_on=[geometry.topic])

PHASE = "i"
CURVE_POINT = "w"  # counts the points of the moves' force curves
SHARE = Domain(0, 1)
WHOLE, BEFORE_ZERO, AFTER_ZERO = 0, 1, 2


def each_phase(
    name: str, unit: str, en: str, de: str, domain: Domain, column: str = "", shown: str = "", **more: Any
) -> Symbol:
    key = f"duty.phase.{column}" if column else ""
    return topic.symbol(name, unit, en, de, domain=domain, key=key, shown=shown, index=PHASE, **more)


F_i = each_phase("F_i", "N", "Axial force", "Axialkraft", REAL, "force")
F_axis_i = each_phase("F_axis_i", "N", "Force on all screws", "Kraft auf alle Spindeln", REAL, shown="F_ax,i")
F_from_i = each_phase("F_from_i", "N", "Force at the start", "Kraft am Anfang", REAL, "force_from", "F_A,i")
F_to_i = each_phase("F_to_i", "N", "Force at the end", "Kraft am Ende", REAL, "force_to", "F_E,i")
M_drive_i = each_phase("M_drive_i", "N*m", "Torque as given", "Moment laut Eingabe", REAL, "torque", "M_in,i")
n_i = each_phase("n_i", "1/min", "Speed", "Drehzahl", REAL, "speed")
v_i = each_phase("v_i", "mm/min", "Feed rate", "Vorschubgeschwindigkeit", REAL, "speed")
q_i = each_phase("q_i", "%", "Share of the cycle", "Zeitanteil", SHARE, "share")
share_i = each_phase("share_i", "%", "Share as given", "Anteil laut Eingabe", Domain(0, 1.005), shown="p_i")
t_i = each_phase("t_i", "s", "Duration", "Dauer", NON_NEGATIVE, "duration", likely=(0.001, 1e5))
s_i = each_phase("s_i", "mm", "Travel", "Weg", NON_NEGATIVE, "travel", likely=(0.01, 20000))
ramp_part_i = each_phase("ramp_part_i", "", "Side of the zero crossing", "Seite des Nulldurchgangs", REAL)


topic.text_key("duty.file", "A CSV, TSV or XLSX file of phases, or with a time column a trace")
topic.text_key("duty.phase.name", "Name of the phase")
topic.listing(
    PHASE,
    Listing(
        Text("Phases", "Phasen"),
        "duty.file",
        derived=(t_i, n_i, F_i),
        derived_note=Text(
            "They follow from the motion; the chapters derive these values.",
            "Sie folgen aus der Bewegung; die Kapitel leiten diese Werte her.",
        ),
        hidden=(ramp_part_i,),
        labels_note=Text(
            "A ramp that changes sign is split at zero into the rows a and b.",
            "Eine Rampe mit Vorzeichenwechsel ist am Nulldurchgang in die Zeilen a und b geteilt.",
        ),
        typed_for={share_i: q_i, F_axis_i: F_i},
    ),
)
