"""7.1: shear together with bending and axial force."""

from calctrace.base import NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import YES, Decision, Derived, Duty, Sheet, Value, point
from platetrace.codes.en1993_1_5.s4_direct_stress import varying_moment
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    varying_moment.EN["x"],
    Symbol(
        "eta_1_bar",
        NUMBER,
        "Moment over the plastic moment",
        "Moment, bezogen auf das plastische Moment",
        NOT_NEGATIVE,
        "η̄_1",
    ),
    Symbol(
        "eta_3_bar",
        NUMBER,
        "Shear over the web's resistance",
        "Querkraft, bezogen auf den Stegbeitrag",
        NOT_NEGATIVE,
        "η̄_3",
    ),
    Symbol(
        "interaction_7_1",
        NUMBER,
        "Interaction of shear and direct stress",
        "Interaktion von Schub und Längsspannungen",
        NOT_NEGATIVE,
        "η_7.1",
    ),
)

SHEAR_COUNTS = Text("Does the shear count?", "Ist der Schub zu berücksichtigen?")
WEB_IS_NEEDED = Text(
    "Is the web needed for the moment?", "Übersteigt das Moment die Tragfähigkeit der Gurte?"
)

ETA_3_BAR = EN.equation("7.1(1)", "eta_3_bar = abs(V_Ed)/V_bw_Rd")
ETA_1_BAR = EN.equation("7.1(1)", "eta_1_bar = abs(M_Ed)/M_pl_Rd")
HIGH_SHEAR = EN.condition("7.1(1)", "shear_is_high", "eta_3_bar > 0.5", SHEAR_COUNTS)
BEYOND_FLANGES = EN.condition(
    "7.1(1)", "web_carries_moment", "eta_1_bar >= M_f_Rd/M_pl_Rd", WEB_IS_NEEDED, number="7.1"
)
INTERACTION = EN.equation(
    "7.1(1)",
    "interaction_7_1 = eta_1_bar + (1 - M_f_Rd/M_pl_Rd)*(2*eta_3_bar - 1)**2",
    number="7.1",
)
WITHOUT_FLANGES = EN.equation(
    "7.1(5)", "interaction_7_1 = eta_1 + (2*eta_3_bar - 1)**2", number="7.1"
)
FROM_SUPPORT = EN.equation("7.1(2)", "x = h_w/2", at_most="a")

TITLE = Text("Shear with bending and axial force", "Schub mit Biegung und Normalkraft")
FLANGES_SUFFICE = Text("No: the flanges carry it alone.", "Nein: Die Gurte tragen es allein.")
DUTY = Duty(TITLE, EN.cite("7.1"), called_by=("V_Ed", "T_Ed"))

Moments = tuple[Value, Value] | None


class Interaction:
    """7.1. `moments` are M_f,Rd and M_pl,Rd after any axial force, or None as in 7.1(5)."""

    duty = DUTY
    # Whether it takes η_1 also where the flanges count.
    is_elastic = False
    without_flanges: tuple[Equation, ...] = (WITHOUT_FLANGES,)
    shear_ratio, high_shear = ETA_3_BAR, HIGH_SHEAR

    def prepare(self, sheet: Sheet, values: Sheet | None, moments: Moments) -> None:
        """`values` has those of the effective section, if the plate is a web."""

    def shear_counts(self, sheet: Sheet, duty: Duty = DUTY, title: Text | None = None) -> bool:
        if not sheet.has_own("eta_3_bar"):
            sheet.derive(self.shear_ratio)
        return sheet.is_needed(duty, self.high_shear, title)

    def utilisation(self, sheet: Sheet, eta_1: Value, moments: Moments) -> Derived | Decision:
        """Or why it does not apply."""
        return (
            with_flanges(sheet, *moments) if moments else sheet.derive(WITHOUT_FLANGES, eta_1=eta_1)
        )


@point("7.1")
def method(sheet: Sheet) -> Interaction:
    return Interaction()


def with_flanges(sheet: Sheet, flanges_alone: Value, plastic: Value) -> Derived | Decision:
    """(7.1), or why it does not apply. The moment resistances are those after any axial force."""
    # (5.9) is an estimate, and may leave the flanges more than the whole section has.
    bound = {"M_f_Rd": min(flanges_alone, plastic, key=lambda each: each.value), "M_pl_Rd": plastic}
    both = shear_flanges.with_second_axis(sheet.scope("both_axes", "V"), "M_pl_Rd")
    sheet.derive(ETA_1_BAR, M_Ed=both, M_pl_Rd=plastic)
    decision = sheet.decision(BEYOND_FLANGES, YES, FLANGES_SUFFICE, **bound)
    return sheet.derive(INTERACTION, named=None, **bound) if decision.holds else decision


def near_support(sheet: Sheet) -> Value:
    section = sheet.scope("near_support", "V", h_w=sheet.step("h_w"))
    return section.derive(FROM_SUPPORT, varying_moment.moment_at_x(section))
