"""What the annex decides: the yield strength of a grade, and the partial factors."""

from reference import Case, _steel
from reference._cases import case_of


def _plate(annex, grade, t):
    case = case_of("plate", {"b": 3000, "t": t, "steel": grade}, annex)
    return Case(
        f"f_y: {annex}, {grade}, {t}", case, {"f_y": _steel.yield_strength(grade, t, annex)}
    )


def cases():
    for grade, strengths in _steel.BY_PRODUCT.items():
        yield from (_plate("UK-building", grade, t) for t in strengths)
        yield from (_plate("recommended", grade, t) for t in (80, 81, 120))
    flat = {"shape": "flat", "y": 500, "h": 180, "t": 18, "steel": "S235"}
    panel = {"a": 3000, "b": 1000, "t": 20, "steel": "S355", "sigma_Ed": 100, "stiffeners": [flat]}
    yield Case(
        "f_y: a stiffener's own grade under the UK annex",
        case_of("stiffened-panel", panel, "UK-building"),
        {"f_y": 345, "stiffener_1.f_yk_St": 225},
    )
    web = {"h_w": 600, "t_w": 20, "steel": "S355"}
    yield Case(
        "the recommended values for bridges",
        case_of("shear", web, "recommended-bridge"),
        {"gamma_M1": 1.1, "eta": 1.2, "V_b_Rd": 1.2 * 355 * 600 * 20 / 3**0.5 / 1.1},
    )
