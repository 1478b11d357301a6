"""The peak moment factor f_M from bending tests, [E] 6.3."""

from typing import NamedTuple

TEST_MOMENT_NM_M_KN = 691.4
"""m_E: the peak moment per kN in the finite-element model of the source's test rig."""
TABLE_MOMENT_NM_M_KN = 464.4
"""m_G: the same with the mesh that the tables were computed on."""


class Calibration(NamedTuple):
    model_stress_mpa: float
    """σ_FE, the stress that the model gives at the failure load."""
    calibration_factor: float
    """f_kal."""
    peak_moment_factor: float
    """f_M, for `panel.peak_moment_factor`."""


def calibration(
    *,
    thickness_mm: float,
    strength_mpa: float,
    failure_load_kn: float,
    test_moment: float,
    table_moment: float,
) -> Calibration:
    """From the mean bending strength σ_u and the mean failure load F_u of a test with one central fixing.

    The two moments, in Nm/m per kN, hold for one test rig and mesh only.
    """
    stress_mpa = 6 * test_moment * failure_load_kn / thickness_mm**2
    factor = strength_mpa / stress_mpa
    return Calibration(stress_mpa, factor, factor * table_moment / test_moment)
