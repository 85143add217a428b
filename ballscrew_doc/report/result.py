"""The result JSON. Its keys are a public contract: add to them, and rename none."""

import hashlib
import json
from typing import Any

import numpy as np

from ..core.formulas.symbols import Choice, Symbol
from ..core.formulas.tree import Number, as_text, substituted, symbols_in
from ..core.model.checks import Outcome, lacking
from ..core.model.inputs import Given
from ..core.model.ranges import Extent
from ..core.model.steps import Step, Unavailable
from ..core.ranges.load_cases import changed_inputs
from ..core.runs.calculation import Calculation
from ..core.words.digits import denoised
from ..core.words.text import Amount
from ..design.design import Design
from ..version import __version__
from .summary import deciding_sides

FORMAT = 1
_MOST_PHASES = 10_000
Json = dict[str, Any]


def quantity(amount: Amount) -> Json:
    return {"value": denoised(amount.value / amount.unit.scale), "unit": amount.unit.json_label}


def equations_hash(calculation: Calculation) -> str:
    digests = sorted(f"{id} {equation.digest}" for id, equation in calculation.equations.items())
    digests += map(equations_hash, calculation.parts.values())
    return hashlib.sha256("\n".join(digests).encode()).hexdigest()


def _gap(gap: Unavailable) -> Json:
    return {"missing": list(gap.keys), **({"reason": gap.reason.plain()} if gap.reason else {})}


def _check(calculation: Calculation, outcome: Outcome) -> Json:
    entry: Json = {"status": outcome.status}
    if outcome.ratio is not None:
        entry["utilisation"] = denoised(outcome.ratio)
    if sides := deciding_sides(outcome, calculation.values):
        entry["demand"], entry["limit"] = map(quantity, sides.demand_and_limit)
    if outcome.condition:
        entry["condition"] = as_text(outcome.condition)
    if outcome.does_not_apply:
        entry["applies"] = False
    if outcome.words:
        entry["reason"] = outcome.words.plain()
    if worst := outcome.worst:
        if outcome.nominal_ratio is not None:
            entry["nominal_utilisation"] = denoised(outcome.nominal_ratio)
        entry["worst"] = {one.key: quantity(one.symbol.amount(value)) for one, value in worst.point.items()}
        entry["guaranteed"] = worst.is_guaranteed
    return (
        entry
        | (_gap(outcome.gap) if outcome.gap else {})
        | {"name": outcome.check.title.plain(), "required": outcome.stated}
    )


def _input(item: Symbol | Choice, given: Given) -> Json:
    return (
        {"value": given.value}
        if isinstance(item, Choice)
        else quantity(item.amount(given.value)) | {"symbol": item.name}
    )


def _step(step: Step) -> Json:
    entry = {
        "symbol": step.symbol.name,
        "name": step.symbol.title.plain(),
        "source": step.source.text.plain() if step.source else "",
        "equations": {part.equation.id: part.equation.text for part in step.parts},
        "conditions": [as_text(condition) for condition in step.reasoning.conditions],
    }
    return entry | ({"words": step.words.plain()} if step.words else {})


def _columns(calculation: Calculation, index: str) -> Json:
    rows = calculation.inputs.rows.get(index)
    if rows is None or rows.recorded or rows.count > _MOST_PHASES:
        return {}
    given = {s: entry.value for s, entry in calculation.inputs.given.items() if isinstance(s, Symbol)}
    return {
        symbol.name: {
            "values": [None if np.isnan(value) else denoised(value / symbol.unit.scale) for value in values],
            "unit": symbol.unit.label,
            "given": symbol in given,
        }
        for symbol, values in {**given, **calculation.values}.items()
        if symbol.index == index and not symbol.spread_of
    }


def _rows(design: Design, calculation: Calculation) -> Json:
    """Those beside the phases that the design file holds itself, by their key."""
    typed = {one.file_key: index for index, one in design.model.listings.items() if one.file_key not in design.files}
    return {key: found for key, index in typed.items() if index != "i" and (found := _columns(calculation, index))}


def _lists(calculation: Calculation) -> Json:
    return {
        symbol.name: {
            "values": [denoised(value / symbol.unit.scale) for value in calculation.values[symbol]],
            "unit": symbol.unit.json_label,
            "given": symbol in calculation.inputs.given,
        }
        for symbol in calculation.model.symbols.values()
        if symbol.own and symbol.index and symbol in calculation.values
        if not calculation.inputs.rows[symbol.index].recorded
    }


def formulas_as_text(calculation: Calculation) -> dict[str, str]:
    """A root that is the same for any values stands as its number, so that only the design's own names are left."""
    roots = [one.eigenvalue for one in calculation.model.solutions.values() if one.eigenvalue]
    fixed = [one.root for one in roots if all(symbols_in(factor) == (one.root,) for factor in one.factors)]
    numbers = {root: Number(f"{calculation.values[root]:.12g}") for root in fixed if root in calculation.values}
    helpers = {helper for one in calculation.model.solutions.values() for helper in one.own_steps}
    helpers -= {one.formula.symbol for one in roots}
    return {
        symbol.name: as_text(substituted(derived.short, numbers))
        for symbol, derived in calculation.formulas.items()
        if derived.is_closed and symbol not in helpers
    }


def _extent(symbol: Symbol, extent: Extent) -> Json:
    numbers = {"min": extent.least, "max": extent.largest, "middle": extent.middle, "rss": extent.rss}
    entry = {name: quantity(symbol.amount(number))["value"] for name, number in numbers.items() if np.isfinite(number)}
    shares = {
        one.key: denoised((part / extent.rss) ** 2) for one, part in extent.parts.items() if part and extent.rss > 0
    }
    return entry | {"guaranteed": extent.is_guaranteed, "shares": shares}


def _results_and_checks(calculation: Calculation) -> Json:
    results, extents = calculation.results, calculation.extents
    return {
        "results": {
            name: quantity(symbol.amount(results[symbol]))
            | (_extent(symbol, extents[symbol]) if symbol in extents else {})
            for symbol, name in {symbol: name for name, symbol in calculation.model.symbols.items()}.items()
            if symbol in results
        },
        "checks": {outcome.check.id: _check(calculation, outcome) for outcome in calculation.outcomes},
    }


def _ranges(calculation: Calculation) -> Json:
    entries = {
        one.key: quantity(one.symbol.amount(one.nominal))
        | {
            name: quantity(one.symbol.amount(end))["value"]
            for name, end in (("min", one.limits.low), ("max", one.limits.high))
        }
        for one in calculation.ranges
    }
    return {"ranges": entries} if entries else {}


def _load_case(main: Calculation, case: Calculation) -> Json:
    changed = changed_inputs(main, case)
    inputs = {item.key: _input(item, case.inputs.given[item]) for item in changed if not getattr(item, "index", "")}
    return {"verdict": case.verdict, **_results_and_checks(case), "inputs": inputs, **_ranges(case)}


def result_json(design: Design, calculation: Calculation) -> Json:
    steps = calculation.steps.values()
    names = {symbol: name for name, symbol in design.model.symbols.items()}
    single = {item: given for item, given in calculation.used.items() if not getattr(item, "index", "")}
    assumed = {item.key: _input(item, given) for item, given in single.items() if given.assumed}
    assumed |= {step.symbol.key: _input(step.symbol, Given(step.value)) for step in steps if step.assumed}
    notes = [*(part.equation.note for step in steps for part in step.parts), *sum(calculation.remarks.values(), ())]
    return {
        "format": FORMAT,
        "verdict": calculation.verdict,
        "complete": calculation.complete,
        "lacking": [outcome.check.id for outcome in lacking(calculation.outcomes)],
        "skipped": [outcome.check.id for outcome in calculation.outcomes if outcome.passed is None],
        "governing": calculation.governing.check.id if calculation.governing else None,
        **_results_and_checks(calculation),
        "claims": {
            one.claim.id: {
                "status": one.status,
                "condition": as_text(one.claim.statement),
                "detail": one.detail.plain(),
                **({"method": one.method} if one.method else {}),
                **({"failed_line": one.failed_line} if one.claim.lines else {}),
            }
            for one in calculation.claims
        },
        "warnings": [warning.plain() for warning in calculation.warnings],
        "warning_ids": [warning.id for warning in calculation.warnings],
        "open_questions": list(dict.fromkeys(warning.id for warning in calculation.open_questions)),
        "accepted": [
            {"id": warning.id, "warning": warning.plain(), "because": reason}
            for warning, reason in calculation.accepted
        ],
        "notes": list(dict.fromkeys(note.plain() for note in notes if note)),
        "findings": {**calculation.findings, **{step.symbol.name: step.words.plain() for step in steps if step.words}},
        "not_computed": {names[symbol]: _gap(gap) for symbol, gap in calculation.gaps.items()},
        "project": {
            key.removeprefix("project."): text
            for key, text in design.texts.items()
            if not key.endswith(("file", "logo"))
        },
        "inputs": {
            item.key: _input(item, given) | {"typed": given.typed, "source": given.source, "used": item in single}
            for item, given in calculation.inputs.given.items()
            if not getattr(item, "index", "")
        },
        "unused": calculation.unused,
        "assumptions": assumed,
        "assumptions_in_words": [text.plain() for text in calculation.assumptions],
        "phases": _columns(calculation, "i"),
        "rows": _rows(design, calculation),
        **({"formulas": formulas} if (formulas := formulas_as_text(calculation)) else {}),
        **({"lists": lists} if (lists := _lists(calculation)) else {}),
        **({"tables": {key: table.as_json() for key, table in design.tables.items()}} if design.tables else {}),
        **_ranges(calculation),
        **(
            {"load_cases": cases}
            if (cases := {n: _load_case(calculation, c) for n, c in calculation.cases.items()})
            else {}
        ),
        **({"fields": dict(design.fields)} if design.fields else {}),
        **({"revisions": [one._asdict() for one in design.revisions]} if design.revisions else {}),
        **(
            {"parts": {n: result_json(design.parts[n], p) for n, p in calculation.parts.items()}}
            if design.parts
            else {}
        ),
        "steps": [_step(step) for step in steps],
        "version": __version__,
        "hashes": {
            "inputs": design.fingerprint,
            "files": {key: file.sha256 for key, file in design.files.items()},
            "equations": equations_hash(calculation),
            "each_equation": {id: equation.digest for id, equation in calculation.equations.items()},
        },
    }


def dumps(document: object) -> str:
    """Control characters are escaped beyond what JSON demands, as this text also goes to terminals."""
    text = json.dumps(document, indent=1, ensure_ascii=False, allow_nan=False)
    return (
        "".join(c if c.isprintable() or c == "\n" else json.dumps(c)[1:-1].replace("\x7f", "\\u007f") for c in text)
        + "\n"
    )


def dumps_ascii(document: object) -> str:
    """For standard output. A pipe on Windows may read any other character in a code page of its own."""
    return json.dumps(document, indent=1, allow_nan=False).replace("\x7f", "\\u007f") + "\n"
