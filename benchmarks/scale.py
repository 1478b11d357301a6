"""Long lists, huge spaces and long sweeps, each as a whole command."""

import itertools
import json
import random
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks.measuring import Row, best_time_s, panelfix, saved
from benchmarks.panels import FULL_SPACE, Unpruned, facade, shipped
from optimiser import optimise
from optimiser.search.archive import Archive
from optimiser.search.settings import Settings
from optimiser.studies.solve import solve

COMMON = shipped("porcelain") | {"method": "tables"}


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        yield from _lists(folder)
        yield _huge_space(folder)
        yield from _sweeps(folder)


def _panel_list(folder: str, count: int) -> tuple[Path, list[tuple[int, int, float]]]:
    rng = random.Random(count)
    rows = [
        (rng.randint(500, 1800), rng.randint(600, 3000), round(rng.uniform(0.5, 2.2), 2))
        for _ in range(count)
    ]
    lines = (
        f"P{number},{width},{height},{suction}\n" for number, (width, height, suction) in enumerate(rows)
    )
    path = Path(folder, f"{count}.csv")
    path.write_text("mark,width_mm,height_mm,suction_kpa\n" + "".join(lines), encoding="utf-8")
    return path, rows


def _lists(folder: str) -> Iterator[Row]:
    common, output = saved(folder, "common.toml", COMMON), Path(folder, "rows.json")
    path, rows = _panel_list(folder, 2000)
    scenario, keys = facade(COMMON), ("panel.width_mm", "panel.height_mm", "wind.suction_kpa")
    full, full_s, ours_s = [], 0.0, 0.0
    # The machine's speed drifts, so each tenth of the enumeration follows a run of ours.
    for first in range(0, len(rows), len(rows) // 10):
        ours_s += panelfix("schedule", common, path, "--json", "--jobs", 1, output=output).seconds / 10
        start = time.perf_counter()
        for row in rows[first : first + len(rows) // 10]:
            problem = Unpruned(scenario.with_values(dict(zip(keys, row, strict=True))))
            full.append(solve(problem, Settings(front=False)))
        full_s += time.perf_counter() - start
    found = (json.loads(line)["best"] for line in output.read_text(encoding="utf-8").splitlines())
    same = sum(
        (row and row["design"]) == (one.best and one.best.design)
        for row, one in zip(found, full, strict=True)
    )
    ratio = full_s / ours_s
    yield Row(
        "a list of 2,000 different panels on one core, start-up included",
        "our own full enumeration of each",
        "25 times faster, same winners",
        f"{ratio:.0f} times ({ours_s:.2f} s, {full_s:.0f} s); {same:,} winners the same",
        ratio >= 25 and same == len(rows),
    )
    auto = panelfix(
        "schedule", saved(folder, "auto.toml", COMMON | {"method": "auto"}), path, "--json", "--jobs", 1
    )
    added_ms = 1000 * (auto.seconds - ours_s) / len(rows)
    yield Row(
        'the same list with `method = "auto"`', '`method = "tables"`', "", f"{added_ms:.1f} ms more per panel"
    )
    larger = panelfix("schedule", common, _panel_list(folder, 20_000)[0], "--json", "--jobs", 1)
    ratio = larger.seconds / ours_s
    yield Row(
        "a list of 20,000 panels",
        "one of 2,000",
        "at most 11 times the time",
        f"{ratio:.1f} times",
        ratio <= 11,
    )


def _huge_space(folder: str) -> Row:
    tables = shipped("reveal", method="tables", layout=FULL_SPACE)
    tables["substructure"]["profiles"] = [2, 3, 4, 5]
    tables["reveal"]["angle"]["thickness_mm"] = {"min": 3, "max": 10, "step": 0.5}
    output = Path(folder, "huge.json")
    ours = panelfix("optimise", saved(folder, "huge.toml", tables), "--json", output=output, repeats=3)
    problem = Unpruned(facade(tables))
    archive, start = Archive(problem), time.perf_counter()
    for block in itertools.islice(problem.blocks(), 0, None, 20):
        archive.evaluate(block.points)
    full_s = (time.perf_counter() - start) * problem.size / archive.evaluations
    proven = json.loads(output.read_text(encoding="utf-8"))["proven"]
    search_s = best_time_s(partial(optimise, problem.scenario))
    return Row(
        f"a search of {problem.size:,} designs with profiles, angles, thickness and torque",
        "full enumeration, timed on every twentieth block",
        "proven, 100 times faster, under 500 MB",
        f"{'proven' if proven else 'not proven'}, {full_s / search_s:.0f} times ({search_s:.2f} s, {full_s:.0f} s), "
        f"{ours.megabytes:.0f} MB; {full_s / ours.seconds:.0f} times with start-up",
        proven and full_s / search_s >= 100 and ours.megabytes < 500,
    )


def _sweep(folder: str, heights: int) -> Path:
    axes: dict[str, Any] = {
        "panel.height_mm": {"min": 1000, "max": 3000 - 2000 // heights, "step": 2000 // heights}
    }
    axes["wind.suction_kpa"] = {"min": 0.5, "max": 2.95, "step": 0.05}
    return saved(folder, f"sweep-{heights}.toml", COMMON | {"sweep": axes})


def _sweeps(folder: str) -> Iterator[Row]:
    out = ("--out", Path(folder, "sweep.csv"))
    small, large = (panelfix("sweep", _sweep(folder, heights), "--jobs", 1, *out) for heights in (20, 200))
    time_ratio, memory_ratio = large.seconds / small.seconds, large.megabytes / small.megabytes
    yield Row(
        "a sweep of 10,000 cases",
        "one of 1,000",
        "at most 11 times the time, 1.5 times the memory",
        f"{time_ratio:.1f} and {memory_ratio:.2f} times ({large.seconds / 10:.1f} ms per case)",
        time_ratio <= 11 and memory_ratio <= 1.5,
    )
    ratio = large.seconds / panelfix("sweep", _sweep(folder, 200), "--jobs", 2, *out).seconds
    yield Row(
        "that sweep with `--jobs 2`", "`--jobs 1`", "1.7 times faster", f"{ratio:.2f} times", ratio >= 1.7
    )
