"""A hinged plate under a linear direct stress, by a double sine series."""

from math import ceil, pi

import numpy as np
from scipy.linalg import eigh


def buckling_factor(aspect, psi, terms=60):
    n = np.arange(1, terms + 1)
    y = (np.arange(4000) + 0.5) / 4000
    shapes = np.sin(pi * np.outer(n, y))
    work = 2 * (shapes * (1 - (1 - psi) * y)) @ shapes.T / len(y)

    def with_half_waves(m):
        bending = np.diag((m / aspect + n**2 * aspect / m) ** 2)
        return 1 / eigh(work, bending, eigvals_only=True)[-1]

    return float(min(map(with_half_waves, range(1, ceil(3 * aspect) + 2))))
