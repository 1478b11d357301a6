"""The wind on a building, and its way to the walls. Each wall has a calculation of its own."""

from checks.loads.roof import roof_coefficients
from checks.loads.storey_wind import AXES, Axis, AxisWind, Envelope
from checks.message import Message as M
from optimiser.output.report.model import Bullets
from optimiser.output.report.terms import WALL_SOURCES
from optimiser.output.report.worksheet import Worksheet
from optimiser.scenario.building import BuildingScenario
from optimiser.studies.building import Bracing

SOURCES = WALL_SOURCES
GUARDS: dict[str, tuple[str, str]] = {}
_WIND = "EN 1991-1-4"


def write(s: Worksheet) -> None:
    scenario = s.result.scenario
    assert isinstance(scenario, BuildingScenario)
    bracing = Bracing(scenario)
    envelope = bracing.wind.envelope
    for axis in AXES:
        s.given(M("Length along {axis}", axis=axis),
                f"L_{axis}", envelope.plan_m[axis], "m", f"building.length_{axis}_m")
    s.given(M("Plinth"), "h_0", envelope.plinth_m, "m", "building.plinth_m")
    for level, storey in enumerate(scenario.storey, start=1):
        s.given(M("{name}: {note}", name=storey.name, note=M("Height")), f"h_{level}", storey.height_m, "m", "storey")
        s.given(M("{name}: {note}", name=storey.name, note=M("floor diaphragm")),
                "", storey.diaphragm, "", f"storey.{level}.diaphragm")
    s.given(M("Knee wall"), "h_k", envelope.knee_wall_m, "m", "roof.knee_wall_m")
    s.given(M("Roof pitch"), "α", envelope.pitch_deg, "°", "roof.pitch_deg")
    s.given(M("Ridge along"), "", envelope.ridge, "", "roof.ridge")
    s.given(M("Roof overhang"), "", envelope.overhang_m, "m", "roof.overhang_m")

    s.heading(M("Loads"))
    s.blocks.append(Bullets(bracing.wind.peak.notes))
    s.step(M("Rise of the roof"), f"h_r = tan(α) · L_{'y' if envelope.ridge == 'x' else 'x'} / 2", envelope.rise_m, "m")
    heights = " + ".join(f"h_{level}" for level in range(len(scenario.storey) + 1))
    s.step(M("Height"), f"H = {heights} + h_k + h_r", "height_m", "m")
    s.step(M("Peak velocity pressure"), "q_p", "peak_pressure_kpa", "kN/m²", "NA.B.3")
    for axis in AXES:
        _wind(s, envelope, axis, bracing.wind.along[axis])
        for level in reversed(range(len(scenario.storey))):
            _storey(s, bracing, axis, level)


def _wind(s: Worksheet, envelope: Envelope, axis: Axis, wind: AxisWind) -> None:
    s.heading(M("Wind along {axis}", axis=axis))
    s.step(M("Breadth across the wind"), "B", wind.breadth_m, "m")
    s.look_up(M("Windward wall"), f"c_D = H / L_{axis}", wind.windward_coefficient, "", "NA.1")
    s.look_up(M("Lee wall"), f"c_E = H / L_{axis}", wind.lee_coefficient, "", "NA.1")
    s.step(M("Wind on the walls"), "w = (c_D − c_E) · q_p", wind.pressure_kpa, "kN/m²", _WIND)
    if wind.roof is not None:
        worst = max(wind.roof.cases_kn, key=wind.roof.cases_kn.__getitem__).split("_")
        for area, bounds in roof_coefficients("eaves", envelope.pitch_deg).items():
            label = M("Roof area {area}", area=area)
            s.step(label, f"A_{area}", wind.roof.areas_m2[area], "m²", "7.2.5")
            s.look_up(label, f"c_{area} = α", getattr(bounds, worst[area in "IJ"]), "", "7.2.5")
        s.step(M("Force on the roof, the worst of four cases"),
               "W_r = q_p · tan(α) · (c_F · A_F + c_G · A_G + c_H · A_H − c_I · A_I − c_J · A_J)",
               wind.roof.kn, "kN", "7.2.5")
    for level, floor in enumerate(wind.floors, start=1):
        top = level == len(wind.floors)
        above = "h_k" + " + h_r / 2" * bool(wind.gable_area_m2) if top else f"h_{level + 1} / 2"
        strip = f"h_{level} / 2 + {above}"
        s.step(M("Force on floor {level}", level=level),
               f"W_{level} = w · B · ({strip})" + " + W_r" * bool(top and wind.roof),
               floor.force_kn, "kN", "[B]")


def _storey(s: Worksheet, bracing: Bracing, axis: Axis, level: int) -> None:
    s.heading(M("{storey}: walls along {axis}", storey=bracing.scenario.storey[level].name, axis=axis))
    for line in bracing.lines[level][axis]:
        s.step(M("Line at {offset:.2f} m: width of floor that it takes", offset=line.offset_m),
               "a", line.catchment_m, "m", "[B]")
        s.step(M("From the storey above"), "F_o", line.from_above_kn, "kN", M("lever rule"))
        s.step(M("Force on the line"), f"F = W_{level + 1} / B · a + F_o", line.force_kn, "kN", "[B]")
        for wall in line.walls:
            s.step(wall.name, f"W = F · {wall.length_m:g} / {line.length_m:g}",
                   s.result.parts[wall.name].values["wind_kn"], "kN", "[B]")
