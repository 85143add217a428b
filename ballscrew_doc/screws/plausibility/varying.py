"""What a study must say where typed values mean something else, or no longer hold, as another one is varied."""

from collections.abc import Collection, Iterator

from ...core.formulas.symbols import Choice, Symbol
from ...core.words.warnings import WarningText, warning
from ..drive.efficiency.symbols import eta
from ..drive.motor.symbols import J_screw, u_gear
from ..geometry.symbols import D_pw, P_h, d_0, d_1, d_2, l_shaft
from ..limits.preload.symbols import C
from ..limits.speed_and_load.symbols import C_0, l_buckling, l_s
from ..load.motion.symbols import n_feed
from ..load.moves.symbols import n_k
from ..load.phases.symbols import M_drive_i, n_i
from ..precision.rigidity.symbols import R_nu_ar
from ..sliding.symbols import d_flank

_OTHER_FEED = warning(
    "study-changes-the-duty",
    "The duty gives speeds in 1/min, so with another lead the axis moves at another feed rate. "
    "Give feed rates to keep them.",
    "Das Kollektiv nennt Drehzahlen; mit anderer Steigung fährt die Achse also anders schnell. "
    "Besser Vorschübe angeben.",
    "The duty is given in a form whose meaning changes with the input that is varied.",
)
_OTHER_FORCE = warning(
    "study-changes-the-duty",
    "The duty gives torques, so with another lead or ratio the axis carries another force. If they were recorded on "
    "this machine, that misjudges its load: give forces to keep them.",
    "Das Kollektiv nennt Momente; mit anderer Steigung oder Übersetzung trägt die Achse also eine andere Kraft. Sind "
    "sie an dieser Maschine gemessen, ist die Last damit falsch: besser Kräfte angeben.",
)
_STAYS = warning(
    "study-keeps-typed-values",
    "These stay as typed, though they change with {varied}: {keys}.",
    "Diese Werte bleiben wie angegeben, obwohl sie sich mit {varied} ändern: {keys}.",
    "A study varies one input, and others that would change with it stay as typed.",
)
_CHANGE_WITH = {
    d_0: (C, C_0, d_1, d_2, D_pw, d_flank, R_nu_ar, J_screw, eta),
    P_h: (eta,),
    l_shaft: (J_screw,),
    l_s: (l_buckling,),
}


def warnings_for(typed: Collection[Symbol | Choice], varied: Collection[Symbol | Choice]) -> Iterator[WarningText]:
    if P_h in varied and any(speed in typed for speed in (n_i, n_feed, n_k)):
        yield _OTHER_FEED
    if M_drive_i in typed and (P_h in varied or u_gear in varied):
        yield _OTHER_FORCE
    for symbol, others in _CHANGE_WITH.items():
        if symbol in varied and (keys := [other.key for other in others if other in typed and other not in varied]):
            yield _STAYS(varied=symbol.key, keys=", ".join(keys))
