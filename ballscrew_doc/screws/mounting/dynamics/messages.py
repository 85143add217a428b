"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

NO_BEARINGS = Text(
    "No bearing rigidity is given, so lost motion and natural frequency leave out the bearings.",
    "Es ist keine Lagersteifigkeit angegeben; Umkehrspanne und Eigenfrequenz enthalten die Lagerung nicht.",
)
NO_PLAY_GIVEN = Text(
    "The nut is not preloaded, and its axial play is not given, so the lost motion lacks it.",
    "Die Mutter ist nicht vorgespannt und ihr Axialspiel nicht angegeben; es fehlt in der Umkehrspanne.",
)
NO_MASS = Text("With no mass, nothing vibrates.", "Ohne Masse schwingt nichts.")
NO_NOTCHES = Text(
    "It has no notch factor, and no torque that accelerates the shaft.",
    "Kerbwirkung und das Moment, das die Spindel beschleunigt, sind nicht enthalten.",
)
MOTOR_HELD = Text(
    "The motor is taken as held, and belt and coupling as rigid.",
    "Der Motor gilt als festgehalten, Riemen und Kupplung als starr.",
)
ROOT_OVERLOADED = warning(
    "root-stress-with-torque",
    "With the torque, the stress in the root is {stress}, above {limit}.",
    "Mit dem Moment beträgt die Spannung im Kern {stress}, mehr als {limit}.",
    "The check of tension has the axial force alone. Together with the torque, the stress exceeds its limit.",
)
STIFFEN = Text("Stiffen the softest part, or lower the load.", "Das weichste Glied versteifen oder die Last senken.")
SOLID_JOURNAL = warning(
    "journal-taken-as-solid",
    "The journal is taken as solid, though the shaft has a bore.",
    "Der Zapfen gilt als voll, obwohl die Spindel eine Bohrung hat.",
    "The check of the journal knows no bore.",
)
RAMP_IN_JOURNAL = warning(
    "journal-torque-on-the-ramp",
    "The journal's check leaves out the torque that accelerates the shaft, {inertia}. With it, {limit} is exceeded.",
    "Der Nachweis des Zapfens enthält nicht das Moment, das die Spindel mit {inertia} beschleunigt. Damit ist {limit} "
    "überschritten.",
    "The journal also carries the torque that accelerates the shaft, which its check leaves out.",
)
SOFTER = TwoReadings(
    "rigidity-at-the-reversal",
    taken=Text("The nut's rigidity is taken at {load}.", "Die Steifigkeit der Mutter gilt für {load}."),
    other=Text(
        "If it is taken at the force of the reversal, where the nut is softer",
        "Gilt sie für die Kraft der Umkehr, bei der die Mutter weicher ist",
    ),
    fix=Text("Give method.rigidity_load.", "method.rigidity_load angeben."),
    explanation="A nut with no preload is the softer the less it carries.",
    is_default=True,
)
BELOW_THE_FRICTION = TwoReadings(
    "reversal-below-friction",
    taken=Text(
        "{given} is less than the guide's friction, {friction}.",
        "{given} ist kleiner als die Reibung der Führung, {friction}.",
    ),
    other=Text("If the reversal must overcome that friction", "Muss die Umkehr diese Reibung überwinden"),
    fix=Text(
        "Correct one of the two, or accept this warning.",
        "Eines von beiden berichtigen oder diese Warnung akzeptieren.",
    ),
    explanation="At a reversal, the screw must at least overcome the friction of the guide.",
    is_default=True,
)
