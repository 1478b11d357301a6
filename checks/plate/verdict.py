"""From forces, moments and deformations to utilisations: the same for a solved model and for an estimate."""

from collections.abc import Mapping

from checks.arrays import Real, largest
from checks.facade.inputs import Facade
from checks.facade.resistance import bending_utilisation, tension_resistance_kn

POINTS = (1, 2, 3, 4)


def utilisations(facade: Facade, figures: Mapping[str, Real]) -> dict[str, Real]:
    """The panel's checks of [M] 11. A force or moment that is not among the figures does not exist.

    Choice: moments in x and y take their own direction's strength, and principal moments the lower.
    """
    panel, fixing = facade.panel, facade.fixing

    def bending(strength_mpa: float, *names: str) -> Real:
        moments = (figures.get(f"moment_{name}_nm_m", 0.0) for name in names)
        return bending_utilisation(panel, largest(*moments), strength_mpa)

    checks = {
        "panel.bending": largest(
            bending(panel.bending_design_x_mpa, "line_x", "statics_x"),
            bending(panel.bending_design_y_mpa, "line_y", "statics_y"),
            bending(panel.lower_bending_design_mpa, "field", *(f"support_{point}" for point in POINTS)),
        ),
        "fixing.tension": largest(
            *(figures.get(f"tension_{p}_kn", 0.0) / tension_resistance_kn(fixing, p) for p in POINTS)
        ),
        "fixing.shear": figures["shear_kn"] / fixing.shear_design_kn,
        "fixing.interaction": figures["interaction"],
        "panel.deflection": figures["deflection_mm"] / figures["permitted_deflection_mm"],
    }
    if fixing.mounting == "standoff":
        checks["fixing.rotation"] = figures["rotation_deg"] / fixing.rotation_limit_deg
    return checks
