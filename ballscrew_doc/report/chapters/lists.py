"""A sheet's lists and tables among its inputs."""

from collections.abc import Collection, Iterator, Sequence

from ...core.formulas.symbols import Symbol
from ...core.model.ranges import Limits
from ...core.words.digits import ALL_TYPED
from ...core.words.text import Amount, Text, sentences
from ...design.design import Design
from ...typeset.formula import amount_math, sign_math
from ..document import Anchor, Block, Column, Heading, Paragraph, Span, Spans, Table, separated
from ..lines.row_tables import header_of, number_math, side_by_side
from ..lines.substitution import Substitution, is_listed

FROM_FILE = Text("From {name}, {count} rows; SHA-256 {hash}.", "Aus {name}, {count} Zeilen; SHA-256 {hash}.")
NAME = Text("Name", "Bezeichnung")
_LISTS = Text("Lists of {count} rows", "Listen mit {count} Zeilen")
_TABLE = Text("Table {name}", "Tabelle {name}")
_INCLUDED = Text("Included: {name}; SHA-256 {hash}.", "Eingebunden: {name}; SHA-256 {hash}.")
_TO = Text(" to ", " bis ")
_MOST_COLUMNS = 6


def limits_spans(put: Substitution, symbol: Symbol, limits: Limits | None, with_unit: bool = True) -> list[Span]:
    if limits is None:
        return []
    low, high = (Amount(end, symbol.unit, 7, exact=True) for end in (limits.low, limits.high))
    last = amount_math if with_unit else number_math
    return [" (", number_math(low, put.language), _TO.plain(put.language), last(high, put.language), ")"]


def list_blocks(design: Design, put: Substitution, indexes: Collection[str]) -> Iterator[Block]:
    for key, file in design.files.items():
        if key.startswith("include:"):
            yield Paragraph(put.say(_INCLUDED(name=file.written, hash=file.sha256)), small=True)
    groups: dict[str, list[Symbol]] = {}
    for symbol in (
        item for item in design.given if isinstance(item, Symbol) and item.own and item.index and item.index in indexes
    ):
        groups.setdefault(symbol.key if symbol.key in design.tables else symbol.index, []).append(symbol)
    for key, lists in groups.items():
        rows, source = put.rows_of(lists[0]), design.given[lists[0]].source
        anchors = [Anchor(put.anchors[symbol]) for symbol in lists]
        if account := design.tables.get(key):
            yield Heading(_TABLE(name=account.file).plain(put.language), level=2)
            origin = FROM_FILE(name=account.file, count=account.rows, hash=design.files[key].sha256)
            legend = separated(
                [[f"{source}."] if source else [], put.say(sentences(origin, *account.sentences()))], " "
            )
        else:
            yield Heading(_LISTS(count=rows.count).plain(put.language), level=2)
            said = {s: ", ".join(filter(None, [s.title.plain(), design.given[s].source])) for s in lists}
            legend = separated([[sign_math(symbol.shown), f": {words}"] for symbol, words in said.items() if words])
        yield Paragraph([*anchors, *legend], small=True, leads=is_listed(rows))
        for start in range(0, len(lists) if is_listed(rows) else 0, _MOST_COLUMNS):
            yield _table(design, put, lists[start : start + _MOST_COLUMNS])


def _table(design: Design, put: Substitution, lists: Sequence[Symbol]) -> Table:
    rows = put.rows_of(lists[0])
    headers = [[sign_math(lists[0].index[0])], *(header_of(sign_math(s.shown), s.unit) for s in lists)]

    def cell(symbol: Symbol, at: int) -> Spans:
        amount = Amount(design.given[symbol].value[at], symbol.unit, ALL_TYPED, exact=True)
        return [
            number_math(amount, put.language),
            *limits_spans(put, symbol, design.given[symbol].limits.get(at), False),
        ]

    def label(at: int) -> Spans:
        return [*put.change_bar(*(f"row given.{symbol.name} {at + 1}" for symbol in lists)), rows.label(at)]

    lines = [[label(at), *(cell(symbol, at) for symbol in lists)] for at in range(rows.count)]
    if not any(rows.names):
        return side_by_side(headers, lines)
    share = min(0.7 / len(lists), 0.17)
    described = [Column(headers[0], 0.06), Column(put.say(NAME), 0.94 - share * len(lists))]
    named = [[line[0], [str(name)], *line[1:]] for line, name in zip(lines, rows.names, strict=True)]
    return Table([*described, *(Column(header, share, "right") for header in headers[1:])], named, rows.count > 12)
