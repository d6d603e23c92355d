"""The shapes of stiffeners: their inputs, their section values and their plates."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, Range, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Default, Number
from platetrace.sections import bulb
from platetrace.sections.symbols import STIFFENER

GEOMETRY = STIFFENER.with_symbols(
    Symbol(
        "theta",
        NUMBER,
        "Relative torsional stiffness",
        "Bezogene Torsionssteifigkeit",
        Range(0, 1e8),
    )
)


def _equations(*written: str) -> tuple[Equation, ...]:
    return tuple(GEOMETRY.equation("", each) for each in written)


_FLAT = _equations("A = h*t", "z = h/2", "I = t*h**3/12")
_FLANGED = _equations(
    "h_w = h - t_f",
    "A = h_w*t + b_f*t_f",
    "z = (h_w*t*(h_w/2) + b_f*t_f*(h - t_f/2))/A",
    "I = t*h_w**3/12 + h_w*t*(z - h_w/2)**2 + b_f*t_f**3/12 + b_f*t_f*(h - t_f/2 - z)**2",
)
_TRAPEZOID = _equations(
    "h_m = h - t/2",
    "s = sqrt(h_m**2 + ((b_root - b_f)/2)**2)",
    "A = (2*s + b_f)*t",
    "z = (s + b_f)*t*h_m/A",
    "I = 2*s*t*(h_m**2/12 + (z - h_m/2)**2) + b_f*t*(t**2/12 + (h_m - z)**2)",
)


class Plate(NamedTuple):
    """A plate of a stiffener that can buckle, with the names of its width and thickness."""

    name: str
    width: str
    thickness: str
    is_internal: bool


class Strip(NamedTuple):
    """A centre line, across from the stiffener's own and up from the plate's face.

    An outstand runs from its supported edge to its free one. A solid part has an `outline` too.
    """

    start: tuple[float, float]
    end: tuple[float, float]
    thickness: float
    plate: Plate | None = None
    outline: tuple[tuple[float, float], ...] = ()

    def mirrored(self, plate: float) -> "Strip":
        """On the other face of a plate of that thickness."""
        start, end, *outline = ((y, -plate - up) for y, up in (self.start, self.end, *self.outline))
        return self._replace(start=start, end=end, outline=tuple(outline))


Sizes = Callable[[str], float]


@dataclass(frozen=True)
class Shape:
    """`proportions` are pairs of a greater and a lesser input."""

    name: str
    wording: Text
    inputs: tuple[Number, ...]
    equations: tuple[Equation, ...]
    plates: tuple[Plate, ...]
    strips: Callable[[Sizes], list[Strip]]
    proportions: tuple[tuple[str, str], ...] = ()


_OUTSTANDING_WEB = Plate("web", "h", "t", is_internal=False)
_HELD_WEB = Plate("web", "h_w", "t", is_internal=True)
_OUTSTANDING_FLANGE = Plate("flange", "c", "t_f", is_internal=False)
_INCLINED_WEB = Plate("web", "s", "t", is_internal=True)
_HELD_FLANGE = Plate("flange", "b_f", "t", is_internal=True)


def _flat(size: Sizes) -> list[Strip]:
    return [Strip((0, 0), (0, size("h")), size("t"), _OUTSTANDING_WEB)]


def _flanged(size: Sizes, sides: tuple[int, ...]) -> list[Strip]:
    face, level, t_f = size("t") / 2, size("h") - size("t_f") / 2, size("t_f")
    return [
        Strip((0, 0), (0, size("h_w")), size("t"), _HELD_WEB),
        Strip((-face, level), (face, level), t_f),
        *(
            Strip(
                (side * face, level), (side * (face + size("c")), level), t_f, _OUTSTANDING_FLANGE
            )
            for side in sides
        ),
    ]


def _bulb(size: Sizes) -> list[Strip]:
    neck, t = (0, size("h_w")), size("t")
    return [
        Strip((0, 0), neck, t, _HELD_WEB),
        Strip(neck, (0, size("h")), t, outline=bulb.outline(size)),
    ]


def _trapezoid(size: Sizes) -> list[Strip]:
    root, top, level, t = size("b_root") / 2, size("b_f") / 2, size("h_m"), size("t")
    webs = [Strip((side * root, 0), (side * top, level), t, _INCLINED_WEB) for side in (-1, 1)]
    return [*webs, Strip((-top, level), (top, level), t, _HELD_FLANGE)]


def _up_to_centroid(size: Sizes) -> list[Strip]:
    """The outline is not known, so only the webs' feet are drawn."""
    feet = {-size("b_root") / 2, size("b_root") / 2}
    centroid = size("z_one") or size("z")
    return [Strip((foot, 0), (foot, centroid), size("t")) for foot in sorted(feet)]


def _input(name: str, help: str = "", required: bool = True) -> Number:
    return Number(GEOMETRY[name], "", required, help=help)


_Y = _input("y", "To its centre line")
_WEB = _input("t", "Thickness of the web")

SHAPES = {
    shape.name: shape
    for shape in (
        Shape(
            "flat",
            Text("flat", "Flachsteife"),
            (_Y, _input("h"), _input("t", "Thickness")),
            _FLAT,
            (_OUTSTANDING_WEB,),
            _flat,
        ),
        Shape(
            "tee",
            Text("tee", "T-Steife"),
            (_Y, _input("h", "Overall height"), _WEB, _input("b_f"), _input("t_f")),
            _FLANGED + _equations("c = (b_f - t)/2"),
            (_HELD_WEB, _OUTSTANDING_FLANGE),
            lambda size: _flanged(size, (-1, 1)),
            (("h", "t_f"), ("b_f", "t")),
        ),
        Shape(
            "angle",
            Text("angle", "Winkelsteife"),
            (
                _input("y", "To its web's centre line"),
                _input("h", "Overall height"),
                _WEB,
                _input("b_f", "Overall width of the free leg"),
                _input("t_f", "Its thickness, if not t", required=False),
            ),
            _FLANGED + _equations("c = b_f - t"),
            (_HELD_WEB, _OUTSTANDING_FLANGE),
            lambda size: _flanged(size, (1,)),
            (("h", "t_f"), ("b_f", "t")),
        ),
        Shape(
            "bulb",
            Text("bulb flat", "Wulstflachstahl"),
            (
                _input("y", "To its web's centre line"),
                _input("h", "Overall height"),
                _WEB,
                Number(bulb.GEOMETRY["c"], "", help="Outstand of the bulb, if not the table's"),
                Number(bulb.GEOMETRY["r"], "", help="Its radius, if not the table's"),
            ),
            bulb.EQUATIONS,
            (_HELD_WEB,),
            _bulb,
        ),
        Shape(
            "trapezoid",
            Text("trapezoid", "Trapezhohlsteife"),
            (
                _Y,
                _input("h", "Overall height"),
                _input("t", "Thickness"),
                _input("b_root", "Between the webs' centre lines at the plate"),
                _input("b_f", "Between them at the flange"),
            ),
            _TRAPEZOID,
            (_INCLINED_WEB, _HELD_FLANGE),
            _trapezoid,
            (("h", "t"), ("b_root", "t"), ("b_f", "t")),
        ),
        Shape(
            "section",
            Text("given by section values", "durch Querschnittswerte gegeben"),
            (
                _Y,
                _input("A", "Area, without any plate"),
                _input("I", "Second moment about its own centroid, for bending out of the plate"),
                _input("z"),
                _input("t", "Thickness of a web at the plate"),
                _input("A_eff", "Area after its own plates' buckling", required=False),
                _input("b_root", "Between the webs' centre lines, which makes it closed", False),
                _input("h", "Overall height, for a measured one", required=False),
                _input("I_T", required=False),
                _input("I_p", required=False),
            ),
            (),
            (),
            _up_to_centroid,
            (("b_root", "t"),),
        ),
    )
}

RELATIVE = Shape(
    "relative",
    Text("given by relative values", "durch bezogene Werte gegeben"),
    (
        Number(replace(GEOMETRY["y"], range=NOT_NEGATIVE), "", True, help=_Y.help),
        _input("gamma", "E·I/(b·D), with its share of plate"),
        Number(GEOMETRY["delta"], "", default=Default(0.0), help="A/(b·t)"),
        Number(GEOMETRY["theta"], "", default=Default(0.0), help="G·I_T/(b·D)"),
        _input("b_root", "Between the webs' centre lines, which makes it closed", False),
    ),
    (),
    (),
    lambda size: [],
)
ALL_SHAPES = SHAPES | {RELATIVE.name: RELATIVE}
W_B = Symbol(
    "w_B",
    LENGTH,
    "Measured deformation of the stiffener",
    "Am Bauwerk gemessene Verformung der Steife",
    NOT_NEGATIVE,
)
X = Symbol("x", LENGTH, "Position along the panel", "Lage in Längsrichtung")
