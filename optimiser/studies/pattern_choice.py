"""The few patterns that serve many panels with the fewest fixings: a p-median problem, solved as a MILP.

A panel has few distinct numbers of fixings, its levels. For each there is one variable, which is 1 if no
chosen pattern gives that level or a lower one. So no variable is needed for each panel with each pattern.
"""

from typing import NamedTuple

import numpy as np

from checks.arrays import Array

TIME_LIMIT_S = 60.0
"""For one run of the solver. It then gives the best choice that it has found, as not proven."""


class Choice(NamedTuple):
    patterns: tuple[int, ...]
    """Columns of the table of fixings, in ascending order."""
    unserved: int
    """Pieces that pass with none of them."""
    fixings: int
    """Over all other pieces."""
    proven: bool


class PatternChoice:
    """`fixings[panel, pattern]` is infinite where the panel cannot pass; `pieces` counts each panel."""

    def __init__(self, fixings: Array, pieces: Array) -> None:
        self._fixings, self._pieces = fixings, pieces
        self._useful = _undominated(fixings)

    def best(self, most: int) -> Choice:
        """At most `most` patterns that serve the most pieces, then with the fewest fixings and patterns."""
        if not self._useful.size:
            return self._outcome([], proven=True)
        chosen, proven = _solve(self._fixings[:, self._useful], self._pieces, most)
        return self._outcome(sorted(self._useful[chosen].tolist()), proven=proven)

    def _outcome(self, patterns: list[int], *, proven: bool) -> Choice:
        least = self._fixings[:, patterns].min(axis=1, initial=np.inf)
        served = np.isfinite(least)
        total = self._pieces[served] @ least[served].astype(np.int64)
        return Choice(tuple(patterns), int(self._pieces[~served].sum()), int(total), proven)


def _undominated(fixings: Array) -> Array:
    """The patterns that serve a panel, and that no other matches on every panel. Of equals the last stays."""
    served = np.isfinite(fixings)
    totals = np.where(served, fixings, 0).sum(axis=0, dtype=float)
    # In this order a pattern can be matched only by an earlier one.
    order = np.lexsort((-np.arange(len(totals)), totals, -served.sum(axis=0)))
    kept: list[int] = []
    rivals = np.empty_like(fixings.T, order="C")
    for pattern in order[totals[order] > 0]:
        if not (rivals[: len(kept)] <= fixings[:, pattern]).all(axis=1).any():
            rivals[len(kept)] = fixings[:, pattern]
            kept.append(pattern)
    return np.array(kept, dtype=np.intp)


def _solve(fixings: Array, pieces: Array, most: int) -> tuple[Array, bool]:
    """Which patterns are chosen, and whether that is proven. Variables: the patterns, then the levels."""
    from scipy import sparse
    from scipy.optimize import Bounds, LinearConstraint, milp

    panels, patterns = np.nonzero(np.isfinite(fixings))
    stride = int(fixings[panels, patterns].max()) + 1
    keys, level_of = np.unique(panels * stride + fixings[panels, patterns].astype(int), return_inverse=True)
    panel, level = np.divmod(keys, stride)
    is_first = np.diff(panel, prepend=-1) != 0
    is_last = np.roll(is_first, -1)

    # A level is missed if the one below it is missed, unless a pattern that gives it is chosen.
    gives = sparse.coo_array((np.ones(len(panels)), (level_of, patterns)), (len(keys), fixings.shape[1]))
    chain = sparse.diags_array([1.0, -1.0 * ~is_first[1:]], offsets=[0, -1], shape=(len(keys),) * 2)
    is_pattern = np.concatenate([np.ones(fixings.shape[1]), np.zeros(len(keys))])
    constraints = [
        LinearConstraint(sparse.hstack([gives, chain]), lb=is_first),
        LinearConstraint(is_pattern, ub=most),
    ]
    # Missing a level costs the step up to the next. Missing the last leaves the panel unserved.
    unserved, extra_fixings = (
        np.pad(pieces[panel] * per_piece, (fixings.shape[1], 0))
        for per_piece in (is_last, np.where(is_last, 0, np.roll(level, -1)) - level)
    )

    chosen, proven = np.arange(fixings.shape[1]) < most, True
    for cost in (unserved, extra_fixings * (min(most, fixings.shape[1]) + 1) + is_pattern):
        found = milp(
            cost,
            integrality=is_pattern,
            bounds=Bounds(0, 1),
            constraints=constraints,
            options={"mip_rel_gap": 0, "time_limit": TIME_LIMIT_S},
        )
        proven = proven and found.success
        if found.x is None:
            break
        chosen = found.x[: fixings.shape[1]] > 0.5
        constraints.append(LinearConstraint(cost, ub=round(found.fun)))
    return chosen, bool(proven)
