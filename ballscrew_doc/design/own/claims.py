"""A sheet's claims: one equation or inequality, or a derivation that is checked line by line."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ...core.errors import BallscrewError, FormulaError, quoted
from ...core.formulas.tree import Comparison, Node, as_text, has_free_rows
from ...core.message import Message
from ...core.model.model import StatedClaim
from .entries import Entry, Line
from .scope import Scope


def _relation_of(lines: Sequence[Line]) -> str:
    """Between the first line and the last."""
    relations = {line.relation for line in lines[1:]} - {"=="}
    if len({relation[0] for relation in relations}) > 1:
        raise BallscrewError(
            Message(
                "its lines have both < and >, so nothing follows for its ends; split it into two claims",
                "die Zeilen enthalten < und >, daher folgt nichts für Anfang und Ende; in zwei Aussagen aufteilen",
            )
        )
    return min(relations, key=len, default="==")


def _parsed(scope: Scope, id: str, text: str) -> Node | None:
    tree = scope.parse(text, condition=True)
    if tree and has_free_rows(tree):
        raise BallscrewError(
            Message(
                "a list stands alone in the claim; put it inside sum(), largest() or smallest()",
                "eine Liste steht allein in der Aussage; sie in sum(), largest() oder smallest() setzen",
            )
        )
    if tree:
        scope.count_work(tree)
    return tree and scope.as_meant(id, tree)


def _comparison(tree: Node) -> Comparison:
    if not isinstance(tree, Comparison) or tree.name == "!=":
        raise BallscrewError(
            Message(
                "a claim is one equation or inequality; write a == b or a <= b",
                "eine Aussage ist eine Gleichung oder Ungleichung; a == b oder a <= b schreiben",
            )
        )
    return tree


def read_claim(scope: Scope, entry: Entry) -> None:
    fields, model, lines = entry.fields, scope.model, entry.each("lines")
    if ("condition" in fields) + ({"left", "right"} <= fields.keys()) + bool(lines) != 1 and (
        lines or "condition" not in fields
    ):
        raise BallscrewError(
            Message(
                'give left and right, or condition = "a == b", or lines',
                'left und right angeben, oder condition = "a == b", oder lines',
            )
        )
    id = entry.text("id") or f"claim_{len(model.claims) + 1}"
    if any(known.id == id for known in model.claims):
        raise BallscrewError(
            Message(
                "the id {id} is taken; choose another",
                "die Kennung {id} ist vergeben; eine andere wählen",
                id=quoted(id),
            )
        )
    links = []
    for number, (before, line) in enumerate(pairwise(lines), 2):
        try:
            links.append(_parsed(scope, id, f"({before}) {line.relation} ({line})"))
        except FormulaError as error:
            raise type(error)(
                Message(
                    "line {number} against line {other_number}: {error}",
                    "Zeile {number} gegenüber Zeile {other_number}: {error}",
                    number=number,
                    other_number=number - 1,
                    error=error,
                )
            ) from None
    whole = f"({lines[0]}) {_relation_of(lines)} ({lines[-1]})" if lines else entry.text("condition")
    texts = [whole or f"({entry.text('left')}) == ({entry.text('right')})", *entry.each("assuming")]
    statement, *assuming = parsed = [_parsed(scope, id, text) for text in texts]
    if statement is None or not all((*parsed, *links)):
        return
    name, conditions = entry.text("name") or (id if lines else as_text(statement)), tuple(filter(None, assuming))
    claim = StatedClaim(id, name, _comparison(statement), scope.topic(""), conditions, not entry.text("name"))
    by_line = [
        replace(claim, id=f"{id}, line {number}", name=line.because, statement=_comparison(link))
        for number, (line, link) in enumerate(zip(lines[1:], filter(None, links), strict=True), 2)
    ]
    model.claims.append(replace(claim, lines=tuple(by_line)))
    for one in (claim, *by_line):
        scope.formulas |= {("claim", one.id, place): tree for place, tree in enumerate([one.statement, *conditions])}


def as_settled(scope: Scope, claim: StatedClaim) -> StatedClaim:
    """With the zeros that its temperatures have been given."""
    statement, *assuming = (scope.formulas["claim", claim.id, n] for n in range(len(claim.assuming) + 1))
    lines = tuple(as_settled(scope, line) for line in claim.lines)
    return replace(claim, statement=_comparison(statement), assuming=tuple(assuming), lines=lines)
