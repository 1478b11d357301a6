"""What a sampling engine has seen, so that it pays for no design twice."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from checks.assessment import FAR_OUTSIDE
from optimiser.search.archive import Archive
from optimiser.search.problem import Point, stack


class Sample(NamedTuple):
    violation: float
    """How far outside the limits. Graded, so that it leads a search back to them."""
    utilisation: float
    """Always finite. It means little outside the limits."""
    all_checks: float
    """Their sum, which leads on where the highest is level."""
    objectives: tuple[float, ...]


class Samples:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.seen: dict[Point, Sample] = {}

    def __call__(self, points: Iterable[Point]) -> list[Sample]:
        """The sample at each point. Those not seen before are evaluated in one batch."""
        points = list(points)
        if new := [point for point in dict.fromkeys(points) if point not in self.seen]:
            scores = self.archive.evaluate(stack(new))
            figures = {**scores.objectives, "utilisation": np.fmin(scores.utilisation, FAR_OUTSIDE)}
            figures["all"] = np.fmin(sum(scores.checks.values()), FAR_OUTSIDE)
            names = ("utilisation", "all", *self.archive.problem.objectives)
            columns = np.broadcast_arrays(np.empty(len(new)), scores.violation, *(figures[n] for n in names))
            rows = np.column_stack(columns[1:]).tolist()
            for point, (violation, utilisation, all_checks, *objectives) in zip(new, rows, strict=True):
                self.seen[point] = Sample(violation, utilisation, all_checks, tuple(objectives))
        return [self.seen[point] for point in points]
