"""6.4(2), Note: a stiffened web under a transverse load."""

from calctrace.base import NUMBER, Symbol, Text
from calctrace.sheets import Sheet, table
from platetrace.codes.en1993_1_5.s9_stiffeners import participating_plate
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    *STIFFENER.of("y b_root"),
    Symbol(
        "gamma_s", NUMBER, "Relative stiffness of the stiffener", "Bezogene Steifigkeit der Steife"
    ),
)

_NOTE = "6.4(2), Note"
TO_OPEN = EN.equation(_NOTE, "b_1 = y - t_st/2")
TO_CLOSED = EN.equation(_NOTE, "b_1 = y - (b_root + t_st)/2")
_RANGE = Text("Range of Eq. (6.6)", "Geltungsbereich von Gl. (6.6)")
RANGE = (
    EN.condition(_NOTE, "b_1_fits_a", "0.05 <= b_1/a <= 0.3", _RANGE),
    EN.condition(_NOTE, "b_1_fits_h_w", "b_1/h_w <= 0.3", _RANGE),
)
GAMMA_S = EN.equation(
    _NOTE,
    "gamma_s = 10.9*(I_sl_1/(h_w*t_w**3))",
    number="6.7",
    at_most="13*(a/h_w)**3 + 210*(0.3 - b_1/a)",
)
K_F = EN.equation(
    _NOTE, "k_F = 6 + 2*(h_w/a)**2 + (5.44*(b_1/a) - 0.21)*sqrt(gamma_s)", number="6.6"
)


def loaded_subpanel(sheet: Sheet, nearest: Stiffener) -> None:
    own = nearest.sheet
    if nearest.is_closed:
        sheet.derive(TO_CLOSED, y=own.step("y"), t_st=own.step("t"), b_root=own.step("b_root"))
    else:
        sheet.derive(TO_OPEN, y=own.step("y"), t_st=own.step("t"))


def buckling_factor(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    """Only the stiffener next to the loaded flange counts."""
    plate = sheet.scope("patch", "F", b=sheet.step("h_w"), t=sheet.step("t_w")).inheriting(
        "epsilon"
    )
    columns = participating_plate.COLUMNS
    with table(plate, participating_plate.TITLE, STIFFENER_ROW, *columns) as rows:
        (nearest,) = participating_plate.strips(plate, rows, stiffeners, stiffeners[:1])
    sheet.derive(GAMMA_S, K_F, I_sl_1=nearest.step("I_sl_1"))
