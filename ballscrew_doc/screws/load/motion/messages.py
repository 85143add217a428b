"""What this topic says, in both languages."""

from ....core.message import Message
from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

DIRECTIONS = Text(
    "+1 out (up a slope), −1 back, 0 in the dwell", "+1 hin (bei Neigung aufwärts), −1 zurück, 0 in der Pause"
)

TRIANGLE = Text(
    "The stroke is too short for {wanted}. The ramps meet at {reached}, so the move is a triangle.",
    "Der Hub ist zu kurz für {wanted}. Die Rampen treffen sich bei {reached}; die Bewegung ist ein Dreieck.",
)
S_CURVE = Text(
    "The S-curve's peak acceleration is taken over the whole ramp, which is the safe side.",
    "Die Spitzenbeschleunigung der S-Kurve ist über die ganze Rampe angesetzt; das liegt auf der sicheren Seite.",
)
ONE_KIND_OF_RAMP = Message(
    "give the ramps either as acceleration and deceleration, or as their times; the first of each is needed",
    "die Rampen entweder als Beschleunigung und Verzögerung oder als deren Zeiten angeben; die Angabe zum "
    "Beschleunigen ist jeweils nötig",
)
NO_FRICTION_UPRIGHT = Text(
    "A vertical axis puts no weight on its guide, so the friction coefficient adds no force; guide_resistance does.",
    "Eine senkrechte Achse belastet ihre Führung nicht; die Reibzahl ergibt daher keine Kraft, nur guide_resistance.",
)
PUSHES_OUT = Text(
    "A positive counterforce pushes the load outwards, so it helps the way out.",
    "Eine positive Gegenkraft drückt die Last in Richtung „hin“ und unterstützt also den Hinweg.",
)
ADDS_TO_THE_WEIGHT = warning(
    "counterforce-adds-to-weight",
    "At a negative angle, out is downwards, so a positive counterforce adds to the weight. Give one that lightens it "
    "as negative.",
    "Bei negativem Winkel führt „hin“ abwärts; eine positive Gegenkraft kommt also zum Gewicht hinzu. Eine "
    "entlastende negativ angeben.",
    "A counterforce pushes outwards, and at a negative angle that is downwards.",
)
ON_THE_WAY_OUT = Text(
    "The process force acts only on the way out, which is upwards at a positive angle.",
    "Die Prozesskraft wirkt nur auf dem Hinweg, der bei positivem Winkel aufwärts führt.",
)
ON_THE_LEVEL_WAY_OUT = Text("The process force acts only on the way out.", "Die Prozesskraft wirkt nur auf dem Hinweg.")
NOT_ON_THE_RAMPS = TwoReadings(
    "process-force-on-ramps",
    taken=Text(
        "The process force is taken to act only at full speed, on {share} of the stroke.",
        "Die Prozesskraft wirkt hier nur bei voller Geschwindigkeit, auf {share} des Hubs.",
    ),
    other=Text("If it acts on the ramps too", "Wirkt sie auch auf den Rampen"),
    fix=Text(
        'Set duty.motion.process_force_on to "run" or "stroke".',
        'duty.motion.process_force_on als "run" oder "stroke" angeben.',
    ),
    explanation="A cut starts after the axis has reached its speed, but a spring or a press acts on the whole stroke.",
    is_default=True,
)
COUNTERWEIGHT_MAY_HANG = TwoReadings(
    "counterweight-on-the-slope",
    taken=Text(
        "The counterweight is taken to run on the same slope as the load.",
        "Das Gegengewicht läuft hier auf derselben Neigung wie die Last.",
    ),
    other=Text("If it hangs freely", "Hängt es frei"),
    fix=Text(
        "Give duty.motion.counterforce: {force} if it hangs, or else 0 N.",
        "duty.motion.counterforce angeben: {force}, falls es hängt, sonst 0 N.",
    ),
    explanation="On a sloped axis, a counterweight that hangs pulls with its whole weight.",
    is_default=True,
)
MAY_PUSH_BACK = TwoReadings(
    "counterforce-direction",
    taken=Text("The counterforce is taken to help the way out.", "Die Gegenkraft unterstützt hier den Hinweg."),
    other=Text("If it opposes the way out", "Wirkt sie ihm entgegen"),
    fix=Text(
        "In that case give it as negative; otherwise accept this warning.",
        "Sie dann negativ angeben, sonst diese Warnung akzeptieren.",
    ),
    explanation="On a level axis, only its sign says which way a counterforce pushes.",
    is_default=True,
)
MAY_ACT_ON_THE_WAY_BACK = TwoReadings(
    "process-force-direction",
    taken=Text(
        "The process force is taken to act on the way out, upwards at a positive angle.",
        "Die Prozesskraft wirkt hier auf dem Hinweg, bei positivem Winkel aufwärts.",
    ),
    other=Text("If it acts on the way back", "Wirkt sie auf dem Rückweg"),
    fix=Text(
        "In that case describe the cycle as moves; otherwise accept this warning.",
        "Den Zyklus dann als Fahrten beschreiben, sonst diese Warnung akzeptieren.",
    ),
    explanation="Where a counterweight outweighs the load, the way back is the harder one.",
    is_default=True,
)
