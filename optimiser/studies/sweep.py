"""`sweep`: the best design for each case of a scenario's `[sweep]`, whatever its kind."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

from optimiser.errors import InputError
from optimiser.scenario.base import FORMAT
from optimiser.scenario.load import Draft, Source
from optimiser.studies.optimise import check, optimise
from optimiser.studies.runner import Runner
from optimiser.studies.sweep_cases import Case, Cases, as_cell, case_text

if TYPE_CHECKING:
    import pandas as pd

ALWAYS = ("status", "verdict", "fixings", "utilisation", "governing")
"""The columns that follow the case in every table."""
WHERE_THEY_EXIST = ("profiles", "cost", "plate_utilisation", "method_used", "proven")


def sweep(
    scenario: Source, *, objective: str | None = None, jobs: int | None = None, scheduler: str | None = None
) -> "pd.DataFrame":
    """Optimise each case of `[sweep]`, and give one row for each, the last key changing fastest.

    Only a row whose `status` is "pass" holds a design to build. Raises `InputError`.

    Args:
        objective: as for `optimise`.
        jobs: the number of local processes. By default a short run uses none, and a long run every core.
        scheduler: the address of a Dask scheduler to work on instead.
    """
    import pandas as pd

    cases = sweep_cases(scenario)
    with Runner(jobs=jobs, scheduler=scheduler) as runner:
        table = pd.DataFrame(map(row_of, records(cases, runner, objective)))
    return table.reindex(columns=in_order(table.columns, cases))


def sweep_cases(scenario: Source) -> Cases:
    cases = Cases.read(scenario)
    if not cases.axes:
        raise InputError(
            f"{cases.common.source}: there is nothing to sweep. Add a [sweep] table with dotted keys, such as "
            '"panel.width_mm" = [600, 900]; `panelfix example sweep` shows one'
        )
    return cases


def records(cases: Cases, runner: Runner, objective: str | None = None) -> Iterator[dict[str, Any]]:
    """What `--json` prints for each case."""
    identity = ["sweep", repr(cases.common), objective]
    return runner.map(partial(_solve, cases.common, objective), cases, total=len(cases), identity=identity)


def _solve(common: Draft, objective: str | None, case: Case) -> dict[str, Any]:
    record = {"format": FORMAT, "case": case, "status": "invalid", "best": None, "nearest_miss": None}
    try:
        scenario = common.with_values(case)
    except InputError as error:
        return record | {"notes": [str(error).removeprefix(f"{common.source}: ")]}
    try:
        result = optimise(scenario, objective=objective, front=False)
    except InputError as error:
        raise InputError(f"{error} (in the case {case_text(case)})") from None
    record |= {"status": result.status, "proven": result.proven, "notes": result.notes}
    if result.best is not None:
        return record | {"best": result.best.to_dict()}
    if result.nearest_miss is not None:
        return record | {"nearest_miss": result.nearest_miss.to_dict()}
    with suppress(InputError):  # Only a case that states one design can be checked.
        if (only := check(scenario)).status == "not_covered":
            record["not_covered"] = only.to_dict()
    return record


def row_of(record: Mapping[str, Any]) -> dict[str, Any]:
    """A record as single cells, of its best design or else of the one that came nearest."""
    row = {"status": record["status"], "proven": record.get("proven"), "notes": " ".join(record["notes"])}
    if shown := record["best"] or record["nearest_miss"] or record.get("not_covered"):
        figures = {
            name: value for name, value in shown["values"].items() if not isinstance(value, list | dict)
        }
        row = {key: as_cell(value) for key, value in shown["design"].items()} | figures | row
        row |= {name: shown.get(name) for name in ("fixings", "utilisation", "governing", "profiles", "cost")}
        row |= {"verdict": shown["status"], "method_used": shown["method"]}
        row["plate_utilisation"] = shown.get("plate", {}).get("utilisation")
    for key, value in record["case"].items():
        # Where the case is itself a list or a range of a design value, the one chosen has its own column.
        if key in row and isinstance(value, list | dict) and row[key] != as_cell(value):
            row[f"{key}.chosen"] = row[key]
        row[key] = as_cell(value)
    return {name: cell for name, cell in row.items() if cell is not None}


def in_order(names: Collection[str], cases: Cases) -> list[str]:
    """The columns of a table whose rows have these cells: case, verdict, design, values and notes."""
    head = [*cases.axes, *ALWAYS, *(name for name in WHERE_THEY_EXIST if name in names)]
    design = [name for name in names if "." in name]
    return [*dict.fromkeys([*head, *design, *sorted(set(names) - {"notes"})]), "notes"]
