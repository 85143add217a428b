"""A sweep as a report: the region that passes, and the utilisations along each input."""

from collections.abc import Iterator

import numpy as np

from ...core.formulas.symbols import Value
from ...core.model.checks import IN_PART
from ...core.units.unit import Unit, unit
from ...core.words.text import Text, joined
from ...report.chapters.comparison import IMPOSSIBLE
from ...report.chapters.dossier import footer
from ...report.chapters.front import VERDICTS
from ...report.chart import Axis, Chart
from ...report.document import TEXT_WIDTH, Block, Column, Document, Figure, Items, Paragraph, Spans, Strong, Table, say
from ...report.precision import utilisation_amount
from ...typeset.drawing import Drawing
from ...typeset.formula import amount_math, sign_math
from ...typeset.nodes import Words
from .grid import Sweep, Variation

_TITLE = Text("Parameter study", "Parameterstudie")
_VARIED = Text("{name}: {values}", "{name}: {values}")
_RANGE = Text("{count} values from {low} to {high}", "{count} Werte von {low} bis {high}")
_WARNING = Text("Warning", "Warnung")
_SKIPPED = Text("Not checked at any point: {titles}.", "An keinem Punkt geprüft: {titles}.")
_REGION = Text("The verdict at each point.", "Das Ergebnis an jedem Punkt.")
_CURVES = Text(
    "The utilisations along {name}{other}; where the ground is grey, the design does not pass, or only in part. "
    "At most six checks are drawn.",
    "Die Ausnutzungen über {name}{other}; auf grauem Grund ist der Entwurf nicht oder nur teilweise erfüllt. "
    "Gezeigt sind höchstens sechs.",
)
_WITH = Text(", with {name} = {value}", ", mit {name} = {value}")
_UTILISATION, _VERDICT, _GOVERNING = (
    Text("Utilisation", "Ausnutzung"),
    Text("Verdict", "Ergebnis"),
    Text("Governing", "Maßgebend"),
)
_SHADES = {"pass": 0.0, IN_PART: 0.05, "unchecked": 0.11, "incomplete": 0.18, "fail": 0.32, "impossible": 0.65}
_WORDS = {**VERDICTS, "impossible": IMPOSSIBLE}
_MOST_CELLS, _MOST_CURVES, _MOST_LISTED = 300, 6, 60


def _positions(variation: Variation) -> Value:
    return variation.values if variation.symbol else np.arange(1.0, len(variation.values) + 1)


def _shown(variation: Variation) -> Value:
    """The indices of the values that are drawn, in rising order."""
    order = np.unique(_positions(variation), return_index=True)[1]
    return order[np.unique(np.linspace(0, len(order) - 1, _MOST_CELLS).round().astype(int))]


def _axis(variation: Variation) -> tuple[Axis, Value]:
    """The axis, and the edges of the cells around the values."""
    at, symbol = _positions(variation)[_shown(variation)], variation.symbol
    halves = np.diff(at) / 2 if len(at) > 1 else np.array([abs(at[0]) / 2 or 0.5])
    edges = np.concatenate([[at[0] - halves[0]], at[:-1] + halves[: len(at) - 1], [at[-1] + halves[-1]]])
    name = sign_math(symbol.shown) if symbol else Words(variation.name)
    return Axis(name, symbol.unit if symbol else Unit(), edges[0], edges[-1], whole=not symbol), edges


def _shade(chart: Chart, verdicts: Value, edges: Value, low: float, high: float) -> None:
    starts = np.flatnonzero(np.concatenate([[True], verdicts[1:] != verdicts[:-1]]))
    for start, end in zip(starts, [*starts[1:], len(verdicts)], strict=True):
        if _SHADES[verdicts[start]]:
            corners = [(edges[start], low), (edges[end], low), (edges[end], high), (edges[start], high)]
            chart.area(corners, _SHADES[verdicts[start]])


def _region(study: Sweep, verdicts: Value, language: str) -> Figure:
    (x, x_edges), (y, y_edges) = map(_axis, study.variations)
    drawing = Drawing(TEXT_WIDTH, 185)
    chart = Chart(drawing, x, y, language)
    cells = verdicts[np.ix_(*map(_shown, study.variations))]
    starts = np.flatnonzero(np.concatenate([[True], (cells[:, 1:] != cells[:, :-1]).any(axis=0)]))
    for start, end in zip(starts, [*starts[1:], cells.shape[1]], strict=True):
        _shade(chart, cells[:, start], x_edges, y_edges[start], y_edges[end])
    for verdict in (verdict for verdict in _SHADES if (cells == verdict).any()):
        chart.area([], _SHADES[verdict], Words(_WORDS[verdict].plain(language)), stroke=0.4)
    return Figure(drawing, say(_REGION, language))


def _curves(study: Sweep, variation: Variation, points: Value, other: Text | str, language: str) -> Figure:
    points, (x, edges) = points[_shown(variation)], _axis(variation)
    curves = {
        check: study.batch.utilisations[check.id][points]
        for check in study.design.model.checks
        if check.id in study.batch.utilisations
    }
    worst = sorted(curves, key=lambda check: -np.nan_to_num(curves[check]).max())[:_MOST_CURVES]
    top = float(np.clip(1.1 * max((np.nan_to_num(curves[check]).max() for check in worst), default=0), 1.2, 2.5))
    drawing = Drawing(TEXT_WIDTH, 170)
    chart = Chart(drawing, x, Axis(Words(_UTILISATION.plain(language)), unit("%"), 0, top), language, legend_rows=2)
    _shade(chart, study.batch.standings[points], edges, 0, top)
    chart.curve([x.low, x.high], [1, 1], stroke=0.5)
    for style, check in enumerate(worst):
        chart.curve(
            _positions(variation)[_shown(variation)], curves[check], Words(check.title.plain(language)[:32]), style
        )
    return Figure(drawing, say(_CURVES(name=variation.name, other=other), language))


def _figures(study: Sweep, language: str) -> Iterator[Figure]:
    points = np.arange(study.batch.count).reshape([len(variation.values) for variation in study.variations])
    if points.ndim == 1:
        yield _curves(study, study.variations[0], points, "", language)
        return
    yield _region(study, study.batch.standings[points], language)
    for variation, other, grid in zip(study.variations, study.variations[::-1], (points, points.T), strict=True):
        middle = len(other.values) // 2
        yield _curves(
            study,
            variation,
            grid[:, middle],
            _WITH(name=other.name, value=other.shown(other.values[middle])),
            language,
        )


def _table(study: Sweep, language: str) -> Table:
    batch, titles = study.batch, {check.id: check.title for check in study.design.model.checks}
    (governing, ratios), standings = batch.governing(), batch.standings

    def line(point: int) -> list[Spans]:
        values = [
            say(joined([v.shown(column[point])]), language)
            for v, column in zip(study.variations, study.columns, strict=True)
        ]
        verdict = standings[point]
        ratio = (
            []
            if np.isnan(ratios[point])
            else [amount_math(utilisation_amount(ratios[point], verdict != "fail"), language)]
        )
        reason = (
            say(titles[governing[point]], language) if governing[point] else [batch.problems[point].partition(":")[0]]
        )
        return [*values, say(_WORDS[verdict], language), reason, ratio]

    headers: list[Spans] = [
        *([v.name] for v in study.variations),
        *(say(text, language) for text in (_VERDICT, _GOVERNING, _UTILISATION)),
    ]
    shares = [*[0.46 / len(study.variations)] * len(study.variations), 0.17, 0.25, 0.12]
    return Table(
        [Column(h, share) for h, share in zip(headers, shares, strict=True)],
        [line(n) for n in range(batch.count)],
        True,
    )


def _described(variation: Variation) -> Text:
    values = variation.values
    if variation.symbol:
        return _RANGE(count=len(values), low=variation.shown(values.min()), high=variation.shown(values.max()))
    return joined(joined([number, variation.shown(value)], " = ") for number, value in enumerate(values, 1))


def sweep_document(study: Sweep, language: str) -> Document:
    design, verdicts = study.design, study.batch.standings
    counts = joined(
        joined([words, int((verdicts == v).sum())], ": ") for v, words in _WORDS.items() if (verdicts == v).any()
    )
    lines = [*(_VARIED(name=variation.name, values=_described(variation)) for variation in study.variations), counts]
    blocks: list[Block] = [Items([say(line, language) for line in lines])]
    if skipped := [check.title for check in design.model.checks if check.id not in study.batch.statuses]:
        blocks.append(Paragraph(say(_SKIPPED(titles=joined(skipped)), language), small=True))
    marked: Spans = [Strong(_WARNING.plain(language)), ": "]
    blocks += [Paragraph([*marked, *say(one, language)], small=True) for one in (*design.warnings, *study.warnings)]
    blocks += [*_figures(study, language), *([_table(study, language)] if study.batch.count <= _MOST_LISTED else [])]
    title, paper = design.texts.get("project.title", ""), design.texts.get("project.paper", "A4")
    return Document(_TITLE.plain(language), language, blocks, title, paper, footer=footer(design, language))
