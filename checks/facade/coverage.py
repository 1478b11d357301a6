"""The range in which the tables and the approval cover a layout.

Most limits concern one direction alone, which lets a search drop whole columns or rows of candidates.
"""

import numpy as np

from checks.arrays import Mask, Real
from checks.assessment import Limit
from checks.facade.actions import equivalent_stiffness_mn_m2
from checks.facade.beam import Strip
from checks.facade.inputs import Facade
from checks.facade.restraint import RESTRAINED_AXIS
from checks.message import Message

LEAST_EDGE_MM = 15.0

_PLATE = Message('Beyond the tables, method = "plate" may cover it.')
_SIZE = {"x": Message("width"), "y": Message("height")}
_LINES = {"x": "layout.columns", "y": "layout.rows"}
_SUBJECTS = {
    axis: {
        "edge": Message("the edge distance in {axis} in mm", axis=axis),
        "approved_edge": Message("the edge distance in {axis} in mm (the approval's limits)", axis=axis),
        "spacing": Message("the spacing in {axis} in mm", axis=axis),
        "approved_spacing": Message("the spacing in {axis} in mm (limits.max_spacing_{axis}_mm)", axis=axis),
        "four_edge": Message(
            "the edge distance in {axis} over the {size} (tables for four fixings)",
            axis=axis,
            size=_SIZE[axis],
        ),
        "grid_span": Message("the span in {axis} in m (tables for six or more fixings)", axis=axis),
        "grid_ratio": Message(
            "the overhang in {axis} over its span (tables for six or more fixings)", axis=axis
        ),
        "restraint_span": Message("the span in {axis} in m (restraint table)", axis=axis),
        "restraint_edge": Message("the overhang in {axis} in m (restraint table)", axis=axis),
        "other_edges": Message("Allow other values of layout.edge_{axis}_mm.", axis=axis),
        "other_lines": Message("Allow other values of {key}.", key=_LINES[axis]),
    }
    for axis in "xy"
}
_STIFFNESS = Message("the plate stiffness E·d³/12 in kNm (restraint table)")
_ASPECT = Message("the height over the width (tables for four fixings)")
_LARGER_EDGE = Message("the larger edge distance over its side (tables for four fixings)")
_LARGER_EDGE_ADVICE = Message("Allow larger edge distances.")
_EQUIVALENT_STIFFNESS = Message("the equivalent stiffness C_E in MN/m² (tables for elastic profiles)")
_STIFFER = Message("Use stiffer or more profiles, or a shorter substructure.span_mm.")
_FACE_FIXED = Message("the number of profiles less that of columns (face fixing needs one per column)")
_MISSING_PROFILES = Message("the number of columns without a profile")
_RAIL_ADVICE = Message(
    "Fewer profiles than columns need substructure.span_mm, inertia_mm4 and max_profile_spacing_mm."
)
_PROFILE_SPACING = Message("the spacing of the profiles in mm (substructure.max_profile_spacing_mm)")
_MORE_PROFILES = Message("Allow other values of substructure.profiles.")


def geometry_limits(facade: Facade, axis: str, *, edge_mm: Real, spacing_mm: Real) -> list[Limit]:
    """What binds every method in one direction: a real layout, 15 mm of edge by choice, and the approval."""
    say, approval = _SUBJECTS[axis], facade.approval
    limits = [
        Limit(say["edge"], edge_mm, low=LEAST_EDGE_MM, advice=say["other_edges"]),
        Limit(say["spacing"], spacing_mm, low=0.001, advice=say["other_edges"]),
    ]
    if approval.min_edge_mm is not None or approval.max_edge_mm is not None:
        low, high = approval.min_edge_mm, approval.max_edge_mm
        limits.append(Limit(say["approved_edge"], edge_mm, low, high, advice=say["other_edges"]))
    widest_mm = approval.max_spacing_x_mm if axis == "x" else approval.max_spacing_y_mm
    if widest_mm is not None:
        limits.append(Limit(say["approved_spacing"], spacing_mm, high=widest_mm, advice=say["other_lines"]))
    return limits


def profile_limits(facade: Facade, *, columns: Real, profiles: Real, outer_columns_mm: Real) -> list[Limit]:
    """By choice: clips hang on rails, so their profiles may differ in number from the columns."""
    substructure = facade.substructure
    limits = []
    if facade.fixing.mounting == "face_fixed":
        limits.append(Limit(_FACE_FIXED, profiles - columns, 0, 0, advice=_MORE_PROFILES))
    elif substructure.profile is None or substructure.max_profile_spacing_mm is None:
        limits.append(Limit(_MISSING_PROFILES, columns - profiles, high=0, advice=_RAIL_ADVICE))
    if (widest_mm := substructure.max_profile_spacing_mm) is not None:
        spacing_mm = outer_columns_mm / (profiles - 1)
        limits.append(Limit(_PROFILE_SPACING, spacing_mm, high=widest_mm, advice=_MORE_PROFILES))
    return limits


def strip_limits(facade: Facade, axis: str, strip: Strip, *, four: Mask) -> list[Limit]:
    """The tables' limits in one direction: [M] 6.2 with `four` fixings, else [M] 6.3, and [M] 8.2."""
    say, panel = _SUBJECTS[axis], facade.panel
    edge_mm, grid = 1000 * strip.overhang_m, np.logical_not(four)
    limits = geometry_limits(facade, axis, edge_mm=edge_mm, spacing_mm=1000 * strip.span_m)
    if np.count_nonzero(four):
        ratio = edge_mm / (panel.width_mm if axis == "x" else panel.height_mm)
        limits.append(Limit(say["four_edge"], ratio, high=0.3, applies=four, advice=say["other_edges"]))
    if np.count_nonzero(grid):
        # Fixings that have changed sides count as a very long overhang, so that a search is led back.
        ratio = strip.overhang_m / np.maximum(strip.span_m, 1e-3)
        limits.append(Limit(say["grid_span"], strip.span_m, 0.3, 0.9, grid, say["other_lines"]))
        limits.append(Limit(say["grid_ratio"], ratio, high=0.35, applies=grid, advice=say["other_edges"]))
    if RESTRAINED_AXIS.get(facade.fixing.mounting) == axis:
        limits += [
            Limit(say["restraint_span"], strip.span_m, high=0.9, advice=say["other_lines"]),
            Limit(say["restraint_edge"], strip.overhang_m, low=0.05, advice=say["other_edges"]),
            Limit(_STIFFNESS, panel.stiffness_knm, low=0.5, advice=_PLATE),
        ]
    return limits


def substructure_limits(facade: Facade, x: Strip, *, profiles: Real, four: Mask) -> list[Limit]:
    """The profiles' number and, on six or more fixings, their stiffness ([M] 7.2)."""
    limits = profile_limits(
        facade, columns=x.spans + 1, profiles=profiles, outer_columns_mm=1000 * x.spans * x.span_m
    )
    if (profile := facade.substructure.profile) is not None:
        stiffness = equivalent_stiffness_mn_m2(facade, profile, profiles)
        limits.append(Limit(_EQUIVALENT_STIFFNESS, stiffness, 0.1, None, np.logical_not(four), _STIFFER))
    return limits


def four_fixing_limits(facade: Facade, *, x: Strip, y: Strip, four: Mask) -> list[Limit]:
    """The limits of [M] 6.2 that concern both directions."""
    if not np.count_nonzero(four):
        return []
    panel = facade.panel
    larger = np.maximum(1000 * x.overhang_m / panel.width_mm, 1000 * y.overhang_m / panel.height_mm)
    return [
        Limit(_ASPECT, panel.height_mm / panel.width_mm, 0.05, 20, four, _PLATE),
        Limit(_LARGER_EDGE, larger, low=0.05, applies=four, advice=_LARGER_EDGE_ADVICE),
    ]
