"""The values in a list's columns."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple, TypeVar

from checks.message import Message
from optimiser.errors import InputError
from optimiser.scenario.lists.grid import Cell, Line, Number, quoted
from optimiser.scenario.lists.header import AREA_LETTER, REQUIRED, Column
from optimiser.scenario.lists.numbers import QUANTITIES, decimal_marks, is_blank, plain, read_number

T = TypeVar("T")


class Values(NamedTuple):
    by_meaning: dict[str, list[Any]]
    """One value for each line, and None where its cell is blank."""
    notes: list[Message]


def read_columns(columns: dict[str, Column], lines: list[Line]) -> Values:
    values = Values({"mark": [str(line.at(columns["mark"].position)) for line in lines]}, [])
    numeric = {meaning: columns[meaning] for meaning in QUANTITIES if meaning in columns}
    marks = {
        meaning: decimal_marks({line.at(c.position) for line in lines}) for meaning, c in numeric.items()
    }
    marks_in_file = set().union(*marks.values())
    if marks_in_file == {","}:
        values.notes.append(Message("Numbers have decimal commas."))

    for meaning, column in numeric.items():
        proven = marks[meaning] or marks_in_file
        _read_numbers(meaning, column, lines, "".join(proven) if len(proven) == 1 else None, values)
    if "area" in columns:
        values.by_meaning["area"] = _read_cells(_wind_area, columns["area"], lines)

    for meaning, column in columns.items():
        if blank := [line for line in lines if is_blank(line.at(column.position))]:
            values.notes.append(_describe_blanks(meaning, column, blank))
    return values


def _read_numbers(meaning: str, column: Column, lines: list[Line], mark: str | None, into: Values) -> None:
    read = partial(read_number, quantity=QUANTITIES[meaning], unit=column.unit, decimal_mark=mark)
    readings = _read_cells(read, column, lines, required=meaning in REQUIRED)
    into.by_meaning[meaning] = [reading and reading.value for reading in readings]
    for line, reading in zip(lines, readings, strict=True):
        if reading and reading.by_size:
            note = Message(
                "In {title}, {cell} was read as {value:.10g} {unit}, the only possible reading.",
                title=quoted(column.title),
                cell=quoted(line.at(column.position)),
                value=reading.value,
                unit=QUANTITIES[meaning].unit or "×",
            )
            into.notes.append(note)
            return


def _read_cells(
    read: Callable[[Cell], T], column: Column, lines: list[Line], *, required: bool = False
) -> list[T | None]:
    known: dict[Cell, T | None] = {}
    for line in lines:
        cell = line.at(column.position)
        if cell in known:
            continue
        try:
            if required and is_blank(cell):
                raise InputError("the cell is empty, but every panel needs a width and a height")
            known[cell] = None if is_blank(cell) else read(cell)
        except InputError as error:
            raise InputError(f"row {line.number}, {column}: {error}") from None
    return [known[line.at(column.position)] for line in lines]


def _wind_area(cell: Cell) -> str:
    letter = AREA_LETTER.fullmatch(plain(str(cell)))
    if not letter or letter[1] not in "abc":
        raise InputError(
            f"{quoted(cell)} is no wind area; it must be A, B or C, or the column needs another title"
        )
    return letter[1].upper()


def _describe_blanks(meaning: str, column: Column, blank: list[Line]) -> Message:
    where = {"title": quoted(column.title), "rows": len(blank), "first": blank[0].number}
    if meaning == "mark":
        return Message("{title} is empty in {rows} of the rows, first in row {first}.", **where)
    if meaning == "count":
        return Message("{title} is empty in {rows} of the rows, first in row {first}: 1 applies.", **where)
    return Message(
        "{title} is empty in {rows} of the rows, first in row {first}: the scenario applies.", **where
    )


def carried(cell: Cell) -> str | float:
    """A cell that is only passed on: a workbook's number stays a number, unless that would lose a zero."""
    if isinstance(cell, Number) and math.isfinite(cell.value) and not _is_padded(cell.shown):
        return cell.value
    return str(cell)


def _is_padded(shown: str) -> bool:
    return shown.startswith("0") and shown[1:2].isdigit()
