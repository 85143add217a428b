"""Numbers as people type them. One that can be read in two ways is never guessed."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from ...core.errors import UnitError, quoted
from ...core.message import Message
from ..files.limits import VALUE_CHARACTERS

_SPACES = dict.fromkeys(map(ord, "\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000\t\n"), " ")
_FULL_WIDTH = {ord(wide): plain for wide, plain in zip("０１２３４５６７８９．，－＋", "0123456789.,-+", strict=True)}
_PLAIN = _FULL_WIDTH | (
    _SPACES | dict.fromkeys(map(ord, "−–‐‑—"), "-") | dict.fromkeys(map(ord, "’ʼ´`"), "'") | {0x200B: "", 0xFEFF: ""}
)
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_TEN_TO = r"10\s*(?:(?:\^|\*\*)\s*\(?[-+]?[0-9]{1,3}\)?|[⁻⁺]?[⁰¹²³⁴-⁹]{1,3})"
_NUMBER = re.compile(
    rf"""(?:[Øø⌀∅]\s*)?(?P<sign>[-+]?)\s*
    (?: (?P<bare_power>{_TEN_TO})
      | (?:(?P<whole>[0-9]{{1,3}})[ -])?(?P<above>[0-9]{{1,2}})/(?P<below>2|4|8|16|32|64)(?![0-9])
      | (?P<digits>[0-9]{{1,3}}(?:[ '_][0-9]{{3}})+(?![0-9])(?:[.,][0-9]+)? | [0-9]+(?:[.,][0-9]+)*\.? | [.,][0-9]+)
        (?:[eE](?P<exponent>[-+]?[0-9]{{1,3}})|\s*[·⋅×x*]\s*(?P<power>{_TEN_TO}))?
    )\s*(?P<rest>.*)""",
    re.VERBOSE | re.DOTALL,
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


@dataclass(frozen=True)
class Spelled:
    """A number before its decimal mark is settled."""

    readings: dict[str, float]  # by decimal mark; a mark that does not fit the digits is absent
    rest: str

    @property
    def shows(self) -> str | None:
        """The decimal mark that this number proves."""
        return next(iter(self.readings)) if len(self.readings) == 1 else None

    @property
    def ambiguous(self) -> bool:
        return len(set(self.readings.values())) > 1


def _reading(digits: str, mark: str, scientific: bool) -> str | None:
    whole, _, fraction = digits.partition(mark)
    grouped = _OTHER[mark] in whole
    if (fraction and not fraction.isdigit()) or (
        grouped and (scientific or not _GROUPED[_OTHER[mark]].fullmatch(whole))
    ):
        return None
    return f"{whole.replace(_OTHER[mark], '') or 0}.{fraction or 0}"


class NotANumber(UnitError):
    def __init__(self, typed: str, example: str = "4.5 kN") -> None:
        super().__init__(
            Message(
                "{typed} is not a number; write one number and its unit, such as {example}",
                "{typed} ist keine Zahl; eine Zahl mit ihrer Einheit schreiben, etwa {example}",
                typed=quoted(typed),
                example=example,
            )
            if not example[-1].isdigit()
            else Message(
                "{typed} is not a number; write one such as {example}",
                "{typed} ist keine Zahl; eine wie {example} schreiben",
                typed=quoted(typed),
                example=example,
            )
        )


@lru_cache(maxsize=4096)
def spell(typed: str) -> Spelled:
    text = typed.translate(_PLAIN).strip() if len(typed) <= VALUE_CHARACTERS else ""
    match = _NUMBER.fullmatch(text)
    if re.match(r"[-+]?(nan|inf|∞)", text, re.IGNORECASE):
        raise UnitError(
            Message("{typed} is not a finite number", "{typed} ist keine endliche Zahl", typed=quoted(typed))
        )
    if not match or re.match(r"[-+*^.,'×·]\s*[^'a-zA-Zµ]|[.,^]|[0-9](?!\s*/)|[02-9]|/\s*[0-9]", match["rest"]):
        raise NotANumber(typed)
    if match["above"]:
        value = int(match["whole"] or 0) + int(match["above"]) / int(match["below"])
        return Spelled(dict.fromkeys(".,", -value if match["sign"] == "-" else value), match["rest"])
    power = (match["bare_power"] or match["power"] or "10")[2:].translate(_POWERS)
    exponent = match["exponent"] or re.sub(r"[^-+0-9]", "", power) or "0"
    digits = re.sub("[ '_]", "", match["digits"] or "1").rstrip(".")
    plain = {mark: _reading(digits, mark, exponent != "0") for mark in ".,"}
    readings = {mark: float(f"{match['sign']}{found}e{exponent}") for mark, found in plain.items() if found}
    if not readings:
        raise NotANumber(typed)
    if not all(map(math.isfinite, readings.values())):
        raise UnitError(
            Message("{typed} is not a finite number", "{typed} ist keine endliche Zahl", typed=quoted(typed))
        )
    return Spelled(readings, match["rest"])


def marks_shown(texts: Iterable[str]) -> set[str]:
    marks = set()
    for text in texts:
        if "." in text or "," in text:
            try:
                marks.add(spell(text).shows)
            except UnitError:
                continue  # it is reported where it is read
    return {mark for mark in marks if mark}


@dataclass(frozen=True)
class Convention:
    """How one file writes its numbers."""

    mark: str | None = None  # the decimal mark, if it is known
    stated: bool = False  # by project.decimal, and not by the file's other numbers
    german: bool = False

    @staticmethod
    def settle(stated: str | None, shown: set[str], german: bool) -> "Convention":
        if stated:
            return Convention(stated, True, german)
        return Convention(next(iter(shown)) if len(shown) == 1 else None, False, german)

    def read(self, typed: str) -> tuple[float, str]:
        """The number, and the text after it."""
        spelled = spell(typed)
        readings, rest = spelled.readings, spelled.rest
        if self.mark in readings:
            return readings[self.mark], rest
        if self.stated:
            raise UnitError(
                Message(
                    '{typed} does not fit project.decimal = "{mark}"; change one of the two',
                    '{typed} passt nicht zu project.decimal = "{mark}"; eines von beiden ändern',
                    typed=quoted(typed),
                    mark=self.mark,
                )
            )
        if not spelled.ambiguous:
            return next(iter(readings.values())), rest
        if abs(readings["."]) < abs(readings[","]) and not self.german:
            return readings["."], rest
        small, large = (f"{value:.12g} {rest}".strip() for value in sorted(readings.values(), key=abs))
        raise UnitError(
            Message(
                '{typed} may be {small} or {large}; set project.decimal to "." or ","',
                '{typed} kann {small} oder {large} bedeuten; project.decimal auf "." oder "," setzen',
                typed=quoted(typed),
                small=small,
                large=large,
            )
        )
