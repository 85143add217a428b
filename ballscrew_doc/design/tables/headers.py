"""Finding a table's header row, and the name and unit in each of its cells."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from ...core.errors import BallscrewError, UnitError, quoted
from ...core.message import Message
from ...core.units.unit import unit
from ..values.spelling import folded
from .layout import Layout
from .names import is_unit, loosely_named, splits
from .options import Mapped, plain_words
from .workbook import Cell

SEARCHED_ROWS = 100
_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\]]*)\]|\((.*)\)|\{(.*)\})\s*:?", re.DOTALL)
_NAMES_A_RUN = re.compile(
    r"""(?<![^\W_])(?:(?:run|pass|lauf|durchlauf|messung|messlauf)[ _]?[0-9]{0,2}|[0-9]{1,2}|forwards?|fwd|backwards?
    |bwd|rev(?=\s*[(\[])|reverse|return|out|back|up|down|positive|negative|vor|vorw(?:ä|ae)rts|r(?:ü|ue)ck(?:w(?:ä|ae)rts|lauf|weg)?
    |zur(?:ü|ue)ck|hin(?:weg|lauf)?|vorlauf|auf|ab|positiv|negativ)(?![^\W_])|[↑↓→←]""",
    re.IGNORECASE | re.VERBOSE,
)
_LOOSE = 0.1  # so that a remark such as "total force" never beats a header
_BY_UNIT_ALONE = 0.01  # of a name's score, so that a row of units never beats the header above it


@dataclass(frozen=True)
class Heading:
    position: int
    typed: str
    name: str | None  # None for a column that is not ours
    unit_text: str = ""
    scale: float = 1.0
    is_mapped: bool = False  # the design has named it
    is_loose: bool = False  # its name was found among other words, so an exact one wins over it

    @property
    def has_unit(self) -> bool:
        """Also for a column that is not ours."""
        match = _BRACKETED.fullmatch(self.typed)
        text = self.unit_text or (_in_brackets(match) if match else "")
        return bool(text.strip(" -–")) and is_unit(text)


def _in_brackets(match: re.Match[str]) -> str:
    return match[2] or match[3] or match[4] or ""


def unbracketed(text: str) -> str:
    match = _BRACKETED.fullmatch(text.strip()[:200])
    inner = _in_brackets(match) if match and not match[1] else text
    return re.sub(r"^in\s+(?=\S)", "", inner.strip())


def _named(words: str, names: Mapping[str, str]) -> str | None:
    """Also with a symbol after the name, as in "Kraft F"."""
    return names.get(folded(words)) or names.get(folded(re.sub(r"\s+[^\W\d](_\w+|\d)?$", "", words.strip())))


def stem(typed: str) -> str:
    return folded(re.split(r"[\[(]", typed)[0])


def base_name(name: str) -> str:
    """Without the number that tells repeated columns apart."""
    return name.partition("\t")[0]


def heading(position: int, cell: Cell, layout: Layout) -> Heading:
    typed = " ".join(str(cell).split())[:200].lstrip("#\ufeff ")
    found = _own_heading(position, typed, layout.exact) or _heading(position, typed, layout.names)
    if found.name:
        return found
    if not layout.of_runs or not _NAMES_A_RUN.search(typed):
        return _loose_heading(position, typed, layout) or found
    if not re.search(r"[^\W\d_]", typed) or re.match(r"[-+−.,0-9]+\s*\w{0,3}$", typed):  # a number is no header
        return found
    rest = re.sub(r"\([\s,]*\)", "", _NAMES_A_RUN.sub("", typed)).strip(" _,-")
    found = _heading(position, rest, layout.names)
    if not found.name:
        found = _heading(position, f"{layout.of_runs} {rest}", layout.names)
    return replace(found, typed=typed, name=found.name if found.name in layout.repeatable else None)


def _own_heading(position: int, typed: str, names: Collection[str]) -> Heading | None:
    bracketed = _BRACKETED.fullmatch(typed)
    if bracketed and bracketed[1] in names:
        return Heading(position, typed, bracketed[1], unbracketed(_in_brackets(bracketed)))
    name, *rest = re.split(r"\s+in\s+|\s*[/,]\s*|\s+", typed, maxsplit=1)
    return Heading(position, typed, name, "".join(rest)) if name in names and all(map(is_unit, rest)) else None


def _heading(position: int, typed: str, names: Mapping[str, str]) -> Heading:
    if (match := _BRACKETED.fullmatch(typed)) and (name := _named(match[1], names)):
        return Heading(position, typed, name, unbracketed(_in_brackets(match)))
    if name := names.get(folded(typed)):
        return Heading(position, typed, name, "%" if "%" in typed else "")
    for words, rest in splits(typed):
        if is_unit(rest) and (name := _named(words, names)):
            return Heading(position, typed, name, rest)
    return Heading(position, typed, _named(typed, names))


def _loose_heading(position: int, typed: str, layout: Layout) -> Heading | None:
    bracketed = _BRACKETED.fullmatch(typed)
    readings = [(bracketed[1], unbracketed(_in_brackets(bracketed)))] if bracketed else [(typed, ""), *splits(typed)]
    for words, unit_text in readings:
        name = layout.names.get(folded(words)) or loosely_named(words, layout)
        if name and name not in layout.texts and not (name in layout.by_unit and unit_text == "%" and name != "share"):
            return Heading(position, typed, name, unit_text, is_loose=True)
    return None


def without_loose_rivals(headings: Sequence[Heading], layout: Layout) -> tuple[list[Heading], list[list[Heading]]]:
    """A loose name gives way to an exact one. Columns with the same loose name are all left out, and handed back."""
    exact = {found.name for found in headings if not found.is_loose}
    exact = exact.union(*(group for group in layout.rivals if exact.intersection(group) - set(layout.repeatable)))
    by_name: dict[str | None, list[Heading]] = {}
    for found in (found for found in headings if found.is_loose and found.name not in exact):
        by_name.setdefault(found.name, []).append(found)
    kept = {twins[0] for twins in by_name.values() if len(twins) == 1}
    named = [replace(found, name=None) if found.is_loose and found not in kept else found for found in headings]
    return named, [twins for twins in by_name.values() if len(twins) > 1]


def _is_headed(mapped: Mapped, found: Heading, row: Sequence[Cell]) -> bool:
    if isinstance(mapped.column, int):
        return found.position == mapped.column - 1
    return mapped.column in (found.typed, plain_words(str(row[found.position])) if found.position < len(row) else "")


def unit_in(typed: str) -> str:
    bracketed = _BRACKETED.fullmatch(typed)
    return (
        unbracketed(_in_brackets(bracketed))
        if bracketed
        else next((rest for _, rest in splits(typed) if not rest.isdigit()), "")
    )


def with_mapped(headings: Sequence[Heading], row: Sequence[Cell], columns: Sequence[Mapped]) -> list[Heading]:
    """What the user says wins over what the headers seem to say."""
    names, by_position = {one.name for one in columns}, {found.position: found for found in headings}
    taken = {at: replace(found, name=None) if found.name in names else found for at, found in by_position.items()}
    mapped: dict[int, Mapped] = {}
    for one in columns:
        fitting = [found for found in headings if _is_headed(one, found, row)]
        if isinstance(one.column, int) and not fitting and one.column <= len(row):
            fitting = [Heading(one.column - 1, f"#{one.column}", None)]
        if len(fitting) != 1:
            raise BallscrewError(_no_such_header(one, len(fitting), headings))
        found = fitting[0]
        if (other := mapped.setdefault(found.position, one)) is not one:
            raise BallscrewError(
                Message(
                    "the column {typed} is given for {other} and {name}; keep one",
                    "die Spalte {typed} ist für {other} und {name} angegeben; nur eine Zuordnung behalten",
                    typed=quoted(found.typed),
                    other=other.name,
                    name=one.name,
                )
            )
        unit_text = one.unit_text or (found.unit_text if found.name else unit_in(found.typed))
        taken[found.position] = Heading(found.position, found.typed, one.name, unit_text, one.scale, is_mapped=True)
    return [taken[position] for position in sorted(taken)]


def _no_such_header(mapped: Mapped, count: int, headings: Sequence[Heading]) -> str:
    if count:
        return Message(
            "{count} columns are headed {column}; name that of {mapped} by its number",
            "{count} Spalten heißen {column}; die Spalte für {mapped} mit ihrer Nummer nennen",
            count=count,
            column=quoted(mapped.column),
            mapped=mapped.name,
        )
    headers = ", ".join(quoted(found.typed) for found in headings[:60])
    column = quoted(mapped.column) if isinstance(mapped.column, str) else mapped.column
    return Message(
        "there is no column {column} for {mapped}; name one of the headers: {headers}",
        "es gibt keine Spalte {column} für {mapped}; eine dieser Überschriften nennen: {headers}",
        column=column,
        mapped=mapped.name,
        headers=headers,
    )


def _with_unit_below(found: Heading, below: str) -> Heading:
    below = below if unit(below).factors else ""  # a dash
    if found.is_mapped and found.unit_text:
        return found
    is_symbol = len(found.unit_text) == 1 and found.typed.endswith(f" {found.unit_text}")  # as in "Zeit t"
    if (
        below
        and found.unit_text
        and not is_symbol
        and not (is_unit(found.unit_text) and unit(found.unit_text) == unit(below))
    ):
        raise UnitError(
            Message(
                "the column {typed} has the unit {below} below it; keep one of the two",
                "unter der Spalte {typed} steht die Einheit {below}; nur eine der beiden Einheiten behalten",
                typed=quoted(found.typed),
                below=below,
            )
        )
    return replace(found, unit_text=below or found.unit_text)


def with_units_below(headings: Sequence[Heading], row: Sequence[Cell], layout: Layout) -> list[Heading] | None:
    """None unless the row below the header is one of units."""
    numeric = [found for found in headings if found.name and found.name not in layout.texts]
    units = {found: unbracketed(str(row[found.position])) for found in numeric if found.position < len(row)}
    known = {found: text for found, text in units.items() if is_unit(text) and text != "1"}
    # A column that may stay unused can have a unit such as "inc". That is refused only if the column is read.
    # So can one whose unit the design gives.
    odd = {found: text for found, text in units.items() if found not in known}
    stated = {
        found for found, text in odd.items() if found.is_mapped and found.unit_text and not re.search("[0-9]", text)
    }
    known |= {found: found.unit_text for found in stated}
    odd = {found: text for found, text in odd.items() if found not in stated}
    if not any(known.values()) or any(f.name not in layout.repeatable or re.search("[0-9]", odd[f]) for f in odd):
        return None
    return [
        replace(found, unit_text=odd[found]) if found in odd else _with_unit_below(found, known.get(found, ""))
        for found in headings
    ]


def _name_for_unit(found: Heading, layout: Layout) -> str | None:
    text = unbracketed(found.typed)
    if (
        found.is_mapped or (found.name and text != "N") or not layout.by_unit or not is_unit(text)
    ):  # N folds to the n of a speed
        return None
    return next((name for name, units in layout.by_unit.items() if unit(text) in map(unit, units)), None)


def named_by_units(headings: Sequence[Heading], layout: Layout) -> list[Heading]:
    """A header such as "rpm" names its column, unless another column has that name or could have it."""
    meant = {found: name for found in headings if (name := _name_for_unit(found, layout))}
    taken = {found.name for found in headings if found not in meant}
    names = list(meant.values())
    renamed = {}
    for found, name in meant.items():
        rivals = {name}.union(*(group for group in layout.rivals if name in group))
        if not taken & rivals and names.count(name) == 1:
            renamed[found] = replace(found, name=name, unit_text=unbracketed(found.typed))
            taken.add(name)
    return [renamed.get(found, found) for found in headings]


def numbered(
    headings: Sequence[Heading], repeatable: Collection[str], how_to_map: Callable[[Heading], str]
) -> list[Heading]:
    """Each heading with a name of its own."""
    seen: dict[str, list[Heading]] = {}
    result = []
    for found in headings:
        twins = seen.setdefault(found.name, []) if found.name else []
        twins.append(found)
        if len(twins) > 1 and found.name not in repeatable:
            both = " and ".join(f'"{twin.typed}"' for twin in twins)
            raise BallscrewError(
                Message(
                    "the columns {both} both give {found}; rename or remove one{how_to_map}",
                    "die Spalten {both} geben beide {found} an; eine umbenennen oder entfernen{how_to_map}",
                    both=both,
                    found=found.name,
                    how_to_map=how_to_map(found),
                )
            )
        result.append(replace(found, name=f"{found.name}\t{len(twins)}") if len(twins) > 1 else found)
    return result


def find_header(
    rows: Sequence[Sequence[Cell]], layout: Layout, mapped: Sequence[Mapped] = ()
) -> tuple[float, int, list[Heading]]:
    """How many known columns the best row names, its index, and its headings."""
    best: tuple[float, int, list[Heading]] = (0, 0, [])
    for index, row in enumerate(rows[:SEARCHED_ROWS]):
        cells = [(at, cell) for at, cell in enumerate(row) if isinstance(cell, str) and cell.strip()]
        headings = [heading(at, cell, layout) for at, cell in cells]
        by_unit = [found for found in headings if _name_for_unit(found, layout)]
        names = {found.name for found in headings if found.name and found not in by_unit}
        commented = bool(row) and str(row[0]).lstrip().startswith("#")
        asked = sum(isinstance(one.column, str) and any(_is_headed(one, h, row) for h in headings) for one in mapped)
        exact = {found.name for found in headings if not found.is_loose}
        score = 2 * asked + len(names) - _LOOSE * len(names - exact) + _BY_UNIT_ALONE * len(by_unit) - 0.5 * commented
        if score > best[0]:
            best = (score, index, headings)
    return best
