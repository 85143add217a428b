"""What this topic says, in both languages."""

from ....core.message import Message
from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

NEEDS_TWO_ENDS = Message(
    'only a shaft that is fixed at both ends can be pretensioned; write ends = "fixed-fixed", or remove it',
    'nur eine beidseitig fest gelagerte Spindel lässt sich recken; ends = "fixed-fixed" schreiben oder den Wert '
    "entfernen",
)
NO_WARMING = Text(
    "No temperature rise is given, so the pretension is taken never to turn into compression.",
    "Ohne Temperaturanstieg ist angenommen, dass die Reckung nie in Druck umschlägt.",
)
BEYOND_HIWIN = warning(
    "pretension-too-high",
    "HIWIN (p. 38) advises against a pretension for more than 5 K or a shaft above 50 mm, as it overloads the "
    "bearings. Here: {force} on {diameter}.",
    "HIWIN (S. 38) rät von einer Reckung für mehr als 5 K oder über 50 mm Durchmesser ab, da sie die Lager überlastet. "
    "Hier: {force} bei {diameter}.",
    "A high pretension shortens the life of the fixed bearings.",
)
WOULD_FAIL = warning(
    "warming-compresses-shaft",
    "Between its two fixed ends, warming compresses the shaft by {force}. No check of the shaft includes that, and "
    "with it {limit} would be exceeded. Give mounting.pretension, as 0 N if there is none.",
    "Zwischen den zwei Festlagern drückt die Erwärmung die Spindel mit {force}. Kein Nachweis der Spindel enthält "
    "das; damit wäre {limit} überschritten. mounting.pretension angeben, ohne Reckung als 0 N.",
    "A shaft between two fixed ends cannot grow. Warming then compresses it, which lowers its buckling margin and its"
    " critical speed.",
)
WHIRLS_SOONER = warning(
    "warming-compresses-shaft",
    "Warming compresses the shaft by {force}, which lowers its critical speed. The check leaves that out; with it, "
    "{speed} would be too high. Pretension the shaft, or let one end float.",
    "Die Erwärmung drückt die Spindel mit {force} und senkt so ihre kritische Drehzahl. Der Nachweis enthält das "
    "nicht; damit wäre {speed} zu hoch. Die Spindel recken oder ein Ende als Loslager ausführen.",
)
WARMING_EXPECTED = TwoReadings(
    "warming-not-given",
    taken=Text(
        "The pretension expects a warming of {rise}, but the shaft is taken to stay cold.",
        "Die Reckung erwartet eine Erwärmung um {rise}; die Spindel gilt aber als kalt.",
    ),
    other=Text("If it warms by that much", "Erwärmt sie sich so weit"),
    fix=Text("Give mounting.temperature_rise.", "mounting.temperature_rise angeben."),
    explanation="A pretension in kelvin says what it makes up for, and not how warm the shaft gets.",
    is_default=True,
)
