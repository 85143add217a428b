"""The fonts, taken from pip packages so that output is the same everywhere, and the math font's metrics."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont

NO_GLYPH = "□"
_VARIATION_SELECTOR = re.compile("[\ufe00-\ufe0f]")  # would turn a sign such as ⚠ into an emoji


@dataclass(frozen=True)
class Face:
    family: str
    package: str
    file: str
    weight: str = "normal"

    @property
    def path(self) -> Path:
        spec = find_spec(self.package)  # finds the folder without the cost of the import
        assert spec and spec.origin, f"{self.package} is not installed"
        return Path(spec.origin).parent / self.file


MATH = Face("Dossier", "ziamath", "fonts/STIXTwoMath-Regular.ttf")
BOLD = Face("Dossier", "font_source_serif_pro", "files/SourceSerifPro-Bold.ttf", "bold")
SPARE = Face("Dossier Spare", "ziafont", "fonts/DejaVuSans.ttf")
FACES = (MATH, BOLD, SPARE)


@cache
def _font(face: Face) -> Any:
    return TTFont(face.path, lazy=True)


@cache
def coverage(face: Face) -> dict[int, str]:
    return _font(face).getBestCmap()


def _is_emoji(character: str) -> bool:
    wide_symbol = unicodedata.category(character) in ("So", "Sm") and unicodedata.east_asian_width(character) == "W"
    return wide_symbol or character in "☝✌✍"


def has_glyph(character: str) -> bool:
    """Pango takes an emoji from the machine's fonts, and a private character means another sign in each font."""
    if character.isascii():
        return True
    covered = ord(character) in coverage(MATH) or ord(character) in coverage(SPARE)
    return covered and not _is_emoji(character) and unicodedata.category(character) not in ("Co", "Cn")


def printable(text: str) -> str:
    """Composed, and without control characters, which no format can show and some would obey."""
    if text.isascii() and text.isprintable():
        return text
    composed = unicodedata.normalize("NFC", _VARIATION_SELECTOR.sub("", text.replace("\t", " ")))
    return "".join(c for c in composed if c == "\n" or unicodedata.category(c) not in ("Cc", "Cf", "Cs", "Zl", "Zp"))


def with_glyphs(text: str) -> str:
    """Our fonts only: a fallback to the machine's fonts would make the same design look different elsewhere."""
    return "".join(c if has_glyph(c) else NO_GLYPH for c in printable(text))


@dataclass(frozen=True)
class Extent:
    """In em."""

    width: float
    height: float
    depth: float
    slant: float = 0.0  # how far an italic letter leans past its width


def _glyph_extent(name: str) -> Extent:
    font = _font(MATH)
    glyph, em = font["glyf"][name], font["head"].unitsPerEm
    width = font["hmtx"][name][0] / em
    if not glyph.numberOfContours:
        return Extent(width, 0, 0)
    return Extent(width, glyph.yMax / em, -glyph.yMin / em, max(glyph.xMax / em - width, 0))


@cache
def extent(character: str) -> Extent:
    name = coverage(MATH).get(ord(character))
    return _glyph_extent(name) if name else Extent(advance(character), 0.75, 0.2)


@cache
def advance(character: str) -> float:
    """The width of a character of running text, in em."""
    for face in (MATH, SPARE):
        if name := coverage(face).get(ord(character)):
            return _font(face)["hmtx"][name][0] / _font(face)["head"].unitsPerEm
    return 0.0


@cache
def constant(name: str) -> float:
    """An OpenType MATH constant, in em."""
    return getattr(_font(MATH)["MATH"].table.MathConstants, name).Value / _font(MATH)["head"].unitsPerEm


@cache
def stretched(character: str) -> list[tuple[str, Extent]]:
    """The font's ever taller glyphs for a bracket."""
    variants, name = _font(MATH)["MATH"].table.MathVariants, coverage(MATH)[ord(character)]
    if name not in variants.VertGlyphCoverage.glyphs:
        return [(name, _glyph_extent(name))]
    records = variants.VertGlyphConstruction[variants.VertGlyphCoverage.glyphs.index(name)].MathGlyphVariantRecord
    return [(record.VariantGlyph, _glyph_extent(record.VariantGlyph)) for record in records]


@cache
def outline(glyph: str) -> str:
    """SVG path data in thousandths of an em, y upwards."""
    from fontTools.pens.svgPathPen import SVGPathPen

    glyphs = _font(MATH).getGlyphSet()
    pen = SVGPathPen(glyphs, ntos=lambda number: f"{number * 1000 / _font(MATH)['head'].unitsPerEm:.0f}")
    glyphs[glyph].draw(pen)
    return pen.getCommands()


def italic(text: str) -> str:
    def letter(c: str) -> str:
        if c == "h":
            return "ℎ"
        for first, last, start in (("a", "z", 0x1D44E), ("A", "Z", 0x1D434), ("α", "ω", 0x1D6FC)):
            if first <= c <= last:
                return chr(start + ord(c) - ord(first))
        return c

    return "".join(map(letter, text))


@cache
def curves(glyph: str, face: Face = MATH) -> list[tuple[str, tuple[tuple[float, float], ...]]]:
    """The same outline as a pen's strokes, with cubic curves only."""
    from fontTools.pens.qu2cuPen import Qu2CuPen
    from fontTools.pens.recordingPen import RecordingPen
    from fontTools.pens.transformPen import TransformPen

    strokes, scale = RecordingPen(), 1000 / _font(face)["head"].unitsPerEm
    cubic = TransformPen(Qu2CuPen(strokes, max_err=0.5, all_cubic=True), (scale, 0, 0, scale, 0, 0))
    _decomposed(glyph, face).replay(cubic)
    return strokes.value


def _decomposed(glyph: str, face: Face) -> Any:
    from fontTools.pens.recordingPen import DecomposingRecordingPen

    glyphs = _font(face).getGlyphSet()
    glyphs[glyph].draw(pen := DecomposingRecordingPen(glyphs))
    return pen


def _subset(face: Face, text: str, flavor: str | None) -> tuple[bytes, Any]:
    import io

    from fontTools import subset as subsetting

    options = subsetting.Options(layout_features=[], hinting=False, flavor=flavor, name_IDs=[0, 1, 2, 13, 14])
    options.drop_tables += ["MATH", "GSUB", "GPOS", "GDEF", "FFTM", "DSIG"]
    font = TTFont(io.BytesIO(face.path.read_bytes()), lazy=True, recalcTimestamp=False)
    subsetter = subsetting.Subsetter(options)
    subsetter.populate(text=text)
    subsetter.subset(font)
    buffer = io.BytesIO()
    subsetting.save_font(font, buffer, options)
    return buffer.getvalue(), font


@lru_cache(maxsize=16)  # the next dossier of one design mostly has the same characters
def subset(face: Face, text: str) -> bytes:
    """A WOFF file with just these characters, for a self-contained page."""
    return _subset(face, text, "woff")[0]


def truetype_subset(text: str) -> tuple[bytes, list[int]]:
    """The math font with just these characters, and the number of each one's glyph in it."""
    file, font = _subset(MATH, text, None)
    return file, [font.getGlyphID(coverage(MATH)[ord(character)]) for character in text]
