"""The design loads on a panel, [M] 4, and what its weight and a reveal add to the fixings, [M] 8.1 and 10."""

from typing import NamedTuple

import numpy as np

from checks.arrays import Real
from checks.facade.beam import Strip
from checks.facade.inputs import Facade, Fixing, Reveal

WIND_FACTOR = 1.5
WEIGHT_FACTOR = 1.35
JOINT_WARMING_K = 70.0
JOINT_COOLING_K = 30.0


class AreaLoad(NamedTuple):
    """Loads at right angles to a plate."""

    design_suction_kpa: Real
    design_pressure_kpa: Real
    design_kpa: Real
    """w, the larger of the two."""
    characteristic_kpa: Real
    """w_k."""


def area_load(facade: Facade, *, overhead: bool) -> AreaLoad:
    """The wind on an upright plate; with its weight on one overhead ([M] 4.2, formulas by choice)."""
    wind = facade.wind
    weight_kpa = facade.panel.weight_kpa if overhead else 0.0
    suction = WIND_FACTOR * wind.suction_kpa + WEIGHT_FACTOR * weight_kpa
    pressure = WIND_FACTOR * wind.pressure_kpa - weight_kpa
    characteristic = np.maximum(wind.suction_kpa + weight_kpa, wind.pressure_kpa - weight_kpa)
    return AreaLoad(suction, pressure, np.maximum(suction, pressure), characteristic)


def panel_load(facade: Facade) -> AreaLoad:
    return area_load(facade, overhead=facade.panel.soffit)


def panel_weight_kn(facade: Facade) -> Real:
    """G_F."""
    panel = facade.panel
    return panel.width_mm * panel.height_mm / 1e6 * panel.weight_kpa


def reveal_length_mm(facade: Facade, reveal: Reveal) -> Real:
    return facade.panel.width_mm if reveal.head else facade.panel.height_mm


def reveal_weight_kn(facade: Facade, reveal: Reveal) -> Real:
    """G_L. The reveal is of the panel's material and thickness."""
    return reveal.width_mm * reveal_length_mm(facade, reveal) / 1e6 * facade.panel.weight_kpa


def reveal_moment_knm_m(facade: Facade) -> Real:
    """w·L_B²/2, the design moment that a reveal puts on the panel's edge; 0 without one."""
    if facade.reveal is None:
        return 0.0
    return (
        area_load(facade, overhead=facade.reveal.head).design_kpa * (facade.reveal.width_mm / 1000) ** 2 / 2
    )


def corner_shear_kn(facade: Facade, *, edge_x_mm: Real) -> Real:
    """V, the design weight on a top corner ([M] 6.1, 10). A soffit has none.

    A side reveal hangs outside the fixings, so it loads the near corner by the lever rule.
    Guard: the worked examples leave out half of the reveal's own weight, which is added.
    """
    if facade.panel.soffit:
        return 0.0
    weight_kn = panel_weight_kn(facade) / 2
    if facade.reveal is not None:
        half_reveal_kn = reveal_weight_kn(facade, facade.reveal) / 2
        if not facade.reveal.head:
            width_mm = facade.panel.width_mm
            weight_kn = weight_kn + half_reveal_kn * np.divide(width_mm, width_mm - 2 * edge_x_mm)
        if facade.reveal.head or facade.guarded:
            weight_kn = weight_kn + half_reveal_kn
    return WEIGHT_FACTOR * weight_kn


def torsion_pull_kn(fixing: Fixing, corner_shear_kn: Real) -> Real:
    """V·e/z, the pull on a top corner from the torsion of a horizontal rail ([M] 8.1), with the full V."""
    return corner_shear_kn * fixing.torsion_ratio


def reveal_pull_kn(facade: Facade, *, across: Strip, along: Strip) -> Real:
    """w·L_B²·h_P/(2·L1), the pull that a reveal's wind adds to each fixing on its edge ([M] 10)."""
    share_m = np.where(along.spans > 1, along.span_m, along.span_m / 2 + along.overhang_m)
    return reveal_moment_knm_m(facade) * share_m / across.span_m


def statics_moments_nm_m(facade: Facade, *, x: Strip, y: Strip) -> tuple[Real, Real]:
    """Guard: the moments in x and y that equilibrium demands, whatever the tables and f_M say."""
    load_kpa = panel_load(facade).design_kpa
    in_x, in_y = load_kpa * x.moment_m2, load_kpa * y.moment_m2
    if facade.reveal is not None and facade.reveal.head:
        return 1000 * in_x, 1000 * (in_y + reveal_moment_knm_m(facade))
    return 1000 * (in_x + reveal_moment_knm_m(facade)), 1000 * in_y


def thermal_movement_mm(*, length_mm: Real, expansion_mm_m_k: float, change_k: float) -> Real:
    """The change in length that the joints must take ([M] 4.4, 5.4)."""
    return length_mm / 1000 * expansion_mm_m_k * change_k
