"""The longitudinal stiffeners of a panel: in their order, and checked to fit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from calctrace.base import InputError, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Entry, Sheet, Value, table
from platetrace.sections import both_sides, bulb, corrosion
from platetrace.sections.shapes import ALL_SHAPES, RELATIVE, Shape, Strip

_HEADING = Text("Stiffeners", "Steifen")
_POSITIONS = Text(
    "The stiffeners from the panel's first edge", "Die Steifen ab dem ersten Rand des Feldes"
)
STIFFENER_ROW = Text("Stiffener", "Steife")
_GROSS = Text("Gross section of stiffener {index}", "Bruttoquerschnitt der Steife {index}")
# One slip in an entry with a count can put every stiffener wrong.
_MOST_FAULTS = 8
# In mm: lengths that differ by less are equal.
ROUNDING = 1e-6
_AS_IT_IS = Text("{text}", "{text}")


@dataclass(frozen=True, eq=False)
class Stiffener:
    """`number` is its place in the case file. `name` stays the same in every scope.

    `lines` complete its sizes. They are calculated early, and printed with its section.
    """

    number: int
    shape: Shape
    sheet: Sheet
    name: str = ""
    is_on_both_sides: bool = False
    nominal: tuple[Value, ...] = ()
    lines: tuple[Entry, ...] = ()

    @property
    def y(self) -> float:
        return self.sheet.value("y")

    @property
    def is_closed(self) -> bool:
        return self.sheet.has_own("b_root")

    @property
    def thicknesses(self) -> list[Value]:
        """Before any corrosion, as the yield strength follows these."""
        return list(self.nominal)

    @property
    def one_side(self) -> dict[str, Value]:
        """A, z and I of what stands on one face of the plate."""
        ending = "_one" * self.is_on_both_sides
        return {name: self.sheet.step(name + ending) for name in "AzI"}

    @property
    def sizes(self) -> tuple[str | float, ...]:
        """Equal for stiffeners that differ in their position alone."""
        sizes = (self.size(each.key) for each in self.shape.inputs if each.key != "y")
        return self.shape.name, self.is_on_both_sides, *sizes

    @property
    def reach(self) -> float:
        """From the centre line to the outermost steel. An angle's leg may point either way."""
        flange = 0.0 if self.shape.name == "angle" else self.size("b_f")
        if self.is_closed:
            return (max(self.size("b_root"), flange) + self.size("t")) / 2
        return max(self.size("t"), flange) / 2

    def size(self, name: str) -> float:
        return self.sheet.value(name) if self.sheet.has_own(name) else 0.0

    def strips(self) -> list[Strip]:
        strips = self.shape.strips(self.size)
        return strips + [
            each.mirrored(self.size("t_p")) for each in strips if self.is_on_both_sides
        ]


def stiffeners_of(parts: list[Sheet], width: Value, margin: float = 0.0) -> list[Stiffener]:
    """From the more compressed edge onwards. Refuses what cannot be built.

    `margin` is taken up by the support at each end of `width`.
    """
    stiffeners, faults = [], list[str]()
    for number, sheet in enumerate(parts, 1):
        if sheet.has_own("x"):
            sheet.alias(y=sheet.step("x"))
        stiffeners.append(_stiffener(number, sheet, faults))
    stiffeners.sort(key=lambda each: each.y)
    if faults := (faults + list(_misfits(stiffeners, width, margin)))[:_MOST_FAULTS]:
        raise InputError(*faults)
    return stiffeners


def stiffener_alone(sheet: Sheet) -> Stiffener:
    """One that has no position."""
    faults: list[str] = []
    stiffener = _stiffener(1, sheet, faults)
    if faults:
        raise InputError(*faults)
    return stiffener


def _stiffener(number: int, sheet: Sheet, faults: list[str]) -> Stiffener:
    """Adds what is wrong with it to `faults`."""
    shape = ALL_SHAPES[str(sheet.option("shape"))]
    nominal = tuple(sheet.step(name) for name in ("t", "t_f") if sheet.has_own(name))
    with sheet.for_later(_AS_IT_IS) as lines:
        own = [*(bulb.complete(sheet) if shape.name == "bulb" else ()), *corrosion.corrode(sheet)]
    if shape.name == "angle" and not sheet.has_own("t_f"):
        sheet.alias(t_f=sheet.step("t"))
    if sheet.has_own("f_y"):
        # The Eurocode's steps know one steel only, the plate's.
        sheet.alias(f_yk_St=sheet.own.pop("f_y"))
    is_pair = sheet.has_own("sides") and sheet.option("sides") == "both"
    stiffener = Stiffener(number, shape, sheet, sheet.index, is_pair, nominal, tuple(lines))
    faults += own or _misshapen(stiffener)
    return stiffener


def placed(
    panel: Sheet, stiffeners: list[Stiffener], position: Equation | None = None
) -> list[Stiffener]:
    """The same stiffeners with scopes of their own in `panel`, at the `position` from its edge."""
    copies = [
        replace(
            each,
            sheet=panel.scope(f"stiffener_{each.number}", f"st{each.number}", **each.sheet.own),
        )
        for each in stiffeners
    ]
    if position and copies:
        with table(panel, _POSITIONS, STIFFENER_ROW, "y_e") as rows:
            for each in copies:
                each.sheet.alias(y=rows.add(each.sheet).derive(position))
    return sorted(copies, key=lambda each: each.y)


def thicknesses(plate: Value, stiffeners: list[Stiffener]) -> list[Value]:
    return [plate, *(t for each in stiffeners for t in each.thicknesses)]


def derive_sections(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    derived = [each for each in stiffeners if each.shape.equations or each.is_on_both_sides]
    if derived:
        sheet.heading(_HEADING)
    if any(each.shape.name == "bulb" for each in derived):
        sheet.warn(bulb.TO_BE_CONFIRMED)
    for each in derived:
        sheet.heading(_GROSS(index=each.sheet.index), 2)
        sheet.show(*each.lines)
        derive_section(each, each.sheet, sheet)


def derive_section(stiffener: Stiffener, own: Sheet, check: Sheet) -> None:
    """On `own`, its scope or a draft of that. It stands on the web of `check`, or on its plate."""
    if stiffener.is_on_both_sides:
        plate = check.step("t_w" if check.has("t_w") else "t")
        both_sides.derive(own, stiffener.shape.equations, plate)
    elif stiffener.shape.equations:
        own.derive(*stiffener.shape.equations)


def _misshapen(each: Stiffener) -> Iterator[str]:
    step = each.sheet.step
    for greater, lesser in each.shape.proportions:
        if 0 < each.size(greater) <= each.size(lesser):
            yield f"{step(greater)}: must be greater than {step(lesser)}."
    if each.sheet.has_own("f_yk_St") and each.sheet.has_own("steel"):
        yield f"{each.sheet.prefix}f_y and {each.sheet.prefix}steel: give only one of them."
    if each.size("A_eff") > each.size("A"):
        yield f"{step('A_eff')}: must not be greater than {step('A')}."
    if not each.is_closed and bool(each.size("I_T")) != bool(each.size("I_p")):
        yield f"{each.sheet.prefix}I_T and {each.sheet.prefix}I_p: give both or neither."


def _misfits(stiffeners: list[Stiffener], width: Value, margin: float) -> Iterator[str]:
    for each in stiffeners:
        step = each.sheet.step
        # A line without a width may lie on an edge, as the stiffener of a free one does.
        room = min(each.y, width.value - each.y) - margin - each.reach
        if room < 0 or (room == 0 and each.shape is not RELATIVE):
            yield (
                f"{step('y')}: the stiffener, {2 * each.reach:g} mm wide, does not lie within "
                f"the panel's {width}."
            )
    yield from touching(stiffeners)


def touching(stiffeners: list[Stiffener]) -> Iterator[str]:
    """The faults of neighbours, in either order."""
    for first, second in pairwise(stiffeners):
        if abs(second.y - first.y) <= first.reach + second.reach + ROUNDING:
            yield (
                f"{second.sheet.step('y')}: the stiffener touches or overlaps the one at "
                f"{first.sheet.step('y')}."
            )
