"""The greatest eigenvalue of a symmetric matrix with one block for each sine along the panel.

Stresses that are even about mid-length fill only these blocks. Shear and a slope of σ_z couple
the odd sines with the even ones, but none with its own kind.
"""

import math
from abc import ABC, abstractmethod
from functools import cached_property, lru_cache

import numpy as np
from scipy.linalg import blas, lapack

from platetrace.numerics.ritz.bases import Array

_MOST_STEPS, _STEPS_PER_TEST, _RESIDUAL = 160, 8, 3e-4


class Unsure(Exception):
    """The full solver must decide."""


class Blocks(ABC):
    """A vector has a row for each block."""

    def __init__(self, blocks: Array) -> None:
        self.blocks = blocks

    @abstractmethod
    def greatest(self, near: Array | None) -> tuple[float, Array]:
        """A Rayleigh quotient, so never too great, and its unit vector."""

    @abstractmethod
    def is_below(self, bound: float) -> bool:
        """Whether every eigenvalue is, which a Cholesky factorisation proves."""

    def is_greatest(self, found: float, within: float) -> bool:
        """Of what `greatest` has found."""
        return self.is_below((1 + within) * found)

    @abstractmethod
    def leading(self, count: int) -> "Blocks":
        """With only the first unknowns of each block."""

    @abstractmethod
    def condensed(self, count: int, shift: float) -> float:
        """The greatest eigenvalue of H_gg + H_gl·(shift − H_ll)⁻¹·H_lg, with l as the leading."""


class Uncoupled(Blocks):
    def greatest(self, near: Array | None) -> tuple[float, Array]:
        blocks, norms = self.blocks, self._norms
        best, vector, order = 0.0, np.zeros(blocks.shape[:2]), np.argsort(-norms).tolist()
        if near is not None:
            order.insert(0, order.pop(order.index(abs(near).argmax() // near.shape[1])))
        for place in order:
            if not self._is_block_below(place, best):
                value, own = _greatest(blocks[place])
                if value > best:
                    best, vector = value, np.zeros_like(vector)
                    vector[place] = own
        return best, vector

    def is_greatest(self, found: float, within: float) -> bool:
        """Every block was held against it."""
        return True

    def is_below(self, bound: float) -> bool:
        return all(self._is_block_below(place, bound) for place in range(len(self.blocks)))

    def leading(self, count: int) -> Blocks:
        return Uncoupled(self.blocks[:, :count, :count])

    def condensed(self, count: int, shift: float) -> float:
        half = _inverse_roots(self.blocks[:, :count, :count], shift)
        half = half @ self.blocks[:, :count, count:]
        whole = self.blocks[:, count:, count:] + half.transpose(0, 2, 1) @ half
        return float(np.linalg.eigvalsh(whole).max())

    @cached_property
    def _norms(self) -> Array:
        """(Σλ⁴)^¼ of each block, which none of its eigenvalues exceeds."""
        squares = self.blocks @ self.blocks
        norms: Array = np.einsum("mij,mij->m", squares, squares) ** 0.25
        return norms

    def _is_block_below(self, place: int, bound: float) -> bool:
        if self._norms[place] < bound:
            return True
        return not lapack.dpotrf(bound * _unit(self.blocks.shape[1]) - self.blocks[place])[1]


class Coupled(Blocks):
    """The odd sines' blocks come first. `coupling` is by odd sine, unknown, even sine, unknown."""

    def __init__(self, blocks: Array, coupling: Array) -> None:
        super().__init__(blocks)
        self._coupling, self._odd = coupling, len(coupling)
        self._flat = coupling.reshape(self._odd * blocks.shape[1], -1)

    def greatest(self, near: Array | None) -> tuple[float, Array]:
        """By Lanczos. It may miss the greatest, which only `is_below` can tell."""
        shape = self.blocks.shape[:2]
        start = _noise(math.prod(shape))
        start = start if near is None else near.ravel() + 1e-2 * start
        vectors = np.empty((_MOST_STEPS + 1, len(start)))
        vectors[0] = start / blas.dnrm2(start)
        diagonal, beside = np.empty(_MOST_STEPS), np.empty(_MOST_STEPS)
        for step in range(_MOST_STEPS):
            last, count = vectors[step], step + 1
            new = self._times(last)
            if step:
                new = blas.daxpy(vectors[step - 1], new, a=-beside[step - 1])
            diagonal[step] = along = blas.ddot(last, new)
            new = blas.daxpy(last, new, a=-along)
            beside[step] = length = blas.dnrm2(new)
            if not length > 0:
                break
            np.divide(new, length, out=vectors[count])
            if count % _STEPS_PER_TEST == 0:
                _, values, mixes, failed = lapack.dstemr(
                    diagonal[:count], beside[:count].copy(), 2, 0.0, 0.0, count, count
                )
                if not failed and length * abs(mixes[step, 0]) <= _RESIDUAL * values[0]:
                    vector = mixes[:, 0] @ vectors[:count]
                    vector /= blas.dnrm2(vector)
                    return float(vector @ self._times(vector)), vector.reshape(shape)
        raise Unsure

    def is_below(self, bound: float) -> bool:
        try:
            self._factorised(bound)
        except Unsure:
            return False
        return True

    def leading(self, count: int) -> "Coupled":
        return Coupled(self.blocks[:, :count, :count], self._coupling[:, :count, :, :count])

    def condensed(self, count: int, shift: float) -> float:
        roots, reach, rest = self.leading(count)._factorised(shift)
        forces = self._dense(slice(count), slice(count, None))
        split = self._odd * count
        odd = (roots @ forces[:split].reshape(self._odd, count, -1)).reshape(split, -1)
        even = blas.dtrsm(1.0, rest, forces[split:] + reach.T @ odd, lower=1)
        own = self._dense(slice(count, None), slice(count, None))
        return _greatest(own + odd.T @ odd + even.T @ even)[0]

    def _times(self, vector: Array) -> Array:
        split = len(self._flat)
        product: Array = (self.blocks @ vector.reshape(len(self.blocks), -1, 1)).ravel()
        product[:split] += self._flat.dot(vector[split:])
        product[split:] += vector[:split].dot(self._flat)
        return product

    def _factorised(self, shift: float) -> tuple[Array, Array, Array]:
        """Of shift − H. The odd sines go block by block, which leaves half of the unknowns."""
        odd, size = self._odd, self.blocks.shape[1]
        roots = _inverse_roots(self.blocks[:odd], shift)
        reach = (roots @ self._flat.reshape(odd, size, -1)).reshape(self._flat.shape)
        rest = blas.dsyrk(-1.0, reach.T, lower=1)
        even = np.arange(len(self.blocks) - odd)
        by_block = rest.T.reshape(len(even), size, len(even), size)
        by_block[even, :, even] += shift * _unit(size) - self.blocks[odd:]
        rest, failed = lapack.dpotrf(by_block.reshape(rest.shape).T, 1, 0, 1)
        if failed:
            raise Unsure
        return roots, reach, rest

    def _dense(self, rows: slice, columns: slice) -> Array:
        blocks, odd = self.blocks[:, rows, columns], self._odd
        count, height, width = blocks.shape
        matrix, each = np.zeros((count, height, count, width)), np.arange(count)
        matrix[each, :, each] = blocks
        matrix[:odd, :, odd:] = self._coupling[:, rows, :, columns]
        matrix[odd:, :, :odd] = self._coupling[:, columns, :, rows].transpose(2, 3, 0, 1)
        return matrix.reshape(count * height, -1)


def _greatest(matrix: Array) -> tuple[float, Array]:
    values, vectors, _, _, failed = lapack.dsyevr(matrix, range="I", il=len(matrix), iu=len(matrix))
    if failed:
        raise Unsure
    return float(values[0]), vectors[:, 0]


def _inverse_roots(blocks: Array, shift: float) -> Array:
    """L⁻¹ of each shift − block = L·Lᵀ."""
    roots: Array = shift * _unit(blocks.shape[1]) - blocks
    for each in roots:
        root, failed = lapack.dpotrf(each, 1)
        if failed:
            raise Unsure
        each[:] = lapack.dtrtri(root, 1)[0]
    return roots


@lru_cache(maxsize=16)
def _unit(size: int) -> Array:
    return np.eye(size)


@lru_cache(maxsize=16)
def _noise(size: int) -> Array:
    """Seeded, so that a row gives the same digits wherever it stands."""
    return np.random.default_rng(0).standard_normal(size) / math.sqrt(size)
