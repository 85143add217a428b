"""The page's templates. Everything is escaped, except what the dossier's own writer has made."""

from functools import cache
from pathlib import Path
from typing import Any, cast

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..core.words.text import Text, verbatim
from ..report.document import Spans, say
from ..report.writers.html import spans_html
from ..typeset import inline
from ..typeset.drawing import Drawing
from ..typeset.nodes import Math
from ..typeset.svg import drawing_svg
from .words import WORDS


def _spans(words: object, language: str) -> Spans:
    return say(words if isinstance(words, Text) else verbatim(words), language)


def plainly(words: object, language: str) -> str:
    """For where no markup can stand. Unlike `Text.plain`, it gives a value the language's decimal mark."""
    return "".join(
        span if isinstance(span, str) else inline.plain(cast(Math, span)) for span in _spans(words, language)
    )


def picture(drawing: Drawing, label: str = "") -> Markup:
    """The page's policy forbids style attributes, so page.css sets the font and turns its kerning off."""
    return Markup(drawing_svg(drawing, label, "inherit").replace(' style="font-kerning:none"', ""))


@cache
def _environment(language: str) -> Environment:
    def said(words: object) -> Markup:
        return spans_html(_spans(words, language))

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"said": said, "plain": lambda words: plainly(words, language)}
    # `t` has the words as they stand, and `words` those that take arguments.
    patterns = {name: getattr(text, language) for name, text in WORDS.items()}
    environment.globals |= {"language": language, "t": patterns, "words": WORDS}
    return environment


def render(template: str, language: str, **context: Any) -> str:
    return _environment(language).get_template(template).render(**context)
