"""The display tree on one line: as plain text for the terminal, and as HTML or marked text for sentences and cells."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from ..core.words.digits import GROUP_GAP
from . import fonts
from .nodes import (
    SPACING_MARKS,
    Accent,
    Chain,
    Fence,
    Gap,
    IntegralSign,
    Letters,
    Link,
    Math,
    Numeral,
    Operator,
    Quotient,
    Root,
    Row,
    Scripts,
    Stack,
    Under,
    Upright,
    Words,
)

# The marks in `marked` are control characters, which no text that is printed can hold.
SUB, SUP, END, GROUP, BREAK = "\x01\x02\x03\x04\x05"


def _grouped(node: Math, text: str) -> str:
    while isinstance(node, Link) or (isinstance(node, Row) and len(node.items) == 1):
        node = node.body if isinstance(node, Link) else node.items[0]
    return f"({text})" if isinstance(node, Row | Quotient | Stack) else text


@dataclass(frozen=True)
class _Flat:
    text: Callable[[str], str]
    letters: Callable[[str], str]
    numeral: Callable[[str], str]
    sub: Callable[[Math, str], str]
    sup: Callable[[Math, str], str]
    gap: str
    may_break: str = ""
    raised: Callable[[str], str] = str

    def __call__(self, node: Math) -> str:
        match node:
            case Letters(text):
                return self.letters(text)
            case Numeral(text):
                return self.numeral(text)
            case Upright(text) | Words(text):
                return self.text(text)
            case Operator(text, before, after):
                return " " * (before > 0.1) + self.text(text) + " " * (after > 0.1)
            case Gap(em):
                return self.gap if em else self.may_break
            case Row(items):
                return "".join(map(self, items))
            case Link(_, body):
                return self(body)
            case Quotient(above, below):
                return f"{_grouped(above, self(above))}/{_grouped(below, self(below))}"
            case Scripts(base, sub, sup):
                return (
                    self(base) + (self.sub(sub, self(sub)) if sub else "") + (self.sup(sup, self(sup)) if sup else "")
                )
            case Root(body, index):
                return f"{'∛' if index else '√'}({self(body)})"
            case Fence(left, body, right):
                return left + self(body) + (right or "}")
            case Accent(base, mark):
                # The font's mark is made for small letters, and would vanish in a tall one.
                is_tall = isinstance(base, Letters) and fonts.extent(fonts.italic(base.text)[-1]).height > 0.6
                return self(base) + (self.raised if is_tall else str)(self.text(mark))
            case IntegralSign(low, high):
                return "∫" + self.sub(low, self(low)) + self.sup(high, self(high)) + self.gap
            case Under(name, below):
                return name + self.sub(below, self(below))
        return ("; " if node.cases else " ").join(map(self, node.lines))


def _plain_power(node: Math, text: str) -> str:
    if text.lstrip("−").isdigit():
        return text.translate(str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"))
    return f"^({text})"


def _html_text(text: str) -> str:
    """A narrow cell may break a very long name anywhere."""
    text = fonts.with_glyphs(text)
    pieces = re.findall(".{1,4}", text) if len(text) > 12 and " " not in text else [text]
    return "<wbr>".join(map(escape, pieces))


def _html_raised(mark: str) -> str:
    """In its spacing form, as a combining mark on its own would get a dotted circle."""
    width = fonts.advance(SPACING_MARKS[mark])
    style = f"position:relative;top:-.22em;left:{width / 2 - 0.26:.2f}em;margin-left:-{width:.2f}em"
    return f'<span style="{style}">{SPACING_MARKS[mark]}</span>'


def _html_numeral(text: str) -> str:
    first, *groups = text.split(GROUP_GAP)
    return first + "".join(f'<span class="group">{group}</span>' for group in groups)


plain = _Flat(
    str, str, lambda text: text.replace(GROUP_GAP, ""), lambda node, text: "_" + _grouped(node, text), _plain_power, " "
)
html = _Flat(
    _html_text,
    lambda text: _html_text(fonts.italic(text)),
    _html_numeral,
    lambda node, text: f"<sub>{text}</sub>",
    lambda node, text: f"<sup>{text}</sup>",
    "\u00a0",
    "<wbr>",
    _html_raised,
)
marked = _Flat(
    fonts.with_glyphs,
    lambda text: fonts.with_glyphs(fonts.italic(text)),
    lambda text: text.replace(GROUP_GAP, GROUP),
    lambda node, text: SUB + text + END,
    lambda node, text: SUP + text + END,
    "\u00a0",
    BREAK,
    lambda mark: SUP + mark + END,
)


ITALIC = "\x06"
with_styles = _Flat(
    fonts.printable,
    lambda text: ITALIC + fonts.printable(text) + END,
    str,
    lambda node, text: SUB + text + END,
    lambda node, text: SUP + text + END,
    "\u00a0",
)


def plain_chain(chain: Chain) -> str:
    return "".join(map(plain, (chain.left, *chain.parts))).strip()
