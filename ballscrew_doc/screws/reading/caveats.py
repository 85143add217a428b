"""How the columns of a duty table are taken."""

from ...core.words.text import Text
from ...core.words.warnings import warning
from ...design.tables.columns import Table
from .trace import Channels

_OF_TIME = Text("The shares are of the time, not of the travel.", "Die Anteile gelten für die Zeit, nicht den Weg.")
_NO_SPEEDS = warning(
    "speed-column-empty",
    "{file}: the column “{column}” is empty, so the duty has no speeds.",
    "{file}: Die Spalte „{column}“ ist leer; das Kollektiv hat daher keine Drehzahlen.",
    "The duty's table has a column for speeds, but no number in it.",
)


def say_what_was_taken(table: Table, channels: Channels) -> None:
    if channels.get("share") and channels.get("speed"):
        table.notes.append(_OF_TIME)
    if channels.get("speed") == {}:
        table.notices.append(_NO_SPEEDS(file=table.file, column=table.columns["speed"][0].typed))
