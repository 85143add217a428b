"""Warnings for words beside a table's numbers that say how those are meant. No such word is obeyed."""

import re
from collections.abc import Iterable, Iterator

from ...core.words.text import Text
from .headers import Heading
from .rows import Row, row_text, starts_as_number
from .shapes import Sample

_ONE = r"[-+]?[0-9]{1,12}(?:[.,][0-9]{1,12})?(?:[eE][-+]?[0-9]{1,2})?(?![0-9])"
_NUMBERS = rf"[\s:=x×]*((?:{_ONE} ?)+)"  # one, or one for each channel
_SCALES = re.compile(
    r"(?i)(?:scal(?:e|ing)(?:.?factors?)?|1 ?(?:div|digit|count) ?=|multiplier|gain|attenuation|^\W*fa[ck]tor"
    rf"|load.?factor|lastfaktor|skalierung(?:sfaktor)?|[^\W\d] (?=[x×] ?10+\b)){_NUMBERS}"
)
_SHIFTS = re.compile(rf"(?i)\b(?:offset|tare|tara)\b(?: ?[(\[]\w+[)\]])?{_NUMBERS}")
_A_SWITCH = re.compile(r"(?i)a[ck]tiv|enabl|^on\b|^used?\b|includ|valid|gültig|verwend|berücks")
_OFF = {"no", "n", "false", "off", "nein", "falsch", "aus"}
_SWITCHED_OFF = re.compile(r"(?i)\b(?:inactive|disabled|deleted|obsolete|not used|inaktiv|entfällt|gestrichen)\b")
_CLIPPED = re.compile(
    r"(?i)over.?(?:range|flow)|out.of.range|clipp|saturat|übersteuer|"
    r"^[-+]?(?:clip|over|overload|ov[lf]d?|ol|überlast)$"
)
_REPEATS = re.compile(
    r"\btwice\b|\bzweimal\b|\(\s*[x×]\s?[0-9]+\s*\)"
    r"|(?:^|[^\W\d]\s)(?<!\bto )(?<!\bat )(?<!\bauf )(?<!\bnach )[x×]\s?(?:[2-9]|[1-9][0-9]+)(?![\w.,]| ?mm)"
    r"|(?<![\w.,])(?:[2-9]|[1-9][0-9]+)\s?-?"
    r"(?:[x×]|times|[Mm]al|reps|repeats|holes|strokes|pecks|Bohrungen|Hübe|(?:per|pro|je) (?:cycle|Zyklus|part|Teil))"
    r"(?!\w|\s*[MØ]?[0-9])"
)

_OFF_BUT_READ = Text(
    "{file}: row {row} is marked “{text}” in the column “{column}”, but was read all the same.",
    "{file}: Zeile {row} ist in der Spalte „{column}“ mit „{text}“ markiert, wurde aber dennoch gelesen.",
)
_BEYOND_THE_RANGE = Text(
    "{file}: row {row} says “{text}”. If the instrument was beyond its range, the true values are larger.",
    "{file}: Zeile {row} nennt „{text}“. War das Messgerät übersteuert, sind die wahren Werte größer.",
)
_SCALED = Text(
    "{file}: the factor or offset in row {row} (“{text}”) was not applied; the numbers were read as they stand.",
    "{file}: Faktor oder Offset in Zeile {row} („{text}“) ist nicht angewendet; es gelten die Zahlen selbst.",
)
_SWALLOWED = Text(
    "{file}: a quote in row {row} runs into the next row, and the numbers within it were not read. Remove the quotes.",
    "{file}: Ein Anführungszeichen in Zeile {row} reicht in die nächste; die Zahlen darin sind nicht gelesen. Die "
    "Anführungszeichen entfernen.",
)
_SIGNS = Text(
    "{file}: the signs in the column “{column}” are not used. Write each in front of its number.",
    "{file}: Die Vorzeichen in der Spalte „{column}“ werden nicht verwendet. Jedes vor seine Zahl schreiben.",
)
_ONCE = Text(
    "{place}: “{text}” speaks of repeats, but counts once. List each repeat, or give the time or way of all.",
    "{place}: „{text}“ nennt Wiederholungen, zählt aber einmal. Jede aufführen oder Dauer oder Weg aller angeben.",
)


def _texts(samples: Iterable[Sample]) -> Iterator[tuple[int, str]]:
    return ((number, cell.strip()[:300]) for number, cell in samples if isinstance(cell, str))


def of_factors(file: str, preamble: Iterable[tuple[int, Row]]) -> Iterator[Text]:
    for number, row in preamble:
        found = [(pattern.search(row_text(row, 300)), neutral) for pattern, neutral in ((_SCALES, 1), (_SHIFTS, 0))]
        channels = [(size, neutral) for one, neutral in found if one for size in re.findall(_ONE, one[1])]
        if any(float(size.replace(",", ".")) != neutral for size, neutral in channels):
            yield _SCALED(file=file, row=number, text=row_text(row))
            return


def of_swallowed_rows(file: str, samples: Iterable[Sample], delimiter: str, width: int) -> Iterator[Text]:
    """Two ditto marks, one below the other, make one quoted cell of all that lies between them."""
    for number, cell in samples:
        if delimiter and isinstance(cell, str) and "\n" in cell:
            parts = re.split(f"[{re.escape(delimiter)}\n]", cell)
            if cell.count(delimiter) >= width - 1 and any(map(starts_as_number, parts[1:])):
                yield _SWALLOWED(file=file, row=number)
                return


def of_signs(file: str, column: str, samples: Iterable[Sample]) -> Iterator[Text]:
    if {text.replace("−", "-") for _, text in _texts(samples)} - {""} == {"+", "-"}:
        yield _SIGNS(file=file, column=column)


def of_states(file: str, column: Heading, samples: Iterable[Sample]) -> Iterator[Text]:
    """The first cell that takes its row out, or that tells of a measurement beyond the range."""
    for number, text in _texts(samples):
        if (_A_SWITCH.search(column.typed) and text.lower() in _OFF) or _SWITCHED_OFF.search(text):
            yield _OFF_BUT_READ(file=file, row=number, text=text[:40], column=column.typed or f"#{column.position + 1}")
            return
        if not column.name and _CLIPPED.search(text):
            yield _BEYOND_THE_RANGE(file=file, row=number, text=text[:40])
            return


def of_repeats(place: str, texts: Iterable[str]) -> Iterator[Text]:
    if text := next((text for text in texts if _REPEATS.search(text[:300])), None):
        yield _ONCE(place=place, text=" ".join(text.split())[:40])
