"""The tables against the plate model: cell by cell, and by the winners of 200 panels, half on elastic profiles."""

from collections.abc import Iterator

import numpy as np

from benchmarks.measuring import Row
from benchmarks.panels import random_panel
from checks.assessment import within
from checks.plate.mesh import Side
from checks.plate.response import Model, respond
from checks.tables import read_rows
from optimiser import check, optimise

SEEDS = range(200)
RULES = {
    "the printed rules alone": {"rules": "printed"},
    "the guarded rules alone": {},
    'the default: guarded, `method = "auto"`': {"method": "auto"},
}
_STRENGTH = ("panel.bending", "fixing.tension", "fixing.interaction")


def measure() -> Iterator[Row]:
    yield from (_against_tables(name) for name in ("four_point", "three_point"))
    yield from _winners()


def _against_tables(name: str) -> Row:
    """The governing moment at f_M = 1.15, in every cell that the model covers, with a short side of 1 m."""
    ratios = []
    for cell in read_rows(f"facade/{name}.csv"):
        aspect, edge_x, edge_y = (float(cell[key]) for key in ("aspect", "edge_x_ratio", "edge_y_ratio"))
        if 0.2 <= aspect <= 5 and edge_x and edge_y:
            width, height = max(1, 1 / aspect), max(1, aspect)
            x, y = (
                Side(side, (edge * side, (1 - edge) * side))
                for side, edge in ((width, edge_x), (height, edge_y))
            )
            found = respond(Model(x, y, 0.2, lose_one=name == "three_point"))
            ours = max(1.15 * found.support_moments_m2.max(), found.field_moment_m2) / (width * height)
            ratios.append(max(1.15 * float(cell["alpha_support"]), abs(float(cell["alpha_field"]))) / ours)
    lowest, low, median, high = np.percentile(ratios, [0, 5, 50, 95])
    measured = f"median {median:.2f}, 5 to 95 % {low:.2f} to {high:.2f}, lowest {lowest:.2f}"
    return Row(f"{len(ratios)} printed cells of `{name}.csv`", "the plate model", "", measured)


def _winners() -> Iterator[Row]:
    for name, settings in RULES.items():
        found = (
            optimise(random_panel(seed, elastic=seed % 2 == 1) | settings, front=False).best for seed in SEEDS
        )
        winners = [best for best in found if best is not None]
        audits = (
            check(best.scenario.fixed(best.design, "plate").with_values({"rules": "guarded"}))
            for best in winners
        )
        used = [max(audit.checks[name] for name in _STRENGTH) for audit in audits if audit.checks]
        overloaded = sum(not within(utilisation) for utilisation in used)
        is_ours = "method" in settings
        yield Row(
            f"winners of {len(SEEDS)} panels by {name}",
            "the plate model",
            "none overloaded" if is_ours else "",
            f"{overloaded} of {len(used)} overloaded, the highest at {max(used):.3f}; "
            f"{len(winners) - len(used)} beyond the model; {sum(best.fixings for best in winners):,} fixings",
            not overloaded if is_ours else None,
        )
