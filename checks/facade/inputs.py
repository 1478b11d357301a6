"""What the facade checks are given: the fixed `Facade`, and the `Layout` of each candidate."""

from dataclasses import dataclass

from checks.arrays import Real


@dataclass(frozen=True, kw_only=True)
class Panel:
    material: str
    width_mm: Real
    height_mm: Real
    thickness_mm: Real
    elastic_modulus_mpa: float
    unit_weight_kn_m3: float
    bending_design_x_mpa: float
    bending_design_y_mpa: float
    peak_moment_factor: float
    expansion_mm_m_k: float
    soffit: bool
    deflection_limit: float | None
    """The span over the permitted deflection, where the user states it."""
    poisson: float
    thermal_bowing: bool

    @property
    def stiffness_knm(self) -> Real:
        """K = E·d³/12, without Poisson's ratio, as the tables of [M] 8.2 take it."""
        return self.elastic_modulus_mpa * self.thickness_mm**3 / 12e6

    @property
    def weight_kpa(self) -> Real:
        return self.thickness_mm * self.unit_weight_kn_m3 / 1000

    @property
    def lower_bending_design_mpa(self) -> float:
        return min(self.bending_design_x_mpa, self.bending_design_y_mpa)


@dataclass(frozen=True, kw_only=True)
class Wind:
    """Characteristic values, both positive."""

    suction_kpa: Real
    pressure_kpa: Real


@dataclass(frozen=True, kw_only=True)
class Fixing:
    mounting: str
    """One of "standoff", "flush_clip" and "face_fixed"."""
    tension_design_kn: float
    tension_design_edge_kn: float
    tension_design_corner_kn: float
    shear_design_kn: float
    interaction_limit: float
    interaction_exponent: float | None
    torsion_ratio: float
    """e/z of a horizontal rail; 0 where none is stated."""
    rotation_limit_deg: float
    per_clip: int
    clip_factor: float | None


@dataclass(frozen=True, kw_only=True)
class Profile:
    """A vertical profile, continuous over its brackets."""

    span_mm: float
    inertia_mm4: float
    elastic_modulus_mpa: float


@dataclass(frozen=True, kw_only=True)
class Substructure:
    symmetric: bool
    """Whether four fixings are sure to share the load, so that none counts as lost."""
    profile: Profile | None
    """None counts as rigid."""
    max_profile_spacing_mm: float | None


@dataclass(frozen=True, kw_only=True)
class Approval:
    min_edge_mm: float | None
    max_edge_mm: float | None
    max_spacing_x_mm: float | None
    max_spacing_y_mm: float | None


@dataclass(frozen=True, kw_only=True)
class Reveal:
    width_mm: float
    head: bool
    """Along the bottom edge, over an opening; otherwise along a side."""
    offset: bool
    angle_modulus_mpa: float
    angle_strength_design_mpa: float
    lever_factor_b1: float | None
    lever_factor_b2: float | None
    lever_factor_width: float | None


@dataclass(frozen=True, kw_only=True)
class Facade:
    panel: Panel
    wind: Wind
    fixing: Fixing
    substructure: Substructure
    approval: Approval
    reveal: Reveal | None
    guarded: bool


@dataclass(frozen=True, kw_only=True)
class Angles:
    """The angles that a reveal hangs on."""

    count: Real
    end_distance_mm: Real
    thickness_mm: Real
    width_mm: Real
    b1_mm: Real
    b2_mm: Real
    torque_nm: Real


@dataclass(frozen=True, kw_only=True)
class Layout:
    """An equal grid of fixings, with the same edge distance on opposite sides."""

    columns: Real
    rows: Real
    edge_x_mm: Real
    edge_y_mm: Real
    profiles: Real
    angles: Angles | None = None
