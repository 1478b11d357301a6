"""What an engine needs to know of a problem."""

import itertools
import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

import numpy as np

from checks.arrays import Array, Real
from checks.assessment import utilisation
from optimiser.search.settings import Settings

Point: TypeAlias = tuple[int, ...]
"""One candidate: for each variable, the position of its value."""
Points: TypeAlias = tuple[Array, ...]
"""Many candidates: for each variable, an array of positions. The arrays broadcast against each other."""

BLOCK_SIZE = 2**16
"""The most candidates evaluated in one call, which bounds the memory of a search."""


@dataclass(frozen=True)
class Variable:
    name: str
    values: Array
    """Numbers in ascending order, or names."""

    @property
    def ordered(self) -> bool:
        """Whether neighbouring positions hold similar designs."""
        return self.values.dtype.kind in "biuf"


@dataclass(frozen=True)
class Scores:
    """How candidates fare. Every array broadcasts against the points."""

    objectives: Mapping[str, Real]
    """Each objective but "utilisation", which follows from the checks. All are minimised."""
    checks: Mapping[str, Real]
    violation: Real
    """How far outside the limits; 0 where covered."""
    preferences: Sequence[Real] = ()
    """What decides between designs whose checks all tie: the lower value wins, the first array first."""

    @cached_property
    def utilisation(self) -> Real:
        return utilisation(self.checks)


@dataclass(frozen=True)
class Block:
    """Candidates to evaluate in one call."""

    points: Points
    floor: Mapping[str, float] = field(default_factory=dict)
    """Proven lower bounds of objectives over the block, by which the exact engine may skip it."""


class Problem(ABC):
    objectives: tuple[str, ...]
    """In order of rank: the winner is the best in the first, then in the second, and so on."""
    max_utilisation: float = 1.0
    method: str
    """What results name as their method."""
    costly = False
    """Whether each design takes so long that a search can afford only hundreds."""

    @property
    @abstractmethod
    def variables(self) -> tuple[Variable, ...]: ...

    @abstractmethod
    def evaluate(self, points: Points) -> Scores:
        """Score many candidates at once."""

    @abstractmethod
    def digest(self) -> str:
        """The same for two problems only if a stored study of one serves the other."""

    @property
    def size(self) -> int:
        return math.prod(len(variable.values) for variable in self.variables)

    def blocks(self) -> Iterator[Block]:
        """Every candidate that could win or be the nearest miss. A problem may prune the rest."""
        return map(Block, every_point([len(variable.values) for variable in self.variables]))

    def exact_effort(self) -> float:
        """About how many cheap evaluations `blocks` amounts to. The `auto` engine chooses by it."""
        return self.size

    def guesses(self, settings: Settings) -> Sequence[Point]:  # noqa: ARG002
        """Designs that the problem itself expects to be good. Every sampling engine starts with them."""
        return ()

    def confirm(self, point: Point) -> bool:  # noqa: ARG002
        """A costlier last check, run only on a passing design that is about to join the front."""
        return True


def every_point(lengths: Sequence[int], block_size: int = BLOCK_SIZE) -> Iterator[Points]:
    """The whole product of the variables, as open grids of at most `block_size` candidates."""
    pieces = []
    room = block_size
    for length in reversed(lengths):
        step = max(1, min(length, room))
        room //= step
        pieces.append([np.arange(start, min(start + step, length)) for start in range(0, length, step)])
    return (np.ix_(*axes) for axes in itertools.product(*reversed(pieces)))


def stack(points: Sequence[Point]) -> Points:
    """Single candidates as one batch."""
    return tuple(np.array(points, dtype=np.intp).T)
