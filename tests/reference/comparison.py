"""The check `compare`. A stiffened panel has k by the sine series of _tgl_factors.py."""

from itertools import pairwise
from math import sqrt

from reference import (
    Case,
    _panel_shear,
    _plates,
    _steel,
    _tgl,
    _tgl_factors,
    _tgl_plates,
    _webs,
    reduced_stress,
    stiffened_panel,
    tgl_stiffened_panel,
)
from reference._cases import scoped
from reference._tgl import only
from reference.stiffened_panel import flat


def _by_effective_widths(annex, given, sigma_Ed, tau_Ed):
    a, b, t, f_y = (given[name] for name in ("a", "b", "t", "f_y"))
    found, eta_1, eta_3 = {}, 0, 0
    stiffeners, is_rigid = given.get("stiffeners"), given.get("end_post") == "rigid"
    if sigma_Ed and stiffeners:
        panel = stiffened_panel.expected(annex, given | {"sigma_Ed": sigma_Ed})
        eta_1 = found["eta_1"] = panel["eta_1"]
    elif sigma_Ed:
        plate = _plates.effective_plate(b, t, f_y, given["psi"], a=a)
        eta_1 = found["eta_1"] = sigma_Ed * _steel.GAMMA_M0[annex] / (plate["rho_c"] * f_y)
    if tau_Ed:
        slenderness = _panel_shear.slenderness(f_y, _panel_shear.critical_stress(a, b, t)["tau_cr"])
        eta = 1.0 if annex in ("DE-bridge", "UK-building") else 1.2
        chi_w = _panel_shear.reduction(slenderness, eta, is_rigid)
        if stiffeners:
            web = _webs.Web(annex, b, t, f_y, a, _webs.numbered(stiffeners))
            chi_w = _webs.web_in_shear(web, is_rigid)["chi_w"]
        eta_3 = tau_Ed * sqrt(3) * _steel.GAMMA_M1[annex] / (chi_w * f_y)
        found |= scoped("shear", {"V_Ed": tau_Ed * b * t, "eta_3_bar": eta_3})

    def holds(factor):
        """(7.1) with M_f,Rd = 0."""
        return factor * eta_1 + max(0, 2 * factor * eta_3 - 1) ** 2 <= 1

    buckling = 1 / _tgl.greatest(holds, 0, 1e3)
    found["eta_max"] = max(buckling, -given["psi"] * sigma_Ed * _steel.GAMMA_M0[annex] / f_y)
    return found | ({"shear.eta_7_1": buckling} if eta_1 and eta_3 else {})


def _by_tgl(given):
    """Buckling, and the allowable stress at each edge."""
    found = _tgl_plates.field(given) | _tgl_plates.strength(given)
    return found | {"eta_max": max(found["utilisation"], found["eta_zul"])}


def _stiffened_by_tgl(given):
    """The whole panel, its sub-panels, the allowable stress, and the 30 % of slender flats."""
    acting = {key: each for key, each in given.items() if key != "tau" or each}
    acting["steel"] = "S 38/24"
    found = tgl_stiffened_panel.expected(acting | {"post_critical": False})
    if found["utilisation_subpanels"] > found["utilisation"]:
        # The series' first mode is then a sub-panel's. Its first term alone is the whole panel's.
        (stiffener,) = given["stiffeners"]
        beam = stiffener["y"] / given["b"], found["strut_1.gamma"], found["strut_1.delta"]
        acting["k_sigma"] = _tgl_factors.compressed(
            given["a"] / given["b"], given["psi"], [beam], 1
        )
    found = tgl_stiffened_panel.expected(acting)
    if "lambda_bar" in found:
        # The column method of 17.1.3, whose slenderness is that of the panel's ideal stress.
        found |= {"sigma_zki": given["sigma_F"] / found["lambda_bar"] ** 2, "nu_z": 1.5}
    names = "utilisation", "utilisation_subpanels", "eta_zul", "utilisation_flat"
    return found | {"eta_max": max(only(found, *names).values())}


def _within(found, scope):
    return {
        name.removeprefix(scope): each for name, each in found.items() if name.startswith(scope)
    }


def _factors(given, gamma, by_EN, by_TGL, ratio):
    """From the Eurocode's resistance to TGL's, one change at a time. `gamma` is γ_F·γ_M1.

    `by_EN` and `by_TGL` hold the values of one field: the whole panel, or a sub-panel.
    """
    sigma, tau, f_y, sigma_F = (given[name] for name in ("sigma_k", "tau_k", "f_y", "sigma_F"))
    sigma_v, n = sqrt(sigma**2 + 3 * tau**2), _tgl_plates.TABLE_6[given["curve"]]
    critical = f_y / by_EN["lambda_p"] ** 2
    if sigma and tau:
        ideal, nu = by_TGL["sigma_vki"], by_TGL["sigma_v"] / sigma_v
    elif sigma:
        ideal, nu = by_TGL["sigma_zki"], by_TGL["nu_z"]
    else:
        ideal, nu = sqrt(3) * by_TGL["tau_ki"], by_TGL["nu_tau"]
    nominal = ideal * (given["t"] / _tgl_plates.reduced_thickness(given["t"])) ** 2

    def by_22(stress, strength):
        return strength * _tgl_plates.phi_B(stress / strength, n)

    as_plate = sqrt((sigma / by_EN.get("x.rho", 1)) ** 2 + 3 * (tau / by_EN["chi_w"]) ** 2)
    R = {0: gamma * sigma_v / by_EN["utilisation_10_5"], "p": f_y * sigma_v / as_plate}
    R[1] = by_22(critical, f_y)
    steps = (critical, f_y), (nominal, f_y), (ideal, f_y), (ideal, sigma_F)
    R |= {step: min(by_22(*each), each[0]) for step, each in enumerate(steps, 2)}
    found = {f"R_{step}": value for step, value in R.items()}
    names = "column", "curve", "cap", "k", "tolerance", "yield"
    for name, (before, after) in zip(names, pairwise(R.values()), strict=True):
        found[f"f_{name}"] = after / before
    found |= {"sigma_v_EN": sigma_v, "sigma_v_TGL": sigma_v, "sigma_cr_nom": nominal}
    found |= {"sigma_cr_EN": critical, "sigma_cr_TGL": ideal, "f_safety": gamma / nu}
    found |= {"rho_EN": R[0] / f_y, "rho_TGL": R[1] / f_y, "rho_capped": min(R[1], critical) / f_y}
    found["rho_plate"] = R["p"] / f_y
    found["eta_field"] = nu * sigma_v / R[5]
    found["ratio"] = found["product"] = ratio
    found["f_other"] = found["ratio"] / (R[5] / R[0] * gamma / nu)
    return found | ({"nu_v": nu} if sigma and tau else {})


def expected(annex, given):
    given = {"sigma_k": 0, "tau_k": 0, "psi": 1} | given
    sigma, tau = given["sigma_k"], given["tau_k"]
    gamma_Q = given.get("gamma_Q", 1.35 if annex.endswith("bridge") else 1.5)
    gamma_F = given.get("gamma_F") or gamma_Q + (1.35 - gamma_Q) * given["permanent_share"]
    design = {"sigma_x": gamma_F * sigma, "tau": gamma_F * tau}
    by_EN = reduced_stress.expected(annex, given | design)
    service = given | {"sigma_z": sigma, "tau": tau}
    by_TGL = _by_tgl(service)
    in_tension = sqrt(min(0, given["psi"] * sigma) ** 2 + 3 * tau**2) * (given["psi"] < -1)
    eta_EN = max(
        by_EN["utilisation_10_5"], gamma_F * in_tension * _steel.GAMMA_M0[annex] / given["f_y"]
    )
    methods = {
        "reduced": design | {"sigma_z": 0, "psi_z": 1, "eta_max": eta_EN},
        "effective": _by_effective_widths(annex, given, *design.values()),
        "tgl": by_TGL,
        "post_critical": _by_tgl(service | {"post_critical": True}),
    }
    found = {"gamma_F": gamma_F} | scoped("reduced", only(by_EN, "alpha_cr", "utilisation_10_5"))
    for name, own in methods.items():
        eta = own["eta_max"]
        permitted = {"sigma_perm": sigma / eta, "tau_perm": tau / eta}
        found |= scoped(name, own | {k: v for k, v in permitted.items() if v})
    found["ratio_post_critical"] = found["effective.eta_max"] / found["post_critical.eta_max"]
    gamma = gamma_F * _steel.GAMMA_M1[annex]
    return found | _factors(given, gamma, by_EN, by_TGL, eta_EN / by_TGL["eta_max"])


def expected_of_stiffened(annex, given):
    """Where a sub-panel governs, it is the first, so that both codes give it the edge's stress."""
    given = {"tau_k": 0, "psi": 1} | given
    sigma, tau, gamma_F = given["sigma_k"], given["tau_k"], given["gamma_F"]
    design = {"sigma_x": gamma_F * sigma, "tau": gamma_F * tau}
    counted = given
    if (
        annex.startswith("DE")
        and not stiffened_panel.expected(annex, given | {"sigma_Ed": 1})["stiff_enough"]
    ):
        counted = {key: each for key, each in given.items() if key != "stiffeners"}
    by_EN = reduced_stress.expected(annex, counted | design)
    of_EN = only(by_EN, "utilisation_10_5", "utilisation_subpanels", "eta_st", "corner.eta_v")
    service = given | {"sigma_z": sigma, "tau": tau}
    by_TGL = _stiffened_by_tgl(service)
    of_TGL = "eta_max", "utilisation_subpanels", "eta_zul"
    methods = {
        "reduced": only(by_EN, "alpha_cr", "utilisation_10_5") | {"eta_max": max(of_EN.values())},
        "effective": _by_effective_widths(annex, given, *design.values()),
        "tgl": only(by_TGL, *of_TGL),
        "post_critical": only(_stiffened_by_tgl(service | {"post_critical": True}), *of_TGL),
    }
    found, eta = {}, {name: own["eta_max"] for name, own in methods.items()}
    for name, own in methods.items():
        found |= scoped(name, own | {"sigma_perm": sigma / eta[name]})
    found["ratio_post_critical"] = eta["effective"] / eta["post_critical"]
    if by_TGL["utilisation_subpanels"] > by_TGL["utilisation"]:
        assert by_TGL["subpanel_1.utilisation"] == by_TGL["utilisation_subpanels"]
        by_EN, by_TGL = _within(by_EN, "subpanel_1."), _within(by_TGL, "subpanel_1.")
    gamma = gamma_F * _steel.GAMMA_M1[annex]
    return found | _factors(given, gamma, by_EN, by_TGL, eta["reduced"] / eta["tgl"])


def _stiffened(name, stiffeners, annex="recommended", **changes):
    given = {"f_y": 235, "sigma_F": 240, "curve": "b", "gamma_F": 1.35, "stiffeners": stiffeners}
    given |= changes
    case = _tgl.tgl_case("compare", given) | {"annex": annex}
    # The tolerance is that of the sine series.
    return Case(f"compare: {name}", case, expected_of_stiffened(annex, given), tolerance=3e-4)


def _with_stiffeners():
    flange = {"a": 2600, "b": 1800, "t": 14, "sigma_k": 70}
    yield _stiffened("flange with two flats", [flat(y, 120, 12) for y in (600, 1200)], **flange)
    yield _stiffened("neglected flat", [flat(900, 90, 9)], "DE-bridge", **flange)
    four = [flat(420 * n, 130, 12) for n in range(1, 5)]
    yield _stiffened("four flats as columns", four, "DE-bridge", a=1800, b=2100, t=12, sigma_k=90)
    web = {"a": 2600, "b": 2100, "t": 10, "psi": -1, "sigma_k": 60, "tau_k": 25}
    yield _stiffened("web with a slender flat", [flat(500, 70, 8)], **web, end_post="rigid")
    wide = {"a": 1600, "b": 1800, "t": 10, "psi": 0, "sigma_k": 50}
    yield _stiffened("a sub-panel governs", [flat(950, 90, 9)], **wide)


def _case(name, annex="recommended", **changes):
    given = {"a": 3400, "b": 1600, "t": 13, "f_y": 345, "sigma_F": 360, "curve": "b"} | changes
    case = _tgl.tgl_case("compare", given) | {"annex": annex}
    return Case(f"compare: {name}", case, expected(annex, given))


def cases():
    yield from _with_stiffeners()
    yield _case("compression", sigma_k=40, permanent_share=0.7)
    for annex in ("recommended-bridge", "DE-bridge"):
        yield _case(f"load factors, {annex}", annex, sigma_k=40, permanent_share=0.7)
    given = _case("a given gamma_Q", "DE-bridge", sigma_k=40, permanent_share=0.7, gamma_Q=1.45)
    given.case["input"]["gamma_Q"] = 1.45
    yield given
    yield _case("short and stocky", "DE-building", a=1100, t=30, sigma_k=130, psi=0.4, gamma_F=1.4)
    yield _case("shear", "DE-bridge", tau_k=45, gamma_F=1.45, end_post="rigid", load_case="HZ")
    yield _case("bending and shear", sigma_k=110, psi=-1, tau_k=50, gamma_F=1.4, curve="c")
    yield _case("the edge in tension yields", t=25, sigma_k=60, psi=-3, tau_k=30, gamma_F=1.4)
    yield _case("column-like", a=700, sigma_k=50, tau_k=15, gamma_F=1.4)
    yield _case("at the ideal stress", t=8, sigma_k=10, gamma_F=1.4)
    yield _case("little shear", "DE-bridge", sigma_k=70, psi=-0.3, tau_k=8, gamma_F=1.38)
