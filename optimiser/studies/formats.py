"""`formats`: a manufacturer's tables over the formats, thicknesses and winds of a facade's `[sweep]`."""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Self

from optimiser.errors import InputError
from optimiser.scenario.facade import UNEQUAL_KEYS, FacadeScenario
from optimiser.scenario.load import Draft, Source
from optimiser.studies.formats_panel import GRID_KEYS, SUCTION, PanelFormat, Row
from optimiser.studies.runner import Runner
from optimiser.studies.sweep_cases import Case, Cases, as_cell, case_text, product

if TYPE_CHECKING:
    import pandas as pd

MOST_WIND_STEPS = 100
MOST_LAYOUTS_PER_GRID = {"tables": 100_000, "plate": 100}

_PANEL_KEYS = {f"panel.{name}": name for name in ("thickness_mm", "width_mm", "height_mm")}
_LAYOUT = ("columns", "rows", "spacing_x_mm", "spacing_y_mm", "edge_x_mm", "edge_y_mm")
_METHODS = {
    "tables": "By the tables of Merkblatt 17-1 alone",
    "verified": "By the tables of Merkblatt 17-1, each cell verified in the plate model",
    "plate": "By the plate model alone",
}


@dataclass(frozen=True)
class FormatsResult:
    load_spans: "pd.DataFrame"
    """For each format and wind step: the fewest fixings, at their largest spacings."""
    capacities: "pd.DataFrame"
    """For each format and fixing grid: the highest characteristic suction."""
    largest: "pd.DataFrame"
    """For each thickness, wind step and number of fixings: the largest of the formats."""
    notes: tuple[str, ...]
    """What must be printed with the tables."""


def formats(scenario: Source, *, jobs: int | None = None, scheduler: str | None = None) -> FormatsResult:
    """The load-span table, capacities and largest formats of a product range. Raises `InputError`.

    Args:
        jobs: the number of local processes. By default a short run uses none, and a long run every core.
        scheduler: the address of a Dask scheduler to work on instead.
    """
    import pandas as pd

    products = ProductRange.read(scenario)
    with Runner(jobs=jobs, scheduler=scheduler) as runner:
        tables = products.tables(runner)
    frames = {name: pd.DataFrame(rows, columns=products.columns[name]) for name, rows in tables.items()}
    return FormatsResult(**frames, notes=products.notes)


@dataclass(frozen=True)
class ProductRange:
    common: Draft
    """The scenario, bound to one method."""
    variants: Mapping[str, Sequence[Any]]
    """The values of the thickness, and of each swept key that is neither a side nor the suction."""
    widths_mm: Sequence[float]
    heights_mm: Sequence[float]
    winds_kpa: Sequence[float]
    first: FacadeScenario

    @classmethod
    def read(cls, source: Source) -> Self:
        cases = Cases.read(source)
        first = _facade(cases.common, next(iter(cases)))
        if mixed := {"method", "verify"} & cases.axes.keys():
            raise InputError(
                f"{first.source}: [sweep]: a table keeps to one method, so {min(mixed)} cannot vary"
            )
        common = cases.common
        if first.method == "auto":
            common = Draft({**common.data, "method": "tables", "verify": True}, common.source)

        def steps(key: str, stated: Any) -> list[Any]:
            return sorted(set(cases.axes.get(key, [stated])))

        thicknesses, widths, heights = (
            steps(key, getattr(first.panel, name)) for key, name in _PANEL_KEYS.items()
        )
        winds = steps(SUCTION, first.wind.suction_kpa)
        if len(winds) > MOST_WIND_STEPS:
            raise InputError(
                f"{first.source}: [sweep]: {SUCTION} has {len(winds):,} steps, more than the limit of "
                f"{MOST_WIND_STEPS} for a load-span table"
            )
        variants = {key: values for key, values in cases.axes.items() if key not in (*_PANEL_KEYS, SUCTION)}
        variants["panel.thickness_mm"] = thicknesses
        return cls(common, variants, widths, heights, winds, _facade(common, next(iter(cases))))

    @property
    def variant_columns(self) -> list[str]:
        return [_PANEL_KEYS.get(key, key) for key in self.variants]

    @property
    def variant_count(self) -> int:
        return math.prod(map(len, self.variants.values()))

    @property
    def columns(self) -> dict[str, list[str]]:
        """Of each table, by its name."""
        variant, size = self.variant_columns, ["width_mm", "height_mm"]
        reveal = [key for key in self.first.choices() if key.startswith("reveal.") and key not in variant]
        verdict = ["utilisation", "governing", *["plate_utilisation"] * self._verified, "method"]
        design = [*_LAYOUT, "fixings", "fixings_per_m2", "profiles", *reveal, *verdict]
        return {
            "load_spans": [*variant, *size, "suction_kpa", "status", *design],
            "capacities": [*variant, *size, "suction_kpa", *design],
            "largest": [*variant, "suction_kpa", "max_fixings", *size, "area_m2", *design],
        }

    @property
    def notes(self) -> tuple[str, ...]:
        first = self.first
        pressure = "as stated" if first.wind.pressure_kpa is not None else "taken to be as high"
        rules = "the rules of each row" if "rules" in self.variants else f"the {first.rules} rules"
        rigid = ["The profiles are assumed rigid."] * (first.substructure.span_mm is None)
        return (
            f"{_METHODS['verified' if self._verified else first.method]}, under {rules}.",
            f"Suctions are characteristic values. The wind pressure is {pressure}.",
            "Capacities and spacings are rounded down, and every cell is checked again as it is printed.",
            "A cell holds for its format, grid and edge distances, with the fixings spaced equally. Do not "
            "interpolate between formats: a smaller panel or a closer spacing can fail or not be covered.",
            *rigid,
            "Profiles, rails, brackets and wall anchors are not checked.",
        )

    @property
    def _verified(self) -> bool:
        return self.first.verify and self.first.method == "tables"

    def tables(self, runner: Runner) -> dict[str, list[Row]]:
        tables: dict[str, list[Row]] = {name: [] for name in self.columns}
        for name, row in self._rows(runner):
            tables[name].append(row)
        return tables

    def _rows(self, runner: Runner) -> Iterator[tuple[str, Row]]:
        """Each row with the name of its table: format by format, and after each variant its largest formats."""
        axes = {**self.variants, "panel.width_mm": self.widths_mm, "panel.height_mm": self.heights_mm}
        sizes = len(self.widths_mm) * len(self.heights_mm)
        solved = runner.map(
            partial(_solve, self.common, self.winds_kpa),
            product(axes),
            total=self.variant_count * sizes,
            identity=["formats", repr(self.common), self.winds_kpa],
        )
        for _ in range(self.variant_count):
            largest: dict[tuple[float, int], Row] = {}
            for tables in itertools.islice(solved, sizes):
                yield from ((name, row) for name, rows in tables.items() for row in rows)
                for row in tables["load_spans"]:
                    if row["status"] == "pass":
                        key = row["suction_kpa"], row["fixings"]
                        largest[key] = _largest([largest.get(key, row), row])
            yield from (("largest", row) for row in _largest_formats(largest))


def _solve(common: Draft, winds_kpa: Sequence[float], case: Case) -> dict[str, list[Row]]:
    try:
        panel = PanelFormat(_facade(common, case | {SUCTION: winds_kpa[0]}))
    except InputError as error:
        raise InputError(f"{error} (in the case {case_text(case)})") from None
    named = {_PANEL_KEYS.get(key, key): as_cell(value) for key, value in case.items()}
    load_spans = []
    for suction_kpa in winds_kpa:
        row = panel.load_span(suction_kpa)
        status = "pass" if row else "infeasible"
        load_spans.append(named | {"suction_kpa": suction_kpa, "status": status} | (row or {}))
    return {"load_spans": load_spans, "capacities": [named | row for row in panel.capacities()]}


def _largest_formats(by_fixings: Mapping[tuple[float, int], Row]) -> Iterator[Row]:
    """From the largest format that needs exactly so many fixings at a wind, the largest that needs no more."""
    counts = sorted({fixings for _, fixings in by_fixings})
    for suction_kpa in sorted({wind for wind, _ in by_fixings}):
        best: list[Row] = []
        for count in counts:
            if row := by_fixings.get((suction_kpa, count)):
                best = [_largest([*best, row])]
            for row in best:
                cells = {name: cell for name, cell in row.items() if name != "status"}
                yield cells | {"max_fixings": count, "area_m2": _area_m2(row)}


def _largest(rows: Iterable[Row]) -> Row:
    return max(rows, key=lambda row: (_area_m2(row), -row["fixings"], -row["utilisation"]))


def _area_m2(row: Row) -> float:
    return row["width_mm"] * row["height_mm"] / 1e6


def _facade(common: Draft, case: Case) -> FacadeScenario:
    """The scenario of a case, if it is one that a load-span table can describe."""
    scenario = common.with_values(case)
    if not isinstance(scenario, FacadeScenario):
        fault = f'`formats` is for facade panels, not for kind = "{scenario.kind}"; `sweep` serves every kind'
    elif scenario.wind.site is not None:
        fault = f"a load-span table holds for any site: replace [wind.site] by steps of {SUCTION} in [sweep]"
    elif unequal := scenario.layout.model_fields_set & UNEQUAL_KEYS:
        fault = f"a load-span table is for equal spacings, so it cannot take layout.{min(unequal)}"
    else:
        method = "plate" if scenario.method == "plate" else "tables"
        varied = {
            key: len(stated.values) for key, stated in scenario.choices().items() if key not in GRID_KEYS
        }
        if math.prod(varied.values()) <= MOST_LAYOUTS_PER_GRID[method]:
            return scenario
        fault = (
            f"each grid has {math.prod(varied.values()):,} layouts, more than the limit of "
            f'{MOST_LAYOUTS_PER_GRID[method]:,} for `formats` with method = "{scenario.method}"; '
            f"give {max(varied, key=varied.__getitem__)} fewer values"
        )
    raise InputError(f"{scenario.source}: {fault}")
