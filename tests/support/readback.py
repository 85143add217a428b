"""Reads printed LaTeX as a reviewer with a calculator would. It shares no code with the package.

Braces that a reader cannot see are dropped first, so a missing bracket gives a wrong value or a syntax error.
"""

import math
import re

UNITS = {
    "m": 1, "mm": 1e-3, "µm": 1e-6, "km": 1e3, "kg": 1, "s": 1, "min": 60, "h": 3600, "N": 1, "kN": 1e3, "Pa": 1,
    "MPa": 1e6, "GPa": 1e9, "W": 1, "kW": 1e3, "K": 1, "rev": 1, "U": 1, "rad": 1, "%": 0.01, "°": math.pi / 180,
    "in": 0.0254, "thou": 25.4e-6, "µin": 25.4e-9, "ft": 0.3048, "mi": 1609.344, "lb": 0.45359237, "J": 1, "Hz": 1,
    "lbf": 4.4482216152605, "psi": 6894.757293168, "hp": 745.6998715823, "years": 31557600, "Jahre": 31557600,
    "Zyklen": 1,
    "arcsec": math.pi / 648000, "cycles": 1, "°F": 5 / 9, "°R": 5 / 9, "rpm": 1 / 60, "arcmin": math.pi / 10800,
}  # fmt: skip
FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "exp": math.exp, "ln": math.log, "lg": math.log10, "tanh": math.tanh, "min": min, "max": max,
}  # fmt: skip
RELATIONS = {
    "<": float.__lt__, ">": float.__gt__, r"\le": float.__le__, r"\ge": float.__ge__, "=": float.__eq__,
    r"\ne": float.__ne__,
}  # fmt: skip
_FENCES = {
    "(": lambda x: x, "|": abs, r"\lfloor": lambda x: math.floor(x + 1e-11), r"\lceil": lambda x: math.ceil(x - 1e-11),
}  # fmt: skip
_TOKEN = re.compile(r"\\(?:mathrm|text)\{[^{}]*\}|\d+(?:\\,\d{3}(?!\d))*(?:\.\d+)?|\\[a-zA-Z]+|\\.|\S")
_PLAIN = {
    r"{{}^\circ}\mathrm{": r"\mathrm{°",
    r"\text{\textmu}\mathrm{": r"\mathrm{µ", r"{{}^\circ}": r"\,\mathrm{°}", r"\%": r"\mathrm{%}", r"{\cdot}": "•",
    r"\begin{array}{@{}l@{}}": "", r"\end{array}": "", r"\\[2pt]": "¶", r"\quad": "",
    r"\allowbreak": "", "\\ ": "", r"\sqrt[3]": r"\cbrt",
}  # fmt: skip
_ARGUMENTS = {r"\dfrac": 2, r"\frac": 2, r"\sqrt": 1, r"\cbrt": 1, "^": 1, "_": 1}


class Symbolic(Exception):
    """The line holds a symbol whose value is not known."""


def visible(latex):
    latex = re.sub(r"(?<=\d)\{,\}(?=\d)", ".", re.sub(r"\\traced\{\w+\}", "", latex))
    for written, plain in _PLAIN.items():
        latex = latex.replace(written, plain)
    return _nested(iter(_TOKEN.findall(latex)))


def _nested(tokens):
    seen = []
    for token in tokens:
        if token == "}":
            break
        if token == r"\right":
            next(tokens)
            break
        if token == "{":
            seen += _nested(tokens)
        elif token == r"\left":
            seen.append(("fence", next(tokens), _nested(tokens)))
        elif token in _ARGUMENTS:
            seen.append((token, *(next(tokens) and _nested(tokens) for _ in range(_ARGUMENTS[token]))))
        else:
            seen.append(token)
    return seen


def split(tokens, *marks):
    parts = [[]]
    for token in tokens:
        parts.append([]) if token in marks else parts[-1].append(token)
    return parts


def _word(token):
    return token[8:-1] if isinstance(token, str) and token.startswith(r"\mathrm{") else None


def holds(tokens, known):
    for word, joined in ((r"\text{or}", any), (r"\text{and}", all)):
        if word in tokens:
            return joined(holds(part, known) for part in split(tokens, word))
    relation = next((token for token in tokens if isinstance(token, str) and token in RELATIONS), None)
    if relation is None:
        return holds(tokens[0][2], known)
    return RELATIONS[relation](*(float(value(side, known)) for side in split(tokens, relation)))


def value(tokens, known=None):
    reader = _Reader(tokens, known or {})
    total = reader.sum()
    assert not reader.rest, f"unread: {reader.rest}"
    return total


class _Reader:
    def __init__(self, tokens, known):
        self.rest, self.known = [token for token in tokens if token != "¶"], known
        while self.rest[:1] == [r"\,"]:
            self.rest.pop(0)

    def take(self, *marks):
        while len(self.rest) > 1 and self.rest[0] == r"\," and self.rest[1] in ("+", "-", r"\cdot"):
            self.rest.pop(0)
        return self.rest.pop(0) if self.rest and self.rest[0] in marks else None

    def power(self):
        return value(self.rest.pop(0)[1], self.known) if self.rest and self.rest[0][0] == "^" else None

    def raised(self, base):
        exponent = self.power()
        return base if exponent is None else base**exponent

    def sum(self):
        total = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            total += self.product() * (1 if sign == "+" else -1)
        return total

    def product(self):
        total = self.factor()
        while sign := self.take(r"\cdot", "/"):
            total = total * self.factor() if sign == r"\cdot" else total / self.factor()
        return total

    def factor(self):
        token = self.rest.pop(0)
        assert token not in ("-", "+"), "a sign follows an operator with no bracket"
        if isinstance(token, tuple):
            return self.raised(self.built(*token))
        if token[0].isdigit():
            number = self.raised(float(token.replace(r"\,", "")))
            return number * (self.factor() if self.take("•") else self.unit())
        if _word(token) in FUNCTIONS:
            exponent = self.power() or 1
            arguments = [self.factor()] if self.take(r"\,") else self.arguments(self.rest.pop(0)[2])
            return FUNCTIONS[_word(token)](*arguments) ** exponent
        if token != r"\pi" and token not in self.known:
            raise Symbolic
        return self.raised(self.known.get(token, math.pi))

    def arguments(self, tokens):
        return [value(part, self.known) for part in split(tokens, ",", ";")]

    def unit(self):
        scale = 1.0
        if len(self.rest) > 1 and self.rest[0] == r"\," and _word(self.rest[1]):
            while mark := self.take("•", "/") or (self.rest[1:] and _word(self.rest[1]) and self.take(r"\,")):
                scale *= self.raised(UNITS[_word(self.rest.pop(0))]) ** (-1 if mark == "/" else 1)
        return scale

    def built(self, kind, *parts):
        if kind == "fence" and parts[0] == r"\{":
            for case in split(parts[1], "¶"):
                then, *condition = split(case, r"\text{if}", r"\text{otherwise}")
                if condition == [[]] or holds(condition[0], self.known):
                    return value(then, self.known)
        if kind == "fence" and parts[0] in ".[":  # a term at a place, or between limits
            raise Symbolic
        if kind == "fence":
            return _FENCES[parts[0]](value(parts[1], self.known))
        inner = [value(part, self.known) for part in parts]
        return inner[0] / inner[1] if "frac" in kind else (math.sqrt if kind == r"\sqrt" else math.cbrt)(inner[0])


def last_place(tokens):
    """What one unit in the last printed place of a result is worth, in SI."""
    digits = next(token for token in tokens if token != "-")
    return value([f"{10.0 ** -len(digits.partition('.')[2]):.20f}", *tokens[tokens.index(digits) + 1 :]])


def printed_lines(latex):
    """Each chain of a document as its visible tokens, from the first equals sign on."""
    for block in re.findall(r"\\begin\{aligned\}\n(.*?)\n\\end\{aligned\}", latex, re.DOTALL):
        chains = []
        for line in block.split(" \\\\\n"):
            left, _, right = line.partition("&")
            if left.strip("{} ") or right.startswith((r"\,", r"\text")) or not chains:
                chains.append("")
            chains[-1] += right
        yield from chains


def recomputed_lines(source):
    count = 0
    for line in printed_lines(source):
        if line.startswith(r"\text"):  # a check: what is required, then the numbers
            assert holds(visible(line.rpartition(r"\quad")[2]), {}), line
            continue
        if any(token in (";", ":") for token in visible(line)):  # conditions and constants, side by side
            continue
        if re.search(r"\\text\{(?:for|für)\}", line):  # a formula, and the rows that it is for
            continue
        *forms, printed = split(visible(line), "=")
        if put_back := re.match(r"\\,\\text\{(?:put back|Probe)[^}]*\}(.*?)(?:\\approx.*)?$", line):
            first, printed, *others = split(visible(put_back[1]), "=")  # the number stands between both sides
            forms = [first, *others]
        for form in filter(None, forms):
            try:
                found, stated = value(form), value(printed)
            except Symbolic:
                continue
            assert abs(found - stated) <= last_place(printed) * (1.000001 if stated else 1e-6), line
            count += 1
    return count
