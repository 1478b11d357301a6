"""The plate in scikit-fem's two-dimensional element: an independent check, and the yardstick of speed."""

from typing import Any

import numpy as np
from skfem import Basis, BilinearForm, ElementQuadBFS, LinearForm, MeshQuad, condense, solve
from skfem.helpers import dd, ddot, trace

from checks.arrays import Array
from checks.plate.mesh import Mesh


class ReferencePlate:
    """Unit stiffness and unit pressure, on the same nodes as our model."""

    def __init__(self, x: Mesh, y: Mesh, poisson: float) -> None:
        def bending(u: Any, v: Any, _: Any) -> Any:
            return (1 - poisson) * ddot(dd(u), dd(v)) + poisson * trace(dd(u)) * trace(dd(v))

        self.basis = Basis(MeshQuad.init_tensor(x.nodes, y.nodes), ElementQuadBFS())
        self.stiffness = BilinearForm(bending).assemble(self.basis)
        self.load = LinearForm(lambda v, _: v).assemble(self.basis)
        self.fixings = np.array([[self.unknown_at(column, row) for column in x.lines] for row in y.lines])

    def unknown_at(self, x_m: float, y_m: float) -> int:
        """The deflection of the nearest node."""
        x, y = self.basis.mesh.p
        return int(self.basis.nodal_dofs[0, np.hypot(x - x_m, y - y_m).argmin()])

    def solve(self, held: Array | None = None) -> tuple[Array, Array]:
        """All unknowns, and the reactions by row and column. `held` names the fixings that are left."""
        held = self.fixings.ravel() if held is None else held
        deflections = solve(*condense(self.stiffness, self.load, D=held))
        return deflections, (self.load - self.stiffness @ deflections)[self.fixings]
