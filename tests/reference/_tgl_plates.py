"""TGL 13503/01, section 16, for one field. k of a plain one is that of DIN 4114."""

from math import hypot, sqrt

from reference import _plates, _tgl

TABLE_6 = {"a": 1.0, "b": 0.9, "c": 0.9**2, "d": 0.9**3}
NU_TAU = {"H": 1.35, "HZ": 1.25, "S": 1.1}
NU_Z_FALLS_BY = {"H": 0.075, "HZ": 0.04, "S": 0.05}


def reduced_thickness(t):
    if t < 5:
        return t - t / 20
    return t - (0.3 if t < 8 else 0.5 if t <= 16 else 0)


def reference_stress(given):
    t = reduced_thickness(given["t"]) if given.get("minus_tolerance", True) else given["t"]
    return _plates.euler_stress(given["b"], t)


def k_sigma(alpha, psi):
    if psi >= 0:
        wave = min(alpha, 1)
        return (wave + 1 / wave) ** 2 * 2.1 / (psi + 1.1)
    if psi < -1:
        # The plate in pure bending that has the same compressed width, here with b = 1.
        width = 2 / (1 - psi)
        return k_sigma(alpha / width, -1) / width**2
    if psi == -1:
        return 23.9 if alpha >= 2 / 3 else 15.87 + 1.87 / alpha**2 + 8.6 * alpha**2
    return (1 + psi) * (k_sigma(alpha, 0) + 10 * psi) - psi * k_sigma(alpha, -1)


def k_tau(alpha):
    return (5.34 + 4 * min(alpha, 1 / alpha) ** 2) / min(alpha, 1) ** 2


def phi_B(ratio, n):
    x = n * sqrt(ratio)
    return 1.0 if x**2 > 1.34 else min(1.0, x - x**3 / 10)


def load_factor_25(psi, z, y, tau):
    """The inverse of the factor on all loads at which (25) is just met."""
    psi = max(psi, -1)

    def total(factor):
        direct = (1 + psi) / 2 * factor * z + (1 - psi) / 2 * (factor * z) ** 2
        return direct + factor * y + (factor * tau) ** 2

    found = {"sum_25": total(1), "p_25": ((1 + psi) / 2 * z + y) / 2}
    return found | {"utilisation_25": 1 / _tgl.greatest(lambda f: total(f) <= 1, 0, 1e3)}


def von_mises(along, across, tau):
    centre, radius = (along + across) / 2, hypot((along - across) / 2, tau)
    first, second = centre + radius, centre - radius
    return sqrt(first**2 - first * second + second**2)


def strength(given):
    """At both edges, under the transverse load and beside it."""
    z, y, tau = (given.get(name, 0) for name in ("sigma_z", "sigma_y", "tau"))
    z, psi = z / given.get("phi", 1), given.get("psi", 1) if z else 1
    first, second = (
        max(von_mises(along, 0, tau), von_mises(along, across, tau))
        for along, across in ((z, y), (psi * z, given.get("F_ratio", 1) * y))
    )
    found = {"eta_zul": max(first, second) / _tgl.material(given)["zul_sigma"]}
    if psi < -1 or (y and psi < 1):
        found |= {"other_edge.sigma_z": psi * z, "other_edge.sigma_eq": second}
        found |= {"other_edge.sigma_y": given.get("F_ratio", 1) * y} if y else {}
    return found | ({"sigma_eq": first} if y or psi >= -1 else {})


def _safety(given, stiffeners):
    case = given.get("load_case", "H")
    full, least = _tgl.NU_KR[case], NU_TAU[case]
    nu = {"z": full, "y": least + (full - least) * given.get("F_ratio", 1), "tau": least}
    if not (stiffeners or given.get("restrained") or "support" in given):
        nu["z"] = max(least, full - NU_Z_FALLS_BY[case] * (1 - given.get("psi", 1)))
    return nu | ({"y": full, "tau": full} if stiffeners > 2 else {})


def field(given, stiffeners=0):
    steel, n, psi = _tgl.material(given), TABLE_6[given["curve"]], given.get("psi", 1)
    sigma_F, alpha, sigma_e = steel["sigma_F"], given["a"] / given["b"], reference_stress(given)
    # 17.1.2 does not refer to 16.3, so a stiffened field has no reserve.
    reserve, nu = given.get("post_critical") and not stiffeners, _safety(given, stiffeners)
    found = {"alpha": alpha, "sigma_e": sigma_e}
    used, factored, ideal = ({"z": 0, "y": 0, "tau": 0} for _ in range(3))
    for key, name, k_name, k, strength in (
        ("z", "sigma_z", "k_sigma", k_sigma(alpha, psi), sigma_F),
        ("y", "sigma_y", "k_y", None, sigma_F),
        ("tau", "tau", "k_tau", k_tau(alpha), sigma_F / sqrt(3)),
    ):
        if not given.get(name) or (key == "z" and given[name] < 0):
            continue
        stress, k = abs(given[name]), given.get(k_name, k)
        if key == "z" and "phi" in given:
            stress = found["sigma_z_II"] = stress / given["phi"]
        factor, stem = phi_B(k * sigma_e / strength, n), "tau_" if key == "tau" else name
        # 16.3.1 is for longitudinal stress alone.
        critical = factor * strength
        critical = critical if reserve and key == "z" else min(critical, k * sigma_e)
        allowed = critical / nu[key]
        if key == "tau":
            found["tau_F"] = strength
            allowed += given.get("Delta_tau", 0) / steel["nu_kr"]
            if given.get("Delta_tau"):
                found["is_below_yield"] = critical + given["Delta_tau"] <= strength
        used[key], factored[key] = stress / allowed, nu[key] * stress
        ideal[key] = factored[key] / (k * sigma_e)
        found |= {k_name: k, f"{stem}ki": k * sigma_e, f"{stem}kr": critical, f"nu_{key}": nu[key]}
        found |= {f"{key}.phi_B": factor, f"zul_{name}": allowed, f"utilisation_{key}": used[key]}
    utilisations = list(used.values())
    if sum(map(bool, utilisations)) > 1:
        found |= {"psi_v": -1} if used["z"] and psi < -1 else {}
        by_25 = load_factor_25(psi, *utilisations)
        if given.get("interaction") == "25":
            found |= by_25
            utilisations.append(by_25["utilisation_25"])
        else:
            found |= _by_24(psi, factored, ideal, sigma_F, n)
            if reserve:
                found |= by_25
                found["utilisation_v"] = min(found["utilisation_24"], by_25["utilisation_25"])
            utilisations.append(found.get("utilisation_v", found["utilisation_24"]))
    return found | {"utilisation": max(utilisations)}


def _by_24(psi, factored, ideal, sigma_F, n):
    psi, (z, y, tau) = max(psi, -1), factored.values()
    sigma_v = sqrt(z * z + y * y - z * y + 3 * tau * tau)
    z, y, tau = ideal.values()
    sigma_vki = sigma_v / ((1 + psi) / 4 * z + y / 2 + hypot((3 - psi) / 4 * z + y / 2, tau))
    factor = phi_B(sigma_vki / sigma_F, n)
    sigma_vkr = min(factor * sigma_F, sigma_vki)
    found = {"sigma_v": sigma_v, "sigma_vki": sigma_vki, "v.phi_B": factor, "sigma_vkr": sigma_vkr}
    return found | {"sum_24a": (sigma_v / sigma_vkr) ** 2, "utilisation_24": sigma_v / sigma_vkr}
