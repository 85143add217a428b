"""One statement of a calc block becomes the entry that a TOML file would have for it."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ...core.errors import BallscrewError, FormulaError, did_you_mean, quoted
from ...core.formulas.parse import NAME, require_short
from ...core.message import Message
from .lines import RELATION, Line, Statement, outermost, split
from .units import Literal, Quoter, is_a_value, per_unit

Fields = dict[str, Any]
_NAMES = rf"{NAME}(?: ?, ?{NAME})*"
_ARGUMENTS = r"\((?P<arguments>(?:[^()]|\([^()]*\))*)\)"
_ASSIGNMENT = re.compile(rf"(?P<derive>derive )?(?P<name>{NAME}) ?(?:{_ARGUMENTS})? ?:?=(?!=) ?(?P<rest>.*)")
_NO_VALUE = re.compile(rf"(?P<names>{_NAMES}) ?: ?(?P<unit>[^<>=]*?) ?(?P<positive>> ?0)?")
_UNKNOWNS = re.compile(rf"(?P<names>{_NAMES})(?: between (?P<between>.+))?")
_FUNCTION = re.compile(
    rf"(?P<name>{NAME}) ?{_ARGUMENTS}(?: for (?P<symbol>{NAME})(?: in (?P<unit>\S+))?(?:,? mode (?P<mode>\S+))?)?"
)
_PLOT = re.compile(rf"(?P<names>{_NAMES})(?: from (?P<start>.+?) to (?P<end>.+)| over (?P<over>{NAME}))?")
_ID = re.compile(r"([\w.-]+) ?: ?")
_FORMS = Message(
    "write a value (d = 14 mm), a step (W = pi*d^3/16 -> mm^3), or begin with check, solve, derive, claim or plot",
    "einen Wert (d = 14 mm) oder einen Schritt (W = pi*d^3/16 -> mm^3) schreiben, oder mit check, solve, derive, "
    "claim oder plot beginnen",
)


@dataclass
class Read:
    kind: str
    entries: list[Fields]  # more than one only for symbols with no value
    literals: Sequence[Literal] = ()
    local: Sequence[str] = ()  # names that stand for a value in this statement alone


def names_declared(statement: Statement) -> list[str]:
    """As far as its start tells, whatever else is wrong with it."""
    head = re.match(rf"(?:(?:derive|solve) (?![=:]))?({_NAMES})(?: ?[=:(]| between )", statement[0].code)
    eigenvalue = re.match(rf"solve [^;=]*\) for ({NAME})", statement[0].code)
    return re.findall(NAME, " ".join(found[1] for found in (head, eigenvalue) if found))


def _clauses(text: str, *words: str) -> tuple[str, dict[str, str]]:
    """A word counts only between two operands, where no name can stand. So a value may be called `with`."""
    pattern = "|".join("->" if word == "->" else rf"(?<=[^-+*/^·×⋅,;<>=] ){word} (?![*/^·×⋅,;<>=])" for word in words)
    keys = [match["found"].strip() for match in outermost(text, pattern)]
    first, *rest = split(text, pattern)
    for key, clause in zip(keys, rest, strict=True):
        if keys.count(key) > 1 or not clause:
            raise BallscrewError(
                Message(
                    "{key} stands {what}",
                    "{key} steht {what}",
                    key=key,
                    what=Message("twice; remove one", "doppelt; eines entfernen")
                    if clause
                    else Message("at the end; add what follows it", "am Ende; ergänzen, was darauf folgt"),
                )
            )
    return first, dict(zip(keys, rest, strict=True))


def _arguments(typed: str) -> dict[str, str]:
    pairs = [re.fullmatch(rf"({NAME})(?: ?: ?(.+))?", one) for one in split(typed, "[,;]")]
    found = {pair[1]: pair[2] or "" for pair in pairs if pair}
    if len(found) < len(pairs):
        raise BallscrewError(
            Message(
                "name each argument once, with its unit, as in w(x: m, t: s)",
                "jedes Argument einmal nennen, mit seiner Einheit, wie in w(x: m, t: s)",
            )
        )
    return found


def _list(text: str) -> list[str]:
    inner, _, common = text[1:].rpartition("]")
    by_semicolon = len(items := split(inner, ";")) > 1
    if not by_semicolon and re.search(r"\d,\d", inner) and re.search(r"\D,|,[^\d]", inner):
        if not all(re.search(r"[^\d\s.,]", one) or "," not in one for one in split(inner, r", |(?<=\D),")):
            raise BallscrewError(
                Message(
                    "its commas may be decimal marks; put ; between the values, as in [1,5; 2,5]",
                    "die Kommas könnten Dezimalzeichen sein; ; zwischen die Werte setzen, wie in [1,5; 2,5]",
                )
            )
        items = split(inner, r", |(?<=\D),")
    elif not by_semicolon:
        items = split(inner, ",")
    if common and any(re.search(r"\d ?[^\W\deE]", one) for one in items):
        raise BallscrewError(
            Message(
                "the list has a unit both inside and after its brackets; keep one of the two",
                "die Liste hat eine Einheit in und hinter ihren Klammern; nur eine davon behalten",
            )
        )
    items = [f"{one} {common.strip()}".strip() for one in (items if items[-1] else items[:-1])]
    if words := [one[1:-1] for one in items if re.fullmatch(r"""".*"|'.*'""", one)]:
        if len(words) == len(items):
            return words
    elif all(map(is_a_value, items)):
        return items
    odd = next(one for one in items if not is_a_value(one))
    raise BallscrewError(
        Message(
            '{odd} is no value; a list holds values, as in [1 kN, 2 kN], or names in quotes, as in ["A", "B"]. To '
            "calculate with it, write a step such as w = a*k, where k is a list",
            "{odd} ist kein Wert; eine Liste enthält Werte, wie in [1 kN, 2 kN], oder Namen in Anführungszeichen, wie "
            'in ["A", "B"]. Zum Rechnen einen Schritt wie w = a*k schreiben, in dem k eine Liste ist',
            odd=quoted(odd),
        )
    )


@dataclass
class _Reader:
    statement: Statement
    declared: Collection[str]
    formula: Quoter = field(default_factory=Quoter)
    local: list[str] = field(default_factory=list)

    def described(self, lines: Sequence[Line], has_a_note: bool = False) -> Fields:
        first, *more = [line.comment for line in lines if line.comment] or [""]
        name, _, source = first.partition("|")
        found = {"name": name.strip(), "source": source.strip(), "note": " ".join(more) * has_a_note}
        return {key: text for key, text in found.items() if text}

    def limit(self, typed: str) -> str:
        return typed if is_a_value(typed) else self.formula(typed)

    def when(self, clauses: dict[str, str]) -> Fields:
        return {"when": self.formula(clauses["when"])} if "when" in clauses else {}

    def assignment(self, match: re.Match[str]) -> tuple[str, Fields]:
        rest, named = match["rest"], {"symbol": match["name"]}
        if not rest:
            raise BallscrewError(
                Message(
                    "nothing follows the =; give {name} a value or a formula",
                    "hinter dem = steht nichts; {name} einen Wert oder eine Formel geben",
                    name=match["name"],
                )
            )
        if match["arguments"] is None and not match["derive"]:
            described = named | self.described(self.statement)
            if rest.startswith("["):
                return "given", described | {"value": _list(rest)}
            if re.fullmatch('"[^"]*"', rest):
                return "given", described | {"row": rest[1:-1]}
            if (rate := per_unit(rest)) and rate.names[0] not in self.declared:
                self.formula.literals.append(rate)
                return "given", described | {"value": f"{rate.number} {rate.unit}"}
            if is_a_value(rest) and "->" not in rest:
                return "given", described | {"value": rest}
        require_short(rest)
        formula, clauses = _clauses(rest, "->", "when", "with", "in terms of")
        fields: Fields = named | {"formula": self.formula(formula)} | self.when(clauses)
        if next(outermost(formula, ";"), None):
            raise BallscrewError(
                Message(
                    "a line holds one statement; start a new line in the place of the ;",
                    "eine Zeile enthält eine Anweisung; statt des ; eine neue Zeile beginnen",
                )
            )
        if shown_in := re.search(r"(?<=[\w)]) (?:\[([^\W\d][^]]*)\]|(?<!\d )in ([^\W\d]\S*))$", formula):
            raise BallscrewError(
                Message(
                    "the unit of a result follows an arrow; write -> {shown_in}",
                    "die Einheit eines Ergebnisses folgt auf einen Pfeil; -> {shown_in} schreiben",
                    shown_in=shown_in[1] or shown_in[2],
                )
            )
        if next(outermost(formula, "(?<![<>=!])=(?!=)"), None) and " if " not in formula:
            raise BallscrewError(
                Message(
                    "it has a second =; write one formula, and its unit after ->, as in A = b*h -> mm^2",
                    "die Zeile hat ein zweites =; eine Formel schreiben und ihre Einheit hinter ->, wie in A = b*h -> "
                    "mm^2",
                )
            )
        if match["arguments"] is not None:
            fields["arguments"] = _arguments(match["arguments"])
            self.local += fields["arguments"]
        fields |= {"derive": True} if match["derive"] else {}
        fields |= {"unit": clauses["->"]} if "->" in clauses else {}
        fields |= {"in_terms_of": split(clauses["in terms of"], ",| and ")} if "in terms of" in clauses else {}
        fields |= {"in_units": _in_units(clauses["with"])} if "with" in clauses else {}
        return "step", fields | self.described(self.statement, has_a_note=True)

    def solve(self, text: str) -> tuple[str, Fields]:
        colon = next(outermost(text, ":"), None)
        head = text[: colon.start()].strip() if colon else ""
        function, unknowns = _FUNCTION.fullmatch(head), _UNKNOWNS.fullmatch(head)
        if not colon or not (function or unknowns):
            raise BallscrewError(
                Message(
                    "name the unknown before a colon, as in solve x between 0 and 1: cos(x) == x",
                    "die Unbekannte vor einem Doppelpunkt nennen, wie in solve x between 0 and 1: cos(x) == x",
                )
            )
        stated, clauses = _clauses(text[colon.end() :].strip(), "->", "when")
        equations = [self.formula(one) for one in split(stated, ";") if one] or [""]
        fields = self.when(clauses) | self.described(self.statement, has_a_note=True)
        if function:
            fields |= {"symbol": function["name"], "arguments": _arguments(function["arguments"])}
            fields |= {"equation": equations[0], "conditions": equations[1:]}
            if eigenvalue := {key: function[key] for key in ("symbol", "unit", "mode") if function[key]}:
                fields["eigenvalue"] = eigenvalue
            self.local += fields["arguments"]
            return "step", fields | ({"unit": clauses["->"]} if "->" in clauses else {})
        assert unknowns
        names, units = re.findall(NAME, unknowns["names"]), split(clauses["->"], "[,;]") if "->" in clauses else []
        if unknowns["between"]:
            fields["between"] = [[*map(self.limit, split(one, " and "))] for one in split(unknowns["between"], "[,;] ")]
        if len(names) == len(equations) == 1:
            return "step", fields | {"symbol": names[0], "equation": equations[0]} | (
                {"unit": units[0]} if units else {}
            )
        return "step", fields | {"symbols": names, "equations": equations, "units": units or [""] * len(names)}

    def check(self, text: str) -> tuple[str, Fields]:
        named = _ID.match(text)
        condition, clauses = _clauses(text[named.end() if named else 0 :], "when")
        fields = {"condition": self.formula(condition)} | ({"id": named[1]} if named else {"name": condition})
        return "check", fields | self.when(clauses) | self.described(self.statement)

    def claim(self, text: str) -> tuple[str, Fields]:
        named = _ID.match(text)
        first = Line(0, self.statement[0].code.removeprefix("claim ")[named.end() if named else 0 :], "")
        groups: list[list[Line]] = [[first]]
        for line in self.statement[1:]:
            groups += [[]] if re.match(RELATION, line.code) else []
            groups[-1].append(line)
        parts = [_clauses(" ".join(line.code for line in group).strip(), "assuming") for group in groups]
        assumed = [one for _, clauses in parts if clauses for one in split(clauses["assuming"], "[,;]")]
        fields: Fields = {"id": named[1]} if named else {}
        fields |= {"assuming": [*map(self.formula, assumed)]} if assumed else {}
        fields |= {"name": self.statement[0].comment} if self.statement[0].comment else {}
        start = parts[0][0]
        if len(parts) == 1:
            return "claim", fields | {"condition": self.formula(start)}
        cuts = [0, *(match.start() for match in outermost(start, RELATION)), len(start)]
        lines: list[Any] = [self.formula(start[a:b].strip()) for a, b in pairwise(cuts)]
        for (code, _), group in zip(parts[1:], groups[1:], strict=True):
            lines.append({"line": self.formula(code), "because": " ".join(line.comment for line in group).strip()})
        return "claim", fields | {"lines": lines}

    def plot(self, text: str) -> tuple[str, Fields]:
        what, clauses = _clauses(text, "when")
        if not (match := _PLOT.fullmatch(what)):
            raise BallscrewError(
                Message(
                    "write plot w from 0 to l for a function, or plot M over N for lists",
                    "plot w from 0 to l für eine Funktion schreiben, oder plot M over N für Listen",
                )
            )
        fields = self.when(clauses) | {"caption": " ".join(line.comment for line in self.statement).strip()}
        names = re.findall(NAME, match["names"])
        if match["start"]:
            return "plot", fields | {
                "function": names,
                "from": self.limit(match["start"]),
                "to": self.limit(match["end"]),
            }
        return "plot", fields | {"list": names} | ({"over": match["over"]} if match["over"] else {})


def _in_units(typed: str) -> dict[str, str]:
    """As in: b, d in mm, f_ck in MPa."""
    found: dict[str, str] = {}
    waiting: list[str] = []
    for part in split(typed, "[,;]| and "):
        name, _, its_unit = part.partition(" in ")
        waiting.append(name)
        if its_unit:
            found, waiting = found | dict.fromkeys(waiting, its_unit), []
    if waiting:
        raise BallscrewError(
            Message(
                "after with, name each value and its unit, as in: with f_ck in MPa, d in mm",
                "hinter with jeden Wert mit seiner Einheit nennen, wie in: with f_ck in MPa, d in mm",
            )
        )
    return found


def read_statement(statement: Statement, declared: Collection[str]) -> Read:
    text, reader = " ".join(line.code for line in statement), _Reader(statement, declared)
    word, _, rest = text.partition(" ")
    by_word: dict[str, Callable[[str], tuple[str, Fields]]] = {
        "solve": reader.solve, "check": reader.check, "claim": reader.claim, "plot": reader.plot,
    }  # fmt: skip
    # A value may be called check or plot, but check (a + b) = c is no function.
    if (match := _ASSIGNMENT.fullmatch(text)) and not (word in by_word and rest.startswith("(")):
        kind, fields = reader.assignment(match)
    elif word in by_word and rest and rest[0] not in ":,":
        kind, fields = by_word[word](rest)
    elif match := _NO_VALUE.fullmatch(text):
        fields = {"unit": match["unit"], "positive": bool(match["positive"])} | reader.described(statement)
        return Read("given", [fields | {"symbol": name} for name in re.findall(NAME, match["names"])])
    else:
        hint = did_you_mean(word, [*by_word, "derive"]) if rest else ""
        raise FormulaError(
            Message(
                "{text} is no statement{hint}",
                "{text} ist keine Anweisung{hint}",
                text=quoted(text),
                hint=hint or "; " + _FORMS,
            )
        )
    running = re.findall(rf", ?({NAME}) ?,", text) if re.search(r"(?:integral|derivative|m..imum)\(", text) else []
    return Read(kind, [fields], reader.formula.literals, [*reader.local, *running])
