"""3.2.3: the elastic stress under a load in the plane of a web."""

from calctrace.base import ANY, AREA, FORCE, LENGTH, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Sheet, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stations import POINT_ROW, stations

EN = EUROCODE.with_symbols(
    Symbol("F_Ed", FORCE, "Design transverse force", "Bemessungswert der Querlast", ANY),
    Symbol("z", LENGTH, "Distance from the flange", "Abstand zum Flansch", NOT_NEGATIVE),
    Symbol(
        "A_st",
        AREA,
        "Gross area of the stiffeners loaded directly within $s_e$",
        "Bruttofläche der direkt belasteten Steifen innerhalb von $s_e$",
        NOT_NEGATIVE,
    ),
    Symbol("s_st", LENGTH, "Spacing of the stiffeners", "Abstand der Steifen"),
    Symbol(
        "s_e", LENGTH, "Loaded length under the flange", "Lasteinleitungslänge unter dem Flansch"
    ),
    Symbol(
        "s_st_max",
        LENGTH,
        "Greatest spacing at which stiffeners count",
        "Größter Abstand, bis zu dem Steifen mitwirken",
    ),
    Symbol(
        "a_st_1",
        LENGTH,
        "Stiffener area per unit length",
        "Bezogene Fläche der Steifen",
        NOT_NEGATIVE,
    ),
    Symbol("n", NUMBER, "Spreading parameter", "Hilfswert der Lastausbreitung"),
    Symbol(
        "b_eff", LENGTH, "Effective width at the depth $z$", "Mittragende Breite in der Tiefe $z$"
    ),
    Symbol(
        "sigma_z_Ed",
        STRESS,
        "Transverse stress at the depth $z$",
        "Querspannung in der Tiefe $z$",
        ANY,
    ),
)

S_E = EN.equation("3.2.3(1)", "s_e = s_s + 2*t_f")
S_ST_MAX = EN.equation("3.2.3(1), Note", "s_st_max = 0.5*s_e")
SMEARED = EN.rule(
    "3.2.3(1)", {"s_st <= s_st_max": "a_st_1 = A_st/s_e", "s_st > s_st_max": "a_st_1 = 0"}
)
UNSTIFFENED = EN.equation("3.2.3(1)", "a_st_1 = 0")
N = EN.equation("3.2.3(1)", "n = 0.636*sqrt(1 + 0.878*a_st_1/t_w)")
B_EFF = EN.equation("3.2.3(1)", "b_eff = s_e*sqrt(1 + (z/(s_e*n))**2)")
SIGMA_Z = EN.equation("3.2.3(1)", "sigma_z_Ed = F_Ed/(b_eff*(t_w + a_st_1))", number="3.2")

_NO_STIFFENERS = Text("No stiffeners are given.", "Es sind keine Steifen angegeben.")
_TOO_FAR_APART = Text(
    "The stiffeners are too far apart to count, and are neglected.",
    "Die Steifen liegen zu weit auseinander und werden vernachlässigt.",
)
_TITLE = Text("Stress over the depth", "Spannung über die Tiefe")


def spreading(sheet: Sheet) -> None:
    sheet.derive(S_E, S_ST_MAX)
    if not sheet.has("A_st"):
        sheet.note(_NO_STIFFENERS)
        sheet.derive(UNSTIFFENED)
    elif not sheet.derive(SMEARED).operands and sheet.value("A_st"):
        sheet.warn(_TOO_FAR_APART, S_ST_MAX.citation)
    sheet.derive(N)


def stress(sheet: Sheet) -> None:
    sheet.derive(B_EFF, SIGMA_Z)


def stress_over_depth(sheet: Sheet, depth: str) -> None:
    with table(sheet, _TITLE, POINT_ROW, "z", "b_eff", "sigma_z_Ed") as rows:
        for point in stations(sheet, rows, sheet.step(depth), EN["z"]):
            stress(point)
