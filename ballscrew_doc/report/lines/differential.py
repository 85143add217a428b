"""A differential equation as a textbook solves it, from the general solution to the check."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import Applied, Node, Number, size, walk
from ...core.model.derived import Eigenvalue, Solution
from ...core.model.equations import Equation
from ...core.words.text import Sign, Text
from ...typeset.formula import sign_math
from ...typeset.nodes import EQUALS, QUAD, Chain, Gap, Math, Operator, Upright, row
from ..document import Block, Spans, Worked, separated
from .derivation import equation_line
from .steps import StepPrinter

_EQUATION = Text("Differential equation", "Differentialgleichung")
_GENERAL = Text("General solution", "Allgemeine Lösung")
_CONDITIONS = Text("The conditions, with the general solution put in", "Die Bedingungen mit der allgemeinen Lösung")
_CONSTANTS = Text("Constants", "Konstanten")
_RATIOS = Text("Constants, up to a common factor", "Konstanten bis auf einen gemeinsamen Faktor")
_DETERMINANT = Text("Determinant and characteristic equation", "Determinante und charakteristische Gleichung")
_VANISHES = Text(
    "a solution other than 0 needs the determinant of the conditions to be 0",
    "eine Lösung ungleich 0 verlangt, dass die Determinante der Bedingungen 0 ist",
)
_MODE = Text("mode {number} takes root no. {number} above 0", "zur Form {number} gehört die {number}. Wurzel über 0")
_SOLUTION = Text("Solution", "Lösung")
_SHAPE = Text("Mode shape, with a largest value of 1", "Eigenform mit dem größten Wert 1")
_CHECK = Text("Check, by putting it back", "Probe durch Einsetzen")
_HOLDS = Text(
    "{symbol} meets the equation and each condition, as was confirmed with numbers",
    "{symbol} erfüllt die Gleichung und jede Bedingung, wie mit Zahlen bestätigt wurde",
)
_LONGEST_DERIVATIVE, _LONGEST_CHECK = 160, 90  # parts
_SEMICOLON = Operator(";", 0, 1.0, rank=1)

StepBlocks = Callable[[Symbol], Iterable[Block]]


def _side_by_side(parts: Iterable[Math]) -> Chain:
    return Chain(row(), (row(Gap(0.01), *[item for part in parts for item in (_SEMICOLON, part)][1:]),))


class _Lines:
    def __init__(self, printer: StepPrinter, function: Equation, solution: Solution) -> None:
        self.printer, self.function, self.solution = printer, function, solution

    def part(self, title: Text, chains: Sequence[Chain], remarks: Sequence[Spans] = ()) -> Worked:
        return Worked(self.printer.say(title), [], "", "", chains, separated(remarks))

    def named(self, left: Math, *trees: Node) -> Chain:
        return Chain(left, tuple(dict.fromkeys(row(EQUALS, self.printer.formula(tree)) for tree in trees)))

    def stated(self, number: str) -> Worked:
        printer, solution = self.printer, self.solution
        chains = [
            _side_by_side([printer.formula(solution.equation)]),
            _side_by_side(map(printer.formula, solution.conditions)),
        ]
        title = printer.say(self.function.symbol.title) or printer.say(_EQUATION)
        return replace(printer.definition(self.function, number), title=title, chains=chains, remarks=())

    def general(self) -> Worked:
        printer, solution = self.printer, self.solution
        chains = [self.named(printer.call_of(self.function), solution.general)]
        if solution.eigenvalue:  # they have no value before the eigenvalue has
            chains += [self.named(sign_math(one.symbol.shown), one.tree) for one in solution.abbreviations]
        return self.part(_GENERAL, chains, [] if solution.eigenvalue else [*map(printer.since, solution.case)])

    def conditions(self) -> Worked:
        pairs = zip(self.solution.conditions, self.solution.in_constants, strict=True)
        formula = self.printer.formula
        return self.part(
            _CONDITIONS,
            [Chain(formula(stated), (row(Operator(":", 0.1, 0), QUAD, formula(put_in)),)) for stated, put_in in pairs],
        )

    def constants(self) -> Iterator[Worked]:
        own = self.solution.own_steps
        named = (self.named(sign_math(s.shown), tree) for s, tree in self.solution.constants.items() if s not in own)
        if parts := [row(chain.left, *chain.parts) for chain in named]:
            yield self.part(_RATIOS if self.solution.eigenvalue else _CONSTANTS, [_side_by_side(parts)])

    def determinant(self, eigenvalue: Eigenvalue) -> Worked:
        chains = [
            equation_line(self.printer, *eigenvalue.wave_number.operands),
            self.named(Upright("det"), eigenvalue.determinant, Number("0")),
            equation_line(self.printer, *eigenvalue.characteristic.operands),
        ]
        return self.part(_DETERMINANT, chains, [*map(self.printer.say, (_VANISHES, _MODE(number=eigenvalue.mode)))])

    def solved(self) -> Worked:
        chain = self.named(self.printer.call_of(self.function), self.solution.body)
        return self.part(_SHAPE if self.solution.eigenvalue else _SOLUTION, [chain])

    def check(self) -> Worked:
        solution, symbol = self.solution, self.function.symbol
        calls = (part for part in walk(solution.equation) if isinstance(part, Applied))
        orders = sorted({call.name.count("'") for call in calls if call.name.rstrip("'") == symbol.name} - {0})
        slopes = [(order, solution.derivatives[order - 1]) for order in orders]
        chains = [
            self.named(self.printer.call_of(self.function, n), tree)
            for n, tree in slopes
            if size(tree) <= _LONGEST_DERIVATIVE
        ]
        if size(solution.put_back) <= _LONGEST_CHECK:
            chains.append(equation_line(self.printer, *solution.put_back.operands))
        chains = chains or [equation_line(self.printer, *solution.equation.operands)]
        return self.part(_CHECK, chains, [self.printer.say(_HOLDS(symbol=Sign(symbol.shown)))])


def solution_blocks(printer: StepPrinter, function: Equation, number: str, step: StepBlocks) -> Iterator[Block]:
    """`step` prints one of the steps that the solution brings along."""
    solution = printer.calculation.model.solutions[function.symbol]
    lines, eigenvalue = _Lines(printer, function, solution), solution.eigenvalue
    yield from (lines.stated(number), lines.general())
    for helper in () if eigenvalue else solution.abbreviations:
        yield from step(helper.symbol)
    yield lines.conditions()
    if eigenvalue:
        yield from (lines.determinant(eigenvalue), *step(eigenvalue.root), *step(eigenvalue.formula.symbol))
    later = [helper.symbol for helper in solution.later_steps]
    yield from (block for symbol in later if symbol in solution.constants for block in step(symbol))
    yield from lines.constants()
    yield from (block for symbol in later if symbol not in solution.constants for block in step(symbol))
    yield from (lines.solved(), lines.check())
