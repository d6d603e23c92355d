"""Section 10 for a panel whose stresses vary along it: from end to end, or under a load."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand, sections_along
from platetrace.codes.en1993_1_5.s10_reduced_stress.edge_loads import Load
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.procedures.panel import qualifiers, reduced_stress_panel
from platetrace.procedures.panel.loaded_field import Loading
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
    "The bottom edge is the more compressed. From here on, $y$ and the numbers of the sub-panels "
    "run from it, and a mode is drawn with that edge at the top.",
    "Der untere Rand ist stärker gedrückt. Ab hier zählen $y$ und die Nummern der Einzelfelder von "
    "ihm aus; in einer Eigenform ist er oben gezeichnet.",
)
_OTHER_END = Text("{title}, near end {end}", "{title}, nahe Ende {end}")
_NO_WORSE = Text(
    "The section near end {end} was calculated too, and is no worse in any verification.",
    "Der Schnitt nahe Ende {end} wurde ebenfalls berechnet; er ist in keinem Nachweis ungünstiger.",
)
_WORSE_IN_PART = Text(
    "The section near end {end} is worse in one verification, so it is shown too.",
    "Der Schnitt nahe Ende {end} ist in einem Nachweis ungünstiger und wird daher auch gezeigt.",
)
_ONLY_IF_LINEAR = Text(
    "Buckling passes only because $σ_x$ is taken to fall linearly between the ends. In a span "
    "under a distributed load the real stress lies above its chord. There, raise the smaller "
    "end's value until the stress lies nowhere above this line, as the check bridge does.",
    "Der Beulnachweis ist nur erfüllt, weil $σ_x$ zwischen den Feldenden linear abfällt. Im Feld "
    "unter Streckenlast liegt die wirkliche Spannung über ihrer Sehne. Dort ist der kleinere "
    "Endwert so zu erhöhen, dass die Spannung nirgends über dieser Geraden liegt; der "
    "Nachweis einer ganzen Brücke tut das selbst.",
)
# A verification that is worse by less is not worth its pages, unless it fails.
_SLIGHTLY_WORSE = 1.005


class Plate(NamedTuple):
    """Both run from the top edge. A plate of one thickness has no `courses`."""

    stiffeners: list[Stiffener]
    courses: list[Course]


def buckling(
    sheet: Sheet, plate: Plate, ends: list[Stresses], loads: list[Load], peaks: Sequence[int]
) -> list[Stiffener]:
    """At the worse section, or at both. From the ends in `peaks`, σ_x may fall as a parabola.

    Returns the stiffeners that count and are in compression at either section.
    """
    compressed: set[int] = set()

    def verify(own: Sheet, both: list[Stresses], end: int, acting: list[Load]) -> list[Stiffener]:
        placed, loading = _at(own, plate, own is sheet, both, end, acting)
        along, panel = reduced_stress_panel.panels_of(own, *placed, bool(acting))
        reduced_stress_panel.buckling(along, panel, loading)
        return reduced_stress_panel.compressed(panel)

    def run(own: Sheet, end: int, acting: list[Load]) -> Sheet:
        compressed.update(each.number for each in verify(own, ends, end, acting))
        return own

    def fails_under_a_parabola(peak: int, end: int) -> bool:
        verify(draft := sheet.draft(), sections_along.bulged(draft, ends, peak, end), end, loads)
        return draft.loading > 1

    def tried(acting: list[Load]) -> tuple[int, list[Sheet]]:
        """The worse end, and a draft for each."""
        drafts = [run(sheet.draft(), end, acting) for end in range(len(ends))]
        return max(range(len(ends)), key=lambda end: drafts[end].loading), drafts

    is_foreign = sheet.has("alpha_cr") or sheet.has("alpha_ult_k")
    may_gain = loads and not is_foreign and any(one.value for each in ends for one in each)
    end, drafts = tried(loads) if may_gain or len(ends) > 1 else (0, [])
    if may_gain:
        worse, unloaded = tried([])
        if unloaded[worse].loading > drafts[end].loading:
            own = sheet.scope("unloaded", "U")
            qualifiers.qualify(own, _UNLOADED)
            own.warn(_WHY_UNLOADED)
            run(own, worse, [])
    if drafts[1:] and _is_worse_in_part(drafts[1 - end], drafts[end]):
        own = sheet.scope("other_section", "O", **sheet.own)
        own.note(_WORSE_IN_PART(end=2 - end))
        qualifiers.qualify(own, _OTHER_END(end=2 - end))
        run(own, 1 - end, loads)
    elif drafts[1:]:
        sheet.note(_NO_WORSE(end=2 - end))
    is_near = peaks and not sheet.is_mute and sections_along.may_fail(sheet, drafts[end].loading)
    if is_near and any(fails_under_a_parabola(it, at) for it in peaks for at in (end, 1 - end)):
        sheet.warn(_ONLY_IF_LINEAR, sections_along.BETWEEN.citation)
    run(sheet, end, loads)
    return [each for each in plate.stiffeners if each.number in compressed]


def _is_worse_in_part(draft: Sheet, than: Sheet) -> bool:
    """One that the other section does not make at all counts only if it fails."""
    theirs = {each.title.plain(): each.utilisation for each in than.under_load}
    for each in draft.under_load:
        other = theirs.get(each.title.plain(), 1.0)
        if each.utilisation > _SLIGHTLY_WORSE * other or each.utilisation > 1 >= other:
            return True
    return False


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
