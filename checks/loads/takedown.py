"""Vertical loads and end-stud forces, handed down the storeys of a building.

The method asks for this but gives no rule for walls that do not stand end on end. Where a load can take two
ways, both get it in full, and no force from above ever counts as relief.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

import numpy as np

from checks.arrays import TOLERANCE
from checks.loads.bracing import SAME_LINE_M, PlanWall

Actions: TypeAlias = Mapping[str, float]
"""Characteristic loads by action: one of the names below, or a category of imposed load such as "A"."""
PERMANENT, SNOW, UPLIFT, WIND_DOWN = "permanent", "snow", "wind_uplift", "wind_down"
OVERTURNING = "overturning"
"""The wind's couple on the end studs: tension at one end of a wall, compression at the other."""


def summed(*loads: Actions) -> dict[str, float]:
    return {action: sum(load.get(action, 0.0) for load in loads) for action in _actions(loads)}


def heaviest(*loads: Actions) -> dict[str, float]:
    return {action: max(load.get(action, 0.0) for load in loads) for action in _actions(loads)}


def scaled(load: Actions, factor: float) -> dict[str, float]:
    return {action: value * factor for action, value in load.items()}


def _actions(loads: Iterable[Actions]) -> list[str]:
    return sorted({action for load in loads for action in load})


@dataclass(frozen=True, kw_only=True)
class WallLoads:
    """The vertical loads on a wall. Point loads come on top of the line load."""

    line_kn_m: Actions
    stabilising_kn_m: float
    """The part of the permanent line load that is sure to rest on the wall."""
    end_stud_kn: Actions = field(default_factory=dict)
    """On each end stud: the worse of the two."""
    inner_stud_kn: Actions = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class LoadedWall:
    plan: PlanWall
    loads: WallLoads
    overturning_kn: float
    """What its racking force adds to the end studs, between head and foot."""

    @property
    def foot_kn(self) -> Actions:
        """The point load that each end passes on."""
        return summed(self.loads.end_stud_kn, {OVERTURNING: self.overturning_kn})


def handed_down(
    wall: PlanWall,
    own: WallLoads,
    *,
    lintel_span_m: float,
    beside: Sequence[PlanWall],
    above: Sequence[LoadedWall],
) -> WallLoads:
    """A wall's own loads with those of the storey above. `beside` holds the walls of its own storey.

    Line loads come from the walls on top of it. Where these leave a gap, parapets and lintels still bring
    load, so the heaviest wall of the whole line stands in. A lintel puts half its load on the end stud.
    """
    in_line = [upper for upper in above if wall.in_line(upper.plan)]
    on_top = [upper for upper in in_line if wall.overlap_m(upper.plan) > TOLERANCE]
    covered = sum(wall.overlap_m(upper.plan) for upper in on_top) >= wall.length_m - SAME_LINE_M
    line_kn_m = summed(
        own.line_kn_m, heaviest(*(upper.loads.line_kn_m for upper in (on_top if covered else in_line)))
    )
    stabilising_kn_m = min(upper.loads.stabilising_kn_m for upper in on_top) if covered else 0.0
    # Nothing says which inner stud of an upper wall is loaded, so it may stand on any stud of this one.
    posts_kn = summed(*(upper.loads.inner_stud_kn for upper in on_top))
    landing = [upper.foot_kn for upper in in_line for at_m in upper.plan.ends_m if _inside(wall, at_m)]
    return WallLoads(
        line_kn_m=line_kn_m,
        stabilising_kn_m=own.stabilising_kn_m + stabilising_kn_m,
        end_stud_kn=summed(
            own.end_stud_kn,
            scaled(line_kn_m, lintel_span_m / 2),
            posts_kn,
            heaviest(*(_on_end(wall, end_m, beside, in_line) for end_m in wall.ends_m)),
        ),
        inner_stud_kn=summed(own.inner_stud_kn, posts_kn, heaviest(*landing)),
    )


def _inside(wall: PlanWall, at_m: float) -> bool:
    return wall.start_m + SAME_LINE_M < at_m < wall.end_m - SAME_LINE_M


def _on_end(
    wall: PlanWall, end_m: float, beside: Sequence[PlanWall], above: Sequence[LoadedWall]
) -> dict[str, float]:
    """What one end of a wall takes from the ends of the walls above.

    In one sense of the wind all their starts lift and all their far ends press, so the larger sum counts.
    """
    starts, ends = (
        summed(
            *(scaled(upper.foot_kn, _share(wall, end_m, beside, upper.plan.ends_m[side])) for upper in above)
        )
        for side in (0, 1)
    )
    return summed(starts, ends) | {OVERTURNING: heaviest(starts, ends).get(OVERTURNING, 0.0)}


def _share(wall: PlanWall, end_m: float, beside: Sequence[PlanWall], at_m: float) -> float:
    """The lever rule between this end and the next end of any wall in line. The outermost end takes all."""
    if abs(at_m - end_m) <= SAME_LINE_M:
        return 1.0
    side = np.sign(at_m - end_m)
    ends_m = [each for other in beside if wall.in_line(other) for each in other.ends_m]
    spans_m = [side * (each - end_m) for each in ends_m if side * (each - end_m) > SAME_LINE_M]
    return max(0.0, 1 - abs(at_m - end_m) / min(spans_m)) if spans_m else 1.0


def stands_end_on_end(upper: PlanWall, below: Sequence[PlanWall]) -> bool:
    """Whether both its hold-downs can run straight into those of the storey below."""
    ends_m = [end_m for wall in below if upper.in_line(wall) for end_m in wall.ends_m]
    return all(any(abs(own_m - end_m) <= SAME_LINE_M for end_m in ends_m) for own_m in upper.ends_m)
