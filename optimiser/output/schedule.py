"""A solved panel list as text, as a workbook and as charts."""

import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from optimiser.output import charts
from optimiser.output.page import write_page
from optimiser.output.sheets import Cell, Column, Sheet, column, write_sheets
from optimiser.output.terminal import print_notes, print_table
from optimiser.studies.schedule import ScheduleResult

MOST_FAILURES_SHOWN = 10
_ON_SCREEN = (
    *("mark", "count", "width_mm", "height_mm", "suction_kpa", "status", "columns", "rows", "edge_x_mm"),
    *("edge_y_mm", "fixings", "utilisation", "governing", "method"),
)


def summary(result: ScheduleResult) -> list[str]:
    totals = result.totals
    parts = [f"{totals.fixings:,} fixings", *[f"{totals.angles:,} angles"] * bool(totals.angles)]
    parts += [f"{totals.profile_m:,.1f} m of profile"]
    parts += [] if totals.cost is None else [f"cost {totals.cost:,.2f}"]
    lines = [f"Total for {totals.pieces:,} panels: {', '.join(parts)}."]
    if failed := sum(not result.solved[row.panel]["best"] for row in result.panel_list.rows):
        lines.append(
            f"NO PASSING DESIGN in {failed:,} of the rows. Panels left out of the total: {totals.failed_pieces:,}."
        )
    if (step := result.chosen) is not None:
        pairs = ", ".join(f"{x:g} × {y:g}" for x, y in step.edges_mm) or "none"
        lines.append(
            f"Drilling patterns (edge distances x × y in mm): {pairs}. The choice is "
            f"{'proven' if step.proven else 'not proven'}. With a pattern for each panel the total is "
            f"{result.free_fixings:,} fixings."
        )
    return lines


def design_notes(result: ScheduleResult) -> list[str]:
    """What the rows' designs say, but for the thermal movement, which differs with every size."""
    designs = (record["best"] for record in result.solved.values() if record["best"])
    notes = dict.fromkeys(note for design in designs for note in design["notes"])
    return [
        note.replace("This result", 'Each row with the method "plate"')
        for note in notes
        if not note.startswith("Thermal")
    ]


def print_schedule(result: ScheduleResult) -> None:
    places = [result.columns.index(name) for name in _ON_SCREEN]
    rows = result.panel_list.rows
    print_table(_ON_SCREEN, ([cells[place] for place in places] for cells in result.cells()), total=len(rows))
    if result.steps:
        click.echo()
        print_table(result.steps[0]._fields[:3], [step[:3] for step in result.steps], total=len(result.steps))
    failed = [row for row in rows if not result.solved[row.panel]["best"]][:MOST_FAILURES_SHOWN]
    causes = [
        f"{row.mark} (row {row.number}): {' '.join(result.solved[row.panel]['notes'][:3])}" for row in failed
    ]
    print_notes([*design_notes(result)[:20], *causes])
    click.echo("\n".join(["", *summary(result)]))


def write_schedule(result: ScheduleResult, path: str | os.PathLike[str], dialect: str = "standard") -> None:
    """Write a workbook with the panels, the parts list, the holes and the notes, or the panels alone as CSV."""
    write_sheets(Path(path), _sheets(result), dialect)


def _sheets(result: ScheduleResult) -> Iterator[Sheet]:
    from optimiser.output.holes import hole_sheet

    yield Sheet("Panels", list(map(column, result.columns)), result.cells())
    totals = result.totals
    parts: list[list[Cell]] = [["Panels", totals.pieces, "pieces", None]]
    parts += [[item.name, item.quantity, item.unit or "pieces", item.cost] for item in result.items]
    parts += [["Total", None, None, totals.cost]] * (totals.cost is not None)
    yield Sheet(
        "Parts", [Column("item", width=20), Column("quantity"), Column("unit"), column("cost")], parts
    )
    yield hole_sheet(result)
    if result.steps:
        titles = [
            *map(column, ("patterns", "fixings", "unserved_pieces", "proven")),
            Column("edges_mm", width=60),
        ]
        steps: list[list[Cell]] = [
            [*step[:3], step.proven, ", ".join(f"{x:g} × {y:g}" for x, y in step.edges_mm)]
            for step in result.steps
        ]
        yield Sheet("Patterns", titles, steps)
    notes = [*summary(result), *result.notes, *design_notes(result)]
    yield Sheet("Notes", [Column("note", width=100)], [[note] for note in notes])


def plot_schedule(result: ScheduleResult, path: str | os.PathLike[str]) -> None:
    """Write charts that open offline: the total against the number of patterns, and the panels by their fixings."""
    figures = []
    if result.chosen is not None and result.free_fixings is not None:
        steps = [step[:3] for step in result.steps]
        figures.append(
            charts.pattern_chart(steps, chosen=result.chosen.patterns, free_fixings=result.free_fixings)
        )
    pieces: Counter[int] = Counter()
    for row in result.panel_list.rows:
        best = result.solved[row.panel]["best"]
        pieces[best["fixings"] if best else 0] += row.count
    heights = {str(fixings or charts.NO_DESIGN): pieces[fixings] for fixings in sorted(pieces)}
    figures.append(
        charts.bar_chart("Panels by their fixings", across="fixings per panel", up="panels", heights=heights)
    )
    title = result.common.data.get("title") or result.panel_list.path.name
    write_page(path, title=str(title), figures=figures, intro=summary(result))
