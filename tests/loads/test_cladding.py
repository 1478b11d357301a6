import numpy as np
import pytest

from checks.loads.cladding import cladding_wind
from checks.loads.peak_pressure import peak_pressure
from checks.loads.wall_pressure import area_widths_m, wall_coefficient

HALF_KPA = peak_pressure(zone=1, terrain="inland", height_m=10)


def areas(height_m=10, **building):
    return cladding_wind(HALF_KPA, height_m=height_m, **building).areas


def test_xella_loads_at_a_slenderness_of_two():
    """Xella Dämmbuch p. 72: q_p times 1.475, 1.1 and 0.55. The short side gives h/d = 2 to every area."""
    found = areas(width_m=30, depth_m=5)
    assert [found[area].suction_kpa for area in "ABC"] == pytest.approx([0.7375, 0.55, 0.275])
    assert [found[area].pressure_kpa for area in "ABC"] == pytest.approx([0.5] * 3)


@pytest.mark.parametrize(
    ("area", "slenderness", "loaded_area_m2", "expected"),
    [
        ("A", 9, 0.2, -1.7),
        ("A", 9, 50, -1.4),
        ("A", 0.1, 1, -1.4),
        ("A", 3, 10, -1.3),
        ("A", 1, 10**0.5, -1.3),
        ("B", 2, 2, -1.1 + 0.3 * 0.30103),
        ("D", 0.625, 10, 0.75),
        ("E", 0.625, 10, -0.4),
        ("E", 5, 1, -0.7),
    ],
)
def test_coefficients_interpolate_and_hold_their_ends(area, slenderness, loaded_area_m2, expected):
    found = wall_coefficient(area, slenderness=slenderness, loaded_area_m2=loaded_area_m2)
    assert found.value == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("length_m", "expected"),
    [
        (1.5, {"A": 1.5}),
        (4, {"A": 2}),
        (7, {"A": 2, "B": 3}),
        (15, {"A": 2, "B": 8}),
        (20, {"A": 2, "B": 8}),
        (23, {"A": 2, "B": 8, "C": 3}),
    ],
)
def test_areas_start_from_both_ends_of_a_wall(length_m, expected):
    assert area_widths_m(length_m=length_m, scale_m=10) == pytest.approx(expected)


def test_width_is_the_larger_of_the_two_walls():
    """The 30 m wall has e = 12 and the 12 m wall e = 20."""
    found = areas(width_m=30, depth_m=12)
    assert {area: load.width_m for area, load in found.items()} == pytest.approx({"A": 4, "B": 9.6, "C": 6})
    assert set(areas(width_m=12, depth_m=12)) == {"A", "B"}


def test_only_the_unconfirmed_figures_in_use_are_named():
    small = areas(width_m=30, depth_m=5)
    assert not small["A"].unconfirmed
    assert not small["B"].unconfirmed
    assert "c_pe,1 = -0.7 of area E at h/d = 5 (indirect)" in small["C"].unconfirmed
    large = areas(width_m=30, depth_m=5, loaded_area_m2=10)
    assert any("c_pe,10 = -0.8 of area B" in note and "unconfirmed" in note for note in large["B"].notes)


@pytest.mark.parametrize("stated", [0.5, -0.5])
def test_a_net_coefficient_replaces_both_signs(stated):
    for load in areas(width_m=30, depth_m=5, net_coefficient=stated).values():
        assert (load.suction_kpa, load.pressure_kpa) == (0.25, 0.25)
        assert "net coefficient" in load.unconfirmed[0]


def test_no_point_of_any_wall_gets_more_than_its_area_says():
    """Walk along both walls under wind from all four sides, with the areas of figure 7.5 as printed."""
    rng = np.random.default_rng(4)
    for height_m, width_m, depth_m, loaded_m2 in rng.uniform([3, 2, 2, 0.5], [60, 90, 90, 12], (25, 4)):
        found = areas(height_m, width_m=width_m, depth_m=depth_m, loaded_area_m2=loaded_m2)
        turned = areas(height_m, width_m=depth_m, depth_m=width_m, loaded_area_m2=loaded_m2)
        assert [load.suction_kpa for load in found.values()] == [load.suction_kpa for load in turned.values()]
        seen = set()
        for length_m, other_m in ((width_m, depth_m), (depth_m, width_m)):
            e = min(other_m, 2 * height_m)
            lee = wall_coefficient("E", slenderness=height_m / other_m, loaded_area_m2=loaded_m2).value
            for area in {
                "A" if x < e / 5 else "B" if x < e else "C" for x in np.linspace(0, length_m / 2, 999)
            }:
                side = wall_coefficient(area, slenderness=height_m / length_m, loaded_area_m2=loaded_m2).value
                assert found[area].suction_kpa >= -0.5 * min(side, lee) - 1e-12
                seen.add(area)
        assert seen == set(found)
