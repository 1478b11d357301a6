"""`check` and `optimise`: each scenario goes the way that its kind and method ask for."""

import importlib
import os
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

from optimiser.results import CheckResult, OptimiseResult
from optimiser.scenario.base import Scenario
from optimiser.scenario.load import Source, load
from optimiser.search.settings import Settings
from optimiser.studies.solve import check_one, problem_of, solve


def check(scenario: Source) -> CheckResult:
    """Verify the one design that a scenario states. Raises `InputError`, also for a list or a range."""
    loaded = load(scenario)
    if study := _own_study(loaded):
        return study.check(loaded)
    return check_one(problem_of(loaded))


def optimise(
    scenario: Source,
    *,
    objective: str | None = None,
    engine: str = "auto",
    seed: int = 0,
    trials: int | None = None,
    study: str | os.PathLike[str] | None = None,
    front: bool = True,
    progress: Callable[[int, int], None] | None = None,
) -> OptimiseResult:
    """Search a scenario's choices for the best passing design and the trade-off. Raises `InputError`.

    Args:
        objective: "fixings", "utilisation", "profiles" or "cost"; it moves to the head of the objectives.
        engine: "auto", "exact", "scipy" or "optuna".
        seed: for the sampling engines. The same input and seed give the same result.
        trials: the number of Optuna's trials.
        study: a file in which Optuna keeps its trials, and from which it resumes.
        front: False finds the winner alone, which is quicker.
        progress: called now and then with the work done and the whole.
    """
    settings = Settings(
        objective=objective,
        engine=engine,
        seed=seed,
        trials=trials,
        study=None if study is None else Path(study),
        front=front,
        progress=progress,
    )
    loaded = load(scenario)
    if own := _own_study(loaded):
        return own.optimise(loaded, settings)
    return solve(problem_of(loaded, objective), settings)


def _own_study(scenario: Scenario) -> ModuleType | None:
    """The study that combines several problems, for a scenario that is more than one."""
    return importlib.import_module(f"optimiser.studies.{scenario.study}") if scenario.study else None
