"""The characteristic wind force on each floor of a rectangular building.

DIN EN 1991-1-4 as applied by Knauf HB01.de (07/2022). The plan's origin is its lower left corner.
Plan and roof are symmetric, so the forces along an axis are the same in both senses.
"""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from checks.arrays import TOLERANCE
from checks.loads.peak_pressure import OutsideWindRulesError, PeakPressure, source_notes
from checks.loads.roof import FLAT_BELOW_DEG, Bounds, RoofForce, extreme_coefficients, horizontal_roof_force
from checks.loads.wall_pressure import LARGE_AREA_M2, wall_coefficient, zone_scale_m
from checks.message import Message

Axis: TypeAlias = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")
ACROSS: Mapping[Axis, Axis] = {"x": "y", "y": "x"}

TALLEST_M = 25.0
MOST_SLENDER = 5.0


@dataclass(frozen=True, kw_only=True)
class Envelope:
    """The outside of a building."""

    plan_m: Mapping[Axis, float]
    """Its size along each axis."""
    storey_heights_m: tuple[float, ...]
    """Floor to floor, from the ground storey up."""
    plinth_m: float = 0.0
    """From the ground to the foot of the lowest walls."""
    knee_wall_m: float = 0.0
    """From the top floor to the eaves."""
    pitch_deg: float = 0.0
    ridge: Axis = "x"
    overhang_m: float = 0.0
    """Of the roof, all round."""

    @property
    def rise_m(self) -> float:
        return math.tan(math.radians(self.pitch_deg)) * self.plan_m[ACROSS[self.ridge]] / 2

    @property
    def height_m(self) -> float:
        return self.plinth_m + sum(self.storey_heights_m) + self.knee_wall_m + self.rise_m

    def roof_m(self, axis: Axis) -> float:
        return self.plan_m[axis] + 2 * self.overhang_m

    def check_range(self) -> None:
        """Pressure coefficients give a building's whole force only up to H/D = 5. The method ends at 25 m."""
        if not self.height_m <= TALLEST_M + TOLERANCE:
            raise OutsideWindRulesError(
                f"the building is {self.height_m:.2f} m high; at most {TALLEST_M:g} m are covered"
            )
        depth_m = min(self.plan_m.values())
        if not self.height_m / depth_m <= MOST_SLENDER + TOLERANCE:
            raise OutsideWindRulesError(
                f"the building is {self.height_m:.2f} m high and {depth_m:g} m deep; "
                f"at most H/D = {MOST_SLENDER:g} is covered"
            )


@dataclass(frozen=True, kw_only=True)
class Floor:
    """The wind that the floor on top of one storey collects."""

    strip_m: float
    """Half the storey below and half the one above, or the knee wall."""
    area_m2: float
    """A_j: the strip over the whole breadth, and on the top floor the gable."""
    roof_kn: float
    force_kn: float
    """W_j"""
    line_load_kn_m: float
    """w_j = W_j / B"""


@dataclass(frozen=True, kw_only=True)
class AxisWind:
    """Wind along one axis."""

    breadth_m: float
    depth_m: float
    slenderness: float
    windward_coefficient: float
    lee_coefficient: float
    pressure_kpa: float
    """(c_D + |c_E|) · q_p"""
    gable_area_m2: float
    roof: RoofForce | None
    """Only under wind on the eaves of a pitched roof."""
    floors: tuple[Floor, ...]

    def shear_kn(self, storey: int) -> float:
        """What the walls of a storey carry together. The ground storey is 0."""
        return sum(floor.force_kn for floor in self.floors[storey:])


@dataclass(frozen=True)
class BuildingWind:
    envelope: Envelope
    peak: PeakPressure
    along: Mapping[Axis, AxisWind]
    roof_coefficients: Bounds
    """The worst of any area and direction, which stand for the whole roof in the walls' vertical loads."""

    def roof_uplift_kn_m(self, load_width_m: float) -> float:
        """On a wall that carries this width of roof: suction above it, and c_D under the overhang."""
        underside = max(wind.windward_coefficient for wind in self.along.values())
        overhang_m = min(self.envelope.overhang_m, load_width_m)
        return self.peak.kpa * (-self.roof_coefficients.lower * load_width_m + underside * overhang_m)

    def roof_pressure_kn_m(self, load_width_m: float) -> float:
        """Downward, on a wall that carries this width of roof."""
        return self.peak.kpa * self.roof_coefficients.upper * load_width_m

    @property
    def notes(self) -> tuple[Message, ...]:
        forces = (
            Message(
                "Wind along {axis}, in either sense: ({windward:.2f} + {lee:.2f}) · q_p = "
                "{pressure:.3f} kN/m² on the walls and {roof:.2f} kN from the roof's slopes give "
                "{shear:.2f} kN in the lowest storey (characteristic).",
                axis=axis,
                windward=wind.windward_coefficient,
                lee=-wind.lee_coefficient,
                pressure=wind.pressure_kpa,
                roof=wind.floors[-1].roof_kn,
                shear=wind.shear_kn(0),
            )
            for axis, wind in self.along.items()
        )
        suction = Message(
            "The roof's strongest suction, c_pe,10 = {coefficient:.2f}, is taken over every wall's whole "
            "load width, together with the racking force. Internal pressure and friction are left out.",
            coefficient=self.roof_coefficients.lower,
        )
        unconfirmed = self.peak.unconfirmed
        if self.envelope.pitch_deg >= FLAT_BELOW_DEG:
            unconfirmed += (Message("the sizes of the roof's areas F to J (recalled)"),)
        return *self.peak.notes, *forces, suction, *source_notes(unconfirmed)


def building_wind(envelope: Envelope, peak: PeakPressure) -> BuildingWind:
    """Valid up to 25 m and H/D = 5. `peak` is q_p at the ridge."""
    envelope.check_range()
    along = {axis: _axis_wind(envelope, peak.kpa, axis) for axis in AXES}
    return BuildingWind(envelope, peak, along, extreme_coefficients(envelope.pitch_deg))


def _axis_wind(envelope: Envelope, peak_kpa: float, axis: Axis) -> AxisWind:
    breadth_m, depth_m = envelope.plan_m[ACROSS[axis]], envelope.plan_m[axis]
    slenderness = envelope.height_m / depth_m
    windward, lee = (
        wall_coefficient(area, slenderness=slenderness, loaded_area_m2=LARGE_AREA_M2).value for area in "DE"
    )
    pressure_kpa = (windward - lee) * peak_kpa
    gable_area_m2 = breadth_m * envelope.rise_m / 2 if axis == envelope.ridge else 0.0
    roof = _roof_force(envelope, peak_kpa, axis)

    def floor(strip_m: float, gable_m2: float = 0.0, roof_kn: float = 0.0) -> Floor:
        area_m2 = strip_m * breadth_m + gable_m2
        force_kn = pressure_kpa * area_m2 + roof_kn
        return Floor(
            strip_m=strip_m,
            area_m2=area_m2,
            roof_kn=roof_kn,
            force_kn=force_kn,
            line_load_kn_m=force_kn / breadth_m,
        )

    heights_m = envelope.storey_heights_m
    between = [floor((below + above) / 2) for below, above in itertools.pairwise(heights_m)]
    top = floor(heights_m[-1] / 2 + envelope.knee_wall_m, gable_area_m2, roof.kn if roof else 0.0)
    return AxisWind(
        breadth_m=breadth_m,
        depth_m=depth_m,
        slenderness=slenderness,
        windward_coefficient=windward,
        lee_coefficient=lee,
        pressure_kpa=pressure_kpa,
        gable_area_m2=gable_area_m2,
        roof=roof,
        floors=(*between, top),
    )


def _roof_force(envelope: Envelope, peak_kpa: float, axis: Axis) -> RoofForce | None:
    if axis == envelope.ridge or envelope.pitch_deg < FLAT_BELOW_DEG:
        return None
    breadth_m = envelope.roof_m(envelope.ridge)
    return horizontal_roof_force(
        peak_kpa,
        pitch_deg=envelope.pitch_deg,
        breadth_m=breadth_m,
        depth_m=envelope.roof_m(axis),
        scale_m=zone_scale_m(breadth_m=breadth_m, height_m=envelope.height_m),
    )
