"""Wind on roofs and floors. The expected values are worked out here from the tables' printed cells."""

import math

import numpy as np
import pytest

from checks.loads.peak_pressure import OutsideWindRulesError, peak_pressure
from checks.loads.roof import eaves_areas_m2, extreme_coefficients, horizontal_roof_force, roof_coefficients
from checks.loads.storey_wind import Envelope, building_wind

PEAK = peak_pressure(zone=2, terrain="inland", height_m=10)


def wind(x_m=12, y_m=8, heights_m=(3.0, 2.6), **roof):
    return building_wind(Envelope(plan_m={"x": x_m, "y": y_m}, storey_heights_m=heights_m, **roof), PEAK)


def test_lower_and_upper_values_interpolate_apart():
    assert roof_coefficients("eaves", 22.5)["H"] == pytest.approx((-0.25, 0.3))
    assert roof_coefficients("eaves", 52.5)["F"] == pytest.approx((0.35, 0.7))
    assert roof_coefficients("eaves", 15)["J"] == (-1.0, 0)
    assert roof_coefficients("gable", 37.5)["H"] == pytest.approx((-0.85, -0.85))


@pytest.mark.parametrize("pitch_deg", [4.9, 75.1, math.nan])
def test_no_duopitch_coefficients_beyond_the_table(pitch_deg):
    with pytest.raises(OutsideWindRulesError, match="5° to 75°"):
        roof_coefficients("eaves", pitch_deg)


@pytest.mark.parametrize(
    ("pitch_deg", "expected"), [(0, (-1.8, 0.2)), (5, (-1.7, 0.2)), (30, (-1.4, 0.7)), (75, (-1.2, 0.8))]
)
def test_the_extremes_cover_wind_on_eaves_and_gable(pitch_deg, expected):
    assert extreme_coefficients(pitch_deg) == pytest.approx(expected)


def test_the_four_cases_of_a_30_degree_roof():
    """e = 10: strips of 1 m. F 5 m², G 7 m², H and I 36 m², J 12 m²."""
    force = horizontal_roof_force(1.0, pitch_deg=30, breadth_m=12, depth_m=8, scale_m=10)
    assert force.areas_m2 == pytest.approx({"F": 5, "G": 7, "H": 36, "I": 36, "J": 12})
    sums = {
        "lower_lower": -13.2 + 20.4,
        "lower_upper": -13.2,
        "upper_lower": 22.8 + 20.4,
        "upper_upper": 22.8,
    }
    assert force.cases_kn == pytest.approx({case: value / 3**0.5 for case, value in sums.items()})
    assert force.kn == pytest.approx(43.2 / 3**0.5)


def test_strips_end_at_the_ridge():
    assert eaves_areas_m2(breadth_m=40, depth_m=4, scale_m=30) == {"F": 30, "G": 50, "H": 0, "I": 0, "J": 80}


def test_a_two_storey_house():
    """H = 5.6 + 4 = 9.6 m. Along y, H/D = 1.2 and e = 12; along x, H/D = 0.8."""
    found = wind(pitch_deg=45)
    roof_kn = 0.65 * 12 * (0.7 * 1.2 + 0.6 * 2.8 + 0.3 * 1.2 + 0.2 * 2.8)
    assert [floor.force_kn for floor in found.along["y"].floors] == pytest.approx(
        [0.65 * 1.3 * 12 * 2.8, 0.65 * 1.3 * 12 * 1.3 + roof_kn]
    )
    pressure_kpa = 0.65 * (1.0 + 0.3 * 0.55 / 0.75)
    assert [floor.force_kn for floor in found.along["x"].floors] == pytest.approx(
        [pressure_kpa * 8 * 2.8, pressure_kpa * (8 * 1.3 + 16)]
    )


def test_turning_the_ridge_with_the_plan_swaps_the_axes():
    one, other = wind(pitch_deg=25, overhang_m=0.5), wind(8, 12, pitch_deg=25, overhang_m=0.5, ridge="y")
    assert (one.along["x"], one.along["y"]) == (other.along["y"], other.along["x"])


def test_a_flat_roof_adds_no_force_but_lifts():
    found = wind(40, 30, knee_wall_m=0.4, plinth_m=0.5, overhang_m=0.5)
    assert found.along["x"].shear_kn(0) == pytest.approx(0.65 * 1.0 * 30 * (1.5 + 2.6 + 0.4))
    assert found.roof_uplift_kn_m(3) == pytest.approx(0.65 * (1.8 * 3 + 0.7 * 0.5))
    assert found.roof_uplift_kn_m(0) == 0


def test_no_case_pushes_the_top_floor_harder_against_the_wind():
    rng = np.random.default_rng(5)
    for x_m, y_m, pitch_deg in rng.uniform([5, 5, 5], [60, 25, 50], (100, 3)):
        across = wind(x_m, y_m, pitch_deg=pitch_deg).along["y"]
        top = across.floors[-1]
        assert abs(top.force_kn - top.roof_kn + min(across.roof.cases_kn.values())) <= top.force_kn + 1e-9


def test_the_limits_of_height_and_slenderness_are_inclusive():
    assert wind(12, 5, (5.0,) * 5).along["y"].slenderness == 5
    with pytest.raises(OutsideWindRulesError, match="25 m"):
        wind(heights_m=(5.01,) * 5)
    with pytest.raises(OutsideWindRulesError, match="H/D"):
        wind(12, 4.9, (5.0,) * 5)
