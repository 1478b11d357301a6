"""`python -m benchmarks [NAME ...]` prints the table of `docs/benchmarks.md`."""

import importlib
import os
import sys

NAMES = ("peers", "scale", "commands", "engines", "plate", "audit", "walls")


def main(names: list[str]) -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    print("| work | against | target | measured | met |\n|---|---|---|---|---|")
    for name in names or NAMES:
        for row in importlib.import_module(f"benchmarks.{name}").measure():
            met = "" if row.met is None else "yes" if row.met else "**no**"
            print(f"| {row.work} | {row.against} | {row.target} | {row.measured} | {met} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
