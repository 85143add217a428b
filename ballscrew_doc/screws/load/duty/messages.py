"""What this topic says, in both languages."""

from ....core.words.text import Text

SAME_SPEED = Text(
    "No speeds are given: all phases are taken to run at the same speed.",
    "Es sind keine Drehzahlen angegeben: Für alle Phasen ist dieselbe Drehzahl angenommen.",
)
SHARED_EQUALLY = Text(
    "The {count} screws share the duty equally. All other forces, rigidities and screw torques are those of one screw; "
    "the life is that of the set.",
    "Die {count} Spindeln teilen sich das Kollektiv zu gleichen Teilen. Alle übrigen Kräfte, Steifigkeiten und "
    "Spindelmomente gelten für eine Spindel, die Lebensdauer für den Satz.",
)
