"""EN 1993-1-1, 6.2.8 and 6.2.10 in `girder` and `shear`, and the yield of weaker stiffeners."""

from math import sqrt

from reference import (
    Case,
    _girders,
    _measured,
    _sideways,
    _steel,
    _webs,
    girder,
    measured_panels,
    shear,
)
from reference._cases import scoped
from reference._stiffeners import section
from reference._webs import flat


def _in_shear(annex, force, area, f_y):
    eta = 1.0 if annex == "DE-bridge" else 1.2
    resistance = eta * area * f_y / sqrt(3) / _steel.GAMMA_M0[annex]
    share = abs(force) / resistance
    return {"V_pl_Rd": resistance, "eta_V_pl": share, "rho_V": min(1, max(0, 2 * share - 1) ** 2)}


def _plastic_moment(first, web, second):
    """The least work of yield about any axis. Each is a force and the depths that it spans."""

    def work(axis):
        force, top, bottom = web
        cut = min(max(axis, top), bottom)
        pieces = (top, cut), (cut, bottom)
        in_web = sum((b - a) * abs((a + b) / 2 - axis) for a, b in pieces) / (bottom - top)
        return force * in_web + sum(F * abs(z - axis) for F, z in (first, second))

    low, high = first[1], second[1]
    for _ in range(200):
        one, other = low + (high - low) / 3, high - (high - low) / 3
        low, high = (low, other) if work(one) < work(other) else (one, high)
    return work(low)


def _girder(annex, given):
    """For flanges that neither buckle nor lag."""
    whole, known = _girders.girder_of(annex, given), girder.expected(annex, given)
    gross, web, gamma = _girders.gross_section(whole), whole.web, _steel.GAMMA_M0[annex]
    plates = {"web": _in_shear(annex, known.get("V_w_Ed", given["V_Ed"]), web.h * web.t, web.f_y)}
    for each in whole.flanges if whole.webs == 2 else ():
        force, area = known[f"{each.side}_shear.V_f_Ed"], whole.between_webs(each).h * each.t
        plates[each.side] = _in_shear(annex, force, area, whole.f_yf)
    kept = {name: 1 - plates.get(name, {}).get("rho_V", 0) for name in ("top", "bottom", "web")}
    parts = {side: (kept[side] * A * whole.f_yd, z) for side, (A, z, _) in gross.flanges.items()}
    ends = whole.depth_at(0), whole.depth_at(web.h)
    parts["web"] = kept["web"] * whole.webs * web.h * web.t * web.f_y / gamma, sum(ends) / 2
    for number, each in web.stiffeners.items():
        force = whole.webs * section(each).A * web.f_y / gamma
        parts[f"stiffener_{number}"] = force, whole.depth_at(each["y"])
    found = {key: v for name, each in plates.items() for key, v in scoped(name, each).items()}
    found["shear_reduces_strength"] = True
    if whole.webs == 2:
        found["eta_V_pl"] = max(each["eta_V_pl"] for each in plates.values())
    moment, shares = given["M_Ed"], {}
    if N_Ed := given.get("N_Ed"):
        total = sum(F for F, _ in parts.values())
        shift = sum(F * (z - gross.total.z) for F, z in parts.values()) / total
        moment += N_Ed * shift
        found |= {f"axial.{name}.F_V": F for name, (F, _) in parts.items()}
        found |= {"N_V_Rd": total, "e_V": shift, "M_pl_Ed": moment}
        shares["eta_N_V"] = abs(N_Ed) / total
    found["M_V_Rd"] = _plastic_moment(parts["top"], (parts["web"][0], *ends), parts["bottom"])
    shares["eta_M_V"] = abs(moment) / found["M_V_Rd"]
    found |= {} if kept["web"] else {"alpha_pl": 0}
    if M_z_Ed := given.get("M_z_Ed"):
        plates = _sideways.values(whole)[1]
        inertia = sum(kept[name.removesuffix("s")] * each for name, each in plates.items())
        found["M_z_V_Rd"] = inertia / sum(plates.values()) * known["W_z_eff"] * whole.f_yd
        shares["eta_z_V"] = abs(M_z_Ed) / found["M_z_V_Rd"]
    return scoped("strength", found | shares | {"eta_NMV": sum(shares.values())})


def _web(annex, given):
    known, h_w, t_w = shear.expected(annex, given), given["h_w"], given["t_w"]
    found = _in_shear(annex, given["V_Ed"], h_w * t_w, given["f_yw"])
    gamma = _steel.GAMMA_M0[annex]
    web = (1 - found["rho_V"]) * h_w * t_w * given["f_yw"] / gamma
    flange, half = known["A_f1"] * given["f_yf"] / gamma, (h_w + given["t_f"]) / 2
    moment = _plastic_moment((flange, -half), (web, -h_w / 2, h_w / 2), (flange, half))
    total = abs(given["N_Ed"]) / (2 * flange + web) + abs(given["M_Ed"]) / moment
    found |= {"web_carries_moment": True, "N_V_Rd": 2 * flange + web, "M_V_Rd": moment}
    return scoped("strength", found | {"eta_NMV": total})


def _weaker_in_tension(annex, given):
    """A web's stiffener on the side in tension keeps its whole stress."""
    known = girder.expected(annex, given)
    whole, (own,) = _girders.girder_of(annex, given), given["stiffeners"]
    A, z_gr, inertia = _girders.gross_section(whole).total
    z, planes = whole.depth_at(own["y"]), whole.mid_planes
    along = (z - planes["top"]) / (planes["bottom"] - planes["top"])
    effective = (1 - along) * known["sigma_top"] + along * known["sigma_bottom"]
    found = {"sigma_gr": given["N_Ed"] / A - given["M_Ed"] * (z - z_gr) / inertia}
    found |= {"sigma_N": given["N_Ed"] / A, "sigma_M": effective - given["N_Ed"] / A}
    found["sigma_St"] = -min(effective, found["sigma_gr"]) + known.get("sigma_M_z", 0)
    share = found["eta_St_y"] = found["sigma_St"] * _steel.GAMMA_M0[annex] / own["f_y"]
    return scoped("own_steel", scoped("stiffener_1", found) | {"rho_c_1": 1, "eta_St_y": share})


def _weaker_in_panel(annex, given):
    known = measured_panels._stiffened_panel(annex, given)
    f_yd, found = given["f_y"] / _steel.GAMMA_M0[annex], {}
    rho_c = known["rho_c_fy"]
    for number, each in enumerate(given["stiffeners"], 1):
        share = 1 + (given["psi"] - 1) * each["y"] / given["b"]
        edge = max(given["sigma_Ed"], rho_c * known["eta_1"] * f_yd * (share > 0))
        found[f"own_steel.stiffener_{number}.sigma_St"] = share * edge
    return found


_STOCKY = {"h_w": 1000, "t_w": 22, "a": 1500, "f_yw": 275, "f_yf": 355, "V_Ed": 2.7e6}
_STOCKY |= {"b_top": 350, "t_top": 25, "b_bottom": 420, "t_bottom": 32, "M_Ed": -2e9}
_BOX = {"section": "box", "h_w": 900, "t_w": 20, "a": 1500, "f_yw": 355, "f_yf": 355}
_BOX |= {"b_top": 620, "t_top": 22, "b_bottom": 620, "t_bottom": 30, "M_Ed": 2e9}
_BOX |= {"V_Ed": 1e6, "T_Ed": 3e9, "M_z_Ed": 3e8}
_GIRDERS = {
    "hybrid, in tension": _STOCKY | {"N_Ed": -3e6, "stiffeners": [flat(300)]},
    "the shear uses up the web": _STOCKY | {"V_Ed": 3.3e6},
    "a box under all loads": _BOX | {"N_Ed": 1e6},
    "a box whose web buckles under M_z": _BOX | {"t_w": 16},
}
_WEAKER = {"N_Ed": -1e6, "M_Ed": 3e9, "stiffeners": [flat(780) | {"f_y": 235}]}


def cases():
    annex = "DE-bridge"
    for name, given in _GIRDERS.items():
        case = _webs.case_with_forces("girder", given, annex)
        yield Case(f"strength: {name}", case, _girder(annex, given))
    web = {"h_w": 1000, "t_w": 22, "a": 1500, "f_yw": 355, "f_yf": 355, "V_Ed": 3.3e6}
    web |= {"b_f": 350, "t_f": 25, "M_Ed": 2.9e9, "N_Ed": -5e5}
    yield Case("strength: a web", _webs.case_with_forces("shear", web, annex), _web(annex, web))
    for name, given in ("I", _STOCKY | {"f_yw": 355, "t_w": 8} | _WEAKER), ("box", _BOX | _WEAKER):
        case = _measured.measured_case("girder", given, annex)
        if "M_z_Ed" in given:
            # The letter lowers W_z,eff too, which is no subject here.
            case["override"] = {"W_z_eff": f"{girder.expected(annex, given)['W_z_eff']!r} mm^3"}
        yield Case(f"weaker stiffener: {name}", case, _weaker_in_tension(annex, given))
    panel = {"a": 3000, "b": 2400, "t": 12, "f_y": 355, "sigma_Gk": 80, "psi": -1, "sigma_Ed": 260}
    panel["stiffeners"] = [flat(y) | {"f_y": 235} for y in (500, 1900)]
    expected = _weaker_in_panel(annex, panel)
    yield Case(
        "weaker stiffeners in a panel",
        _measured.measured_case("stiffened-panel", panel, annex),
        expected,
    )
