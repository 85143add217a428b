"""What this topic says, in both languages."""

from ...core.words.text import Text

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
BRAKE = Text(
    "The load drives the screw backwards when the motor is off. The axis needs a brake that holds {torque}, "
    "before any safety factor.",
    "Die Last treibt die Spindel bei stromlosem Motor zurück. Die Achse braucht eine Bremse, die {torque} hält, "
    "zuzüglich Sicherheit.",
)
MAYBE_BRAKE = Text(
    "The axis needs a brake unless the screw is self-locking; that takes its nominal diameter and lead to tell.",
    "Die Achse braucht eine Bremse, falls der Trieb nicht selbsthemmend ist; dazu fehlt Nenndurchmesser oder Steigung.",
)
HELD_BY_FRICTION = Text(
    "Friction in the thread holds the load when the motor is off. Self-locking is no safety brake.",
    "Bei stromlosem Motor hält die Reibung im Gewinde die Last. Selbsthemmung ist keine Sicherheitsbremse.",
)
BACK_DRIVES = Text(
    "The screw is not self-locking. If the axis is vertical, it needs a brake that holds $M_e$.",
    "Der Trieb ist nicht selbsthemmend. Eine vertikale Achse braucht eine Bremse, die $M_e$ hält.",
)
