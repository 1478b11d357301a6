"""A row of a panel list as a scenario: each filled cell overrides the common one."""

from typing import Any

from optimiser.errors import InputError
from optimiser.scenario.facade import FacadeScenario
from optimiser.scenario.lists.reader import Panel
from optimiser.scenario.load import Draft


def panel_scenario(common: Draft, panel: Panel) -> FacadeScenario:
    """A row's suction also sets its pressure, unless the row or the scenario states one."""
    wind = common.data.get("wind")
    has_site = isinstance(wind, dict) and "site" in wind
    values: dict[str, Any] = {"panel.width_mm": panel.width_mm, "panel.height_mm": panel.height_mm}
    if panel.thickness_mm is not None:
        values["panel.thickness_mm"] = panel.thickness_mm
    if panel.suction_kpa is not None:
        values |= {"wind.site": None, "wind.suction_kpa": panel.suction_kpa}
    elif panel.area is not None and not has_site:
        raise InputError(
            f'{common.source}: the wind area "{panel.area}" needs a [wind.site] table; '
            "add one, or give the row a suction, or rename the column"
        )
    elif panel.area is not None:
        values["wind.site.area"] = panel.area
    if panel.pressure_kpa is not None:
        if has_site and panel.suction_kpa is None:
            suction_kpa = _facade(common, values).wind.inputs().suction_kpa
            values |= {"wind.site": None, "wind.suction_kpa": suction_kpa}
        values["wind.pressure_kpa"] = panel.pressure_kpa
    return _facade(common, values)


def _facade(common: Draft, values: dict[str, Any]) -> FacadeScenario:
    scenario = common.with_values(values)
    assert isinstance(scenario, FacadeScenario)
    return scenario
