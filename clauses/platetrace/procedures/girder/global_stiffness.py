"""2.2(5) and E.2: whether buckling changes a girder's stiffness, and by how much."""

from calctrace.base import NOT_NEGATIVE, NUMBER, REDUCTION, SECOND_MOMENT, STRESS, Symbol, Text
from calctrace.sheets import NO, YES, Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress import below_yield
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import section_iteration
from platetrace.sections.girder import Girder, Side
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    SECTION["h"],
    Symbol(
        "rho_min",
        NUMBER,
        "Least effective share of a compressed part",
        "Kleinster wirksamer Anteil eines gedrückten Teils",
        REDUCTION,
    ),
    Symbol(
        "I_gr",
        SECOND_MOMENT,
        "Second moment of the gross section",
        "Flächenträgheitsmoment des Bruttoquerschnitts",
    ),
    Symbol(
        "sigma_gr",
        STRESS,
        "Compression in the gross section in service",
        "Druckspannung am Bruttoquerschnitt im Gebrauchszustand",
        NOT_NEGATIVE,
    ),
    Symbol(
        "I_eff_ser",
        SECOND_MOMENT,
        "Second moment of area for stiffness",
        "Flächenträgheitsmoment für die Steifigkeit",
        shown="I_eff,m",
    ),
)

RHO_MIN = EN.equation("2.2(5)", "rho_min = min(A_c_eff[i]/A_gross[i])")
STAYS_STIFF = EN.condition(
    "2.2(5)",
    "keeps_gross_stiffness",
    "rho_min > rho_lim",
    Text(
        "May the global analysis neglect plate buckling?",
        "Darf die Tragwerksberechnung das Plattenbeulen vernachlässigen?",
    ),
)
SIGMA_GR = {
    "top": EN.equation("E.2(2)", "sigma_gr = abs(M_Ed_ser)*(z_gr - t/2)/I_gr", interpreted=True),
    "bottom": EN.equation(
        "E.2(2)", "sigma_gr = abs(M_Ed_ser)*(h - z_gr - t/2)/I_gr", interpreted=True
    ),
}
I_EFF = EN.equation(
    "E.2(2)", "I_eff_ser = I_gr - (sigma_gr/sigma_com_Ed_ser)*(I_gr - I_eff)", number="E.4"
)

_ANALYSIS = Text("Stiffness for the global analysis", "Steifigkeit für die Tragwerksberechnung")
_SOFTER = Text(
    "{kept} is only {amount} of {gross}{load}, so the global analysis must allow for plate "
    "buckling. Given a moment in service, the sheet finds $I_eff,m$ by Annex E.",
    "{kept} beträgt{load} nur das {amount}-fache von {gross}; die Tragwerksberechnung muss das "
    "Plattenbeulen berücksichtigen. Mit einem Moment im Gebrauchszustand folgt $I_eff,m$ aus "
    "Anhang E.",
)
_UNIFORM = Text(" under uniform compression", " unter reinem Druck")
_SERVICE = Text("Stiffness in service", "Steifigkeit im Gebrauchszustand")
_SCOPE = Text(
    "This is for plate buckling alone, without shear lag or axial force. A stiffened panel's "
    "$ρ_c$ is found at the yield strength, which gives a lower stiffness.",
    "Erfasst ist allein das Plattenbeulen, ohne Schubverzerrungen und Normalkraft. $ρ_c$ eines "
    "ausgesteiften Feldes gilt für die Streckgrenze, was eine geringere Steifigkeit ergibt.",
)
_MEAN = Text("Along the member", "Über die Bauteillänge")


def judge(sheet: Sheet, plates: list[Sheet]) -> None:
    sheet.heading(_ANALYSIS)
    each = {name: [plate.step(name) for plate in plates] for name in ("A_c_eff", "A_gross")}
    least = sheet.derive(RHO_MIN, named=None, **each)
    if not sheet.decide(STAYS_STIFF, YES, NO):
        worst = min(plates, key=lambda own: own.value("A_c_eff") / own.value("A_gross"))
        kept, gross = (worst.step(name).label for name in each)
        load = _UNIFORM if worst.prefix.startswith("axial.") else ""
        softer = _SOFTER(kept=kept, gross=gross, amount=least.amount, load=load)
        sheet.warn(softer, STAYS_STIFF.citation)


def in_service(girder: Girder, gross: Sheet) -> None:
    root, moment = girder.sheet, girder.sheet.step("M_Ed_ser")
    root.heading(_SERVICE)
    root.note(_SCOPE, EN.cite("E.2"))
    service = root.scope("service", "S", M_Ed=moment)
    section_iteration.settled_section(service, girder, "service")
    side: Side = "top" if moment.value > 0 else "bottom"
    root.heading(_MEAN, 2)
    own = root.view(
        sigma_com_Ed_ser=service.step(f"sigma_{side}"),
        I_eff=service.step("I_eff"),
        I_gr=gross.step("I"),
        f_y=root.step("f_yf"),
    )
    own.require(below_yield.ELASTIC_IN_SERVICE, "M_Ed_ser is too high for Annex E.")
    own.derive(SIGMA_GR[side], I_EFF, t=root.step(f"t_{side}"))
