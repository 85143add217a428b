"""A design's own names win over all that was built in after 1.0.0."""

import pytest
from support import changed, example, inner_design, refusal, result

from ballscrew_doc.core.formulas.functions import FUNCTIONS
from ballscrew_doc.proofs.stated import with_proofs
from ballscrew_doc.screws.library import SCREW

LATER = sorted(SCREW.symbols.keys() - SCREW.reserved)
AXIS = changed(example("vertical-axis"), {"drive.efficiency": 0.4})


def test_all_later_names_can_be_taken_at_once_and_the_axis_stays_as_it_is():
    steps = [{"symbol": name, "formula": f"{number} * x"} for number, name in enumerate(LATER[::2])]
    before, after = result(AXIS), result(AXIS | {"given": dict.fromkeys(["x", *LATER[1::2]], 2), "step": steps})
    assert [after["results"][name]["value"] for name in LATER[::2]] == [2 * n for n in range(len(steps))]
    assert after["checks"] == before["checks"]
    assert after["results"]["builtin.eta_b"] == before["results"]["eta_b"]


def test_the_prover_keeps_an_own_symbol_and_a_built_in_one_of_its_name_apart():
    claim = {"condition": "eta_back == tan(phi_0 - rho_eta) / tan(phi_0)"}
    design = changed(AXIS, {"drive.efficiency": 0.9, "claim": [claim]})
    angle = result(design)["results"]["rho_eta"]["value"]
    own = design | {"given": {"rho_eta": f"{angle!r} deg"}}
    assert [with_proofs(inner_design(one).calculate()).claims[0].status for one in (design, own)] == [
        "proved",
        "refuted",
    ]


def test_later_check_ids_can_be_taken():
    ids = sorted({check.id for check in SCREW.checks} - SCREW.reserved_checks) or ["journal"]
    found = result(AXIS | {"check": [{"id": id, "condition": "1 > 2"} for id in ids]})
    assert [found["checks"][id]["condition"] for id in ids] == ["1 > 2"] * len(ids)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_leaves_its_name_free(name):
    found = result({"given": {name: 2}, "step": [{"symbol": "y", "formula": f"3 * {name}"}]})
    assert found["results"]["y"]["value"] == 6


def test_the_names_of_the_first_release_stay_reserved_and_built_in():
    assert SCREW.reserved <= SCREW.symbols.keys()
    assert "is taken" in refusal(AXIS | {"check": [{"id": "life", "condition": "1 < 2"}]})
