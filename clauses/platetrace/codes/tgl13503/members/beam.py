"""Sections 11 and 12: lateral-torsional buckling, also under an axial force."""

from calctrace.base import LENGTH, MODULUS, MOMENT, NUMBER, Range, Symbol, Text
from calctrace.sheets import NO, Default, Duty, Sheet
from platetrace.codes.tgl13503 import jumps, material
from platetrace.codes.tgl13503.members import column, column_curves, second_order
from platetrace.codes.tgl13503.members.column_curves import CLASSED
from platetrace.codes.tgl13503.plates import strength
from platetrace.codes.tgl13503.symbols import CURVES, ratio

EXPONENT = Default(1.0, second_order.TGL.cite("12, Figure 9"), "to be confirmed")

TGL = second_order.TGL.with_symbols(
    Symbol("M_T", MOMENT, "Moment with partial yield", "Modifiziertes Tragmoment"),
    Symbol("M_ki", MOMENT, "Ideal buckling moment", "Ideales Kippmoment"),
    Symbol("M_kr", MOMENT, "Critical moment", "Kritisches Kippmoment"),
    Symbol("zul_M", MOMENT, "Allowable moment", "Zulässiges Biegemoment", shown="M_zul"),
    Symbol("lambda_M", NUMBER, "Relative slenderness", "Bezogener Schlankheitsgrad", shown="λ̄_M"),
    ratio("mu_M", "Imperfection", "Imperfektion"),
    Symbol(
        "phi_M",
        NUMBER,
        "Reduction factor for lateral-torsional buckling",
        "Kippfaktor",
        Range(0, 1, False),
    ),
    ratio(
        "eta_ki",
        "Factored moment over the ideal one",
        "$ν$-faches Moment, bezogen auf das ideale Kippmoment",
    ),
    Symbol("f_oM", NUMBER, "Amplifier", "Vergrößerungsfaktor"),
    Symbol(
        "l_G",
        LENGTH,
        "Distance of the top flange's lateral supports",
        "Abstand der seitlichen Halterungen des Obergurtes",
        shown="l_k,G",
    ),
    Symbol(
        "i_G",
        LENGTH,
        "Radius of gyration of the flange with 2/5 of the compressed web",
        "Trägheitsradius des Gurtes mit 2/5 der gedrückten Stegfläche",
    ),
    Symbol(
        "theta",
        NUMBER,
        "Factor for where the load acts",
        "Beiwert für den Lastangriff",
        Range(0.8, 1.25, why="11.2"),
    ),
    Symbol(
        "zeta",
        NUMBER,
        "Factor for the shape of the moment",
        "Beiwert für den Momentenverlauf",
        Range(1, 4),
    ),
    Symbol("W_z", MODULUS, "Modulus at the flange in tension", "Widerstandsmoment am Zuggurt"),
    ratio("eta_zul", "Stress over the allowable stress", "Spannung, bezogen auf die zulässige"),
    Symbol("h_s", LENGTH, "Depth of the web", "Höhe des Stegbleches"),
    Symbol("s", LENGTH, "Thickness of the web", "Dicke des Stegbleches"),
    Symbol(
        "n",
        NUMBER,
        "Exponent for the shape of the moment",
        "Exponent für den Momentenverlauf",
        Range(1, 3),
    ),
    ratio(
        "utilisation_18",
        "Interaction of force and moment",
        "Interaktion von Längskraft und Moment",
        "η_18",
    ),
)

M_T = TGL.equation("11.1", "M_T = W_T*sigma_F")
LAMBDA_M = TGL.equation("11.1", "lambda_M = sqrt(M_T/M_ki)")
LOADS = {
    "top-welded": Text("on the top flange of a welded beam", "am Obergurt, geschweißtes Profil"),
    "top-rolled": Text("on the top flange of a rolled beam", "am Obergurt, Walzprofil"),
    "bottom": Text("on the bottom flange", "am Untergurt"),
}
THETA = {
    load: TGL.equation("11.2", f"theta = {value}", case=LOADS[load])
    for load, value in zip(LOADS, ("1.25", "1", "0.8"), strict=True)
}
ESTIMATE = TGL.equation("11.2", "lambda_M = (theta/lambda_S)*((l_G/sqrt(zeta))/i_G)", number="17")
IMPLIED = TGL.equation("11.1", "M_ki = M_T/lambda_M**2", interpreted=True)
MU = TGL.equation("11.1", "mu_M = (92.93*lambda_M - c_1)/c_2", at_least=0)
P, PHI = column_curves.tabulated(TGL, "Table 3", "phi_M", "mu_M", "lambda_M")
M_KR = TGL.equation("11.1", "M_kr = M_T*phi_M")
ALLOWABLE = TGL.equation("11.1", "zul_M = M_kr/nu_kr", number="16a")
UTILISATION = TGL.equation("11.1", "utilisation = M/zul_M", number="16a")
ETA_KI = TGL.equation("11.1", "eta_ki = nu_kr*M/M_ki", interpreted=True)
F_OM = TGL.equation("11.1", "f_oM = M_ki/(M_ki - nu_kr*M)")
AMPLIFIED = TGL.equation("11.1", "utilisation = M*(1 + mu_M*f_oM)/(M_T/nu_kr)", number="16b")
WAIVED = {
    curve: TGL.condition(
        "11.3",
        "may_be_omitted",
        f"lambda_M <= {limit}",
        Text("May the verification be omitted?", "Darf der Kippsicherheitsnachweis entfallen?"),
    )
    for curve, limit in zip("abc", ("0.6", "0.4", "0.28"), strict=True)
}
WEB_UP_TO = {
    limit: TGL.condition(
        "Table 4",
        f"web_within_{limit}",
        f"h_s/s <= {limit}",
        Text("Is the web this stocky?", "Ist der Steg so gedrungen?"),
    )
    for limit in (150, 250)
}
WITH_FORCE = TGL.equation("12", "utilisation_18 = N/zul_N + (M/zul_M)**n", number="18")
_STRENGTH = strength.TGL.with_symbols(TGL)
IN_TENSION = _STRENGTH.equation("", "utilisation_t = (M/W_T)/zul_sigma", interpreted=True)
AT_EDGE = _STRENGTH.equation("", "eta_zul = (N/A + M/W_T)/zul_sigma", interpreted=True)

TITLE = Text("Lateral-torsional buckling", "Kippen")
_CURVE = Text("Buckling curve", "Kippmomentenlinie")
UNDER_FORCE = Text("Lateral-torsional buckling with an axial force", "Kippen mit Längskraft")
_ALL_THE_SAME = Text("Yes. It is given all the same.", "Ja. Er wird dennoch geführt.")
_SPAN = Text(
    "Eq. (17) is an estimate for a beam on two supports.",
    "Gl. (17) ist ein Überschlag für Zweistützträger.",
)
_LOWER = Text(
    "$M_ki$ counts on fixed ends under a nearly constant stress, so one curve lower applies: "
    "{curve}.",
    "$M_ki$ berücksichtigt Einspannungen bei nahezu konstanter Spannung; es gilt eine Linie "
    "niedriger: {curve}.",
)
_NO_LOWER = Text(
    "Table 4 asks for a curve below d here, and has none.",
    "Tabelle 4 verlangt hier eine Linie unter d und enthält keine.",
)
_SECOND_ORDER = Text(
    "$M$ must be of second order.", "$M$ muss nach Theorie II. Ordnung berechnet sein."
)
_SECTION_9 = Text("Compression and bending by section 9", "Druck und Biegung nach Abschnitt 9")
_ALSO = Text(
    "It must be satisfied too: use tgl-beam-column.",
    "Er muss außerdem erfüllt sein; dafür dient tgl-beam-column.",
)
_TENSION = Text("Flange in tension", "Zuggurt")
_AT_BEST = Text("{title}, with $W_pl$", "{title}, mit $W_pl$")(title=_TENSION)
_EDGE = Text("Allowable stress under force and moment", "Zulässige Spannung bei Druck und Biegung")
_IMPLIED = Text("With $n$ = 1, Eq. (18) includes it.", "Mit $n$ = 1 ist er in Gl. (18) enthalten.")
_NEAR_WEB = jumps.at_limit("$h_s$/$s$", "$h_s$/$s$")

OF_TENSION = Duty(_TENSION, IN_TENSION.citation, called_by=("M",))
OF_EDGE = Duty(_EDGE, AT_EDGE.citation, called_by=("N",))
BY_SECTION_9 = Duty(_SECTION_9, TGL.cite("12"), called_by=("N",))
DUTIES = (
    Duty(TITLE, TGL.cite("11.1"), called_by=("M",)),
    OF_TENSION,
    Duty(UNDER_FORCE, WITH_FORCE.citation, called_by=("N",)),
    OF_EDGE,
    BY_SECTION_9,
    column.LIMITED,
)


def resistance(sheet: Sheet) -> None:
    curve = _curve(sheet)
    sheet.heading(TITLE)
    plastic = sheet.step("W_pl") if sheet.has("W_pl") else None
    sheet.derive(M_T, W_T=second_order.modulus(sheet, sheet.step("W"), plastic))
    if sheet.has("M_ki"):
        sheet.derive(LAMBDA_M)
    else:
        _estimate(sheet)
    if curve in WAIVED:
        sheet.decide(WAIVED[curve], _ALL_THE_SAME, NO)
    if sheet.derive(*column_curves.OF_BEAMS[curve], MU).value:
        sheet.derive(P)
    sheet.derive(PHI, M_KR, ALLOWABLE)


def verify(sheet: Sheet) -> None:
    if sheet.option("formula") == "16a":
        sheet.verify(sheet.derive(UTILISATION), TITLE)
        return
    if not sheet.has("M_ki"):
        sheet.derive(IMPLIED)
    share = sheet.derive(ETA_KI)
    if share.value < 1:
        sheet.verify(sheet.derive(F_OM, AMPLIFIED), TITLE)
    else:
        sheet.verify(share, TITLE, relation="<")


def flange_in_tension(sheet: Sheet) -> None:
    """M_T is that of the compressed flange alone."""
    plastic = sheet.step("W_pl") if sheet.has("W_pl") else None
    if not (sheet.has("W_z") or (plastic and plastic.value < sheet.value("W"))):
        sheet.waive(OF_TENSION, second_order.SYMMETRIC)
        return
    sheet.heading(_TENSION)
    sheet.note(strength.NOT_AT_HAND)
    material.allowable_stress(sheet)
    if sheet.has("W_z"):
        modulus = second_order.modulus(sheet.scope("tension", "z"), sheet.step("W_z"), plastic)
    else:
        sheet.leave_out(OF_TENSION, "W_z", why=second_order.WEAKER_IN_TENSION)
        modulus = sheet.step("W_pl")
    sheet.verify(sheet.derive(IN_TENSION, W_T=modulus), _TENSION if sheet.has("W_z") else _AT_BEST)


def with_axial_force(sheet: Sheet) -> None:
    sheet.heading(UNDER_FORCE)
    curve = str(sheet.option("column_curve"))
    column.reference_slenderness(sheet)
    modes = [sheet.scope("column", "N")]
    column.reduction(modes[0], curve)
    if sheet.has("N_ki"):
        modes.append(column.torsional(sheet, curve))
    least = min(modes, key=lambda each: each.value("phi"))
    sheet.derive(column.ALLOWABLE_FORCE, phi=least.step("phi"))
    sheet.verify(sheet.derive(WITH_FORCE), UNDER_FORCE)
    if sheet.value("n") > 1:
        modulus = sheet.step("W_T" if sheet.has_own("W_T") else "W")
        sheet.verify(sheet.derive(AT_EDGE, W_T=modulus), _EDGE)
    else:
        sheet.waive(OF_EDGE, _IMPLIED)
    if sheet.value("N"):
        sheet.warn(_SECOND_ORDER, WITH_FORCE.citation)
        sheet.leave_out(BY_SECTION_9, why=_ALSO)
    column.limit_slenderness(sheet, [each.step("slenderness") for each in modes])


def _estimate(sheet: Sheet) -> None:
    sheet.note(_SPAN)
    if not sheet.has("theta"):
        sheet.derive(THETA[str(sheet.option("load"))])
    sheet.derive(column.LAMBDA_S, ESTIMATE)


def _curve(sheet: Sheet) -> str:
    if sheet.has("curve") and not sheet.is_on("fixed_ends"):
        return str(sheet.option("curve"))
    sheet.heading(_CURVE)
    curve = str(sheet.option("curve")) if sheet.has("curve") else _by_table(sheet)
    if sheet.is_on("fixed_ends"):
        if curve == "d":
            sheet.warn(_NO_LOWER, TGL.cite("11.1"))
        curve = column_curves.shifted(curve, 1)
        sheet.note(_LOWER(curve=CURVES[curve]), TGL.cite("11.1"))
    return curve


def _by_table(sheet: Sheet) -> str:
    made = sheet.option("fabrication")
    if made == "rolled":
        curve = "a"
    elif made == "welded-restrained":
        curve = "c" if jumps.decide(sheet, WEB_UP_TO[150], _NEAR_WEB) else "d"
    elif sheet.is_on("ribs") or jumps.decide(sheet, WEB_UP_TO[150], _NEAR_WEB):
        curve = "b"
    else:
        curve = "c" if jumps.decide(sheet, WEB_UP_TO[250], _NEAR_WEB) else "d"
    if made == "stress-relieved":
        curve = column_curves.shifted(curve, -1)
    sheet.note(CLASSED(curve=CURVES[curve]), TGL.cite("Table 4"))
    return curve
