"""What a study must say where a duty is given at the screw or the motor, and so changes with lead or ratio."""

from collections.abc import Collection, Iterator

from ..core.formulas.symbols import Choice, Symbol
from ..core.words.text import Text
from .geometry.symbols import P_h
from .motion.symbols import n_feed
from .motor.symbols import u_gear
from .moves.symbols import n_k
from .phases.symbols import M_drive_i, n_i

_OTHER_FEED = Text(
    "The duty gives speeds in 1/min, so with another lead the axis moves at another feed rate. "
    "Give feed rates to keep them.",
    "Das Kollektiv nennt Drehzahlen; mit anderer Steigung fährt die Achse also anders schnell. "
    "Besser Vorschübe angeben.",
)
_OTHER_FORCE = Text(
    "The duty gives torques, so with another lead or ratio the axis carries another force. If they were recorded on "
    "this machine, that misjudges its load: give forces to keep them.",
    "Das Kollektiv nennt Momente; mit anderer Steigung oder Übersetzung trägt die Achse also eine andere Kraft. Sind "
    "sie an dieser Maschine gemessen, ist die Last damit falsch: besser Kräfte angeben.",
)


def warnings_for(typed: Collection[Symbol | Choice], varied: Collection[Symbol | Choice]) -> Iterator[Text]:
    if P_h in varied and any(speed in typed for speed in (n_i, n_feed, n_k)):
        yield _OTHER_FEED
    if M_drive_i in typed and (P_h in varied or u_gear in varied):
        yield _OTHER_FORCE
