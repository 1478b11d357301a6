"""Reading the published tables, and interpolating in them."""

import csv
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import resources
from typing import Any, Self

import numpy as np

from checks.arrays import Array, Real


@cache
def read_rows(name: str) -> tuple[Mapping[str, str], ...]:
    """The rows of a CSV file of the tables package, such as "facade/rotation.csv"."""
    text = resources.files("panelfix_tables").joinpath(name).read_text(encoding="utf-8")
    return tuple(csv.DictReader(text.splitlines()))


@dataclass(frozen=True)
class Grid:
    """A table with a value at every combination of its keys, interpolated linearly in each key.

    A key beyond the table is held at its end. That is never a result by itself: each caller either states a
    `Limit` for the key or follows a rule of its method that says to clamp.
    SciPy's interpolator would do the same, but importing it takes longer than a whole search.
    """

    axes: tuple[Array, ...]
    cells: Array
    """One leading axis for the columns, then one axis per key."""

    @classmethod
    def from_rows(
        cls, rows: Iterable[Mapping[str, str | float]], keys: Sequence[str], columns: Sequence[str]
    ) -> Self:
        table = np.array([[float(row[name]) for name in (*keys, *columns)] for row in rows])
        axes = tuple(np.array(sorted(set(key))) for key in table.T[: len(keys)].tolist())
        cells = np.full((len(columns), *map(len, axes)), np.nan)
        places = [np.searchsorted(axis, key) for axis, key in zip(axes, table.T, strict=False)]
        cells[:, *places] = table.T[len(keys) :]
        if np.isnan(cells).any():
            raise ValueError(f"the table of {', '.join(columns)} has gaps")
        return cls(axes, cells)

    def __call__(self, *keys: Real) -> Array:
        """Every column at these keys, along the first axis."""
        *leading, (below, fraction) = (_place(key, axis) for axis, key in zip(self.axes, keys, strict=True))
        first: Any = 0
        offsets = [0]
        for axis, (node, _) in zip(self.axes, leading, strict=False):
            first = first * len(axis) + node
            offsets = [offset * len(axis) + side for offset in offsets for side in (0, 1)]
        fractions, length = [share for _, share in leading], len(self.axes[-1])
        if np.size(first) * length < np.broadcast(first, below).size:
            # The last key varies by itself, so whole lines along it are the quicker way to the same digits.
            lines = self.cells.reshape(len(self.cells), -1, length).take(np.add.outer(offsets, first), axis=1)
            cells = _between(lines, [share[..., None] for share in fractions])
            first, offsets, fractions = np.arange(np.size(first)).reshape(np.shape(first)), [0], []
        else:
            cells = self.cells
        offsets = [offset * length + side for offset in offsets for side in (0, 1)]
        corners = cells.reshape(len(cells), -1).take(np.add.outer(offsets, first * length + below), axis=1)
        return _between(corners, [*fractions, fraction])


def _place(key: Real, axis: Array) -> tuple[Array, Array]:
    """The node below the key, and how far the key lies towards the next."""
    position = np.interp(key, axis, np.arange(len(axis)))
    below = np.fmin(position, len(axis) - 2).astype(np.intp)
    return below, position - below


def _between(corners: Array, fractions: Iterable[Array]) -> Array:
    """Halve the second axis for each key."""
    for fraction in fractions:
        half = corners.shape[1] // 2
        corners = corners[:, :half] + fraction * (corners[:, half:] - corners[:, :half])
    return corners[:, 0]
