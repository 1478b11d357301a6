"""A panel list, read and validated."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NamedTuple

from checks.message import Message
from optimiser.errors import InputError
from optimiser.scenario.lists import grid
from optimiser.scenario.lists.columns import carried, read_columns
from optimiser.scenario.lists.delimited import read_delimited
from optimiser.scenario.lists.grid import Grid, Line, letter, quoted
from optimiser.scenario.lists.header import Column, Header, find_header
from optimiser.scenario.lists.numbers import QUANTITIES, plain, readings
from optimiser.scenario.lists.sorting import sort_lines
from optimiser.scenario.lists.titles import sounds_like_input
from optimiser.scenario.lists.workbook import read_workbook
from optimiser.scenario.text import read_bytes

MAX_BYTES = 100 * 2**20
ZIP_START = b"PK\x03\x04"
OLD_OFFICE_START = b"\xd0\xcf\x11\xe0"


class Panel(NamedTuple):
    """What decides a row's design. None leaves the scenario's value."""

    width_mm: float
    height_mm: float
    thickness_mm: float | None = None
    suction_kpa: float | None = None
    pressure_kpa: float | None = None
    area: str | None = None


class Row(NamedTuple):
    number: int
    """As a spreadsheet counts it."""
    mark: str
    count: int  # type: ignore[assignment]  # hides tuple.count
    panel: Panel
    others: tuple[str | float, ...]
    """The cells of the columns that are carried through."""


@dataclass(frozen=True)
class PanelList:
    path: Path
    rows: list[Row]
    other_titles: tuple[str, ...]
    notes: tuple[Message, ...]
    """How the file was read, and every filled row that is no panel."""


def read_list(path: str | Path, sheet: str | None = None) -> PanelList:
    """Read a CSV or XLSX panel list. `sheet` chooses among several lists in one workbook."""
    path = Path(path)
    data = read_bytes(path, most_bytes=MAX_BYTES)
    try:
        return _interpret(path, _read_grid(data, sheet))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _read_grid(data: bytes, sheet: str | None) -> Grid:
    if data.startswith(OLD_OFFICE_START):
        raise InputError("this is an old .xls workbook, or has a password; save it as plain XLSX or CSV")
    if data.startswith(ZIP_START):
        return read_workbook(data, sheet)
    if sheet is not None:
        raise InputError(f"this is text and not a workbook, so it has no sheet {sheet!r}")
    return read_delimited(data)


def _interpret(path: Path, cells: Grid) -> PanelList:
    header = find_header(cells.lines)
    lines, passed_over = sort_lines(header)
    if not lines:
        raise InputError(f"the list is empty: there is no panel under the header in row {header.row}")
    if len(lines) > grid.MAX_ROWS:
        raise grid.too_many_rows()
    if cells.delimiter:
        _refuse_overlong_lines(lines, header, cells.delimiter)

    values = read_columns(header.columns, lines)
    others = _other_columns(header, lines)
    _refuse_slips_in_titles(others, header, lines)
    notes = [cells.form, _describe_columns(header), *_describe_others(others), *values.notes, *passed_over]
    rows = _rows(lines, values.by_meaning, others)
    return PanelList(path, rows, tuple(column.title for column in others), tuple(notes))


def _refuse_overlong_lines(lines: list[Line], header: Header, delimiter: str) -> None:
    """A delimiter inside an unquoted cell shifts all later cells into the wrong columns."""
    width = len(header.titles)
    for line in lines:
        if any(line.cells[width:]):
            raise InputError(
                f"row {line.number} has more cells than the header's {width}; "
                f"give each column a title, and put a cell that holds {delimiter!r} in quotes"
            )


def _other_columns(header: Header, lines: list[Line]) -> list[Column]:
    """Those that have a title or a filled cell, and no meaning of ours."""
    titles = {position: title for position, title in enumerate(header.titles) if title}
    filled = {position for line in lines for position, cell in enumerate(line.cells) if cell}
    positions = (filled | set(titles)) - {column.position for column in header.columns.values()}
    return [
        Column(position, titles.get(position, f"column {letter(position)}")) for position in sorted(positions)
    ]


def _refuse_slips_in_titles(others: list[Column], header: Header, lines: list[Line]) -> None:
    """Either would pass unseen: the scenario's wind in place of a row's, or the first panel lost."""
    missing = [name for name in ("thickness_mm", "suction_kpa", "pressure_kpa") if name not in header.columns]
    for column in others:
        if meant := get_close_matches(plain(column.title[:100]), missing, n=1, cutoff=0.88):
            raise InputError(f"row {header.row}, {column}: did you mean {meant[0]}? If not, rename it")
    numbers = [column for column in others if readings(column.title)[0]]
    if len(numbers) > 1 and not any(line.at(column.position) for column in numbers for line in lines):
        raise InputError(f"row {header.row}, {numbers[0]}: the header runs on into a row; start a new line")


def _rows(lines: list[Line], values: dict[str, list[Any]], others: list[Column]) -> list[Row]:
    absent = [None] * len(lines)
    panels = map(Panel, *(values.get(field, absent) for field in Panel._fields))
    return [
        Row(line.number, mark, int(count or 1), panel, tuple(carried(line.at(c.position)) for c in others))
        for line, mark, count, panel in zip(
            lines, values["mark"], values.get("count", absent), panels, strict=True
        )
    ]


def _describe_columns(header: Header) -> Message:
    described = []
    for meaning, column in sorted(header.columns.items(), key=lambda item: item[1].position):
        unit = meaning.endswith(("_mm", "_kpa")) and (column.unit or QUANTITIES[meaning].unit)
        is_ours = column.title == meaning
        described.append(
            meaning if is_ours else f"{meaning} = {quoted(column.title)}{f' [{unit}]' if unit else ''}"
        )
    return Message("Header in row {row}: {columns}.", row=header.row, columns=tuple(described))


def _describe_others(others: list[Column]) -> Iterator[Message]:
    titles = [column.title for column in others]
    if titles:
        yield Message("Carried through: {titles}.", titles=tuple(map(quoted, titles)))
    if doubtful := tuple(quoted(title) for title in titles if sounds_like_input(title)):
        yield Message(
            "NOT used for the design: {titles}. To have one used, call it count, thickness_mm, suction_kpa, "
            "pressure_kpa or area.",
            titles=doubtful,
        )
