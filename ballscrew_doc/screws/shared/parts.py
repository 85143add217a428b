"""A part beside screw and motor that `select` can choose. A topic declares it in its `catalogue.py`."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from ...core.formulas.symbols import Choice, Symbol, Value

Columns = Mapping[Symbol | Choice, Value]


@dataclass(frozen=True)
class Part:
    table: str  # of the design file; it is also what the part is called
    of_one_size: Sequence[Symbol]  # no row inherits these from the design
    of_a_series: Sequence[Symbol | Choice]  # a row inherits these, with a warning
    figures: Sequence[Symbol]  # without any of these, a catalogue cannot be ranked
    size: Callable[[Columns], Sequence[Value]]  # what to rank by, the last first. It gets the inherited values too
    headers: Mapping[Symbol | Choice, Sequence[str]] = field(default_factory=dict)  # as makers name the columns

    @property
    def designation(self) -> str:
        return f"{self.table}.designation"

    @property
    def items(self) -> list[Symbol | Choice]:
        return [*self.of_one_size, *self.of_a_series]


PARTS: dict[str, Part] = {}
