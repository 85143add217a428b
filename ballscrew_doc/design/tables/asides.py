"""Warnings for words beside a table's numbers that say how those are meant. No such word is obeyed."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ...core.units.unit import unit
from ...core.words.text import Text
from .headers import Heading, is_unit
from .rows import Row, row_text, starts_as_number
from .shapes import Sample

_UNIT_IN_WORDS = re.compile(r"(?:^|\bin\s+|[(\[]|[:=]\s*)([^\s()\[\]:=,;]{2,12}?)(?=\s*(?:[)\],;!]|\.?$))")
_ALSO_A_WORD = {"min", "in", "mil", "ma", "ton", "day", "tag", "hour", "week", "year", "second", "turn", "rev", "pt"}
_SCALES = re.compile(
    r"(?i)(?:scal(?:e|ing)(?:.?factor)?|multiplier|gain|skalierung(?:sfaktor)?|^\W*fa[ck]tor)"
    r"[\s:=x×]*([0-9]{1,12}(?:[.,][0-9]{1,12})?(?:e-?[0-9]{1,2})?)"
)
_REPEATS = re.compile(
    r"\(\s*[x×]\s?[0-9]+\s*\)|[^\W\d]\s×\s?[0-9]+"
    r"|(?<![\w.,])(?:[2-9]|[1-9][0-9]+)\s?-?(?:[x×]|times|[Mm]al|reps|repeats)(?!\w|\s*[0-9])"
)

_OTHER_UNIT = Text(
    "{file}: row {row} says {unit}, but “{column}” was read in the header's unit. Write a unit in the header or in the "
    "cell of its number.",
    "{file}: Zeile {row} nennt {unit}; „{column}“ ist aber in der Einheit der Kopfzeile gelesen. Einheiten in die "
    "Kopfzeile oder in die Zelle ihrer Zahl schreiben.",
)
_SCALED = Text(
    "{file}: the factor in row {row} (“{text}”) was not applied; the numbers were read as they stand.",
    "{file}: Der Faktor in Zeile {row} („{text}“) ist nicht angewendet; die Zahlen gelten, wie sie dastehen.",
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


def of_other_units(file: str, samples: Iterable[Sample], numeric: Sequence[Heading]) -> Iterator[Text]:
    """The first unit that stands without a number, is in no header, and would fit a column."""
    read = {found: unit(found.unit_text) for found in numeric if found.has_unit and is_unit(found.unit_text)}
    for number, text in _texts(samples):
        for word in _UNIT_IN_WORDS.findall(text):
            if word.lower() in _ALSO_A_WORD or starts_as_number(word) or not is_unit(word) or not unit(word).factors:
                continue
            fitting = [found for found, own in read.items() if own.factors and own.accepts(unit(word))]
            if fitting and all(abs(unit(word).si_factor_for(read[f]) / read[f].scale - 1) > 1e-9 for f in fitting):
                yield _OTHER_UNIT(file=file, row=number, unit=word, column=fitting[0].typed)
                return


def of_factors(file: str, preamble: Iterable[tuple[int, Row]]) -> Iterator[Text]:
    for number, row in preamble:
        if (found := _SCALES.search(row_text(row))) and float(found[1].replace(",", ".")) != 1:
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


def of_repeats(place: str, texts: Iterable[str]) -> Iterator[Text]:
    if text := next((text for text in texts if _REPEATS.search(text[:300])), None):
        yield _ONCE(place=place, text=" ".join(text.split())[:40])
