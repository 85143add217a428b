"""A strict reader of unit text. pint's own would take "Nm" for a textile unit and evaluate any arithmetic."""

import re
from fractions import Fraction

from .errors import UnitError, nearest, quoted

Factors = tuple[tuple[str, Fraction], ...]

LONGEST_UNIT = 60
_LARGEST_EXPONENT = 12

# The printed name, then its other spellings.
_SPELLINGS = """
m meter meters metre metres | mm millimeter millimeters millimetre millimetres | cm | dm | km | nm
µm um μm micron microns micrometer micrometre mikrometer | in inch inches zoll " ″ ” “ '' | ft foot feet | thou mil
µin uin μin | mi mile miles | l L liter litre | ml mL | g | kg kilogram | t tonne
lb lbs pound pounds | lbm | oz ounce ounces
s S sec secs second seconds sek sekunde sekunden | ms msec | µs us μs | min mins minute minutes minuten
h H hr hrs hour hours std stunde stunden | d day days tag tage
N n newton newtons | mN | daN | kN kilonewton | MN | kgf | kp | tf | lbf | ozf | kip kips
Pa | mPa | kPa | MPa | GPa | bar | mbar | psi | ksi | Mpsi | J | kJ | W | mW | kW | MW | hp | PS | A | mA | V | kV
Ω ohm Ω | K kelvin | °C degC ℃ ºC | °F degF ℉ ºF | ° deg degree degrees grad º ˚ | rad radian radians | mrad
arcmin | arcsec | % percent prozent pct | ‰ | ppm | Mio million millions millionen
rev revs revolution revolutions U r umdr umdrehung umdrehungen turn turns tr
cycles cycle zyklen zyklus | strokes stroke hübe huebe hub
TPI | rpm upm | Hz hertz | kHz
"""
_COMPOUNDS = {
    "Nm": "N m", "NM": "N m",
    "Nmm": "N mm", "Ncm": "N cm", "kNm": "kN m", "daNm": "daN m", "mNm": "mN m", "kpm": "kp m",
    "kpcm": "kp cm", "kgfm": "kgf m", "kgfcm": "kgf cm", "kgfmm": "kgf mm", "kgm": "kg m", "kgcm": "kg cm",
    "kgmm": "kg mm", "gcm": "g cm", "Ws": "W s", "Wh": "W h", "kWh": "kW h", "Ns": "N s", "Pas": "Pa s",
    "inlb": "in lb", "inlbs": "in lb", "ftlb": "ft lb", "ftlbs": "ft lb", "ozin": "oz in",
    "inoz": "in oz", "lbin": "lb in", "lbft": "lb ft",
    "lbfin": "lbf in", "lbfft": "lbf ft", "Mrev": "Mio rev", "rps": "rev /s", "ipm": "in /min", "ips": "in /s",
}  # fmt: skip
_NAMES = {
    spelling: words[0] for group in re.split(r"[|\n]", _SPELLINGS) if (words := group.split()) for spelling in words
} | _COMPOUNDS

_BY_LOWER_CASE: dict[str, set[str]] = {}
for _spelling, _name in _NAMES.items():
    _BY_LOWER_CASE.setdefault(_spelling.lower(), set()).add(_name)
_BY_LOWER_CASE["mpa"] = {"MPa"}

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_TOKEN = re.compile(
    r"""\s*(?:
      (?P<exponent>(?:\^|\*\*)\s*(?:[({]\s*[-+]?[0-9]{1,3}(?:\s*/\s*[1-9][0-9]?|\.[0-9]{1,4})?\s*[)}]
                                   |[-+]?[0-9]{1,3}(?:\.[0-9]{1,4})?))
    | (?P<name>(?:°\s?[CF]\b|[^\W\d_]+|''|["″”“°˚%‰℃℉]))(?P<attached>-?[0-9]{1,2}(?![0-9]))?
    | (?P<one>1)(?=\s*/)
    | (?P<mark>[()/*·⋅×∙•.-])
    )""",
    re.VERBOSE,
)


def _resolve(spelling: str) -> list[str]:
    spelling = spelling.replace(" ", "")
    if spelling in _NAMES:
        return _NAMES[spelling].split()
    candidates = _BY_LOWER_CASE.get(spelling.lower(), set())
    if len(spelling) > 1 and len(candidates) == 1:
        return next(iter(candidates)).split()
    hint = "mm" if spelling == "mn" else " or ".join(sorted(candidates)) or nearest(spelling, _NAMES)
    raise UnitError(f"unknown unit {quoted(spelling)}" + (f"; {hint} was perhaps meant" if hint else ""))


def _tokens(text: str) -> list[tuple[str, str]]:
    plain = re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0], text).translate(_SUPERSCRIPTS)
    plain = re.sub(r"\s+(?:per|pro)\s+", "/", plain.replace("-^", "^-")).strip()
    tokens, position = [], 0
    while position < len(plain):
        match = _TOKEN.match(plain, position)
        if not match:
            raise UnitError(f"{quoted(text)} is not a unit; write it like N/mm^2 or 1/min")
        tokens += [(kind, found) for kind, found in match.groupdict().items() if found]
        position = match.end()
    return tokens


def _product(tokens: list[tuple[str, str]], text: str, nested: bool) -> list[tuple[str, Fraction]]:
    malformed = UnitError(f"{quoted(text)} is not a unit; write it like N/mm^2 or 1/min")
    factors: list[tuple[str, Fraction]] = []
    divide = divided = closed = False
    while tokens and not closed:
        kind, found = tokens.pop(0)
        if kind == "name" or found == "(":
            if divided and not divide:
                raise UnitError(f"{quoted(text)} can be read in two ways; put the divisor in brackets")
            if found == "(":
                group, powered = _product(tokens, text, nested=True), 0
            else:
                group = [(name.lstrip("/"), Fraction(-1 if name[0] == "/" else 1)) for name in _resolve(found)]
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


def read_factors(text: str) -> Factors:
    """Each printed unit name with its exponent, in the order written."""
    if len(text) > LONGEST_UNIT:
        raise UnitError(f"{quoted(text)} is not a unit")
    if text.strip() in ("", "1", "-", "–"):
        return ()
    merged: dict[str, Fraction] = {}
    for name, exponent in _product(_tokens(text), text, nested=False):
        merged[name] = merged.get(name, Fraction(0)) + exponent
    if sum(map(abs, merged.values())) > 2 * _LARGEST_EXPONENT or any(
        abs(exponent) > _LARGEST_EXPONENT for exponent in merged.values()
    ):
        raise UnitError(f"{quoted(text)} is not a unit: an exponent is too large")
    return tuple((name, exponent) for name, exponent in merged.items() if exponent)
