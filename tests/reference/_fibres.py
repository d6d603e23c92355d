"""Mechanics of a cross-section of fibres. Depths run downwards, and compression is positive."""

from math import cos, pi, sin, sqrt
from typing import NamedTuple

from reference._steel import YOUNG


class Fibre(NamedTuple):
    """`free` is the shortening that it takes without stress."""

    A: float
    z: float
    E: float = YOUNG
    free: float = 0


def _gauss(start, end, count=1):
    """Weights and points, exact for a cubic on each of `count` slices."""
    half = (end - start) / count / 2
    for number in range(count):
        for side in -1, 1:
            yield abs(half), start + half * (2 * number + 1 + side / sqrt(3))


def band(width, start, end, **material):
    return [Fibre(width * height, z, **material) for height, z in _gauss(start, end)]


def fillet(radius, face, inwards):
    """Follows the arc, since the width over the depth has an upright tangent."""
    return [
        Fibre(
            radius * (1 - cos(angle)) * radius * cos(angle) * weight,
            face + inwards * radius * (1 - sin(angle)),
        )
        for weight, angle in _gauss(0, pi / 2, 60)
    ]


def times(share, fibres):
    return [each._replace(A=share * each.A) for each in fibres]


def values(fibres):
    """A, z and I, in terms of steel."""
    areas = [(each.A * each.E / YOUNG, each.z) for each in fibres]
    area = sum(A for A, _ in areas)
    axis = sum(A * z for A, z in areas) / area
    return {"A": area, "z": axis, "I": sum(A * (z - axis) ** 2 for A, z in areas)}


def strain_plane(fibres, N, M, level):
    """The shortening over the depth at which the fibres balance N at `level`, and M."""

    def resultants(at_level, slope):
        forces = [
            (each.E * each.A * (at_level + slope * (level - each.z) - each.free), level - each.z)
            for each in fibres
        ]
        return sum(F for F, _ in forces), sum(F * lever for F, lever in forces)

    # The resultants are linear in both unknowns, so three trials give the plane.
    N_0, M_0 = resultants(0, 0)
    (N_1, M_1), (N_2, M_2) = ((n - N_0, m - M_0) for n, m in (resultants(1, 0), resultants(0, 1)))
    determinant = N_1 * M_2 - N_2 * M_1
    at_level = ((N - N_0) * M_2 - N_2 * (M - M_0)) / determinant
    slope = (N_1 * (M - M_0) - (N - N_0) * M_1) / determinant
    return lambda z: at_level + slope * (level - z)


class Layer(NamedTuple):
    """The forces that it can carry in compression and in tension, spread over its depth."""

    push: float
    pull: float
    top: float
    bottom: float


class Plastic(NamedTuple):
    """By a layer's name, its force and its compressed share. `M` is positive in its own sense."""

    M: float
    forces: dict
    shares: dict


def plastic(layers, sags, N=0, level=0):
    """Compresses one layer after the other until they balance N. They are listed from the top."""
    ordered = list(layers.items())[:: 1 if sags else -1]

    def blocks(front):
        for number, (name, each) in enumerate(ordered):
            share = min(1, max(0, front - number))
            start, end = (each.top, each.bottom) if sags else (each.bottom, each.top)
            axis = start + share * (end - start)
            yield name, share * each.push, (start + axis) / 2
            yield name, (share - 1) * each.pull, (axis + end) / 2

    low, high = 0, len(ordered)
    for _ in range(60):
        front = (low + high) / 2
        low, high = (front, high) if sum(F for _, F, _ in blocks(front)) < N else (low, front)
    found = list(blocks(front))
    moment = sum(F * (level - z) for _, F, z in found)
    is_carried = abs(sum(F for _, F, _ in found) - N) < 1
    return Plastic(
        max(0, moment if sags else -moment) if is_carried else 0,
        {name: sum(F for owner, F, _ in found if owner == name) for name in layers},
        {name: min(1, max(0, front - number)) for number, (name, _) in enumerate(ordered)},
    )
