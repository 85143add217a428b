"""Write the files that are generated from the declarations. The tests check that they are current.

usage: python docs/generate.py
"""

import json
import pkgutil
import re
import runpy
from importlib import import_module
from pathlib import Path

import ballscrew_doc
from ballscrew_doc.core.formulas.evaluate import evaluate
from ballscrew_doc.core.formulas.function_record import BuiltIn
from ballscrew_doc.core.formulas.functions import FUNCTIONS
from ballscrew_doc.core.formulas.parse import RESERVED, parse_formula
from ballscrew_doc.core.formulas.tree import as_text
from ballscrew_doc.core.meaning.unit_products import unit_product
from ballscrew_doc.core.model.equations import Equation
from ballscrew_doc.core.units import sizes
from ballscrew_doc.core.units.names import DEFINITIONS, all_printed_names
from ballscrew_doc.core.units.registry import size_in_pint
from ballscrew_doc.core.units.unit import unit
from ballscrew_doc.core.words.readings import TwoReadings
from ballscrew_doc.core.words.text import Amount
from ballscrew_doc.core.words.warnings import WarningText
from ballscrew_doc.design.schema import default_of, json_schema, values_of
from ballscrew_doc.design.values.keys import ACCEPT_FIELDS, OWN_FIELDS, PROJECT_KEYS, Key
from ballscrew_doc.proofs.prover import Decision, decide
from ballscrew_doc.screws.library import RECORD, SCREW
from ballscrew_doc.screws.proofs.verification import all_claims, record_of
from ballscrew_doc.screws.reading import duty, measurement
from ballscrew_doc.screws.subject import SUBJECT

DOCS = Path(__file__).parent
GENERATED = "Generated from the declarations by `python docs/generate.py`."
# Defaults that a rule decides, where no single equation or value can be shown.
DEFAULTS_IN_WORDS = {
    "nut.preload_type": "double-nut if a preload is given, else none",
    "nut.preload": "5 % if only the type is given",
    "mounting.buckling_ends": "`mounting.ends`",
    "mounting.nut_position": "the least rigid",
    "drive.brake_at_rest": "false",
    "mounting.moving_supports": "false",
    "screw.starts": "1, unless the pitch is given",
    "drive.friction_angle": "0.6°; for a sliding screw from its friction coefficient",
    "duty.move.payload": "0 kg",
    "duty.move.force": "0 N",
    "duty.move.speed": "the motion's",
    "duty.move.dwell_payload": "the move's",
    "drive.screw_inertia": "a tube of `d_0`, `d_bo` and `screw.length`",
}


def table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *([cell.replace("|", "\\|") for cell in row] for row in rows)]
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)


def default_words(key: Key) -> str:
    if key.parts:
        return ", ".join(filter(None, map(default_words, key.parts)))
    stand_ins = [
        eq
        for id, eq in SCREW.equations.items()
        if id.endswith("-default") and not eq.symbol.index and eq.symbol in key.symbols
    ]
    if key.path == "screw.thread_length":
        return "`l_stroke + l_nut + 2 * l_overrun`, else the measured length"
    return DEFAULTS_IN_WORDS.get(key.path) or default_of(key) or ", ".join(f"`{as_text(eq.tree)}`" for eq in stand_ins)


def keys_page() -> str:
    tables: dict[str, list[list[str]]] = {}
    for path, key in {**PROJECT_KEYS, **SUBJECT.keys}.items():
        name, _, leaf = path.rpartition(".")
        symbols = ", ".join(f"`{symbol.name}`" for part in key.parts or [key] for symbol in part.symbols)
        tables.setdefault(name, []).append([f"`{leaf}`", key.description, symbols, values_of(key), default_words(key)])
    parts = [f"# Keys\n\n{GENERATED} A unit stands for its kind: any unit of that kind is read."]
    parts += [
        f"## {name}\n\n" + table(["Key", "Meaning", "Symbol", "Value", "Default"], rows)
        for name, rows in tables.items()
    ]
    parts += [
        f"## {kind}\n\n" + table(["Key", "Meaning"], [[f"`{name}`", meaning] for name, meaning in fields.items()])
        for kind, fields in {**OWN_FIELDS, "accept": ACCEPT_FIELDS}.items()
    ]
    names = [
        [f"`{name}`", ", ".join([*layout.english[name], *layout.german[name]])]
        for layout in (duty.LAYOUT, measurement.LAYOUT)
        for name in layout.english
    ]
    parts.append("## Columns of duty and measurement files\n\n" + table(["Column", "Other names"], names))
    return "\n\n".join(parts) + "\n"


def equations_page(decisions: list[Decision]) -> str:
    def row(equation: Equation) -> list[str]:
        claims = [d.claim.id for d in decisions[1:] if equation.id in d.proof.equations]
        valid = "".join(f", for `{as_text(condition)}`" for condition in equation.valid)
        marks = [
            mark for mark, applies in (("empirical", equation.empirical), ("corrected", equation.correction)) if applies
        ]
        return [
            equation.id,
            f"`{equation.text}`{valid}",
            "; ".join([str(equation.source.text), *marks]),
            ", ".join(claims),
        ]

    parts = [
        f"# Equations\n\n{GENERATED} Symbols that end in `_i` or `_j` have one value for each phase or measured point."
    ]
    for topic, title in SCREW.topics.items():
        equations = [row(equation) for equation in SCREW.equations.values() if equation.symbol.topic == topic]
        symbols = [[f"`{s.name}`", s.unit.label, str(s.title)] for s in SCREW.symbols.values() if s.topic == topic]
        parts += [
            f"## {title}",
            table(["Id", "Equation", "Source", "Claims"], equations),
            table(["Symbol", "Unit", "Meaning"], symbols),
        ]
    claims = [[d.claim.id, d.status, f"{d.claim.statement} {d.detail}".strip()] for d in decisions]
    return "\n\n".join([*parts, "## Claims", table(["Id", "Outcome", "Statement"], claims)]) + "\n"


def functions_page() -> str:
    def row(function: BuiltIn) -> list[str]:
        call = parse_formula(function.example, {})
        shown_in = unit("deg") if function.gives == "angle" else unit_product(call)
        names = ", ".join(f"`{name}`" for name in (function.name, *function.synonyms))
        takes = {"pure": "Pure numbers", "angle": "An angle", "alike": "Any one dimension"}[function.takes]
        return [names, function.meaning, takes, f"`{function.example}`", str(Amount(evaluate(call, {}), shown_in))]

    lead = "Your own value or function may take the name of any of these but "
    lead += ", ".join(f"`{name}`" for name in FUNCTIONS if name in RESERVED) + ", which only a value may take."
    rows = table(["Function", "Meaning", "Takes", "Example", "Gives"], [*map(row, FUNCTIONS.values())])
    return (
        f"# Functions\n\n{GENERATED} Sums, look-ups and calculus are in [sheets.md](sheets.md).\n\n{rows}\n\n{lead}\n"
    )


def declared_warnings() -> dict[str, list[WarningText | TwoReadings]]:
    """By id, from the top level of all modules and from the tables there."""
    found: dict[str, dict[WarningText | TwoReadings, None]] = {}

    def collect(value: object) -> None:
        if isinstance(value, WarningText | TwoReadings):
            found.setdefault(value.id, {})[value] = None
        elif isinstance(value, dict):
            for part in value.values():
                collect(part)

    for module in pkgutil.walk_packages(ballscrew_doc.__path__, "ballscrew_doc."):
        if not module.name.endswith("__main__"):
            collect({name: part for name, part in vars(import_module(module.name)).items() if name[:2] != "__"})
    return {id: list(found[id]) for id in sorted(found)}


def warnings_page() -> str:
    def sentence(one: WarningText | TwoReadings) -> str:
        words = f"{one.taken.en} {one.other.en}, … {one.fix.en}" if isinstance(one, TwoReadings) else one.en
        return "> " + re.sub(r"\{\w+\}", "…", words).replace("$", "`").replace("*", "\\*").replace("… …", "…")

    parts = [
        f"# Warnings\n\n{GENERATED} Each warning is printed with its id in brackets. "
        "[Open questions and warnings](questions.md) says how to settle or accept one."
    ]
    for id, texts in declared_warnings().items():
        (explanation,) = {one.explanation for one in texts} - {""}
        has_two = any(isinstance(one, TwoReadings) for one in texts)
        parts += [f"## {id}", explanation + " Both readings are calculated." * has_two, sentence(texts[0])]
    return "\n\n".join(parts) + "\n"


def generated(decisions: list[Decision]) -> dict[Path, str]:
    return {
        DOCS / "keys.md": keys_page(),
        DOCS / "equations.md": equations_page(decisions),
        DOCS / "design.schema.json": json.dumps(json_schema(SUBJECT), indent=1, ensure_ascii=False) + "\n",
        DOCS / "functions.md": functions_page(),
        DOCS / "warnings.md": warnings_page(),
        DEFINITIONS: runpy.run_path(str(DOCS / "generate_units.py"))["definitions"](),
        sizes.TABLE: sizes.table_of({name: size_in_pint(name) for name in all_printed_names()}),
        RECORD: json.dumps(record_of(decisions), indent=1, ensure_ascii=False) + "\n",
    }


if __name__ == "__main__":
    for path, text in generated([decide(claim) for claim in all_claims()]).items():
        path.write_text(text, "utf-8", newline="\n")
        print(f"wrote {path.name}")
