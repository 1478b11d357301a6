"""The resistances of studs and plates, in kN. Each is characteristic times k_mod/γ_M."""

import math

import numpy as np

from checks.arrays import TOLERANCE, Mask, Real
from checks.wall.inputs import BuildUp, Frame
from checks.wall.materials import Timber

BEARING_INCREASE = 1.2
"""NA.21, for the plates of a shear wall."""


def bearing_length_mm(stud_width_mm: Real, *, inner: bool) -> Real:
    """l_ef by 6.1.5(1). The sill ends flush with the end stud, so it spreads that load to one side only."""
    return stud_width_mm + (2 if inner else 1) * np.minimum(30, stud_width_mm / 2)


def bearing_strength_mpa(frame: Frame, *, guarded: bool) -> Real:
    """k_c,90·f_c,90,k of the weaker of sill and head plate, 6.1.5(3).

    Guard: k_c,90 counts only on continuous support, and with studs at least two sill thicknesses apart.
    """
    raised = (
        frame.sill_continuous & (frame.clear_distance_mm >= 2 * frame.sill_thickness_mm) if guarded else True
    )
    sill, head = (
        plate.bearing_mpa * np.where(raised, plate.bearing_factor, 1.0) for plate in (frame.sill, frame.head)
    )
    return np.minimum(sill, head)


def buckling(timber: Timber, *, length_mm: Real, depth_mm: Real) -> dict[str, Real]:
    """λ_rel, k and k_c of a pinned rectangular column that buckles across `depth_mm`, 6.3.2."""
    slenderness = length_mm * math.sqrt(12) / (math.pi * depth_mm)
    relative = slenderness * np.sqrt(timber.compression_mpa / timber.elastic_modulus_05_mpa)
    k = 0.5 * (1 + timber.straightness * (relative - 0.3) + relative**2)
    return {"slenderness": relative, "k": k, "k_c": np.minimum(1, 1 / (k + np.sqrt(k**2 - relative**2)))}


def held_in_plane(build_up: BuildUp, stud_width_mm: Real) -> Mask:
    """Whether the sheathing stops a stud from buckling in the wall's plane (NA to 6.3.1)."""
    frame = build_up.frame
    holding = sum(
        1 * (side.sheathed & (frame.stud_spacing_mm <= 50 * side.thickness_mm + TOLERANCE))
        for side in build_up.sides
    )
    return (holding > 1) | ((holding > 0) & (frame.stud_depth_mm <= 4 * stud_width_mm + TOLERANCE))


def stud_figures(build_up: BuildUp, *, inner: bool, guarded: bool) -> dict[str, Real]:
    """The characteristic resistances of an inner or an end stud, with every figure on the way."""
    frame = build_up.frame
    width_mm, depth_mm = frame.stud_width_mm if inner else frame.end_stud_width_mm, frame.stud_depth_mm
    length_mm, strength_mpa = (
        bearing_length_mm(width_mm, inner=inner),
        bearing_strength_mpa(frame, guarded=guarded),
    )
    across_mm = np.where(held_in_plane(build_up, width_mm), depth_mm, np.minimum(width_mm, depth_mm))
    found = buckling(frame.timber, length_mm=frame.stud_length_mm, depth_mm=across_mm)
    return found | {
        "width_mm": width_mm,
        "buckling_depth_mm": across_mm,
        "bearing_length_mm": length_mm,
        "bearing_strength_mpa": strength_mpa,
        "bearing_kn": BEARING_INCREASE * strength_mpa * depth_mm * length_mm / 1000,
        "buckling_kn": found["k_c"] * frame.timber.compression_mpa * width_mm * depth_mm / 1000,
        "bending_knm": frame.timber.bending_mpa * width_mm * depth_mm**2 / 6e6,
    }


def tension_kn(frame: Frame) -> Real:
    """f_t,0,k·A_net of an end stud, 6.1.2."""
    net_mm2 = np.maximum(frame.end_stud_width_mm * frame.stud_depth_mm - frame.end_stud_holes_mm2, 0)
    return frame.timber.tension_mpa * net_mm2 / 1000
