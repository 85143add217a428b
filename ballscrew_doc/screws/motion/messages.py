"""What this topic says, in both languages."""

from ...core.words.text import Text

DIRECTIONS = Text(
    "+1 out (up a slope), −1 back, 0 in the dwell", "+1 hin (bei Neigung aufwärts), −1 zurück, 0 in der Pause"
)

NOT_ON_THE_RAMPS = Text(
    "The process force is taken to act only at full speed, on {share} of the stroke, and not on the ramps. "
    'Confirm that with process_force_on = "run", or write "stroke".',
    "Die Prozesskraft wirkt hier nur bei voller Geschwindigkeit, auf {share} des Hubs, und nicht auf den Rampen. "
    'Das mit process_force_on = "run" bestätigen oder "stroke" angeben.',
)
