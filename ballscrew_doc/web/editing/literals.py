"""A field's text in TOML."""

import re
import tomllib
from contextlib import suppress

import tomlkit

from ...design.values.keys import Key
from ...design.values.numbers import Convention
from .fields import CHECKS, IN_DOUBT, inline
from .readings import as_it_stands, limits_in, readings, rows_in, with_two_readings, with_units

# "140.000" stays in quotes, where the reader asks whether its point groups thousands.
_PLAIN_NUMBER = re.compile(r"-?(?![1-9][0-9]{0,2}\.[0-9]{3}$)(0|[1-9][0-9]{0,14})(\.[0-9]+)?")


def quoted_text(text: str) -> str:
    return tomlkit.string(text, multiline="\n" in text).as_string()


def _literal(key: Key | None, typed: str) -> str:
    is_text = key is not None and key.is_text
    if typed.startswith("[[") if is_text else as_it_stands(typed):
        with suppress(ValueError):
            if len(parsed := tomllib.loads(f"value = {typed}")) == 1:
                return inline(parsed["value"])
    if not is_text and (typed in ("true", "false") or (_PLAIN_NUMBER.fullmatch(typed) and not (key and key.choice))):
        return typed
    return quoted_text(typed)


def literals(key: Key | None, typed: str, convention: Convention, is_to_ask: bool = False) -> dict[str, str]:
    """The value, and its min and max, of which an empty one is to be removed."""
    if key and key.path == CHECKS:
        return {"value": inline(typed.split())}
    typed = typed.strip(" \r\n") if key and key.parts else typed.strip()
    found = readings(key, typed, convention)
    is_in_doubt = len(found) > 1 or is_to_ask
    text = with_units(key, typed) if key and is_in_doubt else found[0]

    def cell(text: str) -> str:
        return IN_DOUBT + text if is_in_doubt and with_two_readings(text) else text

    if key and not as_it_stands(text) and (rows := rows_in(key, text)) is not None:
        cells = [[cell(one) for one in row] for row in rows]
        return {"value": inline(cells[0] if key.parts else cells)}
    if not (key and key.symbols) or as_it_stands(text):
        return {"value": _literal(key, text.strip())}
    parts = zip(("value", "min", "max"), limits_in(text), strict=True)
    return {name: _literal(key, cell(part)) if part else "" for name, part in parts}
