"""A bridge girder from the side, with each panel coloured by its utilisation."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from functools import partial
from itertools import count, pairwise

from calctrace.base import Language, Text, decimal_mark
from calctrace.drawing.canvas import BLACK, WHITE, Point
from calctrace.drawing.view import SMALL, WIDTH, View, stacked
from calctrace.maths.precision import utilisation_numeral
from calctrace.sheets import Finding, Part, Sheet
from platetrace.figures import bridge_chains, bridge_marks
from platetrace.procedures.bridge.layout import SAME, Bridge, Panel
from platetrace.procedures.bridge.panels import Girder, Verified
from platetrace.sections import rolled

_CAPTION = Text(
    "Elevation with each panel's number and greatest utilisation, the spans in m, and the "
    "sections.{scale}{crowded}",
    "Ansicht mit Nummer und größter Ausnutzung der Beulfelder, den Stützweiten in m und den "
    "Querschnitten.{scale}{crowded}",
)
_ENLARGED = Text(
    " Depths are drawn {factor} times as large.", " Die Höhen sind {factor}-fach überhöht."
)
_CROWDED = Text(
    " Figures and stiffeners that have no room are left out.",
    " Zahlen und Steifen, für die der Platz fehlt, sind weggelassen.",
)
_WORST = Text("Panel {number} is the worst: {used}", "Ungünstigstes Beulfeld {number}: {used}")
_STIFFENER_FAILS = Text("stiffener NOT satisfied", "Steife NICHT erfüllt")
_UTILISATION, _UP_TO = Text("Utilisation", "Ausnutzung"), Text("up to {limit}", "bis {limit}")
_FAILS = Text("NOT satisfied", "NICHT erfüllt")
# Each is darker than the one before, so that they keep their order in black and white.
_LIMITS = "0.5", "0.7", "0.9", "1.0"
_FILLS, _FAILING = ("#f7fbff", "#d2e4f3", "#a0c8e6", "#68a5d6"), "#8c0d12"
_LONGEST, _DEEPEST = WIDTH - 24, 72
# The widths that a panel needs: to be seen, for its stiffeners, and for an upright figure.
_VISIBLE, _FRAMED, _FIGURED = 1.6, 3.0, 11.5
_CROSSES_ROW, _FIGURE = 10, 10.0


class _Frame:
    """Where the girder lies on the canvas. Its top is level, at 0."""

    def __init__(self, bridge: Bridge, depths: Mapping[str, float]) -> None:
        self.bridge, self._depths = bridge, depths
        deepest = max(bridge.depths.depths if bridge.depths else depths.values())
        self.scale = min(_LONGEST / bridge.length, _DEEPEST / deepest)
        room = _DEEPEST / (deepest * self.scale) + 1e-9
        self.factor = max(each for each in _round_numbers(room) if each <= room)

    def along(self, x: float) -> float:
        return x * self.scale

    def width_of(self, panel: Panel) -> float:
        return self.along(panel.length)

    def underside(self, start: float, end: float) -> list[Point]:
        """With its kinks, and a step where two sections differ in depth."""
        if profile := self.bridge.depths:
            kinks = (x for x in profile.places if start < x < end)
            found = [(x, profile.at(x)) for x in (start, *kinks, end)]
        else:
            found = [
                (x, self._depths[each.section])
                for each in self.bridge.stretches
                if each.start < end - SAME / 4 and each.end > start + SAME / 4
                for x in (max(each.start, start), min(each.end, end))
            ]
        return [(self.along(x), self.along(depth) * self.factor) for x, depth in found]

    def depth_at(self, x: float) -> float:
        """At a step, the greater."""
        return max(depth for _, depth in self.underside(x - 2 * SAME, x + 2 * SAME))


def place(sheet: Sheet, girder: Girder, found: Sequence[Verified]) -> None:
    bridge = girder.bridge
    depths = {} if bridge.depths else {name: _depth_of(sheet, name) for name in girder.sections}
    frame = _Frame(bridge, depths)
    scale = _ENLARGED(factor=frame.factor) if frame.factor > 1 else ""
    is_crowded = min(map(frame.width_of, bridge.panels)) < _FIGURED
    caption = _CAPTION(scale=scale, crowded=_CROWDED if is_crowded else "")
    sheet.figure(caption, partial(_draw, frame, found, sheet.whole.parts), leads=True)


def _depth_of(sheet: Sheet, section: str) -> float:
    given = {**sheet.whole.data, **sheet.whole.data["sections"][section].values}
    if "h_w" in given:
        return float(given["h_w"])
    figures = rolled.lookup(given["section"])
    return figures.h - 2 * figures.t_f


def _round_numbers(most: float) -> list[int]:
    decades = (10**power for power in range(len(str(int(most)))))
    return [each * decade for decade in decades for each in (1, 2, 3, 4, 5, 6, 8)]


def _draw(
    frame: _Frame, found: Sequence[Verified], parts: Sequence[Part], language: Language
) -> str:
    """`parts` are filled after the figure is placed. The stiffeners follow the panels there."""
    view, bridge = View(language), frame.bridge
    # Narrow panels overlap, and a worse one must never be hidden.
    for each in sorted(found, key=lambda each: _shade(each.worst.finding)):
        _panel(view, frame, each)
    _steel(view, frame)
    failing = [each for each in parts[len(found) :] if not each.passes]
    for stiffener in failing:
        with view.group("failing-stiffener", stiffener.name):
            x = stiffener.place["x_from"]
            _failing_stiffener(view, frame.along(x), 0, frame.depth_at(x))
    bridge_chains.spans(view, bridge.supports, frame.along)
    key = bridge_chains.sections(view, bridge.stretches, frame.along)
    has_failed = not all(each.worst.finding.passes for each in found)
    bridge_marks.crosses(view, found, frame.along, -6)
    level = -4 - _CROSSES_ROW * has_failed
    governing = max(found, key=lambda each: each.worst.finding.severity)
    _numbers(view, frame, governing.panel, level)
    _point_at(view, frame, governing, level - 11)
    return stacked(view, key, _legend(language), *[_stiffener_key(language)] * bool(failing)).svg()


def _shade(finding: Finding) -> int:
    """A rule of proportion at exactly its limit may fail."""
    if not finding.passes:
        return len(_LIMITS)
    return bisect_left(_LIMITS[:-1], finding.utilisation, key=float)


def _panel(view: View, frame: _Frame, verified: Verified) -> None:
    panel, finding = verified.panel, verified.worst.finding
    width, least = frame.width_of(panel), _VISIBLE if finding.passes else _FRAMED
    # Without a stiffener's line over it, a joint would show as a pale seam.
    more = max((least - width) / 2, 0.2) / frame.scale if width < _FRAMED else 0.0
    underside = frame.underside(
        max(panel.start - more, 0), min(panel.end + more, frame.bridge.length)
    )
    outline = [(underside[-1][0], 0.0), (underside[0][0], 0.0), *underside]
    with view.group("panel", panel.name):
        view.shape(outline, (*_FILLS, _FAILING)[_shade(finding)], "none")
        depth = min(each for _, each in underside)
        _figure(view, finding, (frame.along((panel.start + panel.end) / 2), depth / 2), width)


def _figure(view: View, finding: Finding, centre: Point, width: float) -> None:
    (x, y), used = centre, finding.utilisation
    words = decimal_mark(f"{used:.{2 if used < 10 else 0}f}", view.language)
    if not finding.passes and 1 < used < 1.005:
        words = "> 1"
    length = view.width_of(words, _FIGURE)
    is_upright = length + 4 > width
    across, down = (9, length + 1) if is_upright else (length + 1, 10)
    if width < _FIGURED or down + 2 > 2 * y:
        return
    if not finding.passes:
        view.box((x - across / 2, y - down / 2), (x + across / 2, y + down / 2), WHITE, "none")
    view.label((x + 3.2, y) if is_upright else (x, y + 3.2), words, "middle", is_upright, _FIGURE)


def _steel(view: View, frame: _Frame) -> None:
    bridge = frame.bridge
    with view.group("stiffeners"):
        for before, after in pairwise(bridge.panels):
            # A line must not hide a narrow panel, least of all at a support.
            widths, x = (frame.width_of(before), frame.width_of(after)), frame.along(after.start)
            is_heavy = before.span != after.span and min(widths) >= _FRAMED
            if max(widths) >= _FRAMED:
                view.line(
                    [(x, 0), (x, frame.depth_at(after.start))], "solid" if is_heavy else "thin"
                )
    outline = [(frame.along(bridge.length), 0.0), (0.0, 0.0), *frame.underside(0, bridge.length)]
    view.line([*outline, outline[0]], "solid")
    with view.group("supports"):
        for each in bridge.supports:
            bridge_marks.support(view, (frame.along(each), frame.depth_at(each) + 1))


def _failing_stiffener(view: View, x: float, top: float, bottom: float) -> None:
    """It stands out above and below, also between panels that fail."""
    view.box((x - 1.3, top - 3), (x + 1.3, bottom + 5), _FAILING)


def _stiffener_key(language: Language) -> View:
    view = View(language)
    _failing_stiffener(view, 0, -6, -2)
    view.label((6, 0), _STIFFENER_FAILS, "start")
    return view


def _numbers(view: View, frame: _Frame, governing: Panel, level: float) -> None:
    """Where they crowd, at a round step, and then all that have room in their own panel."""
    panels = frame.bridge.panels
    widest = view.width_of(str(len(panels)), _FIGURE) + 2.5
    usual = sorted(map(frame.width_of, panels))[len(panels) // 2]
    steps = (each * 10**power for power in count() for each in (1, 2, 5))
    step = next(each for each in steps if each * usual >= widest * (1 if each == 1 else 1.5))
    roomy = (each for each in panels if frame.width_of(each) >= widest)
    with view.group("numbers"):
        for each in dict.fromkeys((governing, *roomy, panels[0], *panels[step - 1 :: step])):
            at, words = (frame.along((each.start + each.end) / 2), level), str(each.number)
            box = view.box_of(at, words, "middle", size=_FIGURE)
            if view.is_clear_of_words(box._replace(bottom=level)):
                view.label(at, words, size=_FIGURE)


def _point_at(view: View, frame: _Frame, governing: Verified, level: float) -> None:
    panel, used = governing.panel, utilisation_numeral(governing.worst.finding.utilisation)
    x, words = frame.along((panel.start + panel.end) / 2), view.number(used)
    is_left = x <= frame.along(frame.bridge.length) / 2
    with view.group("governing"):
        view.shape([(x, level), (x - 4.5, level - 8), (x + 4.5, level - 8)], BLACK)
        at = x + (8 if is_left else -8), level - 1.5
        view.label(at, _WORST(number=panel.number, used=words), "start" if is_left else "end")


def _legend(language: Language) -> View:
    view = View(language)
    view.label((0, 0), _UTILISATION, "start")
    x = view.width_of(_UTILISATION, SMALL) + 12
    names = [*(_UP_TO(limit=decimal_mark(each, language)) for each in _LIMITS), _FAILS]
    for fill, name in zip((*_FILLS, _FAILING), names, strict=True):
        view.box((x, -9), (x + 18, 2), fill)
        if name is _FAILS:
            bridge_marks.cross(view, (x + 25, -3.5))
            x += 10
        view.label((x + 22, 0), name, "start")
        x += view.width_of(name, SMALL) + 36
    return view
