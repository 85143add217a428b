"""A document as PDF/A-3b through WeasyPrint. It fetches nothing, and the same document gives the same bytes."""

import contextlib
import io
import logging
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from ...core.errors import BallscrewError
from ...core.message import Message
from ...typeset import fonts
from ..document import EPOCH, Document
from .html import FONT_SCHEME, render_html
from .stamps import Stamps


@cache
def has_pango() -> bool:
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        return False
    return True


def versions() -> str:
    from weasyprint import __version__
    from weasyprint.text.ffi import pango

    return f"WeasyPrint {__version__}, Pango {pango.pango_version()}"


def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnAssets(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith(FONT_SCHEME):
                return URLFetcherResponse(url, fonts.FACES[int(url.removeprefix(FONT_SCHEME))].path.read_bytes())
            if url.startswith("data:"):
                return super().fetch(url, headers)
            raise ValueError("a dossier fetches nothing; embed it as a data: URL")

    return OwnAssets(allowed_protocols=["data"])


@contextlib.contextmanager
def _errors_raised() -> Iterator[None]:
    """WeasyPrint only logs what it could not draw, and carries on."""
    errors: list[str] = []

    class Collect(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            errors.append(record.getMessage()[:300])

    logger, handler = logging.getLogger("weasyprint"), Collect(logging.ERROR)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
    if errors:
        raise BallscrewError(
            Message("the PDF could not be drawn: {error}", "das PDF ließ sich nicht zeichnen: {error}", error=errors[0])
        )


@contextlib.contextmanager
def _fixed_clock() -> Iterator[None]:
    """Without libharfbuzz-subset, fontTools stamps each font subset with this time."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(EPOCH.timestamp()))
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        os.environ.update({} if before is None else {"SOURCE_DATE_EPOCH": before})


def _finish(stamps: Stamps, pdf: Any) -> None:
    stamps.put_into(pdf)
    # PDF/A forbids a bitmap that asks to be interpolated, and CSS does not reach one inside an SVG.
    for entries in (getattr(item, "extra", {}) for item in pdf.objects):
        if "Interpolate" in entries:
            entries["Interpolate"] = "false"


def draw(document: Document, templates: Path | None = None) -> bytes:
    import weasyprint

    stamps = Stamps()
    page = weasyprint.HTML(string=render_html(document, templates, stamps), url_fetcher=_fetcher())
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.data),
            name=file.name,
            description=file.description,
            relationship=file.relationship,
            created=EPOCH,
            modified=EPOCH,
        )
        for file in document.attachments
    ]
    with _errors_raised(), _fixed_clock():
        pages = page.render(pdf_variant="pdf/a-3b")
        identity = [" ".join(fonts.printable(one).split()) for one in document.identity]
        pages.metadata.description, pages.metadata.keywords = "; ".join(identity) or None, identity
        return pages.write_pdf(
            pdf_variant="pdf/a-3b", attachments=attachments, finisher=lambda _, pdf: _finish(stamps, pdf)
        )
