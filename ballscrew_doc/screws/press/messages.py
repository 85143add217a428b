"""What this topic says, in both languages."""

from ...core.words.readings import TwoReadings
from ...core.words.text import Text
from ...core.words.warnings import warning

PIECE = Text("{stage}, piece {number}", "{stage}, Stück {number}")
CUT = Text(
    "A move is cut at the ends of its ramps and at the points of its curve. Each piece lies between the points $w$ "
    "and $w$ + 1. A piece in which the force on the screw changes sign has two rows, and both show the ends of the "
    "whole piece.",
    "Eine Fahrt ist an den Enden ihrer Rampen und an den Punkten ihrer Kurve geteilt. Jedes Stück liegt zwischen den "
    "Punkten $w$ und $w$ + 1. Ein Stück, in dem die Kraft auf die Spindel ihr Vorzeichen wechselt, hat zwei Zeilen, "
    "die beide die Enden des ganzen Stücks zeigen.",
)
EVEN_RAMPS = Text(
    "Within a ramp, the speeds at the points of a force curve are those of an even acceleration.",
    "In einer Rampe gelten an den Punkten eines Kraftverlaufs die Geschwindigkeiten gleichmäßiger Beschleunigung.",
)
HELD_FORCE = TwoReadings(
    "force-held-in-dwell",
    taken=Text(
        "A move's force ends with its travel, and is not held in the dwell.",
        "Die Kraft einer Fahrt endet mit ihrem Weg und wird in der Pause nicht gehalten.",
    ),
    other=Text("If it is held", "Wird sie gehalten"),
    fix=Text(
        "Give the move a dwell_force, or 0 N if nothing is held.",
        "Der Fahrt eine dwell_force geben, oder 0 N, wenn nichts gehalten wird.",
    ),
    explanation="A move ends under a force, and a dwell follows. If the force is held there, it heats the motor, and "
    "loads the brake, the coupling and the belt. The move's `dwell_force` settles it.",
    is_default=True,
)
UNREACHED_FORCE = warning(
    "curve-force-not-reached",
    "The force curve of move {number} has {force} at {position}, but only forces up to {reached} are calculated. "
    "That point lies outside the move, or its force acts over no travel. Count the positions from the start of this "
    "move. For a force at a stop, give dwell and dwell_force.",
    "Der Kraftverlauf der Fahrt {number} hat {force} bei {position}, gerechnet sind aber nur Kräfte bis {reached}. "
    "Der Punkt liegt außerhalb der Fahrt, oder seine Kraft wirkt über keinen Weg. Die Lagen ab dem Anfang dieser "
    "Fahrt zählen. Für eine Kraft am Anschlag dwell und dwell_force angeben.",
    "The largest force of a curve lies outside the move's travel, or it acts over no travel at all, as after a jump "
    "at the end. No check counts it.",
)
SHORT_LOADED_STROKE = warning(
    "short-loaded-stroke",
    "Nine tenths of the fatigue fall on {length} of the screw, less than 1.5 lengths of the nut. Such a short loaded "
    "stroke wears one place, and the life equation does not cover it. Ask the maker.",
    "Neun Zehntel der Ermüdung entfallen auf {length} der Spindel, weniger als 1,5 Mutterlängen. Ein so kurzer "
    "Lasthub verschleißt eine Stelle, und die Lebensdauergleichung erfasst das nicht. Den Hersteller fragen.",
    "A roller screw that carries its load over a very short stroke wears there (Creative Motion Control, “Roller "
    "screw selection process”). This is checked only if `nut.length` is given.",
)
NO_NUT_LENGTH = Text(
    "Without nut.length, it is not checked whether the loaded stroke is too short for the life equation.",
    "Ohne nut.length ist nicht geprüft, ob der Lasthub für die Lebensdauergleichung zu kurz ist.",
)
