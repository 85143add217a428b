"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

STAGES = (
    Text("{move}, accelerate", "{move}, beschleunigen"),
    Text("{move}, run", "{move}, fahren"),
    Text("{move}, decelerate", "{move}, verzögern"),
    Text("{move}, dwell", "{move}, Pause"),
)
MOVE = Text("move {number}", "Fahrt {number}")
SPAN = Text(
    "from the lowest to the highest position of the moves", "von der tiefsten bis zur höchsten Lage der Fahrten"
)
TRIANGLES = Text(
    "Too short to reach their speed, and so triangles: moves {numbers}.",
    "Zu kurz für ihre Geschwindigkeit und daher Dreiecke: Fahrten {numbers}.",
)
NOT_BACK = warning(
    "moves-do-not-return",
    "The moves end {gap} from their start, so the way back is in no result. Add it as a move.",
    "Die Fahrten enden {gap} von ihrem Anfang entfernt; der Rückweg steckt in keinem Ergebnis. Ihn als Fahrt ergänzen.",
    "The moves are one cycle, so they should end where they start.",
)
UPWARDS = Text(
    "By their signs, these moves go up: {numbers}.", "Nach den Vorzeichen führen aufwärts: Fahrten {numbers}."
)
UNLADEN = Text("These moves carry no payload: {numbers}.", "Ohne Nutzlast sind: Fahrten {numbers}.")
HARDER_STOP = TwoReadings(
    "stop-of-a-move",
    taken=Text("Moves {numbers} stop as they start.", "Die Fahrten {numbers} bremsen, wie sie anfahren."),
    other=Text("If they stop by {key}", "Bremsen sie nach {key}"),
    fix=Text("Give these moves a deceleration of their own.", "Diesen Fahrten eine eigene Verzögerung geben."),
    explanation="A move inherits its ramps from `[duty.motion]`. If it sets any ramp key, it inherits no ramp.",
    is_default=True,
)
PAYLOAD_VANISHES = TwoReadings(
    "payload-vanishes",
    taken=Text(
        "Move {number} has no payload, though no dwell parts it from a laden one.",
        "Fahrt {number} hat keine Nutzlast, obwohl keine Pause sie von einer beladenen trennt.",
    ),
    other=Text("If it carries that payload", "Trägt sie deren Nutzlast"),
    fix=Text(
        "Give each move its payload, or the laden one a dwell.",
        "Jeder Fahrt ihre Nutzlast oder der beladenen eine Pause geben.",
    ),
    explanation="A payload holds for its own move alone. Putting it down mostly takes a dwell.",
    is_default=True,
)
