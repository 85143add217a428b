"""What changed between two revisions: inputs, results and checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest

from ..core.errors import UnitError
from ..core.units.unit import unit
from ..core.words.text import Amount, Text, joined, verbatim
from .precision import fewest_figures, utilisation_amount
from .result import Json
from .summary import ASSUMPTION, STATUS

NOTHING_CHANGED = Text("No input, result or check has changed.", "Eingaben, Ergebnisse und Nachweise sind unverändert.")
_ABSENT = verbatim("–")


@dataclass(frozen=True)
class Change:
    name: str
    old: Text
    new: Text
    percent: float | None = None

    @property
    def relative(self) -> Text:
        if self.percent is None:
            return verbatim("")
        return joined(["+" * (self.percent > 0), Amount(self.percent / 100, unit("%"), 3)], "")


@dataclass(frozen=True)
class Diff:
    names: tuple[str, str]
    verdicts: tuple[str, str]
    sections: dict[str, list[Change]]
    dropped: list[str]  # checks that ran in the old revision only, which may be why the verdict changed


def _cells(columns: Json, given: bool, key: str = "") -> Json:
    def name(symbol: str, row: int) -> str:
        return f"{key}[{row}] {symbol}" if key else f"{'given.' * given}{symbol}[{row}]"

    return {
        name(symbol, row): {"value": value, "unit": column["unit"]}
        for symbol, column in columns.items()
        for row, value in enumerate(column["values"], 1)
        if column["given"] == given and value is not None
    }


def _results(result: Json) -> Json:
    entries = result["results"] | _cells(result.get("lists", {}), given=False) | _ends(result["results"])
    for name, case in result.get("load_cases", {}).items():
        own = (case["results"] | _ends(case["results"])).items()
        entries |= {f"{name}: {symbol}": entry for symbol, entry in own if entry != entries.get(symbol)}
    return entries


def _ends(entries: Json) -> Json:
    return {
        f"{name} ({end})": {"value": entry[end], "unit": entry["unit"]}
        for name, entry in entries.items()
        for end in ("min", "max")
        if end in entry and entry["min"] != entry["max"]
    }


def _checks(result: Json) -> Json:
    cases = result.get("load_cases", {}).items()
    return result["checks"] | {f"{name}: {id}": check for name, case in cases for id, check in case["checks"].items()}


def _inputs(result: Json, with_rows: bool) -> Json:
    entries = {
        key if "." in key else f"project.{key}": {"value": text} for key, text in result.get("project", {}).items()
    }
    entries |= {key: {**entry, "assumed": True} for key, entry in result.get("assumptions", {}).items()}
    entries |= result.get("inputs", {})
    entries |= {f"project.fields.{label}": {"value": text} for label, text in result.get("fields", {}).items()}
    for key, columns in {"duty.phase": result.get("phases", {}), **(result["rows"] if with_rows else {})}.items():
        measured = {symbol: column for symbol, column in columns.items() if column["unit"]}
        entries |= _cells(measured, given=True, key=key)
    entries |= _cells(result.get("lists", {}), given=True) | _ends(result.get("ranges", {}))
    for name, case in result.get("load_cases", {}).items():
        own = (case["inputs"] | _ends(case.get("ranges", {}))).items()
        entries |= {f"{name}: {key}": entry for key, entry in own if entry != entries.get(key)}
    return entries | {
        f"{key} (SHA-256)": {"value": digest[:16]} for key, digest in result.get("hashes", {}).get("files", {}).items()
    }


def _amount(entry: Json | None, figures: int = 4) -> Amount | None:
    if entry is None or "unit" not in entry:
        return None
    try:
        return Amount(float(entry["value"]) * unit(entry["unit"]).scale, unit(entry["unit"]), figures)
    except UnitError:
        raise ValueError("unit") from None


def _value_change(name: str, old: Json | None, new: Json | None) -> Change | None:
    a, b = _amount(old), _amount(new)
    comparable = a is not None and b is not None and a.unit.dimension == b.unit.dimension
    same_value = (
        math.isclose(a.value, b.value, rel_tol=1e-9)
        if comparable and a and b
        else old and new and old["value"] == new["value"] and a == b
    )
    if (
        same_value
        and old
        and new
        and all(old.get(key) == new.get(key) or not (old.get(key) or new.get(key)) for key in ("assumed", "source"))
    ):
        return None
    figures = (
        4 if same_value or not comparable else fewest_figures(lambda n: str(_amount(old, n)) != str(_amount(new, n)))
    )

    def shown(entry: Json | None) -> Text:
        if entry is None:
            return _ABSENT
        aside = ASSUMPTION if entry.get("assumed") else entry.get("source") if same_value else None
        return joined([_amount(entry, figures) or entry["value"], *([" (", aside, ")"] if aside else [])], "")

    percent = (
        100 * (b.value - a.value) / abs(a.value) if comparable and a and b and a.value and not same_value else None
    )
    return Change(name, shown(old), shown(new), percent if percent is None or math.isfinite(percent) else None)


def _value_changes(old: Json, new: Json) -> list[Change]:
    return [change for name in {**old, **new} if (change := _value_change(name, old.get(name), new.get(name)))]


def _check_changes(old: Json, new: Json) -> Iterator[Change]:
    def shown(check: Json | None) -> Text:
        if check is None:
            return _ABSENT
        ratio = (
            [utilisation_amount(float(check["utilisation"]), check["status"] == "pass")]
            if "utilisation" in check
            else []
        )
        return joined([STATUS[check["status"]], *ratio])

    for id in {**old, **new}:
        a, b = (checks.get(id, {}).get("utilisation") for checks in (old, new))
        before, after = shown(old.get(id)), shown(new.get(id))
        moved = bool(a and b and not math.isclose(a, b, rel_tol=1e-9))
        if moved or str(before) != str(after):
            yield Change(id, before, after, 100 * (b / a - 1) if moved else None)


def _formulas(result: Json) -> Json:
    formulas = {step["symbol"]: {"value": "; ".join(step["equations"].values())} for step in result.get("steps", [])}
    return formulas | {
        f"check {id}": {"value": c["condition"]} for id, c in result["checks"].items() if "condition" in c
    }


def compare(names: tuple[str, str], old: Json, new: Json) -> Diff:
    before, after = _formulas(old), _formulas(new)
    with_rows = "rows" in old and "rows" in new  # a result of an earlier version has none
    both = before.keys() & after.keys()
    warnings = [*old.get("warnings", []), *new.get("warnings", [])]
    sections = {
        "inputs": _value_changes(_inputs(old, with_rows), _inputs(new, with_rows)),
        "equations": _value_changes(*({name: f[name] for name in before if name in both} for f in (before, after))),
        "results": _value_changes(_results(old), _results(new)),
        "checks": list(_check_changes(_checks(old), _checks(new))),
        "warnings": [
            Change("", verbatim(text), _ABSENT)
            if text in old.get("warnings", [])
            else Change("", _ABSENT, verbatim(text))
            for text in warnings
            if warnings.count(text) == 1
        ],
    }
    ran = [[id for id, check in _checks(result).items() if check["status"] != "skipped"] for result in (old, new)]
    dropped, parts = [id for id in ran[0] if id not in ran[1]], [one.get("parts", {}) for one in (old, new)]
    for name in {**parts[0], **parts[1]}:
        if name not in parts[0] or name not in parts[1]:
            was, now = (verbatim(name) if name in one else _ABSENT for one in parts)
            sections["inputs"].append(Change("parts", was, now))
            dropped += [name] * (name in parts[0])
            continue
        of_the_part = compare(names, parts[0][name], parts[1][name])
        dropped += [f"{name}: {id}" for id in of_the_part.dropped]
        for section, changes in of_the_part.sections.items():
            sections[section] += [replace(one, name=f"{name}: {one.name}".strip(": ")) for one in changes]
    return Diff(names, (old["verdict"], new["verdict"]), sections, dropped)


def changed_places(old: Json, new: Json) -> set[str]:
    """Where a dossier gets a bar: "input KEY", "row KEY N", "step NAME", "extent NAME" and "check ID"."""

    def changed(section: str) -> list[str]:
        return [one.name for one in _value_changes(old.get(section, {}), new.get(section, {}))]

    def columns(result: Json) -> Iterator[tuple[str, str, Json]]:
        tables = {"duty.phase": result.get("phases", {}), "given": result.get("lists", {}), **result.get("rows", {})}
        return ((key, name, column) for key, table in tables.items() for name, column in table.items())

    limits = _value_changes(*(_ends(one.get("ranges", {})) for one in (old, new)))
    places = {f"input {key}" for key in (*changed("inputs"), *changed("assumptions"))}
    places |= {f"input {one.name.rpartition(' (')[0]}" for one in limits}
    places |= {f"step {name}" for name in changed("results")}
    extents = _value_changes(*(_ends(one.get("results", {})) for one in (old, new)))
    places |= {f"extent {one.name.rpartition(' (')[0]}" for one in extents}
    places |= {f"check {one.name}" for one in _check_changes(old.get("checks", {}), new["checks"])}
    for one in _value_changes(*(_formulas({"checks": {}} | result) for result in (old, new))):
        places.add(one.name if one.name.startswith("check ") else f"step {one.name}")
    earlier = {(key, name): column for key, name, column in columns(old)}
    for key, name, column in columns(new):
        before = earlier.get((key, name), {"values": [], "unit": ""})
        for row, (a, b) in enumerate(zip_longest(before["values"], column["values"]), 1):
            if a != b and _value_change(
                "", *(None if v is None else c | {"value": v} for v, c in ((a, before), (b, column)))
            ):
                where = f"given.{name}" if key == "given" else key
                places.add(f"row {where} {row}" if column["given"] else f"step {name}")
    files = [one.get("hashes", {}).get("files", {}) for one in (old, new)]
    return places | {f"input {key}" for key, digest in files[1].items() if files[0].get(key) != digest}


def diff_json(diff: Diff) -> Json:
    def entry(change: Change) -> Json:
        return {"name": change.name, "old": change.old.plain(), "new": change.new.plain(), "percent": change.percent}

    sections = {name: list(map(entry, changes)) for name, changes in diff.sections.items()}
    return {"format": 1, "verdict": dict(zip(("old", "new"), diff.verdicts, strict=True)), **sections}
