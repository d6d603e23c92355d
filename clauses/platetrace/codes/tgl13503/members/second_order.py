"""Section 9: compression and bending, to second order."""

from calctrace.base import ANY, MODULUS, NUMBER, STRESS, Citation, Range, Symbol, Text
from calctrace.sheets import Default, Derived, Sheet, Value
from platetrace.codes.tgl13503.members import column
from platetrace.codes.tgl13503.symbols import ratio, stress

PART_2 = Citation("TGL 13503/02")
DELTA = Default(0.273, PART_2, "to be confirmed")

TGL = column.TGL.with_symbols(
    Symbol(
        "delta_M",
        NUMBER,
        "Factor for the shape of the moment, in $f_M$",
        "Beiwert für den Momentenverlauf in $f_M$",
        Range(-1, 1),
    ),
    Symbol("f_N", NUMBER, "Amplifier of the imperfection", "Vergrößerungsfaktor der Imperfektion"),
    Symbol("f_M", NUMBER, "Amplifier of the moment", "Vergrößerungsfaktor des Momentes"),
    *(
        Symbol(name, NUMBER, "Amplifier of a moment", "Vergrößerungsfaktor eines Momentes")
        for name in ("f_x", "f_yi")
    ),
    Symbol("W", MODULUS, "Elastic section modulus", "Elastisches Widerstandsmoment"),
    Symbol("W_pl", MODULUS, "Plastic section modulus", "Plastisches Widerstandsmoment"),
    Symbol("W_T", MODULUS, "Modulus with partial yield", "Modifiziertes Widerstandsmoment"),
    *(
        stress(f"sigma_bc{axis}", "Compression from bending", "Biegedruckspannung")
        for axis in ("", "x", "y")
    ),
    *(
        stress(f"sigma_bz{axis}", "Tension from bending", "Biegezugspannung")
        for axis in ("", "x", "y")
    ),
    stress("sigma_d", "Stress at the compressed edge", "Spannung am Druckrand"),
    Symbol("sigma_t", STRESS, "Stress at the edge in tension", "Spannung am Zugrand", ANY),
    ratio(
        "eta_ki",
        "Factored force over the ideal one",
        "$ν$-fache Druckkraft, bezogen auf die Verzweigungslast",
    ),
    *(
        Symbol(f"utilisation_{edge}", NUMBER, en, de, ANY, f"η_{edge}")
        for edge, en, de in (
            ("d", "Utilisation of the compressed edge", "Ausnutzung des Druckrandes"),
            ("t", "Utilisation of the edge in tension", "Ausnutzung des Zugrandes"),
        )
    ),
)

ETA_KI = TGL.equation("7.2 and 9.1", "eta_ki = nu_kr*sigma_c/sigma_ki", interpreted=True)
# As 1 + 1/(σ_ki/(ν·σ_c) − 1), in a form that holds without a force too.
F_N = TGL.equation("7.2 and 9.1", "f_N = 1 + eta_ki/(1 - eta_ki)", interpreted=True)
F_M = TGL.equation("9.1", "f_M = 1 + (1 + delta_M)*eta_ki/(1 - eta_ki)", interpreted=True)
W_T = TGL.equation("9.1 and 11.1", "W_T = (W + W_pl)/2", at_least="W", at_most="1.2*W")
BENDING = TGL.equation("9.1", "sigma_bc = M/W")
COMPRESSED = TGL.equation("9.1", "sigma_d = sigma_c*(1 + mu_N*f_N) + sigma_bc*f_M", number="9")
CENTRIC = TGL.equation("9.1", "sigma_d = sigma_c*(1 + mu_N*f_N)", number="9")
STRETCHED = TGL.equation("9.1", "sigma_t = sigma_c*(-1 + mu_N*f_N) + sigma_bz*f_M", number="10")
COMPRESSED_BIAXIAL = TGL.equation(
    "9.3", "sigma_d = sigma_c*(1 + mu_N*f_N) + sigma_bcx*f_x + sigma_bcy*f_yi", number="12"
)
STRETCHED_BIAXIAL = TGL.equation(
    "9.3", "sigma_t = sigma_c*(-1 + mu_N*f_N) + sigma_bzx*f_x + sigma_bzy*f_yi", number="13"
)
UTILISATION = TGL.equation("9.1", "utilisation_d = sigma_d/zul_sigma")

STABLE = Text(
    "Factored force below the ideal one", "$ν$-fache Druckkraft unter der Verzweigungslast"
)
NO_EQUILIBRIUM = Text(
    "The member has no equilibrium under this force.",
    "Unter dieser Kraft hat der Stab kein Gleichgewicht.",
)
WEAKER_IN_TENSION = Text(
    "$W_pl$ is below the modulus of the compressed edge, so the other edge is weaker. $W_pl$ is "
    "only an upper limit for it.",
    "$W_pl$ ist kleiner als das Widerstandsmoment des Druckrandes; der Zugrand ist also schwächer. "
    "$W_pl$ ist für ihn nur eine obere Grenze.",
)
SYMMETRIC = Text(
    "It has no modulus of its own, so it is taken as no weaker than the compressed edge.",
    "Er hat kein eigenes Widerstandsmoment und gilt daher als nicht schwächer als der Druckrand.",
)


def is_stable(sheet: Sheet, slenderness: Value | None = None) -> bool:
    """From sigma_ki or the slenderness. If not, the verification fails here."""
    if slenderness:
        sheet.derive(column.SIGMA_KI, slenderness=slenderness)
    share = sheet.derive(ETA_KI)
    if share.value >= 1:
        sheet.verify(share, STABLE, relation="<")
    return share.value < 1


def modulus(sheet: Sheet, elastic: Value, plastic: Value | None) -> Value:
    return sheet.derive(W_T, W=elastic, W_pl=plastic) if plastic else elastic


def utilisation(sheet: Sheet, edge: Derived) -> Derived:
    """Of the stress at an edge."""
    named = TGL["utilisation_t"] if edge.symbol.name == "sigma_t" else None
    return sheet.derive(UTILISATION, named=named, sigma_d=edge)
