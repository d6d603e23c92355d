"""Why the codes differ: from the Eurocode's strength to TGL's, one change at a time."""

from calctrace.base import NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.annex_b import general_curve
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.tgl13503.plates import combined_stresses, plate_curves
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.procedures.comparison.field import Field, remarks
from platetrace.procedures.comparison.methods import BOTH as _BOTH
from platetrace.procedures.comparison.methods import Outcome


def _stress(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, STRESS, en, de, shown=shown)


def _number(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, NUMBER, en, de, shown=shown)


BOTH = _BOTH.with_symbols(
    *EUROCODE.of("alpha_cr alpha_ult_k utilisation_10_5 chi_w"),
    general_curve.PLATE_LIKE,
    *(
        combined_stresses.TGL[name]
        for name in ("sigma_F", "t_red", "sigma_ki", "tau_ki", "nu_z", "nu_tau", "sigma_v", "phi_B")
    ),
    _stress(
        "sigma_v_EN",
        "Characteristic equivalent stress in the Eurocode's field",
        "Charakteristische Vergleichsspannung im Feld des Eurocodes",
        "σ_v,EN",
    ),
    _stress(
        "sigma_v_TGL",
        "Characteristic equivalent stress in TGL's field",
        "Charakteristische Vergleichsspannung im Feld der TGL",
        "σ_v,TGL",
    ),
    _stress(
        "sigma_cr_EN",
        "Elastic critical equivalent stress by the Eurocode",
        "Ideale Beulvergleichsspannung nach Eurocode",
    ),
    _stress(
        "sigma_cr_TGL",
        "Elastic critical equivalent stress by TGL",
        "Ideale Beulvergleichsspannung nach TGL",
    ),
    _stress(
        "sigma_cr_nom",
        "TGL's elastic critical stress with the nominal thickness",
        "Ideale Beulspannung nach TGL mit der Nenndicke",
    ),
    _number(
        "nu_v",
        "TGL's safety factor for this mix of stresses",
        "Sicherheitszahl der TGL für diese Spannungen",
    ),
    _number(
        "rho_EN",
        "The Eurocode's reduction factor, for all stresses together",
        "Abminderungsfaktor des Eurocodes, für alle Spannungen zusammen",
    ),
    _number(
        "rho_plate",
        "The same without column-like behaviour",
        "Derselbe ohne knickstabähnliches Verhalten",
        "ρ_EN,p",
    ),
    _number(
        "rho_TGL",
        "TGL's reduction factor at the same slenderness",
        "Beulfaktor der TGL bei derselben Schlankheit",
    ),
    _number(
        "rho_capped",
        "The same, at most the ideal stress",
        "Derselbe, begrenzt auf die ideale Beulspannung",
        "ρ_TGL,ki",
    ),
    _stress("R_0", "The Eurocode's strength", "Beulfestigkeit nach Eurocode"),
    _stress("R_p", "Without its column-like behaviour", "Ohne knickstabähnliches Verhalten"),
    _stress("R_1", "With TGL's buckling curve instead", "Mit der Beulspannungslinie der TGL"),
    _stress(
        "R_2",
        "With its limit at the ideal stress too",
        "Auch mit ihrer Begrenzung auf die ideale Beulspannung",
    ),
    _stress("R_3", "With its buckling factor too", "Auch mit ihrem Beulwert"),
    _stress("R_4", "With its thickness tolerance too", "Auch mit ihrer Minustoleranz"),
    _stress("R_5", "With its yield strength too", "Auch mit ihrer Streckgrenze"),
    _number(
        "f_column",
        "Column-like behaviour in the Eurocode",
        "Knickstabähnliches Verhalten im Eurocode",
        "f_c",
    ),
    _number("f_curve", "Buckling curve", "Beulkurve"),
    _number("f_k", "Buckling factor $k$", "Beulwert $k$"),
    _number("f_tolerance", "Thickness tolerance", "Minustoleranz der Dicke", "f_t"),
    _number("f_yield", "Yield strength", "Streckgrenze", "f_F"),
    _number("f_cap", "Limit at $σ_ki$", "Begrenzung auf $σ_ki$", "f_ki"),
    _number("f_safety", "Safety format", "Sicherheitskonzept", "f_ν"),
    _number("f_other", "Other verifications that govern", "Andere maßgebende Nachweise", "f_r"),
    _number(
        "eta_field",
        "Utilisation of this field by TGL's plate rule",
        "Ausnutzung dieses Feldes nach dem Plattennachweis der TGL",
        "η_f",
    ),
    _number(
        "eta_EN", "Governing utilisation by the Eurocode", "Maßgebende Ausnutzung nach Eurocode"
    ),
    _number("eta_TGL", "Governing utilisation by TGL", "Maßgebende Ausnutzung nach TGL"),
    _number(
        "ratio",
        "Permissible stress: TGL without its reserve over reduced stresses",
        "Zulässige Spannung: TGL ohne überkritisches Beulen zu reduzierten Spannungen",
        "r",
    ),
    _number("product", "Product of the factors", "Produkt der Faktoren", "r_Π"),
)
_TGL_STRESSES = BOTH.with_symbols(combined_stresses.TGL["sigma_z"], combined_stresses.TGL["tau"])

OF_EUROCODE = tuple(
    BOTH.equation("", each)
    for each in (
        "sigma_v_EN = f_y/(alpha_ult_k*gamma_F)",
        "sigma_cr_EN = alpha_cr*gamma_F*sigma_v_EN",
    )
)
EQUIVALENT = {
    acting: _TGL_STRESSES.equation("", f"sigma_v_TGL = {written}")
    for acting, written in {
        ("z",): "sigma_z",
        ("tau",): "sqrt(3)*tau",
        ("z", "tau"): "sqrt(sigma_z**2 + 3*tau**2)",
    }.items()
}
OF_ONE = BOTH.equation("", "sigma_cr_TGL = sigma_ki")
OF_SHEAR = BOTH.equation("", "sigma_cr_TGL = sqrt(3)*tau_ki")
MEAN_SAFETY = BOTH.equation("", "nu_v = sigma_v/sigma_v_TGL")
NOMINAL = BOTH.equation("", "sigma_cr_nom = sigma_cr_TGL*(t/t_red)**2")
RHO_EN = BOTH.equation("", "rho_EN = gamma_M1/(alpha_ult_k*utilisation_10_5)")
RHO_PLATE = BOTH.equation(
    "", "rho_plate = gamma_F*sigma_v_EN/sqrt((sigma_x/rho)**2 + 3*(tau/chi_w)**2)"
)
RHO_CAPPED = BOTH.equation("", "rho_capped = min(rho_TGL, sigma_cr_EN/f_y)")
STRENGTH = BOTH.equation("", "R_0 = phi_B*sigma_F")
CAPPED = BOTH.equation("", "R_5 = phi_B*sigma_F", at_most="sigma_ki")
FIELD = BOTH.equation("", "eta_field = nu_v*sigma_v_TGL/R_5")
FACTORS = tuple(
    BOTH.equation("", each)
    for each in (
        "f_column = R_p/R_0",
        "f_curve = R_1/R_p",
        "f_cap = R_2/R_1",
        "f_k = R_3/R_2",
        "f_tolerance = R_4/R_3",
        "f_yield = R_5/R_4",
        "f_safety = gamma_F*gamma_M1/nu_v",
        "f_other = (eta_field/eta_TGL)*(eta_EN/utilisation_10_5)*(sigma_v_EN/sigma_v_TGL)",
    )
)
PRODUCT = BOTH.equation("", "product = " + "*".join(each.name for each in FACTORS))
RATIO = BOTH.equation("", "ratio = eta_EN/eta_TGL")

_ELASTIC = Text("Level 1: elastic critical stress", "Stufe 1: Ideale Beulspannung")
_REDUCTION = Text(
    "Level 2: reduction factor at the same slenderness",
    "Stufe 2: Abminderung bei gleicher Schlankheit",
)
_STEPS = Text(
    "From the Eurocode's strength to TGL's", "Von der Beulfestigkeit des Eurocodes zu der der TGL"
)
_FACTORS = Text("The factors", "Die Faktoren")
_CHOSEN = Text(
    "Levels 1 and 2 and the factors are for {field}. {why} They set reduced stresses against TGL "
    "without post-critical reserve, in equivalent stresses.",
    "Die Stufen 1 und 2 und die Faktoren gelten für {field}. {why} Verglichen werden reduzierte "
    "Spannungen und TGL ohne überkritisches Beulen, in Vergleichsspannungen.",
)
_ORDER = Text(
    "Each step changes one thing and keeps the changes before it. The factors depend on this "
    "order; their product does not.",
    "Jeder Schritt ändert eine Größe und behält die vorigen Änderungen bei. Die Faktoren hängen "
    "von dieser Reihenfolge ab, ihr Produkt nicht.",
)


def explain(sheet: Sheet, field: Field, eurocode: Outcome, tgl: Outcome) -> Sheet:
    """Returns the scope with the factors; it names its results as `sheet` does."""
    own = sheet.view(
        eta_EN=eurocode.utilisation,
        eta_TGL=tgl.utilisation,
        **field.eurocode.of("alpha_cr", "alpha_ult_k", "utilisation_10_5"),
        **field.tgl.of("t_red", "n"),
    )
    own.heading(_ELASTIC)
    own.note(_CHOSEN(field=field.name, why=field.why))
    own.derive(*OF_EUROCODE)
    _of_tgl(own, field.tgl)
    own.heading(_REDUCTION)
    own.derive(RHO_EN)
    _as_plate(own, field.eurocode)
    strength, ideal = own.step("f_y"), own.step("sigma_cr_EN")
    own.derive(plate_curves.PHI_B, named=BOTH["rho_TGL"], sigma_ki=ideal, sigma_F=strength)
    own.derive(RHO_CAPPED)
    own.heading(_STEPS)
    own.note(_ORDER)
    factors = {"R_0": "rho_EN", "R_p": "rho_plate", "R_1": "rho_TGL", "R_2": "rho_capped"}
    for name, factor in factors.items():
        own.derive(STRENGTH, named=BOTH[name], phi_B=own.step(factor), sigma_F=strength)
    nominal, reduced = own.derive(NOMINAL), own.step("sigma_cr_TGL")
    steps = (nominal, strength), (reduced, strength), (reduced, own.step("sigma_F"))
    for number, (sigma_ki, sigma_F) in enumerate(steps, 3):
        step = own.scope(
            f"step_{number}", f"R{number}", sigma_ki=sigma_ki, sigma_F=sigma_F
        ).inheriting("n")
        step.derive(plate_curves.PHI_B)
        own.derive(CAPPED, named=BOTH[f"R_{number}"], **step.of("phi_B", "sigma_ki", "sigma_F"))
    own.derive(FIELD)
    own.heading(_FACTORS)
    own.derive(*FACTORS)
    for each in remarks(field, eurocode, tgl, len(sheet.parts["stiffeners"])):
        own.note(each)
    own.derive(PRODUCT, RATIO)
    return own


def _as_plate(own: Sheet, field: Sheet) -> None:
    """Eq. (10.5) with the ρ from before 4.5.4, if σ_x is reduced at all."""
    rho = field.result("x.rho") or field.step("rho_x")
    own.derive(RHO_PLATE, named=None, rho=rho, **field.of("sigma_x", "tau", "chi_w"))


def _of_tgl(own: Sheet, field: Sheet) -> None:
    acting = tuple(name for name in ("z", "tau") if field.has_own(f"nu_{name}"))
    own.derive(EQUIVALENT[acting], named=None, **field.of(*(STRESSES[name] for name in acting)))
    if len(acting) == 1:
        own.alias(nu_v=field.step(f"nu_{acting[0]}"))
        ideal: Value = field.step("sigma_zki" if acting == ("z",) else "tau_ki")
        own.derive(OF_ONE if acting == ("z",) else OF_SHEAR, sigma_ki=ideal, tau_ki=ideal)
        return
    if not field.has_own("sigma_vki"):
        combined_stresses.by_23(field, acting)
    own.derive(OF_ONE, MEAN_SAFETY, sigma_ki=field.step("sigma_vki"), sigma_v=field.step("sigma_v"))
