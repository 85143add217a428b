"""The coupling's torque, and its stiffness in series with that of the axis."""

from ....core.model.case import Case
from ....core.model.steps import Method
from ....core.words.text import Text
from ...drive.motor.equations import at_the_motor, torque_passed_on, unless_a_ramp_is_lacking
from ...drive.motor.symbols import M_peak
from ...limits.speed_and_load.equations import on_the_safe_side
from ...load.motion.equations import is_motion
from ...load.moves.symbols import m_payload
from ...shared.sources import DEFINITION, DERIVED
from ..dynamics.equations import frequency_equation, heaviest_payload
from ..dynamics.symbols import dl_lost_req, f_axial
from .symbols import J_coupled, M_coupling, M_coupling_req, c_coupling, f_coupling, f_rigid, f_twist, topic

_RULE_OF_THUMB = Text(
    "The factor of 1.5 is a rule of thumb. The coupling's maker may ask for another.",
    "Der Faktor 1,5 ist eine Faustregel. Der Hersteller der Kupplung kann einen anderen verlangen.",
)
_ERRS_LOW = Text("This is Dunkerley's rule, which errs low.", "Das ist die Regel von Dunkerley; sie schätzt zu tief.")
_NOT_IN_LOST_MOTION = Text(
    "The lost motion leaves out the twist of the coupling.",
    "Die Umkehrspanne enthält die Verdrillung der Kupplung nicht.",
)

NEEDED = topic.equation("coupling-torque", M_coupling_req, "f_coupling * M_peak", DEFINITION)
INERTIA = topic.equation(
    "coupled-inertia",
    J_coupled,
    "N_driven * ((m_load + m_payload) / N_screws * (P_h / (2 * pi))**2 + J_screw) + J_output",
    DERIVED,
)
ON_THE_COUPLING = topic.define(
    "coupling-frequency", f_twist, "sqrt(c_coupling * u_gear**2 / J_coupled) / (2 * pi)", DERIVED
)
DUNKERLEY = topic.equation("dunkerley", f_axial, "1 / sqrt(1 / f_rigid**2 + 1 / f_twist**2)", DERIVED, note=_ERRS_LOW)


def is_elastic(case: Case) -> bool:
    return case.given(c_coupling)


@topic.rule(M_coupling_req)
def needed_torque(case: Case) -> Method:
    if not case.given(f_coupling):
        case.note(_RULE_OF_THUMB)
    return on_the_safe_side(case, NEEDED, f_coupling, "f_coupling < 1").applied({M_peak: torque_passed_on(case)})


topic.rule(J_coupled)(lambda case: INERTIA.applied({m_payload: heaviest_payload(case)}))
topic.rule(f_rigid)(lambda case: frequency_equation(case).applied({f_axial: f_rigid}))
topic.instead(f_axial, is_elastic)(lambda case: DUNKERLEY)

topic.check(
    "coupling",
    Text("Torque of the coupling", "Moment der Kupplung"),
    Text("Choose a stronger coupling, or lengthen the ramps.", "Stärkere Kupplung wählen oder die Rampen verlängern."),
    stated_by=[M_coupling],
    levers=[M_coupling],
    optional=True,
)(lambda case: unless_a_ramp_is_lacking(case, at_the_motor(case, "M_coupling_req <= M_coupling")))


@topic.remark
def say_what_the_lost_motion_leaves_out(case: Case) -> None:
    if is_elastic(case) and case.given(dl_lost_req):
        case.assume(_NOT_IN_LOST_MOTION)


topic.only_if(is_elastic, f_twist)
topic.also_if(lambda case: is_elastic(case) and is_motion(case), f_axial)
