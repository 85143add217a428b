"""What this topic says, in both languages."""

from ....core.words.text import Text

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
STEEPER = Text(
    "The duty changes its speed as fast as a ramp of {time} would, but the peak torque is calculated with {given}.",
    "Das Kollektiv ändert seine Drehzahl wie eine Rampe von {time}; das Spitzenmoment gilt aber für {given}.",
)
UNCOUNTED_RAMP = Text(
    "The duty changes its speed as fast as a ramp of {time} would. The peak torque leaves that out; with it, {peak} "
    "is too much for the motor. Give drive.acceleration_time.",
    "Das Kollektiv ändert seine Drehzahl wie eine Rampe von {time}. Das Spitzenmoment enthält das nicht; damit ist "
    "{peak} zu viel für den Motor. drive.acceleration_time angeben.",
)
RAMPS_HEAT = Text(
    "The RMS torque leaves out the ramps. With them it is about {torque}, above {rated}. Describe the cycle as a "
    "motion or as moves.",
    "Das Effektivmoment enthält die Rampen nicht. Mit ihnen beträgt es etwa {torque}, mehr als {rated}. Den Zyklus als "
    "Bewegung oder als Fahrten beschreiben.",
)
NO_ROTOR_COUNTED = Text(
    "The torques leave out the motor's rotor. With one as heavy as what it drives, {inertia}, the motor is too weak. "
    "Give drive.motor_inertia.",
    "Die Momente enthalten den Läufer des Motors nicht. Mit einem so schweren wie das, was er antreibt, {inertia}, ist "
    "der Motor zu schwach. drive.motor_inertia angeben.",
)
HELD_FORCE = Text(
    "If a move's force is held in its dwell, the RMS torque is about {torque}, above {rated}. In that case list the "
    "cycle as phases.",
    "Wird die Kraft einer Fahrt in ihrer Pause gehalten, beträgt das Effektivmoment etwa {torque}, mehr als {rated}. "
    "Den Zyklus dann als Phasen auflisten.",
)
HELPS = Text(
    "A negative force of a motion or a move helps the travel.",
    "Eine negative Kraft einer Bewegung oder Fahrt unterstützt die Fahrt.",
)
MAY_RESIST = Text(
    "A negative {key} is taken to help the travel. If it resists, the motor is too weak; then give it as positive.",
    "Ein negativer Wert von {key} unterstützt die Fahrt. Wirkt die Kraft ihr entgegen, ist der Motor zu schwach; sie "
    "dann positiv angeben.",
)
UNDERSTATED = Text(
    'With method.motor_torque = "catalogue", {catalogue}. '
    "With the thread's losses on the accelerating force, {losses}.",
    'Mit method.motor_torque = "catalogue" ist {catalogue}. Mit den Gewindeverlusten auf der Beschleunigungskraft ist '
    "{losses}.",
)


STRONGER_MOTOR = Text(
    "Choose a stronger motor or a smaller lead, or lengthen the ramps.",
    "Stärkeren Motor oder kleinere Steigung wählen oder die Rampen verlängern.",
)
DIRECT_DRIVE = Text(
    "No drive.ratio is given, so the motor turns the screw directly.",
    "Ohne drive.ratio treibt der Motor die Spindel direkt an.",
)
LOSSLESS_GEAR = Text(
    "No drive.ratio_efficiency is given, so the gear or belt loses nothing.",
    "Ohne drive.ratio_efficiency gelten Getriebe oder Riemen als verlustfrei.",
)
GEAR_LOSSES = Text(
    "If the gear or belt loses a tenth of the power, the motor is too weak. Give drive.ratio_efficiency.",
    "Verliert die Übersetzung ein Zehntel der Leistung, ist der Motor zu schwach. drive.ratio_efficiency angeben.",
)
STEP_UP = Text(
    "With {ratio}, the motor turns more slowly than the screw. If a reduction is meant, write {inverse}.",
    "Mit {ratio} dreht der Motor langsamer als die Spindel. Ist eine Untersetzung gemeint, {inverse} angeben.",
)
RAMP_IN_TORQUES = Text(
    "The duty's torques are taken as all that the motor gives, so drive.acceleration_time adds nothing. If they leave "
    "out the ramp, give forces instead.",
    "Die Momente des Kollektivs gelten als alles, was der Motor aufbringt; drive.acceleration_time kommt nicht hinzu. "
    "Fehlt ihnen die Rampe, stattdessen Kräfte angeben.",
)
GEAR_WITHOUT_RATIO = Text(
    "drive.ratio_efficiency is given, but no drive.ratio, so the motor turns as fast as the screw. Give the ratio, as "
    "1 if that is so.",
    "drive.ratio_efficiency ist angegeben, aber kein drive.ratio; der Motor dreht daher so schnell wie die Spindel. "
    "Die Übersetzung angeben, gegebenenfalls als 1.",
)
PEAK_UNCHECKED = Text(
    "{peak} is not checked, and is more than three times {rated}. Give drive.motor_peak_torque.",
    "{peak} ist nicht geprüft und mehr als das Dreifache von {rated}. drive.motor_peak_torque angeben.",
)
RAMP_BESIDE_A_MOTION = Text(
    "drive.acceleration_time holds for listed phases alone; the motion's own ramps count. Remove it.",
    "drive.acceleration_time gilt nur für aufgelistete Phasen; es zählen die Rampen der Bewegung. Bitte entfernen.",
)
MARGIN_ON_POWER_ALONE = Text(
    "drive.margin counts for the power alone. On the torques, it would fail these checks: {checks}.",
    "drive.margin gilt nur für die Leistung. Auf die Momente angewendet, wären nicht erfüllt: {checks}.",
)
HELD_BY_THE_BRAKE = Text(
    "If a move's force is held in its dwell, the brake needs {torque}, more than {brake}.",
    "Wird die Kraft einer Fahrt in ihrer Pause gehalten, braucht die Bremse {torque}, mehr als {brake}.",
)
