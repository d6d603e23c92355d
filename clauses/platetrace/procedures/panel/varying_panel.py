"""Section 10 for a panel whose stresses vary along it: from end to end, or under a load."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand, sections_along
from platetrace.codes.en1993_1_5.s10_reduced_stress.edge_loads import Load
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.procedures import qualifiers
from platetrace.procedures.panel import reduced_stress_panel
from platetrace.procedures.panel.loaded_field import Loading
from platetrace.procedures.panel.panel import Panel
from platetrace.sections import web_steps
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER
from platetrace.sections.web_steps import Course

FROM_BOTTOM = SECTION.with_symbols(STIFFENER["y"]).equation("", "y = b - y")

_STRESSES = Text("Stresses for buckling", "Spannungen für den Beulnachweis")
_UNLOADED = Text("{title}, without the load", "{title}, ohne die Querlast")
_WHY_UNLOADED = Text(
    "The panel must not gain from the load. It is worse without it, and so is verified both ways.",
    "Das Feld darf durch die Querlast nicht gewinnen. Ohne sie ist es ungünstiger und wird daher "
    "für beide Fälle nachgewiesen.",
)
_TURNED = Text(
    "The bottom edge is the more compressed, so from here on $y$ runs from it.",
    "Der untere Rand ist stärker gedrückt; $y$ zählt daher ab hier von ihm aus.",
)


class Plate(NamedTuple):
    """Both run from the top edge. A plate of one thickness has no `courses`."""

    stiffeners: list[Stiffener]
    courses: list[Course]


def buckling(
    sheet: Sheet,
    plate: Plate,
    ends: list[Stresses],
    loads: list[Load],
    then: Callable[[Panel], None] = lambda along: None,
) -> list[Stiffener]:
    """At the worse section, and `then` with the panel under σ_x.

    Returns the stiffeners that count and are in compression at either section.
    """
    compressed: set[int] = set()

    def run(own: Sheet, end: int, acting: list[Load]) -> float:
        placed, loading = _at(own, plate, own is sheet, ends, end, acting)
        along, panel = reduced_stress_panel.panels_of(own, *placed, bool(acting))
        reduced_stress_panel.buckling(along, panel, loading)
        then(along)
        compressed.update(each.number for each in reduced_stress_panel.compressed(panel))
        return own.loading

    def worse_end(acting: list[Load]) -> tuple[float, int]:
        tried = [(run(sheet.draft(), end, acting), end) for end in range(len(ends))]
        return max(tried, key=lambda each: each[0])

    is_foreign = sheet.has("alpha_cr") or sheet.has("alpha_ult_k")
    may_gain = loads and not is_foreign and any(one.value for each in ends for one in each)
    loaded, end = worse_end(loads) if may_gain or len(ends) > 1 else (0.0, 0)
    if may_gain and (unloaded := worse_end([]))[0] > loaded:
        own = sheet.scope("unloaded", "U")
        qualifiers.qualify(own, _UNLOADED)
        own.warn(_WHY_UNLOADED)
        run(own, unloaded[1], [])
    run(sheet, end, loads)
    return [each for each in plate.stiffeners if each.number in compressed]


def _at(
    sheet: Sheet, plate: Plate, is_main: bool, ends: list[Stresses], end: int, loads: list[Load]
) -> tuple[Plate, Loading | None]:
    """Gives the scope the stresses of that section. The plate then runs from its first edge."""
    sheet.heading(_STRESSES)
    given = sections_along.at_section(sheet, ends, end)
    acting = sections_along.with_loads(sheet, given, loads) if loads else given
    is_turned = sections_along.adopt(sheet, acting)
    if loads:
        sheet.alias(sigma_z=sheet.step("sigma_z_F"))
    stiffeners, courses = plate
    if is_turned:
        sheet.note(_TURNED)
        outstand.turn(sheet)
        stiffeners = [_turned(sheet, each) for each in reversed(stiffeners)]
        courses = web_steps.turned(courses)
    elif not is_main:
        stiffeners = [_moved(sheet, each, "stiffener") for each in stiffeners]
    return Plate(stiffeners, courses), Loading(loads, given, is_turned) if loads else None


def _moved(sheet: Sheet, stiffener: Stiffener, name: str) -> Stiffener:
    """The same one in another scope, whose stresses it then has."""
    own = sheet.scope(f"{name}_{stiffener.number}", stiffener.sheet.index)
    own.own.update(stiffener.sheet.own)
    return replace(stiffener, sheet=own)


def _turned(sheet: Sheet, stiffener: Stiffener) -> Stiffener:
    turned = _moved(sheet, stiffener, "turned")
    turned.sheet.reindexed("b").derive(FROM_BOTTOM, b=sheet.step("b"))
    return turned
