"""B.1(3): one form of buckling curve for every kind of stress."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, REDUCTION, Symbol
from calctrace.equations.equation import Equation, Rule
from calctrace.equations.source import Source
from calctrace.sheets import Default, Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    Symbol(
        "alpha_p", NUMBER, "Imperfection factor of the curve", "Imperfektionsbeiwert der Beulkurve"
    ),
    Symbol(
        "lambda_p0",
        NUMBER,
        "End of the curve's plateau",
        "Ende des Plateaus der Beulkurve",
        shown="λ̄_p0",
    ),
    Symbol("phi_p", NUMBER, "Auxiliary value of the curve", "Hilfswert der Beulkurve"),
    Symbol(
        "e_0",
        LENGTH,
        "Equivalent imperfection of that curve",
        "Ersatzimperfektion zu dieser Beulkurve",
        NOT_NEGATIVE,
    ),
)
# Beside ρ_x and ρ_z of section 10, a curve's own value needs another print form.
PLATE_LIKE = Symbol(
    "rho",
    NUMBER,
    "Reduction factor, plate-like",
    "Abminderungsfaktor für plattenartiges Verhalten",
    REDUCTION,
    "ρ_p",
)
ALPHA_P_WELDED = Default(0.34, EN.cite("Table B.1"))


def curve_of(source: Source, clause: str, number: str) -> tuple[Equation, Rule]:
    # On the plateau the root has no real value.
    return (
        source.equation(
            clause, "phi_p = 0.5*(1 + alpha_p*(lambda_p - lambda_p0) + lambda_p)", number=number
        ),
        source.rule(
            clause,
            {
                "lambda_p <= lambda_p0": "rho = 1.0",
                "lambda_p > lambda_p0": "rho = 1/(phi_p + sqrt(phi_p**2 - lambda_p))",
            },
            number=number,
        ),
    )


ANNEX_B = curve_of(EN, "B.1(3), Note", "B.1")
LONGITUDINAL_PLATEAU = EN.rule(
    "Table B.1", {"psi >= 0": "lambda_p0 = 0.70", "psi < 0": "lambda_p0 = 0.80"}
)
OTHER_PLATEAU = EN.equation("Table B.1", "lambda_p0 = 0.80")
E_0 = EN.equation(
    "B.1(3), Note",
    "e_0 = alpha_p*(lambda_p - lambda_p0)*(t/6)*((1 - rho*lambda_p/gamma_M1)/(1 - rho*lambda_p))",
    number="B.2",
    when="lambda_p > lambda_p0",
)


def on_curve(sheet: Sheet, *steps: Equation | Rule) -> Value:
    """The last of the steps is the curve."""
    for step in steps[:-1]:
        sheet.derive(step)
    return sheet.derive(steps[-1], named=PLATE_LIKE)


def by_annex_b(sheet: Sheet, is_longitudinal: bool) -> Value:
    rho = on_curve(sheet, LONGITUDINAL_PLATEAU if is_longitudinal else OTHER_PLATEAU, *ANNEX_B)
    if rho.value < 1 and sheet.value("lambda_p") > sheet.value("lambda_p0"):
        sheet.derive(E_0, rho=rho)
    return rho
