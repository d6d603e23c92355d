"""The plane stresses under patch loads, from a stress function Φ.

What the two edges do not balance goes into the ends as parabolic shear, so the panel bends as a
simply supported beam. Beam theory gives a Φ that meets every edge's load. A correction that leaves
the edges alone then makes the complementary energy least. Any such Φ is in equilibrium.
"""

import numpy as np

from platetrace.numerics.ritz import kronecker
from platetrace.numerics.ritz.bases import Array, Basis
from platetrace.numerics.ritz.model import Model


def patch_stresses(
    model: Model, along: Basis, across: Basis, x: Array, y: Array
) -> tuple[Array, Array, Array]:
    """σ_x, σ_z and τ, signed as the model's, with a row for each x and a column for each y.

    `along` and `across` are the correction's functions, clamped at their ends.
    """
    of_loads, of_depth = _moments(model, along.points), _shares(across.points)
    terms, residual = [], np.zeros((along.size, across.size))
    for order, weight in enumerate((1, 2, 1)):
        terms.append((weight * along.integral(order, order), across.integral(2 - order, 2 - order)))
        first = (along.sampled[order].T * along.weights) @ of_loads[order]
        second = (across.sampled[2 - order].T * across.weights) @ of_depth[2 - order]
        residual += weight * first @ second.T
    solver = kronecker.factorised(kronecker.Sparse(terms).matrix())
    correction = -solver.solve(residual.ravel()).reshape(residual.shape)

    of_loads, of_depth, at_x, at_y = _moments(model, x), _shares(y), along.at(x), across.at(y)
    sigma_x, tau, sigma_z = (
        of_loads[order] @ of_depth[2 - order].T + at_x[order] @ correction @ at_y[2 - order].T
        for order in range(3)
    )
    return sigma_x, sigma_z, tau


def _moments(model: Model, x: Array) -> Array:
    """Φ along the top and the bottom edge, and two derivatives: the last is the edge's load."""
    found = np.zeros((3, len(x), 2))
    for patch in model.patches:
        start, end = patch.centre - patch.length / 2, patch.centre + patch.length / 2
        covered, beyond = np.clip(x, start, end) - start, np.maximum(x - end, 0)
        reaction = patch.length * (1 - patch.centre / model.aspect)
        found[:, :, 0 if patch.is_on_top else 1] += patch.stress * np.array(
            [
                covered**2 / 2 + patch.length * beyond - reaction * x,
                covered - reaction,
                (start <= x) & (x <= end),
            ]
        )
    return found


def _shares(y: Array) -> Array:
    """How each edge's Φ fades over the depth, and two derivatives."""
    top = np.array([1 - 3 * y**2 + 2 * y**3, 6 * y**2 - 6 * y, 12 * y - 6])
    bottom = np.array([1 - top[0], -top[1], -top[2]])
    return np.stack([top, bottom], axis=-1)
