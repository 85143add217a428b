"""What this topic says, in both languages."""

from ....core.words.text import Text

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
TWO_UTILISATIONS = Text(
    "factors.utilisation is taken, {value}, and not {keys}. Give either the factor or the two times.",
    "Es gilt factors.utilisation, {value}, und nicht {keys}. Entweder den Faktor oder die beiden Zeiten angeben.",
)
HEAVY_LOAD = Text(
    "{force} exceeds half of the dynamic load rating {rating}; the life equation is not reliable for such loads.",
    "{force} übersteigt die halbe dynamische Tragzahl {rating}; dafür ist die Lebensdauergleichung nicht verlässlich.",
)
INCH_RATING = Text(
    "The rating is taken for 10⁶ revolutions. If it holds for 10⁶ inches, as is usual for inch screws, the life check "
    "fails. Give nut.rating_basis.",
    "Die Tragzahl gilt hier für 10⁶ Umdrehungen. Gilt sie wie bei Zollspindeln üblich für 10⁶ Zoll, ist der "
    "Nachweis der Lebensdauer nicht erfüllt. nut.rating_basis angeben.",
)
