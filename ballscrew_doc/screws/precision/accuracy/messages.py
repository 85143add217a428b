"""What this topic says, in both languages."""

from ....core.words.text import Text
from ....core.words.warnings import warning

NOT_LIMITED = Text("Class {name} sets no such limit.", "Klasse {name} nennt dafür keine Grenze.")
LEAD_ERROR_ALONE = Text(
    "The positioning check leaves out travel variation, axial play and elastic deflection.",
    "Der Nachweis der Positioniergenauigkeit enthält weder Wegschwankung noch Axialspiel oder elastische Verformung.",
)
HELD_AT_BOTH_ENDS = Text(
    "The shaft is taken to grow freely. With both ends fixed, warming compresses it unless it is pretensioned; "
    "neither force is among the loads.",
    "Die Spindel ist als frei dehnbar angenommen. Beidseitig fest gelagert wird sie bei Erwärmung gedrückt, wenn sie "
    "nicht gereckt ist; keine der beiden Kräfte ist in den Lasten enthalten.",
)
NO_WARMING = Text(
    "No temperature rise is given, so the positioning check leaves out thermal growth.",
    "Es ist kein Temperaturanstieg angegeben; der Nachweis der Positioniergenauigkeit enthält keine Wärmedehnung.",
)
CLASS_NEEDED = Text(
    "The coarsest {family} class that meets the positioning accuracy is {name}.",
    "Die gröbste {family}-Klasse, die die Positioniergenauigkeit einhält, ist {name}.",
)
SHORT_THREAD = warning(
    "transport-class-on-short-thread",
    "A transport class limits the error over 300 mm or more. All of it may occur within {length}, "
    "so $e_p$ of such a class is optimistic here.",
    "Eine Transportklasse begrenzt den Fehler über 300 mm oder mehr. Er kann ganz innerhalb von {length} auftreten; "
    "$e_p$ einer solchen Klasse ist hier zu günstig.",
    "The tolerance of a transport class is stated for 300 mm, and is not smaller for a shorter thread.",
)
NO_CLASS = Text(
    "No {family} class meets the positioning accuracy at this length.",
    "Keine {family}-Klasse hält bei dieser Länge die Positioniergenauigkeit ein.",
)
GROWS_FREELY = Text(
    "For the positioning check the shaft is taken to grow freely despite its pretension, which is the safe side.",
    "Für die Positioniergenauigkeit gilt die Spindel trotz Reckung als frei dehnbar; das liegt auf der sicheren Seite.",
)
