"""The values that a duty cycle has for each phase, and how listed phases become inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.case import Case
from ...core.inputs import Given, Rows
from ...core.model import Listing
from ...core.points import decide
from ...core.symbols import NON_NEGATIVE, REAL, Domain, Symbol, Value
from ...core.text import Text
from ..library import DUTY as topic

PHASE = "i"
SHARE = Domain(0, 1)
WHOLE, BEFORE_ZERO, AFTER_ZERO = 0, 1, 2


def each_phase(
    name: str, unit: str, en: str, de: str, domain: Domain, column: str = "", shown: str = "", **more: Any
) -> Symbol:
    key = f"duty.phase.{column}" if column else ""
    return topic.symbol(name, unit, en, de, domain=domain, key=key, shown=shown, index=PHASE, **more)


F_i = each_phase("F_i", "N", "Axial force", "Axialkraft", REAL, "force")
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
topic.model.listings[PHASE] = Listing(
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
    typed_for={share_i: q_i},
)


def column(case: Case, symbol: Symbol) -> Value:
    """A column as it was given, with NaN where a phase has no such value."""
    rows = case.rows(PHASE)
    return case.typed(symbol).value if case.given(symbol) else np.full(rows.count if rows else 0, np.nan)


def has(case: Case, symbol: Symbol) -> Value:
    return ~np.isnan(column(case, symbol))


def phase_inputs(
    columns: Mapping[Symbol, Given], names: Sequence[object], recorded: bool
) -> tuple[dict[Symbol, Given], Rows]:
    """Make two rows of each ramp that changes sign, since its two sides load different flanks."""
    given = dict(columns)
    count = np.shape(next(iter(given.values())).value)[-1]
    rows = Rows(count, names=names, recorded=recorded)
    if not given.keys() & {q_i, t_i, s_i}:
        given[q_i] = Given(np.ones(count), assumed=True)
    crossing = np.zeros(count, dtype=bool)
    if F_from_i in given:
        crosses = np.sign(given[F_from_i].value) * np.sign(given[F_to_i].value) < 0
        crossing = np.array([decide(crosses[..., [row]]) for row in range(count)]) if crosses.ndim > 1 else crosses
    if q_i in given:
        total = np.sum(given[q_i].value, axis=-1, keepdims=True)
        if crossing.any() or decide(np.abs(total - 1) > 1e-12):
            given[share_i] = given.pop(q_i)
    if not crossing.any():
        return given, rows
    origin = np.repeat(np.arange(count), 1 + crossing)
    part = np.where(crossing[origin], np.where(np.diff(origin, prepend=-1), BEFORE_ZERO, AFTER_ZERO), WHOLE)
    given = {symbol: replace(entry, value=entry.value[..., origin]) for symbol, entry in given.items()}
    labels = [f"{row + 1}{('', 'a', 'b')[side]}" for row, side in zip(origin, part, strict=True)]
    names = [names[row] for row in origin.tolist()] if names else ()
    return given | {ramp_part_i: Given(part.astype(float))}, Rows(len(origin), labels, names, recorded)
