"""What this topic says, in both languages."""

from ....core.words.text import Text

DIRECTIONS = Text(
    "+1 out (up a slope), −1 back, 0 in the dwell", "+1 hin (bei Neigung aufwärts), −1 zurück, 0 in der Pause"
)

NOT_ON_THE_RAMPS = Text(
    "The process force is taken to act only at full speed, on {share} of the stroke, and not on the ramps. "
    'Confirm that with process_force_on = "run", or write "stroke".',
    "Die Prozesskraft wirkt hier nur bei voller Geschwindigkeit, auf {share} des Hubs, und nicht auf den Rampen. "
    'Das mit process_force_on = "run" bestätigen oder "stroke" angeben.',
)
TRIANGLE = Text(
    "The stroke is too short for {wanted}. The ramps meet at {reached}, so the move is a triangle.",
    "Der Hub ist zu kurz für {wanted}. Die Rampen treffen sich bei {reached}; die Bewegung ist ein Dreieck.",
)
S_CURVE = Text(
    "The S-curve's peak acceleration is taken over the whole ramp, which is the safe side.",
    "Die Spitzenbeschleunigung der S-Kurve ist über die ganze Rampe angesetzt; das liegt auf der sicheren Seite.",
)
ONE_KIND_OF_RAMP = (
    "give the ramps either as acceleration and deceleration, or as their times; the first of each is needed"
)
COUNTERWEIGHT_ON_THE_SLOPE = Text(
    "The counterweight is taken to run on the same slope as the load.",
    "Das Gegengewicht läuft hier auf derselben Neigung wie die Last.",
)
COUNTERWEIGHT_MAY_HANG = Text(
    "If the counterweight hangs freely, these checks fail: {checks}. Then give the rest of its weight, {force}, as "
    "duty.motion.counterforce.",
    "Hängt das Gegengewicht frei, sind nicht erfüllt: {checks}. Dann den Rest seines Gewichts, {force}, als "
    "duty.motion.counterforce angeben.",
)
NO_FRICTION_UPRIGHT = Text(
    "A vertical axis puts no weight on its guide, so the friction coefficient adds no force; guide_resistance does.",
    "Eine senkrechte Achse belastet ihre Führung nicht; die Reibzahl ergibt daher keine Kraft, nur guide_resistance.",
)
PUSHES_OUT = Text(
    "A positive counterforce pushes the load outwards, so it helps the way out.",
    "Eine positive Gegenkraft drückt die Last in Richtung „hin“ und unterstützt also den Hinweg.",
)
ADDS_TO_THE_WEIGHT = Text(
    "At a negative angle, out is downwards, so a positive counterforce adds to the weight. Give one that lightens it "
    "as negative.",
    "Bei negativem Winkel führt „hin“ abwärts; eine positive Gegenkraft kommt also zum Gewicht hinzu. Eine "
    "entlastende negativ angeben.",
)
MAY_PUSH_BACK = Text(
    "The counterforce is taken to help the way out. If it opposes that, these checks fail: {checks}. Then give it as "
    "negative.",
    "Die Gegenkraft unterstützt hier den Hinweg. Wirkt sie ihm entgegen, sind nicht erfüllt: {checks}. Sie dann "
    "negativ angeben.",
)
ON_THE_WAY_OUT = Text(
    "The process force acts only on the way out, which is upwards at a positive angle.",
    "Die Prozesskraft wirkt nur auf dem Hinweg, der bei positivem Winkel aufwärts führt.",
)
MAY_ACT_ON_THE_WAY_BACK = Text(
    "The process force is taken to act on the way out, upwards at a positive angle. On the way back it would fail "
    "these checks: {checks}. In that case describe the cycle as moves.",
    "Die Prozesskraft wirkt hier auf dem Hinweg, bei positivem Winkel aufwärts. Auf dem Rückweg wären nicht erfüllt: "
    "{checks}. Den Zyklus dann als Fahrten beschreiben.",
)
