"""A girder as a list of parts, from the keys that describe it, and checked to fit."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.sections import corrosion, flange_parts, slab, wings
from platetrace.sections.flange_parts import Part
from platetrace.sections.stiffeners import Stiffener, stiffeners_of
from platetrace.sections.symbols import SECTION, STIFFENER
from platetrace.sections.wings import Wing

Side = Literal["top", "bottom"]
SIDES: tuple[Side, Side] = ("top", "bottom")
BOXES = "box", "open-box"
INDEX = {"top": "top", "bottom": "bot"}
FLANGE = {"top": Text("Top flange", "Obergurt"), "bottom": Text("Bottom flange", "Untergurt")}


GEOMETRY = SECTION.with_symbols(
    *STIFFENER.of("A z y"),
    Symbol(
        "b_clear",
        LENGTH,
        "Clear width between the webs",
        "Lichte Breite zwischen den Stegen",
        shown="b_cl",
    ),
    Symbol(
        "y_e", LENGTH, "Position from the panel's first edge", "Lage ab dem ersten Rand des Feldes"
    ),
    Symbol(
        "h_w_clear",
        LENGTH,
        "Depth of the web between the rivet lines",
        "Steghöhe zwischen den Nietreihen",
        shown="h_w,cl",
    ),
    Symbol("s_r", LENGTH, "Distance of the rivet lines", "Abstand der Nietreihen"),
)

_WEBS = {count: GEOMETRY.equation("", f"n_w = {count}") for count in (1, 2)}
_DEPTH = GEOMETRY.equation("", "h = t_top + h_w + t_bottom")
_FLUSH = GEOMETRY.equation("", "s = b_f - t_w")
_SLANT = GEOMETRY.equation("", "h_s = sqrt(h_w**2 + ((s_top - s_bottom)/2)**2)")
_HALF = GEOMETRY.equation("", "b_out = b_f/2")
_OF_BOX = tuple(
    GEOMETRY.equation("", each)
    for each in ("b_out = (b_f - s)/2", "b_in = s/2", "b_clear = s - t_w")
)
_OUTSTAND = GEOMETRY.equation("", "c = b_out - t_w/2")
_WELDED_OUTSTAND = GEOMETRY.equation("", "c = b_out - t_w/2 - sqrt(2)*a_w", at_least=0)
_ROLLED_OUTSTAND = GEOMETRY.equation("", "c = b_out - t_w/2 - r_root", at_least=0)
_RIVETED_OUTSTAND = GEOMETRY.equation("", "c = b_out - s_r/2")
_TO_RIVETS = GEOMETRY.equation("", "t_e = t + g")
_BETWEEN_RIVETS = GEOMETRY.equation("", "h_w_clear = h_w - sum(g[i])")
_FROM_RIVETS = GEOMETRY.equation("", "y_e = y - g")
_PLAIN = GEOMETRY.equation("", "A_f = b_f*t")
_ON_EACH_WEB = GEOMETRY.equation("", "A_f = n_f*b_f*t")
_STIFFENED = tuple(
    GEOMETRY.equation("", each)
    for each in ("A_sl = sum(A[i])", "A_f = b_f*t + A_sl", "e_f = sum(A[i]*(z[i] + t/2))/A_f")
)
_OWN_I = GEOMETRY.equation("", "I_f = b_f*t**3/12 + sum(I[i] + A[i]*(z[i] + t/2)**2) - A_f*e_f**2")
FROM_BELOW = GEOMETRY.equation("", "y_e = h_s - y")
FROM_WEB_FACE = GEOMETRY.equation("", "y_e = y - t_w/2")

_HEADING = Text("Dimensions", "Abmessungen")
_INDICES = Text(
    "Subscripts name the part: top and bot the flanges, c an outstand, p the panel between the "
    "webs, w the web, st a stiffener, and a number a sub-panel or column. They also name the "
    "section: gr gross; I with the effective flanges, II with the effective web too, III with its "
    "yield; N under the axial force; E at the panel's end; V in shear; S in service; D as "
    "designed.",
    "Indizes benennen das Teil: o und u den Ober- und Untergurt, c einen Überstand, p das Feld "
    "zwischen den Stegen, w den Steg, st eine Steife, eine Zahl ein Einzelfeld oder einen "
    "Ersatzdruckstab. Sie benennen auch den Querschnitt: gr brutto; I mit effektiven Gurten, II "
    "auch mit wirksamem Steg, III mit dessen Fließen; N unter Normalkraft; E am Feldrand; V unter "
    "Schub; S im Gebrauchszustand; D planmäßig.",
)
_PART_INDICES = Text(
    "Of a flange, p1 is the first cover plate, L the pair of angles, g the web up to the rivet "
    "line, d the rivet holes, r the root fillets, and f all together. $h$ and $z$ begin at the "
    "flange plate, without cover plates.",
    "An einem Gurt ist p1 die erste Lamelle, L das Winkelpaar, g der Steg bis zur Nietreihe, d der "
    "Lochabzug, r die Ausrundungen und f alles zusammen. $h$ und $z$ beginnen am Gurtblech, ohne "
    "Lamellen.",
)
_WING_INDICES = Text(
    "K is a wing: an outstand with ribs. Kl lies towards negative $y$, and Kr opposite.",
    "K ist ein Kragarm, ein Überstand mit Steifen. Kl liegt bei negativem $y$, Kr gegenüber.",
)
_HELD_SIDEWAYS = Text(
    "The wings of a flange differ. The deck must hold the girder sideways and against twist, so "
    "that it bends about the horizontal axis alone.",
    "Die Kragarme eines Gurtes sind ungleich. Die Fahrbahn muss den Träger seitlich und gegen "
    "Verdrehen halten, sodass er sich nur um die waagerechte Achse biegt.",
)
_RIVETED_WEB = Text(
    "From here on the web is the plate between the rivet lines, also in shear. The strips outside "
    "them count with the flanges.",
    "Als Steg gilt im Folgenden das Blech zwischen den Nietreihen, auch für den Schub. Die "
    "Streifen außerhalb zählen zu den Gurten.",
)
_WEB = Text("Web", "Steg")
# A centroid of the stiffeners this far off the middle, over the width, counts as symmetric.
_SYMMETRY = 0.02


@dataclass(frozen=True, eq=False)
class Flange:
    """A plate with its stiffeners, whose values `sheet` holds, and the `parts` on that.

    `nominal` is the plate's thickness before any corrosion. `stiffeners` are all of them.
    If some lie outside the webs it has `wings`: one for both sides, or the left and the right.
    """

    side: Side
    sheet: Sheet
    stiffeners: list[Stiffener]
    nominal: Value
    parts: list[Part] = field(default_factory=list)
    holes: Part | None = None
    wings: list[Wing] = field(default_factory=list)

    @property
    def inner(self) -> list[Stiffener]:
        """The stiffeners between the webs."""
        outer = {one for each in self.wings for one in each.all_stiffeners}
        return [each for each in self.stiffeners if each not in outer]

    def with_ribs(self, inner: list[Stiffener], its_wings: list[Wing]) -> "Flange":
        outer = [one for each in its_wings for one in each.all_stiffeners]
        return replace(self, stiffeners=[*inner, *outer], wings=its_wings if outer else [])

    @property
    def has_outstand(self) -> bool:
        return self.sheet.value("c") > 0

    @property
    def joins_webs(self) -> bool:
        return self.sheet.has_own("b_in")

    @property
    def is_riveted(self) -> bool:
        """To the web, by angles."""
        return self.sheet.has_own("t_e")

    @property
    def to_web(self) -> Value:
        """From the plate's outer face to where the web begins."""
        return self.sheet.step("t_e" if self.is_riveted else "t")

    @property
    def cover_plates(self) -> list[Part]:
        return [each for each in self.parts if each.kind == "plate"]

    def scope_in(self, sheet: Sheet, name: str = "") -> Sheet:
        """A new scope that knows this flange's dimensions and steel."""
        own = sheet.scope(name or self.side, INDEX[self.side], **self.sheet.own)
        return own.inheriting("L_e a b_0_max t_w")


class Fibre(NamedTuple):
    """A level whose stress is limited by `f_y`. It is that of a row of the gross section."""

    name: str
    subscript: str
    f_y: Value


@dataclass(frozen=True, eq=False)
class Girder:
    """`stiffeners` are the web's, from the top. `sheet` holds h_s, a web's depth in its plane.

    It has `fibres` unless the flange plates are outermost and all is of one strength. `nominal`
    is the web's thickness before any corrosion.
    """

    sheet: Sheet
    is_box: bool
    flanges: dict[Side, Flange]
    stiffeners: list[Stiffener]
    nominal: Value
    slab: Sheet | None = None
    fibres: list[Fibre] = field(default_factory=list)
    # The rows of the gross section by name, once that is summed up.
    rows: dict[str, Sheet] = field(default_factory=dict)

    @property
    def has_holes(self) -> bool:
        return any(each.holes for each in self.flanges.values())

    @property
    def has_wings(self) -> bool:
        return any(each.wings for each in self.flanges.values())

    @property
    def is_inclined(self) -> bool:
        return self.sheet.step("h_s") is not self.sheet.step("h_w")

    @property
    def carrying_stiffeners(self) -> list[Stiffener]:
        """9.2.2(2): those that are not continuous take no direct stress."""
        return self.stiffeners if self.stiffeners and self.sheet.is_on("continuous") else []

    @property
    def all_stiffeners(self) -> list[Stiffener]:
        return [
            *self.stiffeners,
            *(one for each in self.flanges.values() for one in each.stiffeners),
        ]

    def from_side(self, first: Side) -> tuple[Flange, Flange]:
        return self.flanges[first], self.flanges[other(first)]


def other(side: Side) -> Side:
    return "bottom" if side == "top" else "top"


def girder_of(sheet: Sheet) -> Girder:
    is_box = sheet.option("section") in BOXES
    if faults := list(_misfits(sheet, is_box)):
        raise InputError(*faults)
    sheet.heading(_HEADING)
    sheet.note(_INDICES)
    nominal = {plate: corrosion.thin(sheet, plate) for plate in ("w", *SIDES)}
    sheet.derive(_WEBS[1 + is_box], _DEPTH)
    flanges = {side: _flange(sheet, side, nominal[side]) for side in SIDES}
    if any(each.parts or each.holes for each in flanges.values()):
        sheet.note(_PART_INDICES)
    if any(each.wings for each in flanges.values()):
        _admit_wings(sheet, flanges, is_box)
    spacings = {f"s_{side}": each.sheet.step("s") for side, each in flanges.items() if is_box}
    if len({each.value for each in spacings.values()}) > 1:
        sheet.heading(_WEB, 2)
        sheet.derive(_SLANT, named=None, **spacings)
    else:
        sheet.alias(h_s=sheet.step("h_w"))
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("h_s"))
    _between_rivets(sheet, stiffeners)
    if concrete := single(sheet, "slab"):
        slab.place(concrete, [each.sheet.step("t") for each in flanges["top"].cover_plates])
    return Girder(sheet, is_box, flanges, stiffeners, nominal["w"], concrete)


def single(sheet: Sheet, key: str) -> Sheet | None:
    """The scope of an input that is one table of keys."""
    return next(iter(sheet.parts[key]), None)


def gross_flange(flange: Flange, is_exact: bool = False) -> None:
    """Needs the sections of its stiffeners. One that `is_exact` gets its own second moment."""
    if not flange.stiffeners:
        flange.sheet.derive(_ON_EACH_WEB if flange.sheet.has_own("n_f") else _PLAIN)
        return
    each = {name: [one.sheet.step(name) for one in flange.stiffeners] for name in "Az"}
    flange.sheet.derive(*_STIFFENED, named=None, **each)
    if is_exact:
        own = [one.sheet.step("I") for one in flange.stiffeners]
        flange.sheet.derive(_OWN_I, named=None, I=own, **each)
    if not (inner := flange.inner):
        return
    moment = sum(one.y * one.size("A") for one in inner)
    s, centroid = flange.sheet.value("s"), moment / sum(one.size("A") for one in inner)
    if abs(centroid - s / 2) > _SYMMETRY * s:
        raise InputError(
            f"{flange.side}_stiffeners: their centroid lies at y = {centroid:.0f} mm, but the "
            f"middle of the flange at {s / 2:g} mm. The box must be symmetric (4.3)."
        )


def _flange(sheet: Sheet, side: Side, nominal: Value) -> Flange:
    sheet.heading(FLANGE[side], 2)
    t = sheet.step(f"t_{side}")
    own = sheet.scope(side, INDEX[side], b_f=sheet.step(f"b_{side}"), t=t, t_f=t)
    if _joins_webs(sheet, side):
        own.alias(s=sheet.step(f"s_{side}") if sheet.has(f"s_{side}") else own.derive(_FLUSH))
        own.alias(b=own.derive(*_OF_BOX))
    else:
        own.derive(_HALF)
        if sheet.has(f"s_{side}"):
            own.alias(s=sheet.step(f"s_{side}"), n_f=sheet.step("n_w"))
    plates = sheet.parts[f"{side}_plates"]
    angles, rivets = single(sheet, f"{side}_angles"), single(sheet, f"{side}_rivets")
    if angles and rivets:
        own.alias(s_r=rivets.step("s"))
        own.derive(_RIVETED_OUTSTAND, _TO_RIVETS, g=angles.step("g"))
    elif sheet.has("r_root"):
        own.derive(_ROLLED_OUTSTAND)
    else:
        own.derive(_WELDED_OUTSTAND if sheet.has("a_w") else _OUTSTAND)
    parts = flange_parts.parts_of(own, plates, angles, rivets)
    holes = flange_parts.holes_of(own, plates, angles, rivets) if rivets else None
    ribs = wings.ribs_of(sheet.parts[f"{side}_stiffeners"], own)
    return Flange(side, own, [], nominal, parts, holes).with_ribs(*ribs)


def _admit_wings(sheet: Sheet, flanges: dict[Side, Flange], is_box: bool) -> None:
    sheet.note(_WING_INDICES)
    for side, each in flanges.items():
        if is_box and each.wings:
            spacing = flanges[other(side)].sheet.step("s")
            if faults := list(wings.hit_by_webs(each.wings, each.sheet, spacing)):
                raise InputError(*faults)
        elif each.wings[1:] and sheet.has("M_z_Ed") and sheet.value("M_z_Ed"):
            raise InputError(f"M_z_Ed: needs equal wings, but those of {side}_stiffeners differ.")
        elif each.wings[1:]:
            sheet.warn(_HELD_SIDEWAYS)


def _joins_webs(sheet: Sheet, side: Side) -> bool:
    return sheet.option("section") in (BOXES if side == "bottom" else ("box",))


def _between_rivets(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    lines = {side: each.step("g") for side in SIDES for each in sheet.parts[f"{side}_angles"]}
    if not lines:
        return
    sheet.heading(_WEB, 2)
    sheet.note(_RIVETED_WEB)
    clear = sheet.derive(_BETWEEN_RIVETS, g=list(lines.values()))
    sheet.alias(h_w=clear, h_s=clear)
    for each in stiffeners if "top" in lines else ():
        each.sheet.alias(y=each.sheet.derive(_FROM_RIVETS, g=lines["top"]))


def _misfits(sheet: Sheet, is_box: bool) -> Iterator[str]:
    step, t_w = sheet.step, sheet.value("t_w")
    for side in SIDES:
        b, s, joins = f"b_{side}", f"s_{side}", _joins_webs(sheet, side)
        if sheet.value(b) <= (1 + joins) * t_w:
            yield f"{step(b)}: must be greater than {'twice ' * joins}{step('t_w')}."
        elif joins and sheet.has(s) and not t_w < sheet.value(s) <= sheet.value(b) - t_w + 1e-9:
            yield f"{step(s)}: the webs, {step('t_w')}, overlap or do not fit on {step(b)}."
        if is_box and not joins and not sheet.has(s):
            yield f"{s}: missing. An open box needs it to place its two top flanges."
        elif is_box and not joins and sheet.value(s) <= sheet.value(b):
            yield f"{step(s)}: the two top flanges, each {step(b)}, touch or overlap."
        if not is_box and sheet.has(s):
            yield f'{s}: needs section = "box".'
        if sheet.parts[f"{side}_stiffeners"]:
            if is_box and not joins:
                yield f"{side}_stiffeners: the top flanges of an open box cannot have them."
            elif sheet.has("r_root") or single(sheet, f"{side}_rivets"):
                yield f"{side}_stiffeners: a rolled or riveted flange cannot have them."
        yield from _misriveted(sheet, side, is_box)
    if sheet.has("a_w") and 4 * sheet.value("a_w") >= sheet.value("h_w"):
        yield f"{step('a_w')}: the welds do not fit on {step('h_w')}."
    lists = ("stiffeners", *(f"{side}_stiffeners" for side in SIDES))
    if not sheet.has("a") and any(sheet.parts[key] for key in lists):
        yield "a: missing. Longitudinal stiffeners need transverse stiffeners (4.5.3)."


def _misriveted(sheet: Sheet, side: Side, is_box: bool) -> Iterator[str]:
    angles, rivets = single(sheet, f"{side}_angles"), single(sheet, f"{side}_rivets")
    if angles and (is_box or sheet.has("r_root") or sheet.has("a_w")):
        yield f"{side}_angles: are for an I-section of plates, without a_w."
    elif angles and not rivets:
        yield f"{side}_rivets: missing. Flange angles need their rivets' holes and lines."
    elif rivets and is_box:
        yield f"{side}_rivets: are for an I-section."
    elif rivets:
        yield from flange_parts.misfits(sheet, side, angles, rivets)
