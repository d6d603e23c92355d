"""A table of envelopes. A row's forces did not act together, so each moment meets every extreme."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from calctrace.base import InputError
from platetrace.procedures.bridge.forces import (
    POINTS_IN_A_SPAN,
    SLOPES,
    Diagram,
    convention_of,
    has_jump,
)
from platetrace.procedures.bridge.layout import SAME, Bridge, metres


def require_rows(diagrams: Iterable[Diagram], bridge: Bridge) -> None:
    """Statics cannot add what an envelope lacks."""
    for each in diagrams:
        if fault := next(_gaps(each, bridge), None):
            raise InputError(f"forces, load case {each.name}: {fault}")


def _gaps(diagram: Diagram, bridge: Bridge) -> Iterator[str]:
    for support in (each for each in bridge.supports[1:-1] if not has_jump(diagram, each)):
        yield f"it needs a row for each side of the support at {metres(support)}."
    for start, end in pairwise(bridge.supports):
        for before, after in pairwise([start, *diagram.inner(start, end), end]):
            if after - before > (end - start) / POINTS_IN_A_SPAN + SAME:
                yield (
                    f"it has no row between {metres(before)} and {metres(after)}. Envelopes need "
                    "one at every tenth of the span."
                )


def paired(
    diagrams: Mapping[str, Diagram], turns: Sequence[str], bridge: Bridge, has_signs: bool
) -> dict[str, Diagram]:
    """The load cases `turns` with the greatest of every other force, and either axial force."""
    alike: dict[frozenset[str], list[Diagram]] = {}
    for each in (diagrams[name] for name in turns):
        alike.setdefault(frozenset(each.columns), []).append(each)
    return {
        each.name: each for group in alike.values() for each in _paired(group, bridge, has_signs)
    }


def _paired(group: Sequence[Diagram], bridge: Bridge, has_signs: bool) -> Iterator[Diagram]:
    found: dict[tuple[float, ...], list[dict[str, list[float]]]] = {}
    for each in group:
        if (places := tuple(each.x)) not in found:
            found[places] = _extremes(each, group, bridge, has_signs)
        endings = (", N max", ", N min") if found[places][1:] else ("",)
        for ending, extremes in zip(endings, found[places], strict=True):
            yield Diagram(each.name + ending, each.x, {**each.columns, **extremes})


def _extremes(
    at: Diagram, group: Sequence[Diagram], bridge: Bridge, has_signs: bool
) -> list[dict[str, list[float]]]:
    """On that one's places. There are two if the axial forces differ."""
    sides = [(x, not row or at.x[row - 1] == x) for row, x in enumerate(at.x)]
    every = [
        each.columns if each.x == at.x else each.along([each.spot(*it) for it in sides])
        for each in group
    ]

    def picked(pick: Callable[[Sequence[float]], float], *starts: str) -> dict[str, list[float]]:
        keys = (key for key in at.columns if key.startswith(starts) and not key.endswith("_Gk"))
        return {key: [*map(pick, zip(*(it[key] for it in every), strict=True))] for key in keys}

    sizes = picked(lambda row: max(map(abs, row)), "V", "T", "M_z")
    sizes |= picked(lambda row: max(row, key=abs), "F")
    for key in [each for each in sizes if each[0] == "V"]:
        if has_signs:
            slopes = _slopes(every, key)
        else:
            _level_at_supports(at.x, sizes[key], bridge)
            slopes = sizes[key], [-each for each in sizes[key]]
        sizes |= {start + key: each for start, each in zip(SLOPES, slopes, strict=True)}
    most, least = picked(max, "N"), picked(min, "N")
    return [sizes | most] if most == least else [sizes | most, sizes | least]


def _slopes(
    every: Sequence[Mapping[str, Sequence[float]]], key: str
) -> tuple[list[float], list[float]]:
    """The greatest and the least of that shear, with the sign of the moment's slope."""
    moment = f"M{key[1:]}"
    convention = sum(convention_of(it[moment], it[key]) for it in every if moment in it)
    sign = -1 if convention < 0 else 1
    rows = [[sign * each for each in row] for row in zip(*(it[key] for it in every), strict=True)]
    return [*map(max, rows)], [*map(min, rows)]


def _level_at_supports(x: Sequence[float], sizes: list[float], bridge: Bridge) -> None:
    """Without signs, nothing tells which of a support's two rows is the left one."""
    for row in (bisect_left(x, each - SAME) for each in bridge.supports[1:-1]):
        sizes[row] = sizes[row + 1] = max(sizes[row : row + 2])
