"""Cubic Hermite elements along one side of the plate.

Each node has two unknowns, the deflection and the slope. The plate element of Bogner, Fox and Schmit is the
product of two such lines, so every matrix of the plate is a sum of Kronecker products of the matrices here.
They are those of scikit-fem's `ElementLineHermite`, as a test shows, without the time that its import takes.
"""

import numpy as np

from checks.arrays import Array

SHAPES = np.array([[1.0, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]])
"""The four shape functions on an element of length 1, as coefficients of 1, t, t² and t³."""

_DERIVE = np.diag([1.0, 2, 3], k=-1)
_DERIVATIVES = np.array([SHAPES, SHAPES @ _DERIVE, SHAPES @ _DERIVE @ _DERIVE])
_POWERS = np.arange(4)
_PRODUCT_INTEGRALS = 1 / (1 + np.add.outer(_POWERS, _POWERS))

PAIRS = ((0, 0), (1, 1), (2, 2), (2, 0))
"""The orders of the two derivatives whose product each of the line's matrices integrates."""
_UNIT_MATRICES = np.array([_DERIVATIVES[a] @ _PRODUCT_INTEGRALS @ _DERIVATIVES[b].T for a, b in PAIRS])
_IS_SLOPE = np.array([0, 1, 0, 1])
_LENGTH_POWERS = 1 - np.sum(PAIRS, axis=1)[:, None, None] + np.add.outer(_IS_SLOPE, _IS_SLOPE)


def matrices(nodes: Array) -> Array:
    """One matrix for each of `PAIRS`: the integrals of products of shape functions along the line."""
    lengths = np.diff(nodes)
    local = _UNIT_MATRICES[:, None] * lengths[:, None, None] ** _LENGTH_POWERS[:, None]
    unknowns = 2 * np.arange(len(lengths))[:, None] + _POWERS
    assembled = np.zeros((len(PAIRS), 2 * len(nodes), 2 * len(nodes)))
    for alternate in (slice(0, None, 2), slice(1, None, 2)):  # Every other element shares no node.
        assembled[:, unknowns[alternate, :, None], unknowns[alternate, None, :]] += local[:, alternate]
    return assembled


def integrals(nodes: Array, starts: Array, ends: Array) -> Array:
    """Rows that integrate the deflection, the slope and the curvature over each stretch of the line."""
    lengths = np.diff(nodes)
    within = ((np.array([starts, ends])[..., None] - nodes[:-1]) / lengths).clip(0, 1)
    primitives = within[..., None] ** (_POWERS + 1) / (_POWERS + 1)
    local = (primitives[1] - primitives[0]) @ _DERIVATIVES[:, None].swapaxes(-1, -2)
    local *= lengths[:, None] ** (1 + _IS_SLOPE - np.arange(3)[:, None, None, None])
    rows = np.zeros((3, len(starts), len(nodes), 2))
    rows[:, :, :-1] = local[..., :2]
    rows[:, :, 1:] += local[..., 2:]
    return rows.reshape(3, len(starts), -1)


def _quintic_terms(t: Array) -> Array:
    """1, t, … t⁵ along a new last axis, and their first two derivatives along a new first one."""
    terms = np.zeros((3, *t.shape, 6))
    terms[0] = np.vander(t.ravel(), 6, increasing=True).reshape(*t.shape, 6)
    for order in (1, 2):
        terms[order, ..., 1:] = terms[order - 1, ..., :-1] * np.arange(1, 6)
    return terms


def recovery(nodes: Array, centres: Array, points: Array) -> Array:
    """Rows that give the deflection, the slope and the curvature at the points.

    A cubic's curvature is a straight line, which misses the crown of a sagging moment by several per cent
    on a coarse mesh. The values at the nodes are far better than that, so each point reads from the quintic
    through three nodes, of which `centres` names the middle one. That is exact for a uniformly loaded beam.
    """
    windows = np.arange(len(nodes) - 2)[:, None] + np.arange(3)
    widths = nodes[2:] - nodes[:-2]
    known = _quintic_terms((nodes[windows] - nodes[1:-1, None]) / widths[:, None])[:2]
    known[1] /= widths[:, None, None]
    fits = np.linalg.inv(known.transpose(1, 2, 0, 3).reshape(-1, 6, 6))

    first = centres - 1
    terms = _quintic_terms((points - nodes[centres]) / widths[first])
    terms /= (widths[first] ** np.arange(3)[:, None])[..., None]
    local = (terms.swapaxes(0, 1) @ fits[first]).swapaxes(0, 1)
    rows = np.zeros((3, len(points), 2 * len(nodes)))
    rows[:, np.arange(len(points))[:, None], 2 * first[:, None] + np.arange(6)] = local
    return rows
