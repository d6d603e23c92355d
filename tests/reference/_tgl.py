"""TGL 13503/01: cases, steel, safety, and the column of sections 4, 6 and 9."""

from math import pi, sqrt

from reference._steel import YOUNG

YIELD = {"S 38/24": 240, "S 45/30": 300, "S 52/36": 360, "S 60/45": 450, "St 52": 360}
NU_KR = {"H": 1.5, "HZ": 1.33, "S": 1.2}
TABLE_2 = {"a": (15, 500), "b": (10, 320), "c": (10, 220), "d": (10, 160)}
DELTA_M = 0.273
_PLAIN = {"beta", "delta_M", "F_ratio", "m", "n", "permanent_share", "phi", "psi", "theta", "zeta"}
_PLAIN |= {"gamma_F", "k_sigma", "k_tau", "k_y"}
_UNITS = {"MPa": ("sigma", "tau", "Delta_tau", "f_y"), "N": ("N", "Q", "sum_"), "Nmm": ("M",)}
_UNITS |= {"mm^2": ("A",), "mm^3": ("W",), "mm^4": ("I",)}


def tgl_case(check, given):
    return {"check": check, "input": _with_units(given)}


def _with_units(given):
    # A lacing's z is a count, a section's z a length.
    plain = _PLAIN | ({"z"} if "kind" in given else set())
    return {key: value if key in plain else _with_unit(key, value) for key, value in given.items()}


def _with_unit(name, value):
    if isinstance(value, list):
        return [_with_units(each) for each in value]
    if isinstance(value, str | bool):
        return value
    units = (unit for unit, prefixes in _UNITS.items() if name.startswith(prefixes))
    return f"{value!r} {next(units, 'mm')}"


def only(found, *names):
    return {name: found[name] for name in names if name in found}


def greatest(holds, low, high):
    """The greatest value that `holds`, by bisection."""
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low


def material(given):
    sigma_F = given.get("sigma_F") or YIELD[given["steel"]]
    nu_kr = NU_KR[given.get("load_case", "H")]
    found = {"sigma_F": sigma_F, "nu_kr": nu_kr, "zul_sigma": sigma_F / nu_kr}
    return found | {"lambda_S": pi * sqrt(YOUNG / sigma_F)}


def shifted(curve, steps):
    return "abcd"[min(3, max(0, "abcd".index(curve) + steps))]


def on_curve(lambda_bar, constants):
    """φ is the σ_c/zul σ that just meets (9) without a moment. Then ν·σ_c/σ_ki is φ·λ̄²."""
    c_1, c_2 = constants
    mu = max(0, (92.93 * lambda_bar - c_1) / c_2)

    def holds(phi):
        return phi * (1 + mu / (1 - phi * lambda_bar**2)) <= 1

    phi = greatest(holds, 0, min(1, 1 / lambda_bar**2))
    found = {"lambda_bar": lambda_bar, "c_1": c_1, "c_2": c_2, "mu_N": mu, "phi": phi}
    # p is the mean of the two roots, whose product is 1/λ̄².
    return found | ({"p": (phi + 1 / (phi * lambda_bar**2)) / 2} if mu else {})


def euler(slenderness):
    return pi**2 * YOUNG / slenderness**2


def column(slenderness, sigma_F, curve):
    return on_curve(sqrt(sigma_F / euler(slenderness)), TABLE_2[curve])


def torsional(A, N_ki, sigma_F, curve):
    """6.2 allows b for c and c for d."""
    better = shifted(curve, -1) if curve in "cd" else curve
    return on_curve(sqrt(A * sigma_F / N_ki), TABLE_2[better])


def second_order(sigma_c, sigma_ki, nu_kr, delta=DELTA_M):
    margin = sigma_ki / (nu_kr * sigma_c)
    found = {"sigma_ki": sigma_ki, "eta_ki": 1 / margin}
    return found | {"f_N": 1 + 1 / (margin - 1), "f_M": 1 + (1 + delta) / (margin - 1)}


def onset(part, whole):
    """A rule sets in with a stress, and acts in full from a fiftieth of the whole."""
    return min(1, 50 * part / whole)


def partly_plastic(W, W_pl):
    return W if W_pl is None or W_pl < W else min((W + W_pl) / 2, 1.2 * W)


def thin_part(b, t, is_internal, sigma_F, n):
    limit = (49 if is_internal else 16) * n * sqrt(240 / sigma_F)
    return {"r_max": limit, "eta_bt": b / t / limit}
