"""Plates in a cross-section: black where effective, outlined and hatched where not."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from calctrace.base import Language, Text
from calctrace.base.text import joined
from calctrace.drawing.canvas import BLACK, WHITE, Canvas, Point, Words
from calctrace.drawing.dimensions import figure, named, size
from calctrace.drawing.view import LINE, View
from platetrace.sections.shapes import Strip
from platetrace.sections.stiffeners import Stiffener

IN_MM = Text(
    "Dimensions in mm; thin plates are drawn thicker.", "Maße in mm; dünne Bleche sind überhöht."
)
X, Y, Z = (Text(f"${each}$", f"${each}$") for each in "xyz")

Share = tuple[float, float]
WHOLE = 0.0, 1.0
_HATCH, _REDUCED, _MOST_KINDS = 3.2, "#999", 6
_EFFECTIVE, _LOST = Text("effective", "wirksam"), Text("not effective", "nicht wirksam")
_EVENLY = Text("effective, times $ρ_c$", "wirksam, mal $ρ_c$")
_KIND = Text("{where}{names}: {shape}{sizes}", "{where}{names}: {shape}{sizes}")
_MORE = Text("Further stiffeners: see the inputs", "Weitere Steifen: siehe Eingaben")
_AND = Text("{first}; {second}", "{first}; {second}")
_WEB = Text(", $h$ × $t$ = {size}", ", $h$ × $t$ = {size}")
_FLANGE = Text("$b_f$ × $t_f$ = {size}", "$b_f$ × $t_f$ = {size}")
_CLOSED = Text("$b_root$ = {root}; $b_f$ = {top}", "$b_root$ = {root}; $b_f$ = {top}")
_BOTH_SIDES = Text("on both sides", "beidseitig")
_CORRODED = Text("after corrosion", "nach Abrostung")
_BOW = Text("$w_B$ = {bow}", "$w_B$ = {bow}")


class Pen:
    """`place` takes a point along a plate and off its face, in mm, to the canvas."""

    def __init__(
        self, view: View, scale: float, place: Callable[[float, float], Point], thinnest: float = 2
    ) -> None:
        self.view, self.scale, self.place, self.thinnest = view, scale, place, thinnest

    @property
    def inwards(self) -> Point:
        """The way that the stiffeners point."""
        (x, y), (to_x, to_y) = self.place(0, 0), self.place(0, 1 / self.scale)
        return to_x - x, to_y - y

    def plate(
        self,
        width: float,
        t: float,
        lost: Sequence[Share] = (),
        start: float = 0.0,
        reduced: Sequence[Share] = (),
    ) -> None:
        """`lost` and `reduced` are from and to, in mm along the plate."""

        def shares(spans: Sequence[Share]) -> list[Share]:
            return [((first - start) / width, (last - start) / width) for first, last in spans]

        self.strip(start, Strip((0, -t / 2), (width, -t / 2), t), shares(lost), shares(reduced))

    def stiffeners(self, stiffeners: Sequence[Stiffener], shift: float = 0.0) -> None:
        for each in stiffeners:
            for strip in each.strips() or [Strip((0, 0), (0, 6 / self.scale), 0)]:
                self.strip(each.y + shift, strip)

    def name(self, stiffeners: Sequence[Stiffener], shift: float = 0.0) -> None:
        """Each at its tip, where there is room."""
        for each in stiffeners:
            tip = self.place(each.y + shift, height(each) or 6 / self.scale)
            self.view.write_beyond(tip, self.inwards, name_of(each))

    def number(self, subpanels: Sequence[Share], t: float, shift: float = 0.0) -> None:
        """Each on the plate's bare face."""
        for number, (start, end) in enumerate(subpanels, 1):
            gaps = (-t - gap / self.scale for gap in (10.5, 13.5))
            middle = shift + (start + end) / 2
            self.view.tag([self.place(middle, off) for off in gaps], str(number))

    def strip(
        self, y: float, strip: Strip, lost: Sequence[Share] = (), reduced: Sequence[Share] = ()
    ) -> None:
        half = max(strip.thickness * self.scale, self.thinnest) / 2
        start, end = (self.place(y + along, up) for along, up in (strip.start, strip.end))
        self.view.shape(_corners(start, end, WHOLE, half), BLACK, "hair")
        if strip.outline:
            solid = [self.place(y + along, up) for along, up in strip.outline]
            self.view.shape(solid, _REDUCED if reduced else BLACK, "hair")
        for share in reduced:
            self.view.shape(_corners(start, end, share, half), _REDUCED, "hair")
        for share in lost:
            if share[1] - share[0] > 1e-6:
                _hatched(self.view, start, end, share, half)


def height(stiffener: Stiffener) -> float:
    return max((each.end[1] for each in stiffener.strips()), default=0.0)


def depth(stiffener: Stiffener) -> float:
    """Of its steel on both faces, without the plate."""
    return height(stiffener) * (1 + stiffener.is_on_both_sides)


def name_of(stiffener: Stiffener) -> str:
    """As in the sheet's subscripts, less the plate that it stands on."""
    return stiffener.name.rpartition(",")[2]


def feet(stiffener: Stiffener) -> list[float]:
    half = stiffener.size("b_root") / 2
    return sorted({stiffener.y - half, stiffener.y + half})


def between(stiffeners: Sequence[Stiffener], width: float) -> list[Share]:
    """The sub-panels in their order. A closed stiffener has one inside."""
    lines = [foot for each in stiffeners for foot in feet(each)]
    return list(pairwise([0.0, *lines, width])) if lines else []


def legend(language: Language, is_reduced: bool) -> View:
    view = View(language)
    pen = Pen(view, 1, lambda y, up: (y, -up), 3.4)
    kinds = [(_EFFECTIVE, (), ()), *[(_EVENLY, (), [WHOLE])] * is_reduced, (_LOST, [WHOLE], ())]
    for row, (words, lost, reduced) in enumerate(kinds):
        level = (LINE + 3) * row
        pen.strip(0, Strip((0, -level), (22, -level), 0), lost, reduced)
        view.label((28, level + 3.5), words, "start")
    return view


def kinds(canvas: Canvas, *groups: tuple[Words, Sequence[Stiffener]]) -> list[Words]:
    """A line for each size, such as st1 and st2: flat, h × t = 160 × 16."""
    lines: list[Words] = []
    for where, stiffeners in groups:
        alike: dict[object, list[Stiffener]] = {}
        for each in sorted(stiffeners, key=lambda each: each.number):
            sizes = _sizes(canvas, each)
            alike.setdefault((each.shape.name, sizes and sizes.plain()), []).append(each)
        for same in alike.values():
            shape, sizes = same[0].shape.wording, _sizes(canvas, same[0])
            lines.append(_KIND(where=where, names=_names(same), shape=shape, sizes=sizes or ""))
    return lines if len(lines) <= _MOST_KINDS + 1 else [*lines[:_MOST_KINDS], _MORE]


def _names(same: list[Stiffener]) -> Words:
    if len(same) > 2 and same[-1].number - same[0].number == len(same) - 1:
        return f"{name_of(same[0])} … {name_of(same[-1])}"
    return joined([name_of(each) for each in same], 4)


def _sizes(canvas: Canvas, each: Stiffener) -> Text | None:
    if not each.shape.equations:
        return None
    text = _WEB(size=size(canvas, each.size("h"), each.size("t")))
    if each.is_closed:
        root, top = (figure(canvas, each.size(name)) for name in ("b_root", "b_f"))
        text = _AND(first=text, second=_CLOSED(root=root, top=top))
    elif each.size("b_f"):
        flange = _FLANGE(size=size(canvas, each.size("b_f"), each.size("t_f")))
        text = _AND(first=text, second=flange)
    if each.is_on_both_sides:
        text = _AND(first=text, second=_BOTH_SIDES)
    if each.size("loss"):
        text = _AND(first=text, second=_CORRODED)
    if bow := each.sheet.own.get("w_B"):
        text = _AND(first=text, second=_BOW(bow=named(canvas, bow)[1]))
    return text


def _hatched(view: View, start: Point, end: Point, share: Share, half: float) -> None:
    view.shape(_corners(start, end, share, half), WHITE, "hair")
    length = math.dist(start, end) or 1.0
    count, slant = max(1, round((share[1] - share[0]) * length / _HATCH)), 1.3 / length
    for step in range(count):
        middle = share[0] + (step + 0.5) * (share[1] - share[0]) / count
        corners = list(_corners(start, end, (middle - slant, middle + slant), half + 1.8))
        view.line(corners[::2], "hair")


def _corners(start: Point, end: Point, share: Share, half: float) -> Iterator[Point]:
    dx, dy = end[0] - start[0], end[1] - start[1]
    across = half / (math.hypot(dx, dy) or 1.0)
    for along, side in ((share[0], 1), (share[1], 1), (share[1], -1), (share[0], -1)):
        yield start[0] + along * dx - side * across * dy, start[1] + along * dy + side * across * dx
