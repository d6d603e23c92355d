"""A girder as one list of pieces, each with its outline in the section's plane.

Points are in mm: across from the axis of symmetry, and down from where the sheet's web begins.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from calctrace.sheets import Sheet
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import SIDES, Girder, Side
from platetrace.sections.shapes import Strip
from platetrace.sections.stiffeners import Stiffener

Point = tuple[float, float]
# All of it can be seen from its first corner.
Polygon = list[Point]
# From along a plate and off its face.
Place = Callable[[float, float], Point]
Kind = Literal["flange", "plate", "angles", "fillets", "web", "stiffener", "slab"]

INWARDS: dict[Side, int] = {"top": 1, "bottom": -1}
_ARC = [(1 - math.sin(a), 1 - math.cos(a)) for a in map(math.radians, range(0, 91, 10))]


class Bounds(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @staticmethod
    def of(polygons: Iterable[Polygon]) -> "Bounds":
        across, down = zip(*(point for each in polygons for point in each), strict=True)
        return Bounds(min(across), min(down), max(across), max(down))


@dataclass(frozen=True, eq=False)
class Piece:
    """`name` is that in the case file, and `sheet` has its sizes.

    `host` is the flange or web that it belongs to, with the hand if there are two. The case does
    not say on which face of the web a stiffener stands, nor which way its leg points, so it has
    several `ways`.
    """

    name: str
    kind: Kind
    host: tuple[str, int]
    sheet: Sheet
    ways: list[list[Polygon]]

    @property
    def polygons(self) -> list[Polygon]:
        return self.ways[0]

    @cached_property
    def bounds(self) -> Bounds:
        """Of all its ways."""
        return Bounds.of(each for way in self.ways for each in way)


class Frame:
    """Where the flanges and webs lie. The left hand is -1."""

    def __init__(self, girder: Girder) -> None:
        self.girder, self.sheet = girder, girder.sheet
        self.hands = (-1, 1) if girder.is_box else (-1,)

    def margin(self, side: Side) -> float:
        """Of the web plate, beyond the rivet line."""
        flange = self.girder.flanges[side]
        return flange.to_web.value - flange.sheet.value("t") if flange.is_riveted else 0.0

    def face(self, side: Side) -> float:
        """The flange plate's inner one."""
        return (
            self.sheet.value("h_w") + self.margin(side) if side == "bottom" else -self.margin(side)
        )

    def outside(self, side: Side) -> float:
        return self.face(side) - INWARDS[side] * self.girder.flanges[side].sheet.value("t")

    def spacing(self, side: Side) -> float:
        return self.girder.flanges[side].sheet.value("s") if self.girder.is_box else 0.0

    def middles(self, side: Side) -> dict[int, float]:
        """Of the flange's plates, by hand. An open box has two at the top."""
        if self.girder.is_box and not self.girder.flanges[side].joins_webs:
            return {hand: hand * self.spacing(side) / 2 for hand in self.hands}
        return {0: 0.0}

    def tip(self, side: Side) -> float:
        return max(self.middles(side).values()) + self.sheet.value(f"b_{side}") / 2

    def web_thickness(self, side: Side) -> float:
        plates = self.girder.web_plates
        return plates[-(side == "bottom")].value("t") if plates else self.sheet.value("t_w")

    def on_flange(self, side: Side, start: float = 0.0, hand: int = 1) -> Place:
        face, inwards = self.face(side), INWARDS[side]
        return lambda y, up: (start + hand * y, face + inwards * up)

    def on_web(self, hand: int, face: float = 0.0) -> Place:
        """Inwards from the mid-plane, or from a `face` that far off it."""
        start, end = (hand * self.spacing(side) / 2 for side in SIDES)
        lean, drop = 0.0, 1.0
        if self.girder.is_inclined:
            length = self.sheet.value("h_s")
            lean, drop = (end - start) / length, self.sheet.value("h_w") / length

        def place(y: float, up: float) -> Point:
            off = -hand * (up + face)
            return start + y * lean + off * drop, y * drop - off * lean

        return place


def pieces_of(girder: Girder) -> list[Piece]:
    """Needs the sections of the stiffeners. Thicknesses are what corrosion has left."""
    frame = Frame(girder)
    found = [each for side in SIDES for each in _flange(frame, side)]
    found += (each for hand in frame.hands for each in _web(frame, hand))
    return [*found, _slab(frame, girder.slab)] if girder.slab else found


def _name(sheet: Sheet) -> str:
    return sheet.prefix.rstrip(".")


def _rectangle(place: Place, start: float, end: float, low: float, high: float) -> Polygon:
    return [place(start, low), place(end, low), place(end, high), place(start, high)]


def _flange(frame: Frame, side: Side) -> Iterator[Piece]:
    flange = frame.girder.flanges[side]
    plates: list[tuple[str, Kind, Sheet, str]] = [(f"b_{side}", "flange", flange.sheet, "b_f")]
    plates += ((_name(each.sheet), "plate", each.sheet, "b") for each in flange.cover_plates)
    for hand, middle in frame.middles(side).items():
        place, level = frame.on_flange(side, middle), 0.0
        for name, kind, own, width in plates:
            half, outer = own.value(width) / 2, level - own.value("t")
            plate = _rectangle(place, -half, half, level, outer)
            yield Piece(name, kind, (side, hand), own, [[plate]])
            level = outer
    for part in flange.parts:
        yield from _in_corners(frame, side, part)
    place = frame.on_flange(side, -frame.spacing(side) / 2)
    for each in flange.stiffeners:
        yield _stiffener(each, (side, 0), place, [])


def _in_corners(frame: Frame, side: Side, part: Part) -> Iterator[Piece]:
    """Between the flange and the web of an I-section."""
    own = part.sheet
    if part.kind == "angles":
        b, h, t = own.value("b"), own.value("h"), own.value("t")
        name, corners = _name(own), [(0.0, 0.0), (b, 0), (b, t), (t, t), (t, h), (0, h)]
    elif part.kind == "fillets":
        r = own.value("r_root")
        name, corners = "rolled.r_root", [(0.0, 0.0), *((r * y, r * up) for y, up in _ARC)]
    else:
        return
    for hand in (-1, 1):
        place = frame.on_flange(side, hand * frame.web_thickness(side) / 2, hand)
        yield Piece(name, part.kind, (side, 0), own, [[[place(*each) for each in corners]]])


def _web(frame: Frame, hand: int) -> Iterator[Piece]:
    girder, sheet, host = frame.girder, frame.sheet, ("web", hand)
    plates, t_w = girder.web_plates, sheet.value("t_w")
    steps = [each.value("y_a") for each in plates[1:]]
    edges = [-frame.margin("top"), *steps, sheet.value("h_s") + frame.margin("bottom")]
    for number, own in enumerate(plates or [sheet]):
        half = (own.value("t") if plates else t_w) / 2
        plate = _rectangle(frame.on_web(hand), edges[number], edges[number + 1], -half, half)
        yield Piece(f"web_step_{number}" if number else "t_w", "web", host, own, [[plate]])
    inner = frame.on_web(hand, t_w / 2)
    for each in girder.stiffeners:
        outer = [] if each.is_on_both_sides else [lambda y, up: inner(y, -t_w - up)]
        yield _stiffener(each, host, inner, outer)


def _stiffener(each: Stiffener, host: tuple[str, int], face: Place, others: list[Place]) -> Piece:
    own = [polygon for strip in each.strips() for polygon in _solids(each, strip)]
    if each.is_closed and not each.shape.equations:
        # Of one given by its values, the slope of the webs is not known: only their feet are.
        t = each.size("t")
        own = [[(y, min(max(up, -t - each.size("t_p")), t)) for y, up in one] for one in own]
    senses, at = (1, -1) if each.shape.name in ("angle", "bulb") else (1,), each.y
    ways = [
        [[place(at + sense * y, up) for y, up in polygon] for polygon in own or [[(0.0, 0.0)]]]
        for place in (face, *others)
        for sense in senses
    ]
    return Piece(_name(each.sheet), "stiffener", host, each.sheet, ways)


def _solids(stiffener: Stiffener, strip: Strip) -> Iterator[Polygon]:
    (y, up), (to_y, to_up) = strip.start, strip.end
    run, rise = to_y - y, to_up - up
    if length := stiffener.size("s") if run and rise else abs(run + rise):
        dy, dup = (each * strip.thickness / 2 / length for each in (rise, -run))
        yield [
            (y + dy, up + dup),
            (to_y + dy, to_up + dup),
            (to_y - dy, to_up - dup),
            (y - dy, up - dup),
        ]
    if strip.outline:
        yield list(strip.outline)


def _slab(frame: Frame, slab: Sheet) -> Piece:
    """Where its effective width does not span a box, half of it lies over each web."""
    b, s, top = slab.value("b"), frame.spacing("top"), frame.outside("top") + slab.value("z_ct")
    spans = [(-b / 2, b / 2)] if b > s else [(at - b / 4, at + b / 4) for at in (-s / 2, s / 2)]
    strips = [_rectangle(lambda y, z: (y, z), *each, top, top + slab.value("h")) for each in spans]
    return Piece("slab", "slab", ("slab", 0), slab, [strips])
