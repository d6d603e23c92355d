"""A girder's steel on a view of its section: whole, or with what an effective section has lost."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calctrace.base import Language
from calctrace.drawing.canvas import BLACK, WHITE, Point
from calctrace.drawing.dimensions import Side as Beside
from calctrace.drawing.view import Box, View
from calctrace.sheets import Value
from platetrace.figures import flange_losses, losses
from platetrace.figures.sketches import steel
from platetrace.figures.sketches.steel import Share
from platetrace.procedures.girder.effective_flange import EffectiveFlange
from platetrace.procedures.girder.effective_section import Section
from platetrace.sections import web_steps
from platetrace.sections.girder import SIDES, Girder, Side
from platetrace.sections.outline import INWARDS, Frame, Kind, Piece, Place, pieces_of
from platetrace.sections.wings import Hand

OUTSIDE: dict[Side, Beside] = {"top": "above", "bottom": "below"}
# In pixels: between parts that would merge, and the most that a thicker web plate gains.
_JOINT, _STEP = 1.2, 2.0


def width_of(girder: Girder) -> float:
    """Of its steel."""
    plates = (one for each in girder.flanges.values() for one in each.cover_plates)
    frame = Frame(girder)
    return max(*(2 * frame.tip(side) for side in SIDES), *(one.sheet.value("b") for one in plates))


class Steel:
    """The origin is that of the outline."""

    def __init__(
        self, girder: Girder, section: Section | None, scale: float, language: Language
    ) -> None:
        self.view, self.girder, self.section = View(language), girder, section
        self.scale, self.sheet, self.frame = scale, girder.sheet, Frame(girder)
        self.panel = section.web if section else None
        self.is_from_below = bool(self.panel and section and section.first == "bottom")
        self.thinnest = 3.0 if section else 2.0
        self._pieces = pieces_of(girder)
        # Thin plates are drawn thicker, so a pack ends farther out than it does to scale.
        self.outermost: dict[Side, float] = {}
        self.tips: dict[Piece, Point] = {}
        self.flanges = {side: self._flange(side) for side in SIDES}
        self.webs = [self._web(hand) for hand in self.frame.hands]
        for side in SIDES:
            self._corners(side)

    def pieces(self, kind: Kind, host: str) -> list[Piece]:
        return [each for each in self._pieces if each.kind == kind and each.host[0] == host]

    def x(self, length: float) -> float:
        return length * self.scale

    def half(self, side: Side) -> float:
        return self.x(self.frame.tip(side))

    def outside(self, side: Side) -> float:
        return self.x(self.frame.outside(side))

    def web_face(self, side: Side) -> float:
        return (self.sheet.value("t_w") - self.frame.spacing(side)) / 2

    def centroid(self, z: Value, origin: Side) -> float:
        level = self.outside(origin) + self.x(z.value if origin == "top" else -z.value)
        self.view.broken_line((0, level), (self.x(width_of(self.girder) / 2) + 2, level), "axis")
        if self.view.is_clear_of_words(Box(-2, level - 2, 2, level + 2)):
            self.view.dot((0, level), WHITE, 2.4, "thin")
        return level

    def on_wing(self, side: Side, hand: Hand) -> steel.Pen:
        """From its root outwards."""
        sense = flange_losses.SENSES[hand]
        root = self.frame.tip(side) - self.girder.flanges[side].sheet.value("c")
        return self._pen(self.frame.on_flange(side, sense * root, sense))

    def unrolled(self) -> steel.Pen:
        """An inclined web in its plane, on a view of its own."""
        ends = [(0.0, 0.0), (0.0, self.sheet.value("h_s"))]
        return self._web_between(View(self.view.language), ends, -1)

    def holes(self, side: Side) -> list[Point]:
        """Cuts them out. Only the inner lines have a known place."""
        (rivets,) = self.sheet.parts[f"{side}_rivets"]
        inwards, outer = INWARDS[side], self.outermost[side]
        half, inner = max(self.x(rivets.value("d")), 2.4) / 2, self._inner_face(side)
        lines = [hand * self.x(rivets.value("s")) / 2 for hand in (1, -1)]
        for angle in self.pieces("angles", side)[:1]:
            leg, level = self._leg(angle), self.x(self.sheet.value("h_w") * (side == "bottom"))
            inner, reach = inner + inwards * (_JOINT + leg), self._web_half(side) + _JOINT + leg
            self.view.box((-reach - 1, level - half), (reach + 1, level + half), WHITE, "none")
        for x in lines:
            self.view.box((x - half, outer - inwards), (x + half, inner + inwards), WHITE, "none")
        return [(x, outer) for x in lines]

    def _pen(self, place: Place) -> steel.Pen:
        def scaled(y: float, up: float) -> Point:
            across, down = place(y, up)
            return self.x(across), self.x(down)

        return steel.Pen(self.view, self.scale, scaled, self.thinnest)

    def _drawn(self, t: float) -> float:
        return max(self.x(t), self.thinnest)

    def _inner_face(self, side: Side) -> float:
        t = self.girder.flanges[side].sheet.value("t")
        return self.outside(side) + INWARDS[side] * (self.x(t) + self._drawn(t)) / 2

    def _flange(self, side: Side) -> steel.Pen:
        flange, shift = self.girder.flanges[side], self.web_face(side)
        width, t = flange.sheet.value("b_f"), flange.sheet.value("t")
        pen, start = self._pen(self.frame.on_flange(side)), -self.frame.spacing(side) / 2
        effective = self.section.flange(side) if self.section else None
        panel = effective.panel if effective else None
        lost, reduced = flange_losses.of_plate(effective, shift) if effective else ([], [])
        for middle in self.frame.middles(side).values():
            self._pen(self.frame.on_flange(side, middle)).plate(width, t, lost, -width / 2, reduced)
        if panel:
            losses.stiffeners(pen, panel, shift)
        else:
            pen.stiffeners(flange.inner, start)
        if effective and effective.wings:
            self._ribs_of_wings(pen, effective)
        else:
            pen.stiffeners([one for each in flange.wings for one in each.all_stiffeners], start)
        self._cover_plates(side, effective)
        return pen

    def _ribs_of_wings(self, pen: steel.Pen, effective: EffectiveFlange) -> None:
        side = effective.flange.side
        start = -self.frame.spacing(side) / 2
        for each in effective.wings:
            if each.panel:
                for hand in each.wing.hands:
                    losses.stiffeners(self.on_wing(side, hand), each.panel)
                continue
            for rib in each.wing.all_stiffeners:
                for strip in rib.strips():
                    pen.strip(rib.y + start, strip, [] if each.counted else [steel.WHOLE])

    def _cover_plates(self, side: Side, effective: EffectiveFlange | None) -> None:
        flange, outwards = self.girder.flanges[side], -INWARDS[side]
        level = self._inner_face(side) + outwards * self._drawn(flange.sheet.value("t"))
        for part in flange.cover_plates:
            b, t = part.sheet.value("b"), part.sheet.value("t")
            middle = level + outwards * (_JOINT + self._drawn(t) / 2)
            level = middle + outwards * self._drawn(t) / 2
            lost = flange_losses.of_cover_plate(effective, part) if effective else []
            pen = self._pen(_level_with(middle / self.scale + t / 2))
            for piece in (each for each in self.pieces("plate", side) if each.sheet is part.sheet):
                left, _, right, _ = piece.bounds
                pen.plate(b, t, _moved(lost, (left + right) / 2), left)
                self.tips[piece] = self.x(right), middle
        self.outermost[side] = level if flange.cover_plates else self.outside(side)

    def _leg(self, angle: Piece) -> float:
        return max(self.x(angle.sheet.value("t")), 0.7 * self.thinnest)

    def _web_half(self, side: Side) -> float:
        t = self.frame.web_thickness(side)
        return max(self.x(t), self._thinnest_of(t)) / 2

    def _thinnest_of(self, t: float) -> float:
        """A step must show, however thin the plates are."""
        least = self.sheet.value("t_w")
        most = max((each.value("t") for each in self.girder.web_plates), default=least)
        return self.thinnest + (_STEP * (t - least) / (most - least) if most > least else 0)

    def _corners(self, side: Side) -> None:
        inwards = INWARDS[side]
        for each in self.pieces("fillets", side):
            self.view.shape([(self.x(y), self.x(z)) for y, z in each.polygons[0]], BLACK, "hair")
            y, z = each.polygons[0][len(each.polygons[0]) // 2]
            self.tips[each] = self.x(y), self.x(z)
        for each in self.pieces("angles", side):
            _, (toe, _), *_, (_, heel) = each.polygons[0]
            hand, leg = math.copysign(1, toe), self._leg(each)
            x, z = hand * (self._web_half(side) + _JOINT), self._inner_face(side) + inwards * _JOINT
            self.view.box((x, z), (self.x(toe), z + inwards * leg), BLACK, "hair")
            self.view.box((x, z), (x + hand * leg, self.x(heel)), BLACK, "hair")
            self.tips[each] = x + hand * leg, self.x(heel)

    def _web(self, hand: int) -> steel.Pen:
        depth = self.sheet.value("h_w")
        ends = [(hand * self.frame.spacing(side) / 2, depth * (side == "bottom")) for side in SIDES]
        return self._web_between(self.view, ends, hand)

    def _web_between(self, view: View, ends: list[Point], hand: int) -> steel.Pen:
        (x, z), (to_x, to_z) = reversed(ends) if self.is_from_below else ends
        length, t, panel = math.dist(*ends), self.sheet.value("t_w"), self.panel
        dx, dz = (to_x - x) / length, (to_z - z) / length
        inwards = -hand * math.copysign(1, dz)

        def pen_of(thickness: float) -> steel.Pen:
            def place(y: float, up: float) -> Point:
                off = inwards * (up + thickness / 2)
                return self.x(x + y * dx + off * dz), self.x(z + y * dz - off * dx)

            return steel.Pen(view, self.scale, place, self._thinnest_of(thickness))

        spans = losses.lost_in_panel(panel), losses.reduced_in_panel(panel)
        for start, end, own in self._courses(length):
            lost, reduced = (
                _within(each, start, end) if self.girder.web_plates else each for each in spans
            )
            pen_of(own).plate(end - start, own, lost, start, reduced)
        pen = pen_of(t)
        if panel:
            losses.stiffeners(pen, panel)
        else:
            pen.stiffeners(self.girder.stiffeners)
        return pen

    def _courses(self, length: float) -> Iterator[tuple[float, float, float]]:
        """From and to along the web, with the strips beyond its rivet lines, and t."""
        found = web_steps.courses(self.girder.web_plates, self.is_from_below)
        found = found or [web_steps.Course(0, length, self.sheet.step("t_w"))]
        before, after = map(self.frame.margin, SIDES[::-1] if self.is_from_below else SIDES)
        found[0] = replace(found[0], start=-before)
        found[-1] = replace(found[-1], end=length + after)
        return ((each.start, each.end, each.t.value) for each in found)


def _level_with(face: float) -> Place:
    return lambda y, up: (y, face + up)


def _moved(spans: list[Share], shift: float) -> list[Share]:
    return [(start + shift, end + shift) for start, end in spans]


def _within(spans: list[Share], low: float, high: float) -> list[Share]:
    return [(max(start, low), min(end, high)) for start, end in spans if start < high and end > low]
