"""What a flange has beside its plate: cover plates, angles with their rivets, and root fillets."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calctrace.base import ANY, AREA, LENGTH, NOT_NEGATIVE, NUMBER, Range, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.sections import corrosion
from platetrace.sections.symbols import SECTION

Kind = Literal["plate", "angles", "web_edge", "fillets", "holes"]

GEOMETRY = SECTION.with_symbols(
    Symbol("t_i", LENGTH, "Thickness of a plate", "Dicke eines Bleches"),
    Symbol("b_below", LENGTH, "Width of the plate beneath", "Breite des Bleches darunter"),
    Symbol(
        "b_held",
        LENGTH,
        "Width between its welds or rivet lines",
        "Breite zwischen den Nähten oder Nietreihen",
        shown="b_h",
    ),
    Symbol("h_a", LENGTH, "Leg on the web", "Schenkel am Steg"),
    Symbol("b_a", LENGTH, "Leg on the flange", "Schenkel am Gurt"),
    Symbol("t_a", LENGTH, "Thickness of the angles", "Dicke der Winkel"),
    Symbol("t_p", LENGTH, "Thickness of the cover plates", "Dicke der Lamellen", NOT_NEGATIVE),
    Symbol("d", LENGTH, "Diameter of a hole", "Lochdurchmesser"),
    Symbol("n_r", NUMBER, "Holes across the plates", "Löcher quer über die Bleche", Range(2, 40)),
    Symbol("A_1", AREA, "Holes in the plates", "Löcher in den Blechen"),
    Symbol("A_2", AREA, "Holes in the legs on the flange", "Löcher in den Gurtschenkeln"),
    Symbol("A_3", AREA, "Hole through web and angles", "Loch durch Steg und Winkel"),
    Symbol("e_a", LENGTH, "Centroid of an angle", "Schwerpunkt eines Winkels", ANY),
)
PLATE_WIDTH = Symbol("b", LENGTH, "Width", "Breite")
LEG_ON_WEB = Symbol("h", LENGTH, "Leg on the web", "Schenkel am Steg")
LEG_ON_FLANGE = Symbol("b", LENGTH, "Leg on the flange", "Schenkel am Gurt")
RIVET_LINES = Symbol(
    "s", LENGTH, "Distance of the inner rivet lines", "Abstand der inneren Nietreihen"
)
HOLES_ACROSS = Symbol(
    "n", NUMBER, "Holes across the plates", "Löcher quer über die Bleche", Range(2, 40)
)


def _equations(*written: str) -> tuple[Equation, ...]:
    return tuple(GEOMETRY.equation("", each) for each in written)


_PLATE_AREA = dict(zip((False, True), _equations("A = b*t", "A = n_w*b*t"), strict=True))
_ON_FLANGE, _ON_PLATES = _equations("e = -((t_f + t)/2)", "e = -((t_f + t)/2 + sum(t_i[i]))")
_PLATE_I, _WELDED, _OVERHANG = _equations(
    "I_0 = A*t**2/12", "b_held = min(b, b_below)", "c = (b - b_held)/2"
)
_ANGLES = _equations(
    "A = 2*(h_a + b_a - t)*t",
    "e_a = (h_a**2 + (b_a - t)*t)*t/A",
    "e = t_f/2 + e_a",
    "I_0 = 2*(t*h_a**3 + (b_a - t)*t**3)/3 - A*e_a**2",
)
_WEB_EDGE = _equations("A = g*t_w", "e = (t_f + g)/2", "I_0 = A*g**2/12")
_FILLETS = _equations(
    "A = (2 - pi/2)*r_root**2",
    "e = t_f/2 + r_root*(10 - 3*pi)/(12 - 3*pi)",
    "I_0 = (2 - 5*pi/8)*r_root**4 - A*(e - t_f/2)**2",
)
_NO_PACK, _PACK, _IN_PLATES = _equations("t_p = 0", "t_p = sum(t_i[i])", "A_1 = n_r*d*(t_f + t_p)")
_IN_PLATES_ALONE = _equations("A = -A_1", "e = -(t_p/2)")
_IN_ANGLES_TOO = _equations(
    "A_2 = 2*d*t_a",
    "A_3 = d*(t_w + 2*t_a)",
    "A = -(A_1 + A_2 + A_3)",
    "e = (A_1*t_p/2 - A_2*(t_f + t_a)/2 - A_3*(t_f/2 + g))/A",
)

_TITLES = {
    "plate": Text("cover plate {number}", "Lamelle {number}"),
    "angles": Text("flange angles", "Gurtwinkel"),
    "web_edge": Text("web up to the rivet line", "Steg bis zur Nietreihe"),
    "fillets": Text("root fillets", "Ausrundungen"),
    "holes": Text("rivet holes", "Nietlöcher"),
}
_LETTERS = {"plate": "p", "angles": "L", "web_edge": "g", "fillets": "r", "holes": "d"}


@dataclass(frozen=True, eq=False)
class Part:
    """`sheet` holds A, e and, unless it is of holes, I_0. Steel gets its f_y there too."""

    kind: Kind
    sheet: Sheet
    number: int = 0
    # Its thickness before any corrosion, if it has a steel of its own.
    nominal: Value | None = None

    @property
    def name(self) -> str:
        return f"{self.kind}_{self.number}" if self.number else self.kind

    @property
    def index(self) -> str:
        return f"{_LETTERS[self.kind]}{self.number or ''}"

    @property
    def title(self) -> Text:
        return _TITLES[self.kind](number=self.number) if self.number else _TITLES[self.kind]


def parts_of(
    flange: Sheet, plates: list[Sheet], angles: Sheet | None, rivets: Sheet | None
) -> list[Part]:
    """`flange` has the plate's b_f and t_f, and n_f if each web of a box has its own."""
    parts = list(_cover_plates(flange, plates, rivets))
    if angles:
        nominal = corrosion.thin(angles)
        angles.alias(t=angles.step("t"))
        angles.derive(*_ANGLES, h_a=angles.step("h"), b_a=angles.step("b"), t_f=flange.step("t"))
        edge = flange.scope("web_edge", _LETTERS["web_edge"], g=angles.step("g"))
        edge.derive(*_WEB_EDGE)
        parts += Part("angles", angles, nominal=nominal), Part("web_edge", edge)
    if flange.has("r_root"):
        fillets = flange.scope("fillets", _LETTERS["fillets"])
        fillets.derive(*_FILLETS)
        parts.append(Part("fillets", fillets))
    return parts


def holes_of(flange: Sheet, plates: list[Sheet], angles: Sheet | None, rivets: Sheet) -> Part:
    """All in one cross-section, whether they are staggered or not."""
    own = flange.scope("holes", _LETTERS["holes"], d=rivets.step("d"), n_r=rivets.step("n"))
    if plates:
        own.derive(_PACK, _IN_PLATES, t_i=[each.step("t") for each in plates])
    else:
        own.derive(_NO_PACK, _IN_PLATES)
    if angles:
        own.derive(*_IN_ANGLES_TOO, t_a=angles.step("t"), g=angles.step("g"))
    else:
        own.derive(*_IN_PLATES_ALONE)
    return Part("holes", own)


def misfits(girder: Sheet, side: str, angles: Sheet | None, rivets: Sheet) -> Iterator[str]:
    """Each hole must lie within all that its rivet joins."""
    s, d, n = rivets.of("s", "d", "n").values()
    if n.value % 2:
        yield f"{n}: must be an even whole number."
    widths = [
        girder.step(f"b_{side}"),
        *(each.step("b") for each in girder.parts[f"{side}_plates"]),
    ]
    for width in widths:
        if s.value + (n.value - 1) * d.value >= width.value:
            yield f"{s}: the holes, {n} of {d}, do not lie within {width}."
    inner, t_w = (s.value - d.value - girder.value("t_w")) / 2, girder.step("t_w")
    if not angles:
        if inner <= 0:
            yield f"{s}: the holes, {d}, overlap the web, {t_w}."
        return
    h, b, t, g = angles.of("h", "b", "t", "g").values()
    if not t.value < inner < b.value - d.value:
        yield f"{s}: the holes, {d}, do not lie in the free part of the leg {b}."
    if not t.value < g.value - d.value / 2 < h.value - d.value:
        yield f"{g}: the holes, {d}, do not lie in the free part of the leg {h}."
    if 2 * h.value >= girder.value("h_w"):
        yield f"{h}: must be less than half of {girder.step('h_w')}."


def _cover_plates(flange: Sheet, plates: list[Sheet], rivets: Sheet | None) -> Iterator[Part]:
    below, beneath = flange.step("b_f"), list[Value]()
    for number, own in enumerate(plates, 1):
        nominal, t_f = corrosion.thin(own), flange.step("t")
        own.alias(**own.of("b", "t"))
        own.derive(_PLATE_AREA[flange.has_own("n_f")], _PLATE_I)
        if beneath:
            own.derive(_ON_PLATES, t_f=t_f, t_i=beneath)
        else:
            own.derive(_ON_FLANGE, t_f=t_f)
        if rivets:
            own.alias(b_held=rivets.step("s"))
        else:
            own.derive(_WELDED, b_below=below)
        own.derive(_OVERHANG)
        below, beneath = own.step("b"), [*beneath, own.step("t")]
        yield Part("plate", own, number, nominal)
