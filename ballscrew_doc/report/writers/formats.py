"""One document in each of the formats that are asked for. Nothing is written until all are rendered."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import BallscrewError
from ...core.message import Message
from ...progress import doing
from .pdf import render_pdf, require_engine
from .saving import Content, write_files

if TYPE_CHECKING:
    from ..document import Document


@dataclass
class Output:
    files: dict[Path, Content] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def lines(self) -> list[str]:
        return [*(f"wrote {path}" for path in self.files), *(f"warning: {warning}" for warning in self.warnings)]

    def written(self) -> Output:
        doing(f"writing {', '.join(path.name for path in self.files)}")
        write_files(self.files)
        return self

    def add(self, document: Document, path: Path, templates: Path | None = None, engine: str | None = None) -> None:
        doing(f"drawing {path.name}")
        written = PAGE_FORMATS[path.suffix.lower()](document, Request(path, templates, engine))
        self.files |= written.files
        self.warnings += written.warnings


@dataclass(frozen=True)
class Request:
    path: Path
    templates: Path | None
    engine: str | None


def _pdf(document: Document, asked: Request) -> Output:
    drawn = render_pdf(document, asked.templates, asked.engine)
    if document.signatures:
        from .signature_fields import with_signature_fields

        drawn = with_signature_fields(drawn, document.language)
    return Output({asked.path: drawn})


def _html(document: Document, asked: Request) -> Output:
    from .html import render_html

    return Output({asked.path: render_html(document, asked.templates).encode()})


def _latex(document: Document, asked: Request) -> Output:
    from .tex import render_tex

    latex = render_tex(document, asked.templates)
    pictures = {asked.path.with_name(name): data for name, data in latex.pictures.items()}
    return Output({asked.path: latex.source.encode(), **pictures}, latex.warnings)


def _word(document: Document, asked: Request) -> Output:
    from .word.document import render_word

    return Output({asked.path: render_word(document, asked.templates)})


# Each writer imports what it needs when it runs: WeasyPrint alone takes half a second.
PAGE_FORMATS: dict[str, Callable[[Document, Request], Output]] = {
    ".pdf": _pdf,
    ".html": _html,
    ".tex": _latex,
    ".docx": _word,
}


def render_outputs(
    paths: Sequence[Path],
    document: Callable[[], Document],
    texts: Mapping[str, Callable[[], bytes | str | Iterable[str]]] | None = None,
    templates: Path | None = None,
    engine: str | None = None,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    """`texts` gives the formats that are no pages, by suffix. The files `beside` are written with them, or none is."""
    require_engine(engine)
    output, pages = Output(dict(beside or {})), cache(document)
    if twice := [path for path in paths if path in output.files]:
        raise BallscrewError(
            Message(
                "{twice}: two outputs have this name; choose another for one",
                "{twice}: zwei Ausgaben haben diesen Namen; für eine einen anderen wählen",
                twice=twice[0],
            )
        )
    for path in paths:
        doing(f"preparing {path.name}")
        if texts and path.suffix.lower() in texts:
            text = texts[path.suffix.lower()]()
            text = text.encode() if isinstance(text, str) else text
            output.files[path] = text if isinstance(text, bytes) else map(str.encode, text)
        else:
            output.add(pages(), path, templates, engine)
    return output


def write_outputs(
    paths: Sequence[Path],
    document: Callable[[], Document],
    texts: Mapping[str, Callable[[], bytes | str | Iterable[str]]] | None = None,
    templates: Path | None = None,
    engine: str | None = None,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    return render_outputs(paths, document, texts, templates, engine, beside).written()
