"""What this topic says, in both languages."""

from ....core.words.text import Text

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
ROOT_OVERLOADED = Text(
    "With the torque, the stress in the root is {stress}, above {limit}.",
    "Mit dem Moment beträgt die Spannung im Kern {stress}, mehr als {limit}.",
)
STIFFEN = Text("Stiffen the softest part, or lower the load.", "Das weichste Glied versteifen oder die Last senken.")
SOLID_JOURNAL = Text(
    "The journal is taken as solid, though the shaft has a bore.",
    "Der Zapfen gilt als voll, obwohl die Spindel eine Bohrung hat.",
)
RAMP_IN_JOURNAL = Text(
    "The journal's check leaves out the torque that accelerates the shaft, {inertia}. With it, {limit} is exceeded.",
    "Der Nachweis des Zapfens enthält nicht das Moment, das die Spindel mit {inertia} beschleunigt. Damit ist {limit} "
    "überschritten.",
)
SOFTER = Text(
    "The nut's rigidity is taken at {load}. At the force of the reversal it is softer, and {lost} would be too much. "
    "Give that force as method.rigidity_load.",
    "Die Steifigkeit der Mutter gilt für {load}. Bei der Kraft der Umkehr ist sie weicher, und {lost} wäre zu viel. "
    "Diese Kraft als method.rigidity_load angeben.",
)
BELOW_THE_FRICTION = Text(
    "{given} is less than the guide's friction, {friction}. With that, these checks fail: {checks}.",
    "{given} ist kleiner als die Reibung der Führung, {friction}. Mit ihr sind nicht erfüllt: {checks}.",
)
