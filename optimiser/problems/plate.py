"""A facade panel by the plate model."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checks.arrays import Array, Mask, Real
from checks.assessment import Assessment, Limit, utilisation, violation, within
from checks.facade.inputs import Facade, Layout
from checks.facade.loads import panel_load
from checks.facade.reveal import assess_reveal
from checks.message import Message
from checks.plate.assess import assess
from checks.plate.beam import Spacing
from checks.plate.bounds import lower_bounds
from checks.plate.coverage import grid_limits
from checks.plate.mesh import Side
from checks.plate.model import Lines, model_of
from checks.plate.notes import plate_notes
from checks.plate.response import respond
from optimiser.problems.base import Design
from optimiser.problems.panel import LINES, PanelProblem
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.search.problem import Block, Point, Points, Scores, every_point
from optimiser.search.settings import Settings

SOLVE_EFFORT = 200_000
"""One solve takes about as long as this many evaluations of the tables."""
CANDIDATES_PER_BLOCK = 8
"""The exact engine looks at its front this often, to skip what can no longer join it."""
MOST_RECALLED = 4096


class PlateProblem(PanelProblem):
    """Each design needs a solve of its own, so `assess` takes one at a time, and `evaluate` avoids what it can."""

    method = "plate"
    costly = True

    def __init__(self, scenario: FacadeScenario, objective: str | None = None) -> None:
        super().__init__(scenario, objective)
        self._solved: dict[Point, Assessment] = {}
        self._lowest_utilisation = math.inf

    def spacing(self, design: Design, axis: str) -> Spacing:
        return Spacing(
            length_m=float(self.length_mm(axis)) / 1000,
            lines=design[LINES[axis]],
            overhang_m=self.edge_mm(design, axis) / 1000,
            end_span_ratio=design.get(f"layout.end_span_ratio_{axis}", 1.0),
        )

    def side(self, design: Design, axis: str) -> Side:
        return self.spacing(design, axis).side()

    def lines(self, design: Design) -> Lines:
        """The fixing lines of one design."""
        x, y = self.side(design, "x"), self.side(design, "y")
        return Lines(x=x, y=y, profiles=int(self.profiles(design)), angles=self.angles(design))

    def assess(self, design: Design) -> Assessment:
        single = {key: np.asarray(value).item() for key, value in design.items()}
        return assess(self.facade, self.lines(single))

    def results(self, points: Sequence[Point]) -> list[CheckResult]:
        return [result for point in points for result in PanelProblem.results(self, [point])]

    @np.errstate(all="ignore")
    def reveal(self, design: Design) -> Assessment:
        """The reveal's checks for any number of designs: they need no solve."""
        reveal, angles = self.facade.reveal, self.angles(design)
        return assess_reveal(self.facade, reveal, angles) if reveal and angles else Assessment({}, {}, [])

    @np.errstate(all="ignore")
    def limits(self, design: Design) -> Sequence[Limit]:
        return [*self.panel_limits(design), *self.reveal(design).limits]

    def panel_limits(self, design: Design) -> list[Limit]:
        x, y = self.spacing(design, "x"), self.spacing(design, "y")
        return grid_limits(self.facade, x=x, y=y, profiles=self.profiles(design))

    def panel_bounds(self, design: Design) -> dict[str, Real]:
        return lower_bounds(self.facade, x=self.spacing(design, "x"), y=self.spacing(design, "y"))

    @np.errstate(all="ignore")
    def bounds(self, points: Points) -> Scores:
        """Scores that no solve can better."""
        design = self.design(points)
        counts, reveal = self.counts(design), self.reveal(design)
        limits = [*self.panel_limits(design), *reveal.limits, *self.search_limits(counts)]
        checks = {**self.panel_bounds(design), **reveal.checks}
        return Scores(counts, checks, violation(limits), self.preferences(design))

    def evaluate(self, points: Points) -> Scores:
        """A candidate that can neither pass nor be the nearest miss keeps its bounds, and is not solved."""
        bounds, spread = self.bounds(points), np.broadcast_arrays(*points)

        def each(values: Real) -> Array:
            return np.full(spread[0].shape, values, dtype=float)

        checks = {name: each(values) for name, values in bounds.checks.items()}
        floors, violations = each(bounds.utilisation), each(bounds.violation)
        for place in np.ndindex(floors.shape):
            if violations[place] == 0 and self._could_matter(floors[place]):
                found = self.solved(tuple(int(positions[place]) for positions in spread))
                violations[place] = violation(found.limits)
                for name, value in found.checks.items():
                    checks[name][place] = value
        return Scores(bounds.objectives, checks, violations, bounds.preferences)

    def _could_matter(self, floor: Real) -> Mask:
        return within(floor, max(self.max_utilisation, self._lowest_utilisation))

    def solved(self, point: Point) -> Assessment:
        if point not in self._solved:
            if len(self._solved) >= MOST_RECALLED:
                self._solved.clear()
            self._solved[point] = self._solve(point)
        return self._solved[point]

    def _solve(self, point: Point) -> Assessment:
        design = self.design(point)
        found = self.assess(design)
        if found.checks and not violation(self.search_limits(self.counts(design))):
            self._lowest_utilisation = min(self._lowest_utilisation, float(utilisation(found.checks)))
        return found

    def guesses(self, settings: Settings) -> Sequence[Point]:
        from optimiser.problems.plate_search import LocalSearch

        search = LocalSearch(self, settings)
        search.run()
        return list(search.solved)

    def exact_effort(self) -> float:
        return self.size * SOLVE_EFFORT

    def blocks(self) -> Iterator[Block]:
        """The covered candidates in the order of their bounds, a few at a time."""
        for points in every_point([len(variable.values) for variable in self.variables]):
            flat = tuple(positions.ravel() for positions in np.broadcast_arrays(*points))
            bounds = self.bounds(flat)
            floors = {
                name: np.broadcast_to(values, flat[0].shape)
                for name, values in {**bounds.objectives, "utilisation": bounds.utilisation}.items()
            }
            order = np.lexsort([floors[name] for name in ("utilisation", *reversed(self.objectives))])
            order = order[np.broadcast_to(np.equal(bounds.violation, 0), order.shape)[order]]
            for start in range(0, len(order), CANDIDATES_PER_BLOCK):
                rows = order[start : start + CANDIDATES_PER_BLOCK]
                floor = {name: float(values[rows].min()) for name, values in floors.items()}
                if self._could_matter(floor["utilisation"]):
                    yield Block(tuple(positions[rows] for positions in flat), floor)

    def describe(self, design: Design, result: CheckResult) -> CheckResult:
        result, lines = super().describe(design, result), self.lines(design)
        solved = {} if result.status == "not_covered" else reactions(self.facade, lines)
        return replace(result, values={**result.values, **geometry(lines), **solved})

    def method_notes(self, layout: Layout, result: CheckResult) -> Iterator[Message]:  # noqa: ARG002
        if result.status != "not_covered":
            yield from plate_notes(self.facade, self.lines(result.design))


def reactions(facade: Facade, lines: Lines) -> dict[str, list[float]]:
    """Of the intact panel under the design load, without f_E, row by row from the lower left."""
    shares_m2 = respond(model_of(facade, lines)).reactions_m2
    return {"reactions_kn": (panel_load(facade).design_kpa * shares_m2).ravel().tolist()}


def geometry(lines: Lines) -> dict[str, float | list[float]]:
    """The fixing lines from the lower left corner, with the least edge distance and the widest spacing."""
    values: dict[str, float | list[float]] = {}
    for axis, side in (("x", lines.x), ("y", lines.y)):
        values[f"{axis}_mm"] = [round(1000 * line, 9) for line in side.lines_m]
        values[f"edge_{axis}_mm"] = round(1000 * min(side.overhangs_m), 9)
        values[f"spacing_{axis}_mm"] = round(1000 * max(side.spans_m), 9)
    return values
