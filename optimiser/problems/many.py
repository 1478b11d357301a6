"""Many panels of one scenario as one problem, so that each call of the checks serves them all."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np

from checks.arrays import Real
from checks.assessment import Assessment
from checks.facade.inputs import Wind
from optimiser.problems.base import Design, DesignProblem
from optimiser.problems.facade import FacadeProblem
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.fields import Choices
from optimiser.search.problem import Point, Points

PANEL = "panel"
"""The last variable: which of the panels."""


class ManyPanels(DesignProblem[FacadeScenario]):
    """The problems differ in nothing but the panel's three sizes and its wind."""

    method = FacadeProblem.method

    def __init__(self, problems: Sequence[FacadeProblem]) -> None:
        self.problems = problems
        facades = [problem.facade for problem in problems]
        self._sizes = {
            name: np.array([getattr(facade.panel, name) for facade in facades], dtype=float)
            for name in ("width_mm", "height_mm", "thickness_mm")
        }
        self._winds = {
            name: np.array([getattr(facade.wind, name) for facade in facades], dtype=float)
            for name in ("suction_kpa", "pressure_kpa")
        }
        super().__init__(problems[0].scenario)
        self.objectives = problems[0].objectives

    def choices(self) -> dict[str, Choices]:
        """Unstated columns and rows go as far as for the largest panel.

        On a smaller one the further lines lie under 150 mm apart, which the tables do not cover.
        """
        widest = {
            key: max((problem.space[key] for problem in self.problems), key=lambda each: len(each.values))
            for key in self.problems[0].space
        }
        return widest | {PANEL: Choices(tuple(range(len(self.problems))), fixed=False)}

    def of(self, design: Design) -> FacadeProblem:
        """The first panel's problem, with an array of the design's panels for each size and for the wind."""
        problem, panels = copy(self.problems[0]), design[PANEL]
        problem.facade = replace(
            problem.facade,
            panel=replace(problem.facade.panel, **{name: each[panels] for name, each in self._sizes.items()}),
            wind=Wind(**{name: each[panels] for name, each in self._winds.items()}),
        )
        return problem

    def design(self, points: Points | Point) -> dict[str, Any]:
        """Even a single panel stays an array, so that it is rounded as it would be among others."""
        return super().design(points) | {PANEL: points[-1]}

    def assess(self, design: Design) -> Assessment:
        return self.of(design).assess(design)

    def counts(self, design: Design) -> dict[str, Real]:
        return self.of(design).counts(design)

    def preferences(self, design: Design) -> Sequence[Real]:
        return self.of(design).preferences(design)

    def describe(self, design: Design, result: CheckResult) -> CheckResult:
        own = dict(design)
        problem = self.problems[own.pop(PANEL)]
        return problem.describe(own, replace(result, design=own, scenario=problem.scenario))
