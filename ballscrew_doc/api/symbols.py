"""A symbol of one's own."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from ..core.errors import FormulaError, quoted
from ..core.formulas.parse import KEYWORDS, NAME
from ..core.formulas.symbols import POSITIVE, REAL, shown_from_name
from ..core.formulas.symbols import Symbol as CoreSymbol
from ..core.meaning.temperatures import (
    kind_of,
)
from ..core.units.unit import unit as read_unit
from ..core.words.text import verbatim


class Symbol:
    """A quantity with a unit. `tau_perm` prints as τ with a subscript. A positive symbol refuses other values.

    `kind` says of a value in °C or °F whether it is a "temperature" on its scale, or a "difference".
    """

    def __init__(
        self, name: str, unit: str = "", description: str = "", *, positive: bool = False, kind: str = ""
    ) -> None:
        if not re.fullmatch(NAME, name) or name in KEYWORDS:
            raise FormulaError(f"{quoted(name)} cannot be a name; use letters, digits and _, a letter first")
        domain = POSITIVE if positive else REAL
        self._core = CoreSymbol(name, read_unit(unit), verbatim(description), shown_from_name(name), domain, key=name)
        if kind:
            self._core = replace(self._core, kind=kind_of(kind, self._core.unit))

    @classmethod
    def _of(cls, core: CoreSymbol) -> Symbol:
        symbol = cls.__new__(cls)
        symbol._core = core
        return symbol

    @property
    def name(self) -> str:
        return self._core.name

    @property
    def unit(self) -> str:
        return self._core.unit.label

    @property
    def expr(self) -> Any:
        """The sympy symbol, for building a formula."""
        from ..core.algebra.symbolic import sympy_symbol

        return sympy_symbol(self._core)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Symbol) and other._core is self._core

    def __hash__(self) -> int:
        return hash(self._core)

    def __repr__(self) -> str:
        return f"Symbol({self.name!r}, {self.unit!r})"
