"""A text's shape is the text with its digits made alike. A long table has few, so each is looked at only once."""

from collections.abc import Sequence

import numpy as np

from .workbook import Cell

Sample = tuple[int, Cell]  # the number of a row, and its cell


def shapes(text: str, separator: str) -> list[bytes]:
    """Every digit becomes 1, but for a leading zero: 0.125 proves its decimal mark, and 1.125 does not."""
    codes = np.frombuffer(text.encode(errors="replace"), np.uint8)
    digits = codes - np.uint8(ord("0")) < 10
    leading = codes == ord("0")
    leading[1:] &= ~digits[:-1]
    return np.where(digits & ~leading, np.uint8(ord("1")), codes).tobytes().split(separator.encode())


def first_of_each(kinds: Sequence[bytes]) -> list[int]:
    """The index at which each kind first stands, in order."""
    return sorted(dict(zip(reversed(kinds), range(len(kinds) - 1, -1, -1), strict=True)).values())


def samples_of(numbers: Sequence[int], cells: Sequence[Cell]) -> list[Sample]:
    """The first cell of each shape."""
    text = "\0".join([cell if isinstance(cell, str) else type(cell).__name__ for cell in cells])
    return [(numbers[at], cells[at]) for at in first_of_each(shapes(text, "\0"))] if cells else []
