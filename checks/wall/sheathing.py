"""The racking resistance of the sheathing, 9.2.4.2 with its German annex. Shear flows are in N/mm."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checks.arrays import TOLERANCE, Mask, Real, largest, least
from checks.wall.geometry import Geometry
from checks.wall.inputs import BuildUp, Wall
from checks.wall.joint import Joint
from checks.wall.materials import Board, design_mpa

EDGE_FASTENER_FACTOR = 1.2
HORIZONTAL_JOINT_FACTOR = 5 / 6
TESTED_HEIGHTS_MM = (2400, 3500)
TESTED_SHEETS_MM = (1200, 1250)
SIMILAR_STIFFNESS = 0.75


class Flows(NamedTuple):
    """What one side resists, or both together."""

    fasteners: Real
    board_strength: Real
    board_buckling: Real


def is_tested(geometry: Geometry) -> bool:
    """Whether every bracing sheet has a size at which [B] and [S] give the tensile strength by its diagonal."""
    (lowest, highest), (narrowest, widest) = TESTED_HEIGHTS_MM, TESTED_SHEETS_MM
    sheets = all(narrowest - TOLERANCE <= width <= widest + TOLERANCE for width in geometry.sheet_widths_mm)
    return sheets and lowest <= geometry.height_mm <= highest and geometry.horizontal_joint_mm is None


def diagonal_deg(geometry: Geometry) -> float:
    """α, between the widest sheet's diagonal and its long edge."""
    return math.degrees(math.atan(max(geometry.sheet_widths_mm, default=0.0) / geometry.height_mm))


def tension_mpa(board: Board, geometry: Geometry) -> Real:
    """f_t,k. NaN for a board that has it only in tested sizes, and is used in another."""
    if not is_tested(geometry):
        return board.tension_mpa
    by_angle = board.tension_intercept_mpa - board.tension_slope_mpa_deg * diagonal_deg(geometry)
    return np.where(np.isnan(by_angle), board.tension_mpa, by_angle)


def slenderness_factor(wall: Wall) -> float:
    """c by eq. (9.22), the mean over the sheets of the worst part. The tables of [B] take 1."""
    half_height = wall.geometry.height_mm / 2
    means = (
        sum(min(1, width / half_height) * width for width in part.sheet_widths_mm) / part.length_mm
        for part in wall.geometry.parts
    )
    return min(means, default=1.0) if wall.guarded else 1.0


def joint_factor(wall: Wall) -> float:
    """5/6 for narrow sheets with a horizontal joint, unless the deformation is checked (NA to 9.2.4.2)."""
    geometry = wall.geometry
    narrow = any(width <= geometry.height_mm / 2 + TOLERANCE for width in geometry.sheet_widths_mm)
    return HORIZONTAL_JOINT_FACTOR if geometry.horizontal_joint_mm and narrow and not wall.sways else 1.0


def side_figures(wall: Wall, build_up: BuildUp, joint: Joint, duration: str) -> dict[str, Real]:
    """The three flows of one side under loads of this duration, with every figure on the way."""
    side, frame = joint.side, build_up.frame
    k_mod, thickness_mm = side.ageing.k_mod(duration), side.thickness_mm * side.counted_layers
    shear_mpa = design_mpa(side.board.shear_mpa, k_mod)
    pull_mpa = design_mpa(tension_mpa(side.board, wall.geometry), k_mod)
    k_v2 = np.where(build_up.two_sided, 0.5, 0.33)
    span_mm = frame.stud_spacing_mm if wall.guarded else frame.stud_spacing_mm - frame.stud_width_mm
    k_sb = np.minimum(1, 35 * side.thickness_mm / span_mm)
    fastener_n, edge_factor = (
        joint.design_n(duration),
        EDGE_FASTENER_FACTOR if wall.edge_fastener_factor else 1.0,
    )
    reduction = joint_factor(wall)
    return {
        "k_mod": k_mod,
        "joint_k_mod": joint.k_mod(duration),
        "fastener_design_n": fastener_n,
        "edge_factor": edge_factor,
        "k_v2": k_v2,
        "buckling_span_mm": span_mm,
        "k_sb": k_sb,
        "fasteners": reduction * edge_factor * slenderness_factor(wall) * fastener_n / side.spacing_mm,
        "board_strength": reduction * k_v2 * np.minimum(pull_mpa, shear_mpa) * thickness_mm,
        "board_buckling": reduction * k_v2 * k_sb * shear_mpa * thickness_mm,
    }


def weaker_side_factor(joints: Sequence[Joint]) -> Real:
    """k of 9.2.4.2(7): 1 for equal sides, 0.75 for similar slip stiffness, else and where it is unknown 0.5.

    Choice: sides with different spacings are not equal, and similar means within 75 %, as in [H].
    """
    if len(joints) == 1:
        return 0.0
    first, second = (joint.side for joint in joints)
    alike: Mask = True
    for name in ("board_name", "thickness_mm", "layers", "fastener_name"):
        alike = alike & np.equal(getattr(first, name), getattr(second, name))
    ratio = np.where(alike, 1.0, joints[0].slip_modulus_n_mm / joints[1].slip_modulus_n_mm)
    ratio = ratio * second.spacing_mm / first.spacing_mm
    similar = np.where(np.minimum(ratio, 1 / ratio) >= SIMILAR_STIFFNESS - TOLERANCE, 0.75, 0.5)
    return np.where(alike & np.equal(first.spacing_mm, second.spacing_mm), 1.0, similar)


def both_sides(flows: Sequence[Real], build_up: BuildUp, weaker_factor: Real) -> Real:
    """f_strong + k·f_weak."""
    if len(flows) == 1:
        return flows[0]
    together = largest(*flows) + weaker_factor * least(*flows)
    return np.where(build_up.two_sided, together, flows[0])


def racking_flow(
    sides: Sequence[Flows], together: Flows, wall: Wall, build_up: BuildUp, weaker_factor: Real
) -> Real:
    """Each side resists its least flow. The tables of [B] add the sides first, which can give slightly more."""
    return (
        both_sides([least(*side) for side in sides], build_up, weaker_factor)
        if wall.guarded
        else least(*together)
    )
