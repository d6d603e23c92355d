"""The members of TGL 13503/01: a bar in compression and bending, a beam, and a tube."""

from itertools import product

from calctrace.base import Text
from calctrace.drawing.canvas import BLACK, GREY, WHITE
from calctrace.drawing.dimensions import named
from calctrace.drawing.view import Box, View, stacked
from platetrace.figures.schemes.scheme import Case, Scheme, caption, row

COLUMN = caption("The equivalent pin-ended bar.", "Der beidseitig gelenkige Ersatzstab.")
BEAM_COLUMN = caption(
    "The equivalent bar with its greatest moments.", "Der Ersatzstab mit den größten Momenten."
)
BEAM = caption(
    "The beam, and its section as it buckles.", "Der Träger und sein Querschnitt beim Kippen."
)
TUBE = caption("The cylinder and its section.", "Der Zylinder und sein Querschnitt.")
_ABOUT = {axis: Text(f"About ${axis}$", f"Um ${axis}$") for axis in "xy"}
_HELD = Text("× held sideways", "× seitlich gehalten")
_DEPTH, _RADIUS = 40, 30


def column(case: Case) -> View:
    return stacked(_bar(case, 280, "l_k"), case.in_a_row("l beta A I i e N_ki"))


def beam_column(case: Case) -> View:
    axes = [axis for axis in "xy" if case.get(f"l_k{axis}")]
    bars = [_bar(case, 280 if len(axes) == 1 else 190, f"l_k{each}", f"M_{each}") for each in axes]
    for bar, axis in zip(bars, axes, strict=True):
        bar.below(_ABOUT[axis])
    return stacked(row(*bars), case.in_a_row("A i_x W_dx i_y W_dy M_own"))


def _bar(case: Case, span: float, length: str, moment: str = "M") -> Scheme:
    view = Scheme(case)
    view.line([(0, 0), (span, 0)], "solid")
    view.bow((0, 0), (span, 0), -14)
    for x, outwards in ((0, -1), (span, 1)):
        view.hinge((x, 0))
        view.force("N", (x + 48 * outwards, 0), (x + 20 * outwards, 0))
        view.moment(moment, (x, 0), outwards)
    if case.get(moment):
        view.state("N", (-48, -20), "start")
    else:
        view.state("N", (-8, -7), "end")
    view.state(moment, (span + 48, -20), "end")
    view.measure(length, "below", 0, span, 9)
    return view


def beam(case: Case) -> View:
    view, span, middle = Scheme(case), 250, _DEPTH / 2
    view.box((0, 0), (span, _DEPTH), WHITE)
    for y in (0, _DEPTH):
        view.box((0, y - 1.2), (span, y + 1.2), BLACK)
    for x, outwards in ((0, -1), (span, 1)):
        view.hinge((x, _DEPTH + 1))
        view.force("N", (x + 54 * outwards, middle), (x + 26 * outwards, middle))
        view.moment("M", (x, middle), outwards, 20)
    view.state("N", (-16, -6), "end")
    view.state("M", (span + 16, -6), "start")
    if case.get("l_G"):
        ends = 0.2 * span, 0.8 * span
        for end, slope in product(ends, (-5, 5)):
            view.line([(end - 5, -slope), (end + 5, slope)], "solid")
        view.measure("l_G", "above", *ends, -5)
        view.label((span / 2, 14), _HELD)
    return stacked(row(view, _tilted(case)), case.in_a_row("W M_ki i_G l_k A i"))


def _tilted(case: Case) -> View:
    view = Scheme(case)
    strokes = [[(0, 0), (0, _DEPTH)], *([(-12, y), (12, y)] for y in (0, _DEPTH))]
    for stroke in strokes:
        view.line(stroke, "solid")
        # Turned by 16° about the bottom flange, and shifted.
        turned = [(x, y - _DEPTH) for x, y in stroke]
        view.line(
            [(28 + 0.96 * x - 0.28 * y, _DEPTH + 4 + 0.28 * x + 0.96 * y) for x, y in turned],
            "dotted",
        )
    for name, y in (("h_s", 17), ("s", 31)):
        if value := case.get(name):
            view.label((-5, y), named(view, value)[0], "end")
    return view


def tube(case: Case) -> View:
    view, span, depth = Scheme(case), 170, 2 * _RADIUS
    view.box((0, 0), (span, depth), WHITE, "solid")
    for y in (4, _RADIUS, depth - 4):
        view.force("sigma_c", (-26, y), (-3, y))
        view.force("sigma_c", (span + 26, y), (span + 3, y))
    if case.number("sigma_c"):
        view.state("sigma_c", (-26, -7), "start")
    if case.number("sigma_b"):
        x = span + 46
        view.shape([(x, 0), (x + 13, 0), (x - 13, depth), (x, depth)], GREY)
        view.state("sigma_b", (x + 13, -7), "end")
    if case.get("tau"):
        view.box((34, _RADIUS - 12), (58, _RADIUS + 12), GREY)
        view.shear("tau", Box(29, _RADIUS - 17, 63, _RADIUS + 17))
        view.state("tau", (71, _RADIUS + 3), "start")
    view.measure("l", "below", 0, span, depth)
    return stacked(row(view, _ring(case)), case.in_a_row("l_k w_0"))


def _ring(case: Case) -> View:
    view, centre = Scheme(case), (0, _RADIUS)
    view.line([*view.arc(centre, _RADIUS, 0, 180), *view.arc(centre, _RADIUS, 180, 360)], "solid")
    view.arrow(centre, (_RADIUS, _RADIUS))
    if case.get("b"):
        view.line(view.arc(centre, _RADIUS + 5, -70, -25), "hair")
        for angle in (-70, -25):
            view.line([view.arc(centre, _RADIUS + off, angle, angle)[0] for off in (0, 8)], "solid")
    for name, reach, angle, way in (("b", 5, -47, -0.4), ("r", 0, 0, 0.0), ("t", 0, 50, 0.4)):
        if value := case.get(name):
            at = view.arc(centre, _RADIUS + reach, angle, angle)[0]
            view.leader([at], [(1, way)], named(view, value)[0])
    return view
