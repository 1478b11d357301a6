"""The array types that every formula takes, and the tolerance of every limit."""

from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Real: TypeAlias = float | Array
"""One number, or one per candidate. Arguments broadcast, so each keeps the smallest shape that it can."""
Mask: TypeAlias = bool | np.bool_ | Array

TOLERANCE = 1e-9
"""Limits are inclusive within this, and utilisations this close are equal."""


def largest(*values: Real) -> Real:
    """The maximum, candidate by candidate. A NaN in any argument stays NaN."""
    return reduce(np.maximum, values)


def least(*values: Real) -> Real:
    """The minimum, candidate by candidate. A NaN in any argument stays NaN."""
    return reduce(np.minimum, values)
