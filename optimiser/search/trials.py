"""Optuna's NSGA-II, constrained and with every objective. A polish follows."""

import numpy as np
import optuna
from optuna.trial import TrialState

from checks.arrays import TOLERANCE
from optimiser.search.archive import Archive
from optimiser.search.polish import polish
from optimiser.search.problem import Point, Problem
from optimiser.search.samples import Sample, Samples
from optimiser.search.settings import Settings
from optimiser.search.study_file import opened_study

DEFAULT_TRIALS = 300
POPULATION = 50


def run(archive: Archive, settings: Settings) -> None:
    """`settings.trials` counts the trials of the whole study, those of earlier runs included."""
    problem, samples, total = archive.problem, Samples(archive), settings.trials or DEFAULT_TRIALS
    with opened_study(problem, settings.study) as study:
        samples(problem.guesses(settings))
        # Only the points are taken from a stored study. Their figures are calculated afresh.
        finished = study.get_trials(deepcopy=False, states=[TrialState.COMPLETE])
        samples(_point(problem, trial.params) for trial in finished)
        done = len(finished)
        while done < total:
            # A seed for each generation, since a resumed sampler would repeat its first draws.
            seed = int(np.random.SeedSequence([settings.seed, done]).generate_state(1)[0])
            study.sampler = optuna.samplers.NSGAIISampler(population_size=POPULATION, seed=seed)
            trials = [study.ask(_space(problem)) for _ in range(min(POPULATION, total - done))]
            for trial, sample in zip(trials, samples(_point(problem, t.params) for t in trials), strict=True):
                _tell(study, trial, problem, sample)
            done += len(trials)
            settings.report(done, total)
    polish(samples, settings)


def _space(problem: Problem) -> dict[str, optuna.distributions.BaseDistribution]:
    return {
        variable.name: optuna.distributions.IntDistribution(0, len(variable.values) - 1)
        if variable.ordered
        else optuna.distributions.CategoricalDistribution(range(len(variable.values)))
        for variable in problem.variables
        if len(variable.values) > 1
    }


def _point(problem: Problem, params: dict[str, int]) -> Point:
    return tuple(params.get(variable.name, 0) for variable in problem.variables)


def _tell(study: optuna.Study, trial: optuna.Trial, problem: Problem, sample: Sample) -> None:
    """Optuna adds up the constraints, so any covered design must come before any that is not."""
    overload = sample.utilisation - problem.max_utilisation - TOLERANCE
    trial.set_constraint("limits", sample.violation)
    trial.set_constraint("checks", 1.0 if sample.violation else overload / (1 + abs(overload)))
    by_name = sorted(zip(problem.objectives, sample.objectives, strict=True))
    study.tell(trial, [value for _, value in by_name])
