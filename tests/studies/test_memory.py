"""The command collects garbage rarely, so a finished case must free its arrays at once."""

import json
import subprocess
import sys

import pytest

from benchmarks.panels import shipped

COUNT_GARBAGE = """
import gc, json, sys
from optimiser import optimise

tables = json.load(sys.stdin)
optimise(tables, front=False)  # Imports leave some.
gc.collect()
gc.disable()
optimise(tables, front=False)
print(gc.collect())
"""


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
    """In a fresh interpreter, since the count would include what other tests have left."""
    tables = json.dumps(shipped(name) | change)
    assert int(subprocess.check_output([sys.executable, "-c", COUNT_GARBAGE], input=tables, text=True)) == 0
