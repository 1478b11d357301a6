"""The manual: its commands run, its links lead somewhere, and it names every key."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from optimiser.scenario.base import tables_of
from optimiser.scenario.building import BuildingScenario
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.wall import WallScenario

ROOT = Path(__file__).parents[1]
PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
}
BLOCK = re.compile(r"^```(sh|python)\n(.*?)^```", re.DOTALL | re.MULTILINE)
"""Blocks marked `console` install or start servers. `test_install.py` and `test_cluster.py` do the same."""


@pytest.mark.parametrize(
    "page", [path for path, text in PAGES.items() if BLOCK.search(text)], ids=lambda path: path.name
)
def test_every_command_runs(page, tmp_path):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for language, code in BLOCK.findall(PAGES[page]):
        command = ["sh", "-ec", code] if language == "sh" else [sys.executable, "-c", code]
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True, check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr


def test_every_link_leads_to_a_file_and_a_heading():
    for page, text in PAGES.items():
        for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


@pytest.mark.parametrize("kind", [FacadeScenario, WallScenario, BuildingScenario])
def test_every_key_is_described(kind):
    named = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", " ".join(PAGES.values())))))
    keys = {key.replace("characteristic", "design") for _, keys in tables_of(kind, ()) for key in keys}
    assert keys - named == set()
