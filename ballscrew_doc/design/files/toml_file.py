"""TOML text to a dict. Each slip is named with its line and its fix, and the rest of the file is still read."""

import re
import tomllib
from typing import Any

from ...core.errors import Problem, quoted
from ...core.message import Message, listed_with
from .limits import NESTING
from .sources import backslash_advice

_TOO_LONG = Message("a number is too long", "eine Zahl ist zu lang")
_MOST_SLIPS = 25
_LARGE = 100_000  # characters
_ASSIGNMENT = re.compile(r"\s*([^=:#\"'\[\]]+?|\"[^\"]*\")\s*([=:])\s*(.*)")
_HEADER = re.compile(r"\s*(\[\[?)([\w .-]+)(\]\]?)\s*(#.*)?")
_STRING_OR_COMMENT = re.compile(
    r'""".*?(?:"""|\Z)|\'\'\'.*?(?:\'\'\'|\Z)|"(?:\\.|[^"\\\n])*"?|\'[^\'\n]*\'?|#[^\n]*', re.S
)
_ODD_SPACES = re.compile("[\u00a0\u2009\u202f\u3000\u200b\ufeff]")


class _TypedFloat(float):
    """Remembers its spelling, so that revision = 1.10 does not print as 1.1."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __str__(self) -> str:
        return self.text


def _too_deep(text: str) -> bool:
    structure, depth = _STRING_OR_COMMENT.sub("x", text), 0
    for bracket in re.findall(r"[\[\]{}]", structure):
        depth += 1 if bracket in "[{" else -1
        if depth > NESTING:
            return True
    return any(part.count(".") > NESTING for part in re.split(r"[\n,=]", structure))


def _quote_keys(dotted: str) -> str:
    return ".".join(f'"{part.strip()}"' for part in dotted.strip('"').split("."))


def _respelled(line: str) -> str:
    """Spaces and letters such as µ in a key are harmless, but TOML wants quotes around them."""
    line = _ODD_SPACES.sub(" ", line)
    if header := _HEADER.fullmatch(line):
        return header[1] + _quote_keys(header[2]) + header[3]
    assignment = _ASSIGNMENT.fullmatch(line)
    if assignment and assignment[2] == "=" and not assignment[1].startswith('"'):
        return f"{_quote_keys(assignment[1])} = {assignment[3]}"
    return line


def _fix_for(line: str, reason: str) -> tuple[str, str] | None:
    """What to say about a faulty line, and a line that lets the reading go on."""
    assignment = _ASSIGNMENT.fullmatch(line)
    if "overwrite" in reason and assignment:
        return Message(
            "{key} is given twice; remove one of the two",
            "{key} ist doppelt angegeben; eine Angabe entfernen",
            key=assignment[1],
        ), ""
    if not assignment or re.search("[\x00-\x08\x0b-\x1f\x7f]", line):
        return None
    key, value = assignment[1], re.sub(r"\s+#[^\"']*$", "", assignment[3]).strip()
    bare = value.rstrip(",;").strip("\"'“”„‘’«»")
    names_a_file = re.search(r"(file|logo)\s*=", line, re.IGNORECASE)
    if names_a_file and (path := re.search(r'"([^"]*\\[^"]*)"', value)) and re.search("escape|hex", reason):
        return f"{key}: " + backslash_advice(path[1]), ""
    if value.startswith(("[", "{")):
        return Message(
            '{value} cannot be read; put each value in quotes, as in { value = "5 mm" }, on one line',
            '{value} ist nicht lesbar; jeden Wert in Anführungszeichen setzen, wie in { value = "5 mm" }, auf einer '
            "Zeile",
            value=quoted(value),
        ), ""
    if not bare:
        return Message(
            "{key} has no value; give it one, or remove the line",
            "{key} hat keinen Wert; einen angeben oder die Zeile entfernen",
            key=key,
        ), ""
    if bare.lower() in ("true", "false"):
        corrected = bare.lower()
    elif re.fullmatch(r"[-+]?(0,[0-9]+|[0-9]+,[0-9]{1,2})", bare):
        corrected = bare.replace(",", ".")
    else:
        corrected = f"'{bare}'" if "\\" in bare or '"' in bare else f'"{bare}"'
    readable = "'" not in bare or not corrected.startswith("'")
    return (
        Message(
            "{line} is not TOML; write {key} = {value}",
            "{line} ist kein TOML; {key} = {value} schreiben",
            line=quoted(line.strip()),
            key=key,
            value=corrected[:200],
        ),
        f"{_quote_keys(key)} = {corrected}" * readable,
    )


def read_toml(text: str, problems: list[Problem]) -> dict[str, Any] | None:
    if _too_deep(text):
        problems.append(
            Problem(
                "",
                Message(
                    "brackets or dotted keys nest deeper than {nesting} levels; flatten them",
                    "Klammern oder Schlüssel mit Punkten sind tiefer als {nesting} Ebenen verschachtelt; bitte "
                    "vereinfachen",
                    nesting=NESTING,
                ),
            )
        )
        return None
    original = text.split("\n")
    lines = with_keys_quoted(original)
    start = 0  # a large file is not read from its top again for each slip
    for _ in range(_MOST_SLIPS):
        try:
            rest = [*[""] * (start - 1), '[" "]', *lines[start:]] if start else lines
            document = tomllib.loads("\n".join(rest), parse_float=_TypedFloat)
            return None if start else document
        except ValueError as error:
            reason, _, place = str(error).rpartition(" (at ")
            at_line = re.match(r"line (\d+)", place)
            number = int(at_line[1]) if at_line else len(text.rstrip().split("\n"))
            fix = _fix_for(original[number - 1], reason) if reason else None
            if fix is None or lines[number - 1] == fix[1]:
                advice = (
                    Message(
                        "join the two, or write [[...]] for each of several",
                        "beide zusammenfassen, oder bei mehreren jeweils [[...]] schreiben",
                    )
                    if "twice" in reason
                    else Message("fix the TOML", "das TOML berichtigen")
                )
                why = Message(reason, "dies ist kein gültiges TOML") if reason else _TOO_LONG
                message = listed_with("", (quoted(original[number - 1].strip()), ": ", why, "; ", advice))
                problems += (
                    [] if start else [Problem(Message("line {number}", "Zeile {number}", number=number), message)]
                )  # the cut may be the cause
                return None
            problems.append(Problem(Message("line {number}", "Zeile {number}", number=number), fix[0]))
            lines[number - 1] = fix[1]
            start = number - 1 if len(text) > _LARGE else 0
    return None


def listed_tables(text: str) -> list[str]:
    """The names of its [[tables]], in their order."""
    return re.findall(r"^[ \t]*\[\[[ \t]*(\w+)[ \t]*\]\]", text, re.MULTILINE)


def lines_inside_text(text: str) -> set[int]:
    """Those that go on with a string of several lines, counted from 0."""
    inside: set[int] = set()
    line = position = 0
    for match in _STRING_OR_COMMENT.finditer(text):
        line += text.count("\n", position, match.start())
        position = match.start()
        inside.update(range(line + 1, line + match[0].count("\n") + 1))
    return inside


def with_keys_quoted(lines: list[str]) -> list[str]:
    inside_text = lines_inside_text("\n".join(lines))
    return [line if n in inside_text or not _needs_quotes(line) else _respelled(line) for n, line in enumerate(lines)]


def _needs_quotes(line: str) -> bool:
    start = re.split("[\"'#{]", line, maxsplit=1)[0]
    key = start.partition("=")[0].strip()
    return not start.isascii() or " " in key or (not line.isascii() and bool(_ODD_SPACES.match(line[-1])))
