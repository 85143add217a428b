"""Jinja2 set-up. A user's folder overrides the shipped templates file by file, and runs in the sandbox."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from ...core.errors import BallscrewError
from ...core.message import Message
from ...core.words.text import Text
from ...resources import shipped
from ..document import Document

Filters = Mapping[str, Callable[..., Any]]

_WORDS = {
    "page": Text("Page", "Seite"),
    "of": Text("of", "von"),
    "signature": Text("Date, signature", "Datum, Unterschrift"),
}


def shortened(text: str, length: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1] + "…"


def words_in(language: str) -> dict[str, str]:
    return {key: text.plain(language) for key, text in _WORDS.items()}


def require_folder(own: Path | None) -> None:
    if own is not None and not own.is_dir():
        raise BallscrewError(
            Message(
                "{own}: there is no such folder; name the folder that holds your templates",
                "{own}: diesen Ordner gibt es nicht; den Ordner mit den eigenen Vorlagen nennen",
                own=own,
            )
        )


def render(
    name: str,
    document: Document,
    own: Path | None,
    filters: Filters,
    context: Mapping[str, Any],
    **options: Any,
) -> str:
    require_folder(own)
    built_in = FileSystemLoader(shipped("templates"))
    loader = ChoiceLoader([*([FileSystemLoader(own)] if own else []), built_in, PrefixLoader({"shipped": built_in})])
    environment = ImmutableSandboxedEnvironment(
        loader=loader, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, **options
    )
    environment.filters |= {"shortened": shortened, **filters}
    words = words_in(document.language)
    try:
        return environment.get_template(name).render(document=document, words=words, **context)
    except Exception as error:
        if own is None:
            raise
        place = (
            Message("{filename}, line {line}", "{filename}, Zeile {line}", filename=error.filename, line=error.lineno)
            if isinstance(error, TemplateSyntaxError)
            else own
        )
        raise BallscrewError(
            Message(
                "{place}: {error}; fix the template",
                "{place}: {error}; die Vorlage berichtigen",
                place=place,
                error=error,
            )
        ) from None
