"""A sheet's words: plain Markdown, with $symbol$ and {{value}}. HTML, links and code stay text."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

import numpy as np

from ...core.errors import BallscrewError
from ...core.formulas.binding import Function
from ...core.formulas.parse import Extras, free_names, names_in, parse_condition, parse_formula
from ...core.formulas.symbols import Symbol, shown_as_typed, shown_from_name
from ...core.runs.calculation import Calculation
from ...core.units.unit import Unit
from ...core.words.text import Amount, Sign, Text, verbatim
from ...design.own.entries import QUOTED_VALUE
from ...typeset.formula import Printer, amount_math, sign_math
from ..document import Block, Column, Heading, Items, Paragraph, Span, Strong, Table, say, separated

# As Pandoc has it, so that "$5 or $6" stays money.
_MATH = re.compile(r"\$(\S(?:[^$\n]*\S)?)\$(?![0-9])")
_PRODUCT_SIGN = re.compile(r"(?<=[\w)²³])\*\*?(?=[\w(])")
_NO_VALUE = Text("({name} has no value)", "({name} hat keinen Wert)")
_MOST_ROWS = 12
_SYMBOL = re.compile(r"\\?[^\W\d][\w'′]{0,30}(?:_\{[\w,\\]{1,30}\}|[\w,]*)")


def _math_rule(state: Any, silent: bool) -> bool:
    found = _MATH.match(state.src, state.pos, state.posMax)
    if found:
        if not silent:
            state.push("math", "", 0).content = found[1]
        state.pos = found.end()
    return bool(found)


def _value_rule(state: Any, silent: bool) -> bool:
    found = QUOTED_VALUE.match(state.src, state.pos, state.posMax)
    if found:
        if not silent:
            state.push("value", "", 0).content = found[0]
        state.pos = found.end()
    return bool(found)


def _product_rule(state: Any, silent: bool) -> bool:
    """Markdown would read 1.35*G + 1.5*Q as emphasis, and drop both signs."""
    found = _PRODUCT_SIGN.match(state.src, state.pos, state.posMax)
    if found:
        state.pending += "" if silent else found[0]
        state.pos = found.end()
    return bool(found)


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("zero").enable(["heading", "list", "table", "emphasis", "backticks", "escape", "newline"])
    parser.enable("fence")
    parser.inline.ruler.before("escape", "value", _value_rule)
    parser.inline.ruler.before("escape", "math", _math_rule)
    parser.inline.ruler.before("emphasis", "product", _product_rule)
    return parser


class ProseWriter:
    def __init__(self, calculation: Calculation, language: str) -> None:
        self.calculation, self.language, model = calculation, language, calculation.model
        self.model, self.printer = model, Printer(language)
        self.functions = {name: Function(one.symbol, one.parameters, one.tree) for name, one in model.functions.items()}

    def math(self, typed: str) -> Span:
        known = self.model.symbols.get(typed) or (self.functions[typed].symbol if typed in self.functions else None)
        if known or _SYMBOL.fullmatch(typed):
            return sign_math(known.shown if known else shown_as_typed(typed))
        for parse in (parse_formula, parse_condition):
            try:
                loose = {name: Symbol(name, Unit(), verbatim(""), shown_from_name(name)) for name in names_in(typed)}
                loose.pop("pi", None)
                parameters = {
                    one.name: one
                    for name in free_names(typed)
                    if name in self.functions
                    for one in self.functions[name].parameters
                }
                own = {name: symbol for name, symbol in self.model.symbols.items() if name in loose}
                return self.printer(parse(typed, loose | own | parameters, Extras(self.functions)))
            except BallscrewError:
                continue
        return f"${typed}$"

    def value(self, typed: str) -> list[Span]:
        calculation, name = self.calculation, typed.strip("{ }")
        if choice := next((one for one in self.model.choices if one.key == f"given.{name}"), None):
            return [calculation.inputs.given[choice].value]
        if (symbol := self.model.symbols.get(name)) is None:
            return [typed]
        if symbol not in calculation.values:
            derived = calculation.formulas.get(symbol)
            is_closed = derived is not None and derived.is_closed
            return (
                [self.printer(derived.short)]
                if derived and is_closed
                else say(_NO_VALUE(name=Sign(symbol.shown)), self.language)
            )
        is_given, each = symbol in calculation.inputs.given, np.atleast_1d(calculation.values[symbol])
        amounts = [
            Amount(one, symbol.unit, 7, exact=True) if is_given else symbol.amount(one) for one in each[:_MOST_ROWS]
        ]
        return separated([*([amount_math(one, self.language)] for one in amounts), ["…"] * (len(each) > _MOST_ROWS)])

    def spans(self, tokens: Sequence[Any]) -> list[Span]:
        found: list[Span] = []
        stressed = 0
        for token in tokens:
            stressed += token.nesting
            text = {"softbreak": " ", "hardbreak": "\n"}.get(token.type, token.content)
            if token.type == "value":
                found += self.value(text)
            elif text:
                found.append(self.math(text) if token.type == "math" else Strong(text) if stressed else text)
        return found

    def line(self, markdown: str) -> list[Span]:
        return self.spans(_markdown().parseInline(markdown)[0].children or [])

    def blocks(self, markdown: str) -> Iterator[Block]:
        from markdown_it.tree import SyntaxTreeNode

        for node in SyntaxTreeNode(_markdown().parse(markdown)).children:
            if node.type == "heading":
                yield Heading("".join(token.content for token in node.children[0].token.children or []), level=2)  # type: ignore[union-attr]
            elif node.type == "fence":
                lines = node.content.rstrip().expandtabs(4).split("\n")
                yield Paragraph(["\n".join(line.replace("  ", "\u00a0\u00a0") for line in lines)], small=True)
            elif node.type == "table":
                yield self._table(node)
            elif node.type == "bullet_list":
                yield Items(list(self._items(node, 0)))
            elif node.type == "ordered_list":
                yield from map(Paragraph, self._items(node, 0))
            else:
                yield Paragraph(self._inside(node))

    def _inside(self, node: Any) -> list[Span]:
        parts = (one for one in node.walk() if one.type in ("inline", "fence"))
        return [span for one in parts for span in self.spans(one.token.children or [one.token])]

    def _items(self, listed: Any, depth: int) -> Iterator[list[Span]]:
        for number, item in enumerate(listed.children, int(listed.attrs.get("start", 1))):
            lead = "\u2003" * depth + (f"{number}.\u2002" if listed.type == "ordered_list" else "– " * bool(depth))
            for part in item.children:
                if part.type.endswith("_list"):
                    yield from self._items(part, depth + 1)
                else:
                    yield [lead, *self._inside(part)]
                    lead = "\u2003" * (depth + 1)

    def _table(self, node: Any) -> Table:
        head, *rows = (one.children for one in node.walk() if one.type == "tr")
        columns = [
            Column(self._inside(cell), 1 / len(head), "right" if "right" in cell.attrs.get("style", "") else "left")
            for cell in head
        ]
        return Table(columns, [[self._inside(cell) for cell in cells] for cells in rows])
