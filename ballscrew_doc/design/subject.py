"""What a library of equations brings to the general engine. A sheet of own equations has none."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..core.formulas.symbols import Choice, Symbol
from ..core.model.model import Model
from ..core.runs.calculation import Calculation
from ..core.words.text import Text
from ..core.words.warnings import WarningText
from .entries import Entries
from .values.keys import Key

Items = Collection[Symbol | Choice]


@dataclass(frozen=True)
class Subject:
    model: Model = field(default_factory=Model)
    tables: Mapping[str, Text] = field(default_factory=dict)  # those of the design file, with their titles
    keys: Mapping[str, Key] = field(default_factory=dict)
    lists: Sequence[str] = ()  # the tables that are written once for each row
    # The keys that take a list of pairs or a file's name, with the symbols of a pair.
    pairs: Mapping[str, Sequence[Symbol]] = field(default_factory=dict)
    read: Callable[[Entries, Mapping[str, Any]], None] = lambda entries, tables: None
    figures: Callable[[str, Calculation, str], Iterable[Any]] = lambda topic, calculation, language: ()
    # Of a key in a load case, the keys that say the same in another way, and that it therefore replaces too.
    replaces: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # For page one: what the design is, in a sentence or two; and the defaults that hardly ever matter.
    described: Callable[[Calculation, Mapping[str, str]], Sequence[Text]] = lambda calculation, texts: ()
    minor_defaults: Collection[str] = ()
    warnings_for: Callable[[Items, Items], Iterable[WarningText]] = lambda typed, varied: ()  # of a study
