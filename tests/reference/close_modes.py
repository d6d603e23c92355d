"""Local and global modes that lie close. The solver's factors are overridden with round ones."""

from math import sqrt

from reference import Case, _plates, reduced_stress
from reference._typed import typed_case
from reference.stiffened_panel import flat

PANEL = {"a": 2400, "b": 1600, "t": 10, "f_y": 355, "stiffeners": [flat(800, 120, 14)]}


def _case(name, load, whole, first, override, more):
    """`whole` is what the reference takes as the critical value of the whole panel."""
    found = reduced_stress.expected("recommended", PANEL | load | whole)
    least = min(found["alpha_cr"], found["alpha_cr_loc"])
    used = max(found["utilisation_10_5"], found["utilisation_subpanels"])
    given = PANEL | load | {"critical_stresses": "numerical"}
    case = typed_case("reduced-stress", given, "recommended") | {"override": override}
    expected = {"modes_lie_close": True, "eta_coupled": used * sqrt(least / first / 1.05)}
    return Case(f"close modes: {name}", case, expected | more)


def cases():
    factors = {"alpha_cr": 2.7, "alpha_cr_modes.free": 2.2}
    yield _case("shear", {"tau": 60}, {"alpha_cr": 2.7}, 2.2, factors, {})
    unit = _plates.euler_stress(1600, 10)
    factors = {"k_sigma_p": 18, "k_sigma_p_modes.free": 14}
    first, whole = 14 * unit / 100, {"sigma_cr_x": 18 * unit}
    yield _case("compression", {"sigma_x": 100}, whole, first, factors, {"alpha_cr_first": first})
