"""One fastener between board and timber: its capacity by Johansen's equations, and its slip modulus."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from checks.arrays import Real, least
from checks.wall.inputs import Frame, Side
from checks.wall.materials import GAMMA_M, Board, Fastener

TABLE_DENSITY_KG_M3 = 350.0
"""The ρ_k behind the fastener tables of [B], whatever the frame."""
CORE_FACTOR = 1.1
UNKNOWN_CORE_FACTOR = 0.7
ALONG_GRAIN_FACTOR = 0.7
"""For staples whose crown lies under 30° to the grain, 8.4(5)."""


def effective_diameter_mm(fastener: Fastener, *, guarded: bool) -> Real:
    """A screw bears with 1.1 × its core, 8.7.1(3), or by choice 0.7·d. The tables of [B] take the nominal d."""
    nominal, core = fastener.diameter_mm, fastener.core_diameter_mm
    if not guarded:
        return nominal
    screw = np.where(np.isnan(core), UNKNOWN_CORE_FACTOR * nominal, np.minimum(CORE_FACTOR * core, nominal))
    return np.where(fastener.threaded, screw, nominal)


def yield_moment_nmm(fastener: Fastener, diameter_mm: Real) -> Real:
    """M_y,Rk: 0.3·f_u·d^2.6 by eq. (8.14), 150·d³ for a staple's leg, or as approved."""
    by_formula = fastener.yield_factor * diameter_mm**fastener.yield_exponent
    return np.where(np.isnan(fastener.yield_moment_nmm), by_formula, fastener.yield_moment_nmm)


def board_embedment_mpa(board: Board, diameter_mm: Real) -> Real:
    """f_h,1,k by the board's own power law."""
    by_diameter = diameter_mm**board.embedment_diameter_exponent
    return board.embedment_factor * by_diameter * board.thickness_mm**board.embedment_thickness_exponent


def timber_embedment_mpa(*, density_kg_m3: Real, diameter_mm: Real, predrilled: Real) -> Real:
    """f_h,2,k by eq. (8.15), or (8.16) if predrilled. Valid up to d = 8 mm."""
    return 0.082 * density_kg_m3 * np.where(predrilled, 1 - 0.01 * diameter_mm, diameter_mm**-0.3)


def johansen_n(*, f_h1: Real, f_h2: Real, t_1: Real, t_2: Real, d: Real, m_y: Real) -> dict[str, Real]:
    """The failure modes a to f of one shank in single shear, eq. (8.6) without the rope effect. In N and mm."""
    beta, r = f_h2 / f_h1, t_2 / t_1
    first, hinge = f_h1 * t_1 * d, m_y / (f_h1 * d)
    c = np.sqrt(beta + 2 * beta**2 * (1 + r + r**2) + beta**3 * r**2) - beta * (1 + r)
    one_hinge_1 = np.sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * hinge / t_1**2) - beta
    one_hinge_2 = np.sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * hinge / t_2**2) - beta
    return {
        "a": first,
        "b": f_h2 * t_2 * d,
        "c": first / (1 + beta) * c,
        "d": 1.05 * first / (2 + beta) * one_hinge_1,
        "e": 1.05 * f_h1 * t_2 * d / (1 + 2 * beta) * one_hinge_2,
        "f": 1.15 * np.sqrt(2 * beta / (1 + beta)) * np.sqrt(2 * m_y * f_h1 * d),
    }


def slip_modulus_n_mm(fastener: Fastener, *, mean_density_kg_m3: Real, diameter_mm: Real) -> Real:
    """K_ser of one fastener with all its shanks, table 7.1."""
    one_shank = mean_density_kg_m3**1.5 * diameter_mm**fastener.slip_exponent / fastener.slip_divisor
    return fastener.shanks * one_shank


@dataclass(frozen=True, kw_only=True)
class Joint:
    """The characteristic figures of one side's fastener."""

    side: Side
    diameter_mm: Real
    yield_moment_nmm: Real
    density_kg_m3: Real
    board_embedment_mpa: Real
    timber_embedment_mpa: Real
    modes_n: dict[str, Real]
    shank_n: Real
    outer_to_timber_n: Real
    """The second layer, half of which bears on the timber ([B])."""
    outer_to_inner_n: Real
    mean_density_kg_m3: Real
    slip_modulus_n_mm: Real

    @classmethod
    def of(cls, side: Side, frame: Frame, *, guarded: bool) -> Self:
        """The fasteners enter studs, sill and head plate, so the lightest of these counts."""
        density = least(*(np.fmin(one.density_kg_m3, one.embedment_density_kg_m3) for one in frame.members))
        if not guarded:
            density = np.minimum(density, TABLE_DENSITY_KG_M3)
        d, t = effective_diameter_mm(side.fastener, guarded=guarded), side.thickness_mm
        m_y = yield_moment_nmm(side.fastener, d)
        f_h1 = board_embedment_mpa(side.board, d)
        predrilled = np.logical_and(side.predrilled, np.logical_not(side.fastener.staple))
        f_h2 = timber_embedment_mpa(density_kg_m3=density, diameter_mm=d, predrilled=predrilled)

        def modes(f_h2: Real, t_1: Real, t_2: Real) -> dict[str, Real]:
            return johansen_n(f_h1=f_h1, f_h2=f_h2, t_1=t_1, t_2=t_2, d=d, m_y=m_y)

        modes_n = modes(f_h2, t, side.penetration_mm)
        timber_mean = least(*(one.mean_density_kg_m3 for one in frame.members))
        mean_density = np.sqrt(side.board.mean_density_kg_m3 * timber_mean)  # eq. (7.1)
        return cls(
            side=side,
            diameter_mm=d,
            yield_moment_nmm=m_y,
            density_kg_m3=density,
            board_embedment_mpa=f_h1,
            timber_embedment_mpa=f_h2,
            modes_n=modes_n,
            shank_n=least(*modes_n.values()),
            outer_to_timber_n=least(*modes(f_h2, t / 2, side.penetration_mm).values()),
            outer_to_inner_n=least(*modes(f_h1, t / 2, t).values()),
            mean_density_kg_m3=mean_density,
            slip_modulus_n_mm=slip_modulus_n_mm(
                side.fastener, mean_density_kg_m3=mean_density, diameter_mm=d
            ),
        )

    @property
    def crown_factor(self) -> Real:
        along = np.logical_and(self.side.crown_along_grain, self.side.fastener.staple)
        return np.where(along, ALONG_GRAIN_FACTOR, 1.0)

    def k_mod(self, duration: str) -> Real:
        """Of two materials, eq. (2.6)."""
        return np.sqrt(self.side.ageing.k_mod(duration) * self.side.timber_ageing.k_mod(duration))

    def design_n(self, duration: str) -> Real:
        """F_f,Rd of one fastener through one layer, or through two as [B] adds them."""
        side, k_mod = self.side, self.k_mod(duration)
        outer = np.minimum(
            k_mod * self.outer_to_timber_n, side.ageing.k_mod(duration) * self.outer_to_inner_n
        )
        shank = k_mod * self.shank_n + (side.counted_layers - 1) * outer
        return self.crown_factor * side.fastener.shanks * shank / GAMMA_M

    def workings(self) -> dict[str, Real]:
        figures = {name: value for name, value in vars(self).items() if name not in ("side", "modes_n")}
        modes = {f"mode_{mode}_n": force for mode, force in self.modes_n.items()}
        return figures | modes | {"crown_factor": self.crown_factor}
