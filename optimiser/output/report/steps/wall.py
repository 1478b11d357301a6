"""A timber-frame shear wall."""

from collections.abc import Mapping

from checks.loads.combinations import WIND, Combination
from checks.message import Message as M
from checks.wall.actions import combinations_of, duration_of
from checks.wall.deformation import LIMITS
from checks.wall.inputs import Wall
from optimiser.output.report.model import Formula, Table
from optimiser.output.report.steps.wall_inputs import letter, write_inputs
from optimiser.output.report.steps.wall_sheathing import CAPACITIES, write_sheathing
from optimiser.output.report.terms import DURATIONS, WALL_SOURCES
from optimiser.output.report.worksheet import CHOICE, GUARD, Worksheet
from optimiser.problems.wall import WallProblem
from optimiser.scenario.wall import WallScenario

SOURCES = WALL_SOURCES
GUARDS = {
    "slenderness_factor": (M("Slenderness factor of the sheets"), ""),
    **{f"side.{n}.diameter_mm": (M("Side {side}: {label}", side=n, label=M("a screw bears with its core")), "mm")
       for n in (1, 2)},
    "wind.side.1.buckling_span_mm": (M("Span for shear buckling"), "mm"),
    "end.bearing_strength_mpa": (M("Bearing strength of the plates"), "N/mm²"),
    "added_weight_kn_m": (M("Own weight of the wall"), "kN/m"),
    "case.1.k_mod": (M("Modification factor without variable actions"), ""),
}
"""The figures on which a guard acts, each with its name and unit."""
_STUDS = {"end": ("e", M("End stud")), "inner": ("i", M("Inner stud"))}


def write(s: Worksheet) -> None:
    assert isinstance(s.result.scenario, WallScenario)
    problem = WallProblem(s.result.scenario)
    wall, build_up = problem.wall, problem.build_up(s.result.design)
    write_inputs(s, problem, build_up)
    if s.result.status == "not_covered" or not wall.geometry.parts:
        _capacities(s)
        return
    cases = dict(enumerate(combinations_of(wall.loads), start=1))
    governing = {
        check: max(found, key=lambda number: s.figures[f"case.{number}.{check}"])
        for check in s.result.checks
        if (found := [number for number in cases if f"case.{number}.{check}" in s.figures])
    }
    leading = next(number for number, each in cases.items() if each.wind_leads)
    _geometry(s, wall)
    _combinations(s, wall, cases)
    for number in sorted({leading, *governing.values()}):
        _forces(s, wall, number, cases[number])
    durations = {check: duration_of(cases[number], wall.loads)
                 for check, number in governing.items() if check.startswith("sheathing")}
    write_sheathing(s, wall, build_up, sorted({WIND, *durations.values()}))
    _studs(s, wall)
    _anchorage(s, wall, leading)
    _displacement(s)

    s.heading(M("Checks"))
    for check, number in governing.items():
        part, _, name = check.partition(".")
        if part == "sheathing":
            s.check(check, f"F_{number} / R_{CAPACITIES[name]},{durations[check][0]}", "9.2.4.2")
            continue
        stud, resistance = part[0], "N_90" if name == "bearing" else "N_c"
        bends = name == "buckling" and f"M_{stud},{number}" in s.symbols
        bending = f" + M_{stud},{number} / M_Rk,{stud}" * bends
        s.check(check, f"(N_{stud},{number} / {resistance},{stud}{bending}) · γ_M / k_mod,{number}",
                "6.1.5" if name == "bearing" else "6.3.2")
    s.check("end_stud.tension", "F_t / N_t,Rd", "6.1.2")
    s.check("hold_down.tension", "F_t / R_d", "9.2.4.2")
    for name, limit in LIMITS.items():
        s.check(f"deformation.{name}", f"w_{name[0]} / (h_l / {limit})", "[H]")
    _capacities(s)


def _geometry(s: Worksheet, wall: Wall) -> None:
    s.heading(M("Geometry"))
    geometry = wall.geometry
    s.step(M("Length that braces"), "b", "bracing_length_mm", "mm", "9.2.4.2")
    s.step(M("Shortest undisturbed part"), "b_min", geometry.shortest_part_mm, "mm", "9.2.4.2")
    s.step(M("Slenderness factor of the sheets"), "c", "slenderness_factor", "", "(9.22)" if wall.guarded else "[B]")
    s.step(M("End-stud force per unit racking force"),
           "κ = h_l / b · b_min / (b_min − a_h)", "lever_ratio", "", "(9.23)")
    s.step(M("Widest opening"), "b_0", geometry.widest_gap_mm, "mm")
    s.step(M("Length that an end stud carries"), "a_e = (e + b_0) / 2000", "end_width_m", "m", CHOICE)
    s.step(M("Own weight of the wall"), "g_w", "added_weight_kn_m", "kN/m", GUARD)
    if s.figures["stud_weight_kn"]:
        s.step(M("Own weight of an end stud"), "G_e = 5 · b_e · h_w · h / 1000000000", "stud_weight_kn", "kN", "[B]")


def _combinations(s: Worksheet, wall: Wall, cases: Mapping[int, Combination]) -> None:
    s.heading(M("Combinations of actions"))
    titles = (M("No."), M("Factors"), M("Duration"),
              *map(Formula, ("k_mod", "q_d [kN/m]", "F [kN]", "N_e [kN]", "N_i [kN]")))
    names = ("k_mod", "line_kn_m", "racking_kn", "end_kn", "inner_kn")
    rows = [
        (
            number,
            Formula(" + ".join(f"{factor:.3g} · {letter(action)}" for action, factor in each.factors.items())),
            DURATIONS[duration_of(each, wall.loads)],
            *(s.figures[f"case.{number}.{name}"] for name in names),
        )
        for number, each in cases.items()
    ]
    s.blocks.append(Table(titles, rows, wide=1))


def _forces(s: Worksheet, wall: Wall, number: int, combination: Combination) -> None:
    def factored(symbol: str, loads: Mapping[str, float]) -> list[str]:
        return [f"{factor:.3g} · {symbol}_{letter(action)}"
                for action, factor in combination.factors.items() if action in loads]

    loads, case, wind = wall.loads, f"case.{number}.", f"{combination.factors.get(WIND, 0):.3g}"
    s.heading(M("Forces in combination {number}", number=number))
    line = [*factored("q", loads.line_kn_m), *["q_0"] * bool(loads.design_line_kn_m), "1.35 · g_w"]
    s.step(M("Modification factor of the timber"), f"k_mod,{number}", case + "k_mod", "", "3.1.3")
    s.step(M("Design line load"), f"q_d = {' + '.join(line)}", case + "line_kn_m", "kN/m", "EN 1990")
    on_end, on_inner = factored("P", loads.end_stud_kn), factored("R", loads.inner_stud_kn)
    if wall.sways:
        total = ["q_d · L / 1000", *(f"2 · {term}" for term in on_end),
                 *(f"{loads.loaded_inner_studs} · {term}" for term in on_inner)]
        s.step(M("Vertical load on the wall"), f"V_d = {' + '.join(total)}", case + "vertical_kn", "kN", "EN 1990")
    s.step(M("Racking force"),
           f"F_{number} = {wind} · W" + " + V_d / n_φ" * wall.sways, case + "racking_kn", "kN", "EN 1990")
    on_end += [f"{wind} · N_W"] * bool(loads.overturning_kn) + ["1.35 · G_e"] * ("G_e" in s.symbols)
    s.step(M("End stud"),
           " + ".join([f"N_e,{number} = F_{number} · κ + q_d · a_e", *on_end]), case + "end_kn", "kN", "[B]")
    s.step(M("Inner stud"), " + ".join([f"N_i,{number} = q_d · e / 1000", *on_inner]), case + "inner_kn", "kN", "[B]")
    if loads.wind_across_kpa:
        for name, width in (("end", "a_e"), ("inner", "e / 1000")):
            s.step(M("{name}: {note}", name=_STUDS[name][1], note=M("moment from wind")),
                   f"M_{name[0]},{number} = {wind} · w · {width} · (l / 1000)² / 8",
                   f"{case}{name}_moment_knm", "kNm", CHOICE)


def _studs(s: Worksheet, wall: Wall) -> None:
    for name, (mark, label) in _STUDS.items():
        s.heading(M("{name}: {note}", name=label, note=M("characteristic resistances")))
        s.step(M("Bearing strength of the plates"), "f_90", f"{name}.bearing_strength_mpa", "N/mm²", "6.1.5")
        s.step(M("Bearing length"), f"l_ef = b_{mark} + {'2 · ' * (name == 'inner')}min(30; b_{mark} / 2)",
               f"{name}.bearing_length_mm", "mm", "6.1.5")
        s.step(M("Bearing"), f"N_90,{mark} = 1.2 · f_90 · h_w · l_ef / 1000", f"{name}.bearing_kn", "kN", "NA.21")
        s.step(M("Size in the direction of buckling"), "h_k", f"{name}.buckling_depth_mm", "mm", "NA 6.3.1")
        s.step(M("Relative slenderness"),
               "λ = l · √(12) / (π · h_k) · √(f_c,0,k / E_05)", f"{name}.slenderness", "", "(6.21)")
        s.step(M("Auxiliary value"), "k_y = 0.5 · (1 + β_c · (λ − 0.3) + λ²)", f"{name}.k", "", "(6.27)")
        s.step(M("Buckling factor of the stud"), "k_c = min(1; 1 / (k_y + √(k_y² − λ²)))", f"{name}.k_c", "", "(6.25)")
        s.step(M("Buckling"),
               f"N_c,{mark} = k_c · f_c,0,k · b_{mark} · h_w / 1000", f"{name}.buckling_kn", "kN", "6.3.2")
        if wall.loads.wind_across_kpa:
            s.step(M("Bending"),
                   f"M_Rk,{mark} = f_m,k · b_{mark} · h_w² / 6000000", f"{name}.bending_knm", "kNm", "6.1.6")


def _anchorage(s: Worksheet, wall: Wall, leading: int) -> None:
    s.heading(M("Hold-down"))
    lifting = " + 1.5 · N_W" * bool(wall.loads.overturning_kn) + " + 1.5 · q_up · a_e" * bool(wall.loads.uplift_kn_m)
    s.step(M("Hold-down force"),
           f"F_t = max(F_{leading} · κ{lifting} − 0.9 · g_st · e / 2000; 0)", "hold_down_kn", "kN", "[B]")
    s.step(M("Tension resistance of the end stud"),
           f"N_t,Rd = k_mod,{leading} · f_t,0,k / γ_M · max(b_e · h_w − A_h; 0) / 1000",
           "end.tension_design_kn", "kN", "6.1.2")


def _displacement(s: Worksheet) -> None:
    if "deformation.instant" not in s.result.checks:
        return
    s.heading(M("Displacement of the head"))
    causes = {
        "bending": M("Bending of the boards"),
        "shear": M("Shear of the boards"),
        "slip": M("Slip of the fasteners"),
        "anchor": M("Hold-down"),
        "sill": M("Compression of the sill"),
        "studs": M("Strain of the end studs"),
    }
    for number, (name, label) in enumerate(causes.items(), start=1):
        s.step(label, f"u_{number}", f"deformation.{name}_mm_kn", "mm/kN", "[H]")
    for label, equation, name, unit in (
        (M("Flexibility of the wall"), "u = u_1 + u_2 + u_3 + u_4 + u_5 + u_6", "flexibility_mm_kn", "mm/kN"),
        (M("Share of the fasteners"), "η_s = (u_3 + u_4) / u", "slip_share", ""),
        (M("Force from the imperfection"), "H_φ", "sway_kn", "kN"),
        (M("Its lasting part"), "H_ψ", "lasting_sway_kn", "kN"),
        (M("Creep factor of the joint"), "k_def,j", "joint_k_def", ""),
        (M("Creep factor of the timber"), "k_def,t", "timber_k_def", ""),
        (M("Mean creep factor"), "k_def = η_s · k_def,j + (1 − η_s) · k_def,t", "k_def", ""),
    ):
        s.step(label, equation, f"deformation.{name}", unit, "[H]")
    for label, equation, name in (
        (M("Displacement, instantaneous"), "w_i = u · (W + H_φ)", "instant"),
        (M("Displacement, final"), "w_f = w_i + u · H_ψ · k_def", "final"),
        (M("Displacement, ultimate"), "w_u = 1.5 · w_f · γ_M · (1 + 0.5 · η_s)", "ultimate"),
    ):
        s.step(label, equation, f"displacement_{name}_mm", "mm", "[H]")


def _capacities(s: Worksheet) -> None:
    s.heading(M("Racking capacities under wind, and actions in a fire"))
    figures = (
        (M("Fasteners"), "capacity_fasteners_kn", "kN"),
        (M("Board strength"), "capacity_board_strength_kn", "kN"),
        (M("Shear buckling"), "capacity_board_buckling_kn", "kN"),
        (M("Frame"), "capacity_frame_kn", "kN"),
        (M("Racking force in a fire, not verified"), "fire_racking_kn", "kN"),
        (M("Line load in a fire, not verified"), "fire_line_load_kn_m", "kN/m"),
    )
    s.blocks.append(Table((), [(label, s.figures[name], unit) for label, name, unit in figures if name in s.figures]))
