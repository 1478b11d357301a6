"""`calibrate`: the peak moment factor f_M of a material, from tests."""

from checks.facade.calibration import TABLE_MOMENT_NM_M_KN, TEST_MOMENT_NM_M_KN, Calibration, calibration
from optimiser.errors import InputError
from optimiser.scenario.fields import Bounds, shown

_BOUNDS = {
    "thickness_mm": Bounds(1, 300, "mm"),
    "strength_mpa": Bounds(0.2, 2000, "MPa"),
    "failure_load_kn": Bounds(0.001, 75, "kN"),
    "test_moment_nm_m_kn": Bounds(10, 10_000),
    "table_moment_nm_m_kn": Bounds(10, 10_000),
}


def calibrate(
    *,
    thickness_mm: float,
    strength_mpa: float,
    failure_load_kn: float,
    test_moment_nm_m_kn: float = TEST_MOMENT_NM_M_KN,
    table_moment_nm_m_kn: float = TABLE_MOMENT_NM_M_KN,
) -> Calibration:
    """f_M from the mean bending strength and the mean failure load of tests with one central fixing.

    The two moments default to those of the test rig in the Merkblatt's commentary, and hold for no other.
    """
    stated = (thickness_mm, strength_mpa, failure_load_kn, test_moment_nm_m_kn, table_moment_nm_m_kn)
    for (name, bounds), value in zip(_BOUNDS.items(), stated, strict=True):
        try:
            bounds(value)
        except ValueError as error:
            raise InputError(f"{name} = {shown(value)}: {error}") from None
    return calibration(
        thickness_mm=thickness_mm,
        strength_mpa=strength_mpa,
        failure_load_kn=failure_load_kn,
        test_moment=test_moment_nm_m_kn,
        table_moment=table_moment_nm_m_kn,
    )
