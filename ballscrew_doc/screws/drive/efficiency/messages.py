"""What this topic says, in both languages."""

from ....core.words.text import Text

AS_A_FRACTION = Text(
    "The consulted text lists the efficiency in %; its formulas need the fraction.",
    "Der eingesehene Text nennt den Wirkungsgrad in %; seine Formeln verlangen den Dezimalwert.",
)
PER_PHASE = Text(
    "This is 2π · torque · speed in the phase where it is largest, without drag and rotating masses.",
    "Das ist 2π · Moment · Drehzahl in der Phase mit dem größten Wert, ohne Leerlaufmoment und drehende Massen.",
)

ROLLER_DRAG = Text(
    "The drag torque of the roller screw is estimated with THK's formula for ball screws.",
    "Das Leerlaufmoment des Rollentriebs ist mit der THK-Formel für Kugelgewindetriebe geschätzt.",
)
PRACTICAL = Text(
    "The efficiency is theoretical. Eichenberger gives more than 0.9 in practice for its ball screws.",
    "Der Wirkungsgrad ist theoretisch. Eichenberger nennt für seine Kugelgewindetriebe Praxiswerte über 0,9.",
)
