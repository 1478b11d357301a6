"""Every check of a facade panel by the Merkblatt's tables, for an array of layouts."""

from collections.abc import Mapping
from typing import TypeVar

import numpy as np

from checks.arrays import Mask, Real, largest
from checks.assessment import Assessment, Limit, merged
from checks.facade import actions, coverage, deformation, loads
from checks.facade.actions import Actions
from checks.facade.beam import Strip
from checks.facade.inputs import Facade, Layout
from checks.facade.resistance import bending_utilisation, interaction, tension_resistance_kn
from checks.facade.restraint import RESTRAINED_AXIS, RESTRAINED_POINTS, force_factor, restraint_factor
from checks.facade.reveal import FIXINGS_PER_ANGLE, assess_reveal

_Key = TypeVar("_Key")


def count_fixings(facade: Facade, *, columns: Real, rows: Real, angles: Real) -> Real:
    return facade.fixing.per_clip * columns * rows + FIXINGS_PER_ANGLE * angles


def strips(facade: Facade, layout: Layout) -> tuple[Strip, Strip]:
    """The fixing lines in x and in y."""
    panel = facade.panel
    return (
        Strip.across(length_mm=panel.width_mm, lines=layout.columns, edge_mm=layout.edge_x_mm),
        Strip.across(length_mm=panel.height_mm, lines=layout.rows, edge_mm=layout.edge_y_mm),
    )


# Layouts that are not covered may divide by zero. Their limits say so, and a NaN never passes.
@np.errstate(all="ignore")
def assess(facade: Facade, layout: Layout) -> Assessment:
    """The checks of [M] 11. Figures mean nothing where one of the limits is exceeded."""
    x, y = strips(facade, layout)
    four = np.equal(x.spans + y.spans, 2)
    limits = [
        *coverage.strip_limits(facade, "x", x, four=four),
        *coverage.strip_limits(facade, "y", y, four=four),
        *coverage.substructure_limits(facade, x, profiles=layout.profiles, four=four),
        *coverage.four_fixing_limits(facade, x=x, y=y, four=four),
    ]
    parts = [
        _geometry(facade, x, y, limits),
        _strength(facade, layout, x, y, four),
        _deformation(facade, x, y),
    ]
    if facade.reveal is not None and layout.angles is not None:
        parts.append(assess_reveal(facade, facade.reveal, layout.angles))
    return merged(parts)


def _geometry(facade: Facade, x: Strip, y: Strip, limits: list[Limit]) -> Assessment:
    load = loads.panel_load(facade)
    values = {"wind_design_kpa": load.design_kpa}
    workings = {"wind_characteristic_kpa": load.characteristic_kpa}
    workings["panel_weight_kn"] = loads.panel_weight_kn(facade)
    for axis, strip in (("x", x), ("y", y)):
        values[f"edge_{axis}_mm"] = np.round(1000 * strip.overhang_m, 9)
        values[f"spacing_{axis}_mm"] = np.round(1000 * strip.span_m, 9)
        workings[f"overhang_ratio_{axis}"] = strip.overhang_ratio
        if facade.guarded:
            workings |= {f"sagging_{axis}_m2": strip.sagging_m2, f"hogging_{axis}_m2": strip.hogging_m2}
    return Assessment({}, values, limits, workings)


def _strength(facade: Facade, layout: Layout, x: Strip, y: Strip, four: Mask) -> Assessment:
    """Bending of the panel, and tension and shear of its fixings."""
    mounting, grid = facade.fixing.mounting, np.logical_not(four)
    values: dict[str, Real] = {"restraint_factor": 1.0}
    if axis := RESTRAINED_AXIS.get(mounting):
        values["restraint_factor"] = restraint_factor(facade.panel, x if axis == "x" else y)
    restraints = {
        point: values["restraint_factor"] if point in RESTRAINED_POINTS[mounting] else 1.0
        for point in (1, 2, 3, 4)
    }
    has_point: dict[int, Mask] = {2: x.spans > 1, 3: y.spans > 1, 4: (x.spans > 1) & (y.spans > 1)}
    exists = {f"tension_{point}_kn": mask for point, mask in has_point.items()}
    exists |= {f"moment_support_{point}_nm_m": mask for point, mask in ({1: four} | has_point).items()}
    exists |= dict.fromkeys(
        ("moment_field_x_nm_m", "moment_field_y_nm_m", "equivalent_stiffness_mn_m2"), grid
    )

    load_kpa = loads.panel_load(facade).design_kpa
    found = None
    if np.count_nonzero(grid):
        found = actions.on_rigid_grid(facade, x=x, y=y, load_kpa=load_kpa, restraints=restraints)
        if (profile := facade.substructure.profile) is not None:
            stiffness = actions.equivalent_stiffness_mn_m2(facade, profile, layout.profiles)
            values["equivalent_stiffness_mn_m2"] = stiffness
            found = actions.on_elastic_profiles(
                found, stiffness_mn_m2=stiffness, row_spacing_m=y.span_m, guarded=facade.guarded
            )
            found.workings["profile_flexibility_mm_kn"] = actions.profile_flexibility_mm_kn(profile)
        for point, mask in has_point.items():
            found.moments_nm_m[f"support_{point}"] = found.moments_nm_m[f"support_{point}"] * mask
        exists |= dict.fromkeys(found.workings, grid)
        exists |= {f"rigid_support_{point}_nm_m": mask for point, mask in has_point.items()}
    if found is None or np.count_nonzero(four):
        on_four = actions.on_four_fixings(facade, x=x, y=y, load_kpa=load_kpa, restraint=restraints[1])
        exists |= dict.fromkeys(on_four.workings, four)
        found = on_four if found is None else _either(four, on_four, found)

    return merged(
        [
            _bending(facade, x, y, found.moments_nm_m, four),
            _fixings(facade, x, y, found.reactions_kn, restraints, has_point),
            Assessment({}, values, [], found.workings, exists),
        ]
    )


def _either(four: Mask, on_four: Actions, on_grid: Actions) -> Actions:
    def chosen(first: Mapping[_Key, Real], second: Mapping[_Key, Real]) -> dict[_Key, Real]:
        return {key: np.where(four, first.get(key, 0.0), second.get(key, 0.0)) for key in {**first, **second}}

    return Actions(
        chosen(on_four.reactions_kn, on_grid.reactions_kn),
        chosen(on_four.moments_nm_m, on_grid.moments_nm_m),
        on_four.workings | on_grid.workings,
    )


def _bending(facade: Facade, x: Strip, y: Strip, moments_nm_m: Mapping[str, Real], four: Mask) -> Assessment:
    """Choice: moments in x and y take their own direction's strength, and all others the lower."""
    panel = facade.panel
    moments = dict(sorted(moments_nm_m.items()))
    if facade.guarded:
        moments["statics_x"], moments["statics_y"] = loads.statics_moments_nm_m(facade, x=x, y=y)
    own = {"_x": panel.bending_design_x_mpa, "_y": panel.bending_design_y_mpa}
    by_strength: dict[float, list[Real]] = {}
    for name, moment in moments.items():
        by_strength.setdefault(own.get(name[-2:], panel.lower_bending_design_mpa), []).append(moment)
    bending = largest(
        *(bending_utilisation(panel, largest(*group), mpa) for mpa, group in by_strength.items())
    )
    if "field_x" in moments:
        on_grid = np.maximum(moments["field_x"], moments["field_y"])
        moments["field"] = np.where(four, moments["field"], on_grid) if "field" in moments else on_grid
    return Assessment(
        {"panel.bending": bending}, {f"moment_{name}_nm_m": m for name, m in moments.items()}, []
    )


def _fixings(
    facade: Facade,
    x: Strip,
    y: Strip,
    reactions_kn: Mapping[int, Real],
    restraints: Mapping[int, Real],
    has_point: Mapping[int, Mask],
) -> Assessment:
    """The pulls from torsion and a reveal come after all factors, and in full on each fixing of a clip."""
    fixing = facade.fixing
    corner_kn = loads.corner_shear_kn(facade, edge_x_mm=1000 * x.overhang_m)
    tensions = {
        point: force * force_factor(fixing, restraints[point]) for point, force in reactions_kn.items()
    }
    workings = {f"reaction_{point}_kn": force for point, force in reactions_kn.items()}
    workings |= {"corner_shear_kn": corner_kn, "torsion_pull_kn": loads.torsion_pull_kn(fixing, corner_kn)}
    tensions[1] = tensions[1] + workings["torsion_pull_kn"]

    with_shear = [1]
    if facade.reveal is not None:
        point, across, along = (2, y, x) if facade.reveal.head else (3, x, y)
        pull_kn = workings["reveal_pull_kn"] = loads.reveal_pull_kn(facade, across=across, along=along)
        tensions[1] = tensions[1] + pull_kn
        if point in tensions:
            tensions[point] = tensions[point] + pull_kn * has_point[point]
            with_shear.append(point)

    shear_kn = corner_kn / fixing.per_clip
    ratios = {point: force / tension_resistance_kn(fixing, point) for point, force in tensions.items()}
    shear_ratio = shear_kn / fixing.shear_design_kn
    checks = {
        "fixing.tension": largest(*ratios.values()),
        "fixing.shear": shear_ratio,
        "fixing.interaction": interaction(
            fixing, tension_ratio=largest(*(ratios[point] for point in with_shear)), shear_ratio=shear_ratio
        ),
    }
    values = {f"tension_{point}_kn": force for point, force in tensions.items()} | {"shear_kn": shear_kn}
    return Assessment(checks, values, [], workings)


def _deformation(facade: Facade, x: Strip, y: Strip) -> Assessment:
    """Deflection is a guard, unless the user states its limit."""
    panel, load_kpa = facade.panel, loads.panel_load(facade).characteristic_kpa
    unit_x, unit_y = deformation.unit_deflection_m4(x), deformation.unit_deflection_m4(y)
    checks, workings = {}, {"unit_deflection_x_m4": unit_x, "unit_deflection_y_m4": unit_y}
    values = {
        "deflection_mm": deformation.deflection_mm(
            panel, load_kpa=load_kpa, unit_x_m4=unit_x, unit_y_m4=unit_y
        )
    }
    if facade.guarded or panel.deflection_limit is not None:
        permitted_mm = deformation.permitted_deflection_mm(panel, np.maximum(x.span_m, y.span_m))
        workings["permitted_deflection_mm"] = permitted_mm
        checks["panel.deflection"] = values["deflection_mm"] / permitted_mm
    if facade.fixing.mounting == "standoff":
        unit_x, unit_y = deformation.unit_rotation_deg(x), deformation.unit_rotation_deg(y)
        workings |= {"unit_rotation_x_deg": unit_x, "unit_rotation_y_deg": unit_y}
        values["rotation_deg"] = deformation.rotation_deg(
            panel, load_kpa=load_kpa, unit_x_deg=unit_x, unit_y_deg=unit_y
        )
        checks["fixing.rotation"] = values["rotation_deg"] / facade.fixing.rotation_limit_deg
    return Assessment(checks, values, [], workings)
