"""Combinations of actions by EN 1990 6.4.3 with the German annex, as Knauf HB01.de (07/2022) gives them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from checks.tables import read_rows

PERMANENT = "permanent"
WIND = "wind"
IMPOSED_CATEGORIES = ("A", "B", "C", "D", "E", "H")
DURATIONS = (PERMANENT, "long", "medium", "short", WIND)
"""From the longest to the shortest. Wind lies between short and instantaneous."""

GAMMA_G = 1.35
GAMMA_Q = 1.5
GAMMA_G_STABILISING = 0.9


class Action(NamedTuple):
    duration: str
    psi_0: float
    psi_1: float
    psi_2: float


@cache
def actions() -> Mapping[str, Action]:
    """By name: "permanent", the imposed categories, "snow", "high_snow" and "wind"."""
    return {PERMANENT: Action(PERMANENT, 1, 1, 1)} | {
        row["name"]: Action(row["duration"], *(float(row[f"psi_{n}"]) for n in range(3)))
        for row in read_rows("wall/actions.csv")
    }


def snow_action(altitude_m: float) -> str:
    return "high_snow" if altitude_m > 1000 else "snow"


@dataclass(frozen=True)
class Combination:
    factors: Mapping[str, float]
    """By action: the permanent one, then the leading one, then the others."""

    @property
    def duration(self) -> str:
        """That of its shortest action, which sets k_mod (EN 1995-1-1 3.1.3(2))."""
        return max((actions()[name].duration for name in self.factors), key=DURATIONS.index)

    @property
    def wind_leads(self) -> bool:
        return self.factors.get(WIND) == GAMMA_Q

    def of(self, characteristic: Mapping[str, float]) -> float:
        """The design value of an effect, from its characteristic value under each action."""
        return sum(factor * characteristic.get(name, 0.0) for name, factor in self.factors.items())


def _each_leading(variable: Sequence[str]) -> Iterator[Combination]:
    for leading in variable:
        others = {name: GAMMA_Q * actions()[name].psi_0 for name in variable if name != leading}
        yield Combination({PERMANENT: GAMMA_G, leading: GAMMA_Q} | others)


def decisive_combinations(variable: Sequence[str]) -> Iterator[Combination]:
    """Those combinations of eq. (6.10) that can govern when no action relieves.

    One more action that lasts at least as long leaves k_mod as it is and only adds load. So each duration
    needs just the subset of all actions that last that long: at most 4·n + 1 cases, not n·2^(n−1) + 1.
    """
    yield Combination({PERMANENT: GAMMA_G})
    ranks = {name: DURATIONS.index(actions()[name].duration) for name in variable}
    for shortest in sorted(set(ranks.values())):
        yield from _each_leading([name for name, rank in ranks.items() if rank <= shortest])


def fire_combination(variable: Sequence[str]) -> Combination:
    """Eq. (6.11b) without A_d: every action with ψ_2, but wind, which leads, with ψ_1."""
    factors = {name: actions()[name].psi_1 if name == WIND else actions()[name].psi_2 for name in variable}
    return Combination({PERMANENT: 1.0} | factors)


def partition_allowance_kpa(*, partition_kn_m: float, imposed_kpa: float) -> float:
    """What light partitions add to an imposed load (DIN EN 1991-1-1/NA 6.3.1.2). Valid up to 5 kN/m of wall."""
    if not partition_kn_m or imposed_kpa >= 5:
        return 0.0
    return 0.8 if partition_kn_m <= 3 else 1.2
