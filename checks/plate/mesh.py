"""The mesh along one side of the plate: fine at the fixing lines and coarse between them."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from checks.arrays import TOLERANCE, Array
from checks.plate import hermite

PATCH_M = 0.025
"""The side of the square around a fixing over which its moments are averaged."""
FIRST_ELEMENT_M = 0.012
OVERHANG_ELEMENT_M = 0.1
GROWTH = 2.4
"""Each node is at most this many times as far from its fixing line as the one before."""
SAMPLE_SPACING = 1 / 16
"""Results are read at least this often, as a share of the span or overhang."""


def elements_within(reach_m: float) -> int:
    """How many elements of growing size it takes to get this far from a fixing line."""
    return max(2, 1 + math.ceil(math.log(reach_m / FIRST_ELEMENT_M, GROWTH) - TOLERANCE))


def _distances(reach_m: float) -> list[float]:
    """The nodes beside a fixing line, in geometric progression up to the reach."""
    count = elements_within(reach_m)
    first = min(FIRST_ELEMENT_M, reach_m / 2)
    return [first * (reach_m / first) ** (step / (count - 1)) for step in range(count)]


def _overhang_distances(overhang_m: float) -> list[float]:
    """Long elements are divided, since an overhang's small sagging moments would drown in their error."""
    if overhang_m <= 0:
        return []
    distances = []
    for start, end in pairwise([0, *_distances(overhang_m)]):
        pieces = min(math.ceil((end - start) / OVERHANG_ELEMENT_M), 6)
        distances += [start + (end - start) * (piece + 1) / pieces for piece in range(pieces)]
    return distances


@dataclass(frozen=True)
class Side:
    """One direction of a panel: its length, and the fixing lines across it in ascending order."""

    length_m: float
    lines_m: tuple[float, ...]

    @cached_property
    def spans_m(self) -> tuple[float, ...]:
        return tuple(after - before for before, after in pairwise(self.lines_m))

    @property
    def overhangs_m(self) -> tuple[float, float]:
        return self.lines_m[0], self.length_m - self.lines_m[-1]

    @cached_property
    def symmetric(self) -> bool:
        pairs = zip(self.lines_m, reversed(self.lines_m), strict=True)
        return all(abs(line + mirrored - self.length_m) < TOLERANCE for line, mirrored in pairs)

    @property
    def unknowns(self) -> int:
        """The size of the mesh, known without building it."""
        in_spans = sum(2 * elements_within(span / 2) for span in self.spans_m)
        return 2 * (1 + in_spans + sum(len(_overhang_distances(e)) for e in self.overhangs_m))


@dataclass(frozen=True)
class Part:
    """The symmetric or the antisymmetric deflections of a side, or all of them where it has no symmetry."""

    basis: Array
    """Orthonormal columns that turn the part's unknowns into the side's. One that it lacks is zero."""
    matrices: Array
    fixings: Array
    """The part's unknowns that are deflections on fixing lines."""


class Mesh:
    """The nodes of one side, and the rows that read results from its unknowns."""

    def __init__(self, side: Side, halvings: int = 0) -> None:
        self.side = side
        nodes, line_nodes = _nodes(side)
        steps = 2**halvings
        self.nodes = np.interp(np.arange(steps * (len(nodes) - 1) + 1) / steps, range(len(nodes)), nodes)
        self.lines = np.array(side.lines_m)
        self.fixings = 2 * steps * np.array(line_nodes)
        """The unknowns that are deflections on fixing lines. The next one is the slope there."""
        self.size = 2 * len(self.nodes)
        self.matrices = hermite.matrices(self.nodes)
        self.load = self.matrices[0, :, ::2].sum(axis=1)
        """The nodal forces of a unit load along the whole side."""
        self.patch_means = self._patch_means()
        self.samples, self.sample_rows = self._samples(steps)
        self.near_line = np.abs(self.samples[:, None] - self.lines).min(axis=1) < PATCH_M - TOLERANCE

    def _patch_means(self) -> Array:
        """Rows for the mean deflection, slope and curvature across the patch of each fixing line."""
        starts = np.maximum(self.lines - PATCH_M / 2, 0)
        ends = np.minimum(self.lines + PATCH_M / 2, self.side.length_m)
        return hermite.integrals(self.nodes, starts, ends) / (ends - starts)[:, None]

    def _samples(self, steps: int) -> tuple[Array, Array]:
        """Where results are read, and the rows that read them."""
        points = _sample_points(self.side, steps)
        elements = np.searchsorted(self.nodes[1:-1], points)
        middles = (self.nodes[elements] + self.nodes[elements + 1]) / 2
        nearest_lines = self.lines[np.abs(middles[:, None] - self.lines).argmin(axis=1)]
        # The curvature is singular at a fixing, so the third node is taken on the far side.
        centres = (elements + (middles > nearest_lines)).clip(1, len(self.nodes) - 2)
        return points, hermite.recovery(self.nodes, centres, points)

    @cached_property
    def even(self) -> Part:
        """All that a uniform load needs."""
        if self.side.symmetric:
            return self._half(1)
        return Part(np.eye(self.size), self.matrices, self.fixings)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return (self.even, self._half(-1)) if self.side.symmetric else (self.even,)

    def _half(self, sign: int) -> Part:
        """Deflections that mirror with this sign, and slopes with the other."""
        unknowns = np.arange(self.size // 2 + 1)
        is_slope = unknowns % 2
        basis = np.zeros((self.size, len(unknowns)))
        basis[unknowns, unknowns] = 1
        basis[self.size - 2 - unknowns + 2 * is_slope, unknowns] += sign * (1 - 2 * is_slope)
        lengths = np.linalg.norm(basis, axis=0)
        basis /= np.maximum(lengths, 1)
        fixings = self.fixings[self.fixings < len(unknowns)]
        return Part(basis, basis.T @ self.matrices @ basis, fixings[lengths[fixings] > 0])


def _nodes(side: Side) -> tuple[list[float], list[int]]:
    """The positions of the nodes, and which of them lie on the fixing lines."""
    before, after = side.overhangs_m
    nodes = [before - distance for distance in reversed(_overhang_distances(before))]
    line_nodes = []
    for start, end in pairwise(side.lines_m):
        line_nodes.append(len(nodes))
        distances = _distances((end - start) / 2)
        nodes += [start, *(start + d for d in distances), *(end - d for d in reversed(distances[:-1]))]
    line_nodes.append(len(nodes))
    nodes += [side.lines_m[-1], *(side.lines_m[-1] + d for d in _overhang_distances(after))]
    return nodes, line_nodes


def _sample_points(side: Side, steps: int) -> Array:
    """Even steps through every span and overhang, and the points a patch's width from each line."""
    stations = np.array([0, *side.lines_m, side.length_m])
    count = round(steps / SAMPLE_SPACING)
    shares = np.arange(count * (len(stations) - 1) + 1)
    in_overhang = (shares < count) | (shares > shares[-1] - count)
    shares = shares[~in_overhang | (shares % 2 == 0)] / count
    beside = np.add.outer(stations[1:-1], [-PATCH_M, PATCH_M]).ravel()
    points = np.sort(np.concatenate([np.interp(shares, range(len(stations)), stations), beside]))
    points = points.clip(0, side.length_m)
    return points[np.diff(points, prepend=-1) > TOLERANCE]


@lru_cache(maxsize=64)
def mesh(side: Side, halvings: int = 0) -> Mesh:
    """A search changes one direction at a time, so the other's mesh is kept."""
    return Mesh(side, halvings)
