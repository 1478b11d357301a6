"""`check` and `optimise` as whole commands, each run in turn with the yardstick."""

import tempfile
from collections.abc import Iterator

from benchmarks.measuring import Row, panelfix, python, saved
from benchmarks.panels import shipped

REPEATS = 15
DESIGN = {"columns": 2, "rows": 4, "edge_x_mm": 245, "edge_y_mm": 100}


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for method in ("tables", "auto"):
            for command, most, layout in (("check", 3.5, {"layout": DESIGN}), ("optimise", 4, {})):
                path = saved(folder, "panel.toml", shipped("porcelain") | {"method": method} | layout)
                pairs = [(panelfix(command, path), python("-c", "import numpy")) for _ in range(REPEATS)]
                ours, numpy = (min(runs).seconds for runs in zip(*pairs, strict=True))
                targeted = method == "tables"
                yield Row(
                    f'`{command}` as a whole command, `method = "{method}"`',
                    '`python -c "import numpy"`',
                    f"at most {most} times" if targeted else "",
                    f"{ours / numpy:.1f} times ({ours:.2f} s)",
                    ours / numpy <= most if targeted else None,
                )
