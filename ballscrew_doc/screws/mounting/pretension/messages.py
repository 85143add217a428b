"""What this topic says, in both languages."""

from ....core.words.text import Text

NEEDS_TWO_ENDS = 'only a shaft that is fixed at both ends can be pretensioned; write ends = "fixed-fixed", or remove it'
NO_WARMING = Text(
    "No temperature rise is given, so the pretension is taken never to turn into compression.",
    "Ohne Temperaturanstieg ist angenommen, dass die Reckung nie in Druck umschlägt.",
)
BEYOND_HIWIN = Text(
    "HIWIN (p. 38) advises against a pretension for more than 5 K or a shaft above 50 mm, as it overloads the "
    "bearings. Here: {force} on {diameter}.",
    "HIWIN (S. 38) rät von einer Reckung für mehr als 5 K oder über 50 mm Durchmesser ab, da sie die Lager überlastet. "
    "Hier: {force} bei {diameter}.",
)
WOULD_FAIL = Text(
    "Between its two fixed ends, warming compresses the shaft by {force}. No check of the shaft includes that, and "
    "with it {limit} would be exceeded. Give mounting.pretension, as 0 N if there is none.",
    "Zwischen den zwei Festlagern drückt die Erwärmung die Spindel mit {force}. Kein Nachweis der Spindel enthält "
    "das; damit wäre {limit} überschritten. mounting.pretension angeben, ohne Reckung als 0 N.",
)
WHIRLS_SOONER = Text(
    "Warming compresses the shaft by {force}, which lowers its critical speed. The check leaves that out; with it, "
    "{speed} would be too high. Pretension the shaft, or let one end float.",
    "Die Erwärmung drückt die Spindel mit {force} und senkt so ihre kritische Drehzahl. Der Nachweis enthält das "
    "nicht; damit wäre {speed} zu hoch. Die Spindel recken oder ein Ende als Loslager ausführen.",
)
WARMING_EXPECTED = Text(
    "The pretension expects a warming of {rise}, but mounting.temperature_rise is not given. With it, these checks "
    "fail: {checks}.",
    "Die Reckung erwartet eine Erwärmung um {rise}, aber mounting.temperature_rise fehlt. Mit ihr sind nicht erfüllt: "
    "{checks}.",
)
