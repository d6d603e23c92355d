"""Cases that could make a bridge pass unduly. Expected values are of statics or `girder`."""

from itertools import product
from operator import neg

import pytest

import platetrace
from mechanics.beams import PIER, SPAN, forces, row, two_spans

pytestmark = pytest.mark.slow

X, M, V = "x [m]", "M_Ed [kNm]", "V_Ed [kN]"
ROWS = two_spans()["input"]["forces"]
STEEL = {"acts_on": "steel"}


def one_span(rows, length=12, section=SPAN, **more):
    given = {"spans": [f"{length} m"], "sections": {"one": section}, "layout": None}
    return two_spans(**given | {"forces": rows} | more)


def parts(case):
    return platetrace.run(case).record()["parts"]


def used(case):
    return [each["utilisation"] for each in parts(case)]


def given(part, key):
    return float(part["case"]["input"][key].split()[0])


def beside_verdict(case):
    return " ".join(it.text.plain() for it in platetrace.run(case)._finished.ledger.beside_verdict)


def point_load(at, places, name="P", force=1200, length=12):
    """Its place stands as often as `places` has it."""
    rows, left = [], force * (length - at) / length
    for n, x in enumerate(places):
        is_after = x > at or (x == at and places[n - 1] == at)
        rows.append(row(name, x, left * x - force * max(x - at, 0), left - force * is_after))
    return rows


@pytest.mark.parametrize(("a", "step"), [(12, 12), (4, 4)])
def test_a_peak_between_two_rows_is_that_of_the_parabola(a, step):
    found = parts(one_span(forces("q", (12,), (200,), step), a=f"{a} m"))
    assert max(given(each, "M_Ed") for each in found) == pytest.approx(200 * 12**2 / 8)


def test_a_point_load_on_a_row_gets_no_further_peak():
    found = parts(one_span(point_load(6, [0, 3, 6, 9, 12])))
    assert max(given(each, "M_Ed") for each in found) == 1200 * 12 / 4


def without_one_side(rows):
    return list({(each["name"], each[X]): each for each in rows}.values())


def rounded_apart(rows):
    pairs = zip(rows, [*rows[1:], rows[0]], strict=True)
    return [one | {X: one[X] + 1e-4 * (one[X] == other[X])} for one, other in pairs]


@pytest.mark.parametrize(
    "spoilt", [without_one_side, rounded_apart, lambda rows: sorted(rows, key=lambda it: -it[X])]
)
def test_the_shear_beside_a_support_is_not_lost(spoilt):
    rows = forces("both", (20, 24), (300, 160), 2)
    left, right = (abs(each[V]) for each in rows if each[X] == 20)
    found = parts(two_spans(forces=spoilt(rows)))
    assert given(found[4], "V_Ed") == pytest.approx(left, 1e-5)
    assert given(found[5], "V_Ed") >= right * (1 - 1e-5)


@pytest.mark.parametrize(
    ("at", "places", "panel"),
    [(6, [0, 2, 4, 6, 6, 8, 10, 12], 2), (4, [0, 1, 2, 3, 4, 5, 6, 8, 10, 12], 2)],
)
def test_a_point_load_that_nothing_takes_is_not_verified(at, places, panel):
    rows = point_load(at, places)
    assert f"Concentrated loads in panel {panel}. " in beside_verdict(one_span(rows))
    assert "up to 1200 kN" in beside_verdict(one_span(rows))
    assert "Concentrated" not in beside_verdict(one_span(rows, F_Ed="1200 kN", s_s="400 mm"))


def test_a_point_load_on_a_stiffener_is_the_stiffeners():
    rows = point_load(4, [0, 2, 4, 4, 6, 8, 10, 12])
    assert "Concentrated" not in beside_verdict(one_span(rows)) + beside_verdict(two_spans())


@pytest.mark.parametrize(("x", "is_said"), [(16, False), (17, True)])
def test_a_kink_without_a_stiffener_is_not_verified(x, is_said):
    places = (0, 1800), (x, 1800), (20, 2200), (24, 1800), (44, 1800)
    depths = [{"x": f"{at} m", "h_w": f"{h} mm"} for at, h in places]
    said = beside_verdict(two_spans(h_w=None, depths=depths))
    assert ("deviation force at 17\u00a0m" in said, "deviation" in said) == (is_said, is_said)


def test_a_haunch_can_reverse_the_shear_of_the_web():
    """The web has V − M·h′/h. With the load on the other span, V is slight."""
    places = (0, 3000), (20, 3000), (24, 1800), (44, 1800)
    depths = [{"x": f"{at} m", "h_w": f"{h} mm"} for at, h in places]
    rows = forces("left", (20, 24), (400, 0))
    end = next(each for each in rows if each[X] == 24)
    part = parts(two_spans(h_w=None, depths=depths, forces=rows))[5]
    assert given(part, "V_Ed") == pytest.approx(-end[M] * 0.3 / 1.8 - end[V], 1e-5)


def test_one_stage_meets_its_axial_force_with_its_moment():
    places = [(0, 5000), (2, 5000), (3, 5000), (3, 0), (4, 0), (8, 0), (12, 0)]
    rows = [row("N", x, 50 * x * (12 - x), 100 * (6 - x)) | {"N_Ed [kN]": n} for x, n in places]
    plain = {"h_w": "1800 mm", "f_y": "355 MPa", "a": "4 m", "annex": "recommended-bridge"}
    stage = STEEL | {"M_Ed": "1350 kNm", "V_Ed": "600 kN", "N_Ed": "5000 kN"}
    alone = platetrace.girder(**SPAN, **plain, stages=[stage], L_e="12 m", location="end-support")
    assert used(one_span(rows, stages=[STEEL]))[0] == pytest.approx(alone.utilisation)


def test_the_slab_has_its_greatest_stress_under_its_own_load():
    slab = {"b": "600 mm", "h": "200 mm", "f_ck": "25 MPa", "A_s": "10 cm^2"}
    stages = [STEEL | {"load_case": "G"}, {"acts_on": "composite", "n": 6.5}]
    rows = forces("G", (12,), (200,)) + point_load(2, [0, 1, 2, 2, *range(3, 13)], force=3000)
    part = parts(one_span(rows, 12, SPAN | {"t_w": "40 mm"}, slab=slab, stages=stages))[0]
    assert "concrete" in part["governing"]
    assert part["case"]["input"]["stages"][1]["M_Ed"] == "5000 kNm"


def test_an_earlier_state_keeps_its_own_shear_lag():
    wide = PIER | {"b_top": "2400 mm", "b_bottom": "2400 mm", "t_top": "90 mm", "t_bottom": "90 mm"}
    first = forces("G", (20, 24), (200, 200))
    first = [each | {V: each[V] / 100} for each in first]
    stages = {"stages": [STEEL | {"load_case": "G"}, STEEL], "layout": None}

    def under(share):
        later = [each | {"name": "Q", M: share * each[M], V: 0} for each in first]
        return used(two_spans(sections={"one": wide}, forces=first + later, **stages))[4]

    assert under(-1.1) == pytest.approx(under(0))


def test_a_typed_axial_force_is_as_one_in_the_table():
    section, rows = SPAN | {"b_top": "300 mm", "t_top": "20 mm"}, forces("q", (12,), (-20,))
    column = [each | {"N_Ed [kN]": 5000} for each in rows]
    assert used(one_span(rows, 12, section, N_Ed="5000 kN")) == used(one_span(column, 12, section))


@pytest.mark.parametrize("shared", ["f_yw", "f_yf", "f_y_top"])
def test_a_sections_own_steel_holds_against_a_shared_strength(shared):
    own = {"sections": {"span": SPAN | {"steel": "S235"}, "pier": PIER}}
    span = [0, 1, 2, 3, *range(6, 11)]
    found, expected = (used(two_spans(**own, **it)) for it in ({shared: "355 MPa"}, {}))
    assert [found[n] for n in span] == [expected[n] for n in span]


def test_a_span_of_one_panel_takes_the_shorter_length_for_shear_lag():
    spans = 20, 4, 8
    case = one_span(forces("q", spans, (200, 0, 200)), spans=[f"{each} m" for each in spans])
    sheet = platetrace.run(case)
    lengths = [sheet[f"shear_lag.support_{n}.L_e"].m_as("mm") for n in (1, 2)]
    assert given(sheet.record()["parts"][5], "L_e") == min(lengths) < max(lengths)


def test_moments_of_the_wrong_sign_are_doubted():
    assert "upwards" in beside_verdict(two_spans(forces=[it | {M: -it[M]} for it in ROWS]))
    assert "upwards" not in beside_verdict(two_spans())


@pytest.mark.parametrize("spans", [["24 m", "20 m"], ["44 m"]])
def test_spans_that_are_not_the_tables_are_doubted(spans):
    assert "a support at 20\u00a0m, where the spans" in beside_verdict(two_spans(spans=spans))


def test_envelopes_need_fit_only_in_their_size():
    rows = envelope_of(ROWS)
    assert "slope" in beside_verdict(two_spans(forces=rows))
    assert "slope" not in beside_verdict(two_spans(forces=rows, envelopes=True))
    in_newtons = [each | {V: each[V] / 1000} for each in rows]
    assert "greatest slope" in beside_verdict(two_spans(forces=in_newtons, envelopes=True))


def test_a_box_in_service_has_its_torque_and_its_design_forces():
    rows = [each | {"T_Ed [kNm]": 200} for each in ROWS + forces("SLS", (20, 24), (500, 500))]
    service = [{"load_case": "SLS", "combination": "characteristic"}]
    part = parts(two_spans(section="box", forces=rows, service=service))[4]
    pier = next(each for each in ROWS if each[X] == 20)
    assert (part["load_case"], given(part, "M_Ed")) == ("SLS", pier[M])
    assert platetrace.run(part["case"]).utilisation == pytest.approx(part["utilisation"])


def test_a_panels_sheet_quotes_the_table():
    sheet = platetrace.run(two_spans(shown_panels=[2]))
    part = sheet.record()["parts"][1]
    start = next(each for each in ROWS if (each["name"], each[X]) == (part["load_case"], 4))
    assert part["shown"]
    said = f"M_Ed = {start[M]:.6g} kNm and V_Ed = {start[V]:.6g} kN at 4 m"
    assert said in " ".join(str(sheet.part(2)).split())


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"inner_support": True}, "inner_support: follows from the spans"),
        ({"stages": [STEEL | {"V_Ed": "-500 kN"}, STEEL]}, "stage 1 gives V_Ed"),
        ({"shown_panels": [12]}, "there is no panel 12"),
    ],
)
def test_what_would_mislead_is_refused(changes, said):
    with pytest.raises(platetrace.InputError, match=said):
        platetrace.run(two_spans(**changes))


def envelope_of(rows):
    names = dict.fromkeys(each["name"] for each in rows)
    cases = [[each for each in rows if each["name"] == name] for name in names]
    keys = [key for key in rows[0] if key not in ("name", X)]
    return [
        {"name": pick.__name__, X: at[0][X]} | {key: pick(it[key] for it in at) for key in keys}
        for pick in (max, min)
        for at in zip(*cases, strict=True)
    ]


@pytest.mark.parametrize("axial", [{}, {"both": 0, "left": 2500, "right": -2500}])
def test_an_envelope_is_no_better_than_the_states_within_it(axial):
    rows = [each | ({"N_Ed [kN]": axial[each["name"]]} if axial else {}) for each in ROWS]
    shapes = {"bearing_stiffener": {"sides": "both", "h_st": "160 mm", "t_st": "20 mm"}}
    shapes["sections"] = {"span": SPAN | {"t_w": "10 mm"}, "pier": PIER | {"t_w": "11 mm"}}
    real = used(two_spans(forces=rows, **shapes))
    found = used(two_spans(forces=envelope_of(rows), envelopes=True, **shapes))
    assert all(one >= other - 1e-9 for one, other in zip(found, real, strict=True))


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"forces": without_one_side(ROWS), "envelopes": True}, "each side of the support at 20 m"),
        ({"forces": [it for it in ROWS if it[X] % 4 == 0], "envelopes": True}, "every tenth"),
        (
            {"forces": [it | {"T_Ed [kNm]": 9} for it in without_one_side(ROWS)], "section": "box"},
            "each side of the support at 20 m",
        ),
    ],
)
def test_what_statics_cannot_add_is_refused(changes, said):
    with pytest.raises(platetrace.InputError, match=said):
        platetrace.run(two_spans(**changes))


@pytest.mark.parametrize("size", [float, abs])
def test_spans_may_be_listed_in_any_order(size):
    spans = 12, 20, 12
    rows = [each | {V: size(each[V])} for each in forces("q", spans, (200, 300, 100))]
    first, second, third = rows[:13], rows[13:34], rows[34:]
    found = (
        used(one_span(each, spans=[f"{it} m" for it in spans]))
        for each in (rows, second + first + third, first + third + second)
    )
    assert len(set(map(tuple, found))) == 1


def test_the_steels_own_weight_with_the_wrong_sign_is_doubted():
    stages = [STEEL | {"load_case": "G"}, STEEL]
    case = two_spans(stages=stages, forces=forces("G", (20, 24), (-50, -50)) + ROWS)
    assert "The moments of G are those of loads that act upwards" in beside_verdict(case)


def test_an_axial_force_meets_the_least_moment_within_a_panel():
    """Hogging relieves the small top flange, and least in the middle."""
    section = SPAN | {"b_top": "300 mm", "t_top": "20 mm", "method": "reduced-stress"}
    rows = [row("N", x, m, 0) | {"N_Ed [kN]": 3000} for x, m in ((0, -900), (2, -100), (4, -900))]
    plain = {"h_w": "1800 mm", "f_y": "355 MPa", "a": "4 m", "annex": "recommended-bridge"}
    loads = {"N_Ed": "3000 kN", "M_Ed": "-100 kNm", "L_e": "4 m", "location": "hogging"}
    assert (
        used(one_span(rows, 4, section))[0]
        >= platetrace.girder(**section, **plain, **loads).utilisation
    )


def test_a_column_of_zeros_in_service_is_given():
    more = {"N_Ed [kN]": 100, "N_char [kN]": 0}
    rows = [it | more | {"M_char [kNm]": it[M] / 2, "V_char [kN]": it[V] / 2} for it in ROWS]
    assert given(parts(two_spans(forces=rows))[0], "N_char") == 0


def test_spans_with_rows_at_their_ends_alone_keep_their_sides():
    rows = forces("q", (4, 4), (800, 300), 4)
    found = parts(one_span(rows, spans=["4 m", "4 m"]))
    assert [given(each, "V_Ed") for each in found] == [-rows[1][V], rows[2][V]]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("size", [float, abs])
@pytest.mark.parametrize("traffic", [0.5, 1.3, 2, 3, 6])
@pytest.mark.parametrize("spans", [(30, 30), (21, 30), (30, 21)])
def test_an_envelope_keeps_the_sides_of_a_pier(spans, traffic, size, order):
    """Without signs the sides cannot be told, so both get the greater shear."""
    patterns = product((30, 30 + 30 * traffic), repeat=2)
    rows = [it for loads in patterns for it in forces(str(loads), spans, loads, 1.5)]
    shears = [abs(each[V]) for each in rows if each[X] == spans[0]]
    envelope = envelope_of([each | {V: size(each[V])} for each in rows])
    envelope.sort(key=lambda each: order * each[X])
    case = one_span(envelope, spans=[f"{each} m" for each in spans], a="30 m", envelopes=True)
    found = [given(each, "V_Ed") for each in parts(case)]
    due = [max(shears)] * 2 if size is abs else [max(shears[::2]), max(shears[1::2])]
    assert found == pytest.approx(due)


@pytest.mark.parametrize(("key", "load"), [("M_z_Ed [kNm]", -150), ("F_Ed [kN]", 500)])
def test_an_envelope_pairs_every_force_with_either_moment(key, load):
    rows = [each | {key: load * (each["name"] == "both")} for each in ROWS]
    more = {"s_s": "200 mm"} if key[0] == "F" else {}
    real = used(two_spans(forces=rows, **more))
    found = used(two_spans(forces=envelope_of(rows), envelopes=True, **more))
    assert all(one >= other - 1e-9 for one, other in zip(found, real, strict=True))


def test_an_envelope_does_not_show_the_load_on_a_stiffener():
    places = [0, 1, 2, 3, 4, 4, 5, 6, 7, 8, 8, 9, 10, 11, 12]
    rows = envelope_of(point_load(4, places, "a") + point_load(8, places, "b"))
    shape = {"sides": "both", "h_st": "90 mm", "t_st": "10 mm"}
    case = {"envelopes": True, "transverse_stiffener": shape}
    assert "The load on stiffener 2 and 3" in beside_verdict(one_span(rows, **case))
    case["transverse_stiffener"] = shape | {"F_Ed": "10 kN"}
    assert "The load on" in beside_verdict(one_span(rows, **case))
    case["transverse_stiffener"] = shape | {"F_Ed": "1200 kN"}
    assert "The load on" not in beside_verdict(one_span(rows, **case))
    smooth = two_spans(forces=envelope_of(ROWS), envelopes=True, transverse_stiffener=shape)
    assert "The load on" not in beside_verdict(smooth)


@pytest.mark.parametrize("stages", [None, [STEEL]])
def test_a_kink_between_two_rows_has_its_flange_force(stages):
    """The stress at the kink is M/W of the elastic section."""
    places = (0, 1200), (28, 1200), (30, 2000), (32, 1200), (60, 1200)
    depths = [{"x": f"{at} m", "h_w": f"{h} mm"} for at, h in places]
    section = {"t_w": "30 mm", "b_top": "380 mm", "b_bottom": "380 mm"}
    section |= {"t_top": "27 mm", "t_bottom": "27 mm"}
    shape = {"spans": ["30 m"] * 2, "a": "3 m", "h_w": None, "depths": depths, "stages": stages}
    found = used(one_span(forces("q", (30, 30), (100, 100), 3), section=section, **shape))
    modulus = (30 * 1200**3 / 12 + 2 * 380 * 27 * 613.5**2) / 613.5
    assert found[9] >= 7700e6 / modulus / 355 > 1


@pytest.mark.parametrize("size", [float, abs])
def test_sparse_rows_bulge_as_their_shears_show(size):
    """At 0.4·a from midspan, the chord of the rows lies 6 % below the parabola."""
    rows = [each | {V: size(each[V])} for each in forces("q", (24,), (200,), 6)]
    part = parts(one_span(rows, 24, a="6 m"))[1]
    peak, other = given(part, "M_Ed"), given(part, "M_Ed_2")
    for x in 0.6, 1.2, 2.4, 4.8:
        assert peak + (other - peak) * x / 6 > 0.99 * 100 * (12**2 - x**2)


def test_a_point_load_between_two_rows_is_noticed_though_its_peak_is_added():
    rows = point_load(6, [0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12])
    assert "Concentrated loads in panel 2" in beside_verdict(one_span(rows))


@pytest.mark.parametrize("sign", [float, neg, abs])
def test_an_envelope_on_a_taper_has_the_shear_that_opposes_its_moment(sign):
    """The web has V − M·h′/h. With the axle at 5 m, V is −500 kN right of it."""
    places = sorted([0, 12, *range(1, 12), *range(1, 12)])
    rows = [it for at in range(1, 12) for it in point_load(at, places, str(at))]
    depths = [{"x": f"{at} m", "h_w": f"{h} mm"} for at, h in ((0, 800), (6, 1600), (12, 800))]
    envelope = envelope_of([each | {V: sign(each[V])} for each in rows])
    part = parts(one_span(envelope, a="2 m", h_w=None, depths=depths, envelopes=True))[2]
    due = 500 + 3500 * (800 / 6) / (800 + 5 * 800 / 6)
    assert given(part, "V_Ed") >= due * (1 - 1e-6)


def test_a_slight_peak_near_a_row_does_not_hide_the_bulge():
    rows = [row("q", x, 100 * x * (24 - x), 200 * (12 - x)) for x in (0, 7.1, 13.1, 17, 24)]
    stations = [f"{each} m" for each in (7.1, 13.1, 17)]
    part = parts(one_span(rows, 24, a=None, stations=stations))[1]
    assert "M_Ed_2" not in part["case"]["input"] and given(part, "M_Ed") > 0.99 * 14400


@pytest.mark.parametrize("are_envelopes", [False, True])
def test_a_place_listed_twice_without_a_jump_loads_no_stiffener(are_envelopes):
    places = sorted([0, 12, *range(1, 12), *range(1, 12)])
    rows = [
        row(str(end), x, 100 * x * (12 - x) + end * x, 200 * (6 - x) + end)
        for end in (-50, 50)
        for x in places
    ]
    shape = {"sides": "both", "h_st": "120 mm", "t_st": "12 mm"}
    case = {"a": "6 m", "envelopes": are_envelopes, "transverse_stiffener": shape}
    found = parts(one_span(envelope_of(rows) if are_envelopes else rows, **case))
    assert given(next(it for it in found if it["name"] == "stiffener 2"), "F_Ed") == 0


@pytest.mark.parametrize("span", [None, "20 m"])
def test_the_waiver_of_web_breathing_goes_with_the_frequent_load_cases(span):
    shape = {"sides": "both", "h_st": "160 mm", "t_st": "16 mm"}
    case = {"traffic": "road", "span": span, "transverse_stiffener": shape}
    rows = ROWS + forces("SLS", (20, 24), (100, 100))
    service = [{"load_case": "SLS", "combination": "frequent"}]
    assert platetrace.run(two_spans(forces=rows, service=service, **case)).verdict == "pass"
    with pytest.raises(platetrace.InputError, match="needs M_freq or V_freq"):
        platetrace.run(two_spans(**case))
