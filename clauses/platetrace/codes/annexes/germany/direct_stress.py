"""NCI to 4.4 and 4.5, and NDP to section 10: a panel under direct stress."""

from calctrace.base import Text
from calctrace.sheets import Rulebook, Sheet
from platetrace.codes.annexes.germany import weak_stiffeners
from platetrace.codes.annexes.germany.shear import HINGED
from platetrace.codes.en1993_1_5.annex_b import general_curve
from platetrace.codes.en1993_1_5.s4_direct_stress import points
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand, reduced_stress
from platetrace.standards import GERMAN_ANNEX

NA = GERMAN_ANNEX.with_symbols(general_curve.EN)
TRANSVERSE = (
    NA.equation("NDP to 10(5)", "alpha_p = 0.34"),
    NA.equation("NDP to 10(5)", "lambda_p0 = 0.80"),
    *general_curve.curve_of(NA, "NDP to 10(5)", "NA.8"),
)
_SAME_BOUNDARIES = Text(
    "$σ_cr,p$ must have the same boundary conditions as $σ_cr,c$, which has hinged ends.",
    "$σ_cr,p$ muss dieselben Randbedingungen haben wie $σ_cr,c$, "
    "also gelenkig gelagerte Querränder.",
)
_HELD_EDGES = Text(
    "The supported edges are taken as hinged.",
    "Die gestützten Ränder gelten als gelenkig gelagert.",
)
_USE = Text(
    "{hinged} Where serviceability must be verified, it is by this method.",
    "{hinged} Geforderte Gebrauchstauglichkeitsnachweise sind mit dieser Methode zu führen.",
)


def _same_boundaries(sheet: Sheet) -> None:
    sheet.note(_SAME_BOUNDARIES, NA.cite("NCI to 4.4(6)"))


def _use(sheet: Sheet) -> None:
    sheet.note(
        _USE(hinged=_HELD_EDGES if outstand.is_one(sheet) else HINGED),
        NA.cite("NDP to 10(1), Note 2"),
    )


RULES = Rulebook(
    points.counted.by(weak_stiffeners.those_that_count)
    | points.neglects_throughout.by(weak_stiffeners.are_judged_one_by_one)
    | points.on_critical_stress.by(_same_boundaries)
    | reduced_stress.on_use.by(_use)
    | reduced_stress.transverse_factor.by(lambda sheet: general_curve.on_curve(sheet, *TRANSVERSE))
)
