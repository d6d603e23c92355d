"""Tables 1 to 4 and Eq. (11): the reduction factors of columns and beams, as formulas."""

from calctrace.base import LENGTH, NUMBER, Symbol, Text
from calctrace.equations.equation import Equation, Rule
from calctrace.equations.source import Source
from calctrace.sheets import Sheet, Value
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.symbols import CURVES
from platetrace.codes.tgl13503.symbols import TGL as _TGL

TGL = _TGL.with_symbols(
    Symbol("c_1", NUMBER, "First constant of the curve", "Erster Beiwert der Linie"),
    Symbol("c_2", NUMBER, "Second constant of the curve", "Zweiter Beiwert der Linie"),
    Symbol("p", NUMBER, "Auxiliary value", "Hilfswert"),
    Symbol(
        "t_m",
        LENGTH,
        "Mean thickness of the parts that a weld joins",
        "Mittlere Dicke der verschweißten Teile",
    ),
)


def tabulated(source: Source, table: str, phi: str, mu: str, bar: str) -> tuple[Equation, Rule]:
    """The tables print values alone. These solve Eq. (9) without a moment, or Eq. (16b)."""
    return (
        source.equation(table, f"p = ((1 + {mu})/{bar}**2 + 1)/2", interpreted=True),
        source.rule(
            table,
            {f"{mu} <= 0": f"{phi} = 1", f"{mu} > 0": f"{phi} = p - sqrt(p**2 - 1/{bar}**2)"},
            interpreted=True,
        ),
    )


def _constants(table: str, *pairs: tuple[int, int]) -> dict[str, tuple[Equation, ...]]:
    return {
        letter: tuple(
            TGL.equation(table, f"c_{number} = {value}", case=CURVES[letter])
            for number, value in enumerate(pair, 1)
        )
        for letter, pair in zip(CURVES, pairs, strict=True)
    }


OF_COLUMNS = _constants("Table 2", (15, 500), (10, 320), (10, 220), (10, 160))
OF_BEAMS = _constants("Table 4", (40, 900), (25, 600), (15, 400), (10, 220))
MU = TGL.equation("9.1", "mu_N = (92.93*lambda_bar - c_1)/c_2", number="11", at_least=0)
P, PHI = tabulated(TGL, "Table 1", "phi", "mu_N", "lambda_bar")
IS_THIN = TGL.condition(
    "Table 2",
    "is_thin",
    "t_m <= 40*mm",
    Text("Are the welded parts thin?", "Sind die verschweißten Teile dünn?"),
)

CLASSED = Text("It is classed in {curve}.", "Die Einstufung ergibt {curve}.")
_NEAR_THICK = jumps.at_limit("$t_m$", "$t_m$")


def shifted(letter: str, steps: int) -> str:
    """So many curves lower, but within a to d."""
    return "abcd"[min(max("abcd".index(letter) + steps, 0), 3)]


def curve_of_section(sheet: Sheet) -> str:
    """Given, or by Table 2."""
    if sheet.has("curve"):
        return str(sheet.option("curve"))
    steps = int(sheet.option("section") == "unfavourable")
    if sheet.option("residual_stresses") == "high":
        steps += 1 if jumps.decide(sheet, IS_THIN, _NEAR_THICK) else 2
    letter = shifted("a", steps)
    sheet.note(CLASSED(curve=CURVES[letter]), IS_THIN.citation)
    return letter


def imperfection(sheet: Sheet, curve: str) -> Value:
    return sheet.derive(*OF_COLUMNS[curve], MU)


def reduction(sheet: Sheet, curve: str) -> Value:
    """From lambda_bar."""
    imperfection(sheet, curve)
    return from_imperfection(sheet)


def from_imperfection(sheet: Sheet) -> Value:
    if sheet.value("mu_N"):
        sheet.derive(P)
    return sheet.derive(PHI)


def factor(lambda_bar: float, constants: tuple[Equation, ...]) -> float:
    """A point of a curve."""
    c_1, c_2 = (each.evaluate() for each in constants)
    mu = MU.evaluate(lambda_bar=lambda_bar, c_1=c_1, c_2=c_2)
    p = P.evaluate(mu_N=mu, lambda_bar=lambda_bar) if mu else 0.0
    return PHI.evaluate(mu_N=mu, p=p, lambda_bar=lambda_bar)
