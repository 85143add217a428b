"""The force that two fixed ends lock into the shaft."""

from ....core.model.case import Case
from ....core.model.steps import Method
from ...geometry.symbols import d_0, d_2
from ...limits.speed_and_load.equations import is_pretensioned
from ...limits.speed_and_load.symbols import F_perm_buckling, F_perm_tension, F_pretension, dT_pretension, ends
from ...load.duty.symbols import n_max
from ...precision.accuracy.symbols import dT_rise
from ...shared.sources import DEFINITION, DERIVED
from . import messages as say
from .symbols import F_locked, F_squeeze, F_warm, topic

_STIFFNESS = "E * (pi / 4) * (d_2**2 - d_bo**2) * alpha_thermal"
PRETENSION = topic.define("pretension", F_pretension, f"{_STIFFNESS} * dT_pretension", DERIVED)
COMPRESSION = topic.equation("warm-compression", F_squeeze, "max(F_warm - F_pretension, 0)", DERIVED)
NO_COMPRESSION = topic.equation("no-compression", F_squeeze, "0", DEFINITION)
LOCKED = topic.equation("locked-force", F_locked, "max(F_pretension, abs(F_pretension - F_warm))", DERIVED)
COLD = topic.equation("locked-force-cold", F_locked, "F_pretension", DEFINITION)
WARM = topic.equation("locked-force-warm", F_locked, "abs(F_warm)", DEFINITION)

topic.apply(PRETENSION, {F_pretension: F_warm, dT_pretension: dT_rise})


def has_two_fixed_ends(case: Case) -> bool:
    return case.given(ends) and case.choice(ends, shown=False) == "fixed-fixed"


def has_locked_force(case: Case) -> bool:
    return is_pretensioned(case) or (has_two_fixed_ends(case) and case.given(dT_rise))


@topic.rule(F_squeeze)
def compression(case: Case) -> Method:
    if not case.given(dT_rise):
        case.assume(say.NO_WARMING)
        return NO_COMPRESSION
    return COMPRESSION if is_pretensioned(case) else COMPRESSION.without({F_pretension: 0})


topic.rule(F_locked)(lambda case: WARM if not is_pretensioned(case) else LOCKED if case.given(dT_rise) else COLD)


@topic.remark
def warn_of_a_high_pretension(case: Case) -> None:
    diameter = d_2 if case.gap(d_0) else d_0
    too_much = f"F_pretension > {_STIFFNESS} * '5 K' or (F_pretension > 0 and {diameter.name} > '50 mm')"
    if is_pretensioned(case) and case.holds(too_much):
        case.warn(say.BEYOND_HIWIN(force=case.shown(F_pretension), diameter=case.shown(diameter)))


@topic.remark
def warn_of_unchecked_compression(case: Case) -> None:
    for limit in (F_perm_buckling, F_perm_tension) if has_locked_force(case) and not is_pretensioned(case) else ():
        if not case.gap(limit) and case.holds(f"F_max <= {limit.name} < F_max + F_squeeze"):
            case.warn(say.WOULD_FAIL(force=case.shown(F_squeeze), limit=case.shown(limit)))
            return


@topic.remark
def warn_of_a_lower_critical_speed(case: Case) -> None:
    """The square of a shaft's frequency falls about in line with its compression, to 0 at Euler's load."""
    lowered = "n_perm_critical * sqrt(max(1 - F_squeeze / (max(S_K, 1) * F_perm_buckling), 0))"
    if has_locked_force(case) and case.holds(f"{lowered} < n_max <= n_perm_critical"):
        case.warn(say.WHIRLS_SOONER(force=case.shown(F_squeeze), speed=case.shown(n_max)))


for _stated in (F_pretension, dT_pretension):
    topic.exclude(_stated, say.NEEDS_TWO_ENDS, lambda case: not has_two_fixed_ends(case))
topic.only_if(is_pretensioned, F_pretension)
topic.headline(F_pretension)
