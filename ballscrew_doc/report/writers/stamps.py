"""Formulas and plots, put into WeasyPrint's PDF ready drawn.

WeasyPrint lays out each letter of an SVG by itself, for a fifth of a dossier's time, although we know where each
belongs. So it gets a blank picture of the right size, and its `finisher` hook swaps that for the drawing.
"""

import hashlib
import io
from functools import cache, partial
from typing import Any

from ...design.files.pictures import Picture
from ...typeset import fonts
from ...typeset.drawing import Drawing
from ...typeset.pdf_drawing import FONT_NAME, art_operators, letters_of, marks_of, text_operators
from ...typeset.svg import Lines

_TO_UNICODE = """\
/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


@cache
def _blank_jpeg() -> bytes:
    from PIL import Image

    Image.new("L", (1, 1), 255).save(buffer := io.BytesIO(), "JPEG", optimize=True)
    return buffer.getvalue()


class Stamps:
    def __init__(self) -> None:
        self._by_blank: dict[bytes, Lines | Drawing] = {}
        self._letters: set[str] = set()

    def blank_for(self, art: Lines | Drawing) -> Picture | None:
        """None if a letter is not in the math font."""
        letters = letters_of(marks_of(art))
        if not all(ord(letter) in fonts.coverage(fonts.MATH) for letter in letters):
            return None
        # A JPEG enters a PDF byte for byte, so it is known again by the number in its comment.
        comment = b"\xff\xfe\x00\x10stamp %08d" % len(self._by_blank)
        blank = _blank_jpeg()[:2] + comment + _blank_jpeg()[2:]
        self._by_blank[blank] = art
        self._letters |= letters
        return Picture("image/jpeg", blank)

    def put_into(self, pdf: Any) -> None:
        """`pdf` is a pydyf.PDF."""
        import pydyf

        if not self._by_blank:
            return
        codes = {letter: code for code, letter in enumerate(sorted(self._letters), 1)}
        resources = pydyf.Dictionary({"Font": pydyf.Dictionary({FONT_NAME: _add_font(pdf, codes)})})
        for stream in list(pdf.objects):
            if not isinstance(stream, pydyf.Stream) or stream.extra.get("Filter") != "/DCTDecode":
                continue
            if art := self._by_blank.get(getattr(stream.stream[0], "data", stream.stream[0])):
                form = {"Type": "/XObject", "Subtype": "/Form", "BBox": pydyf.Array([0, 0, art.width, art.height])}
                operators = "\n".join(art_operators(art, partial(text_operators, codes))).encode()
                pdf.add_object(drawn := pydyf.Stream([operators], {**form, "Resources": resources}, compress=True))
                # A picture fills the unit square, with y upwards. The letters stand in a form of their own, since
                # PDFium, which Chrome uses, takes those that are narrow against the unit square for no text.
                stream.stream = [b"/Art Do"]
                stream.extra = {
                    **form,
                    "Matrix": f"[{1 / art.width:.10f} 0 0 {-1 / art.height:.10f} 0 1]",
                    "Resources": pydyf.Dictionary({"XObject": pydyf.Dictionary({"Art": drawn.reference})}),
                }


def _add_font(pdf: Any, codes: dict[str, int]) -> Any:
    import pydyf

    def added(item: Any) -> Any:
        pdf.add_object(item)
        return item.reference

    def stream(data: bytes, **extra: object) -> Any:
        return added(pydyf.Stream([data], extra, compress=True))

    def font_part(kind: str, **entries: object) -> Any:
        return added(pydyf.Dictionary({"Type": kind, **entries}))

    letters = "".join(codes)
    file, glyph_numbers = fonts.truetype_subset(letters)
    tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(letters.encode()).digest()[:6])
    name = f"/{tag}+STIXTwoMath-Regular"
    meanings = (f"1 beginbfchar <{code:04x}> <{c.encode('utf-16-be').hex()}> endbfchar" for c, code in codes.items())
    descriptor = font_part(
        "/FontDescriptor", FontName=name, Flags=4, FontBBox=pydyf.Array([0, -238, 1000, 762]), ItalicAngle=0,
        Ascent=762, Descent=-238, CapHeight=657, StemV=80, FontFile2=stream(file, Length1=len(file)),
    )  # fmt: skip
    identity = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
    glyphs = font_part(
        "/Font",
        Subtype="/CIDFontType2",
        BaseFont=name,
        CIDSystemInfo=pydyf.Dictionary(identity),
        CIDToGIDMap=stream(b"".join(number.to_bytes(2) for number in (0, *glyph_numbers))),
        W=pydyf.Array([1, pydyf.Array([round(1000 * fonts.extent(letter).width) for letter in letters])]),
        FontDescriptor=descriptor,
    )
    return font_part(
        "/Font",
        Subtype="/Type0",
        BaseFont=name,
        Encoding="/Identity-H",
        DescendantFonts=pydyf.Array([glyphs]),
        ToUnicode=stream(_TO_UNICODE.format("\n".join(meanings)).encode()),
    )
