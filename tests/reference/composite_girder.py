"""The check `girder` in stages: a strain plane for each, and plastic moments by bisection."""

from contextlib import nullcontext

from reference import Case, _measured
from reference._built_up import SIDES, Steel, flat, girder_case, interaction
from reference._cases import scoped
from reference._fibres import Fibre, Layer, band, plastic, strain_plane, values
from reference._steel import YOUNG
from reference._webs import flat as flat_bar
from reference.built_up_girder import OPEN_BOX, RIVETED, listed, measured, on_steel


class Slab:
    def __init__(self, steel):
        given = steel.given["slab"]
        covers = sum(each["t"] - each.get("loss", 0) for each in steel.plates("top").values())
        self.b, self.A_s = given["b"], given.get("A_s", 0)
        self.bottom = -covers - given.get("haunch", 0)
        self.top = self.bottom - given["h"]
        self.middle = (self.top + self.bottom) / 2
        self.bars = self.top + given.get("d_s", given["h"] / 2)
        self.f_cd, self.f_sd = 0.85 * given["f_ck"] / 1.5, given.get("f_sk", 500) / 1.15

    def fibres(self, stage):
        if stage["acts_on"] == "composite":
            material = {"E": YOUNG / stage["n"], "free": stage.get("epsilon_cs", 0)}
            return band(self.b, self.top, self.bottom, **material)
        return [Fibre(self.A_s, self.bars)] if stage["acts_on"] == "cracked" else []

    def layer(self, sags):
        if sags:
            return Layer(self.b * (self.bottom - self.top) * self.f_cd, 0, self.top, self.bottom)
        return Layer(0, self.A_s * self.f_sd, self.bars, self.bars)

    def geometry(self, given):
        own = values(band(self.b, self.top, self.bottom))
        found = {"z_ct": self.top, "z_slab": own["z"], "A_slab": own["A"], "I_slab": own["I"]}
        found |= {"f_cd": self.f_cd, "f_sd": self.f_sd}
        found |= {"z_s": self.bars} if "d_s" in given else {}
        return scoped("slab", found) | {"z_cb": self.bottom}


def _placed(steel, slab, stages):
    """Each stage with the depth at which its axial force acts."""
    gross = flat(steel.gross())
    return [each | {"level": values(gross + slab.fibres(each))["z"]} for each in stages]


def _planes(parts, slab, stages):
    return [
        strain_plane(
            flat(parts) + slab.fibres(each), each.get("N_Ed", 0), each.get("M_Ed", 0), each["level"]
        )
        for each in stages
    ]


def _stress(planes):
    """In the steel, over the depth."""
    return lambda z: YOUNG * sum(plane(z) for plane in planes)


def _totals(stages):
    """The moment is that about the last stage's centroid."""
    found = {key: sum(each.get(key, 0) for each in stages) for key in ("N_Ed", "V_Ed", "T_Ed")}
    found["moments"] = [
        each.get("M_Ed", 0) + each.get("N_Ed", 0) * (stages[-1]["level"] - each["level"])
        for each in stages
    ]
    return found | {"M_Ed": sum(found["moments"])}


def _sums(stages, totals):
    keys = (key for key in ("N_Ed", "M_Ed", "V_Ed", "T_Ed") if any(key in e for e in stages))
    return {f"{key}_sum": totals[key] for key in keys}


def _rows(steel, slab, parts, stages):
    """Each stage's section and stresses, and their sums."""
    found, sums, has_force = {}, {}, any("N_Ed" in each for each in steel.given["stages"])
    for number, (stage, plane) in enumerate(zip(stages, _planes(parts, slab, stages), strict=True)):
        fibres = flat(parts) + slab.fibres(stage)
        row = {f"sigma_{side}": YOUNG * plane(z) for side, z in steel.mid.items()}
        if stage["acts_on"] != "steel" and slab.A_s:
            row["sigma_s"] = YOUNG * plane(slab.bars)
        if stage["acts_on"] == "composite":
            for name, z in ("sigma_ct", slab.top), ("sigma_cb", slab.bottom):
                row[name] = YOUNG / stage["n"] * (plane(z) - stage.get("epsilon_cs", 0))
        for name, stress in row.items():
            sums[name] = sums.get(name, 0) + stress
        section = values(fibres)
        row |= section if stage["acts_on"] != "steel" else {}
        # What the strain plane would need if nothing shrank.
        forces = [(each.E * each.A * plane(each.z), each.z) for each in fibres]
        shrinks = stage["acts_on"] == "composite" and "epsilon_cs" in stage
        if has_force or shrinks:
            row["M_tot"] = round(sum(F * (section["z"] - z) for F, z in forces), 1)
        if shrinks:
            row["N_tot"] = sum(F for F, _ in forces)
            row["N_sh"] = row["N_tot"] - stage.get("N_Ed", 0)
        found |= scoped(f"load_{number + 1}", row)
    return found | sums


def _effective(steel, slab, stages):
    """4.4(3), Note. Returns the steps, the parts and the web."""
    lags = "L_e" in steel.given

    def stress_on(flanges):
        return _stress(_planes(flanges | steel.gross_web(), slab, stages))

    trials = steel.flanges(), steel.flanges((), lags)
    buckles = any(stress_on(each)(steel.mid["bottom"]) > 0 for each in trials)
    flanges = steel.flanges(("bottom",) * buckles, lags)
    before = stress_on(flanges)
    web, plate = steel.effective_web(before)
    parts = flanges | web
    for side in SIDES:
        parts |= steel.holes(side) if before(steel.mid[side]) < 0 else {}
    found = steel.reductions("top", False) | steel.reductions("bottom", buckles)
    found |= {f"gross_web.sigma_{side}": before(z) for side, z in steel.mid.items()}
    found |= scoped("web", plate.get("values", {}))
    found |= {f"steel_2.{name}.z": z for name, z in plate.get("losses", {}).items()}
    if "top_angles" in steel.given:
        greater, less = sorted(map(before, steel.edge.values()), reverse=True)
        h_m = steel.mid["bottom"] - steel.mid["top"]
        found |= scoped("web", {"sigma_a": greater, "sigma_b": less, "h_m": h_m})
    return found, parts, plate


def _utilisations(steel, slab, stress, sums):
    limits = steel.limits()
    if steel.web.f_y < max(steel.f_y.values()):
        limits |= {f"web_{side}": (z, steel.web.f_y) for side, z in steel.edge.items()}
    shares = {name: abs(stress(z)) * steel.gamma / f_y for name, (z, f_y) in limits.items()}
    found = {"eta_1": max(shares.values())}
    for name in limits.keys() - SIDES:
        found |= scoped(f"yield_{name}", {"sigma_i": stress(limits[name][0])})
        found |= scoped(f"yield_{name}", {"eta_i": shares[name]})
    if "web_bottom" in limits:
        found["z_w"] = steel.edge["bottom"]
    if "sigma_ct" in sums:
        found["eta_c"] = max(0, sums["sigma_ct"], sums["sigma_cb"]) / slab.f_cd
    return found | ({"eta_s": abs(sums["sigma_s"]) / slab.f_sd} if "sigma_s" in sums else {})


def _layers(steel, slab, sags, N_Ed, web_share=1):
    own = steel.layers(None if sags else "bottom", N_Ed < 0, web_share)
    return {"slab": slab.layer(sags)} | own


def _forces(state, slab, sags):
    """The sheet counts them in the sense of the slab's."""
    names = {"slab": "N_sl", "top": "N_ft", "web": "N_w"}
    sign = 1 if sags else -1
    found = {names[key]: sign * force for key, force in state.forces.items() if key in names}
    depth = state.shares["slab"] * (slab.bottom - slab.top)
    return found | ({"z_sl": slab.top + depth / 2} if sags else {})


def _plastic_moments(steel, slab, M_Ed, N_Ed, level):
    sags = M_Ed > 0
    layers = _layers(steel, slab, sags, N_Ed)
    found = {"F_sl": max(layers["slab"][:2]), "F_w": layers["web"].push}
    for side, name in ("top", "ft"), ("bottom", "fb"):
        found[f"F_{name}"] = layers[side].push
        if abs(layers[side].top - steel.mid[side]) > 1e-6:
            found[f"z_{name}"] = layers[side].top
    flanges = plastic({name: each for name, each in layers.items() if name != "web"}, sags)
    state = plastic(layers, sags)
    found |= {"M_f_Rd": flanges.M, "M_pl_Rd": state.M}
    found |= scoped("flanges", _forces(flanges, slab, sags))
    found |= scoped("plastic", _forces(state, slab, sags))
    if N_Ed:
        state = plastic(layers, sags, N_Ed, level)
        found["f_N"] = max(0, 1 - abs(N_Ed) / (found["F_ft"] + found["F_fb"]))
        found["M_f_N_Rd"] = found["f_N"] * flanges.M
        found["M_N_Rd"] = min(state.M, found["M_pl_Rd"])
        found |= scoped("pressed", _forces(state, slab, sags) | {"N_0": N_Ed if sags else -N_Ed})
    return found | {"alpha_pl": state.shares["web"]}, layers


def _strength(steel, slab, M_Ed, N_Ed, V_Ed, level):
    _, share, rho = steel.shear_share(V_Ed)
    found, used = {"web.eta_V_pl": share}, 0
    if not rho:
        return found
    if N_Ed:
        N_V_Rd, e_V = steel.axial_strength(N_Ed, rho, level)
        found["N_V_Rd"], used, M_Ed = N_V_Rd, abs(N_Ed) / N_V_Rd, M_Ed + N_Ed * e_V
    layers = _layers(steel, slab, M_Ed > 0, N_Ed, 1 - rho)
    found["M_V_Rd"] = plastic(layers, M_Ed > 0).M
    return found | {"eta_NMV": used + abs(M_Ed) / found["M_V_Rd"]}


def _weaker_stiffeners(steel, slab, stages, stress, plate):
    found, on_gross = {}, _stress(_planes(steel.gross(), slab, stages))
    for number, each in steel.web.stiffeners.items():
        if "f_y" in each:
            z, kept = steel.along(each["y"]), plate["rho_c"] if number in plate["columns"] else 1
            greater = max(abs(on_gross(z)), kept * abs(stress(z)))
            own = {"sigma_gr": on_gross(z), "sigma_i": stress(z), "sigma_St": greater}
            own["eta_St_y"] = greater * steel.gamma / each["f_y"]
            found |= scoped(f"own_steel.stiffener_{number}", own)
    return found


def _anhang_b(steel, slab, parts, stages, V_Ed, known):
    """With the stage whose steel yields under the greatest moment."""
    sections = (values(flat(parts) + slab.fibres(each)) for each in stages)
    W_eff = max(e["I"] / max(abs(z - e["z"]) for z in steel.mid.values()) for e in sections)
    M_f_Rk, M_eff_Rk = known["M_f_Rd"] * steel.gamma, W_eff * max(steel.f_y.values())
    found = {"W_eff": W_eff, "M_f_Rk": M_f_Rk, "M_eff_Rk": M_eff_Rk}
    share = min(1, M_f_Rk / M_eff_Rk)
    return found | _measured.interaction(known["eta_1"], V_Ed, known["V_bw_Rd"], share)


def _hard(steel, slab, stages, assessed=None):
    totals, level = _totals(stages), stages[-1]["level"]
    M_Ed, N_Ed, V_Ed = (totals[key] for key in ("M_Ed", "N_Ed", "V_Ed"))
    found, parts, plate = _effective(steel, slab, stages)
    stress = _stress(_planes(parts, slab, stages))
    found |= _rows(steel, slab, parts, stages)
    found |= _utilisations(steel, slab, stress, found)
    found |= _weaker_stiffeners(steel, slab, stages, stress, plate)
    moments, layers = _plastic_moments(steel, slab, M_Ed, N_Ed, level)
    found |= moments
    if steel.webs == 2 or not V_Ed:
        return found
    found |= scoped("strength", _strength(steel, slab, M_Ed, N_Ed, V_Ed, level))
    if steel.root:
        return found
    M_f_Rd, M_pl_Rd = found.get("M_f_N_Rd", found["M_f_Rd"]), found.get("M_N_Rd", found["M_pl_Rd"])
    found |= steel.in_shear(M_Ed, V_Ed, M_f_Rd, layers, assessed)
    if assessed or steel.given.get("reassessment"):
        return found | _anhang_b(steel, slab, parts, stages, V_Ed, found)
    return found | interaction(M_Ed, V_Ed, found["V_bw_Rd"], M_f_Rd, M_pl_Rd)


def _permanent(stages):
    """By its place among the stages, the factor that takes each to its characteristic value."""
    return {
        place: 1 / each.get("gamma_G", 1.35)
        for place, each in enumerate(stages)
        if each.get("permanent", each["acts_on"] == "steel")
    }


def _as_measured(steel, slab, stages):
    """Returns the steps, and the assessment of each plate's stiffeners."""
    _, parts, _ = _effective(steel, slab, stages)
    planes = _planes(parts, slab, stages)

    def stress(z):
        return YOUNG * sum(share * planes[place](z) for place, share in _permanent(stages).items())

    assessed = steel.assessed(
        lambda name, z: (
            {"sigma_Gk_St": stress(z)} | ({"z_i": z} if name in SIDES else {}),
            stress(z),
        )
    )
    found = listed(assessed) | {"designed.eta_1": _hard(steel, slab, stages)["eta_1"]}
    if any("eta_B" in each for own in assessed.values() for each in own.values()):
        found |= {f"measured.permanent.sigma_G_{side}": stress(z) for side, z in steel.mid.items()}
    with measured(steel, assessed):
        found |= _hard(steel, slab, stages, assessed["web"])
    return found, assessed


def _all_on_steel(steel, stages):
    forces = _totals([each | {"level": 0} for each in stages])
    found = _sums(stages, forces)
    for name in "MN" if steel.is_measured() else ():
        shares = _permanent(stages).items()
        forces[f"{name}_Gk"] = sum(k * stages[place].get(f"{name}_Ed", 0) for place, k in shares)
        found[f"measured.permanent.{name}_Gk"] = forces[f"{name}_Gk"]
    return found | on_steel(steel, forces)


def _cracks(steel, slab, stages):
    """Whether the composite stages stretch the slab's middle, shrinkage apart."""
    loads = [each | {"epsilon_cs": 0} for each in stages if each["acts_on"] == "composite"]
    planes = _planes(steel.gross(), slab, loads)
    return sum(p(slab.middle) / each["n"] for p, each in zip(planes, loads, strict=True)) < 0


def _state(steel, stages):
    if stages[-1]["acts_on"] == "steel":
        return _all_on_steel(steel, stages)
    slab = Slab(steel)
    stages = _placed(steel, slab, stages)
    totals = _totals(stages)
    if steel.is_measured():
        found, assessed = _as_measured(steel, slab, stages)
    else:
        found, assessed = _hard(steel, slab, stages), {}
    found |= _sums(stages, totals)
    if any("N_Ed" in each for each in stages):
        found |= {f"moved_{n}.M_ref": M for n, M in enumerate(totals["moments"], 1)}
    if _cracks(steel, slab, stages):
        cracked = [e | {"acts_on": "cracked"} if "n" in e else e for e in stages]
        with measured(steel, assessed) if assessed else nullcontext():
            found |= scoped("cracked", _hard(steel, slab, cracked, assessed.get("web")))
    return found


def _stage(acts_on, M_Ed, V_Ed=None, **more):
    return {"acts_on": acts_on, "M_Ed": M_Ed} | ({"V_Ed": V_Ed} if V_Ed else {}) | more


def _shrinkage(**more):
    return {"acts_on": "composite", "n": 15, "epsilon_cs": 2.5e-4} | more


_SLAB = {"b": 3500, "h": 260, "f_ck": 35, "A_s": 14000}
_GIRDER = {"h_w": 2000, "t_w": 15, "a": 3500, "steel": "S355", "end_post": "rigid", "slab": _SLAB}
_GIRDER |= {"b_top": 600, "t_top": 24, "b_bottom": 850, "t_bottom": 36}
_NARROW = _GIRDER | {"slab": {"b": 1200, "h": 180, "f_ck": 25}}
_SAGGING = [
    _stage("steel", 6e9, 6e5),
    _stage("composite", 2.5e9, 3e5, n=17.5, permanent=True),
    _shrinkage(permanent=True, gamma_G=1),
    _stage("composite", 9e9, 1.3e6, n=6.2),
]
_HOGGING = [
    _stage("steel", -6e9, 9e5),
    _stage("cracked", -3e9, 5e5, permanent=True, gamma_G=1.2),
    _stage("cracked", -9.5e9, 1.7e6),
]
_BOX = OPEN_BOX | {"section": "box", "b_top": 3600, "t_top": 16, "slab": _SLAB}
_BOX |= {"top_stiffeners": [flat_bar(y, 200, 20) | {"w_B": 9} for y in (1100, 2300)]}
_BOX |= {"bottom_stiffeners": [flat_bar(y, 200, 20) | {"w_B": 14} for y in (800, 1600)]}
_WEAKER = {"stiffeners": [flat_bar(1550, 180, 20) | {"f_y": 235}]}
# Each case's inputs, and the earlier states that its sheet prints.
_CASES = {
    "sagging, with shrinkage": (_GIRDER | {"stages": _SAGGING}, 1),
    "sagging, with the plastic axis in the slab": (
        _GIRDER | {"slab": _SLAB | {"b": 6000, "haunch": 80, "d_s": 90}, "stages": _SAGGING},
    ),
    "sagging, with the plastic axis in the web": (
        _NARROW | {"stages": [_stage("steel", 5e9, 1e6), _stage("composite", 1.15e10, 2e6, n=7)]},
        1,
    ),
    "hogging, with shear lag": (
        _GIRDER | {"stages": _HOGGING, "L_e": 12000, "location": "hogging"},
        1,
    ),
    "hogging, with a stiffener and high shear": (
        _GIRDER
        | {"stages": [*_HOGGING, _stage("cracked", -5e9, 1.1e6)]}
        | {"stiffeners": [flat_bar(1550, 180, 20)], "t_bottom": 50},
    ),
    "a slab in tension that is called composite": (
        _GIRDER
        | {"stages": [_HOGGING[0], _shrinkage(), _stage("composite", -9e9, 9e5, n=6.2, N_Ed=5e5)]},
    ),
    "sagging and pushed": (
        _GIRDER
        | {
            "stages": [
                _stage("steel", 5e9, 9e5, N_Ed=8e5),
                _shrinkage(N_Ed=4e5, M_Ed=-5e8),
                _stage("composite", 9e9, 3e6, n=6.2, N_Ed=3e6),
            ]
        },
    ),
    "sagging and pulled": (
        _NARROW | {"stages": [_stage("composite", 1.3e10, 3.5e6, n=7, N_Ed=-2e6)]},
    ),
    "hogging and pushed": (
        _GIRDER | {"stages": [_HOGGING[0], _stage("cracked", -8e9, 2.8e6, N_Ed=2.5e6)]},
    ),
    "pushed beyond the steel's strength": (
        _GIRDER | {"stages": [_stage("cracked", -1e9, N_Ed=2.7e7)]},
    ),
    "a hogging total that stretches the bottom flange": (
        _GIRDER | {"t_bottom": 24, "stages": [_stage("steel", 6e9), _stage("cracked", -6.2e9)]},
    ),
    "a shear that uses up the web": (
        _GIRDER | {"stages": [_stage("composite", 8e9, 5.8e6, n=6.2)]},
    ),
    "hybrid and propped": (
        _GIRDER | {"f_yw": 275, "stages": [_stage("composite", 1.6e10, 1e6, n=6.2)]},
    ),
    "cover plates": (
        _GIRDER
        | {"top_plates": [{"b": 500, "t": 15}], "stages": _SAGGING}
        | {"bottom_plates": [{"b": 750, "t": 20, "steel": "S275"}]},
        1,
    ),
    "riveted, sagging": (
        RIVETED
        | {"slab": _NARROW["slab"]}
        | {"stages": [_stage("steel", 5e9, 9e5), _stage("composite", 4e9, 9e5, n=7)]},
        1,
    ),
    "riveted, hogging": (
        RIVETED | {"slab": _SLAB, "stages": [_stage("steel", -4e9), _stage("cracked", -6e9, 2e6)]},
    ),
    "IPE 600": (
        {"section": "IPE 600", "steel": "S355", "slab": {"b": 2500, "h": 140, "f_ck": 30}}
        | {"stages": [_stage("steel", 3e8, 1e5), _stage("composite", 8e8, 9e5, n=12)]},
        1,
    ),
    "an open box under a torque": (
        OPEN_BOX
        | {"slab": _SLAB | {"b": 7000, "A_s": 30000}, "top_plates": [{"b": 560, "t": 16}]}
        | {"stages": [_stage("steel", -9e9, 1e6), _stage("cracked", -1.2e10, 2e6, T_Ed=3e9)]},
        1,
    ),
    "a measured bow": (
        _GIRDER | {"stages": _HOGGING, "stiffeners": [flat_bar(1550, 180, 20) | {"w_B": 16}]},
    ),
    "a measured bow and shrinkage": (
        _NARROW | {"stages": _SAGGING, "stiffeners": [flat_bar(420, 180, 20) | {"w_B": 16}]},
    ),
    "measured bows in a box": (_BOX | {"stages": [_stage("steel", -9e9), _HOGGING[2]]},),
    "a measured bow, and a slab in tension": (
        _GIRDER
        | {"stiffeners": [flat_bar(1550, 180, 20) | {"w_B": 16}]}
        | {"stages": [_HOGGING[0], _stage("composite", -1.2e10, 2.4e6, n=6.2)]},
    ),
    "Anhang B by choice": (_GIRDER | {"stages": _HOGGING, "reassessment": True},),
    "a stiffener of a weaker steel": (_GIRDER | _WEAKER | {"t_bottom": 40, "stages": _HOGGING},),
    "a stiffener of a weaker steel, with shear lag": (
        _GIRDER | _WEAKER | {"stages": _HOGGING, "L_e": 12000, "location": "hogging"},
    ),
    "a measured bow, all on the steel": (
        {key: value for key, value in _GIRDER.items() if key != "slab"}
        | {"stiffeners": [flat_bar(420, 180, 20) | {"w_B": 16}]}
        | {
            "stages": [
                _stage("steel", 4e9, N_Ed=6e5),
                _stage("steel", 1e9, N_Ed=2e5, gamma_G=1.1),
                _stage("steel", 3e9, permanent=False),
            ]
        },
    ),
}


def cases():
    for name, (given, *printed) in _CASES.items():
        steel, stages = Steel("DE-bridge", given), given["stages"]
        expected = steel.geometry() | _state(steel, stages)
        if "slab" in given:
            expected |= Slab(steel).geometry(given["slab"])
            expected |= {f"z_{side}": z for side, z in steel.mid.items()}
        for count in printed:
            expected |= scoped(f"state_{count}", _state(steel, stages[:count]))
        yield Case(f"girder in stages: {name}", girder_case(given, "DE-bridge"), expected)
