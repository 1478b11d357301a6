"""The wind loads of a site, on every area of the facade."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from checks.loads.cladding import AreaLoad
from checks.loads.peak_pressure import source_notes
from checks.message import Message
from optimiser.errors import InputError
from optimiser.scenario.base import FORMAT, Table, validated
from optimiser.scenario.load import Draft, Source, draft
from optimiser.scenario.site import Site


@dataclass(frozen=True)
class WindResult:
    """Characteristic loads on cladding. Suction and pressure are both positive."""

    peak_pressure_kpa: float
    areas: Mapping[str, AreaLoad]
    """Those of A, B and C that the building has, each with `suction_kpa`, `pressure_kpa` and `width_m`."""
    unconfirmed: tuple[Message, ...]
    """The figures in use that no source confirms."""
    notes: tuple[Message, ...]
    """The derivation, and what is known of its sources."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "peak_pressure_kpa": self.peak_pressure_kpa,
            "areas": {
                name: {
                    "suction_kpa": area.suction_kpa,
                    "pressure_kpa": area.pressure_kpa,
                    "width_m": area.width_m,
                    "suction_coefficient": area.workings["suction_coefficient"],
                    "pressure_coefficient": area.workings["pressure_coefficient"],
                }
                for name, area in self.areas.items()
            },
            "unconfirmed": list(map(str, self.unconfirmed)),
            "notes": list(map(str, self.notes)),
        }


def wind(source: Source) -> WindResult:
    """The loads of a scenario's `[wind.site]`. No other table is needed, and `area` may be left out."""
    cladding = _site(draft(source)).cladding()
    areas = cladding.areas.values()
    unconfirmed = tuple(dict.fromkeys(figure for area in areas for figure in area.unconfirmed))
    steps = [*cladding.peak.notes, *(step for area in areas for step in area.derivation)]
    notes = (*dict.fromkeys(steps), *source_notes(unconfirmed))
    return WindResult(cladding.peak.kpa, cladding.areas, unconfirmed, notes)


class _Wind(Table):
    site: Site


def _site(file: Draft) -> Site:
    table = file.data.get("wind")
    if not isinstance(table, dict) or not isinstance(table.get("site"), dict):
        raise InputError(
            f"{file.source}: the table [wind.site] is missing; `panelfix example site-wind` shows one"
        )
    if stated := sorted(table.keys() & {"suction_kpa", "pressure_kpa"}):
        raise InputError(f"{file.source}: wind.{stated[0]} stands beside [wind.site]; state one or the other")
    # Every building has an area A.
    return validated(_Wind, {**table, "site": {"area": "A", **table["site"]}}, file.source, "wind").site
