"""The plate model's second opinion on designs of the tables."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checks.assessment import utilisation, within
from checks.message import Message
from checks.plate.assess import assess
from optimiser.problems.base import Design
from optimiser.problems.facade import FacadeProblem
from optimiser.problems.panel import LINES
from optimiser.problems.plate import PlateProblem, geometry, reactions
from optimiser.results import CheckResult, Utilisation, Verification
from optimiser.scenario.facade import FacadeScenario
from optimiser.search.problem import Point

VERIFIED_CHECKS = ("panel.bending", "fixing.tension", "fixing.interaction")
MOST_REJECTIONS = 400
"""Soft profiles can fail thousands of designs that the tables pass. After this many, only a few are tried."""
LATER_REJECTIONS_PER_GRID = 2


class Verifier:
    def __init__(self, scenario: FacadeScenario) -> None:
        self.plate = PlateProblem(scenario)
        self.names = (*VERIFIED_CHECKS, *["panel.deflection"] * (scenario.panel.deflection_limit is not None))

    def opinion(self, design: Design) -> Verification | None:
        """None where the plate model does not cover the design."""
        facade, lines = self.plate.facade, self.plate.lines(design)
        found = assess(facade, replace(lines, angles=None))
        if not found.checks:
            return None
        checks = {name: float(utilisation({name: found.checks[name]})) for name in self.names}
        values = {name: float(value) for name, value in found.values.items()}
        return Verification(
            utilisation=max(checks.values()),
            checks=checks,
            values={**values, **geometry(lines), **reactions(facade, lines)},
            workings={name: float(value) for name, value in found.workings.items()},
        )

    def verified(self, result: CheckResult) -> CheckResult:
        """The result with both figures. It passes only if both methods agree that it does."""
        if result.status == "not_covered":
            return result
        plate = self.opinion(result.design)
        if plate is None:
            note = Message(
                "The plate model does not cover this design, so the tables' verdict stands unverified."
            )
            return replace(result, notes=(note, *result.notes))
        if within(plate.utilisation) == result.passed:
            return replace(result, plate=plate)
        if result.passed:
            note = Message(
                "The tables pass this design, but it fails {check} in the plate model with a utilisation of "
                "{utilisation}.",
                **finding(plate),
            )
        else:
            note = Message(
                "The tables fail this design. The checks that the plate model verifies reach only "
                '{utilisation} there, so method = "plate" may pass it.',
                utilisation=Utilisation(plate.utilisation),
            )
        return replace(result, status="fail", plate=plate, notes=(note, *result.notes))


def finding(plate: Verification) -> dict[str, object]:
    """The governing check and its utilisation, for a message."""
    check = max(plate.checks, key=plate.checks.__getitem__)
    return {"check": check, "utilisation": Utilisation(plate.utilisation)}


class ConfirmedProblem(FacadeProblem):
    """A search by the tables in which a design joins the front only once the plate model has confirmed it."""

    def __init__(self, scenario: FacadeScenario, objective: str | None = None) -> None:
        super().__init__(scenario, objective)
        self.verifier = Verifier(scenario)
        self.rejected: set[Point] = set()
        self.passed_over = False
        """Whether a design was dropped without a solve, so that the result is not proven."""
        self._later: Counter[tuple[int, ...]] = Counter()

    def results(self, points: Sequence[Point]) -> list[CheckResult]:
        return list(map(self.verifier.verified, super().results(points)))

    def rejection_notes(self, best: CheckResult | None) -> Iterator[Message]:
        """Why the search has moved on from designs that the tables pass."""
        if not self.rejected:
            return

        def rank(result: CheckResult) -> list[float]:
            return [getattr(result, name) for name in self.objectives]

        first = self.verifier.verified(min(super().results(sorted(self.rejected)), key=rank))
        assert first.plate is not None
        if best is None or rank(first) < rank(best):
            yield Message(
                "The tables' best design, {columns} × {rows} fixings at edge distances of {x:.0f} and {y:.0f} mm, "
                "is passed over: {check} reaches {utilisation} in the plate model.",
                columns=first.design["layout.columns"],
                rows=first.design["layout.rows"],
                x=first.values["edge_x_mm"],
                y=first.values["edge_y_mm"],
                **finding(first.plate),
            )
        yield Message(
            "Designs that the tables pass and the plate model rejects: {count}.", count=len(self.rejected)
        )
        if self.passed_over:
            yield Message('Further designs were dropped unsolved. method = "plate" suits this panel better.')

    def confirm(self, point: Point) -> bool:
        design = self.design(point)
        grid = (*(int(design[key]) for key in LINES.values()), int(self.profiles(design)))
        if self._later[grid] >= LATER_REJECTIONS_PER_GRID:
            self.passed_over = True
            return False
        plate = self.verifier.opinion(design)
        if plate is None or within(plate.utilisation, self.max_utilisation):
            return True
        self.rejected.add(point)
        self._later[grid] += len(self.rejected) > MOST_REJECTIONS
        return False
