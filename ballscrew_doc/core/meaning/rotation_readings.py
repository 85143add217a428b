"""Where a formula may lack a 2π, or have one too many."""

from ..words.readings import TwoReadings
from ..words.text import Text

_TIMES = Text("If a 2π is missing there", "Fehlt dort ein 2π")
_OVER = Text("If it must be divided by 2π", "Ist es durch 2π zu teilen")

VANISHES = TwoReadings(
    "two-pi",
    taken=Text(
        "In the formula of {name}, the revolutions of {term} vanish with no 2π.",
        "In der Formel für {name} verschwinden die Umdrehungen von {term} ohne 2π.",
    ),
    other=_TIMES,
    fix=Text(
        "If an angle or an angular speed is meant, write 2*pi*n. If not, give the other factor per revolution, as in "
        "10 mm/rev, or divide by '1 rev'.",
        "Ist ein Winkel oder eine Winkelgeschwindigkeit gemeint, 2*pi*n schreiben. Sonst den anderen Faktor je "
        "Umdrehung angeben, wie 10 mm/rev, oder durch '1 rev' teilen.",
    ),
    explanation="A revolution and a radian both count as 1. Where revolutions appear in a formula or vanish from "
    "it with no π, a 2π may be missing.",
    is_always_named=True,
)
APPEARS = TwoReadings(
    "two-pi",
    taken=Text(
        "In the formula of {name}, {term} is taken as revolutions or cycles with no 2π.",
        "In der Formel für {name} gilt {term} ohne 2π als Umdrehungen oder Zyklen.",
    ),
    other=_OVER,
    fix=Text(
        "If it is an angle or an angular frequency, divide it by 2*pi. If not, multiply it by '1 rev', or give a lead"
        " in mm/rev.",
        "Ist es ein Winkel oder eine Kreisfrequenz, durch 2*pi teilen. Sonst mit '1 rev' multiplizieren oder eine "
        "Steigung in mm/rev angeben.",
    ),
    is_always_named=True,
)
PER_TURN = TwoReadings(
    "two-pi",
    taken=Text(
        "In the formula of {name}, {term} divides by π and so counts revolutions, but is taken as radians with no 2π.",
        "In der Formel für {name} teilt {term} durch π und zählt so Umdrehungen, gilt aber ohne 2π als Radiant.",
    ),
    other=_TIMES,
    fix=Text("Show it in rpm, or multiply it by 2*pi.", "In 1/min anzeigen oder mit 2*pi multiplizieren."),
    is_always_named=True,
)
TWICE = TwoReadings(
    "two-pi",
    taken=Text(
        "In the formula of {name}, {term} is in radians already, so a 2π on it would count twice.",
        "In der Formel für {name} steht {term} schon in Radiant; ein 2π davor zählte doppelt.",
    ),
    other=_OVER,
    fix=Text("Give it in rpm.", "In 1/min angeben."),
    is_always_named=True,
)
LEFT_OVER = TwoReadings(
    "two-pi",
    taken=Text(
        "In the formula of {name}, {term} sets revolutions against a plain rate, and a revolution counts as 1.",
        "In der Formel für {name} stellt {term} Umdrehungen einer bloßen Rate gegenüber; eine Umdrehung zählt als 1.",
    ),
    other=Text(
        "If that rate is an angular frequency, so that a revolution is 2π",
        "Ist diese Rate eine Kreisfrequenz und eine Umdrehung also 2π",
    ),
    fix=Text(
        "Give the rate a unit with rad or rev, such as rad/s for sqrt(k/m).",
        "Der Rate eine Einheit mit rad oder rev geben, etwa rad/s für sqrt(k/m).",
    ),
    is_always_named=True,
)
