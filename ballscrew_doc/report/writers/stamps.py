"""Formulas and plots, put into WeasyPrint's PDF ready drawn.

WeasyPrint lays out each letter of an SVG by itself, for a fifth of a dossier's time, although we know where each
belongs. So it gets a blank picture of the right size, and its `finisher` hook swaps that for the drawing.
"""

import hashlib
import io
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from ...design.files.pictures import Picture
from ...typeset import fonts
from ...typeset.drawing import Drawing, Label
from ...typeset.pdf_drawing import FONT_NAME, drawing_operators, letters_of, marks_operators
from ...typeset.svg import Lines, label_marks

_TO_UNICODE = """\
/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


@dataclass(frozen=True)
class _Stamp:
    width: float
    height: float
    operators: Callable[[dict[str, int]], Iterable[str]]


@cache
def _blank_jpeg() -> bytes:
    from PIL import Image

    Image.new("L", (1, 1), 255).save(buffer := io.BytesIO(), "JPEG", optimize=True)
    return buffer.getvalue()


class Stamps:
    def __init__(self) -> None:
        self._by_blank: dict[bytes, _Stamp] = {}
        self._letters: set[str] = set()

    def blank_for(self, art: Lines | Drawing) -> Picture | None:
        """None if a letter is not in the math font."""
        if isinstance(art, Lines):
            letters, operators = letters_of(art.marks), partial(marks_operators, art.marks)
        else:
            letters = letters_of(mark for item in art.items if isinstance(item, Label) for mark in label_marks(item))
            operators = partial(drawing_operators, art)
        if not all(ord(letter) in fonts.coverage(fonts.MATH) for letter in letters):
            return None
        # A JPEG enters a PDF byte for byte, so it is known again by the number in its comment.
        comment = b"\xff\xfe\x00\x10stamp %08d" % len(self._by_blank)
        blank = _blank_jpeg()[:2] + comment + _blank_jpeg()[2:]
        self._by_blank[blank] = _Stamp(art.width, art.height, operators)
        self._letters |= letters
        return Picture("image/jpeg", blank)

    def put_into(self, pdf: Any) -> None:
        """`pdf` is a pydyf.PDF."""
        import pydyf

        if not self._by_blank:
            return
        codes = {letter: code for code, letter in enumerate(sorted(self._letters), 1)}
        resources = pydyf.Dictionary({"Font": pydyf.Dictionary({FONT_NAME: _add_font(pdf, codes)})})
        for stream in pdf.objects:
            if not isinstance(stream, pydyf.Stream) or stream.extra.get("Filter") != "/DCTDecode":
                continue
            if stamp := self._by_blank.get(getattr(stream.stream[0], "data", stream.stream[0])):
                stream.stream, stream.compress = ["\n".join(stamp.operators(codes)).encode()], True
                stream.extra = {
                    "Type": "/XObject",
                    "Subtype": "/Form",
                    "BBox": pydyf.Array([0, 0, stamp.width, stamp.height]),
                    # A picture fills the unit square, with y upwards.
                    "Matrix": f"[{1 / stamp.width:.10f} 0 0 {-1 / stamp.height:.10f} 0 1]",
                    "Resources": resources,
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
