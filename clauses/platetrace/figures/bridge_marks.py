"""What a bridge's drawings share: the marks of its supports and of the panels that fail."""

from collections.abc import Callable, Sequence

from calctrace.drawing.canvas import WHITE, Canvas, Point
from platetrace.procedures.bridge.panels import Verified

SUPPORT = 8
_CROSS = 2.8


def support(canvas: Canvas, tip: Point) -> None:
    x, y = tip
    canvas.shape([tip, (x + 4.5, y + SUPPORT), (x - 4.5, y + SUPPORT)], WHITE)


def cross(canvas: Canvas, centre: Point) -> None:
    x, y = centre
    for rise in (_CROSS, -_CROSS):
        canvas.line([(x - _CROSS, y - rise), (x + _CROSS, y + rise)], "solid")


def crosses(
    canvas: Canvas, found: Sequence[Verified], along: Callable[[float], float], level: float
) -> None:
    """At each panel that fails. Where they crowd, one stands for its neighbours too."""
    last = float("-inf")
    for panel in (each.panel for each in found if not each.worst.finding.passes):
        if (x := along((panel.start + panel.end) / 2)) - last > 2 * _CROSS + 1:
            cross(canvas, (last := x, level))
