"""The effective pull: the difference between the forces in the two strands."""

from ....core.model.case import Case
from ....core.model.steps import Method
from ....core.words.text import Text
from ...shared.sources import DERIVED
from ..motor.equations import torque_passed_on, unless_a_ramp_is_lacking
from ..motor.symbols import M_peak, u_gear
from .symbols import F_belt, F_belt_perm, d_pulley, topic

_NO_PRETENSION = Text("The belt's pretension is not checked.", "Die Vorspannung des Riemens ist nicht geprüft.")
_ONE_TO_ONE = Text("Without drive.ratio, the belt runs 1:1.", "Ohne drive.ratio läuft der Riemen 1:1.")

PULL = topic.equation("belt-pull", F_belt, "2 * u_gear * M_peak / d_pulley", DERIVED)


@topic.rule(F_belt)
def effective_pull(case: Case) -> Method:
    case.assume(_NO_PRETENSION)
    if not case.given(u_gear):
        case.assume(_ONE_TO_ONE)
    return PULL.applied({M_peak: torque_passed_on(case)})


topic.check(
    "belt",
    Text("Pull of the belt", "Umfangskraft des Riemens"),
    Text("Choose a wider belt or larger pulleys.", "Breiteren Riemen oder größere Scheiben wählen."),
    stated_by=[F_belt_perm],
    essential=lambda case: case.given(d_pulley),
    levers=[F_belt_perm, d_pulley],
    optional=True,
)(lambda case: unless_a_ramp_is_lacking(case, "F_belt <= F_belt_perm"))

topic.only_if(lambda case: case.given(d_pulley), F_belt)
topic.headline(F_belt, unless="checked")
