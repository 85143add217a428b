"""The keys of a design file. The reader, the JSON Schema and the table in the docs all come from this model."""

import datetime
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.errors import UnitError, nearest, quoted, with_more_words
from ...core.formulas.symbols import Choice, Symbol, whole_key
from ...core.message import OR, Message, listed_with
from ...core.model.inputs import Given
from ...core.model.model import Model
from ...core.words.text import Text, verbatim
from ..files.limits import TEXT_CHARACTERS
from .numbers import Convention, spell
from .quantities import read_quantity
from .spelling import folded, no_such_option, option_of

FORMAT = 1
_KIND = 'Of a temperature: "temperature" for a point on its scale, or "difference"'
_LOOKS = {"shown": "Its printed name, such as f'_c", "digits": "How many significant figures to print"}
_WHEN = {"when": "A condition without which it does not apply"}
_PLACE = {
    "section": "The chapter that it stands in",
    "before": "The step, function or check that it stands before",
    **_WHEN,
}
TABLE_FIELDS = {
    "columns": 'Which column is which: a header, or { column = "AI 3", unit = "kN", scale = -1 }',
    "skip_rows": "Rows that are no data, each by its name or by its number in the file",
    "keep_rows": "Rows that are data, whatever they look like",
}
OWN_FIELDS = {
    "given": {
        "value": "The value with its unit, or a list of them",
        "min": "The least value of its range",
        "max": "The largest value of its range",
        "unit": "In the place of a value: the unit of a symbol that has no value",
        "row": "In the place of a value: the name of a row, for use as in f_y[steel]",
        "positive": "true, if a symbol with no value is above 0",
        "name": "What it is",
        "source": "Where it comes from",
        "kind": _KIND,
        **_LOOKS,
    },
    "step": {
        "symbol": "The name of the result",
        "formula": "The right side",
        "unit": "The unit in which to show the result",
        "name": "What it is",
        "source": "Where the formula comes from",
        "note": "Printed below the step",
        "section": "The chapter that it stands in",
        "kind": _KIND,
        "equation": "In the place of a formula: left == right, to be solved for the symbol",
        "between": "Two values between which the solution lies; for a system, a pair for each symbol",
        "symbols": "The unknowns of a system",
        "equations": "The equations of a system",
        "units": "The units of its unknowns",
        "arguments": 'Makes it a function: each argument with its unit, as in { x = "m" }',
        "conditions": "With arguments and an equation: the boundary or initial conditions of the differential equation",
        "eigenvalue": 'The unknown of a homogeneous one: { symbol = "P", unit = "kN", mode = 1 }',
        "derive": "true puts the earlier steps in, and simplifies",
        "in_terms_of": "The steps that are not put in",
        "in_units": 'Of an empirical formula: the unit in which each value goes in, as in { f_ck = "MPa" }',
        **_WHEN,
        **_LOOKS,
    },
    "check": {
        "id": "Its key in the result JSON",
        "condition": "A comparison, such as demand <= limit",
        "name": "What is checked",
        "source": "Where the limit comes from",
        "note": "How to fix it, if it fails",
        **_WHEN,
        "section": "The chapter that it stands in",
    },
    "claim": {
        "id": "Its key in the JSON of verify",
        "left": "One expression",
        "right": "The expression that it is claimed to equal",
        "condition": "Both at once: left == right, or an inequality",
        "lines": 'A derivation: an expression, then lines such as "== a*b" or { line = "<= c", because = "..." }',
        "assuming": "A list of conditions under which it is claimed",
        "name": "What is claimed",
    },
    "table": {
        "file": "A CSV, TSV or XLSX file; each column is a list, named by its header",
        "name": "What it holds",
        "source": "Where it comes from",
        **TABLE_FIELDS,
    },
    "text": {"text": "Plain Markdown; $F_a$ is a symbol or a formula, and {{F_a}} a value", **_PLACE},
    "figure": {"file": "A PNG, JPEG or SVG file", "caption": "Printed below it", **_PLACE},
    "plot": {
        "function": "The name of a function of one argument, or several names",
        "from": "Where the function's plot starts",
        "to": "Where it ends",
        "list": "The name of a list, or several names",
        "over": "The list for the horizontal axis; without it, the rows are counted",
        "caption": "Printed below it",
        **_PLACE,
    },
}
ACCEPT_FIELDS = {"warning": "The id that is printed after the warning", "because": "Why it does no harm here"}
REVISION_FIELDS = {
    "revision": "Its letter or number",
    "date": "Its date",
    "by": "Who made it",
    "change": "What changed",
}
LOAD_CASE_FIELDS = {
    "name": "Its name in the dossier and in the JSON",
    "checks": "The ids of the checks that it must pass; all, if this is left out",
}
OWN_TABLES = ("include", *OWN_FIELDS)
# The fields that may hold a list, or a table.
SEVERAL = (
    "assuming",
    "between",
    "symbols",
    "equations",
    "units",
    "function",
    "list",
    "arguments",
    "conditions",
    "in_terms_of",
)


@dataclass(frozen=True)
class Key:
    """A key holds a quantity for one of `symbols`, an option of `choice`, a list of its `parts`, or else a text."""

    path: str
    description: str
    symbols: tuple[Symbol, ...] = ()
    choice: Choice | None = None
    parts: tuple["Key", ...] = ()  # such as the x, y and z of a position, whose paths end in [x], [y] and [z]

    @property
    def is_text(self) -> bool:
        return not self.symbols and self.choice is None and not self.parts

    @property
    def letter(self) -> str:
        """Of a part."""
        return self.path.removeprefix(whole_key(self.path)).strip("[]")

    @property
    def title(self) -> Text:
        item = self.symbols[0] if self.symbols else self.choice
        if self.parts:  # their titles end with a comma and their letter
            return Text(self.parts[0].title.en.rpartition(",")[0], self.parts[0].title.de.rpartition(",")[0])
        return item.title if item else verbatim(self.description)

    def read(self, typed: object, convention: Convention) -> tuple[Symbol | Choice, Given]:
        if self.choice:
            if option := option_of(self.choice, typed):
                return self.choice, Given(option, str(typed))
            if not self.symbols or not _starts_as_number(typed):
                error = no_such_option(self.choice, typed)
                kinds = listed_with(
                    "", (Message("; or {kind}", "; oder {kind}", kind=symbol.unit.kind) for symbol in self.symbols)
                )
                raise UnitError(str(error) + kinds)
        if self.symbols[0].typed_as == "symmetric" and isinstance(typed, str):
            typed = typed.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-")
        if self.symbols[0].typed_as == "ratio" and isinstance(typed, str) and re.fullmatch(r"[^:/]+[:/][^:/]+", typed):
            above, below = (read_quantity(part, self.symbols, convention)[1].value for part in re.split("[:/]", typed))
            if not below:
                raise UnitError(
                    Message(
                        '{typed} is no ratio; write it as "2:1"',
                        '{typed} ist kein Verhältnis; als "2:1" schreiben',
                        typed=quoted(typed),
                    )
                )
            return self.symbols[0], Given(above / below, typed)
        return read_quantity(typed, self.symbols, convention)


def _starts_as_number(typed: object) -> bool:
    if isinstance(typed, str):
        try:
            spell(typed)
        except UnitError:
            return any(character.isdigit() for character in typed) or typed.lower().startswith(("nan", "inf"))
    return not isinstance(typed, bool)


def read_text(typed: object, longest: int = TEXT_CHARACTERS) -> str:
    if isinstance(typed, list) and all(isinstance(line, str) for line in typed):
        typed = "\n".join(typed)
    if isinstance(typed, bool) or not isinstance(typed, str | int | float | datetime.date):
        raise UnitError(
            Message(
                "{typed} is not a text; write it in quotes",
                "{typed} ist kein Text; in Anführungszeichen schreiben",
                typed=quoted(typed),
            )
        )
    if len(str(typed)) > longest:
        raise UnitError(
            Message(
                "the text is longer than {longest} characters; shorten it",
                "der Text ist länger als {longest} Zeichen; bitte kürzen",
                longest=longest,
            )
        )
    return str(typed).strip()


def _setting(path: str, description: str, options: tuple[str, ...], aliases: Mapping[str, str]) -> Key:
    choice = Choice(path, verbatim(description), {name: verbatim(name) for name in options}, options[0], aliases)
    return Key(path, description, choice=choice)


_LANGUAGES = {"english": "en", "englisch": "en", "german": "de", "deutsch": "de", "de-DE": "de", "de-CH": "de"}
_DETAILS = {"kurz": "brief", "vollständig": "full"}
_SYSTEMS = {"metric": "si", "metrisch": "si", "imperial": "us", "inch": "us"}
PROJECT_KEYS = {
    key.path: key
    for key in (
        Key("project.title", "Title of the dossier"),
        Key("project.document", "Document number"),
        Key("project.revision", "Revision"),
        Key("project.date", "Date, printed as typed"),
        Key("project.company", "Company"),
        Key("project.logo", "A PNG, JPEG or SVG file, relative to the design file"),
        Key("project.author", "Who prepared it"),
        Key("project.checked_by", "Who checks it"),
        Key("project.approved_by", "Who approves it"),
        Key("project.notes", "Free text for the first page"),
        _setting("project.language", "Language of the dossier", ("en", "de"), _LANGUAGES),
        Key("project.decimal", 'The decimal mark of the quoted numbers: "." or ","'),
        _setting("project.units", "Units of the dossier: SI, or inch and pound-force", ("si", "us"), _SYSTEMS),
        _setting("project.detail", "How much the dossier prints", ("normal", "brief", "full"), _DETAILS),
        _setting("project.paper", "Paper size", ("A4", "letter"), {"DIN A4": "A4", "US letter": "letter"}),
    )
}


def keys_of(model: Model, tables: Sequence[str]) -> dict[str, Key]:
    """A library's keys, table by table."""
    keys = {path: Key(path, description) for path, description in model.text_keys.items()}
    choices, symbols = {choice.key: choice for choice in model.choices}, dict[str, tuple[Symbol, ...]]()
    for symbol in (symbol for symbol in model.symbols.values() if symbol.key):
        symbols[symbol.key] = (*symbols.get(symbol.key, ()), symbol)
    for path in dict.fromkeys([*symbols, *choices]):
        title: Text = symbols[path][0].title if path in symbols else choices[path].title
        key = Key(path, title.plain(), symbols.get(path, ()), choices.get(path))
        if (whole := whole_key(path)) != path:
            key = Key(whole, "", parts=(*(keys.pop(whole).parts if whole in keys else ()), key))
            key = replace(key, description=key.title.plain())
        keys.setdefault(key.path, key)
    return dict(sorted(keys.items(), key=lambda item: (tables.index(item[0].split(".")[0]), item[0].count("."))))


def unknown_key(path: str, known: Mapping[str, object]) -> str:
    """The nearest key of the same table, or the table in which this very key belongs."""
    table, _, name = path.rpartition(".")
    elsewhere = [key for key in known if folded(key.rpartition(".")[2]) == folded(name)]
    siblings = [key.rpartition(".")[2] for key in known if key.rpartition(".")[0] == table]
    longer = [f"{table}.{one}".lstrip(".") for one in with_more_words(name, siblings)]
    if elsewhere or len(longer) > 1:
        return Message(
            "unknown key; did you mean {elsewhere}?",
            "unbekannter Schlüssel; ist {elsewhere} gemeint?",
            elsewhere=listed_with(OR, [*longer, *elsewhere]),
        )
    if match := nearest(name, siblings):
        return Message(
            "unknown key; did you mean {key}?",
            "unbekannter Schlüssel; ist {key} gemeint?",
            key=f"{table}.{match}".lstrip("."),
        )
    if match := nearest(name, {key.rpartition(".")[2] for key in known}):
        return Message(
            "unknown key; did you mean {known}?",
            "unbekannter Schlüssel; ist {known} gemeint?",
            known=listed_with(OR, (key for key in known if key.rpartition(".")[2] == match)),
        )
    return Message(
        "unknown key; remove it, or use one of: {siblings}",
        "unbekannter Schlüssel; entfernen oder einen von diesen verwenden: {siblings}",
        siblings=", ".join(siblings or sorted({k.split(".")[0] for k in known})),
    )
