"""What the load cases of one panel share at a level: its bare plate's matrices, factorised.

Sines share no strain energy, so each has its own K = L·Lᵀ. With the functions that move a
stiffener last, the columns of L⁻ᵀ are first the local deflections and then the global ones, each
of unit energy. A stiffener's bending only rescales the global ones. K·w = α·G·w becomes
H·u = u/α, in the same space of functions.
"""

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np

from platetrace.numerics.ritz import energies, kronecker
from platetrace.numerics.ritz.bases import Array, Polynomials
from platetrace.numerics.ritz.blocks import Blocks, Coupled, Full, Uncoupled, coupling
from platetrace.numerics.ritz.kronecker import Terms
from platetrace.numerics.ritz.model import Model, Rib
from platetrace.numerics.ritz.resolution import Resolution


class SharedPlate:
    """`local` counts each sine's unknowns that leave the stiffeners straight."""

    def __init__(self, bare: Model, fineness: Resolution) -> None:
        self._bare, self._fineness = bare, fineness
        self._bounds: dict[int, float] = {}
        along, across, _ = fineness
        assert isinstance(across, Polynomials)
        lines = [line for rib in bare.longitudinal for line in rib.lines]
        moves = across.moves(lines)
        self.local, self._odd = int((~moves).sum()), (along.size + 1) // 2
        sines = np.r_[0 : along.size : 2, 1 : along.size : 2]
        # By rising degree, so that a coarser level's local unknowns are the first of this one.
        functions = np.lexsort((across.ranks, moves))
        self._order = np.ix_(sines, sines), np.ix_(functions, functions)

        def work(loaded: Model) -> Terms:
            return self._ordered(energies.work(loaded, Resolution(along, across, None)))

        def blocks(terms: Terms) -> Array:
            total: Array = np.sum([np.multiply.outer(x.diagonal(), y) for x, y in terms], axis=0)
            return total

        lower = np.linalg.cholesky(blocks(self._ordered(energies.stiffness(bare, along, across))))
        self._roots = np.array(lower.swapaxes(1, 2), np.float64, order="C")
        self._shapes = np.triu(np.linalg.inv(lower).swapaxes(1, 2)).copy()
        loaded = [replace(bare, sigma_x=each) for each in ((1.0, 0.0), (0.0, 1.0))]
        loaded.append(replace(bare, sigma_z=(1.0, 1.0)))
        self._direct = (
            self._shapes.swapaxes(1, 2) @ [blocks(work(each)) for each in loaded] @ self._shapes
        )
        (x, y), _ = work(replace(bare, tau=1.0))
        # x is antisymmetric, so the two terms of the shear are one.
        self._shear = x[: self._odd, self._odd :], y - y.T
        ((x, y),) = work(replace(bare, sigma_z=(-0.5, 0.5)))
        self._slope = x[: self._odd, self._odd :], y

        at_lines = across.at(np.array(lines))[0] if lines else np.zeros((0, across.size))
        self._at_lines = at_lines[:, functions] @ self._shapes[:, :, self.local :]
        self._bending = along.integral(2, 2).diagonal()[sines, None, None]

    def work(self, model: Model) -> Blocks:
        """H, for that model's stresses and stiffeners."""
        (top, bottom), (start, end), local = model.sigma_x, model.sigma_z, self.local
        stresses = np.array([top, bottom, (start + end) / 2])
        blocks = (stresses @ self._direct.reshape(3, -1)).reshape(self._shapes.shape)
        root, scale = _stiffened(self, model.longitudinal)
        blocks[:, local:] = scale @ blocks[:, local:]
        blocks[:, :, local:] = blocks[:, :, local:] @ scale.swapaxes(1, 2)
        pairs = (model.tau, self._shear), (end - start, self._slope)
        terms = [(stress * x, y) for stress, (x, y) in pairs if stress]
        if not terms and not model.patches:
            return Uncoupled(blocks)
        shapes, roots, odd = self._shapes.copy(), self._roots.copy(), self._odd
        shapes[:, :, local:] = shapes[:, :, local:] @ scale.swapaxes(1, 2)
        roots[:, local:] = root.swapaxes(1, 2) @ roots[:, local:]
        if not model.patches:
            return Coupled(blocks, shapes, roots, terms)

        matrix, each = self._under_patches(model, scale), np.arange(len(blocks))
        matrix[each, :, each] += blocks
        for x, y in terms:
            matrix[:odd, :, odd:] += (part := coupling(shapes[:odd], x, y, shapes[odd:]))
            matrix[odd:, :, :odd] += part.transpose(2, 3, 0, 1)
        return Full(matrix)

    def local_bound(self, model: Model) -> float:
        """No eigenvalue of H's local part exceeds the sum of those of each stress alone.

        A direct stress counts with its greatest compression throughout, which does more work.
        """
        weights = [max(model.sigma_x), max(model.sigma_z), abs(model.tau)]
        weights += (each.stress for each in model.patches)
        if any(each.stress < 0 for each in model.patches):
            return math.inf
        return sum(each * self._alone(place) for place, each in enumerate(weights) if each > 0)

    def refined(self, vector: Array, coarser: "SharedPlate") -> Array:
        """A coarser level's vector, or its local part, as a start for this level."""
        more = vector.shape[1] - coarser.local
        rows = np.arange(len(vector))
        rows[coarser._odd :] += self._odd - coarser._odd
        found = np.zeros((len(self._shapes), self.local + more))
        found[rows, : coarser.local] = vector[:, : coarser.local]
        found[rows, self.local :] = vector[:, coarser.local :]
        return found

    def stiffened(self, ribs: tuple[Rib, ...]) -> tuple[Array, Array]:
        """L of the global deflections' stiffness with these stiffeners' bending, and L⁻¹."""
        gamma = np.array([rib.gamma / len(rib.lines) for rib in ribs for _ in rib.lines])
        stiffness = self._bending * (self._at_lines.swapaxes(1, 2) * gamma) @ self._at_lines
        root = np.linalg.cholesky(stiffness + np.eye(stiffness.shape[1]))
        return root, np.linalg.inv(root)

    def of_patches(self) -> list[Array]:
        """H of each patch with a stress of 1, without the stiffeners' bending."""
        (count, size, _), turned, found = self._shapes.shape, self._shapes.swapaxes(1, 2), []
        for patch in self._bare.patches:
            loaded = replace(self._bare, patches=(patch._replace(stress=1.0),))
            terms = self._ordered(energies.work(loaded, self._fineness))
            half = turned @ kronecker.dense(terms).reshape(count, size, -1)
            whole = turned @ half.reshape(count * size, -1).T.reshape(half.shape)
            found.append(whole.reshape(count, size, count, size))
        return found

    def _alone(self, place: int) -> float:
        """A proved bound under that one of σ_x, σ_z, τ and the patches, with a stress of 1."""
        if place not in self._bounds:
            x, z, tau, *on = (float(each == place) for each in range(3 + len(self._bare.patches)))
            pairs = zip(self._bare.patches, on, strict=True)
            patches = tuple(each._replace(stress=stress) for each, stress in pairs if any(on))
            loaded = replace(self._bare, sigma_x=(x, x), sigma_z=(z, z), tau=tau, patches=patches)
            held = self.work(loaded).leading(self.local)
            bound = 1.01 * held.greatest(None)[0]
            self._bounds[place] = bound if held.is_below(bound) else math.inf
        return self._bounds[place]

    def _ordered(self, terms: Terms) -> Terms:
        return [(x[self._order[0]], y[self._order[1]]) for x, y in terms]

    def _under_patches(self, model: Model, scale: Array) -> Array:
        pairs = zip(model.patches, _of_patches(self), strict=True)
        matrix, *others = (patch.stress * each for patch, each in pairs)
        for each in others:
            matrix += each
        rows = matrix.reshape(*matrix.shape[:2], -1)[:, self.local :]
        rows[:] = scale @ rows
        columns = matrix.reshape(-1, *matrix.shape[2:]).transpose(1, 2, 0)[:, self.local :]
        columns[:] = scale @ columns
        return matrix


# A row's eigenproblems have the same stiffeners.
_stiffened = lru_cache(maxsize=8)(SharedPlate.stiffened)
# Few, as a patch takes up to 46 MB at one level.
_of_patches = lru_cache(maxsize=6)(SharedPlate.of_patches)


@dataclass(frozen=True)
class _Key:
    bare: Model
    sizes: tuple[int, int]
    joints: tuple[float, ...]
    fineness: Resolution = field(compare=False)


def shared_plate(model: Model, fineness: Resolution) -> SharedPlate:
    ribs = tuple(Rib(rib.at, 0.0, rib.delta, apart=rib.apart) for rib in model.longitudinal)
    patches = tuple(each._replace(stress=0.0) for each in model.patches)
    bare = Model(model.aspect, model.nu, patches=patches, longitudinal=ribs, edges=model.edges)
    along, across, _ = fineness
    assert isinstance(across, Polynomials)
    return _kept(_Key(bare, (along.size, across.size), across.joints, fineness))


@lru_cache(maxsize=16)
def _kept(key: _Key) -> SharedPlate:
    return SharedPlate(key.bare, key.fineness)
