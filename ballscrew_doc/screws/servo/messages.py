"""What this topic says, in both languages."""

from ...core.words.text import Text

BELOW_THE_CURVE = Text(
    "Below its first point, the motor's curve is taken to keep that torque.",
    "Unter ihrem ersten Punkt ist die Kennlinie des Motors mit dessen Moment fortgesetzt.",
)
NO_TORQUE = Text(
    "The curve has no torque left at this speed.", "Bei dieser Drehzahl hat die Kennlinie kein Moment mehr."
)
PEAK_AT_ANY_SPEED = Text(
    "Listed phases do not say when the motor accelerates, so its curve must give the peak torque at every speed "
    "up to the highest.",
    "Aufgelistete Phasen sagen nicht, wann der Motor beschleunigt; seine Kennlinie muss das Spitzenmoment daher bei "
    "jeder Drehzahl bis zur höchsten hergeben.",
)
NO_ROTOR = Text("The motor's own inertia is needed.", "Das Trägheitsmoment des Motors selbst wird gebraucht.")
HOLDS_ALL = Text(
    "Listed phases do not say which force is weight, so the brake is taken to hold the largest.",
    "Aufgelistete Phasen sagen nicht, welche Kraft Gewicht ist; die Bremse hält daher die größte.",
)
ONLY_HOLDS = Text(
    "The brake is sized to hold, with no credit for friction. Stopping a moving load takes more.",
    "Die Bremse ist für das Halten bemessen, ohne Hilfe der Reibung. Eine bewegte Last anzuhalten verlangt mehr.",
)
