"""Whether a storey's walls can brace it, and its floor counts as simple spans: Knauf HB01.de (07/2022)."""

from collections.abc import Mapping, Sequence

import numpy as np

from checks.assessment import Limit
from checks.loads.bracing import WallLine, centre_m
from checks.loads.storey_wind import Axis
from checks.message import Message

MOVEMENTS_IN_PLAN = 3
"""Two translations and the rotation."""
LINES_WITHOUT_DIAPHRAGM = 2
ECCENTRICITY_SHARE = 0.1


def plan_rank(lines: Mapping[Axis, Sequence[WallLine]]) -> int:
    """The movements in plan that the walls hold: the rank of the rows (cos θ, sin θ, x·sin θ − y·cos θ)."""
    rows = [(1.0, 0.0, -line.offset_m) for line in lines["x"]]
    rows += [(0.0, 1.0, line.offset_m) for line in lines["y"]]
    return int(np.linalg.matrix_rank(np.array(rows))) if rows else 0


def eccentricity_m(lines: Sequence[WallLine], *, breadth_m: float) -> float:
    """From the wind's resultant, at half the breadth, to the centre of the walls along the wind."""
    walls = [wall for line in lines for wall in line.walls]
    return abs(centre_m(walls) - breadth_m / 2)


def plan_limits(
    storey: str,
    lines: Mapping[Axis, Sequence[WallLine]],
    *,
    breadths_m: Mapping[Axis, float],
    diaphragm: bool,
) -> list[Limit]:
    """Three walls and a floor diaphragm, or four walls; and walls centred within 0.1 · B of the wind.

    A floor that is no diaphragm cannot carry a torque, so the four walls must be two along each axis.
    """
    stable = Limit(
        Message(
            "the number of movements in plan (along x, along y, turning) that the walls of {storey} hold",
            storey=storey,
        ),
        plan_rank(lines),
        low=MOVEMENTS_IN_PLAN,
        advice=Message(
            "The storey is unstable. Add walls: they may be neither all parallel nor all through one point."
        ),
    )
    limits = [stable]
    for axis, parallel in lines.items():
        limits.append(_enough_lines(storey, axis, len(parallel), diaphragm))
        if parallel:
            limits.append(_centred(storey, axis, parallel, breadths_m[axis]))
    return limits


def _enough_lines(storey: str, axis: Axis, count: int, diaphragm: bool) -> Limit:
    if count == 0:
        advice = Message("Nothing carries the wind along {axis}. Add walls along that axis.", axis=axis)
    else:
        advice = Message("Add a line of walls, or build the floor as a diaphragm and state diaphragm = true.")
    subject = Message("the number of lines of walls along {axis} in {storey}", axis=axis, storey=storey)
    return Limit(subject, count, low=1 if diaphragm else LINES_WITHOUT_DIAPHRAGM, advice=advice)


def _centred(storey: str, axis: Axis, lines: Sequence[WallLine], breadth_m: float) -> Limit:
    return Limit(
        Message(
            "the eccentricity in m of the walls along {axis} in {storey} (0.1 · B)", axis=axis, storey=storey
        ),
        eccentricity_m(lines, breadth_m=breadth_m),
        high=ECCENTRICITY_SHARE * breadth_m,
        advice=Message(
            "Such a plan twists, which this method leaves out. Lengthen or add walls on the weak side."
        ),
    )


def floor_overhang_m(lines: Sequence[WallLine], *, breadth_m: float) -> float:
    """The floor's longer cantilever beyond the outermost lines of walls."""
    return max(lines[0].offset_m, breadth_m - lines[-1].offset_m)
