"""Warns in the ranges where the standard lies above the shells of docs/shell-study.md.

A warning is raised only if the greatest excess of its range would take a utilisation above 1, or
if there is no load. Its words hold no value of the case, so that it stands once on a sheet, and a
load table can replay it.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from calctrace.base import Text
from calctrace.sheets import Sheet, point
from platetrace.codes.en1993_1_5.annex_a import orthotropic_plate
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand
from platetrace.numerics import eigenvalue
from platetrace.procedures.panel import close_modes
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.standards import EN_1993_1_5

_WARNING = Text(
    "In this program's shell study, {panels} carried up to {loss}\u00a0% less than {method} give. "
    "Keep that reserve, {remedy}, or use nonlinear-panel.",
    "In der Schalenstudie zu diesem Programm trugen {panels} bis zu {loss}\u00a0% weniger als nach "
    "{method}. Bitte diese Reserve einhalten, {remedy} oder nonlinear-panel verwenden.",
)
_WIDTHS = Text("effective widths", "wirksamen Breiten")
_STRESSES = Text("reduced stresses", "reduzierten Spannungen")
_SECTION_5 = Text("the rules of section 5", "Abschnitt 5")
_STIFFER = Text("take stiffer stiffeners", "steifere Steifen wählen")
_WEAK = Text(
    "slender panels with weak stiffeners ($γ$ < 25)",
    "schlanke Felder mit weichen Steifen ($γ$ < 25)",
)
_BOWED = Text(
    "panels whose stiffeners buckle as columns, with the bow of Table C.2,",
    "Felder, deren Steifen mit der Vorkrümmung nach Tabelle C.2 ausknicken,",
)
_POST = Text(
    "slender panels in shear with a rigid end post but no flanges",
    "schlanke Schubfelder mit starrer Auflagersteife, aber ohne Gurte,",
)
_ANCHOR = Text(
    "take the end post as non-rigid unless flanges anchor the tension field",
    "ohne verankernde Gurte eine verformbare Auflagersteife ansetzen",
)
_BY_SECTION_5 = Text(
    "verify the shear by section 5 too", "den Schub auch nach Abschnitt 5 nachweisen"
)


class Excess(NamedTuple):
    """`ratio` is the greatest design value of the range over the shells' limit load."""

    ratio: float
    text: Text
    clause: str

    def warn(self, sheet: Sheet) -> None:
        sheet.warn(self.text, EN_1993_1_5.cite(self.clause))


def _excess(ratio: float, clause: str, panels: Text, method: Text, remedy: Text) -> Excess:
    loss = math.ceil(100 * (1 - 1 / ratio))
    return Excess(ratio, _WARNING(panels=panels, loss=loss, method=method, remedy=remedy), clause)


WEAK = _excess(1.65, "4.5.1", _WEAK, _WIDTHS, _STIFFER)
BOWED = _excess(1.18, "4.5.3", _BOWED, _WIDTHS, _STIFFER)
END_POST = _excess(1.27, "Table 5.1", _POST, _SECTION_5, _ANCHOR)
WITH_SHEAR = _excess(
    1.25,
    "7.1(5)",
    Text(
        "stiffened panels under compression with shear",
        "ausgesteifte Felder unter Druck und Schub",
    ),
    _WIDTHS,
    Text("use section 10 with its formulas", "Abschnitt 10 mit seinen Formeln anwenden"),
)
REDUCED_WEAK = _excess(1.43, "10(5)", _WEAK, _STRESSES, _STIFFER)
REDUCED_BOWED = _excess(1.23, "10(5)", _BOWED, _STRESSES, _STIFFER)
REDUCED_END_POST = _excess(1.34, "Table 5.1", _POST, _STRESSES, _ANCHOR)
REDUCED_SHEAR = _excess(
    1.28,
    "10(3)",
    Text(
        "panels with shear, whose stiffeners count in full for $α_cr$,",
        "Felder mit Schub, deren Steifen voll in $α_cr$ eingehen,",
    ),
    _STRESSES,
    _BY_SECTION_5,
)
REDUCED_CLOSE = _excess(
    REDUCED_SHEAR.ratio,
    "10(3)",
    Text(
        "panels with shear, whose local and global modes lie close and interact,",
        "Felder mit Schub, deren Einzel- und Gesamtfeldbeulen nahe beieinander liegen,",
    ),
    _STRESSES,
    _BY_SECTION_5,
)

# The study has an excess at ψ = 0, and none at −0.5 or below unless shear acts.
_LEAST_PSI = -0.5
# Below this share of the other, one of shear and direct stress does not count.
_SLIGHT = 0.2
_SLENDER_IN_SHEAR = 1.9


@point("Table 5.1")
def has_flanges(sheet: Sheet) -> bool:
    """Whether other plates are known to anchor the panel's tension field."""
    return False


def by_widths(panel: Panel, used: float | None, part: float | None = None) -> None:
    """`part` is as much of the utilisation as rests on this panel, if that is not all."""
    if not _buckles_as_a_whole(panel) or panel.sheet.value("psi") <= _LEAST_PSI:
        return
    found = WEAK if _is_weak(panel) else BOWED if _is_bowed(panel) else None
    if found and (used is None or used + (found.ratio - 1) * (used if part is None else part) > 1):
        found.warn(panel.sheet)


def in_shear(web: Sheet, stiffeners: list[Stiffener], used: float | None) -> None:
    """For a web without flanges."""
    is_slender = web.value("lambda_w") >= _SLENDER_IN_SHEAR
    if is_slender and _is_rigid(web, stiffeners) and (used is None or used * END_POST.ratio > 1):
        END_POST.warn(web)


def with_shear(panel: Panel, eta_1: float, eta_3: float) -> None:
    """7.1(5), for a panel under compression."""
    if not panel.stiffeners or eta_3 <= _SLIGHT * eta_1 or eta_1 <= _SLIGHT * eta_3:
        return
    found = WEAK if _buckles_as_a_whole(panel) and _is_weak(panel) else WITH_SHEAR
    beyond_half = max(2 * found.ratio * eta_3 - 1, 0.0)
    if found.ratio * eta_1 + beyond_half * beyond_half > 1:
        found.warn(panel.sheet)


def by_stresses(panel: Panel, used: float) -> None:
    """Of several ranges, only that with the greatest excess is named."""
    found = max(_ranges_of_section_10(panel), key=lambda each: each.ratio, default=None)
    if found and used * found.ratio > 1:
        found.warn(panel.sheet)


def _ranges_of_section_10(panel: Panel) -> Iterator[Excess]:
    sheet = panel.sheet
    sigma, tau = sheet.value("sigma_x"), abs(sheet.value("tau"))
    has_shear = tau > 0 and tau > _SLIGHT * sigma
    if panel.columns and sigma > tau:
        is_compressed = sheet.value("psi") > _LEAST_PSI
        if (is_compressed or has_shear) and _is_weak(panel):
            yield REDUCED_WEAK
        if is_compressed and _is_bowed(panel):
            yield REDUCED_BOWED
    if not has_shear:
        return
    is_dominant = math.sqrt(3) * tau > sigma
    is_by_table_5_1 = sheet.option("curves") == "main" and not outstand.is_one(sheet)
    if (
        is_dominant
        and is_by_table_5_1
        and not has_flanges(sheet)
        and _is_rigid(sheet, panel.counted)
    ):
        fields = sheet, *(each.sheet for each in panel.subpanels)
        slenderness = (each.value("lambda_p") for each in fields if each.has_own("lambda_p"))
        if any(each >= _SLENDER_IN_SHEAR for each in slenderness):
            yield REDUCED_END_POST
    # (A.6) lies far below the solver, and so does (10.6) where σ_x dominates.
    is_by_a_5 = sheet.result("k_tau_sl") is not None
    if panel.counted and (_is_by_solver(sheet) or (is_dominant and is_by_a_5)):
        yield REDUCED_CLOSE if close_modes.lie_close(sheet) else REDUCED_SHEAR


def _is_by_solver(sheet: Sheet) -> bool:
    """Ours or another."""
    is_given = any(sheet.has_own(key) and sheet.is_given(key) for key in ("alpha_cr", "tau_cr"))
    return is_given or eigenvalue.is_asked_for(sheet) or close_modes.is_found(sheet)


def _is_rigid(sheet: Sheet, stiffeners: list[Stiffener]) -> bool:
    return shear_web.end_post(sheet.draft(), stiffeners) == "rigid"


def _buckles_as_a_whole(panel: Panel) -> bool:
    """As a plate between two supports. The study has no wing with a free edge."""
    return bool(panel.columns) and panel.sheet.has_own("sigma_cr_p")


def _is_weak(panel: Panel) -> bool:
    sheet = panel.sheet
    if _strength(sheet, "beta_A_c") <= 1.05**2 * sheet.value("sigma_cr_p"):
        return False
    trial = sheet.draft(with_overrides=False)
    orthotropic_plate.stiffness(trial, placed(trial, panel.counted))
    return trial.value("gamma") < 25


def _is_bowed(panel: Panel) -> bool:
    """For the column that stands for the panel, or one that may govern in its place."""
    first, *others = panel.columns
    tried = [(panel.sheet, first), *((each.sheet, each) for each in others)]
    return any(_outgrows_4_12(panel.sheet, *each) for each in tried if each[0].has_own("alpha_e"))


def _outgrows_4_12(panel: Sheet, own: Sheet, column: Column) -> bool:
    """Whether the bow of Table C.2 stresses the stiffener's tip a fifth more than χ_c allows for.

    It compares squares of λ̄_c, as a load table cannot replay a root.
    """
    critical = own.value("sigma_cr_c")
    squared = _strength(own, "beta_A_sl") / critical
    if panel.value("sigma_cr_p") >= 1.5 * critical or squared < 0.6**2:
        return False
    stiffener = column.stiffener
    # One that is given by its section values is taken as a flat.
    height = stiffener.size("h") or 2 * stiffener.one_side["z"].value
    tip = height + panel.value("t") / 2 - column.sheet.value("e_2")
    bow = min(panel.value("a"), panel.value("b")) / 400
    limit = 0.2 + bow * tip / (own.value("i") * own.value("i") * 1.2 * own.value("alpha_e"))
    return squared < limit * limit


def _strength(sheet: Sheet, share: str) -> float:
    """Section 10 has gross areas, and so no share."""
    return sheet.value("f_y") * (sheet.value(share) if sheet.has_own(share) else 1)
