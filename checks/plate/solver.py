"""A Kirchhoff plate of unit bending stiffness, with free edges, on point fixings.

Loads and deflections are arrays of shape (cases, unknowns along y, unknowns along x). What belongs to the
fixings has the shape (cases, rows, columns). Loads, deflections and settlements all count in one direction,
and reactions against it. A layout that is symmetric both ways splits into four quarter plates, and a uniform
load needs only one of them, which takes a sixteenth of the work.
"""

from functools import cached_property
from itertools import product

import numpy as np

from checks.arrays import Array
from checks.plate import lapack
from checks.plate.mesh import Mesh, Part

RIGID = 1e40
"""A spring so stiff that adding it to the diagonal eliminates the unknown, to the last digit."""
CASES_AT_ONCE = 32
"""Bounds the memory of settling every fixing in turn."""


def _factors(along_x: Array, along_y: Array, poisson: float) -> tuple[Array, Array]:
    """The five pairs of line matrices whose Kronecker products add up to the plate's stiffness matrix.

    They are the terms of the bending energy w_xx² + w_yy² + 2·ν·w_xx·w_yy + 2·(1 − ν)·w_xy².
    """
    mass_x, slope_x, bending_x, mixed_x = along_x
    mass_y, slope_y, bending_y, mixed_y = along_y
    in_x = [bending_x, mass_x, poisson * mixed_x, poisson * mixed_x.T, 2 * (1 - poisson) * slope_x]
    return np.array(in_x), np.array([mass_y, bending_y, mixed_y.T, mixed_y, slope_y])


def _band(slow: Array, fast: Array) -> Array:
    """The lower band of the sum of Kronecker products, with one row for each unknown.

    The unknowns run by node of the slow side, then along the fast side, then deflection and slope of the
    slow node. That band is a third narrower than the plain product's.
    """
    terms, nodes, size = len(slow), slow.shape[1] // 2, fast.shape[1]
    neighbours = np.arange(size)[:, None] + np.arange(-3, 4)
    exist = (neighbours >= 0) & (neighbours < size)
    diagonals = (fast[:, np.arange(size)[:, None], neighbours % size] * exist).reshape(terms, -1)
    blocks = slow.reshape(terms, nodes, 2, nodes, 2)
    band = np.zeros((nodes, size, 2, 2 * size + 8))
    for step in (0, 1):
        coupling = blocks.diagonal(step, axis1=1, axis2=3).reshape(terms, -1)
        entries = (coupling.T @ diagonals).reshape(2, 2, nodes - step, size, 7).transpose(0, 2, 3, 4, 1)
        for kind, rows in enumerate(entries.reshape(2, nodes - step, size, 14)):
            first = 2 * size * step - 6 - kind
            band[: nodes - step, :, kind, max(first, 0) : first + 14] += rows[..., max(-first, 0) :]
    return band.reshape(-1, band.shape[-1])


class _Block:
    """The equations of one part along x and one along y, factorised once."""

    def __init__(self, x: Part, y: Part, poisson: float) -> None:
        self.x, self.y = x, y
        self.in_x, self.in_y = _factors(x.matrices, y.matrices, poisson)
        self.shape = size_y, size_x = self.in_y.shape[1], self.in_x.shape[1]
        slow, fast = (self.in_y, self.in_x) if size_x <= size_y else (self.in_x, self.in_y)
        by_node = np.arange(size_x * size_y).reshape(-1, fast.shape[1], 2)
        order = by_node.swapaxes(1, 2).reshape(slow.shape[1], -1)
        self.order = order if size_x <= size_y else order.T
        """The place of each unknown in the band."""
        self.fixings = self.order[y.fixings[:, None], x.fixings]
        band = _band(slow, fast)
        band[band[:, 0] == 0, 0] = RIGID
        band[self.fixings, 0] = RIGID
        self.factor = lapack.factorise(band.T)

    def solve(self, loads: Array, settlements: Array | float) -> Array:
        forces = np.empty((len(loads), self.order.size))
        forces[:, self.order] = loads
        forces[:, self.fixings] = RIGID * settlements
        return lapack.substitute(self.factor, forces.T).T[:, self.order]

    def resisted(self, deflections: Array) -> Array:
        """The forces with which the bent plate resists at the fixings."""
        rows, columns = self.in_y[:, self.y.fixings], self.in_x[:, self.x.fixings]
        return (rows @ deflections[:, None] @ columns.swapaxes(1, 2)).sum(axis=1)

    def fixing_stiffness(self) -> Array:
        count = self.fixings.size
        each_in_turn = np.eye(count).reshape(count, *self.fixings.shape)
        forces = [
            self.resisted(self.solve(np.zeros((len(some), *self.shape)), some))
            for some in np.split(each_in_turn, range(CASES_AT_ONCE, count, CASES_AT_ONCE))
        ]
        return np.concatenate(forces).reshape(count, count)


class Plate:
    """The stiffness of one layout. Each block is factorised when the first load needs it."""

    def __init__(self, x: Mesh, y: Mesh, poisson: float) -> None:
        self.x, self.y, self.poisson = x, y, poisson

    @cached_property
    def _even(self) -> _Block:
        return _Block(self.x.even, self.y.even, self.poisson)

    @cached_property
    def _blocks(self) -> list[_Block]:
        _, *others = product(self.x.parts, self.y.parts)
        return [self._even, *(_Block(x, y, self.poisson) for x, y in others)]

    def _at_fixings(self, block: _Block) -> tuple[Array, Array]:
        """The bases that turn a block's fixings into the plate's: rows, then columns."""
        rows = block.y.basis[self.y.fixings[:, None], block.y.fixings]
        return rows, block.x.basis[self.x.fixings[:, None], block.x.fixings]

    def solve(self, loads: Array, settlements: Array, *, symmetric: bool = False) -> tuple[Array, Array]:
        """The deflections and the reactions, with the fixings moved by the settlements.

        `symmetric` promises that loads and settlements mirror wherever the layout does.
        """
        deflections = np.zeros(loads.shape)
        reactions = loads[:, self.y.fixings[:, None], self.x.fixings]
        for block in [self._even] if symmetric else self._blocks:
            rows, columns = self._at_fixings(block)
            solved = block.solve(block.y.basis.T @ loads @ block.x.basis, rows.T @ settlements @ columns)
            deflections += block.y.basis @ solved @ block.x.basis.T
            reactions -= rows @ block.resisted(solved) @ columns.T
        return deflections, reactions

    @cached_property
    def fixing_stiffness(self) -> Array:
        """How much each reaction falls when each fixing settles by 1. Fixings count row by row."""
        bases = [np.kron(*self._at_fixings(block)) for block in self._blocks]
        pairs = zip(bases, self._blocks, strict=True)
        return np.sum([basis @ block.fixing_stiffness() @ basis.T for basis, block in pairs], axis=0)

    def uniform_load(self) -> Array:
        """The nodal forces of a unit pressure."""
        return np.outer(self.y.load, self.x.load)

    def edge_moment(self, edge: str) -> Array:
        """The nodal forces of a unit sagging moment along the "left", "right" or "bottom" edge."""
        forces = np.zeros((self.y.size, self.x.size))
        if edge == "bottom":
            forces[1] = self.x.load
        elif edge == "left":
            forces[:, 1] = self.y.load
        else:
            forces[:, -1] = -self.y.load
        return forces

    def moments(self, deflections: Array, rows_x: Array, rows_y: Array) -> tuple[Array, Array, Array]:
        """m_x, m_y and m_xy, sagging positive, read by rows for the deflection, slope and curvature."""
        values, slopes, curvatures = (rows @ deflections for rows in rows_y)
        sag_x, sag_y = values @ -rows_x[2].T, curvatures @ -rows_x[0].T
        twist = slopes @ ((self.poisson - 1) * rows_x[1].T)
        return sag_x + self.poisson * sag_y, sag_y + self.poisson * sag_x, twist
