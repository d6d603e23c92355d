"""From the forces along a panel to the inputs of `girder` that cover every section of it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from platetrace.procedures.bridge.forces import Columns, Diagram
from platetrace.procedures.bridge.layout import SAME, Depths, Panel

# A moment of the other sign below this share is the rest that an analysis leaves.
_TRACE = 1e-3


class LoadSet(NamedTuple):
    """`moment` and `shear` are totals. The former is greatest at `peak`."""

    numbers: dict[str, float]
    moment: float
    shear: float
    peak: float


class Shape(NamedTuple):
    """A panel that is taken as of one `depth`, though the `profile` may vary in it."""

    panel: Panel
    depth: float | None
    profile: Depths | None


def of_one(shape: Shape, diagram: Diagram) -> Iterator[LoadSet]:
    """One for each sign of the moment, and for the greatest axial force of each sign."""
    x, columns = diagram.between(shape.panel.start, shape.panel.end)
    _to_one_depth(shape, x, columns)
    moments, common = columns["M_Ed"], _regardless_of_sign(columns, x)
    for axial in _axial(columns):
        sets = [_in_bending(x, columns, sign, common | axial) for sign in _signs(_of(columns, "M"))]
        yield from sets
        # With an axial force, a smaller moment can be the worse one.
        ends = sorted((moments[0], moments[-1]), key=abs, reverse=True)
        if axial.get("N_Ed") and all(_ends_of(each) != ends for each in sets):
            numbers = sets[0].numbers | {"M_Ed": ends[0], "M_Ed_2": ends[1]}
            numbers |= {key: 0.0 for key in numbers if key in ("M_freq", "M_char")}
            yield sets[0]._replace(
                numbers=numbers, moment=ends[0], peak=x[-(ends[0] != moments[0])]
            )


def _ends_of(each: LoadSet) -> list[float]:
    return [each.numbers["M_Ed"], each.numbers.get("M_Ed_2", each.numbers["M_Ed"])]


def _of(columns: Columns, letter: str) -> Columns:
    return {
        key: each
        for key in (f"{letter}_{it}" for it in ("Ed", "freq", "char"))
        if (each := columns.get(key))
    }


def _signs(columns: Columns) -> list[int]:
    most, least = max(map(max, columns.values())), min(map(min, columns.values()))
    slight = _TRACE * max(most, -least)
    return [sign for sign, size in ((1, most), (-1, -least)) if size > slight] or [1]


def _extremes(columns: Columns, sign: int) -> dict[str, float]:
    """Zero where a column has not that sign."""
    pick = max if sign > 0 else min
    return {key: pick(0.0, *each) for key, each in columns.items()}


def _axial(columns: Columns) -> list[dict[str, float]]:
    forces = _of(columns, "N")
    return [_extremes(forces, sign) for sign in _signs(forces)] if forces else [{}]


def _regardless_of_sign(columns: Columns, x: list[float]) -> dict[str, float]:
    found = {}
    for key, each in columns.items():
        if key[0] in "VT" or key == "M_z_Ed":
            found[key] = max(map(abs, each))
        elif key == "F_Ed" and any(each):
            found[key] = max(each, key=abs)
        elif key.endswith("_Gk"):
            found[key] = _at_the_middle(x, each)
    return found


def _at_the_middle(x: list[float], column: list[float]) -> float:
    """Where a bow is measured."""
    return Diagram("", x, {"": column}).at((x[0] + x[-1]) / 2, True)[""]


def _in_bending(x: list[float], columns: Columns, sign: int, others: dict[str, float]) -> LoadSet:
    """M_Ed_2 ends the lowest straight line from the peak that no moment of that sign exceeds."""
    numbers, sizes = _extremes(_of(columns, "M"), sign), [sign * it for it in columns["M_Ed"]]
    greatest = max(sizes)
    peak = (
        x[0]
        if sizes[0] == greatest
        else x[-1]
        if sizes[-1] == greatest
        else x[sizes.index(greatest)]
    )
    if greatest > 0 and peak in (x[0], x[-1]):
        length = x[-1] - x[0]
        far = max(
            greatest + (size - greatest) * length / abs(place - peak)
            for place, size in zip(x, sizes, strict=True)
            if place != peak
        )
        if far < greatest:
            numbers["M_Ed_2"] = sign * max(far, 0.0) + 0.0
    return LoadSet(numbers | others, numbers["M_Ed"], others["V_Ed"], peak)


def of_stages(shape: Shape, diagrams: dict[int, Diagram]) -> Iterator[LoadSet]:
    """By the stage's number. One for each place where a state has its greatest force of a sign."""
    panel = shape.panel
    inner = sorted(
        {x for each in diagrams.values() for x in each.between(panel.start, panel.end)[0][1:-1]}
    )
    places = [
        (panel.start, True),
        *((x, it) for x in inner for it in (False, True)),
        (panel.end, False),
    ]
    x, stages = [place for place, _ in places], dict[int, Columns]()
    for number, diagram in diagrams.items():
        rows = [diagram.at(*each) for each in places]
        stages[number] = {key: [each[key] for each in rows] for key in diagram.columns}
        _to_one_depth(shape, x, stages[number])
    # Each stage has its greatest shear and torque, and they add up whatever their signs.
    common = {
        f"stage_{number}.{key}": max(map(abs, each))
        for number, own in stages.items()
        for key, each in own.items()
        if key[0] in "VT"
    }
    shear = sum(each for key, each in common.items() if key.endswith(".V_Ed"))
    loads = [max(own["F_Ed"], key=abs) for own in stages.values() if "F_Ed" in own]
    common |= {"F_Ed": sum(loads)} if any(loads) else {}
    for row in _peaks(list(stages.values())):
        numbers = {
            f"stage_{number}.{key}": each[row]
            for number, own in stages.items()
            for key, each in own.items()
            if key[0] in "MN"
        }
        moment = sum(own["M_Ed"][row] for own in stages.values())
        yield LoadSet(numbers | common, moment, shear, x[row])


def _peaks(stages: Sequence[Columns]) -> list[int]:
    found: dict[int, None] = {}
    for key in (key for key in stages[0] if key[0] in "MN"):
        totals = [0.0] * len(stages[0][key])
        for own in stages:
            totals = [one + other for one, other in zip(totals, own[key], strict=True)]
            for sign in _signs({key: totals}) if key == "M_Ed" or any(totals) else ():
                found[totals.index((max if sign > 0 else min)(totals))] = None
    if "N_Ed" in stages[0]:
        found |= dict.fromkeys((0, len(stages[0]["N_Ed"]) - 1))
    return list(found)


def _to_one_depth(shape: Shape, x: list[float], columns: Columns) -> None:
    """Each moment keeps its flange force. An inclined flange adds to the shear, but never helps."""
    if not (shape.profile and shape.depth):
        return
    depths = [shape.profile.at(each) for each in x]
    if min(depths) == max(depths):
        return
    for ending in ("Ed", "freq", "char", "Gk"):
        if not (moments := columns.get(f"M_{ending}")):
            continue
        if shears := columns.get(f"V_{ending}"):
            columns[f"V_{ending}"] = _with_flange_share(x, depths, moments, shears)
        columns[f"M_{ending}"] = [m * shape.depth / h for m, h in zip(moments, depths, strict=True)]


def _with_flange_share(
    x: list[float], depths: list[float], moments: list[float], shears: list[float]
) -> list[float]:
    found = [abs(each) for each in shears]
    for before, after in pairwise(range(len(x))):
        if (length := x[after] - x[before]) <= SAME:
            continue
        rise, gain = (depths[after] - depths[before]) / length, moments[after] - moments[before]
        for row in before, after:
            # The web's shear is h·d(M/h)/dx.
            of_flange = -moments[row] * rise / depths[row]
            if of_flange * gain >= 0:
                found[row] = max(found[row], abs(shears[row]) + abs(of_flange))
    return found
