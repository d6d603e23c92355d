"""What the rules for bridges in service share."""

from calctrace.base import ANY, STRESS, Symbol
from platetrace.standards import EN_1993_2

SERVICE = EN_1993_2.with_symbols(
    Symbol(
        "sigma_x",
        STRESS,
        "Longitudinal stress in service, compression positive",
        "Längsspannung im Gebrauchszustand, Druck positiv",
        ANY,
        "σ_ser",
    ),
    Symbol(
        "tau", STRESS, "Shear stress in service", "Schubspannung im Gebrauchszustand", ANY, "τ_ser"
    ),
)
