"""Claims about the evaluation of a measured lead curve."""

from ....core.algebra.row_sums import normal_form
from ....core.algebra.symbolic import Expr
from ....core.formulas.symbols import Symbol
from ....proofs.prover import Proof
from ....proofs.registry import claim
from . import equations as e
from .symbols import (
    N_points,
    b_line,
    e_first,
    e_j,
    e_last,
    e_target,
    l_measured,
    r_high,
    r_j,
    r_low,
    run_j,
    run_worst,
    x_j,
    x_mean,
)


@claim(
    "least-squares",
    "The slope by least squares makes the sum of the squared distances least.",
    "Die Steigung nach kleinsten Quadraten macht die Summe der Abstandsquadrate am kleinsten.",
)
def least_squares(p: Proof) -> None:
    positions, deviations, count = p.column("x", "j"), p.column("e", "j"), p.bridge.count("j")
    points: dict[Symbol, object] = {x_j: positions, e_j: deviations, N_points: count}
    slope = p[b_line]
    rests = p.of(e.RESIDUAL, points)
    squares: Expr = p.total((rests - p.total(rests, "j") / count) ** 2, "j")
    p.let(
        "Q",
        squares,
        "squared distances from the best line of this slope",
        "Abstandsquadrate zur besten Geraden dieser Steigung",
    )
    best = p.of(e.LEAST_SQUARES, {**points, x_mean: p.of(e.MEAN_POSITION, points)})
    p.equal(normal_form(squares).diff(slope).subs(slope, best), 0)


@claim(
    "mean-line",
    "A straight lead curve has no variation, and its rise less the target is the mean deviation.",
    "Eine gerade Steigungskurve hat keine Schwankung; ihr Anstieg abzüglich des Sollwerts ist die mittlere Abweichung.",
)
def straight_curve(p: Proof) -> None:
    start, slope, offset, span, rise = (p.new(name) for name in ("x_1", "b", "e_0", "l", "Δe"))
    between = 1 / (1 + p.column("u", "j"))
    positions = [start, start + between * span, start + span]
    deviations = [offset + slope * x for x in positions]
    length = p.of(e.MEASURED_LENGTH, {x_j: positions})
    found = p.of(e.END_POINTS, {e_first: deviations[0], e_last: deviations[-1], l_measured: length})
    p.equal(found, slope)
    p.equal(p.of(e.RESIDUAL, {x_j: positions[1], e_j: deviations[1], b_line: slope}), offset)
    p.equal(p.of(e.MEAN_DEVIATION, {b_line: slope, l_measured: length}) + p[e_target], deviations[-1] - deviations[0])
    width = p.of(e.VARIATION, {r_j: [offset, offset + between * rise, offset + rise]})
    p.equal(width, rise)
    p.equal(p.of(e.VARIATION_IN_300, {r_high: offset + rise, r_low: offset}), width)


@claim(
    "one-of-several-runs",
    "Of several runs, the one that governs gives the same values as if it had been measured alone.",
    "Von mehreren Läufen ergibt der maßgebende dieselben Werte, als wäre er allein gemessen worden.",
)
def one_of_several_runs(p: Proof) -> None:
    columns = {symbol: [p.column(symbol.name[0], index) for index in "jk"] for symbol in (x_j, e_j, r_j)}
    mixed: dict[Symbol, object] = {**columns, run_j: [1, 2], run_worst: 1}
    alone: dict[Symbol, object] = {symbol: groups[0] for symbol, groups in columns.items()}
    p.equal(p.of(e.MEAN_POSITION_OF_RUN, mixed), p.of(e.MEAN_POSITION, alone))
    p.equal(p.of(e.LEAST_SQUARES_OF_RUN, mixed), p.of(e.LEAST_SQUARES, alone))
    p.equal(p.of(e.END_POINTS_OF_RUN, mixed), p.of(e.END_POINTS, {l_measured: p.of(e.MEASURED_LENGTH, alone)}))
    p.equal(p.of(e.VARIATION_OF_RUN, mixed), p.of(e.VARIATION, alone))
