"""Sections 2 to 4 and 6: a solid member under a centric force."""

from calctrace.base import (
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    NUMBER,
    SECOND_MOMENT,
    InputError,
    Symbol,
    Text,
)
from calctrace.sheets import NO, YES, Derived, Duty, Sheet, Value
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import column_curves
from platetrace.codes.tgl13503.symbols import CURVES, ratio

TGL = column_curves.TGL.with_symbols(
    Symbol("beta", NUMBER, "Buckling length factor", "Knicklängenfaktor"),
    Symbol("I", SECOND_MOMENT, "Second moment of area", "Trägheitsmoment"),
    Symbol(
        "N_ki",
        FORCE,
        "Ideal force for torsional or torsional-flexural buckling",
        "Ideale Druckkraft für Drill- oder Biegedrillknicken",
    ),
    Symbol("lambda_yi", NUMBER, "Equivalent slenderness", "Vergleichsschlankheitsgrad"),
    Symbol("lambda_max", NUMBER, "Greatest slenderness", "Größter Schlankheitsgrad"),
    Symbol(
        "nu_ki",
        NUMBER,
        "Safety factor on the ideal load",
        "Sicherheitszahl für die Verzweigungslast",
    ),
    Symbol("zul_N", FORCE, "Allowable force", "Zulässige Druckkraft", shown="N_zul"),
    Symbol(
        "e",
        LENGTH,
        "Expected eccentricity at a real hinge, with the bow",
        "Zu erwartende Exzentrizität am wirklichen Gelenk, mit Stabkrümmung",
        NOT_NEGATIVE,
    ),
    ratio(
        "utilisation_ki", "Utilisation of the ideal load", "Ausnutzung der Verzweigungslast", "η_ki"
    ),
)

L_K = TGL.equation("3", "l_k = beta*l")
RADIUS = TGL.equation("4", "i = sqrt(I/A)", interpreted=True)
SLENDERNESS = TGL.equation("4", "slenderness = l_k/i", number="1a")
LAMBDA_S = TGL.equation("4", "lambda_S = pi*sqrt(E/sigma_F)")
RELATIVE = TGL.equation("4", "lambda_bar = slenderness/lambda_S", number="1b")
SIGMA_KI = TGL.equation("4", "sigma_ki = pi**2*E/slenderness**2", interpreted=True)
GREATEST = TGL.equation("4", "lambda_max = max(slenderness[i])")
SIGMA_C = TGL.equation("6.1", "sigma_c = N/A", number="3")
UTILISATION = TGL.equation("6.1", "utilisation = sigma_c/(zul_sigma*phi)", number="3")
ALLOWABLE_FORCE = TGL.equation("12", "zul_N = A*zul_sigma*phi")
LAMBDA_YI = TGL.equation("6.2", "lambda_yi = pi*sqrt(E*A/N_ki)", number="4a")
RELATIVE_YI = TGL.equation("6.2", "lambda_bar = lambda_yi/lambda_S", number="4b")
NU_KI = material.by_load_case(TGL, "2", "nu_ki", "2.00", "1.78", "1.60")
OF_IDEAL_LOAD = TGL.equation("2", "utilisation_ki = nu_ki*sigma_c/sigma_ki", interpreted=True)
IS_SLENDER = TGL.condition(
    "6.4",
    "is_slender",
    "slenderness >= 100",
    Text(
        "Is it too slender for the hinge to matter?",
        "Ist der Stab so schlank, dass das Gelenk entfällt?",
    ),
)
IS_CENTRIC = TGL.condition(
    "6.4",
    "is_centric",
    "e <= l_k/1000",
    Text("The force counts as centric", "Die Kraft gilt als mittig"),
)

USES = {
    "general": (Text("not a traffic bridge", "keine Brücke im Verkehrsbau"), "300"),
    "bridge": (Text("traffic bridge", "Brücke im Verkehrsbau"), "150"),
    "bridge-secondary": (
        Text("bracing or auxiliary member of a bridge", "Verbands- oder Hilfsstab einer Brücke"),
        "200",
    ),
}
BUCKLING = Text("Flexural buckling", "Biegeknicken")
TORSIONAL = Text("Torsional or torsional-flexural buckling", "Drill- oder Biegedrillknicken")
_LIMIT = Text("Limit of the slenderness", "Begrenzung des Schlankheitsgrades")
_TOO_SLENDER = Text(
    "The slenderness exceeds its limit of {limit}.",
    "Der Schlankheitsgrad überschreitet die Grenze {limit}.",
)
_IDEAL = Text("Safety against the ideal load", "Sicherheit gegen die Verzweigungslast")
FLEXURAL = Duty(BUCKLING, TGL.cite("6.1"), called_by=("N",))
TWISTING = Duty(TORSIONAL, TGL.cite("6.2"), called_by=("N",), needs=("N_ki",))
LIMITED = Duty(_LIMIT, GREATEST.citation, called_by=("N",))
IDEAL_LOAD = Duty(_IDEAL, TGL.cite("2"), called_by=("ideal_load",), needs=("N",))
TOO_STIFF_TO_TWIST = Text(
    "The case declares a high torsional or warping stiffness.",
    "Laut Eingabe hat der Stab eine große Drill- oder Wölbsteifigkeit.",
)
_HIGHER = Text(
    "Flexural buckling is verified too, so {curve} may be used.",
    "Biegeknicken ist zusätzlich nachgewiesen; daher darf {curve} angesetzt werden.",
)


def reference_slenderness(sheet: Sheet) -> None:
    if not sheet.has("lambda_S"):
        sheet.derive(LAMBDA_S)


def reduction(sheet: Sheet, curve: str) -> Value:
    """From l_k and i."""
    sheet.derive(SLENDERNESS)
    reference_slenderness(sheet)
    sheet.derive(RELATIVE)
    return column_curves.reduction(sheet, curve)


def torsional(sheet: Sheet, curve: str) -> Sheet:
    """A scope with phi, from N_ki."""
    own = sheet.scope("torsional", "yi")
    own.alias(slenderness=sheet.derive(LAMBDA_YI))
    own.derive(RELATIVE_YI)
    if curve in "cd":
        curve = column_curves.shifted(curve, -1)
        sheet.note(_HIGHER(curve=CURVES[curve]), LAMBDA_YI.citation)
    column_curves.reduction(own, curve)
    return own


def verify(sheet: Sheet, title: Text) -> Derived:
    if not sheet.has("sigma_c"):
        sheet.derive(SIGMA_C)
    utilisation = sheet.derive(UTILISATION)
    sheet.verify(utilisation, title)
    return utilisation


def require_centric(sheet: Sheet) -> None:
    if not sheet.decide(IS_SLENDER, YES, NO):
        sheet.require(IS_CENTRIC, "Use tgl-beam-column, with the moment N*(e - l_k/1000).")


def against_ideal_load(sheet: Sheet, slenderness: Value) -> None:
    sheet.heading(_IDEAL)
    sheet.derive(material.of_load_case(sheet, NU_KI), SIGMA_KI, slenderness=slenderness)
    sheet.verify(sheet.derive(OF_IDEAL_LOAD), _IDEAL)


def limit_slenderness(sheet: Sheet, values: list[Value]) -> Value:
    use = str(sheet.option("use"))
    if use != "general" and sheet.option("load_case") == "S":
        raise InputError('load_case = "S": TGL 13503/01 does not hold for it in traffic bridges.')
    sheet.heading(_LIMIT)
    greatest = sheet.derive(GREATEST, slenderness=values)
    if sheet.has("N"):
        sheet.verify(greatest, _LIMIT, USES[use][1], is_proportion=True)
    elif greatest.value > float(USES[use][1]):
        sheet.warn(_TOO_SLENDER(limit=USES[use][1]), GREATEST.citation)
    return greatest
