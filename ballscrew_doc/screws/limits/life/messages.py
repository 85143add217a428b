"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

UNLIMITED = Text("unlimited: there is no fatigue load", "unbegrenzt: Es wirkt keine Ermüdungslast")
LIMITS_OF_THE_METHOD = Text(
    "The life holds for a centric axial load. Radial load is not allowed, and shocks and vibration shorten the life.",
    "Die Lebensdauer gilt für zentrische Axiallast. Radiallast ist nicht zulässig; "
    "Stöße und Schwingungen verkürzen die Lebensdauer.",
)
ONE_CYCLE = Text(
    "A cycle is one pass through all phases, the way back included.",
    "Ein Zyklus ist ein Durchlauf aller Phasen, den Rückweg eingeschlossen.",
)
ONE_STROKE = Text(
    "A stroke is taken as a whole cycle: one pass through all phases, out and back.",
    "Ein Hub gilt als ganzer Zyklus: ein Durchlauf aller Phasen, hin und zurück.",
)
SHARES_ALONE = Text(
    "Shares do not say how long a cycle is; give each phase a travel or a duration.",
    "Anteile sagen nicht, wie lang ein Zyklus ist; jeder Phase einen Weg oder eine Dauer geben.",
)
TWO_UTILISATIONS = warning(
    "given-twice",
    "factors.utilisation is taken, {value}, and not {keys}. Give either the factor or the two times.",
    "Es gilt factors.utilisation, {value}, und nicht {keys}. Entweder den Faktor oder die beiden Zeiten angeben.",
    "Two keys say the same thing, and only one of them counts. Remove the other.",
)
HEAVY_LOAD = warning(
    "load-over-half-the-rating",
    "{force} exceeds half of the dynamic load rating {rating}; the life equation is not reliable for such loads.",
    "{force} übersteigt die halbe dynamische Tragzahl {rating}; dafür ist die Lebensdauergleichung nicht verlässlich.",
    "The life equation was fitted to loads well below the dynamic rating.",
)
INCH_RATING = TwoReadings(
    "rating-basis",
    taken=Text("The rating is taken for 10⁶ revolutions.", "Die Tragzahl gilt hier für 10⁶ Umdrehungen."),
    other=Text(
        "If it holds for 10⁶ inches, as is usual for inch screws", "Gilt sie wie bei Zollspindeln üblich für 10⁶ Zoll"
    ),
    fix=Text("Give nut.rating_basis.", "nut.rating_basis angeben."),
    explanation="A rating in pounds often holds for a million inches of travel.",
    is_default=True,
)
