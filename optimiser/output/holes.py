"""The coordinates of every hole of a panel list."""

from collections.abc import Iterator

from optimiser.output.drawing.facade import holes
from optimiser.output.sheets import Cell, Column, Sheet
from optimiser.scenario.lists.panels import panel_scenario
from optimiser.studies.schedule import ScheduleResult

_COLUMNS = (
    Column("mark", width=12),
    Column("hole"),
    Column("part"),
    Column("x_mm", decimals=1),
    Column("y_mm", decimals=1),
    Column("role", width=15),
)


def hole_sheet(result: ScheduleResult) -> Sheet:
    """Seen from outside, from the lower left corner of each part. A reveal is folded out."""
    return Sheet("Holes", _COLUMNS, _rows(result))


def _rows(result: ScheduleResult) -> Iterator[list[Cell]]:
    for mark, panel in dict.fromkeys((row.mark, row.panel) for row in result.panel_list.rows):
        if best := result.solved[panel]["best"]:
            found = holes(panel_scenario(result.common, panel), best["design"], best["values"])
            for number, hole in enumerate(found, start=1):
                yield [mark, number, hole.part, round(hole.x_mm, 6), round(hole.y_mm, 6), hole.role]
