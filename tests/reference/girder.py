"""The check `girder`."""

from math import sqrt

from scipy.optimize import brentq

from reference import Case, _girders, _plates, _sideways, _steel, _webs
from reference._cases import scoped
from reference._webs import flat, trapezoid

_K_OF_SECTION_8 = {"elastic": 0.55, "plastic-moment": 0.4, "plastic-rotation": 0.3}
# The program stops iterating when the stresses change by 0.01 %.
_ITERATED = 1e-3


def expected(annex, given):
    girder = _girders.girder_of(annex, given)
    gross = _girders.gross_section(girder)
    found = _dimensions(gross)
    direct, axial, bent = _direct_stress(gross)
    found |= direct
    at_yield = bent
    if given.get("iterate") or not bent.plates:
        at_yield = _girders.under_moment(bent.girder, True)
    found |= _plastic_moments(gross, at_yield)
    found |= _shear(at_yield, found)
    found |= _shear_with_bending(girder, found)
    if girder.webs == 2:
        for flange in girder.flanges:
            found |= scoped(f"{flange.side}_shear", _flange_in_shear(gross, flange, found))
    if "F_Ed" in given:
        found |= _transverse_load(girder, found)
    if bent.plates:
        found |= _compressed_parts(axial, bent, at_yield, found)
    return found


def _dimensions(gross):
    girder = gross.girder
    given = girder.given
    found = {"n_w": girder.webs, "h": girder.depth}
    found |= {name.replace("stage_1", "gross"): value for name, value in gross.values.items()}
    for flange in girder.flanges:
        part = gross.flanges[flange.side]
        own = {"b_out": (flange.b - flange.s) / 2, "c": girder.outstand(flange), "A_f": part.A}
        if flange.s:
            own |= {"b_in": flange.s / 2, "b_clear": girder.between_webs(flange).h}
            own |= {} if f"s_{flange.side}" in given else {"s": flange.s}
        if flange.stiffeners:
            own["A_sl"] = part.A - flange.b * flange.t
            own["e_f"] = abs(part.z - girder.mid_planes[flange.side])
        found |= scoped(flange.side, own)
    if girder.first.s != girder.second.s:
        found["h_s"] = girder.web.h
    if girder.web_strength < 1:
        found["n_w_h"] = girder.webs * girder.web_strength
        found["is_permitted_hybrid"] = girder.web_strength >= 0.5
    if "L_e" not in given:
        found["L_e_min"] = 50 * max(max(each.b - each.s, each.s) / 2 for each in girder.flanges)
    return found


def _moment_at(given, x):
    far = given["M_Ed_2"] if (given["M_Ed_2"] > 0) == (given["M_Ed"] > 0) else 0
    return given["M_Ed"] * (1 - x / given["a"]) + far * x / given["a"]


def _direct_stress(gross):
    girder = gross.girder
    given = girder.given
    if given.get("iterate"):
        found, bent = _settled(gross, given["M_Ed"], given.get("N_Ed", 0), is_in_service=False)
        found["eta_1"] = _eta_1(girder, found, given["M_Ed"])
        if given.get("section") == "box" and given.get("V_Ed"):
            found["at_failure.eta_1"] = 1 / _failure_load(gross)
        return found, None, bent
    if "M_Ed_2" not in given:
        return _one_pass(gross, given["M_Ed"], may_buckle=True)
    flange = girder.seen_from("top" if given["M_Ed"] > 0 else "bottom").first
    widths, place = [girder.web.h, *[girder.between_webs(flange).h] * bool(flange.s)], {}
    c = girder.outstand(flange)
    if lost := 1 - _plates.effective_plate(c, flange.t, girder.f_yf, 1, _plates.FREE_EDGE)["rho"]:
        widths.append(c * max(1, 0.05 / lost))
        place = {f"place.{flange.side}.outstand.b_x": widths[-1]}
    x = min(0.4 * given["a"], *(width / 2 for width in widths))
    found, axial, bent = _one_pass(gross, _moment_at(given, x), may_buckle=True)
    end, _, _ = _one_pass(gross, given["M_Ed"], may_buckle=False)
    found |= place | {"x": x, "M_x_Ed": _moment_at(given, x), "end.eta_1": end["eta_1"]}
    return found | {"eta_1_max": _eta_1(girder, found, given["M_Ed"])}, axial, bent


def _failure_load(gross):
    """Of the iterated section, by bisection."""
    M_Ed, N_Ed = gross.girder.given["M_Ed"], gross.girder.given.get("N_Ed", 0)

    def excess(factor):
        found = _settled(gross, factor * M_Ed, factor * N_Ed, is_in_service=False)[0]
        return max(abs(found["sigma_top"]), abs(found["sigma_bottom"])) - gross.girder.f_yd

    return brentq(excess, 0.5, 5)


def _one_pass(gross, M_Ed, may_buckle):
    girder = gross.girder
    N_Ed, found, axial = girder.given.get("N_Ed", 0), {}, None
    if N_Ed:
        axial = _girders.under_axial_force(girder, may_buckle and N_Ed > 0)
        found = {"A_eff": axial.total.A, "e_N": axial.total.z - gross.total.z}
        found |= scoped("axial", axial.values) if axial.plates else {}
        found["M_tot"] = M_Ed + N_Ed * found["e_N"]
    if M_z_Ed := girder.given.get("M_z_Ed"):
        found |= _sideways.values(girder)[0]
        found["sigma_M_z"] = abs(M_z_Ed) / found["W_z_eff"]
        found["eta_z"] = found["sigma_M_z"] / girder.f_yd
    if N_Ed < 0:
        A, z, inertia = gross.total
        found["sigma_max"] = max(N_Ed / A + M_Ed * (z - at) / inertia for at in (0, girder.depth))
        found["sigma_max"] += found.get("sigma_M_z", 0)
        found["is_in_tension"] = found["sigma_max"] <= 0
    moment = found.get("M_tot", M_Ed)
    turned = girder.seen_from("top" if moment > 0 else "bottom")
    bent = _girders.under_moment(turned, may_buckle and not found.get("is_in_tension"))
    found |= bent.values | _bending(bent, moment, N_Ed / found["A_eff"] if N_Ed else 0)
    if turned is not girder:
        found |= {f"web.stiffener_{n}.y_e": e["y"] for n, e in turned.web.stiffeners.items()}
    if N_Ed < 0 < found["sigma_max"] < -0.1 * N_Ed / A:
        whole = _bending(_girders.under_moment(turned, False), moment, 0)["W_eff"]
        found["w_t"] = -10 * found["sigma_max"] * A / N_Ed
        found["W_eff_t"] = whole - found["w_t"] * (whole - found["W_eff"])
    return found | {"eta_1": _eta_1(girder, found, M_Ed)}, axial, bent


def _bending(bent, moment, mean_stress):
    inertia = bent.total.own_inertia
    levers = {side: abs(z - bent.total.z) for side, z in bent.girder.mid_planes.items()}
    found = {"I_eff": inertia, "W_eff": min(inertia / lever for lever in levers.values())}
    for side, sign in ("top", 1), ("bottom", -1):
        found[f"d_{side}"] = levers[side]
        found[f"sigma_{side}"] = mean_stress + sign * moment * levers[side] / inertia
    return found


def _eta_1(girder, found, M_Ed):
    N_Ed, M_z_Ed = girder.given.get("N_Ed", 0), girder.given.get("M_z_Ed")
    stress = abs(M_Ed + N_Ed * found.get("e_N", 0)) / found.get("W_eff_t", found["W_eff"])
    stress += abs(N_Ed) / found["A_eff"] if N_Ed else 0
    stress += abs(M_z_Ed) / found["W_z_eff"] if M_z_Ed else 0
    return stress / girder.f_yd


def _settled(gross, M_Ed, N_Ed, is_in_service):
    """4.4(4) or E.2. It starts from yield, where the program starts from the gross section."""
    girder = gross.girder.seen_from("top" if M_Ed > 0 else "bottom")
    given, (first, second) = girder.given, girder.mid_planes
    method = "annex-E" if is_in_service else given.get("reduction", "4.4")
    strength = girder.f_yf if is_in_service else girder.f_yd
    lags = "L_e" in given and not is_in_service
    stresses = {first: strength, second: -strength}
    for _ in range(60):
        z_1, z_2 = girder.mid_planes.values()
        slope = (stresses[second] - stresses[first]) / (z_2 - z_1)
        edges = [stresses[first] + slope * (girder.depth_at(y) - z_1) for y in (0, girder.web.h)]
        compressed = {name: s for name, s in (stresses | {"web": edges[0]}).items() if s > 0}
        levels = {name: (method, stress / strength) for name, stress in compressed.items()}
        psi = edges[1] / edges[0]
        bent = _girders.section(girder, compressed, lags, lambda _, psi=psi: psi, None, levels)
        from_top = bent.total.z if first == "top" else girder.depth - bent.total.z
        e_N = from_top - gross.total.z
        found = _bending(bent, M_Ed + N_Ed * e_N, N_Ed / bent.total.A)
        stresses = {side: found[f"sigma_{side}"] for side in stresses}
    name = "sigma_com_Ed_ser" if is_in_service else "sigma_com_Ed"
    found |= {f"{part}.{name}": stress for part, stress in compressed.items()}
    found |= scoped("web", {"h_m": z_2 - z_1, "sigma_a": edges[0], "sigma_b": edges[1], "psi": psi})
    if N_Ed:
        found |= {"A_eff": bent.total.A, "e_N": e_N}
    return found, bent


def stiffness(annex, given):
    """(E.4)."""
    gross = _girders.gross_section(_girders.girder_of(annex, given))
    found, bent = _settled(gross, given["M_Ed_ser"], 0, is_in_service=True)
    side, I_gr = bent.girder.first.side, gross.total.own_inertia
    sigma_gr = _bending(gross, given["M_Ed_ser"], 0)[f"sigma_{side}"]
    weight = sigma_gr / found[f"sigma_{side}"]
    mean = weight * found["I_eff"] + (1 - weight) * I_gr
    return scoped("service", found) | {"sigma_gr": sigma_gr, "I_eff_ser": mean}


def _plastic_moments(gross, bent):
    girder = bent.girder
    first, second = (bent.flanges[each.side] for each in girder.flanges)
    z_gr = gross.total.z if girder.first.side == "top" else girder.depth - gross.total.z
    M_pl_Rd, found, capacities = _girders.plastic_state(bent, 0, z_gr)
    found |= capacities | {"M_pl_Rd": M_pl_Rd, "h_f": second.z - first.z}
    found["d_c"] = girder.depth_at(0) - first.z
    found["d_t"] = second.z - girder.depth_at(girder.web.h)
    found["M_f_Rd"] = min(found["F_c"], found["F_t"]) * found["h_f"]
    if N_Ed := girder.given.get("N_Ed"):
        moment, state, _ = _girders.plastic_state(bent, N_Ed, z_gr)
        found |= scoped("plastic", state | {"z_0": z_gr - girder.first.t})
        found["M_N_Rd"] = min(M_pl_Rd, moment)
        found["f_N"] = max(0, 1 - abs(N_Ed) / (found["F_c"] + found["F_t"]))
        found["M_f_N_Rd"] = found["f_N"] * found["M_f_Rd"]
    return found


def _width_at_web(girder, flange):
    reach = girder.web.t / 2 + _webs.flange_reach(flange.t, girder.f_yf)
    outside = (flange.b - flange.s) / 2
    return min(reach, outside) + min(reach, flange.s / 2 or outside)


def _force_in_web(girder, found):
    return found.get("V_w_Ed", abs(girder.given["V_Ed"]))


def _shear(bent, known):
    girder = bent.girder.seen_from("top")
    given, web = girder.given, girder.web
    found = _webs.web_in_shear(web, given.get("end_post") == "rigid")
    if girder.webs == 2:
        top, bottom = girder.mid_planes.values()
        cell = (bottom - top) * (girder.first.s + girder.second.s) / 2
        found["v_T"] = abs(given.get("T_Ed", 0)) / (2 * cell)
        found |= {"A_m": cell} if "T_Ed" in given else {}
        upright = abs(given["V_Ed"]) / 2 + found["v_T"] * given["h_w"]
        found["V_w_Ed"] = upright * web.h / given["h_w"]
    if "a" not in given:
        found["V_bf_Rd"] = 0
    else:
        weaker = min(girder.flanges, key=lambda each: bent.flanges[each.side].A)
        flange = _width_at_web(girder, weaker), weaker.t, girder.f_yf
        M_f_Rd = known.get("M_f_N_Rd", known["M_f_Rd"])
        moment = abs(given["M_Ed"]) + known.get("eta_z", 0) * known["M_f_Rd"]
        found |= {"M_eq_Ed": moment} if "eta_z" in known else {}
        found |= _webs.flanges_in_shear(web, *flange, moment, M_f_Rd)
    force = _force_in_web(girder, found)
    return found | _webs.shear_verification(web, found["V_bw_Rd"], found["V_bf_Rd"], force)


def _greatest_eta_1(found):
    return found.get("eta_1_max", found.get("at_failure.eta_1", found["eta_1"]))


def _shear_level(V_Ed, V_bw_Rd, eta_1_bar, web_share):
    """(7.1). `web_share` is what the flanges leave of the plastic moment."""
    level = V_Ed / V_bw_Rd
    found = {"eta_3_bar": level, "shear_is_high": level > 0.5}
    if level > 0.5 and eta_1_bar + web_share >= 1:
        found["interaction_7_1"] = eta_1_bar + web_share * (2 * level - 1) ** 2
    return found


def _shear_with_bending(girder, known):
    """Between (7.1) and its form without the flanges, by the weight of 7.1(4)."""
    given, force = girder.given, _force_in_web(girder, known)
    weights = _of_compressed_web(given, known)
    weight = weights.get("w_N", 0)
    without = _shear_level(force, known["V_bw_Rd"], _greatest_eta_1(known), 1)
    if weight == 1:
        return weights | without
    M_Ed, details = given["M_Ed"], {}
    if given.get("inner_support"):
        M_Ed = _moment_at(given, girder.web.h / 2)
        details = scoped("near_support", {"x": girder.web.h / 2, "M_x_Ed": M_Ed})
    M_Ed = abs(M_Ed) + known.get("eta_z", 0) * known["M_pl_Rd"]
    M_pl_Rd = known.get("M_N_Rd", known["M_pl_Rd"])
    M_f_Rd = min(M_pl_Rd, known.get("M_f_N_Rd", known["M_f_Rd"]))
    details |= {"eta_1_bar": M_Ed / M_pl_Rd, "web_carries_moment": M_Ed >= M_f_Rd}
    found = _shear_level(force, known["V_bw_Rd"], details["eta_1_bar"], 1 - M_f_Rd / M_pl_Rd)
    if weight and found["shear_is_high"]:
        with_flanges = found.get("interaction_7_1", known["eta_3"])
        found["interaction_w"] = with_flanges + weight * (without["interaction_7_1"] - with_flanges)
    return weights | found | (details if found["shear_is_high"] else {})


def _of_compressed_web(given, known):
    sideways = (
        abs(given.get("M_z_Ed", 0)) / known.get("W_z_eff", 1) * (given.get("section") == "box")
    )
    N_Ed = given.get("N_Ed", 0) + sideways * known.get("A_eff", 0)
    if N_Ed <= 0:
        return {}
    least, greatest = sorted((known["sigma_top"] + sideways, known["sigma_bottom"] + sideways))
    missing = min(1 - known["plastic.alpha_pl"], -least / greatest)
    nearness = min(1, max(0, 1 - missing / 0.1))
    weight = nearness * min(1, N_Ed / (0.1 * known["F_w"]))
    return {"w_c": nearness} | ({"w_N": weight} if nearness else {})


def _flange_in_shear(gross, flange, known):
    """7.1(5). The stress from V_Ed falls linearly from each web to nothing at the middle."""
    girder, part = gross.girder, gross.flanges[flange.side]
    plate, is_rigid = girder.between_webs(flange), girder.given.get("end_post") == "rigid"
    half = (part.A - (flange.b - flange.s) * flange.t) / 2
    flow = abs(girder.given["V_Ed"] * half * (part.z - gross.total.z)) / gross.total.own_inertia
    tau_V, tau_T = flow / flange.t, known["v_T"] / flange.t

    def mean_stress(start, end):
        middle = min(end, max(start, plate.h / 2))
        pieces = (start, middle), (middle, end)
        area = sum((b - a) * abs(1 - (a + b) / plate.h) for a, b in pieces)
        return tau_T + tau_V * area / (end - start)

    found = _webs.web_in_shear(plate, is_rigid)
    found |= {"A_half": half, "tau_V": tau_V, "tau_Ed": mean_stress(0, plate.h)}
    found["V_f_Ed"] = found["tau_Ed"] * plate.h * plate.t
    found |= _shear_level(found["V_f_Ed"], found["V_bw_Rd"], _greatest_eta_1(known), 1)
    worst = 0
    for number, (start, end) in enumerate(plate.subpanels if plate.stiffeners else (), 1):
        chi_w = _webs.chi_w(found[f"subpanel_{number}.lambda_w"], plate.eta, is_rigid)
        own = {"u_a": 1 - 2 * start / plate.h, "tau_Ed": mean_stress(start, end), "chi_w": chi_w}
        own["eta_3"] = sqrt(3) * own["tau_Ed"] / (chi_w * plate.design_strength)
        found |= scoped(f"subpanel_{number}", own)
        found["eta_3"] = max(own["eta_3"], found.get("eta_3", found["eta_3_bar"]))
        worst = max(worst, own["eta_3"])
    if plate.stiffeners:
        found |= scoped("subpanels", _shear_level(worst, 1, _greatest_eta_1(known), 1))
    return found


def _transverse_load(girder, known):
    given, load_type = girder.given, girder.given.get("load_type", "a")
    F_Ed, found = given["F_Ed"] * girder.web.h / given["h_w"], {}
    if girder.web.h > given["h_w"]:
        found = {"F_w_Ed": F_Ed, "F_f_Ed": sqrt(F_Ed**2 - given["F_Ed"] ** 2)}

    def resistance(side):
        turned = girder.seen_from(side)
        flange = turned.first
        b_f = _width_at_web(girder, flange) if flange.s else flange.b
        values = _webs.patch_load(
            turned.web, b_f, flange.t, girder.f_yf, given["s_s"], F_Ed, load_type
        )
        return values | ({"b_f_F": b_f} if flange.s else {})

    loaded = ("top", "bottom") if load_type == "b" else (given.get("loaded_flange", "top"),)
    found |= min(map(resistance, loaded), key=lambda values: values["F_Rd"])
    eta_1, V_Ed = _greatest_eta_1(known), _force_in_web(girder, known)
    for side in loaded:
        lever = known[f"d_{side}"] if side == "top" else -known[f"d_{side}"]
        more = given["M_Ed"] - known.get("M_x_Ed", given["M_Ed"])
        middle, spread = (
            known[f"sigma_{side}"] + more * lever / known["I_eff"],
            known.get("sigma_M_z", 0),
        )
        if middle + spread >= 0:
            found["interaction_7_2"] = found["eta_2"] + 0.8 * eta_1
        if middle - spread >= 0:
            continue
        own = {
            "sigma_z_Ed": F_Ed / ((given["s_s"] + 2 * given[f"t_{side}"]) * girder.web.t),
            "tau_Ed": V_Ed / (girder.web.h * girder.web.t),
        }
        if "M_Ed_2" in given or "M_z_Ed" in given:
            own["sigma_x_Ed"] = middle - spread
        stress = _von_mises(middle - spread, own["sigma_z_Ed"], own["tau_Ed"])
        own["eta_v"] = stress * _steel.GAMMA_M0[girder.annex] / girder.web.f_y
        found |= scoped(f"{side}_edge", own)
    if girder.web.is_german:
        in_shear = known["eta_3"] * (1 - F_Ed / (2 * V_Ed))
        found["interaction_NA_7"] = in_shear**1.6 + found["eta_2"]
    return found


def _von_mises(sigma_x, sigma_z, tau):
    """From Mohr's circle."""
    centre, radius = (sigma_x + sigma_z) / 2, sqrt((sigma_x - sigma_z) ** 2 / 4 + tau**2)
    return sqrt(centre**2 + 3 * radius**2)


def _compressed_parts(axial, bent, at_yield, known):
    """Section 8, the class and 2.2(5)."""
    girder = bent.girder
    given, web = girder.given, girder.web
    first = girder.first.side
    A_fc = max(
        part.A
        for side, part in at_yield.flanges.items()
        if side == first or known[f"sigma_{side}"] > 0
    )
    k, A_w = _K_OF_SECTION_8[given.get("analysis", "elastic")], girder.webs * web.h * web.t
    yield_strain = girder.f_yf / _steel.YOUNG
    limit = k / yield_strain * sqrt(A_w / A_fc)
    if "r" in given:
        limit /= sqrt(1 + web.h / (3 * given["r"] * yield_strain))
    plates = [*bent.plates.values(), *(axial.plates.values() if axial else ())]
    rho_min = min(plate["A_c_eff"] / plate["A_gross"] for plate in plates)
    return {
        "k": k,
        "A_w": A_w,
        "limit_8": limit,
        "eta_8": web.h / web.t / limit,
        "section_class": max(plate["part_class"] for plate in bent.plates.values()),
        "rho_min": rho_min,
        "keeps_gross_stiffness": rho_min > 0.5,
    }


_I_SECTION = {"h_w": 1500, "t_w": 10, "a": 2500, "f_yw": 355, "f_yf": 355, "V_Ed": 1.0e6}
_I_SECTION |= {"b_top": 520, "t_top": 18, "b_bottom": 450, "t_bottom": 28}
_LOAD = {"F_Ed": 3e5, "s_s": 150}
_BOX = {"section": "box", "h_w": 1800, "t_w": 12, "a": 3500, "f_yw": 355, "f_yf": 355}
_BOX |= {"b_top": 3200, "s_top": 2400, "t_top": 20, "b_bottom": 1812, "t_bottom": 14, "V_Ed": 3.6e6}
_STIFFENED_BOTTOM = {"bottom_stiffeners": [trapezoid(500), trapezoid(1300)]}
_CASES = {
    "sagging, (7.1) and (NA.7)": (
        "DE-building",
        _I_SECTION | _LOAD | {"M_Ed": 4.9e9, "a_w": 5, "end_post": "rigid", "r": 60_000},
    ),
    "inner support, with N": (
        "DE-bridge",
        _I_SECTION
        | _LOAD
        | {"t_top": 26, "N_Ed": 9e5, "M_Ed": -6.4e9, "M_Ed_2": -3e9, "inner_support": True}
        | {"load_type": "b", "L_e": 7000, "location": "hogging", "analysis": "plastic-moment"},
    ),
    "hybrid, with N": (
        "recommended",
        _I_SECTION
        | _LOAD
        | {"f_yw": 275, "f_yf": 460, "N_Ed": 6e5, "M_Ed": 5e9, "loaded_flange": "bottom"},
    ),
    "web beyond Table 4.1, plastic axis in a flange": (
        "recommended",
        _I_SECTION
        | {"t_w": 4, "b_top": 900, "t_top": 60, "b_bottom": 250, "t_bottom": 15}
        | {"M_Ed": 1e9, "V_Ed": 1e5, "analysis": "plastic-rotation"},
    ),
    "short panel, wholly compressed web": (
        "UK-building",
        _I_SECTION | {"a": 900, "N_Ed": 3e6, "M_Ed": 3e8, "V_Ed": 1.4e6},
    ),
    "all in tension": ("recommended", _I_SECTION | {"N_Ed": -5e6, "M_Ed": -8e8}),
    "biaxial": ("DE-bridge", _I_SECTION | {"N_Ed": 4e5, "M_Ed": 2e9, "M_z_Ed": -6e7}),
    "biaxial, loaded on the tension flange": (
        "recommended",
        _I_SECTION | _LOAD | {"N_Ed": 4e5, "M_Ed": -5e9, "M_z_Ed": 6e7},
    ),
    "slight compression under tension": (
        "recommended",
        _I_SECTION | {"N_Ed": -5e6, "M_Ed": 2.5e9, "M_z_Ed": 1e7},
    ),
    "a slight force compresses the whole web": (
        "recommended",
        _I_SECTION | {"N_Ed": 2e5, "M_Ed": 5e7, "V_Ed": 1.2e6},
    ),
    "an outstand that barely buckles, with M_Ed_2": (
        "recommended",
        _I_SECTION | {"t_top": 22, "M_Ed": 4e9, "M_Ed_2": 1e9},
    ),
    "a moment that changes sign": ("recommended", _I_SECTION | {"M_Ed": 4e9, "M_Ed_2": -1e9}),
    "stiffened web, hogging, loaded from below": (
        "recommended",
        _I_SECTION
        | _LOAD
        | {"h_w": 2400, "t_w": 9, "M_Ed": -9e9, "loaded_flange": "bottom"}
        | {"stiffeners": [flat(500, 120, 12), flat(1800, 120, 12)]},
    ),
    "stiffeners that are not continuous": (
        "recommended",
        _I_SECTION | {"M_Ed": 3e9, "stiffeners": [flat(400, 80, 8)], "continuous": False},
    ),
    "stocky stiffened web": (
        "recommended",
        _I_SECTION | {"t_w": 25, "a": 1500, "M_Ed": 3e9, "stiffeners": [flat(400, 300, 30)]},
    ),
    "box, hogging, with torque": (
        "recommended",
        _BOX
        | _STIFFENED_BOTTOM
        | _LOAD
        | {"M_Ed": -1.5e10, "T_Ed": -9e9, "L_e": 14_000, "location": "hogging"},
    ),
    "hybrid box, sagging": (
        "recommended",
        _BOX
        | _STIFFENED_BOTTOM
        | {"f_yw": 235, "M_Ed": 1.6e10, "L_e": 30_000, "location": "sagging"}
        | {"ultimate": "combined", "stiffeners": [flat(450)]},
    ),
    "box, biaxial, closed stiffener on the web": (
        "recommended",
        _BOX
        | _STIFFENED_BOTTOM
        | {"t_w": 6, "b_bottom": 1806, "N_Ed": 2e6, "M_Ed": 8e9, "M_z_Ed": 5e9, "V_Ed": 1.5e6}
        | {"stiffeners": [trapezoid(450, 100, 5)]},
    ),
}
_ITERATED_CASES = {
    "iterated, sagging": ("DE-bridge", _I_SECTION | {"N_Ed": 8e5, "M_Ed": 3e9}),
    "iterated by Annex E, hogging box": (
        "recommended",
        _BOX | {"N_Ed": 7e6, "M_Ed": -3e9, "reduction": "annex-E"},
    ),
}


def cases():
    for name, (annex, given) in _CASES.items():
        case = _webs.case_with_forces("girder", given, annex)
        yield Case(f"girder: {name}", case, expected(annex, given))
    for name, (annex, inputs) in _ITERATED_CASES.items():
        given = inputs | {"iterate": True}
        case = _webs.case_with_forces("girder", given, annex)
        yield Case(f"girder: {name}", case, expected(annex, given), tolerance=_ITERATED)
    for name, moment in ("sagging", 3e9), ("hogging", -4e9):
        given = _I_SECTION | {"t_w": 8, "M_Ed": moment, "M_Ed_ser": moment}
        case = _webs.case_with_forces("girder", given, "DE-bridge")
        values = stiffness("DE-bridge", given)
        yield Case(f"girder: stiffness, {name}", case, values, tolerance=_ITERATED)
