"""The check `tgl-built-up`: sections 7 and 10."""

from math import hypot, pi, sqrt

from reference import Case, _tgl
from reference._cases import scoped


def _solid(given, steel, slenderness, curve):
    found = _tgl.column(slenderness, steel["sigma_F"], curve)
    return found | {"utilisation": given["N"] / (given["A"] * steel["zul_sigma"] * found["phi"])}


def _material_axis(given, steel, axis):
    found = {"i": axis.get("i") or axis["i_0"] / 1.15}
    length = axis["l_k"]
    if "l_k2" in axis:
        length = found["l_km"] = (length + axis["l_k2"]) / 2
    if "l_1" in axis:
        chord = axis["l_1"] / given["i_1"]
        found |= {"lambda_c": chord, "chord_is_stocky": chord <= 50}
    found["slenderness"] = length / found["i"]
    return found | _solid(given, steel, found["slenderness"], given["curve"])


def _free_axis(given, steel, axis, chord_limit):
    A, N, m, allowed = given["A"], given["N"], axis["m"], steel["zul_sigma"]
    chord, is_laced = axis["l_1"] / given["i_1"], axis["kind"] != "battens"
    found = {"lambda_c": chord, "chord_is_stocky": chord <= chord_limit, "lambda_1": chord}
    if is_laced:
        d = found["d"] = axis.get("d") or hypot(axis["c"], axis["e"])
        softness = A * d**3 / (axis["z"] * axis["A_D"] * axis["c"] * axis["e"] ** 2)
        found["lambda_1"] = pi * sqrt(softness * (2 if axis["kind"] == "lacing-6f" else 1))
    ideal = found["lambda_m"] = hypot(axis["l_k"] / axis["i"], sqrt(m / 2) * found["lambda_1"])
    curve = "a" if is_laced and not given.get("welded_chords", True) else "b"
    found |= _solid(given, steel, ideal, curve)
    grown = _tgl.second_order(N / A, _tgl.euler(ideal), steel["nu_kr"])
    f_N, f_M, formula = grown["f_N"], grown["f_M"], given.get("ideal_shear", "8a")
    if formula == "8a":
        found |= {"mu_i": (ideal - 10) / 320, "f_N": f_N}
        found["Q_i"] = N * pi * found["mu_i"] * f_N / ideal
    else:
        found["Q_i"] = N * f_N / 100 if formula == "8b" else A * allowed / 65
    phi_1 = _tgl.column(chord, steel["sigma_F"], given.get("chord_curve", given["curve"]))["phi"]
    if "M" in axis:
        force = N / 2 * (1 + found["mu_N"] * f_N) + axis["M"] * f_M / axis["e"]
        share = _tgl.onset(axis["M"] / axis["e"], N / 2)
        factor = share * phi_1 + 1 - share
        found |= {"r_M": share, "phi_r": factor} if share < 1 else {}
        found |= {"A_1": A / 2, "utilisation_14": force / (A / 2 * allowed * factor)}
        found["Q_m"] = axis.get("Q_a", 0) + found["Q_i"] + pi * axis["M"] * (f_M - 1) / axis["l_k"]
    if chord > chord_limit:
        found |= {"A_1": A / m, "N_1": N / m, "utilisation_1": found["utilisation"] / phi_1}
    return found


def expected(given):
    steel, found = _tgl.material(given), {}
    solid = [axis["l_k"] / axis["i"] for axis in given["axes"] if axis["kind"] == "material"]
    chord_limit = max([50] + [each / 2 for each in solid])
    for number, axis in enumerate(given["axes"], 1):
        if "m" in axis:
            own = _free_axis(given, steel, axis, chord_limit)
        else:
            own = _material_axis(given, steel, axis)
        found |= scoped(f"axis_{number}", own)
    return found


def _case(name, *axes, **changes):
    given = {"A": 7500, "i_1": 23, "N": 390e3, "steel": "S 38/24", "curve": "c"} | changes
    given["axes"] = list(axes)
    return Case(f"tgl-built-up: {name}", _tgl.tgl_case("tgl-built-up", given), expected(given))


def cases():
    solid = {"kind": "material", "i": 85, "l_k": 9500}
    battens = {"kind": "battens", "i": 140, "l_k": 9500, "m": 2, "l_1": 1250}
    lacing = battens | {"kind": "lacing", "z": 2, "A_D": 380, "c": 420, "e": 275, "l_1": 840}
    yield _case("battens", solid, battens)
    yield _case("three chords", solid, battens | {"m": 3}, ideal_shear="8b", welded_chords=False)
    yield _case("slender chords", solid, lacing | {"l_1": 1680}, chord_curve="b", ideal_shear="8c")
    bent = lacing | {"kind": "lacing-6f", "M": 21e6, "Q_a": 9e3}
    yield _case("with a moment", solid, bent, welded_chords=False, load_case="HZ")
    yield _case("slender chords, barely bent", solid, lacing | {"l_1": 1680, "M": 1e5})
    yield _case("no material axis", lacing | {"d": 480}, battens | {"l_1": 1100})
    crossed = {"kind": "crossed-angles", "i_0": 58, "l_k": 3600, "l_k2": 4500, "l_1": 1100}
    yield _case("crossed angles", crossed)
