"""Where a list's header stands, and which column means what."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from optimiser.errors import InputError
from optimiser.scenario.lists.grid import HEAD_ROWS, Line, letter, quoted
from optimiser.scenario.lists.numbers import QUANTITIES, is_blank, plain, readings, unit_name
from optimiser.scenario.lists.titles import UNITS, Title, understand

SIDES = frozenset({"width_mm", "height_mm", "length"})
REQUIRED = {"mark": "Mark, Pos. or Nr.", "width_mm": "Width or Breite", "height_mm": "Height or Höhe"}
AREA_LETTER = re.compile(r"(?:(?:wind ?)?(?:area|zone|bereich) )?([a-e])")
UNIT_OF_ALL_SIZES = re.compile(
    r"(?:ma(?:ß|ss)e|angaben|abmessung|format|größe|einheit|dimension|size|unit)\w*[ :(\[]+(?:are )?(?:in )?"
    r"(mm|cm|m)\b"
)


class Column(NamedTuple):
    position: int
    title: str
    unit: str = ""

    def __str__(self) -> str:
        return f"column {letter(self.position)} ({quoted(self.title)})"


class Header(NamedTuple):
    row: int
    titles: list[str]
    columns: dict[str, Column]
    """By meaning."""
    above: list[Line]
    """The title rows."""
    body: list[Line]


def _meanings(line: Line) -> set[str]:
    return {title.meaning for title in map(understand, line.filled()) if title}


def likeness(line: Line) -> int:
    """How much a line looks like a header: the number of meanings that it names."""
    return len(_meanings(line))


def is_header(line: Line) -> bool:
    """A title such as "Breite: 24, Höhe: 18" for the building names the sides too, but has numbers."""
    return len(_meanings(line) & SIDES) >= 2 and not any(readings(cell)[0] for cell in line.cells)


def find_header(lines: list[Line]) -> Header:
    if not lines:
        raise InputError("the list is empty")
    # Failing a real header, the likeliest line lets the message say which column is missing.
    head = lines[:HEAD_ROWS]
    line = next(filter(is_header, head), None) or max(head, key=likeness)
    if not likeness(line):
        raise InputError(
            f"no header in the first {HEAD_ROWS} rows names the columns mark, width_mm and height_mm; "
            f"row {line.number} begins with {quoted(line.filled()[0])}"
        )
    start = head.index(line)
    above = lines[:start]
    titles = _titles(line, above)
    end = start + 1
    while end < min(len(lines), start + 3) and _continues(titles, lines[end]):
        titles = _extended(titles, lines[end])
        end += 1
    try:
        columns = _columns(titles, lines[end:], _unit_of_all_sizes(above))
    except InputError as error:
        raise InputError(f"row {line.number}: {error}") from None
    return Header(line.number, titles, columns, above, lines[end:])


def _titles(line: Line, above: list[Line]) -> list[str]:
    """A header of several rows leaves gaps in its lowest, under the titles that have no subdivision."""
    titles = [" ".join(str(cell).split()) for cell in line.cells]
    for upper in reversed(above[-2:]):
        if len(upper.filled()) > 1 and upper.number >= line.number - 2:
            titles += [""] * (len(upper.cells) - len(titles))
            titles = [title or str(upper.at(position)) for position, title in enumerate(titles)]
    return titles


def _continues(titles: list[str], line: Line) -> bool:
    """Whether a line under the header is a part of it: one that gives units, or repeats merged titles."""
    under_sides = [
        (title, str(line.at(position)))
        for position, title in enumerate(titles)
        if (known := understand(title)) and known.meaning in SIDES
    ]
    return bool(under_sides) and all(_unit(cell) in UNITS or cell == title for title, cell in under_sides)


def _unit(cell: str) -> str:
    return unit_name(cell.strip("()[]").removeprefix("in "))


def _extended(titles: list[str], line: Line) -> list[str]:
    extended = []
    for position, title in enumerate(titles):
        cell = str(line.at(position))
        if title and cell != title and not is_blank(cell):
            title = f"{title} [{cell.strip('()[]')}]"
        extended.append(title or cell)
    return extended


def _unit_of_all_sizes(above: list[Line]) -> str:
    """From a line such as "Alle Maße in cm", or "Size [m]" over the width and the height."""
    units = {unit for line in above for unit in UNIT_OF_ALL_SIZES.findall(plain(" ".join(line.filled())))}
    if len(units) > 1:
        raise InputError(f"the lines above it give the sizes in {' and '.join(sorted(units))}; keep one")
    return "".join(units)


def _columns(titles: list[str], body: list[Line], size_unit: str) -> dict[str, Column]:
    rivals: dict[str, list[tuple[int, Column]]] = defaultdict(list)
    for position, text in enumerate(titles):
        title = understand(text)
        if title and (title.meaning != "area" or _holds_wind_areas(title, text, position, body)):
            rivals[title.meaning].append((title.rank, Column(position, text, title.unit)))
    columns = {meaning: _most_telling(meaning, ranked) for meaning, ranked in rivals.items()}
    _place_length(columns)
    for meaning, examples in REQUIRED.items():
        if meaning not in columns:
            found = ", ".join(map(quoted, list(filter(None, titles))[:20]))
            raise InputError(f"the column {meaning} (or {examples}) is missing; the header has {found}")
    for meaning, column in columns.items():
        if meaning.endswith("_mm") and not column.unit:
            columns[meaning] = column._replace(unit=size_unit)
        elif meaning in QUANTITIES and column.unit not in ("", "-", *QUANTITIES[meaning].factors):
            raise InputError(f"{column} has a unit other than {', '.join(QUANTITIES[meaning].factors)}")
    return columns


def _holds_wind_areas(title: Title, text: str, position: int, body: list[Line]) -> bool:
    """ "Area" is as often a surface in m², and "Zone" a part of the building, so the cells decide."""
    if title.rank == 0:
        return True
    cells = {line.at(position) for line in body}
    words = {plain(str(cell)) for cell in cells if not is_blank(cell) and not readings(cell)[0]}
    if any(map(AREA_LETTER.fullmatch, words)):
        return True
    # Our own column name with other words in it, such as "corner", is a mistake to point out.
    return text == "area" and all(is_blank(cell) or not readings(cell)[0] for cell in cells)


def _most_telling(meaning: str, ranked: Sequence[tuple[int, Column]]) -> Column:
    best = min(rank for rank, _ in ranked)
    first, *others = [column for rank, column in ranked if rank == best]
    if others:
        raise InputError(f"{first} and {others[0]} both mean {meaning}; rename or remove one")
    return first


def _place_length(columns: dict[str, Column]) -> None:
    """A length is the side that the list does not name otherwise."""
    length = columns.pop("length", None)
    if length is None:
        return
    if "width_mm" in columns and "height_mm" in columns:
        raise InputError(
            f"{length}, {columns['width_mm']} and {columns['height_mm']} are three sizes for two sides; "
            "rename or remove one"
        )
    columns["height_mm" if "width_mm" in columns else "width_mm"] = length
