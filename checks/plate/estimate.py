"""A guess at the plate model's figures from two strip beams, for an array of symmetric layouts.

It only tells a search where to solve next, and no verdict rests on it. On rigid supports nine figures in ten
lie within 10 % of the model's, to which the constants are fitted. Profiles and bowing are left out.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from checks.arrays import Real, largest, least
from checks.facade import loads
from checks.facade.actions import on_four_fixings
from checks.facade.inputs import Facade
from checks.facade.resistance import interaction, tension_resistance_kn
from checks.facade.restraint import RESTRAINED_AXIS, RESTRAINED_POINTS, force_factor
from checks.plate.beam import Spacing
from checks.plate.bounds import loses_one, total_load_kn
from checks.plate.model import plate_stiffness_knm
from checks.plate.prying import restraint
from checks.plate.verdict import utilisations


class _Line(NamedTuple):
    """A fixing line as a support of the strip beam across it, under a unit load. All 0 where there is none."""

    reaction_m: Real
    hogging_m2: Real
    peak: Real
    """The moment along the line at one of its fixings, over that fixing's force."""


def _lines(spacing: Spacing) -> tuple[_Line, _Line]:
    """The outer line, and the worse of the next two."""
    (end, inner), (first, second, third) = spacing.strip.span_m, spacing.strip.moments_m2
    outer_m = spacing.overhang_m + end / 2 + (second - first) / end
    next_m = (end + inner) / 2 + (first - second) / end + (third - second) / inner
    inner_m = np.maximum(next_m * (spacing.lines > 2), inner * (spacing.lines > 4))
    hogging_m2 = np.maximum(-second * (spacing.lines > 2), -third * (spacing.lines > 4))
    near_edge = 1 + 1.54 * np.exp(-10 * spacing.overhang_m / outer_m)
    return (
        _Line(outer_m, -first, near_edge * 0.174 * np.log1p(outer_m / 0.3)),
        _Line(inner_m, hogging_m2, 0.174 * np.log1p(inner_m / 0.3)),
    )


def _deformation(spacing: Spacing) -> tuple[Real, Real, Real]:
    """The strip's highest and lowest deflection and its steepest slope on a support, for unit stiffness."""
    spans, moments, overhang = spacing.strip.span_m, spacing.strip.moments_m2, spacing.overhang_m
    left, right = moments[:-1], moments[1:]
    middles = spans**2 * (5 * spans**2 / 384 + (left + right) / 16)
    slopes = spans * (spans**2 / 24 + left / 3 + right / 6)
    tip = overhang * (overhang**3 / 8 - slopes[0])
    return largest(0.0, tip, *middles), least(0.0, tip, *middles), np.abs(slopes).max(axis=0)


def guessed_figures(facade: Facade, *, x: Spacing, y: Spacing) -> dict[str, Real]:
    """The figures that only a solve can tell, under the names that `assess` gives them."""
    panel, fixing, load = facade.panel, facade.fixing, loads.panel_load(facade)
    axis = RESTRAINED_AXIS.get(fixing.mounting)
    restrained = 1.0 if axis is None else restraint(panel, (x if axis == "x" else y).end)
    figures = _at_fixings(facade, x, y, restrained)
    sagging_x, sagging_y = x.strip.sagging_m2, y.strip.sagging_m2
    field_m2 = np.maximum(sagging_x, sagging_y) + 0.09 * np.minimum(sagging_x, sagging_y)
    field_m2 = field_m2 + 0.007 * x.end.span_m * y.end.span_m
    figures["moment_field_nm_m"] = 1000 * (load.design_kpa * field_m2 + loads.reveal_moment_knm_m(facade))
    if np.any(lost := loses_one(facade, x=x, y=y)):
        tabled = on_four_fixings(facade, x=x.end, y=y.end, load_kpa=load.design_kpa, restraint=restrained)
        for name, moment in tabled.moments_nm_m.items():
            figures[f"moment_{name}_nm_m"] = np.maximum(figures[f"moment_{name}_nm_m"], moment * lost)

    (high_x, low_x, slope_x), (high_y, low_y, slope_y) = _deformation(x), _deformation(y)
    per_stiffness = load.characteristic_kpa / plate_stiffness_knm(panel)
    figures["deflection_mm"] = 1000 * per_stiffness * np.maximum(high_x + high_y, -low_x - low_y)
    # Where the strips are level on their supports, the plate's own twist remains.
    twist_m3 = 0.002 * np.maximum(x.end.span_m, y.end.span_m) ** 3
    figures["rotation_deg"] = np.degrees(per_stiffness * (np.maximum(slope_x, slope_y) + twist_m3))
    return figures


def _at_fixings(facade: Facade, x: Spacing, y: Spacing, restrained: Real) -> dict[str, Real]:
    fixing, load_kpa = facade.fixing, loads.panel_load(facade).design_kpa
    (outer_x, inner_x), (outer_y, inner_y) = _lines(x), _lines(y)
    crossings = {1: (outer_x, outer_y), 2: (inner_x, outer_y), 3: (outer_x, inner_y), 4: (inner_x, inner_y)}
    figures = {}
    for point, (column, row) in crossings.items():
        force_kn = load_kpa * column.reaction_m * row.reaction_m
        exists = force_kn > 0
        if point == 1:
            force_kn = np.maximum(force_kn, loses_one(facade, x=x, y=y) * total_load_kn(facade, x=x, y=y) / 2)
        if facade.reveal is not None and point in _on_reveal(facade):
            across, along = (y, x) if facade.reveal.head else (x, y)
            force_kn = force_kn + loads.reveal_pull_kn(facade, across=across.end, along=along.end) * exists
        factor = restrained if point in RESTRAINED_POINTS[fixing.mounting] else 1.0
        peak_knm_m = np.maximum(
            load_kpa * column.hogging_m2 + row.peak * force_kn,
            load_kpa * row.hogging_m2 + column.peak * force_kn,
        )
        to_nm_m = 1000 * facade.panel.peak_moment_factor * factor
        figures[f"moment_support_{point}_nm_m"] = to_nm_m * peak_knm_m * exists
        figures[f"tension_{point}_kn"] = force_kn * force_factor(fixing, factor)
    corner_kn = loads.corner_shear_kn(facade, edge_x_mm=1000 * x.overhang_m)
    figures["tension_1_kn"] = figures["tension_1_kn"] + loads.torsion_pull_kn(fixing, corner_kn)
    return figures


def _on_reveal(facade: Facade) -> tuple[int, ...]:
    """The corners, and the points along a reveal."""
    return (1,) if facade.reveal is None else (1, 2) if facade.reveal.head else (1, 3)


def guessed_checks(facade: Facade, figures: Mapping[str, Real]) -> dict[str, Real]:
    """The checks from the known and the guessed figures, the latter corrected as a search sees fit."""
    fixing = facade.fixing
    ratios = (figures[f"tension_{p}_kn"] / tension_resistance_kn(fixing, p) for p in _on_reveal(facade))
    shear_ratio = figures["shear_kn"] / fixing.shear_design_kn
    together = interaction(fixing, tension_ratio=largest(*ratios), shear_ratio=shear_ratio)
    return utilisations(facade, {**figures, "interaction": together})
