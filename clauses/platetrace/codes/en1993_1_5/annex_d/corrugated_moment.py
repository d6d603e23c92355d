"""D.2.1: the moment resistance of a girder with a corrugated web."""

from calctrace.base import (
    LENGTH,
    MOMENT,
    NOT_NEGATIVE,
    NUMBER,
    REDUCTION,
    STRESS,
    Range,
    Symbol,
    Text,
)
from calctrace.sheets import Default, Duty, Sheet, Value
from platetrace.codes.en1993_1_1.steel import has_usual_stiffness
from platetrace.codes.en1993_1_5.annex_d import corrugation
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.codes.en1993_1_5.symbols import EUROCODE

EN = EUROCODE.with_symbols(
    *corrugation.GEOMETRY.of("a_1 a_3 a_4 w"),
    Symbol("b_1", LENGTH, "Width of the compression flange", "Breite des Druckgurtes"),
    Symbol("t_1", LENGTH, "Thickness of the compression flange", "Dicke des Druckgurtes"),
    Symbol("b_2", LENGTH, "Width of the tension flange", "Breite des Zuggurtes"),
    Symbol("t_2", LENGTH, "Thickness of the tension flange", "Dicke des Zuggurtes"),
    Symbol(
        "b_1_eff",
        LENGTH,
        "Effective width of the compression flange",
        "Wirksame Breite des Druckgurtes",
    ),
    Symbol("a_c", LENGTH, "Length $a$ of the outstand", "Länge $a$ des Überstandes"),
    Symbol(
        "chi",
        NUMBER,
        "Reduction factor for the flange's lateral buckling",
        "Abminderungsfaktor für seitliches Knicken des Gurtes",
        REDUCTION,
    ),
    Symbol("c_T", NUMBER, "Factor in $f_T$", "Beiwert in $f_T$", Range(0, 0.9)),
    Symbol(
        "M_z",
        MOMENT,
        "Transverse moment in a flange",
        "Querbiegemoment in einem Gurt",
        NOT_NEGATIVE,
    ),
    Symbol(
        "sigma_x_Mz",
        STRESS,
        "Stress from the transverse moment",
        "Spannung aus dem Querbiegemoment",
        NOT_NEGATIVE,
        "σ_x,Mz",
    ),
    Symbol(
        "eta_z",
        NUMBER,
        "Utilisation by the transverse moment alone",
        "Ausnutzung allein durch das Querbiegemoment",
        NOT_NEGATIVE,
    ),
    Symbol(
        "f_T",
        NUMBER,
        "Factor for the transverse moment",
        "Faktor für das Querbiegemoment",
        REDUCTION,
    ),
    Symbol("f_yf_r", STRESS, "Reduced yield strength", "Abgeminderte Fließgrenze"),
    Symbol(
        "h_f", LENGTH, "Distance between the flanges' centroids", "Schwerpunktabstand der Gurte"
    ),
    Symbol(
        "M_t_Rd",
        MOMENT,
        "Moment at which the tension flange yields",
        "Moment beim Fließen des Zuggurtes",
    ),
    Symbol(
        "M_c_Rd",
        MOMENT,
        "Moment at which the compression flange yields",
        "Moment beim Fließen des Druckgurtes",
    ),
    Symbol(
        "M_b_Rd",
        MOMENT,
        "Moment at which it buckles sideways",
        "Moment beim seitlichen Knicken des Druckgurtes",
    ),
    Symbol("M_y_Rd", MOMENT, "Moment resistance", "Momententragfähigkeit"),
    Symbol("eta_M", NUMBER, "Utilisation in bending", "Ausnutzung unter Biegung", NOT_NEGATIVE),
)
C_T = Default(0.4, EN.cite("D.2.1(1)"))

WIDER_OUTSTAND = EN.equation("D.2.1(2) a)", "b_bar = (b_1 + a_3 - t_w)/2", interpreted=True)
LENGTH_OF_FOLDS = EN.equation("D.2.1(2) a)", "a_c = a_1 + 2*a_4")
LENGTH_OF_WAVE = EN.equation("D.2.1(2) a)", "a_c = 2*w", interpreted=True)
K_OF_WIDER = EN.equation("D.2.1(2) a)", "k_sigma = 0.43 + (b_bar/a_c)**2", number="D.2")
MEAN_OUTSTAND = EN.equation("D.2.1(2) b)", "b_bar = b_1/2", interpreted=True)
K_OF_MEAN = EN.equation("D.2.1(2) b)", "k_sigma = 0.60", number="D.3")
GREATER = EN.equation("D.2.1(2)", "lambda_p = max(lambda_p[i])")
B_1_EFF = EN.equation("D.2.1(2)", "b_1_eff = rho*b_1", interpreted=True)
M_Z = EN.equation("D.2.1(1), Note 1", "M_z = (abs(V_Ed)/h_w)*a_3*(2*a_1 + a_4)/4", interpreted=True)
SIGMA_X = EN.equation("D.2.1(1)", "sigma_x_Mz = 6*M_z/(t*b**2)", interpreted=True)
ETA_Z = EN.equation("D.2.1(1)", "eta_z = sigma_x_Mz/(f_yf/gamma_M0)")
F_T = EN.equation("D.2.1(1)", "f_T = 1 - c_T*sqrt(eta_z)", at_least="1 - c_T")
NO_TRANSVERSE_MOMENT = EN.equation("D.2.1(1), Note 2", "f_T = 1.0")
F_YF_R = EN.equation("D.2.1(1)", "f_yf_r = f_yf*f_T")
H_F = EN.equation("D.2.1(1)", "h_f = h_w + (t_1 + t_2)/2", number="D.1")
TENSION = EN.equation("D.2.1(1)", "M_t_Rd = (b_2*t_2*f_yf_r/gamma_M0)*h_f", number="D.1")
COMPRESSION = EN.equation("D.2.1(1)", "M_c_Rd = (b_1_eff*t_1*f_yf_r/gamma_M0)*h_f", number="D.1")
BUCKLING = EN.equation("D.2.1(1)", "M_b_Rd = (b_1_eff*t_1*chi*f_yf/gamma_M1)*h_f", number="D.1")
M_Y_RD = EN.equation("D.2.1(1)", "M_y_Rd = min(M_t_Rd, M_c_Rd, M_b_Rd)", number="D.1")
ETA_M = EN.equation("D.2.1(1)", "eta_M = abs(M_Ed)/M_y_Rd", interpreted=True)

_FLANGE = Text("Buckling of the compression flange", "Beulen des Druckgurtes")
_TRANSVERSE = Text("Transverse bending of the flanges", "Querbiegung der Gurte")
_OF_FLANGE = Text("Transverse bending of flange {number}", "Querbiegung des Gurtes {number}")
_RESISTANCE = Text("Moment resistance", "Momententragfähigkeit")
_BENDING = Text("Bending", "Biegung")
DUTY = Duty(_BENDING, EN.cite("D.2.1"), needs=("M_Ed",))
ACROSS = Duty(_TRANSVERSE, EN.cite("D.2.1"), needs=("b_1", "V_Ed"), also=(_OF_FLANGE,))
NO_FOLDS = Text("A sinusoidal web has $f_T$ = 1.", "Für einen sinusförmigen Steg ist $f_T$ = 1.")
_ALTERNATES = Text(
    "This moment alternates about zero. Supports and loads at other places of a wave can double "
    "it; give M_z then.",
    "Dieses Moment wechselt um null. Lager und Lasten an anderen Stellen einer Welle können es "
    "verdoppeln; dann ist M_z anzugeben.",
)
_HELD = Text(
    "$χ$ is not given, so the compression flange is taken as held sideways all along.",
    "Ohne Angabe von $χ$ gilt der Druckgurt als durchgehend seitlich gehalten.",
)
_NO_SHEAR = Text(
    "$V_Ed$ is not given, so the flanges are taken to have no transverse moment.",
    "Ohne Angabe von $V_Ed$ wird kein Querbiegemoment in den Gurten angesetzt.",
)


def resistance(sheet: Sheet) -> None:
    _compression_flange(sheet)
    sheet.heading(_TRANSVERSE)
    is_bent = not corrugation.is_sinusoidal(sheet) and (sheet.has("M_z") or sheet.has("V_Ed"))
    if is_bent and not sheet.has("M_z"):
        sheet.derive(M_Z)
        sheet.note(_ALTERNATES)
    if not is_bent and not corrugation.is_sinusoidal(sheet):
        sheet.warn(_NO_SHEAR, M_Z.citation)
    compressed, stretched = (_strength(sheet, number, is_bent) for number in (1, 2))
    sheet.heading(_RESISTANCE)
    if not sheet.is_given("chi"):
        sheet.warn(_HELD, BUCKLING.citation)
    sheet.derive(H_F, TENSION, f_yf_r=stretched)
    sheet.derive(COMPRESSION, BUCKLING, M_Y_RD, f_yf_r=compressed)
    if sheet.has("M_Ed"):
        sheet.verify(sheet.derive(ETA_M), _BENDING)


def _compression_flange(sheet: Sheet) -> None:
    sheet.heading(_FLANGE)
    flange = sheet.view(
        t=sheet.step("t_1"), f_y=sheet.step("f_yf"), epsilon=sheet.step("epsilon_f")
    ).inheriting("a_1 a_3 a_4 b_1 t_w w")
    length = LENGTH_OF_WAVE if corrugation.is_sinusoidal(sheet) else LENGTH_OF_FOLDS
    formula = (
        effective_width.LAMBDA_P
        if has_usual_stiffness(sheet)
        else effective_width.LAMBDA_P_ANY_STIFFNESS
    )
    each = [
        flange.scope("wider", "a").derive(WIDER_OUTSTAND, length, K_OF_WIDER, formula),
        flange.scope("mean", "b").derive(MEAN_OUTSTAND, K_OF_MEAN, formula),
    ]
    sheet.derive(GREATER, lambda_p=each)
    sheet.derive(effective_width.RHO_OUTSTAND, B_1_EFF)


def _strength(sheet: Sheet, number: int, is_bent: bool) -> Value:
    own = sheet.scope(
        f"flange_{number}", str(number), b=sheet.step(f"b_{number}"), t=sheet.step(f"t_{number}")
    )
    if not is_bent:
        return own.derive(NO_TRANSVERSE_MOMENT, F_YF_R)
    own.verify(own.derive(SIGMA_X, ETA_Z), _OF_FLANGE(number=number))
    return own.derive(F_T, F_YF_R)
