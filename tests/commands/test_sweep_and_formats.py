"""`sweep`, `formats` and `wind`."""

import csv
import itertools

import openpyxl
import pytest

import optimiser
from tests.scenarios import SPACE, changed, json_lines, panel, run, shipped, written

AXES = {"panel.thickness_mm": [10, 12], "panel.width_mm": [900, 1200], "wind.suction_kpa": [1, 2, 30]}


def swept(keys):
    return panel(layout=SPACE, sweep=dict(list(AXES.items())[-keys:]))


def test_each_case_is_what_optimise_gives_with_the_last_key_fastest(tmp_path):
    lines = json_lines("sweep", written(tmp_path, swept(3)))
    assert [tuple(line["case"].values()) for line in lines] == list(itertools.product(*AXES.values()))
    for line in lines:
        alone = optimiser.optimise(changed(panel(layout=SPACE), **line["case"])).to_dict()
        assert all(line[key] == alone[key] for key in ("status", "best", "nearest_miss"))


def test_workers_give_the_same_bytes_and_the_api_the_same_rows(tmp_path):
    path = written(tmp_path, swept(3))
    for jobs in (1, 2):
        assert run("sweep", path, "--jobs", jobs, "--out", tmp_path / f"{jobs}.csv").exit_code == 1
    assert (tmp_path / "1.csv").read_bytes() == (tmp_path / "2.csv").read_bytes()
    rows, table = list(csv.DictReader((tmp_path / "1.csv").read_text().splitlines())), optimiser.sweep(path)
    assert list(rows[0]) == list(table.columns)
    assert [float(row["utilisation"]) for row in rows] == table["utilisation"].tolist()


@pytest.mark.parametrize(
    ("keys", "kind", "traces"), [(1, "scatter", 2), (2, "heatmap", 1), (3, "heatmap", 2)]
)
def test_a_line_a_heat_map_or_facets(page, tmp_path, keys, kind, traces):
    run("sweep", written(tmp_path, swept(keys)), "--plot", tmp_path / "sweep.html")
    page.goto((tmp_path / "sweep.html").as_uri())
    assert (
        page.evaluate("document.getElementById('chart-1').data.map(trace => trace.type)") == [kind] * traces
    )


@pytest.mark.parametrize(
    ("axes", "words"),
    [
        ({"panel.widht_mm": [900]}, "Did you mean width_mm?"),
        ({"panel.width_mm": [900, 0.9]}, "If it is in m"),
        (
            {"panel.width_mm": {"min": 500, "max": 1500}, "panel.height_mm": {"min": 500, "max": 1499}},
            "limit of 1,000,000",
        ),
        ({}, "nothing to sweep"),
    ],
)
def test_a_bad_sweep_is_refused_before_its_first_case(tmp_path, axes, words):
    result = run("sweep", written(tmp_path, panel(sweep=axes)), "--json")
    assert (result.exit_code, result.stdout, words in result.stderr) == (2, "", True)


def product_range(**changes):
    axes = {"panel.width_mm": [500, 1210], "panel.height_mm": [900, 1810], "wind.suction_kpa": [0.8, 2.5]}
    return panel(layout=SPACE, sweep=axes, **changes)


def cell_passes(tables, row, suction_kpa):
    layout = {name: int(row[name]) for name in ("columns", "rows", "edge_x_mm", "edge_y_mm")}
    size = {"panel__width_mm": row["width_mm"], "panel__height_mm": row["height_mm"]}
    return optimiser.check(
        changed(tables, sweep=None, layout=layout, wind__suction_kpa=suction_kpa, **size)
    ).passed


@pytest.mark.parametrize("method", ["tables", "auto", "plate"])
def test_every_printed_cell_passes_check_and_keeps_to_one_method(method):
    tables = product_range(method=method)
    result = optimiser.formats(tables)
    for table in (result.load_spans, result.capacities, result.largest):
        assert set(table["method"]) == {"plate" if method == "plate" else "tables"}
        assert all(cell_passes(tables, row, row["suction_kpa"]) for row in table.to_dict("records"))


def test_capacities_are_the_highest_and_load_spans_the_fewest():
    tables = product_range()
    result = optimiser.formats(tables)
    for row in result.capacities.to_dict("records"):
        size = {"panel__width_mm": row["width_mm"], "panel__height_mm": row["height_mm"]}
        grid = {"layout__columns": row["columns"], "layout__rows": row["rows"]}
        assert not optimiser.optimise(
            changed(tables, wind__suction_kpa=row["suction_kpa"] + 0.02, **size, **grid)
        ).passed
    assert result.load_spans["fixings"].tolist() == optimiser.sweep(tables)["fixings"].tolist()
    for row in result.largest.to_dict("records"):
        able = result.load_spans.query(
            f"suction_kpa == {row['suction_kpa']} and fixings <= {row['max_fixings']}"
        )
        assert row["area_m2"] == (able["width_mm"] * able["height_mm"]).max() / 1e6


def test_the_shipped_range_gives_its_table_workbook_and_chart(page, tmp_path):
    outputs = ("--out", tmp_path / "range.xlsx", "--plot", tmp_path / "range.html")
    result = run("formats", written(tmp_path, shipped("product-range")), *outputs)
    assert (result.exit_code, "1.8 kPa" in result.stdout) == (0, True)
    assert openpyxl.load_workbook(tmp_path / "range.xlsx")["Catalogue"].max_row == 1 + 2 * 3 * 4
    page.goto((tmp_path / "range.html").as_uri())
    assert page.locator("#chart-1 .annotation").count() == 2 * 6


def test_wind_gives_each_area_and_its_derivation(tmp_path):
    site = {"zone": 1, "terrain": "inland", "height_m": 10, "width_m": 5, "depth_m": 5}
    path = written(tmp_path, {"wind": {"site": site}})
    (found,) = json_lines("wind", path)
    assert (found["peak_pressure_kpa"], list(found["areas"])) == (0.5, ["A", "B"])
    assert [found["areas"]["A"][key] for key in ("suction_kpa", "pressure_kpa", "width_m")] == pytest.approx(
        [0.7375, 0.5, 1]
    )
    assert "table NA.B.3" in run("wind", path).stdout
    assert run("wind", written(tmp_path, {"wind": {"site": site | {"height_m": 26}}})).exit_code == 2
