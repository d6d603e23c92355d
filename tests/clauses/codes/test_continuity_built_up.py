"""Where the rules for flange parts, plastic classes and stages change, the results meet."""

import pytest

import platetrace
from platetrace.procedures.girder import plastic_class
from platetrace.procedures.girder.staged import plastic

STEP = 1e-7
LAYERS = {"F_sl": 6e6, "F_ft": 4e6, "F_w": 9e6, "F_fb": 10e6, "M_pl_Rd": 3e10, "h_w": 2000}
LAYERS |= {"z_sl": -130, "z_ft": 10, "z_w": 1020, "z_fb": 2040}


def _moment_left(N_0, z_gr):
    known = LAYERS | {"N_0": N_0, "z_gr": z_gr}
    for each in plastic.UNDER_FORCE:
        known[each.name] = each.evaluate(**known)
    return plastic.M_N_RD.evaluate(**known)


@pytest.mark.parametrize("N_0", [-17e6, -9e6, 9e6], ids=["slab", "top flange", "web"])
def test_the_moment_is_continuous_where_the_plastic_axis_leaves_a_layer(N_0):
    before, after = (_moment_left(N_0 + side, 1200) for side in (-1, 1))
    assert before > 0
    assert after == pytest.approx(before, rel=1e-5)


def test_no_moment_is_left_where_the_force_uses_up_the_steel():
    """It acts at the steel's plastic centroid."""
    centroid = (4 * 10 + 9 * 1020 + 10 * 2040) / 23
    found = [_moment_left(-23e6 + side * 1e-3, centroid) for side in (-1, 0, 1)]
    assert found == pytest.approx([0, 0, 0], abs=10)


@pytest.mark.parametrize(("alpha_c", "limits"), [(0.2, (72, 83)), (0.5, (72, 83)), (1, (33, 38))])
def test_a_web_s_limits_meet_those_of_bending_and_of_compression(alpha_c, limits):
    found = [each.evaluate(epsilon=1, alpha_c=alpha_c) for each in plastic_class.OF_WEB]
    # The table rounds 456/5.5 to 83.
    assert found == pytest.approx(limits, abs=0.1)


STEEL = {"h_w": "2000 mm", "t_w": "14 mm", "a": "3500 mm", "f_y": "355 MPa"}
STEEL |= {"b_top": "600 mm", "t_top": "24 mm", "b_bottom": "850 mm", "t_bottom": "30 mm"}
PLAIN = STEEL | {"M_Ed": "9000 kNm", "V_Ed": "2000 kN"}
SLAB = {"b": "2 m", "h": "220 mm", "f_ck": "35 MPa", "A_s": "90 cm^2"}
WET = {"acts_on": "steel", "M_Ed": "5000 kNm", "V_Ed": "900 kN"}
HARD = {"acts_on": "composite", "n": 6.2, "M_Ed": "12000 kNm", "V_Ed": "2400 kN"}
CRACKED = {"acts_on": "cracked", "M_Ed": "-17000 kNm", "V_Ed": "2400 kN"}
RESULTS = "eta_1", "sigma_top", "sigma_bottom", "M_f_Rd", "M_pl_Rd", "eta_3"


def staged(last, **more):
    return STEEL | {"slab": SLAB, "stages": [WET, last]} | more


NEXT_TO_NOTHING = {
    "corrosion": (PLAIN, PLAIN | dict.fromkeys(("loss_w", "loss_top", "loss_bottom"), "1e-5 mm")),
    "a flange's own strength": (PLAIN, PLAIN | {"f_y_top": "354.9999 MPa"}),
    "a stronger flange": (PLAIN, PLAIN | {"f_y_bottom": "355.0001 MPa"}),
    "a cover plate": (PLAIN, PLAIN | {"bottom_plates": [{"b": "0.01 mm", "t": "0.01 mm"}]}),
    "holes": (PLAIN, PLAIN | {"bottom_rivets": {"d": "0.001 mm", "s": "200 mm"}}),
    "a cover plate's overhang": tuple(
        PLAIN | {"top_plates": [{"b": b, "t": "12 mm"}]} for b in ("600 mm", "600.001 mm")
    ),
    "shrinkage": (staged(HARD), staged(HARD | {"epsilon_cs": 1e-10})),
    "a haunch": (staged(HARD), staged(HARD, slab=SLAB | {"haunch": "0.001 mm"})),
    "the bars' place": (staged(CRACKED), staged(CRACKED, slab=SLAB | {"d_s": "110.001 mm"})),
    "a hybrid web": (staged(HARD), staged(HARD, f_yw="354.9999 MPa")),
    **{
        f"{force} on {last['acts_on']}": (staged(last), staged(last | {"N_Ed": force}))
        for last in (HARD, CRACKED)
        for force in ("1 N", "-1 N")
    },
}


def results(inputs):
    steps = platetrace.run({"check": "girder", "input": inputs}).record()["steps"]
    values = {step["name"]: step["value"] for step in steps}
    values["M_pl_Rd"] = values.get("M_N_Rd", values["M_pl_Rd"])
    return [values[name] for name in RESULTS]


@pytest.mark.slow
@pytest.mark.parametrize("name", NEXT_TO_NOTHING)
def test_an_effect_that_is_next_to_nothing_changes_nothing(name):
    without, with_it = NEXT_TO_NOTHING[name]
    assert results(with_it) == pytest.approx(results(without), rel=1e-4)
