"""Lines, shapes and labels in black and white. The origin is top left, in CSS pixels."""

import math
from collections.abc import Iterable
from html import escape
from typing import Literal

from calctrace.base.digits import Numeral
from calctrace.base.text import BAR, Label, Language, Text
from calctrace.base.units import NUMBER, Unit
from calctrace.maths.plain import Plain
from calctrace.maths.printer import Printer
from calctrace.sheets.steps import Value

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
PENS = {
    "solid": 'stroke="#000" stroke-width="1.5"',
    "dashed": 'stroke="#000" stroke-width="1.2" stroke-dasharray="6 3"',
    "dotted": 'stroke="#000" stroke-width="1" stroke-dasharray="1.5 2.5"',
    "thin": 'stroke="#000" stroke-width=".6"',
    "dash-dot": 'stroke="#000" stroke-width="1.2" stroke-dasharray="8 3 1.5 3"',
    "long-dash": 'stroke="#000" stroke-width="1.2" stroke-dasharray="13 4"',
    "heavy": 'stroke="#888" stroke-width="2.6"',
    "sparse": 'stroke="#000" stroke-width="1.8" stroke-dasharray="2 6"',
    "grid": 'stroke="#ccc" stroke-width=".6"',
    "none": 'stroke="none"',
}
BLACK, GREY, WHITE = "#000", "#d4d4d4", "#fff"
_FONT = "Libertinus Serif, Cambria, Georgia, serif"


class Canvas:
    def __init__(self, width: float, height: float, language: Language) -> None:
        self.width, self.height, self.language = width, height, language
        self._printer = Printer(Plain(language))
        self._elements: list[str] = []

    def line(self, points: Iterable[Point], pen: str = "thin") -> None:
        self._elements.append(f'<polyline points="{_points(points)}" fill="none" {PENS[pen]}/>')

    def shape(self, points: Iterable[Point], fill: str, pen: str = "thin") -> None:
        self._elements.append(f'<polygon points="{_points(points)}" fill="{fill}" {PENS[pen]}/>')

    def box(self, corner: Point, opposite: Point, fill: str, pen: str = "thin") -> None:
        (left, top), (right, bottom) = corner, opposite
        self.shape([corner, (right, top), opposite, (left, bottom)], fill, pen)

    def arrow(self, start: Point, tip: Point) -> None:
        self.line([start, tip])
        length = math.dist(start, tip) or 1.0
        dx, dy = (tip[0] - start[0]) / length, (tip[1] - start[1]) / length
        x, y = tip[0] - 7 * dx, tip[1] - 7 * dy
        self.shape([tip, (x - 2.4 * dy, y + 2.4 * dx), (x + 2.4 * dy, y - 2.4 * dx)], BLACK)

    def dot(self, centre: Point, fill: str = BLACK, radius: float = 3.6) -> None:
        place = f'cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius}"'
        self._elements.append(f'<circle {place} fill="{fill}" stroke="#000"/>')

    def label(
        self, at: Point, text: Text | str, anchor: Anchor = "middle", upward: bool = False
    ) -> None:
        runs = [text] if isinstance(text, str) else text.runs(self.language)
        content = "".join(_symbol(run) if isinstance(run, Label) else escape(run) for run in runs)
        turn = " rotate(-90)" if upward else ""
        place = f'transform="translate({at[0]:.1f} {at[1]:.1f}){turn}" text-anchor="{anchor}"'
        self._elements.append(f"<text {place}>{content}</text>")

    def dimension(self, start: Point, end: Point, text: Text | str) -> None:
        """A level or upright dimension line, with its text above it or to its left."""
        self.line([start, end])
        for x, y in (start, end):
            self.line([(x - 3, y + 3), (x + 3, y - 3)])
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        is_upright = start[0] == end[0]
        self.label((x - 4, y) if is_upright else (x, y - 4), text, upward=is_upright)

    def number(self, numeral: Numeral, unit: Unit = NUMBER) -> str:
        return self._printer.quantity(numeral, unit).markup

    def stated(self, value: Value, *more: Value) -> Text:
        """Such as b = 1800 mm; t = 12 mm."""
        amount = self.number(value.numeral(), value.symbol.unit)
        first = _STATED(label=value.label, amount=amount)
        return _BESIDE(first=first, rest=self.stated(*more)) if more else first

    def svg(self) -> str:
        width, height = f"{self.width:.0f}", f"{self.height:.0f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{float(width) * 0.75}pt" '
            f'height="{float(height) * 0.75}pt" viewBox="0 0 {width} {height}" role="img" '
            f'font-family="{_FONT}" font-size="12.5">{"".join(self._elements)}</svg>'
        )


_STATED = Text("{label} = {amount}", "{label} = {amount}")
_BESIDE = Text("{first}; {rest}", "{first}; {rest}")


def _points(points: Iterable[Point]) -> str:
    return " ".join([f"{x:.1f},{y:.1f}" for x, y in points])


def _symbol(label: Label) -> str:
    # Few text fonts can set a combining bar on a Greek letter.
    bar = ' text-decoration="overline"' if BAR in label.letter else ""
    letter = f'<tspan font-style="italic"{bar}>{escape(label.letter.replace(BAR, ""))}</tspan>'
    if not label.subscript:
        return letter
    lowered = f'<tspan dy="3" font-size="9.5">{escape(label.subscript)}</tspan>'
    return f'{letter}{lowered}<tspan dy="-3">\u200a</tspan>'
