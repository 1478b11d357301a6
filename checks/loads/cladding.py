"""Characteristic wind loads on cladding, w_e = q_p · c_pe: DIN EN 1991-1-4, eq. (5.1)."""

from collections.abc import Mapping
from dataclasses import dataclass

from checks.arrays import TOLERANCE
from checks.loads.peak_pressure import PeakPressure, source_notes
from checks.loads.wall_pressure import Coefficient, area_widths_m, wall_coefficient, zone_scale_m
from checks.message import Message

WINDWARD, LEE = "D", "E"

PERMEABLE = Message(
    "The stated net coefficient replaces c_pe. The German annex to 7.2.10 is recalled to allow ±0.5 only "
    "with an airtight wall behind, a lasting air barrier along the building's edges, evenly spread open "
    "joints of at least 0.75 % of the area and a cavity under 100 mm. None of this is verified here."
)


@dataclass(frozen=True)
class AreaLoad:
    """The worst of the four wind directions on one area of the facade. Both loads are positive."""

    area: str
    suction_kpa: float
    pressure_kpa: float
    width_m: float
    """The larger of the two walls' widths."""
    derivation: tuple[Message, ...]
    """From q_p to the two loads."""
    unconfirmed: tuple[Message, ...]
    peak: PeakPressure
    workings: Mapping[str, float]
    """Every intermediate figure. `along_width.` and `along_depth.` name the direction of the wind."""

    @property
    def notes(self) -> tuple[Message, ...]:
        """The derivation in short, and the unconfirmed figures that it used."""
        return *self.peak.notes, *self.derivation, *source_notes(self.unconfirmed)


@dataclass(frozen=True, kw_only=True)
class Direction:
    """Wind along one side of the building, in either sense. That side's walls hold the areas A to C."""

    breadth_m: float
    depth_m: float
    slenderness: float
    """h/d"""
    scale_m: float
    """e"""
    widths_m: Mapping[str, float]
    coefficients: Mapping[str, Coefficient]

    def workings(self, area: str) -> dict[str, float]:
        return {
            "breadth_m": self.breadth_m,
            "depth_m": self.depth_m,
            "slenderness": self.slenderness,
            "scale_m": self.scale_m,
            "area_width_m": self.widths_m.get(area, 0.0),
            "side_coefficient": self.coefficients[area].value,
            "windward_coefficient": self.coefficients[WINDWARD].value,
            "lee_coefficient": self.coefficients[LEE].value,
        }


@dataclass(frozen=True)
class CladdingWind:
    peak: PeakPressure
    directions: Mapping[str, Direction]
    areas: Mapping[str, AreaLoad]
    """Those of A, B and C that exist on this building."""


def cladding_wind(
    peak: PeakPressure,
    *,
    height_m: float,
    width_m: float,
    depth_m: float,
    loaded_area_m2: float = 1.0,
    net_coefficient: float | None = None,
) -> CladdingWind:
    """The loads on every area of a rectangular building. A `net_coefficient` replaces c_pe for both signs."""
    directions = {
        "along_width": _direction(loaded_area_m2, height_m=height_m, breadth_m=depth_m, depth_m=width_m),
        "along_depth": _direction(loaded_area_m2, height_m=height_m, breadth_m=width_m, depth_m=depth_m),
    }
    present = sorted({area for direction in directions.values() for area in direction.widths_m})
    areas = {area: _area_load(area, peak, directions, loaded_area_m2, net_coefficient) for area in present}
    return CladdingWind(peak, directions, areas)


def _direction(loaded_area_m2: float, *, height_m: float, breadth_m: float, depth_m: float) -> Direction:
    slenderness = height_m / depth_m
    scale_m = zone_scale_m(breadth_m=breadth_m, height_m=height_m)
    return Direction(
        breadth_m=breadth_m,
        depth_m=depth_m,
        slenderness=slenderness,
        scale_m=scale_m,
        widths_m=area_widths_m(length_m=depth_m, scale_m=scale_m),
        coefficients={
            area: wall_coefficient(area, slenderness=slenderness, loaded_area_m2=loaded_area_m2)
            for area in "ABCDE"
        },
    )


def _area_load(
    area: str,
    peak: PeakPressure,
    directions: Mapping[str, Direction],
    loaded_area_m2: float,
    net_coefficient: float | None,
) -> AreaLoad:
    """Each wall is in turn a side wall, the lee wall and the windward wall."""
    if net_coefficient is None:
        suction = _worst([way.coefficients[name] for way in directions.values() for name in (area, LEE)])
        pressure = _worst([way.coefficients[WINDWARD] for way in directions.values()])
    else:
        stated = Message("the stated net coefficient ±{value:g}", value=abs(net_coefficient))
        suction = Coefficient(-abs(net_coefficient), (stated,))
        pressure = Coefficient(abs(net_coefficient), ())
    suction_kpa, pressure_kpa = -suction.value * peak.kpa, pressure.value * peak.kpa
    width_m = max(way.widths_m.get(area, 0.0) for way in directions.values())
    summary = Message(
        "Area {area} ({width:.2f} m wide, loaded area {loaded:g} m²), worst of four wind directions: "
        "suction {low:.3f} · q_p = {suction:.3f} kN/m², pressure {high:.3f} · q_p = {pressure:.3f} kN/m².",
        area=area,
        width=width_m,
        loaded=loaded_area_m2,
        low=-suction.value,
        suction=suction_kpa,
        high=pressure.value,
        pressure=pressure_kpa,
    )
    workings = {
        **peak.workings,
        "loaded_area_m2": loaded_area_m2,
        **{
            f"{name}.{key}": value
            for name, way in directions.items()
            for key, value in way.workings(area).items()
        },
        "suction_coefficient": suction.value,
        "pressure_coefficient": pressure.value,
        "area_width_m": width_m,
        "suction_kpa": suction_kpa,
        "pressure_kpa": pressure_kpa,
    }
    derivation = (summary,) if net_coefficient is None else (summary, PERMEABLE)
    unconfirmed = (*peak.unconfirmed, *suction.unconfirmed, *pressure.unconfirmed)
    return AreaLoad(area, suction_kpa, pressure_kpa, width_m, derivation, unconfirmed, peak, workings)


def _worst(coefficients: list[Coefficient]) -> Coefficient:
    """The largest in size. It rests on the cells of all that tie with it."""
    value = max((coefficient.value for coefficient in coefficients), key=abs)
    tied = [coefficient for coefficient in coefficients if abs(coefficient.value - value) <= TOLERANCE]
    return Coefficient(value, tuple(dict.fromkeys(cell for each in tied for cell in each.unconfirmed)))
