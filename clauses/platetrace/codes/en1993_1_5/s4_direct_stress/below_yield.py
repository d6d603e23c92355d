"""4.4(4) and Annex E: effective widths at stresses below the yield strength."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, REDUCTION, STRESS, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Duty, Sheet, Value, iterate
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, interaction, resistance
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol("sigma_pass", STRESS, "Stress of the last pass", "Spannung des letzten Schritts"),
    Symbol(
        "lambda_p_red",
        NUMBER,
        "Reduced plate slenderness",
        "Reduzierter Beulschlankheitsgrad",
        NOT_NEGATIVE,
        "λ̄_p,red",
    ),
    Symbol(
        "lambda_p_ser",
        NUMBER,
        "Plate slenderness in service",
        "Schlankheitsgrad für die Gebrauchstauglichkeit",
        NOT_NEGATIVE,
        "λ̄_p,ser",
    ),
    Symbol(
        "rho_ser",
        NUMBER,
        "Reduction factor in service",
        "Abminderungsfaktor im Gebrauchszustand",
        REDUCTION,
    ),
    Symbol(
        "rho_c_ser",
        NUMBER,
        "Final reduction factor in service",
        "Endgültiger Abminderungsfaktor im Gebrauchszustand",
        REDUCTION,
    ),
    Symbol(
        "b_eff_ser", LENGTH, "Effective width for stiffness", "Wirksame Breite für die Steifigkeit"
    ),
    Symbol(
        "eta_com",
        NUMBER,
        "Stress in the effective section over the one assumed",
        "Spannung am wirksamen Querschnitt, bezogen auf die angenommene",
        NOT_NEGATIVE,
    ),
)

BELOW_YIELD = EN.condition(
    "4.4(4)",
    "below_yield",
    "sigma_com_Ed <= f_y/gamma_M0",
    Text(
        "The stress is not above the design strength",
        "Die Spannung überschreitet die Bemessungsfestigkeit nicht",
    ),
    interpreted=True,
)
ELASTIC_IN_SERVICE = EN.condition(
    "E.2(1)",
    "elastic_in_service",
    "sigma_com_Ed_ser <= f_y",
    Text(
        "The stress is not above the yield strength",
        "Die Spannung überschreitet die Streckgrenze nicht",
    ),
    interpreted=True,
)
LAMBDA_P_RED = EN.equation(
    "4.4(4)", "lambda_p_red = lambda_p*sqrt(sigma_com_Ed/(f_y/gamma_M0))", number="4.4"
)
LAMBDA_P_SER = EN.equation(
    "E.2(1)", "lambda_p_ser = lambda_p*sqrt(sigma_com_Ed_ser/f_y)", number="E.3"
)
# Below the plateau of 4.4(2), (E.1) and (E.2) fall again and can turn negative.
ANNEX_E_INTERNAL = Rule(
    EN.equation(
        "E.1(1)",
        "rho = 1.0",
        when="lambda_p_red <= 0.5 + sqrt(0.085 - 0.055*psi)",
        interpreted=True,
    ),
    EN.equation(
        "E.1(1)",
        "rho = (1 - 0.055*(3 + psi)/lambda_p_red)/lambda_p_red"
        " + 0.18*((lambda_p - lambda_p_red)/(lambda_p - 0.6))",
        number="E.1",
        when="lambda_p_red > 0.5 + sqrt(0.085 - 0.055*psi)",
        at_most="1.0",
    ),
)
ANNEX_E_OUTSTAND = Rule(
    EN.equation("E.1(1)", "rho = 1.0", when="lambda_p_red <= 0.748", interpreted=True),
    EN.equation(
        "E.1(1)",
        "rho = (1 - 0.188/lambda_p_red)/lambda_p_red"
        " + 0.18*((lambda_p - lambda_p_red)/(lambda_p - 0.6))",
        number="E.2",
        when="lambda_p_red > 0.748",
        at_most="1.0",
    ),
)
FIRST_STRESS = EN.equation("4.4(4), Note 1", "sigma_com_Ed = f_y/gamma_M0", interpreted=True)
NEXT_STRESS = EN.equation(
    "4.4(4), Note 1", "sigma_com_Ed = sigma_Ed/rho", at_most="f_y/gamma_M0", interpreted=True
)
LAST_STRESS = EN.equation("4.4(4), Note 1", "sigma_com_Ed = sigma_pass", interpreted=True)
ETA_COM = EN.equation(
    "4.4(4)", "eta_com = sigma_Ed*A_gross/(sigma_com_Ed*A_c_eff)", interpreted=True
)

_MEMBER_BUCKLING = Text(
    "For member buckling, this holds only with a stress from second-order analysis.",
    "Für den Knicknachweis des Bauteils gilt dies nur mit einer Spannung nach Theorie II. Ordnung.",
)
NOT_PROPORTIONAL = Text(
    "With the reduced slenderness, the effective section holds for this load alone: the "
    "utilisation does not rise in proportion to the load, and $R_d$ is not the failure load.",
    "Mit dem reduzierten Schlankheitsgrad gilt der wirksame Querschnitt nur für diese Last: Die "
    "Ausnutzung wächst nicht proportional zur Last, und $R_d$ ist nicht die Traglast.",
)
_PASSES = Text("Iteration of the stress, at constant $ψ$", "Iteration der Spannung bei festem $ψ$")
_ASSUMED_STRESS = Text("Stress assumed in 4.4(4)", "In 4.4(4) angenommene Spannung")
DUTY = Duty(_ASSUMED_STRESS, EN.cite("4.4(4)"), called_by=("sigma_com_Ed",))


def annex_e_curve(support: str) -> Rule:
    return ANNEX_E_INTERNAL if support == INTERNAL else ANNEX_E_OUTSTAND


def reduction(sheet: Sheet, support: str) -> Value:
    if sheet.is_given("sigma_com_Ed"):
        sheet.require(BELOW_YIELD, "The effective section yields: the plate is overloaded.")
    sheet.note(_MEMBER_BUCKLING, EN.cite("4.4(5)"))
    sheet.warn(NOT_PROPORTIONAL, EN.cite("4.4(4)"))
    return reduce(sheet, support)


def iterate_stress(sheet: Sheet, support: str) -> None:
    """Starts at the design strength and falls from there, so every pass is on the safe side."""
    final = "rho_c" if sheet.has("xi") else "rho"

    def one_pass(this: Sheet, previous: Sheet | None) -> None:
        if previous:
            this.derive(NEXT_STRESS, rho=previous.step(final))
        else:
            this.derive(FIRST_STRESS)
        reduce(this, support)
        if final == "rho_c":
            this.derive(interaction.RHO_C)

    columns = dict.fromkeys(("sigma_com_Ed", "lambda_p_red", "rho", final))
    last = iterate(sheet, _PASSES, one_pass, *columns, watch="sigma_com_Ed")
    sheet.derive(LAST_STRESS, sigma_pass=last.step("sigma_com_Ed"))


def verify_assumed_stress(sheet: Sheet) -> None:
    resistance.edge_stress(sheet)
    sheet.verify(sheet.derive(ETA_COM), _ASSUMED_STRESS)


def stiffness(sheet: Sheet, support: str) -> None:
    sheet.require(ELASTIC_IN_SERVICE, "Annex E is for stresses below the yield strength.")
    factor = reduce_in_service(sheet, support, EN["rho_ser"])
    if sheet.has("xi"):
        factor = sheet.derive(interaction.RHO_C, named=EN["rho_c_ser"], rho=factor)
    sheet.derive(effective_width.B_EFF[support == INTERNAL], named=EN["b_eff_ser"], rho=factor)


def reduce(sheet: Sheet, support: str) -> Value:
    slenderness = sheet.derive(LAMBDA_P_RED)
    if sheet.option("reduction") == "annex-E":
        return sheet.derive(annex_e_curve(support))
    return sheet.derive(effective_width.curve(support), lambda_p=slenderness)


def reduce_in_service(sheet: Sheet, support: str, named: Symbol | None = None) -> Value:
    slenderness = sheet.derive(LAMBDA_P_SER)
    return sheet.derive(annex_e_curve(support), named=named, lambda_p_red=slenderness)
