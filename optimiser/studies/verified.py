"""A facade by both methods: the tables, verified in the plate model, and that model where they end."""

from dataclasses import replace

from checks.message import Message
from optimiser.problems.base import is_breach
from optimiser.problems.plate_verification import ConfirmedProblem
from optimiser.results import CheckResult, OptimiseResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.search.settings import Settings
from optimiser.studies.solve import check_one, problem_of, solve


def check(scenario: FacadeScenario) -> CheckResult:
    """A design that the tables fail stays failed: only one that they do not cover goes to the plate model."""
    if scenario.needs_plate:
        return check_one(problem_of(scenario, method="plate"))
    by_tables = check_one(ConfirmedProblem(scenario))
    if by_tables.status != "not_covered" or scenario.method == "tables":
        return by_tables
    by_plate = check_one(problem_of(scenario, method="plate"))
    reasons = [note for note in by_tables.notes if note not in by_plate.notes and is_breach(note)]
    if by_plate.status != "not_covered":
        reasons = [Message("Beyond the tables: {reason}", reason=note.values["breach"]) for note in reasons]
    return replace(by_plate, notes=(*reasons, *by_plate.notes))


def optimise(scenario: FacadeScenario, settings: Settings) -> OptimiseResult:
    if scenario.needs_plate:
        return solve(problem_of(scenario, settings.objective, method="plate"), settings)
    problem = ConfirmedProblem(scenario, settings.objective)
    by_tables = solve(problem, settings)
    rejections = tuple(problem.rejection_notes(by_tables.best))
    by_tables = replace(
        by_tables, notes=(*rejections, *by_tables.notes), proven=by_tables.proven and not problem.passed_over
    )
    if by_tables.passed or scenario.method == "tables":
        return by_tables

    plate = problem_of(scenario, settings.objective, method="plate")
    # To enumerate the tables is quick. To enumerate as many solves is not what was asked for.
    by_plate = solve(plate, replace(settings, engine="auto") if settings.engine == "exact" else settings)
    if by_plate.best is None and by_plate.nearest_miss is None and by_tables.nearest_miss is not None:
        return by_tables
    turned = Message("The Merkblatt's tables offer no passing design, so the plate model was searched.")
    return replace(
        by_plate,
        evaluations=by_tables.evaluations + by_plate.evaluations,
        notes=(turned, *rejections, *by_plate.notes),
    )
