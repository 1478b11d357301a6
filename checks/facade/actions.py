"""The wind's forces and moments by the tables: four fixings, [M] 6.2 and 7.1, or more, [M] 6.3 and 7.2."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from checks.arrays import Real
from checks.facade import tables
from checks.facade.beam import Strip
from checks.facade.inputs import Facade, Profile

INNER_PEAK_COEFFICIENT = 0.36


class Actions(NamedTuple):
    reactions_kn: dict[int, Real]
    """By point, without f_E and without the additions from weight and reveal."""
    moments_nm_m: dict[str, Real]
    """Keyed "support_1" to "support_4", and "field", or "field_x" and "field_y"."""
    workings: dict[str, Real]


def peak_coefficient(edge_mm: Real) -> Real:
    """α, the support moment per unit force at a fixing this far from a free edge ([M] 6.3)."""
    return 0.0028 * np.exp(4.9 - 0.049 * edge_mm) + INNER_PEAK_COEFFICIENT


def on_four_fixings(facade: Facade, *, x: Strip, y: Strip, load_kpa: Real, restraint: Real) -> Actions:
    """[M] tables 1-14, or 20-33 with one fixing lost.

    Valid for E_L/L and E_H/H up to 0.3, one of them from 0.05, and H/L from 0.05 to 20.
    Guards: suspect cells are replaced; with one fixing lost, two carry all the load, as equilibrium demands.
    """
    panel, symmetric = facade.panel, facade.substructure.symmetric
    total_kn = load_kpa * panel.width_mm * panel.height_mm / 1e6
    keys = {
        "edge_x_ratio": 1000 * x.overhang_m / panel.width_mm,
        "aspect": panel.height_mm / panel.width_mm,
        "edge_y_ratio": 1000 * y.overhang_m / panel.height_mm,
    }
    grid = tables.four_fixings("four_point" if symmetric else "three_point")
    support, field, safe_support, safe_field = grid(*keys.values())
    field = np.abs(field)
    if facade.guarded:
        support, field = np.maximum(support, safe_support), np.maximum(field, np.abs(safe_field))
    share = 0.5 if facade.guarded and not symmetric else 0.25
    moments = {
        "support_1": 1000 * total_kn * panel.peak_moment_factor * restraint * support,
        "field": 1000 * total_kn * field,
    }
    workings = {
        "panel_load_kn": total_kn,
        "corner_share": share,
        "alpha_support": support,
        "alpha_field": field,
    }
    return Actions({1: share * total_kn}, moments, keys | workings)


def on_rigid_grid(
    facade: Facade, *, x: Strip, y: Strip, load_kpa: Real, restraints: Mapping[int, Real]
) -> Actions:
    """[M] 6.3 with tables 16-19. Valid for spans of 0.3 to 0.9 m and overhangs up to 0.35 spans.

    Guards, fitted to a plate model: a factor on the corner force, and a floor under every moment.
    """
    end_x, inner_x = tables.support_factors()(x.overhang_ratio, x.spans)
    end_y, inner_y = tables.support_factors()(y.overhang_ratio, y.spans)
    table_x = tables.field_moments()(x.span_m, x.overhang_ratio)[0]
    table_y = tables.field_moments()(y.span_m, y.overhang_ratio)[1]
    end_x_kn_m, inner_x_kn_m = load_kpa * x.span_m * end_x, load_kpa * x.span_m * inner_x
    end_y_m, inner_y_m = y.span_m * end_y, y.span_m * inner_y
    reactions = {
        1: end_x_kn_m * end_y_m,
        2: inner_x_kn_m * end_y_m,
        3: end_x_kn_m * inner_y_m,
        4: inner_x_kn_m * inner_y_m,
    }
    moments = {"field_x": load_kpa * table_x, "field_y": load_kpa * table_y}
    workings = {"end_factor_x": end_x, "inner_factor_x": inner_x, "field_table_x": table_x}
    workings |= {"end_factor_y": end_y, "inner_factor_y": inner_y, "field_table_y": table_y}

    alphas = {2: peak_coefficient(1000 * y.overhang_m), 3: peak_coefficient(1000 * x.overhang_m)}
    peak_factor = 1000 * facade.panel.peak_moment_factor
    for point, alpha in (alphas | {4: INNER_PEAK_COEFFICIENT}).items():
        force_kn = reactions[point] * restraints[point]
        moment = peak_factor * alpha * force_kn
        if facade.guarded:
            beam_m2 = {2: x.hogging_m2, 3: y.hogging_m2}.get(point)
            hogging_m2 = np.maximum(x.hogging_m2, y.hogging_m2) if beam_m2 is None else beam_m2
            floor = peak_factor * load_kpa * hogging_m2 + peak_factor * (alpha - 0.12) * force_kn
            moment = np.maximum(moment, floor)
        moments[f"support_{point}"] = moment
        workings[f"alpha_{point}"] = alpha

    if facade.guarded:
        aspect = x.span_m / y.span_m
        workings["corner_factor"] = 1 + 0.1 * np.maximum(aspect, 1 / aspect)
        reactions[1] = reactions[1] * workings["corner_factor"]
        for name, along, across in (("field_x", x, y), ("field_y", y, x)):
            floor = 1050 * load_kpa * along.sagging_m2 + 30 * load_kpa * across.span_m**2
            moments[name] = np.maximum(moments[name], floor)
    workings |= {f"rigid_reaction_{point}_kn": force for point, force in reactions.items()}
    workings |= {f"rigid_{name}_nm_m": moment for name, moment in moments.items()}
    return Actions(reactions, moments, workings)


def profile_flexibility_mm_kn(profile: Profile) -> float:
    """v, the deflection of a continuous profile under 1 kN at mid-span ([M] 7.2)."""
    return 0.724 * 1000 * profile.span_mm**3 / (48 * profile.elastic_modulus_mpa * profile.inertia_mm4)


def equivalent_stiffness_mn_m2(facade: Facade, profile: Profile, profiles: Real) -> Real:
    """C_E, the profiles' stiffness scaled to the tables' panel of 12 mm and 70,000 MPa ([M] 7.2)."""
    panel = facade.panel
    scale = 12**3 * 70000 / (panel.thickness_mm**3 * panel.elastic_modulus_mpa)
    return profiles * (1000 * scale / (profile_flexibility_mm_kn(profile) * panel.width_mm))


def on_elastic_profiles(
    rigid: Actions, *, stiffness_mn_m2: Real, row_spacing_m: Real, guarded: bool
) -> Actions:
    """The rigid results times the factors of [M] tables 34-37. Valid from C_E = 0.1; held above 200.

    Choice: the moments at points 3 and 4 take their force's factor, as in the worked examples.
    Guard: they take the vertical field's factor where that is larger.
    """
    horizontal, inner, edge = tables.table("elastic", 2)(stiffness_mn_m2, row_spacing_m)
    (vertical,) = tables.table("elastic_vertical", 1)(stiffness_mn_m2)
    support = np.maximum(inner, vertical) if guarded else inner
    on_forces = {1: edge, 2: edge, 3: inner, 4: inner}
    on_moments = {"field_x": horizontal, "field_y": vertical}
    on_moments |= {"support_2": horizontal, "support_3": support, "support_4": support}
    workings = {"elastic_horizontal": horizontal, "elastic_vertical": vertical, "elastic_support": support}
    return Actions(
        {point: force * on_forces[point] for point, force in rigid.reactions_kn.items()},
        {name: moment * on_moments[name] for name, moment in rigid.moments_nm_m.items()},
        rigid.workings | workings | {"elastic_inner": inner, "elastic_edge": edge},
    )
