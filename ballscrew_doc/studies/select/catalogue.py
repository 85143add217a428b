"""A catalogue: a table whose columns are keys of screw and nut, a motor or another part; and perhaps a price."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...core.errors import BallscrewError, InputError, Problem, UnitError, quoted
from ...core.formulas.symbols import Choice, Symbol, Value
from ...core.message import Message
from ...core.words.warnings import WarningText, warning
from ...design.files.limits import CATALOGUE_ROWS, TABLE_BYTES
from ...design.files.sources import SourceFile, read_bytes
from ...design.tables.account import listed
from ...design.tables.columns import NEVER_CALCULATED, Table
from ...design.tables.options import TableOptions, column_name, read_column, read_rows
from ...design.tables.reader import Layout, read_table
from ...design.tables.workbook import Placeholder
from ...design.values.keys import Key
from ...design.values.numbers import Convention, marks_shown
from ...design.values.quantities import read_number
from ...design.values.spelling import folded
from ...screws.geometry.symbols import l_shaft
from ...screws.keys import KEYS
from ...screws.library import load_part
from ...screws.shared.parts import PARTS, Part

DESIGNATION, MOTOR = "screw.designation", "drive.motor_designation"
# These describe one motor, or the gear that comes with it.
OF_THE_MOTOR = tuple(f"drive.motor_{name}" for name in ("peak_torque", "rated_torque", "max_speed", "inertia"))
_WITH_A_MOTOR = tuple(
    f"drive.{name}"
    for name in (
        "ratio",
        "ratio_efficiency",
        "input_inertia",
        "output_inertia",
        "max_inertia_ratio",
        "brake_torque",
        "counts_per_revolution",
    )
)
_KEYS = {
    name: key
    for name, key in KEYS.items()
    if name.startswith(("screw.", "nut.")) or name in (*OF_THE_MOTOR, *_WITH_A_MOTOR)
}
load_part("catalogue")
_UNUSED = warning(
    "catalogue-column-not-used",
    "{file}: these columns are no keys of the part, and are not used: {columns}.",
    "{file}: Diese Spalten sind keine Schlüssel des Teils und werden nicht verwendet: {columns}.",
    "A column of the catalogue is no key that we know. `--column KEY=HEADER` says which one it is.",
)
_OF_SCREW_OR_MOTOR = warning(
    "catalogue-column-not-used",
    "{file}: the column “{column}” may belong to the screw or to a motor, and is not used. For a motor, name it "
    "{name}.",
    "{file}: Die Spalte „{column}“ kann zur Spindel oder zu einem Motor gehören und wird nicht verwendet. Für einen "
    "Motor {name} nennen.",
)
_SAYS_MOTOR = re.compile("(?i)motor|rotor|läufer|peak|rated|continuous|spitzen|nenn|dauer")
_IN_BOTH = ("outer_diameter", "length", "conformity")
_MORE_ENGLISH = {
    DESIGNATION: ["name", "model", "part number", "article", "size", "motor", "motor designation"],
    "screw.nominal_diameter": ["d_0", "diameter"],
    "screw.lead": ["P_h"],
    "screw.starts": ["number of starts"],
    "screw.ball_diameter": ["D_w"],
    "screw.tolerance_class": ["class", "accuracy class", "grade"],
    "nut.dynamic_load_rating": ["C", "Ca", "C_dyn", "dynamic load", "dynamic rating"],
    "nut.static_load_rating": ["C_0", "C_0a", "Coa", "C_stat", "static load", "static rating"],
    "nut.speed_factor": ["max_dn", "dn", "dn max", "dn value", "dn limit", "dn factor", "dm n", "d0 n"],
    "nut.rigidity": ["stiffness", "axial stiffness", "nut stiffness", "axial rigidity"],
    "drive.motor_peak_torque": ["peak torque", "max torque", "maximum torque"],
    "drive.motor_rated_torque": ["rated torque", "continuous torque", "nominal torque"],
    "drive.motor_max_speed": ["max speed", "maximum speed", "top speed"],
    "drive.motor_inertia": ["inertia", "rotor inertia"],
    "drive.ratio": ["gear ratio"],
    "min_length": ["least length", "minimum length", "length min"],
    "max_length": ["greatest length", "maximum length", "length max"],
    "price": ["cost"],
}
_MORE_GERMAN = {
    DESIGNATION: ["Bezeichnung", "Artikel", "Größe"],
    "screw.tolerance_class": ["Präzisionsklasse", "Klasse"],
    "screw.pitch_diameter": ["Teilkreisdurchmesser"],
    "nut.loaded_turns": ["Umläufe", "tragende Umläufe"],
    "nut.dynamic_load_rating": ["Tragzahl dyn", "dyn. Tragzahl", "Tragzahl dynamisch"],
    "nut.static_load_rating": ["Tragzahl stat", "stat. Tragzahl", "Tragzahl statisch"],
    "nut.rigidity": ["Steifigkeit", "Axialsteifigkeit", "Muttersteifigkeit"],
    "nut.speed_factor": ["Drehzahlkennwert", "DN-Wert"],
    "drive.motor_peak_torque": ["Spitzenmoment", "Maximalmoment"],
    "drive.motor_rated_torque": ["Nennmoment", "Dauermoment"],
    "drive.motor_max_speed": ["Höchstdrehzahl", "Maximaldrehzahl"],
    "drive.motor_inertia": ["Trägheitsmoment", "Läuferträgheitsmoment"],
    "drive.ratio": ["Übersetzung"],
    "min_length": ["Mindestlänge", "Länge min"],
    "max_length": ["Höchstlänge", "Maximallänge", "Länge max"],
    "price": ["Preis"],
}


@dataclass(frozen=True)
class Catalogue:
    file: SourceFile
    designations: list[str]
    row_numbers: Value
    keys: tuple[str, ...]  # those that it has a column for
    values: Mapping[Symbol | Choice, Value]  # NaN or "" in a row that has none
    extras: Mapping[str, Value]  # min_length, max_length and price
    notices: list[WarningText]
    units: Mapping[str, Sequence[str]]  # by key
    part: Part | None = None  # unless it lists screws or motors

    @property
    def lists_motors(self) -> bool:
        return all(key.startswith("drive.") for key in self.keys)

    @property
    def noun(self) -> str:
        return self.part.table if self.part else "motor" if self.lists_motors else "screw"

    @property
    def named_by(self) -> str:
        """The key that takes a row's designation."""
        return self.part.designation if self.part else MOTOR if self.lists_motors else DESIGNATION


def _keys_of(part: Part | None) -> dict[str, Key]:
    return {path: KEYS[path] for path in (part.designation, *(one.key for one in part.items))} if part else _KEYS


def layout_of(part: Part | None) -> Layout:
    """A part's columns go by the same short names as those of a nut or a motor."""
    usual = _layout(_KEYS)
    if part is None:  # the full names of other parts' keys show that it is a catalogue of those
        others = {path: [] for one in PARTS.values() for path in _keys_of(one)}  # type: ignore[var-annotated]
        return replace(usual, english={**usual.english, **others}, german={**usual.german, **others})
    english, german = ({"price": names["price"]} for names in (usual.english, usual.german))
    for path, key in _keys_of(part).items():
        bare = path.partition(".")[2]
        like = next((one for one in (f"nut.{bare}", f"drive.motor_{bare}", f"screw.{bare}") if one in _KEYS), "")
        own = [name for item, names in part.headers.items() if item.key == path for name in names]
        english[path] = [bare, key.description, *_MORE_ENGLISH.get(like, ()), *own]
        german[path] = [key.title.plain("de"), *usual.german.get(like, ())]
    english[part.designation] = [*english[part.designation], part.table]
    texts = ["price", *(path for path, key in _keys_of(part).items() if not key.symbols)]
    return replace(usual, english=english, german=german, texts=texts, label=part.designation)


def part_named(name: str | None) -> Part | None:
    if name not in (None, "screw", "motor", *PARTS):
        raise BallscrewError(
            Message(
                "--part {name} is unknown; use one of: screw, motor, {parts}",
                "--part {name} ist unbekannt; möglich sind: screw, motor, {parts}",
                name=quoted(name),
                parts=", ".join(PARTS),
            )
        )
    return PARTS.get(name or "")


def _part_in(table: Table) -> Part | None:
    parts = [part for part in PARTS.values() if table.columns.keys() & _keys_of(part).keys()]
    named = [
        name for name, (heading, _) in table.columns.items() if "." in name and folded(name) in folded(heading.typed)
    ]
    if parts and len({name.partition(".")[0] for name in named} | {parts[0].table}) > 1:
        table.refuse(
            None,
            "",
            Message(
                "it has columns of a {table} and of another part; give each its own catalogue",
                "der Katalog hat Spalten für {table} und für ein anderes Teil; jedem einen eigenen Katalog geben",
                table=parts[0].table,
            ),
        )
        table.raise_problems()
    return parts[0] if parts else None


def _layout(keys: Mapping[str, Key]) -> Layout:
    english: dict[str, list[str]] = {name: [] for name in (*keys, *_IN_BOTH, *_MORE_ENGLISH)}
    german = {name: list(_MORE_GERMAN.get(name, [])) for name in english}
    for path, key in keys.items():
        bare, item = path.partition(".")[2], key.symbols[0] if key.symbols else key.choice
        english[path] += [*([] if bare in _IN_BOTH else [bare]), key.description]
        german[path] += [item.title.de] if item else []
    for name, more in _MORE_ENGLISH.items():
        english[name] += more
    texts = ["price", *(path for path, key in keys.items() if not key.symbols)]
    return Layout(english, german, texts, CATALOGUE_ROWS, label=DESIGNATION, shares_merged_cells=True)


def _prices(table: Table) -> Value:
    table.used["price"] = []
    table.refuse(
        [n for n, cell in enumerate(table.columns["price"][1]) if isinstance(cell, Placeholder)],
        "price",
        NEVER_CALCULATED,
    )
    cells = [
        re.sub(r"^\s*([$€£]|[A-Z]{3})\s*(.*)", r"\2 \1", c) if isinstance(c, str) else c
        for c in table.columns["price"][1]
    ]
    shown = marks_shown(cell for cell in cells if isinstance(cell, str))
    convention = Convention(shown.pop()) if len(shown) == 1 else table.convention
    prices, currencies = np.full(len(table), np.nan), set()
    for row, cell in enumerate(cells):
        try:
            if any(character.isdigit() for character in str(cell)):  # "on request" has no price
                prices[row], currency = read_number(cell, convention)
                currencies.add(currency)
        except UnitError as error:
            table.refuse(row, "price", str(error))
    if len(currencies - {""}) > 1:
        table.refuse(
            None,
            "price",
            Message(
                "the prices are in different currencies; give all in one",
                "die Preise haben verschiedene Währungen; alle in einer angeben",
            ),
        )
    return prices


def _may_be_the_screws(table: Table) -> list[str]:
    """A screw has a top speed, a largest torque and an inertia too."""
    names = [name for name in OF_THE_MOTOR if name in table.columns]
    headings = [table.columns[name][0] for name in names]
    lists_screws = any(name.startswith(("screw.", "nut.")) and name != DESIGNATION for name in table.columns)
    return names if lists_screws and not any(_SAYS_MOTOR.search(one.typed) or one.is_mapped for one in headings) else []


def options_from(
    mapped: Sequence[str], skip_rows: Sequence[str], keep_rows: Sequence[str], part: Part | None = None
) -> TableOptions:
    """From the command line, where a text of digits is the number of a column or a row."""

    def named(text: str) -> str | int:
        return int(text) if re.fullmatch("[0-9]{1,9}", text) else text

    columns = []
    for typed in mapped:
        try:
            if not (parts := re.fullmatch(r"([^=\[]+)(?:\[(.*?)\])? *=(.+)", typed)):
                raise BallscrewError(
                    Message(
                        'write KEY=HEADER, such as "lead=Steigung [mm]"',
                        'SCHLÜSSEL=ÜBERSCHRIFT schreiben, etwa "lead=Steigung [mm]"',
                    )
                )
            of_its_key = part or PARTS.get(parts[1].partition(".")[0].strip())
            fields = {"column": named(parts[3].strip()), "unit": parts[2] or ""}
            columns.append(read_column(column_name(parts[1].strip(), layout_of(of_its_key)), fields))
        except BallscrewError as error:
            raise BallscrewError(
                Message("--column {typed}: {error}", "--column {typed}: {error}", typed=quoted(typed), error=error)
            ) from None
    skipped, kept = (read_rows([*map(named, rows)]) for rows in (skip_rows, keep_rows))
    return TableOptions(
        "",
        columns,
        skipped,
        kept,
        how_to_map=Message(
            '. Or say which it is: --column "{name}={header}"', '. Oder die Spalte zuordnen: --column "{name}={header}"'
        ),
    )


def read_catalogue(
    path: Path, convention: Convention, options: TableOptions | None = None, part: Part | None = None
) -> Catalogue:
    try:
        file = SourceFile(str(path), read_bytes(path, TABLE_BYTES), path)
    except BallscrewError as error:
        raise InputError([Problem("", str(error))], str(path)) from None
    return catalogue_of(file, convention, options, part)


def catalogue_of(
    file: SourceFile, convention: Convention, options: TableOptions | None = None, part: Part | None = None
) -> Catalogue:
    notices: list[WarningText] = []
    table = read_table(file, layout_of(part), convention, notices, options)
    if part is None and (found := _part_in(table)):
        return catalogue_of(file, convention, options, found)
    keys, named_by = _keys_of(part), part.designation if part else DESIGNATION
    for name in (name for name in _IN_BOTH if name in table.columns):
        table.refuse(
            None,
            name,
            Message(
                "both the screw and the nut have one; name it screw.{name} or nut.{name}",
                "das gibt es bei der Spindel und bei der Mutter; die Spalte screw.{name} oder nut.{name} nennen",
                name=name,
            ),
        )
    if table.other_columns and not table.options.columns:
        notices.append(_UNUSED(file=file.name, columns=listed(table.other_columns)))
        table.unnamed_numbers = ()
    for name in _may_be_the_screws(table):
        notices.append(_OF_SCREW_OR_MOTOR(file=file.name, column=table.columns[name][0].typed, name=name))
        table.columns = {other: column for other, column in table.columns.items() if other != name}
    present = tuple(name for name in keys if name in table.columns and name != named_by)
    if part and not present:
        first = part.figures[0].key
        table.refuse(
            None,
            "",
            Message(
                "no column is a key of a {table}; name one like {first} [kN]{unknown}",
                "keine Spalte ist ein Schlüssel von {table}; eine wie {first} [kN] benennen{unknown}",
                table=part.table,
                first=first,
                unknown=table.unknown(first),
            ),
        )
    elif not present:
        table.refuse(
            None,
            "",
            Message(
                "no column is a key of screw, nut or motor; name them as in a design file, such as lead [mm] or peak "
                "torque [Nm]{unknown}",
                "keine Spalte ist ein Schlüssel von Spindel, Mutter oder Motor; sie wie in einer Entwurfsdatei "
                "benennen, etwa lead [mm] oder peak torque [Nm]{unknown}",
                unknown=table.unknown("lead"),
            ),
        )
    values = {item: column for name in present for item, column in table.values(name, keys[name]).items()}
    length = Key("", "", (replace(l_shaft, key=""),))
    extras = {
        name: next(iter(table.quantities(name, length).values()), np.full(len(table), np.nan))
        for name in ("min_length", "max_length")
        if name in table.columns
    }
    extras |= {"price": _prices(table)} if "price" in table.columns else {}
    table.raise_problems()
    names = table.texts(named_by) if named_by in table.columns else [""] * len(table)
    table.close()
    designations = [name or f"row {number}" for name, number in zip(names, table.row_numbers, strict=True)]
    return Catalogue(file, designations, table.row_numbers, present, values, extras, notices, table.used, part)
