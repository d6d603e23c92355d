"""6.2.1(5): yield under a plane state of stress."""

from calctrace.base import ANY, NOT_NEGATIVE, NUMBER, STRESS, Symbol
from platetrace.standards import EN_1993_1_1

EN = EN_1993_1_1.with_symbols(
    Symbol(
        "sigma_x_Ed",
        STRESS,
        "Longitudinal stress, compression positive",
        "Längsspannung, Druck positiv",
        ANY,
    ),
    Symbol(
        "sigma_z_Ed",
        STRESS,
        "Transverse stress, compression positive",
        "Querspannung, Druck positiv",
        ANY,
    ),
    Symbol("tau_Ed", STRESS, "Shear stress", "Schubspannung", ANY),
    Symbol(
        "eta_v",
        NUMBER,
        "Utilisation by the yield criterion",
        "Ausnutzung nach dem Fließkriterium",
        NOT_NEGATIVE,
    ),
)

# The root of the standard's sum of squares, so that it scales with the load.
UTILISATION = EN.equation(
    "6.2.1(5)",
    "eta_v = sqrt(sigma_x_Ed**2 + sigma_z_Ed**2 - sigma_x_Ed*sigma_z_Ed + 3*tau_Ed**2)"
    "/(f_y/gamma_M0)",
    number="6.1",
)
