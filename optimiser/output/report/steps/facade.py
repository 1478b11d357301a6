"""A facade panel: by the tables, by the plate model, or by the one with the other's verification."""

from checks.facade.inputs import Facade
from checks.message import Message as M
from optimiser.output.drawing.moment_map import moment_map
from optimiser.output.report.model import Figure, Heading, Paragraph
from optimiser.output.report.steps.facade_inputs import (
    interaction,
    write_inputs,
    write_loads,
    write_strength_checks,
)
from optimiser.output.report.steps.facade_reveal import write_reveal, write_reveal_inputs, write_reveal_loads
from optimiser.output.report.steps.facade_tables import write_tables
from optimiser.output.report.terms import FACADE_SOURCES
from optimiser.output.report.worksheet import CHOICE, GUARD, Worksheet
from optimiser.scenario.facade import FacadeScenario
from optimiser.studies.plate_map import plate_map

SOURCES = FACADE_SOURCES
GUARDS = {
    "tension_1_kn": (M("Corner force: a lost fixing, or the corner factor"), "kN"),
    "shear_kn": (M("Shear: the whole weight of the reveal"), "kN"),
    "alpha_support": (M("Support moment: a suspect cell of the table replaced"), ""),
    "alpha_field": (M("Field moment: a suspect cell of the table replaced"), ""),
    **{f"rigid_support_{point}_nm_m": (M("Floor under the support moment at point {point}", point=point), "Nm/m")
       for point in (2, 3, 4)},
    **{f"rigid_field_{axis}_nm_m": (M("Floor under the field moment in {axis}", axis=axis), "Nm/m") for axis in "xy"},
    "elastic_support": (M("Elastic profiles: the larger factor on support moments"), ""),
    **{f"moment_statics_{axis}_nm_m": (M("Moment by statics in {axis}", axis=axis), "Nm/m") for axis in "xy"},
    **{f"acting_{name}_mm": (M("Acting length of the angle, {name}", name=symbol), "mm")
       for name, symbol in (("b1", "b1"), ("b2", "b2"), ("width", "a"))},
    "angle_share_m": (M("Length that one angle carries"), "m"),
    "moment_reveal_nm_m": (M("Moment at an angle"), "Nm/m"),
}
"""The figures on which a guard acts, each with its name and unit."""


def write(s: Worksheet) -> None:
    result, scenario = s.result, s.result.scenario
    assert isinstance(scenario, FacadeScenario)
    facade = scenario.facade()
    write_inputs(s, scenario, facade)
    if facade.reveal is not None:
        write_reveal_inputs(s, facade, facade.reveal)
    if result.status == "not_covered":
        return
    write_loads(s, scenario, facade)
    if facade.reveal is not None:
        write_reveal_loads(s, facade.reveal)
    if result.method == "tables":
        write_tables(s, facade)
    else:
        _plate(s, facade)
    if facade.reveal is not None:
        write_reveal(s, facade, facade.reveal)
    if result.plate is not None:
        s.blocks.append(Heading(M("Verification in the plate model")))
        s.figures = {**result.plate.workings, **result.plate.values, **result.plate.checks}
        _plate(s, facade)


def _plate(s: Worksheet, facade: Facade) -> None:
    s.blocks.append(Paragraph(M(
        "A Kirchhoff plate with free edges on point fixings, in Bogner-Fox-Schmit elements with {unknowns} unknowns. "
        "Support moments are means over 25 × 25 mm, times f_M and f_E. Each figure is the worst of all cases: a lost "
        "fixing, four positions of the brackets, and both senses of a reveal's moment and of bowing, where they apply.",
        unknowns=s.figures["unknowns"],
    )))
    if (found := plate_map(s.result)) is not None:
        s.blocks.append(Figure(moment_map(found), 270))
    model, points = M("plate model"), [point for point in (1, 2, 3, 4) if f"tension_{point}_kn" in s.figures]
    s.step(M("Bending stiffness"), "D = E · d³ / (12000000 · (1 − ν²))", "plate_stiffness_knm", "kNm", model)
    if facade.fixing.mounting != "standoff":
        s.step(M("Restraint factor"), "f_E", "restraint_factor", "", "[M] 8.2")
    moments = {f"m_S,{point}": (M("Support moment at point {point}", point=point), f"support_{point}")
               for point in points}
    moments |= {"m_F": (M("Field moment"), "field")}
    moments |= {f"m_m,{axis}": (M("Mean moment on a fixing line, in {axis}", axis=axis), f"line_{axis}")
                for axis in "xy"}
    if facade.guarded:
        moments |= {f"m_st,{axis}": (M("Moment by statics in {axis}", axis=axis), f"statics_{axis}") for axis in "xy"}
    for symbol, (label, name) in moments.items():
        s.step(label, symbol, f"moment_{name}_nm_m", "Nm/m", GUARD if name.startswith("statics") else model)
    for point in points:
        s.step(M("Tension at point {point}", point=point), f"N_{point}", f"tension_{point}_kn", "kN", model)
    s.step(M("Weight on a top corner"), "V", "shear_kn", "kN", M("lever rule"))
    s.step(M("Tension of the worst fixing with shear"), "N_I", "interaction_tension_kn", "kN", model)
    s.step(M("Its shear"), "V_I", "interaction_shear_kn", "kN", model)
    s.step(M("Its tension resistance"), "N_Rd,I", "interaction_resistance_kn", "kN")
    s.step(M("Deflection"), "f", "deflection_mm", "mm", model)
    s.step(M("Longest span"), "s", max(s.figures["spacing_x_mm"], s.figures["spacing_y_mm"]), "mm")
    if "fixing.rotation" in s.figures:
        s.step(M("Rotation at a fixing"), "δ", "rotation_deg", "°", model)

    s.heading(M("Checks"))
    write_strength_checks(s, list(moments), points)
    s.check("fixing.interaction", interaction(facade, "N_I / N_Rd,I", "V_I / V_Rd"), "[M] 11")
    s.check("panel.deflection", "f / (s / n_f)", CHOICE)
    s.check("fixing.rotation", "δ / δ_lim", "[M] 9")
