"""Section 18: circular cylindrical shells."""

from calctrace.base import LENGTH, NUMBER, STRESS, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Derived, Duty, Sheet, Value
from platetrace.codes.tgl13503 import jumps, material
from platetrace.codes.tgl13503.members import column, second_order
from platetrace.codes.tgl13503.members.column_curves import CLASSED
from platetrace.codes.tgl13503.plates import plate_curves, plate_symbols
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.symbols import CURVES, ratio, stress

ROWS = {letter: Text(f"row {letter}", f"Zeile {letter}") for letter in CURVES}

TGL = second_order.TGL.with_symbols(
    *plate_symbols.TGL.of("tau utilisation_tau"),
    Symbol("t", LENGTH, "Thickness of the wall", "Wanddicke"),
    Symbol("sigma_kr", STRESS, "Critical stress", "Tragspannung"),
    Symbol("tau_kr", STRESS, "Critical shear stress", "Trag-Schubspannung"),
    Symbol("r", LENGTH, "Radius to the middle of the wall", "Radius bis zur Wandmittelfläche"),
    Symbol(
        "b",
        LENGTH,
        "Arc between two longitudinal stiffeners",
        "Breite zwischen zwei Längssteifen, auf dem Umfang",
    ),
    Symbol("l", LENGTH, "Length of the cylinder", "Länge des Kreiszylinders"),
    Symbol(
        "l_w",
        LENGTH,
        "Length over which $w_0$ is measured; 500 mm at welds",
        "Bezugslänge für $w_0$; an Schweißnähten 500 mm",
    ),
    Symbol("c", NUMBER, "Factor for imperfections", "Faktor für die Imperfektionen"),
    Symbol("k", NUMBER, "Factor for the share of bending", "Faktor für den Biegeanteil"),
    Symbol("sigma_kr_max", STRESS, "The greater critical stress", "Die größere Tragspannung"),
    stress("sigma_b", "Compression from bending", "Biegedruckspannung"),
    stress("sigma_z", "Greatest axial compression", "Größte Axialdruckspannung"),
    ratio("utilisation_z", "Utilisation in compression", "Ausnutzung unter Axialdruck", "η_z"),
    *(
        ratio(
            f"utilisation_{number}",
            f"Utilisation by Eq. ({number})",
            f"Ausnutzung nach Gl. ({number})",
            f"η_{number}",
        )
        for number in (33, 34)
    ),
    ratio("sum_38", "Left side of Eq. (38)", "Linke Seite der Gl. (38)", "S_38"),
    ratio(
        "utilisation_38",
        "Load-proportional utilisation by Eq. (38)",
        "Lastproportionale Ausnutzung nach Gl. (38)",
        "η_38",
    ),
)

FACTOR = {
    curve: TGL.equation("Table 8", f"c = {value}", case=ROWS[curve])
    for curve, value in zip(CURVES, ("0.33", "0.25", "0.19", "0.14"), strict=True)
}
DEPTHS = {
    limit: TGL.condition(
        "Table 8",
        f"buckle_within_{number}",
        f"w_0 <= {limit}",
        Text("Is the initial buckle this small?", "Ist die Vorbeule so klein?"),
    )
    for number, limit in enumerate(("0.3*t", "t", "2*t"), 1)
}
_TUBES = {"rolled": {"0.3*t": "a", "t": "b", "2*t": "c"}, "seam-welded": {"t": "c", "2*t": "d"}}
GAUGE = TGL.equation("18.1", "l_w = 4*sqrt(r*t)", at_least="500*mm", at_most="2000*mm")
SHARE = TGL.equation("18.1", "k = 1 + 0.2*sigma_b/(sigma_c + sigma_b)", interpreted=True)
AXIAL = TGL.equation("18.1", "k = 1")
OF_CYLINDER = TGL.equation("18.1", "sigma_ki = k*0.605*E*(t/r)", number="30")
OF_SEGMENT = TGL.equation("18.1", "sigma_ki = 0.605*E*(t/r + 6*(t/b)**2)", number="31")
SIGMA_KR = Rule(
    TGL.equation("18.1", "sigma_kr = c*sigma_ki", number="32a", when="c*sigma_ki <= 0.6*sigma_F"),
    TGL.equation(
        "18.1",
        "sigma_kr = sigma_F*(1.1 - 0.3*(sigma_F/(c*sigma_ki)))",
        number="32b",
        when="c*sigma_ki > 0.6*sigma_F",
        at_most="sigma_F",
    ),
)
UNIFORM = TGL.equation("18.1", "psi = 1", interpreted=True)
GREATER = TGL.equation("18.1", "sigma_kr_max = max(sigma_kr[i])")
B_M = TGL.equation("18.1", "b_m = b*(sigma_kr/sigma_F)", number="35", at_most="b")
RADIUS = TGL.equation("18.1", "i = r/sqrt(2)", interpreted=True)
LONG = TGL.equation("18.1", "utilisation_z = sigma_c/(sigma_kr*phi/nu_kr)", number="33")
FIRST_ORDER = TGL.equation("18.1", "sigma_z = sigma_c + sigma_b", interpreted=True)
GREATEST = TGL.equation("18.1", "utilisation_z = sigma_z/(sigma_kr/nu_kr)", number="34")
WORSE = TGL.equation("18.1", "utilisation_z = max(utilisation_33, utilisation_34)")
IS_LONG = TGL.condition(
    "18.2", "is_long_enough", "l >= r", Text("Eq. (36) applies", "Gl. (36) gilt")
)
TAU_KI = TGL.equation("18.2", "tau_ki = 1.8*E*(t/r)**(5/4)*(r/l)**(1/2)", number="36")
TAU_KR = Rule(
    TGL.equation("18.2", "tau_kr = c*tau_ki", number="37a", when="c*tau_ki <= 0.6*tau_F"),
    TGL.equation(
        "18.2",
        "tau_kr = tau_F*(1.1 - 0.3*(tau_F/(c*tau_ki)))",
        number="37b",
        when="c*tau_ki > 0.6*tau_F",
        at_most="tau_F",
    ),
)
IN_SHEAR = TGL.equation("18.2", "utilisation_tau = nu_kr*abs(tau)/tau_kr")
TOGETHER = (
    TGL.equation("18.3", "sum_38 = utilisation_z + utilisation_tau**2", number="38"),
    TGL.equation(
        "18.3",
        "utilisation_38 = utilisation_z/2 + sqrt((utilisation_z/2)**2 + utilisation_tau**2)",
        interpreted=True,
    ),
)

_IMPERFECTION = Text("Imperfections", "Imperfektionen")
_AXIAL = Text("Axial compression", "Axialbeanspruchung")
_FLAT = Text("The segment as a flat plate", "Der Schalenabschnitt als ebenes Blech")
_TUBE = Text("The tube as a column", "Das Rohr als Knickstab")
_SHEAR = Text("Shear", "Schubbeanspruchung")
_TOGETHER = Text("Compression and shear", "Kombinierte Beanspruchung")
_AS_COLUMN = Text("{axial}, with the tube as a column", "{axial}, mit dem Rohr als Knickstab")
_CENTRIC = Text(
    "Eq. (33) is for the axial force alone, so bending does not raise its critical stress.",
    "Gl. (33) gilt für die Druckkraft allein; die Biegung erhöht ihre Tragspannung daher nicht.",
)
_SHORT = Text(
    "Without it the tube must be too short to buckle as a column.",
    "Andernfalls muss das Rohr so kurz sein, dass es nicht als Stab knickt.",
)
_ALONE = Text("Only one of them acts.", "Es wirkt nur eine von beiden.")
_AS_PRINTED = Text(
    "Eq. (36) is used as printed, which is to be confirmed. It is about 2.4 times the classical "
    "value, so $τ_ki$ means nothing without $c$.",
    "Gl. (36) gilt wie abgedruckt, was zu bestätigen ist. Sie liefert etwa das 2,4-fache des "
    "klassischen Wertes; $τ_ki$ ist ohne $c$ nicht verwendbar.",
)

AS_COLUMN = Duty(
    _TUBE, LONG.citation, called_by=("sigma_c",), also=(_AS_COLUMN, second_order.STABLE)
)
COMBINED = Duty(_TOGETHER, TOGETHER[0].citation, called_by=("tau",))
DUTIES = (
    Duty(_AXIAL, TGL.cite("18.1"), called_by=("sigma_c", "sigma_b")),
    AS_COLUMN,
    Duty(_SHEAR, IN_SHEAR.citation, called_by=("tau",)),
    COMBINED,
)


def verify(sheet: Sheet) -> None:
    sheet.heading(_IMPERFECTION)
    sheet.derive(GAUGE, FACTOR[_curve(sheet)])
    critical = _axial_strength(sheet)
    if is_compressed := sheet.value("sigma_c") or sheet.value("sigma_b"):
        _in_compression(sheet.view(sigma_kr=critical), sheet)
    if sheet.has("tau"):
        sheet.heading(_SHEAR)
        sheet.require(IS_LONG, "Give a longer l.")
        sheet.warn(_AS_PRINTED, TAU_KI.citation)
        sheet.verify(sheet.derive(material.TAU_F, TAU_KI, TAU_KR, IN_SHEAR), _SHEAR)
        if sheet.has("utilisation_z"):
            sheet.heading(_TOGETHER)
            sheet.verify(sheet.derive(*TOGETHER), _TOGETHER)
        elif is_compressed:
            sheet.leave_out(COMBINED, why=second_order.NO_EQUILIBRIUM)
        else:
            sheet.waive(COMBINED, _ALONE)


def _curve(sheet: Sheet) -> str:
    if sheet.has("curve"):
        return str(sheet.option("curve"))
    rows = _TUBES[str(sheet.option("tube"))]
    *finer, last = rows
    limit = next(
        (each for each in finer if jumps.decide(sheet, DEPTHS[each], plate_curves.NEAR_BUCKLE)),
        last,
    )
    if limit == last:
        sheet.require(DEPTHS[last], "Table 8 has no deeper buckle.")
    sheet.note(CLASSED(curve=ROWS[rows[limit]]), TGL.cite("Table 8"))
    return rows[limit]


def _axial_strength(sheet: Sheet) -> Value:
    sheet.heading(_AXIAL)
    if not sheet.has("b"):
        return sheet.derive(SHARE if sheet.value("sigma_b") else AXIAL, OF_CYLINDER, SIGMA_KR)
    critical = sheet.derive(OF_SEGMENT, SIGMA_KR)
    if sheet.has("plate_curve"):
        sheet.heading(_FLAT, 2)
        flat = sheet.scope("flat", "p", a=sheet.step("l"), **sheet.of("b", "t"))
        flat.choose(curve=sheet.option("plate_curve"), minus_tolerance=True)
        plate_curves.prepare(flat)
        flat.derive(UNIFORM, plate_curves.SIGMA_E)
        ideal = flat.derive(plate_curves.IDEAL, k=Factors(flat).of("z"))
        other = plate_curves.critical(
            flat, "z", plate_symbols.TGL["sigma_kr"], ideal, sheet.step("sigma_F"), False
        )
        critical = sheet.derive(GREATER, sigma_kr=[critical, other])
    sheet.derive(B_M, sigma_kr=critical)
    return critical


def _in_compression(own: Sheet, sheet: Sheet) -> None:
    if not sheet.has("l_k"):
        if sheet.value("sigma_c"):
            sheet.leave_out(AS_COLUMN, "l_k", why=_SHORT)
        utilisation = own.derive(FIRST_ORDER, GREATEST)
    else:
        sheet.heading(_TUBE)
        tube = sheet.scope("tube", "R")
        tube.derive(RADIUS)
        factor = column.reduction(tube, str(sheet.option("column_curve")))
        if not sheet.value("sigma_b"):
            utilisation = own.derive(LONG, phi=factor)
        elif not (both := _with_bending(own, tube, factor)):
            return
        else:
            utilisation = both
    sheet.alias(utilisation_z=utilisation)
    sheet.verify(utilisation, _AS_COLUMN(axial=_AXIAL) if sheet.has("l_k") else _AXIAL)


def _with_bending(own: Sheet, tube: Sheet, factor: Value) -> Derived | None:
    """Eq. (33) holds beside Eq. (34). None if the tube has no equilibrium."""
    critical = own.step("sigma_kr") if own.has("b") else _without_bending(own)
    centric = own.derive(LONG, named=TGL["utilisation_33"], phi=factor, sigma_kr=critical)
    if not second_order.is_stable(tube, tube.step("slenderness")):
        own.verify(centric, _AS_COLUMN(axial=_AXIAL))
        return None
    edge = tube.derive(
        second_order.F_N, second_order.F_M, second_order.COMPRESSED, sigma_bc=own.step("sigma_b")
    )
    own.derive(GREATEST, named=TGL["utilisation_34"], sigma_z=edge)
    return own.derive(WORSE)


def _without_bending(sheet: Sheet) -> Value:
    sheet.note(_CENTRIC, LONG.citation)
    return sheet.scope("centric", "N").derive(AXIAL, OF_CYLINDER, SIGMA_KR)
