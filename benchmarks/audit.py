"""How many winners of 200 random panels are overloaded in the plate model. Every other one has elastic profiles."""

from collections.abc import Iterator

from benchmarks.measuring import Row
from benchmarks.panels import random_panel
from checks.assessment import within
from optimiser import check, optimise

SEEDS = range(200)
RULES = {
    "the printed rules alone": {"rules": "printed"},
    "the guarded rules alone": {},
    'the default: guarded, `method = "auto"`': {"method": "auto"},
}
_STRENGTH = ("panel.bending", "fixing.tension", "fixing.interaction")


def measure() -> Iterator[Row]:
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
