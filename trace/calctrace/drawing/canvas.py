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
Words = Text | str
SIZE, _LOWERED = 12.5, 0.76
PENS = {
    "solid": 'stroke="#000" stroke-width="1.5"',
    "dashed": 'stroke="#000" stroke-width="1.2" stroke-dasharray="6 3"',
    "dotted": 'stroke="#000" stroke-width="1" stroke-dasharray="1.5 2.5"',
    "thin": 'stroke="#000" stroke-width=".6"',
    "dash-dot": 'stroke="#000" stroke-width="1.2" stroke-dasharray="8 3 1.5 3"',
    "long-dash": 'stroke="#000" stroke-width="1.2" stroke-dasharray="13 4"',
    "heavy": 'stroke="#888" stroke-width="2.6"',
    "sparse": 'stroke="#000" stroke-width="1.8" stroke-dasharray="2 6"',
    "hair": 'stroke="#000" stroke-width=".4"',
    "axis": 'stroke="#000" stroke-width=".5" stroke-dasharray="9 2 1.5 2"',
    "grid": 'stroke="#ccc" stroke-width=".6"',
    "none": 'stroke="none"',
}
BLACK, GREY, WHITE = "#000", "#d4d4d4", "#fff"
_FONT = "Libertinus Serif, Cambria, Georgia, serif"
_EMS = {
    **dict.fromkeys(BAR, 0.0),
    **dict.fromkeys(" ,.;:·|ijl", 0.27),
    **dict.fromkeys("()/-ftrIJℓ", 0.36),
    **dict.fromkeys("0123456789acesxzä", 0.49),
    **dict.fromkeys("×=−+σψ", 0.62),
    **dict.fromkeys("mwMW%", 0.88),
}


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

    def dot(self, centre: Point, fill: str = BLACK, radius: float = 3.6, pen: str = "") -> None:
        place = f'cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius}"'
        stroke = PENS[pen] if pen else 'stroke="#000"'
        self._elements.append(f'<circle {place} fill="{fill}" {stroke}/>')

    def label(
        self,
        at: Point,
        text: Words,
        anchor: Anchor = "middle",
        upward: bool = False,
        size: float = SIZE,
    ) -> None:
        content = "".join(
            _symbol(run, size) if isinstance(run, Label) else escape(run)
            for run in self._runs(text)
        )
        turn = " rotate(-90)" if upward else ""
        place = f'transform="translate({at[0]:.1f} {at[1]:.1f}){turn}" text-anchor="{anchor}"'
        sized = "" if size == SIZE else f' font-size="{size:.1f}"'
        self._elements.append(f"<text {place}{sized}>{content}</text>")

    def width_of(self, text: Words, size: float = SIZE) -> float:
        """A little more than it takes in Libertinus, since a browser may set another font."""
        return size * sum(
            _ems(run.letter) + _LOWERED * _ems(run.subscript) + 0.1
            if isinstance(run, Label)
            else _ems(run)
            for run in self._runs(text)
        )

    def _runs(self, text: Words) -> Iterable[str | Label]:
        return [text] if isinstance(text, str) else text.runs(self.language)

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
            f'font-family="{_FONT}" font-size="{SIZE}">{"".join(self._elements)}</svg>'
        )


_STATED = Text("{label} = {amount}", "{label} = {amount}")
_BESIDE = Text("{first}; {rest}", "{first}; {rest}")


def _points(points: Iterable[Point]) -> str:
    return " ".join([f"{x:.1f},{y:.1f}" for x, y in points])


def _ems(words: str) -> float:
    return sum([_EMS.get(each, 0.7 if each.isupper() else 0.54) for each in words])


def _symbol(label: Label, size: float) -> str:
    # Few text fonts can set a combining bar on a Greek letter.
    bar = ' text-decoration="overline"' if BAR in label.letter else ""
    letter = f'<tspan font-style="italic"{bar}>{escape(label.letter.replace(BAR, ""))}</tspan>'
    if not label.subscript:
        return letter
    lowered = f'<tspan dy="3" font-size="{size * _LOWERED:.1f}">{escape(label.subscript)}</tspan>'
    return f'{letter}{lowered}<tspan dy="-3">\u200a</tspan>'
