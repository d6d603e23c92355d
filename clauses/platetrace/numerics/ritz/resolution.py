"""How fine the trial functions are at each level of refinement."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from platetrace.numerics.ritz.bases import Basis, Polynomials, Sines, divided
from platetrace.numerics.ritz.model import Edge, Model, NoSolution, Rib

MOST_UNKNOWNS, MOST_FUNCTIONS = 60_000, 2_000
# The shortest half-wave of a long plate, over its width: clamped and in bending.
_SHORTEST_WAVE = 0.47
_CLOSEST = 5e-4
_HINGED: tuple[Edge, Edge] = "hinged", "hinged"
_CLAMPED: tuple[Edge, Edge] = "clamped", "clamped"


class Resolution(NamedTuple):
    """`of_stresses` are the functions for the stress field of patch loads, if there are any."""

    along: Basis
    across: Basis
    of_stresses: tuple[Basis, Basis] | None


def resolution(model: Model, level: int) -> Resolution:
    """Level 0 already holds the half-waves of every sub-panel that may govern.

    Otherwise the levels could agree on a global mode, and miss a lower local one.
    """
    bays, strips = _joints(model.transverse, model.aspect), _joints(model.longitudinal, 1.0)
    width = _narrowest_that_may_govern(model, strips)
    longest = 1.5 * max(end - start for start, end in pairwise(bays))
    degree = 5 + 2 * level
    waves = math.ceil((model.aspect / (_SHORTEST_WAVE * width) + 1) * 1.25**level) + 2 * level
    _refuse_beyond_limit(waves, int(1 / longest) * (degree - 1))
    near_loads, under_loads = _around_patches(model)
    across = divided(_with(strips, [*_around_compression(model), *under_loads]), longest)
    pieces = divided(_with(bays, near_loads), 1.5 * width)
    count = (len(pieces) - 1) * (degree - 1) if model.transverse else waves
    _refuse_beyond_limit(count, (len(across) - 1) * (degree - 1))

    of_stresses, more_points, ends = None, 0, _with([0.0, model.aspect], near_loads)
    if model.patches:
        of_stresses = (
            Polynomials(divided(ends, 1.0), 6 + level, _CLAMPED),
            Polynomials(np.array(_with([0.0, 1.0], under_loads)), 6 + level, _CLAMPED),
        )
        more_points = 3
    along = (
        Polynomials(pieces, degree, _HINGED, more_points)
        if model.transverse
        else Sines(ends, waves)
    )
    return Resolution(along, Polynomials(across, degree, model.edges, more_points), of_stresses)


def _refuse_beyond_limit(along: int, across: int) -> None:
    if along * across > MOST_UNKNOWNS or max(along, across) > MOST_FUNCTIONS:
        raise NoSolution(
            f"The next level needs {along} × {across} trial functions or more. The limit is "
            f"{MOST_UNKNOWNS} in all and {MOST_FUNCTIONS} in one direction."
        )


def _joints(ribs: Sequence[Rib], length: float) -> list[float]:
    return sorted({0.0, length, *(line for rib in ribs for line in rib.lines)})


def _narrowest_that_may_govern(model: Model, strips: list[float]) -> float:
    """A strip's critical stress falls with the square of the width that is compressed."""
    (top, bottom), candidates = model.sigma_x, []
    others = abs(model.tau) + 4 * max(0.0, *model.sigma_z)
    for start, end in pairwise(strips):
        low, high = sorted(top + (bottom - top) * y for y in (start, end))
        if high > 0:
            width = (end - start) * min(1.0, 2 * high / (high - low) if low < 0 else 1.0)
            candidates.append((width, width**2 * high))
        candidates.append((end - start, (end - start) ** 2 * others))
    greatest = max(demand for _, demand in candidates)
    widths = [width for width, demand in candidates if demand >= greatest / 3 > 0]
    for patch in model.patches:
        widths.append(strips[1] if patch.is_on_top else 1 - strips[-2])
    return min(widths, default=1.0)


def _around_compression(model: Model) -> list[float]:
    """Further joints across, for a narrow compression zone."""
    top, bottom = model.sigma_x
    if top * bottom >= 0:
        return []
    return [
        each if top > 0 else 1 - each for each in _growing(max(top, bottom) / abs(top - bottom))
    ]


def _around_patches(model: Model) -> tuple[list[float], list[float]]:
    """Further joints along and across, where the stress under a patch changes quickly."""
    ends, along, across = [], [], []
    for patch in model.patches:
        steps = _growing(min(patch.length / 2, 0.2))
        for side in (-1, 1):
            ends.append(patch.centre + side * patch.length / 2)
            along += [ends[-1] + side * each for each in steps]
        across += [each if patch.is_on_top else 1 - each for each in steps]
    return [each for each in (*ends, *along) if 0 < each < model.aspect], across


def _growing(first: float) -> list[float]:
    return [first * 4**power for power in range(8) if first * 4**power < 0.4]


def _with(joints: list[float], more: list[float]) -> list[float]:
    """A joint right beside another adds nothing but rounding errors."""
    for place in more:
        if min(abs(place - each) for each in joints) > _CLOSEST:
            joints = sorted([*joints, place])
    return joints
