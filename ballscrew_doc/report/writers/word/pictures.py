"""Plots and SVG files as PNG, which every version of Word shows."""

import io
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from PIL import Image

from ....core.errors import BallscrewError
from ....core.message import Message
from ....design.files.pictures import Picture
from ....typeset import fonts, svg
from ....typeset.drawing import Drawing
from ...document import TEXT_WIDTH

_PIXELS_PER_INCH, _TALLEST = 220, 400.0
_FAMILIES = ("STIX Two Math", "DejaVu Sans")
_PAGES = """#set page(width: auto, height: auto, margin: 0pt)
#for number in range({count}) {{
  page(context {{
    let file = str(number) + ".svg"
    let own = measure(image(file))
    image(file, width: own.width * calc.min(1, {width}pt / own.width, {height}pt / own.height))
  }})
}}"""


class Bitmap(NamedTuple):
    data: bytes
    width: float  # in points
    height: float


def _sized(data: bytes, pixels_per_inch: float) -> Bitmap:
    width, height = (72 * pixels / pixels_per_inch for pixels in Image.open(io.BytesIO(data)).size)
    factor = min(1, TEXT_WIDTH / width, _TALLEST / height)
    return Bitmap(data, factor * width, factor * height)


def _drawn(sources: Sequence[bytes]) -> list[bytes]:
    import typst

    files = {f"{number}.svg": data for number, data in enumerate(sources)}
    files |= {face.path.name: face.path.read_bytes() for face in fonts.FACES}
    files["pages.typ"] = _PAGES.format(count=len(sources), width=TEXT_WIDTH, height=_TALLEST).encode()
    with tempfile.TemporaryDirectory() as root:  # Typst reads nothing outside it
        for name, content in files.items():
            Path(root, name).write_bytes(content)
        own_fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[root])
        try:
            compiler = typst.Compiler(str(Path(root, "pages.typ")), root, own_fonts, ignore_system_fonts=True)
            pages = compiler.compile(format="png", ppi=_PIXELS_PER_INCH)
        except typst.TypstError as error:
            raise BallscrewError(
                Message(
                    "a picture could not be drawn for Word: {message}",
                    "ein Bild ließ sich für Word nicht zeichnen: {message}",
                    message=error.message[:300],
                )
            ) from None
    return pages if isinstance(pages, list) else [pages or b""]


def _as_svg(art: Drawing | Picture) -> bytes | None:
    if isinstance(art, Drawing):
        return svg.drawing_svg(art, "", ", ".join(_FAMILIES)).encode()
    return art.in_fonts(*_FAMILIES).data if art.media_type == "image/svg+xml" else None


def _as_word_reads_it(picture: Picture) -> bytes:
    """python-docx knows a JPEG only by a header that some cameras leave out."""
    if picture.media_type == "image/png" or picture.data[6:10] == b"JFIF":
        return picture.data
    Image.open(io.BytesIO(picture.data)).convert("RGB").save(buffer := io.BytesIO(), "JPEG", quality=92)
    return buffer.getvalue()


def bitmaps(arts: Sequence[Drawing | Picture]) -> list[Bitmap]:
    sources = [*map(_as_svg, arts)]
    drawn = iter(_drawn([one for one in sources if one]) if any(sources) else ())
    return [
        _sized(_as_word_reads_it(art), 96)
        if isinstance(art, Picture) and not source
        else _sized(next(drawn), _PIXELS_PER_INCH)
        for art, source in zip(arts, sources, strict=True)
    ]
