"""Real processes on a machine that fails them. An earlier file is never harmed, and there is no traceback."""

import os
import signal
import subprocess
import sys
import time

import pytest

from tests.scenarios import PANEL, SPACE, panel, run, written

resource = pytest.importorskip("resource")
PANELFIX = [sys.executable, "-m", "optimiser"]
SWEEP = panel(layout=SPACE, sweep={"panel.height_mm": {"min": 1000, "max": 1499}})


def process(*arguments, limits=(), **options):
    def limit():
        for kind, most in limits:
            resource.setrlimit(kind, (most, most))

    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 120} | options
    done = subprocess.run([*PANELFIX, *map(str, arguments)], preexec_fn=limit, check=False, **options)
    assert b"Traceback" not in done.stderr, done.stderr.decode()
    return done


@pytest.mark.parametrize(
    ("command", "option", "name"),
    [
        ("optimise", "--plot", "old.html"),
        ("optimise", "--save", "old.toml"),
        ("optimise", "--report", "old.pdf"),
        ("optimise", "--dxf", "old.dxf"),
        ("sweep", "--out", "old.csv"),
        ("schedule", "--out", "old.xlsx"),
    ],
)
def test_a_full_disk(tmp_path, command, option, name):
    """A limit on the size of files makes every write fail as a full disk would."""
    inputs = [written(tmp_path, panel(sweep={"panel.height_mm": [1800]}))]
    if command == "schedule":
        inputs.append(tmp_path / "list.csv")
        inputs[1].write_text("mark,width_mm,height_mm\nA,1200,1800\n")
    (tmp_path / name).write_text("earlier")
    done = process(command, *inputs, option, tmp_path / name, limits=[(resource.RLIMIT_FSIZE, 100)])
    assert (done.returncode, (tmp_path / name).read_text()) == (2, "earlier")
    assert set(tmp_path.iterdir()) == {*inputs, tmp_path / name}


def test_an_output_that_cannot_be_written_is_refused_before_the_work(tmp_path, monkeypatch):
    path = written(tmp_path, PANEL)
    (tmp_path / "link.toml").symlink_to(path)
    (tmp_path / "folder.html").mkdir()
    before = path.read_bytes()
    for option, target, words in (
        ("--save", path, "also an input"),
        ("--save", tmp_path / "link.toml", "also an input"),
        ("--study", path, "also an input"),
        ("--plot", path, "must end in"),
        ("--plot", tmp_path / "folder.html", "a folder"),
        ("--report", tmp_path / "missing" / "r.html", "does not exist"),
    ):
        result = run("optimise", path, option, target)
        assert (result.exit_code, words in result.stderr, path.read_bytes()) == (2, True, before)
    monkeypatch.setattr(
        os, "access", lambda *_: False
    )  # Root may write anywhere, so the folder's mode will not do.
    assert "permission denied" in run("optimise", path, "--save", tmp_path / "best.toml").stderr


def test_a_closed_pipe_ends_the_run_quietly(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    done = process("sweep", written(tmp_path, SWEEP), "--json", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252"])
def test_a_console_that_is_not_utf_8(tmp_path, encoding):
    site = {"site": {"zone": 1, "terrain": "inland", "height_m": 9, "width_m": 9, "depth_m": 9, "area": "A"}}
    path = written(tmp_path, panel(title="Süd 北 η", wind=site))
    done = process("optimise", path, env=os.environ | {"PYTHONIOENCODING": encoding})
    assert (done.returncode, b"PASS" in done.stdout) == (0, True)


@pytest.mark.parametrize("sign", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_sweep_keeps_the_earlier_file_and_carries_on(tmp_path, sign):
    arguments = ["sweep", written(tmp_path, SWEEP), "--json", "--jobs", "1", "--out", tmp_path / "out.csv"]
    (tmp_path / "out.csv").write_text("earlier")
    with subprocess.Popen([*PANELFIX, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as running:
        first = [running.stdout.readline() for _ in range(20)]
        running.send_signal(sign)
        assert b"Traceback" not in running.communicate()[1]
    assert (tmp_path / "out.csv").read_text() == "earlier"
    again = process(*arguments)
    assert (b"Resumed" in again.stderr, again.stdout.splitlines(keepends=True)[:20]) == (True, first)
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 501


def test_a_kill_in_the_middle_of_a_write(tmp_path):
    (tmp_path / "out.csv").write_text("earlier")
    script = (
        "import pathlib, time; from optimiser.output.sheets import *\n"
        "rows = ([n] if n < 9999 else time.sleep(99) for n in range(10000))\n"
        "write_sheets(pathlib.Path('out.csv'), [Sheet('s', [Column('n')], rows)])"
    )
    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path) as running:
        while running.poll() is None and not any(path.stat().st_size for path in tmp_path.glob(".*.part*")):
            time.sleep(0.02)
        running.kill()
    assert (running.returncode, (tmp_path / "out.csv").read_text()) == (-signal.SIGKILL, "earlier")


def steps(count):
    return {"min": 50, "max": 50 + (count - 1) / 10_000, "step": 1 / 10_000}


def square(lines):
    size = {"panel__width_mm": 9000, "panel__height_mm": 9000, "panel__thickness_mm": 40}
    return panel(
        method="plate",
        layout={"columns": lines[0], "rows": lines[1], "edge_x_mm": 50, "edge_y_mm": 50},
        **size,
    )


@pytest.mark.parametrize(
    ("within", "beyond", "refusal"),
    [
        (
            panel(layout__edge_x_mm=steps(10**6)),
            panel(layout__edge_x_mm=steps(10**6 + 1)),
            b"limit of 1,000,000",
        ),
        (panel(layout__rows={"min": 2, "max": 200}), panel(layout__rows={"min": 2, "max": 201}), b"2 to 200"),
        (square((20, 25)), square((21, 24)), b"size of the plate model"),
        (panel(title="x" * 2000), panel(title="x" * 2001), b"2000 characters"),
    ],
    ids=["values in a range", "lines", "points of the plate model", "text"],
)
def test_each_limit_from_both_sides_under_a_cap_on_memory_and_time(tmp_path, within, beyond, refusal):
    caps = [(resource.RLIMIT_AS, 2**31), (resource.RLIMIT_CPU, 60)]
    inside, outside = (
        process("optimise", written(tmp_path, tables), limits=caps) for tables in (within, beyond)
    )
    assert (inside.returncode in (0, 1), refusal in inside.stdout + inside.stderr) == (True, False)
    assert (
        outside.returncode in (1, 2),
        refusal in b" ".join((outside.stdout + outside.stderr).split()),
    ) == (True, True)


def test_a_sweep_at_its_limit_starts_streaming_under_a_cap_on_memory(tmp_path):
    axes = {"panel.width_mm": {"min": 1000, "max": 1999}, "panel.height_mm": {"min": 1000, "max": 1999}}
    reader, writer = os.pipe()
    os.close(reader)
    path = written(tmp_path, panel(sweep=axes))
    done = process("sweep", path, "--json", "--jobs", 1, stdout=writer, limits=[(resource.RLIMIT_AS, 2**30)])
    os.close(writer)
    assert done.returncode == 141
