"""The display tree and drawings as LaTeX."""

import re
from collections.abc import Sequence

from ..core.formulas.symbols import ACCENTS
from ..core.words.digits import GROUP_GAP
from .breaking import arrange
from .drawing import Drawing, Label, Shape
from .latex_text import MATH_SIGNS, escape
from .nodes import (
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
    Under,
    Upright,
    Words,
)

# Lines are broken on the metrics of STIX Two; TeX's own math font and spacing run this much wider.
_WIDER = 1.14
_FENCES = {"{": r"\{", "": ".", "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil"}
_OTHER = {"′": "'", "″": "''", "%": r"\%", ",": "{,}", "·": r"{\cdot}", "−": "{-}", "+": "{+}", "µ": r"\text{\textmu}"}


def _characters(text: str, upright: bool) -> str:
    def piece(found: re.Match[str]) -> str:
        part = found[0]
        if part.isascii() and part.isalnum():
            return rf"\mathrm{{{part}}}" if upright and not part.isdigit() else part
        if part in _OTHER or part in "/().":
            return _OTHER.get(part, part)
        return f"{{{MATH_SIGNS[part]}}}" if part in MATH_SIGNS else rf"\text{{{escape(part, breakable=False)}}}"

    return re.sub("[A-Za-z0-9]+|.", piece, text, flags=re.DOTALL)


def math(node: Math, links: bool = False, small: bool = False) -> str:
    def inner(part: Math, script: bool = False) -> str:
        return math(part, links, small or script)

    match node:
        case Letters(text) | Upright(text):
            return _characters(text, isinstance(node, Upright))
        case Words(text):
            return rf"\text{{{escape(text, breakable=False)}}}"
        case Numeral(text):
            return text.replace(",", "{,}").replace(GROUP_GAP, r"\,").replace("−", "-")
        case Operator(text, before):
            if text.isalpha():
                return rf"\quad\text{{{text}}}\ "
            return r"{\cdot}" if text == "·" and before < 0.1 else f" {MATH_SIGNS.get(text, text)} "
        case Gap(em):
            return r"\allowbreak " if not em else r"\," if em < 0.5 else r"\quad "
        case Row(items):
            return "".join(map(inner, items))
        case Link(target, body):
            return rf"\traced{{{target}}}{{{inner(body)}}}" if links and not small else inner(body)
        case Quotient(above, below):
            return rf"\{'' if small else 'd'}frac{{{inner(above)}}}{{{inner(below)}}}"
        case Scripts(base, sub, sup):
            scripts = "".join(f"{mark}{{{inner(part, True)}}}" for mark, part in (("_", sub), ("^", sup)) if part)
            return f"{{{inner(base)}}}{scripts}"
        case Root(body, index):
            return rf"\sqrt{f'[{index}]' if index else ''}{{{inner(body)}}}"
        case Fence(left, body, right):
            return rf"\left{_FENCES.get(left, left)} {inner(body)}\right{_FENCES.get(right, right)} "
        case Accent(base, mark):
            return rf"\{next(name for name, one in ACCENTS.items() if one == mark)}{{{inner(base)}}}"
        case IntegralSign(low, high):
            return rf"{{\displaystyle\int_{{{inner(low, True)}}}^{{{inner(high, True)}}}}}"
        case Under(name, below):
            return MATH_SIGNS.get(name, "\\" + name) + rf"\limits_{{{inner(below, True)}}} "
    lines = r"\\[2pt] ".join("{}" + inner(line) for line in node.lines)
    return rf"\begin{{array}}{{@{{}}l@{{}}}}{lines}\end{{array}}"


def aligned(chains: Sequence[Chain], width: float, links: bool = False) -> str:
    lines = [f"{math(left) if left else ''} &{math(right, links)}" for left, right in arrange(chains, width / _WIDER)]
    return "\\begin{aligned}\n" + " \\\\\n".join("{}" + line for line in lines) + "\n\\end{aligned}"


def _shape(shape: Shape) -> str:
    options = [f"draw=black!{shape.ink * 100:.0f}", f"line width={shape.stroke:g}pt"] if shape.stroke else []
    if shape.dash:
        options.append("dash pattern=" + " ".join(f"{('on', 'off')[n % 2]} {d:g}pt" for n, d in enumerate(shape.dash)))
    path = "--".join(f"({x:.1f},{y:.1f})" for x, y in shape.points)
    if shape.fill is not None:
        options.append(f"fill=black!{shape.fill * 100:.0f}")
        path += "--cycle"
    return rf"\path[{','.join(options)}] {path};"


def _label(label: Label) -> str:
    anchor = {"left": "base west", "centre": "base", "right": "base east"}[label.align]
    return rf"\node[anchor={anchor}] at ({label.x:.1f},{label.y:.1f}) {{${math(label.math)}$}};"


def tikz(drawing: Drawing) -> str:
    lines = [
        r"\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,font=\scriptsize]",
        rf"\useasboundingbox (0,0) rectangle ({drawing.width:.1f},{drawing.height:.1f});",
        *(_shape(item) if isinstance(item, Shape) else _label(item) for item in drawing.items),
        r"\end{tikzpicture}",
    ]
    return "\n".join(lines)
