"""The fasteners and the sheathing of a wall."""

import math

from checks.message import Message as M
from checks.wall.inputs import BuildUp, Side, Wall
from checks.wall.sheathing import Flows
from optimiser.output.report.terms import DURATIONS
from optimiser.output.report.worksheet import GUARD, Worksheet

_MODES = {
    "a": "f_h,1 · t · d",
    "b": "f_h,2 · p · d",
    "c": "F_a / (1 + β) · (√(β + 2 · β² · (1 + r + r²) + β³ · r²) − β · (1 + r))",
    "d": "1.05 · F_a / (2 + β) · (√(2 · β · (1 + β) + 4 · β · (2 + β) · M_y / (f_h,1 · d · t²)) − β)",
    "e": "1.05 · F_a · r / (1 + 2 · β) · (√(2 · β² · (1 + β) + 4 · β · (1 + 2 · β) · M_y / (f_h,1 · d · p²)) − β)",
    "f": "1.15 · √(2 · β / (1 + β)) · √(2 · M_y · f_h,1 · d)",
}
CAPACITIES = {"fasteners": "1", "board_strength": "2", "board_buckling": "3", "racking": "v"}
"""The subscript of each."""


def write_sheathing(s: Worksheet, wall: Wall, build_up: BuildUp, durations: list[str]) -> None:
    sides = [number for number, side in enumerate(build_up.sides, start=1) if side.sheathed]
    for number in sides:
        side = build_up.sides[number - 1]
        _fastener(s, side, number)
        for duration in durations:
            _flows(s, wall, side, number, duration)
    s.heading(M("Racking resistance of the sheathing"))
    if len(sides) > 1:
        s.step(M("Share of the weaker side"), "k", "weaker_side_factor", "", "9.2.4.2(7)")

    def both(terms: list[str]) -> str:
        pair = "; ".join(terms)
        return terms[0] if len(terms) == 1 else f"(max({pair}) + k · min({pair}))"

    for duration in durations:
        mark = duration[0]
        flows = {name: both([f"v_{CAPACITIES[name]},{n},{mark}" for n in sides]) for name in Flows._fields}
        if wall.guarded:
            flows["racking"] = both([f"min(v_1,{n},{mark}; v_2,{n},{mark}; v_3,{n},{mark})" for n in sides])
        labels = (M("Fasteners"), M("Board strength"), M("Shear buckling"), M("Both sides together"))
        for label, (name, flow) in zip(labels, flows.items(), strict=False):
            s.step(M("{label} ({duration})", label=label, duration=DURATIONS[duration]),
                   f"R_{CAPACITIES[name]},{mark} = b / 1000 · {flow}", f"{duration}.{name}", "kN", "9.2.4.2")


def _fastener(s: Worksheet, side: Side, number: int) -> None:
    s.heading(M("Side {side}: {label}", side=number, label=M("capacity of a fastener")))
    prefix, board, fastener = f"side.{number}.", side.board, side.fastener
    s.symbols |= {"t": s.symbols[f"t_{number}"], "p": s.symbols[f"p_{number}"]}
    s.step(M("Effective diameter"), "d", prefix + "diameter_mm", "mm", "8.7.1" if fastener.threaded else "8.3")
    by_formula = f" = {fastener.yield_factor:g} · d^{fastener.yield_exponent:g}" * math.isnan(fastener.yield_moment_nmm)
    s.step(M("Yield moment"), f"M_y{by_formula}", prefix + "yield_moment_nmm", "Nmm", "(8.14)")
    s.step(M("Embedment strength of the board"),
           f"f_h,1 = {board.embedment_factor:g} · d^({board.embedment_diameter_exponent:g})"
           f" · t^({board.embedment_thickness_exponent:g})",
           prefix + "board_embedment_mpa", "N/mm²", "[B]")
    s.step(M("Density of the timber"), "ρ_k", prefix + "density_kg_m3", "kg/m³")
    drilled = side.predrilled and not fastener.staple
    s.step(M("Embedment strength of the timber"),
           "f_h,2 = 0.082 · ρ_k · " + ("(1 − 0.01 · d)" if drilled else "d^(-0.3)"),
           prefix + "timber_embedment_mpa", "N/mm²", "(8.16)" if drilled else "(8.15)")
    s.step(M("Ratio of the strengths"), "β = f_h,2 / f_h,1", s.symbols["f_h,2"] / s.symbols["f_h,1"], "", "(8.8)")
    s.step(M("Ratio of the lengths"), "r = p / t", s.symbols["p"] / s.symbols["t"], "", "(8.6)")
    for mode, formula in _MODES.items():
        s.step(M("Failure mode {mode}", mode=mode), f"F_{mode} = {formula}", f"{prefix}mode_{mode}_n", "N", "(8.6)")
    s.step(M("One shank"), "F_Rk = min(F_a; F_b; F_c; F_d; F_e; F_f)", prefix + "shank_n", "N", "(8.6)")
    if side.counted_layers > 1:
        s.look_up(M("Outer layer on the timber, by the same modes"),
                  "F_Rk,t = t / 2; p", prefix + "outer_to_timber_n", "N", "[B]")
        s.look_up(M("Outer layer on the inner one, by the same modes"),
                  "F_Rk,b = t / 2; t", prefix + "outer_to_inner_n", "N", "[B]")


def _flows(s: Worksheet, wall: Wall, side: Side, number: int, duration: str) -> None:
    label = M("{label} ({duration})", label=M("shear flows"), duration=DURATIONS[duration])
    s.heading(M("Side {side}: {label}", side=number, label=label))
    prefix, two = f"{duration}.side.{number}.", bool(side.counted_layers > 1)
    s.step(M("Modification factor of the board"), "k_mod,b", prefix + "k_mod", "", "[B]")
    s.step(M("Modification factor of the timber"), "k_mod,t", float(side.timber_ageing.k_mod(duration)), "", "3.1.3")
    s.step(M("Modification factor of the joint"), "k_j = √(k_mod,b · k_mod,t)", prefix + "joint_k_mod", "", "(2.6)")
    shank = "(k_j · F_Rk + min(k_j · F_Rk,t; k_mod,b · F_Rk,b))" if two else "k_j · F_Rk"
    factors = _factors(s.figures[f"side.{number}.crown_factor"], float(side.fastener.shanks))
    s.step(M("One fastener, design value"),
           f"F_f,Rd = {factors}{shank} / γ_M", prefix + "fastener_design_n", "N", "(2.17)")
    s.step(M("Tensile strength of the board"), "f_t,k", f"side.{number}.tension_mpa", "N/mm²", "[B]")
    s.step(M("Factor for one or two sides"), "k_v2", prefix + "k_v2", "", "NA 9.2.4.2")
    s.step(M("Buckling factor"), f"k_sb = min(1; 35 · t / {'e' if wall.guarded else '(e − b_i)'})", prefix + "k_sb", "",
           GUARD if wall.guarded else "[B]")
    joint, thickness, mark = _factors(s.figures["joint_factor"]), "2 · t" if two else "t", f"{number},{duration[0]}"
    s.step(M("Fasteners"), f"v_1,{mark} = {joint}{_factors(s.figures[prefix + 'edge_factor'])}c · F_f,Rd / s_{number}",
           prefix + "fasteners", "N/mm", "(9.21)")
    s.step(M("Board strength"), f"v_2,{mark} = {joint}k_v2 · k_mod,b · min(f_t,k; f_v,k,{number}) / γ_M · {thickness}",
           prefix + "board_strength", "N/mm", "NA 9.2.4.2")
    s.step(M("Shear buckling"), f"v_3,{mark} = {joint}k_v2 · k_sb · k_mod,b · f_v,k,{number} / γ_M · {thickness}",
           prefix + "board_buckling", "N/mm", "NA 9.2.4.2")


def _factors(*factors: float) -> str:
    return "".join(f"{factor:.4g} · " for factor in factors if factor != 1)
