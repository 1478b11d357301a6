"""SciPy's differential evolution on the variables' positions, with real constraints. A polish follows."""

import numpy as np
from scipy.optimize import NonlinearConstraint, differential_evolution

from checks.arrays import TOLERANCE, Array
from optimiser.search.archive import Archive
from optimiser.search.polish import polish
from optimiser.search.samples import Sample, Samples
from optimiser.search.settings import Settings

GENERATIONS = 30
COSTLY_GENERATIONS = 8
MEMBERS_PER_VARIABLE = 10
UTILISATION_WEIGHT = 1e-3
"""Among designs that are equal in the first objective, the evolution prefers the lower utilisation."""


def run(archive: Archive, settings: Settings) -> None:
    problem, samples = archive.problem, Samples(archive)
    lasts = np.array([len(variable.values) - 1 for variable in problem.variables])
    free = np.flatnonzero(lasts)
    samples(problem.guesses(settings) or [tuple((lasts // 2).tolist())])
    generations = COSTLY_GENERATIONS if problem.costly else GENERATIONS
    counter = iter(range(1, generations + 1))

    def sampled(members: Array) -> list[Sample]:
        """SciPy hands over a column for each member, or a single member, or none."""
        points = np.zeros((members.size // len(free), len(lasts)), dtype=int)
        points[:, free] = np.rint(members).reshape(len(free), len(points)).T
        return samples(map(tuple, points.tolist()))

    def objective(members: Array) -> Array:
        return np.array([s.objectives[0] + UTILISATION_WEIGHT * s.utilisation for s in sampled(members)])

    def constraints(members: Array) -> Array:
        """Beyond the limits the utilisation means nothing, and must not lead the search."""
        found = sampled(members)
        rows = [[s.violation for s in found], [np.inf if s.violation else s.utilisation for s in found]]
        return np.fmin(rows, 1e9).reshape(2, *members.shape[1:])

    if len(free):
        differential_evolution(
            objective,
            bounds=[(0, last) for last in lasts[free]],
            constraints=NonlinearConstraint(constraints, -np.inf, [0, problem.max_utilisation + TOLERANCE]),
            integrality=np.ones(len(free), dtype=bool),
            strategy="rand1bin",
            popsize=MEMBERS_PER_VARIABLE,
            maxiter=generations,
            tol=0,
            polish=False,
            vectorized=True,
            updating="deferred",
            rng=settings.seed,
            callback=lambda intermediate_result: settings.report(next(counter), generations + 1),  # noqa: ARG005
        )
    polish(samples, settings)
