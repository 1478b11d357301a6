"""Actions against resistances, [M] 11."""

from checks.arrays import Real
from checks.facade.inputs import Fixing, Panel


def bending_utilisation(panel: Panel, moment_nm_m: Real, strength_mpa: float) -> Real:
    """6·m/(d²·σ_Rd)."""
    return moment_nm_m * (6 / (panel.thickness_mm**2 * strength_mpa))


def tension_resistance_kn(fixing: Fixing, point: int) -> float:
    """N_Rd by position, as the approvals of rivets have it."""
    if point == 1:
        return fixing.tension_design_corner_kn
    return fixing.tension_design_kn if point == 4 else fixing.tension_design_edge_kn


def interaction(fixing: Fixing, *, tension_ratio: Real, shear_ratio: Real) -> Real:
    """I from N/N_Rd and V/V_Rd: their sum over X, or with the exponent Y the Y-th root of their powers' sum.

    The root keeps I proportional to the load, like every other utilisation.
    """
    exponent = fixing.interaction_exponent
    if exponent is None:
        return (tension_ratio + shear_ratio) / fixing.interaction_limit
    return (tension_ratio**exponent + shear_ratio**exponent) ** (1 / exponent)
