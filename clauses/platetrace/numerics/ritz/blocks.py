"""The greatest eigenvalue of a symmetric matrix with one block for each sine along the panel.

Stresses that are even about mid-length fill only these blocks. Shear and a slope of σ_z couple
the odd sines with the even ones, but none with its own kind. A patch load couples them all.
"""

import math
from abc import ABC, abstractmethod
from functools import cached_property, lru_cache
from itertools import product

import numpy as np
from scipy.linalg import blas, lapack

from platetrace.numerics.ritz.bases import Array
from platetrace.numerics.ritz.kronecker import Terms

_MOST_STEPS, _STEPS_PER_TEST, _RESIDUAL = 160, 8, 3e-4


class Unsure(Exception):
    """The full solver must decide."""


class Blocks(ABC):
    """A vector has a row for each block, and so this `shape`."""

    shape: tuple[int, ...]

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
    def __init__(self, blocks: Array) -> None:
        self.blocks, self.shape = blocks, blocks.shape[:2]

    def greatest(self, near: Array | None) -> tuple[float, Array]:
        blocks, norms = self.blocks, self._norms
        best, vector, order = 0.0, np.zeros(self.shape), np.argsort(-norms).tolist()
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


class _Iterated(Blocks):
    @abstractmethod
    def _times(self, vector: Array) -> Array: ...

    @abstractmethod
    def _factorised(self, shift: float) -> object:
        """Of shift − H. Raises Unsure if that is not positive definite."""

    def greatest(self, near: Array | None) -> tuple[float, Array]:
        """By Lanczos. It may miss the greatest, which only `is_below` can tell."""
        start = _noise(math.prod(self.shape))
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
                    return float(vector @ self._times(vector)), vector.reshape(self.shape)
        raise Unsure

    def is_below(self, bound: float) -> bool:
        try:
            self._factorised(bound)
        except Unsure:
            return False
        return True


class Coupled(_Iterated):
    """Beside its blocks, H has Σ x[i, j]·Sᵢᵀ·y·Sⱼ for the odd sine i and the even sine j.

    The odd sines come first. `shapes` has each upper triangular S, and `roots` its inverse.
    """

    def __init__(self, blocks: Array, shapes: Array, roots: Array, terms: Terms) -> None:
        self.blocks, self.shape, self._odd = blocks, blocks.shape[:2], len(terms[0][0])
        self._shapes, self._roots, self._terms = shapes, roots, terms

    def leading(self, count: int) -> "Coupled":
        blocks, shapes, roots = (
            each[:, :count, :count] for each in (self.blocks, self._shapes, self._roots)
        )
        return Coupled(blocks, shapes, roots, [(x, y[:count, :count]) for x, y in self._terms])

    def condensed(self, count: int, shift: float) -> float:
        halves, reaches, rest = self.leading(count)._factorised(shift)
        whole = self._dense(slice(count, None))
        odd = halves @ whole[: self._odd, :count]
        even = self._roots[self._odd :, :count, :count].swapaxes(1, 2) @ whole[self._odd :, :count]
        for (x, _), reach in zip(self._terms, reaches, strict=True):
            even += (x.T @ (reach.swapaxes(1, 2) @ odd).reshape(self._odd, -1)).reshape(even.shape)
        odd, even, own = (
            each.reshape(-1, whole.shape[2]) for each in (odd, even, whole[:, count:])
        )
        even = blas.dtrsm(1.0, rest, even.T, side=1, lower=1, trans_a=1)
        return _greatest(own + odd.T @ odd + even @ even.T)[0]

    def _times(self, vector: Array) -> Array:
        columns = vector.reshape(*self.shape, 1)
        deflection = (self._shapes @ columns)[:, :, 0]
        odd, even = deflection[: self._odd], deflection[self._odd :]
        forces = np.zeros(self.shape)
        for x, y in self._terms:
            forces[: self._odd] += x.dot(even).dot(y.T)
            forces[self._odd :] += x.T.dot(odd).dot(y)
        found: Array = (self.blocks @ columns).ravel() + (forces[:, None] @ self._shapes).ravel()
        return found

    def _factorised(self, shift: float) -> tuple[Array, list[Array], Array]:
        """The odd sines go block by block, which leaves the even ones.

        Their matrix is taken between S⁻ᵀ and S⁻¹. That keeps the signs of its eigenvalues, and
        makes its blocks sums of the same few matrices.
        """
        odd, (count, size) = self._odd, self.shape
        halves = _inverse_roots(self.blocks[:odd], shift)
        reaches = [halves @ (self._shapes[:odd].swapaxes(1, 2) @ y) for _, y in self._terms]
        pairs = list(product(zip((x for x, _ in self._terms), reaches, strict=True), repeat=2))
        weights = np.concatenate([-x[:, :, None] * other[:, None] for (x, _), (other, _) in pairs])
        parts = np.concatenate([one.swapaxes(1, 2) @ other for (_, one), (_, other) in pairs])
        rest = weights.transpose(1, 2, 0).copy()[:, None] @ parts.transpose(1, 0, 2)
        even, roots = np.arange(count - odd), self._roots[odd:]
        rest[even, :, even] += (
            roots.swapaxes(1, 2) @ (shift * _unit(size) - self.blocks[odd:]) @ roots
        )
        return halves, reaches, _root(rest.reshape(len(even) * size, -1))

    def _dense(self, columns: slice) -> Array:
        """Those columns of each block, by sine, unknown and column."""
        odd, shapes, each = self._odd, self._shapes, np.arange(self.shape[0])
        blocks, kept = self.blocks[:, :, columns], shapes[:, :, columns]
        matrix = np.zeros((*self.shape, len(each), blocks.shape[2]))
        matrix[each, :, each] = blocks
        for x, y in self._terms:
            matrix[:odd, :, odd:] += coupling(shapes[:odd], x, y, kept[odd:])
            matrix[odd:, :, :odd] += coupling(shapes[odd:], x.T, y.T, kept[:odd])
        return matrix.reshape(*self.shape, -1)


class Full(_Iterated):
    """`matrix` is by sine, unknown, sine and unknown."""

    def __init__(self, matrix: Array) -> None:
        self._matrix, self.shape = matrix, matrix.shape[:2]

    def leading(self, count: int) -> "Full":
        return Full(self._matrix[:, :count, :, :count])

    def condensed(self, count: int, shift: float) -> float:
        root, columns = self.leading(count)._factorised(shift), self._matrix[:, :, :, count:]
        forces = columns[:, :count].reshape(len(root), -1)
        half = blas.dtrsm(1.0, root, forces, lower=1)
        return _greatest(columns[:, count:].reshape(half.shape[1], -1) + half.T @ half)[0]

    @cached_property
    def _flat(self) -> Array:
        return self._matrix.reshape(math.prod(self.shape), -1)

    def _times(self, vector: Array) -> Array:
        found: Array = blas.dsymv(1.0, self._flat.T, vector, lower=1)
        return found

    def _factorised(self, shift: float) -> Array:
        rest = np.negative(self._matrix, order="C").reshape(math.prod(self.shape), -1)
        rest.flat[:: len(rest) + 1] += shift
        return _root(rest)


def coupling(left: Array, x: Array, y: Array, right: Array) -> Array:
    """x[i, j]·leftᵢᵀ·y·rightⱼ, by i, row, j and column."""
    size, width = len(y), right.shape[2]
    found: Array = left.swapaxes(1, 2).reshape(-1, size) @ (
        y @ right.transpose(1, 0, 2).reshape(size, -1)
    )
    found = found.reshape(len(left), left.shape[2], -1)
    found *= x.repeat(width, axis=1)[:, None]
    return found.reshape(len(left), -1, len(right), width)


def _root(matrix: Array) -> Array:
    """L of matrix = L·Lᵀ, in its place. Above the diagonal it holds nothing of use."""
    root, failed = lapack.dpotrf(matrix.T, 1, 0, 1)
    if failed:
        raise Unsure
    return np.asarray(root)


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
