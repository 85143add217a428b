"""The chapter of inputs: each value with its source, and each default marked as an assumption."""

import re
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ...core.formulas.symbols import Choice, Symbol
from ...core.model.inputs import Given
from ...core.model.model import Listing
from ...core.model.steps import Step
from ...core.units.systems import shown_unit
from ...core.words.digits import ALL_TYPED, Digits
from ...core.words.text import Amount, Text, sentences
from ...design.design import Design
from ...design.files.limits import MOVES
from ...typeset.formula import amount_math, quantity_piece, sign_math, unit_math
from ...typeset.nodes import Math
from ..document import Anchor, Block, Column, Heading, Paragraph, Reference, Span, Spans, Strong, Table, separated
from ..lines.row_tables import header_of, number_math, side_by_side
from ..lines.steps import StepPrinter
from ..lines.substitution import is_alias, is_listed
from ..summary import ASSUMPTION
from .lists import FROM_FILE, NAME, limits_spans, list_blocks

_POUNDS = Text(
    "lb is a mass and lbf a force. A line that has both needs 1 lbf = 386.089 lb·in/s².",
    "lb ist eine Masse und lbf eine Kraft. Eine Zeile mit beiden braucht 1 lbf = 386,089 lb·in/s².",
)
_GIVEN = Text("Given values", "Gegebene Werte")
_COLUMNS = (Text("Quantity", "Größe"), Text("Symbol", "Zeichen"), Text("Value", "Wert"), Text("Source", "Quelle"))
_TYPED = Text("typed as {typed}", "eingegeben als {typed}")
_STEP = Text("step {number}", "Schritt {number}")
_ANY = Text("any value", "beliebig")
_ANY_POSITIVE = Text("any positive value", "beliebig, positiv")
_MINOR = Text("Assumed too, and of little effect: ", "Ebenfalls angenommen, mit geringem Einfluss: ")
_MANY_INPUTS = 25
_MOST_DERIVED_ROWS = 4 * MOVES
_UNUSED = Text("not used", "nicht verwendet")


def _is_converted(symbol: Symbol, given: Given) -> bool:
    typed = given.typed_unit
    return bool(
        typed and typed.factors and abs(typed.si_factor_for(symbol.unit) / shown_unit(symbol.unit).scale - 1) > 1e-12
    )


def _as_typed(symbol: Symbol, given: Given, language: str) -> Math:
    """With all its digits, and the zeros that end it, unless it is shown in another unit."""
    amount = Amount(given.value, symbol.unit, ALL_TYPED, exact=True)
    typed = re.match(r"[-+]?[0-9]+[.,]([0-9]+0)(?![0-9eE.,])|[-+]?[0-9]+[.,](0)(?![0-9eE.,])", given.typed)
    digits = amount.digits
    if typed and not digits.exponent and float(typed[0].replace(",", ".")) == digits.value:
        digits = Digits(typed[0].replace(",", ".").lstrip("+"))
    return quantity_piece(digits, amount.shown_in, language).math


def _given_row(printer: StepPrinter, item: Symbol | Choice, given: Given) -> list[Spans]:
    used = item in printer.calculation.used
    origin: list[Spans] = (
        [[Strong(ASSUMPTION.plain(printer.language))]] if given.assumed else [[given.source] if given.source else []]
    )
    if isinstance(item, Choice):
        sign, value = [], printer.say(item.options[given.value])
    else:
        sign = [Anchor(printer.anchors[item]), sign_math(item.shown)]
        value = [_as_typed(item, given, printer.language)]
        value += limits_spans(printer, item, given.limits.get(None))
        origin += [printer.say(_TYPED(typed=given.typed))] if _is_converted(item, given) else []
    title = [*printer.change_bar(f"input {item.key}"), *printer.say(item.title)]
    return [title, sign, value, separated([*origin, [] if used else printer.say(_UNUSED)])]


def _row_without_value(printer: StepPrinter, symbol: Symbol) -> list[Spans]:
    in_unit: Spans = [" (", unit_math(shown_unit(symbol.unit), printer.language), ")"] if symbol.unit.factors else []
    value = [*printer.say(_ANY_POSITIVE if symbol.domain.low >= 0 else _ANY), *in_unit]
    return [printer.say(symbol.title), [Anchor(printer.anchors[symbol]), sign_math(symbol.shown)], value, []]


def _assumed_row(printer: StepPrinter, step: Step, number: str) -> list[Spans]:
    symbol, anchor = step.symbol, printer.anchors[step.symbol]
    how: list[Span] = [sign_math(symbol.shown), " = ", printer.formula(step.parts[0].equation.tree)]
    origin: list[Span] = [
        Strong(ASSUMPTION.plain(printer.language)),
        ": ",
        *(how if is_alias(step) or not number else [Reference(anchor, _STEP(number=number).plain(printer.language))]),
    ]
    value = amount_math(Amount(step.value, symbol.unit, exact=is_alias(step)), printer.language)
    return [
        [*printer.change_bar(f"input {symbol.key}"), *printer.say(symbol.title)],
        [*([Anchor(anchor)] if is_alias(step) or not number else []), sign_math(symbol.shown)],
        [value],
        origin,
    ]


def _minor_defaults(printer: StepPrinter, rows: Sequence[list[Spans]]) -> Iterator[Block]:
    entries = [[*title, *([" ", *sign, " = "] if sign else [": "]), *value] for title, sign, value, _ in rows]
    if entries:
        yield Paragraph([*printer.say(_MINOR), *separated(entries), "."], small=True)


def input_blocks(
    design: Design,
    printer: StepPrinter,
    numbers: dict[Symbol, str],
    only: Collection[Symbol | Choice] | None = None,
    defaults: Collection[Symbol | Choice] | None = None,
) -> Iterator[Block]:
    """`only` are those of a load case. Of the defaults, it prints those that are named, or else all."""
    calculation = printer.calculation
    rows = {
        item: _given_row(printer, item, given)
        for item, given in {**calculation.inputs.given, **calculation.used}.items()
        if not getattr(item, "index", "")
    }
    rows |= {
        s: _assumed_row(printer, step, numbers.get(s, "")) for s, step in calculation.steps.items() if step.assumed
    }
    rows |= {
        s: _row_without_value(printer, s)
        for s in calculation.model.symbols.values()
        if s.has_no_value and s not in rows
    }
    declared = [*calculation.model.choices, *calculation.model.symbols.values()]
    declared = [item for item in declared if only is None or item in only]
    if defaults is not None:
        typed = {item for item, given in calculation.inputs.given.items() if not given.assumed}
        rows = {i: row for i, row in rows.items() if i in typed or i in defaults or getattr(i, "has_no_value", False)}
    assumed = (item for item in declared if item in rows and item not in calculation.inputs.given)
    minor = [rows.pop(item) for item in assumed if item.key in design.subject.minor_defaults and only is None]
    indexes = {getattr(item, "index", "") for item in declared}
    lines: list[list[Spans]] = []
    for table, title in {**design.subject.tables, "given": _GIVEN}.items():
        if members := [rows[item] for item in declared if item in rows and item.key.partition(".")[0] == table]:
            if design.subject.tables:
                lines.append([printer.say(title)])
            lines += members
    if lines:
        shares = (0.37, 0.1, 0.255, 0.275)
        columns = [Column(printer.say(text), share) for text, share in zip(_COLUMNS, shares, strict=True)]
        yield Table(columns, lines, small=printer.looks.detail != "full" and len(lines) > _MANY_INPUTS)
    yield from _minor_defaults(printer, minor)
    if (
        only is None
        and design.units == "us"
        and any("lb" in dict(shown_unit(symbol.unit).factors) for symbol in calculation.values)
    ):
        yield Paragraph(printer.say(_POUNDS), small=True)
    for index, listing in calculation.model.listings.items():
        if index in calculation.inputs.rows and (only is None or index in indexes):
            yield Heading(listing.title.plain(printer.language), level=2)
            yield from _row_inputs(design, printer, index, listing)
    yield from list_blocks(design, printer, indexes)


def _row_inputs(design: Design, printer: StepPrinter, index: str, listing: Listing) -> Iterator[Block]:
    inputs, language, key = printer.calculation.inputs, printer.language, listing.file_key
    rows = inputs.rows[index]
    columns = [s for s in printer.calculation.model.symbols.values() if s.index == index and s in inputs.given]
    columns = [symbol for symbol in columns if symbol not in listing.hidden]
    anchors = [Anchor(printer.anchors[symbol]) for symbol in columns if symbol not in printer.calculation.steps]
    lead: list[Spans] = [printer.say(listing.labels_note)] if rows.labels and listing.labels_note else []
    for place, file in design.files.items():
        if re.sub(r"\[[0-9]+\]", "", place) == key:
            account = design.tables[place]
            source = FROM_FILE(name=file.name, count=account.rows, hash=file.sha256)
            said = printer.say(sentences(source, *account.sentences()))
            yield Paragraph([*printer.change_bar(f"input {place}"), *said], small=True, leads=True)
    names = [printer.say(name) if isinstance(name, Text) else [str(name)] for name in rows.names]
    if not columns:
        yield from _derived_rows(printer, index, listing, names) if rows.count <= _MOST_DERIVED_ROWS else ()
        return
    legend = [[sign_math(symbol.shown), ": ", *printer.say(symbol.title)] for symbol in columns]
    yield Paragraph([*anchors, *separated([*lead, [*separated(legend), "."]], " ")], small=True, leads=is_listed(rows))
    if not is_listed(rows):
        return
    headers = [[sign_math(index)], *(header_of(sign_math(symbol.shown), symbol.unit) for symbol in columns)]
    lines = [
        [
            [*printer.change_bar(f"row {key} {at + 1}", f"row duty.phase {at + 1}" * (index == "i")), rows.label(at)],
            *(_cell(design, printer, symbol, at) for symbol in columns),
        ]
        for at in range(rows.count)
    ]
    if not any(name for name in rows.names) and not any(len(cell) > 1 for line in lines for cell in line[1:]):
        yield side_by_side(headers, lines)
        return
    share = min(0.66 / len(columns), 0.2)
    described = [Column(headers[0], 0.06), Column([NAME.plain(language)], 0.94 - share * len(columns))]
    table_rows = [[line[0], names[at] if names else [], *line[1:]] for at, line in enumerate(lines)]
    yield Table([*described, *(Column(header, share, "right") for header in headers[1:])], table_rows, rows.count > 12)


def _derived_rows(printer: StepPrinter, index: str, listing: Listing, names: Sequence[Spans]) -> Iterator[Block]:
    calculation = printer.calculation
    shown = [symbol for symbol in listing.derived if symbol in calculation.values]
    headers = [Column(header_of(sign_math(s.shown), s.unit), 0.16, "right") for s in shown]
    rows = [
        [[str(at + 1)], name, *([number_math(s.amount(calculation.values[s][at]), printer.language)] for s in shown)]
        for at, name in enumerate(names)
    ]
    if listing.derived_note:
        yield Paragraph(printer.say(listing.derived_note), small=True, leads=True)
    yield Table([Column([sign_math(index)], 0.06), Column(printer.say(NAME), 0.3), *headers], rows)


def _cell(design: Design, printer: StepPrinter, symbol: Symbol, at: int) -> Spans:
    inputs = printer.calculation.inputs
    column = inputs.given[symbol]
    if np.isnan(column.value[at]):
        return []
    cell: list[Span] = [number_math(Amount(column.value[at], symbol.unit, ALL_TYPED, exact=True), printer.language)]
    phase = inputs.rows[symbol.index].number(at) - 1
    listed = design.listed
    typed = listed.typed[phase] if listed and listed.typed and symbol.index == listed.index else {}
    given = typed.get(design.model.listings[symbol.index].typed_for.get(symbol, symbol), column)
    asides: list[Spans] = [[given.source]] if given.source else []
    cell += limits_spans(printer, symbol, given.limits.get(at if given is column else None), with_unit=False)
    if given.typed_unit and _is_converted(symbol, given):
        number = column.value[at] / given.typed_unit.si_factor_for(symbol.unit) * given.typed_unit.scale
        asides.insert(
            0, [given.typed or amount_math(Amount(number, given.typed_unit, 7, exact=True), printer.language)]
        )
    return [*cell, " (", *separated(asides), ")"] if asides else cell
