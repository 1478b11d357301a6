"""The detailing rules of [B] and of 8.3, 8.4 and 10.8.2, and the data without which a wall is not covered."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from checks.arrays import Mask, Real
from checks.assessment import Limit, rule
from checks.message import Message
from checks.wall.inputs import BuildUp, Frame, Side, Wall
from checks.wall.sheathing import tension_mpa

DENSE_FROM_KG_M3 = 420.0
DENSEST_KG_M3 = 500.0
COUNTERSUNK_ALLOWANCE_MM = 2.0

_SPACINGS = Message("Allow other spacings or fasteners.")
_BOARDS = Message("Allow other boards, thicknesses or fasteners.")
_STUDS = Message("Allow other sizes of the frame.")


def _tightest(*limits: Real) -> Real:
    """The least of those that a fastener has."""
    return reduce(np.fmin, limits)


def widest_inner_spacing_mm(side: Side) -> Real:
    rules = side.fastener
    return _tightest(
        rules.inner_spacing_d * rules.diameter_mm,
        rules.inner_spacing_s * side.spacing_mm,
        rules.inner_spacing_mm,
    )


def edge_distances_mm(side: Side, frame: Frame) -> tuple[Real, Real]:
    """The least from a fastener to the edge of the board, and to that of the timber. d is nominal."""
    rules = side.fastener
    in_board = np.fmax(
        rules.board_edge_d * rules.diameter_mm,
        np.where(side.cut_edges, rules.cut_edge_mm, rules.bound_edge_mm),
    )
    dense = frame.densest_kg_m3 > DENSE_FROM_KG_M3
    in_timber = np.fmax(rules.timber_edge_d, np.where(dense, rules.dense_timber_edge_d, 0.0))
    return in_board, in_timber * rules.diameter_mm


def _side_limits(wall: Wall, frame: Frame, side: Side, number: int) -> Iterator[Limit]:
    rules, board, d = side.fastener, side.board, side.fastener.diameter_mm
    exists = np.isfinite(board.thickness_mm)
    on: Mask = side.sheathed & exists
    yield rule(
        Message("the board of side {side} does not come in this thickness", side=number),
        exists,
        side.sheathed,
        _BOARDS,
    )
    yield rule(
        Message("the fastener of side {side} is not meant for its board", side=number),
        side.suited,
        side.sheathed,
        _BOARDS,
    )
    if wall.geometry.parts:
        untested = Message(
            "the board of side {side} has a known strength only in whole sheets 1200 to 1250 mm wide and 2400 to "
            "3500 mm high",
            side=number,
        )
        yield rule(untested, np.isfinite(tension_mpa(board, wall.geometry)), on, _BOARDS)

    along_grain = np.where(side.crown_along_grain, rules.along_grain_spacing_d, 0.0)
    closest_mm = np.fmax(rules.least_spacing_d, along_grain) * d
    widest_mm = _tightest(rules.edge_spacing_d * d, rules.edge_spacing_mm)
    spacing = Message("the fastener spacing on the sheet edges of side {side} in mm (detailing)", side=number)
    yield Limit(spacing, side.spacing_mm, closest_mm, widest_mm, on, _SPACINGS)
    if side.inner_spacing_mm is not None:
        spacing = Message(
            "the fastener spacing on the inner studs of side {side} in mm (detailing)", side=number
        )
        yield Limit(spacing, side.inner_spacing_mm, closest_mm, widest_inner_spacing_mm(side), on, _SPACINGS)
    penetration = Message(
        "the penetration on side {side} in mm (detailing, and the stud's depth)", side=number
    )
    yield Limit(
        penetration, side.penetration_mm, rules.least_penetration_d * d, frame.stud_depth_mm, on, _SPACINGS
    )
    diameter = Message("the fastener's diameter on side {side} in mm (embedment strength)", side=number)
    yield Limit(diameter, d, None, np.fmin(board.largest_diameter_mm, 8.0), on, _BOARDS)
    countersunk = Message("the thickness of side {side} in mm (detailing, countersunk staples)", side=number)
    yield Limit(
        countersunk,
        side.thickness_mm,
        board.thinnest_mm + COUNTERSUNK_ALLOWANCE_MM,
        None,
        on & side.countersunk,
        _BOARDS,
    )

    in_board, in_timber = edge_distances_mm(side, frame)
    narrowest_mm = np.minimum(
        np.minimum(frame.stud_width_mm, frame.end_stud_width_mm), frame.sill_thickness_mm
    )
    member = Message(
        "the narrowest stud or plate in mm (detailing, edge distances of side {side})", side=number
    )
    yield Limit(member, narrowest_mm, np.maximum(in_board, in_timber) + in_timber, None, on, _STUDS)
    if len(wall.geometry.columns) > 1:
        jointed = Message(
            "the stud width in mm (detailing, edge distances at a sheet joint of side {side})", side=number
        )
        yield Limit(jointed, frame.stud_width_mm, 2 * (in_board + in_timber), None, on, _STUDS)
    density = Message("the timber's density in kg/m³ (detailing, side {side} not predrilled)", side=number)
    yield Limit(
        density, frame.densest_kg_m3, None, DENSEST_KG_M3, on & np.logical_not(side.predrilled), _STUDS
    )


def _missing_stiffnesses(wall: Wall, frame: Frame, sides: tuple[Side, ...]) -> Iterator[Limit]:
    needs: dict[str, Real] = {
        "wall.hold_down_stiffness_kn_mm": wall.hold_down.stiffness_kn_mm or np.nan,
        "timbers.NAME.elastic_modulus_90_mpa": frame.sill.elastic_modulus_90_mpa,
        "timbers.NAME.mean_density_kg_m3": sum(member.mean_density_kg_m3 for member in frame.members),
    }
    for name in ("elastic_modulus_mpa", "shear_modulus_mpa", "mean_density_kg_m3"):
        needs[f"boards.NAME.{name}"] = sum(
            np.where(side.sheathed, getattr(side.board, name), 0.0) for side in sides
        )
    for key, value in needs.items():
        yield rule(
            Message("this wall's deformation must be checked, which needs {key}", key=key), np.isfinite(value)
        )


def wall_limits(wall: Wall, build_up: BuildUp) -> Iterator[Limit]:
    frame, geometry = build_up.frame, wall.geometry
    for number, side in enumerate(build_up.sides, start=1):
        yield from _side_limits(wall, frame, side, number)
    clear = Message("the clear distance between the studs in mm")
    yield Limit(clear, frame.clear_distance_mm, low=1, advice=_STUDS)
    if wall.loads.wind_across_kpa is not None:
        needed = Message("wind across the wall needs {key}", key="timbers.NAME.bending_mpa")
        yield rule(needed, np.isfinite(frame.timber.bending_mpa))
    if geometry.parts:
        bays = Message("the stud bays under a whole sheet (detailing)")
        yield Limit(bays, geometry.sheet_width_mm / frame.stud_spacing_mm, low=2, advice=_STUDS)
        inset = Message("the hold-down's inset in mm (half the shortest part)")
        yield Limit(inset, wall.hold_down.inset_mm, high=geometry.shortest_part_mm / 2)
        if wall.sways:
            yield from _missing_stiffnesses(wall, frame, build_up.sides)
