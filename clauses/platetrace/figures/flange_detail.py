"""The sizes of a flange's parts, and an enlarged detail where they are too small to read."""

from calctrace.base import Language, Text
from calctrace.drawing.canvas import GREY, Canvas, Point, Words
from calctrace.drawing.dimensions import Span, chain, figure, size, unindexed
from calctrace.drawing.view import LINE, View
from calctrace.sheets import Sheet
from platetrace.sections.girder import FLANGE, SIDES, Girder, Side
from platetrace.sections.outline import INWARDS, Bounds, Frame, Piece, Polygon, pieces_of

_BOTH = Text("Both flanges", "Beide Gurte")
_RIVETS = Text("{title}; rivet holes {holes}", "{title}; Nietlöcher {holes}")
_HOLES = Text("{n}$d$ = {d}", "{n}$d$ = {d}")
_ACROSS = Text("$n$ = {n}, ", "$n$ = {n}, ")
_RADIUS = Text("$r$ = {r}", "$r$ = {r}")
# In pixels: the thinnest part that can be read, and the greatest size of a detail's steel.
_LEGIBLE, _WIDEST, _DEEPEST = 4, 150, 62
_LEAST_GAIN = 1.5


def thickness(canvas: Canvas, t: float, loss: float) -> str:
    """With that before corrosion in brackets."""
    return figure(canvas, t) + (f" ({figure(canvas, t + loss)})" if loss else "")


def loss_of(sheet: Sheet, plate: str = "") -> float:
    if plate:
        return sheet.value(f"loss_{plate}") if sheet.has(f"loss_{plate}") else 0.0
    return sheet.value("loss") if sheet.has_own("loss") else 0.0


def words_of(canvas: Canvas, piece: Piece) -> Words:
    own = piece.sheet
    if piece.kind == "fillets":
        return _RADIUS(r=figure(canvas, own.value("r_root")))
    is_flange = piece.kind == "flange"
    t = thickness(canvas, own.value("t"), loss_of(own, piece.host[0] if is_flange else ""))
    if piece.kind == "angles":
        return f"L {size(canvas, own.value('h'), own.value('b'))} × {t}"
    name = "" if is_flange else f"{own.index.rpartition(',')[2]}: "
    return f"{name}{figure(canvas, own.value('b_f' if is_flange else 'b'))} × {t}"


def details(girder: Girder, scale: float, language: Language) -> dict[Side, View | None]:
    """Of the flanges that need one at that `scale`. None where the top's stands for both."""
    frame, pieces = Frame(girder), pieces_of(girder)
    chosen = {side: _of_flange(pieces, side) for side in SIDES}
    scales = {side: _scale(frame, side, chosen[side], scale) for side in SIDES}
    upper, lower = (_sizes(frame, side, chosen[side]) for side in SIDES)
    if all(scales.values()) and upper == lower:
        both = _detail(frame, "top", chosen["top"], scales["top"], _BOTH, language)
        return {"top": both, "bottom": None}
    return {
        side: _detail(frame, side, chosen[side], scales[side], FLANGE[side], language)
        for side in SIDES
        if scales[side]
    }


def _of_flange(pieces: list[Piece], side: Side) -> list[Piece]:
    """Of an open box, the right one."""
    own = (each for each in pieces if each.host in ((side, 0), (side, 1)))
    return [each for each in own if each.kind != "stiffener"]


def _sized(pieces: list[Piece]) -> list[Piece]:
    """One of each pair."""
    return list({each.name: each for each in pieces}.values())


def _sizes(frame: Frame, side: Side, pieces: list[Piece]) -> list[object]:
    """Equal for flanges that mirror each other."""
    sheets = [*(each.sheet for each in pieces), *frame.sheet.parts[f"{side}_rivets"]]
    keys = "b_f", "b", "h", "t", "g", "loss", "s", "d", "n"
    own = [(key, each.value(key)) for each in sheets for key in keys if each.has_own(key)]
    return [*own, len(pieces), loss_of(frame.sheet, side), frame.web_thickness(side)]


def _scale(frame: Frame, side: Side, pieces: list[Piece], section: float) -> float:
    """0 if the section shows enough. Rivets always need the detail."""
    has_rivets = bool(frame.girder.flanges[side].holes)
    sizes = [each.sheet.value("t") for each in pieces if each.kind == "plate"]
    if not has_rivets and (not sizes or min(sizes) * section >= _LEGIBLE):
        return 0.0
    left, top, right, bottom = Bounds.of(one for each in pieces for one in each.polygons)
    scale = min(_WIDEST / (right - left), _DEEPEST / (bottom - top))
    is_worth_it = scale >= _LEAST_GAIN * section and not frame.girder.flanges[side].joins_webs
    return scale if has_rivets or is_worth_it else 0.0


def _detail(
    frame: Frame, side: Side, pieces: list[Piece], scale: float, title: Text, language: Language
) -> View:
    view, inwards, face = View(language), INWARDS[side], frame.face(side)
    middle = max(frame.middles(side).values())

    def drawn(polygon: Polygon) -> Polygon:
        return [((y - middle) * scale, (z - face) * scale) for y, z in polygon]

    _, top, right, bottom = Bounds.of(drawn(one) for each in pieces for one in each.polygons)
    _web_stub(view, frame, side, scale, (bottom if side == "top" else -top) + 9)
    marks = []
    for each in pieces:
        view.shape(drawn(each.polygons[0]), GREY)
    for each in _sized(pieces):
        own = drawn(each.polygons[0])
        _, upper, x, lower = Bounds.of([own])
        at = {"angles": (x, (own[1][1] + own[2][1]) / 2), "fillets": own[len(own) // 2]}
        marks.append((at.get(each.kind, (x, (upper + lower) / 2)), words_of(view, each)))
    _callouts(view, sorted(marks, key=lambda each: each[0][1]), right)
    for rivets in frame.sheet.parts[f"{side}_rivets"]:
        outer, inner = top if side == "top" else bottom, 0.0
        half = rivets.value("s") * scale / 2
        for angle in [each.sheet for each in pieces if each.kind == "angles"][:1]:
            inner, level = (inwards * angle.value(key) * scale for key in "tg")
            reach = (frame.web_thickness(side) / 2 + angle.value("t")) * scale + 5
            view.line([(-reach, level), (reach, level)], "axis")
            ends = -frame.sheet.value(f"b_{side}") * scale / 2, -reach
            chain(view, "left", [Span(0, level, unindexed(view, angle.step("g"), 1)[:1])], ends)
        for x in (-half, half):
            view.line([(x, outer - 3 * inwards), (x, inner + 5 * inwards)], "axis")
        lines = Span(-half, half, unindexed(view, rivets.step("s"), 1)[:1])
        chain(view, "above" if inwards > 0 else "below", [lines], outer)
        n = round(rivets.value("n"))
        holes = _HOLES(n=_ACROSS(n=n) if n > 2 else "", d=figure(view, rivets.value("d")))
        title = _RIVETS(title=title, holes=holes)
    view.label((0, view.bounds.bottom + 13), title)
    # Details stand side by side on their titles.
    placed = View(language)
    placed.paste(view, 0, -view.bounds.bottom)
    return placed


def _web_stub(view: View, frame: Frame, side: Side, scale: float, length: float) -> None:
    """Open at the end where it is cut."""
    place, inwards = frame.on_web(1), INWARDS[side]
    (y, z), (to_y, to_z) = place(0, 0), place(1, 0)
    half, end = frame.web_thickness(side) * scale / 2, inwards * length
    lean = end * (to_y - y) / (to_z - z)
    corners = [(lean - half, end), (-half, 0), (half, 0), (lean + half, end)]
    view.shape(corners, GREY, "none")
    view.line(corners)


def _callouts(view: View, marks: list[tuple[Point, Words]], right: float) -> None:
    """One below the other, in the order of the parts."""
    first = sum(at[1] for at, _ in marks) / len(marks) - (len(marks) - 1) * LINE / 2
    for row, (at, words) in enumerate(marks):
        level = first + row * LINE
        view.line([at, (right + 3, at[1]), (right + 15, level), (right + 18, level)], "hair")
        view.label((right + 21, level + 3.5), words, "start")
