"""A parameter study over one or two inputs, evaluated on arrays."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from ...core.errors import BallscrewError, UnitError, quoted
from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.message import Message
from ...core.model.ranges import Place
from ...core.runs.batch import Batch
from ...core.runs.calculation import Calculation
from ...core.words.text import Amount, Text, joined
from ...core.words.warnings import WarningText, warning
from ...design.design import Design
from ...design.values.numbers import spell
from ...report.summary import UNUSED
from ..places import Address, address_of
from ..seen_warnings import SeenWarnings

MOST_POINTS = 2_000_000
_NO_EFFECT = warning(
    "study-has-no-effect",
    "{name} is varied, but no result and no check rests on it.",
    "{name} wird variiert, geht aber in kein Ergebnis und keinen Nachweis ein.",
    "An input is varied or given, but nothing rests on it.",
)
_AT = Text("At {point}: {warning}", "Bei {point}: {warning}")

_ONLY_SEARCHED = warning(
    "sweep-only-searches",
    "A sweep searches the ranges, and can miss a narrow peak that check would find. Run check on the point you choose.",
    "Eine Studie durchsucht die Bereiche nur und kann eine Spitze übersehen. Den gewählten Punkt mit check prüfen.",
    "Interval arithmetic would take too long for many points, so the verdicts of a sweep are never guaranteed.",
)


@dataclass(frozen=True)
class Variation:
    name: str
    place: Place
    values: Value  # in SI, or the options of a choice

    @property
    def symbol(self) -> Symbol | None:
        return self.place.item if isinstance(self.place.item, Symbol) else None

    def shown(self, value: Value) -> Amount | Text:
        item = self.place.item
        return item.options[value] if isinstance(item, Choice) else Amount(value, item.unit, exact=True)


@dataclass(frozen=True)
class Sweep:
    design: Design
    variations: Sequence[Variation]
    columns: Sequence[Value]  # each variation's value at every point; the last varies fastest
    batch: Batch

    @cached_property
    def warnings(self) -> list[WarningText]:
        of_keys = self.design.warnings_for([variation.place.item for variation in self.variations])
        is_searched = self.design.ranges and any(check.topic.startswith("own") for check in self.design.model.checks)
        searched = [_ONLY_SEARCHED] if is_searched and _ONLY_SEARCHED.id not in self.design.model.accepted else []
        return [*of_keys, *searched, *self._warnings_at_the_edges()]

    def _warnings_at_the_edges(self) -> Iterator[WarningText]:
        """A batch has no warnings. Inputs contradict each other first at the outermost points that pass."""
        passing = np.flatnonzero(self.batch.verdicts == "pass")
        if not len(passing):
            return
        numbers = [column[passing] for v, column in zip(self.variations, self.columns, strict=True) if v.symbol]
        edges = {0, len(passing) - 1, *(int(pick(column)) for column in numbers for pick in (np.argmin, np.argmax))}
        said = SeenWarnings(self.design.warnings)
        calculations = []
        for point in passing[sorted(edges)]:
            values = [(v, column[point]) for v, column in zip(self.variations, self.columns, strict=True)]
            where = joined(joined([v.name, v.shown(value)], " = ") for v, value in values)
            calculations.append(self.design.calculate({v.place: value for v, value in values}))
            yield from (one.worded(_AT(point=where, warning=one)) for one in said.new(calculations[-1].warnings))
        yield from self._of_unused_keys(calculations)

    def _of_unused_keys(self, calculations: Sequence[Calculation]) -> Iterator[WarningText]:
        unused = [key for key in calculations[0].unused if all(key in one.unused for one in calculations)]
        varied = {variation.place.item.key: variation.name for variation in self.variations}
        yield from (_NO_EFFECT(name=varied[key]) for key in unused if key in varied)
        if others := [key for key in unused if key not in varied]:
            yield _NO_EFFECT.worded(UNUSED(keys=", ".join(others)))


def _items(text: str) -> list[str]:
    for separator in (";", r"(?<![0-9]),|,(?![0-9])", ","):
        if re.search(separator, text):
            return [item.strip() for item in re.split(separator, text) if item.strip()]
    return [text.strip()]


def _with_units(items: list[str]) -> list[str]:
    """In 10..20 mm the unit holds for both."""
    try:
        unit = spell(items[-1]).rest
        if unit.startswith(":"):
            return items
        return [item if spell(item).rest else f"{item} {unit}".strip() for item in items]
    except UnitError:
        return items


def _read(address: Address, text: str, design: Design) -> Variation:
    ranged = re.fullmatch(r"(.+?)\.\.\.?(.+):\s*([0-9]{1,9})\s*", text)
    if ".." in text and not ranged:
        raise BallscrewError(
            Message(
                "write a range as FROM..TO:COUNT, such as 500 mm..1500 mm:11",
                "einen Bereich als VON..BIS:ANZAHL schreiben, etwa 500 mm..1500 mm:11",
            )
        )
    items = [ranged[1].strip(), ranged[2].strip()] if ranged else _items(text)
    places, values = zip(*(address.read(item, design.convention) for item in _with_units(items or [""])), strict=True)
    if len(set(places)) > 1:
        raise BallscrewError(
            Message(
                "the values are of different kinds; give all in the same way",
                "die Werte sind von verschiedener Art; alle auf dieselbe Weise angeben",
            )
        )
    if not ranged:
        return Variation(
            address.name, places[0], np.array(values, dtype=float if isinstance(places[0].item, Symbol) else object)
        )
    if not isinstance(places[0].item, Symbol):
        raise BallscrewError(
            Message(
                "a choice has no range; list its options, as in a;b;c",
                "eine Auswahl hat keinen Bereich; ihre Möglichkeiten auflisten, wie in a;b;c",
            )
        )
    if not 2 <= int(ranged[3]) <= MOST_POINTS:
        raise BallscrewError(
            Message(
                "the count must lie between 2 and {most_points}",
                "die Anzahl muss zwischen 2 und {most_points} liegen",
                most_points=MOST_POINTS,
            )
        )
    return Variation(address.name, places[0], np.linspace(values[0], values[1], int(ranged[3])))


def read_variation(design: Design, typed: str) -> Variation:
    key, equals, text = typed.partition("=")
    try:
        if not equals:
            raise BallscrewError(
                Message(
                    "write KEY=FROM..TO:COUNT, or KEY=a;b;c", "SCHLÜSSEL=VON..BIS:ANZAHL oder SCHLÜSSEL=a;b;c schreiben"
                )
            )
        return _read(address_of(design, key), text, design)
    except BallscrewError as error:
        raise BallscrewError(
            Message("--vary {typed}: {error}", "--vary {typed}: {error}", typed=quoted(typed), error=error)
        ) from None


def sweep(design: Design, variations: Sequence[Variation], wanted: Sequence[Symbol] | None = None) -> Sweep:
    if not 1 <= len(variations) <= 2 or len({variation.name for variation in variations}) < len(variations):
        raise BallscrewError(
            Message(
                "give --vary once or twice, for different keys",
                "--vary ein- oder zweimal angeben, für verschiedene Schlüssel",
            )
        )
    if math.prod(len(variation.values) for variation in variations) > MOST_POINTS:
        raise BallscrewError(
            Message(
                "the study has more than {most_points} points; use smaller counts",
                "die Studie hat mehr als {most_points} Punkte; kleinere Anzahlen wählen",
                most_points=MOST_POINTS,
            )
        )
    columns = [grid.ravel() for grid in np.meshgrid(*(variation.values for variation in variations), indexing="ij")]
    batch = Batch(len(columns[0]))
    numbers = {v.place: column for v, column in zip(variations, columns, strict=True) if v.symbol}
    choices = {v.place: column for v, column in zip(variations, columns, strict=True) if not v.symbol}
    for options in product(*(dict.fromkeys(column) for column in choices.values())):
        chosen = np.ones(batch.count, dtype=bool)
        for column, option in zip(choices.values(), options, strict=True):
            chosen &= column == option
        design.add_to(batch, np.flatnonzero(chosen), numbers | dict(zip(choices, options, strict=True)), wanted)
    return Sweep(design, variations, columns, batch)
