"""`schedule`, from a list to its workbook."""

import itertools
import math
import random

import openpyxl
import pytest

import optimiser
from optimiser.studies import panel_records
from tests.scenarios import SPACE, changed, json_lines, panel, run, shipped, written

COMMON = panel(layout=SPACE, prices={"fixing": 4, "profile_per_m": 10})
LIST = (
    "Pos.;Stk.;Breite [m];Höhe [mm];suction_kpa;Raum\n007;2;0,9;1800;;=A1\nB;3;1,2;2400;1,5;x\nC;1;1,2;2400;40;y\n"
    "D;4;0,9;1800;;z\n"
)


def listed(folder, text=LIST):
    (folder / "list.csv").write_text(text, encoding="utf-8")
    return folder / "list.csv"


@pytest.mark.parametrize("method", ["tables", "auto", "plate"])
def test_each_row_is_what_optimise_gives_and_a_failing_one_stops_nothing(tmp_path, method):
    common = changed(COMMON, method=method)
    rows = json_lines("schedule", written(tmp_path, common), listed(tmp_path))
    assert [(row["mark"], row["count"], row["status"]) for row in rows] == [
        ("007", 2, "pass"), ("B", 3, "pass"), ("C", 1, "infeasible"), ("D", 4, "pass")
    ]  # fmt: skip
    for row, suction_kpa in zip(rows, (1, 1.5, 40, 1), strict=True):
        size = {"panel__width_mm": row["width_mm"], "panel__height_mm": row["height_mm"]}
        alone = optimiser.optimise(changed(common, wind__suction_kpa=suction_kpa, **size), front=False)
        shown, expected = row["best"] or row["nearest_miss"], (alone.best or alone.nearest_miss).to_dict()
        assert (shown["design"], shown["notes"], "plate" in shown) == (
            expected["design"],
            expected["notes"],
            "plate" in expected,
        )
        assert shown["checks"] == pytest.approx(expected["checks"])


def test_equal_rows_are_solved_once(tmp_path, monkeypatch):
    solved, solve = [], panel_records._solve
    monkeypatch.setattr(
        panel_records, "_solve", lambda common, panels: solved.extend(panels) or solve(common, panels)
    )
    assert len(optimiser.schedule(COMMON, listed(tmp_path)).table) == 4
    assert len(solved) == 3


def test_the_workbook_holds_numbers_totals_holes_and_text(tmp_path):
    result = run("schedule", written(tmp_path, COMMON), listed(tmp_path), "--out", tmp_path / "out.xlsx")
    assert (result.exit_code, "semicolons" in result.stderr, "NO PASSING DESIGN" in result.stdout) == (
        1,
        True,
        True,
    )
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    header, *cells = book["Panels"].values
    rows = [dict(zip(header, row, strict=True)) for row in cells]
    assert (rows[0]["mark"], rows[0]["Raum"], rows[0]["width_mm"], rows[2]["columns"]) == (
        "007",
        "=A1",
        900,
        None,
    )
    passing = [row for row in rows if row["status"] == "pass"]
    fixings = sum(row["count"] * row["columns"] * row["rows"] for row in passing)
    metres = sum(row["count"] * row["columns"] * row["height_mm"] / 1000 for row in passing)
    parts = {row[0]: row for row in book["Parts"].values}
    assert (parts["Fixings"][1], parts["Total"][3]) == pytest.approx((fixings, 4 * fixings + 10 * metres))
    assert book["Holes"].max_row - 1 == sum(row["fixings"] for row in passing)
    assert list(book["Holes"].values)[1][3:5] == (rows[0]["edge_x_mm"], rows[0]["edge_y_mm"])


def test_a_row_overrides_the_wind_of_the_site(tmp_path):
    text = "mark,width_mm,height_mm,area,suction_kpa,pressure_kpa\n"
    text += "A,900,900,,,\nB,900,900,B,,\nC,900,900,B,2,\nD,900,900,B,,1.7\n"
    table = optimiser.schedule(shipped("facade"), listed(tmp_path, text)).table
    assert table["suction_kpa"].tolist() == pytest.approx(
        [0.8 * (1.4 + 0.3 * (15.5 / 14 - 1) / 4), 0.88, 2, 0.88]
    )
    assert table["pressure_kpa"].tolist() == pytest.approx([0.8, 0.8, 2, 1.7])


@pytest.mark.parametrize(
    ("tables", "text", "options", "words"),
    [
        (COMMON, "mark,width_mm,height_mm,area\nA,900,900,A\n", (), "needs a [wind.site] table"),
        (changed(COMMON, panel__colour=1), LIST, (), "unknown key panel.colour"),
        (changed(COMMON, kind="wall"), LIST, (), "is for facade panels"),
        (COMMON, LIST, ("--patterns", 0), "from 1 to 100"),
        (COMMON, LIST, ("--patterns", 101), "from 1 to 100"),
    ],
)
def test_bad_input_writes_nothing(tmp_path, tables, text, options, words):
    result = run(
        "schedule", written(tmp_path, tables), listed(tmp_path, text), "--out", tmp_path / "o.csv", *options
    )
    assert (result.exit_code, words in result.stderr, (tmp_path / "o.csv").exists()) == (2, True, False)


@pytest.mark.parametrize("verify", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_the_pattern_choice_equals_brute_force(tmp_path, seed, verify):
    rng = random.Random(seed)
    common = changed(COMMON, verify=verify, substructure={"span_mm": 1200, "inertia_mm4": 83000})
    rows = [(rng.randint(1, 9), 10 * rng.randint(45, 150), 10 * rng.randint(50, 260)) for _ in range(5)]
    path = listed(
        tmp_path, "mark,count,width_mm,height_mm\n" + "".join(f"P,{n},{w},{h}\n" for n, w, h in rows)
    )
    fewest = {}
    for x, y in itertools.product(SPACE["edge_x_mm"], SPACE["edge_y_mm"]):
        fixed = changed(common, layout__edge_x_mm=x, layout__edge_y_mm=y)
        found = (
            optimiser.optimise(changed(fixed, panel__width_mm=w, panel__height_mm=h), front=False)
            for _, w, h in rows
        )
        fewest[x, y] = [result.best.fixings if result.best else math.inf for result in found]

    def outcome(pairs):
        each = [(count, min(fewest[pair][n] for pair in pairs)) for n, (count, _, _) in enumerate(rows)]
        return sum(c for c, f in each if f == math.inf), sum(c * f for c, f in each if f < math.inf)

    for most in (1, 2):
        result = optimiser.schedule(common, path, patterns=most)
        assert (result.totals.failed_pieces, result.totals.fixings) == min(
            map(outcome, itertools.combinations(fewest, most))
        )
        assert len(result.table[["edge_x_mm", "edge_y_mm"]].dropna().drop_duplicates()) <= most


def test_patterns_serve_panels_that_rest_on_the_plate_model(tmp_path):
    path = listed(tmp_path, "mark,width_mm,height_mm\nA,1530,3050\nB,600,1200\nC,250,2000\n")
    result = optimiser.schedule(shipped("hpl-riveted-8"), path, patterns=1)
    assert (result.passed, result.chosen.proven) == (True, False)
    assert len(result.table[["edge_x_mm", "edge_y_mm"]].drop_duplicates()) == 1


def test_the_shipped_facade_runs_from_its_site_to_a_workbook_and_a_chart(page, tmp_path):
    path = listed(tmp_path, optimiser.example("facade-panels"))
    outputs = ("--out", tmp_path / "facade.xlsx", "--plot", tmp_path / "facade.html", "--patterns", 2)
    assert run("schedule", written(tmp_path, shipped("facade")), path, *outputs).exit_code == 0
    assert openpyxl.load_workbook(tmp_path / "facade.xlsx")["Panels"].max_row == len(
        path.read_text().splitlines()
    )
    page.goto((tmp_path / "facade.html").as_uri())
    assert page.locator("#chart-1 .point").count() >= 3
