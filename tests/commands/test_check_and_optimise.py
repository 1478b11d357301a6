"""`check`, `optimise` and their front page."""

import pytest

from optimiser.scenario.examples import summaries
from tests.scenarios import PANEL, SPACE, json_lines, panel, run, shipped, written

HOSTILE = '</script><img src=x onerror="alert(1)"> {{ 7*7 }} & <b>bold</b>'
SINGLE = [
    name
    for name in summaries()
    if name != "facade-panels" and name != "site-wind" and "sweep" not in shipped(name)
]


def test_one_line_of_json_for_each_file_and_the_worst_exit_status(tmp_path):
    cases = {"pass": PANEL, "fail": panel(wind__suction_kpa=9), "not_covered": panel(layout__columns=2)}
    paths = [written(tmp_path, tables, f"{status}.toml") for status, tables in cases.items()]
    lines = json_lines("check", *paths)
    assert [line["status"] for line in lines] == list(cases)
    keys = {
        "format",
        "status",
        "utilisation",
        "governing",
        "fixings",
        "profiles",
        "design",
        "checks",
        "values",
    }
    assert all(line.keys() == keys | {"method", "notes"} for line in lines)
    assert [run("check", path).exit_code for path in paths] == [0, 1, 1]


@pytest.mark.parametrize("name", SINGLE)
def test_each_shipped_scenario_passes_and_its_saved_winner_checks_alike(tmp_path, name):
    (found,) = json_lines("optimize", written(tmp_path, shipped(name)), "--save", tmp_path / "best.toml")
    (checked,) = json_lines("check", tmp_path / "best.toml")
    assert found["status"] == "pass"
    assert checked["checks"] == pytest.approx(found["best"]["checks"], abs=1e-12)
    assert all(
        checked[key] == found["best"][key] for key in ("status", "design", "method", "fixings", "notes")
    )


def test_the_terminal_shows_sketch_checks_and_front(tmp_path):
    text = run("optimise", written(tmp_path, panel(layout=SPACE))).stdout
    assert all(
        words in text for words in ("PASS: 6 fixings", "+---", "governs", "Notes", "best", "is proven")
    )
    failing = run(
        "optimise",
        written(tmp_path, panel(layout=SPACE, wind__suction_kpa=20)),
        "--save",
        tmp_path / "b.toml",
    )
    assert (failing.exit_code, (tmp_path / "b.toml").exists()) == (1, False)
    assert all(words in failing.stdout for words in ("NO PASSING DESIGN", "Nearest miss", "Relax", "FAILS"))


def test_a_utilisation_just_above_one_never_reads_as_one(tmp_path):
    shear_kn = 1.35 * 0.648 / 2
    text = run("check", written(tmp_path, panel(fixing__shear_design_kn=shear_kn / 1.001))).stdout
    assert next(line for line in text.splitlines() if "fixing.shear" in line).split()[1] == "1.01"


def test_calibrate_and_example():
    (found,) = json_lines(
        "calibrate", "--thickness-mm", 12, "--strength-mpa", 58.8, "--failure-load-kn", 1.21
    )
    assert found["peak_moment_factor"] == pytest.approx(1.13, rel=0.02)
    assert "porcelain" in run("example").stdout
    assert "Did you mean porcelain?" in run("example", "porcelan").stderr


def opened(page, folder, tables):
    run("optimise", written(folder, tables), "--plot", folder / "front.html")
    page.goto((folder / "front.html").as_uri())
    return page


def test_the_front_page_draws_the_design_that_is_clicked(page, tmp_path):
    tables = panel(layout=SPACE, method="auto", title=HOSTILE, prices={"fixing": 4})
    front = json_lines("optimise", written(tmp_path, tables))[0]["front"]
    opened(page, tmp_path, tables).wait_for_selector("#front .point")
    assert page.inner_text("h1") == HOSTILE
    assert page.locator(".design:visible circle").count() == front[0]["fixings"]
    box = page.locator("#front .point").last.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.wait_for_selector(f".design:visible h2:has-text('{front[-1]['fixings']} fixings')")
    assert page.locator(".design:visible circle").count() == front[-1]["fixings"]
    assert page.locator("#moment .textpoint").count() == front[-1]["fixings"]
    assert page.locator("#edges .legendtext").all_text_contents() == ["fails", "not covered", "this design"]
    page.select_option("#across", "cost")
    assert page.evaluate("document.getElementById('front').data[0].x") == [design["cost"] for design in front]


@pytest.mark.parametrize(
    ("tables", "designs"),
    [
        (lambda: panel(layout=SPACE, wind__suction_kpa=20), 1),
        (lambda: panel(layout=SPACE, limits__max_edge_mm=30), 0),
        (lambda: shipped("plank"), 1),
        (lambda: shipped("wall-osb"), 1),
        (lambda: shipped("house"), 1),
    ],
)
def test_the_front_page_opens_for_every_outcome(page, tmp_path, tables, designs):
    assert opened(page, tmp_path, tables()).locator(".design:visible").count() == designs
