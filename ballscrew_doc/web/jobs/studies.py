"""solve, select and sweep, each with what can be taken over into the design."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np
from markupsafe import Markup

from ...core.errors import BallscrewError, InputError
from ...core.formulas.symbols import Choice
from ...core.message import Message, in_language
from ...core.model.checks import IN_PART
from ...core.model.ranges import Place
from ...core.runs.calculation import Calculation
from ...core.units.systems import showing, shown_unit
from ...core.words.text import LANGUAGES, Amount, Sign
from ...design.design import Design
from ...design.files.limits import TABLE_BYTES
from ...design.files.sources import SourceFile, is_markdown
from ...design.values.keys import Key
from ...report.chapters.front import VERDICTS
from ...report.chart import DASHES
from ...report.document import Bar
from ...report.precision import utilisation_amount
from ...report.summary import verdict_detail
from ...report.writers.html import render_html
from ...screws.shared.parts import PARTS
from ...studies.places import address_of
from ...studies.select import ranking
from ...studies.select.catalogue import catalogue_of, layout_of
from ...studies.solve import solution as solving
from ...studies.sweep import grid
from ...studies.sweep.as_report import Curves, sweep_document
from ...typeset.drawing import Drawing
from ..draft import Draft
from ..editing.changes import Change
from ..editing.fields import in_field, spelled
from ..editing.readings import readings
from ..editing.state import row_source
from ..form import title_of
from ..links import linked
from ..markup import picture, plainly, render
from ..messages import NO_ITEMS, Answer, Json
from .columns import options_of
from .starting import example_catalogues

_FIGURES = 6
_MOST_LISTED = 60
_OPTION = re.compile(r'^--\w+(?: "[^"]*"| \w+(?=:))?:? ')
_PLOT = (330, 190)  # points; it is shown enlarged, which makes its letters as large as the page's


@contextmanager
def _without_options() -> Iterator[None]:
    """The studies name the option of the command line in an error; here the reader has just typed the value."""
    try:
        yield
    except InputError:
        raise
    except BallscrewError as error:
        en, de = (_OPTION.sub("", in_language(error, language)) for language in LANGUAGES)
        raise BallscrewError(Message(en, de)) from None


def _settled(design: Design, key: Key | None, typed: dict[str, str]) -> dict[str, str] | Answer:
    """The study's inputs with their units, or else the question at the first that has two readings."""
    with showing(design.units):
        found = {name: readings(key, text.strip(), design.convention) for name, text in typed.items()}
    for name, options in found.items():
        if len(options) > 1:
            return Answer({"ask": {"name": name, "options": options}})
    return {name: options[0] for name, options in found.items()}


def _has_fields(design: Design) -> bool:
    """The statements of a Markdown sheet are changed by hand."""
    return not is_markdown(design.source.written)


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
    typed = _settled(design, Key("", "", (symbol,)) if symbol else None, {"target": target})
    if isinstance(typed, Answer):
        return typed
    with _without_options():
        found = solving.solve(design, key, f"{result} = {typed['target']}")
    remark = linked(Markup.escape(in_language(found.remark, draft.language)), draft.language)
    if not found.values:
        return Answer({"html": render("solution.html", draft.language, remark=remark, calculation=None)})
    unknown, (value, calculation) = found.unknown, _rounded(design, found)
    with showing(design.units):
        html = render(
            "solution.html",
            draft.language,
            linked=linked,
            remark=remark,
            calculation=calculation,
            title=unknown.title if unknown.own else title_of(found.key),
            unknown=(Sign(unknown.shown), Amount(value, unknown.unit, _FIGURES)),
            reached=(Sign(found.result.shown), Amount(calculation.values[found.result], found.result.unit, 5)),
            headline=VERDICTS[calculation.standing],
            detail=verdict_detail(calculation),
            changes=[Change(found.key, in_field(value, unknown, design.convention))] * _has_fields(design),
        )
    return Answer({"html": html})


def _row_changes(selection: ranking.Selection, row: int) -> list[Change]:
    """As the row was ranked: what it leaves open is removed, and not kept from the part before."""
    catalogue, convention = selection.catalogue, selection.design.convention
    source = row_source(catalogue.file.name, catalogue.row_numbers[row])
    values = {
        item.key: value if isinstance(item, Choice) else spelled(value / item.unit.scale, item.unit, convention)
        for item, value in selection.row_values(row).items()
    }
    return [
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


def select(draft: Draft, name: str, example: bool = False, mapped: list[Any] = NO_ITEMS) -> Answer:
    design, shipped = draft.design(), example_catalogues().get(name) if example else None
    file = SourceFile(name, shipped.read_bytes()) if shipped else draft.open("", name, TABLE_BYTES)
    options = options_of(mapped, layout_of(None))
    part = next(filter(None, (PARTS.get(one.name.partition(".")[0]) for one in options.columns)), None)
    selection = ranking.select(design, catalogue_of(file, design.convention, options, part))
    html = render(
        "selection.html",
        draft.language,
        linked=linked,
        candidates=[_candidate(selection, row) for row in selection.order[:_MOST_LISTED]],
        passing=len(selection.passing),
        count=len(selection.order),
        warnings=selection.notices,
    )
    return Answer({"html": html})


def sweep(draft: Draft, key: str, low: str, high: str, points: str) -> Answer:
    design = draft.design()
    with _without_options():
        ends = _settled(design, address_of(design, key).key, {"low": low, "high": high})
        if isinstance(ends, Answer):
            return ends
        variation = grid.read_variation(design, f"{key}={'..'.join(ends.values())}:{points}")
        study = grid.sweep(design, [variation])
    with showing(design.units):
        curves, symbol = Curves.along(study, variation, np.arange(study.batch.count)), variation.symbol
        caption = curves.caption(symbol.title if symbol and symbol.own else title_of(key))
        drawing = curves.drawn(Drawing(*_PLOT), draft.language, on_screen=True)
        html = render(
            "sweep.html",
            draft.language,
            linked=linked,
            plot=picture(drawing, plainly(caption, draft.language)),
            caption=caption,
            legend=[
                (check.title, " ".join(map(str, dash))) for check, dash in zip(curves.checks, DASHES, strict=False)
            ],
            warnings=[*design.warnings, *study.warnings],
        )
        return Answer({"html": html}, page=render_html(sweep_document(study, draft.language)).encode())
