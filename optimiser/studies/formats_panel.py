"""One panel format: the suction that each fixing grid carries, and the coarsest grid for a given suction.

More wind never helps a layout, so the wind can be bracketed. Nothing is assumed of sizes or grids.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from checks.arrays import TOLERANCE, Array, Real
from checks.assessment import within
from checks.facade.beam import Strip
from optimiser.problems.base import Design
from optimiser.problems.panel import LINES, PanelProblem
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.studies.optimise import check
from optimiser.studies.solve import problem_of

SUCTION = "wind.suction_kpa"
GRID_KEYS = (*LINES.values(), "reveal.angles")
"""The design values that settle the number of fixings."""
STEPS_PER_KPA = 100
MOST_STEPS = 60 * STEPS_PER_KPA
"""The highest suction that a scenario may state."""
MOST_GUESSES = 8
WIDEST_TRIED = 3
"""Where so many of a grid's widest layouts fail their recheck, its strongest takes their place."""

_SIDES = {"x": "panel.width_mm", "y": "panel.height_mm"}

Row: TypeAlias = dict[str, Any]


@dataclass(frozen=True)
class Grid:
    positions: Mapping[str, int]
    """Of each of `GRID_KEYS` that the scenario has."""
    strongest: Design
    steps: int
    """The highest suction that the search found, in hundredths of a kPa and before the recheck."""
    fixings: int


class PanelFormat:
    def __init__(self, scenario: FacadeScenario) -> None:
        self._scenario = scenario
        self._problem = panel_problem(scenario)
        found = filter(None, map(self._grid, self._grid_positions()))
        self._grids = sorted(found, key=lambda grid: grid.fixings)

    def capacities(self) -> Iterator[Row]:
        """For each grid that carries any wind: the highest suction, rounded down, and its layout."""
        return filter(None, map(self._capacity, self._grids))

    def load_span(self, suction_kpa: float) -> Row | None:
        """Of the layouts with the fewest fixings, the one with the largest field between them."""
        able = (grid for grid in self._grids if suction_kpa * STEPS_PER_KPA < grid.steps + 1)
        for _, group in itertools.groupby(able, key=lambda grid: grid.fixings):
            if rows := [row for grid in group if (row := self._widest(grid, suction_kpa))]:
                return max(
                    rows, key=lambda row: (row["spacing_x_mm"] * row["spacing_y_mm"], -row["utilisation"])
                )
        return None

    def _grid_positions(self) -> list[dict[str, int]]:
        """Every grid that may be covered."""
        names = [variable.name for variable in self._problem.variables]
        keys = [key for key in GRID_KEYS if key in names]
        found: set[tuple[int, ...]] = set()
        for block in self._problem.blocks():
            axes = (np.unique(block.points[names.index(key)]).tolist() for key in keys)
            found.update(itertools.product(*axes))
        return [dict(zip(keys, positions, strict=True)) for positions in sorted(found)]

    def _layouts(self, positions: Mapping[str, int]) -> Array:
        """Every layout of a grid, one in each column, as positions."""
        axes = [
            [positions[variable.name]] if variable.name in positions else range(len(variable.values))
            for variable in self._problem.variables
        ]
        return np.reshape(np.meshgrid(*axes, indexing="ij"), (len(axes), -1))

    def _utilisations(self, layouts: Array, suction_kpa: float) -> Array:
        """As shares of `search.max_utilisation`; infinite where a layout is not covered."""
        problem = panel_problem(self._scenario.with_values({SUCTION: suction_kpa}))
        scores = problem.evaluate(tuple(layouts))
        shares = np.where(scores.violation, math.inf, scores.utilisation / problem.max_utilisation)
        return np.broadcast_to(shares, layouts.shape[1])

    def _grid(self, positions: Mapping[str, int]) -> Grid | None:
        layouts = self._layouts(positions)

        def lowest_utilisation(steps: int) -> float:
            nonlocal layouts
            shares = self._utilisations(layouts, steps / STEPS_PER_KPA)
            if passing := np.count_nonzero(within(shares)):
                # What fails here fails at every higher suction, and only higher ones follow.
                layouts = layouts[:, np.argsort(shares, kind="stable")[:passing]]
            return float(shares.min())

        steps = highest_passing(lowest_utilisation, start=STEPS_PER_KPA, most=MOST_STEPS)
        if not steps:
            return None
        strongest = self._problem.design(tuple(layouts[:, 0]))
        return Grid(positions, strongest, steps, int(self._problem.counts(strongest)["fixings"]))

    def _capacity(self, grid: Grid) -> Row | None:
        printed, results = self._printed(grid.strongest), {}

        def rechecked(steps: int) -> float:
            results[steps], share = self._recheck(printed, steps / STEPS_PER_KPA)
            return share

        steps = highest_passing(rechecked, start=grid.steps, most=grid.steps)
        return self._row(printed, results[steps], steps / STEPS_PER_KPA) if steps else None

    def _widest(self, grid: Grid, suction_kpa: float) -> Row | None:
        layouts = self._layouts(grid.positions)
        shares = self._utilisations(layouts, suction_kpa)
        every = self._problem.design(tuple(layouts))
        field = np.round(self._spacing_mm(every, "x") * self._spacing_mm(every, "y"), 6)
        order = np.lexsort((shares, -np.broadcast_to(field, shares.shape)))
        widest = [
            self._problem.design(tuple(layouts[:, n])) for n in order[within(shares[order])][:WIDEST_TRIED]
        ]
        for design in widest if grid.strongest in widest or not widest else [*widest, grid.strongest]:
            printed = self._printed(design)
            result, share = self._recheck(printed, suction_kpa)
            if within(share):
                return self._row(printed, result, suction_kpa)
        return None

    def _printed(self, design: Design) -> dict[str, Any]:
        """The design with edge distances in place of overhang ratios, rounded down to whole millimetres."""
        printed = {key: np.asarray(value).item() for key, value in design.items()}
        for axis in LINES:
            if (ratio := f"layout.overhang_ratio_{axis}") in design:
                printed |= {ratio: None, f"layout.edge_{axis}_mm": _down(self._problem.edge_mm(design, axis))}
        return printed

    def _spacing_mm(self, design: Design, axis: str) -> Real:
        length_mm, edge_mm = self._problem.length_mm(axis), self._problem.edge_mm(design, axis)
        return 1000 * Strip.across(length_mm=length_mm, lines=design[LINES[axis]], edge_mm=edge_mm).span_m

    def _recheck(self, printed: Design, suction_kpa: float) -> tuple[CheckResult, float]:
        """The verdict of `check`, and the highest utilisation as a share of `search.max_utilisation`.

        Spacings are printed rounded down, so the slightly smaller panel that they add up to must pass too.
        """
        values = {**printed, SUCTION: suction_kpa}
        results = [check(self._scenario.with_values(values))]
        smaller = {
            side: 2 * printed[f"layout.edge_{axis}_mm"] + (printed[LINES[axis]] - 1) * _down(spacing_mm)
            for axis, side in _SIDES.items()
            if (spacing_mm := self._spacing_mm(printed, axis)) > _down(spacing_mm) + TOLERANCE
        }
        if smaller and results[0].passed:
            results.append(check(self._scenario.with_values(values | smaller)))
        return results[0], max(map(_highest_utilisation, results)) / self._problem.max_utilisation

    def _row(self, printed: Design, result: CheckResult, suction_kpa: float) -> Row:
        area_m2 = self._scenario.panel.width_mm * self._scenario.panel.height_mm / 1e6
        row = {"suction_kpa": suction_kpa, "columns": printed[LINES["x"]], "rows": printed[LINES["y"]]}
        row |= {f"spacing_{axis}_mm": _down(self._spacing_mm(printed, axis)) for axis in LINES}
        row |= {f"edge_{axis}_mm": printed[f"layout.edge_{axis}_mm"] for axis in LINES}
        row |= {
            "fixings": result.fixings,
            "fixings_per_m2": result.fixings / area_m2,
            "profiles": result.profiles,
        }
        row |= {key: value for key, value in result.design.items() if key.startswith("reveal.")}
        row |= {"utilisation": result.utilisation, "governing": result.governing}
        if result.plate is not None:
            row["plate_utilisation"] = result.plate.utilisation
        return row | {"method": result.method}


def panel_problem(scenario: FacadeScenario) -> PanelProblem:
    problem = problem_of(scenario, method=scenario.method)
    assert isinstance(problem, PanelProblem)
    return problem


def highest_passing(utilisation_at: Callable[[int], float], *, start: int, most: int) -> int:
    """The highest whole load from 1 to `most` that passes, or 0, for a utilisation that never falls with it.

    Most checks are proportional to the wind, so the rule of three finds it in a few calls; else bisection does.
    """
    passes, fails, load = 0, most + 1, start
    for guesses in itertools.count():
        utilisation = utilisation_at(load)
        passes, fails = (load, fails) if within(utilisation) else (passes, load)
        if fails - passes == 1 or math.isinf(utilisation):
            break
        guess = load / max(utilisation, TOLERANCE) if guesses < MOST_GUESSES else (passes + fails) / 2
        load = min(max(int(guess), passes + 1), fails - 1)
    return passes


def _highest_utilisation(result: CheckResult) -> float:
    if result.utilisation is None:
        return math.inf
    highest = max(result.utilisation, result.plate.utilisation if result.plate else 0.0)
    return highest if result.passed == within(highest) else math.inf


def _down(length_mm: Real) -> int:
    return math.floor(length_mm + TOLERANCE)
