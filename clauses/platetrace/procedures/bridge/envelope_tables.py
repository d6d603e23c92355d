"""A table of envelopes. A row's forces did not act together, so each moment meets every extreme."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise

from calctrace.base import InputError
from platetrace.procedures.bridge.forces import POINTS_IN_A_SPAN, Diagram, has_jump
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


def paired(diagrams: Mapping[str, Diagram], turns: Sequence[str]) -> dict[str, Diagram]:
    """The load cases `turns` with the greatest of every other force, and either axial force."""
    alike: dict[frozenset[str], list[Diagram]] = {}
    for each in (diagrams[name] for name in turns):
        alike.setdefault(frozenset(each.columns), []).append(each)
    return {each.name: each for group in alike.values() for each in _paired(group)}


def _paired(group: Sequence[Diagram]) -> Iterator[Diagram]:
    found: dict[tuple[float, ...], list[dict[str, list[float]]]] = {}
    for each in group:
        if (places := tuple(each.x)) not in found:
            found[places] = _extremes(each, group)
        endings = (", N max", ", N min") if found[places][1:] else ("",)
        for ending, extremes in zip(endings, found[places], strict=True):
            yield Diagram(each.name + ending, each.x, {**each.columns, **extremes})


def _extremes(at: Diagram, group: Sequence[Diagram]) -> list[dict[str, list[float]]]:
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
    most, least = picked(max, "N"), picked(min, "N")
    return [sizes | most] if most == least else [sizes | most, sizes | least]
