"""A reveal on angles."""

from checks.facade.inputs import Facade, Reveal
from checks.facade.reveal import lever_factors
from checks.facade.tables import table
from checks.message import Message as M
from optimiser.output.report.steps.facade_inputs import interaction
from optimiser.output.report.terms import OPTIONS
from optimiser.output.report.worksheet import CHOICE, GUARD, Worksheet, largest

_LEVERS = (("b1", "b_1", "f_B1"), ("b2", "b_2", "f_B2"), ("width", "a", "f_a"))


def write_reveal_inputs(s: Worksheet, facade: Facade, reveal: Reveal) -> None:
    design = s.result.design
    s.given(M("Reveal"), "", OPTIONS["head" if reveal.head else "side"], "", "reveal.position")
    s.given(M("Width of the reveal"), "L_B", reveal.width_mm / 1000, "m", "reveal.width_mm")
    s.given(M("Angles offset from the fixings"), "", reveal.offset, "", "reveal.offset")
    s.given(M("Angles"), "n_W", design["reveal.angles"], "", "reveal.angles")
    s.given(M("End distance of the angles"),
            "e_W", design["reveal.end_distance_mm"] / 1000, "m", "reveal.end_distance_mm")
    for label, symbol, name, unit in (
        (M("Thickness of an angle"), "t", "thickness_mm", "mm"),
        (M("Width of an angle"), "a", "width_mm", "mm"),
        (M("Screw distance, to the corner"), "b_1", "b1_mm", "mm"),
        (M("Screw distance, to the leg's end"), "b_2", "b2_mm", "mm"),
        (M("Tightening torque"), "M_A", "torque_nm", "Nm"),
    ):
        s.given(label, symbol, design[f"reveal.angle.{name}"], unit, f"reveal.angle.{name}")
    s.given(M("Modulus of the angle"), "E_W", reveal.angle_modulus_mpa, "N/mm²", "reveal.angle.elastic_modulus_mpa")
    s.given(M("Design strength of the angle"),
            "f_yd", reveal.angle_strength_design_mpa, "N/mm²", "reveal.angle.strength_design_mpa")
    for (name, _, symbol), factor in zip(_LEVERS, lever_factors(facade, reveal), strict=True):
        if factor is not None:
            s.given(M("Lever factor"), symbol, factor, "", f"reveal.angle.lever_factor_{name}")


def write_reveal_loads(s: Worksheet, reveal: Reveal) -> None:
    s.step(M("Weight of the reveal"),
           f"G_L = L_B · {'L' if reveal.head else 'H'} · d · ρ / 1000", "reveal_weight_kn", "kN", "[M] 10")
    s.step(M("Design suction on the reveal"),
           "w_Ls = 1.5 · w_s" + " + 1.35 · g" * reveal.head, "reveal_suction_kpa", "kN/m²", "[M] 4")
    s.step(M("Design pressure on the reveal"),
           "w_Lp = 1.5 · w_p" + " − g" * reveal.head, "reveal_pressure_kpa", "kN/m²", "[M] 4")
    s.step(M("Design load on the reveal"), "w_L = max(w_Ls; w_Lp)", "reveal_load_kpa", "kN/m²", CHOICE)


def write_reveal(s: Worksheet, facade: Facade, reveal: Reveal) -> None:
    side = "L" if reveal.head else "H"
    s.heading(M("Reveal: stiffness of the joint"))
    s.step(M("Distance of the outer angles"), f"H_W = {side} − 2 · e_W", "angles_length_m", "m", "[M] 10")
    s.step(M("Spacing of the angles"), "H_2 = H_W / (n_W − 1)", s.figures["angle_spacing_mm"] / 1000, "m", "[M] 10")
    s.step(M("Equivalent thickness"), "t_E = t · (E_W / 70000)^(1 / 3)", "angle_equivalent_thickness_mm", "mm", "[W]")
    c_factor, c_exponent, k_factor, k_exponent, _ = table("angle_stiffness", 1)(s.symbols["M_A"])
    s.step(M("Coefficient for this torque"), f"c_W = {c_factor:g} / b_1^{-c_exponent:g}", "angle_c", "", "[W]")
    s.step(M("Coefficient for this torque"), f"k_W = {k_factor:g} · b_1^{k_exponent:g}", "angle_k", "", "[W]")
    s.look_up(M("Coefficient for this torque"), "f_W = M_A", "angle_f", "", "[W]")
    s.step(M("Stiffness of an angle"), "C_W = f_W · a^(c_W · t_E^k_W)", "angle_stiffness_mn_m", "MN/m", "[W]")
    for power in (2, 1, 0):
        s.look_up(M("Coefficient of the panel's flexibility"),
                  f"p_{power} = n_W", f"flexibility_p{power}", "", "[M] 10")
    s.step(M("Flexibility of the panel"),
           "v_P = max(p_2 · H_2² + p_1 · H_2 + p_0; 0)", "panel_flexibility_m_mn", "m/MN", "[M] 10")
    s.step(M("Flexibility of the reveal"), "v_L = max(0.0679 · H_2 / L_B^0.947 + 0.2297 · L_B − 0.0244; 0)",
           "reveal_flexibility_m_mn", "m/MN", "[M] 10")
    s.step(M("Stiffness of the joint"), "C_q = 1 / ((v_P + v_L) · b_1 / 50 · 70000 / E · (12 / d)³ + 1 / C_W)",
           "joint_stiffness_mn_m", "MN/m", "[M] 10")

    s.heading(M("Reveal: forces on an angle"))
    for name, length, factor in _LEVERS:
        formula = f"min({length}; {factor} · t_E)" if factor in s.symbols else length
        acting = "a_ef" if name == "width" else f"{length},ef"
        s.step(M("Length that acts as a lever"), f"{acting} = {formula}", f"acting_{name}_mm", "mm", "[E] 10.5")
    s.step(M("Shear from a difference of 35 K"), "F_T = C_q · 0.5 · H_W · 35 · α_T", "angle_thermal_kn", "kN", "[M] 10")
    s.step(M("Shear from the weight"),
           "F_G" + " = 1.35 · G_L / max(n_W − 2; 2)" * (not reveal.head), "angle_weight_kn", "kN", "[M] 10")
    s.step(M("Pull from the shear"),
           "Z_T = (F_T + F_G) · b_1 / (5 / 12 · a_ef)", "angle_pull_thermal_kn", "kN", "[M] 10")
    if facade.guarded:
        keys, statics = "n_W − 1; H_2; e_W", M("beam statics")
        s.look_up(M("The reveal as a beam under a unit load, reaction"),
                  f"r_L = {keys}", "reveal_beam_reaction_m", "m", statics)
        s.look_up(M("The reveal as a beam under a unit load, moment"),
                  f"k_L = {keys}", "reveal_beam_moment_m2", "m²", statics)
    share = largest("H_2" if s.symbols["n_W"] > 2 else f"{side} / 2", *["r_L"] * facade.guarded)
    s.step(M("Length that one angle carries"),
           f"h_W = {share}", "angle_share_m", "m", GUARD if facade.guarded else "[M] 10")
    s.step(M("Moment per unit load"), "M_1 = 1000 · L_B² / 2 · h_W", "angle_unit_moment_nm_kpa", "Nm", "[M] 10")
    s.step(M("Pull from the wind"),
           "Z_W = max(w_Ls / b_1,ef; w_Lp / b_2,ef) · M_1 / (5 / 6)", "angle_pull_wind_kn", "kN", "[M] 10")
    s.step(M("Pull on a fixing"), "Z = max(Z_T; Z_W)", "angle_pull_kn", "kN", "[M] 10")
    s.step(M("Peak coefficient"), "α_W = 0.0028 · exp(4.9 − 0.049 · b_1) + 0.36", "reveal_alpha", "", "[M] 6.3")
    s.step(M("Moment at an angle"), "m_L = 1000 · " + largest("f_M · α_W · Z", *["w_L · k_L"] * facade.guarded),
           "moment_reveal_nm_m", "Nm/m", "[M] 10")
    s.step(M("Stress in an angle"), "σ_W = 1000 · w_L · M_1 / (a_ef · t² / 6)", "angle_stress_mpa", "N/mm²", CHOICE)

    s.heading(M("Checks of the reveal"))
    s.step(M("Interaction with temperature"), "η_T = " + interaction(facade, "Z_T / N_Rd,2", "(F_T + F_G) / V_Rd"),
           "reveal_interaction_thermal", "", CHOICE)
    s.step(M("Interaction with wind"),
           "η_W = " + interaction(facade, "Z_W / N_Rd,2", "F_G / V_Rd"), "reveal_interaction_wind", "", CHOICE)
    s.check("reveal.fixing", "max(Z / N_Rd,2; (F_T + F_G) / V_Rd; η_T; η_W)", "[M] 11")
    s.check("reveal.bending", "6 · m_L / (d² · σ_Rd)", "[M] 11")
    s.check("reveal.angle", "σ_W / f_yd", CHOICE)
