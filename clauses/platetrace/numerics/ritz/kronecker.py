"""Matrices that are sums of products of an x matrix and a y matrix."""

from collections.abc import Callable
from itertools import count
from typing import Any, TypeAlias

import numpy as np

from platetrace.numerics.ritz.bases import Array
from platetrace.numerics.ritz.model import NoSolution

Terms: TypeAlias = list[tuple[Array, Array]]
# Multiplications for one eigenproblem. A limit of time would make results depend on the machine.
_MOST_WORK = 5e10


def dense(terms: Terms) -> Array:
    along, across = (np.array(each) for each in zip(*terms, strict=True))
    size = along.shape[1] * across.shape[1]
    return np.tensordot(along, across, (0, 0)).transpose(0, 2, 1, 3).reshape(size, size)


class Sparse:
    """The places at which any of the terms has an entry, and so the matrix's size in memory."""

    def __init__(self, terms: Terms) -> None:
        self._along, self._across = (np.array(each) for each in zip(*terms, strict=True))
        self._places = [np.nonzero(_has_entry(each)) for each in (self._along, self._across)]
        self.entries = len(self._places[0][0]) * len(self._places[1][0])

    def matrix(self) -> Any:
        from scipy import sparse

        (x_rows, x_columns), (y_rows, y_columns) = self._places
        values = self._along[:, x_rows, x_columns].T @ self._across[:, y_rows, y_columns]
        width = self._across.shape[1]
        rows, columns = (
            np.add.outer(x * width, y).ravel()
            for x, y in ((x_rows, y_rows), (x_columns, y_columns))
        )
        return sparse.csr_array(
            (values.ravel(), (rows, columns)), (self._along.shape[1] * width,) * 2
        )


def operator(terms: Terms) -> Callable[[Array], Array]:
    """Σ X·W·Yᵀ as two products, without the matrix."""
    from scipy import sparse

    along = np.concatenate([x for x, _ in terms], axis=1)
    across: Any = sparse.vstack([sparse.csr_array(y) for _, y in terms], "csr")

    products = count(1)
    most = _MOST_WORK / (along.size * across.shape[1] + across.nnz * len(along))

    def apply(vector: Array) -> Array:
        if next(products) > most:
            raise NoSolution("The eigenvalue iteration is stopped at its limit of work.")
        grid = vector.reshape(len(along), -1)
        each = (across @ grid.T).reshape(-1, grid.shape[1], len(grid))
        product: Array = along @ each.transpose(0, 2, 1).reshape(-1, grid.shape[1])
        return product.ravel()

    return apply


def factorised(matrix: Any) -> Any:
    """Without pivoting, so that the signs of U's diagonal are those of the eigenvalues."""
    from scipy.sparse import linalg

    return linalg.splu(matrix.tocsc(), "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})


def _has_entry(matrices: Array) -> Any:
    """Leaves out the rounding noise of integrals that are zero, such as those of unlike sines."""
    found = np.zeros(matrices.shape[1:], bool)
    for each in abs(matrices):
        found |= each > 1e-11 * np.sqrt(np.outer(each.max(axis=1), each.max(axis=0)))
    return found
