from tests.scenarios import changed

SIDE = {
    "board": "diamant_x",
    "thickness_mm": 15,
    "layers": 1,
    "service_class": 1,
    "fastener": "staple_1.53",
    "spacing_mm": 50,
    "penetration_mm": 30,
}
OSB = {
    "board": "osb",
    "thickness_mm": 20,
    "service_class": 1,
    "fastener": "nail_2.7",
    "spacing_mm": 100,
    "penetration_mm": 40,
}
WALL = {
    "kind": "wall",
    "wall": {"length_mm": 2500, "height_mm": 2600, "sheet_width_mm": 1250},
    "frame": {"timber": "C24", "stud_width_mm": 60, "stud_depth_mm": 120, "stud_spacing_mm": 625},
    "side": [SIDE],
    "loads": {"wind_kn": 8.0, "line_load_design_kn_m": 10},
}


def wall(**changes):
    return changed(WALL, **changes)
