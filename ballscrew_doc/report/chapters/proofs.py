"""The report of `verify`: each derivation, line by line."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

import sympy

from ...core.algebra.row_sums import columns_in
from ...core.errors import FormulaError
from ...core.formulas.tree import Node, Variable, symbols_in
from ...core.words.text import Text, joined, sentences
from ...proofs.prover import Decision, Line, Proof
from ...proofs.record import STATUS_WORDS
from ...typeset.formula import Printer, relation_math
from ...typeset.inline import plain
from ...typeset.nodes import EQUALS, Chain, Fence, Gap, Math, Operator, Words, row
from ...version import __version__
from ..document import (
    Banner,
    Block,
    Column,
    Document,
    Heading,
    Paragraph,
    Reference,
    Spans,
    Strong,
    Table,
    Worked,
    say,
    separated,
)

_TITLE = Text("Proofs of the equations", "Beweise der Gleichungen")
_GOOD, _BAD = Text("VERIFIED", "BESTÄTIGT"), Text("NOT VERIFIED", "NICHT BESTÄTIGT")
_COLUMNS = (Text("Claim", "Aussage"), Text("Statement", "Inhalt"), Text("Outcome", "Ergebnis"))
_EXPECTED = Text("{status}, as expected", "{status}, wie erwartet")
_LEGEND = Text(
    "Proved: shown for all values, by algebra unless another method is named. Bounded: compared numerically over a "
    "range. Refuted: "
    "there is "
    "a counter-example, as expected for a misprint. Undecided: neither was found in time. "
    "Numbers with no unit are in SI.",
    "Bewiesen: für alle Werte gezeigt, durch Umformen, wo kein anderes Verfahren genannt ist. Eingegrenzt: "
    "numerisch über einen Bereich verglichen. "
    "Widerlegt: Es gibt ein Gegenbeispiel, wie bei einem Druckfehler erwartet. Unentschieden: "
    "Nichts davon gelang in der "
    "Zeit. Zahlen ohne Einheit sind in SI.",
)
_WITH, _ABOVE = Text("with ", "mit "), Text(" from above", " von oben")
_FOR_SHORT = Text("for short", "zur Abkürzung")
_LONGEST_LINE, _SHORTEST_NAMED = 70, 5  # in operations


def tally(decisions: Sequence[Decision]) -> Text:
    statuses: list[str] = [decision.status for decision in decisions]
    counts = [
        joined([statuses.count(status), words], " ") for status, words in STATUS_WORDS.items() if status != "stale"
    ]
    return joined(counts)


def outcome_words(decision: Decision) -> Text:
    words = STATUS_WORDS[decision.status]
    return _EXPECTED(status=words) if decision.status == "refuted" and decision.as_expected else words


def _side(proof: Proof, side: object, language: str) -> Math:
    if isinstance(side, sympy.Tuple):
        items = [item for one in side for item in (Operator(";", 0, 0.3), _side(proof, one, language))]
        return Fence("(", row(*items[1:]), ")")
    try:
        return Printer(language)(side if isinstance(side, Node) else proof.bridge.from_sympy(side))
    except FormulaError:
        return Words(str(side)[:80])


def _shortened(proof: Proof, line: Line) -> list[Line]:
    """A long line becomes several, by naming the terms that it repeats."""
    if any(isinstance(side, Node) for side in line.sides) or sum(map(sympy.count_ops, line.sides)) <= _LONGEST_LINE:
        return [line]
    terms, sides = sympy.cse(list(line.sides), (proof.new(f"z_{number}", signed=True) for number in count(1)))
    named: list[Line] = []
    short: dict[object, object] = {}
    for name, term in terms:
        term = term.xreplace(short)
        if sympy.count_ops(term) < _SHORTEST_NAMED or columns_in(term):
            short[name] = term
        else:
            short[name] = proof.new(f"w_{len(named) + 1}", signed=True)
            named.append(Line([short[name], term], _FOR_SHORT))
    with sympy.evaluate(False):
        return [*named, replace(line, sides=[side.xreplace(short) for side in sides])]


def _is_named(proof: Proof, line: Line) -> bool:
    return isinstance(line.sides[0], Variable) or line.sides[0] in proof.bridge.nodes


def _put_in(proof: Proof, line: Line, earlier: Sequence[Line], language: str) -> list[Spans]:
    """A value that an earlier line has found goes by the name that it has there."""
    names = {other.sides[-1]: other.sides[0] for other in earlier if _is_named(proof, other)}
    terms: list[Spans] = []
    for symbol, value in line.put.items():
        name = None if value.is_Atom else names.get(value)
        left, right = (_side(proof, side, language) for side in (symbol, value if name is None else name))
        if name is not None and (name == symbol or any(s.index for s in symbols_in(proof.bridge.from_sympy(name)))):
            terms.append([left, _ABOVE.plain(language)])
        elif plain(left) != plain(right):  # a proof may put in a positive twin of the same name
            terms.append([row(left, EQUALS, right)])
    return [[_WITH.plain(language), *separated(terms)]] if terms else []


def _line(proof: Proof, line: Line, earlier: Sequence[Line], language: str) -> Worked:
    first, *rest = (_side(proof, side, language) for side in line.sides)
    parts = tuple(row(relation_math(line.relation), side) for side in rest if side != first)
    chain = Chain(first, parts) if parts and _is_named(proof, line) else Chain(row(), (row(Gap(0.01), first), *parts))
    return Worked(
        [], say(line.why, language) if line.why else [], "", "", [chain], notes=_put_in(proof, line, earlier, language)
    )


def _derivation(number: int, decision: Decision, language: str) -> Iterator[Block]:
    yield Heading(f"{decision.claim.id}: {outcome_words(decision).plain(language)}", f"claim{number}", level=2)
    lines = [short for line in decision.proof.lines for short in _shortened(decision.proof, line)]
    yield Paragraph(say(sentences(decision.claim.statement, decision.detail), language), leads=bool(lines))
    for place, line in enumerate(lines):
        yield _line(decision.proof, line, lines[:place], language)


def proofs_document(decisions: Sequence[Decision], language: str) -> Document:
    good = all(decision.as_expected for decision in decisions)
    columns = [Column(say(text, language), share) for text, share in zip(_COLUMNS, (0.2, 0.6, 0.2), strict=True)]
    rows = [
        [
            [Reference(f"claim{number}", decision.claim.id)],
            say(decision.claim.statement, language),
            [words if decision.as_expected else Strong(words)],
        ]
        for number, decision in enumerate(decisions)
        for words in [outcome_words(decision).plain(language)]
    ]
    blocks: list[Block] = [
        Banner((_GOOD if good else _BAD).plain(language), say(tally(decisions), language), good),
        Paragraph(say(_LEGEND, language), small=True),
        Table(columns, rows, small=True),  # type: ignore[arg-type]
    ]
    # The check of dimensions lists the whole library, so it comes last.
    for number, decision in sorted(enumerate(decisions), key=lambda pair: len(pair[1].proof.lines) > 100):
        blocks += _derivation(number, decision, language)
    return Document(_TITLE.plain(language), language, blocks, footer=f"ballscrew-doc {__version__}")
