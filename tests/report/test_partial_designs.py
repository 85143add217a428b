"""Whatever can be calculated can be printed, whichever keys are missing."""

import random
from contextlib import suppress

import pytest
from support import changed, document, example, result

from ballscrew_doc import InputError
from ballscrew_doc.report.writers.html import render_html

TWO_SCREWS = {"screw.count": 2}


def keys_of(table, path=""):
    for name, value in table.items():
        if isinstance(value, dict) and "value" not in value:
            yield from keys_of(value, f"{path}{name}.")
        else:
            yield path + name


def test_two_screws_with_no_rating_get_their_dossier():
    assert "Flank pressure" in render_html(document(changed(example("acme-stepper"), TWO_SCREWS)))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["belt-lift", "acme-stepper", "pretensioned-axis"])
def test_any_part_of_an_axis_gets_its_dossier(name):
    whole, chance, printed = changed(example(name), TWO_SCREWS), random.Random(name), 0
    while printed < 4:
        design = changed(whole, {key: None for key in keys_of(whole) if chance.random() < 0.2})
        with suppress(InputError):
            verdict, page = result(design)["verdict"], render_html(document(design))
            assert (">FAIL<" in page) == (verdict == "fail")
            printed += 1
