"""A search that solves only where the estimate promises a gain, and corrects the estimate by each solve.

It proves nothing. Its work is bounded by counts, never by time, so that its result is repeatable.
"""

import math

import numpy as np

from checks.arrays import TOLERANCE, Array
from checks.assessment import utilisation, within
from optimiser.problems.plate import PlateProblem
from optimiser.problems.plate_guess import Factors, Guesser
from optimiser.search.problem import Point
from optimiser.search.settings import Settings

OPTIMISM = 0.9
"""A family is tried unless it would fail even with figures this much lower than their estimate."""
NEAR_MISS = 1.04
"""A family is left once its corrected estimate is this far above the limit."""
SOLVES_PER_FAMILY = 6
HOPEFUL_SOLVES = 24
"""After this many without a passing design, only families that are expected to pass are tried."""
MOST_SOLVES = 48
WORK_IN_SOLVES = 24
"""Once a design passes, the search ends when its work equals this many solves of the winner."""


class LocalSearch:
    def __init__(self, problem: PlateProblem, settings: Settings) -> None:
        self.problem, self.settings, self.guesser = problem, settings, Guesser(problem)
        self.starts = self.guesser.families()
        self.guess = self.guesser.guess(tuple(self.starts.T))
        self.counts = problem.counts(problem.design(tuple(self.starts.T)))
        self.untried = np.full(len(self.starts), np.equal(self.guess.violation, 0))
        self.solved: dict[Point, float] = {}
        self.work: dict[Point, float] = {}
        self.passing: list[tuple[tuple[float, ...], Point]] = []
        """The objectives and the point of each family's best design."""
        self.learnt: list[Factors] = [{}]

    def run(self) -> None:
        while len(self.solved) < MOST_SOLVES and not self._spent():
            optimism = OPTIMISM if len(self.solved) < HOPEFUL_SOLVES else NEAR_MISS
            if (family := self._next(optimism, for_front=False)) is None:
                break
            self._refine(family, SOLVES_PER_FAMILY)
        if not self.passing:
            self._seek_nearest_miss()
        while self.passing and self.settings.front and (family := self._next(1, for_front=True)) is not None:
            if self._spent():
                break
            self._refine(family, 1)

    def _spent(self) -> bool:
        return (
            bool(self.passing) and sum(self.work.values()) >= WORK_IN_SOLVES * self.work[min(self.passing)[1]]
        )

    def _expected(self, optimism: float) -> Array:
        """The utilisation of each family, by the most favourable corrections of the last few."""
        recent = self.learnt[-3:]
        factors = {name: optimism * min(f.get(name, 1.0) for f in recent) for name in self.guess.guessed}
        return np.full(len(self.starts), utilisation(self.guesser.checks(self.guess, factors)))

    def _objectives(self, utilisations: Array) -> Array:
        figures = {**self.counts, "utilisation": utilisations}
        return np.array([np.full(len(self.starts), figures[name]) for name in self.problem.objectives])

    def _next(self, optimism: float, *, for_front: bool) -> int | None:
        """The first untried family, in the order of the objectives, that may pass and win or join the front."""
        expected = self._expected(optimism)
        objectives = self._objectives(expected)
        wanted = self.untried & within(expected, self.problem.max_utilisation)
        if for_front:
            for held, _ in self.passing:
                wanted &= (np.array(held) - TOLERANCE > objectives.T).any(axis=1)
        order = np.lexsort([expected, *objectives[::-1]])
        family = next(iter(order[wanted[order]]), None)
        if family is None or for_front or not self.passing:
            return family
        return family if tuple(objectives[:, family]) < min(self.passing)[0] else None

    def _seek_nearest_miss(self) -> None:
        """Try the two families of the lowest estimate, unless a solved design is already as good."""
        enough = len(self.learnt) + 2
        while self.untried.any() and len(self.learnt) < enough and not self.passing:
            expected = np.where(self.untried, self._expected(1), math.inf)
            family = int(np.lexsort([np.full(len(expected), self.counts["fixings"]), expected])[0])
            if not self.untried[family] or expected[family] >= min(self.solved.values(), default=math.inf):
                return
            self._refine(family, SOLVES_PER_FAMILY // 2, must_pass=False)

    def _refine(self, family: int, most_solves: int, *, must_pass: bool = True) -> None:
        """Solve the family's best design by the estimate, correct the estimate there, and repeat."""
        self.untried[family] = False
        start, factors = self.starts[[family]], self.learnt[-1]
        tried: dict[Point, float] = {}
        for _ in range(most_solves):
            start, (expected,) = self.guesser.best(start, factors, without=tried)
            lowest = min(tried.values(), default=math.inf)
            if tried and not self._promising(expected, lowest, must_pass=must_pass):
                break
            point = tuple(start[0].tolist())
            if (corrections := self._solve(point)) is None:
                break
            tried[point], factors = self.solved[point], corrections
        if tried:
            self.learnt.append(factors)
            point = min(tried, key=tried.__getitem__)
            if within(tried[point], self.problem.max_utilisation):
                self.passing.append((tuple(self._objectives(np.array(tried[point]))[:, family]), point))

    def _promising(self, expected: float, lowest: float, *, must_pass: bool) -> bool:
        """Whether one more solve could gain. A family that just fails is worth even a slight chance."""
        most = self.problem.max_utilisation
        if not within(lowest, most) and expected < most * NEAR_MISS and expected != lowest:
            return True
        return expected < lowest - TOLERANCE and (not must_pass or bool(within(lowest, most)))

    def _solve(self, point: Point) -> Factors | None:
        """The corrections of the estimate at this design, or None if its model is too large."""
        found = self.problem.solved(point)
        if not found.checks:
            return None
        self.solved[point] = float(utilisation(found.checks))
        self.work[point] = 1 + float(found.workings["unknowns"]) / 4000
        self.settings.report(min(len(self.solved), MOST_SOLVES), MOST_SOLVES)
        guessed = self.guesser.guess(point).guessed
        return {
            name: float(found.values[name] / guess)
            for name, guess in guessed.items()
            if name in found.values and guess > 0
        }
