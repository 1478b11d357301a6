"""The finite elements against closed forms, a converged series and scikit-fem."""

import dataclasses

import numpy as np
import pytest
import skfem
from scipy import sparse

from benchmarks.plate_reference import ReferencePlate
from checks.plate import hermite
from checks.plate.mesh import FIRST_ELEMENT_M, Mesh, Side
from checks.plate.profiles import BRACKET_SHIFTS, Profiles, beam_flexibility
from checks.plate.response import Actions, Analysis, Model, respond
from tests.plate.layouts import equal, random_side

EVERY = slice(None)
UNEQUAL_X = Side(0.5, (0.04, 0.2, 0.43))
UNEQUAL_Y = Side(0.3, (0.03, 0.24))


def test_line_matrices_are_those_of_scikit_fem():
    nodes = np.array([0, 0.3, 0.4, 1.1, 1.5])
    basis = skfem.Basis(skfem.MeshLine(nodes), skfem.ElementLineHermite())

    def derivative(field, order):
        return (field, field.grad[0], field.hess[0, 0])[order]

    for ours, (a, b) in zip(hermite.matrices(nodes), hermite.PAIRS, strict=True):
        form = skfem.BilinearForm(lambda u, v, _, a=a, b=b: derivative(v, a) * derivative(u, b))
        assert ours == pytest.approx(form.assemble(basis).toarray(), rel=1e-7, abs=1e-7)


@pytest.mark.parametrize(
    ("poisson", "deflections", "moments"),
    [(0.3, (0.02551, 0.01775), (0.1117, 0.1504)), (0.2, (0.02595, 0.01727), (0.1098, 0.1536))],
)
@pytest.mark.parametrize("side_m", [0.3, 1.0, 3.0])
def test_square_on_its_corners(poisson, deflections, moments, side_m):
    """Centre and mid-edge values of a converged Ritz series, printed to four digits."""
    side = Side(side_m, (0, side_m))
    analysis = Analysis(Model(side, side, poisson))
    (state,) = analysis.states()
    middle = len(analysis.x.samples) // 2
    places = (0, [middle, 0], middle)
    sagging, _ = analysis.sampled_moments(state.bending, EVERY, EVERY)
    assert analysis.deflections(state.bending, EVERY, EVERY)[places] / side_m**4 == pytest.approx(
        deflections, rel=0.002
    )
    assert sagging[places] / side_m**2 == pytest.approx(moments, rel=0.002)
    response = analysis.response()
    assert response.field_moment_m2 / side_m**2 == pytest.approx(moments[1], rel=0.002)
    assert response.deflection_m4 / side_m**4 == pytest.approx(deflections[0], rel=0.002)


@pytest.mark.parametrize(
    ("x", "y"),
    [
        (UNEQUAL_X, UNEQUAL_Y),
        (equal(spans=1, span_m=0.2, overhang_m=0.03), equal(spans=2, span_m=0.15, overhang_m=0.05)),
    ],
)
def test_reactions_and_deflections_match_the_plain_element(x, y):
    """The plain element inverts a Vandermonde matrix in global coordinates, which costs it some digits."""
    analysis = Analysis(Model(x, y, 0.25))
    (state,) = analysis.states()
    reference = ReferencePlate(analysis.x, analysis.y, 0.25)
    deflections, reactions = reference.solve()
    at_nodes = [[reference.unknown_at(a, b) for a in analysis.x.nodes] for b in analysis.y.nodes]
    assert state.reactions[0] == pytest.approx(reactions, rel=1e-5)
    assert state.bending[0, ::2, ::2] == pytest.approx(deflections[at_nodes], rel=1e-4, abs=1e-11)


def test_a_lost_fixing_matches_a_plate_built_without_it():
    analysis = Analysis(Model(Side(0.4, (0.03, 0.33)), UNEQUAL_Y, 0.2, lose_one=True))
    reference = ReferencePlate(analysis.x, analysis.y, 0.2)
    for lost, state in enumerate(list(analysis.states())[1:]):
        deflections, reactions = reference.solve(np.delete(reference.fixings, lost))
        assert state.reactions[0] == pytest.approx(reactions, abs=1e-6)
        assert state.bending[0, 0, 0] == pytest.approx(deflections[reference.unknown_at(0, 0)], rel=1e-4)


def test_two_diagonal_fixings_carry_everything_when_one_is_lost():
    x, y = equal(spans=1, span_m=0.7, overhang_m=0.1), equal(spans=1, span_m=1.1, overhang_m=0.2)
    response = respond(Model(x, y, 0.2, lose_one=True))
    assert response.forces_m2 == pytest.approx(np.full((2, 2), 0.9 * 1.5 / 2))
    assert response.reactions_m2 == pytest.approx(np.full((2, 2), 0.9 * 1.5 / 4))


def test_a_narrow_strip_is_a_continuous_beam():
    """Two spans: 3/8, 10/8, 3/8, moments of 9/128 and 1/8, and a deflection of 1/185."""
    response = respond(Model(Side(4, (0, 2, 4)), Side(0.06, (0.015, 0.045)), poisson=0))
    assert response.reactions_m2.sum(axis=0) / (2 * 0.06) == pytest.approx([3 / 8, 10 / 8, 3 / 8], rel=1e-3)
    assert response.field_moment_m2 / 2**2 == pytest.approx(9 / 128, rel=5e-3)
    assert response.line_moment_x_m2 / 2**2 == pytest.approx(1 / 8, rel=1e-3)
    assert response.deflection_m4 / 2**4 == pytest.approx(1 / 184.6, rel=5e-3)
    assert response.slope_m3 / 2**3 == pytest.approx(1 / 48, rel=5e-3)


@pytest.mark.parametrize("edge", ["left", "right", "bottom"])
def test_an_edge_moment_on_one_span_is_resisted_by_a_couple(edge):
    x, y = equal(spans=1, span_m=0.6, overhang_m=0.1), equal(spans=1, span_m=0.9, overhang_m=0.15)
    response = respond(Model(x, y, 0.2, design=Actions(edge_moment_m2=0.03), reveal_edges=(edge,)))
    couple = 0.03 * 0.8 / 0.9 if edge == "bottom" else 0.03 * 1.2 / 0.6
    assert response.forces_m2 == pytest.approx(np.full((2, 2), 0.8 * 1.2 / 4 + couple / 2))
    assert response.line_moment_x_m2 == pytest.approx(0.1**2 / 2 + 0.03 * (edge != "bottom"))
    assert response.line_moment_y_m2 == pytest.approx(0.15**2 / 2 + 0.03 * (edge == "bottom"))


def test_bowing_is_free_on_four_fixings():
    x, y = equal(spans=1, span_m=0.6, overhang_m=0.1), equal(spans=1, span_m=0.9, overhang_m=0.1)
    bowing = Actions(bowing_m2=0.05)
    plain, bowed = respond(Model(x, y, 0.2)), respond(Model(x, y, 0.2, bowing, bowing))
    assert bowed.forces_m2 == pytest.approx(plain.forces_m2)
    assert bowed.field_moment_m2 == pytest.approx(plain.field_moment_m2)
    assert bowed.deflection_m4 - plain.deflection_m4 == pytest.approx(0.05 * (0.6**2 + 0.9**2) / 8)


def test_bowing_of_a_two_span_strip_is_restrained_by_the_middle_fixings():
    """A beam of two spans s: a force of 3·E·I·κ/s and a moment of 1.5·E·I·κ."""
    x, y = Side(4, (0, 2, 4)), Side(0.06, (0.015, 0.045))
    plain, bowed = respond(Model(x, y, 0)), respond(Model(x, y, 0, Actions(bowing_m2=0.1)))
    assert (bowed.forces_m2 - plain.forces_m2)[:, 1].sum() == pytest.approx(3 * 0.06 * 0.1 / 2, rel=1e-3)
    assert bowed.line_moment_x_m2 - plain.line_moment_x_m2 == pytest.approx(1.5 * 0.1, rel=1e-3)


def test_beam_flexibility_against_closed_forms():
    assert beam_flexibility(np.array([1.0]), np.array([0.0, 2]))[0, 0] == pytest.approx(2**3 / 48)
    two_spans = beam_flexibility(np.array([0.5, 1.5, 1.0]), np.array([0.0, 1, 2]))
    assert two_spans[0] == pytest.approx([23 / 1536, -9 / 1536, 0], abs=1e-12)


def test_elastic_profiles_match_one_system_of_plate_and_beams():
    """The plain element joined to scikit-fem's beam elements, with nothing condensed."""
    x, y = Side(0.3, (0.03, 0.27)), Side(0.46, (0.03, 0.23, 0.43))
    profiles = Profiles(span_m=0.34, stiffness_ratio_m=0.4)
    analysis = Analysis(Model(x, y, 0.2, profiles=profiles))
    plate = ReferencePlate(analysis.x, analysis.y, 0.2)
    for shift, state in zip(BRACKET_SHIFTS, analysis.states(), strict=True):
        brackets = 0.03 + 0.34 * (np.arange(-1, np.ceil(0.4 / 0.34 + shift) + 2) - shift)
        nodes = np.union1d(brackets.round(9), y.lines_m)
        beam = skfem.Basis(skfem.MeshLine(nodes), skfem.ElementLineHermite())
        bending = skfem.BilinearForm(lambda u, v, _: 0.4 * u.hess[0, 0] * v.hess[0, 0]).assemble(beam)
        whole = sparse.block_diag([plate.stiffness, bending, bending], format="lil")
        held = []
        for column, fixings in enumerate(plate.fixings.T):
            first = plate.basis.N + column * beam.N
            held += list(first + 2 * np.searchsorted(nodes, brackets.round(9)))
            for pair in zip(fixings, first + 2 * np.searchsorted(nodes, y.lines_m), strict=True):
                whole[np.ix_(pair, pair)] += 1e9 * np.array([[1, -1], [-1, 1]])
        load = np.concatenate([plate.load, np.zeros(2 * beam.N)])
        moved = skfem.solve(*skfem.condense(whole.tocsr(), load, D=np.array(held)))[: plate.basis.N]
        reactions = (plate.load - plate.stiffness @ moved)[plate.fixings]
        assert state.reactions[0] == pytest.approx(reactions, rel=1e-4)


def test_mirror_symmetry_changes_nothing():
    """A line moved by a ten-thousandth of a millimetre makes the solver take the whole plate."""
    x, y = equal(spans=2, span_m=0.4, overhang_m=0.06), equal(spans=3, span_m=0.5, overhang_m=0.1)
    actions = Actions(0.02, 0.01)
    for model in (Model(x, y, 0.2), Model(x, y, 0.2, actions, actions, ("left",), Profiles(0.8, 2.0))):
        skewed = dataclasses.replace(
            model, x=Side(x.length_m + 1e-7, x.lines_m), y=Side(y.length_m + 1e-7, y.lines_m)
        )
        assert not skewed.x.symmetric
        for ours, whole in zip(respond(model), respond(skewed), strict=True):
            assert ours == pytest.approx(whole, rel=1e-4)


def test_swapping_the_axes_swaps_the_results():
    one, other = respond(Model(UNEQUAL_X, UNEQUAL_Y, 0.2)), respond(Model(UNEQUAL_Y, UNEQUAL_X, 0.2))
    assert one.support_moments_m2 == pytest.approx(other.support_moments_m2.T)
    assert one.line_moment_x_m2 == pytest.approx(other.line_moment_y_m2)
    assert one.field_moment_m2 == pytest.approx(other.field_moment_m2)


@pytest.mark.parametrize("seed", range(40))
def test_equilibrium_and_convergence(seed):
    rng = np.random.default_rng(seed)
    x, y = random_side(rng), random_side(rng)
    actions = Actions(rng.choice([0, 0.02]), rng.choice([0, 0.01]))
    model = Model(
        x,
        y,
        poisson=0.2,
        design=actions,
        service=actions,
        reveal_edges=("left",) if actions.edge_moment_m2 else (),
        profiles=Profiles(0.9, 2.0) if seed % 4 == 0 else None,
        lose_one=len(x.lines_m) * len(y.lines_m) == 4,
    )
    coarse, fine = respond(model), respond(dataclasses.replace(model, halvings=1))
    assert coarse.reactions_m2.sum() == pytest.approx(x.length_m * y.length_m, rel=1e-5)
    for name in coarse._fields:
        assert np.max(getattr(coarse, name)) == pytest.approx(np.max(getattr(fine, name)), rel=0.02), name


@pytest.mark.parametrize("seed", range(10))
def test_mesh_is_fine_at_the_fixings_and_its_size_is_known_beforehand(seed):
    side = random_side(np.random.default_rng(seed), most_spans=8)
    mesh = Mesh(side)
    at_lines = mesh.fixings // 2
    assert mesh.size == side.unknowns
    assert mesh.nodes[at_lines] == pytest.approx(side.lines_m)
    assert np.diff(mesh.nodes)[[at_lines - 1, at_lines]].max() <= FIRST_ELEMENT_M + 1e-12
