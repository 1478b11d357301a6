"""The restraint factor f_E of flush mounting, within the Merkblatt's table and beyond it."""

import numpy as np

from checks.arrays import TOLERANCE, Mask, Real
from checks.facade.beam import Strip
from checks.facade.inputs import Panel
from checks.facade.restraint import restraint_factor

LEAST_TABLED_OVERHANG_M = 0.05
LONGEST_TABLED_SPAN_M = 0.9
LEAST_TABLED_STIFFNESS_KNM = 0.5
LONGEST_SPAN_M = 1.2


def is_tabled(panel: Panel, end: Strip) -> Mask:
    """Whether [M] tables 38-45 cover the span and the overhang at this end."""
    return (
        (end.span_m <= LONGEST_TABLED_SPAN_M + TOLERANCE)
        & (end.overhang_m >= LEAST_TABLED_OVERHANG_M - TOLERANCE)
        & (panel.stiffness_knm >= LEAST_TABLED_STIFFNESS_KNM - TOLERANCE)
    )


def prying_factor(end: Strip, stiffness_knm: Real) -> Real:
    """1.1·(1 + g·P/R): the fixing is a spring of 1 MN/m, and the overhang bears on the profile with a force P.

    An extension of the Merkblatt, valid for spans up to 1.2 m. Its constants are fitted to the 384 cells of
    [M] tables 38-45, of which it gives 1.01 to 1.32 times the value. R is the reaction and θ the slope without
    contact, and a the lever of the contact.
    """
    s, e, several = end.span_m, end.overhang_m, end.spans > 1
    a, f = 1.25 * e, 0.45 * stiffness_knm / 1000
    c = e**3 * (4 * a - e) / 24
    reaction = e + np.where(several, 3 * s / 8 + 0.75 * e**2 / s, s / 2)
    r = s / np.where(several, 4, 2)
    slope = r * (s**2 / 12 - e**2 / 2)
    g = 1 + several * 1.5 * a / s
    contact = np.maximum(0, a * slope - c - f * g * reaction) / (f * g**2 + a**3 / 3 + a**2 * r)
    return 1.1 * (1 + g * contact / reaction)


def restraint(panel: Panel, end: Strip) -> Real:
    """f_E at one end of the restrained direction. Beyond the table it is never less than the nearest cell."""
    tabled = restraint_factor(panel, end)
    return np.where(
        is_tabled(panel, end), tabled, np.maximum(tabled, prying_factor(end, panel.stiffness_knm))
    )
