"""Wall candidates as arrays against one by one."""

from collections.abc import Iterator

import numpy as np

from benchmarks.measuring import Row, best_time_s
from benchmarks.panels import shipped
from optimiser import load
from optimiser.search.problem import every_point
from optimiser.studies.solve import problem_of

SINGLES = 200


def measure() -> Iterator[Row]:
    wider = {"side.1.spacing_mm": {"min": 30, "max": 150, "step": 5}, "frame.stud_width_mm": [60, 80, 100]}
    problem = problem_of(
        load(shipped("wall-gypsum")).with_values(wider | {"frame.timber": ["C16", "C24", "C30"]})
    )
    (points,) = every_point([len(variable.values) for variable in problem.variables])
    singles = list(zip(*(axis.ravel()[:SINGLES] for axis in np.broadcast_arrays(*points)), strict=True))
    array_s = best_time_s(lambda: problem.evaluate(points).utilisation) / problem.size
    single_s = best_time_s(lambda: [problem.evaluate(point).utilisation for point in singles], 2) / SINGLES
    measured = f"{single_s / array_s:,.0f} times ({1e6 * array_s:.2f} µs each)"
    yield Row(
        f"{problem.size:,} wall candidates as arrays",
        "one by one",
        "100 times faster each",
        measured,
        single_s / array_s >= 100,
    )
