"""External pressure on the walls of a rectangular building: DIN EN 1991-1-4, 7.2.2, with table NA.1."""

from typing import NamedTuple

import numpy as np

from checks.arrays import TOLERANCE
from checks.message import Message
from checks.tables import read_rows

SMALL_AREA_M2, LARGE_AREA_M2 = 1.0, 10.0
MARKS = {"indirect": Message("indirect"), "unconfirmed": Message("unconfirmed")}


class Coefficient(NamedTuple):
    value: float
    """c_pe, negative for suction."""
    unconfirmed: tuple[Message, ...]
    """The cells behind it that no source prints."""


def wall_coefficient(area: str, *, slenderness: float, loaded_area_m2: float) -> Coefficient:
    """c_pe of area A to E: linear in h/d, and in log10 of the loaded area (7.2.1).

    The table's end rows hold below h/d = 0.25 and above 5, and its columns below 1 m² and above 10 m².
    """
    cells = [row for row in read_rows("loads/wall_coefficients.csv") if row["area"] == area]
    ratios = sorted({float(cell["slenderness"]) for cell in cells})
    log_areas = np.log10([SMALL_AREA_M2, LARGE_AREA_M2])
    value, unconfirmed = 0.0, []
    for cell in cells:
        ratio, size_m2, figure = (
            float(cell[key]) for key in ("slenderness", "loaded_area_m2", "coefficient")
        )
        row_weight = np.interp(slenderness, ratios, np.equal(ratios, ratio))
        column_weight = np.interp(np.log10(loaded_area_m2), log_areas, log_areas == np.log10(size_m2))
        weight = float(row_weight * column_weight)
        value += weight * figure
        if weight > TOLERANCE and cell["mark"] != "confirmed":
            unconfirmed.append(
                Message(
                    "c_pe,{size:g} = {figure:g} of area {area} at h/d = {ratio:g} ({mark})",
                    size=size_m2,
                    figure=figure,
                    area=area,
                    ratio=ratio,
                    mark=MARKS[cell["mark"]],
                )
            )
    return Coefficient(value, tuple(unconfirmed))


def zone_scale_m(*, breadth_m: float, height_m: float) -> float:
    """e = min(b, 2h), with b across the wind (figure 7.5). It sizes the areas of walls and roofs."""
    return min(breadth_m, 2 * height_m)


def area_widths_m(*, length_m: float, scale_m: float) -> dict[str, float]:
    """The widths of the areas that exist on a wall along the wind (figure 7.5), for wind from either end.

    A reaches e/5 from each corner. B follows up to e from the corner, or up to the other corner's A.
    C is what remains in the middle of a wall longer than 2e.
    """
    corner_m = scale_m / 5
    widths = {
        "A": min(corner_m, length_m),
        "B": min(scale_m, length_m - corner_m) - corner_m,
        "C": length_m - 2 * scale_m,
    }
    return {area: width for area, width in widths.items() if width > TOLERANCE}
