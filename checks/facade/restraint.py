"""Restraint by flush mounting, [M] 8.2, and two fixings on one clip, [E] 8.2."""

import numpy as np

from checks.arrays import Real
from checks.facade.beam import Strip
from checks.facade.inputs import Fixing, Panel
from checks.facade.tables import table

RESTRAINED_AXIS = {"flush_clip": "x", "face_fixed": "y"}
RESTRAINED_POINTS = {"standoff": (), "flush_clip": (1, 3), "face_fixed": (1, 2)}
"""Choice: [M] table 15 puts f_E on all four points, but every worked example puts it on these."""


def restraint_factor(panel: Panel, strip: Strip) -> Real:
    """f_E from [M] tables 38-45, for the strip in the restrained direction.

    Valid for a span up to 0.9 m, an overhang from 50 mm and a plate stiffness from 0.5 kNm. Choice: a shorter
    span, a longer overhang or a stiffer plate takes the table's last value, and f_E is at least 1.
    """
    (factor,) = table("restraint", 4)(strip.spans, 1000 * strip.overhang_m, strip.span_m, panel.stiffness_knm)
    return np.maximum(factor, 1.0)


def force_factor(fixing: Fixing, restraint: Real) -> Real:
    """From the reaction at a point to the pull on one of its fixings: f_E, or f_E1/2 with two on a clip."""
    return restraint if fixing.clip_factor is None else fixing.clip_factor / fixing.per_clip
