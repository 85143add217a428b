"""How the columns of a duty table are taken, with a warning where its own words say otherwise."""

import re

import numpy as np

from ...core.words.text import Text
from ...design.tables.columns import Table
from ..load.phases.symbols import t_i
from .trace import Channels

_OF_TIME = Text("The shares are of the time, not of the travel.", "Die Anteile gelten für die Zeit, nicht den Weg.")
_OF_THE_WAY = re.compile(r"(?i)(?:%|percent|shares?) of (?:the )?(?:travel|stroke|way|distance)|(?:weg|hub)anteil\w*")
_NOT_OF_THE_WAY = Text(
    "{file} says “{words}”, but its shares are read as those of the time. Give each phase's travel in their place.",
    "{file} nennt „{words}“, die Anteile gelten aber für die Zeit. Stattdessen den Weg jeder Phase angeben.",
)
_PER_SCREW = re.compile(r"(?i)\b(?:per|each|one) screw|\b(?:je|pro) Spindel")
_SHARED = Text(
    "{file} says “{words}”, but its forces are divided by screw.count. Give those on all screws together.",
    "{file} nennt „{words}“, die Kräfte werden aber durch screw.count geteilt. Die aller Spindeln zusammen angeben.",
)
_NO_SPEEDS = Text(
    "{file}: the column “{column}” is empty, so the duty has no speeds.",
    "{file}: Die Spalte „{column}“ ist leer; das Kollektiv hat daher keine Drehzahlen.",
)
_RUNNING = re.compile(r"(?i)\b(?:cumulative|cumulated|kumul\w+|elapsed)")
_NOT_RUNNING = Text(
    "{file} says “{words}”, but each duration is read as that of its own phase. For running times, name it “time”.",
    "{file} nennt „{words}“, jede Dauer gilt aber für ihre eigene Phase. Laufende Zeiten „Zeit“ nennen.",
)


def say_what_was_taken(table: Table, channels: Channels, is_shared: bool) -> None:
    """`is_shared` says that several screws carry the forces."""
    has_shares = bool(channels.get("share") and channels.get("speed"))
    durations = channels.get("duration", {}).get(t_i, np.zeros(2))
    for applies, pattern, warning in (
        (is_shared, _PER_SCREW, _SHARED),
        (has_shares, _OF_THE_WAY, _NOT_OF_THE_WAY),
        ((np.diff(durations) > 0).all(), _RUNNING, _NOT_RUNNING),
    ):
        if applies and (words := table.says(pattern)):
            table.notices.append(warning(file=table.file, words=words))
    if has_shares:
        table.notes.append(_OF_TIME)
    if channels.get("speed") == {}:
        table.notices.append(_NO_SPEEDS(file=table.file, column=table.columns["speed"][0].typed))
