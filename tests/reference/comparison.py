"""The check `compare`, for an unstiffened panel."""

from itertools import pairwise
from math import sqrt

from reference import Case, _panel_shear, _plates, _steel, _tgl, _tgl_plates, reduced_stress
from reference._cases import scoped
from reference._tgl import only


def _by_effective_widths(annex, given, sigma_Ed, tau_Ed):
    a, b, t, f_y = (given[name] for name in ("a", "b", "t", "f_y"))
    found, eta_1, eta_3 = {}, 0, 0
    if sigma_Ed:
        plate = _plates.effective_plate(b, t, f_y, given["psi"], a=a)
        eta_1 = found["eta_1"] = sigma_Ed * _steel.GAMMA_M0[annex] / (plate["rho_c"] * f_y)
    if tau_Ed:
        slenderness = _panel_shear.slenderness(f_y, _panel_shear.critical_stress(a, b, t)["tau_cr"])
        eta = 1.0 if annex in ("DE-bridge", "UK-building") else 1.2
        chi_w = _panel_shear.reduction(slenderness, eta, given.get("end_post") == "rigid")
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


def _factors(given, gamma, by_EN, by_TGL, ratio):
    """From the Eurocode's resistance to TGL's, one change at a time. `gamma` is γ_F·γ_M1."""
    sigma, tau, f_y, sigma_F = (given[name] for name in ("sigma_k", "tau_k", "f_y", "sigma_F"))
    sigma_v, n = sqrt(sigma**2 + 3 * tau**2), _tgl_plates.TABLE_6[given["curve"]]
    critical = f_y / by_EN["lambda_p"] ** 2
    if sigma and tau:
        ideal, nu = by_TGL["sigma_vki"], by_TGL["sigma_v"] / sigma_v
    elif sigma:
        ideal, nu = by_TGL["sigma_zki"], by_TGL["nu_z"]
    else:
        ideal, nu = sqrt(3) * by_TGL["tau_ki"], by_TGL["nu_tau"]
    nominal = ideal * _plates.euler_stress(given["b"], given["t"]) / by_TGL["sigma_e"]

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


def _case(name, annex="recommended", **changes):
    given = {"a": 3400, "b": 1600, "t": 13, "f_y": 345, "sigma_F": 360, "curve": "b"} | changes
    case = _tgl.tgl_case("compare", given) | {"annex": annex}
    return Case(f"compare: {name}", case, expected(annex, given))


def cases():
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
