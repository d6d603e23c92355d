"""The checks `tgl-column`, `tgl-beam-column`, `tgl-beam` and `tgl-bracing`."""

from math import pi, sqrt

from reference import Case, _tgl
from reference._cases import scoped
from reference._steel import YOUNG
from reference._tgl import only

NU_KI = {"H": 2.0, "HZ": 1.78, "S": 1.6}
TABLE_4 = {"a": (40, 900), "b": (25, 600), "c": (15, 400), "d": (10, 220)}
THETA = {"top-welded": 1.25, "top-rolled": 1.0, "bottom": 0.8}
WAIVED_UP_TO = {"a": 0.6, "b": 0.4, "c": 0.28}
WELDS = {"none": 1.0, "longitudinal": 0.9, "butt-joints": 0.81}


def _by_table_2(given):
    if "curve" in given:
        return given["curve"], {}
    column = "abc" if given["section"] == "favourable" else "bcd"
    if given["residual_stresses"] == "low":
        return column[0], {}
    is_thin = given["t_m"] <= 40
    return column[1 if is_thin else 2], {"is_thin": is_thin}


def column(given):
    curve, found = _by_table_2(given)
    found |= _tgl.material(given)
    A, sigma_F, allowed = given["A"], found["sigma_F"], found["zul_sigma"]
    l_k = given.get("l_k") or given.get("beta", 1) * given["l"]
    i = given.get("i") or sqrt(given["I"] / A)
    slenderness, sigma_c = l_k / i, given["N"] / A
    found |= {"l_k": l_k, "i": i, "slenderness": slenderness, "sigma_c": sigma_c}
    found |= _tgl.column(slenderness, sigma_F, curve) | {"lambda_max": slenderness}
    found["zul_N"] = A * allowed * found["phi"]
    found["utilisation"] = given["N"] / found["zul_N"]
    if "N_ki" in given:
        own = _tgl.torsional(A, given["N_ki"], sigma_F, curve)
        found |= scoped("torsional", own | {"utilisation": sigma_c / (allowed * own["phi"])})
        found["lambda_yi"] = pi * sqrt(YOUNG * A / given["N_ki"])
        found["lambda_max"] = max(slenderness, found["lambda_yi"])
    if "e" in given:
        found["is_slender"] = slenderness >= 100
        if slenderness < 100:
            found["is_centric"] = given["e"] <= l_k / 1000
    if given.get("ideal_load"):
        nu_ki, sigma_ki = NU_KI[given["load_case"]], _tgl.euler(found["lambda_max"])
        found |= {"nu_ki": nu_ki, "sigma_ki": sigma_ki}
        found["utilisation_ki"] = nu_ki * sigma_c / sigma_ki
    for number, part in enumerate(given.get("parts", ()), 1):
        n = found["n_w"] = WELDS[given["welds"]]
        own = _tgl.thin_part(part["b"], part["t"], part["kind"] == "internal", sigma_F, n)
        found |= scoped(f"part_{number}", own)
        found["eta_bt"] = max(found.get("eta_bt", 0), own["eta_bt"])
    return found


def _edges(given, moments, factors, sigma_c, bow, allowed):
    """(9) and (10), or with two moments (12) and (13)."""
    found = {}
    for edge, stress, result, sign in ("d", "sigma_bc", "d", 1), ("z", "sigma_bz", "t", -1):
        if f"W_{edge}x" not in given:
            continue
        total = sigma_c * (sign + bow)
        for axis, moment in moments.items():
            W = _tgl.partly_plastic(given[f"W_{edge}{axis}"], given.get(f"W_pl{axis}"))
            found[stress + (axis if len(moments) == 2 else "")] = moment / W
            total += moment / W * factors[axis]
        found |= {f"sigma_{result}": total, f"utilisation_{result}": total / allowed}
    return found


def beam_column(given):
    found = _tgl.material(given)
    sigma_F, allowed, sigma_c = found["sigma_F"], found["zul_sigma"], given["N"] / given["A"]
    curves = {"x": given["curve"], "y": given.get("curve_y")}
    slender = {axis: given[f"l_k{axis}"] / given[f"i_{axis}"] for axis in "xy" if curves[axis]}
    columns = {axis: _tgl.column(slender[axis], sigma_F, curves[axis]) for axis in slender}
    if "y" in columns:
        found["y.utilisation"] = sigma_c / (allowed * columns["y"]["phi"])
    twisting = dict(slender)
    if "N_ki" in given:
        twisting["y"] = max(slender["y"], pi * sqrt(YOUNG * given["A"] / given["N_ki"]))
        phi = _tgl.torsional(given["A"], given["N_ki"], sigma_F, curves["y"])["phi"]
        found["y.is_below_euler"] = given["N_ki"] <= given["A"] * _tgl.euler(slender["y"])
        found["torsional.utilisation"] = sigma_c / (allowed * phi)
    moments = {axis: given[f"M_{axis}"] for axis in "xy" if f"M_{axis}" in given}

    def magnified(slenderness):
        delta = given.get("delta_M", _tgl.DELTA_M)
        return _tgl.second_order(sigma_c, _tgl.euler(slenderness), found["nu_kr"], delta)

    factors = {axis: magnified(twisting[axis])["f_M"] for axis in moments}
    found |= {f"{axis}.f_M": factor for axis, factor in factors.items()}
    found |= scoped("x", only(magnified(slender["x"]), "sigma_ki", "eta_ki"))
    bows = {axis: columns[axis]["mu_N"] * magnified(slender[axis])["f_N"] for axis in moments}
    bow = max(bows.values())
    if bow > bows["x"] and (share := _tgl.onset(moments["y"] / given["W_dy"], sigma_c)) < 1:
        bow = bows["x"] + share * (bow - bows["x"])
        found |= {"r_y": share, "mu_r": bow / magnified(slender["y"])["f_N"]}
    if "W_zx" in given:
        found["is_weaker_in_tension"] = given["W_zx"] < given["W_dx"]
    elif given.get("W_plx", given["W_dx"]) < given["W_dx"]:
        given = given | {"W_zx": given["W_plx"]}
    found |= _edges(given, moments, factors, sigma_c, bow, allowed)
    if "W_plx" in given:
        found["dx.W_T"] = _tgl.partly_plastic(given["W_dx"], given["W_plx"])
    if "M_ki" in given:
        phis = [each["phi"] for each in columns.values()] + ([phi] if "N_ki" in given else [])
        M_T = _tgl.partly_plastic(given["W_dx"], given.get("W_plx")) * sigma_F
        phi_M = _tgl.on_curve(sqrt(M_T / given["M_ki"]), TABLE_4[given["curve_M"]])["phi"]
        M = factors["x"] * (given["M_x"] + given.get("M_own", 0))
        bending = (found["nu_kr"] * M / (phi_M * M_T)) ** given.get("n", 1)
        eta = sigma_c / (allowed * min(phis)) + bending
        found |= scoped("lateral", {"phi": min(phis), "M": M, "utilisation_18": eta})
    if "M_own" in given:
        moments["x"] += given["M_own"]
        own = _edges(given, moments, factors, sigma_c, bow, 1.1 * allowed)
        found |= scoped("own_load", own | {"M": moments["x"], "zul_sigma": 1.1 * allowed})
    return found | {"sigma_c": sigma_c, "lambda_max": max(twisting.values())}


def _by_table_4(given):
    made = given.get("fabrication")
    if made in (None, "rolled"):
        return given.get("curve", "a"), {}
    web = given["h_s"] / given["s"]
    if made == "welded-restrained":
        return "c" if web <= 150 else "d", {"web_within_150": web <= 150}
    if given.get("ribs"):
        curve, found = "b", {}
    elif web <= 150:
        curve, found = "b", {"web_within_150": True}
    else:
        curve = "c" if web <= 250 else "d"
        found = {"web_within_150": False, "web_within_250": web <= 250}
    return _tgl.shifted(curve, -(made == "stress-relieved")), found


def beam(given):
    curve, found = _by_table_4(given)
    curve, steel = _tgl.shifted(curve, given.get("fixed_ends", 0)), _tgl.material(given)
    sigma_F, nu, M = steel["sigma_F"], steel["nu_kr"], given["M"]
    W_T = _tgl.partly_plastic(given["W"], given.get("W_pl"))
    M_T = W_T * sigma_F
    if "M_ki" in given:
        slenderness = sqrt(M_T / given["M_ki"])
    else:
        theta = found["theta"] = given.get("theta") or THETA[given["load"]]
        length = given["l_G"] / sqrt(given.get("zeta", 1))
        slenderness = theta * length / (steel["lambda_S"] * given["i_G"])
    own = _tgl.on_curve(slenderness, TABLE_4[curve])
    zul_M = M_T * own["phi"] / nu
    found |= only(own, "c_1", "c_2", "p") | {"mu_M": own["mu_N"], "phi_M": own["phi"]}
    found |= {"M_T": M_T, "lambda_M": slenderness, "M_kr": zul_M * nu, "zul_M": zul_M}
    found |= {"utilisation": M / zul_M} | ({"W_T": W_T} if "W_pl" in given else {})
    if curve in WAIVED_UP_TO:
        found["may_be_omitted"] = slenderness <= WAIVED_UP_TO[curve]
    if given.get("formula") == "16b":
        M_ki = M_T / slenderness**2
        found |= {"M_ki": M_ki, "eta_ki": nu * M / M_ki, "f_oM": 1 / (1 - nu * M / M_ki)}
        found["utilisation"] = nu * M * (1 + own["mu_N"] * found["f_oM"]) / M_T
    if "W_z" in given or given.get("W_pl", W_T) < W_T:
        tension = _tgl.partly_plastic(given.get("W_z") or given["W_pl"], given.get("W_pl"))
        found["utilisation_t"] = nu * M / (tension * sigma_F)
    if given.get("n", 1) > 1:
        found["eta_zul"] = nu * (given["N"] / (given["A"] * sigma_F) + M / M_T)
    if "N" in given:
        A, line = given["A"], given["column_curve"]
        phi = _tgl.column(given["l_k"] / given["i"], sigma_F, line)["phi"]
        found["lambda_max"] = given["l_k"] / given["i"]
        if "N_ki" in given:
            phi = min(phi, _tgl.torsional(A, given["N_ki"], sigma_F, line)["phi"])
            found["lambda_max"] = max(found["lambda_max"], pi * sqrt(YOUNG * A / given["N_ki"]))
        found["zul_N"] = A * steel["zul_sigma"] * phi
        found["utilisation_18"] = given["N"] / found["zul_N"] + (M / zul_M) ** given.get("n", 1)
    return found


def bracing(given):
    chords = {"S": given["sum_N"] * given["l"] / (900 * given["b"]), "Q": given["sum_N"] / 300}
    return chords | {"F": 0.01 * given["N"], "u": given["h"] / 800, "H": given["sum_V"] / 800}


def _case(check, expected, name, given):
    return Case(f"{check}: {name}", _tgl.tgl_case(check, given), expected(given))


def _columns():
    parts = [{"kind": "internal", "b": 310, "t": 9}, {"kind": "outstand", "b": 140, "t": 13}]
    bar = {"A": 9100, "N": 610e3, "parts": parts, "ideal_load": True}
    plain = {"i": 61, "l_k": 4300}
    low, high = {"residual_stresses": "low"}, {"residual_stresses": "high"}
    good, bad = {"section": "favourable"}, {"section": "unfavourable"}
    for name, steel, load_case, welds, more in (
        ("rolled", "S 38/24", "H", "none", plain | good | low | {"e": 4}),
        ("rolled, weak axis", "St 52", "H", "none", plain | bad | low | {"N_ki": 5e6}),
        ("welded", "S 45/30", "HZ", "longitudinal", plain | good | high | {"t_m": 40}),
        ("thick", "S 52/36", "S", "butt-joints", plain | bad | high | {"t_m": 41, "N_ki": 2.4e6}),
        ("by its length", "S 60/45", "H", "none", {"I": 2.9e7, "l": 7000, "beta": 0.9, "e": 20}),
        ("stocky", "S 38/24", "HZ", "none", {"i": 61, "l_k": 500}),
    ):
        given = bar | {"steel": steel, "load_case": load_case, "welds": welds} | more
        yield _case(
            "tgl-column", column, name, given | ({} if "section" in more else {"curve": "c"})
        )


def _beam_columns():
    bar = {"A": 8400, "N": 330e3, "M_x": 42e6, "i_x": 96, "l_kx": 6100, "W_dx": 7.1e5}
    bar |= {"steel": "S 45/30", "curve": "b"}
    across = {"i_y": 56, "l_ky": 4400, "curve_y": "c"}
    both = across | {"M_y": 6e6, "W_dy": 2.4e5, "W_ply": 3.7e5}
    for name, more in {
        "in its plane": {"W_plx": 8.0e5, "delta_M": -0.19},
        "weak in tension": across | {"W_zx": 3.3e5, "W_plx": 6.0e5, "M_own": 5e6, "N_ki": 2.1e6},
        "two moments": both | {"W_zx": 5.2e5, "W_zy": 1.5e5, "load_case": "HZ"},
        "two moments, slender about x": both | {"l_kx": 9000, "N_ki": 2.1e6},
        "two moments, twisting": both | {"N_ki": 1.6e6},
        "a trace of M_y": both | {"M_y": 5e4},
        "two moments, the worse curve about y": both | {"l_kx": 7800},
        "a small plastic modulus": {"W_plx": 5.1e5},
        "section 12": across | {"M_ki": 3e8, "curve_M": "a", "l_kx": 9500, "W_plx": 8e5},
        "section 12, twisting": across
        | {"M_ki": 2e8, "curve_M": "c", "N_ki": 1.1e6, "M_own": 4e6, "n": 1.3},
        "an impossible N_ki": across | {"N_ki": 3.5e6},
    }.items():
        yield _case("tgl-beam-column", beam_column, name, bar | more)


def _beams():
    girder = {"W": 2.3e6, "M": 190e6, "steel": "S 52/36"}
    ideal, flange = {"M_ki": 720e6}, {"l_G": 5200, "i_G": 62}
    pressed = {"N": 150e3, "A": 11e3, "i": 48, "l_k": 5200, "column_curve": "c"}

    def welded(web, made="welded"):
        return {"fabrication": made, "h_s": 8 * web, "s": 8}

    for name, more in {
        "rolled": flange | {"fabrication": "rolled", "load": "top-rolled", "W_pl": 2.6e6},
        "welded": flange | welded(150) | {"load": "top-welded", "zeta": 1.35, "formula": "16b"},
        "slender web": flange | welded(200) | {"load": "bottom", "W_pl": 3.5e6},
        "very slender web": ideal | welded(260) | {"formula": "16b", "W_pl": 2.1e6},
        "ribs": ideal | welded(260) | {"ribs": True},
        "restrained shrinkage": ideal | welded(140, "welded-restrained"),
        "restrained shrinkage, slender": ideal | welded(160, "welded-restrained"),
        "stress-relieved": ideal | welded(200, "stress-relieved"),
        "fixed ends": ideal | {"curve": "b", "fixed_ends": True},
        "a smaller flange in tension": ideal | {"curve": "b", "W_z": 1.2e6, "W_pl": 1.7e6},
        "short": {"M_ki": 6e9, "curve": "a"},
        "with a force": flange | pressed | {"curve": "b", "theta": 0.9},
        "with a force, twisting": ideal | pressed | {"curve": "b", "N_ki": 1.2e6, "n": 1.4},
    }.items():
        yield _case("tgl-beam", beam, name, girder | more)


def cases():
    yield from _columns()
    yield from _beam_columns()
    yield from _beams()
    forces = {"N": 830e3, "sum_N": 3.1e6, "l": 21e3, "b": 4500, "sum_V": 2.7e6, "h": 7400}
    yield _case("tgl-bracing", bracing, "all three", forces)
