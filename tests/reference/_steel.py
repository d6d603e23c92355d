"""EN 1993-1-1: material, classes and the column curves; and the annexes' partial factors."""

from math import sqrt

YOUNG, POISSON = 210_000.0, 0.3
CURVE_A, CURVE_B, CURVE_C = 0.21, 0.34, 0.49
UP_TO_40_AND_80_MM = {
    "S235": (235, 215),
    "S275": (275, 255),
    "S355": (355, 335),
    "S420": (420, 390),
    "S460": (460, 430),
}
GAMMA_M0 = {"recommended": 1.0, "DE-building": 1.0, "DE-bridge": 1.1, "UK-building": 1.0}
GAMMA_M1 = {"recommended": 1.0, "DE-building": 1.1, "DE-bridge": 1.1, "UK-building": 1.0}
GAMMA_M0["recommended-bridge"], GAMMA_M1["recommended-bridge"] = 1.0, 1.1
# EN 10025: each grade's strengths, by the greatest thickness. The M grades end at 120 mm.
THICKNESSES = 16, 40, 63, 80, 100
BY_PRODUCT = {
    "S235": dict(zip((*THICKNESSES, 150), (235, 225, 215, 215, 215, 195), strict=True)),
    "S275": dict(zip((*THICKNESSES, 150), (275, 265, 255, 245, 235, 225), strict=True)),
    "S355": dict(zip((*THICKNESSES, 150), (355, 345, 335, 325, 315, 295), strict=True)),
    "S420": dict(zip((*THICKNESSES, 120), (420, 400, 390, 380, 370, 365), strict=True)),
    "S460": dict(zip((*THICKNESSES, 120), (460, 440, 430, 410, 400, 385), strict=True)),
}


def yield_strength(grade, thickness, annex="recommended"):
    if annex == "UK-building" or thickness > 80:
        return next(f_y for most, f_y in BY_PRODUCT[grade].items() if thickness <= most)
    thin, thick = UP_TO_40_AND_80_MM[grade]
    return thin if thickness <= 40 else thick


def epsilon(f_y):
    return sqrt(235 / f_y)


def column_curve(slenderness, imperfection):
    """χ is the smaller root of Ayrton and Perry's (1 − χ)(1 − χλ²) = α(λ − 0.2)χ."""
    middle = 1 + imperfection * (slenderness - 0.2) + slenderness**2
    root = (middle - sqrt(middle**2 - 4 * slenderness**2)) / (2 * slenderness**2)
    return {"Phi": middle / 2, "chi_c": 1.0 if slenderness <= 0.2 else root}


def classification(c, t, f_y, psi, is_internal, k_sigma):
    """Table 5.2. Short of pure bending, limits 1 and 2 are those of uniform compression."""
    if not is_internal:
        limits = 9, 10, 14 if psi == 1 else 21 * sqrt(k_sigma)
    elif psi > -1:
        limits = 33, 38, 42 / (0.67 + 0.33 * psi)
    else:
        limits = 72, 83, 62 * (1 - psi) * sqrt(-psi)
    found = {f"limit_{n}": limit * epsilon(f_y) for n, limit in enumerate(limits, 1)}
    met = (n for n, limit in enumerate(found.values(), 1) if c / t <= limit)
    return found | {"part_class": next(met, 4)}
