"""One load case along the girder. It is linear between rows, and jumps at a place given twice."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calctrace.base import InputError
from calctrace.sheets import LoadCases
from platetrace.procedures.bridge.layout import SAME, Bridge, metres

Columns = dict[str, list[float]]
# A place as the row after it, and that row's share.
Spot = tuple[int, float]

# Tenth points are the usual export, and miss a parabola's peak by 1 % at most.
POINTS_IN_A_SPAN = 10
_MOST_FAULTS = 5
# Of the table's greatest shear: what rounding leaves.
NOISE = 0.005
# Before a shear's key, the columns of an envelope with the greatest and least slope of the moment.
SLOPES = "most_", "least_"


@dataclass(frozen=True)
class Diagram:
    name: str
    x: Sequence[float]
    columns: Mapping[str, Sequence[float]]

    def between(self, start: float, end: float) -> tuple[list[float], Columns]:
        """The places and forces from just after `start` to just before `end`."""
        first, last = bisect_right(self.x, start + SAME), bisect_left(self.x, end - SAME)
        opening, closing = self._share(first, start), self._share(last, end)
        return [start, *self.x[first:last], end], {
            key: [_blend(each, first, opening), *each[first:last], _blend(each, last, closing)]
            for key, each in self.columns.items()
        }

    def at(self, x: float, is_after: bool) -> dict[str, float]:
        spot = self.spot(x, is_after)
        return {key: _blend(each, *spot) for key, each in self.columns.items()}

    def inner(self, start: float, end: float) -> Sequence[float]:
        return self.x[bisect_right(self.x, start + SAME) : bisect_left(self.x, end - SAME)]

    def spot(self, x: float, is_after: bool) -> Spot:
        after = bisect_right(self.x, x + SAME) if is_after else bisect_left(self.x, x - SAME)
        after = min(max(after, 1), len(self.x) - 1)
        return after, self._share(after, x)

    def along(self, spots: Sequence[Spot]) -> Columns:
        """The spots may be those of another load case that has the same places."""
        return {
            key: [_blend(each, after, share) for after, share in spots]
            for key, each in self.columns.items()
        }

    def with_row(self, x: float, forces: Mapping[str, float]) -> "Diagram":
        """Between two rows. The forces that it is not given are linear."""
        after, row = bisect_left(self.x, x), {**self.at(x, True), **forces}
        columns = {key: [*it[:after], row[key], *it[after:]] for key, it in self.columns.items()}
        return Diagram(self.name, [*self.x[:after], x, *self.x[after:]], columns)

    def _share(self, after: int, x: float) -> float:
        """Of the row `after`, against the one before it."""
        start, end = self.x[after - 1], self.x[after]
        if x <= start + SAME:
            return 0.0
        return 1.0 if x >= end - SAME else (x - start) / (end - start)


def _blend(column: Sequence[float], after: int, share: float) -> float:
    if share in (0, 1):
        return column[after if share else after - 1]
    return tidy(column[after - 1] + (column[after] - column[after - 1]) * share)


def tidy(number: float) -> float:
    """What is found here becomes an input of a part's sheet, which prints all its digits."""
    return float(f"{number:.7g}")


def diagrams_of(table: LoadCases, bridge: Bridge, are_envelopes: bool) -> dict[str, Diagram]:
    for name, own in table.cases.items():
        if max(own["x"]) < bridge.length - SAME and (starts := _starts(own["x"])) > 1:
            raise InputError(
                f"forces: x starts at 0 m {starts} times in the load case {name}, as if it were "
                f"measured along each member. It must run from the girder's left end to "
                f"{metres(bridge.length)}. Export that x, and name its column in columns."
            )
    acting = _acting(table)
    found = {name: _ordered(name, own, acting, are_envelopes) for name, own in table.cases.items()}
    faults: list[str] = []
    fitting: Sequence[float] = ()
    for each in (each for each in found.values() if len(faults) < _MOST_FAULTS):
        if each.x == fitting:
            continue
        if fault := next(_gaps(each.x, bridge), None):
            faults.append(f"forces, load case {each.name}: {fault}")
        else:
            fitting = each.x
    if faults:
        raise InputError(*faults)
    return found


def _starts(x: Sequence[float]) -> int:
    """How often the rows, in the table's order, come to the place 0."""
    return sum(abs(here) <= SAME < abs(before) for before, here in pairwise([1 + SAME, *x]))


def _acting(table: LoadCases) -> list[str]:
    """Without the columns of zeros, unless `girder` asks for them."""
    cases = table.cases.values()
    found = {"M_Ed", "V_Ed", *(key for key in table.keys if any(any(it[key]) for it in cases))}
    endings = {"Gk", *(key.rpartition("_")[2] for key in found)} - {"Ed"}
    found |= {f"{key[0]}_{ending}" for key in found for ending in endings}
    return [key for key in table.keys if key in found and key != "x"]


def greatest_shear(diagrams: Iterable[Diagram]) -> float:
    return max(max(map(abs, each.columns["V_Ed"])) for each in diagrams)


def has_signs(table: LoadCases) -> bool:
    """Some programs export only the size of the shear."""
    shears = [each["V_Ed"] for each in table.cases.values()]
    return any(min(each) < 0 for each in shears) and any(max(each) > 0 for each in shears)


def convention_of(moments: Sequence[float], shears: Sequence[float]) -> float:
    """Positive if the shear is the slope of the moment, and negative if it is its reverse."""
    steps = zip(pairwise(moments), pairwise(shears), strict=True)
    return sum((last - first) * (one + other) for (first, last), (one, other) in steps)


def has_jump(diagram: Diagram, x: float) -> bool:
    return bisect_right(diagram.x, x + SAME) - bisect_left(diagram.x, x - SAME) > 1


def _ordered(
    name: str, columns: Mapping[str, Sequence[float]], keys: list[str], is_envelope: bool
) -> Diagram:
    x = _merged(columns["x"])
    rows = range(len(x)) if x[0] <= x[-1] else range(len(x) - 1, -1, -1)
    order = sorted(rows, key=x.__getitem__)
    for n in range(1, len(order) - 2):
        if x[order[n]] == x[order[n + 1]] and _are_swapped(
            columns, is_envelope, *order[n - 1 : n + 3]
        ):
            order[n], order[n + 1] = order[n + 1], order[n]
    return Diagram(
        name, [x[n] for n in order], {key: [columns[key][n] for n in order] for key in keys}
    )


def _merged(x: Sequence[float]) -> Sequence[float]:
    """Places that an export has rounded apart become one."""
    same: dict[float, float] = {}
    for before, after in pairwise(sorted(set(x))):
        if after - before <= SAME:
            same[after] = same.get(before, before)
    return [same.get(each, each) for each in x] if same else x


def _are_swapped(columns: Mapping[str, Sequence[float]], is_envelope: bool, *rows: int) -> bool:
    """The two rows of a jump: each adjoins the other side in the table, or fits it far better."""
    before, first, second, after = rows
    if abs(second - before) == abs(first - after) == 1:
        return True
    x, moments, shears = columns["x"], columns["M_Ed"], columns["V_Ed"]

    def misfit(row: int, beside: int) -> float:
        """The mean of two rows' shears is the slope of the moment between them."""
        if is_envelope:
            # Its shear and its moment belong to different loads.
            return abs(shears[row] - shears[beside])
        slope = (moments[row] - moments[beside]) / max(abs(x[row] - x[beside]), SAME)
        return abs(abs(shears[row] + shears[beside]) / 2 - abs(slope))

    kept = misfit(first, before) + misfit(second, after)
    return 2 * (misfit(second, before) + misfit(first, after)) < kept


def _gaps(x: Sequence[float], bridge: Bridge) -> Iterator[str]:
    if x[0] > SAME or x[-1] < bridge.length - SAME:
        yield (
            f"its rows run from {metres(x[0])} to {metres(x[-1])}, and do not cover the girder "
            f"from 0 m to {metres(bridge.length)}."
        )
        return
    if x[0] < -SAME or x[-1] > bridge.length + SAME:
        yield (
            f"its rows run from {metres(x[0])} to {metres(x[-1])}, beyond the girder from 0 m to "
            f"{metres(bridge.length)}. Check the spans and the unit of x."
        )
    for first, third in zip(x, x[2:], strict=False):
        if third - first <= SAME:
            yield f"{metres(first)} stands more than twice. Name the column of the load cases."
    for panel in bridge.panels:
        start, end = bridge.span_of(panel)
        widest = max(panel.length, (end - start) / POINTS_IN_A_SPAN)
        first, last = bisect_right(x, panel.start + SAME), bisect_left(x, panel.end - SAME)
        for before, after in pairwise(x[first - 1 : last + 1]):
            if after - before > widest + SAME:
                yield (
                    f"it has no row between {metres(before)} and {metres(after)}, which is too "
                    f"sparse for {panel.name}. They may be {metres(widest)} apart."
                )
    for support in bridge.supports[1:-1]:
        if abs(x[bisect_left(x, support - SAME)] - support) > SAME:
            yield f"it has no row at the support at {metres(support)}, where the moment peaks."
