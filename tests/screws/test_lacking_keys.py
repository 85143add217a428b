"""A check names all the keys that it lacks, at once."""

import random
from dataclasses import replace

import pytest
from support import example, inner_design, result

from ballscrew_doc.core.model.inputs import Given
from ballscrew_doc.core.runs.lacking_keys import with_all_lacking_keys
from ballscrew_doc.core.runs.run import Run
from ballscrew_doc.report.lines.checks import suggested_fix

# What these ask for depends on the value that is given: a life in years, or a preload that lifts off.
ASK_FOR_MORE = {"requirements.hours_per_year", "nut.axial_play"}


def test_the_inertia_ratio_names_the_length_and_the_diameter():
    motion = {"mass": "20 kg", "stroke": "300 mm", "speed": "0.3 m/s", "acceleration_time": "0.2 s"}
    drive = {"motor_inertia": "1 kg*cm^2", "max_inertia_ratio": 5}
    found = result({"screw": {"lead": "5 mm"}, "drive": drive, "duty": {"motion": motion}})
    assert found["checks"]["inertia_ratio"]["missing"] == ["screw.length", "screw.nominal_diameter"]


@pytest.mark.slow(keep=1)
@pytest.mark.parametrize("name", ["acme-stepper", "belt-lift", "machine-tool", "pretensioned-axis", "vertical-axis"])
def test_giving_the_named_keys_makes_the_check_run(name):
    design = inner_design(example(name))
    inputs, tried = design.inputs(), 0
    whole = Run(design.model, inputs)
    checks = [check for check in design.model.checks if (one := whole.outcome(check)) and not one.gap]
    single = [item for item in design.given if not getattr(item, "index", "")]
    by_key = {s.key: (s, Given(value)) for s, value in whole.values.items() if s.key and not s.index}
    by_key |= {item.key: (item, design.given[item]) for item in single}
    for seed in range(25):
        chance = random.Random(seed)
        gone = {item for item in single if chance.random() < (0.1, 0.3, 0.6)[seed % 3]}
        left = {item: given for item, given in inputs.given.items() if item not in gone}
        run = Run(design.model, replace(inputs, given=left))
        for outcome in filter(None, map(run.outcome, checks)):
            gap = with_all_lacking_keys(run, outcome).gap
            if gap and gap.keys and by_key.keys() >= set(gap.keys):
                given = left | dict(by_key[key] for key in gap.keys)
                again, tried = Run(design.model, replace(inputs, given=given)).outcome(outcome.check), tried + 1
                assert set(again.gap.keys if again.gap else ()) <= ASK_FOR_MORE, (seed, outcome.check.id, gap.keys)
    assert tried > 20


def test_a_suggested_journal_is_no_thicker_than_the_root_and_a_round_value_is_kept():
    screw = {"nominal_diameter": "12 mm", "lead": "5 mm", "root_diameter": "8.5 mm", "journal_diameter": "6 mm"}
    design = {
        "screw": {**screw, "permissible_shear": "30 MPa"},
        "duty": {"phase": [{"force": "6 kN", "speed": "60 rpm"}]},
        "drive": {"counts_per_revolution": 200},
        "requirements": {"resolution": "5 um"},
    }
    calculation = inner_design(design).calculate()
    changes = {
        one.check.id: suggested_fix(calculation, one).change for one in calculation.outcomes if one.status == "fail"
    }
    assert (changes["journal"], changes["resolution"][1].value) == (None, pytest.approx(1000))
