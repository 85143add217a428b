"""What this topic says, in both languages."""

from ....core.words.readings import TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning

NO_INERTIA = Text(
    "The phases are listed, not derived from a motion, so the motor torque leaves out inertia.",
    "Die Phasen sind aufgelistet, nicht aus einer Bewegung abgeleitet; das Motormoment enthält daher keine Trägheit.",
)
ROTORS_ALONE = Text(
    "The listed forces are taken to include the one that accelerates the load. The inertia of motor and shaft counts "
    "for the peak torque, but not for the RMS torque.",
    "Die aufgelisteten Kräfte gelten samt der Kraft, die die Last beschleunigt. Die Trägheit von Motor und Spindel "
    "zählt für das Spitzenmoment, nicht für das Effektivmoment.",
)
NO_RAMP = Text(
    "An inertia is given, but no time in which to accelerate it.",
    "Ein Trägheitsmoment ist angegeben, aber keine Zeit, in der es zu beschleunigen ist.",
)
STEEPER = warning(
    "duty-steeper-than-ramp",
    "The duty changes its speed as fast as a ramp of {time} would, but the peak torque is calculated with {given}.",
    "Das Kollektiv ändert seine Drehzahl wie eine Rampe von {time}; das Spitzenmoment gilt aber für {given}.",
    "The phases change speed faster than `drive.acceleration_time` says.",
)
RAMPS_HEAT = warning(
    "ramps-heat-the-motor",
    "The RMS torque leaves out the ramps. With them it is about {torque}, above {rated}. Describe the cycle as a "
    "motion or as moves.",
    "Das Effektivmoment enthält die Rampen nicht. Mit ihnen beträgt es etwa {torque}, mehr als {rated}. Den Zyklus als "
    "Bewegung oder als Fahrten beschreiben.",
    "Listed phases hold no ramps. An estimate with the ramps exceeds the motor's rated torque.",
)
UNDERSTATED = warning(
    "catalogue-torque-understated",
    'With method.motor_torque = "catalogue", {catalogue}. '
    "With the thread's losses on the accelerating force, {losses}.",
    'Mit method.motor_torque = "catalogue" ist {catalogue}. Mit den Gewindeverlusten auf der Beschleunigungskraft ist '
    "{losses}.",
    "The makers' simpler formula leaves out the thread's losses on the accelerating force, which here is over a tenth"
    " of the peak.",
)


STRONGER_MOTOR = Text(
    "Choose a stronger motor or a smaller lead, or lengthen the ramps.",
    "Stärkeren Motor oder kleinere Steigung wählen oder die Rampen verlängern.",
)
DIRECT_DRIVE = Text(
    "No drive.ratio is given, so the motor turns the screw directly.",
    "Ohne drive.ratio treibt der Motor die Spindel direkt an.",
)
RAMP_IN_TORQUES = warning(
    "ramp-time-not-used",
    "The duty's torques are taken as all that the motor gives, so drive.acceleration_time adds nothing. If they leave "
    "out the ramp, give forces instead.",
    "Die Momente des Kollektivs gelten als alles, was der Motor aufbringt; drive.acceleration_time kommt nicht hinzu. "
    "Fehlt ihnen die Rampe, stattdessen Kräfte angeben.",
    "`drive.acceleration_time` counts only for phases that are listed with their forces.",
)
GEAR_WITHOUT_RATIO = warning(
    "gear-without-ratio",
    "drive.ratio_efficiency is given, but no drive.ratio, so the motor turns as fast as the screw. Give the ratio, as "
    "1 if that is so.",
    "drive.ratio_efficiency ist angegeben, aber kein drive.ratio; der Motor dreht daher so schnell wie die Spindel. "
    "Die Übersetzung angeben, gegebenenfalls als 1.",
    "A gear's efficiency is given, but its ratio is not.",
)
PEAK_UNCHECKED = warning(
    "peak-torque-not-checked",
    "{peak} is not checked, and is more than three times {rated}. Give drive.motor_peak_torque.",
    "{peak} ist nicht geprüft und mehr als das Dreifache von {rated}. drive.motor_peak_torque angeben.",
    "Few motors give more than three times their rated torque.",
)
RAMP_BESIDE_A_MOTION = warning(
    "ramp-time-not-used",
    "drive.acceleration_time holds for listed phases alone; the motion's own ramps count. Remove it.",
    "drive.acceleration_time gilt nur für aufgelistete Phasen; es zählen die Rampen der Bewegung. Bitte entfernen.",
)
UNCOUNTED_RAMP = TwoReadings(
    "ramp-not-counted",
    taken=Text(
        "The peak torque leaves out the changes of speed between the phases.",
        "Das Spitzenmoment enthält die Drehzahlwechsel zwischen den Phasen nicht.",
    ),
    other=Text("If they are ramps of {time}", "Sind es Rampen von {time}"),
    fix=Text("Give drive.acceleration_time.", "drive.acceleration_time angeben."),
    explanation="Listed phases say nothing of ramps, but a short phase limits how long a change of speed can take.",
    is_default=True,
)
NO_ROTOR_COUNTED = TwoReadings(
    "rotor-not-counted",
    taken=Text("The torques leave out the motor's rotor.", "Die Momente enthalten den Läufer des Motors nicht."),
    other=Text(
        "If it is as heavy as what it drives, {inertia}", "Ist er so schwer wie das, was er antreibt, {inertia}"
    ),
    fix=Text("Give drive.motor_inertia.", "drive.motor_inertia angeben."),
    explanation="A motor must accelerate its own rotor too.",
    is_default=True,
)
MAY_RESIST = TwoReadings(
    "negative-force",
    taken=Text("A negative {key} is taken to help the travel.", "Ein negativer Wert von {key} unterstützt die Fahrt."),
    other=Text("If it resists", "Wirkt die Kraft ihr entgegen"),
    fix=Text(
        "In that case give it as positive; otherwise accept this warning.",
        "Sie dann positiv angeben, sonst diese Warnung akzeptieren.",
    ),
    explanation="In a listed phase, the sign of a force is its direction. In a motion or a move, a positive force"
    " resists the travel, whichever way that goes.",
    is_default=True,
)
GEAR_LOSSES = TwoReadings(
    "gear-losses",
    taken=Text(
        "No drive.ratio_efficiency is given, so the gear or belt loses nothing.",
        "Ohne drive.ratio_efficiency gelten Getriebe oder Riemen als verlustfrei.",
    ),
    other=Text("If it loses a tenth of the power", "Verlieren sie ein Zehntel der Leistung"),
    fix=Text("Give drive.ratio_efficiency.", "drive.ratio_efficiency angeben."),
    explanation="A belt or a gear loses a few percent of the power, and a worm gear far more.",
    is_default=True,
)
STEP_UP = TwoReadings(
    "ratio-below-one",
    taken=Text(
        "With {ratio}, the motor turns more slowly than the screw.",
        "Mit {ratio} dreht der Motor langsamer als die Spindel.",
    ),
    other=Text("If a reduction of {inverse} is meant", "Ist eine Untersetzung von {inverse} gemeint"),
    fix=Text(
        "In that case write drive.ratio = {inverse}; otherwise accept this warning.",
        "Dann drive.ratio = {inverse} angeben, sonst diese Warnung akzeptieren.",
    ),
    explanation="`drive.ratio` is the motor's speed over the screw's. Some makers state its inverse.",
)
MARGIN_ON_POWER_ALONE = TwoReadings(
    "margin-on-power-alone",
    taken=Text("drive.margin counts for the power alone.", "drive.margin gilt nur für die Leistung."),
    other=Text("If it lowers the motor's torques too", "Mindert es auch die Momente des Motors"),
    fix=Text(
        "In that case give the motor's torques less the margin; otherwise accept this warning.",
        "Die Momente des Motors dann abzüglich des Zuschlags angeben, sonst diese Warnung akzeptieren.",
    ),
    explanation="The checks of the torques have no margin of their own.",
    is_default=True,
)
SPEEDS_OF_THE_SCREW = Text(
    "The speeds of the duty are the screw's, and not the motor's. If a file holds the motor's, map its column "
    "with a scale of 1 over drive.ratio.",
    "Die Drehzahlen des Lastzyklus sind die der Spindel, nicht die des Motors. Enthält eine Datei die des Motors,"
    " ihre Spalte mit scale = 1 durch drive.ratio zuordnen.",
)
