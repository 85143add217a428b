"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text

ONE_CARRIES_ALL = Text(
    "One bearing is taken to carry all axial force, and its two rows to share it as the halves of a nut do.",
    "Ein Lager nimmt die ganze Axialkraft auf; seine zwei Reihen teilen sie sich wie die Hälften einer Mutter.",
)
WORSE_SIDE = Text("the sign that gives the shorter life", "das Vorzeichen mit der kürzeren Lebensdauer")
BELT_PULL = Text(
    "The radial pull of a belt or gear on the bearing is not calculated.",
    "Die Radialkraft von Riemen oder Getriebe auf das Lager ist nicht berechnet.",
)
MACHINE_TOOLS = Text(
    "For machine tools, Bosch Rexroth (p. 125) asks for a static safety of 4 in the bearing.",
    "Für Werkzeugmaschinen verlangt Bosch Rexroth (S. 125) im Lager eine statische Sicherheit von 4.",
)
LARGER_BEARING = Text("Choose a larger bearing, or less pretension.", "Ein größeres Lager oder weniger Reckung wählen.")
SWAPPED = TwoReadings(
    "bearing-ratings-swapped",
    taken=Text(
        "The bearing's dynamic rating is above its static one, and both are taken as given.",
        "Die dynamische Tragzahl des Lagers liegt über der statischen; beide gelten wie angegeben.",
    ),
    other=Text("If the two are swapped", "Sind beide vertauscht"),
    fix=Text(
        "Check the data sheet, and accept this warning if they are right.",
        "Das Datenblatt prüfen und diese Warnung akzeptieren, falls sie stimmen.",
    ),
    explanation="Most bearings have the larger static rating, but small support units do not.",
    is_default=True,
)
