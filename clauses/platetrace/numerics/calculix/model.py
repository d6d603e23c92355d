"""A panel as walls between two cross-sections.

x runs along the panel and y across it. z runs from the plate's mid-plane to the stiffeners.
"""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

Point = tuple[float, float]
# Stress, and plastic strain.
Curve = tuple[tuple[float, float], ...]
PLATE = 0
# The half-wave of an outstand with a clamped foot, over its width.
OUTSTAND_WAVE = 1.64


class Wall(NamedTuple):
    """From (y, z) to (y, z). `owner` is PLATE, or a stiffener's place from 1.

    A wall that `buckles` gets a local imperfection, and one that `is_slender` a mesh for it. An
    outstand does not buckle in this sense: it twists.
    """

    start: Point
    end: Point
    t: float
    owner: int
    buckles: bool = False
    is_slender: bool = False

    @property
    def width(self) -> float:
        return math.dist(self.start, self.end)


class Rib(NamedTuple):
    """`feet` are the y of its webs at the plate."""

    y: float
    feet: tuple[float, ...]

    @property
    def is_open(self) -> bool:
        return len(self.feet) == 1


class Load(NamedTuple):
    """Compression at y = 0 and at y = b, and shear."""

    first: float
    second: float
    tau: float = 0.0

    def times(self, factor: float) -> "Load":
        return Load(*(factor * each for each in self))


@dataclass(frozen=True)
class Panel:
    """`curves` are by owner. `residual` is the welding compression over the yield strength."""

    a: float
    b: float
    E: float
    nu: float
    walls: tuple[Wall, ...]
    ribs: tuple[Rib, ...]
    curves: tuple[Curve, ...]
    has_straight_ends: bool
    has_straight_edges: bool
    residual: float = 0.0

    def f_y(self, owner: int) -> float:
        return self.curves[owner][0][0]

    def sigma(self, load: Load, y: float) -> float:
        return load.first + (load.second - load.first) * y / self.b

    def psi(self, load: Load, wall: Wall) -> float:
        low, high = sorted(self.sigma(load, y) for y, _ in (wall.start, wall.end))
        return max(low / high, -3) if high > 0 else 1.0

    def half_wave(self, load: Load, wall: Wall) -> float:
        """Of a long plate: two thirds of its width in pure bending, and less beyond that."""
        if wall.is_slender and not wall.buckles:
            return OUTSTAND_WAVE * wall.width
        psi = self.psi(load, wall)
        return wall.width * min(1, 4 / (3 * (1 - psi)) if psi < 0 else 1)


Ending = Literal["peak", "strain", "stopped"]


class SolverError(Exception):
    """The reason is a sentence for the user."""
