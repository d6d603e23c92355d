"""EN 1993-1-5 for one unstiffened plate: 4.4, 4.5.3, 4.5.4 and Annex E."""

from math import pi, sqrt

from reference._steel import CURVE_A, POISSON, YOUNG, column_curve, epsilon

INTERNAL, FREE_EDGE, SUPPORTED_EDGE = "internal", "outstand-free-edge", "outstand-supported-edge"


def buckling_factor(psi, support=INTERNAL):
    if support == FREE_EDGE:
        return 0.57 - 0.21 * psi + 0.07 * psi**2
    if support == SUPPORTED_EDGE:
        between = 0.578 / (psi + 0.34) if psi > 0 else 1.7 - 5 * psi + 17.1 * psi**2
        return {1: 0.43, 0: 1.70, -1: 23.8}.get(psi, between)
    if psi in (printed := {1: 4.0, 0: 7.81, -1: 23.9}):
        return printed[psi]
    if psi > 0:
        return 8.2 / (1.05 + psi)
    return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2


def euler_stress(length, t, E=YOUNG, nu=POISSON):
    """Of a strip of unit width that spans `length`."""
    plate_stiffness = E * t**3 / (12 * (1 - nu**2))
    return pi**2 * plate_stiffness / (length**2 * t)


def slenderness(b, t, f_y, k_sigma, E=YOUNG, nu=POISSON):
    if (E, nu) == (YOUNG, POISSON):
        return b / t / (28.4 * epsilon(f_y) * sqrt(k_sigma))
    return sqrt(f_y / (k_sigma * euler_stress(b, t, E, nu)))


def plateau(psi, support=INTERNAL):
    return 0.5 + sqrt(0.085 - 0.055 * psi) if support == INTERNAL else 0.748


def reduction(lambda_p, psi, support=INTERNAL):
    if lambda_p <= plateau(psi, support):
        return 1.0
    loss = 0.055 * (3 + psi) if support == INTERNAL else 0.188
    return min(1.0, 1 / lambda_p - loss / lambda_p**2)


def annex_e_reduction(lambda_p, lambda_p_red, psi, support=INTERNAL):
    if lambda_p_red <= plateau(psi, support):
        return 1.0
    gain = 0.18 * (lambda_p - lambda_p_red) / (lambda_p - 0.6)
    return min(1.0, reduction(lambda_p_red, psi, support) + gain)


def plate_weight(sigma_cr_p, sigma_cr_c):
    return min(1.0, max(0.0, sigma_cr_p / sigma_cr_c - 1))


def interpolated(rho, chi_c, xi):
    """(4.13), as a parabola with its vertex at ξ = 1."""
    return rho - (rho - chi_c) * (1 - xi) ** 2


def column_like(a, b, t, f_y, k_sigma, E=YOUNG, nu=POISSON):
    sigma_E, sigma_cr_c = euler_stress(b, t, E, nu), euler_stress(a, t, E, nu)
    lambda_c = sqrt(f_y / sigma_cr_c)
    return {
        "sigma_E": sigma_E,
        "sigma_cr_p": k_sigma * sigma_E,
        "sigma_cr_c": sigma_cr_c,
        "lambda_c": lambda_c,
        "alpha_imp": CURVE_A,
        **column_curve(lambda_c, CURVE_A),
        "xi": plate_weight(k_sigma * sigma_E, sigma_cr_c),
    }


def compressed_width(b, psi):
    return b / (1 - psi) if psi < 0 else b


def first_share(psi):
    """Of the compression zone, the share that lies at the more compressed edge."""
    return 0.4 if psi < 0 else 2 / (5 - psi)


def effective_widths(b, psi, factor, support=INTERNAL):
    b_eff = factor * compressed_width(b, psi)
    found = {"b_eff": b_eff} | ({"b_c": compressed_width(b, psi)} if psi < 0 else {})
    if support == INTERNAL:
        found |= {"b_e1": first_share(psi) * b_eff, "b_e2": (1 - first_share(psi)) * b_eff}
    return found


def effective_plate(b, t, f_y, psi=1, support=INTERNAL, a=None, E=YOUNG, nu=POISSON):
    """At the yield strength. With `a`, column-like behaviour is included."""
    k_sigma = buckling_factor(psi, support)
    lambda_p = slenderness(b, t, f_y, k_sigma, E, nu)
    found = {"k_sigma": k_sigma, "lambda_p": lambda_p, "rho": reduction(lambda_p, psi, support)}
    if a:
        found |= column_like(a, b, t, f_y, k_sigma, E, nu)
        found["rho_c"] = interpolated(found["rho"], found["chi_c"], found["xi"])
    return found | effective_widths(b, psi, found.get("rho_c", found["rho"]), support)


def verification(A_gross, A_c_eff, psi, f_yd, sigma_Ed=None, N_Ed=None):
    """(4.14) without its moment. Beyond ψ = −1 the edge in tension has the greater stress."""
    if sigma_Ed is None and N_Ed is None:
        return {}
    force = sigma_Ed * A_gross if N_Ed is None else N_Ed
    found = {"eta_1": force / (A_c_eff * f_yd), "tension_can_govern": psi < -1}
    if psi == 1:
        found["N_Ed"] = force
    if psi < -1:
        found["eta_t"] = -psi * sigma_Ed / f_yd
    return found
