"""What this topic says, in both languages."""

from ....core.words.text import Text
from ....core.words.warnings import warning

EXCHANGED = Text(
    "The consulted text exchanges the preload and the external force; as it reads, the halves are not in equilibrium.",
    "Der eingesehene Text vertauscht Vorspannkraft und äußere Kraft; so gelesen fehlt den Hälften das Gleichgewicht.",
)

NO_PRELOAD = Text("The nut is not preloaded.", "Die Mutter ist nicht vorgespannt.")
FOUR_POINT = Text(
    "The four-point nut is treated as two preloaded halves; the sources give this model for two-point contact only.",
    "Die 4-Punkt-Mutter ist wie zwei vorgespannte Hälften behandelt; die Quellen nennen das nur für 2-Punkt-Kontakt.",
)
LIFTS_OFF = warning(
    "preload-lifts-off",
    "{force} exceeds the lift-off load {limit}: one nut half is unloaded there, and the preload is lost.",
    "{force} übersteigt die Grenzlast {limit}: Eine Mutterhälfte ist dann entlastet, die Vorspannung aufgehoben.",
    "Above about 2.8 times the preload, one half of the nut carries nothing, and the nut has play. If only smaller "
    "forces need no backlash, give the largest as `requirements.backlash_free`.",
)
