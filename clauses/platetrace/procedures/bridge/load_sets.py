"""From the forces along a panel to the inputs of `girder` that cover every section of it."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from operator import add
from typing import NamedTuple

from platetrace.procedures.bridge.forces import SLOPES, Columns, Diagram, Spot, tidy
from platetrace.procedures.bridge.layout import SAME, Depths, Panel

# A moment of the other sign below this share is the rest that an analysis leaves.
_TRACE = 1e-3
_KEYS = {"M": ("M_Ed", "M_freq", "M_char"), "N": ("N_Ed", "N_freq", "N_char")}


class LoadSet(NamedTuple):
    """`moment` and `shear` are totals of the design forces. The former is greatest at `peak`."""

    numbers: dict[str, float]
    moment: float
    shear: float
    peak: float
    sags: bool
    is_of_ends: bool = False


class Shape(NamedTuple):
    """A panel that is taken as of one `depth`, though the `profile` may vary in it.

    One that `is_loaded` has an axial force or a weak-axis moment of its section's own.
    """

    panel: Panel
    depth: float | None
    profile: Depths | None
    is_loaded: bool = False


def of_one(shape: Shape, diagram: Diagram) -> Iterator[LoadSet]:
    """One for each sign of the moment, with the greatest and the least axial force."""
    x, columns = diagram.between(shape.panel.start, shape.panel.end)
    for kink in _kinks(shape):
        if not diagram.inner(kink - 2 * SAME, kink + 2 * SAME):
            x.insert(row := bisect_left(x, kink), kink)
            for key, each in diagram.at(kink, True).items():
                columns[key].insert(row, each)
    _to_one_depth(shape, x, columns)
    bending, common = _of(columns, "M"), _regardless_of_sign(columns, x)
    for axial in _axial(columns):
        sets = [_in_bending(x, bending, sign, common | axial) for sign in _signs(bending)]
        yield from sets
        # With an axial force, a smaller moment can be the worse one.
        if any(axial.values()) or common.get("M_z_Ed") or shape.is_loaded:
            yield from _of_smaller_moments(x, bending, sets)


def _kinks(shape: Shape) -> list[float]:
    """The flange force M/h_w can peak there, whatever the table's rows."""
    places = shape.profile.places if shape.profile else ()
    return [x for x in places if shape.panel.start + SAME < x < shape.panel.end - SAME]


def _of_smaller_moments(x: list[float], bending: Columns, sets: list[LoadSet]) -> Iterator[LoadSet]:
    """Those at the ends, and the least if it lies between them."""
    least = {key: 0.0 if min(it) < 0 < max(it) else min(it, key=abs) for key, it in bending.items()}
    moments, shear = bending["M_Ed"], sets[0].shear
    numbers = {key: it for key, it in (sets[0].numbers | least).items() if key != "M_Ed_2"}
    ends = sorted((moments[0], moments[-1]), key=abs, reverse=True)
    is_other = any(sets[0].numbers[key] != each for key, each in least.items() if key != "M_Ed")
    if is_other or all(_ends_of(each) != ends for each in sets):
        peak, sags = x[-(ends[0] != moments[0])], ends[0] > 0 if ends[0] else sets[0].sags
        both = {"M_Ed": ends[0], "M_Ed_2": ends[1]}
        yield LoadSet(numbers | both, ends[0], shear, peak, sags, is_of_ends=True)
    if (inner := least["M_Ed"]) and inner not in ends:
        yield LoadSet(numbers, inner, shear, x[moments.index(inner)], inner > 0)


def _ends_of(each: LoadSet) -> list[float]:
    return [each.numbers["M_Ed"], each.numbers.get("M_Ed_2", each.numbers["M_Ed"])]


def _of(columns: Columns, letter: str) -> Columns:
    return {key: columns[key] for key in _KEYS[letter] if key in columns}


def _signs(columns: Columns) -> tuple[int, ...]:
    return _signs_between(max(map(max, columns.values())), min(map(min, columns.values())))


def _signs_between(most: float, least: float) -> tuple[int, ...]:
    slight = _TRACE * max(most, -least)
    if -least <= slight:
        return (1,)
    return (1, -1) if most > slight else (-1,)


def _extremes(columns: Columns, sign: int) -> dict[str, float]:
    """Zero where a column has not that sign."""
    pick = max if sign > 0 else min
    return {key: pick(0.0, *each) for key, each in columns.items()}


def _axial(columns: Columns) -> list[dict[str, float]]:
    """Both extremes, since either sign relieves one of the flanges."""
    forces = _of(columns, "N")
    most, least = ({key: pick(each) for key, each in forces.items()} for pick in (max, min))
    return [most] if most == least else [most, least]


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


def _in_bending(x: list[float], moments: Columns, sign: int, others: dict[str, float]) -> LoadSet:
    """M_Ed_2 ends the lowest straight line from the peak that no moment of that sign exceeds."""
    numbers, sizes = _extremes(moments, sign), [sign * it for it in moments["M_Ed"]]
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
            size
            if abs(place - peak) == length
            else tidy(greatest + (size - greatest) * length / abs(place - peak))
            for place, size in zip(x, sizes, strict=True)
            if place != peak
        )
        if far < greatest:
            numbers["M_Ed_2"] = sign * max(far, 0.0) + 0.0
    return LoadSet(numbers | others, numbers["M_Ed"], others["V_Ed"], peak, sign > 0)


class _Stage(NamedTuple):
    """`greatest` are its shears and torques, and `varying` its other forces, by their inputs."""

    diagram: Diagram
    columns: Columns
    greatest: dict[str, float]
    varying: Columns


class Stages:
    """Of one panel. From one load case to the next, it keeps the stages that stay."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape
        self._rows: list[Sequence[float]] = []
        self._x: list[float] = []
        self._spots: dict[int, list[Spot]] = {}
        self._stages: dict[int, _Stage] = {}

    def load_sets(self, diagrams: dict[int, Diagram]) -> Iterator[LoadSet]:
        """By the stage's number. One for each place where a state has its greatest of a sign."""
        if (rows := [each.x for each in diagrams.values()]) != self._rows:
            self._rows = rows
            self._place(diagrams)
        for number, diagram in diagrams.items():
            if number not in self._stages or self._stages[number].diagram is not diagram:
                self._stages[number] = self._stage(number, diagram)
        stages = [each.columns for each in self._stages.values()]
        # Each stage has its greatest shear and torque, and they add up whatever their signs.
        common = {key: it for each in self._stages.values() for key, it in each.greatest.items()}
        shear = sum(each for key, each in common.items() if key.endswith(".V_Ed"))
        loads = [max(own["F_Ed"], key=abs) for own in stages if "F_Ed" in own]
        common |= {"F_Ed": sum(loads)} if any(loads) else {}
        varying = [pair for each in self._stages.values() for pair in each.varying.items()]
        sums = list(accumulate((each["M_Ed"] for each in stages), _added))
        for row in _peaks(stages):
            numbers, moment = {key: each[row] for key, each in varying} | common, sums[-1][row]
            yield LoadSet(numbers, moment, shear, self._x[row], moment >= 0)
        # Shear lag follows the total's sign, so a state of the other sign is run as the last.
        for count, totals in enumerate(sums[:-1], 1):
            for row in (row for row in _rows_of_peaks(totals) if totals[row] * sums[-1][row] < 0):
                later = tuple(f"stage_{number}." for number in list(self._stages)[count:])
                numbers = {key: each[row] for key, each in varying} | common
                numbers = {key: 0.0 if key.startswith(later) else it for key, it in numbers.items()}
                own = sum(each for key, each in numbers.items() if key.endswith(".V_Ed"))
                yield LoadSet(numbers, totals[row], own, self._x[row], totals[row] > 0)

    def _place(self, diagrams: dict[int, Diagram]) -> None:
        start, end = self._shape.panel.start, self._shape.panel.end
        rows = (x for each in diagrams.values() for x in each.inner(start, end))
        inner = sorted({*rows, *_kinks(self._shape)})
        places = [(start, True), *((x, it) for x in inner for it in (False, True)), (end, False)]
        self._x, self._stages = [x for x, _ in places], {}
        self._spots = {
            number: [diagram.spot(*each) for each in places] for number, diagram in diagrams.items()
        }

    def _stage(self, number: int, diagram: Diagram) -> _Stage:
        found = _Stage(diagram, diagram.along(self._spots[number]), {}, {})
        _to_one_depth(self._shape, self._x, found.columns)
        for key, each in found.columns.items():
            if key[0] in "VT":
                found.greatest[f"stage_{number}.{key}"] = max(map(abs, each))
            elif key[0] in "MN":
                found.varying[f"stage_{number}.{key}"] = each
        return found


def _peaks(stages: Sequence[Columns]) -> list[int]:
    """The steel feels the first stages, and the slab the last. With N, any row can govern."""
    if any(key[0] == "N" and any(each) for own in stages for key, each in own.items()):
        rows = zip(*(each for own in stages for each in own.values()), strict=True)
        return list({forces: row for row, forces in enumerate(rows)}.values())
    found: dict[int, None] = {}
    for key in (key for key in stages[0] if key[0] == "M"):
        columns = [own[key] for own in stages]
        for totals in (*accumulate(columns, _added), *accumulate(columns[:0:-1], _added)):
            found |= dict.fromkeys(_rows_of_peaks(totals) if any(totals) else ())
    return list(found) or [0]


def _added(first: list[float], second: list[float]) -> list[float]:
    return list(map(add, first, second))


def _rows_of_peaks(totals: list[float]) -> list[int]:
    most, least = max(totals), min(totals)
    return [totals.index(most if sign > 0 else least) for sign in _signs_between(most, least)]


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
            slopes = [it for start in SLOPES if (it := columns.get(f"{start}V_{ending}"))]
            columns[f"V_{ending}"] = _with_flange_share(x, depths, moments, shears, slopes)
        columns[f"M_{ending}"] = [
            tidy(m * shape.depth / h) for m, h in zip(moments, depths, strict=True)
        ]


def _with_flange_share(
    x: list[float],
    depths: list[float],
    moments: list[float],
    shears: list[float],
    slopes: list[list[float]],
) -> list[float]:
    """An envelope has `slopes`, since its own moment does not tell the signs of its shear."""
    found = [abs(each) for each in shears]
    for before, after in pairwise(range(len(x))):
        if (length := x[after] - x[before]) <= SAME:
            continue
        rise, gain = (depths[after] - depths[before]) / length, moments[after] - moments[before]
        for row in before, after:
            # The web's shear is h·d(M/h)/dx.
            of_flange = -moments[row] * rise / depths[row]
            if slopes:
                size = max(abs(of_flange + each[row]) for each in slopes)
            else:
                size = abs(of_flange) + abs(shears[row]) * (1 if of_flange * gain >= 0 else -1)
            found[row] = max(found[row], tidy(size))
    return found
