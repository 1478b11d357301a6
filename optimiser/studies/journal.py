"""The finished cases of a run, kept on disk so that a rerun carries on.

A journal is a file of JSON lines: a header, then `[seal, result]` for each case in input order. Its name
is a digest of the program and the common input. Each seal is a digest of that name, the case, its position
and its result. So a torn, altered or foreign line is never taken for a result: reuse just ends there.
"""

import hashlib
import json
import os
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any, TypeVar

from optimiser import __version__

Case = TypeVar("Case")

HEADER = json.dumps({"format": 1, "panelfix": __version__}).encode() + b"\n"
KEEP_DAYS = 30
"""A journal that no run has added to for this long is deleted."""


@cache
def program_digest() -> str:
    """Changes with the version and with any edit of the source or the tables."""
    digest = hashlib.sha256(__version__.encode())
    for package in ("checks", "optimiser", "panelfix_tables"):
        root = Path(str(resources.files(package)))
        for path in sorted([*root.rglob("*.py"), *root.rglob("*.csv")], key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


def journal_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("PANELFIX_CACHE_DIR") or user_cache_path("panelfix", appauthor=False)) / "runs"


class Journal:
    """Call `replay`, then `add` the results of the cases that follow. No failure of the disk is raised."""

    def __init__(self, identity: Any, warn: Callable[[str], None]) -> None:
        text = json.dumps([program_digest(), identity])
        self._name = hashlib.sha256(text.encode()).hexdigest()[:32]
        self._path = journal_folder() / f"{self._name}.jsonl"
        self._warn = warn
        self._sound_bytes = 0
        self.writable = True
        self.count = 0
        """How many cases have been replayed or added."""

    def replay(self, cases: Iterator[Case], unmatched: list[Case]) -> Iterator[str]:
        """The kept results of the first cases, as JSON text. A case taken in vain is put in `unmatched`."""
        with suppress(OSError), self._path.open("rb") as file:
            if file.readline() != HEADER:
                return
            for line, case in zip(file, cases, strict=False):
                result = line.partition(b",")[2][:-2].decode(errors="replace")
                if line != self._line(self.count, case, result):
                    unmatched.append(case)
                    return
                self.count += 1
                self._sound_bytes = file.tell()
                yield result

    def add(self, cases: Sequence[Case], results: Sequence[str]) -> None:
        """Hand the results to the operating system at once, so that they outlive a killed process."""
        pairs = enumerate(zip(cases, results, strict=False), start=self.count)
        lines = b"".join(self._line(position, case, result) for position, (case, result) in pairs)
        self.count += len(results)
        if not self.writable:
            return
        try:
            self._write(lines)
        except OSError as error:
            self.writable = False
            self._warn(
                f"cannot keep finished cases in {self._path.parent} ({error.strerror}). The run goes on, "
                "but could not be resumed from here. PANELFIX_CACHE_DIR names another folder."
            )

    def remove(self) -> None:
        with suppress(OSError):
            self._path.unlink()

    def _line(self, position: int, case: object, result: str) -> bytes:
        sealed = f"{self._name} {position} {case!r} {result}".encode()
        return f'["{hashlib.blake2b(sealed, digest_size=8).hexdigest()}",{result}]\n'.encode()

    def _write(self, lines: bytes) -> None:
        if not self._sound_bytes:
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            _remove_stale(self._path.parent)
            lines = HEADER + lines
        with self._path.open("ab") as file:
            file.truncate(self._sound_bytes)
            file.write(lines)
        self._sound_bytes += len(lines)


def _remove_stale(folder: Path) -> None:
    for path in folder.glob("[0-9a-f]" * 32 + ".jsonl"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > KEEP_DAYS * 86400:
                path.unlink()
