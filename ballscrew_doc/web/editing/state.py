"""The form's view of a design's text."""

import re
from collections.abc import Mapping
from typing import Any

from ...core.errors import Problem
from ...design.files.sources import is_markdown
from ...design.files.toml_file import read_toml
from ...design.load_cases import MOST_CASES
from ...design.loading import convention_of
from ...design.values.keys import Key
from ...design.values.numbers import Convention
from ...opening import screws
from ..folder import TABLE_SUFFIXES
from ..messages import Json
from .fields import CASES, IN_DOUBT, all_keys, columns_of, key_at, shown
from .toml_text import entry_at, route_of

MOST_ROWS = 200  # a longer list is a matter for a file or the text
UNITS = "project.units"
_A_ROW = re.compile(rf".+(?:{'|'.join(map(re.escape, TABLE_SUFFIXES))}): [0-9]+", re.IGNORECASE)


def row_source(file: str, row: int) -> str:
    """The source of a value that is taken from a catalogue. It vouches for that value alone."""
    return f"{file}: {row}"


def document_in(text: str) -> dict[str, Any] | None:
    problems: list[Problem] = []
    document = read_toml(text, problems)
    return None if problems else document


def convention_in(text: str) -> Convention:
    return convention_of(document_in(text) or {}, screws())


def units_in(text: str) -> str:
    """The system of the units beside the fields, which a bare number takes."""
    key, document = all_keys()[UNITS], document_in(text) or {}
    assert key.choice
    stated = shown(key, entry_at(document, route_of(UNITS)) or "")[0]
    return stated if stated in key.choice.options else str(key.choice.default)


def count_of(document: Mapping[str, Any], path: str) -> int:
    rows = entry_at(document, route_of(path))
    return len(rows) if isinstance(rows, list) else int(isinstance(rows, Mapping))


def _fields(document: Mapping[str, Any]) -> tuple[dict[str, Key], dict[str, int]]:
    """Each field that the document could fill, and the number of rows of each list."""
    lists, counts = screws().lists, {CASES: min(count_of(document, CASES), MOST_CASES)}
    single = {path: key for path, key in all_keys().items() if path.rpartition(".")[0] not in lists}
    keys = dict(single)
    for prefix in ("", *(f"{CASES}[{number + 1}]." for number in range(counts[CASES]))):
        paths = (prefix + name for name in ("name", "checks", *single) if prefix)
        keys |= {path: key for path in paths if (key := key_at(path))}
        for path in (prefix + rows for rows in lists):
            counts[path] = count_of(document, path)
            for row in range(1, min(counts[path], MOST_ROWS) + 1):
                keys |= {f"{path}[{row}].{name}": key for name, key in columns_of(path).items()}
    return keys, counts


def form_state(text: str, name: str) -> Json:
    """Each field's value and source, and the number of rows of each list. Nothing, if the text is no TOML."""
    document = None if is_markdown(name) else document_in(text)
    if document is None:
        return {"readable": False, "markdown": is_markdown(name), "values": {}, "rows": {}, "doubts": [], "copied": []}
    keys, counts = _fields(document)
    entries = {path: entry_at(document, route_of(path)) for path in keys}
    values = {path: shown(keys[path], entry) for path, entry in entries.items() if entry is not None}
    doubts = [
        path
        for path, (value, _) in values.items()
        if re.search(rf"(?:^|[\t\n(]|[;…] ){re.escape(IN_DOUBT)}[-+0-9]", value)
        and (not keys[path].is_text or keys[path].path in screws().pairs)
    ]
    return {
        "readable": True,
        "values": values | {path: (values[path][0].replace(IN_DOUBT, ""), values[path][1]) for path in doubts},
        "rows": counts,
        "doubts": doubts,
        "copied": [path for path, (_, source) in values.items() if _A_ROW.fullmatch(source[-300:])],
    }
