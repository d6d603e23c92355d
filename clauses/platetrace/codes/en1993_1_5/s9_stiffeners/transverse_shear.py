"""9.3.1 and 9.3.3: transverse stiffeners of a web in shear."""

from calctrace.base import AREA, LENGTH, MODULUS, NUMBER, SECOND_MOMENT, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_5.annex_a import shear_factor
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_section
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    STIFFENER["A"],
    Symbol(
        "I_st_V", SECOND_MOMENT, "Least second moment in shear", "Mindestträgheitsmoment bei Schub"
    ),
    Symbol(
        "eta_V", NUMBER, "Utilisation of that second moment", "Ausnutzung dieses Trägheitsmomentes"
    ),
    Symbol(
        "e",
        LENGTH,
        "Distance of the end post's two stiffeners",
        "Abstand der beiden Quersteifen der Auflagersteife",
    ),
    Symbol("A_post", AREA, "Least area of each of them", "Mindestfläche jeder der beiden"),
    Symbol(
        "W_post",
        MODULUS,
        "Section modulus of an inserted end post",
        "Widerstandsmoment eines eingesetzten Profilträgers",
    ),
    Symbol("eta_post", NUMBER, "Utilisation of the end post", "Ausnutzung der Auflagersteife"),
    Symbol(
        "eta_e",
        NUMBER,
        "Least distance over the given one",
        "Mindestabstand, bezogen auf den vorhandenen",
    ),
)

I_ST_V = EN.rule(
    "9.3.3(3)",
    {
        "a/h_w < sqrt(2)": "I_st_V = 1.5*h_w**3*t_w**3/a**2",
        "a/h_w >= sqrt(2)": "I_st_V = 0.75*h_w*t_w**3",
    },
    number="9.6",
)
ETA_V = EN.equation("9.3.3(3)", "eta_V = I_st_V/I_st")
N_V = EN.equation(
    "9.3.3(3), Note", "N_V = abs(V_Ed) - (1/lambda_w**2)*f_y*h_w*t_w/(sqrt(3)*gamma_M1)", at_least=0
)
A_POST = EN.equation("9.3.1(3)", "A_post = 4*h_w*t_w**2/e")
ETA_PAIR = EN.equation("9.3.1(3)", "eta_post = A_post/(2*A)")
ETA_E = EN.equation("9.3.1(3)", "eta_e = 0.1*h_w/e")
ETA_INSERTED = EN.equation("9.3.1(3)", "eta_post = 4*h_w*t_w**2/W_post")

_RIGID = Text("Stiffness in shear", "Steifigkeit bei Schub")
_FORCE = Text("Force from the tension field", "Kraft aus dem Zugfeld")
_LONGER = Text(
    "$λ̄_w$ is that of the longer panel, without longitudinal stiffeners. Both are on the safe "
    "side.",
    "$λ̄_w$ gilt für das längere Feld ohne Längssteifen. Beides liegt auf der sicheren Seite.",
)
_POST = Text("Rigid end post", "Starre Auflagersteife")
_DISTANCE = Text(
    "Distance of the end post's stiffeners", "Abstand der Quersteifen der Auflagersteife"
)
_IF_IN_SHEAR = Text(
    "If the plate carries shear, its utilisation is {amount}.",
    "Trägt das Blech Schub, ist seine Ausnutzung {amount}.",
)
STIFFNESS = Duty(_RIGID, I_ST_V.equations[0].citation)
END_POST = Duty(_POST, EN.cite("9.3.1"), called_by=("e", "W_post"), also=(_DISTANCE,))


def verify_stiffness(sheet: Sheet) -> None:
    """A stiffener that is given N_Ed alone may be a flange's, which has no shear to hold."""
    sheet.heading(_RIGID)
    shorter = min(transverse_section.lengths(sheet), key=lambda each: each.value)
    utilisation = sheet.derive(I_ST_V, ETA_V, a=shorter)
    if sheet.has("V_Ed") or not sheet.has("N_Ed"):
        sheet.verify(utilisation, _RIGID, is_proportion=True)
    else:
        sheet.leave_out(STIFFNESS, "V_Ed", why=_IF_IN_SHEAR(amount=utilisation.amount))


def tension_field(sheet: Sheet) -> Value:
    sheet.heading(_FORCE)
    if not sheet.has("lambda_w"):
        sheet.note(_LONGER)
        longer = max(transverse_section.lengths(sheet), key=lambda each: each.value)
        panel = sheet.view(a=longer, f_yw=sheet.step("f_y"))
        shear_factor.of_panel(panel, [])
        sheet.alias(lambda_w=shear_web.from_critical_stress(panel))
    return sheet.derive(N_V)


def verify_end_post(sheet: Sheet) -> None:
    sheet.heading(_POST)
    if sheet.has("W_post"):
        sheet.verify(sheet.derive(ETA_INSERTED), _POST, is_proportion=True)
        return
    sheet.verify(sheet.derive(A_POST, ETA_PAIR), _POST, is_proportion=True)
    sheet.verify(sheet.derive(ETA_E), _DISTANCE, relation="<", is_proportion=True)
