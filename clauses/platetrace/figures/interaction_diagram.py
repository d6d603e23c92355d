"""The shear that a web can take beside a moment, with this case's point."""

from calctrace.base import Language, Text
from calctrace.drawing.canvas import WHITE, Point
from calctrace.drawing.chart import Axis, Chart
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19 import interaction as letter
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.codes.en1993_1_5.s5_shear.shear_resistance import V_B_RD
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.girder_web import Shear

CAPTION = Text(
    "Shear in one web against direct stress. The case must lie within both limits.",
    "Querkraft eines Steges über der Biegebeanspruchung. Der Punkt muss innerhalb beider Grenzen "
    "liegen.",
)

_SHEAR = Text("|$V$| in kN", "|$V$| in kN")
_MOMENT = Text("|$M$| in kNm", "|$M$| in kNm")
_ETA_1 = Text("$η_1$", "$η_1$")
_CURVE = Text("Eq. (5.1) and (7.1)", "Gl. (5.1) und (7.1)")
_LETTER = Text("Anhang B, Eq. (1)", "Anhang B, Gl. (1)")
_DIRECT = Text("Eq. ({number})", "Gl. ({number})")
_CASE = Text("This case", "Dieser Fall")
_BUCKLING_SECTION = Text("At the section of 4.6(3)", "Im Schnitt nach 4.6(3)")
_STEPS = [count / 24 for count in range(25)]


def draw(direct: DirectStress, shear: Shear, language: Language) -> str:
    web, values = shear.sheet, direct.sheet
    force, limit = abs(web.value("V_Ed")) / 1e3, 1.0
    if shear.moments:
        plastic = shear.moments[1].value
        flanges_alone = min(shear.moments[0].value, plastic)
        curve = [(m * flanges_alone, _with_flanges(web, m)) for m in _STEPS]
        curve += [(m * plastic, v) for m, v in _interaction(web, flanges_alone / plastic)]
        curve = [(moment / 1e6, v) for moment, v in curve]
        case, limit = abs(web.value("M_Ed")) / 1e6, _elastic_limit(values) / 1e6
    else:
        curve = _by_the_letter(web) if web.has_own("mu") else _interaction(web, 0.0)
        case = direct.eta_1.value
    across = Axis(_MOMENT if shear.moments else _ETA_1, 1.03 * max(case, limit, curve[-1][0]))
    chart = Chart(across, Axis(_SHEAR, 1.03 * max(force, curve[0][1])), language)
    chart.curve(curve, _LETTER if web.has_own("mu") else _CURVE)
    number = "4.15" if values.has_own("W_z_eff") else "4.14"
    chart.curve([(limit, 0), (limit, curve[0][1])], _DIRECT(number=number), "dashed")
    chart.mark((case, force), _CASE)
    if shear.moments and web.has("M_Ed_2"):
        chart.mark((abs(values.value("M_Ed")) / 1e6, force), _BUCKLING_SECTION, WHITE)
    return chart.svg()


def _with_flanges(web: Sheet, share: float) -> float:
    """V_b,Rd in kN, at that share of the flanges' moment resistance."""
    known = {name: web.value(name) for name in ("V_bw_Rd", "eta", "f_yw", "h_w", "t_w", "gamma_M1")}
    flanges = 0.0
    if web.has_own("c_f"):
        known |= {name: web.value(name) for name in ("b_f_eff", "t_f", "f_yf", "c_f")}
        flanges = shear_flanges.V_BF_RD.evaluate(M_Ed=share, M_f_Rd=1.0, **known)
    return V_B_RD.evaluate(V_bf_Rd=flanges, **known) / 1e3


def _interaction(web: Sheet, flanges_share: float) -> list[Point]:
    """η̄_1 and the shear in kN at which (7.1) is just met."""
    points = []
    for eta_3 in (1 - each / 2 for each in _STEPS):
        used = shear_interaction.INTERACTION.evaluate(
            eta_1_bar=0.0, M_f_Rd=flanges_share, M_pl_Rd=1.0, eta_3_bar=eta_3
        )
        points.append((1 - used, eta_3 * web.value("V_bw_Rd") / 1e3))
    return [*points, (1.0, 0.0)]


def _by_the_letter(web: Sheet) -> list[Point]:
    """η_1 and the shear in kN. Left of the flanges' share, (5.1) holds, here with their V_bf,Rd."""
    known, full = {name: web.value(name) for name in ("r_f", "mu")}, web.value("V_bw_Rd") / 1e3
    shares = [1 - each / 2 for each in _STEPS]
    used = [letter.INTERACTION.evaluate(eta_1=0.0, eta_3_bar=each, **known) for each in shares]
    return [
        (0.0, web.value("V_b_Rd") / 1e3),
        (known["r_f"], web.value("V_b_Rd") / 1e3),
        *((1 - u, each * full) for u, each in zip(used, shares, strict=True)),
        (1.0, 0.0),
    ]


def _elastic_limit(values: Sheet) -> float:
    """The M_Ed of this case's sign at which η_1 reaches 1."""
    if not values.has("W_eff"):
        # All stages of a composite section grow alike.
        return abs(values.value("M_Ed")) / (values.value("eta_1") or 1.0)
    resistance = values.value("W_eff") * values.value("f_y") / values.value("gamma_M0")
    moment, total = values.value("M_Ed"), values.value("M_tot")
    reserve = (1 - values.value("eta_1")) * resistance
    return max(0.0, reserve + abs(total) + (moment - total) * (1 if moment >= 0 else -1))
