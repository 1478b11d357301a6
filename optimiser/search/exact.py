"""Enumeration in blocks of bounded memory. It skips only what provably cannot win, so its front is proven."""

from optimiser.search.archive import Archive
from optimiser.search.settings import Settings


def run(archive: Archive, settings: Settings) -> None:
    effort = int(archive.problem.exact_effort())
    for block in archive.problem.blocks():
        if archive.could_gain(block.floor):
            archive.evaluate(block.points)
            settings.report(min(archive.evaluations, effort), effort)
