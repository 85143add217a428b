"""The JSON Schema of design files, from the model of the keys. It describes the proper spellings, for editors."""

from typing import Any

from .subject import Subject
from .values.keys import (
    ACCEPT_FIELDS,
    FORMAT,
    LOAD_CASE_FIELDS,
    OWN_FIELDS,
    PROJECT_KEYS,
    REVISION_FIELDS,
    SEVERAL,
    TABLE_FIELDS,
    Key,
)

Schema = dict[str, Any]
_TEXT = {"type": ["string", "number"]}
_OTHER_TYPES = {
    "positive": "boolean",
    "derive": "boolean",
    "eigenvalue": "object",
    "in_units": "object",
    "lines": "array",
}
_TABLE_OPTIONS = {
    name: {"type": "object" if name == "columns" else "array", "description": meaning}
    for name, meaning in TABLE_FIELDS.items()
}


def default_of(key: Key) -> str:
    symbol = key.symbols[0] if key.symbols else None
    if key.choice and isinstance(key.choice.default, str):
        return key.choice.default
    return str(symbol.amount(symbol.default)) if symbol and symbol.default is not None else ""


def values_of(key: Key) -> str:
    if key.parts:
        return f"[{', '.join(part.letter for part in key.parts)}] in {values_of(key.parts[0])}"
    quantities = dict.fromkeys(symbol.unit.label or "number" for symbol in key.symbols)
    return ", ".join([*quantities, *(key.choice.options if key.choice else ())]) or "text"


def _table(properties: dict[str, Schema], required: tuple[str, ...] = ()) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False} | (
        {"required": list(required)} if required else {}
    )


def _key(key: Key) -> Schema:
    forms: list[Schema] = [_TEXT] if key.is_text else []
    if key.parts:
        forms.append({"type": "array", "minItems": len(key.parts), "maxItems": len(key.parts)})
    if key.symbols:
        bare = (
            any(not symbol.unit.factors or symbol.unit.label == "%" for symbol in key.symbols)
            or key.symbols[0].typed_as == "bare"
        )
        forms.append({"type": ["string", "number"] if bare else "string", "pattern": "[0-9]"})
    if key.choice:
        numbers = [int(option) for option in key.choice.options if option.isdigit()]
        switches = [True, False] if "true" in key.choice.options else []
        forms.append({"enum": [*key.choice.options, *key.choice.aliases, *numbers, *switches]})
    default = f" Default: {default_of(key)}." if default_of(key) else ""
    sourced = _table(
        {"value": {"anyOf": forms}, **dict.fromkeys(("min", "max") if key.symbols else (), _TEXT), "source": _TEXT},
        ("value",),
    )
    return {"description": f"{key.description} ({values_of(key)}).{default}", "anyOf": [*forms, sourced]}


def json_schema(subject: Subject) -> Schema:
    root = _table({"format": {"const": FORMAT, "description": "The version of this format."}})
    for path, key in {**PROJECT_KEYS, **subject.keys}.items():
        *tables, name = path.split(".")
        place = root
        for table in tables:
            place = place["properties"].setdefault(table, _table({}))
        place["properties"][name] = _key(key)
        if path in subject.pairs:
            place["properties"][name]["anyOf"].append({"type": "array", "items": {"type": "array"}})
    for table, name in (path.split(".") for path in subject.lists):
        entries = root["properties"][table]["properties"]
        entries[name] = {"type": "array", "items": entries[name]}
    for table in (path.removesuffix(".file") for path in subject.keys if path.endswith(".file")):
        root["properties"][table]["properties"] |= _TABLE_OPTIONS
    accept = {name: {**_TEXT, "description": meaning} for name, meaning in ACCEPT_FIELDS.items()}
    root["properties"]["accept"] = {"type": "array", "items": _table(accept, tuple(accept))}
    revision = {name: {**_TEXT, "description": meaning} for name, meaning in REVISION_FIELDS.items()}
    root["properties"]["revision"] = {"type": "array", "items": _table(revision, ("revision",))}
    root["properties"]["parts"] = {"type": "array", "description": "The design files that make up one dossier."}
    own_cells = {"type": "object", "description": "More cells of the title block, each by its label."}
    root["properties"]["project"]["properties"]["fields"] = own_cells
    root["properties"]["include"] = {"type": ["string", "array"], "description": "Files whose entries count as well."}
    required = {
        "check": ("condition",),
        "table": ("file",),
        "text": ("text",),
        "figure": ("file",),
    }
    for kind, fields in OWN_FIELDS.items():
        entry = _table(
            {name: {**_TEXT, "description": meaning} for name, meaning in fields.items()}, required.get(kind, ())
        )
        for name in fields.keys() & {*SEVERAL, "value", "shown"}:
            entry["properties"][name]["type"] = "object" if name == "arguments" else [*_TEXT["type"], "array"]
        for name, types in _OTHER_TYPES.items():
            if name in fields:
                entry["properties"][name]["type"] = types
        if kind == "table":
            entry["properties"] |= _TABLE_OPTIONS
        if kind == "step":
            forms = (("symbol", "formula"), ("symbol", "equation"), ("symbols", "equations"))
            entry["anyOf"] = [{"required": list(form)} for form in forms]
        given = {"type": "object", "additionalProperties": {"anyOf": [_TEXT, {"type": "array"}, entry]}}
        root["properties"][kind] = given if kind == "given" else {"type": "array", "items": entry}
    case = {
        name: {"type": "array" if name == "checks" else "string", "description": meaning}
        for name, meaning in LOAD_CASE_FIELDS.items()
    }
    replaced = {name: {"$ref": f"#/properties/{name}"} for name in (*subject.tables, "given")}
    root["properties"]["load_case"] = {"type": "array", "items": _table(case | replaced, ("name",))}
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": "ballscrew-doc design file", **root}
