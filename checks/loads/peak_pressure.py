"""The peak velocity pressure q_p of a site: DIN EN 1991-1-4/NA:2010-12, annexes NA.A and NA.B."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from checks.arrays import TOLERANCE
from checks.message import Message
from checks.tables import read_rows

Terrain: TypeAlias = Literal["inland", "coast", "north_sea_island"]
PressureMethod: TypeAlias = Literal["simplified", "profile"]

PROFILE_REFERENCE_M = 10.0
LOWLAND_UP_TO_M = 800.0
HIGHEST_SITE_M = 1100.0
ISLAND_ZONE = 4

TERRAINS = {
    "inland": Message("inland"),
    "coast": Message("coast or Baltic island"),
    "north_sea_island": Message("North Sea island"),
}
EDITION = Message(
    "The wind figures follow second-hand sources for the 2010-12 German annex to DIN EN 1991-1-4. "
    "Compare them with the edition in force."
)


class OutsideWindRulesError(ValueError):
    """The rules give no load for this site or building. The text says why, and what is allowed."""


@dataclass(frozen=True)
class PeakPressure:
    kpa: float
    notes: tuple[Message, ...]
    """The derivation in short."""
    unconfirmed: tuple[Message, ...]
    workings: Mapping[str, float]


def peak_pressure(
    *,
    zone: int,
    terrain: Terrain,
    height_m: float,
    method: PressureMethod = "simplified",
    altitude_m: float = 0,
) -> PeakPressure:
    """q_p at the top of a building, taken for its whole height."""
    if terrain == "north_sea_island" and zone != ISLAND_ZONE:
        raise OutsideWindRulesError(f"zone = {zone}: the North Sea islands lie in wind zone {ISLAND_ZONE}")
    lowland = (_simplified if method == "simplified" else _profile)(zone, terrain, height_m)
    factor = altitude_factor(altitude_m)
    kpa = factor * lowland.kpa
    workings = {
        "height_m": height_m,
        **lowland.workings,
        "lowland_peak_pressure_kpa": lowland.kpa,
        "altitude_m": altitude_m,
        "altitude_factor": factor,
        "peak_pressure_kpa": kpa,
    }
    if factor == 1:
        return PeakPressure(kpa, lowland.notes, (), workings)
    raised = Message(
        "At {altitude:g} m above sea level q_p rises by the factor {factor:.3f} to {pressure:.3f} kN/m². "
        "Ridges and summits need a special study.",
        altitude=altitude_m,
        factor=factor,
        pressure=kpa,
    )
    unconfirmed = Message("the altitude factor 0.2 + H_s/1000")
    return PeakPressure(kpa, (*lowland.notes, raised), (unconfirmed,), workings)


def altitude_factor(altitude_m: float) -> float:
    """0.2 + H_s/1000 above 800 m (NA.A.2, unconfirmed). Valid up to 1100 m above sea level."""
    if not altitude_m <= HIGHEST_SITE_M:
        raise OutsideWindRulesError(
            f"altitude_m = {altitude_m:g}: above {HIGHEST_SITE_M:g} m the wind needs a special study"
        )
    return 0.2 + altitude_m / 1000 if altitude_m > LOWLAND_UP_TO_M else 1.0


def _simplified(zone: int, terrain: Terrain, height_m: float) -> PeakPressure:
    """Table NA.B.3, for buildings up to 25 m, or 10 m on the North Sea islands."""
    table = read_rows("loads/simplified_pressure.csv")
    rows = [row for row in table if row["zone"] == str(zone) and row["terrain"] == terrain]
    if not rows:
        raise OutsideWindRulesError(
            f'terrain = "{terrain}": the simplified pressures have no such site in wind zone {zone}; '
            'check the zone, or use method = "profile"'
        )
    row = _band(rows, height_m)
    if row is None:
        raise OutsideWindRulesError(
            f"height_m = {height_m:g}: the simplified pressures end at {rows[-1]['up_to_m']} m on this site; "
            'use method = "profile"'
        )
    kpa, band_m = float(row["peak_pressure_kpa"]), float(row["up_to_m"])
    note = Message(
        "Wind zone {zone}, {terrain}, height {height:.2f} m: q_p = {pressure:.2f} kN/m² "
        "(table NA.B.3, buildings up to {band:g} m).",
        zone=zone,
        terrain=TERRAINS[terrain],
        height=height_m,
        pressure=kpa,
        band=band_m,
    )
    return PeakPressure(kpa, (note,), (), {"height_band_m": band_m})


def _profile(zone: int, terrain: Terrain, height_m: float) -> PeakPressure:
    """q_p(z) = factor · q_b · (z/10)^exponent (NA.B.3.3), up to 300 m.

    On the North Sea islands the factor is a pressure itself, so 1 kN/m² stands in for q_b.
    """
    rows = [row for row in read_rows("loads/pressure_profiles.csv") if row["terrain"] == terrain]
    row = _band(rows, height_m)
    if row is None:
        raise OutsideWindRulesError(f"height_m = {height_m:g}: the profiles end at {rows[-1]['up_to_m']} m")
    basic_kpa = {int(z["zone"]): float(z["basic_pressure_kpa"]) for z in read_rows("loads/wind_zones.csv")}
    base_kpa = basic_kpa[zone] if row["factor_of"] == "basic_pressure" else 1.0
    factor, exponent = float(row["factor"]), float(row["exponent"])
    kpa = factor * base_kpa * (height_m / PROFILE_REFERENCE_M) ** exponent
    note = Message(
        "Wind zone {zone}, {terrain}: q_p = {factor:g} · {base:.2f} · ({height:.2f}/10)^{exponent:g} "
        "= {pressure:.3f} kN/m² (profile of NA.B.3.3), taken over the whole height.",
        zone=zone,
        terrain=TERRAINS[terrain],
        factor=factor,
        base=base_kpa,
        height=height_m,
        exponent=exponent,
        pressure=kpa,
    )
    workings = {"profile_base_kpa": base_kpa, "profile_factor": factor, "profile_exponent": exponent}
    return PeakPressure(kpa, (note,), (), workings)


def _band(rows: list[Mapping[str, str]], height_m: float) -> Mapping[str, str] | None:
    """The lowest band of heights that reaches this one."""
    return next((row for row in rows if height_m <= float(row["up_to_m"]) + TOLERANCE), None)


def source_notes(unconfirmed: tuple[Message, ...]) -> tuple[Message, ...]:
    """What every wind load says about its sources."""
    if not unconfirmed:
        return (EDITION,)
    return Message("Wind figures used that no source confirms: {figures}.", figures=unconfirmed), EDITION
