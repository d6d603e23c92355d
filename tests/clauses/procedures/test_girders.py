"""What holds for any girder, and what is refused."""

import math
import random
import re

import pytest

import platetrace
import scratch

GIRDER = {
    **{"h_w": "1500 mm", "t_w": "10 mm", "a": "2250 mm", "f_y": "355 MPa"},
    **{"b_top": "400 mm", "t_top": "20 mm", "b_bottom": "450 mm", "t_bottom": "25 mm"},
}
SWAPPED = {"top": "bottom", "bottom": "top"}
OTHER_UNITS = {"mm": ("m", 1e-3), "MPa": ("kN/cm²", 0.1), "kN": ("MN", 1e-3), "kNm": ("kNcm", 100)}


def stiffener(rng, y):
    shape = rng.choice(
        [
            {"shape": "flat"},
            {"shape": "tee", "b_f": (90, "mm"), "t_f": (12, "mm")},
            {"shape": "angle", "b_f": (70, "mm")},
            {"shape": "trapezoid", "b_root": (150, "mm"), "b_f": (80, "mm")},
        ]
    )
    return shape | {
        "y": (y, "mm"),
        "h": (rng.randint(60, 220), "mm"),
        "t": (rng.randint(6, 20), "mm"),
    }


def random_girder(seed):
    """Quantities are pairs of a number and a unit. Also returns the web's inclined depth."""
    rng = random.Random(seed)

    def sometimes(share):
        return rng.random() < share

    h_w, is_box, slant = rng.randint(900, 3000), sometimes(0.45), 0
    case = {
        "h_w": (h_w, "mm"),
        "t_w": (rng.randint(7, 24), "mm"),
        "a": (rng.choice([600, 2500, 7000]), "mm"),
    }
    for side in SWAPPED:
        case |= {
            f"b_{side}": (rng.randint(200, 1100), "mm"),
            f"t_{side}": (rng.randint(10, 60), "mm"),
        }
    if is_box:
        spacings = {side: rng.choice([1500, 2400]) for side in SWAPPED}
        slant = (spacings["top"] - spacings["bottom"]) / 2
        case["section"] = "box"
        for side, s in spacings.items():
            one, count = stiffener(rng, 0), rng.randint(0, 2)
            places = [s * (n + 1) / (count + 1) for n in range(count)]
            case |= {f"s_{side}": (s, "mm"), f"b_{side}": (s + rng.choice([24, 200, 1200]), "mm")}
            case[f"{side}_stiffeners"] = [one | {"y": (y, "mm")} for y in places]
    depth = math.hypot(h_w, slant)
    shares = rng.sample([0.17, 0.41, 0.62, 0.84], rng.choice([0, 0, 1, 2]))
    case["stiffeners"] = [stiffener(rng, share * depth) for share in shares]
    is_hybrid, is_biaxial = sometimes(0.2), sometimes(0.15)
    case |= {"f_yf": (460, "MPa"), "f_yw": (275, "MPa")} if is_hybrid else {"steel": "S355"}
    case |= {
        "N_Ed": (rng.choice([0, 0, rng.randint(-9000, 9000), 90000]), "kN"),
        "M_Ed": (rng.choice([0, *(rng.randint(-15000, 15000) for _ in range(4))]), "kNm"),
        "V_Ed": (rng.choice([0, rng.randint(-4000, 4000), 2000]), "kN"),
        "end_post": rng.choice(["rigid", "non-rigid"]),
        "annex": rng.choice(["recommended", "DE-building", "DE-bridge"]),
        "language": rng.choice(["en", "de"]),
    }
    options = {
        "M_z_Ed": is_biaxial and (200, "kNm"),
        "T_Ed": is_box and sometimes(0.5) and (900, "kNm"),
        "M_Ed_2": sometimes(0.2) and (case["M_Ed"][0] * rng.random(), "kNm"),
        "M_Ed_ser": sometimes(0.15) and (rng.choice([-300, 300]), "kNm"),
        "iterate": not (is_hybrid or is_biaxial) and sometimes(0.25),
        "a_w": sometimes(0.2) and (5, "mm"),
        "r": sometimes(0.1) and (40000, "mm"),
        "weak_stiffeners": sometimes(0.2) and "each",
    }
    case |= {key: value for key, value in options.items() if value}
    if sometimes(0.15):
        case["continuous"] = False
    if sometimes(0.4):
        case |= {
            "L_e": (rng.choice([4000, 30000]), "mm"),
            "location": rng.choice(["sagging", "hogging"]),
        }
    if sometimes(0.5):
        case |= {
            "F_Ed": (500, "kN"),
            "s_s": (rng.choice([0, 300]), "mm"),
            "load_type": rng.choice("aabc"),
        }
        case |= {"loaded_flange": rng.choice(list(SWAPPED)), "c": (100, "mm")}
        if case["load_type"] == "c":
            case["end_post"] = "non-rigid"
    return case, depth


def mirrored(case, depth):
    turned = {
        re.sub("top|bottom", lambda side: SWAPPED[side[0]], key): v for key, v in case.items()
    }
    turned["stiffeners"] = [
        each | {"y": (depth - each["y"][0], "mm")} for each in case["stiffeners"]
    ]
    for key in {"M_Ed", "M_Ed_2", "M_Ed_ser"} & case.keys():
        turned[key] = (-case[key][0], "kNm")
    if "loaded_flange" in case:
        turned["loaded_flange"] = SWAPPED[case["loaded_flange"]]
    return turned


def typed(value, units):
    if isinstance(value, tuple):
        unit, factor = units.get(value[1], (value[1], 1))
        return f"{value[0] * factor:.12e} {unit}"
    if isinstance(value, list):
        return [typed(each, units) for each in value]
    if isinstance(value, dict):
        return {key: typed(each, units) for key, each in value.items()}
    return value


def outcome(sheet):
    steps = sheet.record()["steps"]
    return sorted(step["value"] for step in steps if step["kind"] == "verification")


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(40))
def test_a_random_girder_can_be_followed_and_is_the_same_in_other_units_and_mirrored(seed):
    case, depth = random_girder(seed)
    sheet = platetrace.girder(**typed(case, {}))
    assert list(scratch.trace_faults(sheet.record())) == []
    assert not re.search(r"\bnan\b", scratch.html(sheet).partition("<body>")[2])
    assert scratch.twice_printed(sheet) == []
    expected = pytest.approx(outcome(sheet), rel=1e-7, abs=1e-12)
    assert outcome(platetrace.girder(**typed(case, OTHER_UNITS))) == expected
    assert outcome(platetrace.girder(**typed(mirrored(case, depth), {}))) == expected


def test_without_forces_nothing_is_verified_and_with_zero_forces_it_passes():
    assert platetrace.girder(**GIRDER).verdict == "none"
    zero = platetrace.girder(**GIRDER, N_Ed="0 kN", M_Ed="0 kNm", V_Ed="0 kN")
    assert (zero.verdict, zero["eta_1"].m, zero["eta_3"].m) == ("pass", 0, 0)


def test_in_tension_nothing_buckles():
    sheet = platetrace.girder(**GIRDER, N_Ed="-5000 kN")
    gross = 400 * 20 + 1500 * 10 + 450 * 25
    assert sheet["eta_1"].m == pytest.approx(5e6 / (gross * 355))
    assert "eta_8" not in sheet and "web.rho" not in sheet


def test_the_iterated_section_ends_with_the_stresses_that_it_assumes():
    sheet = platetrace.girder(**GIRDER, N_Ed="800 kN", M_Ed="3000 kNm", iterate=True)
    for side in SWAPPED:
        assert sheet[f"sigma_{side}"].m == pytest.approx(sheet[f"sigma_{side}_assumed"].m, rel=2e-4)


def test_a_long_sheet_has_contents_and_derives_equal_sub_panels_once():
    text = str(platetrace.run(scratch.EXAMPLES / "box-girder.toml", detail="full"))
    assert "Contents" in text and "The same formulas and numbers as in" in text
    assert "member buckling" in text


FLAT = {"shape": "flat", "y": "400 mm", "h": "150 mm", "t": "15 mm"}
BOX = {"section": "box", "b_top": "1200 mm", "b_bottom": "1200 mm"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"b_top": "8 mm"}, "b_top = 8 mm: must be greater than t_w"),
        ({"top_stiffeners": [FLAT]}, "beyond the edge of its flange"),
        ({"stiffeners": [FLAT], "a": None}, "a: missing.*4.5.3"),
        ({"stiffeners": [FLAT | {"y": "1600 mm"}]}, "stiffener_1.y = 1600 mm"),
        (BOX | {"s_top": "1300 mm"}, "s_top = 1300 mm: the webs"),
        (BOX | {"top_stiffeners": [FLAT]}, "top_stiffeners: their centroid.*4.3"),
        ({"f_yf": "460 MPa", "f_yw": "200 MPa"}, r"4\.3\(6\)"),
        ({"f_yf": "460 MPa", "iterate": True}, "iterate: .*hybrid"),
        ({"M_Ed_2": "2 kNm", "a": None}, r"a: missing. M_Ed_2.*4\.6\(3\)"),
        ({"F_Ed": "1 kN", "load_type": "c", "end_post": "rigid"}, r"end_post.*5\.3\(2\)"),
        ({"F_Ed": "1 kN"}, "s_s: missing.*6.3"),
        ({"F_Ed": "1 kN", "s_s": "0 mm", "load_type": "c"}, "c: missing"),
        ({"L_e": "10 m"}, "location: missing.*Table 3.1"),
        ({"T_Ed": "1 kNm"}, "T_Ed: needs"),
        ({"M_Ed_ser": "9000 kNm"}, r"E\.2\(1\)"),
        ({"f_y": None}, "f_yw: missing"),
    ],
)
def test_is_refused(changes, words):
    with pytest.raises(platetrace.InputError, match=words):
        platetrace.girder(**GIRDER | changes)


def test_a_rounding_remainder_about_the_other_axis_changes_nothing():
    loads = {"M_Ed": "4400 kNm", "V_Ed": "1200 kN", "end_post": "rigid"}
    plain, rounded = (platetrace.girder(**GIRDER, **loads, M_z_Ed=m) for m in (None, "1 Nmm"))
    assert rounded["interaction_7_1"].m == pytest.approx(plain["interaction_7_1"].m, rel=1e-8)


def test_the_other_flange_must_not_be_the_weaker_one():
    web = {"h_w": "1.5 m", "t_w": "10 mm", "a": "2 m", "f_y": "355 MPa", "M_Ed": "0 kNm"}
    with pytest.raises(platetrace.InputError, match=r"A_f2 = 4000 mm².*weaker"):
        platetrace.shear(**web, b_f="400 mm", t_f="30 mm", N_Ed="1 kN", A_f2="4000 mm²")
