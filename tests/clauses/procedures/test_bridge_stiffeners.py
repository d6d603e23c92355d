"""A bridge's stiffeners against single cases of `stiffener`, and what is left out or refused.

The forces are closed forms of statics, and the section values those of plain rectangles. Expected
values are model-computed.
"""

import math

import pytest

import platetrace
from calctrace.base import InputError
from calctrace.study.variation import Variation
from platetrace.program import PROGRAM

pytestmark = pytest.mark.slow

# Symmetric, and so stocky that the whole section is effective.
STOCKY = {"h_w": 1000, "t_w": 12, "b_top": 300, "t_top": 30, "b_bottom": 300, "t_bottom": 30}
SLENDER = STOCKY | {"h_w": 1600, "t_w": 10}
FLAT = {"sides": "one", "h_st": "140 mm", "t_st": "14 mm"}
PAIR = {"sides": "both", "h_st": "140 mm", "t_st": "20 mm"}
SHAPES = {"transverse_stiffener": FLAT, "bearing_stiffener": PAIR, "end_stiffener": PAIR}
RIB = {"shape": "flat", "y": "500 mm", "h": "120 mm", "t": "12 mm"}


def plates(sizes):
    return {key: f"{each} mm" for key, each in sizes.items()}


def rows_of(name, points, **more):
    head = "x [m]", "M_Ed [kNm]", "V_Ed [kN]"
    return [{"name": name} | dict(zip(head, each, strict=True)) | more for each in points]


def two_spans(q_1, q_2, name="LC", lengths=(12, 12), **more):
    """By the three-moment equation."""
    one, other = lengths
    pier = -(q_1 * one**3 + q_2 * other**3) / (8 * (one + other))
    left, right = q_1 * one / 2 + pier / one, q_2 * other / 2 - pier / other
    points = [(x, left * x - q_1 * x * x / 2, left - q_1 * x) for x in range(one + 1)]
    points += [
        (one + x, pier + right * x - q_2 * x * x / 2, right - q_2 * x) for x in range(other + 1)
    ]
    return rows_of(name, points, **more)


def case_of(rows, sizes=STOCKY, language="en", **changes):
    inputs = {"spans": ["12 m", "12 m"], "a": "3 m", "f_y": "355 MPa", "forces": {"rows": rows}}
    # So long that no flange loses by shear lag.
    inputs |= {"L_e": "100 m", "location": "sagging"}
    inputs |= {"sections": {"all": plates(sizes)}, **SHAPES, **changes}
    inputs = {key: each for key, each in inputs.items() if each is not None}
    return {"check": "bridge", "annex": "recommended", "language": language, "input": inputs}


def ledger_of(case):
    return Variation(case, PROGRAM).run().ledger


def stiffeners(*arguments, **changes):
    """By their place in m."""
    parts = ledger_of(case_of(*arguments, **changes)).whole.parts
    return {it.place["x_from"] / 1e3: it for it in parts if it.name.startswith("stiffener")}


def given(part, key):
    return ledger_of(part.case).values[key].value


def by_hand(shape, sizes, **inputs):
    web = plates({"h_w": sizes["h_w"], "t_w": sizes["t_w"], "b": sizes["h_w"] + 30})
    inputs = web | {"a_1": "3 m", "f_y": "355 MPa"} | shape | inputs
    case = {"check": "stiffener", "annex": "recommended", "input": inputs}
    return ledger_of(case).governing.utilisation


def compression(moment):
    """In N, of the stocky web up to the flange's middle, under a moment in kNm."""
    inertia = 12 * 1000**3 / 12 + 2 * (300 * 30 * 515**2 + 300 * 30**3 / 12)
    return moment * 1e6 * 515 / inertia * 515 * 12 / 2


def not_made(*arguments, **changes):
    return [each.text.plain() for each in ledger_of(case_of(*arguments, **changes)).not_made]


def test_each_kind_is_the_case_that_an_engineer_would_write():
    found, inner = stiffeners(two_spans(100, 100)), {"a_2": "3 m"}
    assert list(found) == list(range(0, 25, 3))
    # Reactions of 3/8 and 10/8 of q·L, and q·L²/8 over the pier. V_Ed lies h_w/2 further on.
    pier = {"N_Ed": f"{compression(1800)} N", "V_Ed": "700 kN"}
    span = {"N_Ed": f"{compression(9 / 128 * 100 * 12**2)} N", "V_Ed": "400 kN"}
    expected = {
        0: by_hand(PAIR, STOCKY, F_Ed="450 kN"),
        3: by_hand(FLAT, STOCKY, **inner, **span),
        9: by_hand(FLAT, STOCKY, **inner, **pier),
        12: by_hand(PAIR, STOCKY, **inner, **pier, F_Ed="1500 kN"),
    }
    assert {x: found[x].utilisation for x in expected} == pytest.approx(expected)
    assert [given(found[x], "V_Ed") for x in (3, 9, 12)] == pytest.approx([4e5, 7e5, 7e5])
    assert given(found[12], "N_Ed") == pytest.approx(compression(1800))


def test_the_tension_field_has_the_shear_beyond_the_critical_one():
    found = stiffeners(two_spans(150, 150), SLENDER)[9]
    critical = (5.34 + 4 * (1600 / 3000) ** 2) * 189800 * (10 / 1600) ** 2 * 1600 * 10
    assert given(found, "N_V") == pytest.approx(1125e3 - 150 * 800 - critical, rel=2e-3)


def test_an_axial_force_compresses_the_whole_web():
    rows = rows_of("N", [(x, 0, 0) for x in (*range(13), *range(12, 25))], **{"N_Ed [kN]": 3000})
    found = stiffeners(rows, STOCKY | {"t_w": 36})[6]
    assert given(found, "N_Ed") == pytest.approx(3e6 / 54000 * 1030 * 36)


def test_longitudinal_stiffeners_add_to_the_compression_and_lessen_the_tension_field():
    rows = two_spans(150, 150)
    plain, ribbed = (stiffeners(rows, SLENDER, stiffeners=each)[9] for each in (None, [RIB]))
    inputs = plates(SLENDER) | {"a": "3 m", "f_y": "355 MPa", "stiffeners": [RIB]}
    panel = ledger_of({"check": "girder", "annex": "recommended", "input": inputs}).values
    assert given(ribbed, "lambda_w") == pytest.approx(panel["lambda_w"].value)
    assert given(ribbed, "N_V") < given(plain, "N_V")
    assert given(ribbed, "N_Ed") > given(plain, "N_Ed") + 0.8 * 1440 * given(plain, "sigma_Ed")


def test_the_parts_follow_the_panels_and_give_their_utilisation_again():
    rows = two_spans(150, 40, "left") + two_spans(40, 150, "right")
    ledger = ledger_of(case_of(rows, SLENDER))
    parts, table = ledger.whole.parts, list(ledger.whole.table.rows())
    names = [f"panel {n}" for n in range(1, 9)] + [f"stiffener {n}" for n in range(1, 10)]
    assert [each.name for each in parts] == names
    assert sum(each.is_shown for each in parts[8:]) == 3
    assert (parts[8].load_case, parts[-1].load_case) == ("left", "right")
    for each in parts[8:]:
        assert ledger_of(each.case).governing.utilisation == pytest.approx(each.utilisation)
    assert len(table) == 2 * 17 and {len(each) for each in table} == {len(ledger.whole.table.head)}
    assert not ledger.not_made


def test_a_mirrored_bridge_has_mirrored_results():
    def run(loads, lengths, order, joint):
        layout = [{"to": joint, "section": order[0]}, {"to": "21 m", "section": order[1]}]
        sections = {"thin": plates(SLENDER), "thick": plates(SLENDER | {"t_w": 12})}
        spans = [f"{each} m" for each in lengths]
        rows = two_spans(*loads, lengths=lengths)
        found = stiffeners(rows, spans=spans, layout=layout, sections=sections)
        return [each.utilisation for each in found.values()]

    one = run((220, 120), (12, 9), ("thin", "thick"), "9 m")
    assert run((120, 220), (9, 12), ("thick", "thin"), "12 m") == pytest.approx(one[::-1])


@pytest.mark.parametrize("changed", [lambda shear: -shear, abs])
def test_the_sign_of_the_shear_does_not_matter(changed):
    rows = two_spans(150, 100)
    others = [each | {"V_Ed [kN]": changed(each["V_Ed [kN]"])} for each in rows]
    one, other = (
        [it.utilisation for it in stiffeners(r, SLENDER).values()] for r in (rows, others)
    )
    assert other == pytest.approx(one)


def test_a_thinner_stiffener_is_never_better():
    rows, thinner = two_spans(150, 150), {k: it | {"t_st": "13 mm"} for k, it in SHAPES.items()}
    before, after = stiffeners(rows, SLENDER), stiffeners(rows, SLENDER, **thinner)
    assert all(after[x].utilisation > before[x].utilisation for x in before)


def test_a_weak_stiffener_fails_the_bridge():
    weak = FLAT | {"h_st": "50 mm"}
    assert ledger_of(case_of(two_spans(100, 100))).governing.passes
    assert not ledger_of(case_of(two_spans(100, 100), transverse_stiffener=weak)).governing.passes


def test_uplift_counts_as_compression():
    assert given(stiffeners(two_spans(100, 0))[24], "F_Ed") == pytest.approx(100 * 12e3 / 16)


@pytest.mark.parametrize("after", [-200, 200])
def test_a_point_load_and_the_other_loads_bear_on_the_stiffener(after):
    points = [(x, 200 * x, 200) for x in range(7)]
    points += [(x, 200 * (12 - x), after) for x in range(6, 13)]
    rows, own = rows_of("P", points, **{"F_Ed [kN]": 50}), FLAT | {"F_Ed": "30 kN"}
    found = stiffeners(rows, spans=["12 m"], s_s="200 mm", transverse_stiffener=own)
    assert [given(found[x], "F_Ed") for x in (0, 3, 6)] == pytest.approx([250e3, 80e3, 480e3])


def test_stages_add_up_and_an_earlier_state_counts():
    rows = two_spans(100, 100, "G") + two_spans(-40, -40, "Q")
    stages = [{"acts_on": "steel", "load_case": "G"}, {"acts_on": "steel"}]
    found = stiffeners(rows, stages=stages)[12]
    assert given(found, "F_Ed") == pytest.approx(1.25 * 140 * 12e3)
    assert given(found, "N_Ed") == pytest.approx(compression(1800))


def test_a_slab_takes_compression_off_the_web():
    slab = {"b": "2 m", "h": "200 mm", "f_ck": "35 MPa", "A_s": "40 cm^2"}
    rows = rows_of("Q", [(x, 50 * x * (12 - x), 600 - 100 * x) for x in range(13)])
    stages = [{"acts_on": "composite", "n": 20}]
    found = stiffeners(rows, spans=["12 m"], slab=slab, stages=stages)[6]
    # Levels from the steel's centroid; the slab is 100 mm of steel wide.
    steel = 12 * 1000**3 / 12 + 2 * (300 * 30 * 515**2 + 300 * 30**3 / 12)
    axis = 20000 * 630 / 50000
    inertia = steel + 30000 * axis**2 + 100 * 200**3 / 12 + 20000 * (630 - axis) ** 2
    assert given(found, "N_Ed") == pytest.approx(1800e6 / inertia * (515 - axis) ** 2 * 12 / 2)


def test_where_sections_meet_each_web_has_its_own_tension_field():
    sections = {"thin": plates(SLENDER), "thick": plates(SLENDER | {"t_w": 11})}
    layout = [{"to": "9 m", "section": "thin"}, {"to": "24 m", "section": "thick"}]
    found = stiffeners(two_spans(220, 220), sections=sections, layout=layout)[9]
    # The thick web's field is the greater, and the thin web helps the stiffener less.
    critical = (5.34 + 4 * (1600 / 3000) ** 2) * 189800 * (11 / 1600) ** 2 * 1600 * 11
    assert given(found, "N_V") == pytest.approx(1650e3 - 220 * 800 - critical, rel=5e-3)
    assert given(found, "t_w") == 10


def test_a_box_shares_its_forces_among_its_webs():
    box = STOCKY | {"b_top": 1700, "s_top": 1600, "b_bottom": 1100, "s_bottom": 1000}
    rows = two_spans(100, 100, **{"T_Ed [kNm]": 130})
    found, slant = stiffeners(rows, box, section="box"), math.hypot(1000, 300) / 1000
    assert given(found[0], "F_Ed") == pytest.approx(slant * (225e3 + 130e3))
    assert given(found[9], "V_Ed") == pytest.approx(slant * (350e3 + 50e3))
    assert given(found[9], "h_w") == pytest.approx(slant * 1000)
    (words,) = not_made(rows, box, section="box")
    assert "Cross-frames" in words and "0 to 24" in words


def test_a_kink_of_a_flange_loads_its_stiffener():
    places = (0, 1000), (6, 1000), (12, 1600), (18, 1000), (24, 1000)
    depths = [{"x": f"{x} m", "h_w": f"{h} mm"} for x, h in places]
    sizes = {key: each for key, each in STOCKY.items() if key != "h_w"}
    found = stiffeners(two_spans(100, 100), sizes, depths=depths)
    assert [given(found[x], "F_Ed") for x in (6, 9, 12)] == pytest.approx([9e4, 0, 15e5])


def test_the_web_is_what_corrosion_and_steps_leave():
    more = {"loss_w": "1 mm", "web_steps": [{"y": "500 mm", "t": "11 mm"}]}
    assert given(stiffeners(two_spans(100, 100), **more)[3], "t_w") == 10


@pytest.mark.parametrize(
    ("web", "own", "expected"),
    [
        ({"f_y": "355 MPa"}, {"steel": "S235"}, 235),
        ({"f_y": "235 MPa"}, {"steel": "S355"}, 235),
        ({"f_y": None, "steel": "S355"}, {"t_st": "45 mm"}, 335),
        ({"f_y": None, "steel": "S355", "f_yw": "275 MPa"}, {}, 275),
    ],
)
def test_the_weaker_steel_holds(web, own, expected):
    found = stiffeners(two_spans(50, 50), bearing_stiffener=PAIR | own, **web)
    assert given(found[12], "f_y") == expected


def test_a_plastic_rolled_section_has_its_web_at_yield():
    rolled = {"all": {"section": "HEB 600", "resistance": "plastic"}}
    found = stiffeners(two_spans(50, 50), sections=rolled)[3]
    assert given(found, "N_Ed") == pytest.approx(355 * 570 * 15.5)


def test_a_single_stiffener_replaces_that_of_its_section():
    found = stiffeners(two_spans(100, 100), single_stiffeners=[PAIR | {"x": "9 m"}])
    assert [given(found[x], "t_st") for x in (6, 9)] == [14, 20]


def test_without_shapes_the_parts_are_the_panels():
    ledger = ledger_of(case_of(two_spans(100, 100), **dict.fromkeys(SHAPES)))
    assert len(ledger.whole.parts) == 8
    (words,) = (each.text.plain() for each in ledger.not_made)
    assert "Their shapes are not given." in words


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"transverse_stiffener": None}, "Intermediate stiffeners at 3 to 9 and 15 to 21\u00a0m."),
        ({"bearing_stiffener": None}, "inner supports at 12\u00a0m. It needs bearing_stiffener."),
        ({"end_stiffener": None}, "at the ends at 0 and 24\u00a0m."),
        ({"end_post": "rigid"}, "The rigid end post at 0 and 24\u00a0m."),
        ({"end_stiffener": FLAT}, "The end post at 0 and 24\u00a0m."),
        ({"bottom_stiffeners": [RIB | {"y": "100 mm"}, RIB | {"y": "-100 mm"}]}, "flanges' trans"),
        ({"bearing_stiffener": FLAT | {"h_cutout": "40 mm"}}, "Stiffeners at 12\u00a0m."),
    ],
)
def test_what_is_not_verified_stands_beside_the_verdict(changes, expected):
    (words,) = not_made(two_spans(100, 100), **changes)
    assert expected in words


def test_a_rigid_end_post_is_verified():
    def end(e):
        return stiffeners(two_spans(50, 50), end_post="rigid", end_stiffener=PAIR | {"e": e})[0]

    assert end("200 mm").passes and not end("101 mm").passes
    assert end("101 mm").utilisation == pytest.approx(4 * 1000 * 12**2 / 101 / (2 * 140 * 20))


def test_a_section_without_a_shape_leaves_the_joint_unverified():
    sections = {"one": plates(STOCKY) | {"transverse_stiffener": FLAT}, "other": plates(STOCKY)}
    layout = [{"to": "18 m", "section": "one"}, {"to": "24 m", "section": "other"}]
    changes = {"sections": sections, "layout": layout, "transverse_stiffener": None}
    (words,) = not_made(two_spans(100, 100), **changes)
    assert "at 18 and 21\u00a0m" in words


def test_one_row_at_a_support_gives_the_whole_reaction():
    rows = two_spans(100, 100)
    del rows[12]
    assert given(stiffeners(rows)[12], "F_Ed") == pytest.approx(10 / 8 * 100 * 12e3)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"single_stiffeners": [FLAT | {"x": "4 m"}]}, "none stands at 4 m. The nearest is at 3 m"),
        ({"single_stiffeners": [FLAT | {"x": "3 m"}] * 2}, "3 m stands twice"),
        ({"end_stiffener": FLAT | {"e": "200 mm"}}, "end_stiffener at 0 m:\ne: a rigid end post"),
        ({"bearing_stiffener": PAIR | {"shape": "tee"}}, "at 12 m:\nb_f: missing"),
        ({"bearing_stiffener": PAIR | {"f_y": "235 MPa", "steel": "S235"}}, "f_y and steel"),
        ({"bearing_stiffener": {"sides": "both"}}, "bearing_stiffener.h_st: missing"),
    ],
)
def test_refusals(changes, expected):
    with pytest.raises(InputError) as raised:
        platetrace.run(case_of(two_spans(100, 100), **changes))
    assert expected in str(raised.value)


def test_a_german_sheet():
    text = str(platetrace.run(case_of(two_spans(100, 100), language="de", end_post="rigid")))
    assert "Steifen an Innenstützen" in text and "Die starre Auflagersteife bei 0 und 24" in text
