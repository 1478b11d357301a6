"""Rotation at a stand-off fixing, [M] 9, and an estimate of the deflection."""

import math

import numpy as np

from checks.arrays import TOLERANCE, Mask, Real
from checks.facade.beam import Strip
from checks.facade.inputs import Panel
from checks.facade.tables import table

DEFAULT_DEFLECTION_LIMIT = 50.0
"""Span/50 only stops the absurd: all published examples meet it. Approvals often ask for span/200."""


def rotation_is_tabled(strip: Strip) -> Mask:
    """[M] tables 46 and 47 hold spans of 0.4 to 0.9 m and overhangs up to 0.25 m."""
    _, spans_m, overhangs_m = table("rotation", 3).axes
    within_spans = (strip.span_m >= spans_m[0] - TOLERANCE) & (strip.span_m <= spans_m[-1] + TOLERANCE)
    return within_spans & (strip.overhang_m <= overhangs_m[-1] + TOLERANCE)


def unit_rotation_deg(strip: Strip) -> Real:
    """δ0 at 1 kN/m² and E·d³ = 10⁷ Nmm, from [M] tables 46 and 47. Choice: outside them, that of a beam."""
    span, overhang = strip.span_m, strip.overhang_m
    (tabled,) = table("rotation", 3)(strip.spans, span, overhang)
    beam = math.degrees(1.2) * span * (span**2 / 24 - overhang**2 / 4) / np.minimum(strip.spans, 2)
    return np.where(rotation_is_tabled(strip), tabled, beam)


def rotation_deg(panel: Panel, *, load_kpa: Real, unit_x_deg: Real, unit_y_deg: Real) -> Real:
    """δ under the characteristic load ([M] 9). Choice: the larger of both directions."""
    scale = load_kpa * 1e7 / (panel.thickness_mm**3 * panel.elastic_modulus_mpa)
    return np.maximum(scale * np.abs(unit_x_deg), scale * np.abs(unit_y_deg))


def unit_deflection_m4(strip: Strip) -> Real:
    """u: a strip's deflection per unit load and stiffness, in its field or at its tip."""
    span2, overhang, overhang2 = strip.span_m**2, strip.overhang_m, strip.overhang_m**2
    field = np.where(strip.spans > 1, 0.55, 1.0) * span2 * (5 * span2 - 24 * overhang2) / 384
    tip = overhang * (3 * overhang2 * overhang + (6 * overhang2 - span2) * strip.span_m) / 24
    return np.maximum(field, tip)


def deflection_mm(panel: Panel, *, load_kpa: Real, unit_x_m4: Real, unit_y_m4: Real) -> Real:
    """Both strips' deflections under the characteristic load: 0.8 to 1.2 times that of a plate model.

    [M] has no such check, and its strength checks pass a riveted HPL panel that bows by 99 mm.
    """
    return 1000 * load_kpa / panel.stiffness_knm * (unit_x_m4 + unit_y_m4)


def permitted_deflection_mm(panel: Panel, longer_span_m: Real) -> Real:
    return longer_span_m * (1000 / (panel.deflection_limit or DEFAULT_DEFLECTION_LIMIT))
