"""The changes that the page makes in a design's text."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from tomlkit.exceptions import TOMLKitError

from ...core.errors import BallscrewError, UnitError, quoted
from ...core.message import Message
from ...core.units.systems import showing
from ...design.loading import quoted_numbers
from ...design.values.keys import TABLE_FIELDS
from ...design.values.numbers import Convention
from ...opening import screws
from ..folder import TABLE_SUFFIXES
from .fields import general, key_at
from .literals import literals, quoted_text
from .readings import rows_in, with_two_readings, without_a_mark
from .state import UNITS, convention_in, count_of, document_in, form_state, units_in
from .toml_text import TomlText, entry_at, name_in, route_of

ACCEPT, DECIMAL = "accept", "project.decimal"
# What has no field, but is written by a button or a dialog.
_WITHOUT_A_FIELD = re.compile(
    r"given\.[^.]+(\.kind)?|step\.kind|(duty|measurement|table)\.(columns\.\w+|skip_rows|keep_rows)"
)


class Change(NamedTuple):
    """Change("accept", id, reason) accepts a warning."""

    key: str  # also a row, a list or a table, which an empty value removes
    value: str = ""
    source: str = ""


def _rests_on_the_mark(text: str) -> bool:
    """Whether another decimal mark could change how a number of the design or of its tables is read."""
    tables = {name: table for name, table in (document_in(text) or {}).items() if name != "project"}
    names_a_table = any(suffix in str(tables).lower() for suffix in TABLE_SUFFIXES)
    return names_a_table or any(map(with_two_readings, quoted_numbers(tables)))


def _to_write_with(text: str) -> Convention:
    """A typed number keeps its own mark, unless the file's other numbers rest on theirs."""
    convention = convention_in(text)
    if convention.stated or not _rests_on_the_mark(text):
        return without_a_mark(convention)
    return convention if convention.mark or convention.german else replace(convention, mark=".")


def _read(number: str, convention: Convention) -> float | None:
    try:
        return convention.read(number)[0]
    except UnitError:
        return None


def _against_side_effects(before: Convention, text: str) -> Iterator[Change]:
    """One field must not change how another is read, as 17.5 would turn 1.200 N from 1200 N into 1.2 N."""
    after = convention_in(text)
    if after == before or after.stated or before.stated or not _rests_on_the_mark(text):
        return
    if before.mark == "," and after.mark is None:
        yield Change(DECIMAL, ",")
        return
    for path, (value, source) in form_state(text, "")["values"].items():
        is_a_number = (key := key_at(path)) and (key.symbols or rows_in(key, value))
        if is_a_number and any(_read(one, before) != _read(one, after) for one in with_two_readings(value)):
            yield Change(path, value, source)


def _remove(edited: TomlText, path: str) -> None:
    route = route_of(path)
    edited.remove(route)
    if general(path).endswith(".file"):
        for name in TABLE_FIELDS:
            edited.remove((*route[:-1], name))
    row = path.rpartition(".")[0]
    if general(row) in screws().lists and isinstance(number := route[-2], int):
        rows = entry_at(document_in(str(edited)), route[:-2])
        if isinstance(rows, list) and rows[number:] == [{}]:  # a blank last row would block the verdict
            edited.remove(route[:-1])


def _put(edited: TomlText, change: Change, convention: Convention, is_to_ask: bool) -> None:
    path, value, source = change
    route, key = route_of(path), key_at(path)
    if path == ACCEPT:
        row = count_of(document_in(str(edited)) or {}, ACCEPT)
        for name, text in (("warning", value), ("because", source)):
            edited.put((ACCEPT, row, name), {"value": quoted_text(text.strip())})
    elif key:
        cited = quoted_text(" ".join(source.split())) if source.strip() else ""
        edited.put(route, literals(key, value, convention, is_to_ask) | {"source": cited})
    elif not _WITHOUT_A_FIELD.fullmatch(general(path)):
        raise _no_key(path)
    elif route[0] == "given" and route[2:] == ("kind",):
        edited.put(route[:2], {"kind": quoted_text(value)})
    else:
        edited.put(route, literals(None, value, convention))


def _no_key(path: str) -> BallscrewError:
    return BallscrewError(
        Message("{path} is no key of a design", "{path} ist kein Schlüssel eines Entwurfs", path=quoted(path))
    )


def _applied(text: str, changes: Iterable[Change], is_to_ask: bool = False) -> str:
    """With `is_to_ask`, each number with two readings gets a question at its field, however likely one of them is."""
    edited, path = TomlText(text, ["project", *screws().tables]), ""
    system, convention = units_in(text), _to_write_with(text)
    try:
        for change in changes:
            if not route_of(path := change.key):
                raise _no_key(path)
            if change.value.strip():
                with showing(system):
                    _put(edited, change, convention, is_to_ask)
            else:
                _remove(edited, path)
            if path in (UNITS, DECIMAL):
                system, convention = units_in(str(edited)), _to_write_with(str(edited))
        if document_in(str(edited)) is not None:
            return str(edited)
    except (TOMLKitError, ValueError, TypeError, AttributeError):
        pass  # such as a number where a table belongs
    raise BallscrewError(
        Message(
            "{path}: the form cannot change this as the file writes it; change it in the text",
            "{path}: so, wie es in der Datei steht, kann das Formular dies nicht ändern; im Text ändern",
            path=path,
        )
    )


def changed(text: str, changes: Iterable[Change]) -> str:
    if document_in(text) is None:
        raise BallscrewError(
            Message("the text is not TOML; fix it first", "der Text ist kein TOML; zuerst berichtigen")
        )
    after = _applied(text, changes)
    more = list(_against_side_effects(convention_in(text), after))
    return _applied(after, more, is_to_ask=True) if more else after


def changed_markdown(text: str, changes: Iterable[Change]) -> str:
    """Each change goes into the toml block that has its table, or else into a new block at the end."""
    from ...design.markdown.blocks import blocks_of

    for change in changes:
        lines, table = text.split("\n"), change.key.partition(".")[0]
        blocks = (one for one in blocks_of(text, []) or () if one.kind == "toml" and lines[one.line - 2][0] in "`~")
        if block := next((one for one in blocks if name_in(document_in(one.text) or {}, table)), None):
            end = block.line - 1 + block.text.count("\n")
            text = "\n".join([*lines[: block.line - 1], *_applied(block.text, [change]).splitlines(), *lines[end:]])
        else:
            new = _applied("", [change])
            fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", new))])
            text = f"{text.rstrip()}\n\n{fence}toml\n{new}{fence}\n"
    return text
