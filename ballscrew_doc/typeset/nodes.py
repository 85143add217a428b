"""The display tree: what is printed, with every bracket decided, before any back end measures it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Letters:
    """A name. Italic letters, but upright capitals of Greek, digits and marks."""

    text: str


@dataclass(frozen=True)
class Upright:
    """A subscript, a unit or a function's name."""

    text: str


@dataclass(frozen=True)
class Words:
    text: str


@dataclass(frozen=True)
class Numeral:
    text: str


@dataclass(frozen=True)
class Operator:
    text: str
    before: float  # the space around it, in em
    after: float
    rank: int = 0  # where a line may break: the lower the better, and 0 never


@dataclass(frozen=True)
class Gap:
    em: float


@dataclass(frozen=True)
class Row:
    items: tuple[Math, ...]


@dataclass(frozen=True)
class Quotient:
    above: Math
    below: Math


@dataclass(frozen=True)
class Scripts:
    base: Math
    sub: Math | None = None
    sup: Math | None = None


@dataclass(frozen=True)
class Root:
    body: Math
    index: str = ""


@dataclass(frozen=True)
class Fence:
    left: str
    body: Math
    right: str


@dataclass(frozen=True)
class Under:
    """∑, max or min, with what it runs over below it."""

    name: str
    below: Math


@dataclass(frozen=True)
class Accent:
    """`mark` is a combining character."""

    base: Math
    mark: str


@dataclass(frozen=True)
class IntegralSign:
    low: Math
    high: Math


@dataclass(frozen=True)
class Stack:
    """Lines below each other: a long sum that was broken, or the cases of a conditional."""

    lines: tuple[Math, ...]
    cases: bool = False


@dataclass(frozen=True)
class Link:
    target: str
    body: Math


Math = (
    Letters
    | Upright
    | Words
    | Numeral
    | Operator
    | Gap
    | Row
    | Quotient
    | Scripts
    | Root
    | Fence
    | Under
    | Accent
    | IntegralSign
    | Stack
    | Link
)

SPACING_MARKS = {"\u0307": "˙", "\u0308": "¨", "\u0304": "¯", "\u0302": "ˆ"}
MAY_BREAK = Gap(0.0)  # in a narrow cell
THIN = Gap(0.17)
QUAD = Gap(1.0)


def row(*items: Math) -> Row:
    return Row(tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,))))


def relation(sign: str) -> Operator:
    return Operator(sign, 0.28, 0.28, rank=2)


EQUALS = relation("=")


@dataclass(frozen=True)
class Chain:
    """left = part = part …, on as few lines as fit. Each part starts with its relation sign."""

    left: Math
    parts: tuple[Math, ...]
