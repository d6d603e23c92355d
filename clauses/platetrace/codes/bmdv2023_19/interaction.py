"""Anhang B, 3: the interaction of shear and direct stress that replaces 7.1."""

from calctrace.base import MOMENT, NOT_NEGATIVE, NUMBER, Range, Symbol, Text
from calctrace.sheets import YES, Decision, Derived, Duty, Rulebook, Sheet, Value
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.standards import LETTER_B

B = LETTER_B.with_symbols(
    *EUROCODE.of("eta_1 V_bw_Rd W_eff A_eff M_f_Rd"),
    shear_interaction.EN["eta_3_bar"],
    Symbol(
        "M_f_Rk",
        MOMENT,
        "Characteristic moment of the flanges alone",
        "Charakteristische Momentenbeanspruchbarkeit der Flansche",
        NOT_NEGATIVE,
    ),
    Symbol(
        "M_eff_Rk",
        MOMENT,
        "Characteristic moment of the effective section",
        "Charakteristische Momentenbeanspruchbarkeit des effektiven Querschnitts",
    ),
    Symbol(
        "M_eff_N_Rk",
        MOMENT,
        "The same under the axial force",
        "Dieselbe bei Normalkraft",
        NOT_NEGATIVE,
    ),
    Symbol("r_f", NUMBER, "Share of the flanges", "Anteil der Flansche", Range(0, 1)),
    Symbol("mu", NUMBER, "Exponent of the interaction", "Exponent der Interaktion"),
    Symbol(
        "interaction_B_1",
        NUMBER,
        "Interaction of shear and direct stress",
        "Interaktion von Schub und Längsspannungen",
        NOT_NEGATIVE,
        "η_B.1",
    ),
)

ETA_3_BAR = B.equation("3.1", "eta_3_bar = abs(V_Ed)/V_bw_Rd", number="3")
HIGH_SHEAR = B.condition("3.1", "shear_is_high", "eta_3_bar > 0.5", shear_interaction.SHEAR_COUNTS)
M_F_RK = B.equation("3.4 and 3.5", "M_f_Rk = gamma_M0*M_f_Rd", interpreted=True)
M_EFF_RK = B.equation("3.1", "M_eff_Rk = W_eff*f_y", number="2")
UNDER_FORCE = B.equation(
    "3.5",
    "M_eff_N_Rk = M_eff_Rk*(1 - abs(N_Ed)/(A_eff*f_y/gamma_M0))",
    at_least=0,
    interpreted=True,
)
SHARE = B.equation("3.1", "r_f = M_f_Rk/M_eff_Rk", at_most=1)
NO_FLANGES = B.equation("3.6", "r_f = 0")
MU = B.equation("3.1", "mu = (r_f + 0.2)**15 + 1", number="4")
BEYOND_FLANGES = B.condition(
    "3.1", "web_carries_moment", "eta_1 >= r_f", shear_interaction.WEB_IS_NEEDED, number="1"
)
INTERACTION = B.equation(
    "3.1", "interaction_B_1 = eta_1 + (1 - r_f)*(2*eta_3_bar - 1)**mu", number="1"
)
DUTY = shear_interaction.DUTY.by(B.cite("3"))


_REPLACES = Text(
    "Anhang B replaces 7.1 of the standard.", "Anhang B ersetzt Abschnitt 7.1 der Norm."
)


class _Interaction(shear_interaction.Interaction):
    duty, is_elastic, without_flanges = DUTY, True, (NO_FLANGES, MU, INTERACTION)
    shear_ratio, high_shear = ETA_3_BAR, HIGH_SHEAR

    def prepare(
        self, sheet: Sheet, values: Sheet | None, moments: shear_interaction.Moments
    ) -> None:
        """Leaves r_f and mu. Without flanges, 3.6 applies."""
        if values:
            sheet.note(_REPLACES, B.cite("3"))
        if not (values and moments):
            sheet.derive(NO_FLANGES, MU)
            return
        sheet.derive(M_F_RK, M_f_Rd=moments[0])
        resistance = sheet.derive(M_EFF_RK, named=None, **values.of("W_eff", "f_y"))
        if values.has("e_N") and sheet.value("N_Ed"):
            resistance = sheet.derive(UNDER_FORCE, named=None, **values.of("A_eff", "f_y"))
        sheet.derive(SHARE if resistance.value else NO_FLANGES, MU, M_eff_Rk=resistance)

    def shear_counts(
        self, sheet: Sheet, duty: Duty = shear_interaction.DUTY, title: Text | None = None
    ) -> bool:
        return super().shear_counts(sheet, duty.by(DUTY.citation), title)

    def utilisation(
        self, sheet: Sheet, eta_1: Value, moments: shear_interaction.Moments
    ) -> Derived | Decision:
        outcomes = YES, shear_interaction.FLANGES_SUFFICE
        decision = sheet.decision(BEYOND_FLANGES, *outcomes, eta_1=eta_1)
        return sheet.derive(INTERACTION, eta_1=eta_1) if decision.holds else decision


ANHANG_B = Rulebook(shear_interaction.method.by(lambda sheet: _Interaction()))
