"""Units in own formulas that version 1.0.0 read in another letter case, such as H for hours."""

import re
from collections.abc import Mapping
from typing import Any

from ...core.words.warnings import WarningText, warning

_READ_AS = warning(
    "unit-letter-case",
    "The unit {typed} is read as {taken}, since the dimensions of the formulas agree only so. Write {taken}.",
    "Die Einheit {typed} wird als {taken} gelesen, da nur so die Dimensionen der Formeln stimmen. {taken} schreiben.",
    "Units are read by their letter case. This one makes sense only in another case, and was read so.",
)
_SPELLINGS = {
    "h": "H", "s": "S", "ms": "Ms MS mS", "µs": "µS uS μS", "ft": "fT", "N": "n", "tf": "TF", "Pa": "PA pA",
    "PS": "Ps ps pS", "rev": "reV ReV", "Ns": "ns nS", "mNm": "MNM MnM Mnm mNM mnM mnm",
}  # fmt: skip
_FORMER = {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_FORMULAS = ("formula", "condition", "left", "right")


def with_former_units(tables: Mapping[str, Any]) -> tuple[dict[str, Any], list[WarningText]]:
    """The own tables with such units respelled, and a warning for each."""
    respelled: dict[str, str] = {}

    def in_unit(text: str) -> str:
        def one(word: re.Match[str]) -> str:
            return respelled.setdefault(word[0], name) if (name := _FORMER.get(word[0])) else word[0]

        return re.sub(r"[^\W\d_]+", one, text)

    def changed(value: Any, key: str) -> Any:
        if isinstance(value, Mapping):
            return {name: changed(part, "value" if key == "given" else name.lower()) for name, part in value.items()}
        if isinstance(value, list):
            return [changed(part, key) for part in value]
        if isinstance(value, str) and key in _FORMULAS:
            return re.sub(r"'[^']*'|\"[^\"]*\"", lambda constant: in_unit(constant[0]), value)
        return in_unit(value) if isinstance(value, str) and key in ("value", "unit") else value

    own = {name: changed(tables[name], name) for name in ("given", "step", "check", "claim") if name in tables}
    return {**tables, **own}, [_READ_AS(typed=typed, taken=taken) for typed, taken in respelled.items()]
