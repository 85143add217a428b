"""What this topic says, in both languages."""

from ...core.words.text import Text

NO_FATIGUE_LIFE = Text(
    "A sliding screw wears, and has no fatigue life that could be calculated.",
    "Ein Gleitgewindetrieb verschleißt; eine Ermüdungslebensdauer lässt sich für ihn nicht berechnen.",
)
NO_BALL_RETURN = Text("A sliding screw has no ball return.", "Ein Gleitgewindetrieb hat keine Kugelrückführung.")
BROKEN_STARTS = Text(
    "The lead is no whole multiple of the pitch: {lead}, {pitch}.",
    "Die Steigung ist kein ganzes Vielfaches der Teilung: {lead}, {pitch}.",
)
LONGER_NUT = Text("Choose a longer nut or a thicker screw.", "Längere Mutter oder dickere Spindel wählen.")
TWO_FRICTIONS = Text(
    "The thread's friction is given twice. {taken} counts, and {left} does not; remove {key} to use the latter.",
    "Die Gewindereibung ist zweimal angegeben. Es gilt {taken}, nicht {left}; für Letzteres {key} entfernen.",
)
HALF_THE_PITCH = Text(
    "The flanks are taken to overlap by half the pitch, as in a full trapezoidal or ACME thread.",
    "Die Flanken überdecken sich hier um die halbe Teilung, wie bei einem vollen Trapez- oder ACME-Gewinde.",
)
SHALLOW = Text(
    "By the diameters, the flanks overlap by {depth} at most, less than half of {pitch}. As a stub thread it fails "
    "these checks: {checks}; shorten nut.length in that ratio. For several starts, give screw.pitch.",
    "Nach den Durchmessern überdecken sich die Flanken um höchstens {depth}, weniger als die Hälfte von {pitch}. Als "
    "flaches Gewinde erfüllt es nicht: {checks}; nut.length in diesem Verhältnis kürzen. Bei mehreren Gängen "
    "screw.pitch angeben.",
)
HARDLY_ANY_FRICTION = Text(
    "{given} means a friction coefficient of about {friction}, far too little for a sliding screw. Give "
    "screw.friction_coefficient in place of {key}.",
    "{given} entspricht einer Reibzahl von etwa {friction}, viel zu wenig für einen Gleitgewindetrieb. "
    "screw.friction_coefficient statt {key} angeben.",
)
FEW_TURNS = Text(
    "The whole nut is taken to carry. With nut.loaded_turns alone, these checks fail: {checks}.",
    "Hier trägt die ganze Mutter. Mit nut.loaded_turns allein sind nicht erfüllt: {checks}.",
)
