"""Yield of a girder's flanges, cover plates and stiffeners, at both ends of its panel."""

from calctrace.base import Text
from calctrace.sheets import Duty, Sheet, Value, distinct, table
from platetrace.codes.bmdv2023_19 import own_steel
from platetrace.codes.en1993_1_1 import yield_criterion
from platetrace.procedures.girder.reduced.plate_stresses import Stressed
from platetrace.procedures.girder.reduced.symbols import EN
from platetrace.procedures.girder.section_values import PART
from platetrace.sections.girder import SIDES, Fibre
from platetrace.standards import EN_1993_1_1

_CRITERION = EN_1993_1_1.with_symbols(*EN.of("sigma_i tau eta_v"))
ALONE, WITH_SHEAR, WORST = (
    _CRITERION.equation("6.2.1(5)", each, interpreted=True, is_central="[i]" not in each)
    for each in (
        "eta_v = abs(sigma_i)/(f_y/gamma_M0)",
        "eta_v = sqrt(sigma_i**2 + 3*tau**2)/(f_y/gamma_M0)",
        "eta_v = max(eta_v[i])",
    )
)
DUTY = Duty(
    Text("Yield of the flanges and stiffeners", "Fließen der Gurte und Steifen"),
    yield_criterion.UTILISATION.citation,
)
_FIBRES = Text("The fibres that can yield first", "Die Fasern, die zuerst fließen können")


def verify(sheet: Sheet, state: Stressed, shears: dict[str, list[Value]]) -> None:
    """`shears` has each flange's stresses at the web, if it has any that count."""
    sheet.heading(DUTY.title)
    own, girder = sheet.scope("flange_yield", "y"), state.girder
    with table(own, _FIBRES, PART, "sigma_i", "sigma_x_z", "tau", "f_y", "eta_v") as rows:
        for name, index, f_y in _fibres(state):
            level = name if name in SIDES else girder.rows[name].step("z")
            plate = next((side for side in SIDES if name.startswith(side)), "web")
            for end in state.ends:
                row = rows.add(state.row_in(own, end, name, index))
                row.alias(f_y=f_y, sigma_i=(stress := state.at(row, end, level)))
                stress = state.with_sideways(row, stress, plate, is_more=stress.value >= 0)
                if acting := [each for each in shears.get(name, ()) if each.value]:
                    row.alias(tau=max(acting, key=lambda each: each.value))
                row.derive(WITH_SHEAR if acting else ALONE, sigma_i=stress)
    found = distinct([each.step("eta_v") for each in rows.scopes])
    sheet.verify(own.derive(WORST, eta_v=found), DUTY.title)


def _fibres(state: Stressed) -> list[Fibre]:
    """A flange has the strength of its weakest rib."""
    girder = state.girder
    found = girder.fibres or [Fibre.of(each) for each in girder.flanges.values()]
    ribs = {str(side): each.stiffeners for side, each in girder.flanges.items()}
    named = {
        each.name: each._replace(f_y=own_steel.weakest(each.f_y, ribs.get(each.name, ())))
        for each in found
    }
    for each in own_steel.weaker(girder.sheet.step("f_yw"), girder.carrying_stiffeners):
        name = f"stiffener_{each.number}"
        named[name] = Fibre(name, f"st{each.number}", each.sheet.step("f_yk_St"))
    return list(named.values())
