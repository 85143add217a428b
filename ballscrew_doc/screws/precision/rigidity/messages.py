"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

COLUMN = Text("column for class {name}", "Spalte für Klasse {name}")
JIS_AS_ISO = Text(
    "For the rigidity, JIS class {jis} is taken as ISO class {iso}.",
    "Für die Steifigkeit ist die JIS-Klasse {jis} wie die ISO-Klasse {iso} behandelt.",
)
NO_FACTOR = Text(
    "ISO 3408-4 has no correction factor for class {name}.",
    "ISO 3408-4 nennt keinen Korrekturfaktor für Klasse {name}.",
)
ROOT_FOR_BALLS = Text(
    "No ball diameter is given, so the rigidity of the shaft is taken at its root diameter.",
    "Es ist kein Kugeldurchmesser angegeben; die Steifigkeit der Spindel ist mit dem Kerndurchmesser gerechnet.",
)
LEAST_RIGID = Text(
    "No nut position is given, so the rigidity is that of the least rigid position.",
    "Es ist keine Mutterposition angegeben; die Steifigkeit gilt für die weichste Position.",
)
ONE_END_HOLDS = Text(
    "One of the two supports is taken to carry the axial load.", "Eines der beiden Lager nimmt die Axiallast auf."
)
BELOW_LIFT_OFF = Text(
    "No load is given, so the rigidity holds only up to the lift-off load $F_lim$.",
    "Es ist keine Last angegeben; die Steifigkeit gilt nur bis zur Grenzlast $F_lim$.",
)
LIFTED_OFF = warning(
    "preload-lifts-off",
    "At {load} the preload has lifted off, so the rigidity is that of a nut with play.",
    "Bei {load} hat die Vorspannung abgehoben; die Steifigkeit ist die einer Mutter mit Spiel.",
)
UNLOADED = Text(
    "A nut with play has no rigidity without a load.", "Eine Mutter mit Spiel hat ohne Last keine Steifigkeit."
)
NO_BEARINGS = Text(
    "No bearing rigidity is given, so the rigidity check leaves out the bearings.",
    "Es ist keine Lagersteifigkeit angegeben; der Nachweis der Steifigkeit enthält die Lagerung nicht.",
)
ROOT_FOR_ROLLERS = Text(
    "A roller screw has no ball track, so the root diameter takes the place of $d_c$.",
    "Ein Gewinderollenschraubtrieb hat keine Kugellaufbahn; der Kerndurchmesser tritt an die Stelle von $d_c$.",
)
MAKERS_VALUE_LIFTED = warning(
    "preload-lifts-off",
    "At {load} the preload has lifted off; the maker's rigidity of the nut does not hold there.",
    "Bei {load} hat die Vorspannung abgehoben; die Muttersteifigkeit des Herstellers gilt dort nicht.",
)
FACTOR_IGNORED = warning(
    "given-twice",
    "{ignored} has no effect, as {given} replaces it.",
    "{ignored} bleibt ohne Wirkung, da {given} an seine Stelle tritt.",
)
MAKERS_VALUE = Text("The maker's rigidity of the nut is used.", "Die Muttersteifigkeit des Herstellers ist verwendet.")
SOFTER_ON_THE_STROKE = TwoReadings(
    "nut-position",
    taken=Text(
        "The nut is taken at {position}, but a stroke of {stroke} reaches softer places.",
        "Die Mutter steht hier bei {position}; ein Hub von {stroke} erreicht aber weichere Stellen.",
    ),
    other=Text("If it stands there", "Steht sie dort"),
    fix=Text(
        "Remove mounting.nut_position to take the softest place, or accept this warning.",
        "Ohne mounting.nut_position gilt die weichste Stelle; sonst diese Warnung akzeptieren.",
    ),
    explanation="The shaft is the softer the farther the nut is from a fixed bearing.",
    is_default=True,
)
