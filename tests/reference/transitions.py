"""Where one rule for a panel fades into another. The solver's factor is overridden."""

from reference import Case, _panels, _plates, _stiffeners, _webs
from reference._typed import typed_case
from reference._webs import flat

_PLATE = {"a": 3000, "b": 2400, "t": 12, "f_y": 355}


def _panel(given):
    sizes = (given[name] for name in ("a", "b", "t", "f_y", "psi"))
    return _panels.Panel(*sizes, _webs.numbered(given["stiffeners"]))


def _between(panel, weight, k_sigma_p):
    by_formula = _panels.critical_stresses(panel)["sigma_cr_p"]
    by_solver = k_sigma_p * _plates.euler_stress(panel.b, panel.t)
    return by_formula * by_solver / (weight * by_solver + (1 - weight) * by_formula)


def _near_the_axis():
    """The stiffener has 4 % of the edge stress, so the formula counts with 0.4."""
    given = _PLATE | {"psi": -1, "sigma_x": 110, "tau": 60, "stiffeners": [flat(1152, 125, 14)]}
    expected = {"w_A": 0.4, "sigma_cr_w": _between(_panel(given), 0.4, 90), "x.xi": 0.6}
    case = typed_case("reduced-stress", given, "recommended") | {"override": {"k_sigma_p": 90}}
    return Case("transition: a stiffener near the neutral axis", case, expected)


def _nearly_regular():
    """One spacing is 8 % greater than the other, so (A.2) counts with 0.4."""
    given = _PLATE | {"psi": 0.8, "stiffeners": [flat(y) for y in (600, 1200, 1848)]}
    expected = {"w_A": 0.4, "sigma_cr_p": _between(_panel(given), 0.4, 150)}
    case = typed_case("stiffened-panel", given, "recommended") | {"override": {"k_sigma_p": 150}}
    return Case("transition: nearly even stiffeners", case, expected)


def _rival(name, given, number, weight_of):
    panel = _panel(given)
    first = _panels.effective_panel(panel, given["sigma_cr_p"])
    column, own = _panels._local_buckling(panel)[1][number], panel.stiffeners[number]
    at_edge = first[f"column_{number}.sigma_cr_sl"] / panel.stress_at(own["y"])
    weight = weight_of(at_edge / first["sigma_cr_c"])
    assert 0 < weight < 1 and not _stiffeners.is_closed(own)
    factors = [
        _plates.interpolated(first["rho"], first["chi_c"], first["xi"]),
        _panels._column_reduction(panel, own, column, at_edge, first["rho"], given["sigma_cr_p"])[
            "rho_c"
        ],
    ]
    expected = {"w_col": weight, "rho_c_w": (1 - weight) * factors[0] + weight * factors[1]}
    expected = {f"column_{number}.{key}": value for key, value in expected.items()}
    return Case(
        f"transition: {name}", typed_case("stiffened-panel", given, "recommended"), expected
    )


def _one_stress_alone():
    """A long panel under σ_z is a pinned column across its width, on curve a."""
    given = {"a": 16_000, "b": 2000, "t": 10, "f_y": 355, "sigma_z": 7}
    given |= {"sigma_x": 5, "tau": 15, "sigma_cr_z": _plates.euler_stress(2000, 10)}
    slenderness = (355 / given["sigma_cr_z"]) ** 0.5
    phi = (1 + 0.21 * (slenderness - 0.2) + slenderness**2) / 2
    alone = 7 * (phi + (phi**2 - slenderness**2) ** 0.5) / 355
    expected = {"alone.utilisation_10_5": alone, "alone.utilisation_alone": alone * 0.99**0.5}
    case = typed_case("reduced-stress", given, "recommended") | {"override": {"V": 0.2}}
    return Case("transition: one stress alone", case, expected)


def _within_the_panel(name, more, uniform):
    """Nothing of this symmetric box buckles under direct stress, so M = σ·I/d holds."""
    given = {"section": "box", "h_w": 600, "t_w": 20, "a": 3000, "f_y": 235, "V_Ed": 3.1e6}
    given |= {"b_top": 600, "t_top": 60, "b_bottom": 600, "t_bottom": 60, "end_post": "rigid"}
    given |= {"N_Ed": 4.8e6, "M_Ed": 1.6e9, "M_Ed_2": 0} | more
    inertia = (600 * 720**3 - 560 * 600**3) / 12
    expected = {"inside.sigma_0": uniform, "inside.M_0_Ed": uniform * inertia / 330}
    return Case(f"transition: {name}", typed_case("girder", given, "DE-bridge"), expected)


def cases():
    yield _within_the_panel("within the panel", {}, 50)
    modulus = (2 * 60 * 600**3 / 12 + 2 * 600 * 20 * 290**2) / 300
    yield _within_the_panel("the same with M_z", {"M_z_Ed": 2 * modulus}, 52)
    yield _one_stress_alone()
    yield _near_the_axis()
    yield _nearly_regular()
    given = _PLATE | {
        "sigma_cr_p": 600,
        "psi": 0.96,
        "stiffeners": [flat(800), flat(1600, 200, 20)],
    }
    yield _rival("the other edge", given, 2, lambda _: 0.6)
    given |= {"psi": 1, "stiffeners": [flat(600), flat(1200, 159), flat(1800)]}
    yield _rival("a slightly weaker column", given, 2, lambda ratio: (1 - ratio) / 0.02)
