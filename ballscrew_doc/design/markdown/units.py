"""Values inside a statement. 2*3 kN/m becomes 2*'3 kN/m', which the one formula parser reads."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field

from ...core.errors import FormulaError, UnitError, quoted
from ...core.formulas.parse import KEYWORDS, NAME
from ...core.message import Message
from ..values.numbers import spell
from ..values.ranges import parts_of
from .lines import QUOTED

_WORDS = {*KEYWORDS, "when", "with", "to", "assuming"}
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_RAISED = "⁻?[⁰¹²³⁴-⁹]+"
_TOKEN = re.compile(rf"{QUOTED}|{NAME}|(?P<number>(?<![\^.])10(?:\^-?[0-9]+|{_RAISED})(?= +[^\W\d])|{_NUMBER})")
_FACTOR = re.compile(
    rf"(°[CFR]?(?!\w)|[%‰℃℉]|(?>{NAME})(?!'*\())(?:(?:\^|\*\*)(?:-?{_NUMBER}|\(-?[0-9./]+\))|{_RAISED})?"
)
_STARTS_A_UNIT = re.compile(r"[^\W\d]|[°%‰℃℉\"']|1/(?:[^\W\d]|[(°])")
_PER_UNIT = re.compile(rf"({_NUMBER}) ?/(s|min|h|K|°C|°F)")


@dataclass(frozen=True)
class Literal:
    """A number with its unit, inside a formula."""

    number: str
    unit: str
    names: tuple[str, ...]

    def clash_with(self, declared: Collection[str]) -> str | None:
        if (name := next((name for name in self.names if name in declared), None)) is None:
            return None
        at = next(match.start() for match in re.finditer(NAME, self.unit) if match[0] == name)
        before = self.unit[:at].rstrip("(")
        as_name = f"{self.number}*{self.unit}" if not before else f"{self.number} {before[:-1]} {before[-1]} {name}"
        as_name = f"{self.number} / {self.unit[at:]}" if before == "1/" else as_name
        return Message(
            "in {what}, {name} may be a unit or your value {name}; write {as_name} for your value, or '{number} "
            "{unit}' for the unit",
            "in {what} kann {name} eine Einheit oder der eigene Wert {name} sein; {as_name} für den Wert schreiben, "
            "oder '{number} {unit}' für die Einheit",
            what=quoted(f"{self.number} {self.unit}"),
            name=name,
            as_name=as_name,
            number=self.number,
            unit=self.unit,
        )


def _unit_at(text: str, start: int) -> tuple[int, list[str]]:
    """Where the unit that starts here ends, and its names. It ends before the first part that is no name."""
    end, at, names = start, start + 2 * text.startswith("1/", start), list[str]()
    while True:
        if (
            (factor := _FACTOR.match(text, at))
            and factor[1] not in _WORDS
            and (factor[1] not in ("pi", "π") or not names)
        ):
            end, names = factor.end(), [*names, factor[1]]
        elif at > start and text.startswith("(", at) and text.count("(", start, at) < 3:
            inner_end, inner = _unit_at(text, at + 1)
            if not inner or not text.startswith(")", inner_end):
                return end, names
            end, names = inner_end + 1, [*names, *inner]
        else:
            return end, names
        if re.match(rf"[¹²³⁰⁴-⁹]{NAME}", text[end - 1 :]):  # as in m²K
            at = end
        elif text.startswith(("*", "/", "·", "⋅", "×"), end):
            at = end + 1
        else:
            return end, names


def is_a_value(text: str) -> bool:
    """One number with its unit, and perhaps its tolerance."""
    parts = parts_of(text)
    try:
        units = [spell(part).rest for part in parts]
    except UnitError:
        return False
    if len(parts) == 1 and not units[0]:
        return not re.search(r"\d[-/]", text)  # 1-1/2 is a difference, unless a unit follows
    return all(not one or (" " not in one and _STARTS_A_UNIT.match(one) and not _goes_on(one)) for one in units)


def per_unit(text: str) -> Literal | None:
    """3000/min is a value, unless there is a name min. Any other, such as 1/T, is a formula."""
    match = _PER_UNIT.fullmatch(text)
    return match and Literal(match[1], f"1/{match[2]}", (match[2],))


def _goes_on(rest: str) -> bool:
    """Whether more than a unit follows the number, as in 3 kN/2 or 5 mm+a."""
    return bool(re.match(r"(?:pi|π)\b", rest)) or bool(
        re.search(r"[+,<>=\[]|[*/·×]\(?[\d.]|[^^(]-\D|\w\(", rest.removeprefix("1/").replace("**", "^"))
    )


@dataclass
class Quoter:
    literals: list[Literal] = field(default_factory=list)

    def __call__(self, formula: str) -> str:
        if re.search(r"±|\+/-", formula):
            raise FormulaError(
                Message(
                    "only a given value has a tolerance; give it a line of its own, as in d = 14 mm ± 0.1 mm",
                    "nur ein gegebener Wert hat eine Toleranz; ihn auf eine eigene Zeile setzen, wie in d = 14 mm ± "
                    "0.1 mm",
                )
            )
        if "//" in formula:
            raise FormulaError(
                Message(
                    "a comment starts with #, and a division takes one /",
                    "ein Kommentar beginnt mit #, und eine Division hat nur ein /",
                )
            )
        parts, done = [], 0
        for token in _TOKEN.finditer(formula):
            if not token["number"] or token.start() < done:
                continue
            start = token.end() + formula.startswith(" ", token.end())
            end, names = _unit_at(formula, start)
            if names:
                literal = Literal(token["number"], formula[start:end], tuple(names))
                _require_one_reading(formula[: token.start()], literal, formula[end:])
                self.literals.append(literal)
                parts += [formula[done : token.start()], f"'{_plain(literal.number)} {literal.unit}'"]
                done = end
        return "".join([*parts, formula[done:]])


def _plain(number: str) -> str:
    return f"{spell(number).readings['.']:g}" if re.match(r"10[\^⁻⁰¹²³⁴-⁹]", number) else number


def _require_one_reading(before: str, literal: Literal, after: str) -> None:
    typed = f"{literal.number} {literal.unit}"
    if literal.names[0] in ("pi", "π"):
        raise FormulaError(
            Message(
                "{typed} needs its *; write {number}*{unit}",
                "in {typed} fehlt das *; {number}*{unit} schreiben",
                typed=quoted(typed),
                number=literal.number,
                unit=literal.unit,
            )
        )
    if above := re.search(rf"(?<![\w.^])({_NUMBER})/$", before):
        raise FormulaError(
            Message(
                "{numerator}{typed} may be a fraction of {unit}, or a division by {typed}; write {top} "
                "{unit}/{number}, or {numerator}({typed})",
                "{numerator}{typed} kann ein Bruchteil von {unit} oder eine Division durch {typed} sein; {top} "
                "{unit}/{number} oder {numerator}({typed}) schreiben",
                numerator=above[0],
                typed=typed,
                unit=literal.unit,
                top=above[1],
                number=literal.number,
            )
        )
    if (more := re.match(rf" ({NAME})", after)) and more[1] not in _WORDS:
        raise FormulaError(
            Message(
                "a unit has no spaces in it; write {typed}*{more}, or {typed} * {more} for a name",
                "eine Einheit enthält keine Leerzeichen; {typed}*{more} schreiben, oder {typed} * {more} für einen "
                "Namen",
                typed=typed,
                more=more[1],
            )
        )
