"""The worked examples of the commentary [E] and of the paper on angles [W]."""

import csv

import pytest

import optimiser
from checks.facade import reveal
from tests.scenarios import EXAMPLES, published

with (EXAMPLES / "values.csv").open(encoding="utf-8") as file:
    VALUES = list(csv.DictReader(file))


@pytest.mark.parametrize("row", VALUES, ids=lambda row: f"{row['example']}-{row['value']}")
def test_the_commentary_within_three_per_cent(row):
    """Its authors read their tables by eye. Where it has slipped, `expected` is the method's value."""
    result = optimiser.check(published(row["example"]))
    assert {**result.values, **result.checks}[row["value"]] == pytest.approx(float(row["expected"]), rel=0.03)
    assert row["slip"] or row["expected"] == row["printed"]


def near(value):
    return pytest.approx(value, rel=0.02)


def test_angle_example_1():
    """z2 is printed as 33.3 mm and is 29.2, so the second pull is 0.525 kN and not 0.459."""
    for leg_mm, factor, moment_nm, pull_kn in ((55, 6.1, 20.9, 0.514), (35, 5.0, 15.3, 0.525)):
        acting_mm = reveal.acting_length_mm(leg_mm, equivalent_mm=8, factor=factor)
        assert reveal.wind_pull_kn(moment_nm=moment_nm, acting_leg_mm=acting_mm) == near(pull_kn)


@pytest.mark.parametrize(
    ("joint_mn_m", "length_m", "width_mm", "b1_mm", "weight_kn", "angles", "pull_kn"),
    [
        (0.45, 2.4, 50, 35, 0, 2, 0.318),
        (0.56, 2.8, 60, 35, 0.17, 6, 0.465),
        (0.98, 1.4, 60, 55, 0.29, 2, 0.960),
    ],
)
def test_angle_examples_2_5_and_6(joint_mn_m, length_m, width_mm, b1_mm, weight_kn, angles, pull_kn):
    shear_kn = reveal.thermal_force_kn(joint_mn_m=joint_mn_m, length_m=length_m, expansion_mm_m_k=0.01)
    shear_kn += reveal.weight_force_kn(weight_kn=weight_kn, angles=angles)
    assert reveal.shear_pull_kn(shear_kn=shear_kn, b1_mm=b1_mm, acting_width_mm=width_mm) == near(pull_kn)


@pytest.mark.parametrize(
    ("thickness_mm", "modulus_mpa", "width_mm", "b1_mm", "torque_nm", "stiffness_mn_m"),
    [(7, 70_000, 60, 35, 4, 2.53), (7, 70_000, 60, 45, 4, 1.23), (5, 180_000, 40, 35, 10, 1.62)],
)
def test_angle_examples_3_and_4(thickness_mm, modulus_mpa, width_mm, b1_mm, torque_nm, stiffness_mn_m):
    equivalent_mm = reveal.equivalent_thickness_mm(thickness_mm, modulus_mpa)
    found = reveal.angle_stiffness(
        equivalent_mm=equivalent_mm, width_mm=width_mm, b1_mm=b1_mm, torque_nm=torque_nm
    )
    assert found["angle_stiffness_mn_m"] == near(stiffness_mn_m)


@pytest.mark.parametrize(
    ("thickness_mm", "strength_mpa", "load_kn", "factor"),
    [(12, 58.8, 1.21, 1.13), (12, 24.63, 1.172, 0.49), (10, 178.7, 2.284, 1.27)],
)
def test_calibration(thickness_mm, strength_mpa, load_kn, factor):
    found = optimiser.calibrate(thickness_mm=thickness_mm, strength_mpa=strength_mpa, failure_load_kn=load_kn)
    assert found.peak_moment_factor == near(factor)
