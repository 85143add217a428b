"""Claims about the evaluation of a measured lead curve, and about position errors."""

from ..core.symbolic import Expr
from ..core.symbols import Symbol
from ..screws import accuracy as a
from ..screws import measurement as e
from .life import each
from .prover import Proof
from .registry import claim


@claim(
    "least-squares",
    "The slope by least squares makes the sum of the squared distances least.",
    "Die Steigung nach kleinsten Quadraten macht die Summe der Abstandsquadrate am kleinsten.",
)
def least_squares(p: Proof) -> None:
    positions, deviations = each(p, "x"), each(p, "e")
    points: dict[Symbol, object] = {e.x_j: positions, e.e_j: deviations, e.N_points: len(positions)}
    slope = p[e.b_line]
    rests = [p.of(e.RESIDUAL, {e.x_j: x, e.e_j: y}) for x, y in zip(positions, deviations, strict=True)]
    squares: Expr = sum((rest - sum(rests) / len(rests)) ** 2 for rest in rests)
    p.let(
        "Q",
        squares,
        "squared distances from the best line of this slope",
        "Abstandsquadrate zur besten Geraden dieser Steigung",
    )
    best = p.of(e.LEAST_SQUARES, {**points, e.x_mean: p.of(e.MEAN_POSITION, points)})
    p.equal(squares.diff(slope).subs(slope, best), 0)


@claim(
    "mean-line",
    "A straight lead curve has no variation, and its rise less the target is the mean deviation.",
    "Eine gerade Steigungskurve hat keine Schwankung; ihr Anstieg abzüglich des Sollwerts ist die mittlere Abweichung.",
)
def straight_curve(p: Proof) -> None:
    start, slope, offset, first, second = (p.new(name) for name in ("x_1", "b", "e_0", "l_1", "l_2"))
    positions = [start, start + first, start + first + second]
    deviations = [offset + slope * x for x in positions]
    length = p.of(e.MEASURED_LENGTH, {e.x_j: positions})
    found = p.of(e.END_POINTS, {e.e_first: deviations[0], e.e_last: deviations[-1], e.l_measured: length})
    p.equal(found, slope)
    p.equal(p.of(e.RESIDUAL, {e.x_j: positions[1], e.e_j: deviations[1], e.b_line: slope}), offset)
    p.equal(
        p.of(e.MEAN_DEVIATION, {e.b_line: slope, e.l_measured: length}) + p[e.e_target], deviations[-1] - deviations[0]
    )
    width = p.of(e.VARIATION, {e.r_j: [offset, offset + first, offset]})
    p.equal(width, first)
    p.equal(p.of(e.VARIATION_IN_300, {e.r_high: offset + first, e.r_low: offset}), width)


@claim(
    "one-of-several-runs",
    "Of several runs, the one that governs gives the same values as if it had been measured alone.",
    "Von mehreren Läufen ergibt der maßgebende dieselben Werte, als wäre er allein gemessen worden.",
)
def one_of_several_runs(p: Proof) -> None:
    start, length, offset, rise = (p.new(name) for name in ("x_1", "l", "e_0", "Δe"))
    stray_x, stray_e = p.new("x_3"), p.new("e_3")
    points: dict[Symbol, object] = {
        e.x_j: [start, start + length, stray_x],
        e.e_j: [offset, offset + rise, stray_e],
        e.run_j: [1, 1, 2],
        e.run_worst: 1,
        e.N_points: 2,
    }
    middle = p.of(e.MEAN_POSITION_OF_RUN, points)
    p.equal(middle, start + length / 2)
    p.equal(p.of(e.LEAST_SQUARES_OF_RUN, {**points, e.x_mean: middle}), rise / length)
    p.equal(p.of(e.END_POINTS_OF_RUN, {**points, e.e_first: offset, e.e_last: offset + rise}), rise / length)
    p.equal(p.of(e.VARIATION_OF_RUN, {**points, e.r_j: points[e.e_j]}), rise)


@claim(
    "position-error",
    "The position error is the worst case of travel tolerance and thermal growth, warmer or colder.",
    "Die Positionsabweichung ist der ungünstigste Fall aus Wegtoleranz und Wärmedehnung, ob wärmer oder kälter.",
)
def position_error(p: Proof) -> None:
    rise = p.new("ΔT")
    grown = p.let(
        "l", p[a.l_stroke] * (1 + p[a.alpha_thermal] * rise), "the stroke when warm", "der Hub im warmen Zustand"
    )
    for sign in (1, -1):
        growth = p.of(a.THERMAL_GROWTH, {a.dT_rise: sign * rise})
        p.equal(p.of(a.POSITION_ERROR, {a.dl_thermal: growth}), grown + p[a.e_p] - p[a.l_stroke])
