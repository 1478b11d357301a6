"""A building scenario. `docs/buildings.md` describes every key."""

import itertools
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Self

from pydantic import model_validator

from checks.loads.bracing import SAME_LINE_M, PlanWall
from checks.loads.storey_wind import Axis, BuildingWind, Envelope, building_wind
from optimiser.errors import InputError
from optimiser.scenario.base import Table, assigned
from optimiser.scenario.fields import Flag, Text, number, one_of, option, shown
from optimiser.scenario.site import Location
from optimiser.scenario.wall import (
    Construction,
    Frame,
    Height,
    Side,
    WallScenario,
    refuse_unknown_materials,
)
from optimiser.scenario.wall_loads import VerticalLoads
from optimiser.scenario.wall_materials import TimberScenario

MOST_WALLS = 500
_SHARED_TABLES = ("rules", "search", "boards", "timbers", "fasteners", "prices")

Size = Annotated[float, number(1, 200, "m")]
Place = Annotated[float, number(0, 200, "m")]
Reach = Annotated[float, number(0, 20, "m")]
Direction = Annotated[Axis, option("x", "y")]


class Wind(Table):
    site: Location


class Plan(Table):
    length_x_m: Size
    length_y_m: Size
    plinth_m: Reach = 0


class Roof(Table):
    pitch_deg: Annotated[float, number(0, 75)]
    ridge: Direction = "x"
    knee_wall_m: Reach = 0
    overhang_m: Reach = 0


class BuildUp(Table):
    wall: Construction = Construction.model_construct()
    frame: Frame
    side: list[Side]


class PlacedWall(Table):
    name: Text
    axis: Direction
    x_m: Place
    y_m: Place
    length_m: Annotated[float, number(0.1, 50, "m")]
    build_up: Text
    roof_width_m: Reach = 0
    lintel_span_m: Reach = 0
    loads: VerticalLoads = VerticalLoads.model_construct()
    design: dict[str, Any] = {}
    """Values that replace those of its build-up, by dotted key."""

    @property
    def plan(self) -> PlanWall:
        return PlanWall(name=self.name, axis=self.axis, x_m=self.x_m, y_m=self.y_m, length_m=self.length_m)


class Storey(Table):
    name: Text
    height_m: Annotated[float, number(1, 10, "m")]
    wall_height_mm: Height
    diaphragm: Flag = False
    wall: list[PlacedWall]

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if not self.wall or len(self.wall) > MOST_WALLS:
            raise ValueError(f"a storey needs from 1 to {MOST_WALLS} walls")
        if self.wall_height_mm > 1000 * self.height_m + 1e-6:
            raise ValueError(
                f"wall_height_mm = {self.wall_height_mm} must not exceed height_m = {self.height_m}"
            )
        for one, other in itertools.combinations((wall.plan for wall in self.wall), 2):
            if one.overlap_m(other) > SAME_LINE_M:
                raise ValueError(f"the walls {shown(one.name)} and {shown(other.name)} overlap")
        return self


class BuildingScenario(TimberScenario):
    wind: Wind
    building: Plan
    roof: Roof
    build_up: dict[str, BuildUp]
    storey: list[Storey]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        walls = [wall for _, wall in self.walls()]
        if not 1 <= len(walls) <= MOST_WALLS:
            raise ValueError(f"a building needs from 1 to {MOST_WALLS} walls")
        for kind, named in (("walls", walls), ("storeys", self.storey)):
            names = [each.name for each in named]
            if twice := [name for name in names if names.count(name) > 1]:
                raise ValueError(f"two {kind} are named {shown(twice[0])}; each needs a name of its own")
        for name, build_up in self.build_up.items():
            refuse_unknown_materials(self, build_up.frame, build_up.side, f"build_up.{name}.")
        for wall in walls:
            self._refuse_misplaced(wall)
        self.wind_loads()
        return self

    def _refuse_misplaced(self, wall: PlacedWall) -> None:
        try:
            one_of(self.build_up)(wall.build_up)
        except ValueError as error:
            raise ValueError(f"wall {shown(wall.name)}: build_up = {shown(wall.build_up)}: {error}") from None
        far_m = {"x": wall.x_m, "y": wall.y_m} | {wall.axis: wall.plan.end_m}
        if far_m["x"] > self.building.length_x_m + 1e-6 or far_m["y"] > self.building.length_y_m + 1e-6:
            raise ValueError(
                f"wall {shown(wall.name)} reaches x = {far_m['x']:g}, y = {far_m['y']:g} m, beyond the plan"
            )

    @property
    def study(self) -> str:
        return "building"

    def walls(self) -> Iterator[tuple[Storey, PlacedWall]]:
        return ((storey, wall) for storey in self.storey for wall in storey.wall)

    def wind_loads(self) -> BuildingWind:
        envelope = Envelope(
            plan_m={"x": self.building.length_x_m, "y": self.building.length_y_m},
            storey_heights_m=tuple(storey.height_m for storey in self.storey),
            plinth_m=self.building.plinth_m,
            **vars(self.roof),
        )
        envelope.check_range()
        return building_wind(envelope, self.wind.site.peak_pressure(envelope.height_m))

    def wall_scenario(self, storey: Storey, wall: PlacedWall, loads: Mapping[str, Any]) -> WallScenario:
        """One of its walls as a scenario of its own, with these as its `[loads]`."""
        source = f"{self.source}, wall {shown(wall.name)}"
        tables = {key: self.data[key] for key in _SHARED_TABLES if key in self.data}
        tables |= {
            "kind": "wall",
            "title": wall.name,
            **self.data["build_up"][wall.build_up],
            "loads": dict(loads),
        }
        size = {
            "wall.length_mm": round(1000 * wall.length_m, 6),
            "wall.height_mm": storey.wall_height_mm,
            "wall.lever_height_mm": max(round(1000 * storey.height_m, 6), storey.wall_height_mm),
            "wall.stands_on_wall": storey is not self.storey[0],
        }
        own = dict(_dotted(wall.design, ""))
        if foreign := [key for key in own if not key.startswith(("frame.", "side.", "wall.")) or key in size]:
            raise InputError(f"{source}: design.{foreign[0]} is no key of a build-up")
        return WallScenario.from_data(assigned(tables, own | size, source), source)

    def fixed(self, design: Mapping[str, Any], method: str) -> Self:
        """A building's design holds each wall's values under `wall.N.`, counted through all storeys."""
        storeys, numbers = [], itertools.count(1)
        for storey in self.data["storey"]:
            walls = []
            for wall in storey["wall"]:
                prefix = f"wall.{next(numbers)}."
                own = {
                    key.removeprefix(prefix): value for key, value in design.items() if key.startswith(prefix)
                }
                walls.append({**wall, "design": dict(_dotted(wall.get("design", {}), "")) | own})
            storeys.append({**storey, "wall": walls})
        return super().fixed({"storey": storeys}, method)


def _dotted(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    """TOML nests a dotted key that has no quotes."""
    for key, value in table.items():
        if isinstance(value, dict) and not value.keys() & {"min", "max"}:
            yield from _dotted(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
