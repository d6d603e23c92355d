"""Ribs outside the webs: against mechanics, at their limits, and what is refused."""

import math
import random
import re
from itertools import pairwise

import pytest

import platetrace
import scratch
from platetrace.numerics.ritz.model import Model, Rib
from platetrace.numerics.ritz.ritz import solve

DECK = {
    **{"h_w": "2500 mm", "t_w": "16 mm", "a": "3000 mm", "f_y": "355 MPa", "M_Ed": "20000 kNm"},
    **{"b_top": "4200 mm", "t_top": "14 mm", "b_bottom": "1000 mm", "t_bottom": "40 mm"},
}
BOX = {"section": "box", "b_top": "7200 mm", "s_top": "3000 mm", "b_bottom": "3016 mm"}
TROUGH = {"shape": "trapezoid", "h": "250 mm", "t": "6 mm", "b_root": "300 mm", "b_f": "150 mm"}


def flat(y, h=200, t=20, **more):
    return {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": f"{t} mm"} | more


def both(places, s=0, **sizes):
    return [flat(y, **sizes) for y in (*(s + each for each in places), *(-y for y in places))]


FIVE = 400, 800, 1200, 1600, 2000


def run(ribs, annex="recommended", **more):
    given = {key: each for key, each in (DECK | {"top_stiffeners": ribs} | more).items() if each}
    return platetrace.run({"check": "girder", "annex": annex, "input": given})


def values(ribs, **more):
    record = run(ribs, **more).record()
    assert list(scratch.trace_faults(record)) == []
    return {step["name"]: step["value"] for step in record["steps"]}


def against_the_solver(places, h, t_st, c, t, a):
    """The least critical stress that the sheet uses for a wing, over the solver's."""
    sizes = {"b_top": f"{2 * c + 16} mm", "t_top": f"{t} mm", "a": f"{a} mm"}
    found = values(both([y + 8 for y in places], h=h, t=t_st), **sizes)
    own = {name[9:]: each for name, each in found.items() if name.startswith("top.wing.")}
    plate = 210_000 * t**3 / 10.92
    stresses = [each for name, each in own.items() if re.fullmatch(r"col.*sigma_cr_(sl|K)", name)]
    stresses += [
        own[name.replace("b_bar", "k_sigma")] * math.pi**2 * plate / (t * each**2)
        for name, each in own.items()
        if name.endswith("b_bar")
    ]
    ribs = tuple(
        Rib(
            y / c,
            (210_000 * own[f"column_{n}.I_sl_1"] - 0.91 * plate * own[f"column_{n}.b_p"])
            / (c * plate),
            h * t_st / (c * t),
            80_770 * h * t_st**3 / 3 / (c * plate),
        )
        for n, y in enumerate(places, 1)
    )
    model = Model(a / c, sigma_x=(1.0, 1.0), longitudinal=ribs, edges=("hinged", "free"))
    return min(stresses) / (solve(model).modes[0].factor * math.pi**2 * plate / (t * c**2))


@pytest.mark.slow
def test_a_deck_buckles_as_its_columns_do():
    assert 0.9 < against_the_solver([400, 800, 1200, 1600, 2000], 150, 15, 2100, 16, 4000) <= 1


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(20))
def test_no_wing_buckles_before_the_sheet_says_so(seed):
    rng = random.Random(seed)
    spacing, h = rng.randint(200, 600), rng.randint(40, 250)
    places = [spacing * (each + 1) for each in range(rng.randint(1, 5))]
    c = places[-1] + rng.randint(20, spacing)
    ratio = against_the_solver(places, h, h // 10, c, rng.randint(12, 30), rng.randint(2000, 5000))
    assert ratio <= 1


@pytest.mark.slow
def test_a_wide_free_strip_tilts_its_rib():
    # As a straight column it would be 5 % above the solver.
    assert 0.8 < against_the_solver([480, 960], 125, 12, 1362, 22, 2630) <= 1


@pytest.mark.slow
@pytest.mark.parametrize("c", [150, 400, 1000])
@pytest.mark.parametrize("share", [0.05, 0.5, 0.98])
def test_a_token_rib_gives_little_more_than_an_outstand(c, share):
    sizes = {"b_top": f"{2 * c + 16} mm", "a": "12000 mm"}
    bare = values([], **sizes)["top.A_f_eff"]
    ribbed = values(both([8 + share * c], h=6, t=3), **sizes)["top.A_f_eff"]
    assert bare <= ribbed <= 1.02 * bare


@pytest.mark.slow
@pytest.mark.parametrize(
    "case",
    [
        lambda u: (both([20 + u * 770], h=120, t=12), {"b_top": "1596 mm"}),
        lambda u: (both([700], h=10 + u * 200, t=16), {"b_top": "1600 mm"}),
        lambda u: (both([400]), {"b_top": f"{820 + u * 1500} mm"}),
    ],
    ids=["place", "height", "free strip"],
)
def test_a_wing_has_no_jump(case):
    def area(u):
        ribs, more = case(u)
        return values(ribs, **more)["W_eff"]

    steps = pairwise((each / 16, area(each / 16)) for each in range(17))
    low, high = max(steps, key=lambda pair: abs(pair[0][1] - pair[1][1]))
    for _ in range(12):
        middle = (u := (low[0] + high[0]) / 2), area(u)
        is_lower = abs(middle[1] - low[1]) > abs(middle[1] - high[1])
        low, high = (low, middle) if is_lower else (middle, high)
    assert low[1] == pytest.approx(high[1], rel=2e-4)


@pytest.mark.slow
@pytest.mark.parametrize("more", [{}, {"N_Ed": "5 MN"}, {"iterate": True}, {"M_Ed": "-9 MNm"}])
def test_nearly_equal_wings_give_what_equal_ones_do(more):
    more = more | {"L_e": "25 m", "location": "hogging"}
    equal, ribs = values(both(FIVE), **more), both(FIVE)
    ribs[0] = flat(400.001)
    assert values(ribs, **more)["eta_1"] == pytest.approx(equal["eta_1"], rel=1e-5)


@pytest.mark.slow
def test_a_deck_below_gives_what_it_does_above():
    sizes = {"b_top": "1000 mm", "t_top": "40 mm", "b_bottom": "4200 mm", "t_bottom": "14 mm"}
    turned = values([], bottom_stiffeners=both(FIVE), M_Ed="-20000 kNm", **sizes)
    assert turned["eta_1"] == pytest.approx(values(both(FIVE))["eta_1"])


@pytest.mark.slow
def test_a_stocky_deck_keeps_its_gross_second_moment():
    ribs = both([200, 400], 3000) + [flat(y) for y in range(250, 3000, 250)]
    found = values(ribs, **BOX | {"b_top": "3900 mm", "a": "300 mm", "t_w": "80 mm"})
    assert found["I_eff"] == pytest.approx(found["gross.I"])


@pytest.mark.slow
@pytest.mark.parametrize("annex", ["recommended", "DE-bridge"])
@pytest.mark.parametrize("s", [0, 3000])
@pytest.mark.parametrize(
    "more",
    [
        {"M_Ed_2": "-9 MNm", "N_Ed": "3 MN", "V_Ed": "5 MN", "F_Ed": "1 MN", "s_s": "300 mm"},
        {"iterate": True, "M_Ed_ser": "12 MNm", "V_Ed": "3 MN", "N_Ed": "1 MN"},
        {"M_z_Ed": "2 MNm", "V_Ed": "6 MN", "top_plates": [{"b": "500 mm", "t": "20 mm"}]},
    ],
)
def test_a_bowed_or_weaker_rib_never_helps(annex, s, more):
    more = more | (BOX if s else {}) | {"annex": annex, "M_Gk": "8 MNm", "reassessment": True}
    ribs = [TROUGH | {"y": f"{y} mm"} for at in (500, 1100) for y in (s + at, -at)]
    ribs += both([1600, 2090], s)
    designed = values(ribs, **more)["eta_1"]
    for own in {"w_B": "30 mm"}, {"f_y": "235 MPa"}:
        worse = [each | own if place in (5, 7) else each for place, each in enumerate(ribs)]
        assert values(worse, **more)["eta_1"] > designed


def test_a_box_takes_its_lesser_wing_twice():
    ribs = both(FIVE, 3000)
    ribs[9] |= {"w_B": "30 mm"}
    found = values(ribs, M_Gk="8 MNm", **BOX)
    assert found["top.left_wing.A_out"] < found["top.right_wing.A_out"]
    halves = found["top.left_wing.A_out"] + found["top.A_in"]
    assert found["top.A_f_eff"] == pytest.approx(2 * halves)


def test_a_thick_rib_has_its_own_strength():
    found = values(both(FIVE, t=45), f_y=None, steel="S355")
    assert found["top_stiffener_1.f_y_st"] == found["top_stiffener_10.f_y_st"] == 335


def test_slender_ribs_fail_in_torsion():
    assert values(both(FIVE, t=10))["top.wing.stiffener_1.eta_T"] > 1


@pytest.mark.parametrize(
    ("ribs", "more", "words"),
    [
        ([flat(-15)], {}, "top_stiffener_1.y = -15 mm.*overlaps the web, t_w"),
        ([flat(0)], BOX, "overlaps the web"),
        ([flat(22)], {"a_w": "5 mm"}, "or its weld"),
        ([flat(2095)], {}, "top_stiffener_1.y.*beyond the edge of its flange, b_top"),
        ([flat(-400), flat(-415)], {}, "top_stiffener_2.y.*overlaps the one at top_stiffener_1.y"),
        ([flat(-400)], BOX, "must be symmetric"),
        (both([60], 3000), BOX | {"b_bottom": "6000 mm"}, "overlaps the web"),
        ([flat(400)], {"M_z_Ed": "1 kNm"}, "M_z_Ed: needs equal wings"),
        ([flat(100)], BOX | {"section": "open-box", "b_top": "600 mm"}, "open box"),
        ([flat(400)], {"top_rivets": [{"d": "20 mm", "s": "100 mm"}]}, "riveted"),
        ([flat(400)], {"a": None}, "a: missing"),
    ],
)
def test_what_is_refused(ribs, more, words):
    with pytest.raises(platetrace.InputError, match=words):
        run(ribs, **more)


def test_a_token_rib_is_named_with_the_result_without_it():
    warnings = run(both(FIVE[:4]) + both([2000], h=20, t=5)).record()["warnings"]
    assert any("(top_stiffener_9) is too slight" in each for each in warnings)


def test_the_german_annex_leaves_a_plain_outstand_of_weak_ribs():
    weak, plain = (values(ribs, annex="DE-bridge") for ribs in (both(FIVE, h=40, t=10), []))
    assert weak["W_eff"] == pytest.approx(plain["W_eff"])
