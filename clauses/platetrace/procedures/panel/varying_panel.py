"""Section 10 for a panel whose stresses vary along it: from end to end, or under a load."""

from collections.abc import Callable
from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19 import own_steel
from platetrace.codes.en1993_1_5.s10_reduced_stress import end_yield, sections_along
from platetrace.codes.en1993_1_5.s10_reduced_stress.edge_loads import Load
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.procedures.panel.loaded_field import Loading
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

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

# Verifies buckling under the stresses that the scope has.
Buckling = Callable[[Sheet, list[Stiffener], Loading | None], Panel]


def verify(
    sheet: Sheet, stiffeners: list[Stiffener], loads: list[Load], buckling: Buckling
) -> list[Stiffener]:
    """Returns the stiffeners that count and are in compression at either section."""
    ends = sections_along.ends(sheet, stiffeners)
    end_yield.verify(sheet, ends, loads)
    _weaker_steel_at_ends(sheet, stiffeners)
    compressed: set[int] = set()

    def run(own: Sheet, end: int, acting: list[Load]) -> float:
        panel = _at(own, stiffeners, own is sheet, ends, end, acting, buckling)
        compressed.update(each.stiffener.number for each in panel.columns)
        return own.loading

    def worse_end(acting: list[Load]) -> tuple[float, int]:
        tried = [(run(sheet.draft(), end, acting), end) for end in range(len(ends))]
        return max(tried, key=lambda each: each[0])

    is_foreign = sheet.has("alpha_cr") or sheet.has("alpha_ult_k")
    may_gain = loads and not is_foreign and any(one.value for each in ends for one in each)
    loaded, end = worse_end(loads) if may_gain or len(ends) > 1 else (0.0, 0)
    if may_gain and (unloaded := worse_end([]))[0] > loaded:
        own = sheet.scope("unloaded", "U")
        own.qualifier = _UNLOADED
        own.warn(_WHY_UNLOADED)
        run(own, unloaded[1], [])
    run(sheet, end, loads)
    return [each for each in stiffeners if each.number in compressed]


def _at(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    is_main: bool,
    ends: list[Stresses],
    end: int,
    loads: list[Load],
    buckling: Buckling,
) -> Panel:
    sheet.heading(_STRESSES)
    given = sections_along.at_section(sheet, ends, end)
    acting = sections_along.with_loads(sheet, given, loads) if loads else given
    is_turned = sections_along.adopt(sheet, acting)
    if loads:
        sheet.alias(sigma_z=sheet.step("sigma_z_F"))
    if is_turned:
        sheet.note(_TURNED)
        stiffeners = [_turned(sheet, each) for each in reversed(stiffeners)]
    elif not is_main:
        stiffeners = [_moved(sheet, each, "stiffener") for each in stiffeners]
    return buckling(sheet, stiffeners, Loading(loads, given, is_turned) if loads else None)


def _moved(sheet: Sheet, stiffener: Stiffener, name: str) -> Stiffener:
    """The same one in another scope, whose stresses it then has."""
    own = sheet.scope(f"{name}_{stiffener.number}", stiffener.sheet.index)
    own.own.update(stiffener.sheet.own)
    return replace(stiffener, sheet=own)


def _turned(sheet: Sheet, stiffener: Stiffener) -> Stiffener:
    turned = _moved(sheet, stiffener, "turned")
    turned.sheet.reindexed("b").derive(FROM_BOTTOM, b=sheet.step("b"))
    return turned


def _weaker_steel_at_ends(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    if not (sections_along.vary(sheet) and own_steel.weaker(sheet.step("f_y"), stiffeners)):
        return
    own_steel.in_panel(sheet.scope("end_1", "E1"), stiffeners, "sigma_x")
    other = sheet.scope("end_2", "E2", psi=sheet.step("psi_2" if sheet.has("psi_2") else "psi"))
    own_steel.in_panel(other, stiffeners, "sigma_x_2" if sheet.has("sigma_x_2") else "sigma_x")
