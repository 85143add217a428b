"""Any text as LaTeX that pdflatex prints literally."""

import re
import unicodedata

from ..core.formulas.symbols import GREEK
from .fonts import printable

_SPECIAL = {
    "\\": r"\textbackslash{}", "{": r"\{", "}": r"\}", "$": r"\$", "&": r"\&", "#": r"\#", "%": r"\%", "_": r"\_",
    "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "[": "{[}", "]": "{]}", '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}", "'": r"\textquotesingle{}", "<": r"\textless{}", ">": r"\textgreater{}",
    "|": r"\textbar{}", "*": "{*}", "\u00a0": "~", "\u202f": r"\,", "\u2009": r"\,", "\n": r"\newline{}",
}  # fmt: skip
MATH_SIGNS = {
    "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "−": "-", "·": r"\cdot", "→": r"\to", "∑": r"\sum",
    "√": r"\surd", "∞": r"\infty", "′": r"{}'", "″": r"{}''", "°": r"{}^\circ", "⌀": r"\varnothing", "□": r"\square",
    "✓": r"\checkmark", "∂": r"\partial", "∫": r"\int", "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil",
    "⌉": r"\rceil", "⇒": r"\Rightarrow", "∛": r"\sqrt[3]{}", "◂": r"\blacktriangleleft",
    **{letter: "\\" + name for name, letter in GREEK.items() if name.islower() or letter in "ΓΔΘΛΞΠΣΥΦΨΩ"},
    **{greek: rf"\mathrm{{{latin}}}" for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    "ο": "o", "φ": r"\varphi", "ε": r"\varepsilon",
}  # fmt: skip
_SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))
_KNOWN_TO_T1 = set("–—‘’‚“”„…€‰†‡•™ȘșȚțẞ") | {chr(code) for code in range(0xA1, 0x17F)} - set("ĦħĸĿŀŉŦŧ")
_GREEK_LETTER = "[ΆΈ-ΊΌΎ-ΡΣ-ώ]"
_SCRIPTS = {
    "LGR": re.compile(f"{_GREEK_LETTER}{{3,}}|{_GREEK_LETTER}*[ΆΈ-ΊΌΎ-ΐΪ-ΰςϊ-ώ]{_GREEK_LETTER}*"),
    "T2A": re.compile("[Ѐ-џҐґ]+"),
}
_FOREIGN = re.compile("|".join(f"(?P<{name}>{pattern.pattern})" for name, pattern in _SCRIPTS.items()))


def encodings_in(latex: str) -> list[str]:
    """The font encodings beyond T1 that a document needs. They are loaded only then, as not every TeX has them."""
    return [name for name in _SCRIPTS if rf"\fontencoding{{{name}}}" in latex]


def _character(c: str) -> str | None:
    if c in _SPECIAL:
        return _SPECIAL[c]
    if c.isascii() or (c in _KNOWN_TO_T1 and c not in _SUPERSCRIPTS):
        return c
    if c in _SUPERSCRIPTS:
        return rf"\textsuperscript{{{_SUPERSCRIPTS[c]}}}"
    if c in MATH_SIGNS:
        return rf"\ensuremath{{{MATH_SIGNS[c]}}}"
    return " " if unicodedata.category(c) == "Zs" else None


def can_print(c: str) -> bool:
    return _character(c) is not None or bool(_FOREIGN.match(c))


def _latin(text: str) -> str:
    escaped = "".join(_character(c) or r"\ensuremath{\square}" for c in text)
    return re.sub(r"([-,])(?=\1)", r"\1{}", escaped)  # -- and ,, are ligatures


def _breakable(word: re.Match[str]) -> str:
    return "\x00".join(re.findall(r".{1,6}", word[0]))


def escape(text: str, breakable: bool = True) -> str:
    text = printable(text)
    text = re.sub(r"[^\s]{25,}", _breakable, text) if breakable else text.replace("\n", " ")
    out, position = [], 0
    for match in _FOREIGN.finditer(text):
        out += [
            _latin(text[position : match.start()]),
            rf"{{\fontencoding{{{match.lastgroup}}}\selectfont {match[0]}}}",
        ]
        position = match.end()
    return "".join([*out, _latin(text[position:])]).replace("\x00", r"\allowbreak{}")
