"""What a motor must offer besides its peak and rated torque."""

from collections.abc import Iterator

from ....core.formulas.symbols import Choice, Symbol
from ....core.model.case import Case
from ....core.model.checks import Settled
from ....core.model.steps import Method, Unavailable, missing
from ....core.words.readings import OtherReading
from ....core.words.text import Text
from ...geometry.symbols import N_screws
from ...limits.speed_and_load.equations import on_the_safe_side
from ...load.duty.equations import has_ramps
from ...load.duty.symbols import F_max
from ...load.motion.equations import is_motion
from ...load.motion.symbols import F_counter, F_hold, a_acc, m_counter, n_top_i, orientation, s_curve, theta_axis
from ...load.moves.equations import has_moves
from ...load.phases.symbols import n_i
from ...shared.sources import DEFINITION, DERIVED, IKO, MITSUBISHI, THK
from ..efficiency.symbols import M_brake, M_drag, M_e, eta_back
from ..motor.equations import at_the_motor, by_catalogue, has_listed_ramp, motor_speed, unless_a_ramp_is_lacking
from ..motor.symbols import (
    J_input,
    J_motor,
    J_output,
    M_i,
    M_peak,
    M_top_i,
    M_true_i,
    brake_at_rest,
    eta_gear,
    u_gear,
)
from . import messages as say
from .symbols import (
    E_regen,
    J_ratio,
    J_ratio_max,
    M_brake_req,
    M_c,
    M_offered_i,
    M_weakest,
    f_brake,
    f_curve,
    n_c,
    n_curve_end,
    n_motor_i,
    s_count,
    s_count_req,
    topic,
    use_curve,
    use_i,
    z_counts,
)

CURVE_END = topic.define("curve-end", n_curve_end, "largest(n_curve_c)", DEFINITION)
PHASE_SPEED = topic.equation("speed-at-motor", n_motor_i, "u_gear * abs(n_i)", DEFINITION)
ON_THE_CURVE = topic.equation("motor-curve", M_offered_i, "interp(n_motor_i, n_curve_c, M_curve_c)", DEFINITION)
BELOW_THE_CURVE = topic.equation(
    "motor-curve-start", M_offered_i, "interp(max(n_motor_i, smallest(n_curve_c)), n_curve_c, M_curve_c)", DEFINITION
)
USE_OF_CURVE = topic.equation(
    "use-of-curve", use_i, "f_curve * abs(M_i) / M_offered_i", IKO.at("p. III-17", "S. III-17")
)
LARGEST_USE = topic.equation("largest-use-of-curve", use_curve, "largest(use_i)", DEFINITION)
WEAKEST = topic.equation(
    "weakest-of-curve",
    M_weakest,
    "min(smallest(M_offered_i), smallest(M_curve_c, n_curve_c <= u_gear * n_max))",
    DEFINITION,
)
WEAKEST_AT_START = topic.equation("weakest-of-curve-start", M_weakest, "smallest(M_offered_i)", DEFINITION)
INERTIA_RATIO = topic.equation("inertia-ratio", J_ratio, "J_load / J_motor", DEFINITION)
BRAKE_TORQUE = topic.equation(
    "brake-torque",
    M_brake_req,
    "f_brake * F_hold * (N_driven / N_screws) * P_h / (2 * pi * u_gear)",
    DERIVED,
    note=say.ONLY_HOLDS,
)
REGENERATED = topic.equation(
    "regenerated-energy",
    E_regen,
    "2 * pi * u_gear * sum(abs(M_i) * n_i * t_i, M_i * direction_i < 0)",
    MITSUBISHI.whole,
)
RESOLUTION = topic.define("resolution", s_count, "P_h / (u_gear * z_counts)", THK.at("p. A-719", "S. A-719"))

_OF_A_WHOLE_AXIS: tuple[Symbol | Choice, ...] = (
    u_gear, eta_gear, J_input, J_output, N_screws, n_c, J_ratio_max, M_brake, brake_at_rest, f_brake, z_counts, a_acc,
    s_curve, m_counter, F_counter, M_drag,
)  # fmt: skip


def describes_the_drive(case: Case) -> bool:
    """Whether the design goes beyond a screw with a motor on its end, and so wants these results too."""
    return has_moves(case) or any(map(case.given, _OF_A_WHOLE_AXIS))


topic.rule(n_motor_i)(lambda case: PHASE_SPEED.applied({n_i: n_top_i}) if is_motion(case) else PHASE_SPEED)


@topic.rule(use_i)
def uses_of_the_curve(case: Case) -> Method:
    equation = on_the_safe_side(case, USE_OF_CURVE, f_curve, "f_curve < 1")
    return equation.applied({M_i: M_top_i}) if has_ramps(case) else equation


@topic.rule(M_offered_i)
def offered_torques(case: Case) -> Method:
    if case.holds("n_motor_i < smallest(n_curve_c)", shown=False):
        case.assume(say.BELOW_THE_CURVE)
        return BELOW_THE_CURVE
    return ON_THE_CURVE


@topic.rule(M_weakest)
def weakest_torque(case: Case) -> Method:
    passes_a_point = case.holds(f"n_curve_c <= {motor_speed(case).name}", shown=False)
    return WEAKEST if passes_a_point else WEAKEST_AT_START


def _peak_decides(case: Case) -> bool:
    return has_listed_ramp(case) and case.gap(M_peak) is None


@topic.rule(use_curve)
def largest_use(case: Case) -> Method:
    if not _peak_decides(case):
        return LARGEST_USE
    case.assume(say.PEAK_AT_ANY_SPEED)
    equation = on_the_safe_side(case, USE_OF_CURVE, f_curve, "f_curve < 1")
    return equation.applied({use_i: use_curve, M_i: M_peak, M_offered_i: M_weakest})


@topic.rule(J_ratio)
def inertia_ratio(case: Case) -> Method:
    if not case.holds("J_motor > 0", shown=False):
        raise Unavailable("undefined", say.NO_ROTOR, [J_motor.key])
    return INERTIA_RATIO


@topic.rule(M_brake_req)
def brake_torque(case: Case) -> Method:
    equation = on_the_safe_side(case, BRAKE_TORQUE, f_brake, "f_brake < 1")
    if is_motion(case):
        return equation
    case.assume(say.HOLDS_ALL)
    return equation.without([N_screws]).applied({F_hold: F_max})


@topic.rule(E_regen)
def regenerated_energy(case: Case) -> Method:
    if not is_motion(case):
        raise missing("duty.motion")
    return REGENERATED.applied({M_i: M_true_i}) if by_catalogue(case) else REGENERATED


@topic.check(
    "motor_curve",
    Text("Curve of the motor", "Kennlinie des Motors"),
    Text(
        "If the speed lies beyond the curve, choose a faster motor or a larger lead. If the torque lies above it, "
        "choose a stronger motor or lengthen the ramps.",
        "Liegt die Drehzahl jenseits der Kennlinie, schnelleren Motor oder größere Steigung wählen. Liegt das Moment "
        "darüber, stärkeren Motor wählen oder die Rampen verlängern.",
    ),
    stated_by=[n_c],
    optional=True,
)
def stays_below_the_curve(case: Case) -> str | Settled:
    within = at_the_motor(case, f"{motor_speed(case).name} <= n_curve_end")
    if not case.holds(within, shown=False):
        return within
    if case.holds("M_weakest == 0" if _peak_decides(case) else "M_offered_i == 0", shown=False):
        return Settled(False, say.NO_TORQUE)
    below = "use_curve <= '100 %'"
    if has_listed_ramp(case) and case.holds(below, shown=False):
        case.need(M_peak)  # the phases alone can fail the motor, but not pass it
    return unless_a_ramp_is_lacking(case, below)


@topic.remark
def dip_on_the_way_up(case: Case) -> None:
    """The check takes each phase at its top speed, but a ramp passes all speeds below that too."""
    if not (case.given(n_c) and is_motion(case)) or case.holds("use_curve > '100 %'", shown=False):
        return
    speeds, torques = case.value(n_c), case.value(M_c)
    needed = case.value(use_i) * case.value(M_offered_i)
    passed = speeds[:, None] < case.value(n_motor_i)
    if (too_weak := (passed & (torques[:, None] < needed * (1 - 1e-9))).any(axis=1)).any():
        at = int(too_weak.argmax())
        case.warn(say.DIP(speed=n_c.amount(speeds[at]), torque=M_c.amount(torques[at])))


topic.check(
    "inertia_ratio",
    Text("Inertia ratio", "Trägheitsverhältnis"),
    Text(
        "Choose a heavier rotor, a smaller lead or a larger ratio.",
        "Schwereren Läufer, kleinere Steigung oder größere Übersetzung wählen.",
    ),
    stated_by=[J_ratio_max],
    levers=[J_motor],
    optional=True,
)(lambda case: at_the_motor(case, "J_ratio <= J_ratio_max"))
topic.check(
    "brake",
    Text("Brake", "Bremse"),
    Text("Choose a stronger brake, or a smaller lead.", "Stärkere Bremse oder kleinere Steigung wählen."),
    stated_by=[M_brake],
    essential=lambda case: case.given(brake_at_rest),
    levers=[M_brake],
    optional=True,
)(lambda case: at_the_motor(case, "M_brake_req <= M_brake"))
topic.check(
    "resolution",
    Text("Resolution", "Auflösung"),
    Text("Choose more counts, or a smaller lead.", "Mehr Inkremente oder eine kleinere Steigung wählen."),
    stated_by=[s_count_req],
    levers=[z_counts],
    optional=True,
)(lambda case: at_the_motor(case, "s_count <= s_count_req"))


@topic.remark
def ask_for_a_brake(case: Case) -> None:
    unknown = case.gap(eta_back) is not None
    sloped = is_motion(case) and case.value(F_hold) != 0
    if not unknown and not case.holds("eta_back > 0"):
        if sloped:
            case.assume(say.HELD_BY_FRICTION)
    elif case.given(M_brake):
        return
    elif sloped and not unknown and describes_the_drive(case) and case.gap(M_brake_req) is None:
        case.warn(say.BRAKE_AT_THE_MOTOR(torque=case.shown(M_brake_req)))
    elif sloped:
        case.gap(M_e)
        case.warn(say.MAYBE_BRAKE if unknown else say.BRAKE(torque=case.shown(M_e)))
    elif not is_motion(case) and not unknown:
        case.note(say.BACK_DRIVES_EACH if case.given(u_gear) or case.given(N_screws) else say.BACK_DRIVES)


@topic.reading(settled_by=[orientation, theta_axis])
def vertical_axis(case: Case) -> Iterator[OtherReading]:
    lifts = [one.key for one in (M_brake, brake_at_rest, m_counter, F_counter) if case.given(one)]
    if lifts and is_motion(case):
        yield say.TAKEN_AS_LEVEL({orientation: "vertical"}, key=lifts[0])


topic.only_if(lambda case: describes_the_drive(case) and is_motion(case), E_regen)
topic.only_if(lambda case: describes_the_drive(case) and is_motion(case) and case.given(J_motor), J_ratio)
topic.only_if(
    lambda case: case.given(M_brake) or (describes_the_drive(case) and is_motion(case) and case.holds("F_hold > 0")),
    M_brake_req,
)
topic.only_if(lambda case: case.given(z_counts), s_count)
topic.headline(J_ratio, M_brake_req, s_count, unless="checked")
topic.headline(E_regen)
