"""Rolled sections by name: tables, and EN 1993-1-1, 6.2.6 and 6.2.10 by a separate calculation."""

from math import pi, sqrt

from reference import Case

_BLUE_BOOK = "SCI Steel for Life Blue Book, web bearing and buckling, S355"
_TABLES = "the section tables of eurocodepy 2027.0.12, S235"


def _case(check, section, annex="recommended", **inputs):
    return {"check": check, "annex": annex, "input": {"section": section, **inputs}}


def _from_tables():
    for name, A, A_v, V in (
        ("IPE 300", 5381, 2568, 348.44e3),
        ("IPE 600", 15598, 8378, 1136.76e3),
        ("HEB 300", 14908, 4743, 643.49e3),
        ("HEA 1000", 34685, 18456, 2504.07e3),
        ("HEM 1000", 44421, 23501, 3188.49e3),
    ):
        expected = {"rolled.A": A, "rolled.A_v": A_v, "rolled.V_pl_Rd": V}
        yield Case(name, _case("shear", name, f_y="235 MPa"), expected, _TABLES, 3e-4)
    for name, s_s, c, F_Rd in (
        ("UB 406x140x39", 0, 0, 94.9e3),
        ("UB 406x140x39", 100, 0, 210e3),
        ("UB 457x191x74", 50, 240, 632e3),
    ):
        given = {"steel": "S355", "load_type": "c", "s_s": f"{s_s} mm", "c": f"{c} mm"}
        case = _case("patch-load", name, "UK-building", **given)
        yield Case(f"{name} by name, s_s {s_s}", case, {"F_Rd": F_Rd}, _BLUE_BOOK, 0.006)


def _ipe_600():
    h, b, t_w, t_f, r, f_y = 600, 220, 12, 19, 24, 235
    h_w = h - 2 * t_f
    V_pl = (h_w * t_w + (4 - pi) * r * r + (t_w + 2 * r) * t_f) * f_y / sqrt(3)
    rho = (2 * 1000e3 / V_pl - 1) ** 2
    # Of one half: width, inner and outer ordinate, and the share of f_y that the shear leaves.
    strips = (
        (t_w, 0, h_w / 2, 1 - rho),
        (t_w + 2 * r, h_w / 2, (h - t_f) / 2, 1 - rho),
        (b - t_w - 2 * r, h_w / 2, (h - t_f) / 2, 1),
        (b, (h - t_f) / 2, h / 2, 1),
    )
    N = sum(2 * w * (outer - inner) * left * f_y for w, inner, outer, left in strips)
    M = sum(w * (outer**2 - inner**2) * left * f_y for w, inner, outer, left in strips)
    loads = {"V_Ed": "1000 kN", "M_Ed": "200 kNm", "N_Ed": "500 kN"}
    yield Case(
        "IPE 600 under N, M and V",
        _case("shear", "IPE 600", steel="S235", **loads),
        {
            "rolled.h_w": h_w,
            "buckles_in_shear": False,
            "flange.b_bar": 80,
            "A_f1": b * t_f,
            "strength.eta_V_pl": 1000e3 / V_pl,
            "strength.N_V_Rd": N,
            "strength.M_V_Rd": M,
            "strength.eta_NMV": 500e3 / N + 200e6 / M,
        },
    )


def cases():
    yield from _from_tables()
    yield from _ipe_600()
    # h_w/t_w = 59.5 is above 72·ε/η = 48.8, and the web's area times η governs the shear area.
    slender = _case("shear", "UB 406x140x39", steel="S355", V_Ed="300 kN")
    expected = {"buckles_in_shear": True, "rolled.A_v": 1.2 * 380.8 * 6.4}
    yield Case("a rolled web that buckles", slender, expected)
    # k_τ = 9.34 raises the limit to 64.2.
    square = _case("shear", "UB 406x140x39", steel="S355", a="380.8 mm")
    yield Case("a rolled web between stiffeners", square, {"buckles_in_shear": False})
    # The flange is 19 mm thick, the web 12 mm.
    by_flange = _case("shear", "IPE 600", "UK-building", steel="S355")
    yield Case("a rolled section's steel", by_flange, {"f_y": 345})
