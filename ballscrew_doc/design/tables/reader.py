"""The one reader of tables: duty cycles, traces, lead measurements and catalogues, as CSV, TSV or XLSX."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, islice

import numpy as np

from ...core.errors import BallscrewError, InputError, Problem, quoted
from ...core.message import Message
from ...core.words.warnings import WarningText, warning
from ..files.decoding import decode, decoded_start
from ..files.limits import TABLE_COLUMNS
from ..files.sources import SourceFile
from ..values.numbers import Convention, marks_shown
from ..values.spelling import folded
from . import leftovers, unseen
from .account import first_texts, in_quotes, listed
from .bulk import agrees, read_in_bulk
from .columns import Table
from .headers import (
    SEARCHED_ROWS,
    Heading,
    base_name,
    find_header,
    heading,
    named_by_units,
    numbered,
    stem,
    with_mapped,
    with_units_below,
    without_loose_rivals,
)
from .layout import Layout
from .options import RowName, TableOptions
from .rows import (
    LONGEST_TEXT,
    MENTIONS_A_TOTAL,
    Body,
    Row,
    Sieve,
    Skipped,
    at,
    is_filled,
    is_quantity,
    row_text,
    starts_as_number,
)
from .scope import scope_header
from .shapes import Sample, samples_of
from .totals import Totals
from .workbook import Cell, Sheet, read_comments, read_sheets

__all__ = ["Layout", "read_table"]

_DELIMITERS = ";\t,|"
_BULK_FROM = 100_000  # characters; below this, reading cell by cell is fast enough
_HEAD = 200_000
_FIRST_LOOK = 3_000_000  # bytes

_SCALED = warning(
    "channel-scaled",
    "{file}: the offset and the scale factor of {columns} were not applied; the numbers were read as they stand.",
    "{file}: Offset und Skalierungsfaktor von {columns} sind nicht angewendet; die Zahlen gelten, wie sie dastehen.",
    "A scope's export states an offset or a factor for a channel. Neither is applied; give a factor as `scale` in "
    "`columns`.",
)


def read_table(
    file: SourceFile, layout: Layout, outer: Convention, notices: list[WarningText], options: TableOptions | None = None
) -> Table:
    """`outer` is the design's way of writing numbers; it counts only where the table's own numbers leave it open."""
    try:
        return _Reader(file, layout, outer, notices, _with_flipped_row(options or TableOptions())).read()
    except InputError:
        raise
    except (BallscrewError, csv.Error) as error:
        raise InputError([Problem("", str(error), file.name)]) from None


def first_rows(file: SourceFile, layout: Layout, count: int) -> tuple[list[Heading], Sequence[Row]]:
    """The header as it is understood without help, and the rows below it. For a user who is to map the columns."""
    reader = _Reader(file, layout, Convention(), [], TableOptions())
    rows: Sequence[Row]
    if file.data.startswith(b"PK\x03\x04"):
        sheets = read_sheets(file.data, SEARCHED_ROWS + 2, lambda _: SEARCHED_ROWS + count).values()
        rows = max((one.rows for one in sheets if one.is_visible), key=lambda one: reader.fitness(one)[0], default=[])
    else:
        heads = reader.heads(decoded_start(file.data, _HEAD))
        rows = [row for _, row in heads[reader.delimiter]]
    _, index, headings = reader.header_among(rows[: SEARCHED_ROWS + 2])
    return without_loose_rivals(headings, layout)[0][:TABLE_COLUMNS], rows[index + 1 : index + 1 + count]


def _with_flipped_row(options: TableOptions) -> TableOptions:
    match options.flip:
        case (options.key, ("skip", int(row))):
            return replace(options, skip_rows={*options.skip_rows, row})
        case (options.key, ("keep", int(row))):
            return replace(options, keep_rows={*options.keep_rows, row})
    return options


@dataclass
class _Reader:
    file: SourceFile
    layout: Layout
    outer: Convention
    notices: list[WarningText]
    options: TableOptions
    delimiter: str = ""
    has_a_known_header: bool = True  # with any of the separators
    sheet: str = ""
    headings: list[Heading] = field(default_factory=list)
    above: list[Skipped] = field(default_factory=list)  # rows of numbers above the header
    preamble: Sequence[tuple[int, Row]] = ()  # above the header, and beside it
    comments: Sequence[Sample] = ()
    matched: set[RowName] = field(default_factory=set)  # those of the options that name a row above the header

    def read(self) -> Table:
        if self.file.data.startswith(b"\xd0\xcf\x11\xe0"):
            raise BallscrewError(
                Message(
                    "this is an old or protected Excel file; save it as XLSX or CSV, with no password",
                    "dies ist eine alte oder geschützte Excel-Datei; als XLSX oder CSV ohne Kennwort speichern",
                )
            )
        if self.file.data.startswith(b"PK\x03\x04"):
            return self.read_workbook()
        if len(self.file.data) > _FIRST_LOOK:
            replace(self, notices=[], above=[]).count_first_rows()
        text = decode(self.file.data, self.file.name, self.notices)
        head, start = self.read_head(text)
        in_bulk = self.in_bulk(text, head[start][0]) if len(text) > _BULK_FROM and start < len(head) else None
        return in_bulk or self.by_cell(islice(_records(text, self.delimiter, strict=True), start, None))

    def heads(self, text: str) -> dict[str, list[tuple[int, list[str]]]]:
        """The first records by each separator. The right one is settled on the way."""
        heads = {mark: list(islice(_records(text[:_HEAD], mark), SEARCHED_ROWS + 2)) for mark in _DELIMITERS}
        self.has_a_known_header = any(self.fitness([row for _, row in head])[0] for head in heads.values())
        self.delimiter = max(heads, key=lambda mark: self.as_separated([row for _, row in heads[mark]]))
        return heads

    def read_head(self, text: str) -> tuple[list[tuple[int, list[str]]], int]:
        """The first records, and the index of the first after the header."""
        head = self.heads(text)[self.delimiter]
        return head, self.read_header(head)

    def as_separated(self, rows: Sequence[Row]) -> tuple[bool, tuple[float, int]]:
        """The right separator gives the header as many cells as the rows below it have."""
        score, index, _ = self.header_among(rows)
        lengths = Counter(len(row) for row in rows[index + 1 :] if any(map(starts_as_number, row)))
        is_even = bool(lengths) and lengths.most_common(1)[0][0] == len(rows[max(index, 0)]) > 1
        return is_even and (bool(score) or not self.has_a_known_header), self.fitness(rows)

    def header_among(self, rows: Sequence[Row]) -> tuple[float, int, list[Heading]]:
        """With no known name, it is the row above the first numbers, and -1 if the file has none."""
        found = find_header(rows, self.layout, self.options.columns)
        if found[0]:
            return found
        first = next((index for index, row in enumerate(rows) if sum(map(is_quantity, row)) > len(row) // 2), 0)
        index = next((index for index in range(first - 1, -1, -1) if any(map(is_filled, rows[index]))), -1)
        if index < 0:
            return 0, -1, [Heading(at, f"#{at + 1}", None) for at in range(len(rows[first]) if rows else 0)]
        return 0, index, [heading(at, cell, self.layout) for at, cell in enumerate(rows[index]) if is_filled(cell)]

    def how_to_map(self, found: Heading) -> str:
        return self.options.how_to_map.format(name=found.name, header=found.typed)

    def count_first_rows(self) -> None:
        """Refuse a table that is far too long before the file is even decoded."""
        text = decoded_start(self.file.data, _FIRST_LOOK)
        try:
            _, start = self.read_head(text)
        except BallscrewError:
            return  # the reading proper says why
        if text.count("\n") > (most := self.row_limit[0]):
            sieve, records = Sieve(self.numeric), islice(_records(text, self.delimiter), start, 2 * most)
            self.limit(sum(sieve.admits(number, row) for number, row in records))

    def rows_worth_reading(self, first_rows: Sequence[Row]) -> int:
        """Of a workbook's sheet. Twice the limit leaves room for titles and totals."""
        trial = replace(self, notices=[], above=[])
        with suppress(BallscrewError):
            trial.read_header(list(enumerate(first_rows, 1)))
        return 2 * trial.row_limit[0] + SEARCHED_ROWS

    def read_workbook(self) -> Table:
        sheets = read_sheets(self.file.data, SEARCHED_ROWS + 2, self.rows_worth_reading)
        scores = {name: self.fitness(sheet.rows)[0] for name, sheet in sheets.items() if sheet.is_visible}
        self.sheet = max(scores, key=scores.__getitem__, default="")
        alike = [name for name, score in scores.items() if score >= 2 or score >= max(scores[self.sheet], 1)]
        self.notices += unseen.of_sheets_alike(self.file.name, self.sheet, alike)
        sheet = sheets.get(self.sheet, Sheet([]))
        start = self.read_header(list(enumerate(sheet.rows[: SEARCHED_ROWS + 2], 1)))
        if sheet.is_cut_short:
            raise BallscrewError(self.row_limit[1])
        rows = sheet.unmerged(start) if self.layout.shares_merged_cells else sheet.rows
        self.comments = read_comments(self.file.data)
        table = self.by_cell(enumerate(rows[start:], start + 1))
        others = {name: other for name, other in sheets.items() if name not in (self.sheet, *alike)}
        self.notices += unseen.of_other_sheets(self.file.name, self.sheet, others, self.fits_the_columns, self.layout)
        self.notices += unseen.of_hidden_cells(self.file.name, sheet, table.row_numbers.tolist(), self.numeric)
        self.notices += unseen.of_struck_cells(self.file.name, sheet, table.row_numbers.tolist(), self.ours)
        return table

    def fitness(self, rows: Sequence[Row]) -> tuple[float, int]:
        if scope := scope_header(rows[:SEARCHED_ROWS], self.layout):
            return TABLE_COLUMNS, len(scope.headings)
        score, _, headings = find_header(rows, self.layout, self.options.columns)
        return score, len(headings)

    def read_header(self, head: Sequence[tuple[int, Row]]) -> int:
        """Settle the headings, and give the index of the first row after them."""
        rows = [row for _, row in head]
        if scope := scope_header(rows[:SEARCHED_ROWS], self.layout):
            channels = with_mapped(without_loose_rivals(scope.headings, self.layout)[0], (), self.options.columns)
            self.headings = numbered(channels, [*self.layout.repeatable, "time"], self.how_to_map)
            if scope.scaled:
                self.notices.append(_SCALED(file=self.file.name, columns=listed([*map(in_quotes, scope.scaled)])))
            return scope.start
        score, index, headings = self.header_among(rows)
        if not score and not self.options.columns:
            raise BallscrewError(self.without_a_header(headings if index >= 0 else []))
        header = rows[index] if index >= 0 else [found.typed for found in headings]
        if len(header) > TABLE_COLUMNS:
            raise BallscrewError(
                Message(
                    "the table has more than {table_columns} columns; remove those that are not needed",
                    "die Tabelle hat mehr als {table_columns} Spalten; die unnötigen entfernen",
                    table_columns=TABLE_COLUMNS,
                )
            )
        headings, ties = without_loose_rivals(headings, self.layout)
        headings = named_by_units(with_mapped(headings, header, self.options.columns), self.layout)
        names = {found.name for found in headings}
        self.notices += [leftovers.of_a_tie(self.file.name, twins) for twins in ties if twins[0].name not in names]
        with_units = with_units_below(headings, rows[index + 1] if index + 1 < len(rows) else [], self.layout)
        self.headings = numbered(with_units or headings, self.layout.repeatable, self.how_to_map)
        if index < 0:
            return 0
        beside = rows[index][max(found.position for found in self.ours or headings) + 1 :]
        self.preamble = [*head[:index], *([(head[index][0], beside)] if any(map(is_quantity, beside)) else [])]
        above = Sieve(self.numeric, self.options, self.matched)
        for number, row in head[:index]:
            filled = list(filter(is_filled, row))
            if above.is_named(number, row, self.options.skip_rows):
                self.above.append(Skipped(number, row_text(row), doubtful=False))
            elif self.fits_the_columns(row) or (filled and all(map(is_quantity, filled))):
                self.above.append(Skipped(number, row_text(row), doubtful=True))
            elif any(map(is_quantity, filled)):
                self.above.append(Skipped(number, row_text(row), doubtful=False))
        return index + 1 + bool(with_units)

    def without_a_header(self, headings: Sequence[Heading]) -> str:
        names = list(islice(self.layout.english, 12))
        message = Message(
            "no header row was found; name the columns, from: {names}",
            "es wurde keine Kopfzeile gefunden; die Spalten benennen, möglich sind: {names}",
            names=", ".join(names),
        )
        if not headings:
            return message
        headers = ", ".join(quoted(found.typed) for found in headings[:60])
        return Message(
            "{message}. These are not known: {headers}{how_to_map}",
            "{message}. Unbekannt sind: {headers}{how_to_map}",
            message=message,
            headers=headers,
            how_to_map=self.how_to_map(replace(headings[-1], name=names[0])),
        )

    def fits_the_columns(self, row: Row) -> bool:
        return len(self.numeric) > 1 and all(starts_as_number(at(row, found.position)) for found in self.numeric)

    @property
    def ours(self) -> list[Heading]:
        return [found for found in self.headings if found.name]

    @property
    def numeric(self) -> list[Heading]:
        return [found for found in self.ours if base_name(str(found.name)) not in self.layout.texts]

    @property
    def width(self) -> int:
        return self.headings[-1].position + 1

    def by_cell(self, records: Iterable[tuple[int, Row]]) -> Table:
        sieve, width, most = Sieve(self.numeric, self.options), self.width, self.row_limit[0]
        rows: dict[int, Row] = {}
        for number, row in records:
            if sieve.admits(number, row):
                rows[number] = tuple(row[:TABLE_COLUMNS])
                if len(rows) > most:
                    self.limit(len(rows))
        if not rows:  # there is nothing that they could sum up
            rows, sieve.summaries = dict(sieve.summaries), []
        if not rows:
            raise BallscrewError(
                Message(
                    "the table has a header but no data; add rows below it",
                    "die Tabelle hat eine Kopfzeile, aber keine Daten; darunter Zeilen ergänzen",
                )
            )
        body = self.body_of(rows)
        read, dropped, doubts = self.totals(body).judge(self.file.name, sieve)
        if read or dropped:
            rows = {number: row for number, row in sorted((rows | read).items()) if number not in dropped}
            body = self.body_of(rows)
        for number, row in rows.items():
            if self.delimiter and len(row) > width and any(map(starts_as_number, row[width:])):
                fix = (
                    Message(
                        "quote numbers with a decimal comma, or separate by semicolons",
                        "Zahlen mit Dezimalkomma in Anführungszeichen setzen oder mit Semikolon trennen",
                    )
                    if self.delimiter == ","
                    else ""
                )
                raise BallscrewError(
                    Message(
                        "row {number} has more cells than the header; {fix}",
                        "Zeile {number} hat mehr Zellen als die Kopfzeile; {fix}",
                        number=number,
                        fix=fix or Message("name every column", "jede Spalte benennen"),
                    )
                )
        doubts += leftovers.of_a_longer_row(self.file.name, rows, width) if self.delimiter == "," else ()
        return self.table(body, sieve, doubts)

    def body_of(self, rows: dict[int, Row]) -> Body:
        numbers, ours = list(rows), {found.position for found in self.ours}
        cells, samples, texts = {}, {}, {}
        for position in range(max(self.width, *map(len, rows.values()))):
            column = [row[position] if position < len(row) else "" for row in rows.values()]
            samples[position] = samples_of(numbers, column)
            if position in ours:
                cells[position] = column
            elif first_texts(cell for _, cell in samples[position]):
                texts[position] = first_texts(column)
        return Body(np.array(numbers), cells, samples, rows[numbers[0]], rows[numbers[-1]], texts)

    def in_bulk(self, text: str, first_line: int) -> Table | None:
        """A long table of plain numbers goes through numpy. Anything unusual is left to `by_cell`."""
        lines = text.split("\n", first_line - 1)[-1].rstrip("\n")
        if (count := lines.count("\n")) > 2 * self.layout.most_rows:
            self.limit(count - lines.count("\n\n"))
        if count > 2 * self.row_limit[0]:
            return None  # `by_cell` stops at the limit, and counts no remark as a row
        sieve = Sieve(self.numeric, self.options)
        names_rows = self.options.keep_rows or any(isinstance(row, str) for row in self.options.skip_rows)
        plain = self.ours == self.numeric and self.numeric and not names_rows
        body = read_in_bulk(lines, first_line, self.delimiter, self.width, sieve) if plain else None
        if body is None or not agrees(body, self.convention(body)):
            return None
        self.limit(len(body.numbers))
        read, dropped, doubts = self.totals(body).judge(self.file.name, sieve)
        return None if read or dropped else self.table(body, sieve, doubts)

    def totals(self, body: Body) -> Totals:
        return Totals(body, self.headings, self.layout, self.convention(body))

    def table(self, body: Body, sieve: Sieve, doubts: list[WarningText]) -> Table:
        name, layout = self.file.name, self.layout
        self.require_named_rows(sieve)
        skipped = sorted([*self.above, *sieve.skipped], key=lambda row: row.number)
        self.notices += [*leftovers.of_rows(name, skipped), *doubts]
        named = {found.position: found for found in self.headings}
        first_numeric = min((found.position for found in self.numeric), default=self.width)
        others, with_numbers, quiet = [], [], []
        for found in (named.get(position) or Heading(position, "", None) for position in sorted(body.samples)):
            if found.name and found.name != layout.label:
                continue
            has_numbers, warning = leftovers.holds_numbers(found, body), None
            if leftovers.counts_repeats(found, layout):
                warning = leftovers.of_repeats(name, found, body)
            elif self.delimiter == "," and found.typed:
                warning = leftovers.of_a_spill(name, found, body, first_numeric)
            if has_numbers and not found.name and not self.options.columns:
                warning = warning or leftovers.of_header(name, found, self.headings, layout)
            elif not found.name:
                warning = warning or leftovers.of_units(name, found, body, self.headings)
            self.notices += [warning] if warning else []
            quiet += [] if warning or (has_numbers and not found.name) else [found]
            if not found.name and (found.typed or has_numbers):
                others.append(found.typed or f"#{found.position + 1}")
                with_numbers += others[-1:] if has_numbers and not warning else []
        self.notices += self.of_columns_of_text(body, quiet)
        words: list[Sample] = [(number, row_text(row, 300)) for number, row in self.preamble]
        words += [(n, cell) for n, row in self.preamble if not any(map(is_quantity, row)) for cell in row[1:99]]
        words += [(r.number, r.text.lstrip("#/ ")) for r in sieve.skipped if not MENTIONS_A_TOTAL.search(r.text)]
        words += [(row.number, word) for row in skipped if row.doubtful for word in row.text.split()]
        words += [sample for found in quiet for sample in body.samples[found.position]]
        convention = self.convention(body)
        return Table(
            file=name,
            columns={str(found.name): (found, body.cells[found.position]) for found in self.ours},
            row_numbers=body.numbers,
            convention=convention,
            other_columns=others,
            layout=layout,
            notices=self.notices,
            samples={str(found.name): body.samples[found.position] for found in self.ours},
            unnamed_numbers=with_numbers,
            skipped=skipped,
            sheet=self.sheet,
            words=[*words, *self.comments],
            options=self.options,
            unread_texts=self.unread_texts(body, sieve),
            mark_shown=bool(convention.mark) or self.outer.mark == ".",
        )

    def require_named_rows(self, sieve: Sieve) -> None:
        if both := set(self.options.skip_rows) & set(self.options.keep_rows):
            raise BallscrewError(
                Message(
                    "{both} stands in skip_rows and in keep_rows; remove one",
                    "{both} steht in skip_rows und in keep_rows; einen Eintrag entfernen",
                    both=quoted(min(both, key=str)),
                )
            )
        for key, names in (("skip_rows", self.options.skip_rows), ("keep_rows", self.options.keep_rows)):
            if lacking := sorted(set(names) - sieve.matched - self.matched, key=str):
                raise BallscrewError(
                    Message(
                        "{key} names {lacking}, but the table has no such row; write the whole text of one of its "
                        "cells, or its number in the file",
                        "{key} nennt {lacking}, aber die Tabelle hat keine solche Zeile; den ganzen Text einer ihrer "
                        "Zellen oder ihre Nummer in der Datei angeben",
                        key=key,
                        lacking=quoted(lacking[0]),
                    )
                )

    def unread_texts(self, body: Body, sieve: Sieve) -> list[str]:
        ours = {found.position for found in self.ours}
        in_columns: Iterator[Sequence[Cell]] = (
            body.texts.get(position) or [cell for _, cell in body.samples[position]]
            for position in sorted(body.samples.keys() - ours)
        )
        above = [row_text(row, LONGEST_TEXT) for _, row in self.preamble]
        remarks = [row.whole_text for row in sieve.skipped if row.whole_text != row.text]
        return first_texts([*above, *remarks, *(cell for _, cell in self.comments), *chain(*in_columns)])

    def of_columns_of_text(self, body: Body, columns: Sequence[Heading]) -> Iterator[WarningText]:
        words = [sample for found in columns for sample in body.samples[found.position]]
        yield from leftovers.of_swallowed_rows(self.file.name, words, self.delimiter, self.width)
        for found in columns:
            yield from leftovers.of_signs(self.file.name, found.typed, body.samples[found.position])

    @property
    def row_limit(self) -> tuple[int, str]:
        most = self.layout.most_rows
        fewer = self.layout.fewer_rows({base_name(str(found.name)) for found in self.ours})
        return fewer or (
            most,
            Message(
                "the table has more than {most} rows; shorten it",
                "die Tabelle hat mehr als {most} Zeilen; bitte kürzen",
                most=most,
            ),
        )

    def limit(self, count: int) -> None:
        most, message = self.row_limit
        if count > most:
            raise BallscrewError(message)

    def convention(self, body: Body) -> Convention:
        """A table often comes from another program than the design, so its own numbers speak first."""
        spare = set(self.layout.repeatable) - {self.layout.of_runs}  # they may stay unused, so they speak last
        shown: set[str] = set()
        for headings in ([found for found in self.numeric if base_name(str(found.name)) not in spare], self.numeric):
            cells = (cell for found in headings for _, cell in body.samples[found.position])
            shown = shown or marks_shown(cell for cell in cells if isinstance(cell, str))
        if len(shown) == 1 and not (self.outer.stated and self.outer.mark in shown):
            return Convention(next(iter(shown)))
        if self.outer.stated:
            return self.outer
        german_names = {folded(name) for names in self.layout.german.values() for name in names}
        german = self.delimiter == ";" or any(stem(found.typed) in german_names for found in self.headings)
        if self.delimiter == "," and not shown and not german:
            return Convention(None, german=False)
        return Convention(None, german=german or self.outer.german or self.outer.mark == "," or bool(shown))


def _records(text: str, delimiter: str, strict: bool = False) -> Iterator[tuple[int, list[str]]]:
    """Each record with the number of its first line."""
    lines = (match[0] for match in re.finditer(r"[^\n]*\n|[^\n]+", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t")
    number = 1
    try:
        for row in reader:
            # An unclosed quote swallows the rows after it, and they would vanish without a word.
            if (
                strict
                and reader.line_num > number
                and any(
                    delimiter in cell.partition("\n")[2] and cell.count(delimiter) >= max(len(row) - 1, 1)
                    for cell in row
                )
            ):
                raise BallscrewError(
                    Message(
                        "row {number} opens a quote that runs into the next rows; close it",
                        "Zeile {number} öffnet ein Anführungszeichen, das in die nächsten Zeilen reicht; bitte "
                        "schließen",
                        number=number,
                    )
                )
            yield number, row
            number = reader.line_num + 1
    except csv.Error:
        if strict:
            raise BallscrewError(
                Message(
                    "row {number} has a cell that is too long; close its quotes",
                    "Zeile {number} hat eine zu lange Zelle; ihre Anführungszeichen schließen",
                    number=number,
                )
            ) from None
