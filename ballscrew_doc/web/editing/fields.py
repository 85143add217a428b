"""Between a field's text and the file's value, in both directions."""

import re
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any

import tomlkit

from ...core.errors import UnitError
from ...core.formulas.symbols import Symbol
from ...core.units.systems import shown_unit
from ...core.units.unit import Unit
from ...design.values.keys import PROJECT_KEYS, Key
from ...design.values.numbers import Convention, spell
from ...design.values.spelling import option_of
from ...opening import screws
from .toml_text import entry_at

# "140.000" stays in quotes, where the reader asks whether its point groups thousands.
_PLAIN_NUMBER = re.compile(r"-?(?![1-9][0-9]{0,2}\.[0-9]{3}$)(0|[1-9][0-9]{0,14})(\.[0-9]+)?")


@cache
def all_keys() -> dict[str, Key]:
    return {**PROJECT_KEYS, **screws().keys}


def key_at(path: str) -> Key | None:
    return all_keys().get(re.sub(r"\[[0-9]+\]", "", path))


def columns_of(rows: str) -> dict[str, Key]:
    return {path.rpartition(".")[2]: key for path, key in all_keys().items() if path.rpartition(".")[0] == rows}


def units_of(key: Key) -> list[str]:
    return [label for label in dict.fromkeys(shown_unit(symbol.unit).label for symbol in key.symbols) if label]


def shown(key: Key, entry: Any) -> tuple[str, str]:
    """The value and the source, as their fields hold them."""
    sourced = isinstance(entry, Mapping) and entry_at(entry, ("value",)) is not None
    value, source = (entry_at(entry, (part,)) for part in ("value", "source")) if sourced else (entry, None)
    option = option_of(key.choice, value) if key.choice else None
    return option or _text(value), "" if source is None else _text(source)


def _text(value: Any) -> str:
    if isinstance(value, list) and all(isinstance(line, str) for line in value):
        return "\n".join(value)
    if isinstance(value, list | Mapping | bool):
        return _inline(value)
    return str(value)


def _inline(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{tomlkit.key(name).as_string()} = {_inline(v)}' for name, v in value.items())} }}"
    return tomlkit.item(value).as_string()


def with_unit(key: Key | None, typed: str) -> str:
    """A bare number takes the unit that stands beside its field, if there is just one. The field then shows it."""
    if key is None or len(units := units_of(key)) != 1 or not all(symbol.unit.factors for symbol in key.symbols):
        return typed
    with suppress(UnitError):
        if (spelled := spell(typed)).rest:
            return typed
        if units == ["%"] and not spelled.ambiguous and abs(fraction := next(iter(spelled.readings.values()))) <= 1:
            return f"{fraction * 100:.12g} %".replace(".", "," if "," in typed else ".")  # as a file reads it
        return _joined(typed, units[0])
    return typed


def literal(key: Key | None, typed: str) -> str:
    """The field's text in TOML. What is typed with its brackets or quotes is taken as it stands."""
    is_text = key is not None and key.is_text
    if typed.startswith("[[" if is_text else ("[", "{", '"', "'")):
        with suppress(ValueError):
            if len(parsed := tomllib.loads(f"value = {typed}")) == 1:
                return _inline(parsed["value"])
    if not is_text and (typed in ("true", "false") or (_PLAIN_NUMBER.fullmatch(typed) and not (key and key.choice))):
        return typed
    return tomlkit.string(typed, multiline="\n" in typed).as_string()


def spelled(number: float, unit: Unit, convention: Convention, figures: int = 12) -> str:
    """A number of ours for a field, with the design's decimal mark, and never with two readings."""
    text = f"{number:.{figures}g}"
    if "e+" in text and abs(number) < 1e12:
        text = f"{float(text):.0f}"
    text += "0" * (spell(text).ambiguous and not convention.stated)
    return _joined(text.replace(".", convention.mark or ("," if convention.german else ".")), unit.label)


def in_field(value: float, symbol: Symbol, convention: Convention, figures: int = 12) -> str:
    """A value in SI, in the unit that stands beside its field."""
    unit = shown_unit(symbol.unit)
    return spelled(value / unit.scale, unit, convention, figures)


def _joined(number: str, label: str) -> str:
    return f"{number}{'' if label in ('', '°') else ' '}{label}"
