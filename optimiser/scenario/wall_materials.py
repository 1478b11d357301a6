"""A user's own boards, timbers and fasteners, and the prices of a wall's parts."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any, Self

from pydantic import PlainValidator, model_validator

from checks.wall.catalogue import Catalogue, Record, shipped
from optimiser.scenario.base import Scenario, Table
from optimiser.scenario.fields import Bounds, Price, Text, number, option

Strength = Annotated[float, number(0.05, 200, "MPa")]
Modulus = Annotated[float, number(50, 50_000, "MPa")]
Density = Annotated[float, number(100, 2500, "kg/m³")]
Weight = Annotated[float, number(1, 30, "kN/m³")]
Exponent = Annotated[float, number(-2, 2)]


def _thicknesses(stated: Any) -> tuple[float, ...]:
    if stated == []:
        raise ValueError("the list is empty")
    return tuple(map(Bounds(4, 60, "mm"), stated if isinstance(stated, list) else [stated]))


class Board(Table):
    family: Annotated[str, option("gypsum", "osb", "plywood", "particleboard")] | None = None
    thickness_mm: Annotated[tuple[float, ...], PlainValidator(_thicknesses)] | None = None
    fasteners: list[Text] | None = None
    shear_mpa: Strength | None = None
    tension_mpa: Strength | None = None
    embedment_factor: Annotated[float, number(0.5, 300)] | None = None
    embedment_diameter_exponent: Exponent | None = None
    embedment_thickness_exponent: Exponent | None = None
    unit_weight_kn_m3: Weight | None = None
    most_layers: Annotated[int, option(1, 2)] | None = None
    elastic_modulus_mpa: Modulus | None = None
    shear_modulus_mpa: Modulus | None = None
    mean_density_kg_m3: Density | None = None


class Timber(Table):
    tension_mpa: Strength | None = None
    compression_mpa: Strength | None = None
    bearing_mpa: Strength | None = None
    bearing_factor: Annotated[float, number(1, 1.75)] | None = None
    straightness: Annotated[float, number(0.1, 0.5)] | None = None
    elastic_modulus_mpa: Modulus | None = None
    elastic_modulus_05_mpa: Modulus | None = None
    density_kg_m3: Density | None = None
    unit_weight_kn_m3: Weight | None = None
    bending_mpa: Strength | None = None
    elastic_modulus_90_mpa: Modulus | None = None
    mean_density_kg_m3: Density | None = None


class Fastener(Table):
    type: Annotated[str, option("screw", "staple", "nail")] | None = None
    diameter_mm: Annotated[float, number(0.8, 8, "mm")] | None = None
    yield_moment_nmm: Annotated[float, number(50, 100_000)] | None = None
    boards: list[Text] | None = None
    core_diameter_mm: Annotated[float, number(0.8, 8, "mm")] | None = None


_REQUIRED = {
    "boards": list(Board.model_fields)[:9],
    "timbers": list(Timber.model_fields)[:9],
    "fasteners": list(Fastener.model_fields)[:4],
}
"""What a material that is not shipped must state. The other keys serve only some checks."""


def _price_list(stated: Any) -> Mapping[str | None, float]:
    """One price for all, or a table by name."""
    prices = stated if isinstance(stated, dict) else {None: stated}
    return {name: Bounds(0, 1e9)(price) for name, price in prices.items()}


PriceList = Annotated[Mapping[str | None, float], PlainValidator(_price_list)]


class Prices(Table):
    fastener: PriceList = {None: 0}
    board_per_m2: PriceList = {None: 0}
    timber_per_m3: PriceList = {None: 0}
    hold_down: Price = 0

    def of(self, key: str, name: str, thickness_mm: float = 0) -> float | None:
        """A board's price may be stated for one thickness, as "osb 15"."""
        prices = getattr(self, key)
        return next(
            (prices[each] for each in (f"{name} {thickness_mm:g}", name, None) if each in prices), None
        )


class TimberScenario(Scenario):
    """What a wall and a building share."""

    boards: dict[str, Board] = {}
    timbers: dict[str, Timber] = {}
    fasteners: dict[str, Fastener] = {}
    prices: Prices | None = None

    @model_validator(mode="after")
    def _whole_materials(self) -> Self:
        for table, required in _REQUIRED.items():
            for name, material in getattr(self, table).items():
                missing = [key for key in required if getattr(material, key) is None]
                if missing and name not in shipped(table):
                    raise ValueError(
                        f"{table}.{name}.{missing[0]} is missing; a material of your own has no defaults"
                    )
        for (name, thickness_mm), record in self.catalogue.boards.records.items():
            if missing := _lacking(record):
                raise ValueError(
                    f"boards.{name}.{missing[0]} is missing for the thickness of {thickness_mm:g} mm"
                )
        return self

    @cached_property
    def catalogue(self) -> Catalogue:
        own = {
            table: {
                name: {key: value for key, value in vars(stated).items() if value is not None}
                for name, stated in getattr(self, table).items()
            }
            for table in _REQUIRED
        }
        return Catalogue.with_own(**own) if any(own.values()) else Catalogue.as_shipped()


def _lacking(board: Record) -> list[str]:
    """A further thickness of a shipped board has none of the values that depend on the thickness."""
    needed = ["shear_mpa", "embedment_factor", *["tension_mpa"] * ("tension_intercept_mpa" not in board)]
    return [key for key in needed if key not in board]
