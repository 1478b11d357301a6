"""The drawing, read back."""

import csv

import ezdxf
import pytest

from optimiser import check, write_dxf
from tests.documents.results import result
from tests.scenarios import REVEAL, SPACE, panel, run, written

GRID = [(x, y) for y in (150, 650, 1150, 1650) for x in (100, 600, 1100)]


def read_back(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert (audit.errors, audit.fixes, document.units) == ([], [], 4)
    return document.modelspace()


def drawn(folder, design, **options):
    write_dxf(design, folder / "drawing.dxf", **options)
    return read_back(folder / "drawing.dxf")


def centres(space):
    return [tuple(round(at, 6) for at in circle.dxf.center.vec2) for circle in space.query("CIRCLE")]


def texts(space):
    return " ".join(text.plain_text() for text in space.query("TEXT"))


def test_a_panel_has_its_outline_holes_dimensions_and_text_on_layers_of_their_own(tmp_path):
    space = drawn(tmp_path, check(panel(fixing__hole_diameter_mm=7)))
    assert centres(space) == GRID
    assert {(circle.dxf.layer, circle.dxf.radius) for circle in space.query("CIRCLE")} == {("HOLES", 3.5)}
    (outline,) = space.query('LWPOLYLINE[layer=="OUTLINE"]')
    assert outline.get_points("xy") == [(0, 0), (1200, 0), (1200, 1800), (0, 1800)]
    marks = [
        [sum(axis) / 4 for axis in zip(*mark.get_points("xy"), strict=True)]
        for mark in space.query('*[layer=="WEIGHT"]')
    ]
    assert marks == [[100, 1650], [1100, 1650]]
    assert {round(each.get_measurement()) for each in space.query('DIMENSION[layer=="DIMENSIONS"]')} == {
        100,
        150,
        500,
        1200,
        1800,
    }
    assert "Seen from outside" in texts(space)


@pytest.mark.parametrize(
    "changes",
    [
        {"reveal": REVEAL},
        {"reveal": REVEAL | {"position": "head"}},
        {"fixing__per_clip": 2, "fixing__clip_factor": 1.2, "fixing__clip_spacing_mm": 30},
    ],
)
def test_there_is_one_circle_for_each_fixing(tmp_path, changes):
    design = check(panel(**changes))
    assert len(set(centres(drawn(tmp_path, design)))) == design.fixings


def test_free_lines_are_drilled_where_they_were_stated(tmp_path):
    design = check(panel(method="plate", layout={"x_mm": [100, 900], "y_mm": [200, 800, 1500]}))
    assert centres(drawn(tmp_path, design)) == [(x, y) for y in (200, 800, 1500) for x in (100, 900)]


def test_a_failing_design_says_so_in_the_language_asked_for(tmp_path):
    assert "NICHT AUSFÜHREN" in texts(drawn(tmp_path, check(panel(wind__suction_kpa=9)), lang="de"))


def test_a_wall_has_sheets_studs_and_fastener_lines_and_a_building_its_plans(tmp_path):
    space = drawn(tmp_path, result("wall-osb"))
    assert [len(space.query(f'*[layer=="{layer}"]')) for layer in ("SHEETS", "STUDS", "FASTENERS")] == [
        3,
        7 + 2,
        6,
    ]
    assert len(drawn(tmp_path, result("house")).query('*[layer=="WALLS"]')) == 14


def test_a_list_gets_each_distinct_panel_and_no_mark_steers_a_path(tmp_path):
    rows = 'mark,width_mm,height_mm\n../../up,900,900\n"a\n0\nEOF %%c",900,1800\nC,900,900\n'
    (tmp_path / "l.csv").write_text(rows)
    for target in ("all.dxf", "folder"):
        assert (
            run(
                "schedule",
                written(tmp_path, panel(layout=SPACE)),
                tmp_path / "l.csv",
                "--dxf",
                tmp_path / target,
            ).exit_code
            == 0
        )
    space = read_back(tmp_path / "all.dxf")
    assert len(space.query('*[layer=="OUTLINE"]')) == 2
    assert all(words in texts(space) for words in ("2 pieces: ../../up, C", "a 0 EOF"))
    assert sorted(path.name for path in (tmp_path / "folder").iterdir()) == [
        "001-_up.dxf",
        "002-a_0_EOF_c.dxf",
        "holes.csv",
    ]
    with (tmp_path / "folder" / "holes.csv").open(newline="") as file:
        listed = [
            (float(row["x_mm"]), float(row["y_mm"])) for row in csv.DictReader(file) if row["mark"] == "C"
        ]
    assert centres(read_back(tmp_path / "folder" / "001-_up.dxf")) == listed
