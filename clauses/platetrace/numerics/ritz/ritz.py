"""Elastic critical load factors by Rayleigh-Ritz, refined until they have converged."""

from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np
from threadpoolctl import ThreadpoolController

from platetrace.numerics.ritz import energies
from platetrace.numerics.ritz.bases import Array
from platetrace.numerics.ritz.eigenproblem import Eigenproblem, eigenproblem
from platetrace.numerics.ritz.model import (
    GLOBAL_CEILING,
    LOCAL_MARGIN,
    Level,
    Mode,
    Model,
    NoSolution,
    Solution,
)
from platetrace.numerics.ritz.resolution import Resolution, resolution

# A step this small leaves less than 0.1 %, as each level more than halves the error.
SETTLED = 5e-4
_MOST_LEVELS, _DIGITS = 8, 6


def can_buckle(model: Model) -> bool:
    """Whether a principal stress is compression anywhere. A linear field's peaks at a corner."""
    corners = ((x, z) for x in model.sigma_x for z in model.sigma_z)
    return bool(model.patches) or any(max(x, z) > 0 or model.tau**2 > x * z for x, z in corners)


@lru_cache(maxsize=32)
def solve(model: Model, modes: int = 1) -> Solution:
    """Raises NoSolution rather than return a value that has not converged, which is too high."""
    if not can_buckle(model):
        return Solution()
    levels: list[Level] = []
    try:
        # More threads gain nothing at these sizes, and on a busy machine cost many times over.
        with threads().limit(limits=1):
            return _refined(model, modes, levels)
    except (np.linalg.LinAlgError, RuntimeError):
        raise NoSolution("The stiffnesses differ too much for the solver's precision.") from None
    except NoSolution as reason:
        reached = ", ".join(f"{each.factor:.4g}" for each in levels if each.factor)
        so_far = f" The levels so far gave {reached}, which may be too high." if reached else ""
        raise NoSolution(f"{reason}{so_far}") from None


@cache
def threads() -> ThreadpoolController:
    return ThreadpoolController()


def _refined(model: Model, modes: int, levels: list[Level]) -> Solution:
    size = model.greatest_stress
    estimate = local = held = None
    for level in range(_MOST_LEVELS):
        fineness = resolution(model, level)
        problem, of_subpanels = _problems(model, fineness, size)
        lowest = problem.lowest(modes if level else 1, estimate)
        estimate, whole = lowest[0][0] if lowest else None, []
        if estimate and len(problem.moving):
            subpanels, whole = of_subpanels(), lowest[:1]
            is_far_off = subpanels.is_surely_stable_at(LOCAL_MARGIN * estimate)
            found = [] if is_far_off else subpanels.lowest(1, local or estimate)
            local = found[0][0] if found else None
            if local and local < LOCAL_MARGIN * estimate:
                whole = problem.lowest_global(LOCAL_MARGIN / local, GLOBAL_CEILING * estimate, held)
            held = whole[0][0] if whole else None
        first, first_whole = (
            rounded(each[0][0] / size) if each else None for each in (lowest, whole)
        )
        levels.append(Level(fineness.along.size, fineness.across.size, first, first_whole))
        if level and has_settled(levels[-2], levels[-1]):
            shown = tuple(_mode(model, fineness, problem, each / size, w) for each, w in lowest)
            if whole and whole[0] is not lowest[0]:
                without_local = _mode(model, fineness, problem, whole[0][0] / size, whole[0][1])
                return Solution(tuple(levels), shown, without_local)
            return Solution(tuple(levels), shown, shown[0] if whole else None)
    if estimate is None:
        raise NoSolution("The compression is so slight beside the tension that no mode is found.")
    raise NoSolution(f"The factor has not converged after {_MOST_LEVELS} levels.")


def _problems(
    model: Model, fineness: Resolution, size: float
) -> tuple[Eigenproblem, Callable[[], Eigenproblem]]:
    """The panel's, and that with its stiffeners held straight."""
    along, across, _ = fineness
    x_moves = along.moves([line for rib in model.transverse for line in rib.lines])
    y_moves = across.moves([line for rib in model.longitudinal for line in rib.lines])
    stiffness = energies.stiffness(model, along, across)
    work = [(x / size, y) for x, y in energies.work(model, fineness)]
    moving = np.logical_or.outer(x_moves, y_moves).ravel()

    def held() -> Eigenproblem:
        x_kept, y_kept = np.ix_(~x_moves, ~x_moves), np.ix_(~y_moves, ~y_moves)
        first, second = ([(x[x_kept], y[y_kept]) for x, y in each] for each in (stiffness, work))
        return eigenproblem(first, second, moving[~moving])

    return eigenproblem(stiffness, work, moving), held


def has_settled(before: Level, after: Level) -> bool:
    def agree(one: float | None, other: float | None) -> bool:
        return abs(one - other) <= SETTLED * other if one and other else one == other

    return (
        bool(after.factor)
        and agree(before.factor, after.factor)
        and agree(before.global_factor, after.global_factor)
    )


def _mode(
    model: Model, fineness: Resolution, problem: Eigenproblem, factor: float, vector: Array
) -> Mode:
    along, across, _ = fineness
    x = np.linspace(0, model.aspect, int(np.clip(4 * along.size, 41, 241)))
    y = np.linspace(0, 1, int(np.clip(across.size, 31, 121)))
    shape = across.at(y)[0] @ vector.reshape(along.size, -1).T @ along.at(x)[0].T
    # The first of equal peaks fixes the sign, whatever the rounding.
    peak = np.unravel_index(np.argmax(abs(shape) >= 0.999 * abs(shape).max()), shape.shape)
    shape *= np.sign(shape[peak]) / abs(shape).max()
    row = across.at(y[[peak[0]]])[0] @ vector.reshape(along.size, -1).T
    line = (along.at(np.linspace(0, model.aspect, 4 * along.size + 1))[0] @ row.T).ravel()
    signs = np.sign(line[abs(line) > 0.05 * abs(line).max()])
    share = round(problem.share(vector), 3) if len(problem.moving) else 0.0
    return Mode(rounded(factor), share, 1 + int(np.count_nonzero(np.diff(signs))), shape.round(3))


def rounded(factor: float) -> float:
    """The last digits depend on the machine."""
    return float(f"{factor:.{_DIGITS}g}")
