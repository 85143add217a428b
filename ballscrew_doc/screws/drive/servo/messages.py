"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

BELOW_THE_CURVE = Text(
    "Below its first point, the motor's curve is taken to keep that torque.",
    "Unter ihrem ersten Punkt ist die Kennlinie des Motors mit dessen Moment fortgesetzt.",
)
NO_TORQUE = Text(
    "The curve has no torque left at this speed.", "Bei dieser Drehzahl hat die Kennlinie kein Moment mehr."
)
DIP = warning(
    "motor-curve-dip",
    "At {speed} the motor's curve gives only {torque}, less than a faster phase needs. The check takes each phase at "
    "its top speed: make sure that the motor gets through this dip.",
    "Bei {speed} gibt die Kennlinie nur {torque} her, weniger als eine schnellere Phase braucht. Der Nachweis nimmt "
    "jede Phase bei ihrer höchsten Drehzahl: prüfen, ob der Motor diese Senke durchfährt.",
    "On its way up to speed, the motor passes a dip in its curve that is lower than the torque needed.",
)
PEAK_AT_ANY_SPEED = Text(
    "Listed phases do not say when the motor accelerates, so its curve must give the peak torque at every speed "
    "up to the highest.",
    "Aufgelistete Phasen sagen nicht, wann der Motor beschleunigt; seine Kennlinie muss das Spitzenmoment daher bei "
    "jeder Drehzahl bis zur höchsten hergeben.",
)
NO_ROTOR = Text("The motor's own inertia is needed.", "Das Trägheitsmoment des Motors selbst wird gebraucht.")
HOLDS_ALL = Text(
    "Listed phases do not say which force is weight, so the brake is taken to hold the largest.",
    "Aufgelistete Phasen sagen nicht, welche Kraft Gewicht ist; die Bremse hält daher die größte.",
)
ONLY_HOLDS = Text(
    "The brake is sized to hold, with no credit for friction. Stopping a moving load takes more.",
    "Die Bremse ist für das Halten bemessen, ohne Hilfe der Reibung. Eine bewegte Last anzuhalten verlangt mehr.",
)
BRAKE = warning(
    "brake-needed",
    "The load drives the screw backwards when the motor is off. The axis needs a brake that holds {torque}, "
    "before any safety factor.",
    "Die Last treibt die Spindel bei stromlosem Motor zurück. Die Achse braucht eine Bremse, die {torque} hält, "
    "zuzüglich Sicherheit.",
    "The weight turns the screw when the motor is off. Give `drive.brake_torque`, and the brake is checked.",
)
MAYBE_BRAKE = warning(
    "brake-needed",
    "The axis needs a brake unless the screw is self-locking; that takes its nominal diameter and lead to tell.",
    "Die Achse braucht eine Bremse, falls der Trieb nicht selbsthemmend ist; dazu fehlt Nenndurchmesser oder Steigung.",
)
HELD_BY_FRICTION = Text(
    "Friction in the thread holds the load when the motor is off. Self-locking is no safety brake.",
    "Bei stromlosem Motor hält die Reibung im Gewinde die Last. Selbsthemmung ist keine Sicherheitsbremse.",
)
BACK_DRIVES = Text(
    "The screw is not self-locking. If the axis is vertical, it needs a brake that holds $M_e$.",
    "Der Trieb ist nicht selbsthemmend. Eine vertikale Achse braucht eine Bremse, die $M_e$ hält.",
)
BRAKE_AT_THE_MOTOR = warning(
    "brake-needed",
    "The load drives the screw backwards when the motor is off. The axis needs a brake that holds {torque} at the "
    "motor, safety factor included.",
    "Die Last treibt die Spindel bei stromlosem Motor zurück. Die Achse braucht eine Bremse, die am Motor {torque} "
    "hält, einschließlich Sicherheit.",
)
BACK_DRIVES_EACH = Text(
    "The screw is not self-locking. If the axis is vertical, it needs a brake that holds $M_e$ at each screw. "
    "Give drive.brake_torque to check one at the motor.",
    "Der Trieb ist nicht selbsthemmend. Eine vertikale Achse braucht eine Bremse, die an jeder Spindel $M_e$ hält. "
    "Mit drive.brake_torque wird eine am Motor geprüft.",
)
STRAY_POINT = warning(
    "motor-curve-stray-point",
    "The motor's curve jumps from {before} to {after} at point {number}. Check the numbers and their units.",
    "Die Kennlinie des Motors springt bei Punkt {number} von {before} auf {after}. Zahlen und Einheiten prüfen.",
    "One point of the motor's curve lies far from its neighbours.",
)
TAKEN_AS_LEVEL = TwoReadings(
    "orientation",
    taken=Text(
        "The axis is taken as horizontal, though it has {key}.", "Die Achse gilt als horizontal, obwohl sie {key} hat."
    ),
    other=Text("If it is vertical", "Steht sie senkrecht"),
    fix=Text("Give duty.motion.orientation.", "duty.motion.orientation angeben."),
    explanation="An axis is horizontal unless its orientation is given. A brake or a counterweight suggests that "
    "it lifts.",
    is_default=True,
)
