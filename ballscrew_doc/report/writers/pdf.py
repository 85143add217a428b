"""A document as PDF/A-3b, by one of two engines. Each is imported only when it is wanted."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import BallscrewError, quoted
from ...core.message import Message

if TYPE_CHECKING:
    from ..document import Document

AUTO, WEASYPRINT, TYPST = ENGINES = ("auto", "weasyprint", "typst")
ENGINE_VARIABLE = "BALLSCREW_DOC_ENGINE"
_INSTALL_PANGO = """\
  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Fedora:          sudo dnf install pango
  macOS:           brew install pango
  Windows:         install MSYS2, run "pacman -S mingw-w64-x86_64-pango" in its shell, and set
                   WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin"""


def require_engine(engine: str | None, origin: str = "") -> None:
    if engine is not None and engine not in ENGINES:
        raise BallscrewError(
            Message(
                "{origin}{engine} is no engine; choose auto, weasyprint or typst",
                "{origin}{engine} ist keine Engine; auto, weasyprint oder typst wählen",
                origin=origin,
                engine=quoted(str(engine)),
            )
        )


def is_installed(engine: str) -> bool:
    if engine == TYPST:
        return True
    from .weasy import has_pango

    return has_pango()


def restyles_pages(templates: Path | None) -> bool:
    if templates is None:
        return False
    from .templating import require_folder

    require_folder(templates)
    return any(path.suffix.lower() in (".html", ".css") for path in templates.iterdir())


def choose_engine(engine: str | None = None, templates: Path | None = None) -> str:
    """The engine that will draw: the one that is named, else that of the environment, else the best one at hand."""
    require_engine(engine)
    if engine is None:
        engine = os.environ.get(ENGINE_VARIABLE, "").strip().lower() or AUTO
        require_engine(engine, f"{ENGINE_VARIABLE}: ")
    restyled = restyles_pages(templates)
    if engine == TYPST and restyled:
        raise BallscrewError(
            Message(
                "{templates}: Typst reads no HTML or CSS templates; choose the engine weasyprint",
                "{templates}: Typst liest keine HTML- oder CSS-Vorlagen; die Engine weasyprint wählen",
                templates=templates,
            )
        )
    if engine == TYPST or is_installed(WEASYPRINT):
        return TYPST if engine == TYPST else WEASYPRINT
    if engine == AUTO and not restyled:
        return TYPST
    needs, other_way = (
        (
            Message("a PDF from HTML templates", "ein PDF aus HTML-Vorlagen"),
            Message("Leave the templates out", "Die Vorlagen weglassen"),
        )
        if restyled
        else ("WeasyPrint", Message("Choose the engine typst", "Die Engine typst wählen"))
    )
    raise BallscrewError(
        Message(
            "{needs} needs the Pango library, which was not found. {other_way}, or install it:\n{install_pango}",
            "{needs} braucht die Bibliothek Pango, die nicht gefunden wurde. {other_way}, oder sie "
            "installieren:\n{install_pango}",
            needs=needs,
            other_way=other_way,
            install_pango=_INSTALL_PANGO,
        )
    )


def renderer(engine: str) -> str:
    """The libraries that decide where each letter lands."""
    if engine == TYPST:
        from .typst_pdf import versions
    else:
        from .weasy import versions
    return versions()


def render_pdf(document: Document, templates: Path | None = None, engine: str | None = None) -> bytes:
    if choose_engine(engine, templates) == TYPST:
        from . import typst_pdf

        return typst_pdf.draw(document)
    from . import weasy

    return weasy.draw(document, templates)
