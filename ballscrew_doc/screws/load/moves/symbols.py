"""The symbols and keys of this topic."""

from dataclasses import replace
from functools import cache
from typing import Any

from ....core.formulas.symbols import NON_NEGATIVE, REAL, Symbol
from ....core.model.model import Listing
from ....core.model.topic import Topic
from ....core.words.text import Text
from ...shared.chapters import DUTY
from ..duty import symbols as duty
from ..motion.symbols import MOVE
from ..phases.symbols import PHASE, each_phase

topic = Topic(DUTY, builds_on=[duty.topic])

ACCELERATE, RUN, DECELERATE, DWELL = range(4)


def each_move(name: str, unit: str, en: str, de: str, column: str = "", **more: Any) -> Symbol:
    return topic.symbol(name, unit, en, de, key=f"duty.move.{column}" if column else "", index=MOVE, **more)


@cache
def in_phases(symbol: Symbol) -> Symbol:
    """A value of each move, for each of that move's phases."""
    return replace(symbol, index=PHASE, key="", default=None, neutral=None, spread_of=symbol)


def for_its_phases(where: Topic, name: str, symbol: Symbol, **more: Any) -> Symbol:
    """The like under a name of its own, so that a formula can have it beside values of the phases."""
    more = {"shown": symbol.shown, "domain": symbol.domain, "index": PHASE, "spread_of": symbol, **more}
    return where.symbol(name, symbol.unit.label, symbol.title.en, symbol.title.de, **more)


s_k = each_move(
    "s_k", "mm", "Travel, positive outwards", "Weg, positiv hinwärts", "travel", domain=REAL, likely=(0.01, 20000)
)
v_k = each_move("v_k", "m/s", "Speed", "Geschwindigkeit", "speed")
n_k = each_move("n_k", "1/min", "Speed of the run", "Drehzahl der Fahrt", "speed")
t_acc_k = each_move("t_acc_k", "s", "Acceleration time", "Beschleunigungszeit", "acceleration_time", likely=(0.003, 60))
t_dec_k = each_move("t_dec_k", "s", "Deceleration time", "Verzögerungszeit", "deceleration_time", likely=(0.003, 60))
a_acc_k = each_move("a_acc_k", "m/s^2", "Acceleration", "Beschleunigung", "acceleration", likely=(0.001, 60))
a_dec_k = each_move("a_dec_k", "m/s^2", "Deceleration", "Verzögerung", "deceleration", likely=(0.001, 60))
m_pay_k = each_move("m_pay_k", "kg", "Payload", "Zuladung", "payload", domain=NON_NEGATIVE, neutral=0, shown="m_p,k")
F_k = each_move(
    "F_work_k", "N", "Force against the travel", "Kraft gegen die Fahrt", "force", domain=REAL, neutral=0, shown="F_P,k"
)
t_dwell_k = each_move("t_dwell_k", "s", "Dwell after it", "Pause danach", "dwell", domain=NON_NEGATIVE, shown="t_dw,k")
m_dwell_k = each_move(
    "m_dwell_k",
    "kg",
    "Payload in the dwell",
    "Zuladung in der Pause",
    "dwell_payload",
    domain=NON_NEGATIVE,
    shown="m_dw,k",
)

v_top_k = each_move("v_top_k", "m/s", "Speed that is reached", "Erreichte Geschwindigkeit")
t_run_k = each_move("t_run_k", "s", "Time at full speed", "Zeit bei voller Geschwindigkeit", domain=NON_NEGATIVE)
m_k = each_move("m_k", "kg", "Mass with the payload", "Masse mit Zuladung", domain=NON_NEGATIVE)
F_weight_k = each_move("F_weight_k", "N", "Weight along the axis", "Gewichtskraft längs", domain=REAL, shown="F_G,k")
m_rest_k = each_move("m_rest_k", "kg", "Mass in the dwell", "Masse in der Pause", domain=NON_NEGATIVE, shown="m_0,k")
F_rest_k = each_move("F_rest_k", "N", "Weight in the dwell", "Gewichtskraft in der Pause", domain=REAL, shown="F_G0,k")
F_resist_k = each_move(
    "F_resist_k", "N", "Friction and working force", "Reibungs- und Arbeitskraft", domain=REAL, shown="F_R,k"
)
m_payload = topic.symbol(
    "m_payload",
    "kg",
    "Largest payload",
    "Größte Zuladung",
    domain=NON_NEGATIVE,
    shown="m_p",
    neutral=0,
    along_with=(m_pay_k,),
)
m_carried = topic.symbol(
    "m_carried",
    "kg",
    "Largest payload, moved or held",
    "Größte Zuladung, bewegt oder gehalten",
    domain=NON_NEGATIVE,
    shown="m_p,max",
)
stage_i = each_phase("stage_i", "", "Stage of the move", "Abschnitt der Fahrt", REAL)

topic.text_key("duty.move.name", "Name of the move")
topic.listing(MOVE, Listing(Text("Moves", "Fahrten"), "duty.move", leads=True, divides_into=PHASE))
topic.additions.hidden_columns.append(stage_i)
