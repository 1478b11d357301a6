"""The problem's own guesses, ranked like any other designs. It suits problems that are costly to evaluate."""

from optimiser.search.archive import Archive
from optimiser.search.problem import stack
from optimiser.search.settings import Settings


def run(archive: Archive, settings: Settings) -> None:
    if guesses := archive.problem.guesses(settings):
        archive.evaluate(stack(guesses))
