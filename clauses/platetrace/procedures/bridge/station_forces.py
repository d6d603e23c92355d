"""What one load case brings to a transverse stiffener, whatever its sign convention."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from platetrace.procedures.bridge import load_sets
from platetrace.procedures.bridge.forces import SLOPES, Diagram, has_jump
from platetrace.procedures.bridge.layout import SAME, Bridge, Depths, Panel
from platetrace.procedures.bridge.stations import BEARING, END, INTERMEDIATE, Station


class InPanel(NamedTuple):
    """Of the whole section, for the tension field."""

    shear: float
    torque: float


class OnStiffener(NamedTuple):
    """The `force` and `torque` that enter the whole section there, and F_Ed on one web."""

    force: float
    torque: float
    on_web: float


def in_panel(panel: Panel, depth: float, profile: Depths | None, diagram: Diagram) -> InPanel:
    """9.3.3(3), Note: without the last 0.5·h_w at the more loaded end."""
    x, columns = diagram.between(panel.start, panel.end)
    torque = max(map(abs, columns["T_Ed"])) if "T_Ed" in columns else 0.0
    if profile and profile.extremes(panel.start, panel.end)[1:]:
        sets = load_sets.of_one(load_sets.Shape(panel, depth, profile), diagram)
        return InPanel(next(sets).shear, torque)
    sizes = [abs(each) for each in columns["V_Ed"]]
    greatest, cut = max(sizes), min(depth, panel.length) / 2
    if greatest not in (sizes[0], sizes[-1]):
        return InPanel(greatest, torque)
    start, end = (x[0] + cut, x[-1]) if sizes[0] == greatest else (x[0], x[-1] - cut)
    return InPanel(max(map(abs, diagram.between(start, end)[1]["V_Ed"])), torque)


def on_stiffener(station: Station, kink: float, diagram: Diagram, has_signs: bool) -> OnStiffener:
    """`kink` is what `kink_at` returns. The table's shear `has_signs`, or only sizes."""
    is_smooth = station.kind is INTERMEDIATE and not (kink or has_jump(diagram, station.x))
    if is_smooth and "F_Ed" not in diagram.columns:
        return OnStiffener(0.0, 0.0, 0.0)
    before, after = diagram.at(station.x, False), diagram.at(station.x, True)
    # At a peak of the moment the two shear forces oppose, which their sizes do not show.
    adds = station.kind is BEARING or (not has_signs and _peaks_at_a_jump(diagram, station.x))

    def entering(key: str) -> float:
        one, other = before.get(key, 0.0), after.get(key, 0.0)
        if station.kind is END:
            return max(abs(one), abs(other), abs(one - other))
        if adds:
            return abs(one) + abs(other)
        signed = [start + key for start in SLOPES if start + key in before]
        return max((abs(before[it] - after[it]) for it in signed), default=abs(one - other))

    def greater(key: str) -> float:
        return max(abs(before.get(key, 0.0)), abs(after.get(key, 0.0)))

    deviation = kink and kink * greater("M_Ed")
    return OnStiffener(entering("V_Ed") + deviation, entering("T_Ed"), greater("F_Ed"))


def _peaks_at_a_jump(diagram: Diagram, x: float) -> bool:
    first, last = bisect_left(diagram.x, x - SAME), bisect_right(diagram.x, x + SAME)
    if last - first < 2 or first == 0 or last == len(diagram.x):
        return False
    moments = diagram.columns["M_Ed"]
    return (moments[first] - moments[first - 1]) * (moments[last] - moments[last - 1]) < 0


def kink_at(station: Station, profile: Depths | None) -> float:
    """The deviation force of a kinked flange, for each unit of the moment."""
    if not profile or station.kind is END:
        return 0.0
    if not any(abs(each - station.x) <= SAME for each in profile.places):
        return 0.0
    near = [profile.at(station.x + step * SAME) for step in (-2, -1, 1, 2)]
    turn = ((near[3] - near[2]) - (near[1] - near[0])) / SAME
    # Where the girder is deepest over a support, that force is a part of the reaction.
    if station.kind is BEARING and turn < 0:
        return 0.0
    return round(abs(turn), 9) / profile.at(station.x)


def typed_forces(bridge: Bridge, inputs: Iterable[Mapping[str, Any]]) -> Diagram:
    """What a section and its stages give themselves, and so all along the girder."""
    tables = list(inputs)
    sums = {
        key: sum(abs(each.get(key, 0.0)) for each in tables)
        for key in ("M_Ed", "V_Ed", "T_Ed", "F_Ed")
    }
    return Diagram("", [0.0, bridge.length], {key: [each, each] for key, each in sums.items()})
