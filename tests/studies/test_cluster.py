"""A real Dask scheduler and real workers, each a process that the test starts on loopback."""

import json
import socket
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest

from optimiser.errors import InputError
from optimiser.studies import cluster as cluster_module
from optimiser.studies.runner import Runner
from tests.studies import works

# Even without a dashboard, Dask opens an HTTP port.
LOOPBACK_ONLY = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


class Dask(ExitStack):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder = folder

    def start_scheduler(self) -> None:
        file = self.folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", str(file))
        works.wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        self.address = json.loads(file.read_text())["address"]

    def start_worker(self) -> subprocess.Popen:
        options = ("--no-nanny", "--nthreads", "1", "--local-directory", str(self.folder))
        return self._start("worker", self.address, *options)

    def _start(self, *arguments: str) -> subprocess.Popen:
        log = self.enter_context((self.folder / "dask.log").open("a"))
        command = [sys.executable, "-m", "dask", *arguments, *LOOPBACK_ONLY]
        process = self.enter_context(subprocess.Popen(command, cwd=Path(__file__).parents[2], stderr=log))
        self.callback(process.kill)
        return process


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    with Dask(tmp_path_factory.mktemp("dask")) as dask:
        dask.start_scheduler()
        dask.start_worker()
        yield dask


def run(work, count, address, **options):
    with Runner(scheduler=address, **options) as runner:
        return list(runner.map(work, range(count), total=count, identity="test"))


def test_no_case_is_lost_or_doubled_when_a_worker_is_killed_midway(dask):
    doomed = dask.start_worker()
    sent, cases = [], []

    def until_well_after_the_kill():
        while doomed.poll() is None or len(sent) % 50:
            sent.append(len(sent))
            yield sent[-1]

    with Runner(scheduler=dask.address) as runner:
        for result in runner.map(works.slow, until_well_after_the_kill(), total=10**4, identity="test"):
            cases.append(result["case"])
            if result["pid"] == doomed.pid:
                doomed.kill()
            assert len(cases) < 3000, "the second worker never took part"
    assert doomed.returncode != 0
    assert cases == sent


def test_a_refusal_on_a_worker_reaches_the_user(dask):
    with pytest.raises(InputError, match=r"^seven is refused$"):
        run(works.refuse_seven, 20, dask.address)


def test_a_worker_with_another_version_is_refused(dask, monkeypatch):
    monkeypatch.setattr(cluster_module, "program_digest", lambda: "another")
    with pytest.raises(InputError, match="another version of panelfix"):
        run(works.square, 3, dask.address)


def test_a_run_waits_for_workers_and_survives_a_lost_scheduler_by_a_rerun(tmp_path, monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_TIMEOUT_S", 3.0)

    class Operator(works.Told):
        def warn(self, text):
            super().warn(text)
            dask.start_worker()

        def update(self, done, _total):
            if done >= 10:
                dask.scheduler.kill()

    operator = Operator()
    with Dask(tmp_path) as dask:
        dask.start_scheduler()
        with pytest.raises(InputError, match="connection was lost"):
            run(works.slow, 5000, dask.address, progress=operator)
    assert "has no workers" in operator.warnings[0]

    told = works.Told()
    with Runner(progress=told) as runner:
        assert len(list(runner.map(works.square, range(5000), total=5000, identity="test"))) == 5000
    assert told.resumed >= 10


def test_a_port_without_a_scheduler_gives_a_message(monkeypatch):
    monkeypatch.setattr(cluster_module, "CONNECT_TIMEOUT_S", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="Is `dask scheduler` running"):
            run(works.square, 3, f"tcp://127.0.0.1:{ours.getsockname()[1]}")


@pytest.mark.parametrize("address", ["", "127.0.0.1", "127.0.0.1:0", "127.0.0.1:65536", "two words"])
def test_what_is_no_address_is_refused_before_any_connection(address, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match="tcp://HOST:PORT"):
        run(works.square, 3, address)


def test_without_dask_there_is_a_hint(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"panelfix\[cluster\]"):
        run(works.square, 3, "127.0.0.1:65535")
