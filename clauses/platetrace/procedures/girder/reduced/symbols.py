"""The symbols and words that the steps of a girder by reduced stresses share."""

from calctrace.base import ANY, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_1 import yield_criterion
from platetrace.procedures.girder import box_shear
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.procedures.panel import qualifiers, reduced_stress_panel
from platetrace.sections.symbols import SECTION

EN = STAGED.with_symbols(
    *box_shear.EN.of("v_T tau_V"),
    *SECTION.of("n_w"),
    reduced_stress_panel.EN["tau_max"],
    yield_criterion.EN["eta_v"],
    Symbol(
        "sigma_x_z", STRESS, "Stress with both moments", "Spannung mit beiden Momenten", ANY, "σ_yz"
    ),
    Symbol(
        "eta_p",
        NUMBER,
        "Stress over the plate's limit",
        "Spannung, bezogen auf die Grenzspannung",
        NOT_NEGATIVE,
    ),
)

_OF_PART = Text("{part} – {title}", "{part} – {title}")
_BESIDE_WIDTHS = Text("Red. stresses: {part} – {title}", "Red. Spannungen: {part} – {title}")
_BY_STRESSES = Text("Red. stresses: {title}", "Red. Spannungen: {title}")


def equation(written: str, clause: str = "10(4)") -> Equation:
    return EN.equation(clause, written, interpreted=True)


def is_beside_widths(sheet: Sheet) -> bool:
    return sheet.option("method") == "both"


def about(sheet: Sheet, part: Text | None = None) -> Sheet:
    """The scope, whose headings and verifications now name the part and, if needed, the method."""
    if part:
        qualifiers.qualify(
            sheet, (_BESIDE_WIDTHS if is_beside_widths(sheet) else _OF_PART)(part=part)
        )
    elif is_beside_widths(sheet):
        qualifiers.qualify(sheet, _BY_STRESSES)
    return sheet
