"""A duty that gives the motor's torque in place of the force, as a drive records it."""

import numpy as np

from ....core.model.case import Case
from ....core.model.steps import ByRow, Method
from ....core.words.text import Text, joined
from ...load.duty.equations import has_speeds
from ...load.phases.symbols import F_i, M_drive_i
from ...shared.sources import DERIVED
from ..efficiency.symbols import eta, eta_back
from ..motor.symbols import eta_gear, u_gear
from .symbols import topic

LOSSLESS = topic.equation("force-from-torque", F_i, "2 * pi * u_gear * M_drive_i / (N_driven * P_h)", DERIVED)
WITH_LOSSES = topic.equation(
    "force-from-torque-losses", F_i, "2 * pi * eta * eta_gear * u_gear * M_drive_i / (N_driven * P_h)", DERIVED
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
_BRAKED = Text(
    "While the motor brakes or holds, friction carries a part of the load, so the force exceeds what the torque shows. "
    "With that part, these checks fail: {checks}. Give forces in place of torques.",
    "Solange der Motor bremst oder hält, trägt die Reibung einen Teil der Last; die Kraft ist dann größer, als das "
    "Moment zeigt. Mit diesem Teil sind nicht erfüllt: {checks}. Kräfte statt der Momente angeben.",
)
_SELF_LOCKING = Text(
    "The screw is self-locking, so its torque at rest says nothing of the force that it holds. Give forces in place of "
    "torques.",
    "Die Spindel ist selbsthemmend; ihr Moment im Stillstand sagt nichts über die gehaltene Kraft. Kräfte statt der "
    "Momente angeben.",
)


@topic.instead(F_i, lambda case: case.given(M_drive_i))
def forces_from_torques(case: Case) -> Method:
    if case.given(u_gear):
        case.assume(_AT_THE_MOTOR)
    if not case.given(eta):  # the calculated efficiency is too uncertain to take credit for
        case.assume(_ALL_OF_IT)
        return LOSSLESS
    case.assume(_BY_EFFICIENCY)
    if not has_speeds(case):
        return WITH_LOSSES
    drives = case.where("M_drive_i * n_i > 0")
    return ByRow([(WITH_LOSSES, drives), (LOSSLESS, ~drives)])


@topic.review
def warn_of_a_braked_force_that_would_fail_a_check(case: Case) -> None:
    if not (case.given(M_drive_i) and has_speeds(case)):
        return
    brakes = case.where("M_drive_i * n_i <= 0")
    if not case.value(eta_back):
        if case.holds("n_i == 0"):
            case.warn(_SELF_LOCKING)
    elif case.value(F_i)[brakes].any():
        forces = case.value(F_i) / np.where(brakes, case.value(eta_back) * case.value(eta_gear), 1)
        if failing := case.would_fail({F_i: forces}):
            case.warn(_BRAKED(checks=joined(failing)))
