"""Which lines of a list are panels, and which are titles, headings and totals."""

import re
from decimal import Decimal

from checks.message import Message
from optimiser.errors import InputError
from optimiser.scenario.lists.grid import Line, quoted
from optimiser.scenario.lists.header import Header, is_header
from optimiser.scenario.lists.numbers import is_blank, readings

TOTAL = re.compile(
    r"(?:(?:grand |sub-?)?totals?|sum|(?:zwischen|gesamt|end)?summen?|(?:ins)?gesamt(?:anzahl|fläche|menge)?"
    r"|(?:gesamt|teil)?ergebnis|[σ∑])(?:[ :.].*)?",
    re.IGNORECASE,
)
GROUP_TOTAL = re.compile(r".*(?:: *\d+| total| ergebnis| gesamt)", re.IGNORECASE)
JOINED_NUMBERS = re.compile(r'([,;\t|])"?\d[\d.,]{0,20}"?\1"?\d[\d.,]{0,20}"?(?:\1|$)')


def sort_lines(header: Header) -> tuple[list[Line], list[Message]]:
    """The panels, and notes that name every other filled line.

    In doubt a line counts as a panel, so that it is either designed or refused, and never lost.
    """
    mark = header.columns["mark"].position
    sides = [header.columns[side].position for side in ("width_mm", "height_mm")]
    shapes = {_shape(str(line.at(mark))) for line in header.body if not _lacks(line, sides)}
    panels: list[Line] = []
    headings: list[Line] = list(header.above)
    totals: list[Line] = []
    group_start = 0
    for line in header.body:
        name, is_last = str(line.at(mark)), line is header.body[-1]
        if _lacks(line, sides):
            _refuse_displaced_panel(line, len(header.titles))
            if _says_total(line, name):
                totals.append(line)
                group_start = len(panels)
            elif is_blank(name) or (len(line.filled()) == 1 and _shape(name) not in shapes):
                headings.append(line)
            else:
                panels.append(line)
        elif str(line.at(sides[0]))[:1].isalpha() and is_header(line):
            headings.append(line)
        elif _says_total(line, name) or (is_last and is_blank(name) and len(panels) > 1):
            is_sum = _sums_up(line, panels[group_start:], sides) or (
                is_last and _sums_up(line, panels, sides)
            )
            (totals if is_sum else panels).append(line)
            group_start = len(panels)
        else:
            panels.append(line)

    notes = []
    if headings:
        notes.append(Message("Rows passed over as titles or remarks: {rows}.", rows=_named(headings)))
    if totals:
        notes.append(Message("Rows passed over as totals: {rows}.", rows=_named(totals)))
    return panels, notes


def _lacks(line: Line, sides: list[int]) -> bool:
    """Whether the line has no size. The label of a total often stands under a size."""
    return all(is_blank(cell) or TOTAL.fullmatch(str(cell)) for cell in map(line.at, sides))


def _refuse_displaced_panel(line: Line, header_width: int) -> None:
    """A panel whose sizes have slipped out of their columns must not pass for a remark."""
    filled = line.filled()
    joined = len(filled) <= 3 and any(map(JOINED_NUMBERS.search, filled))
    if joined or sum(bool(readings(cell)[0]) for cell in line.cells[header_width:]) > 1:
        raise InputError(
            f"row {line.number} ({quoted(filled[0])}) looks like a panel, but its sizes are not in their "
            "columns; separate its cells as in the header, or remove it"
        )


def _says_total(line: Line, mark: str) -> bool:
    first = line.filled()[0]
    return bool(
        TOTAL.fullmatch(mark or first) or TOTAL.fullmatch(first) or GROUP_TOTAL.fullmatch(mark[-100:])
    )


def _shape(mark: str) -> str:
    """N-01 and S-120 are alike: a lone one is a panel whose sizes were forgotten, and not a heading."""
    return re.sub(r"[^\W\d]", "a", re.sub(r"\d+", "0", mark))


def _sums_up(line: Line, panels: list[Line], sides: list[int]) -> bool:
    """Whether the sizes in the line are the sums of those above."""
    filled = [side for side in sides if readings(line.at(side))[0]]
    return bool(filled and panels) and any(
        all(_value(line, side, mark) == sum(_value(panel, side, mark) for panel in panels) for side in filled)
        for mark in ".,"
    )


def _value(line: Line, side: int, decimal_mark: str) -> Decimal:
    values = readings(line.at(side))[0]
    return values.get(decimal_mark, next(iter(values.values()), Decimal(0)))


def _named(lines: list[Line]) -> tuple[str, ...]:
    return tuple(f"{line.number} ({quoted(line.filled()[0])})" for line in lines)
