"""The greatest and least forces of all load cases along the girder, for a drawing."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from platetrace.procedures.bridge.forces import Diagram

Array = NDArray[np.float64]

# Finer than a drawing shows. Where each load case has rows of its own, all would take too long.
_EVEN_STEPS, _MOST_PLACES = 600, 1500


class Envelope(NamedTuple):
    """In N and mm. Each place stands twice, for just before it and just after.

    `shear` is the greatest by size, as its sign is a matter of convention.
    """

    x: list[float]
    most: list[float]
    least: list[float]
    shear: list[float]


def envelope_of(turns: Sequence[Diagram], fixed: Sequence[Diagram] = ()) -> Envelope:
    """Of each of `turns` with the sum of all that are `fixed`. It misses no row's force."""
    places = _places([*turns, *fixed])
    least, most = _extremes(places, _totals(turns, fixed, "M_Ed"))
    low, high = _extremes(places, _totals(turns, fixed, "V_Ed"))
    return Envelope(*(it.tolist() for it in (places.repeat(2), most, least, np.fmax(high, -low))))


def _places(diagrams: Sequence[Diagram]) -> Array:
    rows = np.unique(np.concatenate([each.x for each in diagrams]))
    if len(rows) > _MOST_PLACES:
        return np.linspace(rows[0], rows[-1], _MOST_PLACES + 1)
    # Between two rows the envelope bends where another load case takes over.
    return np.union1d(rows, np.linspace(rows[0], rows[-1], _EVEN_STEPS + 1))


def _totals(
    turns: Sequence[Diagram], fixed: Sequence[Diagram], key: str
) -> Iterator[tuple[Array, Array]]:
    def rows(diagram: Diagram) -> tuple[Array, Array]:
        return np.array(diagram.x, float), np.array(diagram.columns[key], float)

    base = [_sum([rows(each) for each in fixed])] if fixed else []
    for each in turns:
        yield _sum([rows(each), *base])
    if not turns:
        yield from base


def _sum(parts: Sequence[tuple[Array, Array]]) -> tuple[Array, Array]:
    if not parts[1:]:
        return parts[0]
    places = np.unique(np.concatenate([x for x, _ in parts]))
    return places.repeat(2), np.sum([_on_both_sides(places, *each) for each in parts], axis=0)


def _extremes(places: Array, lines: Iterator[tuple[Array, Array]]) -> tuple[Array, Array]:
    least, most = np.full(2 * len(places), np.inf), np.full(2 * len(places), -np.inf)
    for x, forces in lines:
        found = _on_both_sides(places, x, forces)
        least, most = np.minimum(least, found), np.maximum(most, found)
        # A row between two places counts at the nearer one, on the side that faces it.
        nearest = np.searchsorted((places[:-1] + places[1:]) / 2, x)
        off = x != places[nearest]
        sides = (2 * nearest + (x > places[nearest]))[off]
        np.minimum.at(least, sides, forces[off])
        np.maximum.at(most, sides, forces[off])
    return least, most


def _on_both_sides(places: Array, x: Array, forces: Array) -> Array:
    """Just before and just after each place, in turn."""
    found = np.interp(places, x, forces).repeat(2)
    first, beyond = np.searchsorted(x, places, "left"), np.searchsorted(x, places, "right")
    at_rows = np.flatnonzero(first < beyond)
    found[2 * at_rows], found[2 * at_rows + 1] = forces[first[at_rows]], forces[beyond[at_rows] - 1]
    return found
