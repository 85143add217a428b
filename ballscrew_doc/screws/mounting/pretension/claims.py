"""Claims about a shaft that two fixed ends keep at its length."""

from ....proofs.prover import Proof
from ....proofs.registry import claim
from ...geometry.symbols import d_2, d_c
from ...limits.speed_and_load.symbols import F_pretension, dT_pretension, l_s
from ...precision.accuracy import equations as accuracy
from ...precision.accuracy.symbols import dT_rise, l_stroke
from ...precision.rigidity import equations as rigidity
from . import equations as e
from .symbols import F_warm


@claim(
    "pretension",
    "The pretension stretches the whole shaft as far as its warming would; what is left of the two is locked in.",
    "Die Reckung dehnt die ganze Spindel so weit wie ihre Erwärmung; was von beiden bleibt, steht zwischen den Lagern.",
    about=[e.PRETENSION],
)
def pretension(p: Proof) -> None:
    growth = p.of(accuracy.THERMAL_GROWTH, {dT_rise: p[dT_pretension], l_stroke: p[l_s]})
    p.equal(p.of(e.PRETENSION), p.of(rigidity.ONE_END_FIXED, {d_c: p[d_2]}) * growth)
    cold, more = p.new("F_t"), p.new("x")
    for warm, left in ((cold, cold), (2 * cold + more, cold + more), (-more, cold + more)):
        state = {F_pretension: cold, F_warm: warm}
        p.equal(p.of(e.LOCKED, state), left)
    p.equal(p.of(e.COMPRESSION, {F_pretension: cold, F_warm: cold + more}), more)
    p.equal(p.of(e.COMPRESSION, {F_pretension: cold + more, F_warm: cold}), p.of(e.NO_COMPRESSION))
    p.equal(p.of(e.COLD), p.of(e.LOCKED, {F_warm: 0}))
    p.equal(p.of(e.WARM), p.of(e.LOCKED, {F_pretension: 0}))
