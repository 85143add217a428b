"""The page's templates. Everything is escaped, except what the dossier's own writer has made."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..core.words.text import Text, verbatim
from ..report.document import say
from ..report.writers.html import spans_html
from .words import WORDS


@cache
def _environment(language: str) -> Environment:
    def said(words: object) -> Markup:
        return spans_html(say(words if isinstance(words, Text) else verbatim(words), language))

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"said": said, "plain": lambda text: text.plain(language)}
    # `t` has the words as they stand, and `words` those that take arguments.
    patterns = {name: getattr(text, language) for name, text in WORDS.items()}
    environment.globals |= {"language": language, "t": patterns, "words": WORDS}
    return environment


def render(template: str, language: str, **context: Any) -> str:
    return _environment(language).get_template(template).render(**context)
