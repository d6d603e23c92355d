"""Effective sections by EN 1993-1-5, 4.3 and 4.4, cut out of the polygons. No shear lag.

Only ρ_c of a stiffened panel is read from the sheet. Its stiffeners' own plates must be stocky.
"""

from itertools import pairwise
from math import pi, sqrt

from mechanics import outline
from mechanics.outline import SIDES

E = 210_000
# A plate so long that 4.4(2) alone decides.
_LONG = 1e6


def _k_sigma(psi):
    """Table 4.1."""
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2


def rho(b, t, f_y, a, psi=None):
    """4.4(2) with 4.5.4. Without ψ the plate is an outstand under uniform compression."""
    if b <= 0:
        return 1
    k = 0.43 if psi is None else _k_sigma(psi)
    slenderness = b / t / (28.4 * sqrt(235 / f_y * k))
    if psi is None:
        limit, less = 0.748, 0.188
    else:
        limit, less = 0.5 + sqrt(0.085 - 0.055 * psi), 0.055 * (3 + psi)
    plate = 1 if slenderness <= limit else min(1, (slenderness - less) / slenderness**2)
    xi = min(1, max(0, k * (a / b) ** 2 - 1))
    column = sqrt(f_y / (pi**2 * E * t**2 / (12 * 0.91 * a**2)))
    phi = (1 + 0.21 * (column - 0.2) + column**2) / 2
    chi = min(1, 1 / (phi + sqrt(phi**2 - column**2)))
    return (plate - chi) * xi * (2 - xi) + chi


def _feet(entry, y):
    """The stretches of plate on which a stiffener stands."""
    t = outline.thickness(entry)
    if entry["shape"] != "trapezoid":
        return [(y - t / 2, y + t / 2)]
    middles = y - entry["b_root"] / 2, y + entry["b_root"] / 2
    return [(each - t / 2, each + t / 2) for each in middles]


def _losses(width, psi, feet, t_of, f_y, a, rho_c, is_wing=False):
    """Stretches from the more compressed edge, each with the share of it that is lost."""

    def stress(y):
        return 1 - (1 - psi) * y / width

    feet = sorted(feet)
    is_pushed = [False, *(stress(sum(each) / 2) > 0 for each in feet), False]
    lost = [(*each, 1 - rho_c) for each in feet if stress(sum(each) / 2) > 0]
    for place, (before, after) in enumerate(pairwise([(0, 0), *feet, (width, width)])):
        first, last = before[1], after[0]
        if stress(first) <= 0:
            break
        own, b, t = stress(last) / stress(first), last - first, t_of(first, last)
        if is_wing and place == len(feet):
            end = first + rho(b, t, f_y, a) * b
            return [*lost, (first, end, 1 - rho_c), (end, last, 1)]
        if own < -3:
            own, b = -3, 4 * b / (1 - own)
        pushed = b / (1 - min(own, 0))
        kept = rho(b, t, f_y, a, own) * pushed
        start = first + kept * (0.4 if own < 0 else 2 / (5 - own))
        end = start + pushed - kept
        lost.append((start, end, 1))
        if is_pushed[place]:
            lost.append((first, start, 1 - rho_c))
        elif is_wing:
            lost.append((min(start, rho(width, t, f_y, _LONG) * width), start, 1 - rho_c))
        if is_pushed[place + 1] and own >= 0:
            lost.append((end, last, 1 - rho_c))
    return lost


def _flange(given, parts, side, factor):
    """Under uniform compression, where it does not matter which strip of a plate is lost."""
    size, a = outline.sizes(given), given["a"]
    b, t, s = (getattr(size, f"{each}_{side}") for each in "bts")
    s = 0 if side == "top" and given.get("section") == "open-box" else s
    own = [each for each in parts if each.group == side]
    f_y = next(each.f_c for each in own if each.name == "flange")
    # Beside a stepped web the program takes the thinnest plate, which is on the safe side.
    t_w = min(t for *_, t in size.strakes)
    rivets, ribs = given.get(f"{side}_rivets"), given.get(f"{side}_stiffeners", [])
    held = rivets["s"] / 2 if f"{side}_angles" in given else t_w / 2 + size.r
    c = (b - s) / 2 - held
    panels = [
        (("left_wing", "wing"), c, lambda y: -y - held),
        (("right_wing", "wing"), c, lambda y: y - s - held),
        (("panel",), s - t_w, lambda y: y - t_w / 2),
    ]
    lost, weights = 0, {}
    for names, width, place in panels[: 3 if s else 2]:
        on_it = [each for each in ribs if 0 < place(each["y"]) < width]
        feet = [one for each in on_it for one in _feet(each, place(each["y"]))]
        rho_c = factor(*(f"{side}.{each}" for each in names)) if on_it else 1
        weights |= {each["y"]: rho_c for each in on_it}
        is_wing = "wing" in names
        stretches = _losses(width, 1, feet, lambda *_: t, f_y, a, rho_c, is_wing)
        loss = sum((last - first) * share for first, last, share in stretches)
        lost += min(loss, (1 - rho(width, t, f_y, a)) * width) if is_wing else loss
    kept, covers = 1 - lost / b, given.get(f"{side}_plates", [])

    def weight(part):
        if part.name == "rib":
            return weights[part.entry["y"]]
        if part.name != "cover":
            return kept if part.name == "flange" else 1
        place = next(place for place, each in enumerate(covers) if each is part.entry)
        width, t = part.entry["b"], outline.thickness(part.entry)
        inner = rivets["s"] if rivets else min(width, covers[place - 1]["b"] if place else b)
        outer = (width - inner) / 2
        left = inner * rho(inner, t, part.f_c, a, 1) + 2 * outer * rho(outer, t, part.f_c, a)
        return kept * left / width

    return [each._replace(weight=weight(each)) if each.group == side else each for each in parts]


def web_edges(given):
    """The levels between which the web can buckle."""
    size = outline.sizes(given)
    top, bottom = (given.get(f"{side}_angles", {}).get("g", size.r) for side in SIDES)
    return size.t_top + top, size.t_top + size.h_w - bottom


def _web(given, parts, stress, factor):
    """With `stress` over the level, compression positive."""
    size, edges = outline.sizes(given), web_edges(given)
    # ψ is that at the flanges' faces, also where fillets shorten the web.
    faces = (size.t_top, size.t_top + size.h_w) if size.r else edges
    high, low = sorted(map(stress, faces), reverse=True)
    if high <= 0:
        return parts
    start, end = edges if stress(edges[0]) >= stress(edges[1]) else edges[::-1]
    down = size.h_w / size.length
    width, sense = abs(end - start) / down, 1 if end > start else -1

    def along(y):
        return sense * (y - (start - size.t_top) / down)

    def t_of(first, last):
        spans = ((sorted((along(a), along(b))), t) for a, b, t in size.strakes)
        return min(t for (a, b), t in spans if a < last and b > first)

    entries, psi = given.get("stiffeners", []), low / high
    feet = [one for each in entries for one in _feet(each, along(each["y"]))]
    rho_c = factor("web") if any((1 - psi) * along(each["y"]) < width for each in entries) else 1
    # The flanges limit the web's stress, so it buckles with the stronger one's f_y.
    f_y = max(each.f_c for each in parts if each.name == "flange")
    found = [
        each._replace(weight=rho_c) if each.foot is not None and stress(each.foot) > 0 else each
        for each in parts
    ]
    for first, last, share in _losses(width, psi, feet, t_of, f_y, given["a"], rho_c):
        levels = start + sense * first * down, start + sense * last * down
        found += [
            each._replace(shape=outline.between(each.shape, *levels), weight=-share, is_hole=False)
            for each in parts
            if each.name == "web" and last > first
        ]
    return found


def _net(parts, sides):
    return [each for each in parts if not (each.is_hole and each.group in sides)]


def _values(given, parts):
    return outline.values(outline.lumped(given, parts))


def _factors(sheet, prefixes=("",)):
    def factor(*names):
        keys = [f"{prefix}{name}.rho_c" for prefix in prefixes for name in names]
        return float(sheet[next(each for each in keys if each in sheet)].m)

    return factor


def mid_planes(given, parts):
    """Each flange plate's level and strength. Whatever else its flange has counts as if there."""
    for part in parts:
        if part.name in ("flange", "cover") and not part.is_hole:
            others = [each for each in parts if each.group == part.group and each.name != "cover"]
            if f"{part.group}_angles" in given:
                others += [each for each in parts if each.name == "web"]
            f_y = min(each.f_c for each in others) if part.name == "flange" else part.f_c
            yield part.shape.centroid.y, f_y


def under_compression(given, sheet):
    parts, factor = outline.parts(given), _factors(sheet, ("axial.", ""))
    for side in SIDES:
        parts = _flange(given, parts, side, factor)
    return _values(given, _web(given, parts, lambda _: 1, factor))


def under_bending(given, sheet):
    sign, factor = (1 if given["M_Ed"] > 0 else -1), _factors(sheet)
    pushed, pulled = SIDES[::sign]
    parts = _flange(given, outline.parts(given), pushed, factor)
    axis = _values(given, parts).z
    return _values(given, _net(_web(given, parts, lambda z: sign * (axis - z), factor), [pulled]))


def _stresses(given, gross, parts):
    """The stages' sum over the level: in the steel, the concrete or the bars."""
    slab, fields = given["slab"], []
    for stage in given["stages"]:
        area, centroid, inertia = _values(given, outline.acting(parts, stage))
        z_N = _values(given, outline.acting(gross, stage)).z
        restraint = stage.get("epsilon_cs", 0) * E / stage.get("n", 1)
        shrinks, z_c = restraint * slab["b"] * slab["h"], -slab.get("haunch", 0) - slab["h"] / 2
        N = stage.get("N_Ed", 0)
        M = stage.get("M_Ed", 0) + N * (centroid - z_N) + shrinks * (centroid - z_c)
        slope = M / inertia
        fields.append((stage, (N + shrinks) / area + slope * centroid, slope, restraint))

    def stress(z, within="steel"):
        total = 0
        for stage, at_zero, slope, restraint in fields:
            if within == "concrete" and stage["acts_on"] == "composite":
                total += (at_zero - slope * z) / stage["n"] - restraint
            elif within == "steel" or (within == "bars" and stage["acts_on"] != "steel"):
                total += at_zero - slope * z
        return total

    return stress


def in_stages(given, sheet):
    """The final state by the note to 4.4(3), under the sheet's names."""
    size, slab, factor = outline.sizes(given), given["slab"], _factors(sheet)
    levels = {"top": size.t_top / 2, "bottom": size.t_top + size.h_w + size.t_bottom / 2}
    parts = gross = outline.parts(given)
    if _stresses(given, gross, gross)(levels["bottom"]) > 0:
        parts = _flange(given, parts, "bottom", factor)
    first = _stresses(given, gross, parts)
    pulled = [side for side in SIDES if first(levels[side]) < 0]
    stress = _stresses(given, gross, _net(_web(given, parts, first, factor), pulled))
    under = -slab.get("haunch", 0)
    top = under - slab["h"]
    return {f"sigma_{side}": stress(z) for side, z in levels.items()} | {
        "sigma_ct": stress(top, "concrete"),
        "sigma_cb": stress(under, "concrete"),
        "sigma_s": stress(top + slab.get("d_s", slab["h"] / 2), "bars"),
    }


def unbuckled(given):
    """The stresses in the flanges' mid-planes, with only the holes in tension taken off."""
    size, gross = outline.sizes(given), outline.parts(given)
    levels = {"top": size.t_top / 2, "bottom": size.t_top + size.h_w + size.t_bottom / 2}
    forces = {key: given[key] for key in ("M_Ed", "N_Ed") if key in given}
    staged = {"slab": {"b": 0, "h": 0}, "stages": [{"acts_on": "steel"} | forces]} | given
    first = _stresses(staged, gross, gross)
    stress = _stresses(staged, gross, _net(gross, [it for it in SIDES if first(levels[it]) < 0]))
    return {f"sigma_{side}": stress(z) for side, z in levels.items()}
