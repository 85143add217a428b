"""sympy's expressions as an engineer writes them: 5·q·l⁴/(384·E·I), with one root over all that is under one."""

from collections.abc import Sequence
from functools import reduce

import sympy

from ..formulas.tree import Call, Node, Number, Variable, binary, negative
from .symbolic import Bridge, Expr


class ByHand(Bridge):
    def _running(self, expr: Expr) -> list[Expr]:
        nodes = ((symbol, self.nodes.get(symbol)) for symbol in expr.free_symbols)
        return [symbol for symbol, node in nodes if isinstance(node, Variable) and node.symbol.bound]

    def _terms(self, expr: Expr) -> list[Expr]:
        """In rising powers of the running variable, as a deflection line is written."""
        terms, running = expr.as_ordered_terms(), sorted(self._running(expr), key=str)
        if running and expr.is_polynomial(*running):
            return sorted(terms, key=lambda term: sum(sympy.degree(term, x) for x in running))
        return sorted(terms, key=lambda term: (bool(self._running(term)), term.could_extract_minus_sign()))

    def _sum(self, expr: Expr) -> Node:
        terms = self._terms(expr)
        if terms[0].could_extract_minus_sign():
            terms.sort(key=lambda term: bool(term.could_extract_minus_sign()))
        return self.added(terms)

    def added(self, terms: Sequence[Expr]) -> Node:
        """In this order."""
        node = self.from_sympy(terms[0])
        for term in terms[1:]:
            minus = not term.is_Add and term.could_extract_minus_sign()
            node = binary("-" if minus else "+", node, self.from_sympy(-term if minus else term))
        return node

    def _turned(self, coefficient: Expr, factors: Sequence[Expr]) -> tuple[Expr, list[Expr]]:
        """(l − x) in the place of −(x − l)."""
        turned = []
        for factor in factors:
            base, power = factor.as_base_exp()
            if base.is_Add and power.is_Integer:
                signs = [bool(term.could_extract_minus_sign()) for term in self._terms(base)]
                takes_the_minus = coefficient < 0 and power % 2 and any(signs) and not self._running(base)
                if signs[0] or takes_the_minus:
                    coefficient, factor = coefficient * (-1) ** power, sympy.Pow(-base, power)
            turned.append(factor)
        return coefficient, turned

    def _product(self, expr: Expr) -> Node:
        coefficient, factors = self._turned(*expr.as_coeff_mul())
        rooted = [one for one in factors if one.is_Pow and one.exp.is_Rational and one.exp.q == 2]
        rooted = rooted if len(rooted) > 1 else []
        is_decimal = (
            coefficient.q > 10 and 10**9 % coefficient.q == 0 and coefficient.q % 5 == 0 and abs(coefficient.p) != 1
        )
        above: list[Node] = [Number(f"{abs(float(coefficient)):.15g}")] if is_decimal else []
        below: list[Node] = []
        for part, whole in ((above, abs(coefficient.p)), (below, coefficient.q)):
            part += [Number(str(whole))] if whole != 1 and not is_decimal else []
        for factor in sorted((one for one in factors if one not in rooted), key=self._rank):
            if factor.is_Pow and factor.exp.is_Rational and factor.exp < 0:
                below.append(self.from_sympy(sympy.Pow(factor.base, -factor.exp)))
            else:
                above.append(self.from_sympy(factor))
        under = sympy.Mul(*(sympy.Pow(one.base, 2 * one.exp) for one in rooted))
        root = [Call("sqrt", (self.from_sympy(under),))] if rooted else []
        fraction = [binary("/", _multiplied(above), _multiplied(below))] if below else above
        node = _multiplied([*fraction, *root])
        return negative(node) if coefficient < 0 else node

    def _rank(self, factor: Expr) -> tuple[object, ...]:
        base, power = factor.as_base_exp()
        kind = 0 if factor.is_number else 1 if base.is_Symbol else 2 if base.is_Add else 3
        return (
            kind,
            bool(self._running(factor)),
            abs(power) if power.is_Number else 9,
            sympy.count_ops(factor),
            str(factor),
        )


def _multiplied(factors: Sequence[Node]) -> Node:
    return reduce(lambda left, right: binary("*", left, right), factors) if factors else Number("1")
