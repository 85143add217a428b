"""Published examples, and a second calculation of random designs."""

import pytest
from support import result
from support.published import BY_HAND, CASES, MISUMI
from support.random_designs import random_design, typed
from support.reference import reference


@pytest.mark.parametrize("source", CASES)
def test_the_published_figures_come_out(source):
    assert CASES[source].misses() == {}


@pytest.mark.parametrize("case", BY_HAND)
def test_the_figures_worked_by_hand_come_out(case):
    assert case.misses() == {}


def test_misumi_passes_both_of_its_checks_and_needs_class_c5():
    found = result(MISUMI)
    assert [found["checks"][id]["status"] for id in ("positioning_accuracy", "backlash")] == ["pass", "pass"]
    assert found["findings"]["class_needed"] == {"JIS": "C5"}


@pytest.mark.slow(keep=14)
@pytest.mark.parametrize("seed", range(150))
def test_an_independent_calculation_agrees(seed):
    design = random_design(seed)
    results, utilisations = reference(design)
    found = result(typed(design))
    assert {name: found["results"][name]["value"] for name in results} == pytest.approx(results, rel=1e-9, abs=1e-9)
    assert {id: found["checks"][id]["utilisation"] for id in utilisations} == pytest.approx(utilisations, rel=1e-9)
    assert found["verdict"] == ("pass" if max(utilisations.values()) <= 1 else "fail")
