"""Seeded random cases of the Eurocode's checks, with loads of about their capacity."""

import random

from mechanics.trials import Trial

ANNEXES = "recommended", "DE-building", "DE-bridge"


def _flat(rng, y, t):
    h = rng.uniform(7, 14) * t
    return {"shape": "flat", "y": y, "h": h, "t": h / rng.uniform(8, 10)}


def _stiffeners(rng, b, t, counts):
    count = rng.choice(counts)
    if count > 2 and rng.random() < 0.6:
        one = _flat(rng, 0, t)
        return [one | {"y": b * (n + 1) / (count + 1)} for n in range(count)]
    places = (b * (n + 1 + rng.uniform(-0.3, 0.3)) / (count + 1) for n in range(count))
    return [_flat(rng, y, t) for y in places]


def _some(rng, **loads):
    """Each with its chance and its size."""
    drawn = {
        key: size * rng.uniform(0.1, 1)
        for key, (chance, size) in loads.items()
        if rng.random() < chance
    }
    return drawn or {key: size for key, (_, size) in list(loads.items())[:1]}


def girder(seed, is_stocky=False):
    rng = random.Random(seed)
    h_w, is_box = rng.uniform(800, 2500), rng.random() < 0.35
    t_w = h_w / (rng.uniform(25, 60) if is_stocky else rng.uniform(50, 200))
    given = {"h_w": h_w, "t_w": t_w, "a": h_w * rng.uniform(0.6, 3.5), "f_yf": 355}
    given |= {
        "f_yw": rng.choice([355, 355, 355, 235, 460]),
        "end_post": rng.choice(["rigid", "non-rigid"]),
    }
    width = h_w * rng.uniform(0.6, 1.5)
    for side in "top", "bottom":
        b = width if is_box else h_w * rng.uniform(0.15, 0.6)
        slenderness = rng.uniform(10, 20 if is_stocky else 34) * (
            2.2 if is_box and not is_stocky else 1.4 if is_box else 1
        )
        given |= {f"b_{side}": b, f"t_{side}": b / slenderness}
    given["stiffeners"] = _stiffeners(rng, h_w, t_w, [0, 0, 0, 1, 2])
    flanges = sum(given[f"b_{side}"] * given[f"t_{side}"] for side in ("top", "bottom"))
    web = (1 + is_box) * h_w * t_w
    moment = rng.choice([-355, 355]) * h_w * (flanges / 2 + web / 6)
    given |= _some(
        rng,
        V_Ed=(0.9, (250 if is_stocky else 150) * web),
        M_Ed=(0.85, moment),
        N_Ed=(0.5, rng.choice([-355, 200]) * (flanges + web)),
        M_z_Ed=(0.2, 25 * flanges * given["b_top"]),
        T_Ed=(0.5 * is_box, 250 * h_w * width * t_w),
    )
    if is_box:
        given["section"] = "box"
    if "M_Ed" in given and rng.random() < 0.35:
        given |= {
            "M_Ed_2": given["M_Ed"] * rng.uniform(0, 0.7),
            "inner_support": rng.random() < 0.6,
        }
    if given["f_yw"] >= 355 and "M_z_Ed" not in given and rng.random() < 0.15:
        given["iterate"] = True
    if not is_stocky and rng.random() < 0.25:
        given |= {"F_Ed": 400 * t_w * t_w * rng.uniform(2, 12), "s_s": rng.uniform(100, 600)}
    return Trial("girder", rng.choice(ANNEXES), given)


def _panel(rng, counts):
    b = rng.uniform(1200, 3500)
    t = b / rng.uniform(70, 220)
    given = {"a": b * rng.uniform(0.3, 3), "b": b, "t": t, "f_y": 355}
    return given | {
        "psi": rng.choice([1, rng.uniform(-2, 1), rng.uniform(0.4, 1)]),
        "stiffeners": _stiffeners(rng, b, t, counts),
    }


def reduced_stress(seed, counts=(0, 0, 1, 1, 2, 3)):
    rng = random.Random(seed)
    given = _panel(rng, counts) | _some(rng, sigma_x=(0.9, 200), tau=(0.7, 100), sigma_z=(0.25, 30))
    return Trial("reduced-stress", rng.choice(ANNEXES), given)


def stiffened_panel(seed):
    rng = random.Random(seed)
    return Trial(
        "stiffened-panel", rng.choice(ANNEXES), _panel(rng, (1, 2, 3, 4)) | {"sigma_Ed": 150}
    )


def plate(seed):
    rng = random.Random(seed)
    given = _panel(rng, (0,)) | {"sigma_Ed": 100}
    del given["stiffeners"]
    return Trial("plate", rng.choice(ANNEXES), given)


def _web(rng):
    h_w = rng.uniform(900, 3000)
    t_w = h_w / rng.uniform(40, 220)
    given = {"h_w": h_w, "t_w": t_w, "a": h_w * rng.uniform(0.6, 3.5), "f_y": 355}
    return given | {"b_f": h_w * rng.uniform(0.2, 0.4), "t_f": t_w * rng.uniform(1.5, 3)}


def shear(seed):
    rng = random.Random(seed)
    given = _web(rng)
    h_w, flange = given["h_w"], given["b_f"] * given["t_f"]
    given |= {"V_Ed": 120 * h_w * given["t_w"], "M_Ed": rng.uniform(0, 400) * flange * h_w}
    given["stiffeners"] = _stiffeners(rng, h_w, given["t_w"], [0, 1, 2, 3])
    return Trial("shear", rng.choice(ANNEXES), given)


def patch_load(seed):
    rng = random.Random(seed)
    given = _web(rng) | {"F_Ed": 1e6, "s_s": rng.uniform(50, 800), "load_type": rng.choice("abc")}
    given |= {"c": rng.uniform(10, 300)} if given["load_type"] == "c" else {}
    return Trial("patch-load", rng.choice(ANNEXES), given)


def stiffener(seed):
    rng = random.Random(seed)
    web = _web(rng)
    h_st = web["t_w"] * rng.uniform(7, 14)
    given = {key: web[key] for key in ("h_w", "t_w", "f_y")} | {"h_st": h_st, "t_st": h_st / 9}
    given |= {
        "a_1": web["a"],
        "a_2": web["a"] * rng.uniform(0.7, 1.3),
        "sides": rng.choice(["one", "both"]),
    }
    area = web["h_w"] * web["t_w"]
    given |= {"N_Ed": 100 * area} | _some(rng, V_Ed=(0.6, 100 * area), F_Ed=(0.5, 30 * area))
    return Trial("stiffener", rng.choice(ANNEXES), given)


DRAWS = girder, reduced_stress, stiffened_panel, plate, shear, patch_load, stiffener
