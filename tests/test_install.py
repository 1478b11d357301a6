"""The package as users install it, run outside the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SOURCES = ("checks", "optimiser", "scenarios", "tables")


def call(*command, cwd, **options):
    return subprocess.run(
        list(map(str, command)), cwd=cwd, check=True, capture_output=True, text=True, **options
    ).stdout


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_install_holds_every_file_and_optimises_a_scenario(tmp_path, way):
    source, target = tmp_path / "source", tmp_path / "installed"
    for name in SOURCES:
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    expected = {path.relative_to(source) for name in SOURCES for path in (source / name).rglob("*.*")}
    if way == "wheel":
        call(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, cwd=source)
        (package,) = tmp_path.glob("*.whl")
    else:
        for arguments in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=", "commit", "-m", "all"],
        ):
            call("git", *arguments, cwd=source)
        package = f"git+{source.as_uri()}"
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        target,
        package,
        cwd=tmp_path,
    )

    renamed = {"tables": "panelfix_tables", "scenarios": "panelfix_scenarios"}
    assert [
        path
        for path in expected
        if not target.joinpath(renamed.get(path.parts[0], path.parts[0]), *path.parts[1:]).exists()
    ] == []
    assert not (target / "tables").exists()
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    assert str(target) in call(sys.executable, "-c", "import optimiser; print(optimiser.__file__)", **outside)
    (tmp_path / "panel.toml").write_text(call(target / "bin" / "panelfix", "example", "porcelain", **outside))
    assert "PASS: 8 fixings" in call(
        target / "bin" / "panelfix", "optimise", "panel.toml", "--plot", "front.html", **outside
    )
    assert (tmp_path / "front.html").stat().st_size > 10**6
