"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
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
LOAD_DIRECTIONS = TwoReadings(
    "load-directions",
    taken=Text(
        "Only the larger of the two load directions counts for the life.",
        "Für die Lebensdauer zählt nur die größere der beiden Lastrichtungen.",
    ),
    other=Text("If both count", "Zählen beide"),
    fix=Text(
        'Set method.load_directions to "larger" or "combined".',
        'method.load_directions als "larger" oder "combined" angeben.',
    ),
    explanation="Each direction of the load tires its own flank of the track. Some makers take the worse flank "
    "alone, and others combine both.",
    is_default=True,
)
