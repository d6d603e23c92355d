"""What the schemes share: their place on the sheet, and the signs of statics."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE, Anchor, Point, Words
from calctrace.drawing.dimensions import Side, dimension
from calctrace.drawing.view import WIDTH, Box, View, beside, paragraph, stacked
from calctrace.sheets import Sheet, Value

_CAPTION = Text("{what} Not to scale; dimensions in mm.", "{what} Unmaßstäblich; Maße in mm.")
_GAP, _PIECES = 24, 24


def caption(en: str, de: str) -> Text:
    return _CAPTION(what=Text(en, de))


class Case(NamedTuple):
    """A sheet as a scheme reads it. Unlike `step`, this marks no input as used."""

    sheet: Sheet
    language: Language

    def get(self, name: str) -> Value | None:
        return self.sheet.result(name)

    def number(self, name: str) -> float:
        return value.value if (value := self.get(name)) else 0.0

    def in_a_row(self, names: str, width: float = WIDTH - 10) -> View:
        """Those that the case has, each as words of its own."""
        values = filter(None, map(self.get, names.split()))
        return paragraph([*map(View(self.language).stated, values)], self.language, width)


def place(sheet: Sheet, words: Text, draw: Callable[[Case], View]) -> None:
    sheet.figure(words, lambda language: draw(Case(sheet, language)).svg(), leads=True)


def row(*views: View | None) -> View | None:
    """Side by side with their levels kept, and on a further line where they are too wide."""
    lines: list[list[View]] = []
    room = 0.0
    for each in (one for one in views if one and one.boxes):
        width = each.bounds.right - each.bounds.left
        if not lines or width > room:
            lines.append([])
            room = WIDTH - 4
        lines[-1].append(each)
        room -= width + _GAP
    return stacked(*(beside(*each, gap=_GAP) for each in lines)) if lines else None


class Scheme(View):
    """Whatever takes a value's name draws nothing if the case lacks that value."""

    def __init__(self, case: Case) -> None:
        super().__init__(case.language)
        self.case = case

    def state(self, name: str, at: Point, anchor: Anchor = "middle") -> None:
        if value := self.case.get(name):
            self.label(at, self.stated(value), anchor)

    def measure(self, name: str, side: Side, start: float, end: float, edge: float) -> None:
        if value := self.case.get(name):
            dimension(self, side, start, end, edge, value)

    def force(self, name: str, start: Point, tip: Point) -> None:
        """A negative one points the other way."""
        if amount := self.case.number(name):
            self.arrow(*((start, tip) if amount > 0 else (tip, start)))

    def moment(self, name: str, end: Point, outwards: int, radius: float = 15) -> None:
        """Around the end of a level member, whose top it compresses."""
        if self.case.number(name):
            points = self.arc(end, radius, 60, -60, outwards)
            self.line(points[:-3])
            self.arrow(points[-6], points[-1])

    def shear(self, name: str, around: Box) -> None:
        """A positive one points down on the right, as in an elevation."""
        left, top, right, bottom = around
        x, y = (left + right) / 2, (top + bottom) / 2
        across, down = 0.3 * (right - left), 0.3 * (bottom - top)
        for sense, side, level in ((-1, left, top), (1, right, bottom)):
            self.force(name, (side, y - sense * down), (side, y + sense * down))
            self.force(name, (x - sense * across, level), (x + sense * across, level))

    def hinge(self, at: Point) -> None:
        x, y = at
        self.shape([at, (x - 5, y + 9), (x + 5, y + 9)], WHITE)

    def bow(self, start: Point, end: Point, rise: float, waves: int = 1) -> None:
        """Dashed, in half-waves, the first of them to the left of its way."""
        (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
        share, count = rise / math.hypot(dx, dy), _PIECES * waves
        offsets = ((n / count, share * math.sin(math.pi * n / _PIECES)) for n in range(count + 1))
        self.line([(x + dx * t + dy * w, y + dy * t - dx * w) for t, w in offsets], "dashed")

    def below(self, *lines: Words) -> None:
        """Centred under all that is drawn."""
        middle = (self.bounds.left + self.bounds.right) / 2
        for each in lines:
            self.label((middle, self.bounds.bottom + 11), each)

    def state_below(self, names: str) -> None:
        self.below(*map(self.stated, filter(None, map(self.case.get, names.split()))))

    @staticmethod
    def arc(
        centre: Point, radius: float, first: float, last: float, side: int = 1
    ) -> Sequence[Point]:
        """In degrees, clockwise from the right; with `side` -1 it is mirrored."""
        angles = (math.radians(first + (last - first) * n / _PIECES) for n in range(_PIECES + 1))
        x, y = centre
        return [(x + side * radius * math.cos(a), y + radius * math.sin(a)) for a in angles]
