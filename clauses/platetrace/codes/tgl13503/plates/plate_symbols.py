"""The symbols that the clauses on plates and shells share."""

from calctrace.base import ANY, LENGTH, MODULUS, NOT_NEGATIVE, NUMBER, STRESS, Range, Symbol
from platetrace.codes.tgl13503 import symbols
from platetrace.codes.tgl13503.symbols import ratio, stress

TGL = symbols.TGL.with_symbols(
    Symbol(
        "e_S",
        LENGTH,
        "Measured eccentricity of the stiffeners, beyond the tolerances",
        "Gemessene Außermittigkeit der Steifen, über den Toleranzen",
        NOT_NEGATIVE,
    ),
    Symbol(
        "W_q",
        MODULUS,
        "Modulus of the transverse stiffeners",
        "Widerstandsmoment der Queraussteifungen",
    ),
    Symbol("t_red", LENGTH, "Thickness less its tolerance", "Dicke nach Abzug der Minustoleranz"),
    Symbol("mu", NUMBER, "Poisson's ratio", "Querdehnungszahl"),
    Symbol("sigma_e", STRESS, "Reference stress", "Bezugsspannung"),
    Symbol("k", NUMBER, "Buckling factor", "Beulwert"),
    Symbol("n", NUMBER, "Factor of the buckling curve", "Faktor der Beulspannungslinie"),
    *(
        Symbol(name, NUMBER, "Reduction factor for plate buckling", "Beulfaktor")
        for name in ("phi_B", "phi_B_z", "phi_B_y", "phi_B_tau", "phi_B_v")
    ),
    Symbol("alpha", NUMBER, "Aspect ratio", "Seitenverhältnis"),
    Symbol("k_tau", NUMBER, "Buckling factor in shear", "Schubbeulwert"),
    Symbol("k_y", NUMBER, "Buckling factor for $σ_y$", "Beulwert für $σ_y$"),
    Symbol("k_0", NUMBER, "Buckling factor for $ψ$ = 0", "Beulwert für $ψ$ = 0"),
    Symbol("k_b", NUMBER, "Buckling factor for $ψ$ = −1", "Beulwert für $ψ$ = −1"),
    Symbol("b_i", LENGTH, "Twice the compressed width", "Doppelte Breite der Druckzone"),
    Symbol("alpha_i", NUMBER, "Aspect ratio with that width", "Seitenverhältnis mit dieser Breite"),
    Symbol("k_h", NUMBER, "Buckling factor with hinged edges", "Beulwert bei gelenkiger Lagerung"),
    Symbol("k_c", NUMBER, "Buckling factor with clamped edges", "Beulwert bei starrer Einspannung"),
    Symbol("c", LENGTH, "Length over which $σ_y$ acts", "Lasteintragungslänge von $σ_y$"),
    Symbol(
        "F_ratio",
        NUMBER,
        "$F_U$/$F_0$: share of the load that reaches the other edge",
        "$F_U$/$F_0$: Lastanteil am unteren Rand",
        Range(0, 1),
        "r_F",
    ),
    Symbol(
        "sigma_z",
        STRESS,
        "Greatest longitudinal compression in service",
        "Größte Längsdruckspannung aus Normlasten",
        ANY,
    ),
    stress(
        "sigma_y", "Transverse compression in service", "Druckspannung aus örtlicher Lasteintragung"
    ),
    *(
        Symbol(f"sigma_{name}{kind}", STRESS, f"{en} {what}", f"{de} {was}")
        for name, what, was in (
            ("z", "longitudinal stress", "Beulspannung, längs"),
            ("y", "transverse stress", "Beulspannung, quer"),
            ("v", "equivalent stress", "Beulvergleichsspannung"),
        )
        for kind, en, de in (("ki", "Ideal", "Ideale"), ("kr", "Critical", "Kritische"))
    ),
    ratio(
        "r_z",
        "Share with which the rules for a compressed panel act",
        "Anteil, mit dem die Regeln für gedrückte Felder wirken",
    ),
    *(
        Symbol(
            f"nu_{name}",
            NUMBER,
            f"Safety factor for ${stress}$",
            f"Beulsicherheitszahl für ${stress}$",
        )
        for name, stress in (("z", "σ_z"), ("y", "σ_y"), ("tau", "τ"))
    ),
    Symbol("tau", STRESS, "Shear stress in service", "Schubspannung aus Normlasten", ANY),
    *(
        ratio(
            f"utilisation_{name}",
            f"Utilisation by ${shown}$ alone",
            f"Ausnutzung durch ${shown}$ allein",
            f"η_{name}",
        )
        for name, shown in (("z", "σ_z"), ("y", "σ_y"), ("tau", "τ"))
    ),
)

STRESSES = {"z": "sigma_z", "y": "sigma_y", "tau": "tau"}
