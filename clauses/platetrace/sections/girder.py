"""A girder: its flanges, its webs, and the parts on them."""

from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from calctrace.base import LENGTH, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.sections.flange_parts import Part
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER
from platetrace.sections.wings import Wing

Side = Literal["top", "bottom"]
SIDES: tuple[Side, Side] = ("top", "bottom")
BOXES = "box", "open-box"
INDEX = {"top": "top", "bottom": "bot"}
FLANGE = {"top": Text("Top flange", "Obergurt"), "bottom": Text("Bottom flange", "Untergurt")}


GEOMETRY = SECTION.with_symbols(
    STIFFENER["y"],
    Symbol(
        "y_e", LENGTH, "Position from the panel's first edge", "Lage ab dem ersten Rand des Feldes"
    ),
)
FROM_BELOW = GEOMETRY.equation("", "y_e = h_s - y")
FROM_WEB_FACE = GEOMETRY.equation("", "y_e = y - t_w/2")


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

    @staticmethod
    def of(flange: Flange) -> "Fibre":
        return Fibre(flange.side, INDEX[flange.side], flange.sheet.step("f_y"))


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
    # Of a web whose thickness steps, from the top.
    web_plates: list[Sheet] = field(default_factory=list)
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
