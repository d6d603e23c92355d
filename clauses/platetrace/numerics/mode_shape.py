"""A buckling mode as contour lines on the panel."""

from typing import cast

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE, Canvas, Point
from platetrace.numerics.ritz.model import Mode, Model

CAPTION = Text(
    "{title}. Contours at every fifth of the greatest deflection, dotted where it is reversed; "
    "heavy lines are stiffeners.",
    "{title}. Höhenlinien je Fünftel der größten Auslenkung, punktiert bei umgekehrtem Vorzeichen; "
    "dicke Linien sind Steifen.",
)

_SQUEEZED = Text("not to scale", "nicht maßstäblich")
_WIDTH, _WIDEST, _TALLEST, _LEAST, _TOP = 630, 560, 170, 50, 6
_LEVELS = [count / 5 - 0.1 for count in range(-4, 6)]


def draw(model: Model, mode: Mode, language: Language) -> str:
    from contourpy import contour_generator

    true_height = min(_TALLEST, _WIDEST / model.aspect)
    height, length = max(true_height, _LEAST), max(true_height * model.aspect, _LEAST)
    left, bottom = (_WIDTH - length) / 2, _TOP + height
    is_squeezed = min(true_height, true_height * model.aspect) < _LEAST
    canvas = Canvas(_WIDTH, bottom + (20 if is_squeezed else 6), language)
    canvas.box((left, _TOP), (left + length, bottom), WHITE)
    rows, columns = mode.shape.shape

    def place(column: float, row: float) -> Point:
        return left + length * column / (columns - 1), _TOP + height * row / (rows - 1)

    contours = contour_generator(z=mode.shape, line_type="Separate")
    for level in _LEVELS:
        for line in contours.lines(level):
            canvas.line(
                (place(*point) for point in cast("list[Point]", line)),
                "thin" if level > 0 else "dotted",
            )
    for y in (_TOP + height * line for rib in model.longitudinal for line in rib.lines):
        canvas.line([(left, y), (left + length, y)], "solid")
    for x in (
        left + length * line / model.aspect for rib in model.transverse for line in rib.lines
    ):
        canvas.line([(x, _TOP), (x, bottom)], "solid")
    if is_squeezed:
        canvas.label((_WIDTH / 2, bottom + 15), _SQUEEZED)
    return canvas.svg()
