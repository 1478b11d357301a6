"""From a facade and its fixing lines to the model that is solved."""

from dataclasses import dataclass

from checks.facade import loads
from checks.facade.inputs import Angles, Facade, Panel
from checks.plate.mesh import Side
from checks.plate.profiles import Profiles
from checks.plate.response import Actions, Model

BOWING_K_M = 150.0
"""[M] 4.4: the faces differ by 1.5 K for each cm of thickness."""


@dataclass(frozen=True, kw_only=True)
class Lines:
    """One layout, with a fixing wherever a line of x crosses one of y."""

    x: Side
    y: Side
    profiles: int
    angles: Angles | None = None


def plate_stiffness_knm(panel: Panel) -> float:
    """D = E·d³/(12·(1 − ν²))."""
    return float(panel.stiffness_knm) / (1 - panel.poisson**2)


def bowing_moment_knm_m(panel: Panel) -> float:
    """D·κ, with the curvature κ = α_T·ΔT/d of a free plate ([M] 4.4); 0 unless asked for."""
    return panel.thermal_bowing * plate_stiffness_knm(panel) * panel.expansion_mm_m_k / 1000 * BOWING_K_M


def model_of(facade: Facade, lines: Lines) -> Model:
    """It holds only what changes the solution, so that other loads and thicknesses can reuse that."""
    panel, load = facade.panel, loads.panel_load(facade)
    edges: tuple[str, ...] = ()
    design_knm_m = service_knm_m = 0.0
    if facade.reveal is not None:
        # The scenario does not say on which side the reveal is, so the worse one counts.
        edges = ("bottom",) if facade.reveal.head else ("left",) if lines.x.symmetric else ("left", "right")
        on_reveal = loads.area_load(facade, overhead=facade.reveal.head)
        design_knm_m = float(loads.reveal_moment_knm_m(facade))
        service_knm_m = float(design_knm_m * on_reveal.characteristic_kpa / on_reveal.design_kpa)

    def per_unit(edge_knm_m: float, load_kpa: float) -> Actions:
        return Actions(round(edge_knm_m / load_kpa, 12), bowing_moment_knm_m(panel) / load_kpa)

    profiles = None
    if (profile := facade.substructure.profile) is not None:
        beam_knm2 = profile.elastic_modulus_mpa * profile.inertia_mm4 / 1e9
        per_column_knm2 = beam_knm2 * lines.profiles / len(lines.x.lines_m)
        profiles = Profiles(profile.span_mm / 1000, per_column_knm2 / plate_stiffness_knm(panel))
    return Model(
        lines.x,
        lines.y,
        panel.poisson,
        design=per_unit(design_knm_m, float(load.design_kpa)),
        service=per_unit(service_knm_m, float(load.characteristic_kpa)),
        reveal_edges=edges,
        profiles=profiles,
        lose_one=len(lines.x.lines_m) * len(lines.y.lines_m) == 4 and not facade.substructure.symmetric,
    )
