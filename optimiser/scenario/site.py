"""`[wind.site]`: where a building stands and how large it is, in place of stated wind pressures."""

from functools import lru_cache
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import model_validator

from optimiser.scenario.base import Table
from optimiser.scenario.fields import number, option

if TYPE_CHECKING:
    from checks.loads.cladding import AreaLoad, CladdingWind
    from checks.loads.peak_pressure import PeakPressure


class Location(Table):
    """What the peak pressure needs besides the building's height."""

    zone: Annotated[int, option(1, 2, 3, 4)]
    terrain: Annotated[
        Literal["inland", "coast", "north_sea_island"], option("inland", "coast", "north_sea_island")
    ]
    method: Annotated[Literal["simplified", "profile"], option("simplified", "profile")] = "simplified"
    altitude_m: Annotated[float, number(-10, 3000)] = 0.0

    def peak_pressure(self, height_m: float) -> "PeakPressure":
        # Most scenarios state their pressures, and need not wait for the wind rules to be imported.
        from checks.loads.peak_pressure import peak_pressure

        return peak_pressure(
            zone=self.zone,
            terrain=self.terrain,
            height_m=height_m,
            method=self.method,
            altitude_m=self.altitude_m,
        )


class Site(Location):
    """A rectangular building, and the area of its facade in which the panel hangs."""

    height_m: Annotated[float, number(1, 1000, "m")]
    width_m: Annotated[float, number(1, 1000, "m")]
    depth_m: Annotated[float, number(1, 1000, "m")]
    area: Annotated[str, option("A", "B", "C")]
    loaded_area_m2: Annotated[float, number(0.001, 1000, "m²")] = 1.0
    net_coefficient: Annotated[float, number(-3, 3)] | None = None

    @model_validator(mode="after")
    def _within_the_rules(self) -> Self:
        if self.net_coefficient is not None and abs(self.net_coefficient) < 0.1:
            raise ValueError(f"net_coefficient = {self.net_coefficient:g}: its size must be from 0.1 to 3")
        areas = self.cladding().areas
        if self.area not in areas:
            raise ValueError(
                f'area = "{self.area}": a building {self.width_m:g} × {self.depth_m:g} m in plan and '
                f"{self.height_m:g} m high has no such area, only {' and '.join(areas)}"
            )
        return self

    def cladding(self) -> "CladdingWind":
        """The loads on every area of the building."""
        return _cladding(self)

    def load(self) -> "AreaLoad":
        """The characteristic suction and pressure on `area`, with their derivation."""
        return self.cladding().areas[self.area]


@lru_cache(maxsize=64)
def _cladding(site: Site) -> "CladdingWind":
    """The rows of a panel list share a few sites."""
    from checks.loads.cladding import cladding_wind

    return cladding_wind(
        site.peak_pressure(site.height_m),
        height_m=site.height_m,
        width_m=site.width_m,
        depth_m=site.depth_m,
        loaded_area_m2=site.loaded_area_m2,
        net_coefficient=site.net_coefficient,
    )
