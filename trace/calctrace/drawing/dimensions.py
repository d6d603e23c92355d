"""Dimension lines with extension lines and ticks, alone or in chains. Figures are in mm."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import Literal, NamedTuple

from calctrace.base.digits import as_typed
from calctrace.base.text import Text
from calctrace.drawing.canvas import Canvas, Point, Words
from calctrace.drawing.view import LINE, SMALL, View
from calctrace.sheets.steps import Value

Side = Literal["above", "below", "left", "right"]
_NAMED = Text("{label} = {figure}", "{label} = {figure}")
_TICK, _CLOSEST = 2.4, 1.5


class Span(NamedTuple):
    """From and to on the canvas. Of its `texts` the first that fits is written."""

    start: float
    end: float
    texts: Sequence[Words]
    # Ticks between its ends.
    marks: Sequence[float] = ()


def figure(canvas: Canvas, length: float, decimals: int | None = None) -> str:
    places = (2 if abs(length) < 100 else 1) if decimals is None else decimals
    return canvas.number(as_typed(round(length, places)))


def named(canvas: Canvas, value: Value, decimals: int | None = None) -> tuple[Text, str]:
    """With its symbol, and without."""
    written = figure(canvas, value.value, decimals)
    return _NAMED(label=value.label, figure=written), written


def unindexed(canvas: Canvas, value: Value, decimals: int) -> tuple[Text, str]:
    """The same where the drawing shows which part is meant."""
    written = figure(canvas, value.value, decimals)
    return _NAMED(label=value.symbol.label, figure=written), written


def size(canvas: Canvas, width: float, thickness: float) -> str:
    """Such as 2400 × 16."""
    return f"{figure(canvas, width)} × {figure(canvas, thickness)}"


def dimension(
    view: View, side: Side, start: float, end: float, edge: float | Point, value: Value
) -> None:
    """One value, always with its symbol. `edge` is as for a chain."""
    chain(view, side, [Span(start, end, named(view, value)[:1])], edge)


def stations(
    view: View, side: Side, lengths: Sequence[float], place: Callable[[float], float], edge: float
) -> None:
    """A chain through `lengths`, in mm. Equal steps that are crowded read 5 × 400."""
    spans = []
    steps = (pair for pair in pairwise(lengths) if pair[1] - pair[0] > 1e-6)
    for written, run in groupby(steps, lambda pair: figure(view, pair[1] - pair[0])):
        ends = [(place(start), place(end)) for start, end in run]
        if len(ends) > 1 and abs(ends[0][1] - ends[0][0]) < view.width_of(written, SMALL) + 6:
            marks = [end for _, end in ends[:-1]]
            spans.append(Span(ends[0][0], ends[-1][1], [f"{len(ends)} × {written}"], marks))
        else:
            spans += [Span(*each, [written]) for each in ends]
    chain(view, side, spans, edge)


def chain(
    view: View, side: Side, spans: Sequence[Span], edge: float | Point, if_room: bool = False
) -> None:
    """On one line, clear of all that is drawn on that side.

    Extension lines come from `edge`, which may differ for the first end and the others. A figure
    without room in its span stands beside it; `if_room` leaves out one that is far too narrow.
    """
    if if_room:
        spans = [
            each
            for each in spans
            if abs(each.end - each.start) > 0.55 * view.width_of(each.texts[-1], SMALL)
        ]
    if not spans:
        return
    ticks = [one for each in spans for one in (each.start, *each.marks, each.end)]
    line = _Line(view, side, min(ticks), max(ticks))
    first, others = edge if isinstance(edge, tuple) else (edge, edge)
    last = float("-inf")
    for tick in sorted(ticks):
        if tick - last > _CLOSEST or tick == line.high != last:
            line.tick(last := tick, first if tick == spans[0].start else others)
    for each in sorted(spans, key=lambda each: -abs(each.end - each.start)):
        with view.group("dimension"):
            view.line([line.at(each.start), line.at(each.end)], "hair")
            line.write(each, is_alone=len(spans) == 1)


def levels(
    view: View, x: float, outwards: int, spans: Sequence[Span], names: Sequence[Words] = ()
) -> None:
    """An upright chain whose spans may be tiny. Its figures, and the `names` of its ticks, stand
    level beside it on leaders.
    """
    ticks = [spans[0].start, *(each.end for each in spans)]
    for y in ticks:
        view.line([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)])
    rows: list[tuple[float, Words, Span | None]] = []
    for place, y in enumerate(ticks):
        rows += [(y, each, None) for each in names[place : place + 1]]
        rows += [((y + each.end) / 2, each.texts[0], each) for each in spans[place : place + 1]]
    spread = list(accumulate((row[0] for row in rows), lambda last, y: max(y, last + LINE + 1)))
    lift = (spread[-1] - rows[-1][0]) / 2
    for (y, text, span), level in zip(rows, spread, strict=True):
        view.line([(x, y), (x + 5 * outwards, y), (x + 22 * outwards, level - lift)], "hair")
        with view.group("dimension" if span else "name"):
            if span:
                view.line([(x, span.start), (x, span.end)], "hair")
            at = x + 25 * outwards, level - lift + 3
            view.label(at, text, "start" if outwards > 0 else "end")


class _Line:
    def __init__(self, view: View, side: Side, low: float, high: float) -> None:
        self.view, self.low, self.high = view, low, high
        self.is_upright = side in ("left", "right")
        self.outwards = 1 if side in ("below", "right") else -1
        along, across = int(self.is_upright), int(not self.is_upright) + 1 + self.outwards
        near = [box for box in view.boxes if box[along] < high + 5 and box[along + 2] > low - 5]
        reach = max(self.outwards * box[across] for box in near or [view.bounds])
        # Figures stand above their line or to its left, and so inside it on two of the sides.
        self.level = self.outwards * (reach + (LINE + 4 if self.outwards > 0 else 6))

    def at(self, along: float, off: float = 0.0) -> Point:
        return (self.level + off, along) if self.is_upright else (along, self.level + off)

    def tick(self, along: float, edge: float) -> None:
        start = edge + 2 * self.outwards - self.level
        self.view.broken_line(self.at(along, start), self.at(along, 3 * self.outwards))
        x, y = self.at(along)
        self.view.line([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)])

    def write(self, span: Span, is_alone: bool) -> None:
        view, (low, high) = self.view, sorted((span.start, span.end))
        for text in span.texts:
            width, off = view.width_of(text, SMALL), -3.6 if isinstance(text, str) else -5
            if width + 2 < high - low and self._put(text, (low + high) / 2, off):
                return
        text = span.texts[0 if is_alone else -1]
        for along, off in self._elsewhere(low, high, text, is_alone):
            if self._put(text, along, off):
                if abs(off) > 18 and low < along < high:
                    view.broken_line(self.at(along), self.at(along, off - 4))
                return

    def _elsewhere(self, low: float, high: float, text: Words, is_alone: bool) -> Iterator[Point]:
        half, lift = self.view.width_of(text, SMALL) / 2 + 5, 0 if isinstance(text, str) else 3
        ends = [(high + half, 3)] * (high == self.high) + [(low - half, 3)] * (low == self.low)
        first = 12.5 if self.outwards > 0 else -5.0 - lift
        tiers = [
            ((low + high) / 2, first + self.outwards * tier * (LINE - 1 + lift))
            for tier in range(9 if is_alone else 2)
        ]
        yield from (tiers[0], *ends, *tiers[1:])

    def _put(self, text: Words, along: float, off: float) -> bool:
        return bool(self.view.write([self.at(along, off)], text, upward=self.is_upright))
