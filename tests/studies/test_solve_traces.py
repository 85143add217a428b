"""solve over a long trace, where a few rows guide the search and all of them give the answer."""

import numpy as np
import pytest
from support import changed, example, inner_design

from ballscrew_doc.core.formulas.symbols import POSITIVE
from ballscrew_doc.core.runs.crossings import find_crossings_by_sketch, scan_points
from ballscrew_doc.design.design import Design
from ballscrew_doc.studies.solve.solution import solve

CHANCE = np.random.default_rng(1)
FORCES, SPEEDS = CHANCE.uniform(100, 2000, 6001).round(), CHANCE.uniform(100, 1800, 6001).round()
FORCES[777] = 9000


def traced(changes):
    rows = "".join(f"{n},{force},{speed}\n" for n, (force, speed) in enumerate(zip(FORCES, SPEEDS, strict=True)))
    design = changed(example("starter"), {"duty": {"file": "trace.csv"}, **changes})
    return inner_design(design, duty__file=f"time [s],force [N],speed [rpm]\n{rows}".encode())


def test_the_answer_rests_on_all_rows():
    """Each sample holds until the next, so the last one has no duration."""
    cubic_mean = np.cbrt(np.average(FORCES[:-1] ** 3, weights=SPEEDS[:-1]))
    rating = cubic_mean * np.cbrt(20000 * 60 * SPEEDS[:-1].mean() / 1e6)
    assert solve(traced({}), "nut.dynamic_load_rating", "L_h = 20000 h").values == pytest.approx([rating], rel=1e-9)


def test_few_trials_go_through_all_rows(monkeypatch):
    design, add_to, trials = traced({"nut.preload_type": "double-nut", "nut.preload": "5 %"}), Design.add_to, []

    def counted(self, batch, points, *more, **named):
        trials.extend(points if self is design else ())
        add_to(self, batch, points, *more, **named)

    monkeypatch.setattr(Design, "add_to", counted)
    found = solve(design, "nut.dynamic_load_rating", "L_h = 5000 h").calculation
    assert found.values[design.model.symbols["L_h"]] == pytest.approx(5000 * 3600, rel=1e-9)
    assert 0 < len(trials) < 30


def peak(at, height):
    return lambda x: height - np.log(x / at) ** 2


@pytest.mark.parametrize(
    ("curve", "sketch", "target", "roots", "jumps"),
    [
        (lambda x: x**3, lambda x: 40 * x**3, 8, [2], []),
        (peak(1, 4), peak(1.1, 4.2), 3, [1 / np.e, np.e], []),
        (peak(1, 4), peak(1.3, 3.9), 3.99, np.exp([-0.1, 0.1]), []),
        (lambda x: np.where(x < 5, x, np.nan), lambda x: np.where(x < 9, x / 2, np.nan), 4.9, [4.9], []),
        (lambda x: np.where(x < 5, 1.0, 3), lambda x: np.where(x < 6, 1.0, 3), 2, [], [5]),
        (lambda x: 1 / x, lambda x: x, 4, [0.25], []),
        (lambda x: x / (1 + x), lambda x: 2 * x / (1 + x), 1.5, [], []),
    ],
    ids=["far off", "two roots", "near a peak", "another end", "jump", "other way", "out of reach"],
)
def test_a_poor_sketch_gives_no_wrong_root_and_loses_none(curve, sketch, target, roots, jumps):
    found = find_crossings_by_sketch(curve, sketch, target, scan_points(POSITIVE, 1.0))
    assert (found.roots, found.jumps) == (pytest.approx(list(roots), rel=1e-9), pytest.approx(jumps, rel=1e-9))
