"""Flanges with ribs outside their webs. All values are model-computed, from the rules as stated."""

import math
from itertools import pairwise

from reference import Case, _plates, _sideways
from reference._cases import case_of, scoped
from reference._stiffeners import Part, joined, rectangle

E, F_Y, A = 210_000, 355, 3000
EPSILON = math.sqrt(235 / F_Y)
GIRDER = {"h_w": 2500, "t_w": 16, "a": A, "f_y": F_Y, "b_bottom": 1000, "t_bottom": 40}
DECK = GIRDER | {"b_top": 4200, "t_top": 14}
BOX = GIRDER | {"section": "box", "b_top": 7200, "t_top": 14, "s_top": 3000, "b_bottom": 3016}
FIVE = [(400 * each, 200, 20) for each in range(1, 6)]


def flats(ribs):
    return [{"shape": "flat", "y": y, "h": h, "t": t} for y, h, t in ribs]


def mirrored(ribs, s=0):
    return [(s + y, h, t) for y, h, t in ribs] + [(-y, h, t) for y, h, t in ribs]


def internal(b, t):
    slenderness = b / t / (56.8 * EPSILON)
    return b if slenderness <= 0.6732 else b * (slenderness - 0.22) / slenderness**2


def outstand(c, t):
    slenderness = c / t / (28.4 * EPSILON * math.sqrt(0.43))
    return c if slenderness <= 0.748 else c * (slenderness - 0.188) / slenderness**2


def summed(rectangles):
    """Area, centroid and own second moment of (width, from, to)."""
    area, first, second = (
        sum(b * (high**n - low**n) / n for b, low, high in rectangles) for n in (1, 2, 3)
    )
    return area, first / area, second - first**2 / area


def flange(b, t, ribs):
    """Measured from the plate's mid-plane. A rib's y is not used."""
    return summed([(b, -t / 2, t / 2), *((w, t / 2, t / 2 + h) for _, h, w in ribs)])


def wing(b_out, t, ribs, t_w=16):
    """Flats from the web outwards, under uniform compression."""
    faces = [t_w / 2, *(y + side * w / 2 for y, _, w in ribs for side in (-1, 1)), b_out]
    *clear, tip = (high - low for low, high in list(pairwise(faces))[::2])
    gross = [each / 2 for each in clear] + [tip]
    kept = [internal(each, t) / 2 for each in clear] + [outstand(tip, t)]
    found, factors, plate, steel = {}, [], 0, 0
    for place, (y, h, w) in enumerate(ribs):
        width, b_eff = (sum(each[place : place + 2]) + w for each in (gross, kept))
        area, e_2, inertia = flange(width, t, [(y, h, w)])
        critical = math.pi**2 * E * inertia / (area * A**2)
        if place == len(ribs) - 1:
            # Rayleigh's quotient for a rigid turn about the face before it.
            arm, reach = y - faces[-4], b_out - faces[-4]
            work = E * inertia * (math.pi * arm / A) ** 2 + E / 2.6 * reach * t**3 / 3
            tilting = work / (h * w * arm**2 + t * reach**3 / 3)
            if tilting < critical:
                critical, own = tilting, {"s_K": arm, "b_K": reach, "sigma_cr_K": tilting}
                found |= scoped(f"column_{place + 1}", own)
        rib = outstand(h, w) * w
        slenderness = math.sqrt((rib + b_eff * t) / area * F_Y / critical)
        alpha = 0.49 + 0.09 * max(e_2, (h + t) / 2 - e_2) / math.sqrt(inertia / area)
        phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
        factors.append(min(1, 1 / (phi + math.sqrt(phi**2 - slenderness**2))))
        plate, steel = plate + b_eff, steel + rib
    chi, c = min(factors), b_out - t_w / 2
    edge = min(kept[0], (1 - chi) * outstand(c, t) + chi * kept[0])
    bare = _plates.effective_plate(c, t, F_Y, support=_plates.FREE_EDGE, a=A)["b_eff"]
    if edge < kept[0] and edge + chi * plate > bare:
        found["b_edge_eff"] = edge
    area = max(edge + chi * plate, bare) * t + chi * steel
    return found | {"rho_c": chi, "A_sl_eff": steel, "A_c_eff": area, "A_out": area + t * t_w / 2}


def lag(b_0, t, ribs, L_e, hogs=False):
    """What 3.3(1), Note 3 keeps."""
    kappa = math.sqrt(1 + sum(h * w for _, h, w in ribs) / (b_0 * t)) * b_0 / L_e
    over_support = 1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2
    return (over_support if hogs else 1 + 6.4 * kappa**2) ** -kappa


def effective(area, t, shares):
    """The flange of this area, in which each stocky flat counts with its share."""
    ribs = [(0, h, share * w) for share, (_, h, w) in shares]
    _, e_f, inertia = flange((area - sum(h * w for _, h, w in ribs)) / t, t, ribs)
    return {"A_f_eff": area, "e_f_eff": e_f, "I_f_eff": inertia}


def of_ribs(share, t, ribs):
    area, centroid, inertia = summed([(share * w, t / 2, t / 2 + h) for _, h, w in ribs])
    moments = {"S_sl": area * centroid, "J_sl": inertia + area * centroid**2}
    return {"k_sl": share, "A_f_sl": area} | moments


def sideways(each, s):
    """The pieces of a deck whose one wing has the values `each`, with its plate at the web."""
    plate = (each["A_out"] - each["rho_c"] * each["A_sl_eff"]) / 14
    yield rectangle(14, -s / 2 - 2100, s / 2 + plate)
    for y, h, w in FIVE:
        yield from (Part(h * w, -s / 2 - y, 0), Part(each["rho_c"] * h * w, s / 2 + y, 0))


def whole(given, top, webs=1):
    t, h_w = given["t_top"], given["h_w"]
    return summed(
        [
            (given["b_top"], 0, t),
            *((w, t, t + h) for _, h, w in top),
            (webs * given["t_w"], t, t + h_w),
            (given["b_bottom"], t + h_w, t + h_w + given["t_bottom"]),
        ]
    )


def girder(name, given, ribs, expected, **more):
    units = {"M": "Nmm", "V": "N"}
    loads = {key: f"{each} {units[key[0]]}" for key, each in more.items() if key[0] in units}
    case = case_of("girder", given | {"top_stiffeners": flats(ribs)} | more | loads)
    return Case(f"deck: {name}", case, expected)


def equal_wings():
    ribs, each, kept = mirrored(FIVE), wing(2100, 14, FIVE), lag(2100, 14, FIVE, 30_000)
    area, _, inertia = whole(DECK, ribs)
    share = 2 * each["rho_c"] * kept
    expected = {
        **{"gross.A": area, "gross.I": inertia, "top.I_f": flange(4200, 14, ribs)[2]},
        **scoped("top.wing", each | of_ribs(share, 14, FIVE)),
        **{"top.wing.y_w": 8, "top.wing.stiffener_1.y_e": 392, "top.wing.outside.A_sl_0": 20_000},
        **scoped("top", effective(2 * each["A_out"] * kept, 14, [(share, one) for one in FIVE])),
        "x": 190,
    }
    loads = {"M_Ed": 3e10, "M_Ed_2": 2e10, "L_e": 30_000, "location": "sagging"}
    yield girder("equal wings", DECK, ribs, expected, **loads)

    share = 2 * lag(2100, 14, FIVE, 30_000, hogs=True)
    expected = scoped("top.wing", {"A_out": 49_400} | of_ribs(share, 14, FIVE))
    expected |= scoped("top", effective(49_400 * share, 14, [(share, one) for one in FIVE]))
    yield girder(
        "in tension", DECK, ribs, expected, **loads | {"M_Ed": -3e10, "location": "hogging"}
    )

    plate = each["A_out"] - each["rho_c"] * each["A_sl_eff"]
    bottom = _sideways.outstand_edge(1000, 492, 40, F_Y, A)[1]
    total = joined(*sideways(each, 0), rectangle(40, -500, bottom), rectangle(2500, -8, 8))
    expected = {"top.A_out_p": plate, "top.I_z_sl": sum(h * w * y**2 for y, h, w in ribs)}
    expected |= {"stage_1.top.wing.w": 2100 - plate / 14, "stage_1.top.stiffener_5.z": 2000}
    expected |= {"stage_1.I": total.own_inertia, "stage_1.e_z_M": -total.z}
    expected = scoped("weak_axis", expected)
    yield girder("about the upright axis", DECK, ribs, expected, M_z_Ed=1e9)


def unlike_wings():
    right, left = [(500, 200, 20), (1000, 160, 16), (1500, 200, 20)], FIVE
    ribs = right + [(-y, h, w) for y, h, w in left]
    first, second = wing(2100, 14, right), wing(2100, 14, left)
    assert "column_3.sigma_cr_K" in first
    shares = [(first["rho_c"], one) for one in right] + [(second["rho_c"], one) for one in left]
    expected = {
        **scoped("top.right_wing", first | of_ribs(first["rho_c"], 14, right)),
        **scoped("top.left_wing", second | {"y_w": -8}),
        **scoped("top", effective(first["A_out"] + second["A_out"], 14, shares)),
    }
    yield girder("unlike wings, one with a wide free strip", DECK, ribs, expected, M_Ed=1e10)

    kept = lag(2100, 14, FIVE, 30_000, hogs=True)
    area = 49_400 * kept + 29_400 * lag(2100, 14, [], 30_000, hogs=True)
    expected = {"top.right_wing.k_sl": kept}
    expected |= scoped("top", effective(area, 14, [(kept, one) for one in FIVE]))
    loads = {"M_Ed": -1e10, "L_e": 30_000, "location": "hogging"}
    yield girder("one wing in tension", DECK, FIVE, expected, **loads)


def slight_ribs():
    narrow = DECK | {"b_top": 1600}
    for name, rib in ("near the tip", (780, 50, 10)), ("near the web", (60, 20, 10)):
        expected = scoped("top.wing", wing(800, 14, [rib]))
        yield girder(f"a slight rib {name}", narrow, mirrored([rib]), expected, M_Ed=1e9)


def boxes():
    inner = [(1000, 250, 25), (2000, 250, 25)]
    ribs, each = mirrored(FIVE, 3000) + inner, wing(2100, 14, FIVE)
    _, z_gr, inertia = whole(BOX, ribs, 2)
    middle, e_f, _ = flange(3000, 14, inner)
    tau = 4e6 * 49_400 * (z_gr - 7) / (inertia * 14)
    plate = each["A_out"] - each["rho_c"] * each["A_sl_eff"]
    expected = {
        **{"gross.I": inertia, "top.wing.y_w": 3008, "top.wing.A_out": each["A_out"]},
        **{"top_shear.A_sl": 12_500, "top_shear.e_f": e_f, "top_shear.z": 7 + e_f},
        "top_shear.tau_V": 4e6 * middle / 2 * (z_gr - 7 - e_f) / (inertia * 14),
        **scoped("top_shear.wing", {"z": 7, "A_K": 49_400, "tau_V": tau, "b": 382}),
        # So stocky a sub-panel has χ_w = η.
        "top_shear.wing.eta_3_bar": tau / (1.2 * F_Y / math.sqrt(3)),
    }
    yield girder("a box with cantilevers", BOX, ribs, expected, M_Ed=4e10, V_Ed=4e6)

    ribs, web = mirrored(FIVE, 3000), _plates.effective_plate(2500, 16, F_Y, a=A)["b_eff"]
    webs = Part(2500 * 16, -1500, 0), Part(web * 16, 1500, 0)
    total = joined(*sideways(each, 3000), rectangle(40, -1508, 1508), *webs)
    expected = {"top.A_out_p": plate, "stage_1.I": total.own_inertia, "stage_1.e_z_M": -total.z}
    expected = scoped("weak_axis", expected)
    yield girder("a box about the upright axis", BOX, ribs, expected, M_z_Ed=1e9)

    sizes = BOX | {"b_bottom": 4000, "s_bottom": 3000}
    outer = mirrored([(400, 200, 20)], 3000)
    for name, within in ("alone", []), ("and between the webs", inner):
        level = 2554 - 20 - flange(3000, 40, within)[1]
        more = {"bottom_stiffeners": flats(outer + within), "M_Ed": 1e10, "V_Ed": 1e6}
        yield girder(f"ribs outside a box {name}", sizes, [], {"bottom_shear.z": level}, **more)


def measured():
    ribs = flats(mirrored(FIVE))
    ribs[4]["w_B"] = 20
    # The outermost rib has half a sub-panel, its own thickness and all of the free strip.
    own = {"tip.b_K_B": 2002 + 2 * 90, "stiffener_5.b_eff": 190 + 20 + 90}
    expected = scoped("measured.top.right_wing", own)
    yield girder("a measured rib", DECK, [], expected, top_stiffeners=ribs, M_Ed=3e10, M_Gk=1e10)


def cases():
    for group in equal_wings, unlike_wings, slight_ribs, boxes, measured:
        yield from group()
