"""What the checks of a wall take: a `Wall`, which is given, and a `BuildUp`, which holds the candidates."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from checks.arrays import TOLERANCE, Mask, Real, largest, least
from checks.loads.combinations import PERMANENT
from checks.wall.catalogue import Names
from checks.wall.geometry import Geometry
from checks.wall.materials import Ageing, Board, Fastener, Timber


@dataclass(frozen=True, kw_only=True)
class Loads:
    """Characteristic and never negative. The mappings hold downward loads by the name of their action."""

    wind_kn: float
    line_kn_m: Mapping[str, float] = field(default_factory=dict)
    design_line_kn_m: float = 0.0
    """A line load that already holds its partial factors."""
    end_stud_kn: Mapping[str, float] = field(default_factory=dict)
    inner_stud_kn: Mapping[str, float] = field(default_factory=dict)
    loaded_inner_studs: int = 1
    overturning_kn: float = 0.0
    """The end-stud force, up or down, from the wind on the storeys above."""
    uplift_kn_m: float = 0.0
    stabilising_kn_m: float = 0.0
    wind_across_kpa: float | None = None
    permanent_duration: str = PERMANENT
    """Of the combination without variable actions. Shorter only for a design line load."""
    add_own_weight: bool = True


@dataclass(frozen=True, kw_only=True)
class HoldDown:
    design_kn: float | None = None
    inset_mm: float = 0.0
    stiffness_kn_mm: float | None = None


@dataclass(frozen=True, kw_only=True)
class Wall:
    geometry: Geometry
    loads: Loads
    guarded: bool
    hold_down: HoldDown = field(default_factory=HoldDown)
    stiff_support: bool = True
    stands_on_wall: bool = False
    edge_fastener_factor: bool = False
    check_deformation: bool = False
    sway_ratio: float = 70.0
    building_class: int | None = None

    @property
    def squat(self) -> bool:
        """Whether every part is at least h/3 long."""
        return self.geometry.shortest_part_mm >= self.geometry.height_mm / 3 - TOLERANCE

    @cached_property
    def sways(self) -> bool:
        """Whether imperfection and deformation count. NA to 9.2.4.2 waives them for the usual wall."""
        waived = self.squat and self.stiff_support and not self.edge_fastener_factor
        return self.check_deformation or not waived


@dataclass(frozen=True, kw_only=True)
class Frame:
    timber_name: Names
    sill_name: Names
    head_name: Names
    timber: Timber
    sill: Timber
    head: Timber
    stud_width_mm: Real
    end_stud_width_mm: Real
    stud_depth_mm: Real
    stud_spacing_mm: Real
    stud_length_mm: Real
    sill_thickness_mm: Real
    sill_continuous: Mask
    end_stud_holes_mm2: Real

    @property
    def members(self) -> tuple[Timber, Timber, Timber]:
        return self.timber, self.sill, self.head

    @property
    def densest_kg_m3(self) -> Real:
        return largest(*(member.density_kg_m3 for member in self.members))

    @property
    def clear_distance_mm(self) -> Real:
        """Between two studs, by the wider kind."""
        return self.stud_spacing_mm - np.maximum(self.stud_width_mm, self.end_stud_width_mm)


@dataclass(frozen=True, kw_only=True)
class Side:
    board_name: Names
    fastener_name: Names
    board: Board
    fastener: Fastener
    suited: Mask
    """Whether the fastener is meant for the board."""
    ageing: Ageing
    timber_ageing: Ageing
    service_class: Real
    thickness_mm: Real
    layers: Real
    spacing_mm: Real
    penetration_mm: Real
    inner_spacing_mm: Real | None = None
    """None for the widest that is allowed."""
    sheathed: Mask = True
    cut_edges: Mask = False
    crown_along_grain: Mask = False
    countersunk: Mask = False
    predrilled: Mask = False

    @property
    def counted_layers(self) -> Real:
        return np.minimum(self.layers, self.board.most_layers)


@dataclass(frozen=True, kw_only=True)
class BuildUp:
    frame: Frame
    sides: tuple[Side, ...]
    """One or two. The first is always sheathed."""

    @property
    def two_sided(self) -> Mask:
        return self.sides[1].sheathed if len(self.sides) > 1 else False

    def timber_k_mod(self, duration: str) -> Real:
        return least(*(side.timber_ageing.k_mod(duration) for side in self.sides))
