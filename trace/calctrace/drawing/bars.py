"""Signed values as bars, one below the other."""

from collections.abc import Sequence

from calctrace.base.digits import rounded
from calctrace.base.text import Language, Text
from calctrace.drawing.canvas import BLACK, GREY, Canvas

_WIDTH, _AXIS, _LONGEST, _PITCH = 630, 365, 200, 19


def bars(values: Sequence[tuple[Text, float, bool]], language: Language) -> str:
    """Each has its name and value, and is grey or not."""
    canvas = Canvas(_WIDTH, _PITCH * len(values) + 6, language)
    scale = _LONGEST / (max(abs(value) for _, value, _ in values) or 1.0)
    for place, (name, value, is_grey) in enumerate(values):
        y, end = _PITCH * place + 12, _AXIS + value * scale
        canvas.label((100, y + 4), name, "end")
        canvas.box((_AXIS, y - 6), (end, y + 6), GREY if is_grey else BLACK)
        side = 1 if value >= 0 else -1
        canvas.label(
            (end + 5 * side, y + 4),
            canvas.number(rounded(value, 3)),
            "start" if side > 0 else "end",
        )
    canvas.line([(_AXIS, 0), (_AXIS, canvas.height)])
    return canvas.svg()
