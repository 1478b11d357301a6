"""Results that between them take every path of the report."""

from functools import cache

from optimiser import check, optimise
from tests.scenarios import EXAMPLES, REVEAL, SPACE, panel, published, shipped
from tests.wall.walls import OSB, SIDE, wall

FOUR = {"layout__columns": 2, "layout__rows": 2}
PAIR = {
    "fixing__per_clip": 2,
    "fixing__clip_factor": 1.3,
    "fixing__torsion_arm_mm": 20,
    "fixing__torsion_lever_mm": 40,
}
SITE = {
    "site": {
        "zone": 3,
        "terrain": "coast",
        "height_m": 40,
        "width_m": 30,
        "depth_m": 12,
        "area": "B",
        "method": "profile",
    }
}
STUD = {"permanent_kn": 2, "imposed_kn": {"E": 3}, "snow_kn": 1, "wind_kn": 1}
LOADS = {
    "wind_kn": 5,
    "permanent_kn_m": 9,
    "imposed_kn_m": {"A": 2, "C": 1},
    "end_stud": STUD,
    "inner_stud": STUD,
}
LOADS |= {"wind_uplift_kn_m": 2, "overturning_kn": 3, "wind_across_kpa": 0.8}
SWAYING = {
    "wall__check_deformation": True,
    "wall__hold_down_stiffness_kn_mm": 10,
    "wall__hold_down_inset_mm": 100,
}

CHECKED = {
    f"{path.stem}, {rules}": published(path.stem, rules=rules, method="auto")
    for path in sorted(EXAMPLES.glob("*.toml"))
    for rules in ("printed", "guarded")
} | {
    "clip pair": panel(fixing__mounting="flush_clip", fixing__interaction_exponent=1.5, **PAIR),
    "head reveal": panel(reveal=REVEAL | {"position": "head", "angles": 2}, wind=SITE),
    "reveal on four": panel(reveal=REVEAL | {"offset": True}, **FOUR),
    "soffit": shipped("soffit"),
    "free lines": panel(method="plate", layout={"x_mm": [100, 900], "y_mm": [200, 800, 1500]}, reveal=REVEAL),
    "not covered": panel(layout__columns=2),
    "wall, printed": wall(rules="printed", side=[SIDE, SIDE | {"service_class": 2}]),
    "wall, two layers": wall(
        side=[SIDE | {"layers": 2, "crown_along_grain": True}, SIDE | {"board": "gypsum"}]
    ),
    "wall, screws": wall(
        side=[SIDE | {"fastener": "screw_xtn_3.9", "spacing_mm": 100, "predrilled": True}],
        wall__horizontal_joint_mm=2000,
    ),
    "wall, swaying": wall(side=[OSB, SIDE], loads=LOADS, wall__edge_fastener_factor=True, **SWAYING),
    "wall, no wind": wall(side=[SIDE], loads=LOADS | {"wind_kn": 0}, **SWAYING),
    "wall, no capacity": wall(wall__length_mm=500),
    "wall, not covered": wall(side__1__spacing_mm=200),
}
SEARCHED = {
    name: shipped(name)
    for name in ("reveal", "hpl", "fibre-cement", "plank", "wall-osb", "wall-gypsum", "house")
} | {
    "nothing passes": panel(layout=SPACE, wind__suction_kpa=20),
    "nothing covered": panel(layout=SPACE, limits__max_edge_mm=30),
}
NAMES = [*CHECKED, *SEARCHED]


@cache
def result(name):
    return check(CHECKED[name]) if name in CHECKED else optimise(SEARCHED[name])
