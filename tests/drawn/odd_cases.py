"""Seeded cases that are hard to draw: crowded, long, short, wide or deep, in any order."""

import random

CHECKS = (
    *("girder", "box", "stiffened-panel", "plate", "shear", "patch-load", "reduced-stress"),
    *("measured-stiffener", "transverse", "tgl-plate", "tgl-stiffened-panel", "compare"),
)


def case(kind, seed):
    """With lengths as plain numbers of mm; `typed` gives them their unit."""
    rng = random.Random(f"{kind} {seed}")
    given = globals()["_" + kind.replace("-", "_")](rng)
    found = {
        "check": {"box": "girder", "transverse": "stiffener"}.get(kind, kind),
        "language": rng.choice(["en", "de"]),
    }
    return found | {"input": given}


def typed(given):
    if isinstance(given, dict):
        return {
            key: each if key in ("psi", "gamma_F") else typed(each) for key, each in given.items()
        }
    if isinstance(given, list):
        return list(map(typed, given))
    return f"{given} mm" if type(given) is int else given


def _stiffener(rng, room):
    h, shape = (
        rng.randrange(100, 280, 10),
        rng.choice(["flat", "flat", "tee", "angle", "trapezoid"]),
    )
    if shape == "trapezoid" and room > 400:
        return {"shape": shape, "h": h, "t": 8, "b_root": 300, "b_f": 150}
    if shape in ("tee", "angle") and room > 150:
        return {"shape": shape, "h": h, "t": 10, "b_f": 100, "t_f": 12}
    return {"shape": "flat", "h": h, "t": h // 10}


def _stiffeners(rng, width, counts=(0, 1, 2, 3, 5, 9, 16), is_even=False):
    count = min(rng.choice(counts), width // 160)
    pitch = width // (count + 1)
    if is_even or rng.random() < 0.5:
        one, first = _stiffener(rng, pitch), (width - pitch * (count - 1)) // 2
        return [one | {"y": first + pitch * n} for n in range(count)]
    found = [
        _stiffener(rng, pitch * 0.4) | {"y": round(pitch * (n + 1 + rng.uniform(-0.3, 0.3)))}
        for n in range(count)
    ]
    rng.shuffle(found)
    return found


def _panel(rng, b="b", t="t"):
    width = rng.randrange(600, 6000, 50)
    aspect = rng.choice([0.15, 0.4, 1, 1.5, 2.5, 5, 12])
    return {"a": round(width * aspect), b: width, t: rng.randint(8, 20)}


def _girder(rng):
    given = _panel(rng, "h_w", "t_w") | {"steel": "S355", "end_post": "rigid"}
    for side in "top", "bottom":
        given |= {f"b_{side}": rng.randrange(200, 1400, 50), f"t_{side}": rng.randint(14, 60)}
    given |= {"stiffeners": _stiffeners(rng, given["h_w"], (0, 0, 1, 2, 4, 8))}
    given |= {"M_Ed": f"{rng.choice([-3000, 3000])} kNm", "V_Ed": "500 kN"}
    if rng.random() < 0.4:
        given["N_Ed"] = "900 kN"
    if rng.random() < 0.4:
        given |= {"F_Ed": "300 kN", "s_s": rng.choice([40, 200, 500])}
        given |= rng.choice([{}, {"loaded_flange": "bottom"}, {"load_type": "b"}])
    return given


def _box(rng):
    given = _girder(rng) | {"section": "box"}
    s = round(given["h_w"] * rng.choice([0.4, 1, 1.5, 3, 5]))
    for side, spacing in ("top", s), ("bottom", round(s * rng.choice([1, 1, 0.8, 0.55, 1.2]))):
        given |= {f"s_{side}": spacing, f"b_{side}": spacing + rng.choice([40, 200, 800, 3000])}
        given[f"{side}_stiffeners"] = _stiffeners(rng, spacing, is_even=True)
    return given


def _plate(rng):
    support = rng.choice([{}, {}, {"support": "outstand-free-edge"}])
    given = _panel(rng) | {"f_y": "355 MPa", "psi": rng.choice([1, 0.4, -1, -2.5])}
    return given | {"sigma_Ed": "100 MPa"} | support


def _stiffened_panel(rng):
    given = {key: each for key, each in _plate(rng).items() if key != "support"}
    return given | {"stiffeners": _stiffeners(rng, given["b"], (1, 2, 3, 5, 9, 16, 30))}


def _web(rng):
    return _panel(rng, "h_w", "t_w") | {"steel": "S355", "b_f": rng.choice([200, 900]), "t_f": 25}


def _shear(rng):
    given = _web(rng) | {"end_post": "rigid", "V_Ed": "900 kN", "M_Ed": "100 kNm"}
    across = [{"x": each.pop("y"), **each} for each in _stiffeners(rng, given["a"], (0, 0, 1, 4))]
    along = _stiffeners(rng, given["h_w"])
    return given | {"stiffeners": along, "transverse_stiffeners": across}


def _patch_load(rng):
    given = _web(rng) | {"F_Ed": "600 kN", "s_s": rng.choice([0, 30, 300, 900])}
    kind = rng.choice("abc")
    return given | {"load_type": kind} | ({"c": rng.choice([0, 50, 400])} if kind == "c" else {})


def _reduced_stress(rng):
    given = _stiffened_panel(rng) | {"tau": "40 MPa", "end_post": "rigid"}
    given["sigma_x"] = given.pop("sigma_Ed")
    return given | rng.choice([{}, {"stiffeners": [], "sigma_z": "20 MPa"}])


def _measured_stiffener(rng):
    given = {"a": 2500, "w_B": rng.choice([0, 4, 12]), "f_yk": "355 MPa", "t": rng.randint(10, 30)}
    width = rng.choice([{"b_eff": 750}, {"b_1": 500, "b_2": 1400}])
    return given | width | {"stiffener": _stiffener(rng, 500), "sigma_Gk": "40 MPa"}


def _transverse(rng):
    given = _panel(rng, "h_w", "t_w") | {"f_y": "355 MPa", "F_Ed": "500 kN"}
    given |= {"a_1": given.pop("a"), "h_st": rng.randrange(80, 400, 10), "t_st": 20}
    given |= rng.choice([{}, {"a_2": 2000}]) | rng.choice([{}, {"shape": "tee", "b_f": 120}])
    return given | {"sides": rng.choice(["one", "both"])}


def _tgl_plate(rng):
    given = _panel(rng) | {"steel": "S 38/24", "curve": "b", "sigma_z": "60 MPa", "tau": "20 MPa"}
    return given | {"psi": rng.choice([1, -1])} | rng.choice([{}, {"sigma_y": "10 MPa", "c": 80}])


def _tgl_stiffened_panel(rng):
    given = {key: each for key, each in _tgl_plate(rng).items() if key not in ("sigma_y", "c")}
    return given | {"stiffeners": _stiffeners(rng, given["b"], (1, 2, 3))}


def _compare(rng):
    given = _panel(rng) | {"steel": "S355", "curve": "b", "gamma_F": 1.4, "end_post": "rigid"}
    return given | {"sigma_k": "60 MPa", "psi": rng.choice([1, -1]), "tau_k": "20 MPa"}
