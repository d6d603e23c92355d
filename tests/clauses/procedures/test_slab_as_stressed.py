"""No girder passes on concrete in tension or on a closed crack, whatever its stages say.

Expected values are closed forms, or the same girder entered as the stresses leave it.
"""

import itertools
from math import sqrt

import pytest

import platetrace

STEEL = {"h_w": "2000 mm", "t_w": "20 mm", "a": "4 m", "f_y": "355 MPa", "end_post": "rigid"}
STEEL |= {"b_top": "600 mm", "t_top": "30 mm", "b_bottom": "1000 mm", "t_bottom": "60 mm"}
SLAB = {"b": "4 m", "h": "250 mm", "f_ck": "35 MPa", "A_s": "100 cm^2"}
BOX = {"section": "box", "h_w": "1500 mm", "t_w": "16 mm", "a": "4 m", "f_y": "355 MPa"}
BOX |= {"b_top": "3 m", "t_top": "12 mm", "b_bottom": "3 m", "t_bottom": "25 mm"}


def stage(acts_on, moment, **more):
    return {"acts_on": acts_on, "M_Ed": f"{moment} kNm"} | more


def girder(*stages, **more):
    return platetrace.girder(**STEEL | {"slab": SLAB, "stages": list(stages)} | more)


def test_concrete_below_the_neutral_axis_carries_nothing():
    sizes = {"h_w": "280 mm", "t_w": "8 mm", "f_y": "355 MPa"}
    sizes |= {"b_top": "150 mm", "t_top": "10 mm", "b_bottom": "150 mm", "t_bottom": "10 mm"}
    slab = {"b": "2500 mm", "h": "250 mm", "f_ck": "35 MPa"}
    sheet = platetrace.girder(**sizes, slab=slab, stages=[stage("composite", 780, n=6.2)])
    area, own, width = 5240, (150 * 300**3 - 142 * 280**3) / 12, 2500 / 6.2
    depth = area / width * (sqrt(1 + 2 * width * 400 / area) - 1)
    inertia = own + area * (400 - depth) ** 2 + width * depth**3 / 3
    assert sheet["cracked.eta_1"].m == pytest.approx(780e6 * (545 - depth) / inertia / 355, 1e-5)
    assert sheet["eta_1"].m < 1 and sheet.verdict == "fail"


def test_the_second_run_sets_in_smoothly():
    found = [
        girder(stage("composite", 20000, n=6.2), slab=SLAB | {"h": f"{h} mm"}).utilisation
        for h in range(500, 900, 20)
    ]
    assert max(abs(one / other - 1) for one, other in itertools.pairwise(found)) < 0.025


def test_a_transverse_load_meets_the_cracked_section():
    load = {"F_Ed": "1800 kN", "s_s": "300 mm", "V_Ed": "1500 kN"}
    said_so = girder(stage("cracked", -24000), **load)
    assert said_so.verdict == "fail"
    found = girder(stage("composite", -24000, n=6.2), **load)
    assert found.utilisation == pytest.approx(said_so.utilisation)


def test_a_closed_crack_relieves_no_more_than_the_composite_section():
    first, last = stage("steel", 13500), stage("composite", 24000, n=6.2)
    closed = girder(first, stage("composite", -8000, n=6.2), last)
    found = girder(first, stage("cracked", -8000), last)
    assert found["cracked.eta_1"].m == pytest.approx(closed["eta_1"].m)
    assert found["eta_1"].m < 0.9 * closed["eta_1"].m


def test_shrinkage_does_not_relieve_a_cracked_section():
    first, last = stage("steel", -9000), stage("cracked", -18000)
    shrinking = {"acts_on": "composite", "n": 15, "epsilon_cs": 0.00025}
    without = girder(first, last).utilisation
    assert girder(first, shrinking, last).utilisation == pytest.approx(without)


def test_a_narrow_slab_holds_no_wide_plate_and_a_wide_one_needs_its_studs():
    bare = platetrace.girder(**BOX, M_Ed="20000 kNm")
    loads = [stage("cracked", 20000)]
    narrow = {"b": "300 mm", "h": "100 mm", "f_ck": "35 MPa"}
    found = platetrace.girder(**BOX, slab=narrow, stages=loads)
    assert found["eta_1"].m == pytest.approx(bare["eta_1"].m)
    held = platetrace.girder(**BOX, slab=narrow | {"b": "3 m"}, stages=loads)
    assert any("Not verified: Buckling of the top flange between" in each for each in held.warnings)


def test_a_narrow_slab_closes_no_box():
    given = BOX | {"section": "open-box", "b_top": "500 mm", "s_top": "2900 mm"}
    with pytest.raises(platetrace.InputError, match="does not close the box"):
        platetrace.girder(
            **given, slab=SLAB | {"b": "2 m"}, stages=[stage("cracked", -1, T_Ed="900 kNm")]
        )


def test_a_state_that_is_not_printed_keeps_its_warnings():
    stages = stage("steel", 5000), stage("composite", -6000, n=18), stage("composite", 30000, n=6.2)
    thin = {"t_w": "12 mm"}
    assert any("is only" in each for each in girder(*stages[:2], **thin).warnings)
    assert any("is only" in each for each in girder(*stages, **thin).warnings)


def test_the_plastic_resistance_takes_neither_ribs_nor_slender_angles():
    ribs = [{"shape": "flat", "y": "290 mm", "h": "200 mm", "t": "25 mm"}]
    box = BOX | {"h_w": "560 mm", "t_w": "20 mm", "b_top": "600 mm", "b_bottom": "600 mm"}
    with pytest.raises(platetrace.InputError, match="top_stiffeners"):
        platetrace.girder(**box, top_stiffeners=ribs, N_Ed="9000 kN", resistance="plastic")
    riveted = {"h_w": "800 mm", "t_w": "16 mm", "f_y": "235 MPa", "M_Ed": "3000 kNm"}
    for side in ("top", "bottom"):
        riveted |= {f"b_{side}": "420 mm", f"t_{side}": "20 mm"}
        riveted[f"{side}_angles"] = {"h": "200 mm", "b": "200 mm", "t": "12 mm", "g": "70 mm"}
        riveted[f"{side}_rivets"] = {"d": "20 mm", "s": "150 mm"}
    assert not any("class 1 or 2" in each for each in platetrace.girder(**riveted).warnings)
    with pytest.raises(platetrace.InputError, match=r"c = 133 mm"):
        platetrace.girder(**riveted, resistance="plastic")
