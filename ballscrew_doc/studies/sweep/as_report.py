"""A sweep as a report: the region that passes, and the utilisations along each input."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.formulas.symbols import Value
from ...core.model.checks import IN_PART, Check
from ...core.units.unit import Unit, unit
from ...core.words.text import Amount, Text, joined, sentences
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
from .limits import Line, is_continuous, line_along

_TITLE = Text("Parameter study", "Parameterstudie")
_VARIED = Text("{name}: {values}", "{name}: {values}")
_RANGE = Text("{count} values from {low} to {high}", "{count} Werte von {low} bis {high}")
_WARNING = Text("Warning", "Warnung")
_SKIPPED = Text("Not checked at any point: {titles}.", "An keinem Punkt geprüft: {titles}.")
_REGION = Text("The verdict at each point.", "Das Ergebnis an jedem Punkt.")
_CURVES = Text(
    "{name}{other}: the utilisations. In the grey area, the design does not pass, or only in part. "
    "At most six checks are drawn.",
    "{name}{other}: die Ausnutzungen. Auf grauem Grund ist der Entwurf nicht oder nur teilweise erfüllt. "
    "Gezeigt sind höchstens sechs.",
)
_LIMITS = Text("The verdict changes at {values}.", "Das Ergebnis wechselt bei {values}.")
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


@dataclass(frozen=True)
class Curves:
    """The checks that are nearest to their limits, along one input."""

    variation: Variation
    line: Line
    checks: Sequence[Check]

    @staticmethod
    def along(study: Sweep, variation: Variation, points: Value) -> "Curves":
        line = line_along(study, variation, points[_shown(variation)], _positions(variation)[_shown(variation)])
        checks = [check for check in study.design.model.checks if check.id in line.utilisations]
        checks.sort(key=lambda check: -np.nan_to_num(line.utilisations[check.id]).max())
        return Curves(variation, line, checks[:_MOST_CURVES])

    def caption(self, name: object, other: Text | str = "") -> Text:
        symbol, words = self.variation.symbol, _CURVES(name=name, other=other)
        if symbol is None or not self.line.limits:
            return words
        return sentences(words, _LIMITS(values=joined((Amount(one, symbol.unit, 4) for one in self.line.limits), "; ")))

    def drawn(self, drawing: Drawing, language: str, on_screen: bool = False) -> Drawing:
        """On screen, the page colours the curves and names them."""
        (x, edges), line = _axis(self.variation), self.line
        if is_continuous(self.variation) and len(at := line.positions) > 1:
            x, edges = replace(x, low=at[0], high=at[-1]), np.concatenate([at[:1], (at[1:] + at[:-1]) / 2, at[-1:]])
        highest = max((np.nan_to_num(line.utilisations[check.id]).max() for check in self.checks), default=0)
        y = Axis(Words(_UTILISATION.plain(language)), unit("%"), 0, float(np.clip(1.1 * highest, 1.2, 2.5)))
        chart = Chart(drawing, x, y, language, legend_rows=0 if on_screen else 2)
        _shade(chart, line.standings, edges, 0, y.high)
        chart.curve([x.low, x.high], [1, 1], stroke=0.5)
        for style, check in enumerate(self.checks):
            name = None if on_screen else Words(check.title.plain(language)[:32])
            chart.curve(line.positions, line.utilisations[check.id], name, style, series=(style + 1) * on_screen)
        return drawing


def _curves(study: Sweep, variation: Variation, points: Value, other: Text | str, language: str) -> Figure:
    curves = Curves.along(study, variation, points)
    name = variation.place.item.title if variation.symbol and variation.place.row is None else variation.name
    return Figure(curves.drawn(Drawing(TEXT_WIDTH, 170), language), say(curves.caption(name, other), language))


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
