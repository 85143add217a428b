"""A row of a list, chosen by its name: f_y["S235"], or f_y[steel] with steel = { row = "S355" }."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...core.errors import FormulaError, did_you_mean, quoted
from ...core.formulas.symbols import Choice, Symbol
from ...core.formulas.tree import Number
from ...core.message import Message
from ...core.model.inputs import Given
from ...core.words.text import verbatim


@dataclass
class NamedRows:
    names: dict[str, list[Sequence[str]]] = field(default_factory=dict)  # each list of words, by its index
    chosen: dict[str, Choice] = field(default_factory=dict)
    given: dict[Choice, Given] = field(default_factory=dict)
    used: dict[Choice, None] = field(default_factory=dict)

    def choose(self, name: str, row: str, title: str, source: str) -> Choice:
        # It has one option, as the formulas hold the row's number. Another row needs another reading: a load case.
        choice = self.chosen[name] = Choice(f"given.{name}", verbatim(title or name), {row: verbatim(row)})
        self.given[choice] = Given(row, row, source=source)
        return choice

    def number_of(self, listed: Symbol, typed: str) -> Number | None:
        """`typed` is what stands in the square brackets."""
        if typed in self.chosen:
            self.used[self.chosen[typed]] = None
            name = self.given[self.chosen[typed]].value
        elif typed[0] in "\"'":
            name = typed[1:-1].strip()
        else:
            return None
        lists = self.names.get(listed.index, [])
        rows = {at for names in lists for at, one in enumerate(names) if one == name}
        if len(rows) == 1:
            return Number(str(rows.pop() + 1), row_name=name)
        if not lists and typed[1:-1].strip().isdigit():
            return None
        if not lists:
            raise FormulaError(
                Message(
                    "the rows of {listed} have no names; add a list of words that is as long",
                    "die Zeilen von {listed} haben keine Namen; eine gleich lange Liste von Wörtern ergänzen",
                    listed=listed.name,
                )
            )
        if rows:
            raise FormulaError(
                Message(
                    "several rows of {listed} are named {name}; rename one",
                    "mehrere Zeilen von {listed} heißen {name}; eine umbenennen",
                    listed=listed.name,
                    name=quoted(name),
                )
            )
        known = [one for names in lists for one in names]
        hint = did_you_mean(name, known) or Message(
            "; there are: {known}", "; es gibt: {known}", known=", ".join(known[:20])
        )
        raise FormulaError(
            Message(
                "no row of {listed} is named {name}{hint}",
                "keine Zeile von {listed} heißt {name}{hint}",
                listed=listed.name,
                name=quoted(name),
                hint=hint,
            )
        )
