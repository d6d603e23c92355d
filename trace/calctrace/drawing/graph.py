"""Values in layers, each below those that it uses. No arrow runs behind a box."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, combinations
from statistics import fmean

from calctrace.base.text import Language, Text
from calctrace.drawing.canvas import GREY, WHITE, Canvas
from calctrace.sheets.steps import Value

_WIDTH, _TALLEST, _IN_A_ROW = 630, 640, 5
_BOX, _PITCH, _GAP, _SWEEPS = 34, 66, 20, 8
_LABEL = Text("{label}", "{label}")


@dataclass(eq=False)
class _Place:
    """A value's box, or else where its line passes through a row on the way to later ones."""

    value: Value
    row: int
    half: float = 0
    x: float = 0
    above: list["_Place"] = field(default_factory=list)
    below: list["_Place"] = field(default_factory=list)


def graph(uses: Mapping[Value, Sequence[Value]], language: Language) -> str:
    """`uses` is in the order of calculation. What uses nothing is grey."""
    rows = _rows(uses, language)
    width = max(_WIDTH, *map(_length, rows))
    _arrange(rows, width)
    pitch = max(_BOX + 14, min(_PITCH, _TALLEST / len(rows)))
    canvas = Canvas(width, pitch * (len(rows) - 1) + _BOX + 4, language)
    for place in (each for row in rows for each in row):
        x, half, top = place.x, place.half, canvas.height - 2 - _BOX - place.row * pitch
        sources = sorted(place.above, key=lambda each: each.x)
        for count, source in enumerate(sources, 1):
            # Spread over the box's edge, so that each arrowhead is seen.
            ends = (
                (source.x, top - pitch + _BOX),
                (x - half + 2 * half * count / (len(sources) + 1), top),
            )
            if half:
                canvas.arrow(*ends)
            else:
                canvas.line([*ends, (x, top + _BOX)])
        if half:
            fill, pen = WHITE if uses[place.value] else GREY, "thin" if place.row else "solid"
            canvas.box((x - half, top), (x + half, top + _BOX), fill, pen)
            canvas.label((x, top + 13), _LABEL(label=place.value.label))
            canvas.label((x, top + 29), place.value.amount)
    return canvas.svg()


def _rows(uses: Mapping[Value, Sequence[Value]], language: Language) -> list[list[_Place]]:
    """From the last value upwards, each in the lowest row with room above all its users."""
    rows: list[list[_Place]] = []
    boxes: dict[Value, _Place] = {}
    for value in reversed(list(uses)):
        users = [box for user, box in boxes.items() if value in uses[user]]
        height = max((each.row + 1 for each in users), default=0)
        while height < len(rows) and sum(bool(each.half) for each in rows[height]) == _IN_A_ROW:
            height += 1
        rows += [[]] * (height == len(rows))
        source = boxes[value] = _Place(value, height, _half_width(value, language))
        rows[height].append(source)
        lowest = min((each.row for each in users), default=height)
        for row in range(height - 1, lowest - 1, -1):
            passing = [_Place(value, row)] * (row > lowest)
            rows[row] += passing
            source.below = [*(each for each in users if each.row == row), *passing]
            for each in source.below:
                each.above.append(source)
            source = source.below[-1]
    return rows


def _half_width(value: Value, language: Language) -> float:
    label, amount = _LABEL(label=value.label).plain(language), value.amount.plain(language)
    letter, _, subscript = label.partition("_")
    return 7 + max(3.5 * len(letter) + 2.3 * len(subscript), 3.1 * len(amount), 14)


def _length(row: Sequence[_Place]) -> float:
    return sum(2 * each.half + _GAP for each in row)


def _arrange(rows: list[list[_Place]], width: float) -> None:
    """Draws each towards its neighbours, up and down in turn, and keeps the fewest crossings."""
    tried = []
    for sweep in range(_SWEEPS):
        for row in rows[::-1] if sweep % 2 else rows:
            pulls = {
                place: (place.above if sweep % 2 else place.below) or place.below for place in row
            }
            wanted = {
                place: fmean([each.x for each in pulls[place]] or [width / 2]) for place in row
            }
            _spread(dict(sorted(wanted.items(), key=lambda each: each[1])), width)
        tried.append({place: place.x for row in rows for place in row})
    for place, x in min(tried, key=_tangle).items():
        place.x = x


def _spread(wanted: Mapping[_Place, float], width: float) -> None:
    """As near to where they are wanted as they can stand side by side, in this order."""
    row = list(wanted)
    ends = accumulate(2 * each.half + _GAP for each in row)
    packed = [end - each.half - _GAP / 2 for each, end in zip(row, ends, strict=True)]
    groups: list[list[float]] = []
    for place, x in zip(row, packed, strict=True):
        groups.append([wanted[place] - x])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    shifts = (fmean(group) for group in groups for _ in group)
    for place, x, shift in zip(row, packed, shifts, strict=True):
        place.x = x + max(0, min(shift, width - _length(row)))


def _tangle(xs: Mapping[_Place, float]) -> tuple[int, float]:
    """The crossings, and then how far the lines lean."""
    lines = [(place.row, xs[place], xs[each]) for place in xs for each in place.above]
    crossings = sum(
        one[0] == other[0] and (one[1] - other[1]) * (one[2] - other[2]) < 0
        for one, other in combinations(lines, 2)
    )
    return crossings, sum(abs(low - high) for _, low, high in lines)
