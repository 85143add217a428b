"""The three places of the title block that people sign in their own PDF program."""

import io
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from .templating import words_in

NAMES = ("prepared", "checked", "approved")
_FIRST_PAGES = 4  # a long title block may leave page one
_ABOVE, _BELOW, _GAP = 21.5, 3.0, 8.0  # in points, from the baseline of the words under each dotted line


@dataclass(frozen=True)
class Cell:
    page: int
    area: tuple[float, float, float, float]  # left, bottom, right and top


def signature_cells(data: bytes, language: str, first_page: int = 0) -> list[Cell]:
    """Found by the words that stand in each, so they do not depend on the engine or on a user's template."""
    import pypdfium2

    with closing(pypdfium2.PdfDocument(data)) as document:
        for number in range(first_page, min(len(document), first_page + _FIRST_PAGES)):
            text, lines = document[number].get_textpage(), dict[int, list[tuple[float, float]]]()
            searcher = text.search(words_in(language)["signature"], match_case=True)
            while found := searcher.get_next():
                left, bottom, _, _ = text.get_charbox(found[0])
                lines.setdefault(round(bottom), []).append((left, bottom))
            if places := sorted(next((line for line in reversed(lines.values()) if len(line) == len(NAMES)), [])):
                width = places[1][0] - places[0][0] - _GAP
                return [Cell(number, (x - 1, y - _BELOW, x + width, y + _ABOVE)) for x, y in places]
    return []


def with_signature_fields(data: bytes, language: str) -> bytes:
    """The file stays PDF/A-3b, which demands an appearance even of an empty field."""
    from pypdf import PdfWriter
    from pypdf.generic import (
        ArrayObject,
        DecodedStreamObject,
        DictionaryObject,
        FloatObject,
        NameObject,
        NumberObject,
        TextStringObject,
    )

    def dictionary(**entries: Any) -> Any:
        return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})

    def numbers(*values: float) -> Any:
        return ArrayObject(FloatObject(round(value, 2)) for value in values)

    if not (cells := signature_cells(data, language)):
        return data
    data += b"\n" * (not data.endswith(b"\n"))  # Typst's file has no last line end, and each object must start a line
    writer, fields = PdfWriter(io.BytesIO(data), incremental=True), ArrayObject()
    for name, cell in zip(NAMES, cells, strict=True):
        left, bottom, right, top = cell.area
        blank = DecodedStreamObject()
        blank.update(
            dictionary(
                Type=NameObject("/XObject"),
                Subtype=NameObject("/Form"),
                BBox=numbers(0, 0, right - left, top - bottom),
                Resources=dictionary(),
            )
        )
        widget = dictionary(
            Type=NameObject("/Annot"),
            Subtype=NameObject("/Widget"),
            FT=NameObject("/Sig"),
            T=TextStringObject(name),
            Rect=numbers(*cell.area),
            F=NumberObject(4),  # it is printed
            AP=dictionary(N=writer._add_object(blank)),
        )
        fields.append(writer.add_annotation(cell.page, widget).indirect_reference)
    writer.root_object[NameObject("/AcroForm")] = writer._add_object(dictionary(Fields=fields))
    writer.write(buffer := io.BytesIO())
    return buffer.getvalue()
