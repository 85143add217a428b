"""What this topic says, in both languages."""

from ...core.words.text import Text
from ...core.words.warnings import warning

NOT_CHECKED = Text("The linear guides are not checked.", "Die Linearführung ist nicht geprüft.")
METHOD = Text(
    "The table is rigid, and the guide's blocks are equally stiff. Their ratings hold in all directions. Friction, "
    "counterweight, counterforce and the nut's torque make no moment on them, and their loads add no friction.",
    "Der Tisch ist starr, und die Wagen der Führung sind gleich steif. Ihre Tragzahlen gelten in allen Richtungen. "
    "Reibung, Gegengewicht, Gegenkraft und das Moment der Mutter erzeugen an ihnen kein Moment, und ihre Belastung "
    "erzeugt keine weitere Reibung.",
)
FORCE_ON_THE_SCREW = Text(
    "The process force is taken to act on the screw's axis, where it does not load the guides. If it acts elsewhere, "
    "give guide.force_position.",
    "Die Prozesskraft greift hier in der Spindelachse an, wo sie die Führung nicht belastet. Greift sie anderswo an, "
    "guide.force_position angeben.",
)
HEAVY_LOAD = warning(
    "block-load-over-half-the-rating",
    "{force} exceeds half of the block's dynamic load rating {rating}; the life equation is not reliable for such "
    "loads.",
    "{force} übersteigt die halbe dynamische Tragzahl {rating} des Wagens; dafür ist die Lebensdauergleichung nicht "
    "verlässlich.",
    "The life equation of a guide, like that of a screw, is meant for loads well below the dynamic rating.",
)
OUTER_BLOCKS = Text(
    "Only the outer blocks are worked out. A block between two others never carries more than the worse of them.",
    "Nur die äußeren Wagen sind gerechnet. Ein Wagen zwischen zwei anderen trägt nie mehr als der ungünstigere.",
)
SAME_LATERAL = Text(
    "Block 4 has the same force along y as block 1, and block 3 as block 2.",
    "Wagen 4 hat in y dieselbe Kraft wie Wagen 1, und Wagen 3 wie Wagen 2.",
)
NEEDS_A_MOMENT = Text(
    "One rail takes the roll moment in its blocks, so their rating for it is needed.",
    "Eine einzelne Schiene nimmt das Rollmoment in ihren Wagen auf; daher ist deren Tragmoment nötig.",
)
UNLOADED = Text("unlimited, as the blocks carry no load", "unbegrenzt, da die Wagen keine Last tragen")
LARGER_BLOCKS = Text(
    "Choose larger blocks, or set blocks and rails further apart.",
    "Größere Wagen wählen oder Wagen und Schienen weiter auseinander setzen.",
)
