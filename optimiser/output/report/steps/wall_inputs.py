"""A wall's inputs: its size, materials and loads."""

import math
from collections.abc import Mapping

from checks.message import Message as M
from checks.wall.catalogue import Record
from checks.wall.inputs import BuildUp, Side, Wall
from checks.wall.materials import GAMMA_M
from optimiser.output.report.terms import DURATIONS
from optimiser.output.report.worksheet import Worksheet
from optimiser.problems.wall import WallProblem

_MARKS = {"stated": M("published"), "fitted": M("fitted"), "recalled": M("recalled"), "own": M("stated")}
_LETTERS = {"permanent": "G", "snow": "S", "high_snow": "S", "wind": "W"}
_ACTIONS = {"G": M("permanent"), "S": M("snow"), "W": M("wind")}


def letter(action: str) -> str:
    """G, S, W, or Q with the category of an imposed load."""
    return _LETTERS.get(action, f"Q{action}")


def write_inputs(s: Worksheet, problem: WallProblem, build_up: BuildUp) -> None:
    wall, geometry, frame = problem.wall, problem.wall.geometry, build_up.frame
    s.given(M("Length"), "L", geometry.length_mm, "mm", "wall.length_mm")
    s.given(M("Height"), "h", geometry.height_mm, "mm", "wall.height_mm")
    s.given(M("Lever height"), "h_l", geometry.lever_height_mm, "mm", "wall.lever_height_mm")
    s.given(M("Sheets that brace"), "", geometry.sheet_widths_mm or 0, "mm", "wall.sheet_width_mm")
    s.given(M("Timber: studs, sill, head plate"),
            "", (frame.timber_name, frame.sill_name, frame.head_name), "", "frame.timber")
    for label, symbol, name in (
        (M("Stud width"), "b_i", "stud_width_mm"),
        (M("End stud width"), "b_e", "end_stud_width_mm"),
        (M("Stud depth"), "h_w", "stud_depth_mm"),
        (M("Stud spacing"), "e", "stud_spacing_mm"),
        (M("Stud length"), "l", "stud_length_mm"),
        (M("Sill thickness"), "t_s", "sill_thickness_mm"),
    ):
        s.given(label, symbol, getattr(frame, name), "mm", f"frame.{name}")
    s.given(M("Holes in the end stud"), "A_h", frame.end_stud_holes_mm2, "mm²", "frame.end_stud_holes_mm2")
    s.given(M("Sill on continuous support"), "", frame.sill_continuous, "", "frame.sill_continuous")
    timber = problem.catalogue.timbers.records[frame.timber_name,]
    _property(s, M("Compressive strength"), "f_c,0,k", timber, "compression_mpa", "N/mm²")
    _property(s, M("Tensile strength"), "f_t,0,k", timber, "tension_mpa", "N/mm²")
    _property(s, M("Bending strength"), "f_m,k", timber, "bending_mpa", "N/mm²")
    _property(s, M("Modulus, 5 % value"), "E_05", timber, "elastic_modulus_05_mpa", "N/mm²")
    _property(s, M("Straightness factor"), "β_c", timber, "straightness", "")
    for number, side in enumerate(build_up.sides, start=1):
        if side.sheathed:
            _side(s, problem, side, number)
    s.given(M("Partial factor of the materials"), "γ_M", GAMMA_M, "", origin="NA.2")
    if wall.hold_down.design_kn is not None:
        s.given(M("Design resistance of a hold-down"),
                "R_d", wall.hold_down.design_kn, "kN", "wall.hold_down_design_kn")
    s.given(M("Inset of the hold-downs"), "a_h", wall.hold_down.inset_mm, "mm", "wall.hold_down_inset_mm")
    if wall.sways:
        s.given(M("Height over sway imperfection"), "n_φ", wall.sway_ratio, "", "wall.sway_ratio")
    if wall.hold_down.stiffness_kn_mm is not None:
        s.given(M("Stiffness of a hold-down"),
                "k_A", wall.hold_down.stiffness_kn_mm, "kN/mm", "wall.hold_down_stiffness_kn_mm")
    _loads(s, wall)


def _property(s: Worksheet, label: str, symbol: str, record: Record, name: str, unit: str) -> None:
    if name in record and math.isfinite(record[name].value):
        s.given(label, symbol, record[name].value, unit, origin=_MARKS[record[name].mark])


def _side(s: Worksheet, problem: WallProblem, side: Side, number: int) -> None:
    def of_side(label: str) -> M:
        return M("Side {side}: {label}", side=number, label=label)

    key = f"side.{1 if problem.scenario.side[number - 1].same_as_first else number}"
    s.given(of_side(M("board, fastener")), "", (side.board_name, side.fastener_name), "", f"{key}.board")
    s.given(of_side(M("service class")), "", side.service_class, "", f"{key}.service_class")
    s.given(of_side(M("thickness")), f"t_{number}", side.thickness_mm, "mm", f"{key}.thickness_mm")
    s.given(of_side(M("layers")), "", side.layers, "", f"{key}.layers")
    s.given(of_side(M("fastener spacing")), f"s_{number}", side.spacing_mm, "mm", f"{key}.spacing_mm")
    s.given(of_side(M("penetration")), f"p_{number}", side.penetration_mm, "mm", f"{key}.penetration_mm")
    board = problem.catalogue.boards.records.get((side.board_name, side.thickness_mm), {})
    _property(s, of_side(M("shear strength")), f"f_v,k,{number}", board, "shear_mpa", "N/mm²")
    fastener = problem.catalogue.fasteners.records[side.fastener_name,]
    _property(s, of_side(M("nominal diameter")), f"d_{number}", fastener, "diameter_mm", "mm")


def _loads(s: Worksheet, wall: Wall) -> None:
    def by_action(label: str, symbol: str, loads: Mapping[str, float], unit: str) -> None:
        for action, load in loads.items():
            name = _ACTIONS.get(letter(action)) or M("imposed, category {category}", category=action)
            s.given(M("{name}: {note}", name=label, note=name), f"{symbol}_{letter(action)}", load, unit, "loads")

    loads = wall.loads
    s.given(M("Wind at the head, characteristic"), "W", loads.wind_kn, "kN", "loads")
    by_action(M("Line load"), "q", loads.line_kn_m, "kN/m")
    by_action(M("Load on an end stud"), "P", loads.end_stud_kn, "kN")
    by_action(M("Load on an inner stud"), "R", loads.inner_stud_kn, "kN")
    if loads.design_line_kn_m:
        s.given(M("Design line load"), "q_0", loads.design_line_kn_m, "kN/m", "loads")
        s.given(M("Its duration"), "", DURATIONS[loads.permanent_duration], "", "loads.line_load_duration")
    s.given(M("Line load that holds the wall down"), "g_st", loads.stabilising_kn_m, "kN/m", "loads.stabilising_kn_m")
    for label, symbol, load, unit in (
        (M("End-stud force from the wind above"), "N_W", loads.overturning_kn, "kN"),
        (M("Wind uplift"), "q_up", loads.uplift_kn_m, "kN/m"),
        (M("Wind across the wall"), "w", loads.wind_across_kpa, "kN/m²"),
    ):
        if load:
            s.given(label, symbol, load, unit, "loads")
