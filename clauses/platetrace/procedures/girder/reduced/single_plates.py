"""2.4, Note: for a plate under uniform compression, the limit stress follows from ρ of 4.4."""

from typing import NamedTuple

from calctrace.base import Text
from calctrace.sheets import Derived, Duty, Sheet, Value, distinct, table
from platetrace.codes.en1993_1_5.s4_direct_stress import single_plate, stiffener_plates
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.procedures.girder.reduced.symbols import EN, equation

UTILISATION = EN.equation(
    "10(2)", "eta_p = sigma_x/(rho*f_y/gamma_M1)", interpreted=True, is_central=True
)
WORST = equation("eta_p = max(eta_p[i])", "10(2)")

HEADING = Text("Outstands and cover plates", "Überstände und Lamellen")
DUTY = Duty(
    Text("Outstand or cover plate: buckling", "Überstand oder Lamelle: Beulen"), EN.cite("10(2)")
)
_PLATE = Text("Plate", "Blech")
_AS_4_4 = Text(
    "Each takes the greatest compression in the panel as uniform. Eq. (10.2) then gives the "
    "slenderness of 4.4.",
    "Jedes Blech erhält den größten Druck im Feld als gleichmäßig. Gl. (10.2) ergibt dann den "
    "Schlankheitsgrad nach 4.4.",
)


class SinglePlate(NamedTuple):
    """`sheet` knows its thickness and steel. One that `is_held` is so along both edges."""

    sheet: Sheet
    width: Value
    stress: Value
    is_held: bool = False


def verify(sheet: Sheet, plates: list[SinglePlate], title: Text = DUTY.title) -> None:
    sheet.note(_AS_4_4, EN.cite("2.4, Note"))
    columns = "b_bar", "sigma_x", "k_sigma", "lambda_p", "rho", "rho_c", "eta_p"
    with table(sheet, HEADING, _PLATE, *columns) as rows:
        for own, width, stress, is_held in plates:
            rows.add(own).alias(b_bar=width, sigma_x=stress)
            own.derive(UTILISATION, rho=reduction(own, INTERNAL if is_held else FREE_EDGE))
    found = distinct([each.step("eta_p") for each in rows.scopes])
    worst = sheet.derive(WORST, eta_p=found) if found[1:] else found[0]
    assert isinstance(worst, Derived)
    sheet.verify(worst, title)


def reduction(own: Sheet, support: str) -> Value:
    own.derive(stiffener_plates.UNIFORM)
    return single_plate.reduction(own, support)
