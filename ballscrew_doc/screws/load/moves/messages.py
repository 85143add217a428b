"""What this topic says, in both languages."""

from ....core.words.text import Text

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
NOT_BACK = Text(
    "The moves end {gap} from their start, so the way back is in no result. Add it as a move.",
    "Die Fahrten enden {gap} von ihrem Anfang entfernt; der Rückweg steckt in keinem Ergebnis. Ihn als Fahrt ergänzen.",
)
FORCE_ENDS = Text(
    "A move's force ends with its travel, and is not held in the dwell.",
    "Die Kraft einer Fahrt endet mit ihrem Weg und wird in der Pause nicht gehalten.",
)
OWN_RAMP = Text(
    "A move with a ramp of its own stops as it starts, and does not take {key}: moves {numbers}.",
    "Eine Fahrt mit eigener Rampe bremst, wie sie anfährt; {key} gilt für sie nicht: Fahrten {numbers}.",
)
HARDER_STOP = Text(
    "{assumption} With that stop, these checks fail: {checks}. Give those moves their own deceleration.",
    "{assumption} Mit dieser Bremsung sind nicht erfüllt: {checks}. Diesen Fahrten eine eigene Verzögerung geben.",
)
UPWARDS = Text(
    "By their signs, these moves go up: {numbers}.", "Nach den Vorzeichen führen aufwärts: Fahrten {numbers}."
)
UNLADEN = Text("These moves carry no payload: {numbers}.", "Ohne Nutzlast sind: Fahrten {numbers}.")
PAYLOAD_VANISHES = Text(
    "Move {number} has no payload, though no dwell parts it from a laden one. With that payload, these checks fail: "
    "{checks}. Each move needs its own.",
    "Fahrt {number} hat keine Nutzlast, obwohl keine Pause sie von einer beladenen trennt. Mit deren Nutzlast sind "
    "nicht erfüllt: {checks}. Jede Fahrt braucht ihre eigene.",
)
