"""Optuna's study, in memory or in a journal file that outlives an interruption."""

import json
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import optuna
from optuna.storages.journal import JournalFileBackend, JournalFileOpenLock, JournalStorage

from optimiser.errors import InputError
from optimiser.search.problem import Problem

PREFIX = "panelfix-1-"
"""Begins the name of every study, with the version of its format. The scenario's digest follows."""
MOST_BYTES = 2**31
STALE_LOCK_S = 3
"""A lock is held for one line. One that is older was left by a killed run."""
_FIRST_LINE = b'{"op_code"'


@contextmanager
def opened_study(problem: Problem, path: Path | None) -> Iterator[optuna.Study]:
    """A file holds one scenario, with a study for each method by which it was searched."""
    scenario = f"{PREFIX}{problem.digest()}"
    verbosity = optuna.logging.get_verbosity()
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", category=optuna.exceptions.ExperimentalWarning)
            warnings.filterwarnings("ignore", message=".*lock file.*")
            yield optuna.create_study(
                storage=None if path is None else _storage(path, scenario),
                study_name=f"{scenario}-{problem.method}",
                directions=["minimize"] * len(problem.objectives),
                sampler=optuna.samplers.RandomSampler(0),
                load_if_exists=True,
            )
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"{path}: the study cannot be kept: {error.strerror or error}") from None
    finally:
        optuna.logging.set_verbosity(verbosity)


def _storage(path: Path, scenario: str) -> JournalStorage:
    if path.exists():
        _make_ready(path, scenario)
    lock = JournalFileOpenLock(str(path), grace_period=STALE_LOCK_S)
    try:
        return JournalStorage(JournalFileBackend(str(path), lock_obj=lock))
    except (ValueError, KeyError, TypeError, AssertionError):
        raise InputError(f"{path}: the study is damaged; choose another name to start anew") from None


def _make_ready(path: Path, scenario: str) -> None:
    """Refuse any other file untouched. Cut off a last line that an interruption has left unfinished."""
    if not path.is_file() or path.stat().st_size > MOST_BYTES:
        raise InputError(f"{path}: this is not a study of panelfix; choose another name")
    sound_bytes = 0
    with path.open("rb") as file:
        for number, line in enumerate(file, start=1):
            if not sound_bytes and not _FIRST_LINE.startswith(line[: len(_FIRST_LINE)]):
                raise InputError(f"{path}: this is not a study of panelfix; choose another name")
            if not line.endswith(b"\n"):
                break
            try:
                name = json.loads(line).get("study_name", scenario)
            except (ValueError, AttributeError):
                raise InputError(
                    f"{path}: the study is damaged in line {number}; choose another name to start anew"
                ) from None
            if not str(name).startswith(scenario):
                raise InputError(
                    f"{path}: this study belongs to another scenario, or to other objectives; "
                    "choose another name to start anew"
                )
            sound_bytes += len(line)
    if sound_bytes < path.stat().st_size:
        with path.open("rb+") as file:
            file.truncate(sound_bytes)
