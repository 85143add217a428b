"""The line on which each key of a TOML text stands, which tomllib does not tell."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from .toml_file import lines_inside_text

_KEY = re.compile(r"""\s*(?:(\[\[?)([\w ."-]+)\]|([^=#\[{]+?)\s*=)""")


def lines_of_keys(text: str, first: int = 1, rows_before: Mapping[str, int] | None = None) -> Iterator[tuple[str, int]]:
    """Each table and key, spelled as errors name it: duty.phase[2].force."""
    table, rows, skipped = "", dict(rows_before or {}), lines_inside_text(text)
    for index, line in enumerate(text.split("\n")):
        if index in skipped or not (match := _KEY.match(line)):
            continue
        names = [name.strip() for name in (match[2] or match[3]).replace('"', "").split(".")]
        if not match[1]:
            yield ".".join([table, *names]).lstrip("."), first + index
            continue
        table = ""
        for depth, name in enumerate(names, 1):
            table = f"{table}.{name}".lstrip(".")
            if match[1] == "[[" and depth == len(names):
                rows[table] = rows.get(table, 0) + 1
            table += f"[{rows[table]}]" if table in rows else ""
        yield table, first + index


def names_of_entry(kind: str, number: int, fields: Any) -> list[str]:
    """The keys by which a calculation names a step or a check, such as step.tau."""
    names = [fields.get("symbol"), fields.get("id")] if isinstance(fields, dict) else []
    names += fields["symbols"] if names and isinstance(fields.get("symbols"), list) else []
    names += [f"check_{number}"] if kind == "check" else []
    return [f"{kind}.{name}" for name in names if name]


def lines_in(text: str, tables: Mapping[str, Any]) -> dict[str, int]:
    """An error of a whole step or check is one of its formula."""
    lines = dict(lines_of_keys(text))
    for kind in ("step", "check", "claim"):
        for number, fields in enumerate(tables[kind] if isinstance(tables.get(kind), list) else (), 1):
            row = f"{kind}[{number}]"
            places = (f"{row}.{name}" for name in ("formula", "equation", "equations", "condition"))
            if line := next((lines[place] for place in (*places, row) if place in lines), None):
                lines |= dict.fromkeys([row, *names_of_entry(kind, number, fields)], line)
    return lines
