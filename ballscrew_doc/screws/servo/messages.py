"""What this topic says, in both languages."""

from ...core.words.text import Text

BELOW_THE_CURVE = Text(
    "Below its first point, the motor's curve is taken to keep that torque.",
    "Unter ihrem ersten Punkt ist die Kennlinie des Motors mit dessen Moment fortgesetzt.",
)
NO_TORQUE = Text(
    "The curve has no torque left at this speed.", "Bei dieser Drehzahl hat die Kennlinie kein Moment mehr."
)
RAMP_ABOVE_THE_CURVE = Text(
    "The listed phases stay below the motor's curve, but the peak while accelerating, {peak}, does not at top speed.",
    "Die aufgelisteten Phasen bleiben unter der Kennlinie, die Spitze beim Beschleunigen, {peak}, bei "
    "Höchstdrehzahl nicht.",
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
