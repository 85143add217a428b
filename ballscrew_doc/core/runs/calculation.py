"""Everything that the given inputs allow, in dependency order, and what they do not."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Protocol, TypeVar, cast

from ..errors import InputError
from ..formulas.symbols import Choice, Symbol, Value, whole_key
from ..formulas.tree import symbols_in
from ..model.checks import IN_PART, Outcome, Verdict, is_complete, verdict_of, worst_verdict
from ..model.derived import Derived
from ..model.equations import Equation
from ..model.inputs import Given, Inputs
from ..model.model import Model
from ..model.ranges import Extent, Range
from ..model.steps import Reasoning, Step, Unavailable
from ..words.readings import OtherReading
from ..words.text import Text, joined
from ..words.warnings import WarningText
from .acceptance import unmatched
from .claims import ClaimResult, tried
from .derivations import all_derived
from .lacking_keys import with_all_lacking_keys
from .questions import Reread, Weighing
from .run import Run

_Words = TypeVar("_Words", bound=Text)


class Varied(Protocol):
    """The same design with other values of one input, each judged over the ranges."""

    def statuses_with(self, symbol: Symbol, values: Value) -> tuple[Mapping[str, Value], Mapping[str, Value]]:
        """The statuses and the utilisations of its own checks, by id."""

    def calculated_with(self, symbol: Symbol, value: float) -> Calculation: ...


@dataclass(frozen=True)
class Calculation:
    model: Model
    inputs: Inputs
    steps: Mapping[Symbol, Step]
    values: Mapping[Symbol, Value]
    used: Mapping[Symbol | Choice, Given]  # the inputs and defaults that some step or check rests on
    outcomes: tuple[Outcome, ...]
    gaps: Mapping[Symbol, Unavailable]  # results that could not be found
    remarks: Mapping[str, tuple[Text, ...]]  # by topic
    raised: tuple[WarningText, ...]  # the warnings, and those that the design accepts
    assumptions: tuple[Text, ...]  # those in words; defaults are in `used` and among the steps
    findings: Mapping[str, object]
    behind_checks: Collection[Symbol | Choice]  # all that the checks which ran rest on
    equations: Mapping[str, Equation]  # the declarations behind the steps, by id
    claims: tuple[ClaimResult, ...] = ()
    formulas: Mapping[Symbol, Derived] = field(default_factory=dict)
    # With ranges, the values and steps are the nominal ones, and each outcome is that of its worst point.
    ranges: Sequence[Range] = ()
    extents: Mapping[Symbol, Extent] = field(default_factory=dict)
    at_worst: Mapping[str, Calculation] = field(default_factory=dict)  # by the id of a check
    points_tried: int = 0
    cases: Mapping[str, Calculation] = field(default_factory=dict)  # by name
    varied: Varied | None = None
    parts: Mapping[str, Calculation] = field(default_factory=dict)  # by file name; it then has nothing else

    def with_claims(self, claims: Sequence[ClaimResult]) -> Calculation:
        """With these outcomes of its claims in the place of the earlier ones."""
        earlier = {f"claim.{one.claim.id}" for one in self.claims}, {str(one.warning) for one in self.claims}
        outcomes = [outcome for outcome in self.outcomes if outcome.check.id not in earlier[0]]
        warnings = [warning for warning in self.raised if str(warning) not in earlier[1]]
        return replace(
            self,
            claims=tuple(claims),
            outcomes=(*outcomes, *filter(None, (one.outcome for one in claims))),
            raised=(*warnings, *filter(None, (one.warning for one in claims))),
        )

    @property
    def warnings(self) -> tuple[WarningText, ...]:
        """Open questions come first."""
        left = [one for one in self.raised if one.id not in self.model.accepted]
        return (*sorted(left, key=lambda one: not one.is_open_question), *unmatched(self.model, self.raised))

    @property
    def open_questions(self) -> list[WarningText]:
        return [one for one in self.warnings if one.is_open_question]

    @property
    def accepted(self) -> list[tuple[WarningText, str]]:
        """Each with its reason."""
        return [(one, self.model.accepted[one.id]) for one in self.raised if one.id in self.model.accepted]

    @property
    def verdict(self) -> Verdict:
        """Of the design and all its load cases, or of all its parts."""
        others = (one.verdict for one in (*self.cases.values(), *self.parts.values()))
        return cast(Verdict, str(worst_verdict(verdict_of(self.outcomes), *others)))

    @property
    def complete(self) -> bool:
        judged = [part for part in self.parts.values() if part.outcomes]
        return all(part.complete for part in judged) if judged else is_complete(self.outcomes)

    @property
    def standing(self) -> str:
        """The verdict as it is shown, which tells a pass in part from a complete one."""
        return IN_PART if self.verdict == "pass" and not self.complete else self.verdict

    @property
    def unused(self) -> list[str]:
        """The keys that were given, and on which no result and no check rests."""
        given = [item for item, entry in self.inputs.given.items() if not entry.assumed]
        used = {whole_key(item.key) for item in given if item in self.used}
        return [key for key in dict.fromkeys(whole_key(item.key) for item in given) if key and key not in used]

    @property
    def governing(self) -> Outcome | None:
        """The worst of the checks that ran."""
        ran = [outcome for outcome in self.outcomes if outcome.passed is not None]
        return max(ran, key=lambda outcome: (not outcome.passed, outcome.ratio or 0), default=None)

    @property
    def governing_case(self) -> str | None:
        """The name of the load case that fails worst, if the design itself fails no check."""
        failing = {name: case.governing for name, case in self.cases.items() if case.verdict == "fail"}
        ratios = {name: outcome.ratio or 0 for name, outcome in failing.items() if outcome}
        return max(ratios, key=ratios.__getitem__) if ratios and verdict_of(self.outcomes) != "fail" else None

    @property
    def results(self) -> dict[Symbol, float]:
        """Every single value that was calculated, and each result that was given instead."""
        return {
            symbol: float(value)
            for symbol, value in self.values.items()
            if not symbol.index and (symbol.result or symbol in self.steps)
        }


def with_parts(whole: Calculation, parts: Mapping[str, Calculation]) -> Calculation:
    named = (one.worded(joined([name, one], ": ")) for name, part in parts.items() for one in part.warnings)
    return replace(whole, parts=parts, raised=tuple(named))


def complete(run: Run, strictly: bool = True) -> tuple[Outcome, ...]:
    """Find every result and decide every check. `strictly` raises InputError with all that is impossible."""
    run.screen()
    for symbol in run.results():
        run.gap(symbol)
    order = list(run.model.topics)
    checks = sorted(run.model.checks, key=lambda check: order.index(check.topic))
    outcomes = tuple(filter(None, map(run.outcome, checks)))
    run.forgive_other_branches()
    if run.problems and strictly:
        raise InputError(run.problems)
    return outcomes


def calculate(
    model: Model,
    inputs: Inputs,
    warnings: Sequence[WarningText] = (),
    also: Sequence[Symbol] = (),
    reread: Reread | None = None,
    strictly: bool = True,
) -> Calculation:
    """`warnings` are the reader's; `reread` reads the design again for their other readings.

    `also` names symbols to find besides the model's results.
    """
    run, also = Run(model, inputs), [*also, *model.drawn]
    for symbol in also:
        run.gap(symbol)
    outcomes = tuple(with_all_lacking_keys(run, outcome) for outcome in complete(run, strictly))
    try:
        formulas = all_derived(run)
    except Unavailable:
        raise InputError(run.problems) from None
    claims = [tried(run, claim) for claim in model.claims]
    remarks = _remarks(run)
    weighing = Weighing(run, outcomes, complete, reread)
    for warning in _distinct(warnings):
        if isinstance(warning, OtherReading):
            weighing.weigh([warning])
        else:
            weighing.answers.warnings.append(warning)
    weighing.of_the_library()
    answers = weighing.answers

    # Only what leads to a result or a check is kept, so that no default is listed which nothing rests on.
    asked = {*run.results(), *also}
    results = [s for s in model.symbols.values() if s in asked and (s in run.values or s in run.steps)]
    decided = [outcome.reasoning for outcome in outcomes if outcome.passed is not None]
    checked = [*(item for reasoning in decided for item in reasoning.uses), *model.chosen_rows]
    stated = [line.statement for one in claims if one.tried for line in (one.claim, *one.claim.lines)]
    claimed = [
        s
        for tree in (*stated, *(one.tree for one in model.functions.values() if one.symbol in formulas))
        for s in symbols_in(tree)
    ]
    kept = run.behind([*results, *checked, *claimed])
    order = list(model.topics)
    steps = sorted(_in_order(run, [*results, *kept]), key=lambda step: order.index(step.symbol.topic))
    said = [*(step.reasoning for step in steps), *decided, *(reasoning for _, reasoning in remarks)]

    def declared(used: Equation) -> Equation:
        """A look-up is declared by its table, and so is in no list of equations."""
        return model.equations.get(used.id, used)

    return Calculation(
        model=model,
        inputs=inputs,
        steps={step.symbol: step for step in steps},
        values={symbol: value for symbol, value in run.values.items() if symbol in kept},
        used={item: given for item, given in {**run.defaults, **inputs.given}.items() if item in kept},
        outcomes=outcomes,
        gaps={
            symbol: run.gaps[symbol]
            for symbol in model.symbols.values()
            if symbol.result and symbol in asked and symbol in run.gaps and symbol not in run.steps
        },
        remarks={
            topic: tuple(note for where, reasoning in remarks if where == topic for note in reasoning.notes)
            for topic in order
        },
        raised=_distinct([*answers.warnings, *run.range_warnings, *(text for r in said for text in r.warnings)]),
        assumptions=_distinct([*(text for reasoning in said for text in reasoning.assumptions), *answers.assumptions]),
        findings={name: finding for reasoning in said for name, finding in reasoning.findings.items()},
        formulas=formulas,
        behind_checks=run.behind(checked),
        equations={
            **{p.equation.id: run.as_needed(declared(p.equation)) for step in steps for p in step.parts},
            **{function.id: function for function in model.functions.values()},
        },
    ).with_claims(claims)


def _in_order(run: Run, wanted: Iterable[Symbol | Choice]) -> list[Step]:
    """Each step just before the first that needs it."""
    ordered: dict[Symbol, Step] = {}

    def place(item: Symbol | Choice) -> None:
        if isinstance(item, Symbol) and item.spread_of:
            place(item.spread_of)
        elif isinstance(item, Symbol) and item in run.steps and item not in ordered:
            for used in run.steps[item].reasoning.uses:
                place(used)
            ordered[item] = run.steps[item]

    for item in wanted:
        place(item)
    return list(ordered.values())


def _remarks(run: Run) -> list[tuple[str, Reasoning]]:
    remarks = []
    for topic, remark in run.model.remarks:
        with run.aside() as reasoning, suppress(Unavailable):
            remark(run)
        remarks.append((topic, reasoning))
    return remarks


def _distinct(texts: Iterable[_Words]) -> tuple[_Words, ...]:
    return tuple({text.plain(): text for text in texts}.values())
