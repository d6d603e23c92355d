"""A girder's inputs as polygons, built from the manual alone. Shapely measures them.

y runs from the axis of symmetry, and z downwards from the upper face of the top flange plate.
"""

import csv
from functools import cache
from importlib.resources import files
from math import cos, hypot, pi, sin
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
import shapely
from shapely import LineString, Point, Polygon, box
from shapely.affinity import affine_transform

SIDES = "top", "bottom"
# EN 1993-1-1, Table 3.1: up to 40 mm, and up to 80 mm.
GRADES = {"S235": (235, 215), "St 37": (235, 215), "S355": (355, 335), "St 52": (355, 335)}
_FAR = 1e7


class Part(NamedTuple):
    """`group` is a flange's side, "web" or "slab". `wall` names the plate that takes shear."""

    name: str
    group: str
    shape: Polygon
    f_c: float
    f_t: float
    wall: str = ""
    entry: dict | None = None
    # The level of a web stiffener's foot.
    foot: float | None = None
    is_hole: bool = False
    weight: float = 1


class Values(NamedTuple):
    A: float
    z: float
    I: float  # noqa: E741


@cache
def rolled():
    text = (files("platetrace") / "sections" / "rolled.csv").read_text(encoding="utf-8")
    rows = csv.reader(line for line in text.splitlines() if not line.startswith("#"))
    return {name: tuple(map(float, rest)) for name, *rest in rows}


def sizes(given):
    """The main plates as corrosion has left them. `nominal` has their first thicknesses."""
    found = {"r": 0, "s_top": 0, "s_bottom": 0} | given
    if given.get("section") in rolled():
        h, b, t_w, t_f, r = rolled()[given["section"]]
        found |= {"h_w": h - 2 * t_f, "t_w": t_w, "r": r}
        found |= {"b_top": b, "b_bottom": b, "t_top": t_f, "t_bottom": t_f}
    found["nominal"] = {each: found[f"t_{each}"] for each in ("w", *SIDES)}
    for each in "w", *SIDES:
        found[f"t_{each}"] -= given.get(f"loss_{each}", 0)
    found["length"] = hypot(found["h_w"], (found["s_top"] - found["s_bottom"]) / 2)
    steps = given.get("web_steps", [])
    edges = [0, *(each["y"] for each in steps), found["length"]]
    thicknesses = [found["t_w"], *(each["t"] - given.get("loss_w", 0) for each in steps)]
    found["strakes"] = list(zip(edges, edges[1:], thicknesses, strict=False))
    return SimpleNamespace(**found)


def _strength(given, keys, t, entry=()):
    for table, names in (entry, ("f_y",)), (given, (*keys, "f_y")):
        for name in names:
            if name in table:
                return table[name]
        if "steel" in table:
            return GRADES[table["steel"]][t > 40]
    raise KeyError("f_y")


def thickness(entry):
    return entry["t"] - entry.get("loss", 0)


def _stiffener(entry):
    """On the first axis, which is the plate's face, with its centre line on the second."""
    h, t, loss = entry["h"], thickness(entry), entry.get("loss", 0)
    web, b_f = box(-t / 2, 0, t / 2, h), entry.get("b_f")
    match entry["shape"]:
        case "tee":
            return web | box(-b_f / 2, h - entry["t_f"] + loss, b_f / 2, h)
        case "angle":
            return web | box(-t / 2, h - t, b_f - t / 2, h)
        case "trapezoid":
            root, top = entry["b_root"] / 2, h - t / 2
            line = LineString([(-root, 0), (-b_f / 2, top), (b_f / 2, top), (root, 0)])
            return line.buffer(t / 2, cap_style="flat", join_style="mitre")
        case "bulb":
            r = entry["r"] - loss / 2
            reach, slope = entry["c"] - r, pi / 6
            root = h - r - (reach * sin(slope) + r) / cos(slope)
            tip = Point(t / 2 + reach, h - r).buffer(r, 32)
            whole = web | (tip | LineString([(0, h), (t / 2, root)])).convex_hull
            mitred = {"quad_segs": 32, "join_style": "mitre"}
            return whole.buffer(r, **mitred).buffer(-r, quad_segs=32)
    return web


def _webs(given, size):
    thickest = max([size.nominal["w"], *(each["t"] for each in given.get("web_steps", ()))])
    f_y = _strength(given, ("f_yw",), size.nominal["top"] if size.r else thickest)
    down, across = size.h_w / size.length, (size.s_bottom - size.s_top) / 2 / size.length
    for wall, sign in (("left", -1), ("right", 1))[: 2 if size.s_top else 1]:

        def at(y, sign=sign):
            return sign * (size.s_top / 2 + across * y), size.t_top + down * y

        for first, last, t in size.strakes:
            (y_a, z_a), (y_b, z_b), half = at(first), at(last), t / down / 2
            corners = (y_a - half, z_a), (y_a + half, z_a), (y_b + half, z_b), (y_b - half, z_b)
            yield Part("web", "web", Polygon(corners), f_y, f_y, wall)
        for entry in given.get("stiffeners", ()):
            y, z = at(entry["y"])
            t = next(t for _, last, t in size.strakes if entry["y"] <= last)
            f_st = _strength(given, ("f_yw",), entry["t"], entry)
            for face in (1, -1) if entry.get("sides") == "both" else (1,):
                out_y, out_z = -face * sign * down, face * across
                matrix = sign * across, out_y, down, out_z, y + out_y * t / 2, z + out_z * t / 2
                shape = affine_transform(_stiffener(entry), matrix)
                yield Part("stiffener", "web", shape, f_st, f_st, "", entry, z)


def _flange(given, size, side):
    """Its parts and its holes, with the second axis from its inner face towards the web."""
    keys = f"f_y_{side}", "f_yf"
    b, t = getattr(size, f"b_{side}"), getattr(size, f"t_{side}")
    half = size.strakes[0 if side == "top" else -1][2] / 2
    is_open = side == "top" and given.get("section") == "open-box"
    found, holes = [], []

    def add(name, shape, nominal, entry=None):
        f_y = _strength(given, keys, nominal, entry or ())
        wall = side if name in ("flange", "cover") else ""
        found.append(Part(name, side, shape, f_y, f_y, wall, entry))

    for middle in (-size.s_top / 2, size.s_top / 2) if is_open else (0,):
        add("flange", box(middle - b / 2, -t, middle + b / 2, 0), size.nominal[side])
        depth = t
        for each in given.get(f"{side}_plates", ()):
            left, right = middle - each["b"] / 2, middle + each["b"] / 2
            add("cover", box(left, -depth - thickness(each), right, -depth), each["t"], each)
            depth += thickness(each)
    for entry in given.get(f"{side}_stiffeners", ()):
        y = entry["y"] - getattr(size, f"s_{side}") / 2
        add("rib", affine_transform(_stiffener(entry), (1, 0, 0, 1, y, 0)), entry["t"], entry)
    angles, rivets = given.get(f"{side}_angles"), given.get(f"{side}_rivets")
    leg = thickness(angles) if angles else 0
    for sign in 1, -1:
        if size.r:
            corner = box(half, 0, half + size.r, size.r)
            fillet = corner - Point(half + size.r, size.r).buffer(size.r, 64)
            add("fillet", affine_transform(fillet, (sign, 0, 0, 1, 0, 0)), size.nominal[side])
        if angles:
            one = box(half, 0, half + angles["b"], leg) | box(half, 0, half + leg, angles["h"])
            add("angle", affine_transform(one, (sign, 0, 0, 1, 0, 0)), angles["t"], angles)
        for line in range(rivets.get("n", 2) // 2 if rivets else 0):
            # Only the inner lines pass through the angles.
            y, d = sign * (rivets["s"] / 2 + 1.1 * line * rivets["d"]), rivets["d"]
            holes.append(box(y - d / 2, -depth, y + d / 2, 0 if line else leg))
    if angles and rivets:
        g, d = angles["g"], rivets["d"]
        holes.append(box(-half - leg, g - d / 2, half + leg, g + d / 2))
    return found, holes


def parts(given):
    """A rivet's hole is a part too, which takes compression only."""
    size = sizes(given)
    found, drilled = list(_webs(given, size)), {}
    for side, sign, face in ("top", 1, size.t_top), ("bottom", -1, size.t_top + size.h_w):
        own, holes = _flange(given, size, side)
        matrix = 1, 0, 0, sign, 0, face
        found += [each._replace(shape=affine_transform(each.shape, matrix)) for each in own]
        if holes:
            drilled[side] = affine_transform(shapely.union_all(holes), matrix)
    for side, holes in drilled.items():
        for place, part in enumerate(found[:]):
            if not part.is_hole and (hole := part.shape & holes).area > 1e-6:
                found[place] = part._replace(shape=part.shape - holes)
                found.append(part._replace(shape=hole, group=side, f_t=0, is_hole=True))
    if slab := given.get("slab"):
        under = -slab.get("haunch", 0)
        top, f_cd = under - slab["h"], 0.85 * slab["f_ck"] / 1.5
        shape = box(-slab["b"] / 2, top, slab["b"] / 2, under)
        found.append(Part("concrete", "slab", shape, f_cd, 0))
        z, f_sd = top + slab.get("d_s", slab["h"] / 2), slab.get("f_sk", 500) / 1.15
        found.append(Part("bars", "slab", box(0, z - 0.5, slab["A_s"], z + 0.5), f_sd, f_sd))
    return found


def acting(found, stage):
    """The parts that carry a stage's forces, the concrete as its worth in steel."""
    more = {"composite": "concrete", "cracked": "bars"}.get(stage.get("acts_on"))
    return [
        each._replace(weight=1 / stage["n"]) if each.name == "concrete" else each
        for each in found
        if each.group != "slab" or each.name == more
    ]


def between(shape, z_a, z_b):
    return shape & box(-_FAR, min(z_a, z_b), _FAR, max(z_a, z_b))


def cut(shape, count):
    """Level fibres as their area, centroid and depth."""
    _, top, _, bottom = shape.bounds
    levels = np.linspace(top, bottom, count + 1)
    strips = shapely.intersection(shape, box(-_FAR, levels[:-1], _FAR, levels[1:]))
    strips = strips[shapely.area(strips) > 1e-9]
    z, edges = shapely.get_y(shapely.centroid(strips)), shapely.bounds(strips)
    return np.column_stack([shapely.area(strips), z, edges[:, 3] - edges[:, 1]])


def values(found):
    rows = [cut(each.shape, 12) * (each.weight, 1, 1) for each in found if each.shape.area > 1e-6]
    area, z, depth = np.vstack(rows).T
    centroid = area @ z / area.sum()
    return Values(area.sum(), centroid, area @ ((z - centroid) ** 2 + depth**2 / 12))


def has_wing(given):
    size = sizes(given)
    return any(
        not 0 < each["y"] < getattr(size, f"s_{side}")
        for side in SIDES
        for each in given.get(f"{side}_stiffeners", ())
    )


def lumped(given, found):
    """As the manual idealises them: web stiffeners are points, and so are a plain box's ribs."""

    def strip(part, area, z, depth):
        return part._replace(shape=box(0, z - depth / 2, area / depth, z + depth / 2), weight=1)

    kept = [
        each if each.foot is None else strip(each, each.shape.area * each.weight, each.foot, 1)
        for each in found
    ]
    for side in () if has_wing(given) else SIDES:
        if given.get(f"{side}_stiffeners"):
            own = [each for each in kept if each.group == side and each.name in ("flange", "rib")]
            area, z, _ = values(own)
            kept = [each for each in kept if not any(each is one for one in own)]
            kept.append(strip(own[0], area, z, getattr(sizes(given), f"t_{side}")))
    return kept
