"""A facade by the Merkblatt's tables."""

from checks.facade.beam import Strip
from checks.facade.deformation import rotation_is_tabled
from checks.facade.inputs import Facade
from checks.facade.restraint import RESTRAINED_AXIS, RESTRAINED_POINTS
from checks.message import Message as M
from optimiser.output.report.steps.facade_inputs import RESISTANCES, interaction, write_strength_checks
from optimiser.output.report.worksheet import CHOICE, GUARD, Worksheet, largest, tables

_AXES = {"x": ("L", "L_1", "E_L"), "y": ("H", "H_1", "E_H")}
"""The symbols of the side, the span and the overhang."""


def write_tables(s: Worksheet, facade: Facade) -> None:
    points = [point for point in (1, 2, 3, 4) if f"tension_{point}_kn" in s.figures]
    _geometry(s, facade)
    moments = _four_fixings(s, facade) if points == [1] else _grid(s, facade, points)
    if facade.guarded:
        for axis in _AXES:
            on_edge = facade.reveal is not None and facade.reveal.head == (axis == "y")
            s.step(M("Moment by statics in {axis}", axis=axis),
                   f"m_st,{axis} = 1000 · (w · max(k_F,{axis}; k_S,{axis}){' + w_L · L_B² / 2' * on_edge})",
                   f"moment_statics_{axis}_nm_m", "Nm/m", GUARD)
            moments.append(f"m_st,{axis}")
    with_shear = _forces(s, facade, points)
    _deformation(s)

    s.heading(M("Checks"))
    write_strength_checks(s, moments, points)
    ratio = largest(*(f"N_{point} / {RESISTANCES[point]}" for point in with_shear))
    s.check("fixing.interaction", interaction(facade, ratio, "V / V_Rd"), "[M] 11")
    s.check("panel.deflection", "f / (1000 · max(L_1; H_1) / n_f)", GUARD)
    s.check("fixing.rotation", "δ / δ_lim", "[M] 9")


def _geometry(s: Worksheet, facade: Facade) -> None:
    s.heading(M("Geometry"))
    for axis, (side, span, edge) in _AXES.items():
        s.step(M("Span in {axis}", axis=axis), f"{span} = ({side} − 2 · {edge}) / (n_{axis} − 1)",
               s.figures[f"spacing_{axis}_mm"] / 1000, "m", "[M] 6")
        if facade.guarded:
            keys = f"n_{axis} − 1; {span}; {edge}"
            s.look_up(M("Continuous beam in {axis} under a unit load, field", axis=axis),
                      f"k_F,{axis} = {keys}", f"sagging_{axis}_m2", "m²", M("beam statics"))
            s.look_up(M("Continuous beam in {axis} under a unit load, support", axis=axis),
                      f"k_S,{axis} = {keys}", f"hogging_{axis}_m2", "m²", M("beam statics"))
    s.step(M("Plate stiffness"), "K = E · d³ / 12000000", float(facade.panel.stiffness_knm), "kNm", "[M] 8.2")
    if axis := RESTRAINED_AXIS.get(facade.fixing.mounting, ""):
        _, span, edge = _AXES[axis]
        s.look_up(M("Restraint factor"),
                  f"f_E = n_{axis} − 1; {edge}; {span}; K", "restraint_factor", "", tables("38–45"))


def _restraint(facade: Facade, point: int) -> str:
    return " · f_E" * (point in RESTRAINED_POINTS[facade.fixing.mounting])


def _four_fixings(s: Worksheet, facade: Facade) -> list[str]:
    whole = facade.substructure.symmetric
    s.heading(M("Four fixings") if whole else M("Four fixings, one of them lost"))
    keys = "E_L / L; H / L; E_H / H"
    source, clause = (tables("1–14"), "[M] 6.2") if whole else (tables("20–33"), "[M] 7.1")
    s.step(M("Wind on the panel"), "W = w · L · H", "panel_load_kn", "kN", clause)
    s.look_up(M("Coefficient of the support moment"), f"α_S = {keys}", "alpha_support", "", source)
    s.look_up(M("Coefficient of the field moment"), f"α_F = {keys}", "alpha_field", "", source)
    share = s.figures["corner_share"]
    s.step(M("Reaction at point {point}", point=1), f"A_1 = {share} · W", "reaction_1_kn", "kN",
           GUARD if share > 0.25 else clause)
    s.step(M("Support moment at point {point}", point=1), f"m_S,1 = 1000 · α_S · W · f_M{_restraint(facade, 1)}",
           "moment_support_1_nm_m", "Nm/m", clause)
    s.step(M("Field moment"), "m_F = 1000 · α_F · W", "moment_field_nm_m", "Nm/m", clause)
    return ["m_S,1", "m_F"]


def _grid(s: Worksheet, facade: Facade, points: list[int]) -> list[str]:
    elastic = facade.substructure.profile is not None
    rigid = "0" * elastic
    s.heading(M("Six or more fixings, on rigid supports"))
    for axis, (_, span, edge) in _AXES.items():
        keys = f"{edge} / {span}; n_{axis} − 1"
        s.look_up(M("End support in {axis}", axis=axis), f"R_{axis} = {keys}", f"end_factor_{axis}", "", tables("16"))
        if s.symbols[f"n_{axis}"] > 2:
            s.look_up(M("Inner support in {axis}", axis=axis),
                      f"M_{axis} = {keys}", f"inner_factor_{axis}", "", tables("17"))
        s.look_up(M("Field moment in {axis} per unit load", axis=axis), f"μ_{axis} = {span}; {edge} / {span}",
                  f"field_table_{axis}", "Nm/m", tables("18" if axis == "x" else "19"))
    if facade.guarded:
        s.step(M("Factor on the corner force"), "k_1 = 1 + 0.1 · max(L_1 / H_1; H_1 / L_1)", "corner_factor", "", GUARD)
    factors = {1: "R_x · R_y" + " · k_1" * facade.guarded, 2: "M_x · R_y", 3: "R_x · M_y", 4: "M_x · M_y"}
    for point in points:
        s.step(M("Reaction at point {point}", point=point), f"A_{rigid}{point} = {factors[point]} · w · L_1 · H_1",
               f"rigid_reaction_{point}_kn", "kN", "[M] 6.3")

    source = M("{first} {second}", first="[M] 6.3,", second=GUARD) if facade.guarded else "[M] 6.3"
    for point in points[1:]:
        edge, beam = {2: ("E_H", "k_S,x"), 3: ("E_L", "k_S,y"), 4: ("", "max(k_S,x; k_S,y)")}[point]
        s.step(M("Peak coefficient at point {point}", point=point),
               f"α_{point}" + f" = 0.0028 · exp(4.9 − 49 · {edge}) + 0.36" * bool(edge),
               f"alpha_{point}", "", "[M] 6.3")
        force = f"A_{rigid}{point}{_restraint(facade, point)}"
        terms = [f"α_{point} · {force}", *[f"w · {beam} + (α_{point} − 0.12) · {force}"] * facade.guarded]
        s.step(M("Support moment at point {point}", point=point),
               f"m_{rigid}S,{point} = 1000 · f_M · {largest(*terms)}",
               f"rigid_support_{point}_nm_m", "Nm/m", source)
    for axis, across in (("x", "H_1"), ("y", "L_1")):
        terms = [f"μ_{axis}", *[f"1050 · k_F,{axis} + 30 · {across}²"] * facade.guarded]
        s.step(M("Field moment in {axis}", axis=axis), f"m_{rigid}F,{axis} = w · {largest(*terms)}",
               f"rigid_field_{axis}_nm_m", "Nm/m", source)
    if elastic:
        _elastic(s, facade, points)
    return [*(f"m_S,{point}" for point in points[1:]), "m_F,x", "m_F,y"]


def _elastic(s: Worksheet, facade: Facade, points: list[int]) -> None:
    s.heading(M("Elastic profiles"))
    s.step(M("Deflection of a profile under 1 kN"), "v = 0.724 · 1000 · L_U³ / (48 · E_U · I_U)",
           "profile_flexibility_mm_kn", "mm/kN", "[M] 7.2")
    s.step(M("Equivalent stiffness"), "C_E = n_P / (v · L) · 12³ · 70000 / (d³ · E)",
           "equivalent_stiffness_mn_m2", "MN/m²", "[M] 7.2")
    s.look_up(M("Factor on the vertical moment"), "f_MV = C_E", "elastic_vertical", "", tables("34"))
    s.look_up(M("Factor on the horizontal moment"), "f_MH = C_E; H_1", "elastic_horizontal", "", tables("35"))
    s.look_up(M("Factor on the inner rows' forces"), "f_NHM = C_E; H_1", "elastic_inner", "", tables("36"))
    s.look_up(M("Factor on the outer rows' forces"), "f_NHR = C_E; H_1", "elastic_edge", "", tables("37"))
    for point in points:
        s.step(M("Reaction at point {point}", point=point),
               f"A_{point} = A_0{point} · {'f_NHR' if point < 3 else 'f_NHM'}",
               f"reaction_{point}_kn", "kN", "[M] 7.2")
    for point in points[1:]:
        factor = "f_MH" if point == 2 else largest("f_NHM", *["f_MV"] * facade.guarded)
        s.step(M("Support moment at point {point}", point=point), f"m_S,{point} = m_0S,{point} · {factor}",
               f"moment_support_{point}_nm_m", "Nm/m", GUARD if factor.startswith("max") else "[M] 7.2")
    for axis, factor in (("x", "f_MH"), ("y", "f_MV")):
        s.step(M("Field moment in {axis}", axis=axis), f"m_F,{axis} = m_0F,{axis} · {factor}",
               f"moment_field_{axis}_nm_m", "Nm/m", "[M] 7.2")


def _forces(s: Worksheet, facade: Facade, points: list[int]) -> list[int]:
    """Returns the points at which tension and shear act together."""
    s.heading(M("Forces on the fixings"))
    reveal, pair = facade.reveal, facade.fixing.clip_factor is not None
    weights, additions = ["G_F"], dict.fromkeys(points, "")
    if reveal is not None:
        weights += ["G_L"] if reveal.head else ["G_L · L / (L − 2 · E_L)", *["G_L"] * facade.guarded]
    whole = "V_0" if pair else "V"
    s.step(M("Weight on a top corner"), whole + f" = 1.35 · ({' + '.join(weights)}) / 2" * (not facade.panel.soffit),
           "corner_shear_kn", "kN", "[M] 6.1" if reveal is None else "[M] 10")
    if pair:
        s.step(M("Shear on each fixing of the clip"), "V = V_0 / 2", "shear_kn", "kN", "[E] 8.2")
    if facade.fixing.torsion_ratio:
        s.step(M("Pull from the rail's torsion"), f"N_T = {whole} · e / z", "torsion_pull_kn", "kN", "[M] 8.1")
        additions[1] += " + N_T"
    with_shear = [1]
    if reveal is not None:
        axis, across, point = ("x", "H_1", 2) if reveal.head else ("y", "L_1", 3)
        share = _AXES[axis][1] if point in points else f"{_AXES[axis][0]} / 2"
        s.step(M("Pull from the reveal's wind"),
               f"N_L = w_L · L_B² · {share} / (2 · {across})", "reveal_pull_kn", "kN", "[M] 10")
        with_shear += [point] * (point in points)
        additions |= {point: additions[point] + " + N_L" for point in with_shear}
    for point in points:
        factor = " · f_E1 / 2" if pair else _restraint(facade, point)
        s.step(M("Tension at point {point}", point=point), f"N_{point} = A_{point}{factor}{additions[point]}",
               f"tension_{point}_kn", "kN", "[M] 11")
    return with_shear


def _deformation(s: Worksheet) -> None:
    if "panel.deflection" in s.figures or "fixing.rotation" in s.figures:
        s.heading(M("Deformation"))
    if "panel.deflection" in s.figures:
        for axis, (_, span, edge) in _AXES.items():
            field = f"{'0.55 · ' * (s.symbols[f'n_{axis}'] > 2)}{span}² · (5 · {span}² − 24 · {edge}²) / 384"
            tip = f"{edge} · (3 · {edge}³ + 6 · {edge}² · {span} − {span}³) / 24"
            s.step(M("Unit deflection of a strip in {axis}", axis=axis), f"u_{axis} = max({field}; {tip})",
                   f"unit_deflection_{axis}_m4", "m⁴", GUARD)
        s.step(M("Deflection"), "f = 1000 · w_k · (u_x + u_y) / K", "deflection_mm", "mm", GUARD)
    if "fixing.rotation" in s.figures:
        for axis, (_, span, edge) in _AXES.items():
            label, figure = M("Unit rotation in {axis}", axis=axis), f"unit_rotation_{axis}_deg"
            if rotation_is_tabled(Strip(spans=1, span_m=s.symbols[span], overhang_m=s.symbols[edge])):
                s.look_up(label, f"δ_{axis} = n_{axis} − 1; {span}; {edge}", figure, "°", tables("46, 47"))
            else:
                s.step(label,
                       f"δ_{axis} = 180 / π · 1.2 · ({span}³ / 24 − {edge}² · {span} / 4) / min(n_{axis} − 1; 2)",
                       figure, "°", CHOICE)
        s.step(M("Rotation at a fixing"),
               "δ = w_k · max(abs(δ_x); abs(δ_y)) · 10000000 / (d³ · E)", "rotation_deg", "°", "[M] 9")
