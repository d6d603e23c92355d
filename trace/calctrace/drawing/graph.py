"""Values in layers, each below those that it uses."""

from collections.abc import Callable, Mapping, Sequence
from statistics import fmean

from calctrace.base.text import Language, Text
from calctrace.drawing.canvas import GREY, WHITE, Canvas, Point
from calctrace.sheets.steps import Value

_WIDTH, _TALLEST, _IN_A_ROW = 630, 800, 7
_LABEL = Text("{label}", "{label}")


def graph(uses: Mapping[Value, Sequence[Value]], language: Language) -> str:
    """`uses` is in the order of calculation. What uses nothing is grey."""
    rows = _rows(uses)
    pitch = min(46, _TALLEST / len(rows))
    canvas = Canvas(_WIDTH, pitch * (len(rows) - 1) + 22, language)
    places: dict[Value, Point] = {}
    for height, row in enumerate(rows):
        for place, each in enumerate(sorted(row, key=_pull(uses, places))):
            # Staggered, so that a long arrow seldom runs behind a box.
            x = _WIDTH / 2 + (place - (len(row) - 1) / 2) * 86 + (12 if height % 2 else -12)
            places[each] = x, canvas.height - 11 - height * pitch
    for user, used in uses.items():
        for each in used:
            (x_0, y_0), (x_1, y_1) = places[each], places[user]
            canvas.arrow((x_0, y_0 + 9), (x_1 + max(-12, min(12, (x_0 - x_1) / 6)), y_1 - 9))
    for each, (x, y) in places.items():
        half = 8 + 3.5 * len(each.label.letter) + 2.4 * len(each.label.subscript)
        canvas.box((x - half, y - 9), (x + half, y + 9), WHITE if uses[each] else GREY)
        canvas.label((x, y + 3), _LABEL(label=each.label))
    return canvas.svg()


def _rows(uses: Mapping[Value, Sequence[Value]]) -> list[list[Value]]:
    """From the last value upwards, each in the lowest row with room above all its users."""
    rows: list[list[Value]] = []
    lowest: dict[Value, int] = {}
    for value in reversed(list(uses)):
        height = lowest.get(value, 0)
        while height < len(rows) and len(rows[height]) == _IN_A_ROW:
            height += 1
        rows += [[]] * (height == len(rows))
        rows[height].append(value)
        for each in uses[value]:
            lowest[each] = max(lowest.get(each, 0), height + 1)
    return rows


def _pull(
    uses: Mapping[Value, Sequence[Value]], places: Mapping[Value, Point]
) -> Callable[[Value], float]:
    return lambda value: fmean([x for user, (x, _) in places.items() if value in uses[user]] or [0])
