"""(10.3) to (10.5) and the yield criterion without their terms in σ_z, where none can act."""

from calctrace.sheets import Rulebook
from platetrace.codes.en1993_1_1 import yield_criterion
from platetrace.codes.en1993_1_5.s10_reduced_stress import stress_field
from platetrace.codes.en1993_1_5.s10_reduced_stress.stress_field import EN

RULES = Rulebook(
    instead={
        stress_field.ALPHA_ULT: EN.equation(
            "10(4)", "alpha_ult_k = f_y/sqrt(sigma_x**2 + 3*tau**2)", number="10.3"
        ),
        stress_field.BY_10_4: EN.equation(
            "10(5) a)",
            "utilisation_10_4 = sqrt(sigma_x**2 + 3*tau**2)/(rho*f_y/gamma_M1)",
            number="10.4",
        ),
        stress_field.BY_10_5: EN.equation(
            "10(5) b)",
            "utilisation_10_5 = sqrt((sigma_x/rho_x)**2 + 3*(tau/chi_w)**2)/(f_y/gamma_M1)",
            number="10.5",
        ),
        yield_criterion.UTILISATION: yield_criterion.EN.equation(
            "6.2.1(5)", "eta_v = sqrt(sigma_x_Ed**2 + 3*tau_Ed**2)/(f_y/gamma_M0)", number="6.1"
        ),
    }
)
