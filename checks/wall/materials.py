"""The properties of boards, timbers and fasteners. NaN stands for one that a material does not have."""

from dataclasses import dataclass

from checks.arrays import Real

GAMMA_M = 1.3
"""For timber, boards and fasteners alike (NA table NA.2)."""


@dataclass(frozen=True, kw_only=True)
class Ageing:
    """How a family of materials fares under lasting load, in one service class."""

    k_mod_permanent: Real
    k_mod_long: Real
    k_mod_medium: Real
    k_mod_short: Real
    k_mod_wind: Real
    k_def: Real

    def k_mod(self, duration: str) -> Real:
        return getattr(self, f"k_mod_{duration}")


@dataclass(frozen=True, kw_only=True)
class Board:
    """A board of one thickness. Strengths and moduli are those in its plane, in the weak direction."""

    thickness_mm: Real
    thinnest_mm: Real
    """The least thickness in which this board exists."""
    most_layers: Real
    shear_mpa: Real  # f_v,k
    tension_mpa: Real  # f_t,k of a sheet of any size
    tension_intercept_mpa: Real  # f_t,k = intercept − slope·α, for sheets of the tested size
    tension_slope_mpa_deg: Real
    embedment_factor: Real  # f_h,k = factor·d^diameter_exponent·t^thickness_exponent
    embedment_diameter_exponent: Real
    embedment_thickness_exponent: Real
    largest_diameter_mm: Real
    elastic_modulus_mpa: Real
    shear_modulus_mpa: Real
    mean_density_kg_m3: Real
    unit_weight_kn_m3: Real


@dataclass(frozen=True, kw_only=True)
class Timber:
    bending_mpa: Real  # f_m,k
    tension_mpa: Real  # f_t,0,k
    compression_mpa: Real  # f_c,0,k
    bearing_mpa: Real  # f_c,90,k
    bearing_factor: Real  # k_c,90 on continuous support
    straightness: Real  # β_c
    elastic_modulus_mpa: Real  # E_mean
    elastic_modulus_05_mpa: Real
    elastic_modulus_90_mpa: Real
    density_kg_m3: Real  # ρ_k
    embedment_density_kg_m3: Real  # in place of ρ_k for fasteners, where it differs
    mean_density_kg_m3: Real
    unit_weight_kn_m3: Real


@dataclass(frozen=True, kw_only=True)
class Fastener:
    """With the rules of its type. `_d` is a multiple of the nominal diameter, `_s` of the edge spacing."""

    diameter_mm: Real
    core_diameter_mm: Real
    yield_moment_nmm: Real  # M_y,Rk; or else factor·d^exponent
    yield_factor: Real
    yield_exponent: Real
    shanks: Real
    threaded: Real
    slip_exponent: Real  # K_ser = ρ_m^1.5·d^exponent / divisor
    slip_divisor: Real
    least_penetration_d: Real
    least_spacing_d: Real
    along_grain_spacing_d: Real
    edge_spacing_d: Real
    edge_spacing_mm: Real
    inner_spacing_d: Real
    inner_spacing_s: Real
    inner_spacing_mm: Real
    board_edge_d: Real
    bound_edge_mm: Real
    cut_edge_mm: Real
    timber_edge_d: Real
    dense_timber_edge_d: Real

    @property
    def staple(self) -> Real:
        return self.shanks > 1


def design_mpa(characteristic_mpa: Real, k_mod: Real) -> Real:
    """X_d = k_mod·X_k/γ_M, eq. (2.14)."""
    return k_mod * characteristic_mpa / GAMMA_M
