"""The layouts that the exact engine must see, by three rules that lose no winner and no nearest miss.

1. Most limits concern one direction alone. A choice of columns, edge distance and profiles that breaks one is
   not covered with any rows, and likewise the other way round.
2. An angle's sizes and torque, and a stated end distance, enter the reveal's checks and nothing else. Designs
   rank by their sorted checks, and that order survives adding the same further checks to both. So for each
   number of angles only the best angle matters.
3. Fixings, profiles and cost follow from the counts, so a block's lowest are known before its checks.
"""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np

from checks.arrays import TOLERANCE, Array
from checks.assessment import violation
from checks.facade import coverage
from checks.facade.beam import Strip
from checks.facade.reveal import assess_reveal
from optimiser.problems.base import Design
from optimiser.problems.panel import LINES, PanelProblem
from optimiser.search.problem import BLOCK_SIZE, Block, every_point

MOST_OPTIONS = 2**22
"""The options of one direction, or of the angle, are held in memory. With more, nothing is pruned."""

Options: TypeAlias = dict[str, Array]
"""For some variables, by name, equally long arrays of positions."""


class Pruning:
    def __init__(self, problem: PanelProblem) -> None:
        self.problem = problem
        self.values = {variable.name: variable.values for variable in problem.variables}
        self.keys = {
            "x": [key for key in self.values if key == LINES["x"] or "_x" in key or key.endswith("profiles")],
            "y": [key for key in self.values if key == LINES["y"] or "_y" in key],
            "angle": [key for key in self.values if key.startswith("reveal.") and key != "reveal.angles"],
        }
        self.angle_counts = len(self.values.get("reveal.angles", [0]))
        self.applies = all(self._product(keys) <= MOST_OPTIONS for keys in self.keys.values())

    def effort(self) -> float:
        layouts = sum(_length(x) * _length(y) for x, y in self._pairs)
        ends = sum(_length(self._along(x, y)) for x, y in self._pairs) if self._end_follows_edge else 1
        return self.angle_counts * (layouts + ends * (self._product(self.keys["angle"]) - 1))

    def blocks(self) -> Iterator[Block]:
        """Each has the axes: options in x, options in y, number of angles."""
        for x, y in self._pairs:
            angles = self._best_angles(self._along(x, y)) if self.keys["angle"] else {}
            for in_x, in_y, counts in every_point([_length(x), _length(y), self.angle_counts]):
                positions = {key: found[in_x] for key, found in x.items()}
                positions |= {key: found[in_y] for key, found in y.items()}
                along = (in_x if self.problem.reveal_axis == "x" else in_y) if self._end_follows_edge else 0
                positions |= {key: found[along, counts] for key, found in angles.items()}
                positions["reveal.angles"] = counts
                # Counts grow with every position, so the first of each gives their floor.
                lowest = self._design({key: found.min() for key, found in positions.items()})
                floor = {name: float(count) for name, count in self.problem.counts(lowest).items()}
                yield Block(tuple(positions[key] for key in self.values), floor)

    @cached_property
    def _pairs(self) -> list[tuple[Options, Options]]:
        """Options in x and in y whose products hold every covered layout, in rising order of columns."""
        (four_x, grid_x), (four_y, grid_y) = self._covered("x"), self._covered("y")
        two_columns = self._lines(grid_x, "x") == 2
        pairs = [
            (four_x, four_y),
            (_taken(grid_x, two_columns), _taken(grid_y, self._lines(grid_y, "y") > 2)),
            (_taken(grid_x, ~two_columns), grid_y),
        ]
        return [(x, y) for x, y in pairs if _length(x) and _length(y)]

    def _covered(self, axis: str) -> tuple[Options, Options]:
        """The options that the tables cover with four fixings, and those with more."""
        options = self._every(self.keys[axis])
        design = self._design(options)
        with_four, with_more = covered_along(self.problem, design, axis, four=np.array([[True], [False]]))
        return _taken(options, with_four & (design[LINES[axis]] == 2)), _taken(options, with_more)

    @np.errstate(all="ignore")
    def _best_angles(self, along: Options) -> Options:
        """Rule 2: the best angle, by option along the reveal and by number of angles."""
        facade, options = self.problem.facade, self._every(self.keys["angle"])
        assert facade.reveal is not None
        # Many options along the reveal share one end distance.
        ends_mm = np.ravel(self.problem.edge_mm(self._design(along), self.problem.reveal_axis))
        ends_mm, back = np.unique(ends_mm if self._end_follows_edge else ends_mm[:1], return_inverse=True)
        best = np.empty((len(ends_mm), self.angle_counts), dtype=np.intp)
        for ends, counts in every_point(best.shape, max(1, BLOCK_SIZE // _length(options))):
            design = {"reveal.end_distance_mm": ends_mm[ends[..., None]]}
            angles = self.problem.angles(
                design | self._design(options | {"reveal.angles": counts[..., None]})
            )
            assert angles is not None
            found = assess_reveal(facade, facade.reveal, angles)
            uncovered = np.where(violation(found.limits), math.inf, 0.0)
            best[ends, counts] = _first_by_checks([check + uncovered for check in found.checks.values()])
        return {key: found[best[back]] for key, found in options.items()}

    @property
    def _end_follows_edge(self) -> bool:
        return "reveal.end_distance_mm" not in self.values

    def _along(self, x: Options, y: Options) -> Options:
        return x if self.problem.reveal_axis == "x" else y

    def _product(self, keys: Sequence[str]) -> int:
        return math.prod(len(self.values[key]) for key in keys)

    def _every(self, keys: Sequence[str]) -> Options:
        axes = np.indices([len(self.values[key]) for key in keys])
        return {key: axis.ravel() for key, axis in zip(keys, axes, strict=True)}

    def _design(self, positions: Mapping[str, Array]) -> dict[str, Array]:
        return {key: self.values[key][found] for key, found in positions.items() if key in self.values}

    def _lines(self, options: Options, axis: str) -> Array:
        return self.values[LINES[axis]][options[LINES[axis]]]


@np.errstate(all="ignore")
def covered_along(problem: PanelProblem, design: Design, axis: str, *, four: Array) -> Array:
    """Rule 1: whether the designs keep every limit that concerns this direction alone."""
    strip = Strip.across(
        length_mm=problem.length_mm(axis), lines=design[LINES[axis]], edge_mm=problem.edge_mm(design, axis)
    )
    limits = coverage.strip_limits(problem.facade, axis, strip, four=four)
    if axis == "x":
        limits += coverage.substructure_limits(
            problem.facade, strip, profiles=problem.profiles(design), four=four
        )
    return np.equal(violation(limits), 0)


def _length(options: Options) -> int:
    return len(next(iter(options.values())))


def _taken(options: Options, mask: Array) -> Options:
    return {key: positions[mask] for key, positions in options.items()}


def _first_by_checks(checks: Sequence[Array]) -> Array:
    """Along the last axis, the first with the lowest highest check, then the lowest second, and so on."""
    ranked = [np.fmin(check, math.inf) for check in np.broadcast_arrays(*checks)]
    for high, low in itertools.combinations(range(len(ranked)), 2):
        ranked[high], ranked[low] = (
            np.maximum(ranked[high], ranked[low]),
            np.minimum(ranked[high], ranked[low]),
        )
    tied = np.ones(ranked[0].shape, dtype=bool)
    for check in ranked:
        tied &= check <= np.where(tied, check, math.inf).min(axis=-1, keepdims=True) + TOLERANCE
    return tied.argmax(axis=-1)
