"""Where a bridge's supports, sections and transverse stiffeners lie, and so its panels."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from calctrace.base import InputError

# In mm. Positions this close are one, as exports round them.
SAME = 2.0
MOST_PANELS = 1000


class Stretch(NamedTuple):
    start: float
    end: float
    section: str


@dataclass(frozen=True)
class Depths:
    """The web's depth, linear between its places."""

    places: Sequence[float]
    depths: Sequence[float]

    def at(self, x: float) -> float:
        after = min(max(bisect_right(self.places, x), 1), len(self.places) - 1)
        (start, end), (first, last) = (
            it[after - 1 : after + 1] for it in (self.places, self.depths)
        )
        return first + (last - first) * (x - start) / (end - start)

    def extremes(self, start: float, end: float) -> tuple[float, ...]:
        """The least and the greatest between two places, or the one."""
        within = [start, end, *(x for x in self.places if start < x < end)]
        found = [round(self.at(x), 3) for x in within]
        return tuple(sorted({min(found), max(found)}))


@dataclass(frozen=True)
class Panel:
    """It lies in the `span` of that place, counted from 0, and has one or several `sections`."""

    number: int
    start: float
    end: float
    span: int
    sections: tuple[str, ...]

    @property
    def name(self) -> str:
        return f"panel {self.number}"

    @property
    def length(self) -> float:
        return round(self.end - self.start, 3)


@dataclass(frozen=True)
class Bridge:
    supports: Sequence[float]
    stretches: Sequence[Stretch]
    panels: Sequence[Panel]
    depths: Depths | None

    @property
    def length(self) -> float:
        return self.supports[-1]

    def span_of(self, panel: Panel) -> tuple[float, float]:
        return self.supports[panel.span], self.supports[panel.span + 1]

    def is_inner_support(self, x: float) -> bool:
        return x in self.supports[1:-1]

    def is_at_an_end(self, panel: Panel) -> bool:
        return panel is self.panels[0] or panel is self.panels[-1]

    def panel_at(self, x: float) -> Panel | None:
        return next((each for each in self.panels if each.start + SAME < x < each.end - SAME), None)


def metres(x: float) -> str:
    return f"{round(x / 1000, 3):g} m"


def bridge_of(
    spans: Sequence[float],
    layout: Sequence[Mapping[str, float | str]],
    sections: Sequence[str],
    spacing: float | Sequence[float],
    depths: Sequence[tuple[float, float]],
) -> Bridge:
    """`spacing` is the greatest of the transverse stiffeners, or their places."""
    supports = [0.0, *accumulate(spans)]
    stretches = _stretches(layout, sections, supports[-1])
    if isinstance(spacing, float):
        stations = _evenly(supports, spacing)
    else:
        stations = _with_supports(supports, spacing)
    panels = [
        Panel(number, start, end, bisect_right(supports, start) - 1, _within(stretches, start, end))
        for number, (start, end) in enumerate(pairwise(stations), 1)
    ]
    return Bridge(supports, stretches, panels, _depths(depths, supports[-1]) if depths else None)


def _within(stretches: Sequence[Stretch], start: float, end: float) -> tuple[str, ...]:
    found = (each for each in stretches if each.start < end - SAME and each.end > start + SAME)
    return tuple(dict.fromkeys(each.section for each in found))


def _stretches(
    layout: Sequence[Mapping[str, float | str]], sections: Sequence[str], length: float
) -> list[Stretch]:
    if not layout and len(sections) == 1:
        return [Stretch(0.0, length, sections[0])]
    if not layout:
        raise InputError("layout: missing. It says where each section lies.")
    found, faults, reached = list[Stretch](), list[str](), 0.0
    for number, each in enumerate(layout, 1):
        start, end = float(each.get("from", reached)), float(each["to"])
        found.append(Stretch(reached, end, str(each["section"])))
        faults += (f"layout, entry {number}: {it}" for it in _misfits(found[-1], start, sections))
        reached = max(end, reached)
    if reached < length - SAME:
        faults.append(f"layout: a gap from {metres(reached)} to the end at {metres(length)}.")
    elif reached > length + SAME:
        faults.append(
            f"layout: it runs to {metres(reached)}, but the spans end at {metres(length)}."
        )
    if faults:
        raise InputError(*faults)
    return found


def _misfits(stretch: Stretch, start: float, sections: Sequence[str]) -> Iterator[str]:
    reached, end, name = stretch
    if start > reached + SAME:
        yield f"a gap from {metres(reached)} to {metres(start)}."
    elif start < reached - SAME:
        yield f"it overlaps the one before, from {metres(start)} to {metres(reached)}."
    elif end <= reached + SAME:
        yield f"it ends at {metres(end)}, and so overlaps the one before, up to {metres(reached)}."
    if name not in sections:
        yield (
            f"from {metres(start)} to {metres(end)} it names the unknown section {name}. The "
            f"sections are {', '.join(sections)}."
        )


def _evenly(supports: Sequence[float], spacing: float) -> list[float]:
    counts = [math.ceil((end - start - SAME) / spacing) or 1 for start, end in pairwise(supports)]
    _refuse_too_many("a", sum(counts))
    pairs = zip(pairwise(supports), counts, strict=True)
    starts = (
        start + (end - start) * n / count for (start, end), count in pairs for n in range(count)
    )
    return [*starts, supports[-1]]


def _with_supports(supports: Sequence[float], given: Sequence[float]) -> list[float]:
    faults = [
        f"stations: {metres(after)} does not lie beyond {metres(before)}. List them in their order."
        for before, after in pairwise(given)
        if after <= before + SAME
    ]
    if max(given) > supports[-1] + SAME:
        faults.append(
            f"stations: {metres(max(given))} lies beyond the end at {metres(supports[-1])}."
        )
    if faults:
        raise InputError(*faults)
    between = (x for x in given if all(abs(x - each) > SAME for each in supports))
    _refuse_too_many("stations", len(found := sorted([*supports, *between])) - 1)
    return found


def _refuse_too_many(key: str, count: int) -> None:
    if count > MOST_PANELS:
        raise InputError(f"{key}: that makes {count} panels; the limit is {MOST_PANELS}.")


def _depths(given: Sequence[tuple[float, float]], length: float) -> Depths:
    places = [x for x, _ in given]
    faults = [
        f"depths: {metres(after)} does not lie beyond {metres(before)}. List them in their order."
        for before, after in pairwise(places)
        if after <= before + SAME
    ]
    if places[0] > SAME or abs(places[-1] - length) > SAME:
        faults.append(
            f"depths: they run from {metres(places[0])} to {metres(places[-1])}, but the girder "
            f"from 0 m to {metres(length)}."
        )
    if faults:
        raise InputError(*faults)
    return Depths(places, [depth for _, depth in given])
