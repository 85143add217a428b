"""Claims about the flanks of a sliding screw."""

from sympy import cos, pi, sqrt, tan

from ...proofs.prover import Proof
from ...proofs.registry import claim
from ..geometry.equations import LEAD_ANGLE
from ..geometry.symbols import D_pw, P_h, phi
from ..load.duty.symbols import F_max, n_max
from ..load.phases.symbols import F_i, n_i
from ..precision.accuracy.symbols import l_nut
from . import equations as e
from .symbols import A_flank, P_thread, beta_flank, d_flank, mu_thread, z_starts


@claim(
    "flanks",
    "The flanks are half a pitch deep, slide along the helix, and press harder for their angle.",
    "Die Flanken sind eine halbe Teilung tief, gleiten längs der Schraubenlinie und drücken im Winkel stärker.",
    about=[e.FRICTION_ANGLE, e.FLANK_AREA, e.SLIDING_SPEED],
)
def flanks(p: Proof) -> None:
    normal = p.let("F_N", p[F_max] / cos(p[beta_flank] / 2), "the force on the flank", "die Kraft auf die Flanke")
    p.equal(tan(p.of(e.FRICTION_ANGLE)) * p[F_max], p[mu_thread] * normal)
    p.equal(p.of(e.PITCH) * p[z_starts], p[P_h])
    outer, inner = p[d_flank] + p[P_thread] / 2, p[d_flank] - p[P_thread] / 2
    p.equal(p.of(e.FLANK_AREA), p[l_nut] / p[P_thread] * pi / 4 * (outer**2 - inner**2))
    p.equal(p.of(e.PRESSURE) * p[A_flank], p[F_max])
    helix = p.let(
        "s", sqrt((pi * p[d_flank]) ** 2 + p[P_h] ** 2), "one turn of the helix", "ein Umlauf der Schraubenlinie"
    )
    p.equal(p.of(e.SLIDING_SPEED, {phi: p.of(LEAD_ANGLE, {D_pw: p[d_flank]})}), p[n_max] * helix)
    phases = {F_i: [p[F_max] / (1 + p.column("x")), -p[F_max]], n_i: [p[n_max]] * 2}
    p.equal(p.of(e.PV, phases), p.of(e.PRESSURE) * p.of(e.SLIDING_SPEED))
