"""Concentrated forces that neither a panel nor a stiffener takes. They are listed as left out."""

from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise

from calctrace.base import Text, joined
from calctrace.sheets import Duty, Sheet
from platetrace.procedures.bridge.findings import in_kilonewtons, in_metres
from platetrace.procedures.bridge.forces import NOISE, Diagram, greatest_shear
from platetrace.procedures.bridge.layout import SAME, Depths
from platetrace.procedures.bridge.overview import numbered
from platetrace.procedures.bridge.panels import Girder
from platetrace.procedures.bridge.stations import INTERMEDIATE, stations_of
from platetrace.standards import EN_1993_1_5

# Of the table's greatest shear.
_NOTABLE = 0.05
# A spread load changes the shear no faster than this many times beside it.
_STEEPER = 3.0
_LEAST_TURN = 1e-3
_LOADS = Duty(
    Text("Concentrated loads in panel {numbers}", "Einzellasten in Beulfeld {numbers}"),
    EN_1993_1_5.cite("6"),
)
_WHY_LOADS = Text(
    "The shear shows up to {force}, near {x}, that no stiffener takes. Give F_Ed and s_s for the "
    "web, or two rows at the stiffener under the load.",
    "Die Querkraft zeigt bis zu {force}, nahe {x}, die keine Steife aufnimmt. F_Ed und s_s für den "
    "Steg angeben, oder zwei Zeilen an der Steife unter der Last.",
)
_ON_STIFFENERS = Duty(
    Text("The load on stiffener {numbers}", "Die Last auf Steife {numbers}"),
    EN_1993_1_5.cite("9.4"),
)
_WHY_ON_STIFFENERS = Text(
    "The shear jumps there, but an envelope does not show by how much in one load case. Give the "
    "stiffener its F_Ed, or give real load cases.",
    "Die Querkraft springt dort, doch eine Umhüllende zeigt nicht, wie weit in einem Lastfall. Der "
    "Steife ihr F_Ed geben, oder wirkliche Lastfälle angeben.",
)
_KINKS = Duty(
    Text("The flange's deviation force at {places}", "Die Umlenkkraft des Gurtes bei {places}"),
    EN_1993_1_5.cite("9"),
)
_WHY_KINKS = Text("No stiffener stands at that kink.", "An diesem Knick steht keine Steife.")


def leave_out(sheet: Sheet, girder: Girder, given: Mapping[str, Diagram]) -> None:
    """`given` are the load cases as the table has them."""
    bridge, are_envelopes = girder.bridge, sheet.whole.data.get("envelopes", False)
    stations = [*(each.start for each in bridge.panels), bridge.length]
    diagrams = (girder.diagrams if are_envelopes else given).values()
    if loads := _unverified_loads(girder, diagrams, stations):
        force, x = max(loads.values())
        why = _WHY_LOADS(force=in_kilonewtons(force), x=in_metres(x, "\u00a0m"))
        sheet.leave_out(_LOADS, why=why, title=_LOADS.title(numbers=numbered(sorted(loads))))
    if are_envelopes and (numbers := [*_loaded_stiffeners(girder, given)]):
        title = _ON_STIFFENERS.title(numbers=numbered(numbers))
        sheet.leave_out(_ON_STIFFENERS, why=_WHY_ON_STIFFENERS, title=title)
    if kinks := [x for x in _kinks(bridge.depths) if not _is_at(stations, x)]:
        places = joined([in_metres(x, "\u00a0m") for x in kinks], 6)
        sheet.leave_out(_KINKS, why=_WHY_KINKS, title=_KINKS.title(places=places))


def _loaded_stiffeners(girder: Girder, given: Mapping[str, Diagram]) -> Iterator[int]:
    """Those between the supports whose F_Ed is less than the jump of an envelope's shear."""
    envelopes = [each for name, each in given.items() if name not in girder.fixed]
    least = NOISE * greatest_shear(given.values())
    for station in stations_of(girder.whole, girder.bridge):
        if station.kind is not INTERMEDIATE or not station.designs:
            continue
        sides = [[each.at(station.x, it) for it in (False, True)] for each in envelopes]
        jump = max((abs(one["V_Ed"] - other["V_Ed"]) for one, other in sides), default=0.0)
        column = max((it.get("F_Ed", 0.0) for both in sides for it in both), default=0.0)
        if jump > least + column + min(each.load for each in station.designs):
            yield station.number


def _unverified_loads(
    girder: Girder, diagrams: Collection[Diagram], stations: Sequence[float]
) -> dict[int, tuple[float, float]]:
    """The greatest and its place, by the panel's number."""
    found: dict[int, tuple[float, float]] = {}
    least = _NOTABLE * greatest_shear(diagrams)
    for diagram in diagrams:
        for x, force in _loads(diagram, least, stations):
            number = min(max(bisect_left(stations, x), 1), len(stations) - 1)
            if not _has_patch_load(girder, number, diagram):
                found[number] = max(found.get(number, (0.0, x)), (force, x))
    return found


def _has_patch_load(girder: Girder, number: int, diagram: Diagram) -> bool:
    panel = girder.bridge.panels[number - 1]
    if "F_Ed" in diagram.columns:
        return any(diagram.between(panel.start, panel.end)[1]["F_Ed"])
    return all("F_Ed" in girder.sections[name].inputs for name in panel.sections)


def _loads(
    diagram: Diagram, least: float, stations: Sequence[float]
) -> Iterator[tuple[float, float]]:
    """A jump of the shear off the stations, or a step that is far steeper than those beside it."""
    x, steps = diagram.x, [abs(b - a) for a, b in pairwise(diagram.columns["V_Ed"])]

    def rate(row: int, way: int) -> float | None:
        while 0 <= (row := row + way) < len(steps):
            if (length := x[row + 1] - x[row]) > SAME:
                return steps[row] / length
        return None

    for row in (row for row, each in enumerate(steps) if each > least):
        if (length := x[row + 1] - x[row]) <= SAME:
            if not _is_at(stations, x[row]):
                yield x[row], steps[row]
        elif beside := [each for way in (-1, 1) if (each := rate(row, way)) is not None]:
            spread = max(beside) * length
            if steps[row] > max(_STEEPER * spread, spread + least):
                yield x[row] + length / 2, steps[row] - spread


def _kinks(profile: Depths | None) -> list[float]:
    if not profile:
        return []
    pairs = zip(pairwise(profile.places), pairwise(profile.depths), strict=True)
    slopes = [(a, (last - first) / (b - a)) for (a, b), (first, last) in pairs]
    return [x for (_, one), (x, other) in pairwise(slopes) if abs(other - one) > _LEAST_TURN]


def _is_at(stations: Sequence[float], x: float) -> bool:
    place = bisect_left(stations, x - SAME)
    return place < len(stations) and stations[place] <= x + SAME
