"""The trial functions of one direction: sines, or polynomials between the stiffeners."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import pairwise
from typing import TypeAlias

import numpy as np
from numpy.polynomial import legendre
from numpy.typing import NDArray

from platetrace.numerics.ritz.model import Edge

Array: TypeAlias = NDArray[np.float64]

# The cubics for deflection and slope at -1 and +1, by rising power.
_HERMITE = np.array([[2, -3, 0, 1], [1, -1, -1, 1], [2, 3, 0, -1], [-1, -1, 1, 1]]) / 4
_HELD = {"free": 0, "hinged": 1, "clamped": 2}


class Basis(ABC):
    """`points` and `weights` integrate products of its functions with a stress."""

    size: int

    @abstractmethod
    def _quadrature(self) -> tuple[Array, Array]: ...

    @cached_property
    def points(self) -> Array:
        return self._quadrature()[0]

    @cached_property
    def weights(self) -> Array:
        return self._quadrature()[1]

    @abstractmethod
    def at(self, points: Array) -> Array:
        """Values, slopes and curvatures, each with a row per point and a column per function."""

    def moves(self, lines: Sequence[float]) -> NDArray[np.bool_]:
        """Which functions deflect any of these lines."""
        if not lines:
            return np.zeros(self.size, bool)
        moving: NDArray[np.bool_] = (abs(self.at(np.array(lines))[0]) > 1e-9).any(axis=0)
        return moving

    @cached_property
    def sampled(self) -> Array:
        return self.at(self.points)

    def integral(self, first: int, second: int, weight: Array | float = 1.0) -> Array:
        """Of the products of those two derivatives."""
        product: Array = (self.sampled[first].T * (self.weights * weight)) @ self.sampled[second]
        return product


class Sines(Basis):
    """Hinged at both ends. A stress may jump at the `joints`, of which the last is the length."""

    def __init__(self, joints: Sequence[float], count: int) -> None:
        self.size, self._joints = count, joints

    def _quadrature(self) -> tuple[Array, Array]:
        return _gauss(divided(self._joints, 5 * self._joints[-1] / self.size), 20)

    def at(self, points: Array) -> Array:
        waves = np.arange(1, self.size + 1) * np.pi / self._joints[-1]
        angle = np.outer(points, waves)
        sine = np.sin(angle)
        return np.array([sine, waves * np.cos(angle), -(waves**2) * sine])


class Polynomials(Basis):
    """Smooth across the `joints`, where the curvature may jump as it does at a stiffener."""

    def __init__(
        self, joints: Array, degree: int, ends: tuple[Edge, Edge], more_points: int = 0
    ) -> None:
        self._joints, self._degree, self._more_points = joints, degree, more_points
        # Each joint has a deflection and a slope, and each piece its inner functions after them.
        self._all = (len(joints) - 1) * (degree - 1) + 2
        last = self._all - 2
        self._free = np.array(
            [*range(_HELD[ends[0]], last), *range(last + _HELD[ends[1]], self._all)], np.intp
        )
        self.size = len(self._free)

    def _quadrature(self) -> tuple[Array, Array]:
        return _gauss(self._joints, self._degree + 2 + self._more_points)

    @property
    def joints(self) -> tuple[float, ...]:
        return tuple(self._joints.tolist())

    @property
    def ranks(self) -> NDArray[np.intp]:
        """0 for a joint's deflection, 1 for its slope, and then by rising degree."""
        return self._free % (self._degree - 1)

    def at(self, points: Array) -> Array:
        joints, degree = self._joints, self._degree
        piece = np.clip(np.searchsorted(joints, points, "right") - 1, 0, len(joints) - 2)
        half = (joints[piece + 1] - joints[piece])[:, None] / 2
        local = (points - joints[piece]) / half[:, 0] - 1
        values = legendre.legvander(local, degree) @ _coefficients(degree)
        values[:, :, [1, degree]] *= half
        values[1] /= half
        values[2] /= half**2
        spread = np.zeros((3, len(points), self._all))
        columns = piece[:, None] * (degree - 1) + np.arange(degree + 1)
        spread[:, np.arange(len(points))[:, None], columns] = values
        return spread[:, :, self._free]


def divided(joints: Sequence[float], longest: float) -> Array:
    """With further joints, so that no piece is longer."""
    places = [
        start + (end - start) * n / count
        for start, end in pairwise(joints)
        for count in [math.ceil((end - start) / longest - 1e-9)]
        for n in range(count)
    ]
    return np.array([*places, joints[-1]])


@cache
def _coefficients(degree: int) -> Array:
    """Legendre coefficients of one piece's functions and of their first two derivatives."""
    cubics = [legendre.poly2leg(each) for each in _HERMITE]
    # Twice integrated, a Legendre polynomial has no value or slope at either end.
    inner = [legendre.legint(np.eye(n + 1)[n], 2, lbnd=-1) for n in range(2, degree - 1)]
    table = np.zeros((3, degree + 1, degree + 1))
    for column, function in enumerate([*cubics[:2], *inner, *cubics[2:]]):
        for order in range(3):
            derivative = legendre.legder(function, order)
            table[order, : len(derivative), column] = derivative
    return table


@cache
def _rule(count: int) -> tuple[Array, Array]:
    points, weights = legendre.leggauss(count)
    return points, weights


def _gauss(joints: Array, count: int) -> tuple[Array, Array]:
    points, weights = _rule(count)
    half = np.diff(joints)[:, None] / 2
    return (joints[:-1, None] + half * (points + 1)).ravel(), (half * weights).ravel()
