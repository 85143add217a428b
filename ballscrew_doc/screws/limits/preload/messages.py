"""What this topic says, in both languages."""

from ....core.words.text import Text

EXCHANGED = Text(
    "The consulted text exchanges the preload and the external force; as it reads, the halves are not in equilibrium.",
    "Der eingesehene Text vertauscht Vorspannkraft und äußere Kraft; so gelesen fehlt den Hälften das Gleichgewicht.",
)

NO_PRELOAD = Text("The nut is not preloaded.", "Die Mutter ist nicht vorgespannt.")
FOUR_POINT = Text(
    "The four-point nut is treated as two preloaded halves; the sources give this model for two-point contact only.",
    "Die 4-Punkt-Mutter ist wie zwei vorgespannte Hälften behandelt; die Quellen nennen das nur für 2-Punkt-Kontakt.",
)
LIFTS_OFF = Text(
    "{force} exceeds the lift-off load {limit}: one nut half is unloaded there, and the preload is lost.",
    "{force} übersteigt die Grenzlast {limit}: Eine Mutterhälfte ist dann entlastet, die Vorspannung aufgehoben.",
)
