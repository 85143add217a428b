"""The form's view of a design's text, and the changes that it makes there."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from tomlkit.exceptions import TOMLKitError

from ...core.errors import BallscrewError, Problem, quoted
from ...core.message import Message
from ...core.units.systems import showing
from ...design.files.sources import is_markdown
from ...design.files.toml_file import read_toml
from ...design.loading import convention_of
from ...design.values.numbers import Convention
from ...opening import screws
from ..messages import Json
from .fields import all_keys, columns_of, key_at, literal, shown, with_unit
from .toml_text import TomlText, entry_at, route_of

MOST_ROWS = 200  # a longer list is a matter for a file or the text
UNITS = "project.units"


class Change(NamedTuple):
    key: str  # also a row, a list or a table, which an empty value removes
    value: str = ""
    source: str = ""


def keeping_the_mark(convention: Convention) -> list[Change]:
    """The value that is replaced may be the only one that shows a decimal comma; without it, 1.000 N is 1 N."""
    return [Change("project.decimal", ",")] if convention.mark == "," and not convention.stated else []


def _document(text: str) -> dict[str, Any] | None:
    problems: list[Problem] = []
    document = read_toml(text, problems)
    return None if problems else document


def convention_in(text: str) -> Convention:
    return convention_of(_document(text) or {}, screws())


def units_in(text: str) -> str:
    """The system of the units beside the fields, which a bare number takes."""
    key, document = all_keys()[UNITS], _document(text) or {}
    assert key.choice
    stated = shown(key, entry_at(document, route_of(UNITS)) or "")[0]
    return stated if stated in key.choice.options else str(key.choice.default)


def form_state(text: str, name: str) -> Json:
    """Each field's value and source, and the number of rows of each list. Nothing, if the text is no TOML."""
    document, lists = None if is_markdown(name) else _document(text), screws().lists
    if document is None:
        return {"readable": False, "markdown": is_markdown(name), "values": {}, "rows": {}}
    keys = {path: key for path, key in all_keys().items() if path.rpartition(".")[0] not in lists}
    counts = {}
    for path in lists:
        rows = entry_at(document, route_of(path))
        counts[path] = len(rows) if isinstance(rows, list) else int(isinstance(rows, Mapping))
        for row in range(1, min(counts[path], MOST_ROWS) + 1):
            keys |= {f"{path}[{row}].{name}": key for name, key in columns_of(path).items()}
    entries = {path: entry_at(document, route_of(path)) for path in keys}
    values = {path: shown(keys[path], entry) for path, entry in entries.items() if entry is not None}
    return {"readable": True, "values": values, "rows": counts}


def changed(text: str, changes: Iterable[Change]) -> str:
    if _document(text) is None:
        raise BallscrewError(
            Message("the text is not TOML; fix it first", "der Text ist kein TOML; zuerst berichtigen")
        )
    edited, path = TomlText(text, ["project", *screws().tables]), ""
    system = units_in(text)
    try:
        for path, value, source in changes:
            route, key = route_of(path), key_at(path)
            if not route or (value.strip() and key is None and route[:-1] != ("given",)):
                raise BallscrewError(
                    Message(
                        "{path} is no key of a design", "{path} ist kein Schlüssel eines Entwurfs", path=quoted(path)
                    )
                )
            if value.strip():
                with showing(system):
                    edited.put(route, literal(key, with_unit(key, value.strip())), source.strip())
            else:
                edited.remove(route)
            system = units_in(str(edited)) if path == UNITS else system
        if _document(str(edited)) is not None:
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
