"""Choosing an engine and running it.

An engine is a module of this package with `run(archive, settings)`. It evaluates through the archive, which
keeps the results.
"""

import importlib
from dataclasses import dataclass

from optimiser.errors import InputError
from optimiser.search.archive import Archive
from optimiser.search.problem import Point, Problem
from optimiser.search.settings import Settings

AUTO_EXACT_EFFORT = 2 * 10**8
"""Up to this many evaluations, left after pruning, `auto` enumerates: some seconds of work."""
MOST_EXACT_EFFORT = 10**11

_MODULES = {"exact": "exact", "scipy": "evolution", "optuna": "trials", "local": "local"}


@dataclass(frozen=True, kw_only=True)
class Outcome:
    best: Point | None
    front: tuple[Point, ...]
    nearest_miss: Point | None
    engine: str
    proven: bool
    evaluations: int


def search(problem: Problem, settings: Settings) -> Outcome:
    engine = _chosen(problem, settings)
    archive = Archive(problem, best_only=not settings.front)
    importlib.import_module(f"optimiser.search.{_MODULES[engine]}").run(archive, settings)
    best, miss = archive.best, archive.nearest_miss
    return Outcome(
        best=best.point if best else None,
        front=tuple(entry.point for entry in archive.front),
        nearest_miss=miss.point if miss else None,
        engine=engine,
        proven=engine == "exact",
        evaluations=archive.evaluations,
    )


def _chosen(problem: Problem, settings: Settings) -> str:
    if settings.engine == "auto":
        if settings.study is not None:
            return "optuna"
        if problem.exact_effort() <= AUTO_EXACT_EFFORT:
            return "exact"
        if settings.trials is not None:
            return "optuna"
        return "local" if problem.costly else "scipy"
    if settings.engine == "exact" and (effort := problem.exact_effort()) > MOST_EXACT_EFFORT:
        raise InputError(
            f"the exact engine would need {effort:.1e} evaluations, more than its limit of "
            f"{MOST_EXACT_EFFORT:.0e}; use coarser steps, or another engine"
        )
    return settings.engine
