"""Elastic profiles: each column of fixings sits on a continuous beam on rigid brackets."""

from typing import NamedTuple

import numpy as np

from checks.arrays import Array
from checks.plate.mesh import Side

BRACKET_SHIFTS = (0.0, 0.25, 0.5, 0.75)
"""Where the brackets sit is unknown: one lies this share of their span below the lowest row."""


class Profiles(NamedTuple):
    span_m: float
    stiffness_ratio_m: float
    """E·I of the beam behind one column over the plate's bending stiffness D."""


def beam_flexibility(points_m: Array, brackets_m: Array) -> Array:
    """The deflection at each point under a unit force at each point, for E·I = 1, by the force method.

    A unit force bends a free beam by |x|³/12. The brackets' forces and a rigid movement follow from
    equilibrium and from there being no deflection at the brackets.
    """

    def bending(at: Array, forces_at: Array) -> Array:
        return np.abs(np.subtract.outer(at, forces_at)) ** 3 / 12

    def unknowns(at: Array) -> Array:
        return np.column_stack([bending(at, brackets_m), np.ones(len(at)), at])

    system = np.zeros((len(brackets_m) + 2,) * 2)
    system[:-2] = unknowns(brackets_m)
    system[-2:, :-2] = system[:-2, -2:].T
    coupling = unknowns(points_m)
    return bending(points_m, points_m) - coupling @ np.linalg.solve(system, coupling.T)


def flexibilities(profiles: Profiles, y: Side) -> list[Array]:
    """The flexibility of one column's beam, times D, for each position of the brackets.

    The beam runs on for at least one unloaded span beyond the outer rows.
    """
    rows = (np.array(y.lines_m) - y.lines_m[0]) / profiles.span_m
    scale = profiles.span_m**3 / profiles.stiffness_ratio_m
    return [
        scale * beam_flexibility(rows, np.arange(-1, np.ceil(rows[-1] + shift) + 2) - shift)
        for shift in BRACKET_SHIFTS
    ]
