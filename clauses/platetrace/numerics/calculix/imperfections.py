"""Initial shapes, as offsets of the nodes."""

import math
from collections.abc import Sequence

import numpy as np

from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import PLATE, Load, Panel, Wall
from platetrace.numerics.ritz.bases import Array

_LITTLE_LATER = 1.15


def bow(mesh: Mesh, amplitudes: Sequence[float], half_waves: int = 1) -> Array:
    """Each stiffener by its amplitude, with the plate straight between them."""
    panel, offsets = mesh.panel, np.zeros_like(mesh.nodes)
    lines = [(y, each) for rib, each in zip(panel.ribs, amplitudes, strict=True) for y in rib.feet]
    places, sizes = np.array([(0, 0), *lines, (panel.b, 0)]).T
    across = np.interp(mesh.nodes[:, 1], places, sizes)
    owners = mesh.owners[mesh.points]
    across = np.where(owners == PLATE, across, np.array([0, *amplitudes])[owners])
    offsets[:, 2] = across * _sine(mesh, half_waves)
    return offsets


def buckles(mesh: Mesh, load: Load, amplitudes: dict[Wall, float], shorter: bool = False) -> Array:
    """Like a chessboard: neighbours buckle to opposite sides."""
    offsets = np.zeros_like(mesh.nodes)
    for number, (wall, amplitude) in enumerate(amplitudes.items()):
        points = [each for strip in mesh.strips if strip.wall is wall for each in strip.points]
        own = np.isin(mesh.points, points)
        direction = np.subtract(wall.end, wall.start) / wall.width
        share = np.clip((mesh.nodes[own, 1:] - wall.start) @ direction / wall.width, 0, 1)
        across = np.sin(np.pi * share) * np.exp(_skew(mesh.panel, load, wall) * share)
        size = (-1) ** number * amplitude * across / across.max()
        size *= _sine(mesh, half_waves_of(mesh.panel, load, wall, shorter))[own]
        offsets[own, 1:] += np.outer(size, (-direction[1], direction[0]))
    return offsets


def half_waves_of(panel: Panel, load: Load, wall: Wall, shorter: bool = False) -> int:
    """As the wall buckles alone. A stocky one has no shorter waves than the mesh is made for.

    `shorter` asks for the most that buckle little later, since they collapse sooner.
    """
    length = panel.half_wave(load, wall)
    if not wall.is_slender:
        slender = (panel.half_wave(load, each) for each in panel.walls if each.is_slender)
        length = max(length, min([panel.a, panel.b, *slender]))
    aspect = panel.a / length
    factors = {m: (m / aspect + aspect / m) ** 2 for m in range(1, math.ceil(2 * aspect) + 1)}
    allowed = min(factors.values()) * (_LITTLE_LATER if shorter else 1)
    return max(m for m, each in factors.items() if each <= allowed)


def twist(mesh: Mesh, load: Load, angle: float, shorter: bool = False) -> Array:
    """Each open stiffener turns about its foot. `shorter` takes the waves of a slender outstand."""
    offsets, panel = np.zeros_like(mesh.nodes), mesh.panel
    for owner, rib in enumerate(panel.ribs, 1):
        slender = (
            each
            for each in panel.walls
            if each.owner == owner and each.is_slender and not each.buckles
        )
        waves = max((half_waves_of(panel, load, each) for each in slender if shorter), default=1)
        own, turn = (mesh.owners[mesh.points] == owner) & rib.is_open, angle * _sine(mesh, waves)
        offsets[own, 1] = turn[own] * mesh.nodes[own, 2]
        offsets[own, 2] = -turn[own] * (mesh.nodes[own, 1] - rib.y)
    return offsets


def of_mode(mesh: Mesh, mode: Array, amplitude: float) -> Array:
    """Without its movement in the plate's plane, and positive at its first peak."""
    offsets = mode.copy()
    offsets[:, 0] = offsets[mesh.owners[mesh.points] == PLATE, 1] = 0
    sizes = abs(offsets).ravel()
    first = offsets.ravel()[np.argmax(sizes > 0.99 * sizes.max())]
    scaled: Array = offsets * np.sign(first) * amplitude / sizes.max()
    return scaled


def bows_of(mesh: Mesh, offsets: Array) -> list[float]:
    """Each stiffener's greatest offset at its feet, with its sign."""
    lines = (
        np.mean([offsets[mesh.line(mesh.place(y)), 2] for y in rib.feet], axis=0)
        for rib in mesh.panel.ribs
    )
    return [float(each[np.argmax(abs(each))]) for each in lines]


def _sine(mesh: Mesh, half_waves: int) -> Array:
    wave: Array = np.sin(half_waves * np.pi * mesh.nodes[:, 0] / mesh.panel.a)
    return wave


def _skew(panel: Panel, load: Load, wall: Wall) -> float:
    """Draws the crest towards the more compressed edge: to 0.3 of the width in pure bending."""
    rises = panel.sigma(load, wall.end[0]) > panel.sigma(load, wall.start[0])
    return (1 if rises else -1) * 0.57 * (1 - panel.psi(load, wall)) ** 2
