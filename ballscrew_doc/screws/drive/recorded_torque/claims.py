"""The force from a recorded torque gives that torque again."""

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...load.duty.symbols import F_max
from ...load.phases.symbols import F_i, M_drive_i
from ..efficiency import equations as v
from ..efficiency.symbols import M_drag, M_pr, eta, r_collar
from ..motor import equations as o
from ..motor.symbols import eta_gear
from . import equations as torque_duty


@claim(
    "force-from-torque",
    "The force that is found from a given torque needs just that torque.",
    "Die aus einem gegebenen Moment bestimmte Kraft erfordert gerade dieses Moment.",
)
def force_from_torque(p: Proof) -> None:
    given = p.of(o.GIVEN_TORQUE)
    p.equal(p.of(v.DRIVE_TORQUE, {F_max: p.of(torque_duty.WITH_LOSSES)}), given)
    p.equal(p.of(v.DRIVE_TORQUE, {F_max: p.of(torque_duty.LOSSLESS), eta: 1}), given)
    p.in_general = True
    no_drag = {M_pr: 0, M_drag: 0, r_collar: 0, M_drive_i: p.new("M")}
    with_collar = {name: value for name, value in no_drag.items() if name is not r_collar}
    force = p.of(torque_duty.THROUGH_THE_THREAD, with_collar)
    p.equal(p.of(o.PHASE_TORQUE, {**with_collar, F_i: force}), p.new("M"))
    for equation, ideal in ((torque_duty.WITH_LOSSES, {}), (torque_duty.LOSSLESS, {eta: 1, eta_gear: 1})):
        p.equal(p.of(o.PHASE_TORQUE, {**no_drag, **ideal, F_i: p.of(equation, no_drag)}), p.new("M"))
