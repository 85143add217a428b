"""Each command of the tutorials gives the output that is shown, and their figures agree with a hand calculation."""

import math
import re

import openpyxl
import pytest
from support import ROOT
from support.walkthrough import follow, pattern_of

import ballscrew_doc


def followed(page, cli):
    steps = list(follow((ROOT / page).read_text("utf-8"), cli))
    for command, shown, printed in steps:
        assert re.fullmatch(pattern_of(shown), printed), f"{command}\n{printed}"
    return [command for command, _, _ in steps]


def test_the_readmes_example(cli):
    assert followed("README.md", cli) == ["ballscrew-doc report journal.md"]


@pytest.mark.slow
def test_sizing_an_axis(cli, weasyprint):
    assert len(followed("docs/tutorial-axis.md", cli)) > 7
    largest = ballscrew_doc.load("axis.toml").calculate()["F_max"].to("N").magnitude
    assert largest == pytest.approx(95 * (9.80665 + 0.15 / 0.1) + 30)


@pytest.mark.slow
def test_a_hand_calculation_and_what_its_reviewer_does(cli, weasyprint):
    assert len(followed("docs/tutorial-calculation.md", cli)) > 5
    assert len(followed("docs/reviewing.md", cli)) == 1
    rows = openpyxl.load_workbook("pin.xlsx", data_only=True)["Calculation"].iter_rows(values_only=True)
    [stress] = [row[2] for row in rows if row[1] == "sigma"]
    assert stress == pytest.approx(32 * 4000 * 30 / (math.pi * 20**3))


def test_an_output_that_has_drifted_is_noticed():
    pattern = pattern_of("PASS. …\n…\n  Life  75 %\n")
    assert re.fullmatch(pattern, "PASS. Checks: 1\n\n  Life  75 %\n")
    assert not re.fullmatch(pattern, "PASS. Checks: 1\n\n  Life  76 %\n")
