"""The design tables of Knauf HB01.de [B] and its supplement, and the worked examples of [B] and [H]."""

import csv
import itertools
from pathlib import Path

import pytest
from pytest import approx

from checks.loads.combinations import Combination, actions, decisive_combinations
from checks.wall import deformation
from checks.wall.catalogue import Catalogue
from optimiser import check, sweep
from tests.wall.walls import OSB, SIDE, wall

with (Path(__file__).parents[1] / "data" / "wall-capacities.csv").open(encoding="utf-8") as file:
    CELLS = [row for row in csv.DictReader(file) if row["status"] == "ok"]


def scenario_of(cell):
    """An empty cell does not bear on the capacity, so any valid value serves."""
    side = SIDE | {key: cell[key] for key in ("board", "fastener") if cell[key]}
    side |= {key: float(cell[key]) for key in ("thickness_mm", "layers", "spacing_mm") if cell[key]}
    classes = (cell["service_class"] or "1").split("+")
    sides = [side | {"service_class": int(classes[-number])} for number in range(int(cell["sides"] or 2))]
    frame = {
        f"frame.{key}": float(cell[key])
        for key in ("stud_width_mm", "stud_depth_mm", "stud_spacing_mm")
        if cell[key]
    }
    return wall(
        rules="printed",
        side=sides,
        wall__length_mm=1250,
        wall__height_mm=1000 * float(cell["wall_height_m"] or 2.6),
        frame__timber=cell["timber"] or "C24",
        loads__line_load_design_kn_m=float(cell["line_load_kn_m"] or 0),
        **frame,
    )


@pytest.mark.parametrize(("source", "table"), sorted({(cell["source"], cell["table"]) for cell in CELLS}))
def test_every_sound_cell_within_one_per_cent_or_the_printed_rounding(source, table):
    for cell in (cell for cell in CELLS if (cell["source"], cell["table"]) == (source, table)):
        found = check(scenario_of(cell)).values[f"capacity_{cell['check']}_kn"]
        assert found == approx(float(cell["capacity_kn"]), rel=0.01, abs=0.02), cell


def test_a_sweep_regenerates_a_makers_table():
    cells = [
        cell
        for cell in CELLS
        if (cell["timber"], cell["stud_depth_mm"], cell["stud_spacing_mm"], cell["stud_width_mm"])
        == ("C24", "120", "625", "60")
    ]
    axes = {"wall.height_mm": [2600, 3000, 3500], "loads.line_load_design_kn_m": [0, 5, 10, 15, 20]}
    table = sweep(scenario_of(cells[0]) | {"sweep": axes}).set_index(list(axes))["capacity_frame_kn"]
    assert len(cells) == len(table)
    for cell in cells:
        found = table[1000 * float(cell["wall_height_m"]), float(cell["line_load_kn_m"])]
        assert found == approx(float(cell["capacity_kn"]), rel=0.01)


@pytest.mark.parametrize(
    ("board", "timber", "weakest"),
    [("diamant_x", "C24", "frame"), ("diamant_x", "LVL_R", "fasteners"), ("gypsum", "C24", "board_strength")],
)
def test_the_walls_of_the_brochure(board, timber, weakest):
    sides = [SIDE | {"board": board, "service_class": number} for number in (1, 2)]
    values = check(wall(rules="printed", side=sides, frame__timber=timber)).values
    assert values["capacity_kn"] == values[f"capacity_{weakest}_kn"]
    assert timber != "C24" or values["capacity_frame_kn"] == approx(26.82, abs=0.02)


def test_the_lvl_tables_omit_the_buckling_that_we_check():
    """GLVL R, 60 x 80 mm and 3.5 m high. Its table allows for 7.5 MPa of bearing, far beyond Euler's load."""
    tall = {"wall__length_mm": 1250, "wall__height_mm": 3500, "loads__line_load_design_kn_m": 0}
    values = check(wall(rules="printed", frame__timber="GLVL_R", frame__stud_depth_mm=80, **tall)).values
    euler_kn = 3.1416**2 * 12000 * (60 * 80**3 / 12) / 3500**2 / 1000
    assert 0.9 < values["capacity_frame_kn"] / (euler_kn / 1.3 * 1.25 / 3.5) < 1


def combinations(variable):
    """Eq. (6.10) in full: G alone, and every subset of the variable actions with each member leading."""
    yield Combination({"permanent": 1.35})
    for size in range(1, len(variable) + 1):
        for subset in itertools.combinations(variable, size):
            for leading in subset:
                others = {name: 1.5 * actions()[name].psi_0 for name in subset}
                yield Combination({"permanent": 1.35, **others, leading: 1.5})


def test_the_combinations_of_the_brochure():
    loads, timber = {"permanent": 0.7, "snow": 0.8, "wind": 0.2}, Catalogue.as_shipped().ageing(None, 1)
    demands = [each.of(loads) / timber.k_mod(each.duration) for each in combinations(["snow", "wind"])]
    assert demands == approx([1.575, 2.383, 1.245, 2.325, 1.845], abs=0.001)


def test_the_decisive_combinations_hold_the_worst_of_all():
    timber, names = Catalogue.as_shipped().ageing(None, 1), ["A", "E", "H", "snow", "wind"]
    assert len(list(combinations(names))) == 1 + 5 * 2**4
    for heavy in ("permanent", *names):
        loads = dict.fromkeys(("permanent", *names), 1.0) | {heavy: 30.0}
        worst = (
            max(c.of(loads) / timber.k_mod(c.duration) for c in form(names))
            for form in (combinations, decisive_combinations)
        )
        assert next(worst) == approx(next(worst))


@pytest.mark.parametrize(
    ("partition_kn_m", "imposed_kpa", "in_all_kpa"), [(0, 2, 2), (3, 2, 2.8), (3.1, 2, 3.2), (3, 5, 5)]
)
def test_the_allowance_for_light_partitions(partition_kn_m, imposed_kpa, in_all_kpa):
    floor = {"category": "B", "imposed_kpa": imposed_kpa, "width_m": 2, "partition_kn_m": partition_kn_m}
    by_area, by_line = (
        check(wall(loads={"wind_kn": 8, **load}))
        for load in ({"floor": floor}, {"imposed_kn_m": {"B": 2 * in_all_kpa}})
    )
    assert by_area.checks == approx(by_line.checks)


def example_h(**changes):
    """Its 34 kN of vertical load lie on the head, and the end stud is topped up to its 3.50 and 3.12 kN."""
    line = {"permanent_kn_m": 6.8, "imposed_kn_m": {"A": 6.8}, "own_weight_included": True}
    ends = {"permanent_kn": 3.5 - 6.8 * 0.3125, "imposed_kn": {"A": 3.12 - 6.8 * 0.3125}}
    given = {
        "side": [OSB, OSB],
        "wall": {
            "length_mm": 2500,
            "height_mm": 2500,
            "lever_height_mm": 2750,
            "edge_fastener_factor": True,
            "sway_ratio": 200,
            "hold_down_stiffness_kn_mm": 10,
        },
        "frame__end_stud_width_mm": 80,
        "frame__stud_length_mm": 2380,
        "loads": {"wind_kn": 8, **line, "end_stud": ends},
    }
    return check(wall(**given | changes))


def test_example_h_strength():
    result = example_h()
    figures = {**result.values, **result.workings, **result.checks}
    expected = {
        "racking_design_kn": 12.20,
        "end_stud_kn": 21.42,
        "side.1.board_embedment_mpa": 43.8,
        "side.1.timber_embedment_mpa": 21.3,
        "side.1.yield_moment_nmm": 2381.3,
        "side.1.mode_f_n": 698.1,
        "side.1.shank_n": 698.1,
        "wind.side.1.fastener_design_n": 537.0,
        "capacity_fasteners_kn": 32.22,
        "capacity_board_strength_kn": 261.5,
    }
    assert {name: figures[name] for name in expected} == approx(expected, rel=0.006)
    assert [round(figures[name], 2) for name in ("end_stud.bearing", "sheathing.fasteners")] == [0.70, 0.38]
    assert example_h(wall__edge_fastener_factor=False).checks["sheathing.fasteners"] == approx(
        0.45, abs=0.006
    )


def test_example_h_displacements_step_by_step():
    """With its own sizes of sheet and K_ser. The frame's springs come from the whole calculation."""
    sheet = {"height_mm": 2500, "thickness_mm": 20}
    w = [
        4000 * deformation.board_bending(length_mm=2580, modulus_mpa=3000, **sheet),
        2000 * deformation.board_shear(width_mm=1290, modulus_mpa=1080, **sheet),
        2000 * deformation.fastener_slip(height_mm=2500, rows_mm=1220, spacing_mm=100, slip_n_mm=835),
        *(8 * example_h().workings[f"deformation.{name}_mm_kn"] for name in ("anchor", "sill", "studs")),
    ]
    assert w == approx([0.243, 0.215, 1.197, 0.968, 0.119, 0.126], abs=0.001)
    k_def = 0.75 * 2 * (1.5 * 0.6) ** 0.5 + 0.25 * 0.6
    found = deformation.displacements(
        flexibility_mm_kn=sum(w) / 8,
        slip_share=0.75,
        wind_kn=8,
        sway_kn=34 / 200,
        lasting_sway_kn=1.3 * 17 / 200,
        k_def=k_def,
    )
    assert list(found.values()) == approx([2.93, 2.99, 7.90 * 1.3 / 1.28], abs=0.006)


def test_example_h_displacements_as_a_whole():
    """Our sheets are 1250 mm wide and not 1290, and our γ_M is 1.3 and not 1.28: a little softer."""
    result = example_h()
    for name, published in (("instant", 2.93), ("final", 2.99), ("ultimate", 7.90)):
        assert 1 < result.values[f"displacement_{name}_mm"] / published < 1.06
    assert result.checks["deformation.final"] == approx(result.values["displacement_final_mm"] / (2750 / 150))
