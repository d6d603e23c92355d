"""What the load cases of one panel share at a level: its bare plate's matrices, factorised.

Sines share no strain energy, so each has its own K = L·Lᵀ. With the functions that move a
stiffener last, the columns of L⁻ᵀ are first the local deflections and then the global ones, each
of unit energy. A stiffener's bending only rescales the global ones. K·w = α·G·w becomes
H·u = u/α, in the same space of functions.
"""

from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np

from platetrace.numerics.ritz import energies
from platetrace.numerics.ritz.bases import Array, Polynomials
from platetrace.numerics.ritz.blocks import Blocks, Coupled, Uncoupled
from platetrace.numerics.ritz.kronecker import Terms
from platetrace.numerics.ritz.model import Model, Rib
from platetrace.numerics.ritz.resolution import Resolution


class SharedPlate:
    """`local` counts each sine's unknowns that leave the stiffeners straight."""

    def __init__(self, bare: Model, fineness: Resolution) -> None:
        along, across, _ = fineness
        assert isinstance(across, Polynomials)
        lines = [line for rib in bare.longitudinal for line in rib.lines]
        moves = across.moves(lines)
        self.local, self._odd = int((~moves).sum()), (along.size + 1) // 2
        self._lines = np.array(lines)
        sines = np.r_[0 : along.size : 2, 1 : along.size : 2]
        # By rising degree, so that a coarser level's local unknowns are the first of this one.
        functions = np.lexsort((across.ranks, moves))

        def ordered(terms: Terms) -> Terms:
            return [(x[np.ix_(sines, sines)], y[np.ix_(functions, functions)]) for x, y in terms]

        def work(loaded: Model) -> Terms:
            return ordered(energies.work(loaded, fineness))

        def blocks(terms: Terms) -> Array:
            total: Array = np.sum([np.multiply.outer(x.diagonal(), y) for x, y in terms], axis=0)
            return total

        stiffness = blocks(ordered(energies.stiffness(bare, along, across)))
        self._shapes = np.linalg.inv(np.linalg.cholesky(stiffness)).transpose(0, 2, 1).copy()
        top = work(replace(bare, sigma_x=(1.0, 0.0)))
        others = replace(bare, sigma_x=(0.0, 1.0)), replace(bare, sigma_z=(1.0, 1.0))
        self._direct = np.array(
            [
                self._shapes.transpose(0, 2, 1) @ blocks(each) @ self._shapes
                for each in (top, *map(work, others))
            ]
        )
        (x, y), _ = work(replace(bare, tau=1.0))
        # x is antisymmetric, so the two terms of the shear are one.
        self._shear = x[: self._odd, self._odd :], y - y.T
        ((x, y),) = work(replace(bare, sigma_z=(-0.5, 0.5)))
        self._slope = x[: self._odd, self._odd :], y

        at_lines = across.at(self._lines)[0][:, functions] if lines else np.zeros((0, across.size))
        self._at_lines = at_lines @ self._shapes[:, :, self.local :]
        self._bending = along.integral(2, 2).diagonal()[sines, None, None]
        self._shortening = top[0][0].diagonal()[:, None, None]

    def work(self, model: Model) -> Blocks:
        """H, for that model's stresses and stiffeners."""
        (top, bottom), (start, end), local = model.sigma_x, model.sigma_z, self.local
        stresses = np.array([top, bottom, (start + end) / 2])
        blocks = (stresses @ self._direct.reshape(3, -1)).reshape(self._shapes.shape)
        scale = np.zeros((len(blocks), 0, 0))
        if ribs := [rib for rib in model.longitudinal for _ in rib.lines]:
            gamma, delta = np.array(
                [(rib.gamma / len(rib.lines), rib.delta / len(rib.lines)) for rib in ribs]
            ).T
            forces = delta * (top + (bottom - top) * self._lines)
            blocks[:, local:, local:] += self._shortening * self._on_lines(forces)
            stiffness = self._bending * self._on_lines(gamma)
            scale = np.linalg.inv(np.linalg.cholesky(stiffness + np.eye(stiffness.shape[1])))
            blocks[:, local:] = scale @ blocks[:, local:]
            blocks[:, :, local:] = blocks[:, :, local:] @ scale.transpose(0, 2, 1)
        if not model.tau and start == end:
            return Uncoupled(blocks)
        shapes = self._shapes.copy()
        shapes[:, :, local:] = shapes[:, :, local:] @ scale.transpose(0, 2, 1)
        pairs = (model.tau, self._shear), (end - start, self._slope)
        parts = [self._coupling(shapes, stress * x, y) for stress, (x, y) in pairs if stress]
        return Coupled(blocks, sum(parts[1:], parts[0]))

    def refined(self, vector: Array, coarser: "SharedPlate") -> Array:
        """A coarser level's vector, or its local part, as a start for this level."""
        more = vector.shape[1] - coarser.local
        rows = np.arange(len(vector))
        rows[coarser._odd :] += self._odd - coarser._odd
        found = np.zeros((len(self._shapes), self.local + more))
        found[rows, : coarser.local] = vector[:, : coarser.local]
        found[rows, self.local :] = vector[:, coarser.local :]
        return found

    def _on_lines(self, weights: Array) -> Array:
        product: Array = (self._at_lines.transpose(0, 2, 1) * weights) @ self._at_lines
        return product

    def _coupling(self, shapes: Array, x: Array, y: Array) -> Array:
        odd, size = self._odd, len(y)
        rows = shapes.transpose(0, 2, 1).reshape(-1, size)
        product: Array = (rows[: odd * size] @ y @ rows[odd * size :].T).reshape(odd, size, -1)
        product *= x.repeat(size, axis=1)[:, None]
        return product.reshape(odd, size, -1, size)


@dataclass(frozen=True)
class _Key:
    bare: Model
    sizes: tuple[int, int]
    joints: tuple[float, ...]
    fineness: Resolution = field(compare=False)


def shared_plate(model: Model, fineness: Resolution) -> SharedPlate:
    lines = tuple(Rib(rib.at, 0.0, apart=rib.apart) for rib in model.longitudinal)
    bare = Model(model.aspect, model.nu, longitudinal=lines, edges=model.edges)
    along, across, _ = fineness
    assert isinstance(across, Polynomials)
    return _kept(_Key(bare, (along.size, across.size), across.joints, fineness))


@lru_cache(maxsize=16)
def _kept(key: _Key) -> SharedPlate:
    return SharedPlate(key.bare, key.fineness)
