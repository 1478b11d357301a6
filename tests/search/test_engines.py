"""One suite for every engine."""

import pytest

from benchmarks.panels import FULL_SPACE, random_panel
from optimiser import InputError, check, optimise
from optimiser.search import engines
from tests.scenarios import EXAMPLES, PANEL, SPACE, changed, panel, published, shipped

ENGINES = pytest.mark.parametrize("engine", ["exact", "scipy", "optuna"])
SAMPLING = pytest.mark.parametrize("engine", ["scipy", "optuna"])


def assert_as_good(found, exact):
    assert found.best.fixings == exact.best.fixings
    assert found.best.utilisation <= 1.01 * exact.best.utilisation


@SAMPLING
@pytest.mark.parametrize("name", sorted(path.stem for path in EXAMPLES.glob("*.toml")))
def test_sampling_reaches_the_optimum_of_each_published_panel(engine, name):
    tables = published(name, layout=FULL_SPACE, substructure__profiles=None)
    found = optimise(tables, engine=engine, front=False)
    assert_as_good(found, optimise(tables))
    assert found.evaluations < found.size / 20


@SAMPLING
@pytest.mark.parametrize("seed", range(8))
def test_sampling_reaches_the_optimum_of_random_panels(engine, seed):
    """The benchmark runs a hundred."""
    tables = random_panel(seed, elastic=seed % 3 == 0)
    assert_as_good(optimise(tables, engine=engine, front=False), optimise(tables))


@ENGINES
@pytest.mark.parametrize("name", ["reveal", "hpl", "wall-osb"])
def test_every_design_shown_passes_check_and_none_beats_another(engine, name):
    tables = shipped(name) if name.startswith("wall") else shipped(name, method="tables")
    found = optimise(tables, engine=engine)
    assert (found.engine, found.proven) == (engine, engine == "exact")
    assert_as_good(found, optimise(tables))
    points = [[getattr(design, objective) for objective in found.objectives] for design in found.front]
    for design, point in zip(found.front, points, strict=True):
        assert check(found.scenario.with_values(design.design)).utilisation == pytest.approx(
            design.utilisation
        )
        assert sum(all(a <= b for a, b in zip(other, point, strict=True)) for other in points) == 1


@ENGINES
def test_the_same_seed_gives_the_same_result(engine):
    first, second = (optimise(random_panel(1), engine=engine, seed=7, trials=60).to_dict() for _ in range(2))
    assert first == second


@ENGINES
def test_a_space_of_one_design(engine):
    assert optimise(PANEL, engine=engine, trials=3).best == check(PANEL)


@ENGINES
def test_nothing_passing_and_nothing_covered(engine):
    failing = optimise(panel(layout=SPACE, wind__suction_kpa=20), engine=engine, trials=50)
    assert (failing.best, failing.nearest_miss.status) == (None, "fail")
    uncovered = optimise(panel(layout=SPACE, limits__max_edge_mm=30), engine=engine, trials=50)
    assert (uncovered.best, uncovered.nearest_miss) == (None, None)


@ENGINES
def test_the_search_limits_bind(engine):
    tables = panel(layout=SPACE, search={"max_utilisation": 0.6, "max_fixings": 12})
    front = optimise(tables, engine=engine, trials=50).front
    assert front
    assert all(design.utilisation <= 0.6 and design.fixings <= 12 for design in front)


def test_auto_samples_beyond_its_size_and_exact_refuses_beyond_its_own(monkeypatch):
    tables = changed(random_panel(1))
    monkeypatch.setattr(engines, "AUTO_EXACT_EFFORT", 100)
    assert optimise(tables).engine == "scipy"
    assert any("not proven" in note for note in optimise(tables).notes)
    monkeypatch.setattr(engines, "MOST_EXACT_EFFORT", 100)
    with pytest.raises(InputError, match="more than its limit"):
        optimise(tables, engine="exact")
