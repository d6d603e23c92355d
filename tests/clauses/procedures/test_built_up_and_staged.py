"""What holds for girders of several parts and girders in stages, and what is refused."""

import pytest

import platetrace

STEEL = {"h_w": "2000 mm", "t_w": "15 mm", "a": "3500 mm", "steel": "S355"}
STEEL |= {"b_top": "600 mm", "t_top": "24 mm", "b_bottom": "850 mm", "t_bottom": "36 mm"}
PLAIN = STEEL | {"M_Ed": "6000 kNm", "V_Ed": "1500 kN"}
SLAB = {"b": "3.5 m", "h": "260 mm", "f_ck": "35 MPa", "A_s": "140 cm^2"}
ANGLES = {"h": "150 mm", "b": "130 mm", "t": "14 mm", "g": "85 mm"}
RIVETS = {"d": "23 mm", "s": "160 mm"}
RIVETED = PLAIN | {"top_angles": ANGLES, "top_rivets": RIVETS}
BOX = PLAIN | {"section": "box", "b_top": "1500 mm", "b_bottom": "1500 mm"}
OPEN_BOX = PLAIN | {"section": "open-box", "b_bottom": "1500 mm", "s_top": "1800 mm"}
ROLLED = {"section": "IPE 600", "steel": "S235", "M_Ed": "690 kNm"}
FLAT = {"shape": "flat", "y": "450 mm", "h": "180 mm", "t": "20 mm"}
PLATE = {"b": "500 mm", "t": "15 mm"}


def stage(acts_on, M_Ed, V_Ed=0, **more):
    forces = {"M_Ed": f"{M_Ed} kNm"} | ({"V_Ed": f"{V_Ed} kN"} if V_Ed else {})
    return {"acts_on": acts_on} | ({"n": 6.2} if acts_on == "composite" else {}) | forces | more


def staged(*stages, **more):
    return STEEL | {"slab": SLAB, "stages": list(stages)} | more


def without(inputs, *keys):
    return {key: value for key, value in inputs.items() if key not in keys}


def case(inputs, language="en"):
    return {"check": "girder", "annex": "DE-bridge", "language": language, "input": inputs}


def run(inputs, language="en"):
    return platetrace.run(case(inputs, language))


def values(sheet):
    return {step["name"]: step["value"] for step in sheet.record()["steps"]}


def verified(sheet):
    steps = sheet.record()["steps"]
    return {step["name"]: step["value"] for step in steps if step["kind"] == "verification"}


WET, HARD = stage("steel", 4000, 600), stage("composite", 8000, 900)
COMPOSITE = staged(WET, HARD)
TORQUE = {"T_Ed": "500 kNm"}
OPEN_STAGES = without(OPEN_BOX, "M_Ed", "V_Ed") | {"slab": SLAB}

# The inputs, the key that the message begins with, and words of the cause.
REFUSED = [
    (PLAIN | {"slab": SLAB}, "stages", "missing"),
    *(
        (COMPOSITE | {key: value}, key, "beside stages")
        for key, value in {
            **dict.fromkeys(("M_Ed", "M_Ed_2", "M_Gk", "M_z_Ed", "M_Ed_ser"), "100 kNm"),
            **dict.fromkeys(("N_Ed", "N_Gk"), "100 kN"),
            **dict.fromkeys(("iterate", "inner_support"), True),
        }.items()
    ),
    (COMPOSITE | {"V_Ed": "100 kN"}, "V_Ed", "either for the stages"),
    (staged(WET | TORQUE, **without(BOX, "M_Ed", "V_Ed"), **TORQUE), "T_Ed", "either for the"),
    (without(COMPOSITE, "slab"), "slab", "stage_2.acts_on"),
    (COMPOSITE | {"resistance": "plastic"}, "resistance", "composite section"),
    (staged(HARD, WET), "stage_2", "hard from stage 1"),
    (staged(WET, HARD | TORQUE), "stage_2.T_Ed", "open section"),
    (OPEN_STAGES | {"stages": [WET | TORQUE, HARD]}, "stage_1.T_Ed", "open section"),
    (OPEN_STAGES | {"stages": [WET, HARD]} | TORQUE, "T_Ed", "stage_1 acts on an open"),
    (staged(WET, {"acts_on": "cracked"}), "stage_2", "no load"),
    (staged(HARD, stiffeners=[FLAT | {"w_B": "9 mm"}]), "stages", "permanent = true"),
    (COMPOSITE | {"slab": SLAB | {"d_s": "260 mm"}}, "slab.d_s", "within the slab"),
    (PLAIN | {"b_top": "15 mm"}, "b_top", "greater than t_w"),
    (BOX | {"b_bottom": "30 mm"}, "b_bottom", "twice t_w"),
    (BOX | {"s_top": "1490 mm"}, "s_top", "do not fit"),
    (BOX | {"s_bottom": "15 mm"}, "s_bottom", "overlap"),
    (without(OPEN_BOX, "s_top"), "s_top", "missing"),
    (OPEN_BOX | {"s_top": "600 mm"}, "s_top", "touch or overlap"),
    (OPEN_BOX | {"M_z_Ed": "100 kNm"}, "M_z_Ed", "open box"),
    (OPEN_BOX | TORQUE, "T_Ed", "Warping"),
    (PLAIN | {"s_bottom": "500 mm"}, "s_bottom", "needs section"),
    (PLAIN | {"bottom_stiffeners": [FLAT]}, "bottom_stiffener_1.y", "beyond the edge"),
    (OPEN_BOX | {"top_stiffeners": [FLAT]}, "top_stiffeners", "open box"),
    (BOX | {"top_stiffeners": [FLAT]}, "top_stiffeners", "symmetric"),
    (ROLLED | {"a_w": "5 mm"}, "a_w", "rolled section"),
    (ROLLED | {"f_y_top": "355 MPa"}, "f_y_top", "rolled section"),
    (ROLLED | {"f_y_bottom": "355 MPa"}, "f_y_bottom", "rolled section"),
    (PLAIN | {"a_w": "500 mm"}, "a_w", "do not fit"),
    (without(PLAIN, "a") | {"stiffeners": [FLAT]}, "a", "missing"),
    *(
        (base | {"top_angles": ANGLES, "top_rivets": RIVETS}, "top_angles", "I-section of plates")
        for base in (BOX, ROLLED, PLAIN | {"a_w": "5 mm"})
    ),
    (PLAIN | {"bottom_angles": ANGLES}, "bottom_rivets", "missing"),
    (BOX | {"top_rivets": RIVETS}, "top_rivets", "I-section"),
    *(
        (RIVETED | {"top_rivets": RIVETS | {"n": n}}, "top_rivets.n", "even whole")
        for n in (3, 2.5)
    ),
    (RIVETED | {"b_top": "180 mm"}, "top_rivets.s", "within b_top"),
    (RIVETED | {"top_plates": [PLATE | {"b": "180 mm"}]}, "top_rivets.s", "within top_plate_1.b"),
    (PLAIN | {"top_rivets": RIVETS | {"s": "38 mm"}}, "top_rivets.s", "overlap the web"),
    *(
        (RIVETED | {"top_rivets": RIVETS | {"s": s}}, "top_rivets.s", "leg top_angles.b")
        for s in ("66 mm", "252 mm")
    ),
    *(
        (RIVETED | {"top_angles": ANGLES | {"g": g}}, "top_angles.g", "leg top_angles.h")
        for g in ("25 mm", "139 mm")
    ),
    (RIVETED | {"h_w": "300 mm"}, "top_angles.h", "half of h_w"),
    (PLAIN | {"loss_w": "15 mm"}, "loss_w", "nothing of t_w"),
    (PLAIN | {"loss_top": "24 mm"}, "loss_top", "nothing of t_top"),
    (PLAIN | {"loss_bottom": "40 mm"}, "loss_bottom", "nothing of t_bottom"),
    (PLAIN | {"top_plates": [PLATE | {"loss": "15 mm"}]}, "top_plate_1.loss", "top_plate_1.t"),
    (RIVETED | {"top_angles": ANGLES | {"loss": "14 mm"}}, "top_angles.loss", "top_angles.t"),
    (
        PLAIN | {"top_plates": [PLATE | {"f_y": "235 MPa", "steel": "S235"}]},
        "top_plate_1.f_y",
        "only one",
    ),
    (PLAIN | {"resistance": "plastic"}, "resistance", "top.c"),
    (PLAIN | {"resistance": "plastic", "t_top": "40 mm"}, "resistance", "h_w"),
    (ROLLED | {"resistance": "plastic", "N_Ed": "2500 kN"}, "resistance", "class 1 or 2"),
    (
        ROLLED | {"resistance": "plastic", "top_plates": [{"b": "200 mm", "t": "5 mm"}]},
        "resistance",
        "top_plate_1.b_held",
    ),
    (ROLLED | {"resistance": "plastic", "iterate": True}, "iterate", "plastic"),
    (ROLLED | {"resistance": "plastic", "analysis": "elastic"}, "analysis", "contradicts"),
]


def refusal(inputs, language, key):
    with pytest.raises(platetrace.InputError) as raised:
        run(inputs, language)
    lines = str(raised.value).splitlines()
    found = [each for each in lines if each.split()[0].rstrip(":") == key]
    assert found, lines
    return found


@pytest.mark.slow
@pytest.mark.parametrize(
    ("inputs", "key", "cause"), REFUSED, ids=[f"{k}, {c}" for _, k, c in REFUSED]
)
def test_a_refusal_names_its_key_in_both_languages(inputs, key, cause):
    english, german = (refusal(inputs, language, key) for language in ("en", "de"))
    assert any(cause in each for each in english), english
    assert len(german) == len(english)


@pytest.mark.slow
def test_no_refusal_stays_english():
    found = ((refusal(inputs, "en", key), refusal(inputs, "de", key)) for inputs, key, _ in REFUSED)
    assert [each for english, german in found for each in german if each in english] == []


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("changes", "named"),
    [({"t_top": "5 mm"}, "top_rivets.s"), ({"top_angles": ANGLES | {"t": "5 mm"}}, "top_angles.t")],
)
def test_slender_riveted_flanges_are_refused(changes, named, language):
    with pytest.raises(platetrace.InputError, match=named):
        run(RIVETED | changes, language)


EARLIER = {
    "the only one": ([stage("steel", 12500), stage("cracked", -2000)], 1),
    "the second on the steel": (
        [WET, stage("steel", 8500), stage("steel", -5000), stage("composite", 2000)],
        2,
    ),
    "a hard one": ([WET, stage("composite", 26000), stage("composite", -20000)], 2),
    "by shear": ([WET, stage("cracked", -500, 3500), stage("cracked", -500, -3000)], 2),
    "only once cracked": ([stage("composite", -23000), stage("composite", 24000)], 1),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", EARLIER)
def test_an_earlier_state_that_fails_makes_the_verdict_fail(name):
    stages, count = EARLIER[name]
    sheet, alone = run(staged(*stages)), run(staged(*stages[:count]))
    assert max(x for key, x in verified(sheet).items() if not key.startswith("state_")) < 1
    assert (sheet.verdict, alone.verdict) == ("fail", "fail")
    assert sheet.utilisation == pytest.approx(alone.utilisation, rel=1e-9)
    assert sheet.record()["governing"].startswith(f"state_{count}.")


@pytest.mark.slow
def test_the_table_of_states_has_what_each_gives_on_its_own():
    stages = [stage("steel", 2000), stage("steel", 3000), HARD, stage("composite", 5000, 800), HARD]
    found = values(run(staged(*stages)))
    for count in range(1, len(stages)):
        # The loads only grow, so no earlier state governs that sheet.
        own = run(staged(*stages[:count])).utilisation
        assert found[f"after_{count}.eta_state"] == pytest.approx(own, rel=1e-9)


@pytest.mark.slow
def test_a_slab_in_tension_is_also_verified_as_cracked():
    first = stage("steel", -5000, 600)
    called, cracked = (
        run(staged(first, stage(acts_on, -15500, 900))) for acts_on in ("composite", "cracked")
    )
    assert called["eta_1"].m < 1 < cracked["eta_1"].m
    assert called["cracked.eta_1"].m == pytest.approx(cracked["eta_1"].m, rel=1e-12)
    assert (called.verdict, called.utilisation) == ("fail", pytest.approx(cracked.utilisation))
    assert any("verified on the cracked section too" in each for each in called.warnings)


@pytest.mark.slow
def test_shrinkage_alone_does_not_crack_the_slab():
    found = values(run(staged(WET, {"acts_on": "composite", "n": 15, "epsilon_cs": 3e-4})))
    assert found["sigma_ct"] + found["sigma_cb"] < 0
    assert "cracked.eta_1" not in found


@pytest.mark.slow
@pytest.mark.parametrize("more", [{}, {"slab": SLAB}, without(RIVETED, "M_Ed", "V_Ed")])
@pytest.mark.parametrize("sign", [1, -1])
def test_stages_all_on_the_steel_equal_the_plain_girder(sign, more):
    stages = [stage("steel", sign * 2000, 700, N_Ed="300 kN"), stage("steel", sign * 5000, 1900)]
    forces = {"M_Ed": f"{sign * 7000} kNm", "V_Ed": "2600 kN", "N_Ed": "300 kN"}
    plain = run(STEEL | without(more, "slab") | forces)
    in_stages = run(STEEL | more | {"stages": stages})
    final = {key: x for key, x in verified(in_stages).items() if not key.startswith("state_")}
    assert final == pytest.approx(verified(plain), rel=1e-12)
    assert in_stages.utilisation == pytest.approx(plain.utilisation, rel=1e-12)


@pytest.mark.slow
@pytest.mark.parametrize("place", [0, 1])
@pytest.mark.parametrize(("acts_on", "sign"), [("composite", 1), ("cracked", -1)])
def test_splitting_a_stage_changes_nothing(acts_on, sign, place):
    def part(place, share):
        if not place:
            return stage("steel", sign * 5000 * share, 800 * share, N_Ed=f"{400 * share} kN")
        own = {"epsilon_cs": 2e-4 * share} if acts_on == "composite" else {}
        return stage(acts_on, sign * 11000 * share, 2400 * share, N_Ed=f"{900 * share} kN", **own)

    whole = [part(0, 1), part(1, 1)]
    split = [*whole[:place], part(place, 0.25), part(place, 0.75), *whole[place + 1 :]]
    sheets = [run(staged(*each, stiffeners=[FLAT])) for each in (whole, split)]
    one, other = (
        {key: x for key, x in verified(each).items() if not key.startswith("state_")}
        for each in sheets
    )
    assert other == pytest.approx(one, rel=1e-9)
    assert sheets[1].utilisation == pytest.approx(sheets[0].utilisation, rel=1e-9)


@pytest.mark.slow
def test_a_shear_force_outside_the_stages_acts_whole_in_every_state():
    found = values(run(staged(stage("steel", 3000), stage("composite", 5000), V_Ed="2000 kN")))
    assert found["state_1.strength.web.eta_V_pl"] == found["strength.web.eta_V_pl"] > 0


@pytest.mark.slow
def test_a_measured_bow_counts_in_an_earlier_state_too():
    straight, bowed = (
        run(COMPOSITE | {"stiffeners": [FLAT | more]}) for more in ({}, {"w_B": "25 mm"})
    )
    for name in "state_1.eta_1", "state_1.eta_3":
        assert bowed[name].m > straight[name].m


@pytest.mark.slow
@pytest.mark.parametrize("more", [{}, {"stiffeners": [FLAT | {"w_B": "12 mm"}]}])
def test_each_row_of_a_load_table_is_its_single_run(more):
    def inputs(M_1, M_3, V_3, N_3):
        last = stage("composite", M_3, N_Ed=f"{N_3} kN") | {"V_Ed": f"{V_3} kN"}
        shrinking = {"acts_on": "composite", "n": 15, "epsilon_cs": 2.5e-4}
        return staged(stage("steel", M_1, 500), shrinking, last, **more)

    loads = [
        (M_1, scale * M_3, scale * V_3, N_3)
        for M_1, M_3, V_3, N_3 in (
            (4000, 9000, 1500, 0),
            (4000, -9000, 1500, 0),
            (4000, -3900, -2600, 0),
            (-4000, 21000, 2600, 900),
            (-4000, -16000, -900, -900),
            (4000, 0, 0, 0),
        )
        for scale in (1, 1.01, 1.05)
    ]
    headers = "stage_1.M_Ed [kNm]", "stage_3.M_Ed [kNm]", "stage_3.V_Ed [kN]", "stage_3.N_Ed [kN]"
    table = [dict(zip(headers, each, strict=True)) for each in loads]
    singles = [run(inputs(*each)) for each in loads]
    found = platetrace.batch(case(inputs(*loads[0])), table, results=["sigma_top", "M_pl_Rd"])
    assert {each.verdict for each in singles} == {"pass", "fail"}
    for row, single in zip(found.rows, singles, strict=True):
        assert (row["verdict"], row["error"]) == (single.verdict, "")
        assert row["utilisation"] == pytest.approx(single.utilisation, rel=1e-12)
        assert row["sigma_top [MPa]"] == pytest.approx(single["sigma_top"].m_as("MPa"), rel=1e-12)
        assert row["M_pl_Rd [kNm]"] == pytest.approx(single["M_pl_Rd"].m_as("kNm"), rel=1e-12)
        for name, utilisation in verified(single).items():
            assert row[name.removesuffix(".verification")] == pytest.approx(utilisation, rel=1e-12)
        assert all(each in row["warnings"] or each in found.warnings for each in single.warnings)


SAVED = {
    "composite": staged(WET, HARD | {"epsilon_cs": 2e-4, "N_Ed": "1 MN"}, stage("composite", -9e3)),
    "measured": COMPOSITE | {"stiffeners": [FLAT | {"w_B": "12 mm", "steel": "S235"}]},
    "riveted": RIVETED | {"top_plates": [PLATE | {"loss": "1 mm"}], "loss_w": "1 mm"},
    "open box": OPEN_STAGES | {"stages": [WET, HARD | TORQUE]},
    "plastic": ROLLED | {"resistance": "plastic"},
}


@pytest.mark.slow
@pytest.mark.parametrize(("language", "ending"), [("en", "json"), ("de", "html")])
@pytest.mark.parametrize("name", SAVED)
def test_a_saved_record_verifies(name, language, ending, tmp_path):
    run(SAVED[name], language).save(tmp_path / f"sheet.{ending}")
    assert platetrace.verify(tmp_path / f"sheet.{ending}")


def is_reassessed(sheet):
    return any("BMDV" in (each.get("reference") or "") for each in sheet.record()["verifications"])


THICK = FLAT | {"t": "45 mm"}


@pytest.mark.slow
@pytest.mark.parametrize("base", [PLAIN, COMPOSITE], ids=["plain", "composite"])
@pytest.mark.parametrize(
    ("stiffener", "own", "expected"),
    [
        (THICK, {}, False),
        (THICK, {"steel": "S355"}, False),
        (FLAT, {"steel": "S355"}, False),
        (FLAT, {"steel": "S235"}, True),
        (THICK, {"steel": "S275"}, True),
    ],
)
def test_only_a_weaker_grade_makes_a_reassessment(base, stiffener, own, expected):
    sheet = run(base | {"stiffeners": [stiffener | own]})
    assert is_reassessed(sheet) == expected
    if not expected:
        assert verified(sheet) == verified(run(base | {"stiffeners": [stiffener]}))
        assert any(key.startswith("yield_stiffener_1.") for key in values(sheet)) == (
            stiffener is THICK
        )


def says_more_is_allowed(sheet):
    return any('resistance = "plastic"' in each for each in sheet.warnings)


@pytest.mark.slow
def test_an_elastic_sheet_of_class_1_says_that_more_is_allowed():
    elastic, plastic = run(ROLLED), run(ROLLED | {"resistance": "plastic"})
    assert says_more_is_allowed(elastic) and not says_more_is_allowed(plastic)
    assert (elastic.verdict, plastic.verdict) == ("fail", "pass")


@pytest.mark.slow
@pytest.mark.parametrize(
    "inputs",
    [PLAIN | {"M_Ed": "12500 kNm"}, ROLLED | {"N_Ed": "2500 kN"}],
    ids=["slender", "pushed"],
)
def test_a_sheet_of_a_higher_class_does_not_say_so(inputs):
    sheet = run(inputs)
    assert sheet.verdict == "fail" and not says_more_is_allowed(sheet)
