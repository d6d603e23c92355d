"""Plates in a cross-section: black where effective, white on a grey band where not."""

import math
from collections.abc import Callable, Iterator, Sequence

from calctrace.base import Text
from calctrace.drawing.canvas import BLACK, GREY, WHITE, Canvas, Point
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.shapes import Strip
from platetrace.sections.stiffeners import Stiffener

LEGEND = Text(
    "Black: effective; white on a grey band: not effective.",
    "Schwarz: wirksam; weiß auf grauem Band: nicht wirksam.",
)
STIFFENED_LEGEND = Text(
    "{plate} Dark grey: reduced evenly by $ρ_c$.",
    "{plate} Dunkelgrau: gleichmäßig mit $ρ_c$ abgemindert.",
)(plate=LEGEND)

Share = tuple[float, float]
_WHOLE = 0.0, 1.0
_BAND, _THINNEST, _REDUCED = 4.0, 1.4, "#888"


class Pen:
    """`place` takes a point along a plate and up from its face, in mm, to the canvas."""

    def __init__(
        self, canvas: Canvas, scale: float, place: Callable[[float, float], Point]
    ) -> None:
        self.canvas, self.scale, self.place = canvas, scale, place

    def plate(
        self,
        width: float,
        t: float,
        lost: list[Share],
        start: float = 0.0,
        reduced: Sequence[Share] = (),
    ) -> None:
        """`lost` and `reduced` are from and to, in mm along the plate."""

        def shares(spans: Sequence[Share]) -> list[Share]:
            return [((first - start) / width, (last - start) / width) for first, last in spans]

        self.strip(start, Strip((0, -t / 2), (width, -t / 2), t), shares(lost), shares(reduced))

    def stiffeners(
        self, stiffeners: list[Stiffener], panel: Panel | None, shift: float = 0.0
    ) -> None:
        reduced = {column.stiffener for column in _reduced_columns(panel)}
        for each in stiffeners:
            is_neglected = panel is not None and each not in panel.counted
            for strip in each.strips():
                lost = _WHOLE if is_neglected else _lost_share(each, strip)
                self.strip(each.y + shift, strip, [lost], [_WHOLE] * (each in reduced))

    def strip(
        self, y: float, strip: Strip, lost: Sequence[Share] = (), reduced: Sequence[Share] = ()
    ) -> None:
        half = max(strip.thickness * self.scale, _THINNEST) / 2
        start, end = (self.place(y + along, up) for along, up in (strip.start, strip.end))
        visible = [share for share in lost if share[1] - share[0] > 1e-6]
        for share in visible:
            self.canvas.shape(_corners(start, end, share, half + _BAND), GREY, "none")
        self.canvas.shape(_corners(start, end, _WHOLE, half), BLACK)
        for share in reduced:
            self.canvas.shape(_corners(start, end, share, half + 0.4), _REDUCED, "none")
        for share in visible:
            self.canvas.shape(_corners(start, end, share, half), WHITE)


def reduced_in_panel(panel: Panel | None, shift: float = 0.0) -> list[Share]:
    """The plate of each column that ρ_c reduces, in mm from the more compressed edge."""
    spans = []
    for column in _reduced_columns(panel):
        assert panel
        before = next(each.sheet for each in panel.subpanels if each.after is column.stiffener)
        after = [each.sheet for each in panel.subpanels if each.before is column.stiffener][-1]
        end = after.value("y_a") + (after.value("b_e1") if after.has_own("b_e1") else 0)
        spans.append((shift + before.value("y_b") - before.value("b_e2"), shift + end))
    return spans


def _reduced_columns(panel: Panel | None) -> list[Column]:
    return panel.columns if panel and panel.columns and panel.sheet.value("rho_c") < 1 else []


def lost_in_plate(sheet: Sheet, support: str) -> Share:
    """From and to, in mm from the more compressed edge of the panel."""
    start = sheet.value("y_a") if sheet.has_own("y_a") else 0.0
    lost = max(0.0, sheet.value("b_c") - sheet.value("b_eff"))
    if support != FREE_EDGE:
        start += sheet.value("b_e1" if support == INTERNAL else "b_eff")
    return start, start + lost


def lost_in_panel(panel: Panel) -> list[Share]:
    compressed = [each.sheet for each in panel.subpanels if each.is_compressed]
    return [lost_in_plate(each, INTERNAL) for each in compressed or [panel.sheet]]


def _lost_share(stiffener: Stiffener, strip: Strip) -> Share:
    """From and to, as shares of the strip's length."""
    rho = stiffener.size(f"rho_{strip.plate.name[0]}") if strip.plate else 0
    if not strip.plate or not rho:
        return 1.0, 1.0
    return (rho / 2, 1 - rho / 2) if strip.plate.is_internal else (rho, 1.0)


def _corners(start: Point, end: Point, share: Share, half: float) -> Iterator[Point]:
    dx, dy = end[0] - start[0], end[1] - start[1]
    across = half / (math.hypot(dx, dy) or 1.0)
    for along, side in ((share[0], 1), (share[1], 1), (share[1], -1), (share[0], -1)):
        yield start[0] + along * dx - side * across * dy, start[1] + along * dy + side * across * dx
