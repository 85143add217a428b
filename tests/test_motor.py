"""The motor's torque, and whether the load turns the screw. Figures are worked by hand."""

import math

import pytest
from support import changed, result, values

LOADED = {"screw": {"nominal_diameter": "20 mm", "lead": "4 mm"}, "duty": {"phase": [{"force": "1 kN"}]}}


@pytest.mark.parametrize("efficiency", [0.2, 0.45, 0.55, 0.9])
def test_a_given_efficiency_decides_whether_the_load_turns_the_screw(efficiency):
    slope = 4 / (20 * math.pi)
    friction = slope * (1 - efficiency) / (efficiency + slope**2)  # from η = t·(1 − t·µ)/(t + µ)
    back = max((slope - friction) / (1 + slope * friction) / slope, 0)
    design = changed(LOADED, {"drive.efficiency": efficiency})
    assert result(design)["findings"]["self_locking"] is (efficiency < 0.5)
    assert values(design)["M_e"] == pytest.approx(4 / (2 * math.pi) * back)
    no_diameter = values(changed(design, {"screw.nominal_diameter": None}))
    assert no_diameter["eta_back"] == pytest.approx(max(2 - 1 / efficiency, 0))
