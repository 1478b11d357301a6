"""Resuming Optuna's study from its file."""

import pytest

from benchmarks.panels import random_panel
from optimiser import InputError, optimise
from tests.scenarios import changed

TABLES = random_panel(2)


def finished_trials(path):
    return path.read_text().count('"state":1')


def interrupt(done, total):
    raise KeyboardInterrupt(done, total)


def test_an_interrupted_study_carries_on_to_the_result_of_an_unbroken_one(tmp_path):
    path = tmp_path / "study.log"
    with pytest.raises(KeyboardInterrupt):
        optimise(TABLES, study=path, trials=100, progress=interrupt)
    assert finished_trials(path) == 50
    resumed = optimise(TABLES, study=path, trials=100)
    assert (resumed.engine, finished_trials(path)) == ("optuna", 100)
    assert resumed.to_dict() == optimise(TABLES, engine="optuna", trials=100).to_dict()


@pytest.mark.parametrize("share", [0, 0.0005, 0.01, 0.4, 0.999])
def test_a_truncated_study_keeps_its_whole_lines(tmp_path, share):
    path = tmp_path / "study.log"
    first = optimise(TABLES, study=path, trials=10, front=False)
    path.write_bytes(path.read_bytes()[: int(share * path.stat().st_size)])
    assert optimise(TABLES, study=path, trials=20, front=False).best.fixings == first.best.fixings
    assert finished_trials(path) == 20


def test_a_study_of_another_scenario_is_refused_untouched(tmp_path):
    path = tmp_path / "study.log"
    optimise(TABLES, study=path, trials=5, front=False)
    before = path.read_bytes()
    with pytest.raises(InputError, match="another scenario"):
        optimise(changed(TABLES, wind__suction_kpa=0.77), study=path)
    assert path.read_bytes() == before
    same = changed(TABLES, title="Renamed", panel__width_mm=float(TABLES["panel"]["width_mm"]))
    assert optimise(same, study=path, trials=5, front=False).passed


@pytest.mark.parametrize(
    "content", [b"my notes", b"a,b\n1,2\n", b'{"op_code":99}\n', b'{"op_code": broken\n']
)
def test_any_other_file_is_refused_untouched(tmp_path, content):
    path = tmp_path / "study.log"
    path.write_bytes(content)
    with pytest.raises(InputError, match=r"not a study|damaged"):
        optimise(TABLES, study=path, trials=5)
    assert path.read_bytes() == content
