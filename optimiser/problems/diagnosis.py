"""Why a search found nothing, and what to relax."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from checks.assessment import Limit, within
from checks.message import Message
from optimiser.problems.base import DesignProblem, allowed_range
from optimiser.results import CheckResult, Utilisation
from optimiser.search.problem import Points

SAMPLE_SIZE = 4096
"""Shares are taken from the whole of a space up to this size, and from an even sample of a larger one."""


def diagnosis(problem: DesignProblem[Any], nearest_miss: CheckResult | None) -> Iterator[Message]:
    if nearest_miss is None:
        yield Message("No design passes, since none that was tried lies within the limits.")
    elif nearest_miss.passed:
        yield Message(
            "No design stays within search.max_utilisation = {most:g}. The nearest miss passes every check.",
            most=problem.max_utilisation,
        )
    elif nearest_miss.utilisation is not None and within(nearest_miss.utilisation):
        yield Message("No design passes. The nearest miss passes by the tables, but not in the plate model.")
    else:
        yield Message(
            "No design passes. The nearest miss fails {check} with a utilisation of {utilisation}.",
            check=nearest_miss.governing,
            utilisation=Utilisation(nearest_miss.utilisation),
        )
    if nearest_miss is not None and (remedy := problem.remedy(nearest_miss.governing or "")):
        yield remedy
    yield from _shutting_out(problem)


def _shutting_out(problem: DesignProblem[Any]) -> Iterator[Message]:
    """The limits that some candidates exceed, the most frequent first."""
    design = problem.design(_sample(problem))
    limits = [*problem.limits(design), *problem.search_limits(problem.counts(design))]
    shares = [float(np.mean(np.greater(limit.excess(), 0))) for limit in limits]
    for share, limit in sorted(zip(shares, limits, strict=True), key=lambda pair: -pair[0]):
        if not share:
            break
        shut_out = Message(
            "About {percent:.0f} % of the candidates are shut out because {reason}.",
            percent=max(100 * share, 1),
            reason=_reason(limit),
        )
        yield Message("{first} {second}", first=shut_out, second=limit.advice) if limit.advice else shut_out


def _reason(limit: Limit) -> Message:
    if limit.is_rule:
        return limit.subject
    if any(bound is not None and np.ndim(bound) for bound in (limit.low, limit.high)):
        return Message("{subject} is beyond its limit", subject=limit.subject)
    low, high = (None if bound is None else float(bound) for bound in (limit.low, limit.high))
    return Message("{subject} must be {allowed}", subject=limit.subject, allowed=allowed_range(low, high))


def _sample(problem: DesignProblem[Any]) -> Points:
    lengths = [len(variable.values) for variable in problem.variables]
    if problem.size <= SAMPLE_SIZE:
        return tuple(axis.ravel() for axis in np.indices(lengths))
    # Multiples of irrational steps fill the space evenly, and spare the import of random numbers.
    steps = np.sqrt(np.arange(len(lengths)) ** 2 + 2 + np.pi) % 1
    counter = np.arange(SAMPLE_SIZE)
    return tuple(
        (counter * step % 1 * length).astype(np.intp) for step, length in zip(steps, lengths, strict=True)
    )
