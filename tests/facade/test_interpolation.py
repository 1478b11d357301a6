"""Our interpolation against SciPy's."""

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from checks.facade import tables


@pytest.mark.parametrize("open_grid", [False, True])
@pytest.mark.parametrize(
    ("name", "keys"), [("elastic_vertical", 1), ("elastic", 2), ("rotation", 3), ("restraint", 4)]
)
def test_it_is_multilinear_and_holds_its_ends(name, keys, open_grid):
    grid, rng = tables.table(name, keys), np.random.default_rng(keys)
    points = [rng.uniform(axis[0] - 0.1, axis[-1] + 0.1, 12) for axis in grid.axes]
    points = np.ix_(*points) if open_grid else points
    held = tuple(np.clip(point, axis[0], axis[-1]) for point, axis in zip(points, grid.axes, strict=True))
    expected = [RegularGridInterpolator(grid.axes, column)(held) for column in grid.cells]
    np.testing.assert_allclose(grid(*points), expected, atol=1e-12)
