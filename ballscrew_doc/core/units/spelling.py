"""A strict reader of unit text. pint's own would take "Nm" for a textile unit and evaluate any arithmetic."""

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import islice, product

from ..errors import UnitError, nearest, quoted
from ..message import Message
from .names import USUAL, printed_name

Factors = tuple[tuple[str, Fraction], ...]

LONGEST_UNIT = 60
_LARGEST_EXPONENT = 12

_BY_LOWER_CASE: dict[str, set[str]] = {}
for _spelling, _name in USUAL.items():
    _BY_LOWER_CASE.setdefault(_spelling.lower(), set()).add(_name)
_BY_LOWER_CASE |= {"mpa": {"MPa"}, "um": {"µm"}, "us": {"µs"}, "uin": {"µin"}}
_MOST_READINGS = 64
_UNCLEAR = {
    name: advice
    for names, advice in {
        "ton tons tonf": Message(
            "has several sizes; write t or tf for the metric ton, or the value in lb, lbf or kip",
            "hat mehrere Größen; t oder tf für die metrische Tonne schreiben, oder den Wert in lb, lbf oder kip",
        ),
        "psig barg": Message(
            "counts from the air's pressure; write psi or bar, and add that pressure where a formula needs it",
            "zählt ab dem Luftdruck; psi oder bar schreiben und den Luftdruck addieren, wo eine Formel ihn braucht",
        ),
        "scfm": Message(
            "rests on a standard state; write cfm, and give that state's pressure and temperature as values",
            "beruht auf einem Normzustand; cfm schreiben und dessen Druck und Temperatur als Werte angeben",
        ),
        "db dba": Message(
            "is a logarithm; give the bare number, and write 10^(L/10) or 10^(L/20) where the ratio is needed",
            "ist ein Logarithmus; die bloße Zahl angeben und 10^(L/10) oder 10^(L/20) schreiben, wo das Verhältnis "
            "gebraucht wird",
        ),
        "pps": Message(
            "counts a stepper's pulses; divide by the steps in one revolution, and write rev/s",
            "zählt die Impulse eines Schrittmotors; durch die Schritte je Umdrehung teilen und rev/s schreiben",
        ),
        "month months": Message(
            "has several lengths; write days or years", "hat mehrere Längen; Tage oder Jahre angeben"
        ),
    }.items()
    for name in names.split()
}

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_TOKEN = re.compile(
    r"""\s*(?:
      (?P<exponent>(?:\^|\*\*)\s*(?:[({]\s*[-+]?[0-9]{1,3}(?:\s*/\s*[1-9][0-9]?|\.[0-9]{1,4})?\s*[)}]
                                   |[-+]?[0-9]{1,3}(?:\.[0-9]{1,4})?))
    | (?P<name>(?:°\s?[CFR]\b|[a-z]{1,2}H2O|[^\W\d_]+|''|["″”“°˚%‰℃℉]))(?P<attached>-?[0-9]{1,2}(?![0-9]))?
    | (?P<one>1)(?=\s*/)
    | (?P<mark>[()/*·⋅×∙•.-])
    )""",
    re.VERBOSE,
)


def _in_any_case(spelling: str) -> list[str]:
    return sorted(_BY_LOWER_CASE.get(spelling.lower().replace("μ", "µ"), ()))


def _misspelled(spelling: str) -> str | None:
    """Short names that differ by a letter are other units: a kvar is no kVA."""
    return nearest(spelling, [name for name in USUAL if len(name) > 4]) if len(spelling) > 4 else None


def _resolve(spelling: str) -> str:
    """As it is typed. A spelling that is no unit may have its letter case wrong, if only one unit is spelled so."""
    candidates = _in_any_case(spelling)
    if name := printed_name(spelling) or (len(spelling) > 1 and len(candidates) == 1 and candidates[0]):
        return name
    if advice := _UNCLEAR.get(spelling.lower()):
        raise UnitError(
            Message(
                "the unit {spelling} {advice}",
                "die Einheit {spelling} {advice}",
                spelling=quoted(spelling),
                advice=advice,
            )
        )
    hint = "mm" if spelling == "mn" else " or ".join(candidates) or _misspelled(spelling)
    raise UnitError(
        Message("unknown unit {spelling}", "unbekannte Einheit {spelling}", spelling=quoted(spelling))
        + (Message("; {hint} was perhaps meant", "; vielleicht ist {hint} gemeint", hint=hint) if hint else "")
    )


def _tokens(text: str) -> list[tuple[str, str]]:
    plain = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0], text).translate(_SUPERSCRIPTS)
    plain = re.sub(r"\s+(?:per|pro)\s+", "/", plain.replace("-^", "^-").replace("H₂O", "H2O")).strip()
    plain = re.sub(r"/ ?mK\b", "/(m K)", plain)  # W/mK is per metre and kelvin in every data sheet
    plain = re.sub(r"^(N/mm\^?2)\s*[*·⋅ ]\s*(m/(?:min|s))$", r"(\1) \2", plain)  # and so is this pv value
    tokens, position = [], 0
    while position < len(plain):
        match = _TOKEN.match(plain, position)
        if not match:
            raise UnitError(
                Message(
                    "{text} is not a unit; write it like N/mm^2 or 1/min",
                    "{text} ist keine Einheit; wie N/mm^2 oder 1/min schreiben",
                    text=quoted(text),
                )
            )
        tokens += [(kind, found.replace(" ", "")) for kind, found in match.groupdict().items() if found]
        position = match.end()
    return tokens


def _product(
    tokens: list[tuple[str, str]], text: str, resolve: Callable[[str], str], nested: bool
) -> list[tuple[str, Fraction]]:
    malformed = UnitError(
        Message(
            "{text} is not a unit; write it like N/mm^2 or 1/min",
            "{text} ist keine Einheit; wie N/mm^2 oder 1/min schreiben",
            text=quoted(text),
        )
    )
    factors: list[tuple[str, Fraction]] = []
    divide = divided = closed = False
    while tokens and not closed:
        kind, found = tokens.pop(0)
        if kind == "name" or found == "(":
            if divided and not divide:
                raise UnitError(
                    Message(
                        "{text} can be read in two ways; put the divisor in brackets",
                        "{text} hat zwei Lesarten; den Nenner in Klammern setzen",
                        text=quoted(text),
                    )
                )
            if found == "(":
                group, powered = _product(tokens, text, resolve, nested=True), 0
            else:
                group = [(name.lstrip("/"), Fraction(-1 if name[0] == "/" else 1)) for name in resolve(found).split()]
                powered = len(group) - 1  # kgm² is kg·m²
            if tokens and tokens[0][0] in ("exponent", "attached"):
                power = Fraction(re.sub(r"[\^*(){}\s]", "", tokens.pop(0)[1]))
                group[powered:] = [(name, exponent * power) for name, exponent in group[powered:]]
            factors += [(name, -exponent if divide else exponent) for name, exponent in group]
            divided, divide = divided or divide, False
        elif found == "/" and not divide:
            divide = True
        elif found == ")" and nested:
            closed = True
        elif kind not in ("mark", "one") or found in ("/", ")") or divide or (kind == "mark" and not factors):
            raise malformed
    if divide or nested != closed:
        raise malformed
    return factors


def read_factors(text: str, resolve: Callable[[str], str] = _resolve) -> Factors:
    """Each printed unit name with its exponent, in the order written."""
    if len(text) > LONGEST_UNIT:
        raise UnitError(Message("{text} is not a unit", "{text} ist keine Einheit", text=quoted(text)))
    if text.strip() in ("", "1", "-", "–"):
        return ()
    merged: dict[str, Fraction] = {}
    for name, exponent in _product(_tokens(text), text, resolve, nested=False):
        merged[name] = merged.get(name, Fraction(0)) + exponent
    if sum(map(abs, merged.values())) > 2 * _LARGEST_EXPONENT or any(
        abs(exponent) > _LARGEST_EXPONENT for exponent in merged.values()
    ):
        raise UnitError(
            Message(
                "{text} is not a unit: an exponent is too large",
                "{text} ist keine Einheit: ein Exponent ist zu groß",
                text=quoted(text),
            )
        )
    return tuple((name, exponent) for name, exponent in merged.items() if exponent)


def other_readings(text: str) -> Iterator[Factors]:
    """What the text would mean with other letter cases, for a place whose dimension can tell which is meant."""
    try:
        spellings = list(dict.fromkeys(found for kind, found in _tokens(text[:LONGEST_UNIT]) if kind == "name"))
        options = [dict.fromkeys(filter(None, [printed_name(one), *_in_any_case(one)])) for one in spellings]
        for names in islice(product(*options), _MOST_READINGS):
            yield read_factors(text, dict(zip(spellings, names, strict=True)).__getitem__)
    except UnitError:
        return
