"""A duty that gives the motor's torque in place of the force, as a drive records it."""

from collections.abc import Iterator

import numpy as np

from ....core.model.case import Case
from ....core.model.steps import ByRow, Method
from ....core.words.readings import OtherReading, TwoReadings
from ....core.words.text import Text
from ....core.words.warnings import warning
from ...geometry.equations import is_sliding
from ...geometry.symbols import P_h
from ...load.duty.equations import has_speeds
from ...load.phases.symbols import F_i, M_drive_i
from ...shared.sources import DERIVED
from ..efficiency.symbols import eta, eta_back
from ..motor.symbols import N_driven, eta_gear, u_gear
from .symbols import topic

LOSSLESS = topic.equation("force-from-torque", F_i, "2 * pi * u_gear * M_drive_i / (N_driven * P_h)", DERIVED)
WITH_LOSSES = topic.equation(
    "force-from-torque-losses", F_i, "2 * pi * eta * eta_gear * u_gear * M_drive_i / (N_driven * P_h)", DERIVED
)
THROUGH_THE_THREAD = topic.equation(
    "force-from-torque-sliding",
    F_i,
    "eta_gear * u_gear * M_drive_i / (N_driven * (P_h / (2 * pi * eta) + r_collar))",
    DERIVED,
)

_BY_FRICTION = Text(
    "The duty gives torques. Each is taken to drive the load against the friction of thread and collar, with nothing "
    "spent on drag or inertia.",
    "Das Kollektiv nennt Momente. Jedes treibt die Last gegen die Reibung in Gewinde und Bund; Leerlaufmoment und "
    "Trägheit sind nicht abgezogen.",
)
_ALL_OF_IT = Text(
    "The duty gives torques. Each is taken to become axial force in full, with nothing lost to friction or spent on "
    "inertia: $F$ = 2π·$M$/$P_h$. That overstates the force while the motor drives, and understates it by the "
    "thread's losses while it brakes or holds.",
    "Das Kollektiv nennt Momente. Jedes ist voll in Axialkraft umgerechnet, ohne Reibung und Trägheit: "
    "$F$ = 2π·$M$/$P_h$. Das überschätzt die Kraft, solange der Motor treibt, und unterschätzt sie um die Verluste "
    "im Gewinde, solange er bremst oder hält.",
)
_BY_EFFICIENCY = Text(
    "The duty gives torques. They become axial force with nothing spent on drag or inertia: $F$ = 2π·$η$·$M$/$P_h$ "
    "while the motor drives, and without $η$ while it brakes or holds.",
    "Das Kollektiv nennt Momente. Sie sind ohne Leerlaufmoment und Trägheit in Axialkraft umgerechnet: "
    "$F$ = 2π·$η$·$M$/$P_h$, solange der Motor treibt, und ohne $η$, solange er bremst oder hält.",
)


_AT_THE_MOTOR = Text(
    "The duty's torques are taken as those of the motor, so the ratio multiplies them; its speeds are the screw's.",
    "Die Momente des Kollektivs gelten am Motor, also mal der Übersetzung; seine Drehzahlen gelten an der Spindel.",
)
_SELF_LOCKING = warning(
    "torque-of-a-self-locking-screw",
    "The screw is self-locking, so its torque at rest says nothing of the force that it holds. Give forces in place of "
    "torques.",
    "Die Spindel ist selbsthemmend; ihr Moment im Stillstand sagt nichts über die gehaltene Kraft. Kräfte statt der "
    "Momente angeben.",
    "A self-locking screw holds any force with no torque, so a recorded torque misses the force at rest.",
)
_BRAKED = TwoReadings(
    "force-while-braking",
    taken=Text(
        "While the motor brakes or holds, its torque is taken to show the whole force.",
        "Solange der Motor bremst oder hält, zeigt sein Moment hier die ganze Kraft.",
    ),
    other=Text("If friction carries a part of the load then", "Trägt dann die Reibung einen Teil der Last"),
    fix=Text("Give forces in place of torques.", "Kräfte statt der Momente angeben."),
    explanation="Friction works against a motor that drives, but helps one that brakes. The force is then larger "
    "than the motor's torque shows.",
    is_default=True,
)


@topic.instead(F_i, lambda case: case.given(M_drive_i))
def forces_from_torques(case: Case) -> Method:
    if case.given(u_gear):
        case.assume(_AT_THE_MOTOR)
    if is_sliding(case):
        case.assume(_BY_FRICTION)
        return THROUGH_THE_THREAD
    if not case.given(eta):  # the calculated efficiency is too uncertain to take credit for
        case.assume(_ALL_OF_IT)
        return LOSSLESS
    case.assume(_BY_EFFICIENCY)
    if not has_speeds(case):
        return WITH_LOSSES
    drives = case.where("M_drive_i * n_i > 0")
    return ByRow([(WITH_LOSSES, drives), (LOSSLESS, ~drives)])


@topic.review
def warn_of_a_force_that_friction_holds(case: Case) -> None:
    if case.given(M_drive_i) and has_speeds(case) and not case.value(eta_back) and case.holds("n_i == 0"):
        case.warn(_SELF_LOCKING)


@topic.reading()
def friction_helps_to_brake(case: Case) -> Iterator[OtherReading]:
    if not (case.given(M_drive_i) and has_speeds(case) and case.value(eta_back)):
        return
    if (brakes := case.where("M_drive_i * n_i <= 0 and M_drive_i != 0")).any():
        lossless = 2 * np.pi * case.value(u_gear) * case.value(M_drive_i) / (case.value(N_driven) * case.value(P_h))
        braked = lossless / (case.value(eta_back) * case.value(eta_gear))
        yield _BRAKED({F_i: np.where(brakes, braked, case.value(F_i))})
