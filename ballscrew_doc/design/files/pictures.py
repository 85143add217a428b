"""A logo or figure is embedded only if it is a picture."""

import io
import re
import warnings
from dataclasses import dataclass
from xml.etree import ElementTree

from ...core.errors import BallscrewError, quoted
from .limits import LOGO_PIXELS
from .sources import SourceFile


@dataclass(frozen=True)
class Picture:
    media_type: str
    data: bytes


def _is_svg(data: bytes) -> bool:
    if b"<!ENTITY" in data or b"\0" in data:
        return False
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, LookupError, ValueError):
        return False
    if re.search(rb"""<script|foreignObject|@import|href\s*=\s*["'](?!#|data:image/)|url\(\s*["']?(?!["']?#)""", data):
        raise BallscrewError("the SVG holds a script or refers to other files; save it as plain SVG or as PNG")
    return root.tag == "{http://www.w3.org/2000/svg}svg"


def read_picture(file: SourceFile) -> Picture:
    if _is_svg(file.data):
        return Picture("image/svg+xml", file.data)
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
