"""What a rule sees of a run: it may ask for values, and say what it made of them."""

from collections.abc import Iterable, Mapping
from typing import NoReturn, Protocol

from ..formulas.symbols import Choice, Symbol, Value
from ..formulas.tree import Logic, Node
from ..words.text import Text
from ..words.warnings import WarningText
from .equations import Equation
from .inputs import Given, Rows
from .steps import ByRow, Unavailable


class Asks(Protocol):
    """A value that is not there raises Unavailable, which ends the rule and names the keys that are lacking."""

    def built_in(self) -> Mapping[str, Symbol]:
        """The library's symbols by their names, also those of later topics."""

    def condition(self, text: str) -> Node: ...

    def given(self, item: Symbol | Choice) -> bool: ...

    def counts(self, symbol: Symbol) -> bool:
        """Whether it is given, or comes along with one that is."""

    def typed(self, item: Symbol | Choice) -> Given:
        """An input that is given, as it was read."""

    def rows(self, index: str) -> Rows | None: ...

    def choice(self, choice: Choice, shown: bool = True) -> str: ...

    def value(self, symbol: Symbol) -> Value: ...

    def need(self, *items: Symbol | Choice) -> None:
        """Stop unless all are there, naming every key that is lacking and not just the first."""

    def gap(self, symbol: Symbol) -> Unavailable | None:
        """Why a symbol has no value, if so. Asking does not count as using it."""

    def holds(self, text: str, shown: bool = True) -> bool:
        """Whether a condition holds in any row. The dossier prints it as the reason, if `shown`."""

    def where(self, condition: str | Node, among: Value = True) -> Value:
        """The rows in which a condition holds. Other rows than those `among` which it looks may have no values."""

    def trial(self, changes: Mapping[Symbol | Choice, Value]) -> "Case":
        """The case with other inputs, to say what would happen with them."""


class Says(Protocol):
    def note(self, text: Text) -> None: ...

    def warn(self, text: WarningText) -> None: ...

    def assume(self, text: Text) -> None: ...

    def since(self, condition: Node) -> None:
        """The dossier prints it as the reason."""

    def pass_over(self, user: object, symbols: Iterable[Symbol]) -> None:
        """Only a case of this step that does not apply needs them, so they may have no value."""

    def conclude(self, name: str, answer: object) -> None:
        """An answer that is no number, for the result JSON."""

    def without_value(self, reason: Text) -> NoReturn:
        """If the reason is a warning, it is also shown as one."""

    def refuse(self, key: str, message: str) -> NoReturn: ...

    def shown(self, symbol: Symbol, figures: int = 4) -> Text:
        """ "F = 5 N" for a message; only the symbol where it has many values."""


class Case(Asks, Says, Protocol):
    pass


def by_range(case: Case, *equations: Equation, among: Value = True) -> ByRow:
    """Give each row the equation whose range of validity holds there."""
    return ByRow([(equation, case.where(Logic("and", equation.valid), among)) for equation in equations])
