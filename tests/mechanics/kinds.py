"""Seeded random girders of every kind. Each has its kind's trait, and others by chance."""

import random

from mechanics import outline
from mechanics.draws import ANNEXES
from mechanics.outline import SIDES
from mechanics.trials import Trial

# A kind is the traits that it must have.
COMPOSITE = "composite I", "composite box", "composite open-box"
STEEL = (
    *("deck I", "deck box", "covers", "riveted", "bulbs", "both-sides", "steps", "corroded"),
    *("St-37", "rolled", "plastic", "own-f_y"),
)
KINDS = *COMPOSITE, *STEEL
_SECTIONS = "I", "box", "open-box", "rolled"
_TRAITS = (
    *("composite", "deck", "ribs", "covers", "riveted", "stiffeners", "bulbs", "both-sides"),
    *("steps", "corroded", "St-37", "own-f_y", "hybrid", "shear-lag"),
)
_WEB_STIFFENERS = "stiffeners", "bulbs", "both-sides"
# What the manual refuses, or what cannot be built.
_APART = {
    "I": {"ribs"},
    "box": {"riveted"},
    "open-box": {"riveted", "deck"},
    "rolled": {"deck", "ribs", "riveted", "steps", "own-f_y", "hybrid", *_WEB_STIFFENERS},
    "composite": {"deck", "plastic"},
    "plastic": {"steps", "deck", "ribs", "hybrid", "shear-lag"},
    "steps": {"hybrid", "own-f_y", "riveted"},
    "deck": {"riveted"},
    "St-37": {"own-f_y", "hybrid"},
}


def _traits(rng, kind, never):
    found = set(kind.split())

    def fits(one):
        clashes = (one in _APART.get(each, ()) or each in _APART.get(one, ()) for each in found)
        return one not in never and not any(clashes)

    if not found & set(_SECTIONS):
        found.add(rng.choice([each for each in ("I", "I", *_SECTIONS) if fits(each)]))
    for each in _TRAITS:
        if rng.random() < (0.5 if each == "ribs" else 0.22) and fits(each):
            found.add(each)
    return found


def _stiffener(rng, shape, t_plate):
    """Its own plates are stocky."""
    h = min(rng.uniform(8, 14) * t_plate, 260)
    match shape:
        case "flat":
            sizes = {"t": h / rng.uniform(7, 8.5)}
        case "tee":
            sizes = {"t": h / 14, "b_f": 0.6 * h, "t_f": h / 11}
        case "angle":
            sizes = {"t": h / 12, "b_f": 0.55 * h}
        case "bulb":
            sizes = {"t": h / rng.uniform(14, 18), "c": 0.14 * h, "r": 0.04 * h}
        case "trapezoid":
            h = min(h, 200)
            sizes = {"t": h / 20, "b_root": h, "b_f": 0.55 * h}
    return {"shape": shape, "h": h} | sizes


def _plates(rng, traits, is_stocky):
    h_w, is_box = rng.uniform(1200, 2800), "I" not in traits
    is_compact = "plastic" in traits
    t_w = h_w / rng.uniform(*(18, 22) if is_compact else (35, 60) if is_stocky else (60, 190))
    if is_compact or is_stocky:
        h_w, t_w = 0.55 * h_w, 0.55 * t_w
    given = {"h_w": h_w, "t_w": t_w}
    s_top = h_w * rng.uniform(0.9, 1.2 if is_stocky or is_compact else 1.6)
    spans = {"top": s_top, "bottom": s_top * rng.choice([1, rng.uniform(0.7, 1)])}
    for side in SIDES:
        b = max(420, h_w * rng.uniform(0.2, 0.45))
        t = b / rng.uniform(*(10, 13) if is_compact else (10, 18) if is_stocky else (12, 36))
        if is_box:
            given[f"s_{side}"] = spans[side]
            if side == "bottom" or "box" in traits:
                b = spans[side] + t_w + rng.uniform(40, 250)
                t = spans[side] / rng.uniform(*(20, 24) if is_compact or is_stocky else (30, 90))
        given |= {f"b_{side}": b, f"t_{side}": min(t, 79)}
    return given | ({"section": "box" if "box" in traits else "open-box"} if is_box else {})


def _add_ribs(rng, given, traits, is_stocky):
    shapes = ["bulb"] if "bulbs" in traits else ["flat", "tee", "angle", "bulb", "trapezoid"]
    if "deck" in traits:
        t, count, s = rng.uniform(12, 20), rng.randint(1, 3), given.get("s_top", 0)
        rib, spacing = _stiffener(rng, rng.choice(shapes), t), rng.uniform(330, 550)
        if is_stocky:
            t = spacing / 22
        wing = [spacing * (each + 1) for each in range(count)]
        other = wing if s or rng.random() < 0.6 else [0.9 * each for each in wing]
        inner = max(1, round(s / spacing) - 1) if s else 0
        places = [-each for each in other] + [s + each for each in wing]
        places += [s * (each + 1) / (inner + 1) for each in range(inner)]
        given |= {"t_top": t, "b_top": s + 2 * (wing[-1] + rng.uniform(150, 200))}
        given["top_stiffeners"] = [rib | {"y": y} for y in sorted(places)]
    for side in SIDES if "ribs" in traits else ():
        is_free = f"{side}_stiffeners" not in given and (side == "bottom" or "box" in traits)
        if is_free and (side == "bottom" or rng.random() < 0.5):
            s = given[f"s_{side}"]
            count = rng.randint(1, max(1, min(3, int(s / 450) - 1)))
            rib = _stiffener(rng, rng.choice(shapes), min(given[f"t_{side}"], s / 50))
            given[f"{side}_stiffeners"] = [
                rib | {"y": s * (each + 1) / (count + 1)} for each in range(count)
            ]


def _add_old_parts(rng, given, traits):
    size = outline.sizes(given)
    sides = [each for each in SIDES if f"{each}_stiffeners" not in given]
    if "composite" in traits and "riveted" not in traits:
        sides = [each for each in sides if each != "top"]
    for side in sides:
        b, t = getattr(size, f"b_{side}"), getattr(size, f"t_{side}")
        is_covered = "covers" in traits and (side == sides[-1] or rng.random() < 0.6)
        if is_covered and not (side == "top" and "composite" in traits):
            given[f"{side}_plates"] = [
                {"b": b * rng.uniform(0.88, 1.08), "t": min(t * rng.uniform(0.9, 1.1), 79)}
                for _ in range(rng.randint(1, 2))
            ]
        if "riveted" in traits:
            leg = rng.uniform(110, 150)
            angles = {"h": leg, "b": leg * rng.uniform(0.9, 1), "t": leg / rng.uniform(7, 9)}
            given[f"{side}_angles"] = angles | {"g": 0.58 * leg}
            rivets = {"d": rng.uniform(17, 26), "s": size.t_w + 1.1 * leg}
            given[f"{side}_rivets"] = rivets | rng.choice([{}, {}, {"n": 4}])


def _add_web(rng, given, traits):
    size = outline.sizes(given)
    if traits & set(_WEB_STIFFENERS):
        shape = "bulb" if "bulbs" in traits else rng.choice(["flat", "tee", "angle"])
        one = _stiffener(rng, shape, min(size.t_w, size.h_w / 70))
        one |= {"sides": "both"} if "both-sides" in traits else {}
        shares = rng.choice([[0.3], [0.7], [0.5], [0.3, 0.7]])
        given["stiffeners"] = [
            one | {"y": size.length * (each + rng.uniform(-0.02, 0.02))} for each in shares
        ]
    if "steps" in traits:
        given["web_steps"] = [
            {"y": size.length * each, "t": size.t_w * rng.uniform(0.75, 1.35)}
            for each in rng.choice([[0.4], [0.6], [0.15, 0.85]])
        ]


def _entries(given, *endings):
    for key, value in given.items():
        if key.endswith(endings):
            yield from value if isinstance(value, list) else [value]


def _add_steel(rng, given, traits):
    if "St-37" in traits:
        given["steel"] = "St 37"
        if "steps" in traits:
            # A strake above 40 mm would make the girder hybrid.
            given["f_yw"] = 235
    elif "own-f_y" in traits:
        given |= {f"f_y_{side}": rng.choice([275, 355, 420]) for side in SIDES}
        for each in _entries(given, "_plates", "_angles"):
            each["f_y"] = rng.choice([275, 355, 420])
        given["f_yw"] = rng.choice([235, 355]) if "hybrid" in traits else 420
    elif "hybrid" in traits:
        given |= {"f_yf": 355, "f_yw": 235}
    else:
        given["f_y"] = rng.choice([235, 355])


def _add_losses(rng, given):
    size = outline.sizes(given)
    for each in "w", *SIDES:
        given[f"loss_{each}"] = rng.uniform(0.01, 0.1) * getattr(size, f"t_{each}")
    for key in [each for each in given if each.endswith(("stiffeners", "_plates", "_angles"))]:
        share = rng.uniform(0.01, 0.1)
        for each in _entries({key: given[key]}, key):
            each["loss"] = share * each["t"]


def _add_loads(rng, given, traits):
    size = outline.sizes(given)
    web = size.h_w * size.t_w * (2 if size.s_top else 1)
    flange = min(size.b_top * size.t_top, size.b_bottom * size.t_bottom)
    sign = rng.choice([-1, 1])

    def forces(share, sign, may_twist):
        sizes = {
            "M_Ed": (1, sign * 300 * size.h_w * (flange + web / 6)),
            "V_Ed": (0.8, 160 * web),
            "N_Ed": (0.4, rng.choice([-200, 150]) * (2 * flange + web)),
            "T_Ed": (0.4 * may_twist, 100 * web * size.s_bottom),
        }
        return {
            key: share * each * rng.uniform(0.1, 1)
            for key, (chance, each) in sizes.items()
            if rng.random() < chance
        }

    if "composite" not in traits:
        given |= forces(1, sign, "box" in traits)
        return
    h = min(rng.uniform(200, 350), size.h_w / 2)
    b = size.s_top + size.h_w * rng.uniform(1, 2.5)
    given["slab"] = {"b": max(b, 1.1 * size.b_top), "h": h, "f_ck": rng.choice([30, 35, 45])}
    given["slab"] |= {"A_s": rng.uniform(0.005, 0.02) * b * h}
    given["slab"] |= rng.choice([{}, {"haunch": 0.3 * h, "d_s": 0.35 * h}])
    stages = [
        {"acts_on": "steel"} | forces(0.4, sign * rng.choice([1, 1, -1]), "box" in traits)
        for _ in range(rng.choice([0, 1, 1, 2]))
    ]
    for n in (17, 6.2)[rng.randint(0, 1) :]:
        is_cracked = sign < 0 and rng.random() < 0.8
        section = {"acts_on": "cracked"} if is_cracked else {"acts_on": "composite", "n": n}
        stages.append(section | forces(0.5, sign * rng.choice([1, 1, 1, -1]), size.s_top > 0))
    if rng.random() < 0.5:
        shrinkage = {"acts_on": "composite", "n": 15, "epsilon_cs": rng.uniform(2e-5, 1e-4)}
        stages.insert(-1, shrinkage)
    given["stages"] = stages


def girder(kind, seed, is_stocky=False, never=()):
    """`kind` may name further traits, and `never` those that chance must not add."""
    rng = random.Random(f"{kind} {seed}")
    traits = _traits(rng, kind, never)
    if "rolled" in traits:
        names = [name for name, (h, *_, t_f, _) in outline.rolled().items() if h > 250 and t_f < 70]
        if "plastic" in traits:
            names = [each for each in names if each.startswith("HEM") and int(each[3:]) <= 500]
        given = {"section": rng.choice(names)}
    else:
        given = _plates(rng, traits, is_stocky)
    _add_ribs(rng, given, traits, is_stocky)
    _add_old_parts(rng, given, traits)
    _add_web(rng, given, traits)
    _add_steel(rng, given, traits)
    if "corroded" in traits:
        _add_losses(rng, given)
    _add_loads(rng, given, traits)
    h_w = outline.sizes(given).h_w
    given |= {"a": h_w * rng.uniform(0.7, 3), "end_post": rng.choice(["rigid", "non-rigid"])}
    if "plastic" in traits:
        given["resistance"] = "plastic"
    if "shear-lag" in traits:
        given |= {"L_e": h_w * rng.uniform(6, 20), "location": rng.choice(["sagging", "hogging"])}
    return Trial("girder", rng.choice(ANNEXES), given)


def upside_down(trial):
    length, given = outline.sizes(trial.given).length, {}
    for key, value in trial.given.items():
        other = key.replace("top", "bottom") if "top" in key else key.replace("bottom", "top")
        given[other] = -value if key == "M_Ed" else value
    if "stiffeners" in given:
        given["stiffeners"] = [each | {"y": length - each["y"]} for each in given["stiffeners"]]
    if steps := given.get("web_steps"):
        above = [given["t_w"], *(each["t"] for each in steps)]
        turned = [{"y": length - each["y"], "t": t} for each, t in zip(steps, above, strict=False)]
        given |= {"t_w": above[-1], "web_steps": turned[::-1]}
    return trial._replace(given=given)
