"""Section 10 for outstands, stepped plates and tension that varies: from Tables 4.1 and 4.2."""

from math import sqrt

from reference import Case, _plates
from reference._cases import scoped
from reference._plates import FREE_EDGE, SUPPORTED_EDGE
from reference._typed import typed_case
from reference.stiffened_panel import flat

OUTSTAND = {"a": 4000, "b": 300, "t": 10, "f_y": 355}
WEB = {"a": 4000, "b": 2000, "t": 12, "f_y": 355}


def _case(name, given, expected, tolerance=1e-6):
    case = typed_case("reduced-stress", given, "recommended")
    return Case(f"reduced-stress: {name}", case, expected, tolerance=tolerance)


def _outstands():
    for support, psi, in_table, width in (
        (FREE_EDGE, 0.4, 0.4, 300),
        (FREE_EDGE, -5, -3, 300),
        (SUPPORTED_EDGE, 0.2, 0.2, 300),
        (SUPPORTED_EDGE, -2, -1, 200),
    ):
        critical = _plates.buckling_factor(in_table, support) * _plates.euler_stress(width, 10)
        rho = _plates.reduction(sqrt(355 / critical), in_table, support)
        expected = {"sigma_cr_x": critical, "rho_x": rho, "utilisation_10_5": 60 / (rho * 355)}
        expected |= {"x.psi": in_table} if in_table != psi else {}
        expected |= {"x.b_bar": width} if width != 300 else {}
        given = OUTSTAND | {"support": support, "sigma_x": 60, "psi": psi}
        yield _case(f"{support}, psi = {psi}", given, expected)
    # λ² = (355/√3)/(40·α_cr).
    for alpha_cr, chi_w in (1.5, 1.5 * 40 * sqrt(3) / 355), (5, 0.83 / sqrt(355 / sqrt(3) / 200)):
        given = OUTSTAND | {"support": FREE_EDGE, "tau": 40, "alpha_cr": alpha_cr}
        yield _case(f"an outstand in shear, alpha_cr = {alpha_cr}", given, {"chi_w": chi_w})


def _stepped():
    steps = [{"y": 900, "t": 10}]
    given = WEB | {"t": 16, "steps": steps, "stiffeners": [flat(600)], "sigma_x": 100, "tau": 30}
    # One stiffener: (A.4) on the thin plate, with half of each clear width beside it.
    h, t = given["stiffeners"][0]["h"], given["stiffeners"][0]["t"]
    plate = (1000 + t / 2) * 10
    area = plate + h * t
    inertia = t * h**3 / 12 + plate * 100 / 12 + plate * h * t / area * (h / 2 + 5) ** 2
    assert 4.33 * (inertia * 600**2 * 1400**2 / (1000 * 2000)) ** 0.25 > 4000
    bedding = 210000 * 1000 * 2000 * 4000**2 / (4 * 9.8696044 * 0.91 * area * 600**2 * 1400**2)
    critical = 9.8696044 * 210000 * inertia / (area * 4000**2) + bedding
    expected = {"t_min": 10, "tau_t": 48, "alpha_cr_x": critical / 160, "subpanel_1.tau_t": 30}
    expected["subpanel_1.sigma_cr_x"] = 4 * _plates.euler_stress(600 - t / 2, 16)
    expected["subpanel_2.sigma_cr_x"] = 4 * _plates.euler_stress(1400 - t / 2, 10)
    yield _case("a stepped plate", given, expected)


def _tension():
    given = WEB | {"sigma_x": -50, "psi": 4, "tau": 40}
    expected = {"given.sigma_bottom": -200, "alpha_ult_k": 355 / sqrt(50**2 + 3 * 40**2)}
    yield _case(
        "tension that grows", given, expected | {"yield_1.eta_v": sqrt(200**2 + 3 * 40**2) / 355}
    )
    given = WEB | {"sigma_z": -40, "psi_z": -0.5}
    expected = {"verified.sigma_z": 20, "verified.psi_z": -2, "yield_1.eta_v": 40 / 355}
    yield _case("tension across, and compression", given, expected)
    given = WEB | {"sigma_x": -100, "psi": 2, "F_top": 1e5, "s_top": 400}
    given["stiffeners"] = [flat(1500) | {"f_y": 235}]
    bending = 1e5 * (4000 / 4 - 400 / 8) / (12 * 2000**3 / 12) * 500
    expected = {"sigma_St": -175, "sigma_St_F": 175 + bending}
    yield _case("a weaker stiffener under a load", given, scoped("own_steel.stiffener_1", expected))
    given = WEB | {"sigma_x": 20, "psi": -9, "stiffeners": [flat(700)]}
    critical = 5.98 * 100 * _plates.euler_stress(2000, 12)
    yield _case("a stiffener deep in tension", given, {"w_A": 1, "sigma_cr_p": critical})


def cases():
    yield from _outstands()
    yield from _stepped()
    yield from _tension()
