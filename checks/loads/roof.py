"""Wind on flat and duopitch roofs: DIN EN 1991-1-4, 7.2.3 and 7.2.5, with c_pe,10."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from checks.loads.peak_pressure import OutsideWindRulesError
from checks.tables import read_rows

Exposure: TypeAlias = Literal["eaves", "gable", "flat"]

FLAT_BELOW_DEG = 5.0
STEEPEST_DEG = 75.0
WINDWARD_AREAS, LEEWARD_AREAS = "FGH", "IJ"


class Bounds(NamedTuple):
    """The two values of c_pe,10 that the table gives for an area. One slope never mixes them."""

    lower: float
    upper: float


@dataclass(frozen=True)
class RoofForce:
    """Wind on the eaves of a duopitch roof."""

    areas_m2: Mapping[str, float]
    """In plan."""
    cases_kn: Mapping[str, float]
    """Downwind, for "lower_lower" to "upper_upper": the windward slope's values, then the leeward one's."""

    @property
    def kn(self) -> float:
        return max(self.cases_kn.values())


def roof_coefficients(exposure: Exposure, pitch_deg: float) -> dict[str, Bounds]:
    """c_pe,10 by area (tables 7.2, 7.4a and 7.4b), linear in the pitch. Duopitch roofs: 5° to 75°."""
    if exposure != "flat" and not FLAT_BELOW_DEG <= pitch_deg <= STEEPEST_DEG:
        raise OutsideWindRulesError(
            f"pitch_deg = {pitch_deg:g}: the table covers {FLAT_BELOW_DEG:g}° to {STEEPEST_DEG:g}°"
        )
    rows = [row for row in read_rows("loads/roof_coefficients.csv") if row["wind_on"] == exposure]
    coefficients = {}
    for area, group in itertools.groupby(rows, key=lambda row: row["area"]):
        pitches, *bounds = np.array(
            [[float(row[key]) for key in ("pitch_deg", *Bounds._fields)] for row in group]
        ).T
        coefficients[area] = Bounds(*(float(np.interp(pitch_deg, pitches, bound)) for bound in bounds))
    return coefficients


def eaves_areas_m2(*, breadth_m: float, depth_m: float, scale_m: float) -> dict[str, float]:
    """The plan areas of figure 7.8 (recalled): strips of e/10 behind the windward eaves and the ridge."""
    slope_m = depth_m / 2
    strip_m = min(scale_m / 10, slope_m)
    corners_m = 2 * scale_m / 4
    return {
        "F": strip_m * corners_m,
        "G": strip_m * (breadth_m - corners_m),
        "H": (slope_m - strip_m) * breadth_m,
        "I": (slope_m - strip_m) * breadth_m,
        "J": strip_m * breadth_m,
    }


def horizontal_roof_force(
    peak_pressure_kpa: float, *, pitch_deg: float, breadth_m: float, depth_m: float, scale_m: float
) -> RoofForce:
    """q_p · tan(pitch) · (Σ windward c · A − Σ leeward c · A), for the four cases of table 7.4a, note 1."""
    coefficients = roof_coefficients("eaves", pitch_deg)
    areas_m2 = eaves_areas_m2(breadth_m=breadth_m, depth_m=depth_m, scale_m=scale_m)
    horizontal_kpa = peak_pressure_kpa * math.tan(math.radians(pitch_deg))

    def slope_kn(areas: str, bound: str) -> float:
        return horizontal_kpa * sum(getattr(coefficients[area], bound) * areas_m2[area] for area in areas)

    cases_kn = {
        f"{windward}_{leeward}": slope_kn(WINDWARD_AREAS, windward) - slope_kn(LEEWARD_AREAS, leeward)
        for windward, leeward in itertools.product(Bounds._fields, repeat=2)
    }
    return RoofForce(areas_m2, cases_kn)


def extreme_coefficients(pitch_deg: float) -> Bounds:
    """The strongest suction and the strongest pressure of any area of the roof, under wind from any side."""
    exposures: tuple[Exposure, ...] = ("flat",) if pitch_deg < FLAT_BELOW_DEG else ("eaves", "gable")
    every = [bounds for exposure in exposures for bounds in roof_coefficients(exposure, pitch_deg).values()]
    return Bounds(min(bounds.lower for bounds in every), max(bounds.upper for bounds in every))
