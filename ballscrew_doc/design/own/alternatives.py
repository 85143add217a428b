"""Steps that share a symbol, each with its `when`. Exactly one of them must apply."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import BallscrewError
from ...core.formulas.symbols import Symbol, Value
from ...core.formulas.tree import Node, Shown, has_free_rows, symbols_in
from ...core.message import Message
from ...core.model.case import Case
from ...core.model.equations import Equation, Source
from ...core.model.model import Rule
from ...core.model.points import decide
from ...core.words.text import Sign, Text, joined
from ...core.words.warnings import warning
from .entries import Entry

_ONLY_WHEN = Text("it has a value only when {condition}", "hat nur einen Wert, wenn {condition}")
_NONE_APPLIES = warning(
    "no-single-case",
    "{symbol} has no value, as none of its cases applies{where}: {conditions}.",
    "{symbol} hat keinen Wert, da keiner seiner Fälle gilt{where}: {conditions}.",
    "Several steps define one symbol, each with its `when`. Their conditions must leave no gap, and must not overlap.",
)
_SEVERAL_APPLY = warning(
    "no-single-case",
    "{symbol} has no value, as more than one of its cases applies{where}: {conditions}.",
    "{symbol} hat keinen Wert, da mehr als einer seiner Fälle gilt{where}: {conditions}.",
)
_IN_ROW = Text(" in row {row}", " in Zeile {row}")


@dataclass(frozen=True)
class Alternative:
    when: Callable[[], Node]  # read anew each time, since the temperatures may still change it
    equation: Callable[[Case], Equation]
    needs: Sequence[Symbol]


def sharing_symbols(steps: Iterable[Entry]) -> dict[Entry, list[Entry]]:
    """For each step with a `when`, all that define the same symbols. It is one of them."""
    groups: dict[tuple[str, ...], list[Entry]] = {}
    for step in (step for step in steps if "when" in step.fields):
        groups.setdefault((step.part.path, *sorted(step.names)), []).append(step)
    return {step: group for group in groups.values() for step in group}


def as_an_equation(entry: Entry) -> Entry:
    """A formula whose other cases are equations to solve."""
    if "formula" not in entry.fields:
        return entry
    if "in_units" in entry.fields:
        raise BallscrewError(
            Message(
                "its other case is an equation to solve; make the empirical formula a step of its own",
                "der andere Fall ist eine zu lösende Gleichung; die empirische Formel als eigenen Schritt schreiben",
            )
        )
    fields = {name: typed for name, typed in entry.fields.items() if name != "formula"}
    return replace(entry, fields=fields | {"equation": f"{entry.names[0]} == ({entry.text('formula')})"})


def _no_value(case: Case, symbol: Symbol, conditions: Sequence[Node], held: Sequence[Value], wrong: Value) -> Text:
    if len(conditions) == 1 and not has_free_rows(conditions[0]):
        return _ONLY_WHEN(condition=Shown(conditions[0]))
    first = tuple(np.argwhere(wrong)[0])
    applying = [one for one, holds in zip(conditions, held, strict=True) if np.broadcast_to(holds, wrong.shape)[first]]
    rows = case.rows(symbol.index) if any(map(has_free_rows, conditions)) else None
    return (_SEVERAL_APPLY if applying else _NONE_APPLIES)(
        symbol=Sign(symbol.shown),
        where=_IN_ROW(row=rows.label(int(first[-1]))) if rows else "",
        conditions=joined(map(Shown, applying or conditions), "; "),
    )


def one_of(symbol: Symbol, alternatives: Sequence[Alternative]) -> Rule:
    def rule(case: Case) -> Equation:
        conditions = [one.when() for one in alternatives]
        case.need(*(used for condition in conditions for used in symbols_in(condition)))
        held = [case.where(condition) for condition in conditions]
        applying = [at for at, holds in enumerate(held) if decide(holds)]
        if decide(wrong := np.asarray(sum(np.asarray(one, dtype=int) for one in held) != 1)):
            case.pass_over(symbol, [used for one in alternatives for used in one.needs])
            case.without_value(_no_value(case, symbol, conditions, held, wrong))
        if len(applying) == 1 and not has_free_rows(conditions[applying[0]]):
            case.since(conditions[applying[0]])
        equation = alternatives[applying[0]].equation(case)
        if equation.solved:  # a formula passes over its other branches by itself
            case.pass_over(symbol, [used for one in alternatives for used in one.needs])
        sources = [alternatives[at].equation(case).source.text for at in applying[1:]]
        texts = {str(text): text for text in (equation.source.text, *sources) if str(text)}
        source = Source(None, joined(texts.values(), "; ")) if sources else equation.source
        return replace(equation, cases=tuple(conditions), source=source)

    return rule
