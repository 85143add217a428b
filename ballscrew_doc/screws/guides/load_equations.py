"""The load on each outer block in each phase, for a rigid table on equally stiff blocks."""

from functools import partial

import numpy as np

from ...core.formulas.symbols import Symbol, Value
from ...core.model.case import Case
from ...core.model.equations import Equation
from ...core.model.steps import ByRow, Method, Unavailable, missing
from ..load.motion import equations as motion
from ..load.motion.symbols import F_process, process_force_on
from ..load.moves.equations import has_moves
from ..load.moves.symbols import DWELL, F_k, in_phases, m_dwell_k, m_pay_k, stage_i
from ..load.phases.symbols import PHASE
from ..press.equations import has_curves, holding, pieces
from ..press.symbols import F_dwell_k, F_press_from_i, F_press_to_i
from ..shared.sources import ASSUMPTION, DEFINITION, DERIVED, HIWIN_GUIDES, THK_GUIDES, derived_from
from . import messages as say
from .symbols import (
    AT_THE_START,
    CORNERS,
    FORCE_AT,
    LOADS,
    MASS_AT,
    PAYLOAD_AT,
    F_y_i,
    F_z_i,
    Loads,
    M_0_guide,
    M_x_i,
    N_blocks,
    Q_y_i,
    Q_y_k,
    Q_z_i,
    Q_z_k,
    S_x,
    S_y,
    g_x_i,
    g_y,
    g_z,
    m_pay_i,
    mounting,
    topic,
    x_force,
    y_force,
    z_force,
)

_G, _SIGNS, _RIGID_TABLE = "'9.80665 m/s^2'", {1: "+", -1: "-"}, derived_from(THK_GUIDES)

for _payload, _mass in zip(PAYLOAD_AT, MASS_AT, strict=True):
    topic.stand_in(f"payload-{_mass.name[0]}-default", _payload, _mass.name, ASSUMPTION)
for _force, _place in ((x_force, "0"), (y_force, "y_drive"), (z_force, "z_drive")):
    topic.stand_in(f"force-{_force.name[0]}-default", _force, _place, ASSUMPTION)

BLOCKS = topic.define("blocks", N_blocks, "N_rails * N_per_rail", DEFINITION)
SQUARES_X = topic.define(
    "block-squares-x", S_x, "N_blocks * l_blocks**2 * (N_per_rail + 1) / (12 * (N_per_rail - 1))", DERIVED
)
SQUARES_Y = topic.define("block-squares-y", S_y, "N_blocks * l_rails**2 / 4", DERIVED)
ALONG = topic.equation("gravity-along", g_x_i, f"-{_G} * sin(theta_axis) - a_i", DERIVED)
DOWN = topic.equation("gravity-across", g_z, f"-{_G} * cos(theta_axis)", DERIVED)
UP = topic.equation("gravity-across-hanging", g_z, f"{_G} * cos(theta_axis)", DERIVED)
PAYLOAD = topic.equation("payload-of-phase", m_pay_i, "m_pay_k", DEFINITION)
CROSS = topic.equation("cross-force-of-phase", Q_y_i, "Q_y_k", DEFINITION)
NO_FORCE = topic.equation("no-force", Q_y_i, "0", DEFINITION)
WORKING = topic.equation("working-force", LOADS.working, "-direction_i * F_process", DEFINITION)
HELD = topic.equation("working-force-held", LOADS.working, "-s_move_i / abs(s_move_i) * F_dwell_i", DEFINITION)


def _moment(id: str, symbol: Symbol, of_a_mass: str, of_the_forces: str) -> Equation:
    masses = f"m_load * ({of_a_mass.format('mass')}) + m_pay_i * ({of_a_mass.format('payload')})"
    return topic.equation(id, symbol, f"{masses} + {of_the_forces}", _RIGID_TABLE)


FORCE_Y, FORCE_Z = (
    topic.equation(f"table-force-{x}", force, f"(m_load + m_pay_i) * g_{x}_guide + Q_{x}_i", _RIGID_TABLE)
    for x, force in (("y", F_y_i), ("z", F_z_i))
)
ROLL = _moment("roll-moment", M_x_i, "y_{0} * g_z_guide - z_{0} * g_y_guide", "y_force * Q_z_i - z_force * Q_y_i")
PITCH = _moment(
    "pitch-moment",
    LOADS.pitch,
    "(z_{0} - z_drive) * g_x_i - x_{0} * g_z_guide",
    "(z_force - z_drive) * Q_x_i - x_force * Q_z_i",
)
YAW = _moment(
    "yaw-moment",
    LOADS.yaw,
    "x_{0} * g_y_guide - (y_{0} - y_drive) * g_x_i",
    "x_force * Q_y_i - (y_force - y_drive) * Q_x_i",
)
NORMAL = {
    j: topic.equation(
        f"block-normal-{j}",
        LOADS.normal[j],
        f"F_z_guide_i / N_blocks {_SIGNS[y]} M_x_guide_i * l_rails / (2 * S_y_blocks) "
        f"{_SIGNS[-x]} M_y_guide_i * l_blocks / (2 * S_x_blocks)",
        _RIGID_TABLE,
    )
    for j, (x, y) in CORNERS.items()
}
LATERAL = {
    x: topic.equation(
        f"block-lateral-{j}",
        LOADS.lateral[x],
        f"F_y_guide_i / N_blocks {_SIGNS[x]} M_z_guide_i * l_blocks / (2 * S_x_blocks)",
        _RIGID_TABLE,
    )
    for j, x in ((1, 1), (2, -1))
}
_BOTH_FORCES = "abs(Z_1_i) + abs(T_1_i) + F_pr_guide"
EQUIVALENT = topic.equation(
    "block-load", LOADS.equivalent[1], _BOTH_FORCES, HIWIN_GUIDES.at("section 1-5", "Abschnitt 1-5"), empirical=True
)
ON_ONE_RAIL = topic.equation(
    "block-load-one-rail",
    LOADS.equivalent[1],
    f"{_BOTH_FORCES} + C_0_guide * abs(M_x_guide_i) / (N_blocks * M_0_guide)",
    _RIGID_TABLE,
    empirical=True,
)


def has_one_rail(case: Case) -> bool:
    return case.holds("N_rails == 1", shown=False)


def require_a_motion(case: Case) -> None:
    if not motion.is_motion(case):
        raise missing("duty.motion")


def _as_mounted(equation: Equation, case: Case) -> Method:
    """Gravity acts along only one of y and z."""
    require_a_motion(case)
    return equation.without({g_z if case.choice(mounting, shown=False) == "wall" else g_y: 0})


@topic.rule(g_z)
def gravity_on_floor_or_ceiling(case: Case) -> Method:
    return UP if case.choice(mounting) == "ceiling" else DOWN


@topic.rule(g_y)
def gravity_on_a_wall(case: Case) -> Method:
    case.choice(mounting)
    return DOWN.applied({g_z: g_y})


def _rests(case: Case) -> Value:
    return case.typed(stage_i).value == DWELL


@topic.rule(m_pay_i)
def payloads(case: Case) -> Method:
    moved = PAYLOAD.applied({m_pay_k: in_phases(m_pay_k)}) if case.given(m_pay_k) else PAYLOAD.plain
    if not case.given(m_dwell_k):
        return moved
    return ByRow([(moved, ~_rests(case)), (PAYLOAD.applied({m_pay_k: in_phases(m_dwell_k)}), _rests(case))])


def _cross_forces(of_phase: Symbol, of_move: Symbol, case: Case) -> Method:
    names = {Q_y_i: of_phase, Q_y_k: in_phases(of_move)}
    return ByRow([(CROSS.applied(names), ~_rests(case)), (NO_FORCE.applied(names), _rests(case))])


def _working_forces(working: Symbol, of_the_curve: Symbol, case: Case) -> Method:
    require_a_motion(case)
    rows = case.rows(PHASE)
    assert rows
    if not has_moves(case):
        on_the_stroke = case.holds("F_process != 0", shown=False) and case.choice(process_force_on) == "stroke"
        groups = [(WORKING, motion.OUT if on_the_stroke else motion.RUN_OUT)]
    else:
        groups = [(WORKING.applied({F_process: of_the_curve}), pieces(case))]
        if case.given(F_k):
            groups.append((WORKING.applied({F_process: in_phases(F_k)}), ~_rests(case) & ~pieces(case)))
        if case.given(F_dwell_k):
            groups.append((HELD, _rests(case) & holding(case)[rows.parents]))
    idle = ~np.any([np.broadcast_to(where, rows.count) for _, where in groups], axis=0)
    names = {LOADS.working: working, Q_y_i: working}
    return ByRow([(equation.applied(names), where) for equation, where in (*groups, (NO_FORCE, idle))])


def _normal_force(equation: Equation, case: Case) -> Method:
    return equation.without({M_x_i: 0}) if has_one_rail(case) else equation


def _lateral_force(equation: Equation, case: Case) -> Method:
    if equation.symbol is LOADS.lateral[1] and not has_one_rail(case):
        case.note(say.SAME_LATERAL)
    return equation


def _has_a_working_force(case: Case) -> bool:
    if not has_moves(case):
        return case.holds("F_process != 0", shown=False)
    given = filter(case.given, (F_k, F_dwell_k))
    return has_curves(case) or any(case.holds(f"{one.name} != 0", shown=False) for one in given)


def _block_load(names: dict[Symbol, Symbol], case: Case) -> Method:
    require_a_motion(case)
    case.assume(say.METHOD)
    if not any(map(case.given, FORCE_AT)) and _has_a_working_force(case):
        case.assume(say.FORCE_ON_THE_SCREW)
    if has_one_rail(case) and not case.given(M_0_guide):
        raise Unavailable("undefined", say.NEEDS_A_MOMENT, [M_0_guide.key])
    return (ON_ONE_RAIL if has_one_rail(case) else EQUIVALENT).applied(names)


def _declare_rules(loads: Loads, of_the_curve: Symbol) -> None:
    names = dict(zip(LOADS.symbols, loads.symbols, strict=True))
    topic.rule(loads.working)(partial(_working_forces, loads.working, of_the_curve))
    rules = {_as_mounted: [PITCH, YAW], _normal_force: [*NORMAL.values()], _lateral_force: [*LATERAL.values()]}
    for rule, equations in rules.items():
        for equation in equations:
            topic.rule(names[equation.symbol])(partial(rule, equation if loads is LOADS else equation.applied(names)))
    first = (LOADS.equivalent[1], LOADS.normal[1], LOADS.lateral[1])
    for j, (x, _) in CORNERS.items():
        own = dict(zip(first, (loads.equivalent[j], loads.normal[j], loads.lateral[x]), strict=True))
        topic.rule(loads.equivalent[j])(partial(_block_load, own))


for _equation in (ALONG, FORCE_Y, FORCE_Z, ROLL):
    topic.rule(_equation.symbol)(partial(_as_mounted, _equation))
for _of_phase, _of_move in ((Q_y_i, Q_y_k), (Q_z_i, Q_z_k)):
    topic.rule(_of_phase)(partial(_cross_forces, _of_phase, _of_move))
_declare_rules(LOADS, F_press_to_i)
_declare_rules(AT_THE_START, F_press_from_i)
