"""SciPy's banded Cholesky solver, without the rest of `scipy.linalg`.

Importing that package takes as long as a hundred solves, and every plain check would pay for it. Its compiled
LAPACK module loads alone in a tenth of the time. Should SciPy move it, the public route gives the same routines.
"""

import sys
from functools import cache
from importlib import import_module, machinery, util
from pathlib import Path
from types import ModuleType

import numpy as np

from checks.arrays import Array

COMPILED = "scipy.linalg._flapack"


@cache
def routines() -> ModuleType:
    folders = [str(Path(folder, "linalg")) for folder in import_module("scipy").__path__]
    spec = machinery.PathFinder.find_spec(COMPILED, folders)
    if COMPILED in sys.modules or spec is None or spec.loader is None:
        return import_module("scipy.linalg.lapack")
    module = util.module_from_spec(spec)
    spec.loader.exec_module(module)
    sys.modules.pop(COMPILED, None)  # A later import of the package must find nothing half done.
    return module


def factorise(band: Array) -> Array:
    """The Cholesky factor of a matrix given by its lower band, which is overwritten."""
    factor, failed_at = routines().dpbtrf(band, lower=1, overwrite_ab=1)
    if failed_at:
        raise np.linalg.LinAlgError(f"the plate's stiffness is not positive at unknown {failed_at}")
    return factor


def substitute(factor: Array, forces: Array) -> Array:
    """The solution for each column of forces, which are overwritten."""
    return routines().dpbtrs(factor, forces, lower=1, overwrite_b=1)[0]
