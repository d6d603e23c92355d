"""A stiffener of a weaker steel must not yield, in tension or in compression.

The letter lowers the panel's reduction factor for it, which does not limit its stress.
"""

from collections.abc import Iterable, Sequence

from calctrace.base import ANY, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value, distinct, table
from platetrace.codes.bmdv2023_19.symbols import A
from platetrace.codes.en1993_1_5.s4_direct_stress import subpanel_stresses
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.symbols import STIFFENER
from platetrace.standards import EN_1993_1_1

EN = EN_1993_1_1.with_symbols(
    *EUROCODE.of("rho_c psi_sl sigma_Ed eta_1 sigma_top sigma_bottom"),
    STIFFENER["y"],
    Symbol(
        "sigma_M", STRESS, "Edge stress of the own moment", "Randspannung aus dem Eigenmoment", ANY
    ),
    Symbol("sigma_St_F", STRESS, "That with the load", "Diese mit der Querlast", ANY),
    A["f_yk_St"],
    Symbol("sigma_St", STRESS, "Stress in the stiffener", "Spannung in der Steife", ANY),
    Symbol(
        "eta_St_y",
        NUMBER,
        "Stress over the stiffener's own strength",
        "Spannung, bezogen auf die Festigkeit der Steife",
        NOT_NEGATIVE,
    ),
)

ON_GROSS_SECTION = EN.equation("6.2.1(5)", "sigma_St = psi_sl*sigma_Ed", interpreted=True)
# A column keeps the share ρ_c of the stress in the effective section.
IN_COLUMN = EN.equation(
    "6.2.1(5)", "sigma_St = psi_sl*max(sigma_Ed, rho_c*eta_1*f_y/gamma_M0)", interpreted=True
)
BETWEEN_EDGES = EN.equation(
    "6.2.1(5)", "sigma_St = sigma_top + (sigma_bottom - sigma_top)*y/b", interpreted=True
)
WITH_LOAD = EN.equation(
    "6.2.1(5)", "sigma_St_F = abs(sigma_St) + sigma_M*abs(1 - 2*y/b)", interpreted=True
)
UTILISATION = EN.equation(
    "6.2.1(5)", "eta_St_y = abs(sigma_St)/(f_yk_St/gamma_M0)", interpreted=True
)
WORST = EN.equation("6.2.1(5)", "eta_St_y = max(eta_St_y[i])", interpreted=True)

DUTY = Duty(
    Text(
        "Yield of the stiffeners of a weaker steel", "Fließen der Steifen geringerer Materialgüte"
    ),
    EN.cite("6.2.1(5)"),
)
_NONE = Text(
    "No stiffener that carries stress is weaker than its plate.",
    "Keine mittragende Steife hat eine geringere Materialgüte als ihr Blech.",
)


def weaker(plate: Value, stiffeners: Iterable[Stiffener]) -> list[Stiffener]:
    return [each for each in stiffeners if 0 < each.size("f_yk_St") < plate.value]


def weakest(plate: Value, stiffeners: Iterable[Stiffener]) -> Value:
    """The least yield strength of a plate and its stiffeners."""
    own = (each.sheet.step("f_yk_St") for each in weaker(plate, stiffeners))
    return min(own, key=lambda each: each.value, default=plate)


def in_panel(
    sheet: Sheet, stiffeners: list[Stiffener], edge: str, reduced: Iterable[Stiffener] = ()
) -> None:
    """`edge` names the stress there. Those that are `reduced` are columns of 4.5."""
    found, own, in_columns = [], sheet.scope("own_steel", "y"), set(reduced)
    if weak := weaker(sheet.step("f_y"), stiffeners):
        sheet.heading(DUTY.title)
        own.alias(sigma_Ed=sheet.step(edge))
        with table(own, DUTY.title, STIFFENER_ROW, "psi_sl", "sigma_St", "eta_St_y") as rows:
            for each in weak:
                row = rows.add(row_of(own, each))
                stress = IN_COLUMN if each in in_columns else ON_GROSS_SECTION
                found.append(row.derive(subpanel_stresses.STRESS_AT, stress, UTILISATION))
    verify(own, found)


def at_ends(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    ends: Sequence[tuple[Value, Value]],
    bending: Sequence[Value],
) -> None:
    """Each end has its two edges' stresses. A load's own `bending` acts in its worse sense."""
    found, weak = [], weaker(sheet.step("f_y"), stiffeners)
    if weak:
        sheet.heading(DUTY.title)
    own = sheet.scope("own_steel", "y")
    for number, (top, bottom) in enumerate(ends if weak else (), 1):
        end = own.scope(f"end_{number}", f"E{number}") if ends[1:] else own
        with table(end, DUTY.title, STIFFENER_ROW, "sigma_St", "sigma_St_F", "eta_St_y") as rows:
            for each in weak:
                row = rows.add(row_of(end, each))
                stress = row.derive(BETWEEN_EDGES, sigma_top=top, sigma_bottom=bottom)
                if bending:
                    stress = row.derive(WITH_LOAD, sigma_M=max(bending, key=lambda it: it.value))
                found.append(row.derive(UTILISATION, sigma_St=stress))
    verify(own, found)


def row_of(sheet: Sheet, stiffener: Stiffener) -> Sheet:
    own = stiffener.sheet
    return sheet.scope(own.prefix.split(".")[-2], own.index, **own.of("y", "f_yk_St"))


def verify(sheet: Sheet, utilisations: Sequence[Value]) -> None:
    if utilisations:
        sheet.verify(sheet.derive(WORST, eta_St_y=distinct(utilisations)), DUTY.title)
    else:
        sheet.waive(DUTY, _NONE)
