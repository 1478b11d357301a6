"""`schedule`: the best design for every row of a panel list."""

import operator
import os
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from optimiser.errors import InputError
from optimiser.results import CheckResult, Item, summed_items
from optimiser.scenario.base import FORMAT
from optimiser.scenario.lists.panels import panel_scenario
from optimiser.scenario.lists.reader import Panel, PanelList, Row, read_list
from optimiser.scenario.load import Draft, Source, draft
from optimiser.studies.optimise import check
from optimiser.studies.panel_records import Record, panel_records
from optimiser.studies.runner import Runner

if TYPE_CHECKING:
    import pandas as pd

    from optimiser.studies.patterns import Step

COLUMNS = (
    *(
        "mark",
        "count",
        "width_mm",
        "height_mm",
        "thickness_mm",
        "area",
        "suction_kpa",
        "pressure_kpa",
        "status",
    ),
    *("columns", "rows", "edge_x_mm", "edge_y_mm", "spacing_x_mm", "spacing_y_mm", "fixings", "angles"),
    *("profiles", "profile_m", "cost", "utilisation", "governing", "plate_utilisation", "method", "proven"),
    *("total_fixings", "total_cost"),
)


class Totals(NamedTuple):
    """Of the pieces that pass."""

    pieces: int
    fixings: int
    angles: int
    profile_m: float
    cost: float | None
    failed_pieces: int


class Distinct(NamedTuple):
    """Equal rows, and their design checked afresh. That is the nearest miss where none passes, or None."""

    rows: list[Row]
    passed: bool
    design: CheckResult | None

    @property
    def marks(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(row.mark for row in self.rows))

    @property
    def pieces(self) -> int:
        return sum(row.count for row in self.rows)


@dataclass(frozen=True)
class ScheduleResult:
    common: Draft
    panel_list: PanelList
    solved: Mapping[Panel, Record]
    patterns: int | None = None
    """The most patterns that were allowed."""
    steps: tuple["Step", ...] = ()
    """With patterns: the total of fixings against their number."""
    free_fixings: int | None = None
    """With patterns: the total if every panel had its own."""

    @property
    def passed(self) -> bool:
        return all(record["best"] for record in self.solved.values())

    @property
    def notes(self) -> tuple[str, ...]:
        """How the list was read."""
        return self.panel_list.notes

    @property
    def chosen(self) -> "Step | None":
        return self.steps[: self.patterns][-1] if self.steps else None

    @cached_property
    def table(self) -> "pd.DataFrame":
        """A row for each row of the list. Only one whose `status` is "pass" holds a layout."""
        import pandas as pd

        return pd.DataFrame(self.cells(), columns=self.columns)

    @cached_property
    def items(self) -> tuple[Item, ...]:
        """The parts list of all pieces that pass."""
        return summed_items(
            Item(name, pieces * quantity, unit, None if cost is None else pieces * cost)
            for panel, pieces in _pieces(self.panel_list).items()
            for name, quantity, unit, cost in self.solved[panel]["parts"]
        )

    @cached_property
    def totals(self) -> Totals:
        rows = [(row.count, self._layout(row.panel)) for row in self.panel_list.rows]
        pieces = sum(count for count, layout in rows if layout)

        def total(name: str) -> Any:
            return sum(count * (layout.get(name) or 0) for count, layout in rows)

        cost = total("cost") if "prices" in self.common.data else None
        failed = sum(count for count, _ in rows) - pieces
        return Totals(pieces, total("fixings"), total("angles"), total("profile_m"), cost, failed)

    @cached_property
    def columns(self) -> list[str]:
        """Ours, then the list's other columns. One that bears a name of ours is marked as the list's."""
        names = [*COLUMNS, *self._further_keys, "notes"]
        for title in self.panel_list.other_titles:
            while title in names:
                title += " (list)"
            names.append(title)
        return names

    def cells(self) -> Iterator[list[Any]]:
        for row in self.panel_list.rows:
            record, layout = self.solved[row.panel], self._layout(row.panel)
            cells = row._asdict() | row.panel._asdict() | record["inputs"] | layout
            cells |= {"status": record["status"], "notes": " ".join(record["notes"])}
            cells |= {
                f"total_{name}": row.count * layout[name] for name in ("fixings", "cost") if name in layout
            }
            yield [*map(cells.get, (*COLUMNS, *self._further_keys, "notes")), *row.others]

    def records(self) -> Iterator[dict[str, Any]]:
        """What `--json` prints for each row."""
        for row in self.panel_list.rows:
            record = self.solved[row.panel]
            yield {
                "format": FORMAT,
                "mark": row.mark,
                "count": row.count,
                "width_mm": row.panel.width_mm,
                "height_mm": row.panel.height_mm,
                "area": row.panel.area,
                **record["inputs"],
                **{name: record[name] for name in ("status", "best", "nearest_miss", "proven", "notes")},
                "other": dict(zip(self.panel_list.other_titles, row.others, strict=True)),
            }

    def distinct(self) -> Iterator[Distinct]:
        """In the order of their first rows."""
        rows: dict[Panel, list[Row]] = {}
        for row in self.panel_list.rows:
            rows.setdefault(row.panel, []).append(row)
        for panel, alike in rows.items():
            record, design = self.solved[panel], None
            if shown := record["best"] or record["nearest_miss"]:
                scenario = panel_scenario(self.common, panel)
                design = replace(check(scenario.fixed(shown["design"], shown["method"])), scenario=scenario)
            yield Distinct(alike, bool(record["best"]), design)

    @cached_property
    def _further_keys(self) -> list[str]:
        """The design values that have no column of their own, such as an angle's sizes."""
        keys = (key for record in self.solved.values() if record["best"] for key in record["best"]["design"])
        return [
            key
            for key in dict.fromkeys(keys)
            if key.startswith(("reveal.angle.", "reveal.end", "layout.end"))
        ]

    def _layout(self, panel: Panel) -> dict[str, Any]:
        record = self.solved[panel]
        if not (best := record["best"]):
            return {}
        design, values = best["design"], best["values"]
        return {
            **design,
            **{name: values[name] for name in ("edge_x_mm", "edge_y_mm", "spacing_x_mm", "spacing_y_mm")},
            **{
                name: best[name]
                for name in ("fixings", "profiles", "cost", "utilisation", "governing")
                if name in best
            },
            "columns": design.get("layout.columns") or len(values["x_mm"]),
            "rows": design.get("layout.rows") or len(values["y_mm"]),
            "angles": design.get("reveal.angles", 0),
            "profile_m": sum(quantity for _, quantity, unit, _ in record["parts"] if unit == "m"),
            "plate_utilisation": best.get("plate", {}).get("utilisation"),
            "method": best["method"],
            "proven": record["proven"],
        }


def schedule(
    scenario: Source,
    panel_list: str | os.PathLike[str],
    *,
    patterns: int | None = None,
    sheet: str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> ScheduleResult:
    """Optimise every row of a CSV or XLSX list, with `scenario` as what they share. Raises `InputError`.

    Args:
        patterns: the most pairs of edge distances that the whole list may use.
        sheet: which sheet of a workbook holds the list, if several could.
        jobs: the number of local processes. By default a short run uses none, and a long run every core.
        scheduler: the address of a Dask scheduler to work on instead.
    """
    with Runner(jobs=jobs, scheduler=scheduler) as runner:
        return solve_list(scenario, read_list(Path(panel_list), sheet), runner, patterns=patterns)


def solve_list(
    scenario: Source, panel_list: PanelList, runner: Runner, *, patterns: int | None
) -> ScheduleResult:
    """Every row is validated before the first is solved. Equal rows are solved once."""
    file = draft(scenario)
    if (kind := file.data.get("kind", "facade")) != "facade":
        raise InputError(f'{file.source}: `schedule` is for facade panels, not for kind = "{kind}"')
    common = file.without_sweep()
    pieces = _pieces(panel_list)
    for panel in _telling_panels(list(pieces)):
        try:
            checked = panel_scenario(common, panel)
        except InputError as error:
            number = next(row.number for row in panel_list.rows if row.panel == panel)
            raise InputError(f"{error} (for {panel_list.path}, row {number})") from None
    if patterns is None:
        return ScheduleResult(common, panel_list, _solved(common, list(pieces), runner))

    from optimiser.studies.patterns import Patterns, refuse_unfit

    refuse_unfit(checked, most=patterns, panels=len(pieces))
    free = ScheduleResult(common, panel_list, _solved(common, list(pieces), runner))
    search = Patterns(common, free.solved, pieces, runner)
    steps = tuple(search.curve(patterns))
    solved = search.records(steps[:patterns][-1])
    return ScheduleResult(common, panel_list, solved, patterns, steps, free.totals.fixings)


def _telling_panels(panels: list[Panel]) -> list[Panel]:
    """If these make valid scenarios, all do: one for each way of filling the cells, and each column's extremes."""
    forms = {(*(cell is None for cell in panel), panel.area): panel for panel in reversed(panels)}
    telling = list(reversed(forms.values()))
    for place in range(Panel._fields.index("area")):
        if filled := [panel for panel in panels if panel[place] is not None]:
            telling += [extreme(filled, key=operator.itemgetter(place)) for extreme in (min, max)]
    return telling


def _solved(common: Draft, panels: list[Panel], runner: Runner) -> dict[Panel, Record]:
    return dict(zip(panels, panel_records(common, panels, runner), strict=True))


def _pieces(panel_list: PanelList) -> Counter[Panel]:
    pieces: Counter[Panel] = Counter()
    for row in panel_list.rows:
        pieces[row.panel] += row.count
    return pieces
