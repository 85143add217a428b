"""The steps of a calculation put into each other."""

from collections.abc import Callable

from ..errors import FormulaError
from ..formulas.symbols import Symbol
from ..formulas.tree import Node, size, substituted, symbols_in
from ..message import Message
from .calculation import Calculation

_LARGEST_TREE = 600


def expanded(tree: Node, calculation: Calculation, wanted: Callable[[Symbol], bool]) -> Node:
    """The formula with the step of each `wanted` symbol put in its place, down to where no equation is left."""
    while True:
        steps = [calculation.steps[s] for s in symbols_in(tree) if s in calculation.steps and not s.index and wanted(s)]
        trees = {step.symbol: step.parts[0].tree for step in steps if step.parts}
        if not trees:
            return tree
        tree = substituted(tree, trees)
        if size(tree) > _LARGEST_TREE:
            raise FormulaError(
                Message(
                    "the steps put into each other are too long for algebra",
                    "die ineinander eingesetzten Schritte sind für die Algebra zu lang",
                )
            )
