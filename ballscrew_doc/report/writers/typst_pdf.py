"""A document as PDF/A-3b through Typst, which needs no library of the system.

The template is fixed and reads the document as JSON, so no text of a user is ever parsed as markup.
"""

import json
import tempfile
import unicodedata
from pathlib import Path

import typst

from ...core.errors import BallscrewError
from ...core.message import Message
from ...resources import shipped
from ...typeset import fonts
from ..document import EPOCH, Document
from .typst_data import TypstData


def versions() -> str:
    return f"Typst {typst.__version__}"  # type: ignore[attr-defined]


def _accented_lacking(face: fonts.Face, text: str) -> str:
    """Typst would build these from a letter and accents, which can collide, and not turn to the next font."""
    accented = (c for c in sorted(set(text)) if not unicodedata.is_normalized("NFD", c))
    return "".join(c for c in accented if ord(c) not in fonts.coverage(face))


def draw(document: Document) -> bytes:
    data = TypstData(document)
    text = json.dumps(data.whole(), ensure_ascii=False)
    lacking = {"regular": _accented_lacking(fonts.MATH, text), "bold": _accented_lacking(fonts.BOLD, text)}
    files = {
        "document.json": text.encode(),
        "lacking.json": json.dumps(lacking).encode(),
        "dossier.typ": (shipped("templates") / "dossier.typ").read_bytes(),
        # Typst takes folders of fonts, and the packages' folders hold other files of the same families.
        **{face.path.name: face.path.read_bytes() for face in fonts.FACES},
        **data.files,
    }
    try:
        with tempfile.TemporaryDirectory() as root:  # Typst reads nothing outside it
            for name, content in files.items():
                Path(root, name).write_bytes(content)
            own_fonts = typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[root])
            compiler = typst.Compiler(str(Path(root, "dossier.typ")), root, own_fonts, ignore_system_fonts=True)
            pdf, warnings = compiler.compile_with_warnings(
                format="pdf", pdf_standards=["a-3b"], timestamp=EPOCH, pdf_tags=False
            )
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in Typst is no Exception, and would end us with 1, like a failed check
        raise BallscrewError(
            Message(
                "the PDF could not be drawn: {reason}",
                "das PDF ließ sich nicht zeichnen: {reason}",
                reason=str(getattr(error, "message", error))[:300],
            )
        ) from None
    if warnings:  # such as a layout that did not settle, and then has wrong page numbers
        raise BallscrewError(
            Message(
                "the PDF could not be drawn: {message}",
                "das PDF ließ sich nicht zeichnen: {message}",
                message=warnings[0].message[:300],
            )
        )
    assert isinstance(pdf, bytes)
    return pdf
