"""The choice of patterns against trying every subset."""

import itertools
import math

import numpy as np
import pytest

from optimiser.studies import pattern_choice
from optimiser.studies.pattern_choice import PatternChoice


def outcome(fixings, pieces, subset):
    least = [min((row[pattern] for pattern in subset), default=math.inf) for row in fixings]
    unserved = sum(count for count, each in zip(pieces, least, strict=True) if each == math.inf)
    total = sum(count * each for count, each in zip(pieces, least, strict=True) if each < math.inf)
    return unserved, total, len(subset)


def brute_force(fixings, pieces, most):
    patterns = range(len(fixings[0]))
    subsets = (subset for size in range(most + 1) for subset in itertools.combinations(patterns, size))
    return min(outcome(fixings, pieces, subset) for subset in subsets)


@pytest.mark.parametrize("seed", range(60))
def test_the_choice_equals_brute_force(seed):
    random = np.random.default_rng(seed)
    shape = random.integers(1, 10, size=2)
    fixings = random.choice([4.0, 6, 8, 9, 12], shape)
    fixings[random.random(shape) < random.choice([0, 0.3, 0.7, 0.95])] = math.inf
    pieces = random.choice([1, 2, 7, 1000 if seed % 2 else 1_000_000], shape[0])
    for most in (1, 2, 3):
        choice = PatternChoice(fixings, pieces).best(most)
        found = outcome(fixings.tolist(), pieces.tolist(), choice.patterns)
        assert found == brute_force(fixings.tolist(), pieces.tolist(), most)
        assert (choice.unserved, choice.fixings, choice.proven) == (*found[:2], True)


def test_the_best_pair_need_not_hold_the_best_single_pattern():
    choice = PatternChoice(np.array([[4, 6, 9.0], [9, 6, 4]]), np.array([1, 1]))
    assert [choice.best(most).patterns for most in (1, 2, 3)] == [(1,), (0, 2), (0, 2)]


def test_of_equal_patterns_the_last_is_chosen():
    assert PatternChoice(np.array([[4, 4, 6.0]]), np.array([1])).best(2).patterns == (1,)


def test_a_solver_that_runs_out_of_time_gives_a_choice_and_says_so(monkeypatch):
    monkeypatch.setattr(pattern_choice, "TIME_LIMIT_S", 0.0)
    fixings = np.random.default_rng(1).choice([4.0, 6, 8, 12, math.inf], (60, 80))
    choice = PatternChoice(fixings, np.ones(60, dtype=int)).best(3)
    assert not choice.proven
    assert 1 <= len(choice.patterns) <= 3
