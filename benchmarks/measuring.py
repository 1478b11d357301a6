"""What the benchmarks share."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import tomli_w


class Row(NamedTuple):
    """A line of the benchmark table."""

    work: str
    against: str
    target: str
    measured: str
    met: bool | None = None
    """None where there is no target."""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of resident memory."""


def best_time_s(work: Callable[[], object], repeats: int = 5) -> float:
    """The shortest of several runs, which is the one least disturbed by the rest of the machine."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


_UNUSUAL = ("OPENBLAS_NUM_THREADS", "PYTHONDONTWRITEBYTECODE", "PYTHONUNBUFFERED")
"""Settings that a user would not have."""
_MEASURED = """
import os, subprocess, sys, time
with open(sys.argv[1], "w") as output:
    start = time.perf_counter()
    _, status, usage = os.wait4(subprocess.Popen(sys.argv[2:], stdout=output, stderr=subprocess.DEVNULL).pid, 0)
assert os.waitstatus_to_exitcode(status) in (0, 1), sys.argv
print(time.perf_counter() - start, usage.ru_maxrss / 1024)
"""


def python(*arguments: object, output: Path | str = os.devnull) -> Run:
    """A whole process, on Linux. A small go-between starts it, since a child inherits its parent's peak memory."""
    environment = {name: value for name, value in os.environ.items() if name not in _UNUSUAL}
    command = [sys.executable, "-c", _MEASURED, str(output), sys.executable, *map(str, arguments)]
    return Run(*map(float, subprocess.check_output(command, env=environment).split()))


def panelfix(*arguments: object, output: Path | str = os.devnull, repeats: int = 1) -> Run:
    return min(python("-m", "optimiser", *arguments, output=output) for _ in range(repeats))


def saved(folder: str, name: str, tables: Mapping[str, Any]) -> Path:
    path = Path(folder, name)
    path.write_text(tomli_w.dumps(tables), encoding="utf-8")
    return path
