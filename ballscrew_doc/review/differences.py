"""Where the results that a dossier holds differ from the recomputed ones, and which correction accounts for that."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Any

import numpy as np

from ..core.errors import UnitError
from ..core.formulas.evaluate import evaluate
from ..core.formulas.symbols import Symbol
from ..core.formulas.tree import symbols_in
from ..core.message import Message
from ..core.model.checks import worst_verdict
from ..core.model.steps import Unavailable
from ..core.runs.calculation import Calculation
from ..core.runs.run import Run
from ..core.units.unit import unit
from ..design.design import Design
from ..report.result import Json
from ..screws.library import SCREW
from ..screws.subject import SUBJECT
from .releases import Correction, corrections_since


def differences(path: str, stored: Any, fresh: Any, whole: bool = False) -> Iterator[str]:
    """Unless `whole`, keys that only the fresh result has are no difference: a later version may add some."""
    if isinstance(stored, dict) and isinstance(fresh, dict):
        for key in {**stored, **fresh} if whole else stored:
            yield from differences(f"{path}.{key}".lstrip("."), stored.get(key), fresh.get(key), whole)
    elif isinstance(stored, list) and isinstance(fresh, list) and len(stored) == len(fresh):
        for number, pair in enumerate(zip(stored, fresh, strict=True)):
            yield from differences(f"{path}[{number}]", *pair, whole)
    elif stored != fresh and not (path.endswith(".unit") and _is_one_unit(stored, fresh)):
        numbers = all(isinstance(value, int | float) for value in (stored, fresh))
        if not (numbers and math.isclose(stored, fresh, rel_tol=1e-9)):
            yield Message(
                "{path}: the dossier has {stored}, the recomputation gives {fresh}",
                "{path}: der Nachweis enthält {stored}, die Nachrechnung ergibt {fresh}",
                path=path,
                stored=str(stored)[:100],
                fresh=str(fresh)[:100],
            )


def _is_one_unit(stored: Any, fresh: Any) -> bool:
    """However its factors are ordered."""
    try:
        return dict(unit(str(stored)).factors) == dict(unit(str(fresh)).factors)
    except UnitError:
        return False


@dataclass
class SinceRelease:
    unexplained: list[str] = field(default_factory=list)
    explained: list[str] = field(default_factory=list)  # each correction, and below it what it moved
    moved_results: list[str] = field(default_factory=list)
    overturned: bool = False  # the verdict or the status of a check no longer holds


def _matches(names: Iterable[str], patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(name, pattern) for name in names for pattern in patterns)


def _own_checks(design: Design) -> list[str]:
    return [check.id for check in design.model.checks if not any(check is built_in for built_in in SCREW.checks)]


def _keys(design: Design) -> Iterator[str]:
    yield from (*(item.key for item in design.given), *design.files)
    yield from (symbol.key for symbol in design.model.symbols.values() if symbol.is_own_step)
    yield from (f"check.{id}" for id in _own_checks(design))
    yield from (f"claim.{number}" for number in range(len(design.model.claims)))


def _touches(correction: Correction, design: Design, stored: Json) -> bool:
    claims = stored.get("claims", {}).values()
    return (
        (not correction.undecided or any(claim["status"] == "undecided" for claim in claims))
        and (not correction.keys or _matches(_keys(design), correction.keys))
        and (not correction.words or bool(re.search(correction.words, _typed(design))))
        and (not correction.condition or (design.subject is SUBJECT and _holds(correction.condition, design)))
    )


def _typed(design: Design) -> str:
    """Without lines of comment."""
    return re.sub(r"(?m)^\s*#.*", "", design.source.data.decode(errors="replace"))


def _holds(condition: str, design: Design) -> bool:
    run, tree = Run(design.model, design.inputs()), design.model.condition(condition)
    try:
        run.need(*symbols_in(tree))
    except Unavailable:
        return False
    return bool(evaluate(tree, run.values, active=np.False_))  # an empty cell is then no fault


def _reach(correction: Correction, design: Design, calculation: Calculation, stored: Json, fresh: Json) -> set[str]:
    """The results and checks that the correction can have moved, as paths in the JSON."""

    def is_as_stored(symbol: Symbol) -> bool:
        table, name = "phases" if symbol.index else "results", symbol.name
        if symbol in design.given and not symbol.index:
            table, name = "inputs", symbol.key
        before = stored.get(table, {}).get(name)
        return before is not None and not any(differences("", before, fresh[table].get(name)))

    named = [s for s in design.model.symbols.values() if _matches((s.name, s.key), correction.moves)]
    if correction.rereads:
        recorded = {*stored["phases"], *(entry.get("symbol") for entry in stored["inputs"].values())}
        named += [item for item in calculation.inputs.given if isinstance(item, Symbol) and item.name in recorded]
    moved: set[object] = {symbol for symbol in named if not is_as_stored(symbol)}
    differing = {symbol: step for symbol, step in calculation.steps.items() if not is_as_stored(symbol)}
    while more := {s for s, step in differing.items() if moved & step.reasoning.uses.keys()} - moved:
        moved |= more
    checks = [outcome.check.id for outcome in calculation.outcomes if moved & outcome.reasoning.uses.keys()]
    checks += [id for id in _own_checks(design) if _matches([f"check.{id}"], correction.moves)]
    checks += [id for id in correction.stops if fresh["checks"].get(id, {}).get("status") == "skipped"]
    if correction.rereads and moved:  # what another input leaves uncalculated has no step to follow
        moved |= {s for s in design.model.symbols.values() if s.name in stored["results"].keys() - fresh["results"]}
        checks += [outcome.check.id for outcome in calculation.outcomes if outcome.gap]
    return {*(f"results.{s.name}" for s in moved if isinstance(s, Symbol)), *(f"checks.{id}" for id in checks)}


def _entries(result: Json) -> dict[str, Json]:
    """Numbers and statuses only: wording may differ between versions."""
    checks = {
        f"checks.{id}": {key: check.get(key) for key in ("status", "utilisation", "demand", "limit")}
        for id, check in result["checks"].items()
    }
    entries = {f"results.{name}": entry for name, entry in result["results"].items()} | checks
    for name, case in result.get("load_cases", {}).items():
        entries |= {
            Message("{path} in {name}", "{path} in {name}", path=path, name=name): entry
            for path, entry in _entries(case).items()
        }
    return entries


def _shown(entry: Json | None) -> str:
    if entry is None:
        return Message("no value", "kein Wert")
    if "status" not in entry:
        return f"{entry['value']:.6g} {entry['unit']}".strip()
    return entry["status"] + (
        ""
        if entry["utilisation"] is None
        else Message(" at {what} %", " bei {what} %", what=f"{100 * entry['utilisation']:.4g}")
    )


def _verdict_of(checks: Iterable[Json]) -> str:
    statuses = {"open" if c["status"] == "skipped" and c["required"] else c["status"] for c in checks}
    ranks = (("fail", "fail"), ("open", "incomplete"), ("pass", "pass"))
    return next((verdict for status, verdict in ranks if status in statuses), "unchecked")


def _change(path: str, before: Json | None, now: Json | None) -> str:
    return f"  {path.partition('.')[2]}: {_shown(before)} → {_shown(now)}"


def _of_parts(version: str, design: Design, calculation: Calculation, stored: Json, fresh: Json) -> SinceRelease:
    found = SinceRelease()
    for name, part in design.parts.items():
        own = since_release(version, part, calculation.parts[name], stored["parts"][name], fresh["parts"][name])
        found.unexplained += [f"{name}: {line}" for line in own.unexplained]
        found.explained += [f"In {name}:", *own.explained] if own.explained else []
        found.overturned |= own.overturned
    if stored["verdict"] != worst_verdict("unchecked", *(part["verdict"] for part in stored["parts"].values())):
        found.unexplained.append(
            Message(
                "verdict: the dossier has {verdict}, which does not follow from its parts",
                "Ergebnis: der Nachweis enthält {verdict}, was nicht aus seinen Teilen folgt",
                verdict=stored["verdict"],
            )
        )
    return found


def since_release(version: str, design: Design, calculation: Calculation, stored: Json, fresh: Json) -> SinceRelease:
    """A value that two corrections reach is listed under both."""
    if design.parts:
        return _of_parts(version, design, calculation, stored, fresh)
    before, now, found = _entries(stored), _entries(fresh), SinceRelease()
    moved = [path for path in before if any(differences(path, before[path], now.get(path)))]
    verdicts, accounted = (stored["verdict"], fresh["verdict"]), set[str]()
    verdict_open = verdicts[0] != verdicts[1]
    for release, correction in corrections_since(version):
        if not _touches(correction, design, stored):
            continue
        reach = _reach(correction, design, calculation, stored, fresh)
        its = [path for path in moved if path in reach or path.partition(" in ")[0] in reach]
        lines = [_change(path, before[path], now.get(path)) for path in its]
        flipped = any(before[path].get("status") != now.get(path, {}).get("status") for path in its)
        if verdict_open and (flipped or verdicts in correction.verdicts):
            lines.append(
                Message(
                    "  the verdict: {old} → {new}",
                    "  das Ergebnis: {old} → {new}",
                    old=verdicts[0],
                    new=verdicts[1],
                )
            )
            verdict_open, flipped = False, True
        if lines:
            ids = [id for id in correction.equations if id in stored["hashes"]["each_equation"]]
            equations = Message(" (equation {ids})", " (Gleichung {ids})", ids=", ".join(ids)) if ids else ""
            heading = Message(
                "Version {release} corrected {what}{equations}. These rest on that, and moved:",
                "Version {release} hat berichtigt: {what}{equations}. Diese Werte beruhen darauf und haben sich "
                "geändert:",
                release=release,
                what=correction.what,
                equations=equations,
            )
            found.explained += [heading, *lines]
        accounted.update(its)
        found.overturned |= flipped
    if failing := [path for path in now if path not in before and now[path].get("status") == "fail"]:
        found.explained += [
            Message(
                "These checks fail, and the dossier lacks them:",
                "Diese Nachweise sind nicht erfüllt und fehlen im Dokument:",
            ),
            *(_change(p, None, now[p]) for p in failing),
        ]
        found.overturned = True
    found.moved_results = [
        p.removeprefix("results.") for p in moved if p in accounted and re.fullmatch(r"results\.\S+", p)
    ]
    found.unexplained = [line for p in moved if p not in accounted for line in differences(p, before[p], now.get(p))]
    if verdict_open:
        found.unexplained += differences("verdict", *verdicts)
    elif verdicts[0] != _verdict_of(
        check for one in (stored, *stored.get("load_cases", {}).values()) for check in one["checks"].values()
    ):
        found.unexplained.append(
            Message(
                "verdict: the dossier has {verdicts}, which does not follow from its own checks",
                "Ergebnis: der Nachweis enthält {verdicts}, was nicht aus seinen eigenen Einzelnachweisen folgt",
                verdicts=verdicts[0],
            )
        )
    return found
