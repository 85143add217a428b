"""A formula in the language of spreadsheets. Cells hold values in their units, and formulas work in SI."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import assert_never

import numpy as np

from ...core.formulas.evaluate import Values, evaluate
from ...core.formulas.rounding import NOISE
from ...core.formulas.slopes import slope_in
from ...core.formulas.symbols import Symbol
from ...core.formulas.tree import (
    Applied,
    Arithmetic,
    Calculus,
    Call,
    Comparison,
    Conditional,
    Extreme,
    Item,
    Logic,
    Lookup,
    Node,
    Number,
    OverRows,
    Pi,
    RowByRow,
    RunningSum,
    Search,
    System,
    TableCell,
    Variable,
    index_of,
    row_symbols,
    substituted,
    variable_of,
)

LONGEST = 8000  # Excel takes 8192 characters
_OVER_ROWS = {"sum": "SUM", "largest": "MAX", "smallest": "MIN", "count": "COUNT"}


class NoFormula(Exception):
    """A spreadsheet cannot do this."""


def number(value: float) -> str:
    return f"{value:.15g}".upper()


def scaled(text: str, factor: float) -> str:
    """With the factor as a person would write it: /60, and not *0.0166…"""
    for known, name in ((1.0, ""), (math.pi, "*PI()"), (1 / math.pi, "/PI()")):
        for value, sign in ((factor / known, "*"), (known / factor, "/")):
            if value >= 1 and math.isclose(float(f"{value:.6g}"), value, rel_tol=1e-14):
                return text + name + (f"{sign}{number(value)}" if number(value) != "1" else "")
    return f"{text}*{factor!r}".replace("e-", "E-").replace("e+", "E+")


@dataclass(frozen=True)
class Translator:
    values: Values
    cell: Callable[[Symbol, int | None], str]  # its address, in a row if it has rows
    # The address of a column with a term for each row of an index, and blanks where a condition does not hold.
    column: Callable[[str, Node, Node | None], str]

    def whole(self, node: Node, row: int | None, unit_scale: float = 1.0) -> str:
        """In the unit of its cell."""
        text = self.of(node, row)
        text = scaled(text, 1 / unit_scale) if unit_scale != 1 else text
        if len(text) > LONGEST:
            raise NoFormula
        return text

    def of(self, node: Node, row: int | None) -> str:
        """It can stand as an operand: it is in brackets where it needs them."""
        match node:
            case Number():
                text = scaled(number(float(node.text)), node.unit.scale)
                return text if node.unit.scale == 1 else f"({text})"
            case Pi():
                return "PI()"
            case Variable(symbol):
                cell = self.cell(symbol, row if symbol.index else None)
                return cell if symbol.unit.scale == 1 else f"({scaled(cell, symbol.unit.scale)})"
            case Arithmetic():
                return f"({self.arithmetic(node, row)})"
            case Call():
                return self.call(node, row)
            case Comparison():
                return self.comparison(node, row)
            case Logic():
                return f"{node.name.upper()}({','.join(self.of(part, row) for part in node.operands)})"
            case Conditional():
                return f"IF({','.join(self.of(part, row) for part in node.operands)})"
            case TableCell():
                cases = self.of(node.as_cases, row)
                within = Comparison("<=", (*node.operands, *node.bounds[-1:]))
                return f"IF({self.of(within, row)},{cases},NA())" if len(node.bounds) == len(node.cells) else cases
            case Applied():
                return self.of(node.body, row)
            case OverRows(name, (term, *picked)):
                return f"{_OVER_ROWS[name]}({self.column(index_of(node), term, next(iter(picked), None))})"
            case RunningSum():
                rows = self.listed(node.operands[0])
                return f"SUM(INDEX({rows},1):INDEX({rows},{(row or 0) + 1}))"
            case Item(_, (listed, Number(text))):
                return self.of(listed, int(float(text)) - 1)
            case Item():
                return f"INDEX({self.listed(node.operands[0])},ROUND({self.of(node.operands[1], row)},0))"
            case RowByRow():
                return self.of(node.operands[1 + (row or 0)], None)
            case Calculus("derivative", (_, _, place)):
                return self.of(substituted(slope_in(node), {variable_of(node): place}), row)
            case Lookup("interp" | "lookup"):
                return self.looked_up(node, row)
            case Calculus() | Extreme() | Search() | System() | Lookup() | OverRows():
                raise NoFormula
            case _:
                assert_never(node)

    def listed(self, node: Node) -> str:
        return self.column(row_symbols(node)[0].index, node, None)

    def arithmetic(self, node: Arithmetic, row: int | None) -> str:
        first = node.operands[0]
        if node.name == "neg":
            return f"-{self.of(first, row)}"
        is_a_chain = isinstance(first, Arithmetic) and first.name in ("*/" if node.name in "*/" else "+-*/")
        left = (
            self.arithmetic(first, row) if isinstance(first, Arithmetic) and is_a_chain and node.name != "^" else None
        )
        return f"{left or self.of(first, row)}{node.name}{self.of(node.operands[1], row)}"

    def call(self, node: Call, row: int | None) -> str:
        if node.function.spreadsheet is None:
            raise NoFormula
        arguments = [self.of(operand, row) for operand in node.operands]
        form = node.function.spreadsheet or node.name.upper() + "({all})"
        return form.format(a=arguments[0], b=[*arguments, "0"][1], all=",".join(arguments))

    def comparison(self, node: Comparison, row: int | None) -> str:
        """As in our own calculation, sides that differ by the noise of converting their units are equal."""
        left, right = (self.of(side, row) for side in node.operands)
        if node.name in ("==", "!="):
            return f"(ABS({left}-{right}){'<=' if node.name == '==' else '>'}{number(NOISE)}*ABS({right}))"
        sign, limit = "+" if node.name in ("<=", ">") else "-", node.operands[1]
        noise = "" if isinstance(limit, Number) and not limit.value else f"{sign}{number(NOISE)}*ABS({right})"
        return f"({left}{node.name}{right}{noise})"

    def looked_up(self, node: Lookup, row: int | None) -> str:
        x, (xs, ys) = self.of(node.operands[0], row), map(self.listed, node.operands[1:])
        known, noise = evaluate(node.operands[1], self.values, np.False_), f"{number(NOISE)}*ABS({x})"
        rises = known[-1] > known[0]
        if node.name == "lookup":
            at = f"SUMPRODUCT(--({xs}<{x}-{noise}))+1" if rises else f"SUMPRODUCT(--({xs}>={x}-{noise}))"
            found = f"INDEX({ys},{at})"
        else:
            at = f"MAX(1,MIN({len(known) - 1},SUMPRODUCT(--({xs}{'<=' if rises else '>='}{x}))))"
            x_a, x_b, y_a, y_b = (f"INDEX({column},{at}{more})" for column in (xs, ys) for more in ("", "+1"))
            found = f"{y_a}+({x}-{x_a})/({x_b}-{x_a})*({y_b}-{y_a})"
        return f"IF(OR({x}+{noise}<MIN({xs}),{x}-{noise}>MAX({xs})),NA(),{found})"
