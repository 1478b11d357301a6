"""The way of the wind through the floors to the walls: Knauf HB01.de (07/2022), floors as simple spans."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from checks.arrays import TOLERANCE
from checks.loads.storey_wind import Axis, AxisWind

SAME_LINE_M = 0.05
"""Walls this close count as in line, side by side or one above the other."""


@dataclass(frozen=True, kw_only=True)
class PlanWall:
    """The centre line of a wall, from (x, y) in the positive sense of its axis."""

    name: str
    axis: Axis
    x_m: float
    y_m: float
    length_m: float

    @property
    def offset_m(self) -> float:
        """Its place across its axis."""
        return self.y_m if self.axis == "x" else self.x_m

    @property
    def start_m(self) -> float:
        return self.x_m if self.axis == "x" else self.y_m

    @property
    def end_m(self) -> float:
        return self.start_m + self.length_m

    @property
    def ends_m(self) -> tuple[float, float]:
        return self.start_m, self.end_m

    def in_line(self, other: "PlanWall") -> bool:
        return self.axis == other.axis and abs(self.offset_m - other.offset_m) <= SAME_LINE_M + TOLERANCE

    def overlap_m(self, other: "PlanWall") -> float:
        """The length that two walls share in plan, and 0 unless they are in line."""
        if not self.in_line(other):
            return 0.0
        return max(0.0, min(self.end_m, other.end_m) - max(self.start_m, other.start_m))


@dataclass(frozen=True, kw_only=True)
class WallLine:
    """Walls in line, and the characteristic force that they share."""

    walls: tuple[PlanWall, ...]
    offset_m: float
    catchment_m: float
    """Half of each adjacent span of the floor, and any overhang."""
    from_floor_kn: float
    from_above_kn: float

    @property
    def force_kn(self) -> float:
        return self.from_floor_kn + self.from_above_kn

    @property
    def length_m(self) -> float:
        return sum(wall.length_m for wall in self.walls)

    def share_kn(self, wall: PlanWall) -> float:
        return self.force_kn * wall.length_m / self.length_m


def centre_m(walls: Sequence[PlanWall]) -> float:
    """The offset of parallel walls, weighted by their lengths."""
    return sum(wall.offset_m * wall.length_m for wall in walls) / sum(wall.length_m for wall in walls)


def lines_along(axis: Axis, walls: Iterable[PlanWall]) -> list[tuple[PlanWall, ...]]:
    """The walls along an axis, grouped into lines, in order of their offsets."""
    lines: list[list[PlanWall]] = []
    for wall in sorted((wall for wall in walls if wall.axis == axis), key=lambda wall: wall.offset_m):
        if lines and wall.offset_m - lines[-1][0].offset_m <= SAME_LINE_M + TOLERANCE:
            lines[-1].append(wall)
        else:
            lines.append([wall])
    return [tuple(line) for line in lines]


def share_floor(
    lines: Sequence[tuple[PlanWall, ...]],
    *,
    breadth_m: float,
    line_load_kn_m: float,
    from_above: Sequence[tuple[float, float]] = (),
) -> tuple[WallLine, ...]:
    """The reactions of a floor that spans simply from one line of walls to the next.

    `from_above` holds the offset in m and the force in kN of each line of the storey above. One that stands
    between two lines loads both by the lever rule. Whatever lies beyond the outermost line goes to it.
    """
    offsets_m = [centre_m(line) for line in lines]
    borders_m = [0.0, *((left + right) / 2 for left, right in itertools.pairwise(offsets_m)), breadth_m]
    return tuple(
        WallLine(
            walls=line,
            offset_m=offset_m,
            catchment_m=right - left,
            from_floor_kn=line_load_kn_m * (right - left),
            from_above_kn=float(sum(kn * np.interp(at_m, offsets_m, influence) for at_m, kn in from_above)),
        )
        for line, offset_m, (left, right), influence in zip(
            lines, offsets_m, itertools.pairwise(borders_m), np.eye(len(lines)), strict=False
        )
    )


def share_wind(
    axis: Axis, wind: AxisWind, storeys: Sequence[Sequence[PlanWall]]
) -> list[tuple[WallLine, ...]]:
    """The lines of walls of every storey, from the ground up, with the forces of all floors above.

    A storey with no wall along the axis breaks the plan rules. The storeys below it still get its wind.
    """
    shared: list[tuple[WallLine, ...]] = []
    above: list[tuple[float, float]] = []
    for walls, floor in zip(reversed(storeys), reversed(wind.floors), strict=True):
        lines = share_floor(
            lines_along(axis, walls),
            breadth_m=wind.breadth_m,
            line_load_kn_m=floor.line_load_kn_m,
            from_above=above,
        )
        shared.insert(0, lines)
        above = [(line.offset_m, line.force_kn) for line in lines] or [
            *above,
            (wind.breadth_m / 2, floor.force_kn),
        ]
    return shared
