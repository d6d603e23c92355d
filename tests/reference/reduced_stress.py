"""The check `reduced-stress`."""

from math import sqrt
from typing import NamedTuple

from reference import Case, _panel_shear, _panels, _plates, _series, _steel, _stiffeners
from reference._cases import scoped
from reference._typed import typed_case
from reference.stiffened_panel import angle, flat, given_section, tee, trapezoid

OF_WHOLE_PANEL = ("sigma_cr_x", "sigma_cr_z", "tau_cr", "alpha_cr", "alpha_ult_k")


class Field(NamedTuple):
    """A panel or sub-panel. `known` holds what an unstiffened plate's formulas do not give."""

    a: float
    b: float
    t: float
    sigma_x: float
    psi: float
    sigma_z: float
    psi_z: float
    tau: float
    known: dict


def expected(annex, given):
    given = {"sigma_x": 0, "psi": 1, "sigma_z": 0, "psi_z": 1, "tau": 0} | given
    known = {name: given[name] for name in OF_WHOLE_PANEL if name in given}
    whole = Field(*(given[name] for name in Field._fields[:-1]), known)
    found = {}
    if "stiffeners" in given:
        stiffeners = dict(enumerate(given["stiffeners"], 1))
        panel = _panels.Panel(*whole[:3], given["f_y"], whole.psi, stiffeners)
        found = _stiffened(annex, given, whole, panel) | _subpanels(annex, given, whole, panel)
        whole = whole._replace(known=found | known)
    found |= _verification(annex, given, whole)
    if "lambda_p" in found:
        rho = found["rho"]
        if "chi_LT" in given:
            rho = found["rho_LT"] = min(rho, given["chi_LT"])
        found["utilisation_10_1"] = _steel.GAMMA_M1[annex] / (rho * found["alpha_ult_k"])
    if min(whole.sigma_x, whole.sigma_z) < 0 < max(whole.sigma_x, whole.sigma_z, abs(whole.tau)):
        slack = whole._replace(sigma_x=max(0, whole.sigma_x), sigma_z=max(0, whole.sigma_z))
        again = _verification(annex, given, slack)
        found |= scoped("no_tension", {"utilisation_10_5": again["utilisation_10_5"]})
        found[f"no_tension.sigma_{'x' if whole.sigma_x < 0 else 'z'}"] = 0
    return found | _corners_in_tension(whole, given["f_y"] / _steel.GAMMA_M0[annex])


def _equivalent(x, z, tau, cross=1):
    return sqrt(x * x + z * z - cross * x * z + 3 * tau * tau)


def _compressed_corners(field):
    if min(field.sigma_x, field.sigma_z) <= 0:
        return [(field.sigma_x, field.sigma_z)]
    along = field.sigma_x, max(0, field.psi) * field.sigma_x
    across = field.sigma_z, max(0, field.psi_z) * field.sigma_z
    return [(x, z) for x in along for z in across]


def _buckling_factor(aspect, psi):
    """Table 4.1, unless the plate is shorter than a long one's half-wave."""
    half_wave = min(1, 1 + psi / 3) if psi > -1 else 2 / 3 * 2 / (1 - psi)
    of_short_plate = _series.buckling_factor(aspect, psi) if aspect < half_wave else 0
    return max(of_short_plate, _plates.buckling_factor(psi))


def _critical_stresses(field):
    found, known, t = {}, field.known, field.t
    for name, stress, psi, length, width in (
        ("x", field.sigma_x, field.psi, field.a, field.b),
        ("z", field.sigma_z, field.psi_z, field.b, field.a),
    ):
        if stress > 0:
            factor = _buckling_factor(length / width, psi)
            plate = factor * _plates.euler_stress(width, t)
            if length < width and f"sigma_cr_{name}" not in known:
                found[f"{name}.k_sigma"] = factor
            found[f"sigma_cr_{name}"] = known.get(f"sigma_cr_{name}", plate)
            if name == "z" or "sigma_cr_c" not in known:
                found[f"{name}.sigma_cr_c"] = _plates.euler_stress(length, t)
    if field.tau and "alpha_cr" not in known:
        plain = _panel_shear.critical_stress(field.a, field.b, t)["tau_cr"]
        found["tau_cr"] = known.get("tau_cr", plain)
    return found


def _load_factor(field, critical):
    """(10.6) is the root of an interaction formula, which is found here by bisection."""
    if "alpha_cr" in field.known:
        return {"alpha_cr": field.known["alpha_cr"]}
    stresses = {"x": field.sigma_x, "z": field.sigma_z, "tau": abs(field.tau)}
    keys = {"x": "sigma_cr_x", "z": "sigma_cr_z", "tau": "tau_cr"}
    alone = {name: critical[key] / stresses[name] for name, key in keys.items() if key in critical}
    # In that formula shear is squared, as pure bending is.
    psi = {"x": field.psi, "z": field.psi_z, "tau": -1}
    low, high = 0.0, 10 * min(alone.values())
    for _ in range(70):
        factor = (low + high) / 2
        used = sum(
            (1 + psi[name]) / 2 * factor / own + (1 - psi[name]) / 2 * (factor / own) ** 2
            for name, own in alone.items()
        )
        low, high = (factor, high) if used < 1 else (low, factor)
    return {f"alpha_cr_{name}": own for name, own in alone.items()} | {"alpha_cr": high}


def _general_curve(lambda_p, alpha_p, plateau):
    """ρ is the smaller root of (1 − ρ)(1 − ρλ) = α(λ − λ_0)ρ."""
    middle = 1 + alpha_p * (lambda_p - plateau) + lambda_p
    found = {"lambda_p0": plateau, "phi_p": middle / 2, "rho": 1}
    if lambda_p > plateau:
        found["rho"] = (middle - sqrt(middle**2 - 4 * lambda_p)) / (2 * lambda_p)
    return found


def _annex_b(annex, given, lambda_p, plateau):
    alpha_p = given.get("alpha_p", 0.34)
    found = _general_curve(lambda_p, alpha_p, plateau)
    if lambda_p > plateau:
        share = found["rho"] * lambda_p
        correction = (1 - share / _steel.GAMMA_M1[annex]) / (1 - share)
        found["e_0"] = alpha_p * (lambda_p - plateau) * given["t"] / 6 * correction
    return found


def _direct_reduction(annex, given, field, name, found):
    lambda_p, psi = found["lambda_p"], field.psi if name == "x" else field.psi_z
    if name == "z" and annex.startswith("DE"):
        own = _general_curve(lambda_p, 0.34, 0.8) | {"alpha_p": 0.34}
    elif given.get("curves") == "annex-B":
        own = _annex_b(annex, given, lambda_p, 0.7 if name == "x" and psi >= 0 else 0.8)
    else:
        own = {"rho": _plates.reduction(lambda_p, psi)}
    column = found.get(f"{name}.sigma_cr_c") or field.known["sigma_cr_c"]
    own["xi"] = _plates.plate_weight(found[f"sigma_cr_{name}"], column)
    imperfection = field.known.get("alpha_e", _steel.CURVE_A) if name == "x" else _steel.CURVE_A
    chi_c = _steel.column_curve(lambda_p, imperfection)["chi_c"]
    return scoped(name, own) | {f"rho_{name}": _plates.interpolated(own["rho"], chi_c, own["xi"])}


def _shear_reduction(annex, given, lambda_p):
    if given.get("curves") == "annex-B":
        own = _annex_b(annex, given, lambda_p, 0.8)
        return scoped("tau", own) | {"chi_w": own["rho"]}
    eta = 1.0 if annex in ("DE-bridge", "UK-building") else 1.2
    return {"chi_w": _panel_shear.reduction(lambda_p, eta, given.get("end_post") == "rigid")}


def _verification(annex, given, field):
    found, corners, f_y = _critical_stresses(field), _compressed_corners(field), given["f_y"]
    greatest, (x, z) = max((_equivalent(*each, field.tau), each) for each in corners)
    if x != field.sigma_x:
        found["sigma_x_2"] = x
    if z != field.sigma_z:
        found["sigma_z_2"] = z
    if field.tau or max(field.sigma_x, field.sigma_z) > 0:
        found |= _load_factor(field, found)
        found["alpha_ult_k"] = field.known.get("alpha_ult_k", f_y / greatest)
        found["lambda_p"] = sqrt(found["alpha_ult_k"] / found["alpha_cr"])
    for name in ("x", "z"):
        if f"sigma_cr_{name}" in found:
            found |= _direct_reduction(annex, given, field, name, found)
    if field.tau:
        found |= _shear_reduction(annex, given, found["lambda_p"])
    names = "rho_x", "rho_z", "chi_w"
    # Tension acts with ρ = 1, so it cannot share a χ_w above 1.
    of_tension = [1] if min(field.sigma_x, field.sigma_z) < 0 else []
    found["rho"] = min([found[name] for name in names if name in found] + of_tension, default=1)
    rho_x, rho_z, chi_w = (found.setdefault(name, 1) for name in names)
    V = rho_x * rho_z if min(field.sigma_x, field.sigma_z) > 0 else 1
    reduced = max(_equivalent(x / rho_x, z / rho_z, field.tau / chi_w, V) for x, z in corners)
    strength = f_y / _steel.GAMMA_M1[annex]
    by_10_4 = greatest / (found["rho"] * strength)
    return found | {"V": V, "utilisation_10_4": by_10_4, "utilisation_10_5": reduced / strength}


def _stiffened(annex, given, whole, panel):
    found = {}
    if whole.tau:
        strips = _panels.single_stiffnesses(panel)
        # A.3 has the third of 5.3(4) built in, which 10(3), Note 1 does without.
        inertias = {n: 3 * strips[f"strip_{n}.I_sl_1"] for n in panel.stiffeners}
        found |= {f"shear.strip_{n}.I_tau": each for n, each in inertias.items()}
        found |= _panel_shear.critical_stress(*whole[:3], inertias.values())
    if whole.sigma_x <= 0:
        return found
    critical = _panels.critical_stresses(panel, given.get("sigma_cr_x"))
    found |= {"sigma_cr_x": critical.pop("sigma_cr_p")} | critical
    utilisations = {}
    for number, stiffener in _panels.in_compression(panel).items():
        own, area = _stiffeners.effective_values(stiffener, panel.f_y)
        factors = [value for name, value in own.items() if name.endswith(".rho")]
        if not factors:
            factors = [found.setdefault(f"stiffener_{number}.rho", area / stiffener["A"])]
        stress = whole.sigma_x * panel.stress_at(stiffener["y"])
        strength = min(factors) * panel.f_y / _steel.GAMMA_M1[annex]
        utilisations[f"stiffener_{number}.eta_st"] = stress / strength
    found |= utilisations | {"eta_st": max(utilisations.values())}
    return found | _panels.torsional_buckling(panel)


def _subpanels(annex, given, whole, panel):
    found, utilisations = {}, []
    for number, (start, end) in enumerate(_panels.clear_widths(panel), 1):
        first, last = panel.stress_at(start), panel.stress_at(end)
        psi = last / first if first > 0 else 1
        stress = max(0, first) * whole.sigma_x
        field = whole._replace(b=end - start, sigma_x=stress, psi=psi, known={})
        own = _verification(annex, given, field) | ({"sigma_x": stress} if panel.psi != 1 else {})
        found |= scoped(f"subpanel_{number}", own)
        name = "utilisation_" + given.get("criterion", "10.5").replace(".", "_")
        slack = _verification(annex, given, field._replace(sigma_z=max(0, field.sigma_z)))
        utilisations.append(max(own[name], slack[name]))
    if factors := [value for name, value in found.items() if name.endswith(".alpha_cr")]:
        found["alpha_cr_loc"] = min(factors)
    return found | {"utilisation_subpanels": max(utilisations)}


def _corners_in_tension(field, f_yd):
    """Only those with a greater equivalent stress than their neighbour without that tension."""
    found = {}
    for name, stress, psi, other in (
        ("x", field.sigma_x, field.psi, field.sigma_z),
        ("z", field.sigma_z, field.psi_z, field.sigma_x),
    ):
        if stress > 0 and psi < 0 and (other > 0 or psi < -1):
            eta_v = _equivalent(psi * stress, other, field.tau) / f_yd
            found |= scoped(f"tension_{name}", {f"sigma_{name}_2": psi * stress, "eta_v": eta_v})
    stresses = [(x, z) for x in (1, field.psi) for z in (1, field.psi_z)]
    worst = max(_equivalent(x * field.sigma_x, z * field.sigma_z, field.tau) for x, z in stresses)
    return found | ({} if worst / f_yd in found.values() else {"corner.eta_v": worst / f_yd})


def _case(name, annex="recommended", **changes):
    given = {"a": 2900, "b": 1900, "t": 15, "f_y": 345} | changes
    case, found = typed_case("reduced-stress", given, annex), expected(annex, given)
    if name == "stiffened flange":
        # Its second stiffener is tried too, and does not govern.
        found["x.column_1.xi"] = found.pop("x.xi")
    # The solver gives six digits.
    return Case(
        f"reduced stress: {name}", case, found, tolerance=2e-5 if "psi_z" in given else 1e-6
    )


def _unstiffened():
    yield _case("bending and shear", sigma_x=160, psi=-1.4, tau=-55, end_post="rigid")
    yield _case("short, with tension across", "DE-bridge", a=1000, sigma_x=80, sigma_z=-40)
    yield _case("all three", a=2100, sigma_x=90, psi=0.3, sigma_z=25, psi_z=0.4, tau=30)
    yield _case("mostly across", "DE-building", sigma_x=15, psi=-0.5, sigma_z=40, psi_z=-0.3)
    yield _case("across, with shear", "DE-bridge", t=85, a=1500, sigma_z=150, tau=60)
    yield _case("stocky, in shear", t=45, tau=190)
    yield _case("in shear, rigid end post", t=24, tau=150, end_post="rigid")
    yield _case("stocky, tension and shear", t=45, sigma_x=-400, tau=20, criterion="10.4")
    yield _case("tension alone", sigma_x=-200, sigma_z=-60)


def _by_annex_b():
    curves = {"curves": "annex-B"}
    yield _case("Annex B", "DE-building", **curves, sigma_x=110, psi=0, tau=45)
    yield _case("Annex B, rolled", **curves, alpha_p=0.13, sigma_x=90, psi=-0.4, sigma_z=20)
    yield _case("Annex B, plateau", **curves, t=70, sigma_x=250)
    member = {"alpha_cr": 2.3, "alpha_ult_k": 1.7, "chi_LT": 0.62}
    yield _case("member of varying section", "DE-building", **curves | member, sigma_x=170, tau=40)
    critical = {"sigma_cr_x": 95, "sigma_cr_z": 38, "tau_cr": 120}
    yield _case("given critical stresses", **critical, sigma_x=60, sigma_z=12, tau=35)


def _with_stiffeners():
    web = [flat(430), flat(1400)]
    yield _case("stiffened web", stiffeners=web, t=10, sigma_x=190, psi=-1, tau=60)
    unlike = [tee(520), trapezoid(1300)]
    biaxial = {"sigma_x": 140, "psi": 0.5, "sigma_z": 9, "sigma_cr_z": 60, "criterion": "10.4"}
    yield _case("stiffened flange", "DE-bridge", stiffeners=unlike, a=5900, **biaxial, tau=25)
    sections = [given_section(600, A_eff=2050), angle(1300)]
    yield _case("given section", stiffeners=sections, sigma_x=150, psi=0.7, sigma_cr_x=900)
    flats = [flat(y, 120, 12) for y in (475, 950, 1425)]
    yield _case("three stiffeners", stiffeners=flats, sigma_x=150)
    yield _case("three stiffeners in shear", stiffeners=flats, tau=140)
    yield _case("stiffened, in tension", stiffeners=web, t=9, sigma_x=-120, tau=80)


def cases():
    yield from _unstiffened()
    yield from _by_annex_b()
    yield from _with_stiffeners()
