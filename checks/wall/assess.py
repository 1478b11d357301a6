"""Every check of a timber-frame shear wall, for an array of build-ups."""

import math
from collections.abc import Mapping

import numpy as np

from checks.arrays import Real, largest, least
from checks.assessment import Assessment, merged
from checks.loads.combinations import GAMMA_Q, WIND, Combination, fire_combination
from checks.wall import actions, deformation, frame, quantities, sheathing
from checks.wall.actions import Forces
from checks.wall.detailing import wall_limits
from checks.wall.inputs import BuildUp, Wall
from checks.wall.joint import Joint
from checks.wall.materials import GAMMA_M
from checks.wall.sheathing import Flows


# A material that is not covered has NaN for its properties. Its limits say so, and a NaN never passes.
@np.errstate(all="ignore")
def assess(wall: Wall, build_up: BuildUp) -> Assessment:
    """Each check is the worst over all combinations. The capacities are those under wind."""
    calculation = _Calculation(wall, build_up)
    parts = [calculation.strength(), calculation.anchorage()]
    if wall.sways and actions.lever_ratio(wall):
        parts.append(calculation.displacement())
    return merged([*parts, Assessment({}, {}, list(wall_limits(wall, build_up)))])


def _ratio(action: Real, resistance: Real) -> Real:
    """Where nothing resists, the check fails even without a load."""
    return np.where(np.equal(resistance, 0), math.inf, np.divide(action, resistance))


def _named(prefix: str, figures: Mapping[str, Real]) -> dict[str, Real]:
    return {f"{prefix}.{name}": value for name, value in figures.items()}


class _Calculation:
    def __init__(self, wall: Wall, build_up: BuildUp) -> None:
        self.wall, self.build_up = wall, build_up
        self.joints = [Joint.of(side, build_up.frame, guarded=wall.guarded) for side in build_up.sides]
        self.weaker_factor = sheathing.weaker_side_factor(self.joints)
        self.own_weight_kn_m = quantities.own_weight_kn_m(wall.geometry, build_up)
        self.added_kn_m = self.own_weight_kn_m if wall.guarded and wall.loads.add_own_weight else 0.0
        self.studs = {
            name: frame.stud_figures(build_up, inner=name == "inner", guarded=wall.guarded)
            for name in ("end", "inner")
        }
        self.combinations = actions.combinations_of(wall.loads)
        self.forces = [
            actions.forces(wall, build_up.frame, each, self.added_kn_m) for each in self.combinations
        ]
        self.with_wind = next(
            forces for each, forces in zip(self.combinations, self.forces, strict=True) if each.wind_leads
        )
        """The forces with the wind leading."""
        durations = actions.racking_durations(wall)
        self.capacities = {duration: self._sheathing(duration) for duration in sorted(durations)}

    def _sheathing(self, duration: str) -> dict[str, Real]:
        """The sheathing's capacities in kN, and each side's figures."""
        wall, build_up, sides = self.wall, self.build_up, []
        figures: dict[str, Real] = {}
        for number, joint in enumerate(self.joints, start=1):
            found = sheathing.side_figures(wall, build_up, joint, duration)
            figures |= _named(f"side.{number}", found)
            sides.append(Flows(*(found[name] for name in Flows._fields)))
        together = Flows(
            *(sheathing.both_sides(flows, build_up, self.weaker_factor) for flows in zip(*sides, strict=True))
        )
        flows = together._asdict() | {
            "racking": sheathing.racking_flow(sides, together, wall, build_up, self.weaker_factor)
        }
        length_m = wall.geometry.bracing_length_mm / 1000
        return figures | {name: flow * length_m if length_m else 0.0 for name, flow in flows.items()}

    def _case(self, combination: Combination, forces: Forces) -> tuple[dict[str, Real], dict[str, Real]]:
        """The checks under one combination, and its figures."""
        wall, duration = self.wall, actions.duration_of(combination, self.wall.loads)
        checks = {}
        if duration in self.capacities:
            for name in (*Flows._fields, *["racking"] * wall.guarded):
                checks[f"sheathing.{name}"] = _ratio(forces.racking_kn, self.capacities[duration][name])
        k_mod = self.build_up.timber_k_mod(duration)
        figures = forces._asdict() | {"k_mod": k_mod}
        widths_m = {
            "end": actions.end_width_m(wall, self.build_up.frame),
            "inner": self.build_up.frame.stud_spacing_mm / 1000,
        }
        for name, force_kn in (("end", forces.end_kn), ("inner", forces.inner_kn)):
            stud = self.studs[name]
            checks[f"{name}_stud.bearing"] = force_kn / (k_mod / GAMMA_M * stud["bearing_kn"])
            share = force_kn / stud["buckling_kn"]
            if wall.loads.wind_across_kpa is not None:
                load_kn_m = combination.factors.get(WIND, 0.0) * wall.loads.wind_across_kpa * widths_m[name]
                figures[f"{name}_moment_knm"] = (
                    load_kn_m * (self.build_up.frame.stud_length_mm / 1000) ** 2 / 8
                )
                share = share + figures[f"{name}_moment_knm"] / stud["bending_knm"]
            checks[f"{name}_stud.buckling"] = share / (k_mod / GAMMA_M)
        return checks, figures

    def strength(self) -> Assessment:
        wall, geometry = self.wall, self.wall.geometry
        workings: dict[str, Real] = {
            "bracing_length_mm": geometry.bracing_length_mm,
            "slenderness_factor": sheathing.slenderness_factor(wall),
            "joint_factor": sheathing.joint_factor(wall),
            "weaker_side_factor": self.weaker_factor,
            "lever_ratio": actions.lever_ratio(wall),
            "end_width_m": actions.end_width_m(wall, self.build_up.frame),
            "added_weight_kn_m": self.added_kn_m,
            "stud_weight_kn": actions.stud_weight_kn(wall, self.build_up.frame),
        }
        by_check: dict[str, list[Real]] = {}
        for number, case in enumerate(zip(self.combinations, self.forces, strict=True), start=1):
            checks, figures = self._case(*case)
            workings |= _named(f"case.{number}", checks | figures)
            for name, value in checks.items():
                by_check.setdefault(name, []).append(value)
        for name, figures in (*self.capacities.items(), *self.studs.items()):
            workings |= _named(name, figures)
        for number, joint in enumerate(self.joints, start=1):
            tension = {"tension_mpa": sheathing.tension_mpa(joint.side.board, geometry)}
            workings |= _named(f"side.{number}", joint.workings() | tension)

        values = {f"capacity_{name}_kn": self.capacities[WIND][name] for name in Flows._fields}
        values["capacity_frame_kn"] = self._frame_capacity_kn()
        values["capacity_kn"] = least(self.capacities[WIND]["racking"], values["capacity_frame_kn"])
        values |= {"wind_kn": wall.loads.wind_kn, "racking_design_kn": self.with_wind.racking_kn}
        values["end_stud_wind_kn"] = self.with_wind.racking_kn * actions.lever_ratio(wall) / GAMMA_Q
        values |= {
            "end_stud_kn": largest(*(forces.end_kn for forces in self.forces)),
            "own_weight_kn_m": self.own_weight_kn_m,
        }
        in_order = sorted(by_check, key=lambda name: not name.startswith("sheathing"))
        return Assessment(
            {name: largest(*by_check[name]) for name in in_order}, values | self._fire(), [], workings
        )

    def _frame_capacity_kn(self) -> Real:
        """The racking force at which an end stud reaches its resistance, beside its vertical load."""
        end, lever = self.studs["end"], actions.lever_ratio(self.wall)
        resistance_kn = (
            self.build_up.timber_k_mod(WIND) / GAMMA_M * np.minimum(end["bearing_kn"], end["buckling_kn"])
        )
        return np.maximum(resistance_kn - self.with_wind.end_vertical_kn, 0) / lever if lever else 0.0

    def _fire(self) -> dict[str, Real]:
        """The actions in a fire, which this method cannot verify. A design line load is taken in full."""
        loads = self.wall.loads
        factors = fire_combination(list(self.combinations[-1].factors)[1:])
        line_kn_m = factors.of(loads.line_kn_m) + loads.design_line_kn_m + self.added_kn_m
        return {"fire_racking_kn": factors.factors[WIND] * loads.wind_kn, "fire_line_load_kn_m": line_kn_m}

    def anchorage(self) -> Assessment:
        """The hold-down, and the end stud in tension. A wall that does not brace has no force to give."""
        wall, lever = self.wall, actions.lever_ratio(self.wall)
        if not lever:
            return Assessment({}, {}, [])
        force_kn = np.maximum(
            self.with_wind.racking_kn * lever + actions.standing_lift_kn(wall, self.build_up.frame), 0
        )
        tension_kn = self.build_up.timber_k_mod(WIND) / GAMMA_M * frame.tension_kn(self.build_up.frame)
        checks = {"end_stud.tension": _ratio(force_kn, tension_kn)}
        if wall.hold_down.design_kn is not None:
            checks["hold_down.tension"] = force_kn / wall.hold_down.design_kn
        return Assessment(checks, {"hold_down_kn": force_kn}, [], {"end.tension_design_kn": tension_kn})

    def displacement(self) -> Assessment:
        found = deformation.deformation_figures(self.wall, self.build_up, self.joints, self.added_kn_m)
        lever_mm = self.wall.geometry.lever_height_mm
        return Assessment(
            {
                f"deformation.{name}": found[name] * limit / lever_mm
                for name, limit in deformation.LIMITS.items()
            },
            {f"displacement_{name}_mm": found[name] for name in deformation.LIMITS},
            [],
            _named("deformation", found),
        )
