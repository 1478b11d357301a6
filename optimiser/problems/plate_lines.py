"""A facade panel whose fixing lines are stated one by one. Only profiles and angles are left to choose."""

from collections.abc import Sequence
from dataclasses import replace

from checks.arrays import Real
from checks.assessment import Limit
from checks.plate.coverage import layout_limits
from checks.plate.mesh import Side
from optimiser.problems.base import Design
from optimiser.problems.panel import LINES
from optimiser.problems.plate import PlateProblem
from optimiser.results import CheckResult
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.fields import Choices
from optimiser.search.problem import Point
from optimiser.search.settings import Settings


class FreeLinesProblem(PlateProblem):
    costly = False

    def stated_mm(self, axis: str) -> tuple[float, ...]:
        return getattr(self.scenario.layout, f"{axis}_mm")

    def choices(self) -> dict[str, Choices]:
        counts = {key: Choices((len(self.stated_mm(axis)),), fixed=True) for axis, key in LINES.items()}
        return counts | self.scenario.choices()

    def edge_mm(self, design: Design, axis: str) -> Real:
        """The mean of both ends."""
        return 500 * sum(self.side(design, axis).overhangs_m)

    def side(self, design: Design, axis: str) -> Side:  # noqa: ARG002
        return Side(float(self.length_mm(axis)) / 1000, tuple(line / 1000 for line in self.stated_mm(axis)))

    def panel_limits(self, design: Design) -> list[Limit]:
        x, y = self.side(design, "x"), self.side(design, "y")
        return layout_limits(self.facade, x=x, y=y, profiles=self.profiles(design))

    def panel_bounds(self, design: Design) -> dict[str, Real]:
        """The bounds of a symmetric layout do not hold here."""
        return dict.fromkeys(super().panel_bounds(design), 0.0)

    def guesses(self, settings: Settings) -> Sequence[Point]:  # noqa: ARG002
        return ()

    def exact_effort(self) -> float:
        """Other angles reuse the same solution."""
        return super().exact_effort() / 10

    def describe(self, design: Design, result: CheckResult) -> CheckResult:
        result = super().describe(design, result)
        stated = {f"layout.{axis}_mm": list(self.stated_mm(axis)) for axis in LINES}
        others = {key: value for key, value in result.design.items() if key not in LINES.values()}
        return replace(result, design=stated | others)


def plate_problem(scenario: FacadeScenario, objective: str | None = None) -> PlateProblem:
    """The problem that suits the scenario's way of stating its layout."""
    return (PlateProblem if scenario.layout.x_mm is None else FreeLinesProblem)(scenario, objective)
