"""The library is built by a function, and its tables are nodes."""

import pytest
from support import REPORTS

from ballscrew_doc.core.formulas.evaluate import evaluate
from ballscrew_doc.core.formulas.tree import TableCell, symbols_in
from ballscrew_doc.core.model.assembly import assembled
from ballscrew_doc.core.model.model import Model
from ballscrew_doc.opening import load_design
from ballscrew_doc.screws.geometry.symbols import topic
from ballscrew_doc.screws.library import SCREW, build_library


def test_building_it_again_gives_the_same_library():
    again = build_library()
    assert again is not SCREW
    assert (again.symbols, again.equations, again.checks) == (SCREW.symbols, SCREW.equations, SCREW.checks)


def test_no_topic_overrides_another_by_accident():
    with pytest.raises(AssertionError, match="two topics declare"):
        assembled([topic, topic], Model())


def test_a_look_up_can_be_followed_to_another_row():
    calculation = load_design(REPORTS / "machine-tool.toml").calculate()
    tree = calculation.steps[SCREW.symbols["f_r"]].parts[0].equation.tree
    assert isinstance(tree, TableCell)
    (reliability,) = symbols_in(tree)
    assert [evaluate(tree, {reliability: share}) for share in (0.9, 0.95, 0.99)] == [1, 0.62, 0.21]  # ISO 3408-5
