"""Symbols that mean the same in every clause."""

from calctrace.base import ANY, FORCE, LENGTH, MOMENT, NOT_NEGATIVE, NUMBER, STRESS, Range, Symbol

_PARTIAL_FACTOR = Range(1, 3)

COMMON = {
    symbol.name: symbol
    for symbol in (
        Symbol("a", LENGTH, "Length between transverse stiffeners", "Länge des Beulfeldes"),
        Symbol("b", LENGTH, "Clear width of the panel", "Lichte Breite des Beulfeldes"),
        Symbol("t", LENGTH, "Plate thickness", "Blechdicke"),
        Symbol("f_y", STRESS, "Yield strength", "Streckgrenze"),
        Symbol("h_w", LENGTH, "Clear depth of the web", "Lichte Steghöhe"),
        Symbol("t_w", LENGTH, "Thickness of the web", "Stegblechdicke"),
        Symbol("b_f", LENGTH, "Width of the flange", "Flanschbreite"),
        Symbol("t_f", LENGTH, "Thickness of the flange", "Flanschdicke"),
        Symbol("f_yw", STRESS, "Yield strength of the web", "Streckgrenze des Steges"),
        Symbol("f_yf", STRESS, "Yield strength of the flange", "Streckgrenze des Flansches"),
        Symbol(
            "epsilon_f", NUMBER, "Material factor of the flange", "Werkstoffbeiwert des Flansches"
        ),
        Symbol(
            "N_Ed",
            FORCE,
            "Design axial force, compression positive",
            "Bemessungswert der Normalkraft, Druck positiv",
            ANY,
        ),
        Symbol("M_Ed", MOMENT, "Design bending moment", "Bemessungswert des Biegemomentes", ANY),
        Symbol("V_Ed", FORCE, "Design shear force", "Bemessungswert der Querkraft", ANY),
        Symbol(
            "F_Ed",
            FORCE,
            "Design transverse force",
            "Bemessungswert der Querlast",
            Range(0, why="it presses on the flange"),
        ),
        Symbol(
            "s_s",
            LENGTH,
            "Length of stiff bearing",
            "Länge der starren Lasteinleitung",
            NOT_NEGATIVE,
        ),
        Symbol("E", STRESS, "Modulus of elasticity", "Elastizitätsmodul", is_constant=True),
        Symbol("nu", NUMBER, "Poisson's ratio", "Querdehnzahl", Range(0, 0.5), is_constant=True),
        Symbol("epsilon", NUMBER, "Material factor", "Werkstoffbeiwert"),
        Symbol(
            "psi",
            NUMBER,
            "Stress ratio $σ_2$/$σ_1$",
            "Spannungsverhältnis $σ_2$/$σ_1$",
            Range(high=1, why="σ_1 is the greater compression; Tables 4.1 and 4.2"),
        ),
        Symbol("k_sigma", NUMBER, "Buckling factor", "Beulwert"),
        Symbol(
            "gamma_M0",
            NUMBER,
            "Partial factor for cross-sections",
            "Teilsicherheitsbeiwert für Querschnitte",
            _PARTIAL_FACTOR,
            is_constant=True,
        ),
        Symbol(
            "gamma_M1",
            NUMBER,
            "Partial factor for instability",
            "Teilsicherheitsbeiwert für Stabilitätsversagen",
            _PARTIAL_FACTOR,
            is_constant=True,
        ),
        Symbol(
            "eta",
            NUMBER,
            "Factor on the shear resistance",
            "Beiwert für die Schubtragfähigkeit",
            Range(1, 1.2, why="5.1(2)"),
            is_constant=True,
        ),
    )
}
