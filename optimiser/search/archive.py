"""The record of a search. Every engine evaluates through it, so all rank and break ties alike."""

import itertools
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from checks.arrays import TOLERANCE, Array, Real
from checks.assessment import within
from optimiser.search.problem import Point, Points, Problem, Scores


class Entry(NamedTuple):
    point: Point
    objectives: tuple[float, ...]
    """In the problem's order."""
    checks: tuple[float, ...]
    """Highest first."""
    preferences: tuple[float, ...]


class Archive:
    """The front of all passing designs seen so far, and until there is one, the nearest miss."""

    def __init__(self, problem: Problem, *, best_only: bool = False) -> None:
        self.problem = problem
        self.best_only = best_only
        self.front: list[Entry] = []
        self.nearest_miss: Entry | None = None
        self.evaluations = 0

    @property
    def best(self) -> Entry | None:
        """The first of the front in the order of the objectives."""
        best = None
        for entry in self.front:
            if best is None or _precedes(entry, best):
                best = entry
        return best

    def evaluate(self, points: Points) -> Scores:
        """Score the candidates, and keep those that matter."""
        scores = self.problem.evaluate(points)
        batch = _Batch(points, scores, self.problem.objectives)
        self.evaluations += batch.size
        covered = np.equal(scores.violation, 0)
        self._admit(batch, batch.where(covered & within(scores.utilisation, self.problem.max_utilisation)))
        if self.front:
            self.nearest_miss = None
        elif len(rows := batch.where(covered)):
            miss = batch.first(rows, ())
            if self.nearest_miss is None or _precedes(miss, self.nearest_miss):
                self.nearest_miss = miss
        return scores

    def could_gain(self, floor: Mapping[str, float]) -> bool:
        """Whether a design with objectives no lower than these could still join the front."""
        bounds = [floor.get(name, -np.inf) for name in self.problem.objectives]
        return not any(self._beats(entry, bounds) for entry in self.front)

    def _admit(self, batch: "_Batch", rows: Array) -> None:
        """Take the first of the rows, drop all that it beats or ties, and repeat."""
        if not len(rows):
            return
        table = [rows, *(batch.column(values, rows) for values in batch.objectives)]
        for entry in self.front:
            table = _without(table, self._beats(entry, table[1:]))
        while len(table[0]):
            entry = batch.first(table[0], table[1:])
            # Whatever it ties with in every objective is its rival; for the winner alone, anything is.
            rivals = [
                old for old in self.front if self.best_only or not _ahead(entry.objectives, old.objectives)
            ]
            if all(_precedes(entry, rival) for rival in rivals):
                if not self.problem.confirm(entry.point):
                    table = _without(table, batch.is_point(table[0], entry.point))
                    continue
                others = [old for old in self.front if old not in rivals]
                self.front = [*(old for old in others if _ahead(old.objectives, entry.objectives)), entry]
            if self.best_only:
                return
            table = _without(table, ~_ahead(table[1:], entry.objectives))

    def _beats(self, entry: Entry, others: Iterable[Real]) -> Array:
        """Whether the entry dominates, or, if only the winner counts, is better in the first objective."""
        others = list(others)
        if self.best_only:
            return _ahead(entry.objectives[:1], others[:1])
        return _ahead(entry.objectives, others) > _ahead(others, entry.objectives)


def _ahead(these: Iterable[Real], those: Iterable[Real]) -> Array:
    """Whether these objectives are lower than those in at least one."""
    ahead: Any = False
    for this, that in zip(these, those, strict=True):
        ahead = ahead | (this < that - TOLERANCE)
    return ahead


def _without(table: list[Array], dropped: Array) -> list[Array]:
    kept = np.flatnonzero(~dropped)
    return [column[kept] for column in table]


def _precedes(this: Entry, that: Entry) -> bool:
    """The one order of designs: objectives, checks from the highest down, preferences, position."""
    for part in ("objectives", "checks", "preferences", "point"):
        for mine, theirs in itertools.zip_longest(getattr(this, part), getattr(that, part), fillvalue=0.0):
            if abs(mine - theirs) > TOLERANCE:
                return bool(mine < theirs)
    return False


class _Batch:
    """Scored candidates of any shape, addressed by their row in the flattened whole."""

    def __init__(self, points: Points, scores: Scores, objectives: Iterable[str]) -> None:
        self.shape = np.broadcast_shapes((1,), *map(np.shape, points))
        self.size = int(np.prod(self.shape))
        self.points, self.scores = points, scores
        self.objectives = [
            scores.utilisation if name == "utilisation" else scores.objectives[name] for name in objectives
        ]

    def where(self, mask: Array) -> Array:
        return np.flatnonzero(np.broadcast_to(mask, self.shape))

    def column(self, values: Real, rows: Array) -> Array:
        spread = np.empty(self.shape)
        spread[...] = values
        return spread.ravel()[rows]

    def is_point(self, rows: Array, point: Point) -> Array:
        return np.all(self._table(self.points, rows) == np.array(point)[:, None], axis=0)

    def first(self, rows: Array, objectives: Iterable[Array]) -> Entry:
        """The first of these rows in the order of `_precedes`. `objectives` holds a value for each row."""
        objectives = list(objectives)
        tied = _lowest(objectives or [self.column(self.scores.utilisation, rows)], len(rows))
        rows = rows[tied]
        groups = (self.scores.checks.values(), self.scores.preferences, self.points)
        table, last = self._table(itertools.chain(*groups), rows), len(self.scores.checks)
        checks = -np.sort(-np.fmin(table[:last], np.inf), axis=0)
        preferences, points = table[last : -len(self.points)], table[-len(self.points) :]
        first = _lowest([*checks, *preferences, *points], len(rows))[0]
        return Entry(
            tuple(points[:, first].astype(int).tolist()),
            tuple(float(values[tied[first]]) for values in objectives),
            tuple(checks[:, first].tolist()),
            tuple(preferences[:, first].tolist()),
        )

    def _table(self, arrays: Iterable[Real], rows: Array) -> Array:
        """A line for each array, a column for each row. Nothing is spread to the batch's full shape."""
        places, lines = np.unravel_index(rows, self.shape), list(arrays)
        table = np.empty((len(lines), len(rows)))
        by_shape: dict[tuple[int, ...], Any] = {}
        for number, values in enumerate(lines):
            if shape := getattr(values, "shape", ()):
                if shape not in by_shape:
                    axes = zip(places[-len(shape) :], shape, strict=True)
                    by_shape[shape] = np.ravel_multi_index(
                        [at if size > 1 else 0 for at, size in axes], shape
                    )
                values = np.asarray(values).take(by_shape[shape])
            table[number] = values
        return table


def _lowest(keys: Iterable[Array], count: int) -> Array:
    """The positions that are lowest in the first key, among those in the second, and so on."""
    tied = np.arange(count)
    for key in keys:
        if len(tied) == 1:
            break
        values = key if len(tied) == count else key[tied]
        tied = tied[values <= values.min() + TOLERANCE]
    return tied
