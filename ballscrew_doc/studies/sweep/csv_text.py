"""Cells of a CSV file in which users' text stays text."""

from functools import lru_cache


@lru_cache(maxsize=1024)
def text_cell(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula; the apostrophe marks it as text."""
    text = "".join(c if c.isprintable() else " " for c in text)
    if text.lstrip().startswith(("=", "+", "-", "@")):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in ',;"') else text
