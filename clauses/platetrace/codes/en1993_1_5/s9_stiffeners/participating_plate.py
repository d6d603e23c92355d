"""9.1(2), Figures 9.1 and 5.3: a longitudinal stiffener with 15·ε·t of plate on each side."""

from collections.abc import Collection

from calctrace.base import LENGTH, Symbol, Text
from calctrace.sheets import Rows, Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress import columns
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

_SYMBOLS = (
    Symbol("w_st", LENGTH, "Width of the stiffener at the plate", "Breite der Steife am Blech"),
    Symbol("w_n", LENGTH, "That of its neighbour", "Die der Nachbarsteife"),
    Symbol("y_n", LENGTH, "Position of its neighbour", "Lage der Nachbarsteife"),
    Symbol("b_max", LENGTH, "Greatest participating width", "Größte mitwirkende Blechbreite"),
    Symbol(
        "b_a", LENGTH, "Participating plate before it", "Mitwirkende Breite auf der einen Seite"
    ),
    Symbol(
        "b_b", LENGTH, "Participating plate after it", "Mitwirkende Breite auf der anderen Seite"
    ),
)
EN = EUROCODE.with_symbols(*STIFFENER.of("y b_root"), *_SYMBOLS)
GEOMETRY = SECTION.with_symbols(*STIFFENER.of("y b_root"), EUROCODE["t_st"], *_SYMBOLS)

_CLAUSE = "9.1(2), Figure 9.1"
B_MAX = EN.equation(_CLAUSE, "b_max = 15*epsilon*t")
CLOSED_WIDTH = GEOMETRY.equation("", "w_st = b_root + t_st")
TO_FIRST_EDGE = EN.equation(_CLAUSE, "b_a = min(b_max, y - w_st/2)")
TO_LAST_EDGE = EN.equation(_CLAUSE, "b_b = min(b_max, b - y - w_st/2)")
TO_NEIGHBOUR = EN.equation(_CLAUSE, "b_a = min(b_max, (abs(y - y_n) - (w_st + w_n)/2)/2)")
OPEN = EN.equation(_CLAUSE, "b_p = b_a + t_st + b_b")
CLOSED = EN.equation(_CLAUSE, "b_p = b_a + min(w_st, 2*(t_st + b_max)) + b_b")

TITLE = Text(
    "Each stiffener with its participating plate", "Jede Steife mit ihrem mitwirkenden Blech"
)
COLUMNS = ("b_a", "b_b", "b_p", "A_sl_1", "e_2", "e_1", "I_sl_1")


def strips(
    sheet: Sheet, rows: Rows, stiffeners: list[Stiffener], only: Collection[Stiffener] = ()
) -> list[Sheet]:
    """A row with I_sl_1 for each stiffener, or `only` for some. Needs b, t and epsilon."""
    sheet.derive(B_MAX)
    wanted = [place for place, each in enumerate(stiffeners) if not only or each in only]
    near = {place + step for place in wanted for step in (-1, 0, 1)}
    scopes = {place: _scope(sheet, each) for place, each in enumerate(stiffeners) if place in near}
    for place in wanted:
        before, scope, after = scopes.get(place - 1), scopes[place], scopes.get(place + 1)
        section = columns.with_plate(scope, stiffeners[place])
        rows.add(scope)
        for name, neighbour, to_edge in (
            ("b_a", before, TO_FIRST_EDGE),
            ("b_b", after, TO_LAST_EDGE),
        ):
            if neighbour is None:
                scope.derive(to_edge)
            else:
                y_n, w_n = neighbour.step("y"), neighbour.step("w_st")
                scope.derive(TO_NEIGHBOUR, named=EN[name], y_n=y_n, w_n=w_n)
        scope.derive(CLOSED if scope.has_own("b_root") else OPEN, *section)
    return rows.scopes


def _scope(sheet: Sheet, stiffener: Stiffener) -> Sheet:
    own, number = stiffener.sheet, stiffener.number
    scope = sheet.scope(f"strip_{number}", f"s{number}", t_st=own.step("t"), y=own.step("y"))
    if stiffener.is_closed:
        scope.alias(b_root=own.step("b_root"))
        scope.derive(CLOSED_WIDTH)
    else:
        scope.alias(w_st=own.step("t"))
    return scope
