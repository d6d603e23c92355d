"""Bulb flats, stiffeners on both sides, corrosion, and further shapes of transverse stiffeners."""

from math import hypot

from reference import Case, _bulbs, _stiffeners
from reference._cases import case_of, scoped
from reference._plates import FREE_EDGE, INTERNAL, effective_plate
from reference._stiffeners import joined, rectangle
from reference._typed import typed_case

POLYGON = "model-computed, by integrating the outline as a polygon"
PANEL = {"a": 3000, "b": 1400, "t": 14, "f_y": 355}
FLAT = {"shape": "flat", "y": 700, "h": 120, "t": 8}
TRAPEZOID = {"shape": "trapezoid", "y": 700, "h": 150, "t": 6, "b_root": 250, "b_f": 130}
# For h, t, c and r: I_T, and I_w about the foot. Model-computed with sectionproperties.
BY_FINITE_ELEMENTS = {
    (80, 5, 14, 4): (8654.3, 4.8148e7),
    (80, 8, 14, 4): (20158, 7.3281e7),
    (120, 7, 17, 5): (26609, 2.9208e8),
    (200, 10, 28, 8): (151730, 5.2996e9),
    (300, 11, 43, 13): (567120, 5.3481e10),
    (430, 15, 62.5, 19.5): (2446300, 4.7417e11),
    (430, 21, 62.5, 19.5): (3632300, 5.9205e11),
    (200, 10, 40, 2): (133230, 8.2699e9),
    (200, 6, 50, 20): (889590, 2.2639e10),
}


def panel(stiffener, check="stiffened-panel", **more):
    return case_of(check, PANEL | more | {"stiffeners": [stiffener]})


def bulb_values(h, t, c, r):
    A, z, inertia, _ = _bulbs.integrals(_bulbs.outline(h, t, c, r))
    points, corner = _bulbs.bulb(h, t, c, r)
    A_b, level, I_b, _ = _bulbs.integrals(points)
    t_e = 2 * (h - level)
    found = {
        "A": A,
        "z": z,
        "I": inertia,
        "d_b": h - corner,
        "A_b": A_b,
        "e_b": h - level,
        "I_b": I_b,
    }
    return found | {"t_e": t_e, "b_e": t + A_b / t_e, "h_w": h - t_e}


def _bulb_flats():
    for h, (c, r) in _bulbs.SIZES.items():
        t = 4 + h // 30
        case = panel({"shape": "bulb", "y": 700, "h": h, "t": t})
        found = bulb_values(h, t, c, r)
        yield Case(
            f"bulb flat {h}", case, scoped("stiffener_1", found | {"c": c, "r": r}), POLYGON, 1e-3
        )
    yield Case(
        "bulb flat 200 × 10, as printed",
        panel({"shape": "bulb", "y": 700, "h": 200, "t": 10}),
        {"stiffener_1.A": 2566, "stiffener_1.I": 1010e4},
        "a section table",
        0.012,
    )
    h, t = 250, 6
    found = bulb_values(h, t, 35, 10)
    h_w, t_e, b_e = found["h_w"], found["t_e"], found["b_e"]
    lost = (h_w - effective_plate(h_w, t, 355, 1, INTERNAL)["b_eff"]) * t
    found |= {"A_eff": found["A"] - lost}
    found["I_T"] = h_w * t**3 / 3 + b_e * t_e**3 * (1 - 0.63 * t_e / b_e) / 3
    found["I_z"] = h_w * t**3 / 12 + t_e * ((b_e - t / 2) ** 3 + (t / 2) ** 3) / 3
    lever, leg = h - t_e / 2, b_e - t / 2
    first, second = lever * t_e * leg**2 / 2, lever**2 * t_e * leg**3 / 3
    found["I_w"] = 0.8 * (second - first**2 / found["A"])
    own = {"shape": "bulb", "y": 700, "h": h, "t": t, "c": 35, "r": 10}
    case = panel(own)
    yield Case("bulb flat: own sizes, slender", case, scoped("stiffener_1", found), POLYGON, 1e-3)
    case = panel(own | {"sides": "both"})
    yield Case(
        "bulb flats on both sides", case, {"stiffener_1.A_eff": 2 * found["A_eff"]}, POLYGON, 1e-3
    )


def _pair(stiffener, t):
    one = _stiffeners.section(stiffener)
    return one, joined(one, one._replace(z=-t - one.z))


def _both_sides():
    t, (one, pair) = PANEL["t"], _pair(FLAT, PANEL["t"])
    kept = effective_plate(120, 8, 355, 1, FREE_EDGE)["b_eff"] * 8
    own = {"A_one": one.A, "z_one": 60, "A": pair.A, "z": pair.z, "I": pair.own_inertia}
    own |= {"A_eff_one": kept, "A_eff": 2 * kept, "I_p": 8 * 120**3 / 3 + 120 * 8**3 / 12}
    column = joined(pair, rectangle(696 + 8, -t, 0))
    found = {"A_sl_1": column.A, "I_sl_1": column.own_inertia, "e_1": 67, "e_2": 0}
    found = scoped("stiffener_1", own) | scoped("column_1", found)
    found["alpha_e"] = 0.49 + 0.09 * 67 / (column.own_inertia / column.A) ** 0.5
    yield Case("both sides: a flat", panel(FLAT | {"sides": "both"}), found)

    given = {"shape": "section", "y": 700, "t": 8, "A": one.A, "I": one.own_inertia, "z": one.z}
    own = {"A_both": pair.A, "z_both": pair.z, "I_both": pair.own_inertia, "A_eff_both": 2 * kept}
    yield Case(
        "both sides: by section values",
        panel(given | {"A_eff": kept, "sides": "both"}),
        scoped("stiffener_1", own) | {"alpha_e": found["alpha_e"]},
    )
    yield Case(
        "both sides: measured",
        panel(FLAT | {"sides": "both", "w_B": 8}, sigma_Gk=50),
        scoped("measured.stiffener_1", {"y_St_o": 127, "y_St_u": 127, "e_1": 67, "e_2": 0}),
    )

    # Bredt's formula for the one cell around both.
    area, perimeter = (250 + 130) * (147 + t / 2), 2 * (2 * hypot(147, 60) + 130)
    inputs = {"a": 3000, "b": 1400, "t": t, "sigma_x": 100, "torsion": True, "f_y": 355}
    yield Case(
        "both sides: two trapezoids twist as one cell",
        case_of("critical-stress", inputs | {"stiffeners": [TRAPEZOID | {"sides": "both"}]}),
        {"along.stiffener_1.I_T": 4 * area**2 / (perimeter / 6)},
    )


def _corroded():
    tee = {"shape": "tee", "y": 700, "h": 160, "t": 10, "b_f": 80, "t_f": 14}
    found = _stiffeners.gross_values(tee | {"t": 8, "t_f": 12}) | {"t_net": 8, "t_f_net": 12}
    yield Case("corroded tee", panel(tee | {"loss": 2}), scoped("stiffener_1", found))
    found = bulb_values(200, 8, 28, 7) | {"r_net": 7}
    case = panel({"shape": "bulb", "y": 700, "h": 200, "t": 10, "loss": 2})
    yield Case("corroded bulb flat", case, scoped("stiffener_1", found), POLYGON, 1e-3)


def _transverse():
    web = {"h_w": 1500, "t_w": 6, "a_1": 3000, "a_2": 400, "f_y": 235, "sides": "one"}
    # 15·ε·t is 90 mm: beside the stiffener, and twice inside it. The short panel has less.
    width = 90 + (6 + 90 + 90 + 6) + (400 - 256) / 2
    whole = joined(_stiffeners.section(TRAPEZOID), rectangle(width, -6, 0))
    sizes = {"shape": "trapezoid", "h_st": 150, "t_st": 6, "b_root": 250, "b_f": 130}
    found = {"w_st": 256, "b_p": width, "A_st": whole.A, "I_st": whole.own_inertia}
    yield Case("stiffener: trapezoid", typed_case("stiffener", web | sizes, "recommended"), found)

    own = bulb_values(160, 8, 22, 6)
    whole = joined(_stiffeners.Part(own["A"], own["z"], own["I"]), rectangle(188, -6, 0))
    for sizes in {"shape": "bulb"}, {"shape": "section"} | {name: own[name] for name in "AzI"}:
        yield Case(
            f"stiffener: {sizes['shape']}",
            typed_case("stiffener", web | sizes | {"h_st": 160, "t_st": 8}, "recommended"),
            {"A_st": whole.A, "I_st": whole.own_inertia, "e_tip": 160 - whole.z},
            POLYGON,
            1e-3,
        )


def _old_steels():
    for grade, f_y in ("St 37", 235), ("St 52", 355):
        case = case_of("plate", {"b": 1000, "t": 10, "steel": grade})
        yield Case(f"steel {grade}", case, {"f_y": f_y})
    inputs = {"a": 2000, "b": 1000, "t": 10, "steel": "St 37", "curve": "b", "sigma_z": 50}
    case = {"check": "tgl-plate", "input": case_of("", inputs | {"load_case": "H"})["input"]}
    yield Case("tgl-plate: St 37", case, {"sigma_F": 235})


def cases():
    for group in _bulb_flats, _both_sides, _corroded, _transverse, _old_steels:
        yield from group()
