"""q_p against table NA.B.3 and the profiles of NA.B.3.3, worked out apart from the code."""

import math

import pytest

from checks.loads.peak_pressure import OutsideWindRulesError, altitude_factor, peak_pressure
from checks.tables import read_rows

# As Knauf HB01.de prints it: one row per height, one column per site.
SITES = [(1, "inland"), *((zone, terrain) for zone in (2, 3, 4) for terrain in ("inland", "coast"))]
PRINTED = {
    10: [0.50, 0.65, 0.85, 0.80, 1.05, 0.95, 1.25],
    18: [0.65, 0.80, 1.00, 0.95, 1.20, 1.15, 1.40],
    25: [0.75, 0.90, 1.10, 1.10, 1.30, 1.30, 1.55],
}


@pytest.mark.parametrize(
    ("height_m", "band"), [(3, 10), (10, 10), (10.01, 18), (18, 18), (18.01, 25), (25, 25)]
)
def test_simplified_pressures_step_at_their_heights(height_m, band):
    found = [peak_pressure(zone=zone, terrain=terrain, height_m=height_m).kpa for zone, terrain in SITES]
    assert found == PRINTED[band]


def test_north_sea_islands_have_one_simplified_pressure():
    assert peak_pressure(zone=4, terrain="north_sea_island", height_m=10).kpa == 1.40


@pytest.mark.parametrize(
    ("zone", "terrain", "height_m", "expected_kpa"),
    [
        (1, "inland", 7, 0.48),
        (2, "inland", 10, 0.663),
        (2, "inland", 50, 1.2026),
        (3, "inland", 100, 1.7152),
        (2, "coast", 4, 0.702),
        (4, "coast", 20, 1.5531),
        (3, "coast", 300, 2.3320),
        (4, "north_sea_island", 2, 1.1),
        (4, "north_sea_island", 10, 1.5),
        (4, "north_sea_island", 100, 2.3232),
    ],
)
def test_profiles(zone, terrain, height_m, expected_kpa):
    found = peak_pressure(zone=zone, terrain=terrain, height_m=height_m, method="profile")
    assert found.kpa == pytest.approx(expected_kpa, abs=1e-4)


@pytest.mark.parametrize(
    ("terrain", "joint_m"),
    [("inland", 7), ("inland", 50), ("coast", 4), ("coast", 50), ("north_sea_island", 2)],
)
def test_the_pieces_of_a_profile_meet_within_their_rounding(terrain, joint_m):
    below, above = (
        peak_pressure(zone=4, terrain=terrain, height_m=joint_m + step, method="profile").kpa
        for step in (0, 1e-6)
    )
    assert above == pytest.approx(below, rel=0.01)


def test_basic_pressures_follow_from_the_velocities():
    for row in read_rows("loads/wind_zones.csv"):
        assert round(float(row["basic_velocity_m_s"]) ** 2 / 1600, 2) == float(row["basic_pressure_kpa"])


def test_altitude_raises_the_pressure_and_is_named_as_unconfirmed():
    assert [altitude_factor(metres) for metres in (-3, 800, 900, 1100)] == pytest.approx([1, 1, 1.1, 1.3])
    high = peak_pressure(zone=1, terrain="inland", height_m=8, altitude_m=1000)
    assert high.kpa == pytest.approx(0.6)
    assert "altitude" in high.unconfirmed[0]
    assert not peak_pressure(zone=1, terrain="inland", height_m=8, altitude_m=800).unconfirmed


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"height_m": 25.01}, 'end at 25 m.*"profile"'),
        ({"height_m": math.nan}, "height_m = nan"),
        ({"zone": 4, "terrain": "north_sea_island", "height_m": 10.01}, 'end at 10 m.*"profile"'),
        ({"terrain": "north_sea_island"}, "zone 4"),
        ({"zone": 1, "terrain": "coast"}, "no such site"),
        ({"height_m": 300.1, "method": "profile"}, "end at 300 m"),
        ({"altitude_m": 1101}, "special study"),
        ({"altitude_m": math.nan}, "special study"),
    ],
)
def test_sites_outside_the_rules_are_refused(change, words):
    with pytest.raises(OutsideWindRulesError, match=words):
        peak_pressure(**{"zone": 2, "terrain": "inland", "height_m": 9, **change})
