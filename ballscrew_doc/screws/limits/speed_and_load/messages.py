"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

UNSAFE_FACTOR = warning(
    "factor-raises-limit",
    "{key}: {value} would let a check pass beyond its limit, so 1 is taken, which leaves no margin. "
    "If its inverse is meant, write {inverse}.",
    "{key}: Mit {value} wäre der Nachweis jenseits der Grenze erfüllt; gerechnet ist mit 1, also ohne Reserve. "
    "Ist der Kehrwert gemeint, {inverse} angeben.",
    "A safety factor would raise a limit. Sources define some factors as the inverse of ours.",
)
ON_THE_PITCH_DIAMETER = warning(
    "speed-factor-diameter",
    "The speed factor is divided by {outer}. If the maker means {pitch}, the nut's speed fails.",
    "Der Drehzahlkennwert ist durch {outer} geteilt. Meint der Hersteller {pitch}, ist die Mutterdrehzahl zu hoch.",
    "Makers refer their speed factor to the outer or to the pitch diameter. With the latter, the nut is too fast.",
)
GUIDED_NUT = Text(
    "The shaft has a free end, so mounting.buckling_ends holds only if a guide keeps the nut in line.",
    "Die Spindel hat ein freies Ende; mounting.buckling_ends gilt daher nur, wenn eine Führung die Mutter hält.",
)
NO_ROOM = TwoReadings(
    "no-room-for-the-nut",
    taken=Text(
        "{length} is taken as given, though it leaves no room for the nut beside the stroke.",
        "{length} gilt wie angegeben, lässt der Mutter neben dem Hub aber keinen Platz.",
    ),
    other=Text("If the span is {needed}", "Beträgt die Stützweite {needed}"),
    fix=Text(
        "Correct mounting.unsupported_length, or accept this warning if it is measured from the nut.",
        "mounting.unsupported_length berichtigen oder diese Warnung akzeptieren, falls es ab der Mutter gemessen ist.",
    ),
    explanation="Between the bearings there must be room for the stroke and the nut.",
    is_default=True,
    is_contradiction=True,
)
