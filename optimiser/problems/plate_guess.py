"""The best design of each grid by the plate model's estimate, found without a solve.

A family is a choice of the counts: columns, rows, profiles and angles. Its designs differ in their sizes alone,
so they share every objective but the utilisation.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from checks.arrays import Array, Real
from checks.assessment import utilisation, violation
from checks.plate.bounds import known_figures
from checks.plate.coverage import grid_limits
from checks.plate.estimate import guessed_checks, guessed_figures
from optimiser.problems.panel import LINES
from optimiser.problems.plate import PlateProblem
from optimiser.search.problem import BLOCK_SIZE, Point, Points

COUNTS = (*LINES.values(), "substructure.profiles", "reveal.angles")
SAMPLES_PER_STEP = 4096
"""About as many estimates as take no longer than a single one, since calling NumPy is most of the work."""
SHUT_OUT = 1e9

Factors: TypeAlias = Mapping[str, float]
"""For each guessed figure, the solved model's value over the guess at some design nearby."""


class Guess(NamedTuple):
    known: dict[str, Real]
    guessed: dict[str, Real]
    reveal_checks: Mapping[str, Real]
    violation: Real


class Guesser:
    def __init__(self, problem: PlateProblem) -> None:
        self.problem = problem
        self.lengths = [len(variable.values) for variable in problem.variables]
        sizes = {
            number: variable.name.startswith("reveal.")
            for number, variable in enumerate(problem.variables)
            if variable.name not in COUNTS and len(variable.values) > 1
        }
        self.of_angle = [number for number, in_reveal in sizes.items() if in_reveal]
        self.of_layout = [number for number, in_reveal in sizes.items() if not in_reveal]

    @np.errstate(all="ignore")
    def guess(self, points: Points | Point) -> Guess:
        problem, facade, design = self.problem, self.problem.facade, self.problem.design(points)
        x, y, reveal = problem.spacing(design, "x"), problem.spacing(design, "y"), problem.reveal(design)
        limits = grid_limits(facade, x=x, y=y, profiles=problem.profiles(design))
        limits += [*reveal.limits, *problem.search_limits(problem.counts(design))]
        known, guessed = known_figures(facade, x=x, y=y), guessed_figures(facade, x=x, y=y)
        return Guess(known, guessed, reveal.checks, violation(limits))

    @np.errstate(all="ignore")
    def checks(self, guess: Guess, factors: Factors) -> dict[str, Real]:
        corrected = {name: figure * factors.get(name, 1.0) for name, figure in guess.guessed.items()}
        return {**guessed_checks(self.problem.facade, guess.known | corrected), **guess.reveal_checks}

    def families(self) -> Array:
        """The best design of every family: a row of positions for each."""
        counts = [1 if n in self.of_angle + self.of_layout else size for n, size in enumerate(self.lengths)]
        starts = np.indices(counts).reshape(len(counts), -1).T
        pieces = np.array_split(starts, math.ceil(len(starts) / (BLOCK_SIZE / 128)))
        return np.concatenate([self.best(piece, {})[0] for piece in pieces])

    def best(self, starts: Array, factors: Factors, without: Collection[Point] = ()) -> tuple[Array, Array]:
        """The best design in the family of each row, and its utilisation. That of one shut out is huge."""
        if self.of_angle:
            starts, _ = self._zoom(starts, self.of_angle, factors, ())
        return self._zoom(starts, self.of_layout, factors, without)

    def _zoom(
        self, centres: Array, free: Sequence[int], factors: Factors, without: Collection[Point]
    ) -> tuple[Array, Array]:
        """Sample the whole range of the free variables, then ever more closely around the best sample."""
        affordable = math.floor((SAMPLES_PER_STEP / len(centres)) ** (1 / max(len(free), 1)) + 1e-9)
        gaps = max(affordable, 5 if len(free) < 5 else 3) - 1
        strides = {n: math.ceil((self.lengths[n] - 1) / gaps) for n in free}
        while True:
            points = [column.reshape(-1, *[1] * len(free)) for column in centres.T]
            for axis, (n, stride) in enumerate(strides.items(), start=1):
                last = self.lengths[n] - 1
                steps = stride * np.arange(min(gaps, last) + 1)
                first = np.clip(points[n] - stride * (gaps // 2), 0, max(last - steps[-1], 0))
                shape = [-1 if other == axis else 1 for other in range(len(free) + 1)]
                points[n] = np.minimum(first + steps.reshape(shape), last)
            centres, highest = self._lowest(tuple(points), factors, without)
            if all(stride == 1 for stride in strides.values()):
                return centres, highest
            strides = {n: max(1, min(s // 2, math.ceil(3 * s / gaps))) for n, s in strides.items()}

    def _lowest(self, points: Points, factors: Factors, without: Collection[Point]) -> tuple[Array, Array]:
        """For each family along the first axis, the best sample and its utilisation."""
        guess, spread = self.guess(points), np.broadcast_arrays(*points)
        checks = self.checks(guess, factors)
        highest = np.where(guess.violation, SHUT_OUT * (1 + guess.violation), utilisation(checks))
        highest = np.full(spread[0].shape, highest)
        for point in without:
            highest[np.logical_and.reduce([at == n for at, n in zip(spread, point, strict=True)])] = math.inf
        # The other checks decide where one that no size can change is the highest.
        merit = highest + 1e-6 * np.fmin(sum(checks.values()), 1e3)
        place = np.arange(len(merit)), merit.reshape(len(merit), -1).argmin(axis=1)
        *positions, lowest = (values.reshape(len(merit), -1)[place] for values in (*spread, highest))
        return np.column_stack(positions), lowest
