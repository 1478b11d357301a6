"""Tables out, as CSV or as a workbook, one row at a time."""

import csv
import math
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from optimiser.errors import InputError
from optimiser.output.files import replacing

Cell: TypeAlias = str | int | float | bool | None

SUFFIXES = (".csv", ".xlsx")
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
"""A spreadsheet takes text that starts with one of these for a formula."""
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
MIN_COLUMN_WIDTH = 9
MOST_WORKBOOK_ROWS = 2**20
_DECIMALS = {
    "utilisation": 3,
    "_kpa": 3,
    "_kn": 3,
    "cost": 2,
    "_m2": 2,
    "_m": 2,
    "spacing_x_mm": 1,
    "spacing_y_mm": 1,
}


class Dialect(NamedTuple):
    delimiter: str
    decimal_mark: str
    encoding: str


DIALECTS = {
    "standard": Dialect(delimiter=",", decimal_mark=".", encoding="utf-8"),
    "excel-de": Dialect(delimiter=";", decimal_mark=",", encoding="utf-8-sig"),
}


class Column(NamedTuple):
    title: str
    """With the unit, such as `width_mm`."""
    decimals: int | None = None
    """How many a workbook shows. The stored number is never rounded."""
    width: int = 0
    """In characters, where the cells are longer than the title."""


class Sheet(NamedTuple):
    name: str
    """At most 31 characters, and none of []:*?/\\."""
    columns: Sequence[Column]
    rows: Iterable[Sequence[Cell]]


def column(title: str) -> Column:
    """A column of results, shown as suits its name."""
    decimals = next((count for end, count in _DECIMALS.items() if title.endswith(end)), None)
    return Column(title, decimals, {"governing": 22, "notes": 60, "mark": 12}.get(title, 0))


def write_sheets(path: Path, sheets: Iterable[Sheet], dialect: str = "standard") -> None:
    """Write a workbook, or the first sheet alone as CSV, by the suffix of `path`.

    Sheets and rows are drawn in order as they are written, so a later sheet may sum up an earlier one and
    memory does not grow with the rows. If anything raises, an earlier file at `path` stays as it was.
    """
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"{path}: a table's name must end in {' or '.join(SUFFIXES)}")
    with replacing(path) as temporary:
        if suffix == ".csv":
            _write_csv(temporary, next(iter(sheets)), DIALECTS[dialect])
        else:
            _write_workbook(temporary, sheets)


def _is_blank(cell: Cell) -> bool:
    """pandas marks what does not exist with NaN, which no spreadsheet can hold."""
    return cell is None or (isinstance(cell, float) and not math.isfinite(cell))


def _write_csv(path: Path, sheet: Sheet, dialect: Dialect) -> None:
    with path.open("w", encoding=dialect.encoding, errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter=dialect.delimiter)
        writer.writerow(_csv_text(column.title, dialect) for column in sheet.columns)
        writer.writerows([_csv_text(cell, dialect) for cell in row] for row in sheet.rows)


def _csv_text(cell: Cell, dialect: Dialect) -> str:
    if _is_blank(cell):
        return ""
    if isinstance(cell, str):
        return f"'{cell}" if cell.startswith(FORMULA_STARTS) else cell
    return str(cell).removesuffix(".0").replace(".", dialect.decimal_mark)


def _write_workbook(path: Path, sheets: Iterable[Sheet]) -> None:
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    workbook.properties.creator = "panelfix"
    for sheet in sheets:
        worksheet = workbook.create_sheet(sheet.name)
        try:
            _write_header(worksheet, sheet.columns)
            _write_rows(worksheet, sheet)
        finally:
            worksheet.close()
    workbook.save(path)


def _write_header(worksheet: Any, columns: Sequence[Column]) -> None:
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    worksheet.freeze_panes = "A2"
    cells = []
    for number, column in enumerate(columns, start=1):
        room_for_filter_button = 4
        width = max(MIN_COLUMN_WIDTH, column.width + 1, len(column.title) + room_for_filter_button)
        worksheet.column_dimensions[get_column_letter(number)].width = min(width, 100)
        cell = _text_cell(worksheet, column.title)
        cell.font = Font(name="Calibri", size=11, bold=True)
        cell.fill = PatternFill("solid", fgColor="DDE4EC")
        cells.append(cell)
    worksheet.append(cells)


def _write_rows(worksheet: Any, sheet: Sheet) -> None:
    from openpyxl.utils import get_column_letter

    last_row = 1
    for row in sheet.rows:
        pairs = zip(row, sheet.columns, strict=True)
        worksheet.append([_workbook_cell(worksheet, cell, column) for cell, column in pairs])
        last_row += 1
        if last_row > MOST_WORKBOOK_ROWS:
            raise InputError(f"the sheet {sheet.name} has more rows than a workbook can hold; write CSV")
    worksheet.auto_filter.ref = f"A1:{get_column_letter(len(sheet.columns))}{last_row}"


def _workbook_cell(worksheet: Any, value: Cell, column: Column) -> Any:
    if _is_blank(value) or value == "":
        return None
    if isinstance(value, str):
        return _text_cell(worksheet, value)
    if column.decimals is None:
        return value
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(worksheet, value)
    cell.number_format = f"{0:.{column.decimals}f}"
    return cell


def _text_cell(worksheet: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(worksheet, NOT_IN_XML.sub("\ufffd", text))
    cell.data_type = "s"  # openpyxl would store "=A1" as a formula and "#N/A" as an error
    if text.startswith(FORMULA_STARTS):
        cell.quotePrefix = True  # so that it stays text when someone edits the cell
    return cell
