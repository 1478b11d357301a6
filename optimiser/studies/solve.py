"""Checking and searching one problem, of whatever kind."""

import importlib
from typing import Any

from checks.message import Message
from optimiser.errors import InputError
from optimiser.problems.base import DesignProblem
from optimiser.problems.diagnosis import diagnosis
from optimiser.results import CheckResult, OptimiseResult
from optimiser.scenario.base import Scenario
from optimiser.search.engines import search
from optimiser.search.settings import Settings

_UNPROVEN = Message("This result is not proven: only some designs were tried, and a better one may exist.")


def problem_of(scenario: Scenario, objective: str | None = None, *, method: str = "") -> DesignProblem[Any]:
    """The problem of a scenario's kind. For a facade it is that of the tables, unless `method` is "plate"."""
    if method == "plate":
        return importlib.import_module("optimiser.problems.plate_lines").plate_problem(scenario, objective)
    module = importlib.import_module(f"optimiser.problems.{scenario.kind}")
    return getattr(module, f"{scenario.kind.capitalize()}Problem")(scenario, objective)


def check_one(problem: DesignProblem[Any]) -> CheckResult:
    """The verdict on a scenario that states one design."""
    stated = problem.scenario.choices()
    for key, choices in problem.space.items():
        if not choices.fixed:
            fault = "is a list or a range" if key in stated else "is missing"
            raise InputError(
                f"{problem.scenario.source}: {key} {fault}. `check` verifies one design, so it needs one "
                "value; `panelfix optimise` searches among many"
            )
    return problem.results([(0,) * len(problem.variables)])[0]


def solve(problem: DesignProblem[Any], settings: Settings) -> OptimiseResult:
    """Search, and then check every design that will be shown once more."""
    problem.refuse_missing_objectives()
    outcome = search(problem, settings)
    front = dict(zip(outcome.front, problem.results(outcome.front), strict=True))
    if not all(result.passed for result in front.values()):
        raise RuntimeError("a design of the front failed its recheck; this is a fault in panelfix")
    miss = problem.results([outcome.nearest_miss])[0] if outcome.nearest_miss is not None else None
    notes = [] if front else list(diagnosis(problem, miss))
    order = dict.fromkeys((*problem.default_objectives(), *problem.objectives))
    return OptimiseResult(
        best=None if outcome.best is None else front[outcome.best],
        front=tuple(sorted(front.values(), key=lambda result: [getattr(result, name) for name in order])),
        nearest_miss=miss,
        engine=outcome.engine,
        proven=outcome.proven,
        evaluations=outcome.evaluations,
        objectives=problem.objectives,
        size=problem.size,
        space={key: stated.values for key, stated in problem.space.items() if len(stated.values) > 1},
        seed=settings.seed,
        notes=tuple(notes if outcome.proven else [*notes, _UNPROVEN]),
        scenario=problem.scenario,
    )
