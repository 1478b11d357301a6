"""The range in which the plate model covers a layout, and the largest model that it builds."""

import numpy as np

from checks.arrays import Real
from checks.assessment import Limit
from checks.facade.coverage import geometry_limits, profile_limits
from checks.facade.inputs import Facade
from checks.facade.restraint import RESTRAINED_AXIS
from checks.message import Message
from checks.plate.beam import Spacing
from checks.plate.mesh import Side
from checks.plate.prying import LONGEST_SPAN_M

LEAST_SLENDERNESS = 5.0
"""Span over thickness. Below it shear deformation matters, which a Kirchhoff plate has none of."""
MOST_OVERHANG_RATIO = 0.75
MOST_POINTS = 500
MOST_LINES = 100
MOST_UNKNOWNS = 100_000
"""Keeps the largest model without any symmetry under 1 GB."""

_SUBJECTS = {
    axis: {
        "slenderness": Message("the shortest span in {axis} over the thickness (plate model)", axis=axis),
        "overhang": Message("the overhang in {axis} over the span beside it (plate model)", axis=axis),
        "restrained": Message("the span in {axis} in m (plate model, flush mounting)", axis=axis),
        "other_edges": Message("Allow other values of layout.edge_{axis}_mm.", axis=axis),
        "other_lines": Message("Allow other values of {key}.", key=key),
    }
    for axis, key in (("x", "layout.columns"), ("y", "layout.rows"))
}
_POINTS = Message("the number of fixing points (size of the plate model)")
_LINES = Message("the number of fixing lines in one direction (size of the plate model)")
_UNKNOWNS = Message("the number of unknowns (size of the plate model)")
_SMALLER = Message("Use fewer fixings, or divide the panel.")


def _direction_limits(
    facade: Facade, axis: str, *, edges_m: tuple[Real, Real], spans_m: tuple[Real, Real], overhang_ratio: Real
) -> list[Limit]:
    """The limits in one direction, from its least and greatest edge distance and span."""
    say = _SUBJECTS[axis]
    limits, of_greatest = (
        geometry_limits(facade, axis, edge_mm=1000 * edge_m, spacing_mm=1000 * span_m)
        for edge_m, span_m in zip(edges_m, spans_m, strict=True)
    )
    limits += [
        greatest
        for least, greatest in zip(limits, of_greatest, strict=True)
        if greatest.high is not None and np.any(np.abs(greatest.value - least.value) > 1e-10)
    ]
    slenderness = 1000 * spans_m[0] / facade.panel.thickness_mm
    limits.append(Limit(say["slenderness"], slenderness, low=LEAST_SLENDERNESS, advice=say["other_lines"]))
    limits.append(Limit(say["overhang"], overhang_ratio, high=MOST_OVERHANG_RATIO, advice=say["other_edges"]))
    if RESTRAINED_AXIS.get(facade.fixing.mounting) == axis:
        limits.append(Limit(say["restrained"], spans_m[1], high=LONGEST_SPAN_M, advice=say["other_lines"]))
    return limits


def _overhang_ratio(overhang_m: Real, span_m: Real) -> Real:
    """Fixings that have changed sides count as a very long overhang, so that a search is led back."""
    return overhang_m / np.maximum(span_m, 1e-3)


def _count_limits(columns: Real, rows: Real) -> list[Limit]:
    return [
        Limit(_POINTS, columns * rows, high=MOST_POINTS, advice=_SMALLER),
        Limit(_LINES, np.maximum(columns, rows), high=MOST_LINES, advice=_SMALLER),
    ]


def size_limits(x: Side, y: Side) -> list[Limit]:
    """Known without meshing."""
    limits = _count_limits(len(x.lines_m), len(y.lines_m))
    if min(x.spans_m + y.spans_m) > 0:
        limits.append(Limit(_UNKNOWNS, x.unknowns * y.unknowns, high=MOST_UNKNOWNS, advice=_SMALLER))
    return limits


def layout_limits(facade: Facade, *, x: Side, y: Side, profiles: Real) -> list[Limit]:
    """Every limit of one layout."""
    limits = []
    for axis, side in (("x", x), ("y", y)):
        edges, spans = side.overhangs_m, side.spans_m
        limits += _direction_limits(
            facade,
            axis,
            edges_m=(min(edges), max(edges)),
            spans_m=(min(spans), max(spans)),
            overhang_ratio=max(_overhang_ratio(edges[0], spans[0]), _overhang_ratio(edges[1], spans[-1])),
        )
    between_mm = 1000 * sum(x.spans_m)
    limits += profile_limits(facade, columns=len(x.lines_m), profiles=profiles, outer_columns_mm=between_mm)
    return limits + size_limits(x, y)


def grid_limits(facade: Facade, *, x: Spacing, y: Spacing, profiles: Real) -> list[Limit]:
    """The same for an array of symmetric layouts, but for the number of unknowns."""
    limits = []
    for axis, spacing in (("x", x), ("y", y)):
        edge, end, inner = spacing.overhang_m, spacing.end.span_m, spacing.inner_span_m
        limits += _direction_limits(
            facade,
            axis,
            edges_m=(edge, edge),
            spans_m=(np.minimum(end, inner), np.maximum(end, inner)),
            overhang_ratio=_overhang_ratio(edge, end),
        )
    between_mm = 1000 * (x.length_m - 2 * x.overhang_m)
    limits += profile_limits(facade, columns=x.lines, profiles=profiles, outer_columns_mm=between_mm)
    return limits + _count_limits(x.lines, y.lines)
