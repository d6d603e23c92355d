"""Curves and marked points on two axes, told apart by their pen and not by colour."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from calctrace.base.digits import as_typed
from calctrace.base.text import Language, Text
from calctrace.drawing.canvas import BLACK, SIZE, Canvas, Point
from calctrace.sheets.steps import Value

_LEFT, _RIGHT, _TOP, _BOTTOM = 56, 392, 8, 148
_LEGEND = _RIGHT + 18


class Axis(NamedTuple):
    title: Text
    high: float
    low: float = 0.0

    def ticks(self) -> list[float]:
        """Round numbers that span the axis."""
        rough = ((self.high - self.low) or 1.0) / 6
        decade = 10.0 ** math.floor(math.log10(rough))
        step = next(each * decade for each in (1, 2, 5, 10) if each * decade >= rough)
        first = math.floor(self.low / step + 1e-9)
        last = max(math.ceil(self.high / step - 1e-9), first + 1)
        return [count * step for count in range(first, last + 1)]


class Chart:
    def __init__(self, across: Axis, up: Axis, language: Language) -> None:
        self.canvas = canvas = Canvas(630, _BOTTOM + 36, language)
        self._across, self._up = across.ticks(), up.ticks()
        self._entries = 0
        self._letters: list[Point] = []
        for tick in self._across:
            x, _ = self._place((tick, 0))
            canvas.line([(x, _TOP), (x, _BOTTOM)], "grid")
            canvas.label((x, _BOTTOM + 14), canvas.number(as_typed(tick)))
        for tick in self._up:
            _, y = self._place((0, tick))
            canvas.line([(_LEFT, y), (_RIGHT, y)], "grid")
            canvas.label((_LEFT - 6, y + 4), canvas.number(as_typed(tick)), "end")
        canvas.line([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)])
        canvas.label(((_LEFT + _RIGHT) / 2, _BOTTOM + 29), across.title)
        length = canvas.width_of(up.title) or 1.0
        fitted = min(length, canvas.height - 4)
        middle = max((_TOP + _BOTTOM) / 2, fitted / 2 + 2)
        canvas.label((14, middle), up.title, upward=True, size=SIZE * (fitted / length))

    def spaced(self, count: int = 48) -> list[float]:
        """Evenly spaced values over the whole of the level axis."""
        low, high = self._across[0], self._across[-1]
        return [low + (high - low) * place / count for place in range(count + 1)]

    def curve(self, points: Iterable[Point], name: Text | None, pen: str = "solid") -> None:
        if placed := [self._place(each) for each in points]:
            self.canvas.line(placed, pen)
        if name:
            y = self._legend(name)
            self.canvas.line([(_LEGEND, y), (_LEGEND + 24, y)], pen)

    def mark(self, point: Point, name: Text, fill: str = BLACK) -> None:
        self.canvas.dot(self._place(point), fill)
        self.canvas.dot((_LEGEND + 12, self._legend(name)), fill)

    def name_point(
        self, point: Point, letter: str, fill: str = BLACK, legend: Text | None = None
    ) -> None:
        x, y = self._place(point)
        self.canvas.dot((x, y), fill)
        if letter:
            self.canvas.label(self._beside(x, y), letter)
        if legend:
            self.canvas.label((_LEGEND + 12, self._legend(legend) + 4), letter)

    def mark_values(self, across: Value, up: Value, fill: str = BLACK) -> None:
        """On axes in the units that are printed."""
        x, y = (each.value / each.symbol.unit.factor for each in (across, up))
        self.mark((x, y), self.canvas.stated(across, up), fill)

    def svg(self) -> str:
        return self.canvas.svg()

    def _beside(self, x: float, y: float) -> Point:
        """Within the axes, and clear of the other letters."""
        places = (
            (x + side * (8 + 12 * step), y + off)
            for step in range(9)
            for off in (-5, 13)
            for side in (-1, 1)
        )
        free = (
            (a, b)
            for a, b in places
            if _LEFT + 5 < a < _RIGHT and _TOP + 2 < b < _BOTTOM
            if all(abs(a - c) > 11 or abs(b - d) > 11 for c, d in self._letters)
        )
        self._letters.append(next(free, (x, y)))
        return self._letters[-1]

    def _legend(self, name: Text) -> float:
        self._entries += 1
        y = _TOP + 19.0 * self._entries - 10
        self.canvas.height = max(self.canvas.height, y + 12)
        self.canvas.label((_LEGEND + 31, y + 4), name, "start")
        return y

    def _place(self, point: Point) -> Point:
        across, up = self._across, self._up
        x = (point[0] - across[0]) / (across[-1] - across[0])
        y = (point[1] - up[0]) / (up[-1] - up[0])
        return _LEFT + x * (_RIGHT - _LEFT), _BOTTOM - y * (_BOTTOM - _TOP)
