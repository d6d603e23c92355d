"""The panel's plates as the mid-planes of a shell model."""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from calctrace.base import InputError, Text
from calctrace.sheets import Sheet, Value
from platetrace.numerics.calculix.model import PLATE, Load, Point, Rib, Wall
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import Stiffener

# Widths over t·ε, up to which a wall does not buckle before it has yielded.
_STOCKY, _STOCKY_IN_SHEAR, _STOCKY_OUTSTAND = 33.0, 60.0, 14.0
_AS_ANGLE = Text(
    "A bulb flat is modelled as the angle with the same area and centroid: its flange is $b_e$ × "
    "$t_e$.",
    "Ein Wulstflachstahl ist als Winkel mit gleicher Fläche und gleichem Schwerpunkt modelliert: "
    "Sein Gurt misst $b_e$ × $t_e$.",
)


class Field(NamedTuple):
    """A wall between two supports, with its width on the sheet and a scope for its buckle."""

    wall: Wall
    width: Value
    sheet: Sheet


class Section(NamedTuple):
    walls: list[Wall]
    ribs: list[Rib]
    fields: list[Field]


def section_of(sheet: Sheet, stiffeners: list[Stiffener], load: Load) -> Section:
    for each in (each for each in stiffeners if not each.shape.equations):
        raise InputError(
            f"{each.sheet.prefix}shape: a shell model needs the outline, not section values."
        )
    ribs = [
        Rib(each.y, tuple(sorted({each.y + side * each.size("b_root") / 2 for side in (-1, 1)})))
        for each in stiffeners
    ]
    if any(each.shape.name == "bulb" for each in stiffeners):
        sheet.note(_AS_ANGLE)
    section = Section([], ribs, [])
    b, t, epsilon = (float(sheet.value(name)) for name in ("b", "t", "epsilon"))

    def add(
        start: Point, end: Point, thickness: float, owner: int, width: Value | None, scope: Sheet
    ) -> None:
        wall = Wall(start, end, thickness, owner)
        is_compressed = any(
            load.first + (load.second - load.first) * y / b > 0 for y, _ in (start, end)
        )
        ratio = wall.width / (thickness * epsilon)
        is_sheared = owner == PLATE and bool(load.tau) and ratio > _STOCKY_IN_SHEAR
        limit = _STOCKY if width else _STOCKY_OUTSTAND
        is_slender = is_sheared or (is_compressed and ratio > limit)
        is_enclosed = any(rib.feet == (start[0], end[0]) for rib in ribs)
        buckles = bool(width) and (is_slender or (owner == PLATE and not is_enclosed))
        section.walls.append(wall._replace(buckles=buckles, is_slender=is_slender))
        if width and buckles:
            section.fields.append(Field(section.walls[-1], width, scope))

    between = subpanels.clear_widths(sheet, stiffeners) if stiffeners else []
    widths = [(each.sheet.step("b_bar"), each.sheet) for each in between] or [
        (sheet.step("b"), sheet)
    ]
    feet = [0.0, *(y for rib in ribs for y in rib.feet), b]
    for (start, end), (width, scope) in zip(pairwise(feet), widths, strict=True):
        add((start, 0.0), (end, 0.0), t, PLATE, width, scope)
    for owner, each in enumerate(stiffeners, 1):
        walls = product((1, -1) if each.is_on_both_sides else (1,), _outline(each, t / 2))
        for number, (side, (first, last, thickness, name)) in enumerate(walls, 1):
            start_at, end_at = ((each.y + y, side * z + 0.0) for y, z in (first, last))
            scope = each.sheet.scope(f"wall_{number}", str(number))
            add(
                start_at,
                end_at,
                each.size(thickness),
                owner,
                each.sheet.step(name) if name else None,
                scope,
            )
    return section


def _outline(stiffener: Stiffener, face: float) -> Iterator[tuple[Point, Point, str, str]]:
    """From its centre line, with the names of each wall's thickness and internal width."""
    size, foot = stiffener.size, (0.0, 0.0)
    if stiffener.is_closed:
        root, top, level = size("b_root") / 2, size("b_f") / 2, face + size("h_m")
        yield (-root, 0.0), (-top, level), "t", "s"
        yield (-top, level), (top, level), "t", "b_f"
        yield (top, level), (root, 0.0), "t", "s"
    elif stiffener.shape.name == "flat":
        yield foot, (0.0, face + size("h")), "t", ""
    elif stiffener.shape.name == "bulb":
        level = face + size("h") - size("t_e") / 2
        yield foot, (0.0, level), "t", "h_w"
        yield (0.0, level), (size("b_e") - size("t") / 2, level), "t_e", ""
    else:
        level = face + size("h") - size("t_f") / 2
        yield foot, (0.0, level), "t", "h_w"
        for side in (-1, 1) if stiffener.shape.name == "tee" else (1,):
            yield (0.0, level), (side * (size("t") / 2 + size("c")), level), "t_f", ""
