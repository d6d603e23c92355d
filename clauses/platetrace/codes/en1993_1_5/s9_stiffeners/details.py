"""9.2.3 and 9.2.4: welded joints of plates, and cut-outs in stiffeners."""

from calctrace.base import (
    AREA,
    FORCE,
    LENGTH,
    NOT_NEGATIVE,
    NUMBER,
    SECOND_MOMENT,
    STRESS,
    Symbol,
    Text,
)
from calctrace.equations.equation import Rule
from calctrace.sheets import NO, YES, Duty, Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import SECTION
from platetrace.standards import EN_1993_1_1

_SYMBOLS = (
    Symbol(
        "x_joint",
        LENGTH,
        "From the stiffener to a change of thickness",
        "Abstand des Blechstoßes von der Quersteife",
        NOT_NEGATIVE,
    ),
    Symbol(
        "b_0",
        LENGTH,
        "Spacing of the thinner plate's longitudinal stiffeners",
        "Abstand der Längssteifen des dünneren Blechs",
    ),
    Symbol(
        "l_cutout",
        LENGTH,
        "Length of the cut-out in a longitudinal stiffener",
        "Ausschnittsbreite in einer Längssteife",
        shown="ℓ_cut",
    ),
    Symbol("t_min", LENGTH, "Lesser plate thickness at it", "Kleinere Blechdicke am Ausschnitt"),
    Symbol("sigma_x_Ed", STRESS, "Compression at the cut-out", "Druckspannung am Ausschnitt"),
    Symbol("sigma_x_Rd", STRESS, "Resistance to it", "Beanspruchbarkeit dafür"),
    Symbol(
        "l_max", LENGTH, "Greatest length of the cut-out", "Größte Ausschnittsbreite", shown="ℓ_max"
    ),
    Symbol(
        "l_max_sigma",
        LENGTH,
        "The same at this stress",
        "Dieselbe bei dieser Spannung",
        shown="ℓ_max,σ",
    ),
    Symbol("eta_l", NUMBER, "Utilisation of that length", "Ausnutzung dieser Breite"),
    Symbol(
        "h_cutout",
        LENGTH,
        "Height of the cut-out in this stiffener",
        "Höhe des Ausschnitts in dieser Steife",
        shown="h_cut",
    ),
    Symbol("A_cut", AREA, "Area of the cut-out", "Fläche des Ausschnitts"),
    Symbol(
        "z_cut",
        LENGTH,
        "Its centroid from the web's mid-plane",
        "Sein Schwerpunktabstand von der Blechmittelebene",
    ),
    Symbol(
        "z_net",
        LENGTH,
        "Centroid of the net section from there",
        "Schwerpunkt des Nettoquerschnitts von dort",
    ),
    Symbol(
        "I_net",
        SECOND_MOMENT,
        "Second moment of the net section",
        "Flächenträgheitsmoment des Nettoquerschnitts",
    ),
    Symbol(
        "e_net",
        LENGTH,
        "From the plate's outer face to that centroid",
        "Abstand dieses Schwerpunktes von der Blechaußenseite",
    ),
    Symbol("V_cut_Ed", FORCE, "Shear force beside the cut-out", "Querkraft neben dem Ausschnitt"),
    Symbol(
        "V_cut_Rd",
        FORCE,
        "Shear resistance of the stiffener's gross web",
        "Querkraftbeanspruchbarkeit des Bruttosteges der Steife",
    ),
    Symbol("eta_cut", NUMBER, "Utilisation beside the cut-out", "Ausnutzung neben dem Ausschnitt"),
)
EN = EUROCODE.with_symbols(*_SYMBOLS)
GEOMETRY = SECTION.with_symbols(*EUROCODE.of("e_2 h_st A_st I_st"), EN["t_st"], *_SYMBOLS)

JOINT_IS_NEAR = EN.condition(
    "9.2.3(1)",
    "joint_is_near",
    "x_joint < min(b_0/2, 200*mm)",
    Text(
        "May the joint's eccentricity be neglected?",
        "Darf die Exzentrizität des Stoßes vernachlässigt werden?",
    ),
)
L_MAX = {
    kind: EN.equation("9.2.4(2)", f"l_max = {factor}*t_min")
    for kind, factor in {"flat": 6, "other": 8, "not-compressed": 15}.items()
}
AT_STRESS = Rule(
    EN.equation(
        "9.2.4(3)",
        "l_max_sigma = l_max*sqrt(sigma_x_Rd/sigma_x_Ed)",
        when="sigma_x_Ed <= sigma_x_Rd",
        at_most="15*t_min",
    ),
    EN.equation("9.2.4(3)", "l_max_sigma = l_max", when="sigma_x_Ed > sigma_x_Rd"),
)
ETA_L = EN.equation("9.2.4(2)", "eta_l = l_cutout/l_max")
NET_SECTION = tuple(
    GEOMETRY.equation("", each)
    for each in (
        "A_cut = h_cutout*t_st",
        "z_cut = (t + h_cutout)/2",
        "z_net = (A_st*e_2 - A_cut*z_cut)/(A_st - A_cut)",
        "I_net = I_st + A_st*(e_2 - z_net)**2 - A_cut*(h_cutout**2/12 + (z_cut - z_net)**2)",
        "e_net = z_net + t/2",
    )
)
BESIDE_CUTOUT = (
    EN.equation("9.2.4(5)", "V_cut_Ed = (I_net/e_net)*(f_y/gamma_M0)*(pi/b)", number="9.5"),
    EN_1993_1_1.with_symbols(EN).equation(
        "6.2.6(2)", "V_cut_Rd = h_st*t_st*f_y/(sqrt(3)*gamma_M0)", interpreted=True
    ),
    EN.equation("9.2.4(5)", "eta_cut = V_cut_Ed/V_cut_Rd"),
)

_JOINT = Text("Joint of the plate", "Blechstoß")
_FAR = Text(
    "The joint is too far from the stiffener, so its eccentricity must be considered apart.",
    "Der Stoß liegt zu weit von der Steife; seine Exzentrizität ist gesondert zu berücksichtigen.",
)
_NEAR = Text("The joint lies near the stiffener.", "Der Stoß liegt nahe der Steife.")
_UNDER_FORCE = Text(
    "Net section at the cut-out under the axial force",
    "Nettoquerschnitt am Ausschnitt unter der Normalkraft",
)
_APART = Text("Verify it apart.", "Er ist gesondert nachzuweisen.")
_DEEP = Text(
    "The cut-out takes more than 0.6 of the stiffener's height. Check that against the figure.",
    "Der Ausschnitt nimmt mehr als 0,6 der Steifenhöhe ein. Das ist am Bild zu prüfen.",
)
_LONGITUDINAL = Text("Cut-out in a longitudinal stiffener", "Ausschnitt in einer Längssteife")
_TRANSVERSE = Text("Cut-out in the transverse stiffener", "Ausschnitt in der Quersteife")
_OF_JOINT = Duty(_JOINT, JOINT_IS_NEAR.citation, called_by=("x_joint",))
DUTIES = (
    _OF_JOINT,
    Duty(_LONGITUDINAL, EN.cite("9.2.4(2) and (3)"), called_by=("l_cutout",)),
    Duty(_TRANSVERSE, EN.cite("9.2.4(5)"), called_by=("h_cutout",)),
)


def joint(sheet: Sheet) -> None:
    sheet.heading(_JOINT)
    if sheet.decide(JOINT_IS_NEAR, YES, NO):
        sheet.waive(_OF_JOINT, _NEAR)
    else:
        sheet.leave_out(_OF_JOINT, why=_FAR)


def longitudinal_cutout(sheet: Sheet) -> None:
    sheet.heading(_LONGITUDINAL)
    kind = str(sheet.option("longitudinal"))
    limit = sheet.derive(L_MAX[kind])
    if sheet.has("sigma_x_Ed") and kind != "not-compressed":
        limit = sheet.derive(AT_STRESS)
    sheet.verify(sheet.derive(ETA_L, l_max=limit), _LONGITUDINAL, is_proportion=True)


def transverse_cutout(sheet: Sheet, has_axial_force: bool) -> None:
    sheet.heading(_TRANSVERSE)
    if has_axial_force:
        sheet.leave_out(Duty(_UNDER_FORCE, EN.cite("9.4(2)")), why=_APART)
    if sheet.value("h_cutout") > 0.6 * sheet.value("h_st"):
        sheet.warn(_DEEP, EN.cite("Figure 9.5"))
    sheet.verify(sheet.derive(*NET_SECTION, *BESIDE_CUTOUT), _TRANSVERSE, is_proportion=True)
