"""The levels of `ritz.solve` for one of many load cases, from the matrices that they share.

No function and no level is left out, and nothing that depends on an earlier load is kept.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from platetrace.numerics.ritz import ritz
from platetrace.numerics.ritz.bases import Array
from platetrace.numerics.ritz.blocks import Blocks, Unsure
from platetrace.numerics.ritz.model import (
    GLOBAL_CEILING,
    LOCAL_MARGIN,
    Level,
    Mode,
    Model,
    NoSolution,
    Solution,
)
from platetrace.numerics.ritz.resolution import resolution
from platetrace.numerics.ritz.shared_plate import SharedPlate, shared_plate

# The last level has no factor that is lower by more than this.
PROVED = 2e-5
# Beyond these, dense blocks gain nothing over the full solver's sparse matrices.
_MOST_UNKNOWNS, _MOST_ACROSS = 2400, 100
_MOST_LEVELS, _GREATEST_FACTOR = 5, 1e6
_NO_SHAPE = np.zeros((0, 0))


class _Found(NamedTuple):
    work: Blocks
    inverse: float
    vector: Array


@lru_cache(maxsize=256)
def solve(model: Model) -> Solution | None:
    """None where only the full solver can tell. Its modes have no shape and no half-waves."""
    is_twisted = any(rib.theta for rib in model.longitudinal)
    if model.transverse or is_twisted or not ritz.can_buckle(model):
        return None
    try:
        with ritz.threads().limit(limits=1):
            return _refined(model)
    except (Unsure, NoSolution, np.linalg.LinAlgError):
        return None


def _refined(model: Model) -> Solution:
    size = model.greatest_stress
    levels: list[Level] = []
    coarser = first = local = None
    for level in range(_MOST_LEVELS):
        along, across, _ = fineness = resolution(model, level)
        if along.size * across.size > _MOST_UNKNOWNS or across.size > _MOST_ACROSS:
            break
        plate = shared_plate(model, fineness)
        work = plate.work(model)
        first = _greatest(work, plate, coarser, first)
        if not first.inverse * _GREATEST_FACTOR > size:
            break
        whole = first.inverse if model.longitudinal else None
        if whole:
            held, far = work.leading(plate.local), whole / LOCAL_MARGIN
            # Where the sub-panels mattered at the last level, a test would only fail.
            is_far_off = not local and (plate.local_bound(model) < far or held.is_below(far))
            local = None if is_far_off else _greatest(held, plate, coarser, local)
        if local and LOCAL_MARGIN * local.inverse > first.inverse:
            whole = work.condensed(plate.local, LOCAL_MARGIN * local.inverse)
            if not 0.99 * GLOBAL_CEILING * whole > first.inverse:
                break
        factor, of_whole = ritz.rounded(1 / first.inverse), whole and ritz.rounded(1 / whole)
        levels.append(Level(along.size, across.size, factor, of_whole))
        if level and _is_tie(*levels[-2:]):
            break
        if level and ritz.has_settled(*levels[-2:]):
            proofs = (each for each in (first, local) if each)
            if not all(each.work.is_greatest(each.inverse, PROVED) for each in proofs):
                break
            share = round(float((first.vector[:, plate.local :] ** 2).sum()), 3)
            mode = Mode(factor, share, 0, _NO_SHAPE)
            without_local = mode._replace(factor=of_whole) if of_whole else None
            return Solution(tuple(levels), (mode,), without_local)
        coarser = plate
    raise Unsure


def _is_tie(before: Level, after: Level) -> bool:
    """Whether its last digits could stop a single run at another level."""
    first, whole = (before.factor, after.factor), (before.global_factor, after.global_factor)
    # A single run iterates for the factor without sub-panel buckling, which is less exact.
    widths = {whole: PROVED, first: PROVED / 4}
    return any(
        abs(abs(one / other - 1) - ritz.SETTLED) <= width
        for (one, other), width in widths.items()
        if one and other
    )


def _greatest(
    work: Blocks, plate: SharedPlate, coarser: SharedPlate | None, before: _Found | None
) -> _Found:
    near = plate.refined(before.vector, coarser) if before and coarser else None
    return _Found(work, *work.greatest(near))
