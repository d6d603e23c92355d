"""17.1.3 and 17.2.4: the stiffeners of a panel as straight columns."""

from dataclasses import replace

from calctrace.base import FORCE, LENGTH, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Derived, Sheet, Value, distinct
from platetrace.codes.tgl13503.members import column, column_curves
from platetrace.codes.tgl13503.plates import stiffener_strength, struts
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.plates.struts import Strut
from platetrace.codes.tgl13503.symbols import CURVES
from platetrace.numerics import eigenvalue, envelope

TGL = stiffener_strength.TGL.with_symbols(
    Symbol(
        "b_g", LENGTH, "Gross width of plate that loads it", "Belastende Bruttobreite des Bleches"
    ),
    Symbol("N", FORCE, "Force in the column", "Druckkraft des Knickstabes", NOT_NEGATIVE),
    Symbol(
        "zul_sigma_flat",
        STRESS,
        "Allowable stress of a flat",
        "Zulässige Spannung einer Flachstahlsteife",
        shown="σ_zul,Fl",
    ),
    Symbol(
        "k_I",
        NUMBER,
        "Buckling factor with the whole $I$ of the stiffeners",
        "Beulwert mit dem vollen Trägheitsmoment der Steifen",
    ),
)

GROSS_WIDTH = TGL.equation("17.1.3", "b_g = sum(b_side[i])/2", interpreted=True)
FORCE_IN = TGL.equation("17.1.3", "N = psi_y*sigma_z*(A_S + b_g*t)", interpreted=True)
OF_PANEL = TGL.equation("17.1.3", "lambda_bar = sqrt(sigma_F/sigma_zki)", at_least="0.4")
OF_STRUT = TGL.equation("17.1.3", "lambda_bar = slenderness/lambda_S", at_least="0.4")
FOR_FLATS = TGL.equation("17.2.4", "zul_sigma_flat = 0.85*zul_sigma")
BELOW_IDEAL = TGL.equation("16.2.2", "utilisation_ki = nu_z*sigma_z/sigma_zki", interpreted=True)
BELOW_UNREDUCED = TGL.equation(
    "16.2.2", "utilisation_ki = nu_z*sigma_z/(max(k_sigma, k_I)*sigma_e)", interpreted=True
)
WORST = TGL.equation("17.1.3", "utilisation_z = max(utilisation[i])")

ALL = Text("All columns", "Alle Knickstäbe")
_COLUMN = Text("Stiffener {number} as a column", "Steife {number} als Knickstab")
_OR_BY_LENGTH = Text(
    'The slenderness may be taken as $l$/$i$ too, which is often more favourable: {key} = "l/i".',
    "Der Schlankheitsgrad darf auch als $l$/$i$ angenommen werden, was oft günstiger ist: "
    '{key} = "l/i".',
)(key="column_slenderness")
_IDEAL = Text(
    "The columns carry the stress at the stiffeners, but the panel buckles under that of its whole "
    "width. So it must stay below its ideal load too.",
    "Die Knickstäbe tragen die Spannung an den Steifen, das Feld beult aber unter der seiner "
    "ganzen Breite. Daher muss es auch unter seiner Verzweigungslast bleiben.",
)


def own_slenderness(strut: Strut) -> Value:
    """l/i, between the transverse stiffeners."""
    own = strut.sheet
    if not own.has_own("slenderness"):
        own.derive(
            column.RADIUS,
            column.SLENDERNESS,
            I=own.step("I_sl_1"),
            A=own.step("A_sl_1"),
            l_k=own.step("a"),
        )
    return own.step("slenderness")


def is_by_length(sheet: Sheet) -> bool:
    return sheet.option("column_slenderness") == "l/i"


def prepare(sheet: Sheet, columns: list[Strut], by_length: bool) -> None:
    """What all columns share, each with the stiffeners' own steel."""
    allowable = stiffener_strength.allowable_stress(sheet)
    shared = column.LAMBDA_S if by_length else OF_PANEL
    if any(each.is_compressed for each in columns) and not sheet.has(shared.result.name):
        sheet.derive(shared, sigma_F=stiffener_strength.yield_strength(sheet))
        if not by_length:
            sheet.note(_OR_BY_LENGTH, OF_PANEL.citation)
    for each in columns:
        if each.is_flat and not sheet.has("zul_sigma_flat"):
            sheet.derive(FOR_FLATS, zul_sigma=allowable)
        each.sheet.alias(zul_sigma=sheet.step("zul_sigma_flat") if each.is_flat else allowable)


def as_column(strut: Strut, by_length: bool) -> Sheet:
    """The scope with its sigma_c, lambda_bar and mu_N."""
    own = strut.sheet
    if by_length in strut.columns:
        return strut.columns[by_length]
    if not strut.columns:
        own.derive(GROSS_WIDTH, FORCE_IN, b_side=[side.step("b") for side in strut.sides])
        own.derive(column.SIGMA_C, N=own.step("N"), A=own.step("A_sl_1"))
        own.note(column_curves.CLASSED(curve=CURVES[_curve(strut)]), FOR_FLATS.citation)
    if by_length:
        own.derive(OF_STRUT, slenderness=own_slenderness(strut))
    elif own.has("M_S"):
        # 17.1.5 will need l/i beside this one.
        own = own.scope("by_panel", "p", lambda_bar=own.step("lambda_bar"))
    column_curves.imperfection(own, _curve(strut))
    strut.columns[by_length] = own
    return own


def below_ideal(sheet: Sheet) -> Value:
    if not sheet.has("utilisation_ki"):
        sheet.note(_IDEAL)
        sheet.derive(BELOW_IDEAL)
    return sheet.step("utilisation_ki")


def utilisation(sheet: Sheet, own: Sheet, every: list[Strut], factors: Factors) -> Derived:
    """Of the panel `sheet`. The result stands in `own`."""
    compressed = [each for each in every if each.is_compressed]
    by_length, results = is_by_length(sheet), list[Value]()
    prepare(sheet, compressed, by_length)
    for each in compressed:
        sheet.heading(_COLUMN(number=each.stiffener.number), 2)
        bar = as_column(each, by_length)
        results.append(bar.derive(column.UTILISATION, phi=column_curves.from_imperfection(bar)))
    sheet.heading(ALL, 2)
    divisor = struts.divisor([each.stiffener for each in every])
    is_reduced = by_length and divisor > 1
    results.append(_unreduced(sheet, factors, divisor) if is_reduced else below_ideal(sheet))
    return own.derive(WORST, utilisation=distinct(results))


def _unreduced(sheet: Sheet, factors: Factors, divisor: int) -> Value:
    """l/i has the whole I, so its limit is the ideal load without the reduction of 17.2.2."""
    model, uses = factors.model, factors.uses
    ribs = tuple(each._replace(gamma=divisor * each.gamma) for each in model.longitudinal)
    psi, name, advice = sheet.step("psi"), "k_I", 'Use column_slenderness = "panel".'
    model = replace(model, longitudinal=ribs, sigma_x=(1.0, psi.value))
    least = eigenvalue.least(envelope.least_half_wave(model, name, advice), name, advice, True)
    sheet.note(_IDEAL)
    sheet.found(TGL[name], least, eigenvalue.CONVERGED, eigenvalue.CITATION, [*uses, psi])
    return sheet.derive(BELOW_UNREDUCED)


def _curve(strut: Strut) -> str:
    return "c" if strut.is_flat else "b"
