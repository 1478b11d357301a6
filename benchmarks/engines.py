"""How often each sampling engine reaches the optimum that the exact one proves."""

from collections.abc import Iterator

from benchmarks.measuring import Row
from benchmarks.panels import random_panel
from optimiser import optimise

SEEDS = range(1000, 1100)
"""Not the panels on which the engines were tuned."""


def measure() -> Iterator[Row]:
    panels = [random_panel(seed, elastic=seed % 3 == 0) for seed in SEEDS]
    proven = [optimise(panel).best for panel in panels]
    for engine in ("scipy", "optuna"):
        found = [optimise(panel, engine=engine) for panel in panels]
        reached = sum(
            best is None
            or (
                one.best is not None
                and one.best.fixings == best.fixings
                and (one.best.utilisation or 0) <= 1.01 * (best.utilisation or 0)
            )
            for one, best in zip(found, proven, strict=True)
        )
        share = 100 * max(one.evaluations / one.size for one in found)
        yield Row(
            f"the `{engine}` engine on {len(panels)} random panels",
            "the proven optimum",
            "fewest fixings and within 1 % on 98",
            f"{reached}, trying at most {share:.1f} % of the layouts; {proven.count(None)} have no passing design",
            reached >= 98,
        )
