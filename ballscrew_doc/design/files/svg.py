"""An SVG as a dossier can print it: with no HTML, no script, nothing from outside, and text in our own fonts."""

import re
from collections.abc import Callable, Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from ...core.errors import BallscrewError
from ...core.message import Message
from ...typeset import fonts
from .limits import SVG_NESTING

_NAMESPACE = "http://www.w3.org/2000/svg"
_TEXTS = ("text", "tspan", "textPath")
_OUTSIDE_IN_CSS = re.compile(r"""@import|url\(\s*+["']?+\s*+(?!#)""", re.IGNORECASE)
# draw.io gives each colour for a light and a dark page, and some as variables. Neither engine reads these forms.
_COLOUR = r"(?:[^(),]|\([^()]*\))+"
_VARIABLE = re.compile(rf"var\(--[\w-]+,({_COLOUR})\)")
_LIGHT_OR_DARK = re.compile(rf"light-dark\(({_COLOUR}),{_COLOUR}\)")
_FONT_SHORTHAND = re.compile(r"(?<![\w-])font\s*:([^;}]*)", re.IGNORECASE)

ElementTree.register_namespace("", _NAMESPACE)
ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def parsed_svg(data: bytes) -> Element | None:
    """None for a file of another kind."""
    if b"<!ENTITY" in data or b"\0" in data:
        return None
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, LookupError, ValueError):
        return None
    return root if root.tag == f"{{{_NAMESPACE}}}svg" else None


def _require_shallow(root: Element) -> None:
    level = [root]
    for _ in range(SVG_NESTING):
        level = [child for element in level for child in element]
    if level:
        raise BallscrewError(
            Message(
                "the SVG nests deeper than {svg_nesting} levels; ungroup it, or save it as PNG",
                "das SVG ist tiefer als {svg_nesting} Ebenen verschachtelt; Gruppen auflösen oder als PNG speichern",
                svg_nesting=SVG_NESTING,
            )
        )


def _refers_outside(element: Element) -> bool:
    targets = [value for name, value in element.items() if _local(name) in ("href", "src")]
    styles = [value for name, value in element.items() if name != "content"]  # draw.io keeps its source there
    styles += element.itertext() if _local(element.tag) == "style" else ()
    has_outside_target = any(not target.startswith(("#", "data:image/")) for target in targets)
    return has_outside_target or any(map(_OUTSIDE_IN_CSS.search, styles))


def _require_self_contained(elements: Iterator[Element]) -> None:
    if any(_local(element.tag).lower() == "script" or _refers_outside(element) for element in elements):
        raise BallscrewError(
            Message(
                "the SVG holds a script or refers to other files; save it as plain SVG or as PNG",
                "das SVG enthält ein Skript oder verweist auf andere Dateien; als einfaches SVG oder als PNG speichern",
            )
        )


def _choose_in(switch: Element) -> None:
    """A switch shows the first of its children that the viewer can draw."""
    drawable = [c for c in switch if _local(c.tag) != "foreignObject" and not c.get("requiredExtensions")]
    drawable = [child for child in drawable if _local(child.tag) not in ("title", "desc", "metadata")]
    if chosen := [child for child in drawable if not child.get("systemLanguage")] or drawable:
        switch.tag, switch[:] = f"{{{_NAMESPACE}}}g", chosen[:1]
        for condition in ("requiredFeatures", "systemLanguage"):
            chosen[0].attrib.pop(condition, None)


def _texts(root: Element) -> list[Element]:
    return [element for element in root.iter() if _local(element.tag) == "text"]


def _reword(text: Element, change: Callable[[str], str]) -> None:
    for part in text.iter():
        part.text = part.text and change(part.text)
        part.tail = part.tail if part is text else part.tail and change(part.tail)


def printable_svg(root: Element) -> tuple[bytes, str]:
    """The picture, and its words as they were typed."""
    _require_shallow(root)
    # A link in a branch that is not drawn does no harm. draw.io ends each file with one, to its own help.
    _require_self_contained(element for element in root.iter() if _local(element.tag) != "a")
    for switch in [element for element in root.iter() if _local(element.tag) == "switch"]:
        _choose_in(switch)
    _require_self_contained(root.iter())
    if any(_local(element.tag) == "foreignObject" for element in root.iter()):
        raise BallscrewError(
            Message(
                "the SVG holds HTML (a foreignObject) with no plain text to print in its place; export it with a text "
                "fallback, or as PNG",
                "das SVG enthält HTML (ein foreignObject) ohne Ersatztext; mit Ersatztext oder als PNG exportieren",
            )
        )
    for element in root.iter():
        if style := element.get("style"):
            element.set("style", _LIGHT_OR_DARK.sub(r"\1", _VARIABLE.sub(r"\1", style)))
    words = " ".join("".join(text.itertext()) for text in _texts(root))
    for text in _texts(root):
        _reword(text, fonts.with_glyphs)
    return ElementTree.tostring(root, "utf-8"), words


def _size_and_weight(shorthand: re.Match[str]) -> str:
    """WeasyPrint lets the family in a shorthand such as "font: bold 12px Arial" beat any other."""
    size = re.search(r"[0-9.]+(?:[a-z]{2,3}\b|%)", shorthand[1])
    is_bold = re.search(r"\b(?:bold|[6-9]00)\s", shorthand[1])
    return f"font-weight: {'bold' if is_bold else 'normal'}" + (f"; font-size: {size[0]}" if size else "")


def in_fonts(data: bytes, math_family: str, spare_family: str) -> bytes:
    """With all text in these families. Left to itself, WeasyPrint would take the fonts of the machine."""
    root = parsed_svg(data)
    if root is None or not _texts(root):
        return data
    for element in root.iter():
        element.attrib.pop("font", None)
        if style := element.get("style"):
            element.set("style", _FONT_SHORTHAND.sub(_size_and_weight, style))
        if _local(element.tag) == "style":
            element.text = _FONT_SHORTHAND.sub(_size_and_weight, element.text or "")
    for text in _texts(root):
        # One font for the whole text, since Typst mixes up glyphs where it has to look for a second one.
        lacking = [c for c in "".join(text.itertext()) if c > " " and ord(c) not in fonts.coverage(fonts.MATH)]
        families = [spare_family, math_family] if lacking else [math_family, spare_family]
        ours = f"font-family: {', '.join(families)} !important; font-style: normal !important"
        for part in (part for part in text.iter() if _local(part.tag) in _TEXTS):
            part.set("style", "; ".join(filter(None, [part.get("style", "").strip("; \n"), ours])))
    return ElementTree.tostring(root, "utf-8")
