"""Section 10 with loads on the edges, with a second end, and below ψ = −3: from statics."""

from math import pi, sqrt

from reference import Case

PLATE = {"a": "4000 mm", "b": "2000 mm", "t": "20 mm", "f_y": "355 MPa"}
SIGMA_E = pi**2 * 210000 / (12 * 0.91) * (20 / 2000) ** 2
_WHOLE = ("F", "800 kN"), ("s", "4000 mm")
FLAT = {"shape": "flat", "y": "500 mm", "h": "200 mm", "t": "20 mm"}


def mises(x, z, tau):
    return sqrt(x * x + z * z - x * z + 3 * tau * tau) / 355


def case(name, expected, tolerance=1e-6, **given):
    data = {"check": "reduced-stress", "input": PLATE | given}
    return Case(f"reduced-stress: {name}", data, expected, tolerance=tolerance)


def _loads():
    # The reactions are 600 and 200 kN. The shear is 0 at 600 + 600 mm from the left.
    moment = 600e3 * 1200 - 600e3 * 300
    bending = moment / (20 * 2000**2 / 6)
    alpha_ult = 1 / mises(100 + bending, 0, 10 + 15)
    load = {"F_top": "800 kN", "s_top": "800 mm", "x_top": "1000 mm"}
    yield case(
        "a load off the middle",
        {
            "sigma_z_top": 50,
            "M_F_top": moment,
            "V_F": 600e3,
            "sigma_M_top": bending,
            "tau_F": 15,
            "psi_F": 0,
            "given.sigma_bottom": -50,
            "loaded.sigma_top": 100 + bending,
            "loaded.tau": 25,
            "verified.psi": -50 / (100 + bending),
            "alpha_ult_k": alpha_ult,
            "yield_1.tau": 32.5,
            "yield_1.eta_v": mises(100 + bending, 0, 32.5),
        },
        sigma_x="100 MPa",
        psi=-0.5,
        tau="-10 MPa",
        **load,
    )
    yield case(
        "a load on a plate in tension",
        {
            "x_bottom": 2000,
            "verified.psi": 1,
            "yield_1.sigma_top": -200 - 13.125,
            "yield_1.eta_v": mises(-213.125, 0, 3.75),
        },
        sigma_x="-200 MPa",
        F_bottom="200 kN",
        s_bottom="1000 mm",
    )
    whole = {f"{key}_{side}": value for side in ("top", "bottom") for key, value in _WHOLE}
    yield case(
        "both edges loaded throughout",
        {
            "sigma_z_F": 10,
            "psi_F": 1,
            "V_F": 0,
            "z.sigma_cr_c": SIGMA_E,
            "sigma_cr_z": (1 + 1 / 4) ** 2 * SIGMA_E,
            "alpha_cr": (1 + 1 / 4) ** 2 * SIGMA_E / 10,
        },
        1e-3,
        **whole,
    )
    yield case(
        "both edges of a stiffened panel loaded throughout",
        {"subpanel_2.sigma_z": 10, "peak.tau": 20},
        1e-3,
        tau="20 MPa",
        stiffeners=[FLAT],
        **whole,
    )
    yield case(
        "the loaded edge is the more compressed",
        {"turned_1.y": 1500, "peak.tau": 15, "M_F_bottom": 700e6},
        F_bottom="800 kN",
        s_bottom="1000 mm",
        stiffeners=[FLAT],
    )


def _ends():
    yield case(
        "the other end is worse",
        {
            "x": 1000,
            "section.sigma_top": 150 - 50 / 4,
            "section.sigma_bottom": -75 - 25 / 4,
            "section.tau": 55,
            "alpha_ult_k": 1 / mises(137.5, 0, 55),
            "yield_1.eta_v": mises(100, 0, 40),
            "yield_2.eta_v": mises(150, 0, 60),
        },
        sigma_x="100 MPa",
        psi=-1,
        tau="40 MPa",
        sigma_x_2="150 MPa",
        psi_2=-0.5,
        tau_2="-60 MPa",
    )
    yield case(
        "tension at the other end",
        {"section.sigma_top": 75},
        sigma_x="100 MPa",
        sigma_x_2="-50 MPa",
    )


def cases():
    yield from _loads()
    yield from _ends()
    yield case(
        "psi = -7",
        {"x.b_bar": 1000, "x.psi": -3, "sigma_cr_x": 5.98 * 8**2 * SIGMA_E},
        sigma_x="30 MPa",
        psi=-7,
    )
