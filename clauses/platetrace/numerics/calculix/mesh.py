"""Eight-node shells over the walls of a panel."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from platetrace.numerics.calculix.model import PLATE, Load, Panel, Point, SolverError, Wall

MOST_ELEMENTS = 6000
# An element's corners, then the middles of its sides, in half elements along and across.
_NODES = (0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)


class Strip(NamedTuple):
    """A row of elements along the panel. `points` are its places in the cross-section."""

    wall: Wall
    points: tuple[int, int, int]
    width: float
    is_at_weld: bool


class Mesh:
    """`fineness` elements span a slender wall's half-wave, and twice as many the whole panel's.

    Each of the `layers` has two points of integration through its thickness.
    Nodes and elements count from 0 here, and from 1 in a deck.
    """

    def __init__(self, panel: Panel, load: Load, fineness: int, layers: int = 1) -> None:
        self.panel, self.layers = panel, layers
        waves = (panel.half_wave(load, each) for each in panel.walls if each.is_slender)
        whole = panel.half_wave(load, Wall((0, 0), (panel.b, 0), 0, PLATE))
        self.size = min(*waves, panel.a / 2, whole / 2) / fineness
        self.along = math.ceil(panel.a / self.size - 1e-9)
        counts = [self._count(each, fineness) for each in panel.walls]
        if self.along * sum(counts) > MOST_ELEMENTS:
            raise SolverError(
                f"The mesh needs {self.along * sum(counts)} elements; the limit is {MOST_ELEMENTS}."
            )
        self._places: dict[Point, int] = {}
        self.strips = [
            strip for each in zip(panel.walls, counts, strict=True) for strip in self._strips(*each)
        ]
        self.section = np.array(list(self._places))
        # The plate's strips come first, so a foot belongs to the plate.
        self.owners = np.zeros(len(self.section), int)
        for strip in reversed(self.strips):
            self.owners[list(strip.points)] = strip.wall.owner
        self.numbers: dict[tuple[int, int], int] = {}
        self.elements = [
            [self._node(2 * row + i, strip.points[j]) for i, j in _NODES]
            for strip in self.strips
            for row in range(self.along)
        ]
        stations, self.points = np.array(list(self.numbers)).T
        x = stations * panel.a / (2 * self.along)
        self.nodes = np.column_stack([x, self.section[self.points]])

    def place(self, y: float, z: float = 0.0) -> int:
        return self._places[round(y, 6), round(z, 6)]

    def line(self, point: int) -> list[int]:
        """The nodes along the panel at the edge of a strip."""
        return [self.numbers[station, point] for station in range(2 * self.along + 1)]

    def _count(self, wall: Wall, fineness: int) -> int:
        is_web = wall.owner != PLATE and 0 in (wall.start[1], wall.end[1])
        least = fineness / 2 if is_web or wall.buckles else fineness / 4
        return max(math.ceil(least), math.ceil(wall.width / self.size - 0.25), 1)

    def _strips(self, wall: Wall, count: int) -> Iterator[Strip]:
        # The tension beside a weld has a strip of its own.
        share = self.panel.residual / (2 * (1 + self.panel.residual))
        first, last = (share * (z == 0) for _, z in (wall.start, wall.end))
        cuts = np.linspace(first, 1 - last, max(count, 2 if first or last else 1) + 1).tolist()
        cuts = [0.0] * bool(first) + cuts + [1.0] * bool(last)
        for start, end in pairwise(cuts):
            one, middle, other = (
                self._point(wall, each) for each in (start, (start + end) / 2, end)
            )
            is_at_weld = bool((first and start == 0) or (last and end == 1))
            yield Strip(wall, (one, middle, other), (end - start) * wall.width, is_at_weld)

    def _point(self, wall: Wall, share: float) -> int:
        y, z = (
            round(p * (1 - share) + q * share, 6) for p, q in zip(wall.start, wall.end, strict=True)
        )
        return self._places.setdefault((y, z), len(self._places))

    def _node(self, station: int, point: int) -> int:
        return self.numbers.setdefault((station, point), len(self.numbers))
