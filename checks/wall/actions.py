"""The design forces on a wall and on its studs, for each combination of actions."""

from typing import NamedTuple

from checks.arrays import Real
from checks.loads.combinations import (
    GAMMA_G,
    GAMMA_G_STABILISING,
    GAMMA_Q,
    PERMANENT,
    WIND,
    Combination,
    decisive_combinations,
)
from checks.wall.inputs import Frame, Loads, Wall

TABLE_STUD_WEIGHT_KN_M3 = 5.0
"""The frame tables of [B] allow for the end stud's own weight, and for no other."""


class Forces(NamedTuple):
    line_kn_m: Real
    vertical_kn: Real
    """V, on the whole wall."""
    racking_kn: Real
    """F_v,Ed, with the sway imperfection where it counts."""
    end_vertical_kn: Real
    """On an end stud, from everything but this wall's racking force."""
    end_kn: Real
    inner_kn: Real


def combinations_of(loads: Loads) -> list[Combination]:
    named = {*loads.line_kn_m, *loads.end_stud_kn, *loads.inner_stud_kn} - {PERMANENT, WIND}
    return list(decisive_combinations([*sorted(named), WIND]))


def duration_of(combination: Combination, loads: Loads) -> str:
    return loads.permanent_duration if combination.duration == PERMANENT else combination.duration


def racking_durations(wall: Wall) -> set[str]:
    """Those under which the sheathing is loaded. Only a wall that sways is racked without wind."""
    return {duration_of(each, wall.loads) for each in combinations_of(wall.loads)} if wall.sways else {WIND}


def lever_ratio(wall: Wall) -> float:
    """The end-stud force per unit racking force, h_l/b. The parts share the force by their lengths.

    An inset of the hold-down shortens the lever most on the shortest part. 0 for a wall that does not brace.
    """
    geometry, shortest_mm = wall.geometry, wall.geometry.shortest_part_mm
    if shortest_mm <= wall.hold_down.inset_mm:
        return 0.0
    return (
        geometry.lever_height_mm
        / geometry.bracing_length_mm
        * shortest_mm
        / (shortest_mm - wall.hold_down.inset_mm)
    )


def end_width_m(wall: Wall, frame: Frame) -> Real:
    """The length of wall that an end stud carries: half a bay, and half of an opening beside it."""
    return (frame.stud_spacing_mm + wall.geometry.widest_gap_mm) / 2000


def total_vertical_kn(wall: Wall, factors: Combination, line_kn_m: Real) -> Real:
    loads = wall.loads
    points_kn = 2 * factors.of(loads.end_stud_kn) + loads.loaded_inner_studs * factors.of(loads.inner_stud_kn)
    return line_kn_m * wall.geometry.length_mm / 1000 + points_kn


def stud_weight_kn(wall: Wall, frame: Frame) -> Real:
    """Under the printed rules alone. The guarded ones put the whole wall's weight into the line load."""
    if wall.guarded or not wall.loads.add_own_weight:
        return 0.0
    volume_m3 = frame.end_stud_width_mm * frame.stud_depth_mm * wall.geometry.height_mm / 1e9
    return TABLE_STUD_WEIGHT_KN_M3 * volume_m3


def forces(wall: Wall, frame: Frame, combination: Combination, own_weight_kn_m: Real) -> Forces:
    loads, wind_factor = wall.loads, combination.factors.get(WIND, 0.0)
    line_kn_m = combination.of(loads.line_kn_m) + loads.design_line_kn_m + GAMMA_G * own_weight_kn_m
    vertical_kn = total_vertical_kn(wall, combination, line_kn_m)
    racking_kn = wind_factor * loads.wind_kn + (vertical_kn / wall.sway_ratio if wall.sways else 0.0)
    end_vertical_kn = (
        line_kn_m * end_width_m(wall, frame)
        + combination.of(loads.end_stud_kn)
        + wind_factor * loads.overturning_kn
        + GAMMA_G * stud_weight_kn(wall, frame)
    )
    return Forces(
        line_kn_m=line_kn_m,
        vertical_kn=vertical_kn,
        racking_kn=racking_kn,
        end_vertical_kn=end_vertical_kn,
        end_kn=racking_kn * lever_ratio(wall) + end_vertical_kn,
        inner_kn=line_kn_m * frame.stud_spacing_mm / 1000 + combination.of(loads.inner_stud_kn),
    )


def standing_lift_kn(wall: Wall, frame: Frame) -> Real:
    """What lifts an end stud besides this wall's racking force, less what holds it down.

    Choice: neither the wall's own weight nor a point load counts as holding it down.
    """
    loads = wall.loads
    lifting_kn = GAMMA_Q * (loads.overturning_kn + loads.uplift_kn_m * end_width_m(wall, frame))
    return lifting_kn - GAMMA_G_STABILISING * loads.stabilising_kn_m * frame.stud_spacing_mm / 2000
