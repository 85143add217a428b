"""An equation with its symbols, source, range and claims; with a design, the chain from a result down to the inputs."""

from collections.abc import Iterator, Mapping

from ..core.errors import BallscrewError, did_you_mean, quoted
from ..core.formulas.symbols import Choice, Symbol
from ..core.formulas.tree import as_text
from ..core.message import Message
from ..core.model.equations import Equation
from ..core.model.model import Model
from ..core.runs.calculation import Calculation
from ..core.units.systems import shown_unit
from ..core.words.text import Amount
from ..proofs.record import claims_behind
from ..report.lines.steps import StepPrinter
from ..report.summary import why_not
from ..typeset import inline
from ..typeset.nodes import Math

_DEEPEST_INDENT = 12


def list_equations(model: Model, by_id: Mapping[str, Equation]) -> Iterator[str]:
    for topic, title in model.topics.items():
        if equations := [equation for equation in by_id.values() if equation.symbol.topic == topic]:
            yield f"\n{title}"
            yield from (f"  {equation.text}   [{equation.id}; {equation.source.text}]" for equation in equations)


def find(model: Model, name: str) -> tuple[Symbol, list[Equation]]:
    """By the name of a symbol, the id of an equation or the key of an input."""
    if name in model.equations:
        return model.equations[name].symbol, [model.equations[name]]
    if name in model.functions:
        return model.functions[name].symbol, [model.functions[name]]
    symbol = model.symbols.get(name) or next((s for s in model.symbols.values() if s.key == name and name), None)
    if symbol is None:
        hint = did_you_mean(name, [*model.symbols, *model.functions, *model.equations]) or Message(
            "; run explain with no name for the list", "; explain ohne Namen zeigt die Liste"
        )
        raise BallscrewError(
            Message(
                "{name} is no symbol and no equation{hint}",
                "{name} ist weder Symbol noch Gleichung{hint}",
                name=quoted(name),
                hint=hint,
            )
        )
    own = [equation for equation in model.equations.values() if equation.symbol is symbol]
    return symbol, own or ([model.variants[symbol]] if symbol in model.variants else [])


def _described(symbol: Symbol) -> str:
    key = f"; key {symbol.key}, {symbol.domain.describe(symbol.unit)}" if symbol.key and not symbol.is_own_step else ""
    default = "" if symbol.default is None else f", default {symbol.amount(symbol.default)}"
    return f"{symbol.name} [{shown_unit(symbol.unit).label or '-'}]: {symbol.title}{key}{default}"


def describe(model: Model, symbol: Symbol, equations: list[Equation]) -> Iterator[str]:
    yield _described(symbol)
    if not equations and symbol in model.rules:
        yield "  It is looked up or picked, not calculated. With a design, explain names the row."
    for equation in equations:
        yield f"\n{equation.text}"
        yield (
            f"  source: {equation.source.text or 'not stated'} (id {equation.id})" + "; empirical" * equation.empirical
        )
        yield f"  range: {' and '.join(map(as_text, equation.valid)) or 'that of its symbols'}"
        yield from (
            f"  {label}: {text}"
            for label, text in (("note", equation.note), ("corrected", equation.correction))
            if text
        )
        yield from (f"  {_described(operand)}" for operand in (*equation.parameters, *equation.operands))
        for claim in claims_behind({equation.id: equation}, model):
            yield f"  claim {claim.id}, {claim.status}: {claim.statement} {claim.detail}".rstrip()


def chain(calculation: Calculation, symbol: Symbol) -> Iterator[str]:
    if symbol.name in calculation.model.functions:
        return
    if symbol in calculation.gaps:
        yield f"{symbol.name} is not calculated for this design: {why_not(calculation.gaps[symbol])}"
        return
    if symbol not in calculation.steps and symbol not in calculation.used:
        yield f"This design does not use {symbol.name}."
        return
    printer, seen = StepPrinter(calculation, "en"), set()
    pending: list[tuple[Symbol | Choice, int]] = [(symbol, 0)]
    while pending:
        item, depth = pending.pop()
        if item not in seen:
            seen.add(item)
            yield from ("  " * min(depth, _DEEPEST_INDENT) + line for line in _lines(printer, item))
            step = calculation.steps.get(item) if isinstance(item, Symbol) else None
            pending += (
                [
                    (used, depth + 1)
                    for used in reversed(step.reasoning.uses)
                    if used in calculation.used or used in calculation.steps
                ]
                if step
                else []
            )


def _lines(printer: StepPrinter, item: Symbol | Choice) -> Iterator[str]:
    calculation = printer.calculation
    if isinstance(item, Symbol) and item in calculation.steps:
        worked = printer.worked(item)
        remarks = "".join(inline.plain(span) if isinstance(span, Math) else str(span) for span in worked.remarks)
        source = calculation.steps[item].source
        origin = "; ".join(filter(None, [source.text.plain() if source else None, remarks]))
        yield f"{item.name}: {item.title} ({origin})"
        yield from (f"| {inline.plain_chain(line)}" for line in worked.chains)
        return
    given = calculation.used[item]
    if isinstance(item, Choice):
        yield f"{item.key} = {given.value} ({'assumption' if given.assumed else 'input'})"
    else:
        value = f"{len(given.value)} values" if item.index else Amount(given.value, item.unit, exact=True)
        yield f"{item.name} = {value} ({'assumption' if given.assumed else 'input'} {item.key})"
