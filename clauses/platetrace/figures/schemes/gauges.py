"""Bars against their limits, one below the other, between columns of words."""

from collections.abc import Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from calctrace.base import Language
from calctrace.drawing.canvas import BLACK, GREY, Words
from calctrace.drawing.view import SMALL, View

_PITCH, _GAP, _SHORTEST = 14.5, 10, 50


class Gauge(NamedTuple):
    before: Sequence[Words]
    length: float
    limit: float
    after: Sequence[Words]
    fails: bool


def draw(gauges: Sequence[Gauge], width: float, language: Language) -> View:
    """All bars have one scale. A stroke marks each limit, and a bar that fails is black."""
    view = View(language)
    *before, start = _columns(view, [each.before for each in gauges])
    *after, rest = _columns(view, [each.after for each in gauges])
    room = max(_SHORTEST, width - start - rest)
    scale = room / max(max(each.length, 1.15 * each.limit) for each in gauges)
    for place, each in enumerate(gauges):
        y, limit = place * _PITCH, start + each.limit * scale
        view.box((start, y), (start + each.length * scale, y + 7), BLACK if each.fails else GREY)
        view.line([(start, y + 7), (start + room, y + 7)], "hair")
        view.line([(limit, y - 2.5), (limit, y + 9.5)], "solid")
        cells = [*zip(before, each.before, strict=False)]
        cells += zip((start + room + _GAP + x for x in after), each.after, strict=False)
        for x, words in cells:
            if words:
                view.label((x, y + 7), words, "start")
    return view


def _columns(view: View, rows: Sequence[Sequence[Words]]) -> list[float]:
    """Where each begins, and where the last ends."""
    columns = zip_longest(*rows, fillvalue="")
    widths = (max(view.width_of(each, SMALL) for each in column) for column in columns)
    return [0.0, *accumulate(each and each + _GAP for each in widths)]
