"""17.1.3 and 17.1.5: stiffeners with a measured bow or a moment, by section 9."""

from calctrace.base import Text
from calctrace.sheets import Derived, Sheet, Value, distinct
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.members import second_order
from platetrace.codes.tgl13503.plates import (
    column_method,
    combined_stresses,
    plate,
    stiffener_strength,
)
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.codes.tgl13503.plates.struts import Strut
from platetrace.codes.tgl13503.symbols import ratio

TGL = column_method.TGL.with_symbols(
    ratio("mu_e", "Imperfection as measured", "Gemessene Imperfektion"),
    ratio("mu_max", "The greater imperfection", "Die größere Imperfektion"),
    ratio("p_9", "Auxiliary value", "Hilfswert"),
    ratio(
        "utilisation_9",
        "Load-proportional utilisation by Eq. (9)",
        "Lastproportionale Ausnutzung nach Gl. (9)",
        "η_9",
    ),
    ratio("utilisation_bent", "Utilisation by section 9", "Ausnutzung nach Abschnitt 9", "η_II"),
    ratio(
        "utilisation_before", "Utilisation without section 9", "Ausnutzung ohne Abschnitt 9", "η_0"
    ),
    ratio("r_II", "Share with which section 9 acts", "Anteil, mit dem Abschnitt 9 wirkt"),
)
BEFORE = TGL["utilisation_before"]

SIGMA_KI = TGL.equation("4", "sigma_ki = sigma_F/lambda_bar**2", number="1b")
MEASURED = TGL.equation("17.1.3", "mu_e = e_S*A_sl_1/W", interpreted=True)
GREATER = TGL.equation("17.1.3", "mu_max = max(mu_N, mu_e)")
# (9) is a quadratic in the factor on the loads. These give the inverse of its smaller root.
IN_PROPORTION = {
    has_moment: tuple(TGL.equation("9.1", each, interpreted=True) for each in pair)
    for has_moment, pair in {
        False: (
            "p_9 = (eta_ki + sigma_c*(1 + mu_N)/zul_sigma)/2",
            "utilisation_9 = p_9 + sqrt(p_9**2 - eta_ki*sigma_c/zul_sigma)",
        ),
        True: (
            "p_9 = (eta_ki + (sigma_c*(1 + mu_N) + sigma_bc)/zul_sigma)/2",
            "utilisation_9 = p_9 + sqrt(p_9**2 - eta_ki*(sigma_c - delta_M*sigma_bc)/zul_sigma)",
        ),
    }.items()
}
BENDING_ALONE = TGL.equation("9.1", "utilisation_9 = sigma_bc/zul_sigma", interpreted=True)
# 6.4 takes a bow of l/1000 as part of a centric force.
SLIGHT_BOW = TGL.equation("17.1.2", "r_II = e_S/(a/1000)", interpreted=True)
SLIGHT_MOMENT = TGL.equation("17.1.5", "r_II = sigma_bc/(0.02*sigma_eq)", interpreted=True)
NO_LESS = TGL.equation(
    "17.1.3", "utilisation = max(utilisation_before, utilisation_bent)", interpreted=True
)
IN_PART = TGL.equation(
    "17.1.3",
    "utilisation = utilisation_before + r_II*max(0, utilisation_bent - utilisation_before)",
    interpreted=True,
)
RAISED = {name: TGL.equation("17.2.4", f"{name} = 1.3*{name}") for name in ("sigma_c", "M_S")}
RAISED_UTILISATION = TGL.equation("17.2.4", "utilisation = 1.3*utilisation")

_WITH = {
    False: Text("With the measured eccentricity", "Mit der gemessenen Außermittigkeit"),
    True: Text("With the moment in the stiffeners", "Mit dem Biegemoment der Steifen"),
}
_WHY = Text(
    "The stiffeners are verified as columns by section 9 too. Neither a bow nor a moment lowers "
    "the utilisation found so far.",
    "Die Steifen werden zusätzlich als Knickstäbe nach Abschnitt 9 nachgewiesen. Weder Krümmung "
    "noch Moment senken die bisherige Ausnutzung.",
)
_COLUMN = Text("Stiffener {number} by section 9", "Steife {number} nach Abschnitt 9")
_CONSENT = Text(
    "Deviations beyond TGL 13510/07 need the checking authority's consent.",
    "Abweichungen über TGL 13510/07 hinaus erfordern die Zustimmung der Prüfstelle.",
)
_SLIGHT_BOW = jumps.at_onset("$e_S$", "$e_S$")
_SLIGHT_MOMENT = jumps.at_onset("$M_S$", "$M_S$")


def is_called_for(sheet: Sheet, every: list[Strut]) -> bool:
    return sheet.has("M_S") or (sheet.has("e_S") and any(each.is_compressed for each in every))


def verify(
    whole: plate.Field, every: list[Strut], before: Derived | None, share: Value | None
) -> Derived:
    """`before` is the utilisation with straight stiffeners, and `share` that of a slight σ_z.

    The bow is added first and then the moment, so that each vanishes without a jump.
    """
    sheet, compressed = whole.sheet, [each for each in every if each.is_compressed]
    if sheet.has("e_S") and compressed:
        if sheet.value("e_S"):
            sheet.warn(_CONSENT, MEASURED.citation)
        field = whole.within("bowed", "e") if sheet.has("M_S") else whole
        before = _stage(sheet, field, compressed, False, before, share)
    if sheet.has("M_S"):
        field = whole.within("bent", "M") if before and not compressed else whole
        before = _stage(sheet, field, every, True, before, None)
    assert before
    return before


def _stage(
    sheet: Sheet,
    field: plate.Field,
    columns: list[Strut],
    has_moment: bool,
    before: Derived | None,
    share: Value | None,
) -> Derived:
    own, by_length = field.sheet, has_moment or column_method.is_by_length(sheet)
    is_loaded = bool(field.acting)
    sheet.heading(_WITH[has_moment])
    sheet.note(_WHY, TGL.cite("17.1.5" if has_moment else "17.1.3"))
    column_method.prepare(sheet, columns, by_length)
    results = [_of_one(each, by_length, has_moment) for each in columns]
    sheet.heading(column_method.ALL, 2)
    if not by_length:
        results.append(column_method.below_ideal(sheet))
    field.take_columns(own.derive(column_method.WORST, utilisation=distinct(results)), has_moment)
    field.together(only_25=True, share=share)
    bent = field.utilisation(TGL["utilisation_bent"] if before else None)
    assert bent
    if not before:
        return bent
    if not has_moment:
        part = jumps.onset(own, SLIGHT_BOW, _SLIGHT_BOW)
    elif is_loaded:
        greatest = max((each.sheet.step("sigma_bc") for each in columns), key=lambda s: s.value)
        stresses = {"sigma_bc": greatest, "sigma_eq": sheet.step("sigma_eq_max")}
        part = jumps.onset(own, SLIGHT_MOMENT, _SLIGHT_MOMENT, **stresses)
    else:
        part = None
    values = {"utilisation_before": before, "utilisation_bent": bent} | (
        {"r_II": part} if part else {}
    )
    return (sheet if has_moment else own).derive(IN_PART if part else NO_LESS, named=None, **values)


def _of_one(strut: Strut, by_length: bool, has_moment: bool) -> Value:
    strut.sheet.heading(_COLUMN(number=strut.stiffener.number), 2)
    if not strut.is_compressed:
        return strut.sheet.derive(BENDING_ALONE)
    own = column_method.as_column(strut, by_length)
    if own is strut.sheet and own.has("M_S") and not has_moment:
        own = own.scope("bowed", "e")
    modulus = stiffener_strength.modulus(strut)
    own.derive(SIGMA_KI, sigma_F=stiffener_strength.yield_strength(own))
    if own.has("e_S"):
        own.derive(MEASURED, GREATER, W=modulus)
    imperfection = _at_edge(own, has_moment)
    return own.derive(*IN_PROPORTION[has_moment], mu_N=imperfection)


def _at_edge(own: Sheet, has_moment: bool) -> Value:
    """Eq. (9) as printed, while there is an equilibrium. Returns the imperfection."""
    imperfection = own.step("mu_max" if own.has("e_S") else "mu_N")
    if own.derive(second_order.ETA_KI).value < 1:
        own.derive(second_order.F_N, *[second_order.F_M] * has_moment)
        edge = second_order.COMPRESSED if has_moment else second_order.CENTRIC
        second_order.utilisation(own, own.derive(edge, mu_N=imperfection))
    return imperfection


def record_raised(whole: plate.Field, compressed: list[Strut]) -> None:
    """The results at 1.3 times the load, for those who read them by name. None is printed."""
    sheet, has_moment = whole.sheet, whole.sheet.has("M_S")
    raised, *columns = (
        each.scope("raised", "Fl") for each in (sheet, *(one.sheet for one in compressed))
    )
    for own in raised, *columns:
        own.is_shown = lambda step: step.overridden
    for own in columns:
        own.derive(RAISED["sigma_c"])
        if has_moment:
            own.derive(second_order.BENDING, M=own.derive(RAISED["M_S"]))
        _at_edge(own, has_moment)
    for name in "ki", *STRESSES:
        if sheet.has(key := f"utilisation_{name}"):
            raised.derive(RAISED_UTILISATION, named=TGL[key], utilisation=sheet.step(key))
    if len(whole.acting) > 1:
        combined_stresses.by_25(raised, whole.acting)
