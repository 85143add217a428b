"""A workbook as plain data, before a library writes it."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Cell:
    value: float | str | bool  # of a formula, what it gives now
    formula: str = ""
    style: str = ""


@dataclass
class Sheet:
    name: str
    widths: list[float] = field(default_factory=list)  # of the first columns, in characters
    frozen: int = 0  # rows that stay in sight
    cells: dict[tuple[int, int], Cell] = field(default_factory=dict)  # by row and column, from 0

    def put(self, row: int, first_column: int, *cells: Cell | str | None, style: str = "") -> None:
        for column, cell in enumerate(cells, first_column):
            if cell is not None and (cell != "" or style):
                self.cells[row, column] = Cell(cell, style=style) if isinstance(cell, str) else cell

    def address(self, row: int, column: int, last_row: int | None = None) -> str:
        """With the sheet's name, which is taken out again where a formula stands on this sheet."""
        letters = ""
        for _ in range(3):
            letters, column = chr(ord("A") + column % 26) * (column >= 0) + letters, column // 26 - 1
        return f"{self.prefix}${letters}${row + 1}" + ("" if last_row is None else f":${letters}${last_row + 1}")

    @property
    def prefix(self) -> str:
        return f"'{self.name}'!"
