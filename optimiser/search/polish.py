"""The local polish that ends every sampling search.

Some variables settle what is counted, such as fixings or cost. The others, the sizes, change the utilisation
alone. A family is one choice of the former. Sampling finds good families but seldom their best sizes, so a
pattern search finds those: first in the families that could still win, then in those beside the front.
"""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence

from checks.arrays import TOLERANCE
from optimiser.search.problem import Point
from optimiser.search.samples import Samples
from optimiser.search.settings import Settings

MOST_EVALUATIONS = 12_000
MOST_COSTLY_EVALUATIONS = 600
NEAR_MISS = 1.05
"""Around a design that fails by less than this, the search looks further before it gives up."""
FIRST_STRIDES = 6
"""The first stride of a size is its range over this."""


def polish(samples: Samples, settings: Settings) -> None:
    search = _Polish(samples)
    search.seek_winner()
    if settings.front:
        search.extend_front()


class _Polish:
    def __init__(self, samples: Samples) -> None:
        self.samples, self.archive, problem = samples, samples.archive, samples.archive.problem
        self.variables, self.objectives = problem.variables, problem.objectives
        self.most = len(samples.seen) + (MOST_COSTLY_EVALUATIONS if problem.costly else MOST_EVALUATIONS)
        free = [number for number, variable in enumerate(self.variables) if len(variable.values) > 1]
        self.counted = [number for number in free if self._is_counted(number)]
        self.sizes = [number for number in free if number not in self.counted]
        # A highest check has ridges, along which only oblique steps lead downhill.
        self.reach = 1 if problem.costly or len(self.sizes) > 3 else 2
        self.polished: set[Point] = set()

    def seek_winner(self) -> None:
        """Polish every family met so far that could win, the most promising first."""
        while len(self.samples.seen) < self.most:
            self.samples(self._beside(self._leader()))
            waiting = [
                point
                for point in self.samples.seen
                if self._family(point) not in self.polished and self._could_win(point)
            ]
            if not waiting:
                return
            self._descend(min(waiting, key=self._promise))

    def extend_front(self) -> None:
        """Polish the families of the front and beside it, for as long as it grows."""
        while len(self.samples.seen) < self.most:
            held = [entry.point for entry in self.archive.front]
            starts = itertools.chain(held, *map(self._beside, held))
            start = next((point for point in starts if self._family(point) not in self.polished), None)
            if start is None:
                return
            self._descend(start)

    def _descend(self, centre: Point) -> None:
        """Move to the best neighbour in the sizes, and halve the strides whenever there is none."""
        self.polished.add(self._family(centre))
        self.samples([centre])
        strides = {n: max(1, len(self.variables[n].values) // FIRST_STRIDES) for n in self.sizes}
        while len(self.samples.seen) < self.most:
            finest = all(stride == 1 for stride in strides.values())
            reach = 3 * self.reach if finest and self.reach > 1 and self._just_fails(centre) else self.reach
            around = [centre, *self._around(centre, strides, reach)]
            self.samples(around)
            best = min(around, key=self._merit)
            if best == centre and finest:
                return
            if best == centre:
                strides = {n: (stride + 1) // 2 for n, stride in strides.items()}
            centre = best

    def _beside(self, point: Point) -> Iterator[Point]:
        return self._around(point, dict.fromkeys(self.counted, 1), 1)

    def _around(self, centre: Point, strides: Mapping[int, int], reach: int) -> Iterator[Point]:
        """The points that differ in one or two of these variables. Names have all others as neighbours."""

        def positions(number: int) -> Iterable[int]:
            variable = self.variables[number]
            if not variable.ordered:
                return range(len(variable.values))
            steps = (centre[number] + strides[number] * step for step in range(-reach, reach + 1))
            return sorted({min(max(position, 0), len(variable.values) - 1) for position in steps})

        for numbers in itertools.combinations(strides, min(2, len(strides))):
            for moved in itertools.product(*map(positions, numbers)):
                yield _with(centre, numbers, moved)

    def _is_counted(self, number: int) -> bool:
        start, last = next(iter(self.samples.seen)), len(self.variables[number].values) - 1
        tried = (0, last) if self.variables[number].ordered else range(last + 1)
        places = [place for place, name in enumerate(self.objectives) if name != "utilisation"]
        found = self.samples(_with(start, [number], [position]) for position in tried)
        return len({tuple(sample.objectives[place] for place in places) for sample in found}) > 1

    def _family(self, point: Point) -> Point:
        return tuple(point[number] for number in self.counted)

    def _merit(self, point: Point) -> tuple[float, float]:
        sample = self.samples.seen[point]
        return sample.violation, sample.utilisation + TOLERANCE * sample.all_checks

    def _just_fails(self, point: Point) -> bool:
        violation, utilisation = self._merit(point)
        return not violation and 1 < utilisation / self.archive.problem.max_utilisation < NEAR_MISS

    def _promise(self, point: Point) -> tuple[float, ...]:
        violation, utilisation, _, objectives = self.samples.seen[point]
        return violation, max(utilisation, self.archive.problem.max_utilisation), *objectives

    def _leader(self) -> Point:
        best = self.archive.best
        return best.point if best else min(self.samples.seen, key=self._merit)

    def _could_win(self, point: Point) -> bool:
        if not self.archive.front or self.objectives[0] == "utilisation":
            return True
        lowest = min(entry.objectives[0] for entry in self.archive.front)
        return self.samples.seen[point].objectives[0] <= lowest + TOLERANCE


def _with(point: Point, numbers: Sequence[int], positions: Sequence[int]) -> Point:
    moved = list(point)
    for number, position in zip(numbers, positions, strict=True):
        moved[number] = position
    return tuple(moved)
