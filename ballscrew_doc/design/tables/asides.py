"""Warnings for words beside a table's numbers that say how those are meant. No such word is obeyed."""

import re
from collections.abc import Iterable, Iterator

from ...core.words.text import Text
from .rows import Row, row_text, starts_as_number
from .shapes import Sample

_SCALES = re.compile(
    r"(?i)(?:scal(?:e|ing)(?:.?factor)?|1 ?(?:div|digit|count) ?=|"
    r"multiplier|gain|attenuation|skalierung(?:sfaktor)?|^\W*fa[ck]tor)"
    r"[\s:=x×]*([0-9]{1,12}(?:[.,][0-9]{1,12})?(?:e-?[0-9]{1,2})?)"
)
_REPEATS = re.compile(
    r"\(\s*[x×]\s?[0-9]+\s*\)|[^\W\d]\s×\s?[0-9]+"
    r"|(?<![\w.,])(?:[2-9]|[1-9][0-9]+)\s?-?"
    r"(?:[x×]|times|[Mm]al|reps|repeats|(?:per|pro|je) (?:cycle|Zyklus))(?!\w|\s*[0-9])"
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
