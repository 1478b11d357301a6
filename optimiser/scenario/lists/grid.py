"""A list's cells before anything is known of their meaning."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from checks.message import Message
from optimiser.errors import InputError

MAX_ROWS = 1_000_000
MAX_COLUMNS = 500
HEAD_ROWS = 100
"""The header must stand within this many filled rows of the top."""


@dataclass(frozen=True, slots=True)
class Number:
    """A workbook's numeric cell, which has no decimal mark to get wrong."""

    value: float
    shown: str
    """As its format shows it, such as 007."""
    unit: str = ""
    """What its format prints after it."""

    def __str__(self) -> str:
        return self.shown


Cell: TypeAlias = str | Number


class Line(NamedTuple):
    number: int
    """The row as a spreadsheet counts it."""
    cells: list[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    def filled(self) -> list[str]:
        return [str(cell) for cell in self.cells if cell]


class Grid(NamedTuple):
    lines: list[Line]
    """Without the empty ones."""
    form: Message
    """How the file was saved."""
    delimiter: str | None = None


def filled_lines(rows: Iterable[list[Cell]], start: int = 1) -> Iterable[Line]:
    """Number the rows, pass over the empty ones, and stop at the limits."""
    kept = 0
    for number, cells in enumerate(rows, start):
        if not any(cells):
            continue
        if any(cells[MAX_COLUMNS:]):
            raise InputError(f"row {number} has more than the {MAX_COLUMNS} columns allowed")
        kept += 1
        if kept > MAX_ROWS + HEAD_ROWS:
            raise too_many_rows()
        yield Line(number, cells[:MAX_COLUMNS])


def too_many_rows() -> InputError:
    return InputError(f"the list has more than the {MAX_ROWS:,} rows allowed; split it")


def letter(column: int) -> str:
    """A spreadsheet's name for the column at this position: A, B, ..., AA."""
    before, last = divmod(column, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)


def quoted(cell: Cell) -> str:
    """A cell for a message: on one line, and short."""
    text = str(cell)
    return repr(text if len(text) <= 40 else f"{text[:40]}…")
