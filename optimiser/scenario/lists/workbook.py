"""The sheet of an XLSX workbook that holds the list."""

import bisect
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import Any

from checks.message import Message
from optimiser.errors import InputError
from optimiser.scenario.lists.grid import HEAD_ROWS, Cell, Grid, Line, Number, filled_lines
from optimiser.scenario.lists.header import is_header, likeness

MAX_UNPACKED_BYTES = 500 * 2**20
LAST_EXCEL_ROW = 1_048_576
FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
ROW_NUMBER = re.compile(rb'<(?:\w+:)?row [^>]*?\br="(\d+)"')
MERGED_RANGE = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)"')
PLAIN_FORMAT = re.compile(r"(0+)(?:\.(0+))?")
UNIT_IN_FORMAT = re.compile(r'(?:[0#]|General)(?:\\? )*((?:"[^"]*"|\\.)+)$')


def read_workbook(data: bytes, sheet_name: str | None) -> Grid:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # about styles and extensions that are not read
            return _read(data, sheet_name)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # a damaged file surfaces as any error of zipfile, zlib, XML or openpyxl
        raise InputError("the workbook is damaged or not XLSX; save the list as XLSX or CSV") from error


def _read(data: bytes, sheet_name: str | None) -> Grid:
    from openpyxl import load_workbook

    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"the workbook unpacks to more than the {MAX_UNPACKED_BYTES // 2**20} MB allowed")
    workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    sheet = _choose_sheet(workbook.worksheets, sheet_name)

    # In its streaming mode openpyxl tells neither of merged cells nor of formulas beside their results.
    xml = archive.read(sheet._worksheet_path)
    _refuse_misnumbered_rows(xml)
    rows = _rows(sheet)
    if FORMULA.search(xml):
        rows = _rows_with_formulas(sheet, load_workbook(io.BytesIO(data), read_only=True)[sheet.title])
    lines = list(filled_lines(rows))
    _fill_merged_cells(lines, xml)

    others = tuple(other.title for other in workbook.worksheets if other is not sheet)
    if others:
        form = Message('Read the sheet "{name}", and not: {others}.', name=sheet.title, others=others)
    else:
        form = Message('Read the sheet "{name}".', name=sheet.title)
    return Grid(lines, form)


def _refuse_misnumbered_rows(xml: bytes) -> None:
    """openpyxl would skip them without a word."""
    numbers = [0, *map(int, ROW_NUMBER.findall(xml)), LAST_EXCEL_ROW + 1]
    if any(before >= after for before, after in pairwise(numbers)):
        raise InputError("the workbook is damaged: its rows are out of order; save it again as XLSX or CSV")


def _choose_sheet(sheets: list[Any], name: str | None) -> Any:
    if name is not None:
        for sheet in sheets:
            if sheet.title.casefold() == name.casefold():
                return sheet
        raise InputError(f"there is no sheet {name!r}, only {_titles(sheets)}")
    visible = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    heads = {sheet: list(islice(filled_lines(_rows(sheet)), HEAD_ROWS)) for sheet in visible}
    lists = [sheet for sheet, head in heads.items() if any(map(is_header, head))]
    if len(lists) > 1:
        raise InputError(f"the sheets {_titles(lists)} each hold a list; choose one with --sheet")
    return max(lists or visible, key=lambda sheet: max(map(likeness, heads[sheet]), default=-1))


def _titles(sheets: list[Any]) -> str:
    return ", ".join(repr(sheet.title) for sheet in sheets)


def _stored_rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs state a wrong size, which would cut the list short
    return islice(sheet.iter_rows(), LAST_EXCEL_ROW)


def _rows(sheet: Any) -> Iterator[list[Cell]]:
    return ([_cell(cell) for cell in row] for row in _stored_rows(sheet))


def _rows_with_formulas(results: Any, formulas: Any) -> Iterator[list[Cell]]:
    """A formula that was never calculated appears as its text, since it must not pass for an empty cell."""
    for result_row, formula_row in zip(_stored_rows(results), _stored_rows(formulas), strict=True):
        cells = []
        for result, formula in zip(result_row, formula_row, strict=True):
            uncalculated = formula.data_type == "f" and result.value is None and result.data_type != "str"
            cells.append(
                str(getattr(formula.value, "text", formula.value)) if uncalculated else _cell(result)
            )
        yield cells


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(sep=" ").removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    return _number(value, cell.number_format.split(";")[0])


def _number(value: float, number_format: str) -> Number:
    shown = f"{value:.15g}"
    if plain := PLAIN_FORMAT.fullmatch(number_format):
        padded = f"{value:0{len(number_format)}.{len(plain[2] or '')}f}"
        shown = padded if float(padded) == value else shown
    unit = UNIT_IN_FORMAT.search(number_format)
    return Number(value, shown, re.sub(r'["\\ ]', "", unit[1]) if unit else "")


def _fill_merged_cells(lines: list[Line], xml: bytes) -> None:
    """A cell merged down over several rows holds for each of them."""
    from openpyxl.utils import column_index_from_string

    numbers = [line.number for line in lines]
    for name, top, bottom in MERGED_RANGE.findall(xml):
        column = column_index_from_string(name.decode()) - 1
        merged = lines[bisect.bisect_left(numbers, int(top)) : bisect.bisect_right(numbers, int(bottom))]
        if merged and (value := merged[0].at(column)):
            for line in merged[1:]:
                line.cells.extend([""] * (column + 1 - len(line.cells)))
                line.cells[column] = value
