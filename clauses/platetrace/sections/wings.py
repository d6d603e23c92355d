"""The ribs of a flange outside its webs: sorted into wings, and checked to fit."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Literal

from calctrace.base import ANY, LENGTH, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import (
    ROUNDING,
    Stiffener,
    placed,
    stiffener_alone,
    stiffeners_of,
    touching,
)
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.symbols import SECTION, STIFFENER

# Left is towards negative y.
Hand = Literal["left", "right"]

GEOMETRY = SECTION.with_symbols(
    STIFFENER["y"],
    Symbol("y_w", LENGTH, "Position of the wing's root", "Lage des Kragarmanschnitts", ANY),
    Symbol("y_e", LENGTH, "Position from the wing's root", "Lage ab dem Kragarmanschnitt"),
)

_LEFT_ROOT = GEOMETRY.equation("", "y_w = c - b_out")
_RIGHT_ROOT = {
    False: GEOMETRY.equation("", "y_w = b_out - c"),
    True: GEOMETRY.equation("", "y_w = s + b_out - c"),
}
FROM_ROOT = GEOMETRY.equation("", "y_e = abs(y - y_w)")

_NAMES: dict[tuple[Hand, ...], tuple[str, str, Text]] = {
    ("right", "left"): ("wing", "K", Text("each wing", "je Kragarm")),
    ("left",): ("left_wing", "Kl", Text("left wing", "linker Kragarm")),
    ("right",): ("right_wing", "Kr", Text("right wing", "rechter Kragarm")),
}
_WIDTHS = Text("Clear widths in the wing", "Lichte Breiten im Kragarm")
# In mm: what the conversion of units leaves.


@dataclass(frozen=True, eq=False)
class Wing:
    """An outstand of a flange that has ribs outside its webs. It may itself have none.

    `stiffeners` run from the web outwards on the first of its `hands`, with y as in the case. One
    that stands for both hands has their mirror images as `twins`, in the same order.
    """

    hands: tuple[Hand, ...]
    stiffeners: list[Stiffener]
    twins: list[Stiffener]

    @property
    def title(self) -> Text:
        return _NAMES[self.hands][2]

    @property
    def all_stiffeners(self) -> list[Stiffener]:
        return [*self.stiffeners, *self.twins]

    def scope_in(self, sheet: Sheet) -> Sheet:
        name, index, _ = _NAMES[self.hands]
        return sheet.scope(name, index)

    def plate_in(self, sheet: Sheet, flange: Sheet) -> Sheet:
        """A scope with the outstand's width as b, and as y_w its root at the web or weld."""
        own = self.scope_in(sheet)
        own.alias(b=flange.step("c"))
        root = _LEFT_ROOT if self.hands[0] == "left" else _RIGHT_ROOT[flange.has_own("s")]
        own.derive(root, named=None, **flange.of(*(each.name for each in root.variables)))
        return own

    def placed_in(self, own: Sheet) -> list[Stiffener]:
        """Copies of its stiffeners on a scope from `plate_in`, with y from the root."""
        return placed(own, self.stiffeners, FROM_ROOT)

    def sifted(self, flange: Sheet, sift: Callable[[list[Stiffener]], list[Stiffener]]) -> "Wing":
        """With those that `sift` keeps, which sees them with y from the root."""
        root = self.plate_in(flange.draft(), flange).step("y_w")
        drafts = [replace(each, sheet=each.sheet.draft()) for each in self.stiffeners]
        for each in drafts:
            each.sheet.alias(y=each.sheet.derive(FROM_ROOT, y=each.sheet.step("y"), y_w=root))
        kept = [drafts.index(each) for each in sift(drafts)]
        twins = [self.twins[place] for place in kept if self.twins]
        return Wing(self.hands, [self.stiffeners[place] for place in kept], twins)


def ribs_of(parts: list[Sheet], flange: Sheet) -> tuple[list[Stiffener], list[Wing]]:
    """Those between the webs, and no wings unless one of them has ribs."""
    s = flange.value("s") if flange.has_own("b_in") else 0.0
    numbers = {part: number for number, part in enumerate(parts, 1)}
    within = [part for part in parts if 0 < part.value("y") < s]
    found = [stiffener_alone(part) for part in parts if part not in within]
    if within:
        found += stiffeners_of(within, flange.step("s"), flange.value("t_w") / 2)
    ribs = sorted((replace(one, number=numbers[one.sheet]) for one in found), key=lambda at: at.y)
    inner = [each for each in ribs if each.sheet in within]
    left = [each for each in reversed(ribs) if each.y <= 0]
    right = [each for each in ribs if each not in inner and each not in left]
    if not (left or right):
        return inner, []
    if faults := [*_misfits(left, flange, 0.0), *_misfits(right, flange, s)]:
        raise InputError(*faults)
    pairs = list(zip_longest(left, right))
    unmatched = [one or other for one, other in pairs if not _mirror(one, other, s)]
    if unmatched and s:
        raise InputError(
            f"{unmatched[0].sheet.step('y')}: the other cantilever has no such stiffener. The box "
            f"must be symmetric (4.3)."
        )
    if unmatched or any(_state(one) != _state(other) for one, other in pairs):
        return inner, [Wing(("left",), left, []), Wing(("right",), right, [])]
    return inner, [Wing(("right", "left"), right, left)]


def hit_by_webs(wings: list[Wing], flange: Sheet, other_s: Value) -> Iterator[str]:
    """A box's webs may lean out over the cantilevers."""
    s = flange.value("s")
    lean = (other_s.value - s) / 2 / flange.value("h_w")
    for each in (one for wing in wings for one in wing.all_stiffeners):
        room = abs(each.y - s / 2) - s / 2 - flange.value("t_w") / 2
        corners = (point for strip in _outline(each) for point in strip)
        if any(abs(across) + each.size("t") / 2 + lean * up > room for across, up in corners):
            yield _in_the_web(each, flange)


def between(own: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    """With their clear widths. The last is the free strip, unless a rib is flush with the edge."""
    found = subpanels.between(own, stiffeners)
    if own.value("b") - stiffeners[-1].y - _foot(stiffeners[-1]) <= ROUNDING:
        found.pop()
    with table(own, _WIDTHS, subpanels.SUBPANEL, "y_a", "y_b", "b_bar") as rows:
        for each in found:
            rows.add(each.sheet)
            subpanels.edges(each)
            each.sheet.derive(subpanels.CLEAR_WIDTH)
    return found


def _outline(stiffener: Stiffener) -> list[tuple[tuple[float, float], tuple[float, float]]]:
    own = stiffener.sheet.draft()
    if stiffener.shape.equations:
        own.derive(*stiffener.shape.equations)
    return [(each.start, each.end) for each in replace(stiffener, sheet=own).strips()]


def _foot(stiffener: Stiffener) -> float:
    return (stiffener.size("b_root") + stiffener.size("t")) / 2


def _mirror(left: Stiffener | None, right: Stiffener | None, s: float) -> bool:
    if left is None or right is None or left.shape is not right.shape:
        return False
    sizes = zip(left.sizes[1:], right.sizes[1:], strict=True)
    gaps = [left.y + right.y - s, *(float(one) - float(other) for one, other in sizes)]
    return all(abs(gap) <= ROUNDING for gap in gaps)


def _state(stiffener: Stiffener) -> tuple[object, ...]:
    """What else tells a rib from its mirror image: its measured bow and its steel."""
    own = stiffener.sheet
    grade = own.option("steel") if own.has_own("steel") else None
    return own.has_own("w_B"), stiffener.size("w_B"), stiffener.size("f_yk_St"), grade


def _in_the_web(stiffener: Stiffener, flange: Sheet) -> str:
    return (
        f"{stiffener.sheet.step('y')}: the stiffener touches or overlaps the web, "
        f"{flange.step('t_w')}, or its weld."
    )


def _misfits(ribs: list[Stiffener], flange: Sheet, web: float) -> Iterator[str]:
    tip = flange.value("b_out")
    for each in ribs:
        distance = abs(each.y - web)
        if distance - each.reach <= tip - flange.value("c") + ROUNDING:
            yield _in_the_web(each, flange)
        elif distance + _foot(each) > tip + ROUNDING:
            yield (
                f"{each.sheet.step('y')}: the stiffener reaches beyond the edge of its flange, "
                f"{flange.step('b_f')}."
            )
    yield from touching(ribs)
