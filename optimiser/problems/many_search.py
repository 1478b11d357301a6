"""The winners of many panels by the tables, found together. Each is the one that full enumeration finds.

A grid is a number of columns, rows and profiles, and it leaves the two edge distances open. Three rules skip
what cannot win:

1. An edge distance that breaks a limit of its own direction is not covered with any in the other.
2. Fixings, profiles and cost follow from the grid. So each panel goes through its grids in the order of the
   first objective, and stops after the first that hold a passing design.
3. On four fixings some checks do not depend on the edge distances. If one of those fails, the grid does.
"""

import math
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from checks.arrays import TOLERANCE, Array, Real
from checks.assessment import within
from optimiser.problems.facade import FacadeProblem
from optimiser.problems.many import PANEL, ManyPanels
from optimiser.problems.panel import LINES
from optimiser.problems.pruning import covered_along
from optimiser.results import CheckResult
from optimiser.search.problem import BLOCK_SIZE, Point, Points

PROFILES = "substructure.profiles"
MOST_OPTIONS = 2**14
"""Of one panel's grids, or its options in one direction. With more, searching it alone is as quick."""
CHUNK = 2**15


def winners(problems: Sequence[FacadeProblem]) -> list[CheckResult | None]:
    """Each panel's best design. None leaves a panel to its own search: none passes, or the space is unfit."""
    many = ManyPanels(problems)
    search = _Search(many)
    points = search.winners() if search.applies else []
    found = {point[-1]: result for point, result in zip(points, many.results(points), strict=True)}
    if not all(result.passed for result in found.values()):
        raise RuntimeError("a panel's design failed its recheck; this is a fault in panelfix")
    return [found.get(panel) for panel in range(len(problems))]


class _Search:
    def __init__(self, many: ManyPanels) -> None:
        self.many = many
        self.lengths = {variable.name: len(variable.values) for variable in many.variables}
        self.edges = {axis: next(key for key in self.lengths if f"_{axis}" in key) for axis in "xy"}
        self.grid_keys = [key for key in (*LINES.values(), PROFILES) if key in self.lengths]
        columns, rows, edges_x, edges_y = (
            self.lengths[key] for key in (*LINES.values(), *self.edges.values())
        )
        columns *= self.lengths.get(PROFILES, 1)
        self.applies = (
            self.lengths.keys() == {*self.grid_keys, *self.edges.values(), PANEL}
            and max(columns * rows, columns * edges_x, rows * edges_y) <= MOST_OPTIONS
            and edges_x * edges_y <= BLOCK_SIZE
        )

    def winners(self) -> list[Point]:
        """Rule 2. `waiting` holds the first objective of each panel on each grid that is still to be tried."""
        grids = dict(
            zip(
                self.grid_keys,
                np.indices([self.lengths[key] for key in self.grid_keys]).reshape(len(self.grid_keys), -1),
                strict=True,
            )
        )
        design = self._design(grids | {PANEL: np.arange(self.lengths[PANEL])[:, None]})
        four = np.broadcast_to(design[LINES["x"]] * design[LINES["y"]] == 4, len(grids[LINES["x"]]))
        covered = {axis: self._covered(axis) for axis in "xy"}
        place = {
            "x": (four * 1, grids[LINES["x"]], grids.get(PROFILES, 0)),
            "y": (four * 1, grids[LINES["y"]], 0),
        }
        usable = covered["x"][:, *place["x"]].any(axis=-1) & covered["y"][:, *place["y"]].any(axis=-1)
        waiting = np.where(usable, self.many.counts(design).get(self.many.objectives[0], 0.0), math.inf)
        panel, grid = np.nonzero(usable & four)
        if len(panel):
            hopeless = self._fails_anyway({key: at[grid] for key, at in grids.items()} | {PANEL: panel})
            waiting[panel[hopeless], grid[hopeless]] = math.inf

        found = []
        while np.isfinite(waiting).any():
            panel, grid = np.nonzero(
                waiting - TOLERANCE <= np.fmin(waiting.min(axis=1, keepdims=True), 1e300)
            )
            waiting[panel, grid] = math.inf
            for kind in (four[grid], ~four[grid]):
                p, g = panel[kind], grid[kind]
                masks = [
                    covered[axis][p, *(np.broadcast_to(at, four.shape)[g] for at in place[axis])]
                    for axis in "xy"
                ]
                for chosen, in_x, in_y in _blocks(*masks):
                    positions = {key: at[g[chosen], None, None] for key, at in grids.items()}
                    positions |= {self.edges["x"]: in_x[:, :, None], self.edges["y"]: in_y[:, None, :]}
                    found.append(self._best(self._points(positions | {PANEL: p[chosen, None, None]})))
                    waiting[found[-1][-1].astype(np.intp)] = math.inf
        if not found:
            return []
        table = _firsts(np.hstack(found))
        return list(map(tuple, table[-len(self.lengths) :].T.astype(np.intp).tolist()))

    def _covered(self, axis: str) -> Array:
        """Rule 1, by panel, four fixings or more, lines, profiles and edge distance."""
        profiles = self.lengths.get(PROFILES, 1) if axis == "x" else 1
        shape = (self.lengths[PANEL], 2, self.lengths[LINES[axis]], profiles, self.lengths[self.edges[axis]])
        keys = (PANEL, "four", LINES[axis], PROFILES, self.edges[axis])
        positions = dict(zip(keys, np.indices(shape, sparse=True), strict=True))
        design, four = self._design(positions), positions["four"] == 1
        return np.broadcast_to(covered_along(self.many.of(design), design, axis, four=four), shape)

    def _fails_anyway(self, grids: dict[str, Array]) -> Array:
        """Rule 3. Given two edge distances, a check that does not depend on them is still one value."""
        both = np.array([0, -1])
        positions = {key: at[:, None] for key, at in grids.items()} | dict.fromkeys(self.edges.values(), both)
        fails = np.zeros((len(grids[PANEL]), 1), dtype=bool)
        for check in self.many.evaluate(self._points(positions)).checks.values():
            if np.shape(check)[-1:] != both.shape:
                fails |= ~within(check, self.many.max_utilisation)
        return fails[:, 0]

    def _best(self, points: Points) -> Array:
        """A column for each panel's best passing design: all that it ranks by, in order, and last its panel."""
        scores = self.many.evaluate(points)
        shape = np.broadcast_shapes(*map(np.shape, points))
        passing = np.equal(scores.violation, 0) & within(scores.utilisation, self.many.max_utilisation)
        # Within a grid the counts are equal, so the utilisation comes first.
        used = np.broadcast_to(np.where(passing, scores.utilisation, math.inf), shape)
        places = np.nonzero(passing & (used <= used.min(axis=(1, 2), keepdims=True) + TOLERANCE))

        def picked(arrays: Iterable[Real]) -> Array:
            return np.array([np.broadcast_to(array, shape)[places] for array in arrays], dtype=float)

        objectives = {**scores.objectives, "utilisation": scores.utilisation}
        return _firsts(
            np.vstack(
                [
                    picked(objectives[name] for name in self.many.objectives),
                    -np.sort(-picked(scores.checks.values()), axis=0),
                    picked([*scores.preferences, *points]),
                ]
            )
        )

    def _points(self, positions: dict[str, Array]) -> Points:
        return tuple(positions.get(key, np.array(0)) for key in self.lengths)

    def _design(self, positions: dict[str, Array]) -> dict[str, Array]:
        return self.many.design(self._points(positions))


def _blocks(in_x: Array, in_y: Array) -> Iterator[tuple[Array, Array, Array]]:
    """Rows of the two masks in groups of like size, with their true positions, filled up by repeating one."""
    count_x, count_y = in_x.sum(axis=1), in_y.sum(axis=1)
    order = np.lexsort((count_y, count_x // 12))
    while len(order):
        sizes = np.maximum.accumulate(count_x[order]) * np.maximum.accumulate(count_y[order])
        rows, order = np.split(order, [max(1, int(np.sum(sizes * np.arange(1, len(order) + 1) <= CHUNK)))])
        yield rows, _true_positions(in_x[rows]), _true_positions(in_y[rows])


def _true_positions(mask: Array) -> Array:
    positions = np.argsort(~mask, axis=1, kind="stable")[:, : mask.sum(axis=1).max()]
    return np.where(np.take_along_axis(mask, positions, axis=1), positions, positions[:, :1])


def _firsts(table: Array) -> Array:
    """For each panel, which the last line names, its first column by the lines above."""
    for line in range(len(table) - 1):
        panels = table[-1].astype(np.intp)
        lowest = np.full(panels.max(initial=0) + 1, math.inf)
        np.minimum.at(lowest, panels, table[line])
        table = table[:, table[line] <= lowest[panels] + TOLERANCE]
    return table[:, np.unique(table[-1], return_index=True)[1]]
