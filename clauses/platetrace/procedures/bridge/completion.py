"""The rows without which straight lines would understate a load case. Statics gives them."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calctrace.base import InputError
from platetrace.procedures.bridge.forces import (
    POINTS_IN_A_SPAN,
    Diagram,
    convention_of,
    has_jump,
    tidy,
)
from platetrace.procedures.bridge.layout import SAME, Bridge, metres

_ENDINGS = "Ed", "freq", "char"
# A peak between two rows counts if it exceeds them by this share.
_HIDDEN = 0.01


class Completed(NamedTuple):
    """In `sided`, a step of the shear is not yet split by new rows."""

    diagrams: dict[str, Diagram]
    sided: dict[str, Diagram]
    has_new_shears: bool
    has_new_peaks: bool


def completed(diagrams: dict[str, Diagram], bridge: Bridge) -> Completed:
    sided = {name: _with_both_sides(each, bridge) for name, each in diagrams.items()}
    peaked = {name: _with_bulges(_with_peaks(each), bridge) for name, each in sided.items()}
    return Completed(peaked, sided, _differ(diagrams, sided), _differ(sided, peaked))


def _differ(before: dict[str, Diagram], after: dict[str, Diagram]) -> bool:
    return any(each is not after[name] for name, each in before.items())


def _pairs(diagram: Diagram) -> Iterator[tuple[str, str]]:
    keys = ((f"M_{each}", f"V_{each}") for each in _ENDINGS)
    return (pair for pair in keys if all(key in diagram.columns for key in pair))


def _with_both_sides(diagram: Diagram, bridge: Bridge) -> Diagram:
    """One row at an inner support has the shear of one side at most."""
    for support in bridge.supports[1:-1]:
        x, row = diagram.x, bisect_left(diagram.x, support - SAME)
        if has_jump(diagram, support):
            continue
        if any(key[0] == "T" for key in diagram.columns):
            # Nothing gives the torque on the other side.
            fault = f"it needs a row for each side of the support at {metres(support)}."
            raise InputError(f"forces, load case {diagram.name}: {fault}")
        columns = {key: [*each[: row + 1], *each[row:]] for key, each in diagram.columns.items()}
        for moment, shear in _pairs(diagram):
            given = x, diagram.columns[moment], diagram.columns[shear]
            columns[shear][row : row + 2] = (_shear(*given, row, row + it) for it in (-1, 1))
        diagram = Diagram(diagram.name, [*x[: row + 1], *x[row:]], columns)
    return diagram


def _shear(
    x: Sequence[float], moments: Sequence[float], shears: Sequence[float], row: int, beside: int
) -> float:
    """The slope between two rows is the mean of their shears."""
    slope = abs((moments[row] - moments[beside]) / (x[row] - x[beside]))
    size = max(abs(shears[row]), tidy(2 * slope - abs(shears[beside])))
    return size if shears[beside] >= 0 else -size


def _with_peaks(diagram: Diagram) -> Diagram:
    for moment, shear in _pairs(diagram):
        for place, peak in [*_peaks(diagram, moment, shear)]:
            diagram = diagram.with_row(place, {moment: peak})
    return diagram


def _with_bulges(diagram: Diagram, bridge: Bridge) -> Diagram:
    """Rows that lie farther apart than a tenth of the span get those of a parabola between them."""
    x, rows = diagram.x, dict[float, dict[str, float]]()
    for first, last in pairwise(bridge.supports):
        widest = (last - first) / POINTS_IN_A_SPAN
        for row in range(bisect_left(x, first - SAME), bisect_left(x, last - SAME)):
            if (length := x[row + 1] - x[row]) <= widest + SAME:
                continue
            count = math.ceil((length - SAME) / widest)
            for key, shear in _pairs(diagram):
                moments, shears = diagram.columns[key], diagram.columns[shear]
                for share, size in _parabola(moments, shears, row + 1, length, count):
                    rows.setdefault(x[row] + share * length, {})[key] = size
    for place, forces in rows.items():
        diagram = diagram.with_row(place, forces)
    return diagram


def _parabola(
    moments: Sequence[float], shears: Sequence[float], after: int, length: float, count: int
) -> Iterator[tuple[float, float]]:
    """Where it sags, by the share of the length. Under a hogging moment the chord is safe."""
    (first, last), (one, other) = (each[after - 1 : after + 1] for each in (moments, shears))
    slope = (last - first) / length
    opening, closing = math.copysign(one, slope), math.copysign(other, slope)
    if one * other < 0:
        opening = _rises(moments, shears, after) * abs(one)
        closing = -math.copysign(other, opening)
    # A point load on a row turns the tangent of that row alone.
    turn = min(opening - slope, slope - closing)
    for share in (each / count for each in range(1, count)):
        rise = turn * length * share * (1 - share)
        if rise > _HIDDEN * (size := first + (last - first) * share + rise) > 0:
            yield share, tidy(size)


def _peaks(diagram: Diagram, moment: str, shear: str) -> Iterator[tuple[float, float]]:
    """Where the shear passes zero between two rows: the place and the moment."""
    x, moments, shears = diagram.x, diagram.columns[moment], diagram.columns[shear]
    for after, (one, other) in enumerate(pairwise(shears), 1):
        if one * other >= 0:
            continue
        length, share = x[after] - x[after - 1], one / (one - other)
        if min(share, 1 - share) * length <= 2 * SAME:
            continue
        ends, sign = moments[after - 1 : after + 1], _rises(moments, shears, after)
        # A parabola reaches it from both rows. A point load on a row does so from one alone.
        rises = abs(one) * share * length / 2, abs(other) * (1 - share) * length / 2
        peak = min(sign * end + rise for end, rise in zip(ends, rises, strict=True))
        if peak - max(sign * each for each in ends) > _HIDDEN * peak > 0:
            yield x[after - 1] + share * length, tidy(sign * peak)


def _rises(moments: Sequence[float], shears: Sequence[float], after: int) -> int:
    """1 for a sagging peak. Rows that do not tell the shear's convention bear a downward load."""
    return -1 if convention_of(moments, shears) * shears[after - 1] < 0 else 1
