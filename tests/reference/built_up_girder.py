"""The check `girder` with cover plates, angles, corrosion, an open box or a rolled section."""

from reference import Case, _measured, _plates, _steel
from reference._built_up import SIDES, Steel, flat, girder_case, interaction
from reference._cases import scoped
from reference._fibres import plastic, values
from reference._webs import flat as flat_bar
from reference.measured_panels import _with_modified_rho_c


def _under_force(steel, N_Ed):
    if N_Ed < 0:
        return values(flat(steel.gross() | steel.holes("top") | steel.holes("bottom")))
    return values(flat(steel.flanges(SIDES) | steel.effective_web(lambda _: 1)[0]))


def direct_stress(steel, N_Ed, M_Ed):
    """4.3 and 4.6. Returns the steps, the section in bending and the compressed side."""
    given, limits, found = steel.given, steel.limits(), {}
    weakest, eta_1 = min(f_y for _, f_y in limits.values()) / steel.gamma, 0
    if N_Ed:
        axial = _under_force(steel, N_Ed)
        e_N = axial["z"] - values(flat(steel.gross()))["z"]
        found |= {"A_eff": axial["A"], "e_N": e_N}
        M_Ed, eta_1 = M_Ed + N_Ed * e_N, abs(N_Ed) / axial["A"] / weakest
    if M_z_Ed := given.get("M_z_Ed"):
        widths = {side: given[f"b_{side}"] for side in SIDES}
        I_z = sum(steel.t[side] * b**3 / 12 for side, b in widths.items())
        I_z += given["h_w"] * given["t_w"] ** 3 / 12
        eta_1 += abs(M_z_Ed) * max(widths.values()) / 2 / I_z / weakest
    first, second = SIDES if M_Ed > 0 else SIDES[::-1]
    flanges = steel.flanges((first,), "L_e" in given)
    axis = values(flat(flanges | steel.gross_web()))["z"]
    web, plate = steel.effective_web(lambda z: M_Ed * (axis - z))
    bent = values(flat(flanges | web | steel.holes(second)))
    found |= scoped("web", plate["values"]) | {"I_eff": bent["I"]}
    found |= steel.reductions(first, True) | steel.reductions(second, False)
    reach = {name: abs(z - bent["z"]) for name, (z, _) in limits.items()}
    shares = {name: reach[name] / f_y * steel.gamma for name, (_, f_y) in limits.items()}
    yields = max(shares, key=shares.get)
    found |= {"W_eff": bent["I"] / reach[yields]}
    found["eta_1"] = eta_1 + abs(M_Ed) / bent["I"] * shares[yields]
    for side in SIDES:
        mean = N_Ed / found["A_eff"] if N_Ed else 0
        found[f"sigma_{side}"] = mean + M_Ed * (bent["z"] - steel.mid[side]) / bent["I"]
    for name in limits.keys() - SIDES:
        found |= scoped(f"yield_{name}", {"d_i": reach[name], "d_y": shares[name] * weakest})
    return found, bent, first


def _plastic_moments(steel, first, N_Ed):
    layers, found = steel.layers(first, False), {}
    for side in SIDES:
        is_net = side != first
        if len(steel.flange(side)) > 1 or (is_net and steel.holes(side)):
            whole = steel.whole_flange(side, side == first, is_net)
            own = {"A_f_all": whole["A"], "e_f_all": steel.lever(side, whole["z"])}
            found |= scoped(f"{side}.whole", own)
        beyond_web = steel.lever(side, steel.edge[side]) - steel.lever(side, layers[side].top)
        found["d_c" if side == first else "d_t"] = beyond_web
    found["M_f_Rd"] = plastic({side: layers[side] for side in SIDES}, first == "top").M
    state = plastic(layers, first == "top")
    found["M_pl_Rd"] = state.M
    if N_Ed:
        state = plastic(layers, first == "top", N_Ed, values(flat(steel.gross()))["z"])
        found["M_N_Rd"] = min(state.M, found["M_pl_Rd"])
    return found, layers, state.shares["web"]


def _strength(steel, first, N_Ed, M_Ed, V_Ed):
    _, share, rho = steel.shear_share(V_Ed)
    if not (rho or "resistance" in steel.given):
        return {"web.eta_V_pl": share}
    found, used = {"web.eta_V_pl": share}, 0
    if N_Ed:
        N_V_Rd, e_V = steel.axial_strength(N_Ed, rho, values(flat(steel.gross()))["z"])
        found["N_V_Rd"], used, M_Ed = N_V_Rd, abs(N_Ed) / N_V_Rd, M_Ed + N_Ed * e_V
    found["M_V_Rd"] = plastic(steel.layers(first, False, 1 - rho), first == "top").M
    return found | {"eta_NMV": used + abs(M_Ed) / found["M_V_Rd"]}


def _classes(steel, first, compressed_share):
    """Table 5.2. Below a half, α counts as a half."""
    c = steel.web.h - 2 * steel.joint
    alpha = min(1, max(0, (compressed_share * steel.web.h - steel.joint) / c))
    epsilon, bounded = _steel.epsilon(max(steel.f_y.values())), max(alpha, 0.5)
    limits = {"web": (c / steel.web.t, [n * epsilon / (13 * bounded - 1) for n in (396, 456)])}
    epsilon = _steel.epsilon(steel.f_y[first])
    limits[f"{first}_outstand"] = (
        steel.outstand(first) / steel.t[first],
        [9 * epsilon, 10 * epsilon],
    )
    for number, held in steel.held_widths(first).items():
        plate = steel.plates(first)[number]
        epsilon = _steel.epsilon(steel.own_strength(first, plate))
        limits[f"{first}_plate_{number}_inner"] = held / plate["t"], [33 * epsilon, 38 * epsilon]
    found = {"web.alpha_c": alpha} if steel.joint else {}
    for name, (ratio, (one, two)) in limits.items():
        found |= scoped(name, {"limit_1": one, "limit_2": two, "part_class": 1 + (ratio > one)})
    return scoped("compact", found)


def _state(steel, N_Ed, M_Ed, V_Ed, assessed=None):
    found, _, first = direct_stress(steel, N_Ed, M_Ed)
    moments, layers, compressed_share = _plastic_moments(steel, first, N_Ed)
    found |= moments
    if steel.webs == 1:
        found |= scoped("strength", _strength(steel, first, N_Ed, M_Ed, V_Ed))
    if "resistance" in steel.given:
        found |= _classes(steel, first, compressed_share)
    if V_Ed and steel.webs == 1 and "a" in steel.given and not N_Ed:
        found |= steel.in_shear(M_Ed, V_Ed, found["M_f_Rd"], layers, assessed)
        if not assessed:
            known = (found[name] for name in ("V_bw_Rd", "M_f_Rd", "M_pl_Rd"))
            found |= interaction(M_Ed, V_Ed, *known)
    return found


def measured(steel, assessed):
    """A context in which ρ_c is that of Anhang A. The plates must differ in thickness."""
    by_thickness = {steel.panel(name).t: own for name, own in assessed.items()}
    return _with_modified_rho_c(lambda panel: by_thickness[panel.t])


def listed(assessed):
    found = {}
    for name, own in assessed.items():
        found |= scoped(f"measured.{name}", _measured.listed(own))
    return found


def on_steel(steel, forces):
    """An ordinary girder. `forces` has N_Ed, M_Ed and V_Ed, and for a bow N_Gk and M_Gk."""
    design = [forces.get(name, 0) for name in ("N_Ed", "M_Ed", "V_Ed")]
    if not steel.is_measured():
        return _state(steel, *design)
    designed, bent, _ = direct_stress(steel, *design[:2])
    mean = forces.get("N_Gk", 0) / designed.get("A_eff", bent["A"])

    def permanent(_, z):
        return {"z_o_St": bent["z"] - z}, mean + forces["M_Gk"] * (bent["z"] - z) / bent["I"]

    assessed = steel.assessed(permanent)
    with measured(steel, assessed):
        found = _state(steel, *design, assessed["web"])
    del found["web.A_c_eff"]
    return found | listed(assessed) | {"designed.eta_1": designed["eta_1"]}


def _plate(b, t, **more):
    return {"b": b, "t": t} | more


WELDED = {"h_w": 1600, "t_w": 11, "a": 2600, "steel": "S355"}
WELDED |= {"b_top": 520, "t_top": 18, "b_bottom": 600, "t_bottom": 30}
RIVETED = {"h_w": 2200, "t_w": 13, "a": 2400, "steel": "S235", "end_post": "rigid"}
RIVETED |= {"b_top": 620, "t_top": 13, "b_bottom": 480, "t_bottom": 16}
RIVETED |= {
    "top_angles": {"h": 150, "b": 130, "t": 14, "g": 85},
    "top_rivets": {"d": 23, "s": 160},
    "bottom_angles": {"h": 120, "b": 160, "t": 15, "g": 70},
    "bottom_rivets": {"d": 26, "s": 190, "n": 4},
    "bottom_plates": [_plate(480, 14), _plate(420, 12)],
}
OPEN_BOX = {"section": "open-box", "h_w": 1900, "t_w": 13, "a": 3500, "steel": "S355"}
OPEN_BOX |= {"b_top": 620, "t_top": 22, "s_top": 3400}
OPEN_BOX |= {"b_bottom": 2500, "t_bottom": 20, "s_bottom": 2400}
OPEN_BOX |= {"bottom_stiffeners": [flat_bar(800, 200, 20), flat_bar(1600, 200, 20)]}
_STOCKY = {"h_w": 600, "t_w": 14, "steel": "S275", "resistance": "plastic"}
_STOCKY |= {"b_top": 300, "t_top": 20, "b_bottom": 320, "t_bottom": 28}
_COVERED = WELDED | {
    "top_plates": [_plate(470, 10), _plate(700, 8, steel="S275")],
    "bottom_plates": [_plate(540, 45)],
}
_CORRODED = RIVETED | {
    **{"loss_w": 1.5, "loss_top": 1, "loss_bottom": 2},
    "top_plates": [_plate(620, 12, loss=2.5)],
    "bottom_angles": RIVETED["bottom_angles"] | {"loss": 1, "f_y": 215},
}
_OWN_STEEL = WELDED | {"b_top": 500, "t_top": 60, "b_bottom": 450, "t_bottom": 25}
_CASES = {
    "cover plates, sagging": _COVERED | {"M_Ed": 6.5e9, "V_Ed": 1.5e6},
    "cover plates, hogging with shear lag": _COVERED
    | {"M_Ed": -6e9, "L_e": 7000, "location": "hogging", "a_w": 5},
    "cover plates under N and M": _COVERED | {"M_Ed": 3e9, "N_Ed": 2e6, "V_Ed": 2.6e6},
    "a cover plate on a flange that is all weld": WELDED
    | {"b_top": 40, "t_top": 20, "a_w": 11, "top_plates": [_plate(500, 16)], "M_Ed": 2e9},
    "riveted cover plates on a welded girder": WELDED
    | {"bottom_plates": [_plate(560, 15)], "bottom_rivets": {"d": 23, "s": 220}, "M_Ed": 4e9},
    "riveted, sagging": RIVETED | {"M_Ed": 8.5e9, "V_Ed": 1.9e6},
    "riveted, hogging": RIVETED | {"M_Ed": -7e9, "V_Ed": 2.7e6},
    "riveted and pulled": RIVETED | {"M_Ed": 6e9, "N_Ed": -9e5, "V_Ed": 2.6e6},
    "riveted and pushed": RIVETED | {"M_Ed": -4e9, "N_Ed": 1.5e6, "V_Ed": 2.6e6},
    "riveted and corroded": _CORRODED | {"M_Ed": 8e9, "V_Ed": 1.6e6, "stiffeners": [flat_bar(560)]},
    "riveted, with a measured bow": _CORRODED
    | {"M_Ed": 8e9, "M_Gk": 3e9, "V_Ed": 1.6e6, "stiffeners": [flat_bar(560) | {"w_B": 11}]},
    "open box, sagging": OPEN_BOX
    | {"M_Ed": 1.5e10, "top_plates": [_plate(560, 16)], "L_e": 14000, "location": "sagging"},
    "open box, hogging": OPEN_BOX | {"M_Ed": -1.4e10, "bottom_plates": [_plate(2300, 12)]},
    "a thick flange of its own strength": _OWN_STEEL | {"M_Ed": 6e9, "V_Ed": 1.5e6},
    "own strengths under N and M": _OWN_STEEL | {"M_Ed": 4e9, "N_Ed": 1.5e6},
    "own strengths under N, M and M_z": _OWN_STEEL | {"M_Ed": 3e9, "N_Ed": 1e6, "M_z_Ed": 1e8},
    "each flange's strength as a number": WELDED
    | {"f_y_top": 275, "f_y_bottom": 345, "M_Ed": 4.5e9, "V_Ed": 1.5e6},
    "a thick stiffener next to the flange": WELDED
    | {"stiffeners": [flat_bar(1500, 200, 45)], "M_Ed": -4e9},
    "IPE 600": {"section": "IPE 600", "steel": "S355", "M_Ed": 9e8, "V_Ed": 3e5},
    "IPE 600, plastic": {"section": "IPE 600", "steel": "S235", "resistance": "plastic"}
    | {"M_Ed": 3e8, "V_Ed": 9e5, "N_Ed": 9e5},
    "HEB 300, plastic": {"section": "HEB 300", "steel": "S355", "resistance": "plastic"}
    | {"M_Ed": -6e8, "V_Ed": 2e5},
    "welded and plastic, with a cover plate": _STOCKY
    | {"top_plates": [_plate(260, 8)], "M_Ed": 1.2e9, "V_Ed": 1.1e6, "N_Ed": -3e5},
}


def _with_another_modulus():
    """A slenderness then comes from the cover plate's own f_y, and not from ε."""
    given = WELDED | {"top_plates": [_plate(470, 8, f_y=275)], "E": 200_000, "M_Ed": 4e9}
    b_eff = _plates.effective_plate(470, 8, 275, E=200_000)["b_eff"]
    case = girder_case(given, "recommended")
    return Case("girder: a cover plate with another E", case, {"top.plate_1.inner.b_eff": b_eff})


def cases():
    yield _with_another_modulus()
    for name, given in _CASES.items():
        annex = "DE-bridge" if "riveted" in name else "recommended"
        steel = Steel(annex, given)
        expected = steel.geometry() | on_steel(steel, given)
        if steel.f_y["top"] != steel.f_y["bottom"]:
            expected["f_yf"] = min(steel.f_y.values())
        yield Case(f"girder: {name}", girder_case(given, annex), expected)
