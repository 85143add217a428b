"""A value with a range, as a drawing or a data sheet has it: 220 kg ± 10 %, or 29.5 mm +0.1/-0.3 mm."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ...core.errors import BallscrewError, UnitError, quoted
from ...core.formulas.symbols import Choice, Symbol
from ...core.meaning.zeros import zero_of
from ...core.message import Message
from ...core.model.inputs import Given
from ...core.model.ranges import Limits
from ...core.units.unit import unit
from ...core.words.text import Amount
from ..files.limits import VALUE_CHARACTERS
from .numbers import Convention, spell

_SYMMETRIC = re.compile(r"(\(?)\s*(.*\d.*?)\s*(?:±|\+/[-−]|\+[-−])\s*(.+)")
_DEVIATION = r"(?:[-+−–]\s*[\d.,]|0(?![.,]?\d))"
_DRAWING = re.compile(rf"(.*?\d.*?)\s*((?<![eE^(])[-+−–]\s*[\d.,].*?|(?<=\s)0(?![.,]?\d).*?)\s*/\s*({_DEVIATION}.*)")
_OTHER_FORMS = re.compile(r"[^A-Za-z]*\d[^/*^]*?(?:\.\.|…|\sto\s|\sbis\s|\s[-+]\s*(?=[\d.]))\s*[-+]?[\d.].*")
_FORMS = '"20 ± 1 mm", "20 mm +0.2/0 mm" or { value = "20 mm", min = "19 mm", max = "21 mm" }'
# From a text and a name for its place, the symbol and the value that it stands for.
Reader = Callable[[object, str], tuple[Symbol | Choice, Given]]


@dataclass(frozen=True)
class Typed:
    """A value and its range, still as texts."""

    value: Any
    ends: tuple[Any, Any] = (None, None)
    deviations: tuple[str, ...] = ()  # one if it is symmetric

    @property
    def has_range(self) -> bool:
        return bool(self.deviations) or self.ends != (None, None)


def _unit_of(text: str) -> str:
    try:
        return spell(text).rest
    except UnitError:
        return ""


def _is_a_value(text: str) -> bool:
    try:
        unit(spell(text).rest)
    except UnitError:
        return False
    return True


def _of_text(text: str) -> Typed:
    if match := _SYMMETRIC.fullmatch(text):
        value, deviations = match[2], [match[3].replace(")", " ", 1) if match[1] else match[3]]
    elif (match := _DRAWING.fullmatch(text)) and _unit_of(f"{match[1]} x"):
        value, deviations = match[1], [match[2], match[3]]
    else:
        return Typed(text)
    last = _unit_of(deviations[-1]) or _unit_of(deviations[0]) or _unit_of(value)
    value += f" {last}" if not _unit_of(value) and last not in ("", "%") else ""
    return Typed(value, deviations=tuple(one if _unit_of(one) else f"{one} {last}".strip() for one in deviations))


def with_range(value: object, fields: Mapping[str, Any]) -> Typed:
    """`fields` may have min and max."""
    is_short_text = isinstance(value, str) and len(value) <= VALUE_CHARACTERS
    typed = _of_text(str(value).strip()) if is_short_text else Typed(value)
    ends = (fields.get("min"), fields.get("max"))
    if not typed.has_range and is_short_text and _OTHER_FORMS.fullmatch(typed.value) and not _is_a_value(typed.value):
        raise UnitError(
            Message(
                "{value} is not one number; write a value with its range like {forms}",
                "{value} ist nicht genau eine Zahl; einen Wert mit Bereich so schreiben: {forms}",
                value=quoted(value),
                forms=_FORMS,
            )
        )
    if any(re.fullmatch(r"%\s*\S.*", _unit_of(one)) for one in typed.deviations):
        raise UnitError(
            Message(
                '{value} has its unit after the %; write it like "400 kg ± 10 %"',
                'bei {value} steht die Einheit hinter dem %; wie "400 kg ± 10 %" schreiben',
                value=quoted(value),
            )
        )
    if ends == (None, None):
        return typed if typed.has_range else Typed(value)
    if typed.has_range:
        raise BallscrewError(
            Message(
                "it has a tolerance, and also min or max; keep one of the two",
                "es gibt eine Toleranz und zusätzlich min oder max; nur eines davon behalten",
            )
        )
    return Typed(value, ends)


def parts_of(text: str) -> list[str]:
    typed = _of_text(text.strip()) if len(text) <= VALUE_CHARACTERS else Typed(text)
    return [typed.value, *typed.deviations]


def _plain_form(symbol: Symbol, given: Given, *numbers: float) -> str:
    """`numbers` are the value and its limits, in SI."""
    shown_in = given.typed_unit if given.typed_unit and symbol.unit.accepts(given.typed_unit) else symbol.unit
    value, low, high = (f"{one / shown_in.si_factor_for(symbol.unit):.7g} {shown_in.label}".strip() for one in numbers)
    return f'{{ value = "{value}", min = "{low}", max = "{high}" }}'


def _require_a_plain_percentage(symbol: Symbol, given: Given, percent: float) -> None:
    label = given.typed_unit.label if given.typed_unit else ""
    may_be_a_share = symbol.own or symbol.unit.label == "%" or symbol.domain.high <= 1
    if label == "%" or (not label and may_be_a_share and abs(percent) <= given.value <= 100 and given.value > 1):
        why = Message("percentage points, or a share of the value", "Prozentpunkte oder einen Anteil des Werts")
    elif zero_of(symbol.unit) and symbol.own:
        why = Message(
            "a share of the number, or of the absolute temperature",
            "einen Anteil der Zahl oder der absoluten Temperatur",
        )
    else:
        return
    example = _plain_form(symbol, given, *(given.value + side * 0.1 * abs(given.value) for side in (0, -1, 1)))
    raise BallscrewError(
        Message(
            "the tolerance in % may mean {why}; write it like {example}",
            "die Toleranz in % kann {why} bedeuten; wie {example} schreiben",
            why=why,
            example=example,
        )
    )


def limits_of(typed: Typed, item: Symbol | Choice, given: Given, read: Reader, convention: Convention) -> Limits:
    """`given` is the value itself, which is read already."""
    if not isinstance(item, Symbol) or item.domain.integer or (given.typed_unit and given.typed_unit.label == "TPI"):
        raise BallscrewError(
            Message(
                "a word or a count has no range; give one value, and the others as a [[load_case]]",
                "ein Wort oder eine Anzahl hat keinen Bereich; einen Wert angeben und die anderen als [[load_case]]",
            )
        )

    def amount(text: object, name: str) -> float:
        try:
            other, part = read(text, name)
        except UnitError as error:
            raise UnitError(
                Message(
                    "its {name} does not fit its value: {error}",
                    "{name} passt nicht zum Wert: {error}",
                    name=name,
                    error=error,
                )
            ) from None
        if other is not item or (
            name != "tolerance" and item.own and part.typed_unit and zero_of(part.typed_unit) != zero_of(item.unit)
        ):
            raise BallscrewError(
                Message(
                    "its {name} {text} is given in another way than its value; use one unit",
                    "{name} {text} ist anders angegeben als der Wert; dieselbe Einheit verwenden",
                    name=name,
                    text=quoted(text),
                )
            )
        return float(part.value)

    is_relative = any(_unit_of(one) == "%" for one in typed.deviations)
    offsets = []
    for deviation in typed.deviations:
        if _unit_of(deviation) == "%":
            _require_a_plain_percentage(item, given, percent := convention.read(deviation)[0])
            offsets.append(percent / 100 * abs(given.value))
        else:
            offsets.append(amount(deviation, "tolerance"))  # of a temperature, that is a difference
    if len(offsets) == 1 and offsets[0] < 0:
        raise BallscrewError(
            Message(
                "a tolerance after ± has no sign of its own; remove the minus",
                "eine Toleranz hinter ± hat kein eigenes Vorzeichen; das Minus entfernen",
            )
        )
    ends = sorted(given.value + one for one in (offsets if len(offsets) == 2 else [*offsets, *(-o for o in offsets)]))
    low, high = ends or (
        given.value if end is None else amount(end, name) for end, name in zip(typed.ends, ("min", "max"), strict=True)
    )
    shown = [Amount(end, item.unit, 7, exact=True) for end in (low, high)]
    noise = 1e-12 * abs(given.value)
    if low > high:
        raise BallscrewError(
            Message(
                "its min, {low}, lies above its max, {high}; swap the two",
                "min, {low}, liegt über max, {high}; beide vertauschen",
                low=shown[0],
                high=shown[1],
            )
        )
    if not low - noise <= given.value <= high + noise:
        inside = _plain_form(item, given, (low + high) / 2, low, high)
        raise BallscrewError(
            Message(
                "the value lies outside its range; choose one inside, as in {inside}",
                "der Wert liegt außerhalb seines Bereichs; einen darin wählen, wie in {inside}",
                inside=inside,
            )
        )
    if not item.domain.contains(low) or not item.domain.contains(high):
        raise BallscrewError(
            Message(
                "its range is {low} to {high}, but it must be {allowed}; narrow it",
                "der Bereich reicht von {low} bis {high}, der Wert muss aber {allowed} sein; bitte einengen",
                low=shown[0],
                high=shown[1],
                allowed=item.domain.describe(item.unit),
            )
        )
    return Limits(min(low, given.value), max(high, given.value), is_relative)
