"""What this topic says, in both languages."""

from ....core.words.text import Text

UNSAFE_FACTOR = Text(
    "{key}: {value} would let a check pass beyond its limit, so 1 is taken, which leaves no margin. "
    "If its inverse is meant, write {inverse}.",
    "{key}: Mit {value} wäre der Nachweis jenseits der Grenze erfüllt; gerechnet ist mit 1, also ohne Reserve. "
    "Ist der Kehrwert gemeint, {inverse} angeben.",
)
NO_ROOM = Text(
    "{length} leaves no room for the nut beside the stroke. At {needed}, these checks fail: {checks}.",
    "{length} lässt der Mutter neben dem Hub keinen Platz. Bei {needed} sind nicht erfüllt: {checks}.",
)
ON_THE_PITCH_DIAMETER = Text(
    "The speed factor is divided by {outer}. If the maker means {pitch}, the nut's speed fails.",
    "Der Drehzahlkennwert ist durch {outer} geteilt. Meint der Hersteller {pitch}, ist die Mutterdrehzahl zu hoch.",
)
GUIDED_NUT = Text(
    "The shaft has a free end, so mounting.buckling_ends holds only if a guide keeps the nut in line.",
    "Die Spindel hat ein freies Ende; mounting.buckling_ends gilt daher nur, wenn eine Führung die Mutter hält.",
)
