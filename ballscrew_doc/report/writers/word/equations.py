"""The display tree as Office Math (OMML), which Word lets people edit."""

from typing import assert_never
from xml.sax.saxutils import escape, quoteattr

from ....core.words.digits import GROUP_GAP
from ....typeset.fonts import printable
from ....typeset.nodes import (
    Accent,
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

_ITALIC, _UPRIGHT, _TEXT = "", '<m:rPr><m:sty m:val="p"/></m:rPr>', "<m:rPr><m:nor/></m:rPr>"
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_SIGNS = set("+−·=<>≤≥≠")


def xml_text(text: str) -> str:
    """XML cannot hold control characters, nor U+FFFE and U+FFFF."""
    return escape(printable(text).replace("\ufffe", "\ufffd").replace("\uffff", "\ufffd"))


def _run(text: str, style: str) -> str:
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{xml_text(text)}</m:t></m:r>' if text else ""


def _part(name: str, node: Math) -> str:
    return f"<m:{name}>{omml(node)}</m:{name}>"


def _row(items: tuple[Math, ...]) -> str:
    """An integral holds what follows it, up to its d."""
    for at, item in enumerate(items):
        if isinstance(item, IntegralSign):
            end = next((n for n in range(len(items) - 1, at, -1) if items[n] == Upright("d")), len(items))
            limits, inside = _part("sub", item.low) + _part("sup", item.high), _row(items[at + 1 : end])
            integral = f'<m:nary><m:naryPr><m:chr m:val="∫"/></m:naryPr>{limits}<m:e>{inside}</m:e></m:nary>'
            return "".join(map(omml, items[:at])) + integral + _row(items[end:])
    return "".join(map(omml, items))


def omml(node: Math) -> str:
    match node:
        case Letters(text):
            return _run(text, _ITALIC)
        case Numeral(text):
            return _run(text, _TEXT if "," in text or GROUP_GAP in text else _UPRIGHT)  # a comma would get a space
        case Upright(text) | Words(text):
            return _run(text, _TEXT)
        case Operator(text, before, after):
            is_a_sign = text in _SIGNS and before > 0.1
            return _run(text, _UPRIGHT) if is_a_sign else _run(" " * (before > 0.1) + text + " " * (after > 0.1), _TEXT)
        case Gap(em):
            return _run("\u2003" * round(em) or "\u2009" * (em > 0.1), _TEXT)
        case Row(items):
            return _row(items)
        case Link(_, body):
            return omml(body)
        case Quotient(above, below):
            return f"<m:f>{_part('num', above)}{_part('den', below)}</m:f>"
        case Scripts(base, sub, sup):
            name = "s" + "Sub" * bool(sub) + "Sup" * bool(sup)
            scripts = (_part("sub", sub) if sub else "") + (_part("sup", sup) if sup else "")
            return f"<m:{name}>{_part('e', base)}{scripts}</m:{name}>" if scripts else omml(base)
        case Root(body, index):
            hidden = "" if index else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
            return f"<m:rad>{hidden}<m:deg>{_run(index, _UPRIGHT)}</m:deg>{_part('e', body)}</m:rad>"
        case Fence(left, body, right):
            ends = f"<m:begChr m:val={quoteattr(left)}/><m:endChr m:val={quoteattr(right)}/>"
            return f"<m:d><m:dPr>{ends}</m:dPr>{_part('e', body)}</m:d>"
        case Under(name, below):
            return f"<m:limLow><m:e>{_run(name, _TEXT)}</m:e>{_part('lim', below)}</m:limLow>"
        case Accent(base, mark):
            return f"<m:acc><m:accPr><m:chr m:val={quoteattr(mark)}/></m:accPr>{_part('e', base)}</m:acc>"
        case IntegralSign():
            return _row((node,))
        case Stack(lines):
            return f"<m:eqArr>{''.join(_part('e', line) for line in lines)}</m:eqArr>"
        case _:
            assert_never(node)


def equation(node: Math) -> str:
    """One that begins with a relation gets something on its left, which LibreOffice needs."""
    first = node.items[0] if isinstance(node, Row) and node.items else node
    lead = _run("\u2003", _TEXT) if isinstance(first, Operator) and first.before > 0.1 else ""
    return f"<m:oMath>{lead}{omml(node)}</m:oMath>"
