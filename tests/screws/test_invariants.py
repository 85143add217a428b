"""What must hold for any design."""

import copy
import random

import pytest
from support import changed, example, phases, values
from support.random_designs import Q, random_design, typed

SEEDS = range(40)
# Other units, and how many of them make one of ours.
OTHER_UNITS = {
    "mm": {"m": 1e-3, "in": 1 / 25.4, "µm": 1e3},
    "N": {"kN": 1e-3, "kgf": 1 / 9.80665, "daN": 0.1, "lbf": 1 / 4.4482216152605},
    "rpm": {"Hz": 1 / 60, "rad/s": 0.10471975511965977, "min^-1": 1},
    "N/mm^2": {"GPa": 1e-3, "psi": 145.03773773020922, "kp/mm2": 1 / 9.80665},
    "N/um": {"N/m": 1e6, "kN/µm": 1e-3},
    "deg": {"rad": 0.017453292519943295},
    "s": {"ms": 1e3, "min": 1 / 60},
    "h": {"d": 1 / 24},
    "m/s": {"m/min": 60, "in/s": 1 / 0.0254},
    "kg": {"t": 1e-3, "lb": 1 / 0.45359237},
    "N*m": {"Ncm": 100},
    "kg*m^2": {"kgcm²": 1e4},
    "kg/m^3": {"g/cm3": 1e-3},
}


def alike(found, expected):
    names = found.keys() & expected.keys()
    assert "L_10" in names
    assert {name: found[name] for name in names} == pytest.approx({name: expected[name] for name in names}, rel=1e-9)


def with_forces(design, change):
    design = copy.deepcopy(design)
    for phase in design["duty"]["phase"]:
        phase |= {key: Q(change(q.value), "N") for key, q in phase.items() if key.startswith("force")}
    return design


@pytest.mark.slow(keep=9)
@pytest.mark.parametrize("seed", SEEDS)
def test_other_input_units_change_no_result(seed):
    chance, design = random.Random(seed), random_design(seed)

    def converted(q):
        unit, factor = chance.choice(list(OTHER_UNITS.get(q.unit, {q.unit: 1}).items()))
        return f"{q.value * factor!r} {unit}"

    assert values(typed(design, converted)) == pytest.approx(values(typed(design)), rel=1e-9)


@pytest.mark.slow(keep=9)
@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_and_reordering_phases_changes_no_result(seed):
    design, pieces = random_design(seed, "phases"), []
    for phase in design["duty"]["phase"]:
        measure = next(key for key in ("share", "duration", "travel") if key in phase)
        pieces += [phase | {measure: Q(phase[measure].value * part, phase[measure].unit)} for part in (0.25, 0.75)]
    random.Random(seed).shuffle(pieces)
    alike(values(typed(changed(design, {"duty.phase": pieces}))), values(typed(design)))


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring_all_loads_keeps_the_life(seed):
    design = random_design(seed, "phases")
    mirrored = with_forces(design, lambda force: -force)
    assert values(typed(mirrored))["L_h"] == pytest.approx(values(typed(design))["L_h"], rel=1e-9)


@pytest.mark.slow(keep=3)
@pytest.mark.parametrize("seed", SEEDS)
def test_more_load_never_gives_more_life(seed):
    design = random_design(seed, "phases")
    lives = [values(typed(with_forces(design, lambda f, k=k: f * k)))["L_10"] for k in (0.3, 1, 1.02, 1.5, 4)]
    assert lives == sorted(lives, reverse=True)


@pytest.mark.parametrize("split", ["linear", "iso"])
def test_life_falls_with_the_load_through_lift_off(split):
    """Rollvis's rounded 0.65 leaves a step at lift-off: 1 + 0.65 · 2^1.5 is 0.36 % above 2^1.5."""
    design = changed(example("starter"), {"nut.preload": "1000 N", "method.preload_split": split})
    before, after = (values(changed(design, {"duty.phase": phases((f, 100, 100))}))["L_10"] for f in (2828.4, 2828.5))
    step = ((1 + 0.65 * 2**1.5) / 2**1.5) ** 3 if split == "linear" else 1
    assert after / before == pytest.approx(step, rel=2e-4)
