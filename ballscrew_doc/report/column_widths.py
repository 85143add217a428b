"""Columns that are wide enough for their numbers, since a number that is cut in two is easily misread."""

from dataclasses import replace

from ..typeset import inline
from ..typeset.nodes import Numeral, Row
from .document import TEXT_WIDTH, Spans, Table

_PADDING = 6.0  # points in a cell, as in the templates
_NARROWEST_SHARE = 0.1  # of a column that gives up room
# Widths in em, a little generous. Measuring would need the fonts, which LaTeX output does not load.
_EM = {**dict.fromkeys("0123456789", 0.5), **dict.fromkeys(".,·", 0.28), "−": 0.73, "⁻": 0.53, " ": 0.24, "%": 0.75}
_EM |= dict.fromkeys("⁰¹²³⁴⁵⁶⁷⁸⁹", 0.36)


def _number_width(cell: Spans) -> float:
    """In em, of a cell that holds one value. A long unit may still go to the next line."""
    if len(cell) != 1 or not isinstance(cell[0], Row) or not isinstance(next(iter(cell[0].items), None), Numeral):
        return 0.0
    number, _, unit = inline.plain(cell[0]).partition(" ")
    return sum(_EM.get(character, 0.55) for character in f"{number} {unit.split('·')[0]}".strip())


def with_room_for_numbers(table: Table) -> Table:
    """The room is taken from beside the table, and then from the columns that can spare it."""
    size, shares = 8.3 if table.small else 9.5, [column.share for column in table.columns]
    rows = [row for row in table.rows if len(row) == len(shares)]
    needed = [(size * max(map(_number_width, cells)) + _PADDING) / TEXT_WIDTH for cells in zip(*rows, strict=True)]
    lacking = sum(max(need - share, 0) for need, share in zip(needed, shares, strict=False))
    if not lacking:
        return table
    spare = [max(share - max(need, _NARROWEST_SHARE), 0) for need, share in zip(needed, shares, strict=True)]
    beside = max(1 - sum(shares), 0)
    if lacking > beside + sum(spare):
        return table
    given_up = max(lacking - beside, 0) / (sum(spare) or 1)
    widened = (max(share - given_up * room, need) for share, room, need in zip(shares, spare, needed, strict=True))
    return replace(table, columns=[replace(c, share=share) for c, share in zip(table.columns, widened, strict=True)])
