"""A sheet's given values: single ones, lists, and the columns of tables."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from ...core.errors import BallscrewError, InputError, UnitError, quoted
from ...core.formulas.binding import index_for
from ...core.formulas.symbols import POSITIVE, REAL, Symbol
from ...core.meaning.zeros import is_temperature, zero_of
from ...core.message import Message
from ...core.model.inputs import Given, Rows
from ...core.model.ranges import Limits
from ...core.units.unit import Unit, unit
from ...core.words.warnings import WarningText, warning
from ..files.limits import LIST_ROWS, TABLE_BYTES
from ..reading import NO_NOMINAL_VALUE
from ..tables.columns import Table
from ..tables.reader import Layout, read_table
from ..tables.rows import is_quantity
from ..tables.workbook import Shown
from ..values.keys import Key, read_text
from ..values.numbers import spell
from ..values.odd_spellings import of_a_fit
from ..values.quantities import read_free_quantity, read_quantity
from ..values.ranges import with_range
from .entries import Entry, read_switch
from .scope import Scope

_UNIT_OR_NAME = warning(
    "unit-or-name",
    "In {name} = {typed}, {unit} is read as the unit. For your value {unit}, write {number}*{unit}; for the unit, "
    "write '{typed}' to say so.",
    "In {name} = {typed} gilt {unit} als Einheit. Für den eigenen Wert {unit} {number}*{unit} schreiben, für die "
    "Einheit '{typed}'.",
    "A value in Markdown has a unit that is also the name of one of your values, with the same dimension.",
)
_LABEL = "row name"
_LABELS = ("name", "case", "load case", "label", "description", "designation")
_GERMAN_LABELS = ("Bezeichnung", "Lastfall", "Fall", "Beschreibung")


def _index(scope: Scope, count: int, names: Sequence[str] = ()) -> str:
    """Beside a screw, i counts the phases."""
    index = index_for("r" if scope.built_in else "i", count)
    known = scope.rows.setdefault(index, Rows(count))
    scope.named_rows.names.setdefault(index, []).extend([names] if names else [])
    if names:  # two sets of names for the same rows would mislead, so the rows are then only numbered
        scope.rows[index] = Rows(count, names=names if not known.names or known.names == names else [""] * count)
    return index


def _require_one_scale(units: Collection[Unit]) -> None:
    if len({zero_of(one) for one in units if is_temperature(one)}) > 1:
        raise UnitError(
            Message(
                "it mixes temperature scales; give all rows in one unit",
                "die Liste mischt Temperaturskalen; alle Zeilen in einer Einheit angeben",
            )
        )


def _is_words(typed: object) -> bool:
    return isinstance(typed, str) and bool(re.match(r"\s*[^\W\d_]", typed)) and typed.lower() not in ("nan", "inf")


def _names_rows(scope: Scope, typed: Sequence[object]) -> bool:
    """For a list that no formula uses. "1.4 D" and "1st gear" start like values, and are none."""
    try:
        for one in typed:
            read_free_quantity(with_range(one, {}).value, scope.reading.convention)
    except UnitError:
        return all(isinstance(one, str) for one in typed)
    return False


def read_given(scope: Scope, entry: Entry, is_used: bool) -> None:
    name, fields, reading = entry.text("symbol"), entry.fields, scope.reading
    if name == "include" and all(str(one).lower().endswith((".toml", ".md")) for one in entry.each("value")):
        raise BallscrewError(
            Message(
                "include stands inside [given] here; move it to the top of the file, before any table",
                "include steht hier innerhalb von [given]; an den Anfang der Datei verschieben, vor jede Tabelle",
            )
        )
    scope.claim_name(name, entry)
    if "row" in fields:
        return _a_row(scope, entry)
    if "value" not in fields:
        return _without_a_value(scope, entry)
    if stray := [name for name in ("unit", "positive") if name in fields]:
        raise BallscrewError(
            Message(
                '{stray} is for a symbol with no value; remove it, and write value = "2 m"',
                '{stray} gilt für ein Symbol ohne Wert; entfernen und value = "2 m" schreiben',
                stray=stray[0],
            )
        )
    typed = fields["value"]
    if isinstance(typed, list) and fields.keys() & {"min", "max"}:
        raise BallscrewError(
            Message(
                'a list has no min and max; give each row its own range, as in ["2 kN ± 5 %", "3 kN"]',
                'eine Liste hat kein min und max; jeder Zeile ihren eigenen Bereich geben, wie in ["2 kN ± 5 %", "3 '
                'kN"]',
            )
        )
    if isinstance(typed, list) and not 0 < len(typed) <= LIST_ROWS:
        raise BallscrewError(
            Message(
                'a list has 1 to {list_rows} values, as in ["2 kN", "3 kN"]',
                'eine Liste hat 1 bis {list_rows} Werte, wie in ["2 kN", "3 kN"]',
                list_rows=LIST_ROWS,
            )
        )
    if isinstance(typed, list) and (all(map(_is_words, typed)) or (not is_used and _names_rows(scope, typed))):
        scope.row_names[entry] = _index(scope, len(typed), [read_text(one)[:200] for one in typed])
        scope.broken.discard(name)
        return
    if isinstance(typed, list):
        symbol, given = _list(scope, entry, typed)
    else:
        whole = with_range(typed, fields)
        typed = reading.as_asked(entry.where, whole.value)
        given = read_free_quantity(typed, reading.convention)
        reading.doubt(entry.where, typed)
        reading.warnings += of_a_fit(entry.where, given)
        shown_in = given.typed_unit or Unit()
        constant = None if shown_in.factors or whole.has_range else Fraction(f"{given.value:.15g}")
        symbol = scope.symbol(name, shown_in, fields, key=entry.where, constant=constant)
        given = reading.ranged(entry.where, whole, symbol, given, Key(entry.where, "", (symbol,)))
    scope.declare(symbol, read_text(fields.get("kind", "")))
    scope.given[symbol] = replace(given, source=read_text(fields.get("source", "")) or entry.part.path)


def unit_or_name(scope: Scope, entry: Entry) -> Iterator[WarningText]:
    """b = 10 m beside a module m. Markdown has no quotes to tell them apart, and the dimensions agree either way."""
    symbol = scope.model.symbols.get(entry.names[0])
    other = scope.model.symbols.get(symbol.unit.label) if symbol and entry.part.parsed.lines else None
    if symbol in scope.given and other and other.own and other is not symbol and not symbol.index:
        typed = scope.given[symbol].typed
        if other.unit.dimension == symbol.unit.dimension:
            yield _UNIT_OR_NAME(
                name=symbol.name, typed=typed, unit=other.name, number=typed.removesuffix(other.name).strip()
            )


def _a_row(scope: Scope, entry: Entry) -> None:
    if stray := entry.fields.keys() - {"symbol", "row", "name", "source"}:
        raise BallscrewError(
            Message(
                "{stray} does not go with row; remove one of the two",
                "{stray} passt nicht zu row; eines von beiden entfernen",
                stray=min(stray),
            )
        )
    row, title, source = (read_text(entry.fields.get(name, ""), 200) for name in ("row", "name", "source"))
    scope.model.choices.append(scope.named_rows.choose(entry.text("symbol"), row, title, source or entry.part.path))
    scope.broken.discard(entry.text("symbol"))


def _without_a_value(scope: Scope, entry: Entry) -> None:
    fields = entry.fields
    if fields.keys() & {"min", "max"}:
        raise BallscrewError(NO_NOMINAL_VALUE)
    if not fields.keys() & {"unit", "positive"}:
        raise BallscrewError(
            Message(
                'has no value; write { value = "..." }, or { unit = "m" } for a symbol without one',
                'hat keinen Wert; { value = "..." } schreiben, oder { unit = "m" } für ein Symbol ohne Wert',
            )
        )
    domain = POSITIVE if read_switch(fields.get("positive", False)) else REAL
    its_unit = unit(read_text(fields.get("unit", "")))
    symbol = scope.symbol(entry.text("symbol"), its_unit, fields, key=entry.where, domain=domain, has_no_value=True)
    scope.declare(symbol, read_text(fields.get("kind", "")))


def _list(scope: Scope, entry: Entry, typed: Sequence[object]) -> tuple[Symbol, Given]:
    reading = scope.reading
    wholes = [reading.with_source(one, f"{entry.where}[{row}]")[0] for row, one in enumerate(typed, 1)]
    typed = [reading.as_asked(f"{entry.where}[{row}]", one.value) for row, one in enumerate(wholes, 1)]
    each = [read_free_quantity(one, reading.convention) for one in typed]
    units = [given.typed_unit for given in each if given.typed_unit and given.typed_unit.factors]
    _require_one_scale(units)
    shown_in = units[0] if units else Unit()
    symbol = scope.symbol(entry.text("symbol"), shown_in, entry.fields, _index(scope, len(typed)), key=entry.where)
    values, limits, key = [], dict[int | None, Limits](), Key(entry.where, "", (symbol,))
    for row, (one, given) in enumerate(zip(typed, each, strict=True), 1):
        try:
            if given.value and shown_in.factors and given.typed_unit == Unit():
                raise UnitError(
                    Message(
                        "{one} has no unit; give each row its own, such as {unit}",
                        "{one} hat keine Einheit; jeder Zeile eine geben, etwa {unit}",
                        one=quoted(one),
                        unit=shown_in.label,
                    )
                )
            is_bare_zero = not given.value and given.typed_unit == Unit()
            values.append(0.0 if is_bare_zero else read_quantity(one, [symbol], reading.convention)[1].value)
            if wholes[row - 1].has_range:
                cell = replace(given, value=values[-1])
                limits[row - 1] = reading.ranged(f"{entry.where}[{row}]", wholes[row - 1], symbol, cell, key).limits[
                    None
                ]
        except BallscrewError as error:
            raise UnitError(Message("row {row}: {error}", "Zeile {row}: {error}", row=row, error=error)) from None
        reading.doubt(f"{entry.where}[{row}]", one)
    return symbol, Given(np.array(values), limits=limits)


def open_table(scope: Scope, entry: Entry, wanted: Collection[str]) -> Table | None:
    """Only the columns that some formula names are read; the others are warned of."""
    reading, path = scope.reading, entry.part.beside(entry.text("file"))
    mapped = entry.fields.get("columns")
    wanted = [*wanted, *(mapped if isinstance(mapped, Mapping) else ())]
    english = {**dict.fromkeys(wanted, ()), _LABEL: _LABELS}
    layout = Layout(english, {_LABEL: _GERMAN_LABELS}, [_LABEL], LIST_ROWS, label=_LABEL, exact=set(wanted))
    if f"table:{path}" in reading.embedded and f"table:{path}" in scope.files:
        raise BallscrewError(
            Message(
                "{path} is read twice; remove one [[table]]",
                "{path} wird zweimal gelesen; ein [[table]] entfernen",
                path=quoted(path),
            )
        )
    file, notices = reading.open(f"table:{path}", path, TABLE_BYTES), list(reading.warnings)
    scope.files[f"table:{path}"] = entry.part.path
    options = reading.table_options(f"table:{path}", entry.where, entry.fields, layout)
    try:
        table = read_table(file, layout, reading.convention, reading.warnings, options)
    except InputError as error:
        if "no header row" not in str(error):
            raise
        table = None
    if table and table.columns.keys() - {_LABEL}:
        scope.to_come += [re.split(r"[\s\[(]", typed)[0] for typed in table.other_columns]
        return table
    reading.warnings[:] = notices
    if entry.part.path:
        return None
    raise BallscrewError(
        Message(
            "no formula uses a column of {path}; head each column with the name that the formulas use, in the same "
            'letter case, and its unit, as in d [mm]. Or say which column it is: columns = { d = "its header" }',
            "keine Formel verwendet eine Spalte von {path}; jede Spalte mit dem Namen aus den Formeln überschreiben, "
            "in gleicher Groß- und Kleinschreibung und mit Einheit, wie in d [mm]. Oder die Spalte zuordnen: columns "
            '= { d = "ihre Überschrift" }',
            path=quoted(path),
        )
    )


def column_names(table: Table) -> list[str]:
    return [name for name in table.columns if name != _LABEL]


def _column_unit(table: Table, name: str) -> Unit:
    heading, cells = table.columns[name]
    typed = [
        (cell.unit_text if isinstance(cell, Shown) else spell(cell).rest)
        for cell in cells[:1]
        if isinstance(cell, Shown) or (isinstance(cell, str) and is_quantity(cell))
    ]
    try:
        return unit(heading.unit_text or "".join(typed))
    except UnitError as error:
        table.refuse(None if heading.unit_text else 0, name, str(error))
        raise InputError(table.problems) from None


def read_columns(scope: Scope, entry: Entry, table: Table) -> None:
    key = f"table:{entry.part.beside(entry.text('file'))}"
    scope.broken.update(column_names(table))
    index = _index(scope, len(table), table.texts(_LABEL) if _LABEL in table.columns else ())
    source = "; ".join(filter(None, map(entry.text, ("name", "source"))))
    for name in column_names(table):
        scope.claim_name(name, entry)
        symbol = scope.symbol(name, _column_unit(table, name), {}, index, key=key)
        values = table.filled(name, symbol)
        table.raise_problems()
        _require_one_scale([*map(unit, table.used[name])])
        scope.given[scope.declare(symbol)] = Given(values, source=source)
    scope.reading.tables[key] = table.close()
