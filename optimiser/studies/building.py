"""A building: its wind is shared out, and its walls are solved from the top storey down."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from checks.loads import takedown
from checks.loads.bracing import WallLine, share_wind
from checks.loads.combinations import IMPOSED_CATEGORIES
from checks.loads.plan_rules import floor_overhang_m, plan_limits
from checks.loads.storey_wind import AXES, Axis
from checks.loads.takedown import (
    OVERTURNING,
    PERMANENT,
    SNOW,
    UPLIFT,
    WIND_DOWN,
    Actions,
    LoadedWall,
    WallLoads,
)
from checks.message import Message
from optimiser.errors import InputError
from optimiser.problems.base import breaches
from optimiser.problems.wall import WallProblem
from optimiser.results import CheckResult, OptimiseResult, summed_items
from optimiser.scenario.building import BuildingScenario, PlacedWall, Storey
from optimiser.scenario.wall import WallScenario
from optimiser.scenario.wall_loads import PointLoads
from optimiser.search.settings import Settings
from optimiser.studies.solve import check_one, solve

LONG_OVERHANG_M = 1.0

_WALL_BY_WALL = Message(
    "Each wall is the best under the walls chosen above it. Lighter walls there could ease those below, so the "
    "whole is not proven."
)


def check(scenario: BuildingScenario) -> CheckResult:
    return Bracing(scenario).verdict(lambda wall: check_one(WallProblem(wall)))


def optimise(scenario: BuildingScenario, settings: Settings) -> OptimiseResult:
    if settings.study is not None:
        raise InputError(f"{scenario.source}: a study holds one search, and a building has one for each wall")
    searches: dict[str, OptimiseResult] = {}
    total = sum(1 for _ in scenario.walls())

    def best(wall: WallScenario) -> CheckResult:
        problem = WallProblem(wall, settings.objective)
        found = searches[wall.title] = solve(problem, replace(settings, front=False, progress=None))
        settings.report(len(searches), total)
        return found.best or found.nearest_miss or problem.results([(0,) * len(problem.variables)])[0]

    whole = Bracing(scenario).verdict(best)
    failed = {name: found for name, found in searches.items() if not found.passed}
    passed = whole.passed and not failed
    notes = [
        Message("{name}: {note}", name=name, note=note)
        for name, found in failed.items()
        for note in found.notes[:2]
    ]
    notes += [] if passed or failed else [Message("The plan is not covered. No build-up can mend that.")]
    coupled = len(scenario.storey) > 1 and any(found.size > 1 for found in searches.values())
    return OptimiseResult(
        best=whole if passed else None,
        front=(whole,) if passed else (),
        nearest_miss=None if passed else whole,
        engine=", ".join(dict.fromkeys(found.engine for found in searches.values())),
        proven=not coupled and all(found.proven for found in searches.values()),
        evaluations=sum(found.evaluations for found in searches.values()),
        objectives=next(iter(searches.values())).objectives,
        size=sum(found.size for found in searches.values()),
        seed=settings.seed,
        notes=(*notes, *[_WALL_BY_WALL] * coupled),
        scenario=scenario,
    )


class Bracing:
    """The wind on a building, and its way to each wall."""

    def __init__(self, scenario: BuildingScenario) -> None:
        self.scenario, self.wind = scenario, scenario.wind_loads()
        self.plans = [[wall.plan for wall in storey.wall] for storey in scenario.storey]
        shared = {axis: share_wind(axis, self.wind.along[axis], self.plans) for axis in AXES}
        self.lines: list[dict[Axis, tuple[WallLine, ...]]] = [
            {axis: shared[axis][level] for axis in AXES} for level in range(len(self.plans))
        ]
        """For each storey from the ground up."""

    def verdict(self, settle: Callable[[WallScenario], CheckResult]) -> CheckResult:
        """`settle` gives each wall its design, whose weight then loads the walls below."""
        parts: dict[str, CheckResult] = {}
        above: list[LoadedWall] = []
        for level, storey in reversed(list(enumerate(self.scenario.storey))):
            here = []
            for wall in storey.wall:
                loads = takedown.handed_down(
                    wall.plan,
                    self._own_loads(wall),
                    lintel_span_m=wall.lintel_span_m,
                    beside=self.plans[level],
                    above=above,
                )
                result = parts[wall.name] = settle(
                    self.scenario.wall_scenario(storey, wall, self._load_table(level, wall, loads))
                )
                line_kn_m = takedown.summed(
                    loads.line_kn_m, {PERMANENT: result.values.get("own_weight_kn_m", 0.0)}
                )
                at_foot = replace(loads, line_kn_m=line_kn_m)
                here.append(
                    LoadedWall(
                        plan=wall.plan,
                        loads=at_foot,
                        overturning_kn=result.values.get("end_stud_wind_kn", 0.0),
                    )
                )
            above = here
        return self._whole({wall.name: parts[wall.name] for _, wall in self.scenario.walls()})

    def _own_loads(self, wall: PlacedWall) -> WallLoads:
        def by_action(point: PointLoads) -> Actions:
            return {
                PERMANENT: point.permanent_kn,
                **point.imposed_kn,
                SNOW: point.snow_kn,
                WIND_DOWN: point.wind_kn,
            }

        stated = wall.loads
        line_kn_m = {PERMANENT: stated.permanent_kn_m, **stated.all_imposed_kn_m, SNOW: stated.snow_kn_m}
        line_kn_m[UPLIFT] = self.wind.roof_uplift_kn_m(wall.roof_width_m)
        line_kn_m[WIND_DOWN] = max(self.wind.roof_pressure_kn_m(wall.roof_width_m), 0.0)
        return WallLoads(
            line_kn_m=line_kn_m,
            stabilising_kn_m=stated.holding_kn_m,
            end_stud_kn=by_action(stated.end_stud),
            inner_stud_kn=by_action(stated.inner_stud),
        )

    def _load_table(self, level: int, wall: PlacedWall, loads: WallLoads) -> dict[str, Any]:
        """The `[loads]` of the wall as a scenario of its own. What lifts an end stud is also taken to press it."""

        def downward(actions: Actions, unit: str) -> dict[str, Any]:
            imposed = {name: load for name, load in actions.items() if name in IMPOSED_CATEGORIES}
            return {
                f"permanent_{unit}": actions[PERMANENT],
                f"imposed_{unit}": imposed,
                f"snow_{unit}": actions[SNOW],
            }

        line = next(line for line in self.lines[level][wall.axis] if wall.plan in line.walls)
        end, inner = loads.end_stud_kn, loads.inner_stud_kn
        table = {
            "wind_kn": line.share_kn(wall.plan),
            **downward(loads.line_kn_m, "kn_m"),
            "stabilising_kn_m": loads.stabilising_kn_m,
            "wind_down_kn_m": loads.line_kn_m[WIND_DOWN],
            "wind_uplift_kn_m": loads.line_kn_m[UPLIFT],
            "overturning_kn": end.get(OVERTURNING, 0.0) + end.get(UPLIFT, 0.0),
            "end_stud": downward(end, "kn") | {"wind_kn": end[WIND_DOWN]},
            "inner_stud": downward(inner, "kn") | {"wind_kn": inner[WIND_DOWN] + inner.get(OVERTURNING, 0.0)},
            "altitude_m": self.scenario.wind.site.altitude_m,
            "wind_across_kpa": wall.loads.wind_across_kpa,
        }
        return {key: value for key, value in table.items() if value is not None}

    def _whole(self, parts: Mapping[str, CheckResult]) -> CheckResult:
        storeys = list(zip(self.scenario.storey, self.lines, strict=True))
        breadths_m = {axis: self.wind.along[axis].breadth_m for axis in AXES}
        limits = [
            limit
            for storey, lines in storeys
            for limit in plan_limits(storey.name, lines, breadths_m=breadths_m, diaphragm=storey.diaphragm)
        ]
        flagged = [
            *breaches(limits, 1)[0],
            *(limit.advice for limit in limits if limit.advice and limit.excess()),
        ]
        checks = {
            f"{name}: {part.governing}": part.utilisation
            for name, part in parts.items()
            if part.utilisation is not None
        }
        covered = not flagged and len(checks) == len(parts)
        governing = max(checks, key=checks.__getitem__) if covered else None
        values = {"peak_pressure_kpa": self.wind.peak.kpa, "height_m": self.wind.envelope.height_m}
        values |= {
            f"storey.{level + 1}.wind_{axis}_kn": self.wind.along[axis].shear_kn(level)
            for level in range(len(storeys))
            for axis in AXES
        }
        costs = [part.cost for part in parts.values() if part.cost is not None]
        return CheckResult(
            status="not_covered"
            if not covered
            else "pass"
            if all(part.passed for part in parts.values())
            else "fail",
            utilisation=None if governing is None else checks[governing],
            governing=governing,
            fixings=sum(part.fixings for part in parts.values()),
            cost=sum(costs) if costs else None,
            design={
                f"wall.{number}.{key}": value
                for number, part in enumerate(parts.values(), start=1)
                for key, value in part.design.items()
            },
            checks=checks if covered else {},
            values=values,
            method=WallProblem.method,
            notes=(*flagged, *self.wind.notes, *self._plan_notes(storeys), *_wall_notes(parts)),
            parts=parts,
            items=summed_items(item for part in parts.values() for item in part.items),
            scenario=self.scenario,
        )

    def _plan_notes(
        self, storeys: list[tuple[Storey, dict[Axis, tuple[WallLine, ...]]]]
    ) -> Iterator[Message]:
        for storey, lines in storeys:
            for axis, parallel in lines.items():
                if (
                    parallel
                    and (overhang_m := floor_overhang_m(parallel, breadth_m=self.wind.along[axis].breadth_m))
                    > LONG_OVERHANG_M
                ):
                    yield Message(
                        "In {storey} the floor cantilevers {length:.2f} m beyond the walls along {axis}. The outermost "
                        "walls take that wind, but not its lever.",
                        storey=storey.name,
                        length=overhang_m,
                        axis=axis,
                    )
        offset = tuple(
            wall.name
            for below, plans in zip(self.plans, self.plans[1:], strict=False)
            for wall in plans
            if not takedown.stands_end_on_end(wall, below)
        )
        if offset:
            yield Message(
                "These walls do not stand end on end with walls below, so beams or further ties must carry their end "
                "studs, which is not checked: {walls}.",
                walls=offset,
            )
        if not any(wall.roof_width_m for _, wall in self.scenario.walls()):
            yield Message("No wall states a roof_width_m, so none is lifted by the wind on the roof.")
        yield Message("Floors, roof and foundations, and their joints to the walls, are not checked.")


def _wall_notes(parts: Mapping[str, CheckResult]) -> Iterator[str]:
    """Each note once, with the walls that it concerns unless it concerns all."""
    walls: dict[str, list[str]] = {}
    for name, part in parts.items():
        for note in dict.fromkeys(part.notes):
            walls.setdefault(note, []).append(name)
    for note, names in walls.items():
        yield note if len(names) == len(parts) else Message("{name}: {note}", name=tuple(names), note=note)
