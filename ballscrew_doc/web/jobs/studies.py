"""solve, select and sweep, each with what can be taken over into the design."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import numpy as np

from ...core.errors import BallscrewError, InputError
from ...core.formulas.symbols import Choice
from ...core.model.checks import IN_PART
from ...core.model.ranges import Place
from ...core.runs.calculation import Calculation
from ...core.units.systems import showing, shown_unit
from ...core.words.text import Amount, Sign
from ...design.design import Design
from ...design.files.limits import TABLE_BYTES
from ...design.files.sources import SourceFile
from ...design.values.keys import Key
from ...report.chapters.front import VERDICTS
from ...report.document import Bar
from ...report.precision import utilisation_amount
from ...report.summary import verdict_detail
from ...report.writers.html import render_html
from ...studies.places import address_of
from ...studies.select import ranking
from ...studies.select.catalogue import catalogue_of
from ...studies.solve import solution as solving
from ...studies.sweep import grid
from ...studies.sweep.as_report import sweep_document
from ..draft import Draft
from ..editing.changes import Change, keeping_the_mark
from ..editing.fields import in_field, spelled, with_unit
from ..form import title_of
from ..markup import render
from ..messages import Answer, Json
from .starting import example_catalogues

_FIGURES = 6
_MOST_LISTED = 60


@contextmanager
def _without_options() -> Iterator[None]:
    """The studies name the option of the command line in an error; here the reader has just typed the value."""
    try:
        yield
    except InputError:
        raise
    except BallscrewError as error:
        raise BallscrewError(re.sub(r'^--\w+(?: "[^"]*")?:? ', "", str(error))) from None


def _rounded(design: Design, found: solving.Solution) -> tuple[float, Calculation]:
    """A root at a check's limit is rounded to the side on which the check passes."""
    root, place = found.values[0], Place(found.unknown, address_of(design, found.key).row)
    with showing(design.units):
        scale = shown_unit(found.unknown.unit).scale
    step, tried = 10.0 ** (math.floor(math.log10(abs(root) / scale or 1)) + 1 - _FIGURES) * scale, []
    for value in {math.floor(root / step) * step, math.ceil(root / step) * step}:
        with suppress(InputError):
            tried.append((value, design.calculate({place: value}, [found.result])))
    return min(
        tried or [(root, design.calculate({place: root}, [found.result]))],
        key=lambda one: (sum(outcome.status == "fail" for outcome in one[1].outcomes), abs(one[0] - root)),
    )


def solve(draft: Draft, key: str, result: str, target: str) -> Answer:
    design = draft.design()
    symbol = design.model.symbols.get(result)
    with showing(design.units):
        target = with_unit(Key("", "", (symbol,)) if symbol else None, target.strip())
    with _without_options():
        found = solving.solve(design, key, f"{result} = {target}")
    if not found.values:
        return Answer({"html": render("solution.html", draft.language, remark=found.remark, calculation=None)})
    unknown, (value, calculation) = found.unknown, _rounded(design, found)
    with showing(design.units):
        typed = in_field(value, unknown, design.convention)
        html = render(
            "solution.html",
            draft.language,
            remark=found.remark,
            calculation=calculation,
            title=unknown.title if unknown.own else title_of(found.key),
            unknown=(Sign(unknown.shown), Amount(value, unknown.unit, _FIGURES)),
            reached=(Sign(found.result.shown), Amount(calculation.values[found.result], found.result.unit, 5)),
            headline=VERDICTS[calculation.standing],
            detail=verdict_detail(calculation),
            changes=[*keeping_the_mark(design.convention), Change(found.key, typed)],
        )
    return Answer({"html": html})


def _row_changes(selection: ranking.Selection, row: int) -> list[Change]:
    """As the row was ranked: what it leaves open is removed, and not kept from the part before."""
    catalogue, convention = selection.catalogue, selection.design.convention
    source = f"{catalogue.file.name}: {catalogue.row_numbers[row]}"
    values = {
        item.key: value if isinstance(item, Choice) else spelled(value / item.unit.scale, item.unit, convention)
        for item, value in selection.row_values(row).items()
    }
    return [
        *keeping_the_mark(convention),
        Change(catalogue.named_by, catalogue.designations[row]),
        *(Change(key, typed, source) for key, typed in values.items()),
        *(Change(key) for key in selection.without(row) if key not in values),
    ]


def _candidate(selection: ranking.Selection, row: int) -> Json:
    ratio, standing = selection.governing[1][row], selection.standing(row)
    within = not selection.failed(row)
    return {
        "designation": selection.catalogue.designations[row],
        "standing": standing,
        "passes": standing in ("pass", IN_PART),
        "bar": None if np.isnan(ratio) else Bar(ratio, not within),
        "ratio": None if np.isnan(ratio) else utilisation_amount(ratio, within),
        "reason": selection.reason(row),
        "changes": _row_changes(selection, row),
    }


def select(draft: Draft, name: str, example: bool = False) -> Answer:
    design, shipped = draft.design(), example_catalogues().get(name) if example else None
    file = SourceFile(name, shipped.read_bytes()) if shipped else draft.open("", name, TABLE_BYTES)
    selection = ranking.select(design, catalogue_of(file, design.convention))
    html = render(
        "selection.html",
        draft.language,
        candidates=[_candidate(selection, row) for row in selection.order[:_MOST_LISTED]],
        passing=len(selection.passing),
        count=len(selection.order),
        warnings=selection.notices,
    )
    return Answer({"html": html})


def sweep(draft: Draft, key: str, low: str, high: str, points: str) -> Answer:
    design = draft.design()
    with _without_options():
        with showing(design.units):
            ends = [with_unit(address_of(design, key).key, end.strip()) for end in (low, high)]
        study = grid.sweep(design, [grid.read_variation(design, f"{key}={'..'.join(ends)}:{points}")])
    with showing(design.units):
        document = sweep_document(study, draft.language)
    return Answer(page=render_html(document).encode())
