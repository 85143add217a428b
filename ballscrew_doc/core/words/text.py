"""Words in each language, with places for symbols and values."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from ..units.systems import shown_unit
from ..units.unit import Unit
from .digits import FIGURES, Digits, as_given, rounded

LANGUAGES = ("en", "de")
_MARKUP = re.compile(r"\{(\w+)\}|\$([^$]+)\$")


@dataclass(frozen=True)
class Amount:
    """A value in SI, and the unit in which to show it."""

    value: float
    unit: Unit
    figures: int = FIGURES
    exact: bool = False

    @property
    def shown_in(self) -> Unit:
        return shown_unit(self.unit)

    @property
    def digits(self) -> Digits:
        return (as_given if self.exact else rounded)(float(self.value) / self.shown_in.scale, self.figures)

    @property
    def printed_value(self) -> float:
        """What a reader who has only the digits takes it for, in SI."""
        return self.digits.value * self.shown_in.scale

    @property
    def rounded_up(self) -> Amount:
        """For a least value, which must still do when it is typed in as printed."""
        shown = float(self.value) / self.shown_in.scale
        step = 10.0 ** (math.floor(math.log10(abs(shown) or 1)) + 1 - self.figures)
        return replace(self, value=math.ceil(shown / step - 1e-9) * step * self.shown_in.scale, exact=True)

    def __str__(self) -> str:
        return f"{self.digits}{'' if self.unit.label in ('', '°') else ' '}{self.shown_in.label}"


@dataclass(frozen=True)
class Sign:
    """A symbol inside a sentence, in the form of `Symbol.shown`."""

    shown: str

    def __str__(self) -> str:
        return self.shown


@dataclass(frozen=True, eq=False)
class Text:
    """`{name}` takes an argument and `$F_lim$` is a symbol. Arguments are never read as markup."""

    en: str
    de: str
    arguments: Mapping[str, object] = field(default_factory=dict)

    def __call__(self, **arguments: object) -> Self:
        return replace(self, arguments=arguments)

    def parts(self, language: str) -> Iterator[object]:
        template, position = getattr(self, language), 0
        for match in _MARKUP.finditer(template):
            yield template[position : match.start()]
            position = match.end()
            argument = Sign(match[2]) if match[2] else self.arguments[match[1]]
            if isinstance(argument, Text):
                yield from argument.parts(language)
            else:
                yield argument
        yield template[position:]

    def plain(self, language: str = "en") -> str:
        return "".join(map(str, self.parts(language)))

    def __str__(self) -> str:
        return self.plain()


def verbatim(words: object) -> Text:
    """The same in every language: a user's own words, or a value."""
    return Text("{words}", "{words}")(words=words)


def sentences(*texts: Text) -> Text:
    """An empty one leaves no space behind: WeasyPrint may break a line early before a trailing space."""
    return joined((text for text in texts if text.plain()), " ")


def joined(items: Iterable[object], separator: str = ", ") -> Text:
    arguments = {f"item{number}": item for number, item in enumerate(items)}
    template = separator.join(f"{{{name}}}" for name in arguments)
    return Text(template, template, arguments)
