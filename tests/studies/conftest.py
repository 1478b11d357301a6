from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def journals(tmp_path_factory: pytest.TempPathFactory, monkeypatch: pytest.MonkeyPatch) -> Path:
    """The folder of this test's journals, apart from those of every other test."""
    cache = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("PANELFIX_CACHE_DIR", str(cache))
    return cache / "runs"
