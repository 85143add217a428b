"""A designation is what gets ordered, so it must not name another screw than the one that was calculated."""

import re

from ...core.units.unit import unit
from ...core.words.text import Text
from ...design.entries import Entries
from ..geometry.symbols import P_h, d_0, screw_type
from ..precision.accuracy.symbols import tolerance_class
from ..sliding.symbols import P_thread

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,4})?"
_BY_CROSS = re.compile(rf"(?<![0-9/.,])(?<![0-9]-)({_NUMBER})\s?[x×X]\s?({_NUMBER})(?![0-9/]|[.,][0-9])")
_BY_SERIES = re.compile(r"\b(?:SF|DF|OF|BS|BN|BT|BL|RM)[A-Z]{0,3}[- ]?0?([0-9]{2})([0-9]{2})(?![0-9])")  # SFU1605
_BY_INCH = re.compile(r"(?i)[0-9][/.][0-9]+\W{0,2}-\s?([1-9][0-9]?)\b.{0,40}?\b(single|double|[1-9])[- ]?starts?\b")
_STARTS = re.compile(r"(?i)\b(?:double|multi|[2-9])[- ]?(?:starts?|gängig)\b|[0-9] ?\(?P[0-9]")
_SLIDES = re.compile(r"\bT[Rr]\s?[0-9]|(?i:acme|trapez)")
_CLASS = re.compile(r"(?<![^\W_])(?:Ct?|T)(10|[0-357])(?![^\W_]|[.,][0-9])")
_ROUNDING = 0.08  # a nominal size may be the outer or the pitch diameter

_OTHER_SIZE = Text(
    "screw.designation says “{size}”, but the screw is calculated as {diameter} × {lead}.",
    "screw.designation nennt „{size}“, gerechnet ist aber mit {diameter} × {lead}.",
)
_NO_PITCH = Text(
    "screw.designation names several starts, but the pitch is taken as the lead. Give screw.pitch.",
    "screw.designation nennt mehrere Gänge, als Teilung gilt aber die Steigung. screw.pitch angeben.",
)
_OTHER_CLASS = Text(
    "screw.designation says “{words}”, but the screw is calculated in the finer class {name}.",
    "screw.designation nennt „{words}“, gerechnet ist aber mit der feineren Klasse {name}.",
)
_OTHER_TYPE = Text(
    "screw.designation names a sliding screw, but it is calculated as a ball screw. Give screw.type.",
    "screw.designation nennt einen Gleitgewindetrieb, gerechnet ist aber ein Kugelgewindetrieb. screw.type angeben.",
)


def _names(number: float, size: float) -> bool:
    return any(abs(number * unit(name).scale - size) <= _ROUNDING * size for name in ("mm", "in"))


def _other_size(words: str, diameter: float, lead: float) -> str | None:
    """The part of the designation that does not fit."""
    if found := _BY_INCH.search(words):  # 1/2-10 ACME, 2 starts
        starts = {"single": 1, "double": 2}.get(found[2].lower()) or int(found[2])
        return None if _names(starts / int(found[1]), lead) else words[:60]
    if found := _BY_CROSS.search(words) or _BY_SERIES.search(words):
        first, second = (float(number.replace(",", ".")) for number in found.groups())
        is_no_lead = second > 4 * first  # a length, or threads per inch
        return None if _names(first, diameter) and (is_no_lead or _names(second, lead)) else found[0]
    return None


def warn_of_another_screw(entries: Entries) -> None:
    words, given, warnings = entries.texts.get("screw.designation", ""), entries.given, entries.reading.warnings
    if screw_type not in given and _SLIDES.search(words):
        warnings.append(_OTHER_TYPE)
    if screw_type in given and given[screw_type].value == "sliding" and P_thread not in given and _STARTS.search(words):
        warnings.append(_NO_PITCH)
    named = _CLASS.search(words)
    if named and tolerance_class in given and int(named[1]) > int(re.sub(r"\D", "", given[tolerance_class].value)):
        warnings.append(_OTHER_CLASS(words=named[0], name=given[tolerance_class].value))
    if d_0 in given and P_h in given and (size := _other_size(words, given[d_0].value, given[P_h].value)):
        diameter, lead = (symbol.amount(given[symbol].value) for symbol in (d_0, P_h))
        warnings.append(_OTHER_SIZE(size=size, diameter=diameter, lead=lead))
