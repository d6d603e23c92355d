"""9.4: a transverse stiffener under a load or a reaction."""

from calctrace.base import AREA, FORCE, LENGTH, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_1 import classification, column_curves
from platetrace.codes.en1993_1_5.s4_direct_stress import stiffener_plates
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_section
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import Stiffener
from platetrace.standards import EN_1993_1_1

_SYMBOLS = (
    column_curves.EN,
    EUROCODE["N_st"],
    EUROCODE["N_V"],
    Symbol("l_cr", LENGTH, "Buckling length", "Knicklänge", shown="ℓ"),
    Symbol("N_cr", FORCE, "Elastic critical force", "Ideale Knicklast"),
    Symbol("N_b_Rd", FORCE, "Buckling resistance", "Beanspruchbarkeit bei Biegeknicken"),
    Symbol("eta_N", NUMBER, "Utilisation in buckling", "Ausnutzung bei Knicken", NOT_NEGATIVE),
    Symbol(
        "k_yy",
        NUMBER,
        "Interaction factor, for a uniform moment",
        "Interaktionsbeiwert bei konstantem Moment",
    ),
    Symbol(
        "eta_NM",
        NUMBER,
        "Utilisation with the eccentricity",
        "Ausnutzung mit der Exzentrizität",
        NOT_NEGATIVE,
    ),
    Symbol(
        "cope",
        LENGTH,
        "Width of the corner cut-out at the flange",
        "Breite des Eckausschnitts am Flansch",
        shown="c_st",
    ),
    Symbol("A_net", AREA, "Area at the cut-out", "Fläche am Ausschnitt"),
    Symbol(
        "eta_net", NUMBER, "Utilisation at the cut-out", "Ausnutzung am Ausschnitt", NOT_NEGATIVE
    ),
    Symbol(
        "eta_class",
        NUMBER,
        "Slenderness over the limit of class 3",
        "Schlankheit, bezogen auf die Grenze der Klasse 3",
    ),
)
EN = EUROCODE.with_symbols(
    transverse_section.EN["e_max"], *column_curves.EN.of("lambda_bar alpha_imp chi"), *_SYMBOLS
)
EN_1_1 = EN_1993_1_1.with_symbols(EN, *(classification.EN[name] for name in ("c", "limit_3")))

BOTH_FORCES = EN.equation("9.1(3)", "N_st = F_Ed + N_V")
LEAST_LENGTH = EN.equation("9.4(2)", "l_cr = 0.75*h_w")
LONG_ENOUGH = EN.condition(
    "9.4(2)",
    "is_long_enough",
    "l_cr >= 0.75*h_w",
    Text("The buckling length is long enough", "Die Knicklänge ist groß genug"),
)
CURVE_C = EN.equation("9.4(2), curve c", "alpha_imp = 0.49")
BUCKLING = (
    EN_1_1.equation("6.3.1.2(1)", "N_cr = pi**2*E*I_st/l_cr**2", interpreted=True),
    EN_1_1.equation("6.3.1.2(1)", "lambda_bar = sqrt(A_st*f_y/N_cr)"),
    CURVE_C,
    column_curves.PHI,
    column_curves.CHI,
    EN_1_1.equation("6.3.1.1(3)", "N_b_Rd = chi*A_st*f_y/gamma_M1", number="6.47"),
    EN_1_1.equation("6.3.1.1(1)", "eta_N = N_st/N_b_Rd", number="6.46"),
)
ECCENTRIC = (
    EN_1_1.equation("Table B.1", "k_yy = 1 + 0.6*lambda_bar*eta_N", at_most="1 + 0.6*eta_N"),
    EN_1_1.equation(
        "6.3.3(4)", "eta_NM = eta_N + k_yy*N_st*e_2/((I_st/e_max)*f_y/gamma_M1)", number="6.61"
    ),
)
A_NET = {
    True: EN.equation("9.4(2)", "A_net = A_st - cope*t_st", interpreted=True),
    False: EN.equation("9.4(2)", "A_net = A_st - 2*cope*t_st", interpreted=True),
}
ETA_NET = {
    True: EN.equation(
        "9.4(2) and (3)",
        "eta_net = (F_Ed/A_net + F_Ed*(e_2*A_st/A_net)*e_max/I_st)/(f_y/gamma_M0)",
        interpreted=True,
    ),
    False: EN.equation("9.4(2)", "eta_net = F_Ed/(A_net*f_y/gamma_M0)", interpreted=True),
}
ETA_CLASS = EN_1_1.equation("Table 5.2", "eta_class = (c/t)/limit_3", interpreted=True)

_BUCKLING = Text("Buckling of the stiffener", "Knicken der Steife")
_HELD = Text("Both ends are taken as held sideways.", "Beide Enden gelten als seitlich gehalten.")
_NET = Text("Section at the corner cut-out", "Querschnitt am Eckausschnitt")
_CLASS = Text("Local buckling of the stiffener", "Lokales Beulen der Steife")
_PLATES = {
    "web": Text("{title}: its web", "{title}: Steg"),
    "flange": Text("{title}: its flange", "{title}: Gurt"),
}
_NO_PLATES = Text(
    "The stiffener is given by its section values, without its plates. They must be of class 3.",
    "Die Steife ist durch Querschnittswerte gegeben, ohne ihre Bleche. Diese müssen Klasse 3 "
    "erfüllen.",
)
DUTY = Duty(_BUCKLING, EN.cite("9.4"), also=(_CLASS, *_PLATES.values()))
NET = Duty(_NET, EN.cite("9.4(2)"), called_by=("cope",))


def verify(sheet: Sheet, force: Value) -> None:
    sheet.heading(_BUCKLING)
    if sheet.has("l_cr"):
        sheet.require(LONG_ENOUGH, "")
    else:
        sheet.note(_HELD)
        sheet.derive(LEAST_LENGTH)
    is_one_sided = transverse_section.is_one_sided(sheet)
    sheet.verify(
        sheet.derive(*BUCKLING, *(ECCENTRIC if is_one_sided else ()), N_st=force), _BUCKLING
    )
    if sheet.has("cope"):
        sheet.heading(_NET)
        sheet.verify(sheet.derive(A_NET[is_one_sided], ETA_NET[is_one_sided]), _NET)


def verify_class(stiffener: Stiffener) -> None:
    """The whole of its section is counted, so none of its plates may buckle first."""
    own = stiffener.sheet
    if not stiffener.shape.plates:
        own.leave_out(DUTY, why=_NO_PLATES, title=_CLASS)
        return
    own.heading(_CLASS)
    own.derive(stiffener_plates.UNIFORM)
    for plate in stiffener.shape.plates:
        part = own.scope(
            plate.name, plate.name[0], c=own.step(plate.width), t=own.step(plate.thickness)
        ).inheriting("epsilon psi")
        limits = (
            classification.INTERNAL_LIMITS if plate.is_internal else classification.OUTSTAND_LIMITS
        )
        part.verify(
            part.derive(limits[-1], ETA_CLASS),
            _PLATES[plate.name](title=_CLASS),
            is_proportion=True,
        )
