"""What users stored with a release opens in every later one. Never edit these files: add a folder for a new format."""

import json
import shutil
from pathlib import Path

import pytest

import optimiser

STORED = Path(__file__).parent / "data" / "stored"


@pytest.mark.parametrize(
    "path", sorted(STORED.glob("*/saved-*.toml")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_a_saved_design_opens_and_its_json_keeps_every_key(path):
    then, now = json.loads(path.with_suffix(".json").read_text()), optimiser.check(path).to_dict()
    assert all(now[key] == then[key] for key in ("status", "design", "fixings", "method"))
    assert all(now[key].keys() >= then[key].keys() for key in ("checks", "values"))
    assert now.keys() >= then.keys()


@pytest.mark.parametrize("folder", sorted(STORED.iterdir()), ids=lambda folder: folder.name)
def test_a_study_resumes_with_its_scenario(folder, tmp_path):
    study = shutil.copy(folder / "study.log", tmp_path)
    assert optimiser.optimise(folder / "scenario.toml", study=study, trials=12, front=False).passed
    resumed = Path(study).read_text()
    assert resumed.startswith((folder / "study.log").read_text())
    assert resumed.count('"state":1') == 12
    assert resumed.count('"op_code":4') == 12  # Optuna's code for a new trial: the ten stored ones were kept.


def test_the_public_names_stay():
    functions = {
        "load",
        "check",
        "optimise",
        "sweep",
        "schedule",
        "formats",
        "wind",
        "calibrate",
        "example",
        "save",
    }
    functions |= {"plot_front", "plot_schedule", "write_schedule", "write_report", "write_dxf"}
    classes = {
        "Scenario",
        "CheckResult",
        "OptimiseResult",
        "ScheduleResult",
        "FormatsResult",
        "WindResult",
        "InputError",
    }
    assert all(callable(getattr(optimiser, name)) for name in functions | classes)
