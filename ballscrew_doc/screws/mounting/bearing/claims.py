"""Claims about the force on the fixed bearing."""

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...load.duty.symbols import F_max
from ...load.phases.symbols import F_i
from ..pretension.symbols import F_locked
from . import equations as e
from .symbols import side_locked


@claim(
    "bearing-force",
    "A bearing carries the load and the locked force, and most where the two act alike.",
    "Ein Lager trägt die Last und die Kraft zwischen den Lagern, am meisten, wo beide gleich gerichtet sind.",
    about=[e.WITH_LOCKED_FORCE, e.LARGEST_FORCE],
)
def bearing_force(p: Proof) -> None:
    for sign in (1, -1):
        p.equal(p.of(e.WITH_LOCKED_FORCE, {side_locked: sign}) - p[F_i], sign * p[F_locked])
        p.equal(sign * p.of(e.WITH_LOCKED_FORCE, {F_i: sign * p[F_max], side_locked: sign}), p.of(e.LARGEST_FORCE))
