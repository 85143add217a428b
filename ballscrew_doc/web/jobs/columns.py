"""The dialog in which a user says which column of a table is which."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from ...core.errors import BallscrewError, quoted
from ...core.message import Message
from ...core.words.text import Text, verbatim
from ...design.files.limits import TABLE_BYTES
from ...design.tables.headers import Heading, with_mapped
from ...design.tables.layout import Layout
from ...design.tables.options import Mapped, TableOptions, column_name, read_column
from ...design.tables.reader import first_rows
from ...opening import screws
from ...screws.reading import duty, measurement
from ...studies.select import catalogue
from ..draft import Draft
from ..editing import pasting
from ..editing.changes import Change
from ..editing.fields import general, inline, key_at
from ..editing.state import document_in
from ..editing.toml_text import entry_at, route_of
from ..form import title_of
from ..markup import render
from ..messages import NO_ITEMS, Answer
from ..words import COLUMN_TITLES

CATALOGUE = "catalogue"
_ROWS_IN_VIEW = 5


def _layout(of: str) -> Layout:
    if general(of) in screws().lists:
        return pasting.layout_of(of)
    layouts = {"duty.file": duty.LAYOUT, "measurement.file": measurement.LAYOUT, CATALOGUE: catalogue.layout_of(None)}
    if general(of) not in layouts:
        raise BallscrewError(Message("{of} has no columns", "{of} hat keine Spalten", of=quoted(of)))
    return layouts[general(of)]


def options_of(mapped: Sequence[Any], layout: Layout) -> TableOptions:
    """Each item has the `name` of a column, and what a design file would say of it."""
    items = [dict(item) for item in mapped if isinstance(item, Mapping)]
    return TableOptions(columns=[read_column(column_name(str(item.pop("name", "")), layout), item) for item in items])


def changes_for(key: str, columns: Sequence[Mapped]) -> list[Change]:
    """They replace the mapping of the file that `key` names."""
    table, by_name = f"{key.rpartition('.')[0]}.columns", dict[str, list[object]]()
    for one in columns:
        more = {name: value for name, value in (("unit", one.unit_text), ("scale", one.scale)) if value not in ("", 1)}
        by_name.setdefault(one.name, []).append({"column": one.column, **more} if more else one.column)
    return [
        Change(table),
        *(Change(f"{table}.{name}", inline(each if each[1:] else each[0])) for name, each in by_name.items()),
    ]


def _in_the_design(draft: Draft, key: str) -> list[Any]:
    typed = entry_at(document_in(draft.text), (*route_of(key)[:-1], "columns")) if key.endswith(".file") else None
    return [
        {**one, "name": name} if isinstance(one, Mapping) else {"name": name, "column": one}
        for name, each in (typed.items() if isinstance(typed, Mapping) else ())
        for one in (each if isinstance(each, list) else [each])
    ]


def _title(of: str, name: str) -> Text:
    path = name if of == CATALOGUE else f"{general(of).replace('duty.file', pasting.PHASES)}.{name}"
    return title_of(path) if key_at(path) else COLUMN_TITLES.get(name, verbatim(name))


def _column(found: Heading, usual: Heading, headings: Sequence[Heading]) -> dict[str, object]:
    is_unique = sum(one.typed == found.typed for one in headings) == 1 and found.typed[:1] not in ("#", "")
    return {"found": found, "usual": usual, "id": found.typed if is_unique else found.position + 1}


def columns(draft: Draft, of: str, name: str, mapped: list[Any] = NO_ITEMS, write: bool = False) -> Answer:
    """`of` is a key that names a file, a list of rows, or the catalogue. With `write`, it gives the changes."""
    layout = _layout(of)
    if write:
        return Answer({"changes": changes_for(of, options_of(mapped, layout).columns)})
    usual, rows = first_rows(draft.open(of, name, TABLE_BYTES), layout, _ROWS_IN_VIEW)
    headings = usual
    with suppress(BallscrewError):  # the mapping of an earlier file is simply made anew
        typed = {one.position: one.typed for one in usual}
        header = [typed.get(position, "") for position in range(max(typed, default=0) + 1)]
        known = with_mapped(usual, header, options_of(mapped or _in_the_design(draft, of), layout).columns)
        headings = [one for one in known if one.position in typed]
    html = render(
        "columns.html",
        draft.language,
        name=name,
        columns=[_column(found, plain, usual) for found, plain in zip(headings, usual, strict=True)],
        rows=rows,
        titles={one: _title(of, one) for one in layout.english},
        repeatable=layout.repeatable,
    )
    return Answer({"html": html})
