"""What a derived equation must confirm of its values, since the algebra behind it may bring in false ones."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..core.errors import FormulaError
from ..core.formulas.evaluate import Values, evaluate, size_of
from ..core.formulas.symbols import Domain, Symbol
from ..core.formulas.tree import Node, substituted, symbols_in

_TOLERANCE = 1e-7


@dataclass(frozen=True)
class Proviso:
    """Two sides that must agree, or one that must lie in a domain."""

    sides: tuple[Node, ...]
    otherwise: str
    domain: Domain | None = None

    @property
    def symbols(self) -> set[Symbol]:
        return {symbol for side in self.sides for symbol in symbols_in(side)}

    def substituted(self, put: Mapping[Symbol, Node]) -> "Proviso":
        return replace(self, sides=tuple(substituted(side, put) for side in self.sides))

    def confirm(self, values: Values) -> None:
        found = [evaluate(side, values, np.False_) for side in self.sides]
        with np.errstate(all="ignore"):
            if self.domain:
                holds = self.domain.contains(found[0])
            else:
                holds = np.abs(found[0] - found[1]) <= _TOLERANCE * sum(size_of(side, values) for side in self.sides)
        if not np.all(holds):
            raise FormulaError(self.otherwise)
