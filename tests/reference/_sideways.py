"""4.3(4) under M_z for a girder of plates: summed from the pieces that remain effective.

A part's z runs from the plane of symmetry towards the compression.
"""

from math import sqrt

from reference import _girders, _plates, _stiffeners
from reference._cases import scoped
from reference._stiffeners import Part, inertia_about, joined, rectangle


def outstand_edge(b, c, t, f_y, a=None):
    """Its values, and where what is effective of a plate of the width b ends."""
    psi = (b / 2 - c) / (b / 2)
    plate = _plates.effective_plate(c, t, f_y, psi, _plates.FREE_EDGE, a)
    return {"psi": psi, "b_eff": plate["b_eff"]}, b / 2 - c + plate["b_eff"]


def lost(name, part, is_strip=True):
    values = {"A": -part.A, "z": part.z} | ({"I_0": -part.own_inertia} if is_strip else {})
    return scoped(name, values)


def modulus(total, width):
    return total.own_inertia / (width / 2 + abs(total.z))


def values(girder):
    """Under the sheet's names, and the effective second moment of each plate about z = 0."""
    found, kept = {}, {}
    whole = _whole_plates(girder, found)
    width = found["b_z"] = max(each.b for each in girder.flanges)
    kept["webs"] = _box_webs(girder, found) if girder.webs == 2 else whole["webs"]
    for flange in girder.flanges:
        kept[flange.side] = _with_outstand(girder, flange, found)

    def total():
        return joined(*(part for each in kept.values() for part in each))

    first, area = total(), sum(part.A for each in whole.values() for part in each)
    stages = [first] if area - 1e-6 > first.A else []
    name = f"stage_{len(stages) + 1}"
    if girder.webs == 2:
        for flange in girder.flanges:
            kept[flange.side] += _between_webs(girder, flange, -first.z, found, name)
    elif stages:
        kept["webs"] = _compressed_web(girder, kept["webs"], -first.z, width, found)
    stages += [total()] if total().A < first.A - 1e-6 else []
    for number, each in enumerate(stages, 1):
        found |= scoped(f"stage_{number}", {"A": each.A, "I": each.own_inertia, "e_z_M": -each.z})
    if stages:
        inertia = sum(found[f"{plate}.I_z"] for plate in kept)
        found |= scoped("stage_1.gross", {"z": 0, "I_0": inertia})
        found |= {"stage_1.gross.A": area} if girder.web_strength < 1 else {}
    shares = {plate: inertia_about(0, joined(*each)) for plate, each in kept.items()}
    return scoped("weak_axis", found) | {"W_z_eff": modulus(total(), width), "e_z_N": 0}, shares


def _whole_plates(girder, found):
    whole = {each.side: _flange(each, each.b / 2) for each in girder.flanges}
    web, strength = girder.web, girder.web_strength
    areas = _girders._gross_stiffeners(girder)
    if girder.webs == 2:
        one = _web(girder, [_girders.Strip(0, web.h)], areas)
        whole["webs"] = one + _mirrored(one)
        for number, point in zip(areas, one[1:], strict=True):
            found[f"webs.stiffener_{number}.y_z"] = point.z
    else:
        whole["webs"] = [rectangle(strength * web.h, -web.t / 2, web.t / 2)]
        whole["webs"] += [Part(strength * each, 0, 0) for each in areas.values()]
    for name, pieces in whole.items():
        found[f"{name}.I_z"] = inertia_about(0, joined(*pieces))
    for flange in (each for each in girder.flanges if each.stiffeners):
        found[f"{flange.side}.I_z_sl"] = inertia_about(0, joined(*whole[flange.side][1:]))
    return whole


def _mirrored(pieces):
    return [each._replace(z=-each.z) for each in pieces]


def _flange(flange, edge):
    ribs = (
        Part(_stiffeners.section(each).A, flange.s / 2 - each["y"], 0) for each in flange.stiffeners
    )
    return [rectangle(flange.t, -flange.b / 2, edge), *ribs]


def _with_outstand(girder, flange, found):
    c, edge = girder.outstand(flange), flange.b / 2
    if c:
        plate, edge = outstand_edge(flange.b, c, flange.t, girder.f_yf, girder.given.get("a"))
    if edge < flange.b / 2 - 1e-9:
        found |= scoped(f"{flange.side}.outstand", plate)
        found |= lost(f"stage_1.{flange.side}.outstand", rectangle(flange.t, edge, flange.b / 2))
    return _flange(flange, edge)


def _web(girder, strips, areas):
    """The compressed one of a box, as a line. Its stiffeners are points inside the box."""
    web, strength = girder.web, girder.web_strength
    cosine = girder.given["h_w"] / web.h

    def across(y):
        return girder.first.s / 2 * (1 - y / web.h) + girder.second.s / 2 * y / web.h

    pieces = []
    for start, end, share in strips:
        area, reach = strength * share * web.t * (end - start), across(end) - across(start)
        pieces.append(Part(area, across((start + end) / 2), area * reach**2 / 12))
    for number, area in areas.items():
        each = web.stiffeners[number]
        inwards = web.t / 2 + _stiffeners.section(each).z
        pieces.append(Part(strength * area, across(each["y"]) - cosine * inwards, 0))
    return pieces


def _under_uniform_compression(girder):
    if girder.web.stiffeners:
        return _girders._stiffened_web(girder, 1)
    return _girders._plain_web(girder, 1, None)


def _box_webs(girder, found):
    _, strips, areas, losses = _under_uniform_compression(girder)
    gross = _girders._gross_stiffeners(girder)
    for name, strip in losses.items():
        if (strip.end - strip.start) * strip.kept > 1e-6:
            (piece,) = _web(girder, [strip], {})
            found |= lost(f"stage_1.webs.{name}", piece, bool(piece.own_inertia))
    stretched = _mirrored(_web(girder, [_girders.Strip(0, girder.web.h)], gross))
    return _web(girder, strips, {number: areas[number] for number in gross}) + stretched


def _between_webs(girder, flange, shift, found, stage):
    """The gross plate and ribs taken out, and what is effective of them put in."""
    plate, side = girder.between_webs(flange), flange.side
    psi = (shift - plate.h / 2) / (shift + plate.h / 2)
    alone = girder._replace(web=plate, given=girder.given | {"a_w": 0})
    if plate.stiffeners:
        _, strips, areas, losses = _girders._stiffened_web(alone, psi)
    else:
        _, strips, areas, losses = _girders._plain_web(alone, psi, None)

    def piece(start, end, share):
        return rectangle(share * plate.t, plate.h / 2 - end, plate.h / 2 - start)

    for name, strip in losses.items():
        if (strip.end - strip.start) * strip.kept > 1e-6:
            found |= lost(f"{stage}.{side}.{name}", piece(*strip)) | {f"{side}.panel.psi": psi}
    pieces = [piece(0, plate.h, -1), *(piece(*each) for each in strips)]
    for number, area in areas.items():
        each = plate.stiffeners[number]
        pieces.append(Part(area - _stiffeners.section(each).A, plate.h / 2 - each["y"], 0))
    return pieces


def _compressed_web(girder, pieces, shift, width, found):
    """At the stress that it has when the edge yields, by von Kármán's width."""
    plate, level = _under_uniform_compression(girder)[0], shift / (shift + width / 2)
    share = min(1, plate["A_c_eff"] / plate["A_gross"] / sqrt(level))
    area = sum(each.A for each in pieces)
    if share < 1:
        found["webs.A_lost"] = (1 - share) * area / girder.web_strength
        found |= lost("stage_2.webs.hole", Part((1 - share) * area, 0, 0), False)
    return [*pieces, Part((share - 1) * area, 0, 0)]
