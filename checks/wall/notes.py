"""What a reader must know about one wall, beyond its figures."""

from collections.abc import Iterator

from checks.loads.combinations import GAMMA_G_STABILISING, GAMMA_Q, PERMANENT
from checks.message import Message
from checks.wall.actions import racking_durations
from checks.wall.catalogue import Catalogue, Record
from checks.wall.inputs import BuildUp, Wall

FIRE_MINUTES = {1: 0, 2: 30, 3: 30, 4: 60, 5: 90}
"""The fire resistance that each building class requires."""
_FOR_DEFORMATION = ("k_def", "slip_exponent", "slip_divisor", "elastic_modulus_mpa", "shear_modulus_mpa")

_SHEATHING = Message("Relax: allow closer fasteners, stronger boards or a second side, or lengthen the wall.")
_FRAME = Message("Relax: allow wider or deeper studs or a stronger timber, or lengthen the wall.")
_STIFFER = Message("Relax: allow closer fasteners or a stiffer hold-down, or lengthen the wall.")
REMEDIES = {
    "sheathing": _SHEATHING,
    "end_stud": _FRAME,
    "inner_stud": _FRAME,
    "hold_down": Message("Relax: use a stronger hold-down, or lengthen the wall."),
    "deformation": _STIFFER,
}
"""By the first part of a check's name."""


def wall_notes(wall: Wall, build_up: BuildUp, catalogue: Catalogue) -> Iterator[Message]:
    """`build_up` holds one design."""
    yield from _geometry_notes(wall)
    yield from _load_notes(wall)
    for number, side in enumerate(build_up.sides, start=1):
        if side.sheathed and side.layers > side.board.most_layers:
            yield Message(
                "Only one layer of side {side} counts: a second one does for Diamant boards alone.",
                side=number,
            )
        if side.sheathed and side.board_name == "gypsum" and side.service_class == 2:
            yield Message("Service class 2 needs impregnated gypsum boards (GKBI or GKFI), never GKB or GKF.")
    if not wall.guarded:
        yield Message(
            "The printed rules follow the maker's tables, which are on the unsafe side for screws, for slender "
            "sheets and for lasting loads. Design with the guarded rules."
        )
    yield from _source_notes(wall, build_up, catalogue)
    if wall.hold_down.design_kn is None:
        yield Message(
            "The hold-down is unchecked: its force is given. State wall.hold_down_design_kn to check it."
        )
    if wall.loads.wind_across_kpa is None:
        yield Message(
            "Wind bending of the studs is not checked. For an outer wall, state loads.wind_across_kpa."
        )
    if minutes := FIRE_MINUTES.get(wall.building_class or 1):
        yield Message(
            "Building class {number} requires {minutes} minutes of fire resistance.",
            number=wall.building_class,
            minutes=minutes,
        )
    yield Message("Fire and earthquake are not verified.")
    yield Message(
        "The shear anchorage of the sill, lintels, and joints between prefabricated elements are not checked."
    )


def _geometry_notes(wall: Wall) -> Iterator[Message]:
    geometry = wall.geometry
    if not geometry.parts:
        yield Message(
            "The wall has no capacity: it has no undisturbed sheet as wide as a quarter of its height."
        )
    elif geometry.bracing_length_mm < geometry.length_mm - 1:
        yield Message(
            "Only {length:.0f} mm of the wall brace it. Sheets narrower than a quarter of the height, and those at "
            "an opening, count for nothing.",
            length=geometry.bracing_length_mm,
        )
    if len(geometry.parts) > 1:
        yield Message(
            "Each of the {count} undisturbed parts needs a hold-down at both ends.", count=len(geometry.parts)
        )
    if any(opening.round for opening in geometry.openings):
        yield Message(
            "A round opening needs a separate check, so its stretch of the wall counts for nothing here."
        )
    if geometry.horizontal_joint_mm:
        yield Message("The horizontal joint must be backed, and fixed like every other edge.")


def _load_notes(wall: Wall) -> Iterator[Message]:
    loads = wall.loads
    if loads.design_line_kn_m and loads.permanent_duration == PERMANENT:
        yield Message(
            "The design line load counts as permanent, and holds nothing down. "
            "State loads by action for a leaner design."
        )
    if GAMMA_Q * loads.uplift_kn_m > GAMMA_G_STABILISING * loads.stabilising_kn_m:
        yield Message(
            "The uplift exceeds the load that holds the wall down. Its inner studs need ties, which are not checked."
        )


def _source_notes(wall: Wall, build_up: BuildUp, catalogue: Catalogue) -> Iterator[Message]:
    """The fitted and the recalled values that this design rests on."""
    frame = build_up.frame
    records: dict[str, Record] = {}
    for name in (frame.timber_name, frame.sill_name, frame.head_name):
        records[str(name)] = catalogue.timbers.records[name,]
    for side in (side for side in build_up.sides if side.sheathed):
        board = catalogue.boards.records.get((side.board_name, side.thickness_mm), {})
        records[str(side.board_name)] = {
            **board,
            **catalogue.ageing.records[side.board_name, side.service_class],
        }
        records[str(side.fastener_name)] = catalogue.fasteners.records[side.fastener_name,]
        records["timber"] = catalogue.ageing.records[None, side.service_class]
    durations = racking_durations(wall)

    def marked(mark: str) -> tuple[str, ...]:
        return tuple(
            Message("{key} = {value:g}", key=f"{material}.{name}", value=found.value)
            for material, record in records.items()
            for name, found in record.items()
            if found.mark == mark
            and isinstance(found.value, float)
            and (wall.sways or name not in _FOR_DEFORMATION)
            and (not name.startswith("k_mod_") or name.removeprefix("k_mod_") in durations)
        )

    if fitted := marked("fitted"):
        yield Message("Values fitted to printed results: {values}.", values=fitted)
    recalled = marked("recalled") + ("wall.sway_ratio = 70",) * (wall.sways and wall.sway_ratio == 70)
    recalled += ("N/N_c + σ_m/f_m ≤ 1",) * (wall.loads.wind_across_kpa is not None)
    if recalled:
        yield Message(
            "Values recalled from a standard or product sheet, to confirm before use: {values}.",
            values=recalled,
        )
