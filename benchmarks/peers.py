"""The proven front of one panel against three stock optimisers.

Each peer has its default settings and calls our checks, with integer variables, the graded limits and the
utilisation as constraints. pymoo gets whole generations at once, as is usual with it. Imports are not timed.
"""

import statistics
import time
import warnings
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

import numpy as np
import optuna
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.operators.repair.rounding import RoundingRepair
from pymoo.operators.sampling.rnd import IntegerRandomSampling
from pymoo.optimize import minimize
from scipy.optimize import NonlinearConstraint, differential_evolution

from benchmarks.measuring import Row, best_time_s
from benchmarks.panels import facade, random_panel
from checks.arrays import TOLERANCE, Array
from optimiser import optimise
from optimiser.problems.facade import FacadeProblem

PANELS, SEEDS = range(5), range(3)


class Referee:
    """Our checks for a peer, and the best passing design that it has tried."""

    def __init__(self, problem: FacadeProblem) -> None:
        self.problem = problem
        self.lasts = [len(variable.values) - 1 for variable in problem.variables]
        self.best = (np.inf, np.inf)

    def __call__(self, points: Any) -> Array:
        """Fixings, utilisation and violation, in a row for each point."""
        scores = self.problem.evaluate(tuple(np.rint(np.atleast_2d(points)).astype(int).T))
        columns = np.broadcast_arrays(
            scores.objectives["fixings"], np.fmin(scores.utilisation, 1e3), scores.violation
        )
        rows = np.column_stack(columns)
        self.best = min([self.best, *map(tuple, rows[(rows[:, 1] <= 1) & (rows[:, 2] == 0), :2].tolist())])
        return rows


def tpe(referee: Referee, seed: int) -> None:
    def objective(trial: optuna.Trial) -> tuple[float, float]:
        point = [trial.suggest_int(str(number), 0, last) for number, last in enumerate(referee.lasts)]
        fixings, utilisation, violation = referee(point)[0].tolist()
        trial.set_constraint("limits", violation)
        trial.set_constraint("checks", utilisation - 1)
        return fixings, utilisation

    study = optuna.create_study(directions=["minimize"] * 2, sampler=optuna.samplers.TPESampler(seed=seed))
    study.optimize(objective, n_trials=300)


def evolution(referee: Referee, seed: int) -> None:
    row = cache(lambda *point: referee(point)[0])
    differential_evolution(
        lambda point: row(*point)[0] + row(*point)[1] / 2,
        bounds=[(0, last) for last in referee.lasts],
        constraints=NonlinearConstraint(lambda point: row(*point)[1:], -np.inf, [1, 0]),
        integrality=[True] * len(referee.lasts),
        rng=seed,
    )


def nsga2(referee: Referee, seed: int) -> None:
    class Layouts(Problem):  # type: ignore[misc]
        def _evaluate(self, x: Array, out: dict[str, Array], *_: Any, **__: Any) -> None:
            rows = referee(x)
            out["F"], out["G"] = rows[:, :2], rows[:, 1:] - [1, 0]

    problem = Layouts(
        n_var=len(referee.lasts), n_obj=2, n_ieq_constr=2, xl=0, xu=np.array(referee.lasts), vtype=int
    )
    rounded = {"vtype": float, "repair": RoundingRepair()}
    algorithm = NSGA2(sampling=IntegerRandomSampling(), crossover=SBX(**rounded), mutation=PM(**rounded))
    minimize(problem, algorithm, ("n_evals", 2000), seed=seed)


PEERS: dict[str, Callable[[Referee, int], None]] = {
    "stock Optuna TPE, 300 trials": tpe,
    "stock SciPy differential evolution": evolution,
    "pymoo NSGA-II, 2,000 evaluations": nsga2,
}


def measure() -> Iterator[Row]:
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    warnings.simplefilter("ignore")
    for name, peer in PEERS.items():
        ours_s, theirs_s, better, worse = [], [], 0, 0
        for panel in PANELS:
            scenario = facade(random_panel(panel))
            best = optimise(scenario).best
            assert best is not None
            assert best.utilisation is not None
            for seed in SEEDS:
                ours_s.append(best_time_s(partial(optimise, scenario)))
                referee, start = Referee(FacadeProblem(scenario)), time.perf_counter()
                peer(referee, seed)
                theirs_s.append(time.perf_counter() - start)
                better += referee.best > (best.fixings, best.utilisation + TOLERANCE)
                worse += referee.best < (best.fixings, best.utilisation - TOLERANCE)
        ours, theirs = statistics.median(ours_s), statistics.median(theirs_s)
        measured = (
            f"{theirs / ours:.0f} times ({1000 * ours:.1f} ms, {theirs:.2f} s); ours better in {better} and worse in "
            f"{worse} of {len(ours_s)} runs"
        )
        work = "the proven front of one panel, 127,449 layouts"
        yield Row(work, name, "100 times faster, never worse", measured, theirs / ours >= 100 and not worse)
