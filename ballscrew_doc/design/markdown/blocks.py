"""A Markdown text in its parts: headings, words, pictures, and the blocks that hold the calculation."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal
from urllib.parse import unquote

from ...core.errors import Problem, nearest
from ...core.message import Message
from ..files.limits import NESTING

_OPENS_A_BLOCK = re.compile(r"[\s>]*(?:`{3,}|~{3,})\s*\{?(?:calc|toml)\b", re.IGNORECASE)
_MARKED = re.compile(r"^[^\S\n]*(?:```|~~~|#{1,6}\s).*$", re.MULTILINE)
_PICTURE = re.compile(r"!\[(?:[^\[\]]|\[[^\[\]]*\])*\]\((?!\w+://)(?:[^()]|\([^()]*\))*\)")
_FRONT_MATTER = re.compile(r"---\n\w+:.*?\n---\n", re.DOTALL)
_LEVELS = 2 * NESTING  # a list and its item are one each


@dataclass(frozen=True)
class Block:
    kind: Literal["heading", "words", "picture", "calc", "toml"]
    line: int  # of its first line of content
    text: str
    file: str = ""  # of a picture, whose text is the caption


@cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt

    return MarkdownIt("commonmark", {"maxNesting": _LEVELS + 5}).enable("table")


def _tokens(text: str) -> list[Any]:
    """Of the blocks alone. The words are read when they are printed."""
    parser, tokens = _markdown(), list[Any]()
    parser.block.parse(text, parser, {}, tokens)
    return tokens


def _language(fence: Any) -> str:
    return next(iter(re.findall(r"\w+", fence.info)), "").lower()


def _faults(token: Any, lines: Sequence[str]) -> Iterator[Problem]:
    """Each would leave statements out without a word."""
    start, end = token.map
    inner = [n for n in range(start + (token.type == "fence"), end) if _OPENS_A_BLOCK.match(lines[n])]
    if token.type == "fence":
        inner = [n for n in inner if token.markup in lines[n]]
        closes = end - start >= 2 and re.fullmatch(rf"[\s>]*{token.markup}+\s*", lines[end - 1])
        if inner or not closes:
            where = Message(" before line {line}", " vor Zeile {line}", line=inner[0] + 1) if inner else ""
            yield Problem(
                Message("line {line}", "Zeile {line}", line=start + 1),
                Message(
                    "this block is never closed; add a line with {markup}{where}",
                    "dieser Block wird nie geschlossen; eine Zeile mit {markup}{where} ergänzen",
                    markup=token.markup,
                    where=where,
                ),
            )
        elif _language(token) != "calc" and nearest(_language(token), ["calc"]):
            yield Problem(
                Message("line {line}", "Zeile {line}", line=start + 1),
                Message(
                    "a block of {language} is only printed; did you mean calc?",
                    "ein Block mit {language} wird nur gedruckt; ist calc gemeint?",
                    language=_language(token),
                ),
            )
    elif inner and not token.content.lstrip().startswith("<!--"):
        why = (
            Message("remove the indent", "die Einrückung entfernen")
            if token.type != "html_block"
            else Message("put an empty line between it and the HTML", "eine Leerzeile zwischen ihn und das HTML setzen")
        )
        yield Problem(
            Message("line {line}", "Zeile {line}", line=inner[0] + 1),
            Message("Markdown takes this block for text; {why}", "Markdown hält diesen Block für Text; {why}", why=why),
        )


def _words(token: Any, lines: Sequence[str], start: int, end: int) -> Iterator[Block]:
    text = "\n".join(lines[start:end])
    if token.type in ("code_block", "html_block"):
        text = f"{'~' * 12}\n{token.content.rstrip()}\n{'~' * 12}"
    elif token.type == "blockquote_open":
        text = re.sub(r"^[ >]+", "", text, flags=re.MULTILINE)
    pictures = []
    for match in _PICTURE.finditer(text) if token.type.endswith("_open") and "![" in text else ():
        image = _markdown().parseInline(match[0])[0].children[0]
        if image.type == "image" and not text.count("`", 0, match.start()) % 2:
            line = start + 1 + text.count("\n", 0, match.start())
            pictures.append((match[0], Block("picture", line, image.content, unquote(image.attrs["src"]))))
    for typed, _ in pictures:
        text = text.replace(typed, "", 1)
    if text.strip() and token.type != "hr":
        yield Block("words", start + 1, text)
    yield from (picture for _, picture in pictures)


def blocks_of(text: str, problems: list[Problem]) -> list[Block] | None:
    """None if it is not clear which lines belong to the calculation."""
    text = _MARKED.sub(lambda line: line[0].replace("\u00a0", " "), text)
    blocks: list[Block] = []
    if front := _FRONT_MATTER.match(text):
        blocks.append(Block("words", 1, f"{'~' * 12}{front[0][3:-4]}{'~' * 12}"))
        text = "\n" * front[0].count("\n") + text[front.end() :]
    lines, tokens = text.split("\n"), [token for token in _tokens(text) if token.map]
    if deep := next((token for token in tokens if token.level > _LEVELS), None):
        problems.append(
            Problem(
                Message("line {line}", "Zeile {line}", line=deep.map[0] + 1),
                Message(
                    "lists or quotes nest deeper than {nesting}; flatten them",
                    "Listen oder Zitate sind tiefer als {nesting} Ebenen verschachtelt; bitte vereinfachen",
                    nesting=NESTING,
                ),
            )
        )
        return None
    leaves = (token for token in tokens if token.type in ("fence", "code_block", "html_block", "inline"))
    if faults := [fault for token in leaves for fault in _faults(token, lines)]:
        problems += faults
        return None
    outer, done = None, 0  # the block at the top level that is still to be taken, and its first line that is left
    for at, token in enumerate(tokens):
        is_read = token.type == "fence" and _language(token) in ("calc", "toml")
        if outer and (is_read or token.level == 0):
            blocks += _words(outer, lines, done, min(token.map[0], outer.map[1]))
        if token.level == 0:
            outer, done = None if is_read or token.type == "heading_open" else token, token.map[0]
        if is_read:
            blocks.append(Block("calc" if _language(token) == "calc" else "toml", token.map[0] + 2, token.content))
            done = token.map[1]
        elif token.type == "heading_open" and token.level == 0:
            blocks.append(Block("heading", token.map[0] + 1, _heading(tokens[at + 1].content)))
    return [*blocks, *(_words(outer, lines, done, outer.map[1]) if outer else ())]


def _heading(typed: str) -> str:
    """Without the marks of emphasis around its words."""
    return " ".join(re.sub(r"(?<!\w)(\*{1,2}|`)(.+?)\1(?!\w)", r"\2", typed[:1000]).split())


def has_a_calc_block(text: str) -> bool:
    """One that is shown inside another block, as a manual does, does not count."""
    return "calc" in text.lower() and any(one.type == "fence" and _language(one) == "calc" for one in _tokens(text))
