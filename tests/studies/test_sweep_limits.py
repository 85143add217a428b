"""A sweep's plot is grey from the limit on, however few its points are."""

import numpy as np
import pytest
from support import inner_design

from ballscrew_doc.studies.sweep.as_report import Curves
from ballscrew_doc.studies.sweep.grid import read_variation, sweep

SQUARE = {"given": {"a": "1 m"}, "check": [{"condition": "a^2 <= '2 m^2'"}, {"condition": "a^3 >= '0.3 m^3'"}]}


@pytest.mark.parametrize("count", [3, 4, 21])
def test_the_limits_lie_between_the_points(count):
    design = inner_design(SQUARE)
    variation = read_variation(design, f"given.a=0.1 m..2 m:{count}")
    curves = Curves.along(sweep(design, [variation]), variation, np.arange(count))
    assert curves.line.limits == pytest.approx((0.3 ** (1 / 3), 2**0.5), rel=1e-4)
    assert "changes at 0.6694 m; 1.414 m." in str(curves.caption("a"))
