"""A logo or figure is embedded only if it is a picture."""

import io
import warnings
from dataclasses import dataclass, replace

from ...core.errors import BallscrewError, quoted
from ...core.message import Message
from .limits import LOGO_PIXELS
from .sources import SourceFile

SVG = "image/svg+xml"


@dataclass(frozen=True)
class Picture:
    media_type: str
    data: bytes
    words: str = ""  # of an SVG, as they were typed

    def in_fonts(self, math_family: str, spare_family: str) -> "Picture":
        """For a PDF engine, which knows our fonts by these names."""
        if self.media_type != SVG:
            return self
        from .svg import in_fonts

        return replace(self, data=in_fonts(self.data, math_family, spare_family))


def _as_svg(data: bytes) -> Picture | None:
    from .svg import parsed_svg, printable_svg

    root = parsed_svg(data)
    return None if root is None else Picture(SVG, *printable_svg(root))


def read_picture(file: SourceFile) -> Picture:
    if picture := _as_svg(file.data):
        return picture
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(file.data), formats=["PNG", "JPEG"]) as image,
        ):
            if image.width * image.height > LOGO_PIXELS:
                raise BallscrewError(
                    Message(
                        "the picture has more than {logo_pixels} pixels; scale it down",
                        "das Bild hat mehr als {logo_pixels} Pixel; bitte verkleinern",
                        logo_pixels=LOGO_PIXELS,
                    )
                )
            image.load()
            if image.mode == "CMYK":  # the PDF's colour profile is RGB
                raise BallscrewError(
                    Message("the picture is in CMYK; save it in RGB", "das Bild ist in CMYK; als RGB speichern")
                )
            if image.mode.startswith("I"):  # 16 bits of grey, which WeasyPrint would draw as noise
                image.convert("I").point(lambda grey: grey / 257).convert("L").save(buffer := io.BytesIO(), "PNG")
                return Picture("image/png", buffer.getvalue())
            return Picture("image/png" if image.format == "PNG" else "image/jpeg", file.data)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise BallscrewError(
            Message(
                "{file} is not a picture; give a PNG, JPEG or SVG file",
                "{file} ist kein Bild; eine PNG-, JPEG- oder SVG-Datei angeben",
                file=quoted(file.name),
            )
        ) from None
