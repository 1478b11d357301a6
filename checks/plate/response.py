"""What a panel does under a unit wind load: the worst of all its load cases and support conditions.

Everything here is per unit of pressure and for a bending stiffness D of 1. On rigid supports and without
thermal bowing, one response therefore serves every load, thickness and modulus.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from checks.arrays import Array
from checks.plate.mesh import Mesh, Side, mesh
from checks.plate.profiles import Profiles, flexibilities
from checks.plate.solver import Plate

REVERSED = -1e-6
"""A fixing pushes where it should pull when its share of the load is below this."""


class Actions(NamedTuple):
    """What acts beside the wind, in either sense, divided by the wind pressure."""

    edge_moment_m2: float = 0.0
    bowing_m2: float = 0.0
    """D times the curvature of a free plate."""


@dataclass(frozen=True)
class Model:
    x: Side
    y: Side
    poisson: float
    design: Actions = Actions()  # noqa: RUF009
    service: Actions = Actions()  # noqa: RUF009
    reveal_edges: tuple[str, ...] = ()
    """The edges on which the edge moment acts, one at a time."""
    profiles: Profiles | None = None
    lose_one: bool = False
    """Whether the strength must also suffice with each of four fixings lost in turn."""
    halvings: int = 0
    """How often every element is halved, to show convergence."""


class Response(NamedTuple):
    """The worst values. Arrays hold one for each fixing, by row from the bottom and column from the left."""

    reactions_m2: Array
    """Of the intact panel under the wind alone, with the brackets where the largest reaction is highest."""
    forces_m2: Array
    support_moments_m2: Array
    """The principal hogging moment of the mean over each fixing's patch."""
    line_moment_x_m2: float
    """The mean hogging moment across the whole panel on a column of fixings."""
    line_moment_y_m2: float
    field_moment_m2: float
    deflection_m4: float
    slope_m3: float


class State(NamedTuple):
    """One support condition under the basic loads, along the first axis: wind, edge moments, bowing."""

    intact: bool
    bending: Array
    """The part of the deflection that causes moments."""
    reactions: Array


def principal(m_x: Array, m_y: Array, m_xy: Array) -> tuple[Array, Array]:
    """The principal sagging and hogging moments, each positive in its own sense."""
    mean = (m_x + m_y) / 2
    radius = np.sqrt((m_x - mean) ** 2 + m_xy**2)
    return radius + mean, radius - mean


class Analysis:
    """The solved model. It holds the factorised matrices, so keep the `Response` and let this go."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.x, self.y = mesh(model.x, model.halvings), mesh(model.y, model.halvings)
        self.plate = Plate(self.x, self.y, model.poisson)
        self.bows = model.design.bowing_m2 != 0

    @cached_property
    def free_shapes(self) -> Array:
        """For each basic load, the deflection that comes without moments: (x² + y²)/2 for bowing."""
        shapes = np.zeros((1 + len(self.model.reveal_edges) + self.bows, self.y.size, self.x.size))
        if self.bows:
            shapes[-1, ::2] += _parabola(self.x)
            shapes[-1, :, ::2] += _parabola(self.y)[:, None]
        return shapes

    def states(self) -> Iterator[State]:
        """The panel on rigid supports or on each position of the brackets, then with each fixing lost."""
        model, plate = self.model, self.plate
        loads = np.zeros(self.free_shapes.shape)
        loads[0] = plate.uniform_load()
        for case, edge in enumerate(model.reveal_edges, start=1):
            loads[case] = plate.edge_moment(edge)
        held = -self.free_shapes[:, self.y.fixings[:, None], self.x.fixings]
        rigid = State(True, *plate.solve(loads, held, symmetric=not model.reveal_edges))
        reactions = rigid.reactions.reshape(len(loads), -1).T

        def settled(settlements: Array) -> tuple[Array, Array]:
            return plate.solve(loads, held + settlements.T.reshape(held.shape))

        if model.profiles is None:
            yield rigid
        else:
            for column in flexibilities(model.profiles, model.y):
                beams = np.kron(column, np.eye(len(self.x.lines)))
                coupled = np.eye(len(beams)) + plate.fixing_stiffness @ beams
                yield State(True, *settled(beams @ np.linalg.solve(coupled, reactions)))
        if model.lose_one:  # Three fixings are statically determinate, so the profiles play no part.
            for lost, only in enumerate(np.eye(len(reactions))):
                freed = reactions[lost] / plate.fixing_stiffness[lost, lost]
                yield State(False, *settled(np.outer(only, freed)))

    def combinations(self, actions: Actions) -> Array:
        """The factors of the basic loads, one row for each combination of senses."""
        edges = np.eye(len(self.model.reveal_edges)) * actions.edge_moment_m2
        moments = [*edges, *-edges] or [()]
        bowings = [(actions.bowing_m2,), (-actions.bowing_m2,)] if self.bows else [()]
        return np.array([[1.0, *moment, *bowing] for moment in moments for bowing in bowings])

    def response(self) -> Response:
        design, service = self.combinations(self.model.design), self.combinations(self.model.service)
        states = list(self.states())
        intact = [state for state in states if state.intact]
        reactions = np.array([combine(design, state.reactions) for state in states])
        patches, fields, deflections, slopes = [], [], [], []
        # A fixing whose force is reversed causes the same peak in the sagging sense.
        is_reversed = reactions < REVERSED * self.model.x.length_m * self.model.y.length_m
        for state, state_reversed in zip(states, is_reversed, strict=True):
            bending = combine(design, state.bending)
            sagging, hogging = principal(*self.plate.moments(bending, self.x.patch_means, self.y.patch_means))
            patches.append(np.maximum(hogging, sagging * state_reversed))
            fields += [self._field_moment(bending), sagging.max()]
        for state in intact:
            shape = combine(service, state.bending + self.free_shapes)
            deflections.append(np.abs(self.deflections(shape, *self._distinct_samples)).max())
            slopes.append(self._slope(shape))
        return Response(
            reactions_m2=max((state.reactions[0] for state in intact), key=np.max).copy(),
            forces_m2=np.abs(reactions).max(axis=(0, 1)),
            support_moments_m2=np.max(patches, axis=(0, 1)),
            line_moment_x_m2=self._line_moment(self.x, reactions.sum(axis=-2), design, "left"),
            line_moment_y_m2=self._line_moment(self.y, reactions.sum(axis=-1), design, "bottom"),
            field_moment_m2=float(np.max(fields)),
            deflection_m4=float(np.max(deflections)),
            slope_m3=float(np.max(slopes)),
        )

    @cached_property
    def _distinct_samples(self) -> tuple[slice, slice]:
        """The samples along x and y without those that only mirror others."""
        model, edges = self.model, set(self.model.reveal_edges)
        mirrors_x = model.x.symmetric and edges <= {"bottom"}
        mirrors_y = model.y.symmetric and "bottom" not in edges and model.profiles is None
        return (
            slice(len(self.x.samples) // 2 + 1 if mirrors_x else None),
            slice(len(self.y.samples) // 2 + 1 if mirrors_y else None),
        )

    def deflections(self, shape: Array, in_x: slice, in_y: slice) -> Array:
        return self.y.sample_rows[0, in_y] @ shape @ self.x.sample_rows[0, in_x].T

    def sampled_moments(self, bending: Array, in_x: slice, in_y: slice) -> tuple[Array, Array]:
        """The principal sagging and hogging moments at the samples."""
        rows_x, rows_y = self.x.sample_rows[:, in_x], self.y.sample_rows[:, in_y]
        return principal(*self.plate.moments(bending, rows_x, rows_y))

    def _field_moment(self, bending: Array) -> float:
        """The largest principal sagging moment. Beside a fixing, the mean over its patch stands in."""
        in_x, in_y = self._distinct_samples
        sagging, _ = self.sampled_moments(bending, in_x, in_y)
        return sagging.max(initial=0, where=~np.outer(self.y.near_line[in_y], self.x.near_line[in_x]))

    def _line_moment(self, along: Mesh, line_reactions: Array, factors: Array, first_edge: str) -> float:
        """The largest mean hogging moment on a fixing line, by statics of the panel to one side of it."""
        breadth = self.model.x.length_m * self.model.y.length_m / along.side.length_m
        levers = np.subtract.outer(along.lines, along.lines).clip(min=0)
        hogging = along.lines**2 / 2 - line_reactions @ levers.T / breadth
        if first_edge in self.model.reveal_edges:
            hogging -= factors[:, 1 + self.model.reveal_edges.index(first_edge), None]
        return float(hogging.max())

    def _slope(self, shape: Array) -> float:
        rows, columns = self.y.fixings[:, None], self.x.fixings
        return np.abs([shape[:, rows, columns + 1], shape[:, rows + 1, columns]]).max()


def _parabola(along: Mesh) -> Array:
    """The deflections and slopes of a unit curvature about the middle of the side."""
    from_middle = along.nodes - along.side.length_m / 2
    return np.column_stack([from_middle**2 / 2, from_middle]).ravel()


def combine(factors: Array, basic: Array) -> Array:
    return (factors @ basic.reshape(len(basic), -1)).reshape(-1, *basic.shape[1:])


@lru_cache(maxsize=4096)
def respond(model: Model) -> Response:
    """Solve the model, or recall it: searches, sweeps and lists meet the same layout again and again."""
    return Analysis(model).response()
