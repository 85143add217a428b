"""Loading a design, calculating it, and writing its dossier."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..core.errors import BallscrewError, InputError, Problem, did_you_mean, quoted
from ..core.formulas.symbols import Symbol
from ..core.model.checks import IN_PART
from ..core.runs import calculation as calculations
from ..core.words.text import LANGUAGES
from ..design import design as designs
from ..design.files.limits import NESTING
from ..design.files.sources import Folder, SourceFile
from ..opening import load_design, read_design
from ..report.lines.steps import StepPrinter
from ..report.publish import Wishes, proved, publish
from ..report.result import result_json
from ..report.summary import verdict_detail, why_not
from ..report.writers.formats import Output
from .display import Step, notebook_math
from .quantities import Quantity, as_given, as_typed, is_quantity, to_quantity

PathLike = str | os.PathLike[str]


def require_language(language: str | None) -> None:
    if language is not None and language not in LANGUAGES:
        raise BallscrewError(f"{quoted(language)} is no language here; choose {' or '.join(LANGUAGES)}")


def pass_on_warnings(output: Output) -> None:
    for warning in output.warnings:
        warnings.warn(warning, stacklevel=3)


def _previous(path: Path, outputs: Sequence[Path]) -> dict[str, Any]:
    from ..review.diff import read_previous

    return read_previous(path, outputs)


@dataclass(frozen=True)
class CheckResult:
    status: str  # "pass", "fail" or "skipped"
    utilisation: float | None
    missing: tuple[str, ...] = ()  # the keys that a skipped check lacks
    nominal_utilisation: float | None = None  # with ranges, where `utilisation` is that of the worst point


class Calculation:
    """Made by `Design.calculate`. `calculation["R_bs"]` is a result or an input as a pint quantity."""

    def __init__(self, design: designs.Design, calculation: calculations.Calculation) -> None:
        self._design, self._calculation, self._is_a_case = design, calculation, False

    @property
    def verdict(self) -> str:
        """ "pass", "fail", "incomplete" or "unchecked"."""
        return self._calculation.verdict

    @property
    def complete(self) -> bool:
        """False for a pass in part: some safety check did not run."""
        return self._calculation.complete

    @property
    def checks(self) -> dict[str, CheckResult]:
        return {
            o.check.id: CheckResult(o.status, o.ratio, o.gap.keys if o.gap else (), o.nominal_ratio)
            for o in self._calculation.outcomes
        }

    @property
    def warnings(self) -> list[str]:
        return [warning.plain() for warning in self._calculation.warnings]

    @property
    def open_questions(self) -> list[str]:
        """The ids of the warnings whose other reading would fail a check."""
        return list(dict.fromkeys(question.id for question in self._calculation.open_questions))

    @property
    def results(self) -> dict[str, Quantity]:
        names = {symbol: name for name, symbol in self._calculation.model.symbols.items()}
        return {names[symbol]: self.quantity(names[symbol]) for symbol in self._calculation.results}

    @property
    def load_cases(self) -> dict[str, Calculation]:
        """By name. The verdict of the design covers them all."""
        cases = {case.name: Calculation(case.design, self._calculation.cases[case.name]) for case in self._design.cases}
        for case in cases.values():
            case._is_a_case = True
        return cases

    @property
    def parts(self) -> dict[str, Calculation]:
        """By file name, if the design lists parts."""
        return {name: Calculation(self._design.parts[name], one) for name, one in self._calculation.parts.items()}

    def extremes(self, name: str) -> tuple[Quantity, Quantity]:
        """The least and the largest value of a result over the ranges of the inputs."""
        calculation = self._calculation
        symbol = self._symbol(name, calculation.values)
        if calculation.ranges and symbol not in calculation.extents:
            raise BallscrewError(
                f"{name} has no extremes, as it is an input, a list or an intermediate step; name a result"
            )
        extent = calculation.extents.get(symbol)
        ends = (extent.least, extent.largest) if extent else (calculation.values[symbol],) * 2
        least, largest = (to_quantity(end, symbol.unit, None, calculation.model.kinds.get(symbol)) for end in ends)
        return least, largest

    def _symbol(self, name: str, among: Mapping[Symbol, object]) -> Symbol:
        calculation = self._calculation
        symbol = calculation.model.symbols.get(name)
        if symbol is None:
            raise BallscrewError(f"there is no symbol {quoted(name)}{did_you_mean(name, calculation.model.symbols)}")
        if symbol not in among:
            words = calculation.steps[symbol].words if symbol in calculation.steps else None
            why = (
                why_not(calculation.gaps[symbol])
                if symbol in calculation.gaps
                else words or "this design does not calculate it"
            )
            raise BallscrewError(f"{name} has no value: {why}")
        return symbol

    def quantity(self, name: str, registry: Any = None) -> Quantity:
        """A value as a quantity of your own pint registry. A value of each phase is an array."""
        symbol = self._symbol(name, self._calculation.values)
        return to_quantity(
            self._calculation.values[symbol], symbol.unit, registry, self._calculation.model.kinds.get(symbol)
        )

    def __getitem__(self, name: str) -> Quantity:
        return self.quantity(name)

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self._calculation.model.symbols.get(name) in self._calculation.values

    def step(self, name: str) -> Step:
        return Step(self._calculation, self._symbol(name, self._calculation.steps))

    def to_dict(self) -> dict[str, Any]:
        """The result JSON."""
        return result_json(self._design, self._calculation)

    def write(
        self,
        *paths: PathLike,
        language: str | None = None,
        templates: PathLike | None = None,
        engine: str | None = None,
        detail: str | None = None,
        previous: PathLike | None = None,
    ) -> None:
        """Write the dossier as .pdf, .html, .tex, .docx, .xlsx or .json. Claims are proved first.

        `detail` is "brief", "normal" or "full". `previous` is the dossier of the previous revision.
        """
        require_language(language)
        if self._is_a_case:
            raise BallscrewError("a load case has no dossier of its own; write that of its design")
        own = None if templates is None else Path(templates)
        before, self._calculation = self.verdict, proved(self._calculation)
        if self.verdict != before:
            warnings.warn("a claim was refuted for other values, so the verdict is now fail", stacklevel=2)
        files = [Path(path) for path in paths]
        wishes = Wishes(language, own, engine, detail, None if previous is None else _previous(Path(previous), files))
        pass_on_warnings(publish(self._design, self._calculation, files, wishes))

    def __repr__(self) -> str:
        verdict = "passed in part" if self._calculation.standing == IN_PART else self.verdict
        return f"<Calculation: {verdict}. {verdict_detail(self._calculation)}>"

    def _repr_latex_(self) -> str | None:
        printer = StepPrinter(self._calculation, "en")
        chains = [chain for symbol in self._calculation.steps for chain in printer.worked(symbol).chains]
        return notebook_math(chains) if chains else None


class Design:
    """Made by `load` or `from_dict`."""

    def __init__(self, design: designs.Design) -> None:
        self._design = design

    def calculate(self) -> Calculation:
        """Raises InputError if the design is impossible."""
        return Calculation(self._design, self._design.calculate())

    def __repr__(self) -> str:
        return f"<Design {self._design.source.written}>"


def load(path: PathLike) -> Design:
    """Read a design file. Raises InputError with all of its errors."""
    return Design(load_design(Path(path)))


def _plain(value: Any, path: tuple[str, ...] = (), depth: int = 0) -> Any:
    try:
        if depth > NESTING:
            raise BallscrewError(f"it nests deeper than {NESTING} levels")
        if is_quantity(value) and np.ndim(value.magnitude) == 1:
            value = list(value)
        if path[:1] == ("given",) and depth == len(path) == 2:
            parts = value if isinstance(value, Mapping) else {"value": value}
            is_list = isinstance(parts.get("value"), list | tuple) or (
                is_quantity(parts.get("value")) and np.ndim(parts["value"].magnitude) == 1
            )
            each = list(parts["value"]) if is_list else [parts.get("value")]
            if each and all(map(is_quantity, each)) and "kind" in (said := [*map(as_given, each)])[0]:
                typed = [one["value"] for one in said]
                value = {**said[0], **parts, "value": typed if is_list else typed[0]}
        if is_quantity(value):
            return as_typed(value)
    except (BallscrewError, TypeError) as error:
        raise InputError([Problem(".".join(path), f"{error}; pass a single value")], "design") from None
    if isinstance(value, Mapping):
        return {
            str(name): _plain(part, (*path, str(name)), depth + 1) for name, part in value.items() if part is not None
        }
    if (isinstance(value, Sequence) and not isinstance(value, str | bytes)) or getattr(value, "ndim", 0) == 1:
        return [_plain(part, path, depth + 1) for part in value]
    return (
        os.fspath(value)
        if isinstance(value, os.PathLike)
        else value.item()
        if hasattr(value, "dtype") and not value.ndim
        else value
    )


def from_dict(design: Mapping[str, Any], folder: PathLike = ".") -> Design:
    """A design from the tables of a design file. Values may be pint quantities; files are found in `folder`."""
    import tomli_w

    try:
        text = tomli_w.dumps(_plain(design))
    except TypeError as error:
        raise InputError([Problem("", f"{error}; use texts, numbers and pint quantities")], "design") from None
    return Design(read_design(SourceFile("design", text.encode()), Folder(Path(folder))))
