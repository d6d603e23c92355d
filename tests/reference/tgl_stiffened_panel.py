"""The check `tgl-stiffened-panel`: section 17."""

from itertools import pairwise
from math import sqrt

from reference import Case, _stiffeners, _tgl, _tgl_factors, _tgl_plates
from reference._cases import scoped
from reference._steel import POISSON
from reference._tgl import only
from reference.stiffened_panel import flat, tee, trapezoid

OF_WHOLE_PANEL = ("k_sigma", "k_tau", "k_y")


def _stress_at(given, y):
    return 1 - (1 - given.get("psi", 1)) * y / given["b"]


def _greatest_stress(given):
    return _tgl_plates.strength(given)["eta_zul"] * _tgl.material(given)["zul_sigma"]


def _pressed_share(given):
    return _tgl.onset(given["sigma_z"], max(_greatest_stress(given), _rough_bending(given)))


def _rough_bending(given):
    sections = map(_stiffeners.section, given["stiffeners"])
    return max(given.get("M_S", 0) / (each.A * each.z) for each in sections)


def _lines(stiffener):
    half = stiffener.get("b_root", 0) / 2
    return sorted({stiffener["y"] - half, stiffener["y"] + half})


def _subpanel(given, start, end):
    own = {key: value for key, value in given.items() if key not in OF_WHOLE_PANEL}
    first, last = _stress_at(given, start), _stress_at(given, end)
    found = {"b": end - start}
    if all(map(_stiffeners.is_closed, given["stiffeners"])):
        found["y_a"] = start
    if first > 0 and given.get("psi", 1) != 1:
        found |= {"psi_a": first, "psi_b": last, "psi": last / first}
        found["sigma_z"] = first * given["sigma_z"]
    elif first <= 0:
        own["sigma_z"] = 0
    if "sigma_y" in given:
        own["k_y"] = (1 + (found["b"] / given["a"]) ** 2) ** 2
    if given.get("inner_support") and len(given["stiffeners"]) > 2:
        found["tau"] = 1.3 * given["tau"]
    found |= _tgl_plates.field(own | found)
    found.pop("sum_24a", None)
    if first > 0 and given["sigma_z"] > 0:
        width = found["b"]
        rough, pressed = min(30 * given["t"], width), first / (first - min(0, last))
        found["b_m"] = pressed * found["z.phi_B"] * width + (1 - pressed) * rough
        if given.get("effective_plate") == "30t":
            found["b_m"] = rough
        elif last < 0:
            found["b_c"] = pressed * width
        if (share := _pressed_share(given)) < 1:
            found["b_r"] = rough + share * (found["b_m"] - rough)
    return found


def _sides(stiffener, subpanels):
    """The sub-panels beside each of its webs: the one inside a closed stiffener comes twice."""
    return [own for y in _lines(stiffener) for ends, own in subpanels.items() if y in ends]


def _strut(given, stiffener, sides):
    b, t, stiffeners = given["b"], given["t"], given["stiffeners"]
    width = sum(side.get("b_r", side.get("b_m", min(30 * t, side["b"]))) for side in sides) / 2
    found = _stiffeners.with_plate(stiffener, width, t)
    closed = all(map(_stiffeners.is_closed, stiffeners))
    found["I_red"] = found["I_sl_1"] / min(len(stiffeners), 2 if closed else 3)
    found["gamma"] = found["I_red"] / (b * t**3 / (12 * (1 - POISSON**2)))
    found["delta"] = _stiffeners.section(stiffener).A / (b * t)
    return found | ({"psi_y": _stress_at(given, stiffener["y"])} if "psi" in given else {})


def _slenderness(given, strut):
    return given["a"] / sqrt(strut["I_sl_1"] / strut["A_sl_1"])


def _is_by_length(given):
    return given.get("column_slenderness") == "l/i" or "M_S" in given


def _own_steel(given):
    return _tgl.material(given | {"sigma_F": given.get("sigma_F_S")})


def _modulus(given, stiffener, strut):
    # The centroid lies e_2 above the middle of the plate.
    t = given["t"]
    return strut["I_sl_1"] / max(strut["e_2"] + t / 2, stiffener["h"] - strut["e_2"] + t / 2)


def _as_column(given, stiffener, strut, sides):
    steel, t, is_flat = _own_steel(given), given["t"], stiffener["shape"] == "flat"
    allowed = steel["zul_sigma"] * (0.85 if is_flat else 1)
    W = _modulus(given, stiffener, strut)
    if not _is_pressed(given, stiffener):
        return {"utilisation_9": given["M_S"] / W / allowed}
    gross = sum(side["b"] for side in sides) / 2
    force = _stiffeners.section(stiffener).A + gross * t
    force *= _stress_at(given, stiffener["y"]) * given["sigma_z"]
    if _is_by_length(given):
        ideal = _tgl.euler(_slenderness(given, strut))
    else:
        ideal = given["k_sigma"] * _tgl_plates.reference_stress(given)
    lambda_bar = max(0.4, sqrt(steel["sigma_F"] / ideal))
    curve = _tgl.on_curve(lambda_bar, _tgl.TABLE_2["c" if is_flat else "b"])
    sigma_c, ideal = force / strut["A_sl_1"], steel["sigma_F"] / lambda_bar**2
    found = {"b_g": gross, "N": force, "sigma_c": sigma_c} | only(curve, "lambda_bar", "mu_N")
    if not {"e_S", "M_S"} & set(given):
        return found | {"phi": curve["phi"], "utilisation": sigma_c / (allowed * curve["phi"])}
    bow = curve["mu_N"]
    if "e_S" in given:
        found["mu_e"] = force * given["e_S"] / W / sigma_c
        bow = found["mu_max"] = max(bow, found["mu_e"])

    def at_edge(factor):
        grown = _tgl.second_order(factor * sigma_c, ideal, steel["nu_kr"])
        bending = given.get("M_S", 0) / W * grown["f_M"]
        return factor * (sigma_c * (1 + bow * grown["f_N"]) + bending)

    euler = ideal / (steel["nu_kr"] * sigma_c)
    failure = _tgl.greatest(lambda factor: at_edge(factor) <= allowed, 0, euler)
    # p is the mean of the two roots, whose product is the constant term.
    product = (sigma_c - _tgl.DELTA_M * given.get("M_S", 0) / W) / (allowed * euler)
    found |= {"utilisation_9": 1 / failure, "p_9": (1 / failure + product * failure) / 2}
    if euler > 1:
        found |= only(_tgl.second_order(sigma_c, ideal, steel["nu_kr"]), "f_N")
        found |= {"sigma_d": at_edge(1), "utilisation_d": at_edge(1) / allowed}
    return found | {"sigma_ki": ideal, "W": W}


def _is_column(given):
    many = len(given["stiffeners"]) > 3 and given.get("psi", 1) >= 0
    asked = given.get("method") == "column" or {"e_S", "M_S"} & set(given)
    return asked or (many and given["a"] <= 0.9 * given["b"])


def _below_ideal(given, struts):
    """With l/i, the stiffeners have their whole I here too."""
    found, k = {}, given["k_sigma"]
    if any(map(_stiffeners.is_closed, given["stiffeners"])):
        # Our Ritz has no closed stiffeners. Those of these cases are far from this limit.
        return found
    if _is_by_length(given) and len(struts) > 1:
        whole = {n: s | {"gamma": s["gamma"] * s["I_sl_1"] / s["I_red"]} for n, s in struts.items()}
        k = found["k_I"] = _solved(only(given, "a", "b", "psi", "stiffeners"), whole)["k_sigma"]
    ideal = k * _tgl_plates.reference_stress(given)
    return found | {"utilisation_ki": _tgl.material(given)["nu_kr"] * given["sigma_z"] / ideal}


def _by_columns(given, struts, sides):
    """The whole panel's utilisations, and each column's values."""
    own = {
        n: _as_column(given, each, struts[n], sides[n])
        for n, each in enumerate(given["stiffeners"], 1)
        if _is_pressed(given, each) or "M_S" in given
    }
    is_bent = {"e_S", "M_S"} & set(given)
    found = {} if is_bent and _is_by_length(given) else _below_ideal(given, struts)
    columns = (each.get("utilisation_9") or each["utilisation"] for each in own.values())
    worst = max([*columns, found.get("utilisation_ki", 0)])
    found |= {"utilisation_z": worst, "utilisation": worst}
    if {"tau", "sigma_y"} & set(given):
        others = _tgl_plates.field(given | {"sigma_z": 0}, len(struts))
        y, tau = (others.get(f"utilisation_{name}", 0) for name in ("y", "tau"))
        found |= _tgl_plates.load_factor_25(given.get("psi", 1), worst, y, tau)
        found |= only(others, "utilisation_y", "utilisation_tau")
        found["utilisation"] = found["utilisation_25"]
        if y and tau and "M_S" not in given and (share := _pressed_share(given)) < 1:
            mixed = share * found["utilisation_25"] + (1 - share) * others["utilisation_24"]
            found["utilisation"] = found["utilisation_v"] = mixed
    return found, own


def _whole(given, struts, sides):
    """The whole panel's values, and each column's. A bow or a moment never helps."""
    if not _is_column(given):
        return _tgl_plates.field(given, len(struts)), {}
    found, own = _by_columns(given, struts, sides)
    if not (cause := next((key for key in ("M_S", "e_S") if key in given), None)):
        return found, own
    without = {key: value for key, value in given.items() if key != cause}
    if not (before := _whole(without, struts, sides)[0]["utilisation"]):
        return found, own
    if cause == "e_S":
        share = min(1, 1000 * given["e_S"] / given["a"])
    else:
        stiffeners = enumerate(given["stiffeners"], 1)
        least = min(_modulus(given, each, struts[n]) for n, each in stiffeners)
        share = _tgl.onset(given["M_S"] / least, _greatest_stress(given))
    bent = found["utilisation_bent"] = found["utilisation"]
    if not any(_is_pressed(given, each) for each in given["stiffeners"]):
        found = scoped("bent", only(found, "utilisation_bent", "utilisation_z", "utilisation_25"))
    found["utilisation"] = max(before, share * bent + (1 - share) * before)
    return found | ({"r_II": share} if share < 1 else {}), own


def _with_more_safety(given, struts, sides):
    """17.2.4: the whole panel under 1.3 times its loads."""
    share = _pressed_share(given)
    loads = ("sigma_z", "sigma_y", "tau", "M_S")
    raised = given | {key: (1 + 0.3 * share) * given[key] for key in loads if key in given}
    whole, columns = _whole(raised, struts, sides)
    found = {"utilisation_flat": whole["utilisation"]}
    for n, own in columns.items():
        if "sigma_d" in own:
            found |= scoped(
                f"strut_{n}.raised", only(own, "sigma_c", "sigma_d") | only(raised, "M_S")
            )
            found["raised.utilisation_z"] = whole["utilisation_z"]
    return found


def _at_stiffeners(given, struts):
    """The allowable stress, to first order, with a moment of either sign."""
    found, worst, M = {}, 0, given.get("M_S", 0)
    for n, each in enumerate(given["stiffeners"], 1):
        along = given["sigma_z"] * _stress_at(given, each["y"])
        own = {"sigma_N": along, "sigma_S": abs(along) + M / _modulus(given, each, struts[n])}
        worst = max(worst, own["sigma_S"] / _own_steel(given)["zul_sigma"])
        if M and {"tau", "sigma_y"} & set(given):
            place = each["y"] / given["b"]
            across = given.get("sigma_y", 0) * (1 - place + place * given.get("F_ratio", 1))
            bending = M / struts[n]["I_sl_1"] * (struts[n]["e_2"] + given["t"] / 2)
            own |= {"sigma_bp": bending} | ({"sigma_Q": across} if across else {})
            own["sigma_eq"] = max(
                _tgl_plates.von_mises(along + sign * bending, y, given.get("tau", 0))
                for sign in (-1, 1)
                for y in (0, across)
            )
            worst = max(worst, own["sigma_eq"] / _tgl.material(given)["zul_sigma"])
        found |= scoped(f"strut_{n}", own)
    return found | {"eta_zul_S": worst}


def _by_table_6(given, narrowest):
    """The curves of the sub-panels and of the whole panel, in whose middle the stiffeners are."""
    if "curve" in given:
        return given["curve"], given["curve"], {}
    is_flat = given["w_0"] <= narrowest / 250
    middle = "c" if is_flat else "d"
    found = {"b_min": narrowest, "is_flat": is_flat}
    if given["welds"] == "middle":
        return middle, middle, found
    edge = "b" if is_flat else "c"
    return edge, middle, found | {"n_loc": _tgl_plates.TABLE_6[edge]}


def _area_in_girder(given, stiffener, sides):
    """17.2.3, by the widest sub-panel in compression beside it."""
    area, t = _stiffeners.section(stiffener).A, given["t"]
    widest = max((side for side in sides if "b_m" in side), key=lambda side: side["b"])
    share = min(1, max(0, (widest["b"] / t - 60) / 25))
    return 0 if t < 2 else area * (1 - share * (1 - widest["z.phi_B"]))


def _details(given, found, struts, sides):
    steel, b, t, psi = _tgl.material(given), given["b"], given["t"], given.get("psi", 1)
    areas = {n: _stiffeners.section(each).A for n, each in enumerate(given["stiffeners"], 1)}
    pressed = {n: each for n, each in enumerate(given["stiffeners"], 1) if _is_pressed(given, each)}
    more, has_buckle = {}, found.get("is_flat") is False
    if flats := {n: each for n, each in pressed.items() if each["shape"] == "flat"}:
        more["ratio_flat"] = max(each["h"] / each["t"] for each in flats.values())
        slenderest = max(_slenderness(given, struts[n]) for n in flats)
        if has_buckle:
            slenderest = more["lambda_flat"] = sqrt(slenderest**2 * 10 / 9)
        more["flats_are_stocky"] = slenderest <= 80
        if not more["flats_are_stocky"]:
            more |= _with_more_safety(given, struts, sides)
    for n, each in pressed.items():
        if each["shape"] == "tee":
            web = _tgl.thin_part(each["h"] - each["t_f"], each["t"], True, steel["sigma_F"], 0.9)
            more[f"strut_{n}.web.eta_bt"] = web["eta_bt"]
    shares = {n: _stress_at(given, each["y"]) for n, each in pressed.items()}
    if "sigma_F_S" in given and shares:
        curve = _tgl.shifted(given["curve"], -has_buckle)
        more |= {"without_buckle.n": _tgl_plates.TABLE_6[curve]} if has_buckle else {}
        critical = _tgl_plates.field(given | {"curve": curve}, len(struts))["sigma_zkr"]
        stress = max(shares.values()) * critical
        more["utilisation_S"] = stress / (0.8 * given["sigma_F_S"])
    more["A_S_psi"] = sum(share * areas[n] for n, share in shares.items())
    zone = b * min(1, 1 / (1 - psi)) if psi < 1 else b
    more["N_z"] = given["sigma_z"] * (zone * t * (1 + max(0, psi)) / 2 + more["A_S_psi"])
    more |= {"F_q": more["N_z"] / 50, "M_q": more["N_z"] / 50 * b / 7.8}
    if "W_q" in given:
        more["utilisation_q"] = more["M_q"] / (given["W_q"] * _own_steel(given)["zul_sigma"])
    if "a_w" in given:
        # A fillet weld of throat a has the area a².
        more["r_w"] = 2 * len(areas) * given["a_w"] ** 2 / (b * t + sum(areas.values()))
        more["has_few_welds"] = more["r_w"] <= 0.003
    return more


def _is_pressed(given, stiffener):
    return _stress_at(given, stiffener["y"]) > 0 and given["sigma_z"] > 0


def _solved(given, struts):
    """The stiffeners of these cases are weak, so that the first mode is the whole panel's."""
    beams = [
        (each["y"] / given["b"], struts[n]["gamma"], struts[n]["delta"])
        for n, each in enumerate(given["stiffeners"], 1)
    ]
    alpha, psi, found = given["a"] / given["b"], given.get("psi", 1), {}
    if "k_sigma" not in given and given.get("sigma_z", 1):
        found["k_sigma"] = _tgl_factors.envelope(
            lambda wave: _tgl_factors.compressed(wave, psi, beams), alpha
        )
    if "tau" in given and "k_tau" not in given:
        found["k_tau"] = _tgl_factors.sheared(alpha, beams)
    return found


def expected(given):
    stiffeners = dict(enumerate(given["stiffeners"], 1))
    lines = [0, *(y for each in stiffeners.values() for y in _lines(each)), given["b"]]
    local, whole, found = _by_table_6(given, min(end - start for start, end in pairwise(lines)))
    found["n"], given = _tgl_plates.TABLE_6[whole], given | {"curve": whole}
    subpanels = {ends: _subpanel(given | {"curve": local}, *ends) for ends in pairwise(lines)}
    sides = {n: _sides(each, subpanels) for n, each in stiffeners.items()}
    struts = {n: _strut(given, each, sides[n]) for n, each in stiffeners.items()}
    given = given | _solved(given, struts)
    pressed = [n for n, each in stiffeners.items() if _is_pressed(given, each)]
    whole, columns = _whole(given, struts, sides)
    found |= whole | (_tgl_plates.strength(given) if given["sigma_z"] or "tau" in given else {})
    if "M_S" in given or "sigma_F_S" in given:
        found |= _at_stiffeners(given, struts)
    if "M_S" in given and given["sigma_z"]:
        found["sigma_M"] = _rough_bending(given)
    if "tau" in given and 0 < (share := _pressed_share(given)) < 1:
        found["r_z"] = share
    if _is_column(given):
        for n, own in columns.items():
            struts[n] |= own
            if not _is_by_length(given):
                found["lambda_bar"] = struts[n].pop("lambda_bar")
        if any(each["shape"] == "flat" for each in stiffeners.values()):
            found["zul_sigma_flat"] = 0.85 * _own_steel(given)["zul_sigma"]
    else:
        for n in pressed:
            found[f"section_{n}.A_S_red"] = _area_in_girder(given, stiffeners[n], sides[n])
    if len(pressed) > 3 and given.get("psi", 1) >= 0:
        found["is_short"] = given["a"] <= 0.9 * given["b"]
    for n, own in enumerate(subpanels.values(), 1):
        found |= scoped(f"subpanel_{n}", own if own["utilisation"] else only(own, "b"))
    for n, own in struts.items():
        found |= scoped(f"strut_{n}", own)
    found["utilisation_subpanels"] = max(own["utilisation"] for own in subpanels.values())
    return found | (_details(given, found, struts, sides) if given["sigma_z"] > 0 else {})


def _given(stiffeners, changes):
    panel = {"a": 2600, "b": 2100, "t": 12, "steel": "S 38/24", "sigma_z": 75}
    panel |= {} if "welds" in changes else {"curve": "b"}
    return panel | {"stiffeners": stiffeners} | changes


def _case(name, stiffeners, tolerance=1e-6, **changes):
    given = _given(stiffeners, changes)
    case = _tgl.tgl_case("tgl-stiffened-panel", {key: each for key, each in given.items() if each})
    return Case(f"tgl-stiffened-panel: {name}", case, expected(given), tolerance=tolerance)


def _under_a_wheel():
    """Each sub-panel takes what the straight line from F_0 to F_U has at its upper edge."""
    load = {"sigma_y": 20, "F_ratio": 0.25, "k_y": 9, "k_sigma": 60, "load_case": "HZ"}
    given = _given([flat(y) for y in (420, 1050, 1575)], load)
    found = {"nu_y": 1.33}
    for n, (upper, lower) in enumerate(pairwise((20, 17, 12.5, 8.75, 5)), 1):
        own = {"r_a": upper / 20, "sigma_y": upper, "F_ratio": lower / upper}
        found |= scoped(f"subpanel_{n}", own | {"nu_y": 1.25 + 0.08 * lower / upper})
    return Case("tgl-stiffened-panel: σ_y", _tgl.tgl_case("tgl-stiffened-panel", given), found)


def _as_plates():
    more = {"sigma_F_S": 215, "W_q": 1.4e5, "a_w": 4}
    yield _case("web", [flat(480), flat(1600)], psi=-1, k_sigma=95, tau=35, k_tau=17, **more)
    yield _case("wide sub-panels", [flat(900, 110, 10)], psi=0.3, k_sigma=19, a_w=7)
    yield _case("by (28)", [flat(700), flat(1500)], k_sigma=30)
    three = [flat(y) for y in (400, 900, 1500)]
    for load_case in "H", "HZ", "S":
        shear = {"tau": 30, "k_tau": 25, "inner_support": True, "load_case": load_case}
        yield _case(f"inner support, {load_case}", three, psi=0.2, k_sigma=70, **shear)
    troughs = [trapezoid(y, b_root=300, b_f=150) for y in (400, 1050, 1700)]
    yield _case("closed", troughs, psi=0.6, k_sigma=110, sigma_z=110)
    yield _case("30 t", [tee(800, 180, 8, 100, 10)], k_sigma=14, effective_plate="30t")
    yield _case("thin sheet", [flat(150, 30, 3)], a=500, b=400, t=1.5, k_sigma=12, sigma_z=15)
    yield _case("four, long", [flat(420 * n) for n in range(1, 5)], k_sigma=45)
    slender = {"t": 7, "k_sigma": 20, "sigma_z": 25}
    yield _case("reserve in the sub-panels", [flat(1050)], **slender, post_critical=True)
    yield _case("changing sign beside the stiffener", [flat(350)], psi=-1, k_sigma=60)
    # 2.5 mm is within b/250 of the whole panel, but not of its narrowest sub-panel.
    for welds, w_0 in ("edge", 1.5), ("edge", 2.5), ("middle", 2.5):
        table_6 = {"welds": welds, "w_0": w_0}
        yield _case(f"{welds} welds, {w_0} mm", [flat(500), flat(1300)], k_sigma=40, **table_6)
    weaker = {"welds": "edge", "w_0": 2.5, "sigma_F_S": 215}
    yield _case("weaker, with a buckle", [flat(500), flat(1300)], k_sigma=30, **weaker)
    yield _case("weaker, in tension", [flat(1500)], k_sigma=70, psi=-2, sigma_F_S=190)
    slight = {"sigma_z": 0.5, "tau": 40, "k_sigma": 12, "k_tau": 11}
    yield _case("a trace of σ_z", [flat(1050, 80, 8)], **slight)
    yield _under_a_wheel()


def _by_ritz():
    weak = [flat(630, 70, 8)]
    yield _case("weak flat", weak, 3e-3, psi=-0.5, tau=20, sigma_z=30)
    # Near the garland's peak between one half-wave and two.
    yield _case("on the envelope", [flat(1050, 70, 8)], 1e-3, a=4900, sigma_z=20)


def _as_columns():
    flats = [flat(420 * n, 130, 12) for n in range(1, 5)]
    yield _case("four, short", flats, 1e-3, a=1800, sigma_z=90)
    yield _case("columns with shear", flats, a=1800, psi=0.4, k_sigma=85, tau=30, k_tau=40)
    troughs = [trapezoid(y, b_root=300, b_f=150) for y in (550, 1500)]
    yield _case("stocky troughs", troughs, psi=0.5, method="column", column_slenderness="l/i")
    weak = [flat(y, 50, 8) for y in (420, 950)]
    by_length = {"method": "column", "column_slenderness": "l/i"}
    yield _case("by l/i, near the neutral axis", weak, 3e-3, psi=-1, sigma_z=30, **by_length)
    yield _case("weaker columns", flats, a=1800, k_sigma=85, sigma_F_S=200, W_q=2e5)
    loads = {"sigma_y": 8, "k_y": 9, "tau": 30, "k_tau": 40}
    yield _case("columns, a trace of σ_z", flats, 1e-3, a=1800, k_sigma=85, sigma_z=0.4, **loads)
    two = [flat(700), flat(1400)]
    yield _case("crooked", two, psi=0.7, k_sigma=45, e_S=25, sigma_z=40)
    yield _case("nearly straight", two, k_sigma=45, e_S=1, sigma_z=40)
    yield _case("loaded across", two, M_S=3e6, k_sigma=45, sigma_z=40)
    yield _case("a trace of a moment", two, M_S=2e4, k_sigma=45, sigma_z=40)
    yield _case("crooked and loaded across", two, M_S=3e6, e_S=25, k_sigma=45, sigma_z=40)
    yield _case("beyond the ideal load", two, k_sigma=20, e_S=10, sigma_z=90)
    for name, keys in {"shear": ("tau", "k_tau"), "σ_y": ("sigma_y", "k_y"), "both": loads}.items():
        yield _case(f"a moment with {name}", two, 1e-3, M_S=3e6, sigma_z=0, **only(loads, *keys))
    low = [flat(y, 90, 10) for y in (700, 1400)]
    yield _case("slender flats, crooked", low, k_sigma=25, e_S=8, sigma_z=25, tau=12, k_tau=14)
    yield _case("slender flats, loaded across", low, M_S=1e6, k_sigma=25, sigma_z=25)
    tees = [tee(y, 45, 6, 40, 6) for y in (500, 1100)]
    web = {"a": 2700, "b": 1800, "t": 8, "psi": -1, "sigma_z": 134, "method": "column"}
    yield _case("above the ideal load", tees, 3e-3, **web)


def cases():
    yield from _as_plates()
    yield from _by_ritz()
    yield from _as_columns()
