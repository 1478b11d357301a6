"""A reveal on angles: [M] 10, [E] 10 and [W]. The formulas of a head reveal are by choice."""

import numpy as np

from checks.arrays import Real, largest
from checks.assessment import Assessment, Limit
from checks.facade import loads
from checks.facade.actions import peak_coefficient
from checks.facade.beam import Strip
from checks.facade.inputs import Angles, Facade, Panel, Reveal
from checks.facade.resistance import bending_utilisation, interaction
from checks.facade.tables import table
from checks.message import Message

FIXINGS_PER_ANGLE = 2
TEMPERATURE_DIFFERENCE_K = 35.0

# Guards. Without them a search would pick a thin, wide angle with long legs.
GUARD_LEVER_FACTOR_B1 = 6.1
GUARD_LEVER_FACTOR_B2 = 5.0
"""With that of b1, the one published pair: [W] example 1."""
GUARD_LEVER_FACTOR_WIDTH = 10.0
"""The widest published angle, over its thickness."""

_ANGLE_SPACING = Message("the spacing of the reveal's angles in mm")
_ANGLE_SPACING_ADVICE = Message("Allow a smaller reveal.end_distance_mm.")


def equivalent_thickness_mm(thickness_mm: Real, modulus_mpa: float) -> Real:
    """t_E, the aluminium angle of the same stiffness ([W])."""
    return thickness_mm * (modulus_mpa / 70000) ** (1 / 3)


def angle_stiffness(*, equivalent_mm: Real, width_mm: Real, b1_mm: Real, torque_nm: Real) -> dict[str, Real]:
    """C_W = f·a^(c·t_E^k) and its terms ([W]).

    Valid for 4 and 10 Nm only; published for t 5-8, a 40-60 and b1 35-55 mm.
    """
    c_factor, c_exponent, k_factor, k_exponent, f = table("angle_stiffness", 1)(torque_nm)
    c, k = c_factor * b1_mm**c_exponent, k_factor * b1_mm**k_exponent
    stiffness = f * width_mm ** (c * equivalent_mm**k)
    return {"angle_c": c, "angle_k": k, "angle_f": f, "angle_stiffness_mn_m": stiffness}


def joint_stiffness(
    panel: Panel, reveal: Reveal, angles: Angles, *, spacing_m: Real, angle_mn_m: Real
) -> dict[str, Real]:
    """C_q of panel, reveal and angle in series, and its terms ([M] 10). Choice: no term is negative."""
    p2, p1, p0 = table("panel_flexibility", 2)(float(reveal.offset), angles.count)
    width_m = reveal.width_mm / 1000
    of_panel = np.maximum(p2 * spacing_m**2 + p1 * spacing_m + p0, 0.0)
    of_reveal = np.maximum(0.0679 * width_m**-0.947 * spacing_m + 0.2297 * width_m - 0.0244, 0.0)
    scale = angles.b1_mm / 50 * 70000 / panel.elastic_modulus_mpa * (12 / panel.thickness_mm) ** 3
    return {
        "flexibility_p2": p2,
        "flexibility_p1": p1,
        "flexibility_p0": p0,
        "panel_flexibility_m_mn": of_panel,
        "reveal_flexibility_m_mn": of_reveal,
        "joint_stiffness_mn_m": 1 / ((of_panel + of_reveal) * scale + 1 / angle_mn_m),
    }


def acting_length_mm(length_mm: Real, *, equivalent_mm: Real, factor: float | None) -> Real:
    """A thin leg bends, so no more than `factor` times t_E of it acts as a lever ([E] 10.5)."""
    return length_mm if factor is None else np.minimum(length_mm, factor * equivalent_mm)


def lever_factors(facade: Facade, reveal: Reveal) -> tuple[float | None, float | None, float | None]:
    """f_B1, f_B2 and f_a. A stated factor always applies; otherwise only the guard does."""
    stated = (reveal.lever_factor_b1, reveal.lever_factor_b2, reveal.lever_factor_width)
    if not facade.guarded:
        return stated
    return (
        stated[0] or GUARD_LEVER_FACTOR_B1,
        stated[1] or GUARD_LEVER_FACTOR_B2,
        stated[2] or GUARD_LEVER_FACTOR_WIDTH,
    )


def thermal_force_kn(*, joint_mn_m: Real, length_m: Real, expansion_mm_m_k: float) -> Real:
    """F_T, the shear on an outer angle when panel and reveal differ by 35 K ([M] 10)."""
    return joint_mn_m * 0.5 * length_m * TEMPERATURE_DIFFERENCE_K * expansion_mm_m_k


def weight_force_kn(*, weight_kn: Real, angles: Real) -> Real:
    """F_G, the design weight of a side reveal on one angle ([M] 10)."""
    return loads.WEIGHT_FACTOR * weight_kn / np.maximum(angles - 2, 2)


def shear_pull_kn(*, shear_kn: Real, b1_mm: Real, acting_width_mm: Real) -> Real:
    """Z_T: the shear twists the angle about the lever z3 = 5/12·a* ([M] 10)."""
    return shear_kn * b1_mm / (5 / 12 * acting_width_mm)


def wind_pull_kn(*, moment_nm: Real, acting_leg_mm: Real) -> Real:
    """The wind's moment pries the angle about the lever z = 5/6 of its acting leg ([M] 10)."""
    return moment_nm / (5 / 6 * acting_leg_mm)


def assess_reveal(facade: Facade, reveal: Reveal, angles: Angles) -> Assessment:
    """The three checks of a reveal. None of them depends on the panel's own fixings."""
    strip = Strip.across(
        length_mm=loads.reveal_length_mm(facade, reveal), lines=angles.count, edge_mm=angles.end_distance_mm
    )
    found = _angle_forces(facade, reveal, angles, strip)
    panel, fixing = facade.panel, facade.fixing
    tension_kn, shear_kn = fixing.tension_design_edge_kn, fixing.shear_design_kn

    pull_kn = np.maximum(found["angle_pull_thermal_kn"], found["angle_pull_wind_kn"])
    shear_ratio = found["angle_shear_kn"] / shear_kn
    with_heat = interaction(
        fixing, tension_ratio=found["angle_pull_thermal_kn"] / tension_kn, shear_ratio=shear_ratio
    )
    with_wind = interaction(
        fixing,
        tension_ratio=found["angle_pull_wind_kn"] / tension_kn,
        shear_ratio=found["angle_weight_kn"] / shear_kn,
    )
    alpha = peak_coefficient(angles.b1_mm)
    moment_nm_m = 1000 * panel.peak_moment_factor * alpha * pull_kn
    if facade.guarded:
        moment_nm_m = np.maximum(moment_nm_m, 1000 * found["reveal_load_kpa"] * strip.moment_m2)
    stress_mpa = 1000 * found["angle_moment_nm"] / (found["acting_width_mm"] * angles.thickness_mm**2 / 6)

    checks = {
        "reveal.fixing": largest(pull_kn / tension_kn, shear_ratio, with_heat, with_wind),
        "reveal.bending": bending_utilisation(panel, moment_nm_m, panel.lower_bending_design_mpa),
        "reveal.angle": stress_mpa / reveal.angle_strength_design_mpa,
    }
    published = (
        "angle_stiffness_mn_m",
        "joint_stiffness_mn_m",
        "angle_pull_thermal_kn",
        "angle_pull_wind_kn",
    )
    values = {name: found.pop(name) for name in published}
    values |= {"angle_spacing_mm": 1000 * strip.span_m, "moment_reveal_nm_m": moment_nm_m}
    found |= {"angle_pull_kn": pull_kn, "reveal_alpha": alpha, "angle_stress_mpa": stress_mpa}
    found |= {"reveal_interaction_thermal": with_heat, "reveal_interaction_wind": with_wind}
    if facade.guarded:
        found |= {"reveal_beam_moment_m2": strip.moment_m2, "reveal_beam_reaction_m": strip.reaction_m}
    spacing = Limit(_ANGLE_SPACING, values["angle_spacing_mm"], low=0.001, advice=_ANGLE_SPACING_ADVICE)
    return Assessment(checks, values, [spacing], found)


def _angle_forces(facade: Facade, reveal: Reveal, angles: Angles, strip: Strip) -> dict[str, Real]:
    """The forces on an angle from heat, weight and wind, with every figure on the way."""
    panel = facade.panel
    equivalent_mm = equivalent_thickness_mm(angles.thickness_mm, reveal.angle_modulus_mpa)
    found = angle_stiffness(
        equivalent_mm=equivalent_mm, width_mm=angles.width_mm, b1_mm=angles.b1_mm, torque_nm=angles.torque_nm
    )
    found |= joint_stiffness(
        panel, reveal, angles, spacing_m=strip.span_m, angle_mn_m=found["angle_stiffness_mn_m"]
    )
    b1_mm, b2_mm, width_mm = (
        acting_length_mm(length_mm, equivalent_mm=equivalent_mm, factor=factor)
        for length_mm, factor in zip(
            (angles.b1_mm, angles.b2_mm, angles.width_mm), lever_factors(facade, reveal), strict=True
        )
    )

    between_ends_m = strip.span_m * strip.spans
    thermal_kn = thermal_force_kn(
        joint_mn_m=found["joint_stiffness_mn_m"],
        length_m=between_ends_m,
        expansion_mm_m_k=panel.expansion_mm_m_k,
    )
    reveal_kn = loads.reveal_weight_kn(facade, reveal)
    weight_kn = 0.0 if reveal.head else weight_force_kn(weight_kn=reveal_kn, angles=angles.count)
    shear_kn = thermal_kn + weight_kn

    # Guard: an angle takes at least the largest reaction of the reveal as a beam.
    share_m = np.where(strip.spans > 1, strip.span_m, strip.span_m / 2 + strip.overhang_m)
    if facade.guarded:
        share_m = np.maximum(share_m, strip.reaction_m)
    load = loads.area_load(facade, overhead=reveal.head)
    unit_moment_nm_kpa = 1000 * (reveal.width_mm / 1000) ** 2 / 2 * share_m
    pull_wind_kn = np.maximum(
        wind_pull_kn(moment_nm=load.design_suction_kpa * unit_moment_nm_kpa, acting_leg_mm=b1_mm),
        wind_pull_kn(moment_nm=load.design_pressure_kpa * unit_moment_nm_kpa, acting_leg_mm=b2_mm),
    )
    return found | {
        "angle_equivalent_thickness_mm": equivalent_mm,
        "acting_b1_mm": b1_mm,
        "acting_b2_mm": b2_mm,
        "acting_width_mm": width_mm,
        "angles_length_m": between_ends_m,
        "reveal_weight_kn": reveal_kn,
        "angle_thermal_kn": thermal_kn,
        "angle_weight_kn": weight_kn,
        "angle_shear_kn": shear_kn,
        "angle_pull_thermal_kn": shear_pull_kn(
            shear_kn=shear_kn, b1_mm=angles.b1_mm, acting_width_mm=width_mm
        ),
        "angle_share_m": share_m,
        "reveal_suction_kpa": load.design_suction_kpa,
        "reveal_pressure_kpa": load.design_pressure_kpa,
        "reveal_load_kpa": load.design_kpa,
        "angle_unit_moment_nm_kpa": unit_moment_nm_kpa,
        "angle_moment_nm": load.design_kpa * unit_moment_nm_kpa,
        "angle_pull_wind_kn": pull_wind_kn,
    }
