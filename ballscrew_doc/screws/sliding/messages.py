"""What this topic says, in both languages."""

from ...core.words.readings import TwoReadings
from ...core.words.text import Text
from ...core.words.warnings import warning

NO_FATIGUE_LIFE = Text(
    "A sliding screw wears, and has no fatigue life that could be calculated.",
    "Ein Gleitgewindetrieb verschleißt; eine Ermüdungslebensdauer lässt sich für ihn nicht berechnen.",
)
NO_BALL_RETURN = Text("A sliding screw has no ball return.", "Ein Gleitgewindetrieb hat keine Kugelrückführung.")
BROKEN_STARTS = warning(
    "starts-not-whole",
    "The lead is no whole multiple of the pitch: {lead}, {pitch}.",
    "Die Steigung ist kein ganzes Vielfaches der Teilung: {lead}, {pitch}.",
    "The lead of a thread is its pitch times the number of starts.",
)
LONGER_NUT = Text("Choose a longer nut or a thicker screw.", "Längere Mutter oder dickere Spindel wählen.")
TWO_FRICTIONS = warning(
    "given-twice",
    "The thread's friction is given twice. {taken} counts, and {left} does not; remove {key} to use the latter.",
    "Die Gewindereibung ist zweimal angegeben. Es gilt {taken}, nicht {left}; für Letzteres {key} entfernen.",
)
HALF_THE_PITCH = Text(
    "The flanks are taken to overlap by half the pitch, as in a full trapezoidal or ACME thread.",
    "Die Flanken überdecken sich hier um die halbe Teilung, wie bei einem vollen Trapez- oder ACME-Gewinde.",
)
HARDLY_ANY_FRICTION = warning(
    "sliding-friction-too-low",
    "{given} means a friction coefficient of about {friction}, far too little for a sliding screw. Give "
    "screw.friction_coefficient in place of {key}.",
    "{given} entspricht einer Reibzahl von etwa {friction}, viel zu wenig für einen Gleitgewindetrieb. "
    "screw.friction_coefficient statt {key} angeben.",
    "The efficiency or the friction angle is that of a ball screw.",
)
STARTS = TwoReadings(
    "thread-starts",
    taken=Text(
        "The thread is taken to have one start, though its lead is steep.",
        "Das Gewinde gilt als eingängig, obwohl seine Steigung groß ist.",
    ),
    other=Text("If it has {starts} starts", "Hat es {starts} Gänge"),
    fix=Text("Give screw.starts or screw.pitch.", "screw.starts oder screw.pitch angeben."),
    explanation="Steep threads such as Tr8×8 have several starts. Their flanks then lie farther out, where "
    "friction takes more torque.",
    is_default=True,
)
SHALLOW = TwoReadings(
    "stub-thread",
    taken=Text(
        "By the diameters, the flanks overlap by {depth} at most, but half of {pitch} is taken.",
        "Nach den Durchmessern überdecken sich die Flanken um höchstens {depth}; gerechnet ist mit der Hälfte von "
        "{pitch}.",
    ),
    other=Text("If it is a stub thread", "Ist es ein flaches Gewinde"),
    fix=Text(
        "In that case shorten nut.length in that ratio. For several starts, give screw.starts.",
        "Dann nut.length in diesem Verhältnis kürzen. Bei mehreren Gängen screw.starts angeben.",
    ),
    explanation="The flank pressure is calculated for a full trapezoidal or ACME thread.",
    is_default=True,
)
FEW_TURNS = TwoReadings(
    "loaded-turns",
    taken=Text("The whole nut is taken to carry.", "Hier trägt die ganze Mutter."),
    other=Text("If only nut.loaded_turns carry", "Tragen nur nut.loaded_turns"),
    fix=Text(
        "In that case give their length as nut.length; otherwise remove nut.loaded_turns.",
        "Dann deren Länge als nut.length angeben, sonst nut.loaded_turns entfernen.",
    ),
    explanation="A sliding screw's flank pressure rests on the length of its nut.",
    is_default=True,
)
