"""The stress in a girder's stiffeners of a weaker steel, under the greater moment."""

from collections.abc import Iterator

from calctrace.base import ANY, NUMBER, REDUCTION, STRESS, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.bmdv2023_19 import own_steel
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.direct_stress import DirectStress, is_biaxial
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.sections.girder import Girder, Side
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.symbols import SECTION


def _stress(name: str, en: str, de: str) -> Symbol:
    return Symbol(name, STRESS, en, de, ANY)


EN = own_steel.EN.with_symbols(
    *SECTION.of("A I z t_top"),
    STAGED["sigma_i"],
    *EUROCODE.of("z_gr A_eff I_eff d_top M_tot sigma_M_z"),
    _stress("sigma_gr", "Stress on the gross section", "Spannung am Bruttoquerschnitt"),
    _stress("sigma_N", "Stress from the axial force", "Spannung aus der Normalkraft"),
    _stress("sigma_M", "Stress from the moment", "Spannung aus dem Moment"),
    Symbol(
        "rho_c_1",
        NUMBER,
        "Factor where no column buckles",
        "Beiwert ohne Knicken",
        REDUCTION,
        "ρ_0",
    ),
)


def _equation(written: str) -> Equation:
    return EN.equation("6.2.1(5)", written, interpreted=True)


UNREDUCED = _equation("rho_c_1 = 1")
GROSS = _equation("sigma_gr = N_Ed/A + M_Ed*(z_gr - z)/I")
OF_FORCE = _equation("sigma_N = rho_c*N_Ed/A_eff")
OF_MOMENT = _equation("sigma_M = rho_c*M_tot*(t_top/2 + d_top - z)/I_eff")
OF_STAGES = _equation("sigma_St = max(abs(sigma_gr), rho_c*abs(sigma_i))")
GREATER = {
    False: _equation("sigma_St = max(abs(sigma_gr), abs(sigma_N + sigma_M))"),
    True: _equation("sigma_St = max(abs(sigma_gr), abs(sigma_N + sigma_M)) + sigma_M_z"),
}

_MODEL = Text(
    "A column keeps the share $ρ_c$ of the stress in the effective section. A flange's stiffeners "
    "lie at its centroid.",
    "Ein Ersatzdruckstab behält den Anteil $ρ_c$ der Spannung am effektiven Querschnitt. Die "
    "Steifen eines Gurtes liegen in dessen Schwerpunkt.",
)


def verify(girder: Girder, gross: Sheet, direct: DirectStress) -> None:
    weak, found = list(_weaker(girder)), list[Value]()
    own = direct.under_greater_moment.scope("own_steel", "y", **gross.of("A", "I"))
    if weak:
        own.heading(own_steel.DUTY.title)
        own.note(_MODEL)
    if weak and direct.on_gross:
        found = _under_stages(own, girder, direct, direct.on_gross)
    elif weak:
        own.alias(A_eff=own.step("A_eff") if own.has("A_eff") else gross.step("A"))
        whole = own.derive(UNREDUCED)
        columns = "z", "sigma_gr", "sigma_N", "sigma_M", "sigma_St", "eta_St_y"
        under_force = direct.bent if own.is_on("iterate") else direct.axial
        with table(own, own_steel.DUTY.title, STIFFENER_ROW, *columns) as rows:
            for side, each in weak:
                row = rows.add(own_steel.row_of(own, each))
                row.alias(z=girder.rows[side or f"stiffener_{each.number}"].step("z"))
                axial = _factor(under_force, side, each) if own.value("N_Ed") > 0 else None
                row.derive(GROSS, OF_FORCE, rho_c=axial or whole)
                row.derive(OF_MOMENT, rho_c=_factor(direct.bent, side, each) or whole)
                is_off_axis = is_biaxial(own) and bool(side or girder.is_box)
                found.append(row.derive(GREATER[is_off_axis], own_steel.UTILISATION))
    own_steel.verify(own, found)


def _under_stages(own: Sheet, girder: Girder, direct: DirectStress, before: Sheet) -> list[Value]:
    whole, columns = own.derive(UNREDUCED), ("sigma_gr", "sigma_i", "sigma_St", "eta_St_y")
    with table(own, own_steel.DUTY.title, STIFFENER_ROW, *columns) as rows:
        for side, each in _weaker(girder):
            row = rows.add(own_steel.row_of(own, each))
            z = girder.rows[side or f"stiffener_{each.number}"].step("z")
            stresses.at(row, before, z, EN["sigma_gr"])
            stresses.at(row, direct.sheet, z)
            row.derive(
                OF_STAGES, own_steel.UTILISATION, rho_c=_factor(direct.bent, side, each) or whole
            )
    return [each.step("eta_St_y") for each in rows.scopes]


def _weaker(girder: Girder) -> Iterator[tuple[Side | None, Stiffener]]:
    """Each with its flange, or None in the web."""
    sheet = girder.sheet
    for each in own_steel.weaker(sheet.step("f_yw"), girder.carrying_stiffeners):
        yield None, each
    for side, flange in girder.flanges.items():
        weaker = own_steel.weaker(flange.sheet.step("f_yf"), flange.stiffeners)
        yield from ((side, one) for one in weaker)


def _factor(section: Section | None, side: Side | None, stiffener: Stiffener) -> Value | None:
    if section and side:
        in_flange = section.flange(side).panel_with(stiffener)
        return in_flange.sheet.step("rho_c") if in_flange else None
    panel = section and section.web
    if panel and any(each.stiffener.number == stiffener.number for each in panel.columns):
        return panel.sheet.step("rho_c")
    return None
