"""Anhang A, 6: the imperfection of a measured transverse stiffener."""

from calctrace.base import FORCE, LENGTH, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import NO, Sheet, Value
from platetrace.codes.bmdv2023_19 import stiffener
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.codes.en1993_1_5.s4_direct_stress import resistance
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_rigidity
from platetrace.codes.en1993_1_5.symbols import B_BETWEEN_FLANGES, EUROCODE

A = _A.with_symbols(
    B_BETWEEN_FLANGES,
    *transverse_rigidity.EN.of("w_0 N_cr_st N_sum"),
    *EUROCODE.of("a_1 a_2"),
    Symbol(
        "w_mB",
        LENGTH,
        "Measured deformation of the transverse stiffener",
        "Gemessene Verformung der Quersteife",
        NOT_NEGATIVE,
        "w_m,B",
    ),
    Symbol(
        "N_Gk",
        FORCE,
        "Permanent compressive force in the adjacent panels",
        "Druckkraft der Nachbarfelder aus ständigen Einwirkungen",
        resistance.COMPRESSION,
    ),
    Symbol(
        "N_st_Gk",
        FORCE,
        "Permanent axial force in the stiffener",
        "Normalkraft der Steife aus ständigen Einwirkungen",
        NOT_NEGATIVE,
    ),
    Symbol(
        "s",
        LENGTH,
        "Least of its span and the panels' lengths",
        "Kleinster Wert von Spannweite und Feldlängen",
    ),
    Symbol("e_0_geom", LENGTH, "Fabrication tolerance", "Herstellungstoleranz"),
    Symbol(
        "eta_cr",
        NUMBER,
        "Critical load factor under the permanent actions",
        "Verzweigungslastfaktor unter ständigen Einwirkungen",
    ),
)

S = A.equation("6.1", "s = min(b, a_1, a_2)")
TOLERANCE = A.equation("6.1", "e_0_geom = s/400")
STRUCTURAL = A.equation("6.1", "e_0_struk = e_0_norm - e_0_geom", number="24")
NORMATIVE = A.equation("6.1", "e_0_norm = s/300")
ETA_CR = A.equation("6.2", "eta_cr = N_cr_st/N_sum", interpreted=True)
IS_STABLE = A.condition(
    "6.2", "is_below_N_cr", "eta_cr > 1", stiffener.BELOW_CRITICAL, interpreted=True
)
STRESS_FREE = A.equation("6.2", "e_0B_geom = w_mB*(1 - 1/eta_cr)", number="25")
UNLOADED = A.equation("6.2", "e_0B_geom = w_mB", interpreted=True)
WITHIN_TOLERANCE = A.condition(
    "6.2",
    "is_within_tolerance",
    "e_0B_geom < e_0_geom",
    Text("Is it within the tolerance?", "Ist die Toleranz eingehalten?"),
)
EQUIVALENT = A.equation("6.3", "e_0B = e_0B_geom + 0.33*e_0_norm", number="26")
TAKEN = A.equation("6.4", "w_0 = max(e_0B, e_0_norm)", interpreted=True)

_NORMATIVE = Text("The standard's imperfection", "Normative Ersatzimperfektion")
_MEASURED = Text("Imperfection as measured", "Ersatzimperfektion mit der gemessenen Verformung")
_AS_PRINTED = Text(
    "Eq. (26) has 0.33 of $e_0,norm$ for this share, which is more. It is used as printed.",
    "Gl. (26) setzt für diesen Anteil 0,33 von $e_0,norm$ an, also mehr. Sie gilt wie abgedruckt.",
)
_YES = Text(
    "Yes: the letter asks for no further verification. It is given all the same.",
    "Ja: Auf weitere Nachweise kann verzichtet werden. Sie werden dennoch geführt.",
)


def normative(sheet: Sheet) -> Value:
    sheet.heading(_NORMATIVE)
    sheet.derive(S, NORMATIVE, TOLERANCE, STRUCTURAL)
    sheet.note(_AS_PRINTED)
    return sheet.step("e_0_norm")


def measured(sheet: Sheet) -> Value:
    sheet.heading(_MEASURED)
    if not sheet.has("eta_cr"):
        permanent = sheet.scope(
            "permanent", "Gk", N_Ed=sheet.step("N_Gk"), N_st=sheet.step("N_st_Gk")
        ).inheriting("I_st a_1 a_2 b r_cr")
        permanent.derive(transverse_rigidity.SIGMA_M, *transverse_rigidity.FORCES[:3])
        if permanent.value("N_sum"):
            sheet.derive(ETA_CR, named=None, **permanent.of("N_cr_st", "N_sum"))
    if sheet.has("eta_cr"):
        sheet.require(
            IS_STABLE,
            "The permanent load is at or above N_cr_st: the stiffener would have buckled.",
        )
    stress_free = sheet.derive(STRESS_FREE if sheet.has("eta_cr") else UNLOADED)
    stiffener.take_back(sheet, stress_free, sheet.step("w_mB"))
    sheet.decide(WITHIN_TOLERANCE, _YES, NO)
    return sheet.derive(EQUIVALENT, TAKEN)
