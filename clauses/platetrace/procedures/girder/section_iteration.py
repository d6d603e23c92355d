"""4.4(4), Note 1 and E.2(4): the effective section that agrees with its own stresses."""

from collections.abc import Callable
from typing import NamedTuple

from calctrace.base import ANY, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.procedures.girder import effective_section, section_values
from platetrace.procedures.girder.effective_section import Limit, Section
from platetrace.procedures.girder.section_values import EN
from platetrace.sections.girder import INDEX, SIDES, Girder, Side
from platetrace.standards import EN_1993_1_5

ASSUMED = {
    side: Symbol(
        f"sigma_{side}_assumed",
        STRESS,
        f"Assumed stress in the {side} flange",
        f"Angenommene Spannung im {german}",
        ANY,
        f"σ_{INDEX[side]},0",
    )
    for side, german in zip(SIDES, ("Obergurt", "Untergurt"), strict=True)
}

_CLAUSES = {"ultimate": "4.4(4), Note 1", "service": "E.2(4)"}
_TOLERANCE, _MOST_PASSES = 1e-4, 30
_HEADING = Text("Iteration", "Iteration")
_PASSES = Text(
    "The stresses that each pass assumes, and those that it finds",
    "Die in jedem Schritt angenommenen und die daraus ermittelten Spannungen",
)
_PASS = Text("Pass", "Schritt")
_METHOD = Text("by iteration", "durch Iteration")
_ONE_IN_FULL = Text(
    "The first pass has the gross section, and each further one the stresses of the pass before. "
    "Pass {count} follows in full; it ends with the stresses that it assumes.",
    "Der erste Schritt hat den Bruttoquerschnitt, jeder weitere die Spannungen des vorigen. "
    "Schritt {count} folgt vollständig; er endet mit den Spannungen, die er annimmt.",
)
_UNSETTLED = Text(
    "The iteration does not settle, as a rule changes between its passes. Of the last passes, "
    "the one with the highest stress is taken: pass {count}.",
    "Die Iteration konvergiert nicht, weil zwischen den Schritten eine Regel wechselt. Von den "
    "letzten Schritten gilt der mit der höchsten Spannung: Schritt {count}.",
)


Share = Callable[[Sheet], float]


class _Pass(NamedTuple):
    assumed: dict[Side, float]
    found: dict[Side, float]
    # Of the load for which the section is sought.
    share: float

    @property
    def next(self) -> dict[Side, float]:
        return {side: each / self.share for side, each in self.found.items()}

    @property
    def highest(self) -> float:
        return max(map(abs, self.found.values()))

    @property
    def has_settled(self) -> bool:
        change = max(abs(self.next[side] - self.assumed[side]) for side in SIDES)
        return change <= _TOLERANCE * self.highest / self.share


def settled_section(
    sheet: Sheet, girder: Girder, limit: Limit, share: Share = lambda sheet: 1.0
) -> Section:
    """Under M_Ed, and at the ultimate limit state N_Ed. Leaves its values and stresses.

    The section is that for these loads divided by the `share` that a pass gives.
    """
    passes = _passes(sheet, girder, limit, share)
    chosen = passes[-1]
    if not chosen.has_settled:
        chosen = max(passes[-6:], key=lambda each: each.highest)
    count, citation = passes.index(chosen) + 1, EN_1993_1_5.cite(_CLAUSES[limit])
    sheet.heading(_HEADING, 2)
    columns = (*(each.name for each in ASSUMED.values()), "sigma_top", "sigma_bottom")
    uses = [sheet.step("M_Ed"), *([sheet.step("N_Ed")] if limit == "ultimate" else [])]
    with table(sheet, _PASSES, _PASS, *columns) as rows:
        for number, each in enumerate(passes, 1):
            row = rows.add(sheet.scope(f"pass_{number}", f"({number})"))
            for side in SIDES:
                row.found(ASSUMED[side], each.assumed[side], _METHOD, citation, uses)
                row.found(EN[f"sigma_{side}"], each.found[side], _METHOD, citation, uses)
    if chosen.has_settled:
        sheet.note(_ONE_IN_FULL(count=count), citation)
    else:
        sheet.warn(_UNSETTLED(count=count), citation)
    return _one_pass(sheet, girder, chosen.assumed, limit, uses)


def _passes(sheet: Sheet, girder: Girder, limit: Limit, share: Share) -> list[_Pass]:
    passes: list[_Pass] = []
    assumed = dict.fromkeys(SIDES, 0.0)
    while len(passes) < _MOST_PASSES and not (passes and passes[-1].has_settled):
        draft = sheet.draft()
        _one_pass(draft, girder, assumed, limit, [])
        found = {side: draft.value(f"sigma_{side}") for side in SIDES}
        passes.append(_Pass(assumed, found, share(draft)))
        assumed = passes[-1].next
    return passes


def _one_pass(
    sheet: Sheet, girder: Girder, assumed: dict[Side, float], limit: Limit, uses: list[Value]
) -> Section:
    citation = EN_1993_1_5.cite(_CLAUSES[limit])
    stresses: dict[Side, Value] = {
        side: sheet.found(ASSUMED[side], assumed[side], _METHOD, citation, uses) for side in SIDES
    }
    section = effective_section.under_stresses(sheet, girder, stresses, limit)
    sheet.heading(section_values.HEADING, 2)
    if limit == "ultimate" and sheet.value("N_Ed"):
        section_values.axial(sheet, section.total, section.first)
    section_values.moment(sheet)
    section_values.bending(sheet, girder, section)
    section_values.stresses(sheet)
    return section
