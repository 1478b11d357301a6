"""The command collects garbage rarely, so a finished case must free its arrays at once."""

import gc

import pytest

from benchmarks.panels import shipped
from optimiser import optimise


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("porcelain", {"method": "tables"}),
        ("porcelain", {"method": "plate"}),
        ("porcelain", {"wind": {"suction_kpa": 9}}),
        ("reveal", {}),
        ("wall-osb", {}),
    ],
)
def test_a_search_leaves_no_cycle_of_references(name, change):
    tables = shipped(name) | change
    optimise(tables, front=False)  # Imports leave some.
    gc.collect()
    gc.disable()
    try:
        optimise(tables, front=False)
        assert gc.collect() == 0
    finally:
        gc.enable()
