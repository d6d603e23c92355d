"""W_z,eff of each kind of girder. All values are model-computed, from the pieces that are left."""

from math import pi

from reference import Case, _girders, _plates, _sideways, _webs
from reference._cases import scoped
from reference._stiffeners import Part, inertia_about, joined, rectangle
from reference._webs import flat

F_Y = 355
STEEL = {"f_yw": F_Y, "f_yf": F_Y, "M_z_Ed": 2e8}
I_SECTION = STEEL | {"h_w": 384, "t_w": 8, "b_top": 300, "t_top": 8, "b_bottom": 300, "t_bottom": 8}
SLENDER = I_SECTION | {"h_w": 1500, "t_w": 6, "b_top": 800, "b_bottom": 600}
BOX = STEEL | {"section": "box", "h_w": 1200, "t_w": 10, "a": 2500, "t_top": 10, "t_bottom": 12}
BOX |= {"b_top": 1810, "b_bottom": 1810}
SLOPED = BOX | {"b_top": 2600, "s_top": 2000, "b_bottom": 1410}
RIBS = [flat(y, 110, 12) for y in (400, 1400)]
OF_PLATES = {
    "class 4 flanges": I_SECTION,
    "stocky": I_SECTION | {"t_top": 20, "t_bottom": 25},
    "the shift buckles the web": SLENDER,
    "the same, hybrid": SLENDER | {"f_yw": 235},
    "a box": BOX,
    "a box with stocky webs": BOX | {"t_w": 45, "b_top": 1845, "b_bottom": 1845},
    "a stiffened box": BOX | {"stiffeners": [flat(400, 100, 10)], "top_stiffeners": RIBS},
    "inclined webs and cantilevers": SLOPED | {"stiffeners": [flat(500, 100, 10)]},
    "a hybrid box": SLOPED | {"f_yw": 235, "stiffeners": [flat(500, 100, 10)]},
}


def case(name, given, expected):
    typed = _webs.case_with_forces("girder", given, "recommended")
    for key, each in given.items():
        if isinstance(each, dict):
            typed["input"][key] = {size: f"{value} mm" for size, value in each.items()}
    return Case(f"weak axis: {name}", typed, expected)


def of_plates(given):
    return _sideways.values(_girders.girder_of("recommended", given))[0]


def plate(b, t):
    return rectangle(t, -b / 2, b / 2)


def inertia(*pieces):
    return sum(inertia_about(0, each) for each in pieces)


def unlike_ribs():
    """Their centroid is in the middle. The sense that compresses the wide sub-panel is worse."""
    ribs = [flat(300, 100, 10), flat(1200, 125, 16)]
    turned = [each | {"y": 1800 - each["y"]} for each in reversed(ribs)]
    moduli = [of_plates(BOX | {"top_stiffeners": each})["W_z_eff"] for each in (ribs, turned)]
    assert abs(moduli[0] / moduli[1] - 1) > 1e-3
    given, places = (ribs, (1495, 595)) if moduli[1] < moduli[0] else (turned, (1195, 295))
    expected = {f"weak_axis.top.panel.stiffener_{n}.y_e": y for n, y in enumerate(places, 1)}
    expected["W_z_eff"] = min(moduli)
    return case("unlike ribs", BOX | {"top_stiffeners": given}, expected)


def cover_plates():
    stocky = I_SECTION | {"t_top": 20, "t_bottom": 20}
    rest = [plate(300, 20), plate(300, 20), plate(8, 384)]
    expected = {"weak_axis.b_z": 400, "weak_axis.top.plate_1.I_z": inertia(plate(400, 20))}
    expected["W_z_eff"] = inertia(*rest, plate(400, 20)) / 200
    yield case("a wider cover plate", stocky | {"top_plates": [{"b": 400, "t": 20}]}, expected)

    outstand, edge = _sideways.outstand_edge(700, 200, 8, F_Y, a=330)
    expected = scoped("top.plate_1.outstand", outstand) | {"stage_1.top.plate_1.w_0": 350 - edge}
    total = joined(*rest, rectangle(8, -350, edge))
    expected = scoped("weak_axis", expected) | {"W_z_eff": _sideways.modulus(total, 700)}
    yield case(
        "its short overhang buckles",
        stocky | {"a": 330, "top_plates": [{"b": 700, "t": 8}]},
        expected,
    )

    # The second plate is so thin that it buckles between its welds.
    thick_web, edge = I_SECTION | {"t_w": 20}, _sideways.outstand_edge(300, 140, 8, F_Y)[1]
    share, middle = edge / 150, _plates.effective_plate(280, 2, F_Y, -1)["b_eff"]
    pieces = [rectangle(8, -150, edge)] * 2 + [plate(20, 384), rectangle(15, -140, 140 * share)]
    pieces.append(rectangle(2, -140, middle * share))
    expected = scoped("stage_1.top.plate_1", {"k_z": share, "w": 140 * (1 - share)})
    expected |= {"top.plate_2.inner.psi": -1, "stage_1.top.plate_2.w": 140 - middle * share}
    expected = scoped("weak_axis", expected) | {"W_z_eff": _sideways.modulus(joined(*pieces), 300)}
    plates = [{"b": 280, "t": 15}, {"b": 280, "t": 2}]
    yield case("on a flange that buckles", thick_web | {"top_plates": plates}, expected)


def riveted():
    """Angles wider than the top plate. The bottom plates have four lines of rivets, and buckle."""
    given = STEEL | {"h_w": 800, "t_w": 20, "b_top": 300, "t_top": 20, "b_bottom": 600}
    given |= {"t_bottom": 12, "top_angles": {"h": 160, "b": 160, "t": 17, "g": 90}}
    given |= {"top_rivets": {"d": 26, "s": 194}, "bottom_rivets": {"d": 20, "s": 120}}
    given |= {"bottom_plates": [{"b": 300, "t": 20}]}
    angles = [rectangle(17, 10, 170), rectangle(143, 10, 27)]
    above = [rectangle(-37, 84, 110), rectangle(-26, 0, 27)]
    below = [rectangle(-32, 50, 70), rectangle(-32, 580 / 2 - 10, 300)]
    expected = {"top.angles.b_L": 340, "top.angles.I_z": 2 * inertia(*angles)}
    expected |= {"top.holes.I_z_d": 2 * inertia(*above), "bottom.holes.I_z_d": 2 * inertia(*below)}
    area = 6000 * 2 + 7200 + 16_000 + 2 * sum(each.A for each in angles + above + below)
    found = case("riveted", given, scoped("weak_axis", expected | {"stage_1.gross.A": area}))
    found.case["input"]["bottom_rivets"]["n"] = 4
    return found


def rolled():
    """An IPE 600, whose fillets are squares less quarter circles."""
    quarter = pi * 24**2 / 4
    lever = 4 * 24 / (3 * pi)
    circle = Part(-quarter, 30 - lever, quarter * lever**2 - pi * 24**4 / 16)
    fillets = 2 * inertia(rectangle(24, 6, 30), circle)
    whole = 2 * (inertia(plate(220, 19)) + fillets) + inertia(plate(12, 562))
    expected = {"weak_axis.top.fillets.I_z": fillets, "W_z_eff": whole / 110}
    return case("rolled", {"section": "IPE 600", "f_y": 235, "M_z_Ed": 1e6}, expected)


def stepped():
    """The thinner plate sets the hole, which reaches into the thicker one."""
    given = BOX | {"t_top": 50, "t_bottom": 50, "web_steps": [{"y": 700, "t": 16}]}
    half = _plates.effective_plate(1200, 10, F_Y, a=2500)["b_eff"] / 2
    whole, kept = 700 * 10 + 500 * 16, half * (10 + 16)
    total = joined(plate(1810, 100), Part(whole, -900, 0), Part(kept, 900, 0))
    expected = {"webs.web_plate_2.y_z": 900, "webs.I_z": 2 * whole * 900**2}
    expected = scoped("weak_axis", expected | {"stage_1.webs.hole.A": kept - whole})
    return case("a stepped web", given, expected | {"W_z_eff": _sideways.modulus(total, 1810)})


def neglected_ribs():
    """The German annex does not count ribs this weak, so the compressed one is lost."""
    for name, given, s in ("I", I_SECTION, 0), ("box", BOX | {"s_top": 1000}, 1000):
        ribs = [flat(y, 30, 6) for y in (-200, s + 200)]
        sizes = given | {"a": 2500, "b_top": s + 800, "t_top": 12, "top_stiffeners": ribs}
        row = _sideways.lost("weak_axis.stage_1.top.stiffener_2", Part(180, s / 2 + 200, 0), False)
        found = case(f"neglected ribs, {name}", sizes, row)
        yield found._replace(case=found.case | {"annex": "DE-building"})


def cases():
    for name, given in OF_PLATES.items():
        yield case(name, given, of_plates(given))
    yield from cover_plates()
    yield from neglected_ribs()
    yield from (unlike_ribs(), riveted(), rolled(), stepped())
