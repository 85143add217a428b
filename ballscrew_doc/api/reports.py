"""A report of one's own, from headings, text, steps, checks, tables and figures."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import BallscrewError, FormulaError
from ..core.formulas import symbols
from ..core.formulas.dimensions import dimension_of
from ..core.formulas.parse import names_in, parse_condition
from ..core.formulas.symbols import Value
from ..core.formulas.tree import symbols_in
from ..core.meaning.doubts import doubts
from ..core.meaning.rotation import reconciled
from ..core.meaning.temperatures import DIFFERENCE, Temperatures, names_a_difference
from ..core.meaning.zeros import is_temperature
from ..core.model.checks import Check, verdict_of
from ..core.model.inputs import Given, Inputs
from ..core.model.model import Model
from ..core.runs.calculation import calculate
from ..core.units.unit import Unit
from ..core.units.unit import unit as read_unit
from ..core.words.readings import Flip, OtherReading
from ..core.words.text import Amount, Text, verbatim
from ..design.files.pictures import Picture
from ..design.own.temperatures import with_scales
from ..design.values.numbers import Convention
from ..design.values.quantities import read_free_quantity
from ..report.chapters.front import VERDICTS
from ..report.chapters.glyphs import glyph_warnings
from ..report.document import Banner, Block, Column, Document, Figure, Heading, Paragraph, Spans, Strong, Table, Worked
from ..report.lines.checks import check_blocks
from ..report.lines.steps import StepPrinter
from ..report.writers.formats import PAGE_FORMATS, write_outputs
from ..report.writers.saving import require_outputs
from ..typeset.formula import amount_math, sign_math
from ..typeset.nodes import EQUALS, Chain, row
from ..version import __version__
from .designs import CheckResult, PathLike, pass_on_warnings, require_language
from .display import Step
from .equations import Equation
from .quantities import Quantity, as_given, is_quantity, registry_of, to_quantity
from .symbols import Symbol
from .temperatures import as_passed, held, kind_shown, scale_of


class Report:
    """Parts appear in the order of the calls. Each value that is given or calculated is known to later steps."""

    def __init__(self, title: str, *, language: str = "en") -> None:
        require_language(language)
        self._title, self._language = title, language
        self._blocks: list[Block] = []
        self._known: dict[str, tuple[symbols.Symbol, Value, str]] = {}  # by name: symbol, SI value and anchor
        self._rests_on: dict[str, set[str]] = {}  # of each calculated value, the names behind it
        self._stale: dict[str, str] = {}  # of a calculated value, the name that has changed since
        self._temperatures: dict[str, object] = {}  # as they were passed, since each formula reads them anew
        self._outcomes: list[Any] = []
        self._checked: dict[str, set[str]] = {}  # of each condition, the names behind it
        self._to_repeat: dict[str, None] = {}  # the conditions of which a value has changed since
        self._words = [title]
        self._chapter = self._place = 0

    def _said(self, text: object) -> str:
        self._words.append(str(text))
        return str(text)

    def _next(self) -> tuple[str, str]:
        self._place += 1
        return f"{self._chapter}.{self._place}" if self._chapter else str(self._place), f"p{len(self._blocks)}"

    def _printer(self, calculation: Any) -> StepPrinter:
        printer = StepPrinter(calculation, self._language)
        known = [symbol for symbol in calculation.model.symbols.values() if symbol.name in self._known]
        printer.anchors = {symbol: self._known[symbol.name][2] for symbol in known}
        printer.exact -= {symbol for symbol in known if symbol.name in self._rests_on}
        return printer

    def _warn(self, found: Iterable[Text]) -> list[Text]:
        texts = list(found)
        self._blocks += [Paragraph([Strong(text.plain(self._language))], small=True) for text in texts]
        return texts

    def heading(self, text: str) -> None:
        self._chapter, self._place = self._chapter + 1, 0
        self._blocks.append(Heading(self._said(text), f"chapter{self._chapter}", str(self._chapter)))

    def text(self, text: str) -> None:
        """A paragraph. It is printed literally."""
        self._blocks.append(Paragraph([self._said(text)]))

    def _learn(self, symbol: symbols.Symbol, value: Value, anchor: str, operands: Iterable[str] | None = None) -> None:
        """`operands` are None for a value that is given."""
        name = symbol.name
        behind = {used for operand in operands or () for used in (operand, *self._rests_on.get(operand, ()))} - {name}
        if name in self._known and not np.isclose(self._known[name][1], value, 1e-9, 0):
            self._stale |= {result: name for result, used in self._rests_on.items() if name in used}
            self._to_repeat |= {condition: None for condition, used in self._checked.items() if name in used}
        self._known[name] = (symbol, value, anchor)
        for table in (self._rests_on, self._stale, self._temperatures):
            table.pop(name, None)
        if operands is not None:
            self._rests_on[name] = behind

    def _require_current(self, names: Iterable[str]) -> None:
        for name in (name for name in names if name in self._stale):
            raise FormulaError(f"{name} was calculated before {self._stale[name]} changed; repeat the step for {name}")

    def given(self, symbol: Symbol, value: object, source: str = "") -> None:
        self._give(symbol._core, value, source)

    def _give(self, symbol: symbols.Symbol, passed: object, source: str = "") -> None:
        kind = symbol.kind or (DIFFERENCE if is_temperature(symbol.unit) and names_a_difference(symbol.name) else None)
        value = held(passed, symbol, kind)
        if np.ndim(value) or not symbol.domain.contains(value):
            raise FormulaError(f"{symbol.name} must be a single value, {symbol.domain.describe(symbol.unit)}")
        is_open = is_temperature(symbol.unit) and not (kind or kind_shown(passed, symbol))
        amount = Amount(value, scale_of(passed, symbol) if is_open else symbol.unit, 7, True)
        number, anchor = self._next()
        chain = Chain(sign_math(symbol.shown), (row(EQUALS, amount_math(amount, self._language)),))
        title = self._said(symbol.title.plain(self._language))
        self._blocks.append(Worked([title], [self._said(source)], number, anchor, [chain]))
        self._learn(symbol, value, anchor)
        if is_temperature(symbol.unit):
            self._temperatures[symbol.name] = passed

    def derivation(self, equation: Equation) -> None:
        """An equation with no values, after all that it was derived from."""
        core, (number, anchor) = equation._core, self._next()
        title, source = (self._said(text.plain(self._language)) for text in (core.symbol.title, core.source.text))
        self._blocks.append(Worked([title], [source], number, anchor, equation._chains(self._language)))

    def step(self, equation: Equation, /, **values: object) -> Quantity:
        """Print the worked line and return its result. Values that are passed here are printed as given."""
        for symbol in (s._core for s in equation.symbols if s.name in self._known and s.name not in values):
            earlier = self._known[symbol.name][0].unit
            if (earlier.dimension, earlier.rotation[1]) != (symbol.unit.dimension, symbol.unit.rotation[1]):
                raise FormulaError(
                    f"{symbol.name} is known in {earlier.label}, but the equation has it in {symbol.unit.label}"
                )
        names = [symbol.name for symbol in equation.symbols]
        self._require_current(name for name in names if name not in values)
        known = {name: value for name, (_, value, _) in self._known.items()}
        passed = {name: self._temperatures[name] for name in names if name in self._temperatures} | values
        equation = equation._for(passed)
        operands = equation._values(passed, known)
        calculation, result = equation._calculation(operands), equation._core.symbol
        for symbol in (symbol for symbol in operands if symbol.name in values):
            self._give(symbol, values[symbol.name])
        (number, anchor), found = self._next(), calculation.values[result]
        self._learn(result, found, anchor, names)
        self._blocks += self._printer(calculation).blocks(calculation.steps[result], number)
        self._warn(doubt for earlier in equation.derivation for doubt in earlier._doubts)
        for doubt in self._warn(equation._open_temperatures(passed, known, found)):
            warnings.warn(doubt.plain(), stacklevel=2)
        self._words += [result.title.plain(), equation._core.source.text.plain()]
        self._keep_temperature(result, found, equation._kinds.get(result.name))
        return to_quantity(found, result.unit, registry_of(values.values()), equation._kinds.get(result.name))

    def _keep_temperature(self, symbol: symbols.Symbol, value: Value, kind: str | None) -> None:
        if is_temperature(symbol.unit):
            self._temperatures[symbol.name] = as_passed(value, symbol.unit, kind)

    def add(self, step: Step) -> None:
        """A step that was worked elsewhere, such as one of a design's calculation."""
        calculation, symbol, (number, anchor) = step._calculation, step._symbol, self._next()
        printer = StepPrinter(calculation, self._language)
        printer.anchors = {symbol: anchor}
        self._blocks += printer.blocks(calculation.steps[symbol], number)
        if symbol in calculation.values and not symbol.index:
            self._learn(symbol, calculation.values[symbol], anchor, ())
            self._keep_temperature(symbol, calculation.values[symbol], calculation.model.kinds.get(symbol))

    def check(self, condition: str, name: str = "") -> CheckResult:
        """A comparison of known values, such as "tau <= tau_perm" or "tau <= '90 MPa'"."""
        self._require_current(names_in(condition))
        scope, values, kinds = self._scope()
        written = parse_condition(condition, scope)
        dimension_of(written)
        title = name or condition
        used = {symbol: values[symbol] for symbol in symbols_in(written)}
        typed = {symbol: value for symbol, value in used.items() if is_temperature(symbol.unit)}
        inputs = Inputs({symbol: Given(value) for symbol, value in used.items()})

        def read(flip: Flip | None) -> tuple[Model, list[OtherReading]]:
            model = Model({"": verbatim("")}, {symbol.name: symbol for symbol in used})
            tree, turning = reconciled(title, written, flip=flip)
            trees, scales = with_scales(model, Temperatures({title: tree}, kinds, typed), flip)
            model.checks.append(
                Check(title, verbatim(self._said(title)), "", lambda run: trees[title], lambda run: True)
            )
            return model, [*turning, *scales]

        model, other_readings = read(None)
        calculation = calculate(model, inputs, other_readings, reread=lambda flip: (read(flip)[0], inputs))
        (outcome,) = calculation.outcomes
        self._blocks += check_blocks(self._printer(calculation), outcome, *self._next(), None)
        self._outcomes.append(outcome)
        self._checked[condition] = {one for s in used for one in (s.name, *self._rests_on.get(s.name, ()))}
        self._to_repeat.pop(condition, None)
        for doubt in self._warn([*doubts(title, written), *calculation.warnings]):
            warnings.warn(doubt.plain(), stacklevel=2)
        return CheckResult(outcome.status, outcome.ratio)

    def _scope(self) -> tuple[dict[str, symbols.Symbol], dict[symbols.Symbol, Value], dict[symbols.Symbol, str]]:
        """The known symbols, their values and their kinds. A temperature stands on the scale that it was typed on."""
        scope, values, kinds = {}, {}, {}
        for name, (symbol, value, _) in self._known.items():
            if name in self._temperatures:
                if kind := symbol.kind or kind_shown(self._temperatures[name], symbol):
                    kinds[symbol] = kind
                else:
                    symbol = replace(symbol, unit=scale_of(self._temperatures[name], symbol))
            scope[name], values[symbol] = symbol, value
        return scope, values, kinds

    def _cell(self, value: object) -> Spans:
        if is_quantity(value):
            given = read_free_quantity(as_given(value)["value"], Convention())
            return [amount_math(Amount(given.value, given.typed_unit or Unit(), exact=True), self._language)]
        if isinstance(value, float) and np.isfinite(value):
            return [amount_math(Amount(value, read_unit(""), exact=True), self._language)]
        return [self._said(value)]

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """Cells are texts, numbers or pint quantities."""
        cells = [[self._cell(value) for value in line] for line in rows]
        if not header or any(len(line) != len(header) for line in cells):
            raise BallscrewError("each row of a table needs as many cells as its header")
        self._blocks.append(Table([Column([self._said(name)], min(1 / len(header), 0.34)) for name in header], cells))

    def figure(self, figure: Any, caption: str = "") -> None:
        """A matplotlib figure as it is now, as vectors."""
        import matplotlib

        def saved(format: str, media_type: str, metadata: dict[str, None]) -> Picture:
            buffer = io.BytesIO()
            with matplotlib.rc_context({"svg.hashsalt": "dossier", "svg.fonttype": "path"}):
                figure.savefig(buffer, format=format, metadata=metadata, bbox_inches="tight")
            return Picture(media_type, buffer.getvalue())

        art, for_latex = (
            saved("svg", "image/svg+xml", {"Date": None}),
            saved("pdf", "application/pdf", {"CreationDate": None}),
        )
        self._blocks.append(Figure(art, [self._said(caption)], for_latex))

    @property
    def verdict(self) -> str:
        """ "pass", "fail", "unchecked" with no check, or "incomplete" if a checked value has changed since."""
        verdict = str(verdict_of(self._outcomes))
        return "incomplete" if verdict == "pass" and self._to_repeat else verdict

    def write(self, *paths: PathLike, templates: PathLike | None = None, engine: str | None = None) -> None:
        """The suffix picks the format: .pdf, .html or .tex."""
        files = [Path(path) for path in paths]
        require_outputs(files, PAGE_FORMATS)
        failed = ", ".join(outcome.check.title.plain() for outcome in self._outcomes if not outcome.passed)
        failed = failed or ", ".join(self._to_repeat)
        verdict = [Banner(VERDICTS[self.verdict].plain(self._language), [failed], not failed)] if self._outcomes else []
        document = Document(
            self._title, self._language, [*verdict, *self._blocks], footer=f"ballscrew-doc {__version__}"
        )
        output = write_outputs(
            files, lambda: document, templates=None if templates is None else Path(templates), engine=engine
        )
        output.warnings += map(str, glyph_warnings(self._words))
        pass_on_warnings(output)
