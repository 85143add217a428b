"""What this topic says, in both languages."""

from ...core.words.text import Text

SAME_SPEED = Text(
    "No speeds are given: all phases are taken to run at the same speed.",
    "Es sind keine Drehzahlen angegeben: Für alle Phasen ist dieselbe Drehzahl angenommen.",
)
