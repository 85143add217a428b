"""A logo or figure is embedded only if it is a picture."""

import io
import warnings
from dataclasses import dataclass, replace

from ...core.errors import BallscrewError, quoted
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
                raise BallscrewError(f"the picture has more than {LOGO_PIXELS} pixels; scale it down")
            image.load()
            if image.mode == "CMYK":  # the PDF's colour profile is RGB
                raise BallscrewError("the picture is in CMYK; save it in RGB")
            if image.mode.startswith("I"):  # 16 bits of grey, which WeasyPrint would draw as noise
                image.convert("I").point(lambda grey: grey / 257).convert("L").save(buffer := io.BytesIO(), "PNG")
                return Picture("image/png", buffer.getvalue())
            return Picture("image/png" if image.format == "PNG" else "image/jpeg", file.data)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise BallscrewError(f"{quoted(file.name)} is not a picture; give a PNG, JPEG or SVG file") from None
