"""What this topic says, in both languages."""

from ....core.words.text import Text
from ....core.words.warnings import warning

NEAREST_ITS_LIMIT = Text("the run that uses most of a limit", "der Lauf, der eine Grenze am stärksten ausnutzt")
LARGEST = Text("the run with the largest deviation", "der Lauf mit der größten Abweichung")
EACH_RUN = Text(
    "Each of the {count} runs is judged on its own, and the worst, run {worst}, governs; the offset between runs is "
    "not judged. $e_a$, $v_u,a$ and $v_300,a$ are: {runs}.",
    "Jeder der {count} Läufe wird für sich beurteilt, maßgebend ist der schlechteste, Lauf {worst}; der Versatz "
    "zwischen den Läufen wird nicht beurteilt. $e_a$, $v_u,a$ und $v_300,a$ betragen: {runs}.",
)
ONE_RUN = Text("in run {number} {0}, {1} and {2}", "in Lauf {number} {0}, {1} und {2}")
THREAD_UNKNOWN = warning(
    "measurement-incomplete",
    "The thread is taken to be as long as the measurement, {length}, but the shaft has {shaft}. Give "
    "screw.thread_length.",
    "Als Gewindelänge gilt die Messlänge {length}, die Spindel hat aber {shaft}. screw.thread_length angeben.",
    "The measured points leave a part of the thread out, or lie too far apart.",
)
RUNS_APART = warning(
    "measured-runs-apart",
    "The runs of the measurement lie {spread} apart. Between out and back that is backlash, which is not judged here.",
    "Die Läufe der Messung liegen {spread} auseinander. Zwischen hin und zurück ist das Umkehrspiel, das hier nicht "
    "beurteilt wird.",
    "Each run is judged on its own, so an offset between runs is in no check.",
)
AT_POINT = Text("point {number}", "Punkt {number}")
TOO_SPARSE = Text(
    "No two measured points lie within 300 mm of each other.", "Keine zwei Messpunkte liegen innerhalb von 300 mm."
)
GAP = warning(
    "measurement-incomplete",
    "The measured points lie up to {gap} apart, so the variation within 300 mm may be larger than they show.",
    "Die Messpunkte liegen bis zu {gap} auseinander; die Schwankung auf 300 mm kann größer sein, als sie zeigen.",
)
SHORT = warning(
    "measurement-incomplete",
    "The measurement covers only {length} of {thread}; it says nothing about the rest of the thread.",
    "Die Messung erfasst nur {length} von {thread}; über den Rest des Gewindes sagt sie nichts.",
)
NOT_CHECKED = Text(
    "Class {name} has no limit for {symbol}, so the measurement is not checked for it.",
    "Klasse {name} nennt keine Grenze für {symbol}; dieser Wert der Messung ist nicht geprüft.",
)
TARGET_LEFT_OUT = warning(
    "lead-error-exceeds-accuracy",
    "The lead is specified to deviate by {target}. The positioning check leaves that out; unless the control "
    "corrects it, {required} is missed.",
    "Die Steigung soll um {target} abweichen. Der Nachweis der Positionierung enthält das nicht; korrigiert die "
    "Steuerung es nicht, ist {required} verfehlt.",
    "The positioning check takes the tolerance of the class. The specified or the measured lead error is larger than "
    "the required accuracy.",
)
TOO_GOOD = warning(
    "measurement-too-good",
    "All measured deviations lie within {spread}, which hardly any screw achieves. Are they mm, or of single steps?",
    "Alle gemessenen Abweichungen liegen innerhalb von {spread}; das erreicht kaum eine Spindel. Sind es mm "
    "oder die einzelner Schritte?",
    "The deviations are so small that their unit is probably wrong.",
)
MEASURED_ERROR = warning(
    "lead-error-exceeds-accuracy",
    "The measurement is off by up to {error} from its first point, more than {required}. The positioning check takes "
    "only the class's tolerance.",
    "Die Messung weicht um bis zu {error} von ihrem ersten Punkt ab, mehr als {required}. Der Nachweis der "
    "Positionierung setzt nur die Toleranz der Klasse an.",
)
