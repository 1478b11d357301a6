"""CSV and its kin, in any usual encoding and with any usual delimiter."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from checks.message import Message
from optimiser.errors import InputError
from optimiser.scenario.lists.grid import HEAD_ROWS, Cell, Grid, filled_lines
from optimiser.scenario.lists.header import likeness
from optimiser.scenario.text import decode

DELIMITERS = {",": Message("commas"), ";": Message("semicolons"), "\t": Message("tabs"), "|": Message("bars")}
SEP_LINE = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t ]*(?:\r\n|\r|\n)', re.IGNORECASE)
DOS_END_OF_FILE = "\x1a"


def read_delimited(data: bytes) -> Grid:
    try:
        text, encoding = decode(data)
    except ValueError as error:
        raise InputError(f"{error}; save the list as CSV or XLSX") from None
    text = text.rstrip(DOS_END_OF_FILE)
    if stated := SEP_LINE.match(text):
        # Excel hides this line, but an editor shows it: rows are counted as in the editor.
        text, delimiter = "\n" + text[stated.end() :], stated[1]
    else:
        delimiter = max(DELIMITERS, key=lambda candidate: _likeness(text, candidate))
    form = Message(
        "Read as {encoding} text, separated by {delimiter}.",
        encoding=encoding,
        delimiter=DELIMITERS.get(delimiter, repr(delimiter)),
    )
    return Grid(list(filled_lines(_rows(text, delimiter))), form, delimiter)


def _likeness(text: str, delimiter: str) -> tuple[int, int]:
    """The right delimiter is the one that reveals a header. Counting alone would mistake decimal commas."""
    best = 0
    with suppress(InputError):  # a fault of the list itself is reported when it is read in earnest
        for line in islice(filled_lines(_rows(text[:1_000_000], delimiter)), HEAD_ROWS):
            best = max(best, likeness(line))
    return best, text.count(delimiter)


def _rows(text: str, delimiter: str) -> Iterator[list[Cell]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    row = 1
    try:
        for cells in reader:
            if any(_swallows_rows(cell, delimiter) for cell in cells if "\n" in cell):
                raise InputError(f'row {row}: a " opens a cell that runs on into the next rows; remove it')
            yield [cell.strip() for cell in cells]
            row += 1
    except csv.Error:
        raise InputError(f'row {row} has an endless cell; is a closing " missing?') from None


def _swallows_rows(cell: str, delimiter: str) -> bool:
    """A stray quotation mark joins the following rows into one cell, and they would be lost."""
    for line in cell.split("\n"):
        fields = line.split(delimiter)
        if len(fields) >= 3 and sum(field.strip(' "~')[:1].isdigit() for field in fields) >= 2:
            return True
    return False
