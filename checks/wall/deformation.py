"""The displacement of a wall's head, as springs in series and in parallel ([H]). Flexibilities are in mm/N."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checks.arrays import Mask, Real, largest
from checks.loads.combinations import GAMMA_G, GAMMA_Q, PERMANENT, WIND, Combination, actions
from checks.wall.actions import combinations_of, total_vertical_kn
from checks.wall.frame import bearing_length_mm
from checks.wall.geometry import Part
from checks.wall.inputs import BuildUp, Frame, Wall
from checks.wall.joint import Joint
from checks.wall.materials import GAMMA_M

LIMITS = {"instant": 200, "final": 150, "ultimate": 100}
"""The lever height over the permitted displacement."""


class Sheathing(NamedTuple):
    bending: Real
    shear: Real
    slip: Real


def board_bending(*, height_mm: Real, length_mm: Real, thickness_mm: Real, modulus_mpa: Real) -> Real:
    """w1 per unit force on a side."""
    return height_mm**3 / (3 * modulus_mpa * thickness_mm * length_mm**3 / 12)


def board_shear(*, height_mm: Real, width_mm: Real, thickness_mm: Real, modulus_mpa: Real) -> Real:
    """w2 per unit force on a sheet."""
    return 1.2 * height_mm / (modulus_mpa * thickness_mm * width_mm)


def fastener_slip(*, height_mm: Real, rows_mm: Real, spacing_mm: Real, slip_n_mm: Real) -> Real:
    """w3 per unit force on a sheet whose outer rows of fasteners are `rows_mm` apart."""
    return 2 * spacing_mm / slip_n_mm * (1 / rows_mm + height_mm / rows_mm**2)


def sill_stiffness_n_mm(frame: Frame, *, stands_on_wall: bool) -> Real:
    """k_D. On a like wall, that wall's head plate is compressed too."""
    area_mm2 = bearing_length_mm(frame.end_stud_width_mm, inner=False) * frame.stud_depth_mm
    return (
        frame.sill.elastic_modulus_90_mpa * area_mm2 / frame.sill_thickness_mm / (2 if stands_on_wall else 1)
    )


def stud_stiffness_n_mm(frame: Frame) -> Real:
    """k_R."""
    return (
        frame.timber.elastic_modulus_mpa
        * frame.end_stud_width_mm
        * frame.stud_depth_mm
        / frame.stud_length_mm
    )


def frame_flexibilities(wall: Wall, frame: Frame, base_mm: float) -> dict[str, Real]:
    """w4 in its two terms, and w5, per unit force on a part whose end studs are `base_mm` apart."""
    lever_mm, anchor_kn_mm = wall.geometry.lever_height_mm, wall.hold_down.stiffness_kn_mm
    return {
        "anchor": (lever_mm / base_mm) ** 2 / (1000 * anchor_kn_mm if anchor_kn_mm else np.nan),
        "sill": (lever_mm / base_mm) ** 2 / sill_stiffness_n_mm(frame, stands_on_wall=wall.stands_on_wall),
        "studs": 2 / 3 * frame.stud_length_mm * lever_mm / (stud_stiffness_n_mm(frame) * base_mm**2),
    }


def _side_by_side(springs: Sequence[Sheathing], acts: Sequence[Mask]) -> Sheathing:
    """Springs in parallel. Each cause counts by the work that it does, so the causes still add up."""
    stiffnesses = [np.where(on, 1 / sum(spring), 0.0) for spring, on in zip(springs, acts, strict=True)]
    shares = [stiffness / sum(stiffnesses) for stiffness in stiffnesses]
    return Sheathing(
        *(
            sum(
                np.where(share == 0, 0.0, share**2 * cause)
                for share, cause in zip(shares, causes, strict=True)
            )
            for causes in zip(*springs, strict=True)
        )
    )


def _side(wall: Wall, frame: Frame, joint: Joint, part: Part) -> Sheathing:
    """Choice: a sheet's rows of fasteners are its width less one stud apart. Pieces at a joint act in series."""
    side, geometry = joint.side, wall.geometry
    board, thickness_mm = side.board, side.thickness_mm * side.counted_layers
    at_mm = geometry.horizontal_joint_mm
    heights_mm = (at_mm, geometry.height_mm - at_mm) if at_mm else (geometry.height_mm,)
    sheets = [
        Sheathing(
            0.0,
            board_shear(
                height_mm=geometry.height_mm,
                width_mm=width,
                thickness_mm=thickness_mm,
                modulus_mpa=board.shear_modulus_mpa,
            ),
            sum(
                fastener_slip(
                    height_mm=height,
                    rows_mm=np.maximum(width - frame.stud_width_mm, 1),
                    spacing_mm=side.spacing_mm,
                    slip_n_mm=joint.slip_modulus_n_mm,
                )
                for height in heights_mm
            ),
        )
        for width in part.sheet_widths_mm
    ]
    bending = board_bending(
        height_mm=geometry.height_mm,
        length_mm=part.length_mm,
        thickness_mm=thickness_mm,
        modulus_mpa=board.elastic_modulus_mpa,
    )
    return _side_by_side(sheets, [True] * len(sheets))._replace(bending=bending)


def flexibilities(wall: Wall, build_up: BuildUp, joints: Sequence[Joint]) -> dict[str, Real]:
    """Each cause's displacement per N on the whole wall, in the part that moves most."""
    worst: dict[str, Real] = {}
    for part in wall.geometry.parts:
        sides = [_side(wall, build_up.frame, joint, part) for joint in joints]
        causes = _side_by_side(sides, [joint.side.sheathed for joint in joints])._asdict()
        causes |= frame_flexibilities(wall, build_up.frame, part.length_mm - wall.hold_down.inset_mm)
        share = part.length_mm / wall.geometry.bracing_length_mm
        keep = sum(worst.values()) >= share * sum(causes.values())
        worst = {name: np.where(keep, worst.get(name, 0.0), share * value) for name, value in causes.items()}
    return worst


def displacements(
    *,
    flexibility_mm_kn: Real,
    slip_share: Real,
    wind_kn: Real,
    sway_kn: Real,
    lasting_sway_kn: Real,
    k_def: Real,
) -> dict[str, Real]:
    """w_inst, w_fin and w_ULS in mm. `slip_share` is η, and the lasting sway force is Σ ψ_2·φ·V."""
    instant = flexibility_mm_kn * (wind_kn + sway_kn)
    final = instant + flexibility_mm_kn * lasting_sway_kn * k_def
    return {
        "instant": instant,
        "final": final,
        "ultimate": GAMMA_Q * final * GAMMA_M * (1 + 0.5 * slip_share),
    }


def deformation_figures(
    wall: Wall, build_up: BuildUp, joints: Sequence[Joint], own_weight_kn_m: Real
) -> dict[str, Real]:
    """The three displacements, with every figure on the way. A design line load counts as permanent."""
    causes = flexibilities(wall, build_up, joints)
    total = sum(causes.values())
    slip_share = (causes["slip"] + causes["anchor"]) / total
    sides = [joint.side for joint in joints]
    of_timber = largest(*(side.timber_ageing.k_def * side.sheathed for side in sides))
    of_joint = largest(
        *(np.where(s.sheathed, 2 * np.sqrt(s.ageing.k_def * s.timber_ageing.k_def), 0.0) for s in sides)
    )

    def sway_kn(factors: Combination) -> Real:
        line_kn_m = factors.of(wall.loads.line_kn_m) + wall.loads.design_line_kn_m / GAMMA_G + own_weight_kn_m
        return total_vertical_kn(wall, factors, line_kn_m) / wall.sway_ratio

    names = (PERMANENT, WIND, *combinations_of(wall.loads)[-1].factors)
    figures = {
        "flexibility_mm_kn": 1000 * total,
        "slip_share": slip_share,
        "wind_kn": wall.loads.wind_kn,
        "sway_kn": sway_kn(Combination(dict.fromkeys(names, 1.0))),
        "lasting_sway_kn": sway_kn(Combination({name: actions()[name].psi_2 for name in names})),
        "k_def": slip_share * of_joint + (1 - slip_share) * of_timber,
    }
    figures |= displacements(**figures) | {"joint_k_def": of_joint, "timber_k_def": of_timber}
    return figures | {f"{name}_mm_kn": 1000 * value for name, value in causes.items()}
