"""How to search, as opposed to what."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from optimiser.errors import InputError

ENGINES = ("auto", "exact", "scipy", "optuna")
MOST_TRIALS = 10**6
MOST_SEED = 2**32 - 1


@dataclass(frozen=True, kw_only=True)
class Settings:
    objective: str | None = None
    """The objective to move to the head of the scenario's list."""
    engine: str = "auto"
    seed: int = 0
    trials: int | None = None
    """The number of Optuna's trials."""
    study: Path | None = None
    """The file in which Optuna keeps its trials, to resume from."""
    front: bool = True
    """False finds the winner alone, which is quicker."""
    progress: Callable[[int, int], None] | None = field(default=None, compare=False, repr=False)
    """Called now and then with the work done and the whole."""

    def __post_init__(self) -> None:
        if self.engine not in ENGINES:
            raise InputError(f"engine = {self.engine!r}: must be one of {', '.join(ENGINES)}")
        if not (isinstance(self.seed, int) and 0 <= self.seed <= MOST_SEED):
            raise InputError(f"seed = {self.seed!r}: must be a whole number from 0 to {MOST_SEED}")
        if self.trials is not None and not (isinstance(self.trials, int) and 1 <= self.trials <= MOST_TRIALS):
            raise InputError(f"trials = {self.trials!r}: must be a whole number from 1 to {MOST_TRIALS:,}")
        if self.study is not None and self.engine not in ("auto", "optuna"):
            raise InputError(f"a study belongs to the optuna engine, not to {self.engine}")

    def report(self, done: int, total: int) -> None:
        if self.progress is not None:
            self.progress(done, total)
