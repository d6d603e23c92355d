"""The symbols that several sections of TGL 13503/01 share."""

from calctrace.base import (
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    NOT_NEGATIVE,
    NUMBER,
    STRESS,
    Range,
    Symbol,
    Text,
)
from platetrace.standards import TGL_13503

CURVES = {letter: Text(f"curve {letter}", f"Linie {letter}") for letter in "abcd"}


def ratio(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, NUMBER, en, de, NOT_NEGATIVE, shown)


def stress(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, STRESS, en, de, NOT_NEGATIVE, shown)


TGL = TGL_13503.with_symbols(
    Symbol(
        "sigma_F",
        STRESS,
        "Yield strength",
        "Streckgrenze",
        Range(0, 450, False, "TGL 13503/01, section 2 ends at S 60/45"),
    ),
    Symbol("tau_F", STRESS, "Yield strength in shear", "Schubstreckgrenze"),
    Symbol("zul_sigma", STRESS, "Allowable stress", "Zulässige Spannung", shown="σ_zul"),
    Symbol("nu_kr", NUMBER, "Safety factor", "Sicherheitszahl"),
    Symbol("A", AREA, "Gross area", "Ungeschwächte Querschnittsfläche"),
    Symbol("i", LENGTH, "Radius of gyration", "Trägheitsradius"),
    Symbol("l", LENGTH, "System length", "Systemlänge"),
    Symbol("l_k", LENGTH, "Buckling length", "Knicklänge"),
    Symbol(
        "N",
        FORCE,
        "Compressive force in service",
        "Druckkraft aus Normlasten",
        Range(0, why="compression is positive"),
    ),
    Symbol(
        "M",
        MOMENT,
        "Greatest moment in service",
        "Größtes Biegemoment aus Normlasten",
        Range(0, why="give its absolute value"),
    ),
    stress("sigma_c", "Compressive stress", "Druckspannung"),
    Symbol("sigma_ki", STRESS, "Ideal buckling stress", "Ideale Knick- oder Beulspannung"),
    Symbol("sigma_kr", STRESS, "Critical stress", "Kritische Spannung"),
    Symbol("tau_ki", STRESS, "Ideal shear buckling stress", "Ideale Beulschubspannung"),
    Symbol("tau_kr", STRESS, "Critical shear stress", "Kritische Beulschubspannung"),
    Symbol("b_m", LENGTH, "Effective width", "Mitwirkende Breite"),
    Symbol("w_0", LENGTH, "Greatest initial buckle", "Größte Vorbeulungstiefe", NOT_NEGATIVE),
    Symbol("slenderness", NUMBER, "Slenderness", "Schlankheitsgrad", shown="λ"),
    Symbol(
        "lambda_S",
        NUMBER,
        "Slenderness at which the ideal stress is the yield strength",
        "Bezugsschlankheitsgrad",
    ),
    Symbol("lambda_bar", NUMBER, "Relative slenderness", "Bezogener Schlankheitsgrad", shown="λ̄"),
    ratio("mu_N", "Imperfection", "Imperfektion"),
    Symbol("phi", NUMBER, "Reduction factor for buckling", "Knickfaktor", Range(0, 1, False)),
    ratio("utilisation", "Utilisation", "Ausnutzung", "η"),
)
