"""A sweep as a table and as charts. Its rows wait on disk, so that memory does not grow with them."""

import itertools
import json
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import IO, Any

from optimiser.output import charts
from optimiser.output.page import write_page
from optimiser.output.sheets import Sheet, column, write_sheets
from optimiser.output.terminal import print_table
from optimiser.studies.sweep import in_order
from optimiser.studies.sweep_cases import Cases, as_cell, product

MEASURES = ("fixings", "utilisation", "cost", "capacity_kn")
_ON_SCREEN = ("status", *MEASURES, "governing", "method_used")


class SweepTable:
    """The columns are known only after the last row, since a case may have figures that others lack."""

    def __init__(self, cases: Cases, spool: IO[str]) -> None:
        self.cases, self._spool = cases, spool
        self._names: dict[str, None] = {}
        self.passing = 0

    def add(self, row: Mapping[str, Any]) -> None:
        self._names |= dict.fromkeys(row)
        self.passing += row["status"] == "pass"
        self._spool.write(json.dumps(row) + "\n")

    def rows(self) -> Iterator[dict[str, Any]]:
        self._spool.seek(0)
        return map(json.loads, self._spool)

    def write(self, path: Path, dialect: str) -> None:
        names = in_order(self._names, self.cases)
        cells = ([row.get(name) for name in names] for row in self.rows())
        write_sheets(path, [Sheet("Sweep", list(map(column, names)), cells)], dialect)

    def show(self) -> None:
        layout = [name for name in self._names if name.startswith("layout.")]
        names = list(dict.fromkeys([*self.cases.axes, *(n for n in _ON_SCREEN if n in self._names), *layout]))
        print_table(names, ([row.get(name) for name in names] for row in self.rows()), total=len(self.cases))

    def plot(self, path: Path) -> None:
        """A line for one swept key, a heat map for two, and beyond that one for each case of the others."""
        axes = self.cases.axes
        *outer, last = ((key, list(map(as_cell, values))) for key, values in axes.items())
        figures = []
        for measure in (name for name in MEASURES if name in self._names):
            # A wall's capacity holds whether or not it carries the stated load.
            values = iter(
                [
                    row.get(measure)
                    if row["status"] == "pass" or (measure, row.get("verdict")) == ("capacity_kn", "fail")
                    else None
                    for row in self.rows()
                ]
            )
            if not outer:
                figures.append(charts.line_chart(measure, *last, list(values)))
                continue
            facets = [
                charts.Facet(
                    charts.case_title(case),
                    [list(itertools.islice(values, len(last[1]))) for _ in outer[-1][1]],
                )
                for case in product(dict(outer[:-1]))
            ]
            figures.append(charts.heat_maps(measure, last, outer[-1], facets))
        title = self.cases.common.data.get("title") or Path(self.cases.common.source).name
        write_page(path, title=str(title), figures=figures, intro=[self.summary()])

    def summary(self) -> str:
        return f"{self.passing:,} of {len(self.cases):,} cases have a passing design."


def refuse_oversize_plot(cases: Cases) -> None:
    charts.refuse_oversize(facets=math.prod(map(len, list(cases.axes.values())[:-2])), cells=len(cases))
