"""How σ_z of loads on the long edges falls over the depth, and the strip that it buckles."""

from functools import lru_cache

import numpy as np
from threadpoolctl import threadpool_limits

from platetrace.numerics.ritz.bases import Array
from platetrace.numerics.ritz.model import Model
from platetrace.numerics.ritz.patch_stress import patch_stresses
from platetrace.numerics.ritz.resolution import resolution

_LEVEL, _POINTS, _WAVES = 2, 400, 24
_CLEAR = 1e-3


def _sigma_z(model: Model, x: Array, y: Array) -> Array:
    bases = resolution(model, _LEVEL).of_stresses
    assert bases
    # At a load's very end the field's two parts both jump, and need not be read on the same side.
    for patch in model.patches:
        for side in (-1, 1):
            end = patch.centre + side * patch.length / 2
            x = np.where(abs(x - end) < _CLEAR, end - side * _CLEAR, x)
    # On a busy machine, more threads cost many times over.
    with threadpool_limits(1):
        return patch_stresses(model, *bases, x, y)[1]


@lru_cache(maxsize=32)
def greatest(model: Model, strips: tuple[tuple[float, float], ...]) -> list[float]:
    """In each strip, from and to a depth, anywhere along the panel."""
    under = [each.centre + each.length * np.linspace(-0.45, 0.45, 19) for each in model.patches]
    x = np.concatenate([np.linspace(0, model.aspect, 41)[1:-1], *under])
    y = np.concatenate([np.linspace(*each, 9) for each in strips])
    peaks = _sigma_z(model, x, np.clip(y, 0, 1)).max(axis=0).reshape(len(strips), -1).max(axis=1)
    return [round(float(each), 4) for each in np.clip(peaks, 0, None)]


@lru_cache(maxsize=32)
def column_factor(model: Model) -> float:
    """Of the strip under a load's middle, hinged at both long edges and free at its sides."""
    # This module is imported at each start, which scipy.linalg would make a fifth longer.
    from scipy.linalg import eigh

    y, waves = (np.arange(_POINTS) + 0.5) / _POINTS, np.pi * np.arange(1, _WAVES + 1)
    slopes = np.cos(np.outer(y, waves)) * waves
    inverse = max(
        eigh(np.pi**2 * (slopes.T * stress) @ slopes / _POINTS, np.diag(waves**4 / 2))[0][-1]
        for stress in _sigma_z(model, np.array([each.centre for each in model.patches]), y)
    )
    return float(f"{1 / inverse:.4g}")
