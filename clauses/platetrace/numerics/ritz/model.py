"""A rectangular panel for the eigenvalue solver, and what the solver finds.

Lengths are over the width b and stresses over σ_E, with compression positive. x runs along the
panel, and y across it from the top edge.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Edge = Literal["hinged", "clamped", "free"]
GLOBAL_SHARE = 0.5
# No global mode is sought beyond this many times the first factor.
GLOBAL_CEILING = 100
# Without sub-panel buckling, the sub-panels are made just stiff enough to buckle this much later.
LOCAL_MARGIN = 1.2


class Rib(NamedTuple):
    """A stiffener: E·I, A/t and G·I_T, over b·D, b and b·D. A closed one has its webs `apart`."""

    at: float
    gamma: float
    delta: float = 0.0
    theta: float = 0.0
    apart: float = 0.0

    @property
    def lines(self) -> tuple[float, ...]:
        return (self.at - self.apart / 2, self.at + self.apart / 2) if self.apart else (self.at,)


class Patch(NamedTuple):
    """A stress that presses on part of a long edge."""

    stress: float
    centre: float
    length: float
    is_on_top: bool = True


@dataclass(frozen=True)
class Model:
    """`sigma_x` is at the top and bottom edge, `sigma_z` at x = 0 and x = a. The ends are hinged.

    A positive `tau` points along +y on the end x = a.
    """

    aspect: float
    nu: float = 0.3
    sigma_x: tuple[float, float] = (0.0, 0.0)
    sigma_z: tuple[float, float] = (0.0, 0.0)
    tau: float = 0.0
    patches: tuple[Patch, ...] = ()
    longitudinal: tuple[Rib, ...] = ()
    transverse: tuple[Rib, ...] = ()
    edges: tuple[Edge, Edge] = ("hinged", "hinged")

    @property
    def greatest_stress(self) -> float:
        patches = (each.stress for each in self.patches)
        return max(map(abs, (*self.sigma_x, *self.sigma_z, self.tau, *patches)))


class Mode(NamedTuple):
    """`share` of its strain energy comes with the stiffeners' deflection; the rest is local.

    `shape` has a row for each of evenly spaced y, and a greatest value of 1.
    """

    factor: float
    share: float
    half_waves: int
    shape: "NDArray[np.float64]"

    @property
    def is_global(self) -> bool:
        return self.share > GLOBAL_SHARE


class Level(NamedTuple):
    """One solution with so many functions along and across. A factor is None if there is none."""

    along: int
    across: int
    factor: float | None
    global_factor: float | None


class Solution(NamedTuple):
    """No modes mean that the panel cannot buckle. `whole` is without sub-panel buckling."""

    levels: tuple[Level, ...] = ()
    modes: tuple[Mode, ...] = ()
    whole: Mode | None = None


class NoSolution(Exception):
    """The reason is a sentence for the user."""
