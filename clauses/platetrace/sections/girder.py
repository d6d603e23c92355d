"""The dimensions of a welded I-section or single-cell box, checked to fit."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calctrace.base import LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet
from platetrace.sections.stiffeners import Stiffener, stiffeners_of
from platetrace.sections.symbols import SECTION, STIFFENER

Side = Literal["top", "bottom"]
SIDES: tuple[Side, Side] = ("top", "bottom")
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
_PLAIN = GEOMETRY.equation("", "A_f = b_f*t")
_STIFFENED = tuple(
    GEOMETRY.equation("", each)
    for each in ("A_sl = sum(A[i])", "A_f = b_f*t + A_sl", "e_f = sum(A[i]*(z[i] + t/2))/A_f")
)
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
_WEB = Text("Web", "Steg")
# A centroid of the stiffeners this far off the middle, over the width, counts as symmetric.
_SYMMETRY = 0.02


@dataclass(frozen=True, eq=False)
class Flange:
    side: Side
    sheet: Sheet
    stiffeners: list[Stiffener]

    @property
    def has_outstand(self) -> bool:
        return self.sheet.value("c") > 0

    def scope_in(self, sheet: Sheet, name: str = "") -> Sheet:
        """A new scope that knows this flange's dimensions."""
        return sheet.scope(name or self.side, INDEX[self.side], **self.sheet.own).inheriting(
            "L_e a b_0_max epsilon f_y t_w"
        )


@dataclass(frozen=True, eq=False)
class Girder:
    """`stiffeners` are the web's, from the top. `sheet` holds h_s, a web's depth in its plane."""

    sheet: Sheet
    is_box: bool
    flanges: dict[Side, Flange]
    stiffeners: list[Stiffener]
    # Whether Obmannschreiben 2023-19 has been applied to its stiffeners.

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
    is_box = sheet.option("section") == "box"
    if faults := list(_misfits(sheet, is_box)):
        raise InputError(*faults)
    sheet.heading(_HEADING)
    sheet.note(_INDICES)
    sheet.derive(_WEBS[1 + is_box], _DEPTH)
    flanges = {side: _flange(sheet, side, is_box) for side in SIDES}
    spacings = {f"s_{side}": each.sheet.step("s") for side, each in flanges.items() if is_box}
    if len({each.value for each in spacings.values()}) > 1:
        sheet.heading(_WEB, 2)
        sheet.derive(_SLANT, named=None, **spacings)
    else:
        sheet.alias(h_s=sheet.step("h_w"))
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("h_s"))
    return Girder(sheet, is_box, flanges, stiffeners)


def gross_flange(flange: Flange) -> None:
    """Needs the sections of its stiffeners."""
    if not flange.stiffeners:
        flange.sheet.derive(_PLAIN)
        return
    each = {name: [one.sheet.step(name) for one in flange.stiffeners] for name in "Az"}
    flange.sheet.derive(*_STIFFENED, named=None, **each)
    moment = sum(one.y * one.size("A") for one in flange.stiffeners)
    s, centroid = flange.sheet.value("s"), moment / flange.sheet.value("A_sl")
    if abs(centroid - s / 2) > _SYMMETRY * s:
        raise InputError(
            f"{flange.side}_stiffeners: their centroid lies at y = {centroid:.0f} mm, but the "
            f"middle of the flange at {s / 2:g} mm. The box must be symmetric (4.3)."
        )


def _flange(sheet: Sheet, side: Side, is_box: bool) -> Flange:
    sheet.heading(FLANGE[side], 2)
    t = sheet.step(f"t_{side}")
    own = sheet.scope(side, INDEX[side], b_f=sheet.step(f"b_{side}"), t=t, t_f=t)
    stiffeners = []
    if is_box:
        own.alias(s=sheet.step(f"s_{side}") if sheet.has(f"s_{side}") else own.derive(_FLUSH))
        own.alias(b=own.derive(*_OF_BOX))
        margin = sheet.value("t_w") / 2
        stiffeners = stiffeners_of(sheet.parts[f"{side}_stiffeners"], own.step("s"), margin)
    else:
        own.derive(_HALF)
    own.derive(_WELDED_OUTSTAND if sheet.has("a_w") else _OUTSTAND)
    return Flange(side, own, stiffeners)


def _misfits(sheet: Sheet, is_box: bool) -> Iterator[str]:
    step, t_w = sheet.step, sheet.value("t_w")
    for side in SIDES:
        b, s = f"b_{side}", f"s_{side}"
        if sheet.value(b) <= (1 + is_box) * t_w:
            yield f"{step(b)}: must be greater than {'twice ' * is_box}{step('t_w')}."
        elif is_box and sheet.has(s) and not t_w < sheet.value(s) <= sheet.value(b) - t_w + 1e-9:
            yield f"{step(s)}: the webs, {step('t_w')}, overlap or do not fit on {step(b)}."
        if not is_box and (sheet.has(s) or sheet.parts[f"{side}_stiffeners"]):
            key = s if sheet.has(s) else f"{side}_stiffeners"
            yield f'{key}: needs section = "box". 4.5 covers panels that are held at both edges.'
    if sheet.has("a_w") and 4 * sheet.value("a_w") >= sheet.value("h_w"):
        yield f"{step('a_w')}: the welds do not fit on {step('h_w')}."
    if not sheet.has("a") and any(sheet.parts.values()):
        yield "a: missing. Longitudinal stiffeners need transverse stiffeners (4.5.3)."
