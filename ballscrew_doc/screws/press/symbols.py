"""The symbols and keys of this topic."""

from ...core.formulas.symbols import COUNT, NON_NEGATIVE, REAL, Domain, Symbol
from ...core.model.model import Listing
from ...core.model.topic import Topic
from ...core.words.text import Text
from ..drive.servo import symbols as servo
from ..load.motion.symbols import MOVE
from ..load.moves.symbols import for_its_phases, s_k, v_top_k
from ..load.phases.symbols import CURVE_POINT, PHASE
from ..shared.chapters import DRIVE, DUTY

topic = Topic(DUTY, builds_on=[servo.topic])
_drive = topic.within(DRIVE)

CURVE_KEY = "duty.move.force_curve"
BEFORE, AFTER = "before", "after"  # the links from a piece of a move to the two points of its curve around it

topic.text_key(CURVE_KEY, "In the place of force: pairs of position from the move's start and force, or a table file")
topic.listing(CURVE_POINT, Listing(Text("Force curves", "Kraftverläufe"), CURVE_KEY))
move_w = topic.symbol("move_w", "", "Move", "Fahrt", domain=COUNT, index=CURVE_POINT, shown="k_w")
x_w, F_w = (
    topic.symbol(name, unit, en, de, key=CURVE_KEY, domain=REAL, index=CURVE_POINT, shown=shown)
    for name, unit, en, de, shown in (
        ("x_curve_w", "mm", "Position from the move's start", "Lage ab dem Anfang der Fahrt", "x_w"),
        ("F_curve_w", "N", "Force against the travel", "Kraft gegen die Fahrt", "F_w"),
    )
)
F_dwell_k = topic.symbol(
    "F_dwell_k",
    "N",
    "Force held in the dwell",
    "In der Pause gehaltene Kraft",
    key="duty.move.dwell_force",
    domain=REAL,
    index=MOVE,
    shown="F_dw,k",
)

l_acc_k = topic.symbol("l_acc_k", "mm", "Travel while accelerating", "Weg beim Beschleunigen", index=MOVE)
l_dec_k = topic.symbol("l_dec_k", "mm", "Travel while decelerating", "Weg beim Verzögern", index=MOVE)
F_held_k = topic.symbol(
    "F_held_k",
    "N",
    "Load at rest after the move",
    "Last in Ruhe nach der Fahrt",
    domain=REAL,
    index=MOVE,
    shown="F_H,k",
)
F_braked = _drive.symbol(
    "F_braked", "N", "Largest force to hold", "Größte zu haltende Kraft", domain=NON_NEGATIVE, shown="F_H,max"
)

s_move_i = for_its_phases(topic, "s_move_i", s_k)
v_move_i = for_its_phases(topic, "v_move_i", v_top_k)
l_acc_i = for_its_phases(topic, "l_acc_i", l_acc_k)
l_dec_i = for_its_phases(topic, "l_dec_i", l_dec_k)
F_dwell_i = for_its_phases(topic, "F_dwell_i", F_dwell_k)
x_before_i = for_its_phases(topic, "x_before_i", x_w, spread_by=BEFORE)
F_before_i = for_its_phases(topic, "F_before_i", F_w, spread_by=BEFORE)
x_after_i = for_its_phases(topic, "x_after_i", x_w, spread_by=AFTER, shown="x_w+1")
F_after_i = for_its_phases(topic, "F_after_i", F_w, spread_by=AFTER, shown="F_w+1")


def _at_both_ends(
    where: Topic, name: str, unit: str, en: str, de: str, shown: str, domain: Domain = REAL
) -> list[Symbol]:
    return [
        where.symbol(
            f"{name}_{end}_i", unit, f"{en} {at}", f"{de} {am}", domain=domain, index=PHASE, shown=f"{shown}{letter},i"
        )
        for end, letter, at, am in (("from", "A", "at the start", "am Anfang"), ("to", "E", "at the end", "am Ende"))
    ]


x_from_i, x_to_i = _at_both_ends(topic, "x", "mm", "Position", "Lage", "x_", NON_NEGATIVE)
v_from_i, v_to_i = _at_both_ends(topic, "v", "m/s", "Speed", "Geschwindigkeit", "v_", NON_NEGATIVE)
F_press_from_i, F_press_to_i = _at_both_ends(topic, "F_press", "N", "Force of the curve", "Kraft der Kurve", "F_P")
F_screw_from_i, F_screw_to_i = _at_both_ends(topic, "F_screw", "N", "Force on one screw", "Kraft je Spindel", "F_s")
M_screw_from_i, M_screw_to_i = _at_both_ends(
    _drive, "M_screw", "N*m", "Torque at the screws", "Moment an den Spindeln", "M_s"
)
M_from_i, M_to_i = _at_both_ends(_drive, "M", "N*m", "Motor torque", "Motormoment", "M_")
M_heat_i = _drive.symbol(
    "M_heat_i",
    "N*m",
    "RMS torque within the phase",
    "Effektivmoment in der Phase",
    domain=NON_NEGATIVE,
    index=PHASE,
    shown="M_rms,i",
)

on_curve_i = topic.symbol("on_curve_i", "", "Piece of a curve", "Stück einer Kurve", domain=REAL, index=PHASE)
side_i = topic.symbol("side_i", "", "Side of the zero crossing", "Seite des Nulldurchgangs", domain=REAL, index=PHASE)
topic.additions.hidden_columns += [on_curve_i, side_i]
u_piece_i = topic.symbol(
    "u_piece_i",
    "",
    "Part of the piece on this side of zero",
    "Anteil des Stücks auf dieser Seite der Null",
    domain=Domain(0, 1),
    index=PHASE,
    shown="u_i",
    neutral=1,
    along_with=(side_i,),
)
