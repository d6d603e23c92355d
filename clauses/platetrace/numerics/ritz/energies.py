"""The strain energy and the stresses' work, each a sum of products of an x and a y matrix."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

import numpy as np

from platetrace.numerics.ritz.bases import Array, Basis
from platetrace.numerics.ritz.kronecker import Terms
from platetrace.numerics.ritz.model import Model, Rib
from platetrace.numerics.ritz.patch_stress import patch_stresses
from platetrace.numerics.ritz.resolution import Resolution

# A stress as a product: its values at one direction's points and stiffeners, and at the other's.
Product: TypeAlias = tuple[Array, Array]


def stiffness(model: Model, along: Basis, across: Basis) -> Terms:
    x, y = _Direction(along, model.transverse), _Direction(across, model.longitudinal)
    x_0, x_1, x_2, x_mixed = (along.integral(*orders) for orders in _ORDERS)
    y_0, y_1, y_2, y_mixed = (across.integral(*orders) for orders in _ORDERS)
    terms = [
        (x_2, y_0 + y.bending()),
        (x_0 + x.bending(), y_2),
        (x_1, 2 * (1 - model.nu) * y_1 + y.torsion()),
        (model.nu * x_mixed, y_mixed.T),
        (model.nu * x_mixed.T, y_mixed),
    ]
    return [*terms, (x.torsion(), y_1)] if model.transverse else terms


def work(model: Model, fineness: Resolution) -> Terms:
    x = _Direction(fineness.along, model.transverse)
    y = _Direction(fineness.across, model.longitudinal)
    sigma_x, sigma_z, tau = _stresses(model, x.places, y.places, fineness)
    terms = [(x.of_plate(1, 1, f), y.with_stiffeners(g)) for f, g in sigma_x]
    terms += [(x.with_stiffeners(f), y.of_plate(1, 1, g)) for f, g in sigma_z]
    for f, g in tau:
        first, second = -x.of_plate(1, 0, f), y.of_plate(0, 1, g)
        terms += [(first, second), (first.T, second.T)]
    # σ_E·t·b²/D = π²
    return [(np.pi**2 * first, second) for first, second in terms]


_ORDERS = (0, 0), (1, 1), (2, 2), (2, 0)


class _Direction:
    """A basis, and the stiffeners that cross it. A closed one puts half on each of its webs."""

    def __init__(self, basis: Basis, ribs: Sequence[Rib]) -> None:
        self.basis, self.ribs = basis, ribs
        self._owners = [rib for rib in ribs for _ in rib.lines]
        lines = np.array([line for rib in ribs for line in rib.lines])
        self._at = basis.at(lines) if ribs else np.zeros((3, 0, basis.size))
        self.places = np.concatenate([basis.points, lines])

    def bending(self) -> Array:
        return self._on_lines(np.array([rib.gamma / len(rib.lines) for rib in self._owners]))

    def torsion(self) -> Array:
        total, line = np.zeros((self.basis.size,) * 2), 0
        for rib in self.ribs:
            if rib.theta:
                values, slopes = self._at[0], self._at[1]
                twist = (values[line + 1] - values[line]) / rib.apart if rib.apart else slopes[line]
                total += rib.theta * np.outer(twist, twist)
            line += len(rib.lines)
        return total

    def of_plate(self, first: int, second: int, stress: Array) -> Array:
        return self.basis.integral(first, second, stress[: len(self.basis.points)])

    def with_stiffeners(self, stress: Array) -> Array:
        areas = np.array([rib.delta / len(rib.lines) for rib in self._owners])
        return self.of_plate(0, 0, stress) + self._on_lines(
            areas * stress[len(self.basis.points) :]
        )

    def _on_lines(self, weights: Array) -> Array:
        product: Array = (self._at[0].T * weights) @ self._at[0]
        return product


def _stresses(model: Model, x: Array, y: Array, fineness: Resolution) -> list[list[Product]]:
    (top, bottom), (start, end) = model.sigma_x, model.sigma_z
    even_x, even_y = np.ones_like(x), np.ones_like(y)
    fields: list[list[Product]] = [
        [(even_x, top + (bottom - top) * y)] * any(model.sigma_x),
        [(start + (end - start) * x / model.aspect, even_y)] * any(model.sigma_z),
        [(even_x, model.tau * even_y)] * bool(model.tau),
    ]
    if fineness.of_stresses:
        grids = patch_stresses(model, *fineness.of_stresses, x, y)
        for products, grid in zip(fields, grids, strict=True):
            products += _as_products(grid)
    return fields


def _as_products(grid: Array) -> Iterator[Product]:
    left, sizes, right = np.linalg.svd(grid, full_matrices=False)
    for place in np.flatnonzero(sizes > 1e-5 * sizes[0]):
        yield left[:, place] * sizes[place], right[place]
