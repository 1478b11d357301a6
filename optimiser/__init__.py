"""panelfix's public Python API. `docs/api.md` describes it.

Each name is imported on first use, so that a command pays only for what it needs.
"""

import importlib
from typing import TYPE_CHECKING, Any

__version__ = "1.0.0"

if TYPE_CHECKING:
    from optimiser.errors import InputError as InputError
    from optimiser.output.dxf import write_dxf as write_dxf
    from optimiser.output.front import plot_front as plot_front
    from optimiser.output.report import write_report as write_report
    from optimiser.output.save import save as save
    from optimiser.output.schedule import plot_schedule as plot_schedule
    from optimiser.output.schedule import write_schedule as write_schedule
    from optimiser.results import CheckResult as CheckResult
    from optimiser.results import OptimiseResult as OptimiseResult
    from optimiser.scenario.base import Scenario as Scenario
    from optimiser.scenario.examples import example as example
    from optimiser.scenario.load import load as load
    from optimiser.studies.calibrate import calibrate as calibrate
    from optimiser.studies.formats import FormatsResult as FormatsResult
    from optimiser.studies.formats import formats as formats
    from optimiser.studies.optimise import check as check
    from optimiser.studies.optimise import optimise as optimise
    from optimiser.studies.schedule import ScheduleResult as ScheduleResult
    from optimiser.studies.schedule import schedule as schedule
    from optimiser.studies.sweep import sweep as sweep
    from optimiser.studies.wind import WindResult as WindResult
    from optimiser.studies.wind import wind as wind

_HOMES = {
    "write_report": "output.report",
    "write_dxf": "output.dxf",
    "FormatsResult": "studies.formats",
    "formats": "studies.formats",
    "ScheduleResult": "studies.schedule",
    "schedule": "studies.schedule",
    "sweep": "studies.sweep",
    "WindResult": "studies.wind",
    "wind": "studies.wind",
    "write_schedule": "output.schedule",
    "plot_schedule": "output.schedule",
    "CheckResult": "results",
    "InputError": "errors",
    "OptimiseResult": "results",
    "Scenario": "scenario.base",
    "calibrate": "studies.calibrate",
    "check": "studies.optimise",
    "example": "scenario.examples",
    "load": "scenario.load",
    "optimise": "studies.optimise",
    "plot_front": "output.front",
    "save": "output.save",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"optimiser.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
