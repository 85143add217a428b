"""The lines of a calc block, joined into statements and parted from their comments."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_PLAIN = str.maketrans(
    dict.fromkeys("\t\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " ")
    | dict.fromkeys("\u200b\ufeff\u00ad", "")
    | dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’‚′", "'")
    | {"″": "''", "‴": "'''", "⁗": "''''", "→": "->", "≤": "<=", "≥": ">=", "≠": "!="}
)
# A quote after a letter is a prime, and one after a digit stands for inches.
QUOTED = r"""(?<![\w')\]])(?:'[^']*'|"[^"]*")"""
RELATION = r"==|<=|>=|!=|(?<!-)>|[<=]"
_COMMENT = re.compile(rf"{QUOTED}|(#)")
_GOES_ON = re.compile(
    r"(?:[-+*/^·×⋅,;(\[<>=]|(?<!\w)(?<!\d )(?<![=<>] )(?:and|or|else|if))$|^(?:check|claim|solve) .*:$"
)
_WENT_ON = re.compile(r"[-+±*/^·×⋅)\]<>=]|!=|(?:when|with|assuming|and|or|if|else) +(?![ =:])")


@dataclass(frozen=True)
class Line:
    number: int
    code: str
    comment: str


Statement = list[Line]


def outermost(text: str, pattern: str) -> Iterator[re.Match[str]]:
    """The places of a pattern that are in no brackets and no quotes."""
    depth = 0
    for match in re.finditer(rf"{QUOTED}|(?P<opens>[(\[])|(?P<closes>[)\]])|(?P<found>{pattern})", text):
        depth += bool(match["opens"]) - bool(match["closes"])
        if match["found"] and depth <= 0:
            yield match


def split(text: str, pattern: str) -> list[str]:
    ends = [0, *(end for match in outermost(text, pattern) for end in match.span()), len(text)]
    return [text[start:end].strip() for start, end in zip(ends[::2], ends[1::2], strict=True)]


def _line(number: int, typed: str) -> Line:
    marks = (match.start() for match in _COMMENT.finditer(re.sub("[“”„]", '"', typed)) if match[1])
    at = next(marks, len(typed))
    return Line(number, " ".join(typed[:at].translate(_PLAIN).split()), " ".join(typed[at + 1 :].split()))


def statements_in(block: str, first_line: int) -> list[Statement]:
    found: list[Statement] = []
    for number, typed in enumerate(block.split("\n"), first_line):
        if not (line := _line(number, typed)).code:
            continue
        if found and (_GOES_ON.search(found[-1][-1].code) or _WENT_ON.match(line.code)):
            found[-1].append(line)
        else:
            found.append([line])
    return found
