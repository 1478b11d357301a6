import os

import pytest
from hypothesis import HealthCheck, settings

from tests.browser import browser, page  # noqa: F401 (fixtures)

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_cache(tmp_path_factory, monkeypatch):
    """No test resumes from another's run, or touches the user's cache."""
    monkeypatch.setenv("PANELFIX_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
