"""The chapter on ranges: each check's worst point, the extent of the results, and the governing point in full."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...core.formulas.symbols import Symbol
from ...core.model.checks import Outcome
from ...core.model.ranges import Extent, Point, Range
from ...core.units.unit import unit
from ...core.words.text import Amount, Sign, Text, joined
from ...typeset.formula import amount_math, sign_math
from ..document import Anchor, Block, Column, Heading, Paragraph, Span, Spans, Strong, Table, separated
from ..lines.steps import StepPrinter
from ..precision import utilisation_amount
from ..summary import STATUS, moving_results
from .detail import behind
from .variants import Variant

RANGES = Text("Ranges", "Bereiche")
_METHOD = Text(
    "The steps above have the nominal values. Here each input may lie anywhere in its range, independently of the"
    " others.",
    "Die Schritte oben haben die Nennwerte. Hier darf jede Eingabe unabhängig von den anderen überall in ihrem "
    "Bereich liegen.",
)
_SEARCHED = Text(
    "What is marked “searched” is the worst of at least {count} points: corners, a fixed sample inside, and a "
    "refinement from the worst of these. That is no proof that there is no worse one.",
    "Was als „gesucht“ markiert ist, ist der ungünstigste von mindestens {count} Punkten: Ecken, eine feste "
    "Stichprobe im Inneren und eine Verfeinerung vom ungünstigsten aus. Das beweist nicht, dass es keinen "
    "schlechteren gibt.",
)
_ENCLOSED = Text(
    "What is marked “guaranteed” is enclosed by interval arithmetic, to 0.1 %.",
    "Was als „garantiert“ markiert ist, ist mit Intervallarithmetik auf 0,1 % eingeschlossen.",
)
_HOW = (Text("searched", "gesucht"), Text("guaranteed", "garantiert"))
_WORST_POINTS = Text("The worst point of each check", "Der ungünstigste Punkt jedes Nachweises")
_CHECK_COLUMNS = (
    Text("Check", "Nachweis"), Text("Nominal", "Nennwert"), Text("Worst", "Ungünstigst"),
    Text("Inputs that are not nominal there", "Dort abweichende Eingaben"), Text("Outcome", "Ergebnis"),
)  # fmt: skip
_EXTENTS = Text("Smallest and largest results", "Kleinste und größte Ergebnisse")
_RESULT_COLUMNS = (
    Text("Result", "Ergebnis"), Text("Nominal", "Nennwert"), Text("Smallest", "Kleinster"), Text("Largest", "Größter"),
    Text("Statistical", "Statistisch"), Text("Extremes", "Extreme"),
)  # fmt: skip
_STATISTICS = Text(
    "For the statistical tolerance, each input contributes half its range times the result's slope. The "
    "contributions are added as a root sum of squares. The value before the ± has all inputs in the middle of their "
    "ranges.",
    "Zur statistischen Toleranz trägt jede Eingabe ihren halben Bereich mal die Steigung des Ergebnisses bei. Die "
    "Beiträge werden quadratisch addiert. Der Wert vor dem ± gilt mit allen Eingaben in der Mitte ihrer Bereiche.",
)
_MISLEADS = Text(
    "This tolerance is a linear estimate. Do not rely on it for {symbols}, which is far from linear over the ranges.",
    "Diese Toleranz ist eine lineare Näherung. Für {symbols} ist sie wegen starker Nichtlinearität nicht verlässlich.",
)
_SHARES = (
    Text("Result", "Ergebnis"),
    Text("The inputs by their share of its variance", "Die Eingaben nach ihrem Anteil an der Varianz"),
)
_WORKED = Text("The worst point, worked through", "Der ungünstigste Punkt, durchgerechnet")
_AT_THE_POINT = Text(
    "These steps differ from the nominal ones, with ", "Diese Schritte weichen von denen mit Nennwerten ab, mit "
)
_MOST_SHARES = 8


def sign_of(one: Range) -> Span:
    return sign_math(one.symbol.shown, "" if one.row is None else str(one.row + 1))


def _inputs_at(printer: StepPrinter, point: Point) -> list[Span]:
    moved = [
        (one, Amount(value, one.symbol.unit, 7, exact=True)) for one, value in point.items() if value != one.nominal
    ]
    return separated([[sign_of(one), " = ", amount_math(amount, printer.language)] for one, amount in moved]) or ["–"]


def _table(
    printer: StepPrinter, titles: Sequence[Text], shares: Sequence[float], right: range, rows: list[list[Spans]]
) -> Table:
    pairs = enumerate(zip(titles, shares, strict=True))
    return Table(
        [Column(printer.say(text), share, "right" if at in right else "left") for at, (text, share) in pairs],
        rows,
        small=True,
    )


def worst_points(printer: StepPrinter, outcomes: Sequence[Outcome]) -> Iterator[Block]:
    def percent(outcome: Outcome | None) -> Spans:
        if outcome is None or outcome.ratio is None:
            return ["–"]
        return [amount_math(utilisation_amount(outcome.ratio, bool(outcome.passed)), printer.language)]

    def row(outcome: Outcome) -> list[Spans]:
        assert outcome.worst
        status = STATUS[outcome.status].plain(printer.language)
        how = [", ", *printer.say(_HOW[outcome.worst.is_guaranteed])]
        said: Spans = [status, *how] if outcome.passed else [Strong(status)]
        inputs = _inputs_at(printer, outcome.worst.point)
        title = [*printer.change_bar(f"check {outcome.check.id}"), *printer.say(outcome.check.title)]
        return [title, percent(outcome.worst.nominal), percent(outcome), inputs, said]

    if rows := [row(outcome) for outcome in outcomes if outcome.worst]:
        yield Heading(_WORST_POINTS.plain(printer.language), level=2)
        yield _table(printer, _CHECK_COLUMNS, (0.22, 0.1, 0.11, 0.4, 0.17), range(1, 3), rows)


def _extent_row(printer: StepPrinter, symbol: Symbol, extent: Extent) -> list[Spans]:
    values = (printer.values[symbol], extent.least, extent.largest)
    figures = max(extent.figures, symbol.figures)

    def shown(value: float, figures: int = figures) -> Span:
        return amount_math(Amount(value, symbol.unit, figures), printer.language)

    spread = amount_math(Amount(extent.rss, symbol.unit, 3), printer.language) if np.isfinite(extent.rss) else None
    statistical: Spans = [shown(extent.middle), " ± ", spread, "*" * (not extent.is_linear)] if spread else ["–"]
    return [
        [*printer.change_bar(f"step {symbol.name}", f"extent {symbol.name}"), sign_math(symbol.shown)],
        *([shown(value)] for value in values),
        statistical,
        printer.say(_HOW[extent.is_guaranteed]),
    ]


def _shares(printer: StepPrinter, extent: Extent) -> Spans:
    ranked = sorted(((part / extent.rss) ** 2, -at, one) for at, (one, part) in enumerate(extent.parts.items()))[::-1]
    shown = [(one, Amount(share, unit("%"), 3)) for share, _, one in ranked[:_MOST_SHARES] if share >= 0.001]
    return separated([[sign_of(one), ": ", amount_math(share, printer.language)] for one, share in shown])


def _extents(printer: StepPrinter) -> Iterator[Block]:
    if not (extents := moving_results(printer.calculation)):
        return
    yield Heading(_EXTENTS.plain(printer.language), level=2)
    rows = [_extent_row(printer, symbol, extent) for symbol, extent in extents.items()]
    yield _table(printer, _RESULT_COLUMNS, (0.1, 0.16, 0.16, 0.16, 0.3, 0.12), range(1, 5), rows)
    bent = [
        Sign(symbol.shown) for symbol, extent in extents.items() if not extent.is_linear and np.isfinite(extent.rss)
    ]
    misleads = [" * ", *printer.say(_MISLEADS(symbols=joined(bent)))] if bent else []
    yield Paragraph([*printer.say(_STATISTICS), *misleads], small=True)
    ranked: list[list[Spans]] = [
        [[sign_math(s.shown)], _shares(printer, one)] for s, one in extents.items() if one.rss > 0
    ]
    if ranked and len(printer.calculation.ranges) > 1:
        yield _table(printer, _SHARES, (0.1, 0.9), range(0), ranked)


def _is_moved(outcome: Outcome) -> bool:
    return bool(outcome.worst and any(value != one.nominal for one, value in outcome.worst.point.items()))


def worked_through(printer: StepPrinter, anchor: str, number: Callable[[], str]) -> Iterator[Block]:
    """Of the checks that a range moves, that with the highest utilisation, and any that runs only at its worst."""
    calculation = printer.calculation
    ran = [one for one in calculation.outcomes if one.worst and not one.gap]
    moved = [*filter(_is_moved, ran)]
    governing = max(moved, key=lambda one: (one is calculation.governing, one.ratio or 0), default=None)
    # The old values at the worst point are not stored. A step there counts as changed if its extremes have.
    revised = {place.replace("extent ", "step ", 1) for place in printer.looks.changed}
    for place, outcome in enumerate(ran):
        assert outcome.worst
        there = calculation.at_worst[outcome.check.id]
        if not _is_moved(outcome) or not (outcome is governing or outcome.worst.nominal is None):
            continue
        own = next(one for one in there.outcomes if one.check.id == outcome.check.id)
        variant = Variant(printer, there, f"{anchor}w{place}", behind(there, own.reasoning.uses), revised)
        variant.link_here(
            changed := [one for one in variant.changed if isinstance(one, Symbol) and one not in there.steps]
        )
        anchors = [Anchor(variant.printer.anchors[symbol]) for symbol in changed]
        yield Heading(joined([_WORKED, outcome.check.title], ": ").plain(printer.language), level=2)
        lead = [*anchors, *printer.say(_AT_THE_POINT), *_inputs_at(printer, outcome.worst.point), "."]
        yield Paragraph(lead, leads=True)
        yield from variant.step_blocks(number)
        yield from variant.check(own, number())


def method_of(printer: StepPrinter) -> Paragraph:
    calculation = printer.calculation
    sure = [one.is_guaranteed for one in moving_results(calculation).values()]
    sure += [one.worst.is_guaranteed for one in calculation.outcomes if one.worst and one.passed]
    # Rounded down, as the last steps of a refinement may differ from machine to machine.
    count = int(str(calculation.points_tried)[0]) * 10 ** (len(str(calculation.points_tried)) - 1)
    said = [_METHOD, *[_ENCLOSED] * any(sure), *[_SEARCHED(count=count)] * (not all(sure))]
    return Paragraph(printer.say(joined(said, " ")), small=True)


def range_blocks(printer: StepPrinter, number: Callable[[], str]) -> Iterator[Block]:
    yield method_of(printer)
    yield from worst_points(printer, printer.calculation.outcomes)
    yield from _extents(printer)
    yield from worked_through(printer, printer.looks.prefix, number)
