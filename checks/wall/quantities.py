"""What a wall is built of. The sources count nothing, so these rules are ours."""

import math

import numpy as np

from checks.arrays import TOLERANCE, Real
from checks.wall.detailing import widest_inner_spacing_mm
from checks.wall.geometry import Geometry
from checks.wall.inputs import BuildUp, Frame, Side

TACKING_MM = 240.0
"""The inner of two layers is only tacked, at the spacing that [B] asks of a fire-rated wall."""


def steps(length_mm: Real, spacing_mm: Real) -> Real:
    """The fewest equal steps that are no longer than the spacing."""
    return np.ceil(length_mm / spacing_mm - TOLERANCE)


def fasteners(geometry: Geometry, frame: Frame, side: Side) -> Real:
    """Round every piece of sheet and along its inner studs. Two layers add tacking and a double row per sheet."""
    inner_mm = widest_inner_spacing_mm(side) if side.inner_spacing_mm is None else side.inner_spacing_mm
    count: Real = 0.0
    for size_mm, pieces in geometry.piece_sizes_mm.items():
        second_layer = _on_piece(size_mm, frame, TACKING_MM, TACKING_MM) + 2 * (
            steps(size_mm[1], side.spacing_mm) - 1
        )
        count = count + pieces * (
            _on_piece(size_mm, frame, side.spacing_mm, inner_mm) + (side.layers - 1) * second_layer
        )
    return count * side.sheathed


def _on_piece(size_mm: tuple[float, float], frame: Frame, edge_mm: Real, inner_mm: Real) -> Real:
    width_mm, height_mm = size_mm
    inner_studs = steps(width_mm, frame.stud_spacing_mm) - 1
    return 2 * (steps(width_mm, edge_mm) + steps(height_mm, edge_mm)) + inner_studs * (
        steps(height_mm, inner_mm) - 1
    )


def board_m2(geometry: Geometry, side: Side) -> Real:
    area_mm2 = sum(math.prod(size) * pieces for size, pieces in geometry.piece_sizes_mm.items())
    return area_mm2 / 1e6 * side.layers * side.sheathed


def timber_m3(geometry: Geometry, frame: Frame) -> Real:
    """Studs over the full height, sill, head plate and the backing of a horizontal joint. No lintels."""
    studs = 1 + sum(steps(column.span.size_mm, frame.stud_spacing_mm) for column in geometry.columns)
    ends = 2 * max(len(geometry.parts), 1)
    widths_mm = (studs - ends) * frame.stud_width_mm + ends * frame.end_stud_width_mm
    plates_mm = 2 * frame.sill_thickness_mm + (frame.stud_width_mm if geometry.horizontal_joint_mm else 0)
    return (widths_mm * geometry.height_mm + plates_mm * geometry.length_mm) * frame.stud_depth_mm / 1e9


def own_weight_kn_m(geometry: Geometry, build_up: BuildUp) -> Real:
    """Boards, as if there were no openings, and frame. Insulation, plaster and cladding are the user's loads."""
    boards_kpa = sum(
        np.where(side.sheathed, side.layers * side.thickness_mm / 1000 * side.board.unit_weight_kn_m3, 0.0)
        for side in build_up.sides
    )
    frame_kn = timber_m3(geometry, build_up.frame) * build_up.frame.timber.unit_weight_kn_m3
    return boards_kpa * geometry.height_mm / 1000 + frame_kn / (geometry.length_mm / 1000)
