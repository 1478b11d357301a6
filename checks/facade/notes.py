"""What a reader must know about one design, beyond its figures."""

from collections.abc import Iterator

from checks.facade import loads
from checks.facade.inputs import Angles, Facade, Layout
from checks.facade.tables import materials
from checks.message import Message

CLOSE_HOLES_MM = 50.0

_NOT_CHECKED = Message("Profiles, rails, brackets and wall anchors are not checked by this method.")
_RIGID_PROFILES = Message(
    "The profiles are assumed rigid. State substructure.span_mm and inertia_mm4 to allow for their bending."
)

_THICKER = Message("Relax: use a thicker or stronger panel, or allow more fixings and other edge distances.")
_STRONGER = Message("Relax: use a stronger fixing or a smaller panel, or allow more fixings.")
REMEDIES = {
    "panel.bending": _THICKER,
    "panel.deflection": _THICKER,
    "fixing.rotation": _THICKER,
    "fixing.tension": _STRONGER,
    "fixing.interaction": _STRONGER,
    "fixing.shear": Message(
        "Relax: only two fixings ever carry the weight, so use a stronger fixing or a lighter panel."
    ),
    "reveal.fixing": Message("Relax: allow other numbers and sizes of angles, or use a narrower reveal."),
    "reveal.bending": Message("Relax: allow more angles or longer legs, or use a narrower reveal."),
    "reveal.angle": Message("Relax: allow thicker, wider or more angles."),
}
"""By check: what a user can change when no design meets it."""


def guard_note(*, guarded: bool, other: object) -> Message:
    """For a design on which the two rules disagree. `other` is its utilisation under the other rules."""
    if guarded:
        return Message(
            "A guard changes the verdict: the printed rules would pass this design, at {other}.", other=other
        )
    return Message(
        "A guard changes the verdict: the guarded rules would fail this design, at {other}.", other=other
    )


def general_notes(facade: Facade, layout: Layout) -> Iterator[Message]:
    """The notes of every method. `layout` holds one design."""
    panel = facade.panel
    if facade.substructure.profile is None:
        yield _RIGID_PROFILES
    if layout.profiles < layout.columns:
        yield Message("The rails are assumed rigid, since there are fewer profiles than columns.")
    if facade.fixing.mounting == "flush_clip" and not facade.fixing.torsion_ratio and not panel.soffit:
        yield Message(
            "No rail torsion is allowed for. "
            "State fixing.torsion_arm_mm and torsion_lever_mm if the rail can twist."
        )
    usual = materials().get(panel.material)
    if usual and not usual.usual_modulus_low_mpa <= panel.elastic_modulus_mpa <= usual.usual_modulus_high_mpa:
        yield Message(
            "The modulus of {modulus:g} MPa is outside the usual range for this material, "
            "{low:g} to {high:g} MPa.",
            modulus=panel.elastic_modulus_mpa,
            low=usual.usual_modulus_low_mpa,
            high=usual.usual_modulus_high_mpa,
        )
    if facade.reveal is not None and layout.angles is not None:
        if facade.reveal.width_mm > 300:
            yield Message("The reveal is wider than 0.3 m. Consider fixing it to the substructure as well.")
        edge_mm = layout.edge_y_mm if facade.reveal.head else layout.edge_x_mm
        if (
            not facade.reveal.offset
            and (gap_mm := abs(float(edge_mm - layout.angles.b1_mm))) < CLOSE_HOLES_MM
        ):
            yield Message(
                "The angles' holes lie only {gap:.0f} mm from the panel's outer fixings. The method does not check "
                "how close two fixings may be: see the approval, and raise the edge distance if need be.",
                gap=gap_mm,
            )
        yield from _angle_notes(layout.angles, float(loads.reveal_length_mm(facade, facade.reveal)))
    movements = {
        f"{name}_{axis}": loads.thermal_movement_mm(
            length_mm=length_mm, expansion_mm_m_k=panel.expansion_mm_m_k, change_k=change_k
        )
        for axis, length_mm in (("x", panel.width_mm), ("y", panel.height_mm))
        for name, change_k in (("longer", loads.JOINT_WARMING_K), ("shorter", loads.JOINT_COOLING_K))
    }
    yield Message(
        "Thermal movement for the joints (+70 K, -30 K): width +{longer_x:.2f} / -{shorter_x:.2f} mm, "
        "height +{longer_y:.2f} / -{shorter_y:.2f} mm.",
        **movements,
    )
    yield _NOT_CHECKED


def _angle_notes(angles: Angles, length_mm: float) -> Iterator[Message]:
    if not (5 <= angles.thickness_mm <= 8 and 40 <= angles.width_mm <= 60 and 35 <= angles.b1_mm <= 55):
        yield Message(
            "The angle is outside the published examples (thickness 5-8, width 40-60, b1 35-55 mm), "
            "so its stiffness is extrapolated."
        )
    if length_mm - 2 * angles.end_distance_mm < (angles.count - 1) * angles.width_mm:
        yield Message("The angles are closer together than they are wide, so they cannot be built as drawn.")


def elastic_table_notes(*, stiffness_mn_m2: float, row_spacing_mm: float) -> Iterator[Message]:
    if stiffness_mn_m2 < 1 or (stiffness_mn_m2 < 10 and row_spacing_mm < 500):
        yield Message(
            "With C_E = {stiffness:.2f} MN/m² and rows {spacing:.0f} mm apart, the tables for elastic "
            "profiles can be far too low. Such a layout needs the plate model.",
            stiffness=stiffness_mn_m2,
            spacing=row_spacing_mm,
        )
