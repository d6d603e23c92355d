"""Where a rule book may act on a stiffened panel under direct stress."""

from calctrace.sheets import Sheet, Value, point
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.sections.stiffeners import Stiffener


@point("4.5.1(3)")
def counted(sheet: Sheet, stiffeners: list[Stiffener], level: int) -> list[Stiffener]:
    return stiffeners


@point("4.5.1(3)")
def neglects_throughout(sheet: Sheet) -> bool:
    """Whether those that are not counted are left out under the other stresses too."""
    return False


@point("4.4(6)")
def on_critical_stress(sheet: Sheet) -> None:
    """Where σ_cr,p comes from no formula of Annex A."""


@point("4.5.4")
def final_rho_c(sheet: Sheet, all_columns: list[Column], rho_c: Value, level: int) -> Value:
    return rho_c
