"""One document in each of the formats that are asked for. Nothing is written until all are rendered."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import BallscrewError
from ...progress import doing
from .pdf import render_pdf, require_engine
from .saving import Content, write_files

if TYPE_CHECKING:
    from ..document import Document

PAGE_FORMATS = (".pdf", ".html", ".tex")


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
        """Each writer is imported only when it is wanted: WeasyPrint alone takes half a second."""
        doing(f"drawing {path.name}")
        if path.suffix.lower() == ".pdf":
            self.files[path] = render_pdf(document, templates, engine)
        elif path.suffix.lower() == ".html":
            from .html import render_html

            self.files[path] = render_html(document, templates).encode()
        else:
            from .tex import render_tex

            latex = render_tex(document, templates)
            self.files |= {path: latex.source.encode(), **{path.with_name(n): d for n, d in latex.pictures.items()}}
            self.warnings += latex.warnings


def render_outputs(
    paths: Sequence[Path],
    document: Callable[[], Document],
    texts: Mapping[str, Callable[[], str | Iterable[str]]] | None = None,
    templates: Path | None = None,
    engine: str | None = None,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    """`texts` gives the formats that are no pages, by suffix. The files `beside` are written with them, or none is."""
    require_engine(engine)
    output, pages = Output(dict(beside or {})), cache(document)
    if twice := [path for path in paths if path in output.files]:
        raise BallscrewError(f"{twice[0]}: two outputs have this name; choose another for one")
    for path in paths:
        doing(f"preparing {path.name}")
        if texts and path.suffix.lower() in texts:
            text = texts[path.suffix.lower()]()
            output.files[path] = text.encode() if isinstance(text, str) else map(str.encode, text)
        else:
            output.add(pages(), path, templates, engine)
    return output


def write_outputs(
    paths: Sequence[Path],
    document: Callable[[], Document],
    texts: Mapping[str, Callable[[], str | Iterable[str]]] | None = None,
    templates: Path | None = None,
    engine: str | None = None,
    beside: Mapping[Path, bytes] | None = None,
) -> Output:
    return render_outputs(paths, document, texts, templates, engine, beside).written()
