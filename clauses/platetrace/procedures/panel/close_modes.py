"""10(3), Note 2, where the sub-panels buckle at about the same load as the whole panel."""

from calctrace.base import NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Derived, Duty, Found, Sheet, Value
from platetrace.codes.en1993_1_5.s10_reduced_stress.reduced_stress import Field
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue

EN = EUROCODE.with_symbols(
    Symbol(
        "alpha_cr_loc",
        NUMBER,
        "Least critical load factor of a sub-panel",
        "Kleinster Verzweigungslastfaktor eines Einzelfeldes",
    ),
    Symbol(
        "utilisation_subpanels",
        NUMBER,
        "Greatest utilisation of a sub-panel",
        "Größte Ausnutzung eines Einzelfeldes",
        NOT_NEGATIVE,
        "η_loc",
    ),
    Symbol("eta_whole", NUMBER, "Utilisation of the whole panel", "Ausnutzung des Gesamtfeldes"),
    Symbol("k_first", NUMBER, "Buckling factor of the first mode", "Beulwert der ersten Eigenform"),
    Symbol("k_whole", NUMBER, "Buckling factor of the whole panel", "Beulwert des Gesamtfeldes"),
    Symbol(
        "alpha_cr_first",
        NUMBER,
        "Load factor of the first mode",
        "Verzweigungslastfaktor der ersten Eigenform",
        shown="α_cr,1",
    ),
    Symbol(
        "eta_coupled",
        NUMBER,
        "Utilisation with the coupled mode",
        "Ausnutzung mit der gekoppelten Eigenform",
        NOT_NEGATIVE,
        "η_cpl",
    ),
)

_CLAUSE = "10(3), Note 2"
CLOSE = EN.condition(
    _CLAUSE,
    "modes_lie_close",
    "0.8 <= alpha_cr_loc/alpha_cr <= 1.25",
    Text(
        "Do local and global buckling lie close?",
        "Liegen Einzel- und Gesamtfeldbeulen nahe beieinander?",
    ),
    interpreted=True,
)
OF_ONE_STRESS = EN.equation(_CLAUSE, "alpha_cr_first = alpha_cr*k_first/k_whole", interpreted=True)
# The solver's sub-panels reach to the stiffeners' centre lines, which accounts for about 5 %.
COUPLED = EN.equation(
    _CLAUSE,
    "eta_coupled = max(eta_whole, utilisation_subpanels)"
    "*sqrt(min(alpha_cr, alpha_cr_loc)/(1.05*alpha_cr_first))",
    interpreted=True,
)

_BOTH_VERIFIED = Text(
    "Yes. Each has its verification above: the whole panel with $α_cr$, and the sub-panels with "
    "their own factors.",
    "Ja. Beides ist oben nachgewiesen: das Gesamtfeld mit $α_cr$, die Einzelfelder mit ihren "
    "eigenen Faktoren.",
)
_WHY_COUPLED = Text(
    "The solver's first mode lies more than 5\u00a0% below both factors, as stiffeners and "
    "sub-panels deflect together. The utilisation is raised as the slenderness is.",
    "Die erste Eigenform liegt mehr als 5\u00a0% unter beiden Faktoren, da Steifen und "
    "Einzelfelder gemeinsam ausweichen. Die Ausnutzung wird wie der Schlankheitsgrad erhöht.",
)
_TITLE = Text("Coupled local and global buckling", "Gekoppeltes Einzel- und Gesamtfeldbeulen")
DUTY = Duty(_TITLE, COUPLED.citation, is_optional=True)
_FACTORS = {"x": "k_sigma_p", "z": "k_sigma_z", "tau": "k_tau"}


def lie_close(sheet: Sheet) -> bool:
    return _has_both(sheet) and sheet.holds(CLOSE)


def is_found(sheet: Sheet) -> bool:
    """Whether α_cr comes from the solver, under all stresses together."""
    return sheet.has_own("alpha_cr") and isinstance(sheet.step("alpha_cr"), Found)


def verify(field: Field, whole: Value) -> float:
    """After the `whole` panel and its sub-panels. Returns the greatest of their utilisations."""
    sheet = field.sheet
    used = max(whole.value, sheet.value("utilisation_subpanels"))
    if lie_close(sheet):
        sheet.decide(CLOSE, _BOTH_VERIFIED, _BOTH_VERIFIED)
    trial = _coupled(sheet.draft(), sheet, field, whole) if _has_both(sheet) else None
    if not trial or trial.value <= used:
        return used
    sheet.note(_WHY_COUPLED)
    found = _coupled(sheet, sheet, field, whole)
    assert found
    sheet.verify(found, _TITLE)
    return found.value


def _has_both(sheet: Sheet) -> bool:
    return sheet.has_own("alpha_cr") and sheet.has_own("alpha_cr_loc")


def _coupled(own: Sheet, sheet: Sheet, field: Field, whole: Value) -> Derived | None:
    """On `own`, if the solver has found a first mode below that of the whole panel."""
    if first := sheet.result("alpha_cr_modes.free"):
        return own.derive(COUPLED, alpha_cr_first=first, eta_whole=whole)
    if len(field.directions) != 1 or not eigenvalue.is_asked_for(sheet):
        return None
    name = _FACTORS[next(iter(field.directions))]
    first, factor = sheet.result(f"{name}_modes.free"), sheet.result(name)
    if not (first and factor) or sheet.is_given("alpha_cr"):
        return None
    own.derive(OF_ONE_STRESS, k_first=first, k_whole=factor)
    return own.derive(COUPLED, eta_whole=whole)
