"""The check `tgl-shell`: section 18."""

from math import sqrt

from reference import Case, _tgl, _tgl_plates
from reference._cases import scoped
from reference._steel import YOUNG

TABLE_8 = {"a": 0.33, "b": 0.25, "c": 0.19, "d": 0.14}
ROWS = {"rolled": ((0.3, "a"), (1, "b"), (2, "c")), "seam-welded": ((1, "c"), (2, "d"))}


def _carried(reduced, strength):
    if reduced <= 0.6 * strength:
        return reduced
    return min(strength, 1.1 * strength - 0.3 * strength**2 / reduced)


def _by_table_8(given):
    found = {}
    for limit, row in ROWS.get(given.get("tube"), ()):
        number = (0.3, 1, 2).index(limit) + 1
        found[f"buckle_within_{number}"] = given["w_0"] <= limit * given["t"]
        if found[f"buckle_within_{number}"]:
            return found | {"c": TABLE_8[row]}
    return {"c": TABLE_8[given["curve"]]}


def _axial(given, steel, c):
    r, t, sigma_F, nu = given["r"], given["t"], steel["sigma_F"], steel["nu_kr"]
    sigma_c, sigma_b = given.get("sigma_c", 0), given.get("sigma_b", 0)
    if "b" in given:
        found = {"sigma_ki": 0.605 * YOUNG * (t / r + 6 * (t / given["b"]) ** 2)}
    else:
        k = (sigma_c + 1.2 * sigma_b) / (sigma_c + sigma_b)
        found = {"k": k, "sigma_ki": k * 0.605 * YOUNG * t / r}
    carried = found["sigma_kr"] = _carried(c * found["sigma_ki"], sigma_F)
    if "plate_curve" in given:
        plate = given | {"a": given["l"], "curve": given["plate_curve"], "sigma_z": 1}
        found |= {"flat.psi": 1, "flat.sigma_kr": _tgl_plates.field(plate)["sigma_zkr"]}
        carried = found["sigma_kr_max"] = max(carried, found["flat.sigma_kr"])
    if "b" in given:
        found["b_m"] = given["b"] * carried / sigma_F
    stress = sigma_c + sigma_b
    if "l_k" in given:
        i = found["tube.i"] = sqrt(r * r / 2)
        tube = _tgl.column(given["l_k"] / i, sigma_F, given["column_curve"])
        found |= scoped("tube", tube)
        stress = sigma_c / tube["phi"]
        if sigma_b:
            grown = _tgl.second_order(sigma_c, _tgl.euler(given["l_k"] / i), nu)
            stress = sigma_c * (1 + tube["mu_N"] * grown["f_N"]) + sigma_b * grown["f_M"]
            found["tube.sigma_d"] = stress
            # 18.1: "k = 1 bei Axialdruck", and (33) has no bending.
            centric = carried if "b" in given else _carried(c * 0.605 * YOUNG * t / r, sigma_F)
            found["utilisation_33"] = nu * sigma_c / (centric * tube["phi"])
            found["utilisation_34"] = nu * stress / carried
            stress = max(stress, sigma_c / tube["phi"] * carried / centric)
    elif sigma_b:
        found["sigma_z"] = stress
    return found | {"utilisation_z": nu * stress / carried}


def expected(given):
    steel, found, r, t = _tgl.material(given), _by_table_8(given), given["r"], given["t"]
    found["l_w"] = min(2000, max(500, 4 * sqrt(r * t)))
    if {"sigma_c", "sigma_b"} & set(given):
        found |= _axial(given, steel, found["c"])
    if "tau" in given:
        ideal = 1.8 * YOUNG * (t / r) ** 1.25 * sqrt(r / given["l"])
        carried = _carried(found["c"] * ideal, steel["sigma_F"] / sqrt(3))
        found |= {"is_long_enough": given["l"] >= r, "tau_ki": ideal, "tau_kr": carried}
        found["utilisation_tau"] = steel["nu_kr"] * abs(given["tau"]) / carried
        if "utilisation_z" in found:
            z, tau = found["utilisation_z"], found["utilisation_tau"]
            found["sum_38"] = z + tau**2
            factor = _tgl.greatest(lambda f: f * z + (f * tau) ** 2 <= 1, 0, 1e3)
            found["utilisation_38"] = 1 / factor
    return found


def _case(name, **changes):
    given = {"r": 1400, "t": 7, "l": 5200, "steel": "S 38/24"} | changes
    return Case(f"tgl-shell: {name}", _tgl.tgl_case("tgl-shell", given), expected(given))


def cases():
    rolled, seam, tube = {"tube": "rolled"}, {"tube": "seam-welded"}, {"column_curve": "b"}
    yield _case("nearly perfect", **rolled, w_0=2, sigma_c=90, tau=40)
    yield _case("bent", **rolled, w_0=7, sigma_c=25, sigma_b=50, load_case="HZ")
    yield _case("in shear", **rolled, w_0=12, tau=-20)
    yield _case("long", **seam, w_0=6, sigma_c=45, l_k=60e3, **tube)
    yield _case("long and bent", **seam, w_0=9, sigma_c=20, sigma_b=25, l_k=70e3, tau=9, **tube)
    yield _case("long, barely bent", curve="d", sigma_c=35, sigma_b=0.5, l_k=110e3, tau=9, **tube)
    yield _case("thick", curve="a", t=45, sigma_c=120, tau=50)
    yield _case("segment", curve="b", b=900, sigma_c=60)
    yield _case("segment as a flat plate", curve="d", b=380, plate_curve="b", sigma_c=90)
