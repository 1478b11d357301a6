"""A facade's inputs and loads, and the checks that the tables and the plate model have in common."""

from checks.facade.deformation import DEFAULT_DEFLECTION_LIMIT
from checks.facade.inputs import Facade
from checks.message import Message as M
from optimiser.output.report.model import Bullets
from optimiser.output.report.terms import OPTIONS
from optimiser.output.report.worksheet import CHOICE, Worksheet, largest
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.facade_product import Resisting

RESISTANCES = {1: "N_Rd,1", 2: "N_Rd,2", 3: "N_Rd,2", 4: "N_Rd,4"}


def write_inputs(s: Worksheet, scenario: FacadeScenario, facade: Facade) -> None:
    panel, fixing = facade.panel, facade.fixing
    s.given(M("Material"), "", OPTIONS.get(panel.material, panel.material), "", "panel.material")
    s.given(M("Orientation"), "", OPTIONS[scenario.panel.orientation], "", "panel.orientation")
    s.given(M("Width"), "L", panel.width_mm / 1000, "m", "panel.width_mm")
    s.given(M("Height"), "H", panel.height_mm / 1000, "m", "panel.height_mm")
    s.given(M("Thickness"), "d", panel.thickness_mm, "mm", "panel.thickness_mm")
    s.given(M("Modulus of elasticity"), "E", panel.elastic_modulus_mpa, "N/mm²", "panel.elastic_modulus_mpa")
    s.given(M("Unit weight"), "ρ", panel.unit_weight_kn_m3, "kN/m³", "panel.unit_weight_kn_m3")
    if scenario.panel.resistance("bending_design_mpa") is None:
        for axis in "xy":
            _resistance(s, M("Design bending strength in {axis}", axis=axis), f"σ_Rd,{axis}", scenario.panel,
                        f"bending_design_{axis}_mpa", "N/mm²", getattr(panel, f"bending_design_{axis}_mpa"))
        s.given(M("Design bending strength, the lower"), "σ_Rd", panel.lower_bending_design_mpa, "N/mm²")
    else:
        _resistance(s, M("Design bending strength"), "σ_Rd", scenario.panel, "bending_design_mpa", "N/mm²",
                    panel.lower_bending_design_mpa)
    s.given(M("Material factor for peak moments"), "f_M", panel.peak_moment_factor, "", "panel.peak_moment_factor")
    s.given(M("Thermal expansion"), "α_T", panel.expansion_mm_m_k, "mm/(m·K)", "panel.expansion_mm_m_k")
    s.given(M("Span over permitted deflection"), "n_f", panel.deflection_limit or DEFAULT_DEFLECTION_LIMIT, "",
            "panel.deflection_limit")
    if s.result.method == "plate" or s.result.plate:
        s.given(M("Poisson's ratio"), "ν", panel.poisson, "", "panel.poisson")
        s.given(M("Thermal bowing"), "", panel.thermal_bowing, "", "panel.thermal_bowing")
    if scenario.wind.site is None:
        s.given(M("Wind suction, characteristic"), "w_s", facade.wind.suction_kpa, "kN/m²", "wind.suction_kpa")
        s.given(M("Wind pressure, characteristic"), "w_p", facade.wind.pressure_kpa, "kN/m²", "wind.pressure_kpa")
    else:
        site = scenario.wind.site
        s.given(M("Building: width, depth, height"), "", (site.width_m, site.depth_m, site.height_m), "m", "wind.site")

    s.given(M("Mounting"), "", OPTIONS[fixing.mounting], "", "fixing.mounting")
    for label, symbol, key in (
        (M("Design tension resistance, interior"), "N_Rd,4", "tension_design_kn"),
        (M("Design tension resistance, edge"), "N_Rd,2", "tension_design_edge_kn"),
        (M("Design tension resistance, corner"), "N_Rd,1", "tension_design_corner_kn"),
        (M("Design shear resistance"), "V_Rd", "shear_design_kn"),
    ):
        _resistance(s, label, symbol, scenario.fixing, key, "kN", getattr(fixing, key))
    if fixing.interaction_exponent is None:
        s.given(M("Limit of the interaction"), "X", fixing.interaction_limit, "", "fixing.interaction_limit")
    else:
        s.given(M("Exponent of the interaction"), "Y", fixing.interaction_exponent, "", "fixing.interaction_exponent")
    if fixing.mounting == "standoff":
        s.given(M("Permitted rotation"), "δ_lim", fixing.rotation_limit_deg, "°", "fixing.rotation_limit_deg")
    if fixing.torsion_ratio:
        s.given(M("Arm of the weight on the rail"), "e", scenario.fixing.torsion_arm_mm, "mm", "fixing.torsion_arm_mm")
        s.given(M("Lever of the clip"), "z", scenario.fixing.torsion_lever_mm, "mm", "fixing.torsion_lever_mm")
    if fixing.clip_factor is not None:
        s.given(M("Factor for two fixings on a clip"), "f_E1", fixing.clip_factor, "", "fixing.clip_factor")
    _layout(s, facade)


def _resistance(s: Worksheet, label: str, symbol: str, table: Resisting, key: str, unit: str, value: float) -> None:
    characteristic = getattr(table, key.replace("design", "characteristic"))
    origin = M("default") if getattr(table, key) is None else M("stated")
    if characteristic is not None:
        origin = M("stated: {value} / {factor}", value=characteristic, factor=table.partial_factor)
    s.given(label, symbol, value, unit, origin=origin)


def _layout(s: Worksheet, facade: Facade) -> None:
    design, values, profile = s.result.design, s.result.values, facade.substructure.profile
    axes = (("x", M("Columns"), "layout.columns", "E_L"), ("y", M("Rows"), "layout.rows", "E_H"))
    for axis, label, key, edge in axes:
        if key in design:
            s.given(label, f"n_{axis}", design[key], "", key)
            by = next(key for key in (f"layout.edge_{axis}_mm", f"layout.overhang_ratio_{axis}") if key in design)
            s.given(M("Edge distance in {axis}", axis=axis), edge, values[f"edge_{axis}_mm"] / 1000, "m", by)
        if f"{axis}_mm" in values:
            s.given(M("Fixing lines in {axis}", axis=axis), "", values[f"{axis}_mm"], "mm")
    s.given(M("Vertical profiles"), "n_P", s.result.profiles, "", "substructure.profiles")
    s.given(M("Four fixings share the load equally"), "", facade.substructure.symmetric, "", "substructure.symmetric")
    if profile is not None:
        s.given(M("Span of the profiles"), "L_U", profile.span_mm, "mm", "substructure.span_mm")
        s.given(M("Their second moment of area"), "I_U", profile.inertia_mm4, "mm⁴", "substructure.inertia_mm4")
        s.given(M("Their modulus"), "E_U", profile.elastic_modulus_mpa, "N/mm²", "substructure.elastic_modulus_mpa")
    for label, name in (
        (M("Approval: least edge distance"), "min_edge_mm"),
        (M("Approval: greatest edge distance"), "max_edge_mm"),
        (M("Approval: greatest spacing in {axis}", axis="x"), "max_spacing_x_mm"),
        (M("Approval: greatest spacing in {axis}", axis="y"), "max_spacing_y_mm"),
    ):
        if (limit := getattr(facade.approval, name)) is not None:
            s.given(label, "", limit, "mm", f"limits.{name}")


def write_loads(s: Worksheet, scenario: FacadeScenario, facade: Facade) -> None:
    s.heading(M("Loads"))
    if scenario.wind.site is not None:
        load, wind = scenario.wind.site.load(), "EN 1991-1-4"
        s.blocks.append(Bullets([*load.peak.notes, *load.derivation]))
        s.step(M("Peak velocity pressure"), "q_p", "peak_pressure_kpa", "kN/m²", "NA.B.3")
        s.step(M("Coefficient of suction"), "c_s", "suction_coefficient", "", "NA.1")
        s.step(M("Coefficient of pressure"), "c_p", "pressure_coefficient", "", "NA.1")
        s.step(M("Wind suction, characteristic"), "w_s = abs(c_s) · q_p", "suction_kpa", "kN/m²", wind)
        s.step(M("Wind pressure, characteristic"), "w_p = c_p · q_p", "pressure_kpa", "kN/m²", wind)
    if facade.panel.soffit or (facade.reveal and facade.reveal.head):
        s.step(M("Weight per area"), "g = d · ρ / 1000", float(facade.panel.weight_kpa), "kN/m²", "[M] 4.2")
    if facade.panel.soffit:
        s.step(M("Characteristic load"), "w_k = max(w_s + g; w_p − g)", "wind_characteristic_kpa", "kN/m²", CHOICE)
        s.step(M("Design load"), "w = max(1.5 · w_s + 1.35 · g; 1.5 · w_p − g)", "wind_design_kpa", "kN/m²", "[M] 4.2")
    else:
        s.step(M("Characteristic load"), "w_k = max(w_s; w_p)", "wind_characteristic_kpa", "kN/m²", CHOICE)
        s.step(M("Design load"), "w = 1.5 · w_k", "wind_design_kpa", "kN/m²", "[M] 4")
        s.step(M("Weight of the panel"), "G_F = L · H · d · ρ / 1000", "panel_weight_kn", "kN", "[M] 4")


def interaction(facade: Facade, tension_ratio: str, shear_ratio: str) -> str:
    if facade.fixing.interaction_exponent is None:
        return f"({tension_ratio} + {shear_ratio}) / X"
    return f"(({tension_ratio})^Y + ({shear_ratio})^Y)^(1 / Y)"


def write_strength_checks(s: Worksheet, moments: list[str], points: list[int]) -> None:
    """`moments` are symbols. One that ends in an axis takes that direction's strength, if it has its own."""
    by_strength: dict[str, list[str]] = {}
    for moment in moments:
        by_strength.setdefault(own if (own := f"σ_Rd{moment[-2:]}") in s.symbols else "σ_Rd", []).append(moment)
    bending = (f"6 · {largest(*group)} / (d² · {strength})" for strength, group in by_strength.items())
    s.check("panel.bending", largest(*bending), "[M] 11")
    s.check("fixing.tension", largest(*(f"N_{point} / {RESISTANCES[point]}" for point in points)), "[M] 11")
    s.check("fixing.shear", "V / V_Rd", "[M] 11")
