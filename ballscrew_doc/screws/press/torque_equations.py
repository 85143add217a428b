"""The motor's torque at both ends of each piece of a force curve, and the brake's under a held force."""

from functools import partial

from ...core.formulas.symbols import Symbol
from ...core.model.case import Case
from ...core.model.steps import ByRow, Method
from ...core.words.text import Text
from ..drive.motor import equations as motor
from ..drive.motor.symbols import M_i, M_peak, M_rms, M_screw_i, M_top_i, P_peak
from ..drive.servo.equations import BRAKE_TORQUE
from ..drive.servo.symbols import M_brake_req, f_brake
from ..geometry.symbols import N_screws
from ..limits.speed_and_load.equations import on_the_safe_side
from ..load.duty.equations import SHARED
from ..load.motion.symbols import F_hold
from ..load.moves.symbols import RUN, stage_i
from ..load.phases.symbols import F_axis_i, F_from_i, F_i, F_to_i
from ..shared.sources import DEFINITION, DERIVED
from .equations import for_pieces, has_curves, pieces
from .symbols import (
    F_braked,
    F_dwell_k,
    F_screw_from_i,
    F_screw_to_i,
    M_from_i,
    M_heat_i,
    M_screw_from_i,
    M_screw_to_i,
    M_to_i,
    topic,
)

LARGER_TORQUE = topic.equation("piece-torque", M_top_i, "max(abs(M_from_i), abs(M_to_i))", DEFINITION)
STEADY_TORQUE = topic.equation("steady-torque", M_top_i, "abs(M_i)", DEFINITION)
RMS_IN_A_RAMP = topic.equation(
    "piece-rms-torque",
    M_heat_i,
    "sqrt(M_from_i**2 + 2 * M_from_i * (M_to_i - M_from_i) * (2 * v_from_i + v_to_i) / (3 * (v_from_i + v_to_i))"
    " + (M_to_i - M_from_i)**2 * (8 * v_from_i**2 + 9 * v_from_i * v_to_i + 3 * v_to_i**2)"
    " / (15 * (v_from_i + v_to_i)**2))",
    DERIVED,
    note=Text(
        "While the speed changes, the axis spends more time at the slow end of a piece, so the mean is over the time.",
        "Ändert sich die Geschwindigkeit, verweilt die Achse länger am langsamen Ende eines Stücks; daher wird über "
        "die Zeit gemittelt.",
    ),
)
BRAKED = topic.define("largest-held-force", F_braked, "max(F_hold, largest(abs(F_held_k)))", DEFINITION)


def _declare_rules(on_all: Symbol, on_one: Symbol, at_the_screws: Symbol, at_the_motor: Symbol) -> None:
    def names(case: Case) -> motor.Names:
        return {F_i: on_one if case.given(N_screws) else on_all, M_screw_i: at_the_screws, M_i: at_the_motor}

    topic.rule(on_one)(partial(for_pieces, SHARED.applied({F_i: on_one, F_axis_i: on_all})))
    topic.rule(at_the_screws)(lambda case: motor.at_the_screws(case, names(case), pieces(case)))

    @topic.rule(at_the_motor)
    def torques(case: Case) -> Method:
        method = motor.torque_of_a_motion(case, names(case), pieces(case))
        return method if isinstance(method, ByRow) else for_pieces(method, case)


_declare_rules(F_from_i, F_screw_from_i, M_screw_from_i, M_from_i)
_declare_rules(F_to_i, F_screw_to_i, M_screw_to_i, M_to_i)


@topic.instead(M_top_i, has_curves)
def top_torques(case: Case) -> Method:
    """The torque rises with the force, so the largest of a piece is at one of its ends."""
    return ByRow([(STEADY_TORQUE, ~pieces(case)), (LARGER_TORQUE, pieces(case))])


@topic.rule(M_heat_i)
def heating_torques(case: Case) -> Method:
    in_a_ramp = pieces(case) & (case.typed(stage_i).value != RUN)
    return ByRow([(STEADY_TORQUE.applied({M_top_i: M_heat_i}), ~in_a_ramp), (RMS_IN_A_RAMP, in_a_ramp)])


topic.instead(M_rms, has_curves)(lambda case: motor.RMS_TORQUE.applied({M_i: M_heat_i}))
topic.instead(M_peak, has_curves)(lambda case: motor.PEAK_TORQUE.applied({M_i: M_top_i}))
topic.instead(P_peak, has_curves)(lambda case: motor.PEAK_POWER_OF_MOVES.applied({M_i: M_top_i}))


@topic.instead(M_brake_req, lambda case: case.given(F_dwell_k))
def brake_torque(case: Case) -> Method:
    return on_the_safe_side(case, BRAKE_TORQUE, f_brake, "f_brake < 1").applied({F_hold: F_braked})
