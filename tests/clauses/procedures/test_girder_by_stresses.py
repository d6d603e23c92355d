"""`girder` by reduced stresses, for every kind of section, against mechanics and invariants.

MECHANICS_DRAWS=20 multiplies the number of cases, for a wider search.
"""

import os
import random
import re

import pytest

import platetrace
from mechanics import effective, fibres, kinds, outline
from mechanics.trials import Trial, sharpest_change, step_between

pytestmark = pytest.mark.slow

MORE = int(os.environ.get("MECHANICS_DRAWS", "1"))
ELASTIC = [each for each in kinds.KINDS if each != "plastic"]
STEEL = [each for each in kinds.STEEL if each != "plastic"]
PLAIN = {"h_w": 2000, "t_w": 14, "a": 3000, "f_y": 355, "method": "reduced-stress"}
PLAIN |= {"b_top": 600, "t_top": 30, "b_bottom": 700, "t_bottom": 30, "M_Ed": 7e9, "V_Ed": 1.2e6}
FLAT = {"shape": "flat", "y": 500, "h": 180, "t": 20}


def cases(count, of=ELASTIC):
    pairs = [(kind, seed) for kind in of for seed in range(count * MORE)]
    return pytest.mark.parametrize(("kind", "seed"), pairs)


def drawn(kind, seed, **options):
    return kinds.girder(kind, seed, **options).with_("method", "reduced-stress")


def plain(annex="recommended", **changes):
    return Trial("girder", annex, PLAIN | changes)


def is_smooth(one, other):
    return step_between(one, other) < 0.025 or one.warns_of_a_jump() or other.warns_of_a_jump()


@cases(2)
def test_the_stresses_are_those_of_the_polygons(kind, seed):
    trial = drawn(kind, seed, never={"shear-lag"})._replace(annex="recommended")
    expected, sheet = effective.unbuckled(trial.given), trial.sheet()
    greatest = max(map(abs, expected.values()))
    # Stiffeners count as points in the sheet's I, which is up to 1.8 % lower.
    for name, stress in expected.items():
        assert sheet[name].m == pytest.approx(stress, abs=0.02 * greatest), name


@cases(2)
def test_no_girder_passes_above_its_rigid_plastic_capacity(kind, seed):
    trial = drawn(kind, seed, is_stocky=True)
    assert trial.scaled(1.002 * min(fibres.capacities(trial))).utilisation() > 1


@cases(1)
def test_side_by_side_each_method_gives_what_it_gives_alone(kind, seed):
    trial = drawn(kind, seed)
    both, alone = trial.with_("method", "both"), [trial.without("method"), trial]
    sheet, expected = both.sheet(), [each.utilisation() for each in alone]
    found = [sheet[f"utilisation_{name}"].m for name in ("widths", "stresses")]
    assert found == pytest.approx(expected, rel=1e-9)
    assert both.utilisation() == pytest.approx(max(expected), rel=1e-9)


@cases(1, STEEL)
def test_upside_down_it_has_the_same_utilisation(kind, seed):
    trial = drawn(kind, seed, never={"composite", "open-box"})
    assert kinds.upside_down(trial).utilisation() == pytest.approx(trial.utilisation(), rel=1e-3)


@cases(1)
def test_the_failure_load_is_continuous_over_an_input(kind, seed):
    trial = drawn(kind, seed, never={"St-37", "own-f_y"})
    keys = [each for each in trial.numbers() if each[-1] != "n" and "f_y" not in str(each)]
    key = random.Random(f"{kind} {seed}").choice(keys)
    try:
        pair = sharpest_change(trial, key, 0.8 * trial.get(key), 1.2 * trial.get(key), pieces=4)
    except platetrace.InputError:
        return  # Within the span the parts cease to fit.
    # A grade's f_y steps with the thickness.
    strengths = [[part.f_c for part in outline.parts(each.given)] for each in pair or ()]
    assert pair is None or strengths[0] != strengths[1] or is_smooth(*pair), key


@pytest.mark.parametrize("section", ["I", "box"])
@pytest.mark.parametrize(
    "trace",
    [{"N_Ed": 100}, {"N_Ed": -100}, {"M_z_Ed": 1e4}, {"F_Ed": 10, "s_s": 200}, {"M_Ed_2": 7e9 - 1}],
    ids=str,
)
def test_a_trace_of_a_load_is_as_none(section, trace):
    trial = plain(section=section, stiffeners=[FLAT])
    traced = trial._replace(given=trial.given | trace)
    assert traced.utilisation() == pytest.approx(trial.utilisation(), rel=1e-3)


@pytest.mark.parametrize("annex", ["recommended", "DE-bridge"])
@pytest.mark.parametrize("sign", [1, -1])
def test_the_web_is_verified_as_the_panel_on_its_own(annex, sign):
    stiffeners = [FLAT, FLAT | {"y": 1300}]
    girder = plain(annex, stiffeners=stiffeners, M_Ed=sign * 7e9).sheet()
    top, bottom = (girder[f"web.{side}.sigma_i"].m for side in ("top", "bottom"))
    given = {"a": 3000, "b": 2000, "t": 14, "f_y": 355, "stiffeners": stiffeners}
    given |= {"sigma_x": top, "psi": bottom / top, "tau": 1.2e6 / 28000}
    panel = Trial("reduced-stress", annex, given).sheet()
    for name in "alpha_cr", "utilisation_10_5", "utilisation_subpanels", "eta_st":
        assert girder[f"web.{name}"].m == pytest.approx(panel[name].m, rel=1e-9), name


def test_a_stocky_girder_in_bending_has_one_utilisation_by_both_methods():
    sheet = plain(t_w=40, t_top=50, t_bottom=50, V_Ed=0, method="both").sheet()
    assert sheet["utilisation_stresses"].m == pytest.approx(sheet["eta_1"].m, rel=1e-9)


def test_a_neglected_stiffener_carries_no_stress():
    weak = FLAT | {"h": 70, "t": 10}
    bare, stiffened = (plain("DE-bridge", stiffeners=each).sheet() for each in ([], [weak]))
    assert stiffened["sigma_top"].m == pytest.approx(bare["sigma_top"].m, rel=1e-9)


def test_the_moments_may_come_in_either_order_and_each_buckles_its_flange():
    thin = {"t_bottom": 16, "t_w": 30, "V_Ed": 0}
    one, other = plain(**thin, M_Ed=7e9, M_Ed_2=-6e9), plain(**thin, M_Ed=-6e9, M_Ed_2=7e9)
    assert one.utilisation() == pytest.approx(other.utilisation(), rel=1e-9)
    alone = plain(**thin, M_Ed=-6e9).sheet()["bottom.outstand.eta_p"].m
    assert one.sheet()["bottom.outstand.eta_p"].m == pytest.approx(alone, rel=1e-9)
    assert one.utilisation() >= alone * (1 - 1e-9)


def test_a_larger_bow_and_a_weaker_stiffener_never_help():
    def with_(**more):
        return plain("DE-bridge", stiffeners=[FLAT | more], M_Gk=3e9).utilisation()

    found = [with_(w_B=each) for each in (0, 15, 60)]
    assert found == sorted(found) and found[0] < found[-1]
    low = plain(stiffeners=[FLAT | {"y": 1900, "f_y": 235}], t_w=30, V_Ed=0).sheet()
    stress = 7e9 * (1930 - low["gross.z"].m) / low["gross.I"].m_as("mm^4")
    assert low.utilisation == pytest.approx(stress / 235, rel=1e-9)


def test_the_steel_alone_is_verified_before_the_slab_holds_its_flange():
    given = {key: each for key, each in PLAIN.items() if key not in ("M_Ed", "V_Ed")}
    given |= {"t_top": 14, "t_w": 30, "slab": {"b": 3000, "h": 250, "f_ck": 35}}
    first = {"acts_on": "steel", "M_Ed": 6e9}
    stages = [first, {"acts_on": "composite", "n": 6, "M_Ed": 1e9}]
    sheet = Trial("girder", "recommended", given | {"stages": stages}).sheet()
    alone = plain(t_top=14, t_w=30, M_Ed=6e9, V_Ed=0).sheet()["top.outstand.eta_p"].m
    assert "top.outstand.eta_p" not in sheet
    assert sheet["state_1.top.outstand.eta_p"].m == pytest.approx(alone, rel=1e-9)


def test_a_sheet_says_that_its_stresses_are_not_the_elastic_peaks():
    box = plain(section="box", b_top=3000, b_bottom=3000, L_e=12000, location="sagging")
    usual, elastic = box.sheet(), box.with_("ultimate", "elastic").sheet()
    (warning,) = (each for each in usual.warnings if "elastic peaks" in each)
    share = float(re.search(r"up to (\d+)", warning)[1])
    assert 5 < 100 * (elastic["sigma_top"].m / usual["sigma_top"].m - 1) <= share
    assert not any("elastic peaks" in each for each in elastic.warnings)


@pytest.mark.parametrize("method", ["effective-width", "reduced-stress"])
@pytest.mark.parametrize(("f_yw", "f_yf"), [(235, 355), (355, 235)])
def test_like_flats_twist_each_with_the_steel_of_its_plate(method, f_yw, f_yf):
    flat = {"shape": "flat", "h": 150, "t": 12.5}
    given = {"section": "box", "b_top": 1500, "b_bottom": 1500, "f_yw": f_yw, "f_yf": f_yf}
    given |= {"stiffeners": [flat | {"y": 350}], "top_stiffeners": [flat | {"y": 743}]}
    sheet = plain(**given, method=method).without("f_y").sheet()
    made = sheet._finished.ledger.verifications
    (found,) = (each.utilisation for each in made if each.step.symbol.name == "eta_T")
    polar = 12.5 * 150**3 / 3 + 150 * 12.5**3 / 12
    assert found == pytest.approx(5.3 * 355 / 210000 * polar / (150 * 12.5**3 / 3), rel=0.06)


def test_side_by_side_a_cracked_slab_counts_for_each_method():
    given = {key: each for key, each in PLAIN.items() if key not in ("M_Ed", "V_Ed")}
    given |= {"t_w": 22, "t_top": 25, "b_top": 500, "b_bottom": 800, "t_bottom": 45}
    given["slab"] = {"b": 5000, "h": 250, "f_ck": 35, "A_s": 8000}
    given["stages"] = [{"acts_on": "composite", "n": 6.2, "M_Ed": -24e9}]
    alone = Trial("girder", "recommended", given)
    found = alone.with_("method", "both").sheet()["utilisation_stresses"].m
    assert found == pytest.approx(alone.utilisation(), rel=1e-9)


@pytest.mark.parametrize(
    ("trial", "words"),
    [
        (plain().without("a"), "a: missing"),
        (plain().without("M_Ed", "V_Ed"), "M_Ed or V_Ed: missing"),
        (plain(iterate=True), "iterate: is for effective widths"),
        (plain(resistance="plastic"), "keep the section elastic"),
        (plain(F_Ed=1e5, s_s=100, load_type="c", c=50), "load_type"),
        (plain(F_Ed=1e5), "s_s: missing"),
    ],
)
def test_is_refused(trial, words):
    with pytest.raises(platetrace.InputError, match=words):
        trial.sheet()
