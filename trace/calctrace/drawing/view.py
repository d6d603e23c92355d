"""A canvas without edges that knows what stands where, so that words find a free place."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from itertools import pairwise
from typing import NamedTuple

from calctrace.base.text import Language
from calctrace.drawing.canvas import BLACK, SIZE, WHITE, Anchor, Canvas, Point, Words

WIDTH, SMALL, LINE = 630, 11.0, 13.0
_TAG, _LEAST = 9.5, 0.3
_BEFORE = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float


class View(Canvas):
    """Draw lines first. Only a `broken_line` gives way to words that stand already."""

    def __init__(self, language: Language) -> None:
        super().__init__(0, 0, language)
        self._strokes: list[tuple[Point, Point]] = []
        self._stroked: list[Box] = []
        self._words: list[Box] = []

    @property
    def bounds(self) -> Box:
        lefts, tops, rights, bottoms = zip(*self.boxes or [Box(0, 0, 0, 0)], strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def boxes(self) -> list[Box]:
        return self._stroked + self._words

    def line(self, points: Iterable[Point], pen: str = "thin") -> None:
        super().line(points := list(points), pen)
        self._trace(points)

    def shape(self, points: Iterable[Point], fill: str, pen: str = "thin") -> None:
        super().shape(points := list(points), fill, pen)
        self._trace([*points, points[0]])

    def dot(self, centre: Point, fill: str = BLACK, radius: float = 3.6, pen: str = "") -> None:
        super().dot(centre, fill, radius, pen)
        self._words.append(_around(centre, radius))

    def label(
        self,
        at: Point,
        text: Words,
        anchor: Anchor = "middle",
        upward: bool = False,
        size: float = SMALL,
    ) -> None:
        super().label(at, text, anchor, upward, size)
        self._words.append(self.box_of(at, text, anchor, upward, size))

    def box_of(
        self, at: Point, text: Words, anchor: Anchor, upward: bool = False, size: float = SMALL
    ) -> Box:
        (x, y), width = at, self.width_of(text, size)
        before, rise = _BEFORE[anchor] * width, 0.74 * size
        drop = 1.0 if isinstance(text, str) else 4.4
        if upward:
            return Box(x - rise, y + before - width, x + drop, y + before)
        return Box(x - before, y - rise, x - before + width, y + drop)

    def is_clear_of_words(self, box: Box) -> bool:
        left, top, right, bottom = box
        return not any(
            a < right + 2 and left - 2 < c and b < bottom + 1 and top - 1 < d
            for a, b, c, d in self._words
        )

    def is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        return self.is_clear_of_words(box) and not any(
            _inside(*stroke, box)
            for stroke, (a, b, c, d) in zip(self._strokes, self._stroked, strict=True)
            if a < right and left < c and b < bottom and top < d
        )

    def write(
        self, places: Iterable[Point], text: Words, anchor: Anchor = "middle", upward: bool = False
    ) -> Point | None:
        """At the first place that is free, or not at all."""
        for at in places:
            if self.is_free(self.box_of(at, text, anchor, upward)):
                self.label(at, text, anchor, upward)
                return at
        return None

    def write_beyond(self, point: Point, direction: Point, text: Words) -> None:
        """Just past the point, or not at all: farther off it would seem to name another."""
        (x, y), (dx, dy) = point, direction
        reach = abs(dx) * self.width_of(text, SMALL) / 2 + abs(dy) * 4.5
        gaps = (reach + gap for gap in (3, 5))
        self.write([(x + dx * gap, y + dy * gap + 3.5) for gap in gaps], text)

    def tag(self, places: Iterable[Point], number: str) -> None:
        """A number in a circle, at the first place that is free."""
        radius = max(5.8, self.width_of(number, _TAG) / 2 + 2)
        for x, y in places:
            if self.is_free(_around((x, y), radius)):
                with self.group("tag"):
                    self.dot((x, y), WHITE, round(radius, 1), "thin")
                    super().label((x, y + 3.1), number, size=_TAG)
                return

    def leader(self, points: Sequence[Point], directions: Sequence[Point], text: Words) -> None:
        """Words on a short line from one of the points. They are never left out."""
        for reach in range(12, 1200, 11):
            for (x, y), (dx, dy) in ((one, each) for each in directions for one in points):
                end, side = (x + dx * reach, y + dy * reach), math.copysign(1, dx)
                anchor: Anchor = "start" if side > 0 else "end"
                if self.write([(end[0] + 6 * side, end[1] + 3.5)], text, anchor):
                    self.broken_line((x, y), end)
                    self.broken_line(end, (end[0] + 4 * side, end[1]))
                    return

    def broken_line(self, start: Point, end: Point, pen: str = "hair") -> None:
        """It leaves a gap where it would cross words."""
        padded = (Box(a - 1, b - 1, c + 1, d + 1) for a, b, c, d in self._words)
        gaps = sorted(filter(None, (_inside(start, end, each) for each in padded)))
        done, dx, dy = 0.0, end[0] - start[0], end[1] - start[1]
        for first, last in [*gaps, (1.0, 1.0)]:
            if (first - done) * math.hypot(dx, dy) > 1:
                self.line([(start[0] + dx * t, start[1] + dy * t) for t in (done, first)], pen)
            done = max(done, last)

    def axes(self, origin: Point, right: Words = "", down: Words = "") -> None:
        x, y = origin
        if right:
            self.arrow(origin, (x + 22, y))
            self.label((x + 25, y + 3), right, "start")
        if down:
            self.arrow(origin, (x, y + 22))
            self.label((x, y + 33), down)

    @contextmanager
    def group(self, kind: str, part: str = "") -> Iterator[None]:
        """`part` names what it shows, for a page that lets one click on it."""
        named = f' data-part="{escape(part)}"' if part else ""
        self._elements.append(f'<g class="{kind}"{named}>')
        yield
        self._elements.append("</g>")

    def paste(self, other: "View", dx: float, dy: float) -> None:
        """Nothing may be written within its bounds afterwards."""
        shift, (a, b, c, d) = f"translate({dx:.1f} {dy:.1f})", other.bounds
        self._elements += [f'<g transform="{shift}">', *other._elements, "</g>"]
        self._words.append(Box(a + dx, b + dy, c + dx, d + dy))

    def svg(self) -> str:
        """In the middle of a picture as wide as the text."""
        left, top, right, bottom = self.bounds
        page = View(self.language)
        page.width, page.height = max(WIDTH, math.ceil(right - left + 4)), bottom - top + 5
        page.paste(self, (page.width - left - right) / 2, 2 - top)
        return Canvas.svg(page)

    def _trace(self, points: list[Point]) -> None:
        for stroke in pairwise(points):
            (a, b), (c, d) = stroke
            self._strokes.append(stroke)
            self._stroked.append(Box(min(a, c), min(b, d), max(a, c), max(b, d)))


def beside(*views: View | None, gap: float = 18) -> View:
    """From left to right, with their levels kept."""
    present = [each for each in views if each and each.boxes]
    row, x = View(present[0].language), 0.0
    for each in present:
        left, _, right, _ = each.bounds
        row.paste(each, x - left, 0)
        x += right - left + gap
    return row


def stacked(*views: View | None, gap: float = 7) -> View:
    """From top to bottom, centred."""
    present = [each for each in views if each and each.boxes]
    column, y = View(present[0].language), 0.0
    for each in present:
        left, top, right, bottom = each.bounds
        column.paste(each, -(left + right) / 2, y - top)
        y += bottom - top + gap
    return column


def paragraph(items: Sequence[Words], language: Language, width: float = WIDTH - 10) -> View:
    """The items side by side, on as many lines as they need."""
    view, x, y = View(language), 0.0, 0.0
    for each in items:
        length = view.width_of(each, SMALL)
        if x and x + length > width:
            x, y = 0.0, y + LINE + 1
        view.label((x, y), each, "start")
        x += length + 20
    return view


def titled(view: View, title: Words) -> View:
    left, _, right, bottom = view.bounds
    view.label(((left + right) / 2, bottom + 14), title, size=SIZE)
    return view


def fitted(draw: Callable[[float], View], scale: float, tallest: float) -> str:
    """At that scale, or a smaller one at which it fits the text's width and that height."""
    return fitting(draw, scale, tallest)[1].svg()


def fitting(draw: Callable[[float], View], scale: float, tallest: float) -> tuple[float, View]:
    """Words keep their size, so it takes some trials, and may stay too large."""
    least = _LEAST * scale
    while True:
        left, top, right, bottom = (view := draw(scale)).bounds
        excess = max((right - left) / (WIDTH - 4), (bottom - top) / (tallest - 5))
        if excess <= 1 or scale < least:
            return scale, view
        scale *= min(max(excess**-1.6, 0.75), 0.95)


def _around(centre: Point, radius: float) -> Box:
    return Box(centre[0] - radius, centre[1] - radius, centre[0] + radius, centre[1] + radius)


def _inside(start: Point, end: Point, box: Box) -> tuple[float, float] | None:
    """From and to, as shares of the line."""
    first, last = 0.0, 1.0
    for axis in (0, 1):
        low, high, step = (
            box[axis] - start[axis],
            box[axis + 2] - start[axis],
            end[axis] - start[axis],
        )
        if step:
            enters, leaves = sorted((low / step, high / step))
            first, last = max(first, enters), min(last, leaves)
        elif not low < 0 < high:
            return None
    return (first, last) if first < last else None
