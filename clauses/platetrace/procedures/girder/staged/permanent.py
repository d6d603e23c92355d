"""Anhang A, 2.1: the stress under which a bow was measured, from the permanent stages."""

from calctrace.base import ANY, STRESS, InputError, Symbol, Text, joined
from calctrace.sheets import Sheet, Value
from platetrace.codes.bmdv2023_19 import stiffener
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.stages import GAMMA_G, Stage
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.sections.girder import INDEX, SIDES

A = _A.with_symbols(
    GAMMA_G,
    *STAGED.of("sigma_i z_i z_top z_bottom"),
    *EUROCODE.of("sigma_top sigma_bottom"),
    *(
        Symbol(
            f"sigma_G_{side}",
            STRESS,
            f"Permanent stress in the {side} flange",
            f"Ständige Spannung im {german}",
            ANY,
            f"σ_G,{INDEX[side]}",
        )
        for side, german in zip(SIDES, ("Obergurt", "Untergurt"), strict=True)
    ),
    Symbol(
        "sigma_Gk_St",
        STRESS,
        "Permanent stress at the stiffener",
        "Ständige Spannung an der Steife",
        ANY,
    ),
)
OF_STRESS = A.equation("2.1", "sigma_i = sum(sigma_i[i]/gamma_G[i])", interpreted=True)
OF_FORCE = {
    name: A.equation("2.1", f"{name}_Gk = sum({name}_Ed[i]/gamma_G[i])", interpreted=True)
    for name in "MN"
}
IN_FLANGE = {
    "top": A.equation("2.1", "z_i = z_top + e_2", interpreted=True),
    "bottom": A.equation("2.1", "z_i = z_bottom - e_2", interpreted=True),
}

_HEADING = Text("Permanent stress", "Spannung aus ständigen Einwirkungen")
_COUNTED = Text(
    "The bows count as measured under stage {numbers}, each divided by its $γ_G$. Mark others with "
    "permanent = true, and check that: too much "
    "permanent compression makes a bow look harmless.",
    "Die Verformungen gelten als gemessen unter Anteil {numbers}, jeweils geteilt durch $γ_G$. "
    "Weitere zählen mit permanent = true. "
    "Bitte prüfen: Zu viel ständiger Druck lässt eine Verformung zu günstig erscheinen.",
)


def as_forces(sheet: Sheet, stages: list[Stage]) -> None:
    """M_Gk and N_Gk, where all stages act on the steel."""
    own, counted = sheet.scope("permanent", ""), _counted(sheet, stages)
    factors = [each.sheet.step("gamma_G") for each in counted]
    for name, equation in OF_FORCE.items():
        forces = {f"{name}_Ed": [each.sheet.step(f"{name}_Ed") for each in counted]}
        sheet.alias(**{f"{name}_Gk": own.derive(equation, named=None, gamma_G=factors, **forces)})


def as_stresses(sheet: Sheet, stages: list[Stage], rows: list[Sheet]) -> Sheet:
    """A scope with those in the flanges. `rows` have each stage's, as designed."""
    own, counted = sheet.scope("permanent", ""), _counted(sheet, stages)
    factors = [each.sheet.step("gamma_G") for each in counted]
    for side in SIDES:
        of_each = [rows[stages.index(each)].step(f"sigma_{side}") for each in counted]
        found = own.derive(OF_STRESS, named=A[f"sigma_G_{side}"], sigma_i=of_each, gamma_G=factors)
        own.alias(**{f"sigma_{side}": found})
    return own


def force_at(own: Sheet, permanent: Sheet, z: Value) -> None:
    """N_Gk_St, on the scope of a stiffener's effective section."""
    own.derive(stiffener.FROM_STRESS, sigma_Gk=stresses.at(own, permanent, z, A["sigma_Gk_St"]))


def level_in(own: Sheet, permanent: Sheet, side: str) -> Value:
    return own.derive(IN_FLANGE[side], named=None, **permanent.of(f"z_{side}"))


def _counted(sheet: Sheet, stages: list[Stage]) -> list[Stage]:
    if not (counted := [each for each in stages if each.is_permanent]):
        raise InputError(
            "stages: none has permanent = true. w_B was measured under the permanent actions "
            "(Anhang A, 2.1)."
        )
    sheet.heading(_HEADING)
    sheet.warn(_COUNTED(numbers=joined([str(each.number) for each in counted])), A.cite("2.1"))
    return counted
